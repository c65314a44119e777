import os
import subprocess
import sys
from pathlib import Path

import pytest

os.environ["NUMBA_DISABLE_JIT"] = "1"  # Compiling eko takes minutes.


@pytest.fixture
def project():
    return Path(__file__).resolve().parents[2]


@pytest.fixture
def command():
    """The output of the command that the package carries."""

    def run(*arguments):
        done = subprocess.run([sys.executable, "-m", "smallx", *arguments], capture_output=True, text=True)
        assert done.returncode in (0, 1), done.stderr
        return done.stdout

    return run


@pytest.fixture
def script():
    """The output of a new interpreter, which must end well and silently."""

    def run(source):
        done = subprocess.run([sys.executable, "-c", source], capture_output=True, text=True, timeout=300)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return run
