"""The checks from first principles, and decimal tables at high order."""

import json

from measure import SMALLX, heading, measure, quick_requested, report, require


def check_every_pole(mode: str, order: int) -> None:
    run = measure([SMALLX, "verify", "3.24", "--mode", mode, "--order", str(order), "--format", "json"])
    claim = json.loads(run.output)["claims"][0]
    require(claim["verdict"] == "holds" and claim["conditions"] == (order + 1) * (order + 2),
            f"3.24 in {mode} mode did not hold with every pole")
    report(f"3.24, {mode}, order {order}: {claim['conditions']} conditions", run)


def main() -> None:
    quick = quick_requested(__doc__)
    heading("Verification")
    report("the whole catalogue", measure([SMALLX, "verify"]))
    for order in [100] if quick else [1000, 2000]:
        check_every_pole("modular", order)
    for order in [20] if quick else [40, 50, 60]:
        check_every_pole("exact", order)

    heading("Decimal tables")
    order = 100 if quick else 1000
    for family in "ghtuqprs":
        run = measure([SMALLX, "coeffs", family, "--order", str(order), "--digits", "50"])
        require(f"\n{family}_{order} = " in run.output, f"the table of {family} is incomplete")
        report(f"{family} to order {order} at 50 digits", run)


if __name__ == "__main__":
    main()
