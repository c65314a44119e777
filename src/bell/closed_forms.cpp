#include "bell/closed_forms.hpp"

#include <stdexcept>

#include "bell/sums.hpp"

namespace smallx::bell {
namespace {

// Eq. 5.16.
GiNaC::ex z_hat_r(int i) {
  return factorial(i - 1) / raised(12, i) * (raised(4, i) + raised(6, i) - raised(9, i) + raised(12, i));
}

}  // namespace

const GiNaC::ex& ClosedForms::bell(int n, int k, Vector x) {
  if (!incomplete_.contains(x)) {
    incomplete_.try_emplace(x, list(1, order_, [&](int m) { return element(x, m); }));
  }
  return incomplete_.at(x)(n, k);
}

const GiNaC::ex& ClosedForms::bell(int n, Exponent x) {
  if (!complete_.contains(x)) complete_.try_emplace(x, list(1, order_, [&](int m) { return element(x, m); }));
  return complete_.at(x)(n);
}

GiNaC::ex ClosedForms::element(Vector x, int k) {
  switch (x) {
    case Vector::z:  // A.14
      return k >= 3 && k % 2 == 1 ? 2 * symbols_.zeta(k) * factorial(k) : GiNaC::ex(0);
    case Vector::g_hat:  // A.11
      return g(k - 1) * factorial(k);
    case Vector::q_shifted:  // in B.9
      return factorial(k) * q(k);
    case Vector::omega:  // in B.7
      return factorial(k) * q(k - 1);
    case Vector::z_of_omega:  // in B.10
      return factorial(k) * p(k - 1);
    case Vector::v1:  // 5.18
      return k == 1 ? GiNaC::ex(0) : -(1 - sign(k)) * k * symbols_.psi(k - 1);
    case Vector::v2:  // 5.19
      return (1 - sign(k)) * k * (k - 1) * symbols_.psi(k - 1);
  }
  throw std::logic_error("unknown argument vector");
}

GiNaC::ex ClosedForms::element(Exponent x, int k) {
  switch (x) {
    case Exponent::z_hat_2:
      return z_hat(2, k);
    case Exponent::z_hat_2_3:
      return z_hat(fraction(2, 3), k);
    case Exponent::z_hat_prime_2:
      return z_hat_prime(2, k);
    case Exponent::z_hat_prime_2_3:
      return z_hat_prime(fraction(2, 3), k);
    case Exponent::z_minus:
      return z_hat_plus_minus(-1, k);
    case Exponent::z_plus_and_r:
      return z_hat_plus_minus(+1, k) + z_hat_r(k);
  }
  throw std::logic_error("unknown argument vector");
}

// The k-th derivative of log(z chi(z)) at 0, eq. A.23: the sum that recurs in eqs. 3.29 and 3.38.
GiNaC::ex ClosedForms::log_derivative(int k) {
  return sum(1, k, [&](int j) { return sign(j + 1) * factorial(j - 1) * bell(k, j, Vector::z); });
}

// Eq. 3.29.
GiNaC::ex ClosedForms::z_hat(const GiNaC::numeric& b, int k) {
  return b * ((k == 1 ? 1 : 0) + log_derivative(k) / b - (k - 1) * log_derivative(k - 1));
}

// Eq. 3.38.
GiNaC::ex ClosedForms::z_hat_prime(const GiNaC::numeric& b, int k) {
  return b * ((k == 1 ? 1 : 0) - (k - 1) * log_derivative(k - 1));
}

// Eqs. 5.15 and 5.17.
GiNaC::ex ClosedForms::z_hat_plus_minus(int plus_minus, int i) {
  if (i < 3) return 0;
  const GiNaC::ex gammas = -fraction(1 + sign(i + 1), 2) * symbols_.psi(i - 1);
  const GiNaC::ex logarithms = sum(1, i, [&](int j) {
    return sign(j) * factorial(j - 1) * (plus_minus * bell(i, j, Vector::v1) + bell(i, j, Vector::v2));
  });
  const GiNaC::ex integral = sum(0, i - 3, [&](int k) {
    return binomial(i, k) * sign(i - k + 1) * (i - k - 1) * (i - k) * symbols_.psi(i - k - 1) *
           sum(0, k, [&](int j) { return sign(j) * factorial(j) * bell(k, j, Vector::v1); });
  });
  return gammas + logarithms / 2 + integral / i;
}

GiNaC::ex ClosedForms::g(int p) {
  if (p == 0) return 1;
  return sum(1, p, [&](int i) { return bell(p, i, Vector::z) / factorial(p - i + 1); });
}

GiNaC::ex ClosedForms::h(int n) {
  return (fraction(3, 4) * bell(n, Exponent::z_hat_2) + fraction(1, 4) * bell(n, Exponent::z_hat_2_3)) /
         factorial(n);
}

GiNaC::ex ClosedForms::t(int k) {
  return in_powers_of_a(list(0, k, [&](int n) { return h(n); }), k);
}

GiNaC::ex ClosedForms::u(int n) {
  return (fraction(3, 4) * bell(n, Exponent::z_hat_prime_2) +
          fraction(1, 4) * bell(n, Exponent::z_hat_prime_2_3)) /
         factorial(n);
}

GiNaC::ex ClosedForms::q(int k) {
  if (k == 0) return 1;
  return k / factorial(k + 1) *
         sum(1, k, [&](int j) { return sign(j) * factorial(j - 1) * bell(k, j, Vector::z); });
}

GiNaC::ex ClosedForms::p(int k) {
  if (k == 0) return 1;
  return sum(1, k,
             [&](int j) {
               return sign(j) * factorial(k + j) / factorial(k) * bell(k, j, Vector::q_shifted);
             }) /
         factorial(k + 1);
}

GiNaC::ex ClosedForms::r(int n) { return bell(n, Exponent::z_minus) / factorial(n); }

// The square bracket of eq. 5.14 is that of eq. 3.37.
GiNaC::ex ClosedForms::s(int n) { return bell(n, Exponent::z_plus_and_r) / factorial(n) - u(n); }

GiNaC::ex ClosedForms::a_power(int m, int k) {
  if (k == m) return 1;
  if (k < m || m == 0) return 0;
  const auto a_km = [&](int j) {  // A.27
    return sign(j) * factorial(m - 1 + j) / factorial(m - 1) * bell(k - m, j, Vector::z);
  };
  return sum(1, k - m, a_km) / factorial(k - m);
}

GiNaC::ex ClosedForms::omega_power(int n, int k) {
  return factorial(n) / factorial(k) * bell(k, n, Vector::omega);
}

GiNaC::ex ClosedForms::z_power(int n, int k) {
  return factorial(n) / factorial(k) * bell(k, n, Vector::z_of_omega);
}

GiNaC::ex ClosedForms::in_powers_of_a(const PowerSeries& c, int k) {
  return sum(0, k, [&](int n) { return times(c.at(n) * factorial(n), bell(k, n, Vector::g_hat)); }) /
         factorial(k);
}

}  // namespace smallx::bell
