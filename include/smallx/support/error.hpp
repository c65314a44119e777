// The exceptions that the library throws. Each message is fit to show to a user.
#pragma once

#include <stdexcept>

namespace smallx {

/// The base of all the library's exceptions.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument is malformed, or outside the domain of what was asked.
class InputError : public Error {
 public:
  using Error::Error;
};

/// A documented limit is exceeded.
class LimitError : public InputError {
 public:
  using InputError::InputError;
};

/// A file cannot be read or written, or an outside program cannot be run.
class FileError : public Error {
 public:
  using Error::Error;
};

/// The result exists, but could not be certified to the asked accuracy.
class UndecidedError : public Error {
 public:
  using Error::Error;
};

}  // namespace smallx
