"""What is too large is refused within 1 GB of memory, and no mishap costs an earlier result."""

import json
import lzma
import os
import resource
import signal
import struct
import subprocess
import time
import zipfile
import zlib

import pytest
import xodr
from program import PROGRAM, ROOT, run

RECORDING = ROOT / "examples/cut_out.csv"
BUILD = ["build", "generic_sensor", "--out", "out"]
SENSE = ["sense", "input", "--ego", "1"]
CONFIG = [*BUILD, "--config", "input"]
PATH = ["build", "path_detector", "--out", "out", "--set", "path=input"]
RUN = ["run", "input", "--out", "out"]
FIT = ["fit", "input", "--ego", "0", "--measured", "list.csv", "--out", "out"]
SWEEP = ["sweep", ROOT / "examples/cut_out.json", "--seeds", "2"]


def limited(kind, most, arguments, folder):
    return subprocess.run(
        [PROGRAM, *map(str, arguments)],
        preexec_fn=lambda: resource.setrlimit(kind, (most, most)),
        capture_output=True,
        text=True,
        cwd=folder,
        timeout=120,
    )


def written(make):
    return lambda path: path.write_text(make())


def huge(path):
    path.write_text("<osm>")
    os.truncate(path, 3 << 30)


def claiming(size):
    """An archive that says that its description has so many bytes."""

    def write(path):
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("modelDescription.xml", " " * 1000)
        path.write_bytes(
            path.read_bytes().replace(struct.pack("<I", 1000), struct.pack("<I", size))
        )
        path.rename(path.with_suffix(".fmu"))

    return write


def wide(path):
    with zipfile.ZipFile(path.with_suffix(".fmu"), "w") as archive:
        archive.writestr("modelDescription.xml", "<a>" * 10_000_001)


def fleet():
    components = {f"car{k}": {"model": "vehicle"} for k in range(10_001)}
    return json.dumps({"step": 1, "stop": 1, "components": components})


def crowd():
    return "time,id,x,y\n" + "".join(f"0,{k},{k},0\n" for k in range(20_001))


def scatter():
    return "".join(f"{k % 50},{k // 50},1\n" for k in range(2001))


def scenario(step):
    return f'{{"step": {step}, "stop": 1, "components": {{"a": {{"model": "vehicle"}}}}}}'


def with_parameters(parameters):
    return written(lambda: json.dumps(json.loads(scenario(1)) | {"parameters": parameters}))


def nested_map():
    """Most of its elements have one child, as in a real map."""
    road = "<road><lanes><laneSection><left><lane/></left></laneSection></lanes></road>"
    return f"<OpenDRIVE>{road * 1_000_000}</OpenDRIVE>"


def long_road():
    lanes = xodr.section(*(xodr.lane(-k) for k in range(1, 20)))
    return xodr.tag("OpenDRIVE", xodr.road(1, 900_000, lanes=lanes))


def large_rig():
    return json.dumps({"sensors": {f"s{k}": {"model": "generic_sensor"} for k in range(1000)}})


def arrays(old, new):
    """An FMU of FMI 3.0, with one change in its description."""

    def write(path):
        with zipfile.ZipFile(path.with_suffix(".fmu"), "w") as archive:
            xml = (ROOT / "tests/flawed/arrays.xml").read_text()
            archive.writestr("modelDescription.xml", xml.replace(old, new()))

    return write


def paired(more_rows=lambda: "", objects=1):
    """A truth of 1 s with standing objects, and a list that has the first one and further rows."""

    def write(path):
        ego = [f"{k / 4000},0,0,0\n" for k in range(4001)]
        others = [f"{t},{k},20,{k}\n" for k in range(1, objects + 1) for t in (0, 1)]
        path.write_text("time,id,x,y\n" + "".join(ego + others))
        rows = "".join(f"{k / 100},20,1\n" for k in range(101))
        path.with_name("list.csv").write_text("time,x,y\n" + rows + more_rows())

    return write


def many_ids(path):
    path.with_name("1_tracks.csv").write_text("frame,id,x,y,width,height\n1,1,0,0,4,2\n")
    rows = "".join(f"{k},Car\n" for k in range(1_000_001))
    path.with_name("1_tracksMeta.csv").write_text("id,class\n" + rows)


def large_xz_dictionary(path):
    """The byte 36 in the first block's header stands for 1 GiB, and a checksum follows it."""
    packed = bytearray(lzma.compress(b"time,id,x,y\n"))
    packed[16] = 36
    packed[20:24] = struct.pack("<I", zlib.crc32(packed[12:20]))
    path.write_bytes(packed)


def large_zstd_window(path):
    """The start of a frame with a window of 2 GiB, as `zstd --long=31` writes from a pipe."""
    path.write_bytes(b"\x28\xb5\x2f\xfd\x00\xa8\x01\x00\x00")


def huge_journal(path):
    huge(path.with_name("a.csv.partial"))


