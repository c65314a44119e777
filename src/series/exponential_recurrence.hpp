// The series behind h, u and t: phi^k (3 e^(2 Omega) + e^(2 Omega/3))/4, with phi = z chi(z) (3.24, 3.32).
#pragma once

#include <vector>

#include "algebra/partitions.hpp"

namespace smallx::series {

/// With x_m = 2 zeta_m and y = b z, write
///
///     phi^k e^(b Omega) = e^y sum_lambda x^lambda/lambda! z^w sum_j P[lambda, j] y^j,
///
/// for partitions lambda of weight w. By B.1, Omega' = 1 - z phi'/phi, so this obeys a linear differential
/// equation, and each P follows from those with one part fewer. P does not depend on b.
class ExponentialRecurrence {
 public:
  /// Has room for the coefficients up to z^max_order.
  explicit ExponentialRecurrence(int max_order);

  /// The coefficient of z^n. Calls with one k and ascending n share their work.
  ZetaPolynomial coefficient(int k, int n);

  /// The coefficient of z^n in the product with phi - z phi', the Jacobian of Lagrange's inversion.
  ZetaPolynomial jacobian_coefficient(int k, int n);

 private:
  void restart(int k, int order);
  /// Fills in P for one weight. With `values`, also each partition's part of jacobian_coefficient.
  void advance(int weight, std::vector<mpz_class>* values);
  int highest_power(std::size_t number) const;

  int max_order_;
  Partitions partitions_;
  std::vector<std::size_t> offsets_;
  std::vector<mpz_class> table_;  ///< order_! P[lambda, j], which are integers.
  std::vector<mpz_class> jacobian_values_;
  int k_ = 0;
  int order_ = -1;
  int finished_weight_ = -1;
};

}  // namespace smallx::series
