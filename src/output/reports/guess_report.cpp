#include "output/reports/guess_report.hpp"

#include <nlohmann/json.hpp>

namespace smallx::output {

std::vector<std::string> guess_formats() { return {"text", "json"}; }

std::string guess_report(const guess::Result& result, const std::string& format,
                         const ReportLayout& /*layout*/) {
  if (format == "text") return result.text();
  nlohmann::ordered_json document{{"format_version", 1},
                                  {"definitions", result.definitions},
                                  {"guesses", nlohmann::ordered_json::array()},
                                  {"notes", result.notes}};
  for (const guess::Guess& guess : result.guesses) {
    document["guesses"].push_back({{"kind", guess.kind},
                                   {"claim", guess.claim()},
                                   {"left", guess.left},
                                   {"right", guess.right},
                                   {"range", guess.range},
                                   {"found_from", guess.found_from},
                                   {"confirmed_by", guess.confirmed_by},
                                   {"unit", guess.unit}});
  }
  return document.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

}  // namespace smallx::output
