#include "smallx/bell/polynomials.hpp"

#include <random>

#include "bell/sums.hpp"
#include "smallx/bell/composition.hpp"
#include "smallx/bell/conversion.hpp"
#include "smallx/support/error.hpp"
#include "testing.hpp"

namespace smallx::bell {
namespace {

using GiNaC::ex;

bool same_expression(const ex& left, const ex& right) { return (left - right).expand().normal().is_zero(); }

Arguments fresh_symbols(int count) {
  return list(1, count, [](int m) { return GiNaC::symbol("x" + std::to_string(m)); });
}

PowerSeries random_series(std::mt19937& random, int order) {
  const auto below = [&](unsigned bound) { return static_cast<int>(random() % bound); };
  return list(0, order, [&](int n) { return n == 0 ? 0 : fraction(2 * below(10) - 9, 1 + below(6)); });
}

TEST_CASE("Bell polynomials of symbols have their textbook form") {
  const Arguments x = fresh_symbols(5);
  CHECK(same_expression(complete(0, {}), 1));
  CHECK(same_expression(complete(4, x),
                        pow(x[0], 4) + 6 * pow(x[0], 2) * x[1] + 4 * x[0] * x[2] + 3 * pow(x[1], 2) + x[3]));
  CHECK(same_expression(incomplete(6, 2, x), 6 * x[0] * x[4] + 15 * x[1] * x[3] + 10 * pow(x[2], 2)));
  CHECK(same_expression(incomplete(0, 0, {}), 1));
  CHECK(incomplete(3, 0, {}).is_zero());
  CHECK(incomplete(3, 4, {}).is_zero());
}

TEST_CASE("Bell polynomials count set partitions") {
  const Arguments ones(20, 1);
  CHECK(same_expression(complete(20, ones), GiNaC::numeric("51724158235372")));  // The Bell number.
  CHECK(same_expression(incomplete(10, 4, ones), 34105));                        // The Stirling number.
}

TEST_CASE("the incomplete polynomials add up to the complete one, asked in any order") {
  const Arguments x = fresh_symbols(9);
  IncompleteBell table(x);
  const ex& first = table(4, 2);
  for (const int n : {9, 2, 7, 0}) {
    CHECK(same_expression(sum(0, n, [&](int k) { return table(n, n - k); }), complete(n, x)));
  }
  CHECK(same_expression(first, incomplete(4, 2, x)));
}

TEST_CASE("Faa di Bruno's formula agrees with differentiation") {
  const GiNaC::symbol t("t");
  const GiNaC::symbol y("y");
  const ex outer = sin(y) + pow(y, 3);
  const ex inner = exp(2 * t) + log(t);
  const auto outer_derivatives = list(0, 5, [&](int k) { return outer.diff(y, k).subs(y == inner); });
  const auto inner_derivatives = list(1, 5, [&](int k) { return inner.diff(t, k); });
  for (int n = 0; n <= 5; ++n) {
    CHECK(same_expression(faa_di_bruno(n, outer_derivatives, inner_derivatives),
                          outer.subs(y == inner).diff(t, n)));
  }
}

TEST_CASE("reverting t*exp(t) gives the series of Lambert's function") {
  const PowerSeries w = revert(list(0, 12, [](int n) { return n == 0 ? 0 : 1 / factorial(n - 1); }));
  REQUIRE(w.size() == 13);
  for (int n = 1; n <= 12; ++n) CHECK(same_expression(w[n], raised(-n, n - 1) / factorial(n)));
}

TEST_CASE("a series composed with its reversion is the identity") {
  std::mt19937 random(2);
  const Arguments x = fresh_symbols(4);
  for (const PowerSeries& f : {random_series(random, 1), random_series(random, 8), random_series(random, 15),
                               PowerSeries{0, x[0] + x[1], x[1], x[2], x[3]}}) {
    for (const PowerSeries& identity : {compose(f, revert(f)), compose(revert(f), f)}) {
      REQUIRE(identity.size() == f.size());
      for (std::size_t n = 0; n < f.size(); ++n) CHECK(same_expression(identity[n], n == 1 ? 1 : 0));
    }
  }
}

TEST_CASE("composition is associative, and as long as the shortest series") {
  std::mt19937 random(3);
  const PowerSeries f = random_series(random, 9);
  const PowerSeries g = random_series(random, 7);
  const PowerSeries h = random_series(random, 8);
  const PowerSeries left = compose(compose(f, g), h);
  const PowerSeries right = compose(f, compose(g, h));
  REQUIRE(left.size() == 8);
  for (std::size_t n = 0; n < left.size(); ++n) CHECK(same_expression(left[n], right.at(n)));
  CHECK(compose({}, f).empty());
}

TEST_CASE("the Bell library refuses what is undefined") {
  const Arguments x = fresh_symbols(2);
  CHECK_THROWS_AS(complete(-1, x), InputError);
  CHECK_THROWS_WITH(complete(3, x), testing::contains("needs 3 arguments"));
  CHECK_THROWS_AS(incomplete(4, 2, x), InputError);
  CHECK_THROWS_AS(incomplete(2, -1, x), InputError);
  CHECK_THROWS_AS(faa_di_bruno(2, {1, 1}, x), InputError);
  CHECK_THROWS_AS(compose({1, 1}, {1, 1}), InputError);
  CHECK_THROWS_AS(revert({0}), InputError);
  CHECK_THROWS_AS(revert({1, 1}), InputError);
  CHECK_THROWS_AS(revert({0, pow(x[0] + 1, 2) - x[0] * (x[0] + 2) - 1, 1}), InputError);
}

TEST_CASE("a coefficient converts to GiNaC") {
  const ZetaPolynomial value = ZetaPolynomial::zeta(3) * ZetaPolynomial::zeta(3) * mpq_class(65, 9) -
                               ZetaPolynomial::zeta(6) + ZetaPolynomial(mpq_class(-7, 12));
  const ex odd_part = fraction(65, 9) * pow(GiNaC::zeta(ex(3)), 2) - fraction(7, 12);
  CHECK(same_expression(to_ginac(value), odd_part - pow(GiNaC::Pi, 6) / 945));
  CHECK(same_expression(to_ginac(value.with_even_zetas_as_pi()), to_ginac(value)));
  const Arguments z = fresh_symbols(6);
  CHECK(same_expression(to_ginac(value, [&](int m) { return z[m - 1]; }),
                        fraction(65, 9) * pow(z[2], 2) - z[5] - fraction(7, 12)));
  CHECK(to_ginac(ZetaPolynomial()).is_zero());
}

}  // namespace
}  // namespace smallx::bell
