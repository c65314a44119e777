#include "cli/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <system_error>

#include "smallx/support/error.hpp"

namespace smallx::cli {
namespace {

/// The temporary files now open, where a signal handler can read them.
std::array<std::atomic<const char*>, 64> open_temporaries{};

void replace_temporary(const char* old_entry, const char* new_entry) {
  for (auto& entry : open_temporaries) {
    const char* expected = old_entry;
    if (entry.compare_exchange_strong(expected, new_entry)) return;
  }
}

void remove_temporaries_and_end(int signal) {
  for (const auto& entry : open_temporaries) {
    if (const char* path = entry.load()) unlink(path);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

bool is_standard_output(const std::string& path) {
  return path.empty() || path == "-" || path == "/dev/stdout";
}

OutputFile::OutputFile(const std::string& path) : name_("'" + path + "'") {
  stream_.exceptions(std::ios::badbit);
  struct stat existing {};
  if (is_standard_output(path)) {
    name_ = "standard output";
    descriptor_ = dup(STDOUT_FILENO);
  } else if (stat(path.c_str(), &existing) != 0) {
    open_temporary(path);
  } else if (!S_ISREG(existing.st_mode)) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);  // A device or a pipe cannot be replaced.
  } else if (access(path.c_str(), W_OK) == 0) {
    open_temporary(std::filesystem::canonical(path).string());
    if (descriptor_ >= 0) fchmod(descriptor_, existing.st_mode & 0777);
  }
  if (descriptor_ < 0) fail();
}

void OutputFile::open_temporary(const std::string& path) {
  target_ = path;
  for (int attempt = 0; descriptor_ < 0 && (attempt == 0 || errno == EEXIST); ++attempt) {
    temporary_ =
        std::filesystem::path(path).replace_filename(fmt::format(".smallx-{}-{}.tmp", getpid(), attempt));
    descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  }
  if (descriptor_ >= 0) replace_temporary(nullptr, temporary_.c_str());
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  replace_temporary(temporary_.c_str(), nullptr);
}

void OutputFile::commit() {
  sync();
  const int descriptor = descriptor_;
  descriptor_ = -1;
  if (close(descriptor) != 0) fail();
  if (temporary_.empty()) return;
  if (rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  replace_temporary(temporary_.c_str(), nullptr);
  temporary_.clear();
}

OutputFile::int_type OutputFile::overflow(int_type letter) {
  const char byte = traits_type::to_char_type(letter);
  if (letter != traits_type::eof()) xsputn(&byte, 1);
  return traits_type::not_eof(letter);
}

std::streamsize OutputFile::xsputn(const char* text, std::streamsize count) {
  constexpr std::streamsize kBufferSize = 1 << 16;
  if (std::ssize(pending_) + count > kBufferSize) sync();
  if (count > kBufferSize) {
    write_all({text, static_cast<std::size_t>(count)});
  } else {
    pending_.append(text, count);
  }
  return count;
}

int OutputFile::sync() {
  write_all(pending_);
  pending_.clear();
  return 0;
}

void OutputFile::write_all(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(written);
  }
}

void OutputFile::fail() const {
  throw FileError(fmt::format("cannot write {}: {}", name_, std::generic_category().message(errno)));
}

void write_output(const std::string& path, std::string_view text) {
  OutputFile file(path);
  file.stream() << text;
  file.commit();
}

void remove_temporaries_on_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGABRT}) {
    if (std::signal(signal, remove_temporaries_and_end) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit is then an error of write(), like a full disk.
}

}  // namespace smallx::cli
