"""Certified h_qg, against the uncertified quadrature of PARI/GP and of mpmath."""

import json
import tempfile
from decimal import Decimal
from pathlib import Path

from measure import SMALLX, Measurement, heading, measure, quick_requested, report, require

# Debian's python3-mpmath belongs to the system's interpreter.
SYSTEM_PYTHON = "/usr/bin/python3"

# Both peers integrate B.4, as smallx does, with one digamma function for each node and one table of nodes.
PARI_PROGRAM = """
default(realprecision, {digits});
f(y) = y * (Pi * cotan(Pi * y) - 2 * Euler - 2 * psi(1 - y));
nodes = intnuminit(0, 1);
w(z) = z - z * log(f(z)) + intnum(y = 0, z, log(f(y)), nodes);
foreach([{points}], z, v = w(z); print(f(z) * (3 * exp(2 * v) + exp(2 * v / 3)) / 4));
quit
"""

MPMATH_PROGRAM = """
from mpmath import mp, mpf, cot, digamma, euler, exp, log, pi, quad
mp.dps = {digits}
f = lambda y: y * (pi * cot(pi * y) - 2 * euler - 2 * digamma(1 - y))
for z in map(mpf, "{points}".split(",")):
    w = z - z * log(f(z)) + z * quad(lambda t: log(f(t * z)), [0, 1], method="{rule}")
    print(f(z) * (3 * exp(2 * w) + exp(2 * w / 3)) / 4)
"""


def run_smallx(points: list[str], digits: int, method: str = "auto", repeats: int = 1) -> Measurement:
    return measure([SMALLX, "eval", "h_qg", *points, "--digits", str(digits), "--method", method,
                    "--threads", "1", "--format", "json"], repeats=repeats)


def values_of(run: Measurement) -> list[Decimal]:
    results = json.loads(run.output)["results"]
    require(all(result["certified"] for result in results), "smallx gave an estimate")
    return [Decimal(result["real"]) for result in results]


def many_digits(digits: int) -> None:
    heading(f"h_qg(0.3) to {digits} certified digits on one thread")
    quadrature = run_smallx(["0.3"], digits)
    series = run_smallx(["0.3"], digits, "series")
    require(values_of(quadrature) == values_of(series), "the quadrature and the series differ")
    report("smallx", quadrature)
    report("smallx --method series", series)


def against_peers(points: list[str], digits: int, repeats: int) -> None:
    where = points[0] if len(points) == 1 else f"{len(points)} points from {points[0]} to {points[-1]}"
    heading(f"h_qg at {where}, {digits} digits on one thread, with the start of each program")
    ours = run_smallx(points, digits, repeats=repeats)
    report("smallx, certified", ours)
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "h_qg.gp"
        program.write_text(PARI_PROGRAM.format(digits=digits, points=",".join(points)))
        peers = {"PARI/GP intnum": ["gp", "-q", "-f", str(program)]}
        for rule in ("tanh-sinh", "gauss-legendre"):
            source = MPMATH_PROGRAM.format(digits=digits, points=",".join(points), rule=rule)
            peers[f"mpmath quad ({rule})"] = [SYSTEM_PYTHON, "-c", source]
        for name, command in peers.items():
            peer = measure(command, repeats=repeats)
            pairs = zip(peer.output.split(), values_of(ours), strict=True)
            error = max(abs(Decimal(theirs) - value) for theirs, value in pairs)
            require(error < Decimal(10) ** (3 - digits), f"{name} differs by {error:.1e}")
            report(f"{name}, not certified", peer, ours)


def main() -> None:
    quick = quick_requested(__doc__)
    digits = 30 if quick else 100
    against_peers(["0.3"], digits, repeats=1 if quick else 7)
    against_peers([f"0.{hundredths}" for hundredths in range(21, 41)], digits, repeats=1)
    many_digits(10 * digits)


if __name__ == "__main__":
    main()
