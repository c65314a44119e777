// The ring of exact polynomials in zeta values. See series.hpp for what a ring provides.
#pragma once

#include <atomic>
#include <memory>
#include <span>
#include <vector>

#include "smallx/algebra/zeta_polynomial.hpp"

namespace smallx {

class ExactRing {
 public:
  using Element = ZetaPolynomial;
  using Elements = std::span<const Element>;

  ExactRing() = default;
  /// A ring whose series kernels throw UndecidedError once they, in all copies of it, have done this much
  /// work. The unit is one product of two small terms.
  static ExactRing with_budget(long work);
  /// Counts work against the budget.
  void spend(double work) const;

  bool keeps_constants() const { return keeps_constants_; }
  ExactRing without_constants() const;

  Element rational(const mpq_class& value) const { return Element(value); }
  Element constant(int which) const;
  Element evaluate(const ZetaPolynomial& value) const { return value; }
  Element scaled(const Element& value, long numerator, long denominator) const;
  /// Only a single term has an inverse here. For a sum, throws UndecidedError.
  Element inverse(const Element& value) const;

  Element product_coefficient(Elements left, Elements right, int power) const;
  std::vector<Element> product(Elements left, Elements right, int length) const;
  std::vector<Element> reciprocal(Elements series) const;
  std::vector<Element> exponential(Elements series) const;

 private:
  std::shared_ptr<std::atomic<long>> budget_;
  bool keeps_constants_ = true;
};

}  // namespace smallx
