// The man page smallx(1).
#pragma once

#include <string>

namespace smallx::cli {

/// In roff, with the man macros. It has no date, so that every build gives the same bytes.
std::string man_page();

}  // namespace smallx::cli
