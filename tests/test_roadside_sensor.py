"""The roadside sensor: where it stands, and what it measures from there."""

import functools
import math

import pytest
from importer import Fmu, car
from maps import RADII, highway, on_circle
from program import refusal
from pytest import approx

OUTSIDE, HIDDEN = 1, 2


@pytest.fixture
def roadside(build):
    return functools.partial(Fmu, build("roadside_sensor"))


def pose(sensor):
    return [sensor[f"pose.{name}"] for name in ["x", "y", "yaw"]]


def test_the_post_has_the_reference_position_during_initialisation(roadside):
    bend = highway({"type": "arc", "length": 120, "curvature": 0.01})
    sensor = roadside(
        {"map": bend, "road.station": 50, "road.offset": -2, "road.yaw": 1}, start=None
    )
    sensor.raw.enterInitializationMode()
    assert pose(sensor) == approx([48.901404937629, 10.486578687182, 1.5], abs=1e-11)


def test_stations_run_on_across_sections_from_the_given_place(roadside):
    post = {"map": "straight", "road.station": 600, "road.offset": 2}
    assert pose(roadside(post)) == approx([600, 10.75, 0])
    assert pose(roadside(post | {"road.from": "tag:second"})) == approx([1100, 10.75, 0])


def test_it_gives_range_azimuth_and_the_distance_along_the_road(roadside):
    post = {"road.station": 490, "road.offset": 1.25, "road.yaw": -math.pi / 2}
    sensor = roadside({"map": "straight"} | post)
    seen = sensor.sense([car(1, 514, vx=26), None, car(2, 486, 7), car(3, 600)])
    assert list(seen) == [1, 2] and sensor["detections.reason[4]"] == OUTSIDE
    assert [seen[1][name] for name in ["range", "azimuth", "rangeRate", "x", "y"]] == approx(
        [26, math.atan2(24, 10), 24, 10, 24]
    )
    assert sensor.array("detections.roadDistance", 4) == approx([24, 0, -4, 0])
    assert [sensor[f"closest.{name}"] for name in ["id", "range", "roadDistance"]] == approx(
        [2, 5, -4]
    )
    sensor.step([])
    assert sensor["detections.roadDistance[1]"] == sensor["closest.roadDistance"] == 0


def test_in_a_bend_the_road_distance_is_an_arc_of_the_left_edge(roadside):
    sensor = roadside({"map": "circle", "road.station": 10, "outputFrame": "world"})
    behind = on_circle(RADII[0], -0.6)
    seen = sensor.sense([car(1, **behind), car(2, **on_circle(RADII[2], 0.9))])
    assert sensor.array("detections.roadDistance", 2) == approx([-70, 80])
    assert (seen[1]["x"], seen[1]["y"]) == approx((behind["x"], behind["y"]))


def test_with_rays_it_is_a_light_barrier_that_the_nearer_car_blocks(roadside):
    post = {"map": "straight", "road.station": 100, "road.yaw": -math.pi / 2}
    sensor = roadside(post | {"model": "rays", "rayCount": 1})
    assert list(sensor.sense([car(1, 101), car(2, 99, 3.5)])) == [2]
    assert sensor["rays.range[1]"] == approx(8.75 - 3.5 - 0.9)
    assert sensor["detections.reason[1]"] == HIDDEN


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("road.station=1501", "road.station is 1501; expected"),
        ("road.station=-1", "about 1500 m long"),
        ("road.from=tag:secnod", "road.from: tag:secnod: no node has this tag"),
    ],
)
def test_a_post_that_is_not_on_the_road_is_refused(tmp_path, setting, message):
    settings = ["--set", "map=straight", "--set", setting]
    assert message in refusal("build", "roadside_sensor", *settings, "--out", tmp_path)
