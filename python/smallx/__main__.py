"""The command smallx, which the package carries."""

import os
import signal
import sys


def main() -> None:
    """Become the command, with the signals that Python ignores set as a shell would leave them."""
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    from . import _core

    os.execv(os.path.join(os.path.dirname(_core.__file__), "bin", "smallx"), ["smallx", *sys.argv[1:]])


if __name__ == "__main__":
    main()
