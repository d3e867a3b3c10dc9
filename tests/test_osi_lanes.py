"""path_detector_osi on lanes whose geometry is known."""

import functools
import math

import numpy as np
import osi
import pytest
import shapely
from importer import WARNING
from osi import HOST, OsmpFmu, by_id, coordinates, mounting, vehicle, view
from pytest import approx

RADIUS = 200


@pytest.fixture
def detector(build):
    return functools.partial(OsmpFmu, build("path_detector_osi"))


def on_bend(station, side=1):
    """A bend that starts at the origin, along x."""
    return RADIUS * math.sin(station / RADIUS), side * RADIUS * (1 - math.cos(station / RADIUS))


def bend(start, end, side=1):
    return [on_bend(station, side) for station in range(start, end + 1, 2)]


def line_of(boundary):
    return [coordinates(point.position) for point in boundary.boundary_line]


def test_a_long_boundary_of_two_points_is_seen_with_both_ends_out_of_view(detector):
    road = osi.lanes([(-3000, 0), (3000, 0)], [(-3000, 3.5), (3000, 3.5)])
    fmu = detector({"corridorLength": 60.0})
    message = view(host=vehicle(HOST, 0, 0.5), mount=mounting(2, 0, 0.25), **road)
    fmu.measure(message)
    data = fmu.measure(message)
    found = by_id(data.lane_boundary)
    assert list(found) == [11, 12] and data.lane_boundary_header.data_qualifier == osi.AVAILABLE
    for boundary, y in zip(found.values(), [1.25, -2.25], strict=True):
        assert line_of(boundary) == [
            approx([x, y, -1], abs=1e-9) for x in [0, math.sqrt(3600 - y * y)]
        ]
        kind = boundary.candidate[0].classification
        assert kind.type == kind.TYPE_SOLID_LINE and boundary.header.age == approx(0.1)


@pytest.mark.parametrize("reversed_points", [False, True])
def test_the_lane_is_followed_into_its_successors(detector, reversed_points):
    lines = [[(-100, 0), (0, 0)], bend(0, 40), bend(40, 400), bend(0, 300, side=-1)]
    if reversed_points:
        lines = [line[::-1] for line in lines]
    road = osi.lanes(*lines, links=[(10, 20), (20, 30)])
    fmu = detector()
    in_lane, straight_on = vehicle(2, *on_bend(100), yaw=0.5), vehicle(3, 100)
    data = fmu.measure(view(in_lane, straight_on, host=vehicle(HOST, -30), **road))
    assert list(by_id(data.moving_object)) == [2] and fmu["lead.id"] == 2
    assert set(by_id(data.lane_boundary)) == {11, 12, 21, 22, 31, 32}

    for station in range(-28, 200, 2):
        place = on_bend(station) if station > 0 else (station, 0)
        fmu.measure(view(host=vehicle(HOST, *place, yaw=max(station, 0) / RADIUS)))
        assert fmu["valid"]
        if station > 30:
            assert fmu["curvature"] == approx(1 / RADIUS, rel=0.03)
            assert fmu["offset"] == approx(0, abs=0.02)
    assert fmu.messages == []


def test_a_ring_is_followed_lap_after_lap(detector):
    ring = [
        (30 * math.sin(k * math.tau / 72), 30 - 30 * math.cos(k * math.tau / 72)) for k in range(73)
    ]
    road = osi.lanes(ring[:37], ring[36:], links=[(10, 20), (20, 10)])
    for lanes in [road, osi.lanes(ring, links=[(10, 10)])]:
        fmu = detector({"previewDistance": 6.0})
        for k in range(200):
            host = vehicle(HOST, *ring[k % 72], yaw=k * math.tau / 72)
            fmu.measure(view(host=host, **lanes))
            assert fmu["valid"] and fmu["measured.y[3]"] == approx(
                30 - 30 * math.cos(0.2), abs=0.02
            )


