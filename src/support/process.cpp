#include "support/process.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "smallx/support/error.hpp"

namespace smallx {
namespace {

/// A nameless file for one stream of the child: unlike a pipe, it never blocks.
class StreamFile {
 public:
  explicit StreamFile(std::string_view content = "") : file_(std::tmpfile()) {
    if (file_ == nullptr ||
        (!content.empty() && std::fwrite(content.data(), 1, content.size(), file_) != content.size()) ||
        std::fseek(file_, 0, SEEK_SET) != 0) {
      const std::string reason = std::generic_category().message(errno);
      if (file_ != nullptr) std::fclose(file_);
      throw FileError("cannot write a temporary file: " + reason);
    }
  }
  StreamFile(const StreamFile&) = delete;
  StreamFile& operator=(const StreamFile&) = delete;
  ~StreamFile() { std::fclose(file_); }

  int descriptor() const { return fileno(file_); }

  std::string content() const {
    std::string bytes;
    std::array<char, 1 << 16> block{};
    ssize_t count = 0;
    while ((count = pread(descriptor(), block.data(), block.size(), std::ssize(bytes))) > 0) {
      bytes.append(block.data(), count);
    }
    return bytes;
  }

 private:
  std::FILE* file_;
};

}  // namespace

ProcessResult run_process(const std::vector<std::string>& command, std::string_view input,
                          const std::string& folder) {
  const std::array<StreamFile, 3> streams{StreamFile(input), StreamFile(), StreamFile()};
  std::vector<std::string> words = command;
  std::vector<char*> arguments(words.size() + 1, nullptr);
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int i = 0; i < 3; ++i) posix_spawn_file_actions_adddup2(&actions, streams[i].descriptor(), i);
  if (!folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  pid_t child = 0;
  int failure = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);

  int status = 0;
  while (failure == 0 && waitpid(child, &status, 0) < 0) failure = errno == EINTR ? 0 : errno;
  if (failure != 0) {
    throw FileError(fmt::format("cannot run {}: {}", command[0], std::generic_category().message(failure)));
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), streams[1].content(),
          streams[2].content()};
}

}  // namespace smallx
