#include "poles/graded_bare.hpp"

#include "algebra/rational.hpp"
#include "support/job.hpp"
#include "support/parallel.hpp"

namespace smallx::poles {
namespace {

std::vector<mpz_class> expand_rational(const RationalFactor& factor, int length) {
  std::vector<mpz_class> series(length);
  series[0] = 1;
  for (const mpq_class& slope : factor.above) {
    const mpz_class scaled(slope * kEpsilonScale);
    for (int i = length - 1; i > 0; --i) series[i] += scaled * series[i - 1];
  }
  for (const mpq_class& slope : factor.below) {
    const mpz_class scaled(slope * kEpsilonScale);
    for (int i = 1; i < length; ++i) series[i] -= scaled * series[i - 1];
  }
  return series;
}

}  // namespace

GradedBare::GradedBare(const GradedBasis& basis, Parton parton, int count) : graded(count), rational(count) {
  Work work(2 * count);
  graded[0].resize(basis.size());
  graded[0][0] = 1;
  for (int n = 1; n < count; ++n) {
    const Step step(work, 1);
    graded[n] = graded[n - 1];
    const int k = chain_index(parton, n) - 1;
    if (k < 1) continue;
    basis.multiply(graded[n], step_gammas(k));
    for (std::size_t at = 0; at < basis.size(); ++at) {
      graded[n][at] *= 1 + k;
      mpz_submul_ui(graded[n][at].get_mpz_t(), graded[n - 1][at].get_mpz_t(), k);
    }
  }
  if (parton == Parton::quark) graded[0][0] = 0;
  parallel_each(count, [&](int n) {
    const Step step(work, 1);
    basis.multiply(graded[n], bare_gammas(parton, n));
    rational[n] =
        expand_rational(bare_rational(parton, n), parton == Parton::gluon ? 1 : basis.max_weight() + 1);
  });
}

ZetaPolynomial GradedBare::coefficient(const GradedBasis& basis, int n, int power) const {
  std::vector<mpz_class> denominators(power + 1, factorial(n));
  for (int extra = 1; extra <= power; ++extra) denominators[extra] = denominators[extra - 1] * kEpsilonScale;
  std::vector<Term> terms;
  for (std::size_t block = 0; block < basis.even().first_of_weight(power + 1); ++block) {
    checkpoint();
    for (std::size_t number = 0; number < basis.block_size(block); ++number) {
      const int extra = power - basis.weight(block, number);
      if (extra < 0) break;
      if (extra >= std::ssize(rational[n])) continue;
      const mpz_class numerator = graded[n][basis.position(block, number)] * rational[n][extra];
      terms.push_back(basis.term(block, number, numerator, denominators[extra]));
    }
  }
  return ZetaPolynomial(std::move(terms));
}

}  // namespace smallx::poles
