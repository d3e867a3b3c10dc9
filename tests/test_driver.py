"""The driver in closed loop with our vehicle and sensors."""

import math

import numpy as np
import pytest
from importer import WARNING, Fmu, car
from pytest import approx
from scenarios import car_and_driver, changes

CRUISE, FOLLOW, EMERGENCY = range(3)
CIRCLE = [
    [100 * math.sin(math.tau * k / 72), 100 - 100 * math.cos(math.tau * k / 72)] for k in range(73)
]


def off_circle(found, side=1):
    return abs(np.hypot(found["car.ego.x"], side * found["car.ego.y"] - 100) - 100)


@pytest.mark.parametrize(
    ("speed", "side", "steer"), [(5, 1, "angle"), (19, 1, "rate"), (19, -1, "angle")]
)
def test_pure_pursuit_settles_on_a_circle(tmp_path, speed, side, steer):
    start = {"start.y": -1, "start.speed": speed, "steer": steer}
    route = [[x, side * y] for x, y in CIRCLE]
    found = car_and_driver(tmp_path, start, {"desiredSpeed": speed, "path": route}, stop=50)
    assert off_circle(found, side)[750:].max() < 0.01
    assert found["car.distance"][-1] == approx(50 * speed, rel=1e-3)


def test_pure_pursuit_settles_on_a_route_of_a_map(tmp_path):
    """The map's edge is a circle of 100 m about (0, 108.75), and the lane is 8.75 m outside."""
    driver = {"guide": "route", "map": "circle", "desiredSpeed": 18}
    found = car_and_driver(tmp_path, {"start.y": 1, "start.speed": 18}, driver, stop=45)
    radius = np.hypot(found["car.ego.x"], found["car.ego.y"] - 108.75)
    assert radius[500:] == approx(108.75, abs=0.01)
    assert found["car.distance"][-1] > math.tau * 108.75


@pytest.mark.parametrize(
    ("detector", "tolerance"),
    [({"model": "path_detector"}, 0.1), ({"preset": "lane_camera"}, 0.15)],
)
def test_a_path_detector_s_outputs_keep_the_lane(tmp_path, detector, tolerance):
    camera = {"camera": detector | {"set": {"path": CIRCLE, "mount.x": 2}, "maxObjects": 1}}
    driver = {"desiredSpeed": 15, "guide": "detector", "detectorX": 2}
    links = ["car.ego camera.ego", "camera driver.lane"]
    found = car_and_driver(tmp_path, {"start.speed": 15}, driver, camera, links, stop=30)
    assert off_circle(found)[500:].max() < tolerance


@pytest.mark.parametrize("drive", ["acceleration", "speed", "throttle"])
def test_each_kind_of_command_reaches_the_desired_speed(tmp_path, drive):
    inputs = {"driver.desiredSpeed": [[15, 25], [15, 0]]}
    found = car_and_driver(tmp_path, {"drive": drive, "start.speed": 9}, {}, inputs=inputs, stop=30)
    speed = found["car.ego.vx"]
    assert [speed[250], speed[750], speed[1000], speed[-1]] == approx([19, 25, 7.5, 0], abs=0.3)
    assert speed.max() <= 25


def test_the_driver_slows_for_a_bend_and_stops_at_the_route_s_end(tmp_path):
    bend = [[20 * math.sin(k / 10), 20 - 20 * math.cos(k / 10)] for k in range(21)]
    end = [bend[-1][0] + 60 * math.cos(2), bend[-1][1] + 60 * math.sin(2)]
    driver = {"path": [[-200, 0], *bend, end]}
    found = car_and_driver(tmp_path, {"start.x": -200, "start.speed": 20}, driver, stop=40)
    assert 3.5 < (found["car.ego.vx"] * found["car.ego.yawRate"]).max() < 4.6
    assert [found[f"car.ego.{name}"][-1] for name in ["x", "y", "vx"]] == approx([*end, 0], abs=0.3)


@pytest.mark.parametrize("is_loop", [False, True])
def test_a_route_that_ends_where_it_began_is_lapped_only_if_it_is_a_loop(tmp_path, is_loop):
    driver = {"guide": "route", "map": "circle", "route.to": "lanelet:10", "route.loop": is_loop}
    found = car_and_driver(tmp_path, {}, driver, stop=60)
    if is_loop:
        assert found["car.distance"][-1] > 1000
    else:
        assert found["car.distance"][-1] == approx(math.tau * 108.75, abs=0.5)


