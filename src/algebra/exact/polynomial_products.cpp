#include "algebra/exact/polynomial_products.hpp"

#include <algorithm>
#include <climits>

#include "algebra/mixing.hpp"
#include "smallx/support/error.hpp"
#include "support/job.hpp"

namespace smallx {
namespace {

/// An open-addressing table from monomials to integers.
class TermAccumulator {
 public:
  mpz_class& numerator_of(const Monomial& monomial, std::uint64_t hash) {
    if (2 * terms_.size() >= slots_.size()) grow();
    std::size_t at = hash & (slots_.size() - 1);
    for (; slots_[at].term != kEmpty; at = (at + 1) & (slots_.size() - 1)) {
      if (slots_[at].hash == hash && terms_[slots_[at].term].first == monomial) {
        return terms_[slots_[at].term].second;
      }
    }
    slots_[at] = {hash, terms_.size()};
    return terms_.emplace_back(monomial, 0).second;
  }

  ZetaPolynomial divided_by(const mpz_class& denominator) && {
    std::vector<Term> terms;
    terms.reserve(terms_.size());
    for (auto& [monomial, numerator] : terms_) {
      if (numerator == 0) continue;
      checkpoint_at_times(terms.size());
      Term& term = terms.emplace_back();
      term.monomial = std::move(monomial);
      term.coefficient.get_num().swap(numerator);
      term.coefficient.get_den() = denominator;
      term.coefficient.canonicalize();
    }
    return ZetaPolynomial(std::move(terms));
  }

 private:
  static constexpr std::size_t kEmpty = SIZE_MAX;
  struct Slot {
    std::uint64_t hash = 0;
    std::size_t term = kEmpty;
  };

  void grow() {
    std::vector<Slot> larger(slots_.empty() ? 4 : 4 * slots_.size());
    for (const Slot& slot : slots_) {
      if (slot.term == kEmpty) continue;
      std::size_t at = slot.hash & (larger.size() - 1);
      while (larger[at].term != kEmpty) at = (at + 1) & (larger.size() - 1);
      larger[at] = slot;
    }
    slots_ = std::move(larger);
  }

  std::vector<Slot> slots_;
  std::vector<std::pair<Monomial, mpz_class>> terms_;
};

}  // namespace

PreparedPolynomial::PreparedPolynomial(const ZetaPolynomial& polynomial) : terms(polynomial.terms()) {
  for (const Term& term : terms) {
    if (mpz_divisible_p(denominator.get_mpz_t(), term.coefficient.get_den_mpz_t()) == 0) {
      denominator = lcm(denominator, term.coefficient.get_den());
    }
  }
  numerators.reserve(terms.size());
  hashes.reserve(terms.size());
  for (const Term& term : terms) {
    checkpoint_at_times(numerators.size());
    mpz_class& numerator = numerators.emplace_back();
    mpz_divexact(numerator.get_mpz_t(), denominator.get_mpz_t(), term.coefficient.get_den_mpz_t());
    numerator *= term.coefficient.get_num();
    constexpr double kLimbsOfSmallTerm = 24;
    size += std::max(
        1.0, (mpz_size(numerator.get_mpz_t()) + mpz_size(denominator.get_mpz_t())) / kLimbsOfSmallTerm);
    std::uint64_t hash = 0;
    for (const Factor& factor : term.monomial) hash += mix_bits(factor.constant) * factor.power;
    hashes.push_back(hash);
  }
}

void multiply_monomials(const Monomial& left, const Monomial& right, Monomial& product) {
  product.clear();
  auto other = right.begin();
  for (const Factor& factor : left) {
    while (other != right.end() && other->constant < factor.constant) product.push_back(*other++);
    long power = factor.power;
    if (other != right.end() && other->constant == factor.constant) power += (other++)->power;
    if (power > INT_MAX || power < -INT_MAX) throw LimitError("a power of a constant is beyond 2^31");
    if (power != 0) product.push_back({factor.constant, static_cast<int>(power)});
  }
  product.insert(product.end(), other, right.end());
}

ZetaPolynomial sum_of_products(std::span<const PreparedPair> pairs) {
  mpz_class denominator = 1;
  for (const auto& [left, right] : pairs) {
    if (!left->terms.empty() && !right->terms.empty()) {
      denominator = lcm(denominator, left->denominator * right->denominator);
    }
  }
  TermAccumulator sum;
  Monomial monomial;
  mpz_class scaled;
  for (auto [shorter, longer] : pairs) {
    if (shorter->terms.size() > longer->terms.size()) std::swap(shorter, longer);
    if (shorter->terms.empty()) continue;
    const mpz_class scale = denominator / (shorter->denominator * longer->denominator);
    for (std::size_t i = 0; i < shorter->terms.size(); ++i) {
      checkpoint();
      scaled = scale * shorter->numerators[i];
      for (std::size_t j = 0; j < longer->terms.size(); ++j) {
        multiply_monomials(shorter->terms[i].monomial, longer->terms[j].monomial, monomial);
        mpz_class& total = sum.numerator_of(monomial, shorter->hashes[i] + longer->hashes[j]);
        mpz_addmul(total.get_mpz_t(), scaled.get_mpz_t(), longer->numerators[j].get_mpz_t());
      }
    }
  }
  return std::move(sum).divided_by(denominator);
}

}  // namespace smallx
