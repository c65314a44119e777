// A SplittingReport as text, CSV, JSON or LaTeX.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "output/escaping.hpp"
#include "output/reports/splitting_report.hpp"

namespace smallx::output {
namespace {

std::string table_title(const SplittingTable& table) {
  const auto& source = table.source;
  return fmt::format("{} at alpha_s = {}, n_f = {}", name(source.options().accuracy), source.alphas(),
                     source.nf());
}

/// The choices, and what else a reader of this table should know.
std::vector<std::string> table_remarks(const SplittingTable& table) {
  std::vector<std::string> remarks{"Setup: " + describe(table.source.options()) + "."};
  for (const std::string& note : table.notes) remarks.push_back("Note: " + note + ".");
  for (const std::string& warning : table.warnings) remarks.push_back("Warning: " + warning + ".");
  return remarks;
}

/// How the text format prints each kind of column.
struct TextStyle {
  SplittingColumn::Kind value;
  int width;
  std::string_view number_format;
};

constexpr TextStyle kTextStyles[] = {
    {SplittingColumn::Kind::argument, 16, "{:.10g}"},
    {SplittingColumn::Kind::value, 16, "{:.9e}"},
    {SplittingColumn::Kind::band, 9, "{:.3e}"},
    {SplittingColumn::Kind::error, 8, "{:.1e}"},
};

const TextStyle& text_style(const SplittingColumn& column) {
  return splitting::row_for(kTextStyles, column.kind);
}

std::string text_cell(const SplittingColumn& column, const std::string& content) {
  return fmt::format(" {:>{}}", content, text_style(column).width);
}

std::string text_header(const std::vector<SplittingColumn>& columns) {
  std::string line;
  for (const SplittingColumn& column : columns) line += text_cell(column, column.name);
  return "#" + line.substr(1) + "\n";
}

std::string text_row(const std::vector<SplittingColumn>& columns, const std::vector<double>& row) {
  std::string line;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    line += text_cell(columns[i], fmt::format(fmt::runtime(text_style(columns[i]).number_format), row[i]));
  }
  return line + "\n";
}

std::string splitting_text(const SplittingReport& report) {
  std::string text = fmt::format("# {}\n", fmt::join(report.conventions, "\n# "));
  for (const SplittingTable& table : report.tables) {
    if (&table != &report.tables.front()) text += "\n\n";
    text += fmt::format("# {}\n# {}\n", table_title(table), fmt::join(table_remarks(table), "\n# "));
    text += text_header(report.columns);
    for (const auto& row : table.rows) text += text_row(report.columns, row);
  }
  return text;
}

/// The first row is the header and every other one data, so the conventions go in a column.
std::string splitting_csv(const SplittingReport& report) {
  std::string text;
  for (const SplittingColumn& column : report.columns) text += column.name + ",";
  text += "alphas,nf,accuracy,part,conventions\n";
  for (const SplittingTable& table : report.tables) {
    const auto& source = table.source;
    std::string conventions =
        fmt::format("{} {}", fmt::join(report.conventions, " "), fmt::join(table_remarks(table), " "));
    std::replace(conventions.begin(), conventions.end(), ',', ';');
    for (const auto& row : table.rows) {
      text += fmt::format("{},{},{},{},{},{}\n", fmt::join(row, ","), source.alphas(), source.nf(),
                          name(source.options().accuracy), report.part,
                          csv_field(std::exchange(conventions, "")));
    }
  }
  return text;
}

std::string json_sentences(const std::vector<std::string>& sentences) {
  std::vector<std::string> quoted(sentences.size());
  std::transform(sentences.begin(), sentences.end(), quoted.begin(), json_string);
  return fmt::format("[{}]", fmt::join(quoted, ", "));
}

std::string json_constants(const splitting::SplittingFunctions& source) {
  const auto [soft, local] = source.endpoint();
  std::string text =
      fmt::format(R"("endpoint": {{"soft_gg": {}, "soft_qq": {}, "local_gg": {}, "local_qq": {}}})", soft.gg,
                  soft.qq, local.gg, local.qq);
  if (const auto kernel = source.kernel_parameters()) {
    text += fmt::format(
        ",\n     "
        R"("kernel": {{"c": {}, "kappa": {}, "M_min": {}, "dc": {}, "dkappa": {}, "lambda": {}, )"
        R"("eta": {}, "branch_changed": {}}})",
        kernel->c, kernel->kappa, kernel->m_min, kernel->dc, kernel->dkappa, kernel->lambda, kernel->eta,
        source.branch_changed());
  }
  return text;
}

std::string json_table(const SplittingReport& report, const SplittingTable& table) {
  std::vector<std::string> points;
  for (const auto& row : table.rows) {
    std::vector<std::string> fields(row.size());
    for (std::size_t i = 0; i < row.size(); ++i)
      fields[i] = fmt::format("\"{}\": {}", report.columns[i].name, row[i]);
    points.push_back(fmt::format("{{{}}}", fmt::join(fields, ", ")));
  }
  const auto& source = table.source;
  return fmt::format(
      "    {{\"alphas\": {}, \"nf\": {}, \"accuracy\": \"{}\", \"setup\": {},\n"
      "     \"warnings\": {}, \"notes\": {},\n     {},\n     \"points\": [\n       {}]}}",
      source.alphas(), source.nf(), name(source.options().accuracy), json_string(describe(source.options())),
      json_sentences(table.warnings), json_sentences(table.notes), json_constants(source),
      fmt::join(points, ",\n       "));
}

std::string splitting_json(const SplittingReport& report) {
  std::vector<std::string> results;
  results.reserve(report.tables.size());
  for (const SplittingTable& table : report.tables) results.push_back(json_table(report, table));
  return fmt::format(
      "{{\n  \"format_version\": 1,\n  \"conventions\": {},\n  \"part\": \"{}\",\n"
      "  \"member\": \"{}\",\n{}  \"results\": [\n{}\n  ]\n}}\n",
      json_sentences(report.conventions), report.part, report.member,
      report.mass_ratio ? fmt::format("  \"mass_ratio\": {},\n", *report.mass_ratio) : "",
      fmt::join(results, ",\n"));
}

std::string latex_power(int exponent) { return fmt::format("10^{{{}}}", exponent); }

std::string latex_argument(double value) {
  std::string plain = fmt::format("{:.6g}", value);
  const std::size_t mark = plain.find('e');
  if (mark == std::string::npos) return plain;
  const std::string mantissa = plain.substr(0, mark);
  return (mantissa == "1" ? "" : mantissa + "{\\cdot}") + latex_power(std::stoi(plain.substr(mark + 1)));
}

/// Four digits of the larger of the two. The band follows in parentheses, in units of the last digit.
std::string latex_value(double value, double band) {
  if (value == 0) return "0";
  const double size = std::max(std::abs(value), band);
  const int magnitude = static_cast<int>(std::floor(std::log10(size)));
  const bool needs_power_of_ten = magnitude < -2 || magnitude > 3;
  const int exponent = needs_power_of_ten ? magnitude : 0;
  const int decimals = 3 + exponent - magnitude;
  std::string text = fmt::format("{:.{}f}", value / std::pow(10.0, exponent), decimals);
  if (band > 0) text += fmt::format("({:.0f})", band * std::pow(10.0, 3 - magnitude));
  return exponent == 0 ? text : text + "{\\cdot}" + latex_power(exponent);
}

/// Where the cells of a LaTeX table are in a row. Each moment takes two lines, for Re and Im.
struct LatexLayout {
  explicit LatexLayout(const std::vector<SplittingColumn>& columns) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (columns[i].kind == SplittingColumn::Kind::band) bands.push_back(i);
      if (columns[i].name == "N_im") lines = 2;
      if (columns[i].kind == SplittingColumn::Kind::value && i % lines == 0) values.push_back(i);
    }
  }

  std::size_t lines = 1;
  std::vector<std::size_t> values, bands;
};

