#include "poles/solution.hpp"

#include <bit>
#include <stdexcept>
#include <type_traits>

#include "algebra/families.hpp"
#include "support/job.hpp"
#include "support/parallel.hpp"

namespace smallx::poles {

template <class Ring>
Solution<Ring>::Solution(const Ring& ring, int order, int epsilon_order, std::optional<Alteration> alteration)
    : order_(order), quotients_(ring, order, epsilon_order, std::move(alteration)) {}

/// The function that the family expands, as a series in a.
template <class Ring>
Series<Ring> Solution<Ring>::in_a(Family which) {
  switch (which) {
    case Family::g:
    case Family::p:
      return quotients_.omega().theta();  // 3.9
    case Family::q:
      return quotients_.omega();
    case Family::t:
    case Family::u:
      return quotients_.coefficient(Parton::quark, -1).theta();  // B.58
    case Family::h:
      return family(Family::t);  // 3.4
    case Family::r:
      return quotients_.coefficient(Parton::gluon, 0);  // B.68
    case Family::s:
      return quotients_.coefficient(Parton::quark, 0);  // B.68
    case Family::rho:
    case Family::Gqg:
    case Family::Ggg:
      break;
  }
  throw std::logic_error("a family with two indices is no single series");
}

template <class Ring>
const Series<Ring>& Solution<Ring>::family(Family which, bool in_powers_of_a) {
  const bool in_gamma_s = expands_in_gamma_s(which) && !in_powers_of_a;
  if (const auto known = families_.find({which, in_gamma_s}); known != families_.end()) return known->second;
  Series<Ring> series = in_a(which);
  if (in_gamma_s) series = series.in_powers_of(in_a(Family::g));
  if (which == Family::p) series = series.in_powers_of(in_a(Family::q));
  return families_.emplace(std::pair(which, in_gamma_s), series.shifted(-leading_power(which))).first->second;
}

template <class Ring>
const std::vector<Series<Ring>>& Solution<Ring>::residues(Parton parton) {
  std::vector<Series<Ring>>& kept = residues_.at(static_cast<std::size_t>(parton));
  if (kept.empty()) kept = quotients_.poles(parton);
  return kept;
}

// By 3.6 and 3.7, X = Gamma_qg/Gamma_gg is the pure pole part that obeys eps a dX/da + gamma_s X = gamma_qg.
// So G_qg = F - X is finite just when the poles F_m of F obey a dF_{m+1}/da + gamma_s F_m = 0.
template <class Ring>
void Solution<Ring>::conditions(const ConditionSink& sink, bool with_quark) {
  constexpr int kLargestOrderForBothAtOnce = 1500;  // Beyond it, memory counts for more than time.
  if (with_quark && !std::is_same_v<Ring, ExactRing> && order_ <= kLargestOrderForBothAtOnce) {
    parallel_pair([&] { residues(Parton::quark); }, [&] { residues(Parton::gluon); });
  }
  const std::vector<Series<Ring>> none;
  const std::vector<Series<Ring>>& gluon = residues(Parton::gluon);
  const std::vector<Series<Ring>>& quark = with_quark ? residues(Parton::quark) : none;
  const Series<Ring>& g = family(Family::g);
  std::vector<Series<Ring>> leftovers(quark.size(), g.resized(0));
  parallel_each(quark.size(), [&](int m) {
    if (m == 0) return;
    // Element m - 1 starts at a^m, and those zeros are left out of the product.
    const Series<Ring> lower_pole = quark[m - 1].resized(order_ + 1).shifted(-m);
    leftovers[m] = quark[m].theta() + (lower_pole * g).shifted(m + 1);
  });
  for (int order = 0; order <= order_; ++order) {
    checkpoint();
    for (int m = 0; m <= order; ++m) {
      sink(Parton::gluon, m + 1, order, gluon[m][order + 1]);
      if (with_quark && m > 0)
        sink(Parton::quark, m + 1, order, g.ring().scaled(leftovers[m][order + 1], 1, order + 1));
    }
  }
}

template <class Ring>
std::vector<Series<Ring>> bare_series(const Ring& ring, Parton parton, int count, int epsilon_order) {
  if constexpr (std::is_same_v<Ring, ExactRing>) {
    const GradedBasis basis(epsilon_order);
    const GradedBare bare(basis, parton, count);
    std::vector<Series<Ring>> terms(count, Series<Ring>::zero(ring, epsilon_order + 1));
    parallel_each(count, [&](int n) {
      for (int i = 0; i <= epsilon_order; ++i) terms[n][i] = bare.coefficient(basis, n, i);
    });
    return terms;
  } else {
    return bare_function(ring, parton, count, epsilon_order + 1);
  }
}

long bits_lost_in_balls(int order) {
  constexpr int kBitsPerOrderBeyondLog = 6;
  return static_cast<long>(order) * (std::bit_width(unsigned(order)) + kBitsPerOrderBeyondLog);
}

template class Solution<ExactRing>;
template class Solution<PrimeField>;
template class Solution<BallRing>;
template std::vector<Series<ExactRing>> bare_series(const ExactRing&, Parton, int, int);
template std::vector<Series<PrimeField>> bare_series(const PrimeField&, Parton, int, int);
template std::vector<Series<BallRing>> bare_series(const BallRing&, Parton, int, int);

}  // namespace smallx::poles
