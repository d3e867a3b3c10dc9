"""The `sensorfmu` command."""

import signal
import sys
from pathlib import Path

from . import _native

# The first entry of the path is the working folder, whose modules must not replace Python's own.
_START = """import sys
sys.path[:] = [*filter(None, sys.path), {folder!r}]
from sensorfmu.__main__ import main
main()"""


def command() -> list[str]:
    """The command line that starts this same program, whatever is on the PATH."""
    return [sys.executable, "-c", _START.format(folder=str(Path(__file__).parents[1]))]


def main() -> None:
    # The program handles Ctrl-C itself, and keeps what it has done.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    interpreter, *launch = command()
    sys.exit(_native.main(interpreter, launch, ["sensorfmu", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
