"""No command writes over what it reads, and each refuses a result's path before it does its work.

The verbs and flags are taken from the program's help, so a new one fails here until it is listed.
"""

import json
import re
import shutil
import stat

import pytest
from program import MODELS, ROOT, refusal, run
from scenarios import write

TRACKS = "time,id,x,y\n0,1,0,0\n0,2,20,0\n1,1,1,0\n1,2,21,0\n"
BORDER = "x,y\n0,0\n50,-20\n50,20\n"
TEXTS = dict.fromkeys(["tracks.csv", "replay.csv", "01_tracks.csv"], TRACKS)
TEXTS |= dict.fromkeys(["border.csv", "varied.csv", "start.csv", "set.csv"], BORDER)
TEXTS |= {
    "01_recordingMeta.csv": "frameRate\n25\n",
    "config.json": '{"area.border": "border.csv"}',
    "table.csv": "time,value\n0,7\n",
    "map.json": (ROOT / "src/road/maps/straight.json").read_text(),
}
OF_CONFIG = ["config.json", "border.csv"]
OF_FMU = ["flawed.fmu", "start.csv"]
OF_SCENARIO = ["scenario.json", "replay.csv", "table.csv", "map.json", *OF_CONFIG, *OF_FMU]

# Commands, each with the files that it or its FMUs read.
READS = {
    "build generic_sensor --config config.json": OF_CONFIG,
    "build vehicle --binaries bin": ["bin/linux64/vehicle.so"],
    "sense tracks.csv --ego 1 --config config.json": ["tracks.csv", *OF_CONFIG],
    "sense 01_tracks.csv --ego 1 --sensor ours.fmu --set area.border=set.csv": [
        "01_recordingMeta.csv",
        "ours.fmu",
        "set.csv",
    ],
    "sense drive.osi": ["drive.osi"],
    "fit tracks.csv --measured replay.csv --ego 1 --config config.json": [
        "tracks.csv",
        "replay.csv",
        *OF_CONFIG,
    ],
    "compare tracks.csv --measured replay.csv --ego 1 --sensor ours.fmu": [
        "tracks.csv",
        "replay.csv",
        "ours.fmu",
    ],
    "run scenario.json": OF_SCENARIO,
    "sweep scenario.json --vary radar.area.border=set.csv,varied.csv": [*OF_SCENARIO, "varied.csv"],
    "sweep scenario.json --merge tracks.csv": ["tracks.csv"],
    "export scenario.json": OF_SCENARIO,
    "route map.json": ["map.json"],
    "coverage scenario.json": OF_SCENARIO,
    "coverage ours.fmu --config config.json": ["ours.fmu", *OF_CONFIG],
    "check flawed.fmu": OF_FMU,
    "bench --objects 1 --turns 1 --against flawed.fmu": OF_FMU,
}
# The flags that name a result, and for a folder the files that the commands above write there.
WRITES = {
    "build": {"--out": ["{}.fmu"]},
    "sense": {"--out": None, "--report": None},
    "fit": {"--out": None, "--report": None},
    "compare": {"--report": None, "--plot": None},
    "run": {"--out": ["signals.csv", "radar.detections.csv.partial", "report.html"]},
    "sweep": {"--out": None, "--report": None},
    "export": {"--out": None},
    "route": {"--plot": None},
    "coverage": {"--out": None},
    "check": {"--junit": None},
    "bench": {"--trace": None},
    # It reads no file of the user's, and has tests of its own below.
    "demo": {"--out": []},
}
INPUT_FLAGS = {"--config", "--binaries", "--sensor", "--merge", "--against", "--measured"}


def outputs(command):
    """Each flag, with its value and the file that is then written."""
    verb, subject = command.split()[:2]
    for flag, names in WRITES[verb].items():
        if names is None:
            yield flag, "out/result.svg", "out/result.svg"
        for name in names or []:
            yield flag, "out", "out/" + name.format(subject)


def with_flag(command, flag, value):
    """The command's words with the flag, and with the result that `fit` cannot do without."""
    needs_out = command.startswith("fit") and flag != "--out"
    return [*command.split(), flag, value, *(["--out", "fitted.json"] if needs_out else [])]


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.fixture
def inputs(tmp_path, flawed, build):
    """A folder with every kind of input."""
    variable = """<ScalarVariable name="file" valueReference="0" causality="parameter"
        variability="fixed"><String start="start.csv"/></ScalarVariable></ModelVariables>"""
    flawed("none", edit=lambda xml: xml.replace("</ModelVariables>", variable))
    shutil.copy(build("generic_sensor"), tmp_path / "ours.fmu")
    (tmp_path / "bin/linux64").mkdir(parents=True)
    (tmp_path / "flawed.so").rename(tmp_path / "bin/linux64/vehicle.so")
    for name, text in (TEXTS | {"drive.osi": "a trace"}).items():
        (tmp_path / name).write_text(text)
    components = {
        "radar": {"model": "generic_sensor", "config": "config.json", "maxObjects": 1},
        "world": {"model": "traffic", "set": {"replay": "replay.csv", "map": "map.json"}},
        "other": {"fmu": "flawed.fmu"},
    }
    write(tmp_path, components, inputs={"other.u": {"table": "table.csv"}})
    (tmp_path / "out").mkdir()
    return tmp_path


def test_every_flag_that_names_a_file_is_listed_here():
    listing = run("--help").stdout.split("Commands:")[1].split("\n\n")[0]
    verbs = set(re.findall(r"^  (\w+)", listing, re.MULTILINE)) - {"help"}
    assert {"demo", "sweep", "completions"} <= verbs
    for verb in verbs:
        flags = re.findall(r"(--[\w-]+) <(?:F|DIR|FILE|\S+\.[a-z]+)>", run(verb, "--help").stdout)
        assert set(flags) - INPUT_FLAGS == set(WRITES.get(verb, [])), verb
    assert {command.split()[0] for command in READS} == set(WRITES) - {"demo"}


