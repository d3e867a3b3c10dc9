"""The Python package as it is installed from its wheel, which tests/run and .ci/run do."""

import subprocess
import sys
from pathlib import Path

import sensorfmu

FOLDER = Path(sensorfmu.__file__).parents[1]
COMMAND = FOLDER / "bin/sensorfmu"


def command(*arguments, status=0, cwd=None):
    """Runs the package's `sensorfmu` command."""
    return script(COMMAND, *arguments, status=status, cwd=cwd)


def script(*arguments, status=0, cwd=None):
    line = [sys.executable, *map(str, arguments)]
    result = subprocess.run(line, capture_output=True, encoding="utf-8", cwd=cwd, timeout=300)
    assert result.returncode == status, result.stdout[-3000:] + result.stderr
    return result
