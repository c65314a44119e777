#include "smallx/support/version.hpp"

#include "version_number.hpp"

namespace smallx {

std::string_view version() { return SMALLX_VERSION; }

}  // namespace smallx
