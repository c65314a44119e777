// The paper's claims.
#pragma once

#include <functional>
#include <vector>

#include "smallx/verify/verdict.hpp"

namespace smallx::verify {

struct Claim {
  ClaimDescription description;
  /// An UndecidedError from it becomes the verdict `undecided`.
  std::function<Finding(const Settings&)> check;
};

/// Every claim, in the order of the paper's equations.
std::vector<Claim> all_claims();

}  // namespace smallx::verify
