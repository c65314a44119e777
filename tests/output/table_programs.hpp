// Runs FORM, PARI/GP, SymPy and LaTeX on a table. A missing program fails the test.
#pragma once

#include <string>
#include <vector>

#include "testing.hpp"

namespace smallx::output {

/// What the program prints, without white space. The folder holds `table` and `script`.
inline std::string run_on_table(const std::vector<std::string>& command, const std::string& table,
                                const std::string& script) {
  const testing::ScratchFolder folder;
  folder.write("table", table);
  folder.write("script.frm", script);
  ProcessResult result = run_process(command, script, folder.path());
  INFO(result.output << result.errors);
  CHECK(result.errors.empty());
  CHECK(result.status == 0);
  std::erase_if(result.output, [](char letter) { return letter == ' ' || letter == '\n' || letter == '\\'; });
  return result.output;
}

inline std::string run_form(const std::string& table, const std::string& statements) {
  return run_on_table({"form", "-q", "script.frm"}, table,
                      "#-\nOff statistics;\n#include table\n" + statements + "\n.end\n");
}

inline std::string run_gp(const std::string& table, const std::string& statements) {
  return run_on_table({"gp", "-q", "-f", "-s", "200M"}, table, "read(\"table\");\n" + statements + "\n");
}

inline std::string run_sympy(const std::string& table, const std::string& statements) {
  return run_on_table({"/usr/bin/python3", "-"}, table, "exec(open('table').read())\n" + statements + "\n");
}

inline void check_typesets_within_margins(const std::string& document) {
  const ProcessResult log = testing::run_pdflatex(document);
  INFO(log.output);
  CHECK(log.status == 0);
  CHECK(log.output.find("Overfull") == std::string::npos);
}

inline std::string in_article(const std::string& size, const std::string& fragment) {
  return "\\documentclass[" + size + "]{article}\n\\usepackage{amsmath}\n\\begin{document}\n" + fragment +
         "\\end{document}\n";
}

/// In two columns of this many points each.
inline std::string in_columns(const std::string& size, double width, const std::string& fragment) {
  return "\\documentclass[twocolumn," + size +
         "]{article}\n\\usepackage{amsmath}\n\\setlength{\\textwidth}{" + std::to_string(2 * width + 10) +
         "pt}\n\\setlength{\\columnsep}{10pt}\n\\begin{document}\n" + fragment + "\\end{document}\n";
}

}  // namespace smallx::output
