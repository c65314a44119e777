"""The resummed splitting functions: one table, later calls, a grid, and 3.49 against PARI/GP."""

from measure import BUILD, HERE, SMALLX, heading, measure, quick_requested, report, require


def show(task: str, value: float, unit: str, remark: str = "") -> None:
    print(f"  {task:<58}{value:9.3f} {unit:<3}{remark}", flush=True)


def target(value: float, limit: float, unit: str) -> str:
    return f"  target {limit:g} {unit}: {'met' if value < limit else 'MISSED'}"


def library() -> None:
    lines = measure([str(BUILD / "benchmarks" / "benchmark_splitting")]).output.splitlines()
    ours = {name: float(value) for name, value in map(str.split, lines)}
    for name, where in (("table", "0.2, n_f = 4"), ("table_large_alphas", "0.5, n_f = 3")):
        show(f"alpha_s = {where}: set-up, band and 200 x", ours[name], "s", target(ours[name], 0.3, "s"))
    total = ours["total"] * 1e9
    show("a later P(x), whole matrix at NNLO+NLL", total, "ns", target(total, 200, "ns"))
    show("  its resummed part alone", ours["delta"] * 1e9, "ns")
    show("  NNLO alone", ours["fixed_order"] * 1e9, "ns")
    show("a later gamma(N), whole matrix at NNLO+NLL", ours["gamma"] * 1e6, "us")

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


def main() -> None:
    quick = quick_requested(__doc__)
    heading("Resummed splitting functions")
    library()
    grid(quick)


if __name__ == "__main__":
    main()
