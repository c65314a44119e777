// Each command that can run long shows a bar on a terminal.
#include <fmt/format.h>

#include "terminal.hpp"
#include "testing.hpp"

namespace smallx {
namespace {

TEST_CASE("each command that runs long shows a progress bar") {
  const testing::ScratchFolder folder;
  for (const char* line :
       {"coeffs t --order 110", "coeffs t --order 3000 --digits 3000", "coeffs t --order 60 --method poles",
        "verify 3.24 --order 3000", "check 'h(n) == h(n)' --mode exact --order 64",
        "eval h_qg 0.3+1i --digits 2000", "expand 'h_qg(z)*G_gg(z)' --order 3000 --digits 3000",
        "factorize 'bare_F2(z, eps)' --order 30 --method poles", "logs C_2g --loops 40",
        "guess 'h_qg(z)' --order 60", "splitting --alphas $(seq -f '%ge-4' 1001 2000) --nf 3 4 5"}) {
    const auto shown = testing::shown_on_terminal(
        fmt::format("cd '{}'; exec smallx {} --threads 1 -o out.txt", folder.path(), line), 80, "] ");
    if (!shown) {
      SUCCEED("not tried: this system has no pseudo-terminals");
      return;
    }
    CAPTURE(line);
    CHECK(shown->starts_with("["));
  }
}

}  // namespace
}  // namespace smallx
