#include "support/names.hpp"

#include "smallx/support/error.hpp"
#include "testing.hpp"

namespace smallx {

TEST_CASE("names match in any case only where that is unambiguous") {
  const std::vector<std::string> known{"gamma", "Gamma", "chi"};
  CHECK(find_name("CHI", known, "function") == 2);
  CHECK(find_name("Gamma", known, "function") == 1);
  CHECK_THROWS_WITH(find_name("GAMMA", known, "function"), testing::contains("gamma, Gamma or chi"));
}

TEST_CASE("underscores and hyphens inside a name do not count") {
  const std::vector<std::string> known{"h_qg", "Gqg", "borel-pade", "1", "a_bc", "ab_c"};
  CHECK(match_name("hqg", known) == 0);
  CHECK(match_name("g_qg", known) == 1);
  CHECK(match_name("Borel_Pade", known) == 2);
  CHECK(match_name("AB_C", known) == 5);
  CHECK_FALSE(match_name("abc", known));
  CHECK_FALSE(match_name("-1", known));
  CHECK_FALSE(match_name("", known));
}

TEST_CASE("a name is suggested only if it stands out") {
  const std::vector<std::string> known{"order", "epsilon-order", "coeffs", "from", "form", "P_qg", "P_gq"};
  CHECK(likely_name("ordr", known) == "order");
  CHECK(likely_name("oredr", known) == "order");
  CHECK(likely_name("eps", known) == "epsilon-order");
  CHECK(likely_name("coefficients", known) == "coeffs");
  for (const char* name : {"P_qq", "frm", "or", "banana", ""}) CHECK_FALSE(likely_name(name, known));
  CHECK_THROWS_WITH(find_name("coefs", known, "command"), testing::contains("did you mean 'coeffs'?"));
}

TEST_CASE("the nearest name comes first") {
  CHECK(nearest_names("zetta", {"exp", "beta", "zeta"}, 2) == std::vector<std::string>{"zeta", "beta"});
}

}  // namespace smallx
