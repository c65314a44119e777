#include "formula/integrals/quadrature.hpp"

#include "formula/bounds/envelopes.hpp"
#include "support/job.hpp"

namespace smallx::formula {

// Arb asks for proof of analyticity only if `order` is 1. The integrand gives it always.
int Quadrature::evaluate(acb_ptr result, const acb_t box, void* self, long /*order*/,
                         long precision) noexcept {
  try {
    ComplexBall x(0, precision);
    acb_set(x.get(), box);
    acb_set(result, static_cast<Quadrature*>(self)->value_on(x).get());
  } catch (const Stopped&) {  // between() throws it again.
    static_cast<Quadrature*>(self)->is_blocked_ = true;
    acb_zero(result);
  } catch (...) {  // No exception may pass through Arb.
    acb_indeterminate(result);
  }
  return 0;
}

ComplexBall Quadrature::value_on(const ComplexBall& box) {
  // Zeros make Arb finish at once, and its result is then thrown away.
  if (is_blocked_) return {};
  checkpoint();
  ++evaluations_;
  ComplexBall value = integrand_(box);
  Ball radius(0, kBoundBits);
  acb_get_rad_ubound_arf(arb_midref(radius.get()), box.get(), kBoundBits);
  is_blocked_ = !value.is_finite() && arb_lt(radius.get(), finest_radius_.get()) != 0;
  return value;
}

ComplexBall Quadrature::between(const ComplexBall& from, const ComplexBall& to) {
  constexpr long kMostCost = 1000000;
  constexpr long kBitsPerCost = 256;
  constexpr long kStepsPerCost = 20;
  constexpr long kMostHalvings = 80;
  const long size = bits_ / kBitsPerCost;
  const long cost = integrand_.cost() * (1 + size + size * size / 4);
  const long evaluations_before = evaluations_;
  finest_radius_ = size_bound(to - from);
  arb_mul_2exp_si(finest_radius_.get(), finest_radius_.get(), -kMostHalvings);
  acb_calc_integrate_opt_t options;
  acb_calc_integrate_opt_init(options);
  options->eval_limit = std::max(kMostCost / cost - evaluations_, 1L);
  Ball tolerance(0, bits_);
  mag_set_ui_2exp_si(arb_radref(tolerance.get()), 1, -bits_);
  ComplexBall integral(0, from.precision());
  const int status = acb_calc_integrate(integral.get(), evaluate, this, from.get(), to.get(), bits_,
                                        arb_radref(tolerance.get()), options, from.precision());
  checkpoint();
  ledger_.spend(static_cast<double>((evaluations_ - evaluations_before) * cost * kStepsPerCost));
  if (is_blocked_)
    throw UndecidedError("the path of this integral meets a singularity or a cut, or comes too near one");
  if (status != ARB_CALC_SUCCESS || !integral.is_finite())
    throw UndecidedError("this integral needs too much work for the digits that the claim needs");
  return integral;
}

}  // namespace smallx::formula
