"""Configs, scenarios, paths, time tables and maps, as users save them."""

import json
import math

import pytest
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
