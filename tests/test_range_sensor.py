"""The range sensor's four levels of detail."""

import functools
import math

import pytest
from importer import Fmu, car
from program import refusal
from pytest import approx

OUTSIDE, HIDDEN, MISSED = 1, 2, 3


@pytest.fixture
def ranger(build):
    return functools.partial(Fmu, build("range_sensor"))


def test_centres_are_measured_all_round_and_hide_nothing(ranger):
    sensor = ranger({"model": "centre", "maxRange": 50})
    seen = sensor.sense([car(1, 30, 40), car(2, 15, 20), car(3, -10), car(4, 51)])
    assert {id: seen[id]["range"] for id in seen} == approx({1: 50, 2: 25, 3: 10})
    assert (sensor["closest.id"], sensor["closest.azimuth"]) == (3, math.pi)
    assert set(sensor.array("rays.range", 361)) == {10000}


def test_a_mounted_centre_sensor_sees_only_its_field(ranger):
    mount = {"mount.x": 2, "mount.y": 1, "mount.yaw": math.pi / 2}
    seen = ranger({"model": "centre", "fieldOfView": 1.5} | mount).sense(
        [car(1, 5, 5), car(2, 9, 5)]
    )
    assert list(seen) == [1]
    assert (seen[1]["range"], seen[1]["azimuth"]) == approx((5, -math.atan(3 / 4)))


def test_the_nearest_vertex_in_the_field_is_measured(ranger):
    beside = [car(1, 0.5, 4)]
    seen = ranger({"model": "vertices"}).sense(beside)[1]
    assert (seen["range"], seen["gap"], seen["x"]) == approx((math.hypot(0.5, 3.1), 3.1, 0.5))
    seen = ranger({"model": "vertices", "fieldOfView": 2}).sense(beside)[1]
    assert (seen["range"], seen["azimuth"]) == approx(
        (math.hypot(2.75, 3.1), math.atan2(3.1, 2.75))
    )
    own = ranger({"model": "vertices", "vertices": [[-0.5, 0]]})
    assert own.sense([car(1, 20, length=10)])[1]["range"] == approx(15)


def test_rays_run_from_right_to_left_and_stop_at_the_first_box(ranger):
    sensor = ranger({"rayCount": 5, "fieldOfView": 0.4, "noTargetRange": 200})
    near, far = car(7, 12, -1.5, length=4, width=2), car(8, 31, -3, length=2, width=8)
    seen = sensor.sense([near, far, car(9, 50), car(10, 50, 7.5), car(11, -20), car(12, 0)])
    ranges = [10 / math.cos(0.2), 10 / math.cos(0.1), 30, 200, 200, 200]
    assert sensor.array("rays.range", 6) == approx(ranges)
    assert sensor.array("rays.id", 5) == [7, 7, 8, 0, 0]
    assert (seen[7]["range"], seen[7]["azimuth"], seen[7]["x"]) == approx((ranges[1], -0.1, 12))
    assert seen[8]["visibility"] == approx(1 / 3)
    assert sensor.array("detections.reason", 6) == [0, 0, HIDDEN, MISSED, OUTSIDE, OUTSIDE]


def test_a_single_ray_is_on_the_axis(ranger):
    sensor = ranger({"rayCount": 1, "fieldOfView": 1})
    sensor.step([car(1, 20, 0.5)])
    assert (sensor["rays.range[1]"], sensor["closest.azimuth"]) == (17.75, 0)


def test_rays_carry_the_range_noise_and_local_ids(ranger):
    sensor = ranger({"rayCount": 1, "noise.range.mean": 0.5, "ids": "local"})
    sensor.step([car(77, 20)])
    assert (sensor["rays.range[1]"], sensor["rays.id[1]"]) == (18.25, 1)


def test_the_number_of_rays_must_fit_the_fmu(build, tmp_path):
    assert Fmu(build("range_sensor", "--max-rays", 91))["rayCount"] == 91
    for count, words in [(0, "rayCount is 0; expected at least 1"), (362, "at most the 361")]:
        assert words in refusal(
            "build", "range_sensor", "--set", f"rayCount={count}", "--out", tmp_path
        )
