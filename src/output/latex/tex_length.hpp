// The width of a line of LaTeX, as users give it.
#pragma once

#include <string_view>

namespace smallx::output {

/// The points in a width such as "229pt", "8.1cm" or "3.4in"; the other units are mm, bp and pc.
/// Throws InputError for any other text, and as require_line_width does.
double parse_tex_length(std::string_view text);

/// Throws InputError unless the width is from 150 to 2000 points.
void require_line_width(double points);

}  // namespace smallx::output
