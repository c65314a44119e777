// The syntax tree of the claim language as LaTeX. Calls stay as they were written, and are not expanded.
#pragma once

#include <set>
#include <string>

#include "formula/syntax/claims.hpp"
#include "output/latex/formula_boxes.hpp"

namespace smallx::output {

/// `other_names` stand nearby, so no symbol may look like one of them.
MathBox formula_box(const formula::Node& node, const MathLayout& layout,
                    std::set<std::string> other_names = {});

/// With the ranges that were written. `entry` is the left side, if that is one entry of a table.
MathBox claim_box(const formula::Equation& equation, const std::optional<formula::EntryName>& entry,
                  const MathLayout& layout);

/// `head` is the call that is defined.
MathBox definition_box(const formula::Node& head, const formula::Node& body, const MathLayout& layout);

}  // namespace smallx::output