def test_a_lost_route_is_warned_of(build):
    driver = Fmu(build("driver"))
    assert driver.step(x=10, y=0, vx=20) != WARNING
    assert driver.step(x=12, y=1, vx=20) == WARNING and "lost its route" in driver.messages[0]


def test_a_lane_change_is_smooth(tmp_path):
    inputs = {"driver.desiredLane": [[0, 0], [1, 1], [12, -1]]}
    found = car_and_driver(tmp_path, {"start.speed": 20}, {}, inputs=inputs, stop=25)
    y = found["car.ego.y"]
    assert [y[600], y.max(), y[-1]] == approx([3.5, 3.5, -3.5], abs=0.06)
    assert abs(np.diff(y)).max() / 0.02 < 1.1 and abs(20 * found["car.ego.yawRate"]).max() < 1


@pytest.mark.parametrize("is_asked_for", [True, False])
def test_the_aim_stays_continuous_when_the_reference_moves_a_lane(build, is_asked_for):
    """The camera either follows the car into the next lane, or leads it there."""
    vehicle = Fmu(build("vehicle"), {"start.speed": 20})
    driver = Fmu(build("driver"), {"guide": "detector", "desiredLane": int(is_asked_for)})
    angles = []
    for k in range(600):
        y, yaw = vehicle["ego.y"], vehicle["ego.yaw"]
        centre = 3.5 * (y > 1.75 if is_asked_for else k > 50)
        driver.set({"lane.offset": (centre - y) / math.cos(yaw), "lane.heading": -math.tan(yaw)})
        angles.append(driver["command.steeringAngle"])
        vehicle.set({"command.steeringAngle": angles[-1]})
        driver.step(step=0.02, vx=20)
        vehicle.step(step=0.02)
    assert vehicle["ego.y"] == approx(3.5, abs=0.01) and abs(np.diff(angles)).max() < 1e-3


def test_a_measured_wheel_keeps_a_limited_steering_rate_from_drifting(tmp_path):
    start = {
        "start.speed": 10,
        "start.steeringAngle": -0.05,
        "steer": "rate",
        "maxSteeringRate": 0.2,
    }
    driver = {"desiredSpeed": 10, "path": CIRCLE, "steeringIsMeasured": True}
    links = ["car.steeringAngle driver.steeringAngle"]
    assert off_circle(car_and_driver(tmp_path, start, driver, None, links, stop=15))[-1] < 0.01


def behind(folder, positions, speeds, appears=0, sensor=None, stop=60):
    """At 25 m/s, behind a point that moves as the tables say. Gives the true gaps too."""
    radar = (sensor or {"model": "generic_sensor"}) | {"maxObjects": 4}
    inputs = {"radar.objects.status[1]": [[-1, 0], [appears, 1]], "driver.desiredSpeed": 25}
    inputs |= {"radar.objects.x[1]": positions, "radar.objects.vx[1]": speeds}
    links = ["car.ego radar.ego", "radar.lead driver.lead"]
    found = car_and_driver(
        folder, {"start.speed": 25}, {}, {"radar": radar}, links, inputs=inputs, stop=stop
    )
    return found, np.interp(found["time"], *np.transpose(positions)) - found["car.ego.x"]


def test_a_slower_car_is_followed_at_the_time_gap(tmp_path):
    found, gap = behind(tmp_path, [[0, 100], [60, 1000]], 15)
    assert [gap[-1], gap.min(), found["car.ego.vx"][-1]] == approx([26.5, 26.5, 15], abs=0.4)
    assert changes(found["driver.regime"]) == [CRUISE, FOLLOW]


def test_a_standing_car_seen_early_is_approached_gently_through_noise_and_ghosts(tmp_path):
    radar = {"preset": "long_range_radar", "set": {"ghostRate": 2, "detectionProbability": 0.9}}
    found, gap = behind(tmp_path, [[0, 600]], 0, sensor=radar)
    assert found["car.ego.vx"][:600] == approx(25) and found["car.acceleration"].min() > -3
    braking = np.argmax(found["car.ego.vx"] < 24.5)
    assert found["car.ego.vx"][braking + 700 :].max() < 0.1
    assert 3 < gap.min() < 4.5 and EMERGENCY not in found["driver.regime"]


