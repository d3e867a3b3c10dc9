"""`sweep`. The foreign FMU integrates: y grows by (gain * u + 1) * step."""

import itertools
import os
import pty
import resource
import shutil
import signal
import subprocess
import time

import pytest
from program import PROGRAM, refusal, run, table
from pytest import approx
from scenarios import simulate, write

FOREIGN = {"fmu": "flawed.fmu"}
TARGET = {"status[1]": 1, "x[1]": 40}
RADAR = {"model": "generic_sensor", "maxObjects": 1}
RADAR |= {"set": {"objects": TARGET, "noise.range.stdDev": 1, "seed": 5}}
NOISY = ["--vary", "a.mount.x=0:2:4", "--seeds", 3]


def sweep(scenario, *flags, out="sweep.csv", status=0):
    """The table's rows, and the messages."""
    path = scenario.parent / out
    result = run("sweep", scenario, *flags, "--out", path, status=status)
    assert result.stdout == f"{path}\n"
    return table(path.read_text()), result.stderr


def column(rows, name):
    return [row[name] for row in rows]


@pytest.fixture
def radars(tmp_path):
    """Two like noisy sensors."""
    record = ["a.closest.range", "b.closest.range"]
    return write(tmp_path, {"a": RADAR, "b": RADAR}, record=record)


def test_every_combination_has_a_row_of_metrics_and_expectations(flawed, tmp_path):
    flawed("chatter")
    expect = [{"signal": "a.y", "min": 0}, {"signal": "a.y", "max": 5.5}]
    scenario = write(tmp_path, {"a": FOREIGN}, inputs={"a.u": [[0, 9], [1, 7]]}, expect=expect)
    rows, told = sweep(scenario, "--vary", "a.gain=1,3", "--vary", "a.u=0.5:0.75:2", status=1)
    assert "5 of 6 runs passed; 1 broken" in told
    assert column(rows, "run") == list("123456") and "seed" not in rows[0]
    for row, (gain, u) in zip(rows, itertools.product([1, 3], [0.5, 1.25, 2]), strict=True):
        last = gain * u + 1
        names = ["a.gain", "a.u", "end_time", "a.y.min", "a.y.max", "a.y.mean", "a.y.last"]
        assert [float(row[name]) for name in names] == approx([gain, u, 1, 0, last, last / 2, last])
        names = ["status", "expectations", "expectations_met", "a.y.met", "a.y.met2"]
        assert [row[name] for name in names] == (
            ["passed", *"2211"] if last <= 5.5 else ["broken", *"2110"]
        )
    assert rows[-1]["message"].endswith("at 0.8 s; expected at most 5.5")
    assert sorted(path.name for path in tmp_path.glob("*.csv*")) == ["sweep.csv"]


def test_seeds_differ_by_run_and_by_sensor_and_run_repeats_a_row(radars, tmp_path):
    rows, _ = sweep(radars, *NOISY)
    assert column(rows, "seed") == list("123") * 3
    assert len({row[f"{name}.closest.range.last"] for row in rows[:3] for name in "ab"}) == 6
    alone = simulate(radars, tmp_path / "out", {"a.mount.x": 4}, "--seed", 2)
    for name in ["a.closest.range", "b.closest.range"]:
        assert [float(rows[7][f"{name}.{m}"]) for m in ["min", "last"]] == [
            min(alone[name]),
            alone[name][-1],
        ]

    rows, _ = sweep(radars, "--seeds", 3, "--set", "b.seed=9")
    assert [len(set(column(rows, f"{name}.closest.range.last"))) for name in "ab"] == [3, 1]


def test_the_table_is_the_same_however_the_work_was_split(radars, tmp_path):
    whole, _ = sweep(radars, *NOISY, "--jobs", 1)
    sweep(radars, *NOISY, "--jobs", 3, out="three.csv")
    shards = []
    for number in [2, 1]:
        elsewhere = tmp_path / f"computer {number}"
        elsewhere.mkdir()
        shutil.copy(radars, elsewhere)
        run("sweep", radars.name, *NOISY, "--shard", f"{number}/2", cwd=elsewhere)
        shards.append(elsewhere / f"sweep-{number}-of-2.csv")
        assert table(shards[-1].read_text()) == whole[number - 1 :: 2]
        sweep(radars, *NOISY, "--shard", f"{number}/2", out="in turn.csv")
    sweep(radars, *NOISY, "--merge", *shards, out="merged.csv")
    names = ["sweep.csv", "three.csv", "in turn.csv", "merged.csv"]
    assert len({(tmp_path / name).read_bytes() for name in names}) == 1

    merge = ["--out", tmp_path / "no.csv", "--merge"]
    message = refusal("sweep", radars, *NOISY, *merge, shards[0])
    assert "lack 5 of 9 runs, the first being run 1" in message
    assert "another scenario" in refusal("sweep", radars, *NOISY, "--stop", 2, *merge, *shards)
    assert not (tmp_path / "no.csv").exists()