def test_the_station_counts_on_round_a_lane_that_is_its_own_successor(detector):
    """A stadium that starts with a straight of one side, as esmini writes it."""
    turn = [(30 * math.sin(k * math.pi / 36), 30 * math.cos(k * math.pi / 36)) for k in range(37)]
    ring = [(0, 0)] + [(200 + x, 30 - y) for x, y in turn] + [(-x, 30 + y) for x, y in turn]
    line = shapely.LineString(ring)
    fmu, road = detector(), osi.lanes(ring, links=[(10, 10)])
    stations = []
    for driven in range(50, 1400, 10):
        here, ahead = (line.interpolate((driven + more) % line.length) for more in (0, 0.1))
        yaw = math.atan2(ahead.y - here.y, ahead.x - here.x)
        fmu.measure(view(host=vehicle(HOST, here.x, here.y, yaw=yaw), **road))
        stations.append(fmu["station"])
    assert np.diff(stations) == approx(10, abs=0.3)


@pytest.mark.parametrize("turns", [False, True])
def test_a_junction_without_a_centre_line_is_bridged_from_the_lanes_that_it_pairs(detector, turns):
    """The left turn is a quarter of a circle of 20 m. Lane 40 is the oncoming one."""
    into, onward, left = [(-100, 0), (0, 0)], [(40, 0), (200, 0)], [(20, 20), (20, 200)]
    road = osi.lanes(into, onward, left, [(0, 3.5), (-100, 3.5)])
    pairs = [
        {"antecessor_lane_id": {"value": 10}, "successor_lane_id": {"value": exit}}
        for exit in (30, 20)
    ]
    junction = {"type": "TYPE_INTERSECTION", "lane_pairing": pairs}
    road["lane"].append({"id": {"value": 90}, "classification": junction})
    fmu = detector()
    fmu.measure(view(vehicle(2, 50), host=vehicle(HOST, -10), **road))
    assert fmu["lead.id"] == 2
    for driven in range(-8, 60, 2):
        angle = min(max(driven / 20, 0), math.pi / 2) if turns else 0
        beyond = driven - 20 * angle
        x = 20 * math.sin(angle) + beyond * math.cos(angle)
        y = 20 - 20 * math.cos(angle) + beyond * math.sin(angle)
        fmu.measure(view(host=vehicle(HOST, x, y, yaw=angle)))
        assert fmu["valid"] and fmu["measured.y[1]"] == approx(0, abs=0.05 if driven > 6 else 0.8)
    assert fmu.messages == []


def test_a_lane_change_moves_the_path_to_the_other_lane(detector):
    fmu, road = detector(), osi.lanes([(-100, 0), (900, 0)], [(-100, 3.5), (900, 3.5)])
    for y, centre, left in [(0, 0, 11), (1.5, 0, 11), (2.2, 3.5, 21), (3.5, 3.5, 21)]:
        data = fmu.measure(view(host=vehicle(HOST, 10 * y, y), **road))
        assert fmu["measured.y[1]"] == approx(centre - y) and left in by_id(data.lane_boundary)


def test_a_lane_without_a_centre_line_runs_between_its_boundaries(detector):
    road, fmu = osi.lanes([(-50, 1), (500, 1)]), detector()
    road["lane"][0]["classification"]["centerline"] = []
    fmu.measure(view(**road))
    assert fmu.array("measured.y", 3) == approx([1, 1, 1])


def test_off_the_road_there_is_no_measurement_and_a_warning(detector):
    fmu, road = detector(), osi.lanes([(-100, 40), (900, 40)])
    data = fmu.measure(view(vehicle(2, 30), **road))
    assert fmu.status == WARNING and "on no lane" in fmu.messages[0]
    assert not fmu["valid"] and not data.moving_object and not data.lane_boundary
    fmu.measure(view(host=vehicle(HOST, 0, 40)))
    assert fmu["valid"]


def test_a_boundary_point_without_a_width_has_that_of_the_point_before(detector):
    road = osi.lanes([(-10, 0), (40, 0), (90, 0)])
    road["lane_boundary"][0]["boundary_line"][0]["width"] = 0.3
    left, right = detector().measure(view(**road)).lane_boundary
    assert [point.width for point in left.boundary_line] == [0.3] * 3
    assert not any(point.HasField("width") for point in right.boundary_line)
