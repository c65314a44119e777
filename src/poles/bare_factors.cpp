#include "poles/bare_factors.hpp"

#include "algebra/rational.hpp"

namespace smallx::poles {

GammaProduct step_gammas(long k) {
  return {{2, 1}, {k, 1}, {-k, 1}, {1 + k, -1}, {1 - k, -1}, {1, -1}, {-1, -1}};
}

GammaProduct bare_gammas(Parton parton, long n) {
  // Each power of a brings 1/Gamma(1 + eps), B.22.
  GammaProduct gammas{{1, -n}};
  const long k = chain_index(parton, static_cast<int>(n));
  if (k <= 0) return gammas;
  // (I_F J^(B))^(k-1), B.26 and B.27.
  gammas.insert(gammas.end(), {{1, 3 * (k - 1)}, {-1, k - 1}, {2, 1 - k}});
  // B.23.
  if (parton == Parton::quark)
    gammas.insert(gammas.end(), {{1, 2}, {-k, 1}, {k, 1}, {1 - k, -1}, {1 + k, -1}});
  return gammas;
}

// The rational factors of B.21 and B.23, cancelled against each other. At k = 0 this is B.21's alone.
RationalFactor bare_rational(Parton parton, long n) {
  if (parton == Parton::gluon) return {};
  const long k = n - 1;
  return {{fraction(1 - 3 * k, 4), 1}, {1 - k, fraction(1 - k, 2), fraction(1 - k, 3)}};
}

}  // namespace smallx::poles
