"""What docs/tutorial.md promises. test_docs.py runs its commands."""

import cmath
import json
import math
import os
import re
import shutil

from program import ROOT, need, refusal, run, sense
from scenarios import EXAMPLES, simulate

PAGE = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
CONFIG, CONNECTIONS = map(json.loads, re.findall(r"(?ms)^```json\n(.*?)^```", PAGE))


def test_the_page_shows_the_config_that_it_uses():
    assert json.loads((EXAMPLES / "tutorial/radar.json").read_text()) == CONFIG


def test_the_area_is_the_data_sheets(tmp_path):
    places = {"inside": (90, -18), "beside": (90, -32), "far": (150, 5), "beyond": (170, 5)}
    points = {id: cmath.rect(range, math.radians(angle)) for id, (range, angle) in places.items()}
    rows = [f"0,{id},{3.7 + point.real},{point.imag}" for id, point in points.items()]
    (tmp_path / "tracks.csv").write_text("\n".join(["time,id,x,y", "0,ego,0,0", *rows]))
    config = EXAMPLES / "tutorial/radar.json"
    found = sense(tmp_path / "tracks.csv", "--ego", "ego", "--config", config)
    assert {row["id"] for row in found} == {"inside", "far"}


def test_degrees_are_not_read_as_radians(tmp_path):
    (tmp_path / "area.csv").write_text("range,azimuth\n0,0\n250,-4\n250,4\n")
    assert "azimuth [deg]" in refusal("coverage", "--set", "area.border=area.csv", cwd=tmp_path)
    assert "90deg" in refusal("coverage", "--set", "area.fieldOfView=90", cwd=tmp_path)


def test_an_outside_vehicle_stops_on_the_radar(tmp_path):
    shutil.copy(need(os.environ.get("VEHICLE_FMU"), "VEHICLE_FMU"), tmp_path / "my_vehicle.fmu")
    config = EXAMPLES / "tutorial/radar.json"
    named = ["--max-objects", 72, "--name", "my_radar", "--out", tmp_path]
    run("build", "front_radar", "--config", config, *named)
    scenario = json.loads((EXAMPLES / "tutorial/drive.json").read_text())
    kept = [wire for wire in scenario["connections"] if "car." not in wire["from"] + wire["to"]]
    (tmp_path / "drive.json").write_text(json.dumps(scenario | {"connections": kept + CONNECTIONS}))
    signals = simulate(tmp_path / "drive.json", tmp_path / "results")
    assert signals["radar.ego.vx"][0] == 20 and signals["radar.ego.vx"][-1] < 0.5
    assert 2 < signals["radar.lead.gap"][-1] < 10
