"""Configs, scenarios, paths, time tables and maps, as users save them."""

import json
import math
import re

import pytest
import xodr
from importer import Fmu
from program import ROOT, refusal, run
from pytest import approx
from scenarios import simulate, write

ENCODINGS = ["utf-8-sig", "utf-16", "cp1252"]


@pytest.fixture
def save(tmp_path):
    (tmp_path / "für Zoë").mkdir()

    def saved(name, text, encoding="utf-8"):
        path = tmp_path / "für Zoë" / name
        path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
        return path

    return saved


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_config_with_comments_units_and_a_table_of_points(save, build, encoding):
    save("côté.csv", "Öffnung\n\nY [cm];X [m]\n0;0\n-950;20,5\n950;20,5\n", encoding)
    text = """// Für hinten
    {"mount": {"yaw": "180°", "x": "-80 cm",}, /* 20 m */ "area.border": "côté.csv",
     "area.test": "centre",}"""
    sensor = Fmu(build("generic_sensor", "--config", save("rear.json", text, encoding)))
    assert [sensor["mount.yaw"], sensor["mount.x"]] == [math.pi, -0.8]
    points = [(-15, 0), (15, 0), (-26, 3), (-15, 12)]
    seen = sensor.sense([{"id": k, "x": x, "y": y} for k, (x, y) in enumerate(points)])
    assert list(seen) == [0]


def test_set_takes_units_of_the_variables_own_kind(build, tmp_path):
    assert Fmu(build("generic_sensor", "--set", "mount.yaw=45 deg"))["mount.yaw"] == math.pi / 4
    for flag, words in [("mount.x=45 deg", "with m or"), ("mount.x=3,7", "decimal point")]:
        assert words in refusal("build", "generic_sensor", "--set", flag, "--out", tmp_path)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('/* a\n b */ {\n"mount": {"yawn": 1}}', "line 3: generic_sensor has no parameter"),
        ('{"muont": {}}', "no group `muont`; the nearest is `mount."),
        ("{“seed”: 1}", "line 1: found the quote “"),
        (r'{"area.border": "C:\data\a.csv"}', "in a path, write /"),
        ("", "the text is empty"),
    ],
)
def test_a_faulty_config_is_refused_with_its_line(save, tmp_path, text, words):
    config = save("bad.json", text)
    assert words in refusal("build", "generic_sensor", "--config", config, "--out", tmp_path)


def test_a_scenario_with_comments_and_a_time_table_in_other_units(save, tmp_path):
    save("drive.txt", "Drive\ntime [ms]\tyaw [deg]\n0\t0\n1000\t22,5\n", "utf-16")
    inputs = {"s.ego.yaw": {"table": "drive.txt", "column": "yaw"}}
    inputs["s.objects.yaw[1]"] = [[0, "90 deg"]]
    sensor = {"s": {"model": "generic_sensor", "maxObjects": 1, "set": {"area.kind": "everywhere"}}}
    plain = write(tmp_path, sensor, inputs=inputs, record=list(inputs)).read_text()
    scenario = save("s.json", "// é\n" + plain.replace("\n}", ", # end\n}"), "cp1252")
    found = simulate(scenario, tmp_path / "out")
    assert found["s.ego.yaw"] == approx([math.pi / 80 * k for k in range(11)])
    assert found["s.objects.yaw[1]"] == approx([math.pi / 2] * 11)


def test_a_highway_with_comments_and_degrees(save):
    text = """// North
    {"start": {"heading": "90 deg"}, "speedLimit": "120 km/h",
     "sections": [{"segments": [{"type": "straight", "length": 100},],},],}"""
    listing = run("route", save("north.json", text, "utf-16")).stdout
    assert "(1.75, 0.00)" in listing and "1.5708" in listing


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_an_osm_map_in_any_encoding(save, encoding):
    town = (ROOT / "src/road/maps/town.osm").read_text().replace("school", "école")
    places = ["--json", "--from", "tag:station", "--to"]
    found = run("route", save("town.osm", town, encoding), *places, "tag:école").stdout
    assert json.loads(found) == json.loads(run("route", "town", *places, "tag:school").stdout)


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_an_opendrive_map_in_any_encoding(save, encoding):
    roads = [xodr.road("Weg", 50), xodr.road("Straße", 50, x=100, y=20)]
    town = save("town.xodr", "\n".join(["<OpenDRIVE>", *roads, "</OpenDRIVE>"]), encoding)
    assert re.search(r"Straße +-1 .*\(100.00, 18.25\)", run("route", town).stdout)


