// The progress bar, on a terminal of our own.
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <sstream>

#include "testing.hpp"

namespace smallx {
namespace {

TEST_CASE("the bar gives a share within a claim, and fits a narrow terminal") {
  constexpr unsigned short kColumns = 32;
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  if (terminal < 0) {
    SUCCEED("not tried: this system, like a bare chroot, has no pseudo-terminals");
    return;
  }
  REQUIRE((grantpt(terminal) == 0 && unlockpt(terminal) == 0));
  const int screen = open(ptsname(terminal), O_WRONLY | O_NOCTTY);
  const winsize size{24, kColumns, 0, 0};
  REQUIRE(ioctl(screen, TIOCSWINSZ, &size) == 0);
  const pid_t child = fork();
  if (child == 0) {
    dup2(screen, STDERR_FILENO);
    execl(SMALLX_BINARY, "smallx", "verify", "3.24", "--order", "1500", "--threads", "1", nullptr);
    _exit(1);
  }
  REQUIRE(child > 0);
  close(screen);
  std::string shown;
  pollfd waiting{terminal, POLLIN, 0};
  while (shown.find('%') == std::string::npos && poll(&waiting, 1, 60000) == 1) {
    std::array<char, 256> piece{};
    if (read(terminal, piece.data(), piece.size() - 1) <= 0) break;
    shown += piece.data();
  }
  kill(child, SIGKILL);
  waitpid(child, nullptr, 0);
  close(terminal);
  CHECK_THAT(shown, testing::contains("%") && !testing::contains(" 0%"));
  std::istringstream pictures(shown);
  for (std::string picture; std::getline(pictures, picture, '\r');) CHECK(picture.size() < kColumns);
}

}  // namespace
}  // namespace smallx
