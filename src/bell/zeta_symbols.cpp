#include "bell/zeta_symbols.hpp"

#include <algorithm>
#include <sstream>

#include "bell/sums.hpp"
#include "smallx/bell/conversion.hpp"
#include "support/job.hpp"

namespace smallx::bell {
namespace {

mpq_class to_rational(const GiNaC::ex& number) {
  std::ostringstream text;
  text << number;
  return mpq_class(text.str());
}

}  // namespace

GiNaC::ex ZetaSymbols::zeta(int m) {
  if (!symbols_.contains(m)) {
    const GiNaC::symbol symbol("zeta" + std::to_string(m));
    symbols_.emplace(m, symbol);
    constants_.emplace(symbol, m);
  }
  return symbols_.at(m);
}

GiNaC::ex ZetaSymbols::psi(int m) {
  return m == 0 ? -GiNaC::ex(GiNaC::Euler) : sign(m + 1) * factorial(m) * zeta(m + 1);
}

GiNaC::ex ZetaSymbols::to_expression(const ZetaPolynomial& value) {
  return to_ginac(value, [this](int m) { return zeta(m); });
}

Term ZetaSymbols::to_term(const GiNaC::ex& product) const {
  Term term{{}, 1};
  for (const GiNaC::ex& factor : operands<GiNaC::mul>(product)) {
    if (GiNaC::is_exactly_a<GiNaC::numeric>(factor)) {
      term.coefficient = to_rational(factor);
    } else if (GiNaC::is_exactly_a<GiNaC::power>(factor)) {
      const int power = GiNaC::ex_to<GiNaC::numeric>(factor.op(1)).to_int();
      term.monomial.push_back({constants_.at(factor.op(0)), power});
    } else {
      term.monomial.push_back({constants_.at(factor), 1});
    }
  }
  std::sort(term.monomial.begin(), term.monomial.end(),
            [](const Factor& left, const Factor& right) { return left.constant < right.constant; });
  return term;
}

ZetaPolynomial ZetaSymbols::to_polynomial(const GiNaC::ex& value) const {
  std::vector<Term> terms;
  for (const GiNaC::ex& product : operands<GiNaC::add>(value.expand())) {
    checkpoint();
    terms.push_back(to_term(product));
  }
  return ZetaPolynomial(std::move(terms));
}

}  // namespace smallx::bell
