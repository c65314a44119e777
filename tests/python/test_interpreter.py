"""Threads, interrupts, forks and the interpreter's end."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

import smallx

# Each of these takes many minutes.
LONG_CALLS = [
    'smallx.coeffs("s", 50, method="bell")',
    'smallx.coeffs("h", 64, method="poles")',
    'smallx.coeffs("t", 3000, digits=10000)',
    'smallx.verify("3.24", order=64, mode="exact")',
    'smallx.check("h(n) == h(n)", order=64, mode="exact")',
    'smallx.evaluate("h_qg", [0.3 + 1j * k for k in range(1, 9999)], digits=300)',
    'smallx.expand("Gamma(1/3 + z)^(1 + z)*exp(L*z)", 3000, digits=500)',
]


@pytest.mark.parametrize("call", LONG_CALLS)
def test_ctrl_c_stops_a_call_and_its_work(script, call):
    # The timer needs the interpreter's lock, so it also shows that the call has released it.
    output = script(f"""
import os, signal, threading, time, smallx
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    {call}
except KeyboardInterrupt:
    print("stopped")
while True:
    before = time.process_time()
    time.sleep(0.3)
    if time.process_time() - before < 0.01:
        break
print(smallx.coeffs("h", 3, method="bell")[3], smallx.verify("3.24", order=6)[0].verdict)
""")
    assert output == "stopped\n82/81 + 2*zeta(3) holds\n"


def test_the_interpreter_may_end_during_a_call(script):
    threads = "".join(
        f"threading.Thread(target=lambda: {call}, daemon=True).start()\n" for call in LONG_CALLS
    )
    assert script(f"import threading, time, smallx\n{threads}time.sleep(0.5)\nprint('end')") == "end\n"


def test_calls_from_many_threads_give_what_they_give_alone():
    calls = [
        lambda: smallx.coeffs("t", 12, method="bell"),
        lambda: smallx.coeffs("s", 9, method="bell"),
        lambda: smallx.verify("3.30", "3.34", order=8),
        smallx.prove,
        lambda: smallx.expand("Gamma(1+z)^3/Gamma(1+3*z)*exp(L*z)", 12),
        lambda: smallx.check("Gamma(1/3)*Gamma(2/3) == 2*pi/sqrt(3)", "h(n) == t(n)", order=10),
        lambda: smallx.evaluate("h_qg", [0.3, 0.2 + 1j]),
        lambda: smallx.guess([1, 1, 2, 5, 14, 42, 132, 429, 1430]),
        lambda: smallx.SplittingFunctions(0.2, 4).table([1e-5]),
    ]
    expected = {call: str(call()) for call in calls}
    work = random.Random(1).sample(calls * 4, 4 * len(calls))
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda call: str(call()), work)) == [expected[call] for call in work]


def test_a_forked_process_can_compute(script):
    output = script("""
import multiprocessing, warnings, smallx
warnings.simplefilter("ignore", DeprecationWarning)
def last(family):
    return smallx.coeffs(family, 30)[30]
expected = [last(family) for family in "ht"]
with multiprocessing.get_context("fork").Pool(2) as pool:
    print(pool.map(last, "ht") == expected)
""")
    assert output == "True\n"


def test_calls_leave_no_threads_or_descriptors(script):
    output = script("""
import os, smallx
smallx.set_threads(1)
def counts():
    return len(os.listdir("/proc/self/fd")), len(os.listdir("/proc/self/task"))
before = counts()
for _ in range(200):
    smallx.coeffs("t", 20)
print(counts()[0] - before[0], counts()[1] - before[1] <= 1)
""")
    assert output == "0 True\n"


def test_importing_loads_no_large_package(script):
    output = script("""
import sys, smallx
float(smallx.coeffs("h", 3)[3])
print({"numpy", "sympy", "mpmath"} & set(sys.modules))
""")
    assert output == "set()\n"
