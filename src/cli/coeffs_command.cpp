#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <cmath>

#include "algebra/families.hpp"
#include "cli/commands.hpp"
#include "cli/output_file.hpp"
#include "cli/progress_bar.hpp"
#include "smallx/bell/coefficients.hpp"
#include "smallx/export/table.hpp"
#include "smallx/poles/coefficients.hpp"
#include "smallx/series/coefficients.hpp"
#include "smallx/support/error.hpp"
#include "support/names.hpp"

namespace smallx::cli {
namespace {

constexpr int kMostTableDigits = 100000;

TableRequest table_request(const Arguments& arguments) {
  TableRequest request;
  request.family = parse_family(arguments.required("FAMILY"));
  arguments.required("--order");
  request.order = *arguments.integer("--order", 0, INT_MAX);
  request.from = arguments.integer("--from", 0, INT_MAX).value_or(0);
  request.epsilon_order = arguments.integer("--epsilon-order", 0, INT_MAX).value_or(0);
  request.in_powers_of_a = arguments.has("--variable") && arguments.choice("--variable", {"a"}) == "a";
  validate(request);
  return request;
}

output::TableStyle table_style(const Arguments& arguments) {
  return {output::parse_table_format(arguments.format(output::table_format_names())),
          arguments.choice("--even-zetas", {"keep", "pi"}) == "pi",
          arguments.integer("--digits", 1, kMostTableDigits)};
}

/// The methods that a family has, with the fastest first.
std::vector<std::string> methods_of(Family family) {
  if (family == Family::Gqg) return {"poles"};
  if (family == Family::rho) return {"poles", "bell"};
  return {"recurrence", "bell", "poles"};
}

std::string table_method(const Arguments& arguments, Family family) {
  const std::vector<std::string> methods = methods_of(family);
  if (!arguments.has("--method")) return methods.front();
  std::string method = arguments.choice("--method", methods_of(Family::h));
  if (std::find(methods.begin(), methods.end(), method) == methods.end()) {
    throw InputError(fmt::format("--method {} does not give {}; use {}", method, to_string(family),
                                 list_alternatives(methods)));
  }
  return method;
}

/// A guess at the share of the work that is done once the coefficients of this order are out.
double share_done(const TableRequest& request, int order, bool by_decimal_series) {
  const double share = (order + 1.0) / (request.order + 1.0);
  if (by_decimal_series || request.family == Family::rho) return share;
  // The number of terms grows like that of partitions.
  constexpr double kGrowth = 2;
  return std::exp(kGrowth * std::sqrt(request.order + 1.0) * (std::sqrt(share) - 1));
}

Status run_coeffs(const Arguments& arguments) {
  const TableRequest request = table_request(arguments);
  const output::TableStyle style = table_style(arguments);
  const std::string method = table_method(arguments, request.family);
  const bool by_decimal_series = style.digits && method == "recurrence";
  const std::string path = arguments.output_path();
  const bool to_terminal = is_standard_output(path) && isatty(STDOUT_FILENO) != 0;

  OutputFile file(path);
  output::TableWriter writer(file.stream(), request, style);
  const auto label = [&](int order) {
    return fmt::format("{}: order {} of {}", to_string(request.family), order, request.order);
  };
  ProgressBar bar(!arguments.has("--quiet"), label(request.from));
  const auto announce = [&](const CoefficientIndex& index) {
    if (to_terminal) bar.stop();  // From here on, the table itself shows the progress.
    bar.update(share_done(request, index.order, by_decimal_series), label(index.order));
  };

  if (by_decimal_series) {
    series::decimal_coefficients(request, *style.digits,
                                 [&](const CoefficientIndex& index, const std::string& value) {
                                   announce(index);
                                   writer.write_decimal(index, value);
                                 });
  } else {
    const auto compute = method == "bell"    ? bell::coefficients
                         : method == "poles" ? poles::coefficients
                                             : series::coefficients;
    compute(request, [&](const CoefficientIndex& index, const ZetaPolynomial& value) {
      announce(index);
      writer.write(index, value);
    });
  }
  writer.finish();
  file.commit();
  return Status::done;
}

}  // namespace

Command coeffs_command() {
  return {"coeffs",
          "Print a table of exact or decimal series coefficients",
          R"(Families:
  g    gamma_s(a) = sum g_k a^(k+1)                   eq. A.2
  h    h_qg(z) = sum h_n z^n                          eq. 2.14
  t    gamma_qg_hat = sum t_k a^(k+1)                 eq. 3.33
  u    gamma_qg_hat = sum u_n gamma_s^(n+1)           eq. 3.36
  q    Omega(z) = sum q_k z^(k+1)                     eq. B.5
  p    z = sum p_k Omega^(k+1)                        eq. B.8
  r    G_gg(eps -> 0) = sum r_n gamma_s^n             eq. 5.11
  s    G_qg_hat(eps -> 0) = sum s_n gamma_s^n         eq. 5.12
  rho  rho_k(eps) = sum rho_k_i eps^i                 eq. B.20
  Gqg  G_qg_hat(a, eps) = sum Gqg_n_i a^n eps^i       eq. 3.11

Examples:
  smallx coeffs h --order 9
  smallx coeffs s --order 25 -o s.tex
  smallx coeffs t --order 500 --digits 30 -o t.csv
  smallx coeffs Gqg --order 6 --epsilon-order 2)",
          {{"FAMILY", "", "The series, from the list below"},
           {"--order", "N", "The last index (required)"},
           {"--from", "M", "The first index (default: 0)"},
           {"--method", "NAME", "recurrence, bell or poles (default: the fastest that the family has)"},
           {"--digits", "D", "Decimal numbers, correctly rounded to D significant digits"},
           {"--variable", "a", "Re-expand a series in gamma_s in powers of a (eq. B.67)"},
           {"--epsilon-order", "I", "The last power of epsilon, for rho and Gqg (default: 0)"},
           {"--even-zetas", "keep|pi", "Keep even zeta values (default), or write them as powers of pi"}},
          output::table_format_names(),
          run_coeffs};
}

}  // namespace smallx::cli
