// Checks of the paper's claims, and of your own.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "smallx/verify/verdict.hpp"

namespace smallx::verify {

/// Told after each claim how many are done, and how many there are.
using Progress = std::function<void(int done, int total)>;

/// The paper's claims, in the order of its equations.
std::vector<ClaimDescription> catalogue();

/// Checks the named claims or sections, such as "3.24" and "B", or all if none is named.
/// Some use GiNaC, so call it from one thread at a time.
/// Throws InputError for an unknown name, and LimitError for an order out of reach.
std::vector<Result> verify(const std::vector<std::string>& ids, const Settings& settings = {},
                           const Progress& progress = {});

/// Claims and definitions in the claim language, one to a line, in UTF-8, UTF-16 or Windows-1252.
struct ClaimText {
  std::string name;  ///< For messages, such as the name of the file.
  std::string text;
};

/// Checks each claim; definitions carry over from one text to the next. With `points`, written as "0.2+1.5i",
/// series claims are compared there as balls. Throws InputError, with the line and a caret.
std::vector<Result> check(const std::vector<ClaimText>& texts, const Settings& settings = {},
                          const std::vector<std::string>& points = {}, const Progress& progress = {});

}  // namespace smallx::verify
