#include "smallx/algebra/zeta_polynomial.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "algebra/exact/polynomial_products.hpp"
#include "algebra/rational.hpp"
#include "smallx/support/error.hpp"
#include "support/job.hpp"

namespace smallx {
namespace {

bool precedes(const Term& left, const Term& right) {
  return std::is_lt(compare_monomials(left.monomial, right.monomial));
}

bool is_normal(const std::vector<Term>& terms) {
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (terms[i].coefficient == 0 || (i > 0 && !precedes(terms[i - 1], terms[i]))) return false;
  }
  return true;
}

std::string factor_text(const Factor& factor) {
  const std::string name = factor.constant == Factor::kPi ? "pi"
                           : factor.constant == Factor::kEulerGamma
                               ? "euler_gamma"
                               : "zeta(" + std::to_string(factor.constant) + ")";
  return factor.power == 1 ? name : name + "^" + std::to_string(factor.power);
}

}  // namespace

long weight(const Monomial& monomial) {
  long total = 0;
  for (const Factor& factor : monomial)
    total += static_cast<long>(std::max(factor.constant, 1)) * factor.power;
  return total;
}

std::strong_ordering compare_monomials(const Monomial& left, const Monomial& right) {
  if (const auto by_weight = weight(left) <=> weight(right); std::is_neq(by_weight)) return by_weight;
  for (std::size_t i = 0; i < std::min(left.size(), right.size()); ++i) {
    if (left[i].constant != right[i].constant) return left[i].constant <=> right[i].constant;
    if (left[i].power != right[i].power) return right[i].power <=> left[i].power;
  }
  return left.size() <=> right.size();
}

ZetaPolynomial::ZetaPolynomial(const mpq_class& rational) {
  if (rational != 0) terms_.push_back({{}, rational});
}

ZetaPolynomial::ZetaPolynomial(std::vector<Term> terms) {
  if (is_normal(terms)) {
    terms_ = std::move(terms);
    return;
  }
  // Sorting pointers spares the allocation that each move of an mpq_class makes.
  std::vector<std::pair<long, Term*>> sorted;
  sorted.reserve(terms.size());
  for (Term& term : terms) sorted.emplace_back(weight(term.monomial), &term);
  std::sort(sorted.begin(), sorted.end(), [](const auto& left, const auto& right) {
    return left.first != right.first ? left.first < right.first : precedes(*left.second, *right.second);
  });
  terms_.reserve(terms.size());
  for (const auto& [unused, term] : sorted) {
    if (!terms_.empty() && terms_.back().monomial == term->monomial) {
      terms_.back().coefficient += term->coefficient;
    } else {
      terms_.push_back(std::move(*term));
    }
    if (terms_.back().coefficient == 0) terms_.pop_back();
  }
}

ZetaPolynomial ZetaPolynomial::zeta(int m) {
  if (m < 2) throw InputError("a zeta value needs an argument of 2 or more");
  return ZetaPolynomial(std::vector<Term>{{{{m, 1}}, 1}});
}

bool ZetaPolynomial::is_rational() const {
  return terms_.empty() || (terms_.size() == 1 && terms_[0].monomial.empty());
}

mpq_class ZetaPolynomial::rational_part() const {
  for (const Term& term : terms_) {
    if (term.monomial.empty()) return term.coefficient;
  }
  return 0;
}

ZetaPolynomial ZetaPolynomial::with_even_zetas_as_pi() const {
  std::map<int, mpq_class> ratios;
  std::vector<Term> terms;
  terms.reserve(terms_.size());
  for (const Term& term : terms_) {
    checkpoint_at_times(terms.size());
    Term& converted = terms.emplace_back(Term{{}, term.coefficient});
    Monomial others;
    int pi_power = 0;
    for (const auto& [constant, power] : term.monomial) {
      if (constant < 2 || constant % 2 != 0) {
        others.push_back({constant, power});
        continue;
      }
      mpq_class& ratio = ratios[constant];
      if (ratio == 0) ratio = even_zeta_over_pi_power(constant);
      const mpq_class factor(integer_power(ratio.get_num(), std::abs(power)),
                             integer_power(ratio.get_den(), std::abs(power)));
      converted.coefficient *= power > 0 ? factor : 1 / factor;
      pi_power += constant * power;
    }
    multiply_monomials(pi_power == 0 ? Monomial{} : Monomial{{Factor::kPi, pi_power}}, others,
                       converted.monomial);
  }
  return ZetaPolynomial(std::move(terms));
}

ZetaPolynomial operator+(const ZetaPolynomial& left, const ZetaPolynomial& right) {
  std::vector<Term> sum;
  sum.reserve(left.terms().size() + right.terms().size());
  auto other = right.terms().begin();
  for (const Term& term : left.terms()) {
    while (other != right.terms().end() && precedes(*other, term)) sum.push_back(*other++);
    sum.push_back(term);
    if (other != right.terms().end() && other->monomial == term.monomial) {
      sum.back().coefficient += (other++)->coefficient;
      if (sum.back().coefficient == 0) sum.pop_back();
    }
  }
  sum.insert(sum.end(), other, right.terms().end());
  return ZetaPolynomial(std::move(sum));
}

ZetaPolynomial operator-(const ZetaPolynomial& left, const ZetaPolynomial& right) { return left + -right; }

ZetaPolynomial operator-(const ZetaPolynomial& value) {
  std::vector<Term> terms = value.terms();
  for (Term& term : terms) term.coefficient = -term.coefficient;
  return ZetaPolynomial(std::move(terms));
}

ZetaPolynomial operator*(const ZetaPolynomial& left, const ZetaPolynomial& right) {
  if (right.is_rational()) return left * right.rational_part();
  if (left.is_rational()) return right * left.rational_part();
  const PreparedPolynomial first(left);
  const PreparedPolynomial second(right);
  return sum_of_products(std::array{PreparedPair{&first, &second}});
}

ZetaPolynomial operator*(const ZetaPolynomial& value, const mpq_class& factor) {
  if (factor == 0) return {};
  std::vector<Term> terms = value.terms();
  for (Term& term : terms) term.coefficient *= factor;
  return ZetaPolynomial(std::move(terms));
}

std::string to_string(const ZetaPolynomial& value) {
  std::string text;
  for (const auto& [monomial, coefficient] : value.terms()) {
    if (!text.empty()) {
      text += coefficient < 0 ? " - " : " + ";
    } else if (coefficient < 0) {
      text += '-';
    }
    const mpq_class size = abs(coefficient);
    std::string product = size != 1 || monomial.empty() ? size.get_str() : "";
    for (const Factor& factor : monomial) product += (product.empty() ? "" : "*") + factor_text(factor);
    text += product;
  }
  return text.empty() ? "0" : text;
}

}  // namespace smallx
