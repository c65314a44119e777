#include "output/reports/proof_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <climits>
#include <nlohmann/json.hpp>
#include <sstream>

#include "output/escaping.hpp"

namespace smallx::output {
namespace {

using proof::Proof;
using proof::Theorem;

constexpr std::string_view kProofTitle = "The small-x quark anomalous dimension to all orders";

std::string proof_summary(const Proof& proof) {
  std::size_t proved = 0;
  int checked = 0;
  int failed = 0;
  int argued = 0;
  for (const Theorem& theorem : proof.theorems) {
    if (theorem.verdict == proof::Verdict::proved) ++proved;
    for (const proof::Step& step : theorem.steps)
      ++(step.by == proof::Method::argument ? argued : step.failure.empty() ? checked : failed);
  }
  return fmt::format("Proved: {}. Undecided: {}. Steps: {} by computer algebra, {} by argument, {} failed.",
                     proved, proof.theorems.size() - proved, checked, argued, failed);
}

std::string verdict_sentence(const Theorem& theorem) {
  return fmt::format("Rests on {}. Verdict: {}.", fmt::join(theorem.rests_on, ", "),
                     to_string(theorem.verdict));
}

constexpr std::size_t kProofWidth = 110;

/// Of the spaces near the right margin, the last of those inside the fewest brackets; npos if there is none.
std::size_t best_break(const std::string& line) {
  constexpr std::size_t kShortestLine = 60;
  std::size_t best = std::string::npos;
  int depth = 0;
  int best_depth = INT_MAX;
  for (std::size_t i = 0; i <= kProofWidth; ++i) {
    if (line[i] == '(' || line[i] == '[') ++depth;
    if (line[i] == ')' || line[i] == ']') --depth;
    if (line[i] != ' ' || i < kShortestLine || depth > best_depth) continue;
    best = i;
    best_depth = depth;
  }
  return best;
}

/// Breaks each line at spaces. A displayed formula, which is indented, continues further in.
std::string wrapped_lines(const std::string& text, std::size_t margin) {
  std::string result;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t indent = margin + (line.starts_with(' ') ? 2 * line.find_first_not_of(' ') : 0);
    if (!line.empty()) line.insert(0, margin, ' ');
    while (line.size() > kProofWidth) {
      const std::size_t space = best_break(line);
      if (space == std::string::npos) break;
      result += line.substr(0, line.find_last_not_of(' ', space) + 1) + "\n";
      line.replace(0, line.find_first_not_of(' ', space), indent, ' ');
    }
    result += line + "\n";
  }
  return result;
}

std::string proof_as_text(const Proof& proof) {
  std::string text = fmt::format("{}\n\n{}", kProofTitle, wrapped_lines(proof.preface.text, 0));
  for (const auto& [id, title, statement] : proof.assumptions)
    text += fmt::format("\nAssumption {}: {}\n{}", id, title.text, wrapped_lines(statement.text, 2));
  for (const Theorem& theorem : proof.theorems) {
    text += fmt::format("\nTheorem {}: {}\n{}  {}\n", theorem.id, theorem.title.text,
                        wrapped_lines(theorem.statement.text, 2), verdict_sentence(theorem));
    int number = 0;
    for (const auto& [statement, by, failure] : theorem.steps) {
      const std::string label = fmt::format("  {}. ", ++number);
      std::string step = fmt::format("[{}] {}", to_string(by), statement.text);
      if (!failure.empty()) step += "\nFAILED: " + failure;
      text += wrapped_lines(step, label.size()).replace(0, label.size(), label);
    }
  }
  return text + "\n# " + proof_summary(proof) + "\n";
}

std::string proof_as_latex(const Proof& proof) {
  std::string text = fmt::format("{{\\emergencystretch=4em\n{}\n\n{}\n\n\\section*{{Assumptions}}\n",
                                 proof.preface.latex, proof_summary(proof));
  for (const auto& [id, title, statement] : proof.assumptions)
    text += fmt::format("\n\\subsubsection*{{Assumption {}: {}}}\n{}\n", id, title.latex, statement.latex);
  text += "\n\\section*{Theorems}\n";
  for (const Theorem& theorem : proof.theorems) {
    text += fmt::format("\n\\subsubsection*{{Theorem {}: {}}}\n{}\n", theorem.id, theorem.title.latex,
                        theorem.statement.latex);
    text += "\\par\\smallskip\\noindent\\textit{Proof.} " + verdict_sentence(theorem) +
            "\\nopagebreak\n\\begin{enumerate}\\itemsep=0pt\n";
    for (const auto& [statement, by, failure] : theorem.steps) {
      text += fmt::format("\\item \\textsf{{\\small[{}]}} {}\n", to_string(by), statement.latex);
      if (!failure.empty()) text += "\\par\\textbf{Failed:} " + latex_text(failure) + "\n";
    }
    text += "\\end{enumerate}\n";
  }
  return text + "}\n";
}

std::string proof_as_json(const Proof& proof) {
  using Json = nlohmann::ordered_json;
  Json document{{"format_version", 1},
                {"preface", proof.preface.text},
                {"assumptions", Json::array()},
                {"theorems", Json::array()}};
  for (const auto& [id, title, statement] : proof.assumptions)
    document["assumptions"].push_back({{"id", id}, {"title", title.text}, {"statement", statement.text}});
  for (const Theorem& theorem : proof.theorems) {
    Json steps = Json::array();
    for (const auto& [statement, by, failure] : theorem.steps) {
      steps.push_back({{"statement", statement.text}, {"by", to_string(by)}});
      if (!failure.empty()) steps.back()["failure"] = failure;
    }
    document["theorems"].push_back({{"id", theorem.id},
                                    {"verdict", to_string(theorem.verdict)},
                                    {"title", theorem.title.text},
                                    {"statement", theorem.statement.text},
                                    {"rests_on", theorem.rests_on},
                                    {"steps", steps}});
  }
  return document.dump(2) + "\n";
}

}  // namespace

std::string proof_report(const Proof& proof, const std::string& format, const ReportLayout& /*layout*/) {
  if (format == "text") return proof_as_text(proof);
  if (format == "json") return proof_as_json(proof);
  if (format == "latex") return proof_as_latex(proof);
  return fmt::format(
      "\\documentclass[a4paper]{{article}}\n\\usepackage[margin=2.2cm]{{geometry}}\n\\begin{{document}}\n"
      "\\begin{{center}}\\Large {}\\end{{center}}\n{}\\end{{document}}\n",
      kProofTitle, proof_as_latex(proof));
}

}  // namespace smallx::output
