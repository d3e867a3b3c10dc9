"""The turn-off in closed loop, measured against its border line."""

import math

import numpy as np
import pytest
from program import run
from pytest import approx
from scenarios import EXAMPLES, car_and_driver, changes, simulate

FOLLOW, SWING, ENTER, ROUND, EXIT = range(1, 6)
DONE, MISSED, BROKEN_OFF = 2, 3, 4
CHARTS = ["organisation", "operation", "supervision"]


def errors(found, radius, degrees):
    """The deepest crossing of the border, and the last offset and angle from the exit line."""
    side, angle = math.copysign(1, degrees), math.radians(abs(degrees))
    x, y = np.array(found["car.ego.x"]), side * np.array(found["car.ego.y"]) - radius
    from_middle = (np.arctan2(x, -y) - angle / 2 + math.pi) % math.tau - math.pi
    bearing = np.clip(from_middle + angle / 2, 0, angle)
    depth = radius - x * np.sin(bearing) + y * np.cos(bearing)
    assert bearing[-1] == angle
    return depth.max(), abs(depth[-1]), abs(math.degrees(found["car.ego.yaw"][-1]) - degrees)


def turn(folder, car=None, driver=None, **rest):
    car = {"start.x": -20, "start.speed": 3} | (car or {})
    driver = {"desiredSpeed": 3, "turn.angle": math.pi / 2} | (driver or {})
    return car_and_driver(folder, car, driver, **{"stop": 20} | rest)


@pytest.mark.parametrize("radius", [6, 10, 25])
@pytest.mark.parametrize("degrees", [12, -12, 45, -90, 120, -120])
def test_the_example_keeps_to_its_border(tmp_path, radius, degrees):
    settings = {"driver.turn.radius": radius, "driver.turn.angle": math.radians(degrees)}
    found = simulate(EXAMPLES / "turn_off.json", tmp_path, settings, "--stop", 30)
    crossing, offset, angle = errors(found, radius, degrees)
    assert crossing < 0.05 and offset < 0.05 and angle < 0.5
    assert found["car.ego.vx"] == approx([3] * 1501)


@pytest.mark.parametrize("steer", ["angle", "rate"])
def test_the_plan_alone_is_enough_when_it_is_read_ahead(tmp_path, steer):
    blind = {"turn.feedback": "never", "guide": "none", "turn.then": "lane"}
    found = turn(tmp_path, {"steer": steer, "maxSteeringRate": 100}, blind)
    assert max(errors(found, 10, 90)[:2]) < 0.003
    assert changes(found["driver.phase"]) == [0, FOLLOW, SWING, ENTER, ROUND, EXIT, FOLLOW]
    assert found["driver.turnOff.plannedLead"].max() == approx(3.230300, abs=1e-6)

    late = turn(tmp_path, {"steer": steer}, blind | {"turn.previewSteps": 0})
    assert 0.08 < errors(late, 10, 90)[1] < 0.14


def test_exit_feedback_takes_out_what_the_plan_missed(tmp_path):
    settings = {"guide": "none", "turn.then": "lane", "turn.previewSteps": 0}
    _, offset, angle = errors(turn(tmp_path, {"wheelbase": 2.9}, settings, stop=25), 10, 90)
    assert offset < 0.05 and angle < 0.5
    blind = turn(tmp_path, {"wheelbase": 2.9}, settings | {"turn.feedback": "never"})
    assert errors(blind, 10, 90)[1] > 0.5


def test_a_start_far_outside_steers_more_slowly_with_no_swing(tmp_path):
    found = turn(tmp_path, {"start.y": -0.5}, {"guide": "none"})
    assert changes(found["driver.phase"]) == [0, FOLLOW, ENTER, ROUND, EXIT, FOLLOW]
    assert math.degrees(found["driver.turnOff.plannedRate"].max()) == approx(4.2715, abs=5e-5)
    assert max(errors(found, 10, 90)[:2]) < 0.05


def test_an_arc_that_is_too_tight_is_driven_on_full_lock(tmp_path):
    found = turn(tmp_path, driver={"turn.radius": 2})
    assert max(errors(found, 2, 90)[:2]) < 0.05 and found["car.ego.y"].min() < -0.6


def test_the_driver_slows_for_a_junction_anywhere_and_holds_that_speed(tmp_path):
    car = {"start": {"x": 100, "y": 200, "yaw": -math.pi / 2, "speed": 14}}
    junction = {"x": 100, "y": 50, "yaw": -math.pi / 2, "angle": -math.pi / 2, "radius": 8}
    driver = {"desiredSpeed": 14, "turn": junction, "path": [[100, 300], [100, -300]]}
    found = car_and_driver(tmp_path, car, driver, stop=35)
    assert found["car.ego.vx"][found["driver.phase"] > FOLLOW] == approx(4, abs=0.1)
    assert found["car.acceleration"].min() > -2.1
    assert [found["car.ego.y"][-1], found["car.ego.vx"][-1]] == approx([42, 14], abs=0.02)


def test_an_uncertain_distance_starts_no_turn(tmp_path):
    found = turn(tmp_path, inputs={"driver.turn.distanceStdDev": 0.6})
    assert set(found["driver.phase"][1:]) == {FOLLOW} and abs(found["car.ego.y"]).max() < 1e-9
    assert changes(found["driver.turnOff.status"]) == [0, MISSED]
    assert "too uncertain" in run("run", tmp_path / "scenario.json", "--out", tmp_path).stderr

    found = turn(tmp_path, inputs={"driver.turn.distanceStdDev": [[0, 3], [5, 0.3]]})
    assert found["driver.turnOff.status"][-1] == DONE


def charts(found, ability):
    return changes(zip(*[found[f"driver.{ability}.{chart}"] for chart in CHARTS], strict=True))


def test_the_statecharts_go_round_and_a_failed_check_resets_them(tmp_path):
    inputs = {
        "driver.turn.wanted": [[0, False], [1, True]],
        "driver.check.perception": [[0, True], [2, False], [3, True]],
    }
    found = turn(tmp_path, inputs=inputs)
    reset, ready, busy, running = (0, 0, 0), (1, 0, 1), (2, 0, 1), (2, 1, 1)
    assert charts(found, "turnOff") == [reset, ready, busy, reset, busy, running, reset, ready]
    assert charts(found, "followLane") == [reset, running, busy, running]


def test_a_check_that_fails_in_the_turn_breaks_it_off_and_stops_the_car(tmp_path):
    found = turn(tmp_path, inputs={"driver.check.steering": [[0, True], [9, False], [9.1, True]]})
    before, after = round(9 / 0.02), round(9 / 0.02) + 1
    assert [found[f"driver.turnOff.{chart}"][before] for chart in CHARTS] == [2, 1, 1]
    assert [found[f"driver.turnOff.{chart}"][after] for chart in CHARTS] == [0, 0, 0]
    assert set(found["driver.turnOff.status"][after:]) == {BROKEN_OFF}
    assert set(found["driver.phase"][after:]) == {0} and found["car.ego.vx"][-1] < 0.01