std::string latex_lines(const LatexLayout& layout, const std::vector<double>& row) {
  std::string text;
  for (std::size_t line = 0; line < layout.lines; ++line) {
    if (layout.lines == 2) text += line == 0 ? "Re & " : "Im & ";
    text += "$" + latex_argument(row[line]);
    for (std::size_t k = 0; k < layout.values.size(); ++k) {
      text += "$ & $" +
              latex_value(row[layout.values[k] + line], layout.bands.empty() ? 0 : row[layout.bands[k]]);
    }
    text += "$ \\\\\n";
  }
  return text;
}

std::string latex_normalisation(const SplittingReport& report) {
  if (report.mass_ratio)
    return fmt::format("one flavour with $m/Q = {}$", latex_argument(*report.mass_ratio));
  return report.part == "coefficients" ? "$n_f$ included" : "$qg$ includes $2n_f$";
}

std::string latex_opening(const SplittingReport& report, const SplittingTable& table,
                          const LatexLayout& layout) {
  const auto& source = table.source;
  std::string header = (layout.lines == 2 ? " & $" : "$") + report.columns.front().latex;
  for (const std::size_t i : layout.values) header += "$ & $" + report.columns[i].latex;
  return fmt::format(
      "\\begin{{center}}\\scriptsize\\setlength{{\\tabcolsep}}{{2pt}}\\renewcommand{{\\arraystretch}}{{1.25}}"
      "\n"
      "{} at $\\alpha_s = {}$, $n_f = {}$; $Q_0\\overline{{\\mathrm{{MS}}}}$ scheme; {}{}{}{}"
      "\\\\*[1ex]\n\\begin{{tabular}}{{{}}}\n\\hline\n{}$ \\\\\n\\hline\n",
      name(source.options().accuracy), source.alphas(), source.nf(), latex_normalisation(report),
      report.member == "central" ? "" : "; variation", report.part == "undamped" ? "; undamped" : "",
      !layout.bands.empty() && source.kernel_parameters() ? "; band in parentheses" : "",
      std::string(layout.lines + layout.values.size(), 'r'), header);
}

