// Shorthand that lets a formula in GiNaC read like the printed one.
#pragma once

#include "smallx/bell/polynomials.hpp"
#include "support/job.hpp"

namespace smallx::bell {

inline GiNaC::numeric factorial(int n) { return GiNaC::factorial(GiNaC::numeric(n)); }

inline GiNaC::numeric binomial(int n, int k) { return GiNaC::binomial(GiNaC::numeric(n), GiNaC::numeric(k)); }

inline GiNaC::numeric fraction(int numerator, int denominator) { return {numerator, denominator}; }

inline GiNaC::numeric raised(const GiNaC::numeric& base, int exponent) { return base.power(exponent); }

/// (-1)^n.
inline int sign(int n) { return n % 2 == 0 ? 1 : -1; }

/// The summands or the factors of `value`, or `value` itself if it is no Operation.
template <class Operation>
GiNaC::exvector operands(const GiNaC::ex& value) {
  return GiNaC::is_exactly_a<Operation>(value) ? GiNaC::exvector(value.begin(), value.end())
                                               : GiNaC::exvector{value};
}

/// The expanded product. GiNaC's expand() copies the growing result once for each term of a factor.
inline GiNaC::ex times(const GiNaC::ex& left, const GiNaC::ex& right) {
  checkpoint();
  if (!GiNaC::is_exactly_a<GiNaC::add>(left)) return (left * right).expand();
  const GiNaC::exvector right_terms = operands<GiNaC::add>(right);
  GiNaC::exvector products;
  for (const GiNaC::ex& first : left) {
    checkpoint();
    for (const GiNaC::ex& second : right_terms) products.push_back(first * second);
  }
  return GiNaC::ex(GiNaC::add(products)).expand();
}

/// The expanded sum of term(i) for i = first ... last. `term` is called in that order.
template <class Term>
GiNaC::ex sum(int first, int last, const Term& term) {
  GiNaC::exvector terms;
  for (int i = first; i <= last; ++i) {
    checkpoint();
    terms.push_back(GiNaC::ex(term(i)).expand());
  }
  return GiNaC::add(terms);
}

/// The list of element(i) for i = first ... last.
template <class Element>
std::vector<GiNaC::ex> list(int first, int last, const Element& element) {
  std::vector<GiNaC::ex> elements;
  for (int i = first; i <= last; ++i) elements.emplace_back(element(i));
  return elements;
}

}  // namespace smallx::bell
