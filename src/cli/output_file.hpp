// Output that is whole or absent.
#pragma once

#include <ostream>
#include <streambuf>
#include <string>
#include <string_view>

namespace smallx::cli {

/// Writes under a temporary name that commit() renames, so that an earlier file survives an error, a full
/// disk or an interrupt. An empty path or "-" is standard output. Every failure throws FileError.
class OutputFile : private std::streambuf {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile() override;

  std::ostream& stream() { return stream_; }
  void commit();

 private:
  int_type overflow(int_type letter) override;
  std::streamsize xsputn(const char* text, std::streamsize count) override;
  int sync() override;

  void open_temporary(const std::string& path);
  void write_all(std::string_view bytes) const;
  [[noreturn]] void fail() const;

  std::string name_;
  std::string target_;
  std::string temporary_;
  int descriptor_ = -1;
  std::string pending_;
  std::ostream stream_{this};
};

/// Whether OutputFile takes this path for standard output.
bool is_standard_output(const std::string& path);

/// Writes all of a text through an OutputFile.
void write_output(const std::string& path, std::string_view text);

/// Makes an interrupt remove the temporary files before it ends the process.
void remove_temporaries_on_signals();

}  // namespace smallx::cli
