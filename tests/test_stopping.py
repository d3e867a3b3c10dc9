"""A command that is stopped, or has no room for temporary files, tidies up and blames no input."""

import os
import resource
import signal
import subprocess
import time

import pytest
from program import PROGRAM
from scenarios import write


@pytest.fixture
def start(tmp_path):
    """Starts a command with a temporary folder of its own, which it must leave empty."""
    scratch = tmp_path / "scratch"
    scratch.mkdir()

    def started(*arguments, **options):
        options |= {"env": os.environ | {"TMPDIR": str(scratch)}, "cwd": tmp_path, "text": True}
        return subprocess.Popen([PROGRAM, *arguments], stderr=subprocess.PIPE, **options)

    yield started
    assert list(scratch.iterdir()) == []


def wait_for(process, folder, pattern):
    while process.poll() is None and not list(folder.glob(pattern)):
        time.sleep(0.005)


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGHUP])
@pytest.mark.parametrize("verb", ["run", "sweep", "check"])
def test_a_signal_leaves_no_temporary_files_though_an_fmu_hangs(
    start, flawed, tmp_path, verb, stop
):
    flawed("hang")
    scenario = write(tmp_path, {"a": {"fmu": "flawed.fmu"}})
    with start(verb, "flawed.fmu" if verb == "check" else scenario) as process:
        wait_for(process, tmp_path, "results/*" if verb == "run" else "scratch/*/*")
        process.send_signal(stop)
        process.communicate(timeout=60)
    assert process.returncode in (1, -stop)


def test_a_run_under_nohup_outlives_its_terminal(start, tmp_path):
    def ignore_hang_up():
        signal.signal(signal.SIGHUP, signal.SIG_IGN)

    scenario = write(tmp_path, {"car": {"model": "vehicle"}}, stop=0.5)
    with start("run", scenario, "--realtime", preexec_fn=ignore_hang_up) as process:
        wait_for(process, tmp_path, "results/*")
        process.send_signal(signal.SIGHUP)
        process.communicate()
    assert process.returncode == 0


@pytest.mark.parametrize(
    "command",
    [
        "run scenario.json",
        "sweep scenario.json",
        "export scenario.json --out a.ssp",
        "coverage generic_sensor",
        "build vehicle --out .",
        "check flawed.fmu",
    ],
)
def test_a_full_temporary_folder_is_named(start, flawed, tmp_path, command):
    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))

    flawed("none")
    write(tmp_path, {"car": {"model": "vehicle"}})
    with start(*command.split(), preexec_fn=limit_file_size) as process:
        message = process.communicate()[1]
    assert process.returncode == 1 and "scenario.json" not in message
    assert f"the temporary folder {tmp_path}/scratch" in message and "TMPDIR" in message
