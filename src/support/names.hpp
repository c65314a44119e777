// Matching the names that users type.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace smallx {

std::string lower_case(std::string_view text);

/// The `count` known names nearest to `name` by edit distance, in any letter case; the nearest comes first.
std::vector<std::string> nearest_names(std::string_view name, const std::vector<std::string>& known,
                                       std::size_t count);

/// The `name` of each row of a table.
template <class Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto& row : table) names.emplace_back(row.name);
  return names;
}

/// "a, b or c".
std::string list_alternatives(const std::vector<std::string>& names);

/// The position of `name` in `known`. Where that is unambiguous, letter case does not count, nor do the '_'
/// and '-' inside a name: "hqg" is "h_qg".
std::optional<std::size_t> match_name(std::string_view name, const std::vector<std::string>& known);

/// The known name that `name` misspells, shortens or writes out, if one stands out.
std::optional<std::string> likely_name(std::string_view name, const std::vector<std::string>& known);

/// As match_name, but throws InputError: "unknown <kind> 'name'", with the likely name and all the others.
std::size_t find_name(std::string_view name, const std::vector<std::string>& known, std::string_view kind);

}  // namespace smallx
