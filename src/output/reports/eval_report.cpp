#include "output/reports/eval_report.hpp"

#include <fmt/format.h>

#include <array>
#include <cctype>
#include <nlohmann/json.hpp>

#include "analytic/function_table.hpp"
#include "output/escaping.hpp"
#include "output/tables/table_syntax.hpp"
#include "support/names.hpp"

namespace smallx::output {
namespace {

using analytic::Value;

/// "a", "bi" or "a - bi", each number passed through `spell`.
std::string complex_spelling(const Value& value, std::string (*spell)(const std::string&), const char* unit) {
  if (value.imag == "0") return spell(value.real);
  if (value.real == "0") return spell(value.imag) + unit;
  const bool negative = value.imag[0] == '-';
  return spell(value.real) + (negative ? " - " : " + ") + spell(value.imag.substr(negative ? 1 : 0)) + unit;
}

std::string eval_as_text(const EvalSubject& subject, const std::vector<EvalRow>& rows) {
  std::string text;
  for (const auto& [argument, value, error] : rows) {
    const std::string call = subject.at(argument);
    if (!value) {
      text += fmt::format("# {}: {}\n", call, error);
      continue;
    }
    const std::string number = complex_spelling(
        *value, [](const std::string& part) { return part; }, "i");
    text += fmt::format("{} {} {}{}\n", call, value->certified ? '=' : '~', number,
                        value->note.empty() ? "" : "  # " + value->note);
  }
  return text;
}

/// The members of an object on one line, without its braces. The library has no such layout.
std::string members_in_line(const nlohmann::ordered_json& object) {
  std::string line;
  for (const auto& member : object.items()) {
    if (!line.empty()) line += ", ";
    line += json_string(member.key()) + ": " +
            member.value().dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
  }
  return line;
}

nlohmann::ordered_json eval_json_row(const EvalRow& row) {
  if (!row.value) return {{"argument", row.argument}, {"error", row.error}};
  const auto& [real, imag, radius, certified, note] = *row.value;
  nlohmann::ordered_json object{{"argument", row.argument},
                                {"real", real},
                                {"imag", imag},
                                {"radius", radius},
                                {"certified", certified}};
  if (!note.empty()) object["note"] = note;
  return object;
}

std::string eval_as_json(const EvalSubject& subject, const std::vector<EvalRow>& rows) {
  nlohmann::ordered_json heading{
      {"format_version", 1}, {"function", subject.name}, {"digits", subject.digits}};
  if (!subject.r.empty()) heading["r"] = subject.r;
  std::string results;
  for (const EvalRow& row : rows) {
    results += (results.empty() ? "\n  {" : ",\n  {") + members_in_line(eval_json_row(row)) + "}";
  }
  return "{" + members_in_line(heading) + ", \"results\": [" + results + "\n]}\n";
}

std::string eval_as_csv(const EvalSubject& /*subject*/, const std::vector<EvalRow>& rows) {
  std::string text = "argument,real,imag,radius,note\n";
  for (const auto& [argument, value, error] : rows) {
    const Value shown = value.value_or(Value{"", "", "", false, error});
    text += fmt::format("{},{},{},{},{}\n", csv_field(argument), shown.real, shown.imag, shown.radius,
                        csv_field(shown.note));
  }
  return text;
}

/// For math mode. A line may break after every tenth digit of a long run.
std::string breakable_digits(std::string_view text) {
  constexpr int kDigitsInGroup = 10;
  std::string latex;
  int run = 0;
  for (const char letter : text) {
    run = std::isdigit(static_cast<unsigned char>(letter)) != 0 ? run + 1 : 0;
    if (run > 1 && run % kDigitsInGroup == 1) latex += "\\allowbreak ";
    latex += letter;
  }
  return latex;
}

std::string eval_latex_number(const std::string& decimal) {
  const auto [mantissa, exponent] = split_decimal(decimal);
  if (mantissa == decimal) return breakable_digits(decimal);
  return fmt::format(R"({}\times10^{{{}}})", breakable_digits(mantissa), exponent);
}

/// An argument that was read as a number, so it holds only digits, signs, letters and punctuation.
std::string eval_latex_argument(const std::string& argument) {
  std::string latex;
  for (const char letter : breakable_digits(argument)) {
    const bool ends_number = !latex.empty() && std::isalpha(static_cast<unsigned char>(latex.back())) == 0;
    if ((letter == 'e' || letter == 'E') && ends_number) {
      latex += R"(\mathrm{e})";
    } else if ((letter == '-' || letter == '+') && latex.ends_with("{e}")) {
      latex += {'{', letter, '}'};
    } else {
      latex += letter == '*' ? std::string(R"(\,)") : std::string(1, letter);
    }
  }
  return latex;
}

std::string eval_as_latex(const EvalSubject& subject, const std::vector<EvalRow>& rows) {
  const std::string parameter = subject.r.empty() ? "" : R"(;\,r=)" + eval_latex_argument(subject.r);
  std::string text = "\\begin{flushleft}\n";
  for (const auto& [argument, value, error] : rows) {
    text += "$" + subject.latex;
    if (!subject.is_formula) {
      text += fmt::format("({}{})", eval_latex_argument(argument), parameter);
    } else if (!argument.empty()) {
      text += R"(\mbox{ at })" + eval_latex_argument(argument);
    }
    if (value) {
      text += (value->certified ? " = " : " \\approx ") + complex_spelling(*value, eval_latex_number, "\\,i");
    }
    const std::string remark = value ? value->note : error;
    text += remark.empty() ? "$\\par\n" : fmt::format("$ \\quad ({})\\par\n", latex_text(remark));
  }
  return text + "\\end{flushleft}\n";
}

struct EvalFormat {
  const char* name;
  std::string (*write)(const EvalSubject& subject, const std::vector<EvalRow>& rows);
};

constexpr std::array<EvalFormat, 4> kEvalFormats{
    {{"text", eval_as_text}, {"json", eval_as_json}, {"csv", eval_as_csv}, {"latex", eval_as_latex}}};

}  // namespace

std::string EvalSubject::at(const std::string& argument) const {
  if (is_formula) return argument.empty() ? name : name + " at " + argument;
  return fmt::format("{}({}{})", name, argument, r.empty() ? "" : ", r=" + r);
}

EvalSubject function_subject(const analytic::Request& request) {
  return {to_string(request.function), analytic::row_of(request.function).latex, request.digits, request.r};
}

EvalSubject formula_subject(const std::string& formula, int digits) {
  return {formula, "\\mbox{" + latex_text(formula) + "}", digits, {}, true};
}

std::vector<std::string> eval_formats() { return names_in(kEvalFormats); }

std::string eval_report(const EvalSubject& subject, const std::vector<EvalRow>& rows,
                        const std::string& format, const ReportLayout& /*layout*/) {
  return kEvalFormats[find_name(format, eval_formats(), "format")].write(subject, rows);
}

}  // namespace smallx::output
