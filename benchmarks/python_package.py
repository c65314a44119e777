"""The Python package on one thread: its import, xP against the C++ loop, and SymPy's series."""

import math
import sys
import timeit

import numpy

import smallx
from measure import BUILD, heading, measure, quick_requested, require, show, target

# Each prints its own seconds, without the imports, and then the last coefficient.
CONVERSION = """
import sys, time, smallx, sympy
smallx.set_threads(1)
order, start = int(sys.argv[1]), time.perf_counter()
table = smallx.coeffs("h", order).to_sympy()
print(time.perf_counter() - start, table[order].evalf(20))
"""

# Eq. 3.24 with Omega' = (phi - z phi')/phi, where phi = z chi. SymPy is given the series of phi.
SYMPY_SERIES = """
import sys, time
from sympy import Symbol, exp, expand, integrate, series, zeta
order, start, z = int(sys.argv[1]), time.perf_counter(), Symbol("z")
phi = 1 + 2 * sum(zeta(m) * z**m for m in range(3, order + 1, 2))
omega = integrate(series(1 - z * phi.diff(z) / phi, z, 0, order).removeO(), z)
h = expand(series(phi * (3 * exp(2 * omega) + exp(2 * omega / 3)) / 4, z, 0, order + 1).removeO())
print(time.perf_counter() - start, h.coeff(z, order).evalf(20))
"""


def importing() -> None:
    seconds = measure([sys.executable, "-c", "import smallx"], repeats=7).seconds
    show("starting Python and importing smallx", seconds, "s", target(seconds, 0.2, "s"))


def million_points() -> None:
    lines = measure([str(BUILD / "benchmarks" / "benchmark_splitting")]).output.splitlines()
    in_cpp = {name: float(value) for name, value in map(str.split, lines)}
    functions, x = smallx.SplittingFunctions(0.2, 4), numpy.geomspace(1e-9, 0.9, 1_000_000)
    require(functions.xP(x).gg[0] == in_cpp["million_first"], "xP differs between Python and C++")
    show("xP on a million points: the C++ loop", in_cpp["million"], "s")
    for threads in (1, None):
        smallx.set_threads(threads)
        seconds = min(timeit.repeat(lambda: functions.xP(x), number=1, repeat=7))
        ratio = seconds / in_cpp["million"]
        remark = f"{ratio:5.2f} x C++" + (target(ratio, 1.3, "times") if threads else "")
        show(f"  from Python, on {'one thread' if threads else 'all cores'}", seconds, "s", remark)
    show("xP at one x", min(timeit.repeat(lambda: functions.xP(0.01), number=1000)) * 1e3, "us")


def timed(program: str, order: int) -> tuple[float, float]:
    seconds, last = map(float, measure([sys.executable, "-c", program, str(order)]).output.split())
    return seconds, last


def against_sympy(patience: float) -> None:
    """SymPy's order rises until one takes longer than `patience`."""
    show("h to order 30, computed and converted to SymPy", timed(CONVERSION, 30)[0], "s")
    for order in range(3, 31):
        seconds, last = timed(SYMPY_SERIES, order)
        if seconds > patience:
            break
    ours, our_last = timed(CONVERSION, order)
    require(math.isclose(last, our_last, rel_tol=1e-12), "SymPy's series has another coefficient")
    show(f"h to order {order}, likewise", ours, "s")
    show("  SymPy's series", seconds, "s", f"{seconds / ours:8.1f} x smallx")


def main() -> None:
    quick = quick_requested(__doc__)
    heading("The Python package")
    importing()
    million_points()
    against_sympy(1 if quick else 20)


if __name__ == "__main__":
    main()
