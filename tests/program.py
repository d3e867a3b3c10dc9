"""Runs the sensorfmu program."""

import csv
import io
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
PROGRAM = Path(os.environ.get("SENSORFMU", ROOT / "target/debug/sensorfmu")).resolve()


def run(*arguments, status=0, cwd=None, env=None):
    command = [PROGRAM, *map(str, arguments)]
    result = subprocess.run(
        command, capture_output=True, encoding="utf-8", cwd=cwd, env=env, timeout=300
    )
    assert result.returncode == status, result.stdout[-3000:] + result.stderr
    return result


def refusal(*arguments, cwd=None):
    """The message with which bad input is refused."""
    result = run(*arguments, status=2, cwd=cwd)
    assert result.stdout == ""
    return result.stderr


def flags(settings):
    return [part for name, value in settings.items() for part in ("--set", f"{name}={value}")]


def table(text):
    return list(csv.DictReader(io.StringIO(text)))


def sense(*arguments):
    return table(run("sense", *arguments).stdout)


def listed(heading):
    """The names that `info` gives under a heading."""
    section = run("info").stdout.split(heading)[1].split("\n\n")[0]
    return [line.split()[0] for line in section.splitlines()[1:]]


MODELS = listed("Models")
PRESETS = listed("Presets")


def assert_current(path, generated):
    """Holds a committed file to the program that generates it."""
    if os.environ.get("REGENERATE"):
        path.write_text(generated, encoding="utf-8")
    is_current = path.read_text(encoding="utf-8") == generated
    assert is_current, "rewrite it with: REGENERATE=1 tests/run -k generated"


def need(found, what):
    """Skips the test where something is missing, except in CI, which must have it."""
    if not found and os.environ.get("CI") == "true":
        pytest.fail(f"CI lacks {what}")
    if not found:
        pytest.skip(f"needs {what}")
    return found


def shared(name):
    """A file of public data, which is kept beside the repository."""
    path = ROOT.parent / "shared/data" / name
    need(path.exists(), f"../shared/data/{name}")
    return path