def test_a_foreign_fmu_carries_nothing_from_one_run_into_the_next(flawed, tmp_path):
    flawed("lasting")
    rows, _ = sweep(write(tmp_path, {"a": FOREIGN}), "--vary", "a.gain=1,2,3", "--jobs", 1)
    assert list(map(float, column(rows, "a.y.last"))) == approx([1, 1, 1])


def test_a_run_that_crashes_hangs_or_fails_costs_only_its_own_row(flawed, tmp_path, monkeypatch):
    flawed("by gain")
    (tmp_path / "scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(tmp_path / "scratch"))
    scenario = write(tmp_path, {"a": FOREIGN})
    flags = ["--vary", "a.gain=-1,1,-2,-3,2", "--timeout", 300]
    rows, told = sweep(scenario, *flags, status=1)
    assert column(rows, "status") == ["crashed", "passed", "crashed", "failed", "passed"]
    assert "SIGABRT" in rows[0]["message"] and "run 1: crashed" in told
    assert "a failed at 0.5 s" in rows[3]["message"] and "gain -3.000" in rows[3]["message"]
    assert column(rows, "end_time") == ["", "1", "", "0.5", "1"]

    again, told = sweep(scenario, *flags, status=1)
    assert again == rows and "3 of 5 runs are done" in told

    rows, _ = sweep(scenario, "--vary", "a.gain=1,-4", "--timeout", 0.3, status=1)
    assert column(rows, "status") == ["passed", "timeout"]
    assert os.listdir(tmp_path / "scratch") == []


def test_settings_that_only_the_fmu_can_refuse_cost_only_their_row(tmp_path):
    scenario = write(tmp_path, {"car": {"model": "vehicle"}})
    rows, _ = sweep(scenario, "--vary", "car.start.speed=99,9", "--jobs", 1, status=1)
    assert column(rows, "status") == ["refused", "passed"]
    assert "start.speed is 99" in rows[0]["message"] and rows[1]["car.ego.vx.mean"] == "9"


def test_only_new_runs_are_done_when_a_sweep_is_extended(radars):
    sweep(radars, "--vary", "a.mount.x=4.0,2", "--seeds", 2)
    radars.write_text(" ".join(radars.read_text().split()))
    extended, told = sweep(radars, *NOISY)
    assert "4 of 9 runs are done" in told
    assert extended == sweep(radars, *NOISY, out="fresh.csv")[0]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("scenario.json", '"max": 50', '"max": 60'),
        ("config.json", "3", "4"),
        ("input.csv", "7", "8"),
        ("border.json", "90", "9"),
        ("=varied.json", "90", "9"),
        ("sweep.csv", ",passed,1,", ",passed,2,"),
    ],
)
def test_no_row_outlives_a_change_to_what_it_came_from(tmp_path, name, old, new):
    files = dict.fromkeys(["border.json", "=varied.json"], "[[0,0],[90,-9],[90,9]]")
    files |= {"config.json": '{"mount.x": 3, "area.border": "border.json"}'}
    for file, text in (files | {"input.csv": "time,value\n0,7\n"}).items():
        (tmp_path / file).write_text(text)
    scenario = write(
        tmp_path,
        {"a": RADAR | {"config": "config.json"}, "b": RADAR},
        inputs={"a.ego.x": {"table": "input.csv"}},
        expect=[{"signal": "a.detectionCount", "max": 50}],
    )
    command = ["sweep", scenario, "--vary", "b.area.border==varied.json"]
    run(*command, cwd=tmp_path)
    assert table((tmp_path / "sweep.csv").read_text())[0]["b.area.border"] == "'=varied.json"
    (tmp_path / name).write_text((tmp_path / name).read_text().replace(old, new))
    told = run(*command, cwd=tmp_path).stderr
    assert "earlier rows are not used" in told and "resuming" not in told