PAST_A_LIMIT = {
    "config size": (huge, CONFIG, "at most 256 MiB"),
    "map size": (huge, ["route", "input"], "at most 256 MiB"),
    "packed size": (huge, PATH, "at most 256 MiB"),
    "JSON size": (written(lambda: "{" + " " * (32 << 20) + "}"), CONFIG, "at most 32 MiB"),
    "nesting": (written(lambda: '{"a":' * 100_000), CONFIG, "at most 64 levels"),
    "line": (written(lambda: "time,id,x,y\n" + "1," * (1 << 20)), SENSE, "at most 1 MiB"),
    "objects": (written(crowd), SENSE, "at most 20000"),
    "slots": (None, [*BUILD, "--max-objects", 10**9], "expected 1 to 20000"),
    "rays": (None, [*BUILD, "--max-rays", 10**9], "expected 1 to 20000"),
    "path": (written(lambda: "[" + "[0,0]," * 1_000_001 + "]"), PATH, "at most 1000000"),
    "RBF points": (
        written(scatter),
        [*BUILD, "--set", "area.kind=points", "--set", "area.points=input"],
        "expected 1 to 2000",
    ),
    "latency": (None, [*BUILD, "--set", "latency=11"], "expected 0 to 10"),
    "steps": (written(lambda: scenario(1e-12)), RUN, "at most 1e9"),
    "components": (written(fleet), RUN, "at most 10000"),
    "tags": (wide, ["info", "input.fmu"], "at most 10000000"),
    "archive": (claiming(3 << 30), ["info", "input.fmu"], "at most 2 GiB"),
    "description": (claiming(1 << 30), ["info", "input.fmu"], "at most 256 MiB"),
    "start values": (
        arrays("1 2 3", lambda: "1 " * 20_000_000),
        ["info", "input.fmu"],
        "start values; expected at most 2000000",
    ),
    "map elements": (written(nested_map), ["route", "input"], "over 5000000 elements"),
    "map points": (written(long_road), ["route", "input"], "over 3000000 points"),
    "members": (written(large_rig), ["coverage", "rig", "--config", "input"], "over 64 members"),
    "formula": (with_parameters({"a": "${" + "(" * 33 + "}"}), RUN, "at most 32 levels"),
    "parameter copies": (
        with_parameters({"a": "x" * 10**6} | {f"b{k}": "$a" for k in range(2000)}),
        RUN,
        "at most 32 MiB",
    ),
    "truth": (paired(objects=1000), FIT, "at most 4000000 states"),
    "list": (paired(lambda: "1,9,9\n" * 4_000_000), FIT, "at most 4000000 objects"),
    "sample": (
        paired(lambda: "1,9,9\n" * 20_000),
        FIT,
        "20001 objects at 1 s; expected at most 20000",
    ),
    "empty samples": (
        paired(),
        [*FIT, "--gate", "2", "--set", "samplePeriod=1e-7"],
        "samples; expected at most 1000000",
    ),
    "ids beside a table": (many_ids, ["sense", "1_tracks.csv", "--ego", "1"], "at most 1000000"),
    "xz": (large_xz_dictionary, SENSE, "at most 256 MiB"),
    "zstd": (large_zstd_window, SENSE, "at most 128 MiB"),
    "shard": (huge, [*SWEEP, "--merge", "input"], "at most 2048 MiB"),
    "journal": (huge_journal, [*SWEEP, "--out", "a.csv"], "at most 2048 MiB"),
}


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_past_a_limit_the_refusal_names_it(tmp_path, limit):
    write, arguments, words = PAST_A_LIMIT[limit]
    if write:
        write(tmp_path / "input")
    result = limited(resource.RLIMIT_AS, 10**9, arguments, tmp_path)
    assert (result.returncode, words in result.stderr) == (2, True), result.stderr
    assert not (tmp_path / "out").exists()


@pytest.fixture
def long_table(tmp_path):
    """About 10 MB of detections."""
    rows = (f"{t},{k},{k * 7 + t / 3},{k / 7},0.1,1,0\n" for t in range(4000) for k in range(20))
    (tmp_path / "long.csv").write_text("time,id,x,y,yaw,vx,vy\n" + "".join(rows))
    return ["sense", tmp_path / "long.csv", "--at", "0,0,0", "--set", "area.kind=everywhere"]


@pytest.fixture
def results(tmp_path):
    """A folder with an earlier result, which must stay as it is."""
    folder = tmp_path / "results"
    folder.mkdir()
    (folder / "earlier.svg").write_text("earlier")
    yield folder
    assert {path.name: path.read_text() for path in folder.iterdir()} == {"earlier.svg": "earlier"}


def test_a_full_disk_costs_sense_no_earlier_result(long_table, results):
    result = limited(resource.RLIMIT_FSIZE, 6 << 20, [*long_table, "--out", "earlier.svg"], results)
    assert result.returncode == 1 and "earlier.svg: File too large" in result.stderr


def test_a_full_disk_costs_a_plot_no_earlier_result(results):
    result = limited(
        resource.RLIMIT_FSIZE, 999, ["route", "town", "--plot", "earlier.svg"], results
    )
    assert result.returncode == 1 and "earlier.svg: cannot be written" in result.stderr


def test_build_replaces_all_of_its_fmus_or_none(tmp_path):
    (tmp_path / "vehicle.fmu").write_text("earlier")
    (tmp_path / "ego_sensors.fmu").symlink_to("/dev/full")
    result = run("build", "vehicle", "ego_sensors", "--out", tmp_path, status=1)
    assert "No space left" in result.stderr
    assert (tmp_path / "vehicle.fmu").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    "arguments", [["schema"], ["route", "town"], ["sense", RECORDING, "--ego", "1"]]
)
def test_a_full_disk_under_standard_output_is_a_failure(arguments):
    with open("/dev/full", "w") as full:
        result = subprocess.run([PROGRAM, *arguments], stdout=full, stderr=subprocess.PIPE)
    assert result.returncode == 1 and b"No space left" in result.stderr


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_ctrl_c_leaves_nothing_behind(long_table, results, tmp_path, stop):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    command = [PROGRAM, *long_table, "--out", results / "earlier.svg"]
    with subprocess.Popen(command, env=os.environ | {"TMPDIR": str(scratch)}) as process:
        while len(list(results.iterdir())) == 1 and process.poll() is None:
            time.sleep(0.001)
        process.send_signal(stop)
    assert process.returncode == -stop
    assert not list(scratch.iterdir())