/// Each table is a tabular of at most a page, which needs no package.
std::string splitting_latex(const SplittingReport& report) {
  const LatexLayout layout(report.columns);
  constexpr std::size_t kLinesPerPage = 40;
  const std::size_t rows_per_page = kLinesPerPage / layout.lines;
  std::string text = fmt::format("% {}\n", fmt::join(report.conventions, "\n% "));
  for (const SplittingTable& table : report.tables) {
    text += fmt::format("% {}\n", fmt::join(table_remarks(table), "\n% "));
    for (std::size_t first = 0; first < table.rows.size(); first += rows_per_page) {
      text += latex_opening(report, table, layout);
      for (std::size_t i = first; i < std::min(first + rows_per_page, table.rows.size()); ++i) {
        text += latex_lines(layout, table.rows[i]);
      }
      text += "\\hline\n\\end{tabular}\n\\end{center}\n";
    }
  }
  return text;
}

/// JSON and LaTeX cannot write a cell that is not finite, and no format should.
void require_finite_cells(const SplittingReport& report) {
  for (const SplittingTable& table : report.tables) {
    for (const auto& row : table.rows) {
      const auto cell = std::ranges::find_if(row, [](double value) { return !std::isfinite(value); });
      if (cell == row.end()) continue;
      throw LimitError(fmt::format("{} is beyond double precision where {} = {}, for {}",
                                   report.columns[cell - row.begin()].name, report.columns.front().name,
                                   row.front(), table_title(table)));
    }
  }
}

struct SplittingFormat {
  std::string_view name;
  std::string (*write)(const SplittingReport&);
};

constexpr SplittingFormat kSplittingFormats[] = {
    {"text", splitting_text},
    {"csv", splitting_csv},
    {"json", splitting_json},
    {"latex", splitting_latex},
};

}  // namespace

std::vector<std::string> splitting_report_formats() {
  std::vector<std::string> names;
  for (const SplittingFormat& format : kSplittingFormats) names.emplace_back(format.name);
  return names;
}

std::string format_splitting_report(const SplittingReport& report, const std::string& format,
                                    const ReportLayout& /*layout*/) {
  require_finite_cells(report);
  for (const auto& [name, write] : kSplittingFormats) {
    if (name == format) return write(report);
  }
  throw InputError(fmt::format("unknown format '{}'; choose from {}", format,
                               fmt::join(splitting_report_formats(), ", ")));
}

}  // namespace smallx::output
