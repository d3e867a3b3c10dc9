"""The default generic_sensor in situations whose outcome geometry gives."""

import math

import pytest
from importer import car
from pytest import approx

DETECTED, NEW = 1, 2
OUTSIDE, HIDDEN = 1, 2


def truck(id, x, y, yaw=0.0):
    return car(id, x, y, yaw=yaw, length=16.5, width=2.5)


def test_a_car_cuts_out_and_reveals_the_one_ahead(generic):
    sensor, statuses = generic(), []
    offsets = [0.05 * k for k in range(70)]
    for offset in offsets:
        sensor.step([car(1, 20, offset), car(2, 50)])
        statuses.append(sensor["detections.status[2]"])
        assert sensor["detections.reason[2]"] == (0 if statuses[-1] else HIDDEN)

    # A fifth of the far car's rear shows once the near car's right rear corner passes this bearing.
    bearing = -0.6 * math.atan(0.9 / 47.75)
    hidden = sum(math.atan((offset - 0.9) / 17.75) < bearing for offset in offsets)
    assert statuses == [0] * hidden + [NEW] + [DETECTED] * (69 - hidden)
    assert sensor["lead.id"] == 2


@pytest.mark.parametrize("shape", ["box", "disc"])
def test_a_car_behind_the_vehicle_hides_nothing_ahead(generic, shape):
    sensor = generic({"occlusion.shape": shape})
    seen = sensor.sense([car(1, -5), car(2, 40)])
    assert list(seen) == [2] and seen[2]["visibility"] == 1
    assert sensor["detections.reason[1]"] == OUTSIDE


@pytest.mark.parametrize("shape", ["box", "disc", "none"])
def test_a_truck_with_only_its_nose_in_view_is_detected(generic, shape):
    # Its near side enters the ±45° fan at x = 2.25, and its nose is at 4.25.
    overtaking = [truck(1, -4, 3.5)]
    assert list(generic({"occlusion.shape": shape}).sense(overtaking)) == [1]
    assert generic({"area.test": "centre"}).sense(overtaking) == {}
    assert generic().sense([truck(1, -8, 3.5)]) == {}


@pytest.mark.parametrize(
    "beam",
    [
        {"area.kind": "sector", "area.range": 200, "area.fieldOfView": math.radians(18)},
        {"area.border": [[0, 0], [200, -31.7], [200, 31.7]]},
    ],
)
def test_a_trailer_across_a_narrow_beam_is_detected(generic, beam):
    # At 15 m the beam is 4.8 m wide, and passes between the trailer's nine points.
    road = [truck(1, 15, 4, yaw=math.pi / 2), car(2, 60)]
    sensor = generic(beam)
    assert list(sensor.sense(road)) == [1]
    assert (sensor["lead.id"], sensor["lead.gap"]) == (1, approx(13.75))
    assert generic(beam | {"area.test": "points"}).sense(road) == {}


@pytest.mark.parametrize("heading", [0, 1, math.pi / 2, math.pi, -2.5])
def test_a_stopped_car_closes_at_the_vehicles_speed_whatever_the_heading(generic, heading):
    ahead = car(1, 100 + 50 * math.cos(heading), -30 + 50 * math.sin(heading), yaw=heading)
    seen = generic().sense([ahead], x=100, y=-30, yaw=heading, vx=25)[1]
    assert (seen["rangeRate"], seen["range"], seen["gap"]) == approx((-25, 50, 47.75))
    assert (seen["vx"], seen["vy"], seen["azimuth"]) == approx((0, 0, 0), abs=1e-12)


def test_a_nearer_car_in_the_next_lane_is_not_the_lead(generic):
    sensor = generic()
    sensor.step([car(1, 15, 3.5), car(2, 40)], vx=20)
    assert (sensor["closest.id"], sensor["lead.id"], sensor["lead.gap"]) == (1, 2, approx(37.75))
    sensor.step([car(1, 15, 3.5)])
    assert (sensor["lead.valid"], sensor["lead.range"], sensor["lead.gap"]) == (0, 1e4, 1e4)


def test_in_a_bend_the_lead_is_on_the_arc_and_not_straight_ahead(generic):
    sensor = generic()
    on_arc = car(2, 100 * math.sin(0.45), 100 * (1 - math.cos(0.45)), yaw=0.45)
    assert list(sensor.sense([car(1, 35), on_arc], vx=20, yawRate=0.2)) == [1, 2]
    assert sensor["lead.id"] == 2


def test_two_objects_swap_slots_and_neither_becomes_new(generic):
    sensor, one, other = generic(), car(0, 30, 5), car(-8, 30, -5)
    assert [seen["status"] for seen in sensor.sense([one, other]).values()] == [NEW, NEW]
    seen = sensor.sense([other, one])
    assert [(id, seen[id]["status"]) for id in seen] == [(-8, DETECTED), (0, DETECTED)]


def test_another_object_in_the_same_slot_is_new(generic):
    sensor = generic()
    sensor.step([car(1, 30)])
    assert sensor.sense([car(2, 30)])[2]["status"] == NEW


def test_the_vehicle_itself_is_skipped_and_hides_nothing(generic):
    sensor = generic({"mount.x": -4})
    assert list(sensor.sense([car(7, 0), car(1, 30)], id=7)) == [1]
    assert sensor["detections.reason[1]"] == 0
