// A part of the catalogue, for `verify --list`.
#pragma once

#include <string>
#include <vector>

#include "smallx/verify/verdict.hpp"

namespace smallx::verify {

/// The claims that `verify` would check for these names. Throws InputError for an unknown one.
std::vector<ClaimDescription> catalogue_part(const std::vector<std::string>& ids);

}  // namespace smallx::verify
