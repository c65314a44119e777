// The users' definitions that a formula rests on. Without them a printed verdict or value would be undefined,
// or would read as one on the paper's quantity of the same name.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "formula/syntax/claims.hpp"
#include "output/latex/formula_boxes.hpp"

namespace smallx::output {

/// Gives each definition once, as LaTeX for math mode. The formulas must outlive it.
class UsedDefinitions {
 public:
  explicit UsedDefinitions(const MathRoom& room) : layout_(room) {}

  std::vector<std::string> new_in(const formula::Node& formula);
  /// For an entry of a table from `expand`, that includes the series of the table.
  std::vector<std::string> new_in(const formula::WrittenClaim& claim);

 private:
  bool is_new(const std::string& name, const formula::Definition& definition);
  void visit(const formula::Node& node);
  void visit_call(const formula::Node& call);
  void visit_cases(const formula::Definition& definition);
  /// False if `coefficient` is not from the heading of a table.
  bool visit_series(const std::string& table, const formula::Node& coefficient);

  MathLayout layout_;
  std::map<std::string, const formula::Definition*> shown_;
  std::vector<std::string> found_;
};

}  // namespace smallx::output
