"""The example scenarios, measured against the geometry of their scenes."""

import json
import math
import os
import re
import shutil
import sys
import sysconfig

import numpy as np
import pytest
from program import ROOT, need, run
from pytest import approx
from scenarios import EXAMPLES, changes, columns, in_master, simulate, wires
from scripts import replay
from shapely import LinearRing, distance, points

from package import command

# From a rear axle to its front bumper, and from a car's centre to its tail.
NOSE, TAIL = 3.7, 2.25


def example(name, folder, settings=None):
    found = simulate(EXAMPLES / f"{name}.json", folder, settings)
    return {name: np.array(values) for name, values in found.items()}


def off_racetrack(x, y):
    """The distances from the centre of the first lane, which is 8.75 m right of the map's edge."""
    bend = 160 * math.pi + 60
    stations = np.linspace(0, 2 * (250 + bend), 16_001)
    middles, stride = (stations[1:] + stations[:-1]) / 2, stations[1]
    corners = np.cumsum([250, 60, bend - 120, 60])
    curvature = np.interp(middles % (250 + bend), corners, [0, 1 / 160, 1 / 160, 0])
    along = np.exp(1j * np.cumsum(curvature * stride))
    edge = 8.75j + np.cumsum(along * np.exp(-0.5j * curvature * stride) * stride)
    centre = (edge - 8.75j * along)[::10]
    return distance(LinearRing(np.column_stack([centre.real, centre.imag])), points(x, y))


def test_without_occlusion_the_cut_out_is_braked_for_earlier(tmp_path):
    hidden = example("cut_out", tmp_path)
    seen = example("cut_out", tmp_path, {"radar.occlusion.shape": "none"})
    onset = [found["time"][np.argmax(found["car.acceleration"] < -1)] for found in (hidden, seen)]
    # The car ahead starts to pull out at 6 s.
    assert 0 < onset[1] < 6 < onset[0] and onset[0] - onset[1] > 1
    assert hidden["car.acceleration"].min() < seen["car.acceleration"].min() - 1
    for found in hidden, seen:
        assert 220 - TAIL - NOSE - found["car.ego.x"].max() == approx(4, abs=1.5)


def test_the_lane_is_kept_for_a_lap(tmp_path):
    found = example("lane_keeping", tmp_path)
    assert found["car.distance"][-1] > 2 * (250 + 60 + 168.75 * math.pi)
    assert off_racetrack(found["car.ego.x"], found["car.ego.y"]).max() < 0.3


def test_the_platoon_keeps_its_gaps_and_only_by_radio(tmp_path):
    found = example("platoon", tmp_path)
    for ahead, behind in ["12", "23"]:
        gap = found[f"car{ahead}.ego.x"] - found[f"car{behind}.ego.x"] - (NOSE + TAIL - 1.4)
        # 4 m and a second, at 10 m/s and at 25 m/s.
        assert [gap.min(), gap[-1]] == approx([14, 29], abs=1)
    deaf = {"radio2.wifi.lossProbability": 1}
    found = simulate(EXAMPLES / "platoon.json", tmp_path, deaf, status=1)
    assert found["car2.ego.x"][-1] > found["car1.ego.x"][-1]


def assert_keeps_its_lane_and_stops(x, y, speed, lead):
    """In external_dynamics.json, the stopped car faces west at x = 50 m."""
    assert off_racetrack(x, y).max() < 0.3 and max(y) > 300
    assert [found for found in changes(lead) if found in (1, 2)][-1] == 2
    assert min(speed[: lead.index(2)]) > 15 and abs(speed[-1]) < 0.1
    assert x[-1] - NOSE - (50 + TAIL) == approx(4, abs=2)


def test_run_drives_the_vehicle_that_openmodelica_exports(tmp_path):
    shutil.copy(need(os.environ.get("VEHICLE_FMU"), "VEHICLE_FMU"), tmp_path / "SingleTrack.fmu")
    scenario = shutil.copy(EXAMPLES / "external_dynamics.json", tmp_path)
    found = simulate(scenario, tmp_path / "out")
    names = ["car.x", "car.y", "car.speed", "radar.lead.id"]
    assert_keeps_its_lane_and_stops(*(found[name] for name in names))


@pytest.fixture
def commonroad(tmp_path):
    """external_dynamics.json, with the published model in the place of its vehicle."""
    source = shutil.copy(ROOT / "tests/vehicle/commonroad.py", tmp_path)
    replay(sys.executable, "-m", "pythonfmu", "build", "-f", source, "-d", tmp_path)
    scenario = json.loads((EXAMPLES / "external_dynamics.json").read_text())
    scenario["components"]["car"]["fmu"] = "CommonRoad.fmu"
    build = {"wheelbase": 2.579, "maxSteeringRate": 0.4, "understeer": 0}
    scenario["components"]["driver"]["set"] |= build
    others = [
        wire
        for wire in scenario["connections"]
        if not any(wire[end].startswith("car.") for end in ["from", "to"])
    ]
    own = [f"car {name}.ego" for name in ["radar", "camera", "driver", "referee"]]
    scenario |= {"connections": others + wires(*own, "driver.command car"), "expect": []}
    scenario["record"] = ["car.x", "car.y", "car.vx", "radar.lead.id"]
    (tmp_path / "scenario.json").write_text(json.dumps(scenario))
    return tmp_path / "scenario.json", scenario["record"]


def test_fmpy_drives_the_commonroad_model(commonroad, tmp_path):
    scenario, names = commonroad
    found = in_master("fmpy", scenario, tmp_path, names)
    assert_keeps_its_lane_and_stops(*(found[name] for name in names))


@pytest.mark.parametrize("host", [run, command], ids=["program", "package"])
def test_run_drives_the_commonroad_model(commonroad, tmp_path, host):
    scenario, names = commonroad
    if host is run:
        need(sysconfig.get_config_var("Py_ENABLE_SHARED"), "a Python with a shared library")
    host("run", scenario, "--out", tmp_path)
    found = columns(tmp_path / "signals.csv")
    assert_keeps_its_lane_and_stops(*(found[name] for name in names))


def test_the_manual_shows_the_scenario_for_esmini_as_it_is():
    [shown] = re.findall(r"(?ms)^```json\n(.*?)^```", (ROOT / "docs/esmini.md").read_text("utf-8"))
    scenario = json.loads((EXAMPLES / "esmini/braking.json").read_text())
    del scenario["$schema"], scenario["description"]
    assert json.loads(shown) == scenario