@pytest.mark.parametrize("period", [0.12, 0.5])
@pytest.mark.parametrize("link", ["radar.lead driver.lead", "radar.detections driver.objects"])
def test_ghosts_in_held_samples_cause_no_braking(tmp_path, period, link):
    area = {"kind": "sector", "range": 50, "fieldOfView": 0.2}
    settings = {"samplePeriod": period, "ghostRate": 3, "area": area}
    radar = {"radar": {"model": "generic_sensor", "set": settings | {"seed": 1}}}
    links = ["car.ego radar.ego", link]
    found = car_and_driver(tmp_path, {"start.speed": 20}, {}, radar, links, stop=10)
    assert found["radar.lead.valid"].mean() > 0.3 and found["car.acceleration"].min() == 0


def test_a_standing_car_seen_late_is_an_emergency(tmp_path):
    found, gap = behind(tmp_path, [[0, 105]], 0, appears=2, stop=15)
    assert -8 <= found["car.acceleration"].min() < -(25**2) / (2 * 55)
    assert 1.5 < gap.min() < 4.5 and found["car.ego.vx"][-1] < 0.05
    assert changes(found["driver.regime"]) == [CRUISE, EMERGENCY, FOLLOW]


def test_a_queue_that_moves_off_is_followed(tmp_path):
    positions, speeds = (
        [[20, 200], [25, 212.5], [60, 387.5]],
        [[20, 0], [20, 2.5], [25, 2.5], [25, 5]],
    )
    found, gap = behind(tmp_path, positions, speeds)
    assert [found["car.ego.vx"][1000], found["car.ego.vx"][-1]] == approx([0, 5], abs=0.01)
    assert [gap[1000], gap[-1]] == approx([4, 4 + 1.5 * 5], abs=0.5)


def test_a_lead_that_brakes_hard_is_not_hit(tmp_path):
    braking = [[5 + t, 166.5 + 25 * t - 4 * t * t] for t in np.linspace(0, 25 / 8, 40)]
    found, gap = behind(tmp_path, [[0, 41.5], *braking], [[5, 25], [5 + 25 / 8, 0]], stop=20)
    assert gap.min() > 1.5 and found["car.ego.vx"][-1] < 0.05


@pytest.mark.parametrize(
    ("far", "brakes"),
    [
        ({}, True),
        ({"y": 3.5}, False),
        ({"x": -60}, False),
        ({"vx": -20}, False),
        ({"vx": 21}, False),
        ({"class": 7, "z": 6, "height": 1}, False),
        ({"class": 7, "z": 0.04, "height": 0.08}, False),
        ({"class": 7, "z": 0.35, "height": 0.7}, True),
    ],
)
def test_the_driver_brakes_for_what_stands_beyond_the_lead_in_its_way(build, far, brakes):
    driver = Fmu(build("driver"))
    for x in [59.95, 57.95, 55.95]:
        driver.step([car(1, 45, vx=20), car(2, x) | far], vx=20)
    needed = 20**2 / (2 * (50 - 2))
    assert driver["command.acceleration"] == approx(-1.25 * needed if brakes else 0)


def test_a_lost_lane_stops_the_car_until_it_is_found(tmp_path):
    inputs = {"driver.lane.valid": [[0, True], [1, False], [15, True]]}
    driver = {"guide": "detector"}
    found = car_and_driver(tmp_path, {"start.speed": 20}, driver, inputs=inputs, stop=18)
    assert [found["car.ego.vx"][k] for k in (99, 750, 900)] == approx([20, 0, 6], abs=0.1)


def test_an_ego_that_is_not_a_number_poisons_nothing(build):
    driver = Fmu(build("driver"))
    assert driver.step(x=math.nan, vx=math.inf) == WARNING
    assert all(math.isfinite(value) for value in driver.outputs().values())
    driver.step(x=5, vx=19.5)
    assert (driver["command.acceleration"], driver["phase"]) == (0.5, 1)
