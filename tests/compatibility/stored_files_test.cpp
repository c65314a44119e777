// What each release read and wrote keeps its meaning. The files in release-*/ must never change.
#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <optional>
#include <sstream>

#include "support/text_input.hpp"
#include "testing.hpp"

namespace smallx {
namespace {

using nlohmann::json;

std::string folder_of(const std::string& release) {
  return SMALLX_SOURCE_DIR "/tests/compatibility/release-" + release + "/";
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> pieces;
  std::istringstream stream(text);
  for (std::string piece; std::getline(stream, piece, separator);) pieces.push_back(piece);
  return pieces;
}

ProcessResult run_in(const std::string& folder, std::vector<std::string> arguments,
                     const std::string& input = "") {
  arguments.insert(arguments.begin(), SMALLX_BINARY);
  return run_process(arguments, input, folder);
}

/// How a verdict was reached may improve, and so may an estimate of numerical error.
bool may_change(const json& stored, const std::string& key) {
  if (key == "smallx_version") return true;
  if (!stored.contains("verdict")) return key.starts_with("error_");
  return key == "mode" || key == "note" || key == "digits" ||
         (key == "difference" && stored["mode"] == "ball");
}

/// The path to the first thing in `stored` that `today` lacks, or nothing.
std::optional<std::string> first_loss(const json& stored, const json& today) {
  constexpr double kDoubleTolerance = 1e-7;
  if (stored.is_object() && today.is_object()) {
    for (const auto& [key, value] : stored.items()) {
      if (may_change(stored, key)) continue;
      if (!today.contains(key)) return "/" + key;
      // A further constant in a term would change its value.
      if (key == "terms" && value != today[key]) return "/" + key;
      if (const auto loss = first_loss(value, today[key])) return "/" + key + *loss;
    }
    return std::nullopt;
  }
  bool is_kept = stored == today;
  if (stored.is_array() && today.is_array() && !stored.empty() && stored[0].is_string()) {
    // These are remarks, and there may be more of them.
    is_kept = std::all_of(stored.begin(), stored.end(), [&](const json& remark) {
      return std::find(today.begin(), today.end(), remark) != today.end();
    });
  } else if (stored.is_array() && today.is_array() && stored.size() == today.size()) {
    for (std::size_t i = 0; i < stored.size(); ++i) {
      if (const auto loss = first_loss(stored[i], today[i])) return "/" + std::to_string(i) + *loss;
    }
    return std::nullopt;
  } else if (stored.is_number_float() && today.is_number()) {
    is_kept = std::abs(today.get<double>() - stored.get<double>()) <=
              kDoubleTolerance * std::abs(stored.get<double>());
  }
  return is_kept ? std::nullopt : std::optional(": " + stored.dump() + " became " + today.dump());
}

bool is_comment_or_label(const std::string& line) {
  if (line.starts_with("\\label{") && line.find('}') == line.size() - 1) return true;
  const std::vector<std::string> marks{"# ", "% ", "* ", "(* ", "\\\\ "};
  return std::ranges::any_of(marks, [&](const std::string& mark) { return line.starts_with(mark); });
}

/// Whether `today` is `stored` with nothing added but lines that are comments or LaTeX labels.
bool adds_only_comments(const std::string& stored, const std::string& today) {
  std::vector<std::string> stored_lines = split(stored, '\n');
  std::erase_if(stored_lines, [](const std::string& line) {
    return is_comment_or_label(line) && line.find("Written by smallx ") != std::string::npos;
  });
  std::size_t found = 0;
  for (const std::string& line : split(today, '\n')) {
    if (found < stored_lines.size() && line == stored_lines[found]) {
      ++found;
    } else if (!is_comment_or_label(line)) {
      return false;
    }
  }
  return found == stored_lines.size();
}

TEST_CASE("the comparisons with stored files allow additions and notice losses") {
  CHECK(adds_only_comments("# a\nh_0 = 1\n", "# a\n# b\nh_0 = 1\n"));
  CHECK(adds_only_comments("a\n", "\\label{smallx:h}\na\n"));
  CHECK_FALSE(adds_only_comments("a\n", "\\label{smallx:h}+\\frac{1}{2}\na\n"));
  for (const char* today : {"h_0 = 1\n", "# a\nh_0 = 2\n", "# a\n", "# a\nh_0 = 1\nh_0 = 2\n"}) {
    CHECK_FALSE(adds_only_comments("# a\nh_0 = 1\n", today));
  }
  const json stored =
      json::parse(R"({"claims": [{"verdict": "holds", "mode": "ball"}], "x": 0.5, "remarks": ["a"],
                                      "terms": [{"zetas": {}}]})");
  const auto loses = [&](const char* path, const json& value) {
    json today = stored;
    today[json::json_pointer(path)] = value;
    return first_loss(stored, today).has_value();
  };
  CHECK_FALSE(loses("/claims/0/mode", "exact"));
  CHECK_FALSE(loses("/claims/0/symbols", json::array()));
  CHECK_FALSE(loses("/remarks/1", "b"));
  CHECK(loses("/claims/0/verdict", "undecided"));
  CHECK(loses("/claims/0", json::object()));
  CHECK(loses("/remarks/0", "b"));
  CHECK(loses("/terms/0/pi", 2));
  CHECK(loses("/x", 0.50001));
}

TEST_CASE("the commands of each release still give all that they gave") {
  const std::string folder = folder_of(GENERATE("1.0", "1.1"));
  for (const InputLine& line : content_lines(read_input(folder + "commands.txt"))) {
    const std::vector<std::string> words = split(line.text, ' ');
    const std::string stored = read_input(folder + words[0]);
    const ProcessResult today = run_in(folder, {words.begin() + 2, words.end()});
    CAPTURE(line.text, today.errors);
    const bool has_same_status = today.status == std::stoi(words[1]);
    CHECK(has_same_status);
    if (!has_same_status) continue;
    if (words[0].ends_with(".json")) {
      CHECK(first_loss(json::parse(stored), json::parse(today.output)).value_or("nothing") == "nothing");
    } else {
      CAPTURE(stored, today.output);
      CHECK(adds_only_comments(stored, today.output));
    }
  }
}

std::vector<std::string> verdicts(const std::string& text) {
  const json report = json::parse(run_in("", {"check", "--file", "-", "--format", "json"}, text).output);
  std::vector<std::string> found;
  for (const json& claim : report["claims"]) found.push_back(claim["verdict"]);
  return found;
}

TEST_CASE("the tables and guesses of release 1.1 still read as claims that hold") {
  const auto [name, count] = GENERATE(table<std::string, std::size_t>({{"expand.text", 4},
                                                                       {"expand.json", 4},
                                                                       {"expand.csv", 4},
                                                                       {"expand.mathematica", 4},
                                                                       {"expand.form", 4},
                                                                       {"expand.pari", 4},
                                                                       {"expand.python", 4},
                                                                       {"decimal.text", 4},
                                                                       {"decimal.json", 4},
                                                                       {"factorize.text", 12},
                                                                       {"factorize.json", 12},
                                                                       {"logs.text", 3},
                                                                       {"guess.text", 2}}));
  const std::string path = folder_of("1.1") + "tables/" + name;
  CAPTURE(path);
  CHECK(verdicts(read_input(path)) == std::vector<std::string>(count, "holds"));
}

TEST_CASE("every line of a text table of release 1.0 still holds, and is refuted if it is changed") {
  const std::string name = GENERATE("exact", "decimal", "in-a", "two-indices", "far");
  const std::string table = read_input(folder_of("1.0") + "tables/" + name + ".text");
  CAPTURE(name);
  std::vector<std::string> expected(content_lines(table).size(), "holds");
  CHECK(verdicts(table) == expected);
  expected.back() = "refuted";
  CHECK(verdicts(std::string(table).insert(table.rfind("= ") + 2, "1")) == expected);
}

}  // namespace
}  // namespace smallx
