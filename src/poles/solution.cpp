#include "poles/solution.hpp"

#include <bit>
#include <type_traits>

#include "algebra/families.hpp"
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
    default:
      return quotients_.coefficient(which == Family::r ? Parton::gluon : Parton::quark, 0);  // B.68
  }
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

// By 3.6 and 3.7, X = Gamma_qg/Gamma_gg is the pure pole part that obeys eps a dX/da + gamma_s X = gamma_qg.
// So G_qg = F - X is finite just when the poles F_m of F obey a dF_{m+1}/da + gamma_s F_m = 0.
template <class Ring>
void Solution<Ring>::conditions(const ConditionSink& sink, bool with_quark) {
  constexpr int kLargestOrderForBothAtOnce = 1500;  // Beyond it, memory counts for more than time.
  std::vector<Series<Ring>> gluon;
  std::vector<Series<Ring>> quark;
  const auto divide_gluon = [&] { gluon = quotients_.poles(Parton::gluon); };
  const auto divide_quark = [&] { quark = with_quark ? quotients_.poles(Parton::quark) : quark; };
  if (std::is_same_v<Ring, ExactRing> || order_ > kLargestOrderForBothAtOnce) {
    divide_gluon();
    divide_quark();
  } else {
    parallel_pair(divide_quark, divide_gluon);
  }
  const Series<Ring>& g = family(Family::g);
  std::vector<Series<Ring>> leftovers = quark;
  parallel_each(quark.size(), [&](int m) {
    if (m > 0)
      leftovers[m] = quark[m].theta() + (quark[m - 1].resized(order_ + 1).shifted(-m) * g).shifted(m + 1);
  });
  for (int order = 0; order <= order_; ++order) {
    for (int m = 0; m <= order; ++m) {
      sink(Parton::gluon, m + 1, order, gluon[m][order + 1]);
      if (with_quark && m > 0)
        sink(Parton::quark, m + 1, order, g.ring().scaled(leftovers[m][order + 1], 1, order + 1));
    }
  }
}

template <class Ring>
std::vector<Series<Ring>> rho_series(const Ring& ring, int order, int epsilon_order) {
  std::vector<Series<Ring>> terms;
  if constexpr (std::is_same_v<Ring, ExactRing>) {
    const GradedBasis basis(epsilon_order);
    const GradedBare bare(basis, Parton::quark, order + 2);
    terms.assign(order + 2, Series<Ring>::zero(ring, epsilon_order + 1));
    parallel_each(terms.size(), [&](int n) {
      for (int i = 0; i <= epsilon_order; ++i) terms[n][i] = bare.coefficient(basis, n, i);
    });
  } else {
    terms = bare_function(ring, Parton::quark, order + 2, epsilon_order + 1);
  }
  terms.erase(terms.begin());
  return terms;
}

long bits_lost_in_balls(int order) {
  return static_cast<long>(order) * (std::bit_width(unsigned(order)) + 6);
}

template class Solution<ExactRing>;
template class Solution<PrimeField>;
template class Solution<BallRing>;
template std::vector<Series<ExactRing>> rho_series(const ExactRing&, int, int);
template std::vector<Series<PrimeField>> rho_series(const PrimeField&, int, int);
template std::vector<Series<BallRing>> rho_series(const BallRing&, int, int);

}  // namespace smallx::poles
