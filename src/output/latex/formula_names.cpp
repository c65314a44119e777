#include "output/latex/formula_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "formula/syntax/builtins.hpp"
#include "formula/syntax/entries.hpp"
#include "output/latex/latex_names.hpp"
#include "output/tables/symbol_names.hpp"

namespace smallx::output {
namespace {

/// The symbol s12 is not the coefficient s_12, and a user's psi1 is not the polygamma function.
bool looks_built_in(const std::string& name) {
  const auto entry = formula::split_last_digits(name);
  const auto indexed = entry && !entry->table.ends_with('_') ? entry : formula::split_subscripts(name);
  if (indexed && (indexed->table == "psi" || indexed->table == "zeta")) return true;
  const formula::Builtin* builtin = entry ? formula::find_builtin(entry->table) : nullptr;
  return builtin != nullptr && builtin->head.op == formula::Op::family;
}

MathBox users_symbol(const std::string& name) {
  constexpr double kWidestSymbol = 70;
  // The entries of tables are named c_(-1) and c_2_1.
  const auto entry = formula::split_subscripts(name);
  if (entry && (name.ends_with(')') || entry->indices.size() > 1)) {
    const MathBox table = users_symbol(entry->table);
    const std::string indices = fmt::to_string(fmt::join(entry->indices, ","));
    return MathLayout::scripted({"{" + table.latex + "}", table.width},
                                {indices, 5.0 * static_cast<double>(indices.size())});
  }
  const std::string ascii = ascii_name(name);
  if (!is_identifier(ascii) || looks_built_in(ascii)) return MathLayout::verbatim(ascii);
  const LatexName symbol = latex_symbols({ascii == "alphas" ? "alpha_s" : ascii})[0];
  // MathJax cannot read the typewriter type of the tables.
  if (symbol.width > kWidestSymbol || symbol.latex.find(R"(\texttt)") != std::string::npos)
    return MathLayout::verbatim(ascii);
  return {symbol.latex, symbol.width};
}

}  // namespace

std::optional<BuiltinSymbol> builtin_symbol(const std::string& name) {
  // Constants and sequences are upright where a user's letter could look the same.
  static const std::map<std::string, BuiltinSymbol> kSymbols{{"pi", {{R"(\pi)", 7}}},
                                                             {"euler_gamma", {{R"(\gamma_E)", 13}}},
                                                             {"E", {{R"(\mathrm{e})", 5}}},
                                                             {"I", {{R"(\mathrm{i})", 4}}},
                                                             {"Catalan", {{R"(\mathrm{G})", 8}}},
                                                             {"infinity", {{R"(\infty)", 10}}},
                                                             {"ln2", {{R"(\log(2))", 27}}},
                                                             {"log", {{R"(\log)", 15}}},
                                                             {"log2", {{R"(\log_2)", 20}}},
                                                             {"log10", {{R"(\log_{10})", 24}}},
                                                             {"Gamma", {{R"(\Gamma)", 7}}},
                                                             {"log_gamma", {{R"(\mathrm{log}\Gamma)", 21}}},
                                                             {"polygamma", {{R"(\psi)", 7}, 1}},
                                                             {"trigamma", {{R"(\psi_1)", 12}}},
                                                             {"Beta", {{R"(\mathrm{B})", 8}}},
                                                             {"zeta", {{R"(\zeta)", 6}}},
                                                             {"hurwitz_zeta", {{R"(\zeta_\mathrm{H})", 12}}},
                                                             {"polylog", {{R"(\mathrm{Li})", 10}, 1}},
                                                             {"harmonic_sum", {{R"(\mathrm{S})", 6}, 1}},
                                                             {"bernoulli", {{R"(\mathrm{B})", 8}, 1}},
                                                             {"kronecker_delta", {{R"(\delta)", 6}, 2}},
                                                             {"O", {{R"(\mathcal{O})", 9}}},
                                                             {"chi", {{R"(\chi)", 7}}},
                                                             {"gamma_s", {{R"(\gamma_s)", 10}}},
                                                             {"Omega", {{R"(\Omega)", 8}}},
                                                             {"h_qg", {{"h_{qg}", 15}}},
                                                             {"gamma_qg_hat", {{R"(\hat\gamma_{qg})", 15}}},
                                                             {"G_gg", {{R"(\mathcal{G}_{gg})", 15}}},
                                                             {"G_qg", {{R"(\hat{\mathcal{G}}_{qg})", 15}}},
                                                             {"rho", {{R"(\rho)", 6}, 2}}};
  if (const auto found = kSymbols.find(name); found != kSymbols.end()) return found->second;
  if (const auto entry = formula::split_subscripts(name)) {  // Such as Li_2.
    const std::string stem = entry->table == "psi" ? R"(\psi)" : upright_name(entry->table).latex;
    return BuiltinSymbol{{fmt::format("{}_{}", stem, entry->indices[0]), 15}};
  }
  if (formula::find_builtin(name)->head.op != formula::Op::family || name.starts_with('G'))
    return std::nullopt;
  // A family that is re-expanded in a has a prime, as in eq. B.67.
  if (name.ends_with("_a")) return BuiltinSymbol{{name.substr(0, 1) + "'", 9, Cohesion::raised}, 1};
  return BuiltinSymbol{{name, 6}, 1};
}

MathBox upright_name(const std::string& name) {
  constexpr double kLetterWidth = 5.6;
  std::string letters;
  for (const char letter : name) letters += letter == '_' ? R"(\_)" : std::string(1, letter);
  return {R"(\mathrm{)" + letters + "}", kLetterWidth * static_cast<double>(name.size())};
}

std::map<std::string, MathBox> users_symbols(const std::set<std::string>& names) {
  std::map<std::string, MathBox> symbols;
  std::map<std::string, int> uses;
  for (const std::string& name : names) ++uses[(symbols[name] = users_symbol(name)).latex];
  for (auto& [name, symbol] : symbols) {
    if (uses[symbol.latex] > 1) symbol = MathLayout::verbatim(ascii_name(name));
    symbol.ends_like_a_function = name.size() > 1 && formula::find_builtin(name) != nullptr;
  }
  return symbols;
}

}  // namespace smallx::output
