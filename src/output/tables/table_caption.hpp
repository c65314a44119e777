// The words that say which series a table holds.
#pragma once

#include <string>

#include "smallx/algebra/table.hpp"

namespace smallx::output {

struct TableCaption {
  std::string series;        ///< "h_qg(z) = sum h_n z^n"
  std::string series_latex;  ///< The same in math mode.
  std::string variable;      ///< "z"
  std::string source;        ///< "Eq. 2.14 of ...", with the paper's authors but not its title.
};

inline constexpr const char* kPaperTitle = "New results on small-x resummation for splitting functions";

TableCaption table_caption(const TableRequest& request);

/// "Rounded to 20 significant digits".
std::string rounding_caption(int digits);

/// "Written by smallx 1.1.0", and the paper's arXiv number.
std::string version_caption();

/// The LaTeX symbol of a coefficient with the indices "3" or "3,1". It is primed if re-expanded, as in B.67.
std::string coefficient_latex(const TableRequest& request, const std::string& indices);

}  // namespace smallx::output