@pytest.fixture
def stuck(flawed, tmp_path):
    """A sweep that has done two runs and hangs in the third, over a table that must outlive it."""
    flawed("by gain")
    scenario, journal = write(tmp_path, {"a": FOREIGN}), tmp_path / "sweep.csv.partial"
    (tmp_path / "sweep.csv").write_text("earlier")
    command = [PROGRAM, "sweep", scenario, "--vary", "a.gain=1,2,-4,3", "--jobs", "1"]
    options = {"cwd": tmp_path, "env": os.environ | {"TMPDIR": str(tmp_path)}}
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, text=True, start_new_session=True, **options
    ) as process:
        while process.poll() is None and not (
            journal.exists() and journal.read_text().count("\n") == 3
        ):
            time.sleep(0.01)
        yield process
        process.kill()


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_sweep_resumes(stuck, tmp_path, stop):
    scenario, journal = tmp_path / "scenario.json", tmp_path / "sweep.csv.partial"
    assert "another sweep is writing it" in refusal("sweep", scenario, cwd=tmp_path)
    os.killpg(stuck.pid, stop)
    assert ("the same command resumes" in stuck.communicate()[1]) == (stop != signal.SIGKILL)
    assert (tmp_path / "sweep.csv").read_text() == "earlier"
    assert column(table(journal.read_text()), "status") == ["passed"] * 2

    journal.write_text(journal.read_text() + '3,-4,failed,"torn')
    resumed, told = sweep(scenario, "--vary", "a.gain=1,2,3")
    assert "2 of 3 runs are done" in told and not journal.exists()
    assert resumed == sweep(scenario, "--vary", "a.gain=1,2,3", out="fresh.csv")[0]


def test_a_scenario_that_changes_during_the_sweep_ends_it(stuck, tmp_path):
    def workers():
        with open(f"/proc/{stuck.pid}/task/{stuck.pid}/children") as children:
            return children.read().split()

    while not (hanging := workers()):
        time.sleep(0.01)
    write(tmp_path, {"a": FOREIGN}, stop=2)
    os.kill(int(hanging[0]), signal.SIGKILL)
    assert "was changed during the sweep" in stuck.communicate()[1] and stuck.returncode == 2
    assert (tmp_path / "sweep.csv").read_text() == "earlier"


def test_a_full_disk_leaves_the_earlier_table_and_the_rows_so_far(flawed, tmp_path):
    def limit_file_size():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    flawed("none")
    scenario = write(tmp_path, {"a": FOREIGN})
    earlier, _ = sweep(scenario)
    (tmp_path / "sweep.csv.partial").write_text("x" * 99_650 + "\n")
    flags = ["--vary", "a.gain=1:1:6"]
    result = subprocess.run(
        [PROGRAM, "sweep", scenario, *flags],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        preexec_fn=limit_file_size,
        restore_signals=False,
    )
    assert result.returncode == 1 and "File too large" in result.stderr
    assert table((tmp_path / "sweep.csv").read_text()) == earlier
    resumed, told = sweep(scenario, *flags)
    assert "resuming" in told and resumed == sweep(scenario, *flags, out="fresh.csv")[0]


def test_a_terminal_shows_progress(radars, tmp_path):
    reader, terminal = pty.openpty()
    options = {"cwd": tmp_path, "env": os.environ | {"TERM": "xterm"}, "stderr": terminal}
    subprocess.run([PROGRAM, "sweep", radars, "--seeds", "2"], check=True, **options)
    assert b"0 of 2 runs" in os.read(reader, 65536)
    os.close(reader)
    os.close(terminal)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--vary a.latenyc=1,2", "the nearest is `latency`"),
        ("--vary c.latency=1", "no component `c`"),
        ("--vary a.latency", "expected COMPONENT.NAME=VALUES"),
        ("--vary a.latency=0,x", "latency is `x`"),
        ("--vary a.latency=0,-1", "latency is -1; expected 0 to 10"),
        ("--vary a.latency=1,1.0", "1 is given twice"),
        ("--vary a.latency=0:1:0.1", "expected FROM:STEP:TO"),
        ("--vary a.latency=0 --vary a.latency=1", "also set or varied"),
        ("--vary a.mode=1", "causality output"),
        ("--vary a.ego.x=1", "it is connected"),
        ("--vary a.mount.x=0:1e-12:1", "too long"),
        ("--vary a.mount.x=1:1:2000 --seeds 2000", "4000000 runs; expected at most 1000000"),
        ("--seeds 0", "--seeds"),
        ("--stop 1e12", "steps of 0.1 s"),
        ("--shard 0/2", "I from 1 to N"),
        ("--shard 3/2", "I from 1 to N"),
        ("--out scenario.json", "would be lost"),
        ("--merge none.csv", "none.csv"),
    ],
)
def test_a_bad_sweep_is_refused_before_the_first_run(tmp_path, flags, words):
    scenario = write(tmp_path, {"a": RADAR}, connections=[{"from": "a.lead.gap", "to": "a.ego.x"}])
    assert words in refusal("sweep", scenario, *flags.split(), cwd=tmp_path)
    assert os.listdir(tmp_path) == ["scenario.json"]


def test_a_library_that_is_missing_is_refused_and_makes_no_rows(flawed, tmp_path):
    flawed("none", edit=lambda xml: xml.replace('Identifier="flawed"', 'Identifier="other"'))
    assert "other.so is missing" in refusal("sweep", write(tmp_path, {"a": FOREIGN}), cwd=tmp_path)
    assert list(tmp_path.glob("sweep*")) == []
