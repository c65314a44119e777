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

TEST_CASE("the nearest name comes first") {
  CHECK(nearest_names("zetta", {"exp", "beta", "zeta"}, 2) == std::vector<std::string>{"zeta", "beta"});
}

}  // namespace smallx
