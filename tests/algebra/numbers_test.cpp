#include <random>

#include "algebra/decimal.hpp"
#include "algebra/number_parser.hpp"
#include "algebra/rational.hpp"
#include "smallx/support/error.hpp"
#include "testing.hpp"

namespace smallx {
namespace {

std::string parsed(std::string_view text) {
  const ExactComplex number = parse_complex(text);
  return number.real.get_str() + " " + number.imag.get_str();
}

TEST_CASE("typed numbers are exact") {
  CHECK(parsed("0.1") == "1/10 0");
  CHECK(parsed("010") == "10 0");
  CHECK(parsed("1e-3") == "1/1000 0");
  CHECK(parsed("+2.5E+02") == "250 0");
  CHECK(parsed("\u22121/3") == "-1/3 0");
  CHECK(parsed("-1-2j") == "-1 -2");
  CHECK(parsed("0.2 + 1.5*I") == "1/5 3/2");
  CHECK(parsed("(i/2 - .5)") == "-1/2 1/2");
  CHECK(parsed("-i") == "0 -1");
  for (const char* bad :
       {"", ".", "1/0", "0,3", "1 2", "1+2", "ii", "1e", "nan", "inf", "--1", "1..2", "(1"}) {
    CAPTURE(bad);
    CHECK_THROWS_AS(parse_complex(bad), InputError);
  }
  CHECK_THROWS_AS(parse_real("1e99999999999999999999"), LimitError);
  CHECK_THROWS_AS(parse_real("2i"), InputError);
  CHECK(nearest_double(parse_real("0.1")) == 0.1);
}

TEST_CASE("rationals round to the nearest decimal, and ties to even") {
  CHECK(round_to_decimal(mpq_class(5, 3), 4) == "1.667");
  CHECK(round_to_decimal(mpq_class(1, 8), 2) == "0.12");
  CHECK(round_to_decimal(mpq_class(-3, 8), 2) == "-0.38");
  CHECK(round_to_decimal(mpq_class(9999, 10), 3) == "1.00e+3");
  CHECK(round_to_decimal(mpq_class(1, 3000000), 1) == "3e-7");
  CHECK(round_to_decimal(mpq_class(120), 3) == "1.20e+2");
  // Apery's constant, 1.2020569031595942853997...
  CHECK(to_decimal(ZetaPolynomial::zeta(3), 20) == "1.2020569031595942854");
}

TEST_CASE("a ball gives digits only if all of it rounds alike") {
  CHECK_FALSE(round_to_decimal(Ball(mpq_class(3, 20), 200), 1));
  CHECK_FALSE(round_to_decimal(Ball(mpq_class(1, 3), 20), 10));
  CHECK_FALSE(round_to_decimal(Ball(1, 64) / 0, 3));
  std::mt19937 random(9);
  for (int trial = 0; trial < 500; ++trial) {
    const mpq_class value = fraction(7 * mpz_class(random()) + 1, 7 * integer_power(3, random() % 40));
    const int digits = static_cast<int>(random() % 30) + 1;
    CHECK(round_to_decimal(Ball(value, 300), digits).value_or("undecided") ==
          round_to_decimal(value, digits));
  }
}

}  // namespace
}  // namespace smallx
