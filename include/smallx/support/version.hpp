// The release of the library.
#pragma once

#include <string_view>

namespace smallx {

/// Such as "1.1.0".
std::string_view version();

}  // namespace smallx
