"""The examples after Euro NCAP, against the protocols' geometry and a recording by esmini."""

import gzip
import json

import numpy as np
import pytest
from osi import seconds, split_trace
from osi3.osi_groundtruth_pb2 import GroundTruth
from program import shared
from pytest import approx
from scenarios import EXAMPLES, simulate

BLIND = {"sensor.detectionProbability": 0, "sensor.ghostRate": 0}
FRONT, WIDTH, TARGET_WIDTH = 3.528, 1.815, 1.712
SPEED, WALKING = 50 / 3.6, 5 / 3.6


def drive(name, folder, settings, status, driver=None):
    """The signals of an example, with the world's list too."""
    scenario = json.loads((EXAMPLES / f"ncap/{name}.json").read_text())
    scenario["record"] += [f"world.objects.{name}" for name in ["x", "y", "vy", "length", "width"]]
    scenario["components"]["driver"] = driver or scenario["components"]["driver"]
    (folder / "test.json").write_text(json.dumps(scenario))
    found = simulate(folder / "test.json", folder / "out", settings, status=status)
    return {name: np.array(values) for name, values in found.items()}


@pytest.mark.parametrize(
    ("name", "overlap", "time", "impact_speed"),
    [
        ("ccrs", 50, 5, SPEED),
        ("ccrm", -75, 5, 30 / 3.6),
        # 12 m are lost 2 s after the target has begun to brake at 6 m/s².
        ("ccrb", 100, 3 + 2, 12),
    ],
)
def test_a_blind_car_hits_the_car_ahead(tmp_path, name, overlap, time, impact_speed):
    found = drive(name, tmp_path, BLIND | {"overlap": f"{overlap}%"}, status=1)
    assert found["referee.collisionTime"][-1] == approx(time, abs=1e-3)
    assert found["referee.impactSpeed"][-1] == approx(impact_speed, abs=0.01)
    assert found["time"][-1] < time + 0.03
    y = found["world.objects.y[1]"][0]
    covered = WIDTH / 2 + TARGET_WIDTH / 2 - abs(y)
    assert y == 0 if overlap == 100 else np.sign(y) * covered / WIDTH == approx(overlap / 100)


@pytest.mark.parametrize(("speed", "overlap"), [(10, 25), (60, 75)])
def test_a_blind_car_meets_the_adult_s_hip_at_the_overlap(tmp_path, speed, overlap):
    settings = BLIND | {"speed": f"{speed} km/h", "overlap": f"{overlap}%"}
    found = drive("cpna", tmp_path, settings, status=1)
    centre = found["world.objects.y[1]"]
    # The dummy is 0.6 m long, and its hip is 0.36 m from its front.
    hip = np.interp(found["referee.collisionTime"][-1], found["time"], centre) + 0.3 - 0.36
    assert hip == approx(WIDTH * (overlap / 100 - 0.5), abs=1e-3)
    assert centre[0] == -4 and found["world.objects.vy[1]"][centre > -3] == approx(WALKING)


def test_the_child_and_the_parked_cars_are_where_esmini_has_them(tmp_path):
    content = gzip.decompress(shared("osi/esmini/cpnco.osi.gz").read_bytes())
    trace = split_trace(content, GroundTruth)
    start = trace[0].moving_object[0].base
    found = drive("cpnco", tmp_path, BLIND | {"speed": f"{start.velocity.x} m/s"}, status=1)
    origin = {"x": start.position.x - (FRONT - start.dimension.length / 2), "y": start.position.y}
    compared = [truth for truth in trace[1:] if seconds(truth.timestamp) <= found["time"][-1]]
    assert len(compared) > 100
    for truth in compared:
        # esmini's child is late by one of its steps, which are 50 ms in this recording.
        index = round((seconds(truth.timestamp) - 0.05) / 0.01)
        for slot, other in enumerate(truth.moving_object[1:], 1):
            base = other.base
            theirs = [base.position.x - origin["x"], base.position.y - origin["y"]]
            theirs += [base.dimension.length, base.dimension.width]
            names = [f"world.objects.{name}[{slot}]" for name in ["x", "y", "length", "width"]]
            assert [found[name][index] for name in names] == approx(theirs, abs=0.01)


@pytest.mark.parametrize("name", ["ccrs", "ccrm", "ccrb", "cpna", "cpnco"])
def test_at_30_km_h_the_car_warns_and_stops_in_time(tmp_path, name):
    found = drive(name, tmp_path, {"speed": "30 km/h"}, status=0)
    assert found["car.ego.vx"][-1] <= 0.01 and found["referee.minGap"][-1] > 0
    assert 0 < np.argmax(found["driver.warning"]) <= np.argmax(found["car.acceleration"] < -1)


def test_one_line_puts_another_controller_in_the_driver_s_place(tmp_path, flawed):
    """That FMU's only output rises by 1 each second, and it has no input that the example feeds."""
    fmu = flawed("none", edit=lambda xml: xml.replace('name="y"', 'name="command.acceleration"'))
    found = drive("ccrs", tmp_path, {}, status=1, driver={"fmu": str(fmu)})
    assert found["car.ego.vx"][200] == approx(SPEED + 2, abs=0.02)
