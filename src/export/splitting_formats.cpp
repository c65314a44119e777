// A SplittingReport as text, CSV, JSON or LaTeX.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <utility>

#include "export/escaping.hpp"
#include "export/splitting_report.hpp"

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
  if (table.source.branch_changed()) {
    remarks.emplace_back(
        "Note: the dual root has changed branch at this alpha_s, so the result depends on N0.");
  }
  for (const std::string& warning : table.warnings) remarks.push_back("Warning: " + warning + ".");
  return remarks;
}

std::string text_cell(double value, SplittingColumn::Kind kind) {
  if (kind == SplittingColumn::Kind::argument) return fmt::format("{:.10g}", value);
  if (kind == SplittingColumn::Kind::value) return fmt::format("{:.9e}", value);
  return fmt::format("{:.{}e}", value, kind == SplittingColumn::Kind::band ? 3 : 1);
}

std::string splitting_text(const SplittingReport& report) {
  constexpr std::array widths = {17, 17, 10, 9};
  const auto line = [&](const auto& cell) {
    std::string text;
    for (std::size_t i = 0; i < report.columns.size(); ++i) {
      text +=
          fmt::format(" {:>{}}", cell(i), widths.at(static_cast<std::size_t>(report.columns[i].kind)) - 1);
    }
    return text + "\n";
  };
  std::string text = fmt::format("# {}\n", fmt::join(report.conventions, "\n# "));
  for (const SplittingTable& table : report.tables) {
    if (&table != &report.tables.front()) text += "\n\n";
    text += fmt::format("# {}\n# {}\n#", table_title(table), fmt::join(table_remarks(table), "\n# "));
    text += line([&](std::size_t i) { return report.columns[i].name; }).substr(1);
    for (const auto& row : table.rows)
      text += line([&](std::size_t i) { return text_cell(row[i], report.columns[i].kind); });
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
      "     \"warnings\": {},\n     {},\n     \"points\": [\n       {}]}}",
      source.alphas(), source.nf(), name(source.options().accuracy), json_string(describe(source.options())),
      json_sentences(table.warnings), json_constants(source), fmt::join(points, ",\n       "));
}

std::string splitting_json(const SplittingReport& report) {
  std::vector<std::string> results;
  results.reserve(report.tables.size());
  for (const SplittingTable& table : report.tables) results.push_back(json_table(report, table));
  return fmt::format(
      "{{\n  \"format_version\": 1,\n  \"conventions\": {},\n  \"part\": \"{}\",\n"
      "  \"member\": \"{}\",\n  \"results\": [\n{}\n  ]\n}}\n",
      json_sentences(report.conventions), report.part, report.member, fmt::join(results, ",\n"));
}

std::string latex_number(double value, int digits) {
  const std::string plain = fmt::format("{:.{}g}", value, digits);
  const std::size_t mark = plain.find('e');
  if (mark == std::string::npos) return plain;
  const std::string mantissa = plain.substr(0, mark);
  return fmt::format("{}10^{{{}}}", mantissa == "1" ? "" : mantissa + "{\\cdot}",
                     std::stoi(plain.substr(mark + 1)));
}

/// The cells of one row. In x, each band joins its value after a plus-minus sign.
std::vector<std::string> latex_cells(const SplittingReport& report, const std::vector<double>* row) {
  using Kind = SplittingColumn::Kind;
  const bool in_x = report.columns.front().name == "x";
  std::vector<std::string> cells;
  std::size_t next_band = 1;
  for (std::size_t i = 0; i < report.columns.size(); ++i) {
    const Kind kind = report.columns[i].kind;
    if (kind == Kind::argument || kind == Kind::value) {
      cells.push_back(row != nullptr ? latex_number((*row)[i], 5) : report.columns[i].latex);
    } else if (kind == Kind::band && in_x && row != nullptr && (*row)[i] != 0) {
      cells[next_band] += "\\pm" + latex_number((*row)[i], 2);
    }
    if (kind == Kind::band) ++next_band;
  }
  return cells;
}

std::string latex_table_summary(const SplittingReport& report, const SplittingTable& table) {
  const auto& source = table.source;
  std::string text = fmt::format(
      "{} at $\\alpha_s = {}$, $n_f = {}$; $Q_0\\overline{{\\mathrm{{MS}}}}$ scheme; $qg$ includes $2n_f$",
      name(source.options().accuracy), source.alphas(), source.nf());
  return report.member == "central" ? text : text + "; variation";
}

/// Each table is a tabular of at most a page, which needs no package.
std::string splitting_latex(const SplittingReport& report) {
  constexpr std::size_t kRowsPerPage = 40;
  const std::vector<std::string> header = latex_cells(report, nullptr);
  std::string text = fmt::format("% {}\n", fmt::join(report.conventions, "\n% "));
  for (const SplittingTable& table : report.tables) {
    text += fmt::format("% {}\n", fmt::join(table_remarks(table), "\n% "));
    for (std::size_t first = 0; first < table.rows.size(); first += kRowsPerPage) {
      text += fmt::format(
          "\\begin{{center}}\\{}\n\\begin{{tabular}}{{{}}}\n\\multicolumn{{{}}}{{c}}{{{}}} "
          "\\\\\n\\hline\n${}$ \\\\\n\\hline\n",
          header.size() > 5 ? "tiny" : "scriptsize", std::string(header.size(), 'r'), header.size(),
          latex_table_summary(report, table), fmt::join(header, "$ & $"));
      for (std::size_t i = first; i < std::min(first + kRowsPerPage, table.rows.size()); ++i) {
        text += fmt::format("${}$ \\\\\n", fmt::join(latex_cells(report, &table.rows[i]), "$ & $"));
      }
      text += "\\hline\n\\end{tabular}\n\\end{center}\n";
    }
  }
  return text;
}

}  // namespace

std::string format_splitting_report(const SplittingReport& report, const std::string& format) {
  if (format == "text") return splitting_text(report);
  if (format == "csv") return splitting_csv(report);
  if (format == "json") return splitting_json(report);
  if (format == "latex") return splitting_latex(report);
  throw InputError(fmt::format("unknown format '{}'; choose from text, csv, json or latex", format));
}

}  // namespace smallx::output
