"""The path detector on the routes of a map."""

import math

import pytest
from importer import Fmu, Refused, car
from maps import RADII, on_circle, route
from program import shared
from pytest import approx


@pytest.fixture
def detector(build):
    def make(map, settings=None, **others):
        on_route = {"source": "route", "map": map, "filter": "heading"}
        return Fmu(build("path_detector"), on_route | (settings or {}), **others)

    return make


@pytest.mark.parametrize(("line", "offset"), [("centre", 0), ("left", 1.75), ("right", -1.75)])
def test_round_the_circle_it_follows_the_lanes_centre_or_either_marking(detector, line, offset):
    sensor = detector(
        "circle", {"route.from": "lanelet:2", "route.line": line, "previewDistance": 10}
    )
    radius = RADII[1] - offset
    # More than a lap, so that it crosses the route's start.
    for k in range(700):
        sensor.step(step=0.05, vx=20, yawRate=20 / RADII[1], **on_circle(RADII[1], k / RADII[1]))
        x, y = sensor.array("measured.x", 3), sensor.array("measured.y", 3)
        assert [math.hypot(x[j], y[j] - RADII[1]) for j in range(3)] == approx([radius] * 3)
    # The filter takes the vehicle's distance for that along the line, which is off by this share.
    assert sensor["curvature"] == approx(1 / radius, rel=0.01 + abs(offset) / radius)
    assert sensor["offset"] == approx(offset, abs=1e-3) and sensor.log == []


def test_the_corridor_takes_the_routes_branch_at_a_junction(detector):
    straight_on, turned_left = car(1, 130), car(2, 93.75, 40, yaw=math.pi / 2)
    for end, lead in [("tag:station", 1), ("tag:market", 2), ("", 1)]:
        sensor = detector("town", {"route.from": "tag:start", "route.to": end})
        assert list(sensor.sense([straight_on, turned_left], x=40)) == [lead]
        assert sensor["station"] == approx(40, abs=0.01)


def test_a_route_ends_and_a_loop_does_not(detector):
    for closed in [False, True]:
        ends = {"route.from": "tag:start", "route.to": "tag:station", "route.loop": closed}
        sensor = detector("town", ends)
        sensor.step(x=140)
        assert sensor["valid"] == closed


def test_on_a_real_map_the_markings_are_half_a_lane_from_the_routes_points(detector):
    path, ends = shared("maps/autoware_2km_test.osm"), {"route.from": "lanelet:4417"}
    (x, y), (ahead, _) = route(path, "lanelet:4417", "lanelet:4417")["points"][:2]
    for line, offset in [("left", 1.75), ("right", -1.75)]:
        sensor = detector(path, ends | {"route.line": line})
        sensor.step(x=x, y=y, yaw=0 if ahead > x else math.pi)
        assert sensor.array("measured.y", 3) == approx([offset] * 3)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"route.to": "lanelet:5"}, "there is no route from lanelet:1 to lanelet:5"),
        ({"route.loop": True}, "there is no route that loops through lanelet:1"),
        ({"route.to": "5"}, "route.to: `5` is not a place"),
    ],
)
def test_a_route_that_does_not_exist_is_refused(detector, settings, message):
    sensor = detector("straight", settings, start=None)
    with pytest.raises(Refused):
        sensor.initialise()
    assert message in sensor.messages[0]


def test_a_map_without_the_route_source_draws_a_warning(build):
    [message] = Fmu(build("path_detector"), {"map": "town"}).messages
    assert "map" in message and "no effect" in message
