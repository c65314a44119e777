// What each Accuracy is made of.
#pragma once

#include <optional>

#include "splitting/qcd.hpp"

namespace smallx::splitting {

/// The highest power of alpha_s in the fixed order: 1, 2 or 3.
int loops(Accuracy accuracy);

/// Nothing for a purely fixed order.
std::optional<LogOrder> log_order(Accuracy accuracy);

}  // namespace smallx::splitting