def test_a_measured_list_in_another_order_and_form_gives_the_same_statistics(save):
    times = [k / 10 for k in range(40)]
    rows = [(t, k, 10 * k + t, 3 * k) for t in times for k in range(3)]
    truth = save(
        "truth.csv", "time,id,x,y\n" + "".join(f"{t},{k},{x},{y}\n" for t, k, x, y in rows)
    )
    # The objects of a sample are stamped 0.1 ms apart, and the second one is missed half the time.
    seen = [(t + k / 1e4, x - t, y) for t, k, x, y in rows if k == 1 or (k == 2 and t < 2)]
    lines = [f"{y};{x:.3f};{1000 * t:.1f}\n".replace(".", ",") for t, x, y in reversed(seen)]
    measured = save("list.csv", "Radar\nY;X;Time [ms]\n" + "".join(lines), "utf-16")
    printed = run("compare", truth, "--measured", measured, "--ego", 0, "--seeds", 1).stdout
    assert "40 samples with 80 true objects, of which 60 are detected" in printed
    assert "measured objects with no truth: 0." in printed


@pytest.mark.parametrize("last", ['"$none"', '{"signal": "c.none", "max": 1}'])
def test_a_fault_far_down_a_scenario_has_its_line(save, last):
    head = (
        '{"parameters": {"a": 1}, "step": 1, "stop": 1, "components": {"c": {"model": "vehicle"}},'
    )
    entries = ['{"signal": "c.ego.x", "max": "$a"},'] * 100
    scenario = save("s.json", "\n".join([head, '"expect": [', *entries, last, "]}"]))
    assert "line 103: " in refusal("run", scenario, "--out", scenario.with_name("out"))


def test_a_scenario_reads_numbers_and_names_as_a_config_does(tmp_path):
    sensor = {"model": "Generic_Sensor", "preset": "CAMERA", "maxObjects": 8.0, "maxRays": "9"}
    scenario = write(
        tmp_path,
        {"s": sensor, "t": {"model": " generic_sensor"}},
        start="0",
        step="500 ms",
        stop="1",
        inputs={"s.ego.vx": {"table": [["0", 10], ["500 ms", 20]], "interpolation": "Hold"}},
        connections=[{"from": "s.sampleCount", "to": "t.objects.id[1]"}],
        record=["s.ego.vx", "s.objects.x"],
        expect=[{"signal": "s.ego.vx", "min": "71 km/h", "max": "20", "from": "0.5 s"}],
    )
    found = simulate(scenario, tmp_path / "out")
    assert found["time"] == [0, 0.5, 1] and found["s.ego.vx"] == [10, 20, 20]
    assert len(found) == 2 + 8


SEGMENT = {"type": "arc", "length": 9, "radius": 90}
ACTION = {"do": "changeLane", "time": 1, "to": "left"}
# Sound files, each with a command that reads it as the file a.json.
SOUND = {
    "coverage a.json": {
        "step": 1,
        "stop": 1,
        "components": {"s": {"model": "generic_sensor", "maxObjects": 1, "set": {}}},
        "connections": [{"from": "s.lead.gap", "to": "s.ego.y", "gain": 1}],
        "record": ["s.lead"],
        "expect": [{"signal": "s.lead.gap", "min": 0, "from": 0}],
    },
    "route a.json": {
        "start": {"x": 0, "heading": 0},
        "closed": False,
        "sections": [{"name": "a", "lanes": 1, "laneWidth": 3, "segments": [SEGMENT]}],
    },
    "build traffic --set actors=a.json --out .": [{"id": 1, "lanelet": 1, "actions": [ACTION]}],
    "build path_detector --set path=a.json --out .": [[0, 0], [9, 0]],
}


def spoilt(value, key=""):
    """Copies of a JSON value with one part of a wrong kind, each with the nearest key."""
    yield key, "?" if isinstance(value, dict | list) else [{}]
    if isinstance(value, dict):
        for name, member in value.items():
            yield from ((near, value | {name: part}) for near, part in spoilt(member, name))
    if isinstance(value, list):
        yield from ((near, [part, *value[1:]]) for near, part in spoilt(value[0], key))


@pytest.mark.parametrize("command", SOUND)
def test_a_value_of_the_wrong_kind_is_named_by_its_key_and_no_rust_type(tmp_path, command):
    for key, document in list(spoilt(SOUND[command]))[1:]:
        (tmp_path / "a.json").write_text(json.dumps(document))
        message = refusal(*command.split(), cwd=tmp_path)
        assert f"{key} is `" in message and "; expected " in message
        assert not re.search(r"\b([uif](\d+|size)|struct|enum|variant|sequence|tuple)\b", message)
