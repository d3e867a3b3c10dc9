"""`sense`, on recorded traffic and on small tables."""

import itertools
import math
import re
import zipfile

import pytest
from importer import Fmu
from program import flags, refusal, run, sense, shared, table
from pytest import approx

COLUMNS = (
    "time,id,x,y,yaw,vx,vy,length,width,class,brake_lights,"
    "status,range,gap,azimuth,range_rate,visibility,reason,range_std_dev,azimuth_std_dev,"
    "z,height,elevation,existence,age,coasting,range_rate_std_dev"
)
ROAD = """time,id,x,y,yaw,vx,vy,length,width,class,brake_lights
0,1,0,0,0,10,0,4,2,car,off
0,2,20,0,0,10,0,4,2,Truck,on
0,3,40,0,0,0,0,4,2,1,0
0,4,-20,0,0,0,0,4,2,,
"""


@pytest.fixture
def tracks(tmp_path):
    def write(text):
        (tmp_path / "tracks.csv").write_text(text)
        return tmp_path / "tracks.csv"

    return write


def test_us101_gives_the_expected_rows():
    settings = {"area.kind": "sector", "area.range": 60, "area.fieldOfView": 4}
    settings |= {"area.test": "centre", "occlusion.shape": "disc"}
    found = sense(shared("tracks/us101.csv"), "--ego", 451, *flags(settings))
    expected = table(shared("tracks/us101.expected.csv").read_text())
    assert len(found) == len(expected) == 486
    for row, wanted in zip(found, expected, strict=True):
        assert (row["id"], row["status"]) == (wanted["id"], wanted["status"])
        assert all(float(row[name]) == approx(float(wanted[name]), abs=1e-5) for name in wanted)


def test_fmpy_steps_the_fmu_to_the_results_of_sense(build):
    recording, sensor, stepped = shared("tracks/us101.csv"), Fmu(build("generic_sensor")), []
    numbers = ["x", "y", "yaw", "vx", "vy", "length", "width"]
    for time, rows in itertools.groupby(table(recording.read_text()), lambda row: row["time"]):
        objects = [{"id": int(r["id"])} | {name: float(r[name]) for name in numbers} for r in rows]
        for ego in [given for given in objects if given["id"] == 451]:
            cos, sin = math.cos(ego["yaw"]), math.sin(ego["yaw"])
            own = {"vx": ego["vx"] * cos + ego["vy"] * sin, "vy": ego["vy"] * cos - ego["vx"] * sin}
            seen = sensor.sense(objects, id=451, x=ego["x"], y=ego["y"], yaw=ego["yaw"], **own)
            stepped += [
                {re.sub("([A-Z])", r"_\1", name).lower(): value for name, value in found.items()}
                | {"time": float(time)}
                for found in seen.values()
            ]

    sensed = sense(recording, "--ego", 451)
    assert len(sensed) == len(stepped) > 100
    for row, seen in zip(sensed, stepped, strict=True):
        names = [name for name in seen if name not in ("class", "brake_lights", "slot")]
        assert [float(row[name]) for name in names] == approx(
            [seen[name] for name in names], abs=1e-12
        )


def test_the_table_has_its_columns_and_all_adds_the_reasons(tracks):
    detected = "0,2,20,0,0,10,0,4,2,truck,2,2,20,18,0,0,1,0,0,0,1.75,3.5,0,1,0,0,0"
    result = run("sense", tracks(ROAD), "--ego", 1, "--set", "mount.z=1.75")
    assert result.stdout.splitlines() == [COLUMNS, detected]
    rows = sense(tracks(ROAD), "--ego", 1, "--all")
    assert [(r["id"], r["status"], r["reason"]) for r in rows[1:]] == [
        ("3", "0", "2"),
        ("4", "0", "1"),
    ]


def test_no_object_is_dropped_from_a_crowd(tracks, build):
    ring = [f"0,{k},{50 * math.cos(k)},{50 * math.sin(k)}" for k in range(1, 301)]
    crowd = tracks("\n".join(["time,id,x,y", "0,-5,0,0", *ring]))
    assert len(sense(crowd, "--ego", -5, "--set", "area.kind=everywhere")) == 300
    message = refusal("sense", crowd, "--ego", -5, "--sensor", build("generic_sensor"))
    assert "--max-objects 301" in message


def test_an_fmu_file_takes_settings_too(tracks, build, tmp_path):
    (tmp_path / "rear.csv").write_text("x,y\n0,0\n-50,-20\n-50,20\n")
    (tmp_path / "rear.json").write_text('{"area.border": "rear.csv"}')
    arguments = [tracks(ROAD), "--ego", 1, "--sensor", build("generic_sensor")]
    assert [row["id"] for row in sense(*arguments, "--config", tmp_path / "rear.json")] == ["4"]
    assert "area.sigma is 0" in refusal("sense", *arguments, "--set", "area.sigma=0")


