// What the claims of a run cost. This serves only to tell its progress.
#pragma once

#include <vector>

#include "verify/claims/catalogue.hpp"

namespace smallx::verify {

/// In rough seconds on one core. The first claim that needs a part of the poles pays for it.
std::vector<double> foreseen_seconds(const std::vector<Claim>& claims, const Settings& settings);

}  // namespace smallx::verify
