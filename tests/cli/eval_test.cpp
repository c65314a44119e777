#include <nlohmann/json.hpp>

#include "testing.hpp"

namespace smallx::testing {
namespace {

TEST_CASE("eval prints one line for each point, with the side of a cut") {
  const auto run = run_smallx({"eval", "GAMMA_S", "-1", "1/2", "0.4 + 0.01*I", "--digits", "6"});
  CHECK(run.status == 0);
  CHECK(run.output ==
        "gamma_s(-1) = -0.528253\n"
        "gamma_s(1/2) = 0.500000 + 0.235729i  # on a cut: the value at a + i0\n"
        "gamma_s(0.4 + 0.01*I) = 0.484087 + 0.132508i\n");
}

TEST_CASE("eval writes the same JSON by any certified method and with any number of threads") {
  const auto run = run_smallx({"eval", "h_qg", "0.3", "0.1i", "--format", "json"});
  const auto report = nlohmann::json::parse(run.output);
  CHECK(report["format_version"] == 1);
  CHECK(report["results"][0] == nlohmann::json({{"argument", "0.3"},
                                                {"real", "1.74205454297667502829749096152"},
                                                {"imag", "0"},
                                                {"radius", "5e-30"},
                                                {"certified", true}}));
  CHECK(
      run_smallx({"eval", "h_qg", "0.3", "0.1i", "--format", "json", "--method", "series", "--threads", "1"})
          .output == run.output);
}

TEST_CASE("eval marks an estimate in every format") {
  for (const char* format : {"text", "json", "csv", "latex"}) {
    const auto run =
        run_smallx({"eval", "h_qg_rc", "0.3", "--r", "0.2", "--method", "borel-pade", "--format", format});
    CHECK_THAT(run.output, contains("estimate"));
  }
}

TEST_CASE("eval reads points from a file or standard input, as spreadsheets save them too") {
  const ScratchFolder folder;
  const std::string points =
      "\xEF\xBB\xBF# z\r\n0.2,,\r\n,,\r\n\"\xE2\x88\x92"
      "0.3\"\r\n";
  const std::string expected = "argument,real,imag,radius,note\n0.2,5.100,0,5e-4,\n-0.3,-3.099,0,5e-4,\n";
  CHECK(run_smallx({"eval", "chi", "--digits", "4", "--format", "csv"}, points).output == expected);
  CHECK(run_smallx({"eval", "chi", "-", "--digits", "4", "--format", "csv"}, points).output == expected);
  run_smallx({"eval", "chi", "--digits", "4", "--file", folder.write("z.txt", points), "-o",
              folder.file("chi.csv")});
  CHECK(folder.read("chi.csv") == expected);
}

TEST_CASE("eval names the line of a bad point, and computes nothing") {
  const auto run = run_smallx({"eval", "chi"}, "0.1\n\n0,3\n");
  CHECK(run.status == 2);
  CHECK(run.output.empty());
  CHECK_THAT(run.errors, contains("standard input, line 3") && contains("decimal point"));
  CHECK_THAT(run_smallx({"eval", "chi"}, "# nothing\n").errors, contains("no point"));
  CHECK_THAT(run_smallx({"eval", "chi"}, "(0.25)\n").errors, contains("minus sign"));
  CHECK_THAT(run_smallx({"eval", "chi"}, "0.1\n#DIV/0!\n").errors, contains("spreadsheet error"));
}

TEST_CASE("eval keeps the other values when one point is a pole or undecided") {
  const auto pole = run_smallx({"eval", "chi", "1", "0.2", "--digits", "4"});
  CHECK(pole.status == 2);
  CHECK(pole.output == "# chi(1): z = 1 is a pole of chi\nchi(0.2) = 5.100\n");
  CHECK_THAT(pole.errors, contains("pole"));
  const auto diverging = run_smallx({"eval", "gamma_s", "-1", "0.2", "--method", "A.49", "--format", "json"});
  CHECK(diverging.status == 3);
  const auto results = nlohmann::json::parse(diverging.output)["results"];
  CHECK(results[0].contains("error"));
  CHECK(results[1].contains("real"));
}

TEST_CASE("eval leaves an earlier file alone when it has no value to write") {
  const ScratchFolder folder;
  CHECK(run_smallx({"eval", "chi", "0", "-o", folder.write("old.txt", "kept")}).status == 2);
  CHECK(folder.read("old.txt") == "kept");
}

TEST_CASE("eval's LaTeX compiles, and long numbers stay within the line") {
  const auto run =
      run_smallx({"eval", "G_qg", "1e-9", "0.1 + 1/3*I", "1", "0.7", "--digits", "90", "--format", "latex"});
  CHECK_THAT(run.output, contains("\\times10^{-10}"));
  const auto latex =
      run_pdflatex("\\documentclass{article}\\begin{document}\n" + run.output + "\\end{document}\n");
  CHECK(latex.status == 0);
  CHECK_THAT(latex.output, !contains("Overfull"));
}

TEST_CASE("each analytic plot is drawn, with finite data beside it") {
  const ScratchFolder folder;
  for (const char* name : {"hqg", "hqg-inverse", "gamma-s", "fixed-point", "fractal", "contour", "growth"}) {
    const auto run = run_smallx({"plot", name, "-o", folder.file("figure.svg")});
    CAPTURE(name, run.errors);
    REQUIRE(run.status == 0);
    CHECK(folder.read("figure.svg").find("</svg>") != std::string::npos);
    const std::string data = folder.read("figure.dat");
    CHECK(data.starts_with("# "));
    CHECK(data.find("nan") == std::string::npos);
  }
}

}  // namespace
}  // namespace smallx::testing