def test_a_sensor_without_the_later_variables_runs_and_lacks_their_columns(tracks, build, tmp_path):
    later = rb'name="((?:objects|detections|ego)\.(?:z|height|pitch|roll|existence|coasting)\b)'
    earlier = tmp_path / "earlier.fmu"
    with zipfile.ZipFile(build("generic_sensor")) as new, zipfile.ZipFile(earlier, "w") as old:
        for name in new.namelist():
            is_description = name == "modelDescription.xml"
            content = new.read(name)
            old.writestr(name, re.sub(later, rb'name="x\1', content) if is_description else content)
    [row] = sense(tracks(ROAD), "--ego", 1, "--sensor", earlier, "--report", tmp_path / "a.html")
    assert set(COLUMNS.split(",")) - set(row) == {"z", "height", "existence", "coasting"}
    assert (row["id"], row["gap"]) == ("2", "18")


def test_missing_motion_is_derived_and_text_ids_stay_text(tracks):
    rows = [f"{t},me,0,{10 * t}" for t in range(3)] + [f"{t},=1+1,0,{50 + 4 * t}" for t in range(3)]
    result = run("sense", tracks("\n".join(["time,id,x,y", *rows])), "--ego", "me")
    assert "velocity and yaw derived" in result.stderr
    found = table(result.stdout)
    assert [row["id"] for row in found] == ["'=1+1"] * 3
    assert [float(row["range_rate"]) for row in found] == approx([-6] * 3)


def test_the_mounts_own_motion_in_a_turn_is_in_the_range_rate(tracks):
    rows = [f"{t},1,0,0,{0.5 * t},0,0\n{t},2,2,10,0,0,0" for t in (0, 0.1)]
    spin = tracks("\n".join(["time,id,x,y,yaw,vx,vy", *rows]))
    found = sense(spin, "--ego", 1, *flags({"mount.x": 2, "area.kind": "everywhere"}))
    assert float(found[0]["range_rate"]) == approx(-1)


@pytest.mark.parametrize(
    ("text", "ego", "words"),
    [
        (ROAD, "22", "--ego 22: "),
        (ROAD.replace("20,0,0,10", "2O,0,0,10"), "1", "tracks.csv: line 3: x is `2O`"),
        (ROAD.replace(",on", ",dim"), "1", "line 3: brake_lights is `dim`; expected unknown, off"),
        (ROAD.replace("time", "tme"), "1", "no column `time`; the nearest is `tme`"),
        (ROAD + "0,5,1\n", "1", "line 6: the row has 3 cells; expected 11"),
        ("", "1", "the table is empty"),
        ("time,id,x,y\n", "1", "the table has no rows"),
    ],
)
def test_a_bad_recording_is_refused_and_an_earlier_result_kept(tracks, tmp_path, text, ego, words):
    out = tmp_path / "out.csv"
    out.write_text("earlier")
    assert words in refusal("sense", tracks(text), "--ego", ego, "--out", out)
    assert out.read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2


def test_the_recording_is_never_overwritten(tracks):
    path = tracks(ROAD)
    assert "would be lost" in refusal("sense", path, "--ego", 1, "--out", path)
    assert path.read_text() == ROAD


def test_no_input_is_written_over(tracks, tmp_path):
    config, border = tmp_path / "radar.json", tmp_path / "area.csv"
    config.write_text('{"area.border": "area.csv"}')
    border.write_text("x,y\n0,0\n50,-20\n50,20\n")
    for path in [config, border]:
        before = path.read_text()
        arguments = [tracks(ROAD), "--ego", 1, "--config", config, "--out", path]
        assert "would be lost" in refusal("sense", *arguments) and path.read_text() == before


def test_a_small_yaw_in_degrees_is_refused_and_a_tiny_one_gets_a_note(tracks):
    def drive(yaw):
        rows = [f"{t},1,{20 * t},{20 * t * math.tan(math.radians(yaw))},{yaw}" for t in range(4)]
        return ["sense", tracks("\n".join(["time,id,x,y,yaw", *rows])), "--ego", 1]

    assert "fits the motion in degrees" in refusal(*drive(3))
    assert "better in degrees" in run(*drive(0.2)).stderr


def test_a_sensor_that_needs_a_road_says_that_it_has_none(tracks):
    arguments = ["sense", tracks(ROAD), "--ego", 1, "--sensor"]
    assert "--set map=" in run(*arguments, "lane_sensor").stderr
    assert "--set path=" in run(*arguments, "lane_camera").stderr
    assert "--set" not in run(*arguments, "lane_sensor", "--set", "map=straight").stderr
    assert "--at" in refusal(*arguments, "roadside_sensor")
