"""The wheel, the source distribution, and the command that they bring."""

import os
import re
import signal
import subprocess
import sys
import tarfile
import time

import pytest
from program import ROOT, run
from scenarios import write

from package import COMMAND, FOLDER, command, script


def test_the_wheel_is_for_every_python_from_3_10_and_has_its_types():
    [wheel] = FOLDER.glob("sensorfmu-*.dist-info/WHEEL")
    assert "Tag: cp310-abi3-" in wheel.read_text()
    assert (FOLDER / "sensorfmu/py.typed").exists() and (FOLDER / "sensorfmu/_native.pyi").exists()


def test_the_source_distribution_has_all_that_the_build_reads(tmp_path):
    script("-m", "maturin", "sdist", "--out", tmp_path, cwd=ROOT)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as archive:
        packed = {name.partition("/")[2] for name in archive.getnames()}
    needed = ["src", "build", "python", "Cargo.*", "LICENSE-*", "README.md", "pyproject.toml"]
    tracked = subprocess.check_output(["git", "ls-files", *needed], cwd=ROOT, text=True)
    assert set(tracked.split()) - packed == set()


def test_the_command_is_the_program_and_imports_no_numpy():
    assert command("--help").stdout == run("--help").stdout
    assert "error: " in command("sense", "nowhere.csv", "--ego", 1, status=2).stderr
    assert "numpy" not in script("-X", "importtime", COMMAND, "--version").stderr


def test_check_starts_its_children_whatever_the_folder_holds(tmp_path, flawed):
    (tmp_path / "pathlib.py").write_text("raise SystemExit('not the real one')")
    command("check", flawed("none"), cwd=tmp_path)
    assert "crashed" in command("check", flawed("crash"), status=1).stdout


def test_ctrl_c_ends_the_command_in_good_order(tmp_path):
    line = [
        sys.executable,
        COMMAND,
        "run",
        write(tmp_path, {"car": {"model": "vehicle"}}, stop=1e6),
    ]
    with subprocess.Popen([*line, "--out", tmp_path], stderr=subprocess.PIPE, text=True) as process:
        while process.poll() is None and not (tmp_path / "signals.csv.partial").exists():
            time.sleep(0.02)
        process.send_signal(signal.SIGINT)
        message = process.communicate(timeout=60)[1]
    assert process.returncode == 1 and "interrupted at" in message and "Traceback" not in message


@pytest.mark.parametrize(
    "block", re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / "docs/python.md").read_text("utf-8"))
)
def test_the_manuals_code_runs(block, tmp_path):
    os.symlink(ROOT / "examples", tmp_path / "examples")
    if block.startswith("class "):
        assert re.sub(r"\s+", " ", block) in re.sub(
            r"\s+", " ", (ROOT / "examples/python/brake.py").read_text()
        )
    script("-c", block, cwd=tmp_path)
