// Matching the names that users type.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace smallx {

std::string lower_case(std::string_view text);

/// The `count` known names nearest to `name` by edit distance, in any letter case; the nearest comes first.
std::vector<std::string> nearest_names(std::string_view name, const std::vector<std::string>& known,
                                       std::size_t count);

/// "a, b or c".
std::string list_alternatives(const std::vector<std::string>& names);

/// The position of `name` in `known`, in any letter case where that is unambiguous.
/// Otherwise throws InputError: "unknown <kind> 'name'; choose from ...".
std::size_t find_name(std::string_view name, const std::vector<std::string>& known, std::string_view kind);

}  // namespace smallx
