// The page of a LaTeX table: the room in its lines, and the preamble of a document.
#pragma once

#include <string>

#include "smallx/export/table.hpp"

namespace smallx::output {

/// Of a document's text, in points, unless another is asked for.
inline constexpr double kDocumentWidth = 480;

/// In points, for 10-point Computer Modern.
struct LatexLine {
  double width;         ///< For the left side and the terms.
  double number_width;  ///< What the last row of an equation gives up of that.
};

/// Throws InputError for an absurd width.
LatexLine latex_line(const TableStyle& style);

/// Up to \begin{document}.
std::string latex_table_preamble(const LatexStyle& style);

}  // namespace smallx::output
