"""The resummed splitting functions: one table, later calls, a grid, the export, and 3.49 against PARI/GP."""

import subprocess
import tempfile

from measure import BUILD, HERE, SMALLX, heading, measure, quick_requested, report, require, show, target


def interfaces(in_cpp: float) -> None:
    """One x to a call, through the shared library, which is the worst case for the interface."""
    headers = HERE.parent / "include"
    module = str(headers / "smallx/c_interface/smallx.f90")
    flags = ["-O2", f"-L{BUILD}", f"-Wl,-rpath,{BUILD}", "-lsmallx_c", "-lm", "-o", "calls"]
    compilers = {"C": ["gcc", f"-I{headers}", str(HERE / "splitting.c")],
                 "Fortran": ["gfortran", module, str(HERE / "splitting.f90")]}
    for language, compiler in compilers.items():
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([*compiler, *flags], cwd=folder, check=True)
            ratio = float(measure([f"{folder}/calls"]).output) / in_cpp
        show(f"a later P(x) from {language}, over that in C++", ratio, "", target(ratio, 1.2, "times"))


def library() -> None:
    lines = measure([str(BUILD / "benchmarks" / "benchmark_splitting")]).output.splitlines()
    ours = {name: float(value) for name, value in map(str.split, lines)}
    for setup in ("paper", "analytic", "hell3"):
        slowest = ours[f"table_{setup}"]
        show(f"{setup}: set-up, band and 200 x, worst of 3", slowest, "s", target(slowest, 0.1, "s"))
    show("the coefficient functions, with one heavy flavour", ours["coefficients"], "s")
    total = ours["total"] * 1e9
    show("a later P(x), whole matrix at NNLO+NLL", total, "ns", target(total, 200, "ns"))
    show("  its resummed part alone", ours["delta"] * 1e9, "ns")
    show("  NNLO alone", ours["fixed_order"] * 1e9, "ns")
    show("a later gamma(N), whole matrix at NNLO+NLL", ours["gamma"] * 1e6, "us")

    interfaces(ours["total"])

    peer = measure(["gp", "-q", "-f", str(HERE / "splitting.gp")])
    peer_sum, peer_seconds = map(float, peer.output.split())
    require(abs(peer_sum / ours["hankel_sum"] - 1) < 1e-10, "PARI/GP and smallx differ in the integral 3.49")
    show("3.49 at 1000 points, with h_qg along the contour: smallx", ours["hankel"] * 1e3, "ms")
    show("  PARI/GP at 19 digits", peer_seconds * 1e3, "ms", f"{peer_seconds / ours['hankel']:8.1f} x smallx")


def grid(quick: bool) -> None:
    couplings = [f"{percent}/100" for percent in range(5, 51, 15 if quick else 1)]
    command = [SMALLX, "splitting", "--alphas", *couplings, "--nf", "3", "4", "5", "6", "--format", "csv"]
    together, alone = measure(command), measure([*command, "--threads", "1"])
    require(together.output == alone.output, "the grid depends on the number of threads")
    report(f"a grid of {4 * len(couplings)} (alpha_s, n_f), all cores", together)
    report("  on one thread", alone, together)


def export(quick: bool) -> None:
    couplings = ["--alphas", "0.1", "0.2", "0.3", "0.4"] if quick else []
    command = [SMALLX, "splitting", "--format", "hellx", "--quiet", *couplings]
    for setup in ("paper", "analytic", "hell3"):
        with tempfile.TemporaryDirectory() as folder:
            run = measure([*command, "--setup", setup, "-o", folder])
        show(f"the HELL-x export, {setup}", run.seconds, "s", "" if quick else target(run.seconds, 300, "s"))


def main() -> None:
    quick = quick_requested(__doc__)
    heading("Resummed splitting functions")
    library()
    grid(quick)
    export(quick)


if __name__ == "__main__":
    main()