@pytest.mark.parametrize("command", READS)
def test_no_result_replaces_an_input_under_any_of_its_names(inputs, command):
    for flag, value, result in outputs(command):
        for number, name in enumerate(READS[command]):
            link = inputs / result
            (link.hardlink_to if number % 2 else link.symlink_to)(inputs / name)
            before = snapshot(inputs)
            message = refusal(*with_flag(command, flag, value), cwd=inputs)
            # An FMU may be refused by its kind, before it is read under its own name.
            is_named = name in message or (name.endswith(".fmu") and f"{result}, an FMU" in message)
            assert "would be lost" in message and is_named
            assert snapshot(inputs) == before
            link.unlink()


@pytest.mark.parametrize("command", {command.split()[0]: command for command in READS}.values())
def test_a_result_that_cannot_be_written_is_refused_before_the_work(inputs, command):
    for flag, value, result in outputs(command):
        # A sweep takes a folder for its table, whose name is then the default one.
        is_table = command.startswith("sweep") and flag == "--out"
        folder = inputs / result / ("sweep.csv" if is_table else "")
        folder.mkdir(parents=True)
        before = snapshot(inputs)
        assert "this is a folder" in refusal(*with_flag(command, flag, value), cwd=inputs)
        below_a_file = f"tracks.csv/{value}"
        assert "cannot be written" in refusal(*with_flag(command, flag, below_a_file), cwd=inputs)
        assert snapshot(inputs) == before
        shutil.rmtree(inputs / result)


def test_a_path_through_a_folder_that_is_yet_to_be_made_is_followed(inputs):
    out = "new/../tracks.csv"
    assert "would be lost" in refusal("sense", "tracks.csv", "--ego", 1, "--out", out, cwd=inputs)
    assert (inputs / "tracks.csv").read_text() == TRACKS and not (inputs / "new").exists()


@pytest.mark.parametrize("report", ["out/../a", "link", "a/report.html"])
def test_two_results_cannot_be_one_file(inputs, report):
    (inputs / "link").symlink_to("a")
    arguments = ["tracks.csv", "--ego", 1, "--out", "a", "--report", report]
    assert "--out and --report both name" in refusal("sense", *arguments, cwd=inputs)
    assert not (inputs / "a").exists()


@pytest.mark.parametrize(
    "command",
    [
        "check --junit ours.fmu flawed.fmu",
        "export --out config.json scenario.json",
        "sweep --out config.json scenario.json",
        "sense --ego 1 --report replay.csv tracks.csv",
    ],
)
def test_a_wildcard_after_a_flag_costs_no_file(inputs, command):
    before = snapshot(inputs)
    assert "would be lost" in refusal(*command.split(), cwd=inputs)
    assert snapshot(inputs) == before


def test_a_result_keeps_the_permissions_of_the_file_that_it_replaces(tmp_path):
    scenario = write(tmp_path, {"car": {"model": "vehicle"}})
    modes = {"signals.csv": 0o600, "report.html": 0o440, "sweep.csv": 0o664}
    for name, mode in modes.items():
        (tmp_path / name).touch()
        (tmp_path / name).chmod(mode)
    for verb in ["run", "sweep"]:
        run(verb, scenario, "--out", tmp_path)
    for name, mode in modes.items():
        about = (tmp_path / name).stat()
        assert about.st_size > 0 and stat.S_IMODE(about.st_mode) == mode


def test_run_names_what_an_earlier_run_left_in_its_folder(tmp_path):
    out = tmp_path / "out"
    first = write(tmp_path, {"radar": {"model": "generic_sensor", "maxObjects": 1}})
    run("run", first, "--out", out)
    (out / "notes.txt").touch()
    assert "warning" not in run("run", first, "--out", out).stderr
    second = write(tmp_path, {"car": {"model": "vehicle"}})
    told = run("run", second, "--out", out, "--no-report").stderr
    assert "not from this run" in told and told.endswith(": radar.detections.csv, report.html\n")
    assert (out / "report.html").exists()


@pytest.mark.parametrize(
    "name", ["scene.json", "cut_out.csv", "signals.csv", "report.html", "fitted.json"]
)
def test_the_demo_leaves_a_users_file_alone(tmp_path, name):
    (tmp_path / name).write_text("mine")
    assert f"{name} was edited or is not the demo's" in refusal("demo", "--out", tmp_path)
    assert snapshot(tmp_path) == {tmp_path / name: b"mine"}


def test_the_demo_replaces_its_own_files_until_they_are_edited(tmp_path, build):
    # The first release left its folder with no list, and with other bytes than today's.
    shutil.copy(ROOT / "tests/pinned/released/demo.json", tmp_path / "scene.json")
    shutil.copy(build("vehicle", "--name", "old"), tmp_path / "vehicle.fmu")
    (tmp_path / "report.html").write_text("an earlier report")
    run("demo", "--out", tmp_path)
    assert {path.stem for path in tmp_path.glob("*.fmu")} == set(MODELS)

    # The FMUs are judged last, so this refusal also shows that the demo knew its other files.
    shutil.copy(build("vehicle", "--set", "start.speed=3"), tmp_path / "vehicle.fmu")
    assert "vehicle.fmu was edited" in refusal("demo", "--out", tmp_path)
    (tmp_path / "scene.json").write_text(json.dumps({"edited": True}))
    assert "scene.json was edited" in refusal("demo", "--out", tmp_path)
