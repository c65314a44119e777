#include "output/reports/claim_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "output/escaping.hpp"

namespace smallx::output {
namespace {

using verify::ClaimDescription;
using verify::Finding;
using verify::Mode;
using verify::Result;
using verify::Verdict;

/// Short cells, then a last cell of several paragraphs.
struct ReportRow {
  std::vector<std::string> cells;
  std::vector<std::string> paragraphs;
};

struct ReportTable {
  ReportRow header;
  std::vector<ReportRow> rows;
  std::vector<std::string> footnotes;
};

// The most bytes of a statement, of a difference and of any paragraph in LaTeX.
constexpr std::size_t kLongestStatement = 300;
constexpr std::size_t kLongestDifference = 1000;
constexpr std::size_t kLongestLatexParagraph = 400;

bool continues_utf8_character(char byte) { return (byte & 0xC0) == 0x80; }

/// JSON keeps the whole of a long formula.
std::string abridged(const std::string& text, std::size_t longest) {
  if (text.size() <= longest) return text;
  while (continues_utf8_character(text[longest])) --longest;
  return text.substr(0, longest) + " ...";
}

std::string bound_rounded_up(double bound) {
  const double unit = std::pow(10.0, std::floor(std::log10(bound)) - 1);
  return fmt::format("{:.1e}", std::ceil(bound / unit) * unit);
}

/// What a claim is that is expected to be refuted.
std::string kind_of_fault(const ClaimDescription& claim) {
  return claim.is_misprint ? "a misprint" : "a reading to beware of";
}

/// Lists them, so that a typing error shows. A plain series in z or a needs no remark.
std::string free_names(const Finding& finding) {
  std::vector<std::string> parts;
  if (finding.epsilon_order) {
    parts.push_back(fmt::format("in {}, and in eps to order {}", finding.variable, *finding.epsilon_order));
  } else if (!finding.variable.empty() &&
             (!finding.symbols.empty() || (finding.variable != "z" && finding.variable != "a"))) {
    parts.push_back("in " + finding.variable);
  }
  if (!finding.symbols.empty()) {
    parts.push_back(fmt::format("symbols{}: {}",
                                finding.mode == Mode::ball ? ", at random complex values" : "",
                                fmt::join(finding.symbols, ", ")));
  }
  return fmt::format("{}", fmt::join(parts, "; "));
}

ReportRow row_of(const Result& result) {
  const auto& [claim, finding] = result;
  ReportRow row{{claim.id, to_string(finding.verdict), to_string(finding.mode),
                 finding.order ? std::to_string(*finding.order) : "-", std::to_string(finding.conditions)},
                {abridged(claim.statement, kLongestStatement)}};
  if (claim.expected != Verdict::holds) {
    row.paragraphs.emplace_back(finding.verdict == claim.expected
                                    ? kind_of_fault(claim) + ", refuted as expected"
                                    : "NOT AS EXPECTED: this is " + kind_of_fault(claim) +
                                          ", and should be refuted");
  }
  if (finding.verdict == Verdict::refuted && !finding.difference.empty()) {
    const std::string place =
        finding.first_difference ? fmt::format("first differs at order {}: ", *finding.first_difference) : "";
    row.paragraphs.push_back(place + "left - right = " + abridged(finding.difference, kLongestDifference));
  }
  if (!finding.decimal_difference.empty())
    row.paragraphs.push_back("that is about " + finding.decimal_difference);
  if (!finding.note.empty()) row.paragraphs.push_back(finding.note);
  if (finding.verdict == Verdict::holds && finding.digits) {
    row.paragraphs.push_back(fmt::format("the sides agree to {} digits", *finding.digits));
  }
  if (const std::string names = free_names(finding); !names.empty()) row.paragraphs.push_back(names);
  return row;
}

/// What "holds" means in each mode that was used.
std::vector<std::string> mode_footnotes(const std::vector<Result>& results) {
  std::optional<verify::RandomPoint> point;
  std::optional<int> digits;
  bool any_exact = false;
  bool any_numeric = false;
  for (const auto& [claim, finding] : results) {
    any_exact = any_exact || finding.mode == Mode::exact;
    any_numeric = any_numeric || finding.mode == Mode::numeric;
    if (finding.digits && finding.verdict == Verdict::holds)
      digits = std::min(digits.value_or(*finding.digits), *finding.digits);
    if (finding.random_point && (!point || finding.random_point->error_bound > point->error_bound))
      point = finding.random_point;
  }
  std::vector<std::string> notes;
  if (any_exact)
    notes.emplace_back("exact: compared without rounding, up to the order shown and no further.");
  if (point) {
    notes.push_back(fmt::format("modular: compared at a random point modulo the prime {} (seed {}).",
                                point->prime, point->seed));
    notes.push_back(fmt::format(
        "A false claim passes with probability below {}, unless that prime divides all of the difference.",
        bound_rounded_up(point->error_bound)));
  }
  if (digits) {
    notes.push_back(
        fmt::format("ball: agreement of enclosures narrower than 1e-{} (relative, for values above 1); "
                    "evidence, not proof.",
                    *digits));
  }
  if (any_numeric) notes.emplace_back("numeric: floating point within the stated tolerance; not certified.");
  return notes;
}

std::string summary_of(const std::vector<Result>& results) {
  const auto count = [&](Verdict verdict, bool only_expected = false) {
    return std::count_if(results.begin(), results.end(), [&](const Result& result) {
      return result.finding.verdict == verdict && (!only_expected || result.claim.expected == verdict);
    });
  };
  const long expected = count(Verdict::refuted, true);
  return fmt::format("Holds: {}. Refuted: {}{}. Undecided: {}.", count(Verdict::holds),
                     count(Verdict::refuted), expected > 0 ? fmt::format(" ({} as expected)", expected) : "",
                     count(Verdict::undecided));
}

std::string report_as_text(const ReportTable& table) {
  std::vector<ReportRow> rows{table.header};
  rows.insert(rows.end(), table.rows.begin(), table.rows.end());
  std::vector<std::size_t> widths(table.header.cells.size());
  for (const ReportRow& row : rows) {
    for (std::size_t i = 0; i < widths.size(); ++i) widths[i] = std::max(widths[i], row.cells[i].size() + 2);
  }
  std::string text;
  for (const ReportRow& row : rows) {
    std::string cells;
    for (std::size_t i = 0; i < widths.size(); ++i) cells += fmt::format("{:<{}}", row.cells[i], widths[i]);
    text += fmt::format("{}{}\n", cells, fmt::join(row.paragraphs, "\n    "));
  }
  for (const std::string& note : table.footnotes) text += "# " + note + "\n";
  return text;
}

std::string report_as_latex(const ReportTable& table, bool whole_document) {
  const auto line = [](const ReportRow& row) {
    std::string text;
    for (const std::string& cell : row.cells) text += "\\raggedright " + latex_text(cell) + " & ";
    text += "\\raggedright";
    for (const std::string& paragraph : row.paragraphs)
      text += " " + latex_text(abridged(paragraph, kLongestLatexParagraph)) + "\\par";
    return text.substr(0, text.size() - 4) + "\\tabularnewline[2pt]\n";
  };
  const bool has_verdicts = table.header.cells.size() > 1;
  std::string text =
      "% Needs \\usepackage{longtable}.\n{\\small\\setlength{\\tabcolsep}{3pt}\n\\begin{longtable}{@{}p{7em}";
  text += has_verdicts ? "p{4.7em}p{4em}p{2.7em}p{4.8em}p{\\dimexpr\\linewidth-23.2em-30pt}"
                       : "p{\\dimexpr\\linewidth-7em-6pt}";
  text += "@{}}\n\\hline\n" + line(table.header) + "\\hline\n\\endhead\n";
  for (const ReportRow& row : table.rows) text += line(row);
  text += "\\hline\n\\end{longtable}\n";
  for (const std::string& note : table.footnotes)
    text += "{\\raggedright\\noindent " + latex_text(note) + "\\par}\n";
  text += "}\n";
  if (!whole_document) return text;
  return "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{longtable}"
         "\n\\begin{document}\n" +
         text + "\\end{document}\n";
}

std::string report_as(const ReportTable& table, const std::string& format) {
  return format == "text" ? report_as_text(table) : report_as_latex(table, format == "latex-document");
}

nlohmann::ordered_json claim_as_json(const ClaimDescription& claim) {
  nlohmann::ordered_json entry{{"id", claim.id},
                               {"statement", claim.statement},
                               {"left", claim.left_route},
                               {"right", claim.right_route},
                               {"expected", to_string(claim.expected)}};
  if (claim.expected == Verdict::refuted) entry["misprint"] = claim.is_misprint;
  return entry;
}

nlohmann::ordered_json result_as_json(const Result& result) {
  const Finding& finding = result.finding;
  nlohmann::ordered_json entry = claim_as_json(result.claim);
  entry["verdict"] = to_string(finding.verdict);
  entry["mode"] = to_string(finding.mode);
  entry["order"] = finding.order ? nlohmann::ordered_json(*finding.order) : nullptr;
  entry["conditions"] = finding.conditions;
  if (finding.first_difference) entry["first_difference"] = *finding.first_difference;
  if (!finding.difference.empty()) entry["difference"] = finding.difference;
  if (!finding.decimal_difference.empty()) entry["decimal_difference"] = finding.decimal_difference;
  if (!finding.variable.empty()) entry["variable"] = finding.variable;
  if (finding.epsilon_order) entry["epsilon_order"] = *finding.epsilon_order;
  if (!finding.symbols.empty()) entry["symbols"] = finding.symbols;
  if (finding.random_point) {
    entry["prime"] = std::to_string(finding.random_point->prime);
    entry["seed"] = std::to_string(finding.random_point->seed);
    entry["error_bound"] = bound_rounded_up(finding.random_point->error_bound);
  }
  if (finding.digits) entry["digits"] = *finding.digits;
  if (!finding.note.empty()) entry["note"] = finding.note;
  return entry;
}

template <class Item, class Convert>
std::string claims_as_json(const std::vector<Item>& items, Convert convert) {
  nlohmann::ordered_json document{{"format_version", 1}, {"claims", nlohmann::ordered_json::array()}};
  for (const Item& item : items) document["claims"].push_back(convert(item));
  return document.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

}  // namespace

std::vector<std::string> report_formats() { return {"text", "json", "latex", "latex-document"}; }

std::string claim_report(const std::vector<Result>& results, const std::string& format,
                         const ReportLayout& /*layout*/) {
  if (format == "json") return claims_as_json(results, result_as_json);
  ReportTable table{
      {{"claim", "verdict", "mode", "order", "conditions"}, {"statement"}}, {}, mode_footnotes(results)};
  for (const Result& result : results) table.rows.push_back(row_of(result));
  if (results.size() > 1) table.footnotes.insert(table.footnotes.begin(), summary_of(results));
  return report_as(table, format);
}

std::string claim_list(const std::vector<ClaimDescription>& claims, const std::string& format,
                       const ReportLayout& /*layout*/) {
  if (format == "json") return claims_as_json(claims, claim_as_json);
  ReportTable table{{{"claim"}, {"statement"}}, {}, {}};
  for (const ClaimDescription& claim : claims) {
    table.rows.push_back(
        {{claim.id},
         {claim.statement, fmt::format("compares {} with {}", claim.left_route, claim.right_route)}});
    if (claim.expected == Verdict::refuted) {
      table.rows.back().paragraphs.push_back(kind_of_fault(claim) + ", expected to be refuted");
    }
  }
  return report_as(table, format);
}

}  // namespace smallx::output
