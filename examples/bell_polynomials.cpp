// Bell polynomials, composition and reversion with symbolic arguments.
#include <smallx/bell/composition.hpp>

#include <iostream>

int main() {
  using namespace smallx::bell;
  const GiNaC::symbol a("a");
  const GiNaC::symbol b("b");
  const GiNaC::symbol c("c");

  std::cout << "B_3(a, b, c) = " << complete(3, {a, b, c}) << '\n';
  std::cout << "B_{4,2}(a, b, c) = " << incomplete(4, 2, {a, b, c}) << '\n';

  const PowerSeries f{0, 1, a, b, c};  // t + a t^2 + b t^3 + c t^4 + ...
  const PowerSeries inverse = revert(f);
  const PowerSeries identity = compose(f, inverse);
  for (std::size_t n = 1; n < f.size(); ++n) {
    std::cout << "t^" << n << ": " << inverse[n] << " in the inverse, " << identity[n] << " in f(inverse)\n";
  }
}
