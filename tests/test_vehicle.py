"""The vehicle FMU against closed forms, through FMPy."""

import functools
import math

import pytest
from importer import WARNING, Fmu, Refused
from pytest import approx


@pytest.fixture
def vehicle(build):
    return functools.partial(Fmu, build("vehicle"))


def state(fmu):
    return [fmu[f"ego.{name}"] for name in ["x", "y", "yaw", "vx", "vy", "yawRate"]]


def test_the_start_state_is_shown_before_the_first_step(vehicle):
    start = {"x": 3, "y": -4, "yaw": 7, "speed": 10, "steeringAngle": 0.1}
    fmu = vehicle({f"start.{name}": value for name, value in start.items()})
    assert state(fmu) == approx([3, -4, 7 - math.tau, 10, 0, 10 * math.tan(0.1) / 2.8])


@pytest.mark.parametrize("steps", [1, 7, 500])
def test_a_held_wheel_drives_a_circle_whatever_the_step(vehicle, steps):
    fmu = vehicle({"start.speed": 5, "start.steeringAngle": -0.2, "wheelbase": 3})
    fmu.set({"command.steeringAngle": -0.2, "command.acceleration": 1})
    for _ in range(steps):
        fmu.step(step=10 / steps)
    radius = 3 / math.tan(-0.2)
    angle = (5 * 10 + 10**2 / 2) / radius
    expected = [radius * math.sin(angle), radius * (1 - math.cos(angle)), angle + math.tau]
    assert state(fmu) == approx([*expected, 15, 0, 15 / radius], abs=1e-9)
    assert fmu["distance"] == approx(100)


def test_a_steering_rate_is_integrated_up_to_the_stop(vehicle):
    fmu = vehicle({"steer": "rate", "start.speed": 2, "command.steeringRate": 0.25})
    fmu.step(step=2)
    yaw = -2 / 2.8 * math.log(math.cos(0.5)) / 0.25
    assert [fmu["steeringAngle"], fmu["ego.yaw"]] == approx([0.5, yaw], rel=1e-6)
    fmu.step(step=2)
    assert fmu["steeringAngle"] == 0.6


def test_a_throttle_works_against_drag_and_mass(vehicle):
    fmu = vehicle({"drive": "throttle", "mass": 1000, "drag": 50, "command.throttle": 1500})
    fmu.step(step=20)
    assert [fmu["ego.vx"], fmu["ego.x"]] == approx([30 * (1 - 1 / math.e), 600 / math.e], rel=1e-6)


@pytest.mark.parametrize(
    ("settings", "name", "expected"),
    [
        ({"command.acceleration": 99}, "ego.vx", 14),
        ({"command.acceleration": 99, "maxSpeed": 12}, "ego.vx", 12),
        ({"command.acceleration": -99}, "ego.vx", 1),
        ({"command.acceleration": -20, "maxDeceleration": 30}, "ego.x", 2.5),
        ({"drive": "speed", "command.speed": 12}, "ego.x", 11.5),
        (
            {"drive": "speed", "start.speed": 0, "command.speed": -9, "maxReverseSpeed": 2},
            "ego.vx",
            -2,
        ),
        ({"command.steeringAngle": -1}, "steeringAngle", -0.6),
        ({"command.steeringAngle": 0.5, "maxSteeringRate": 0.2}, "steeringAngle", 0.2),
    ],
)
def test_commands_are_limited(vehicle, settings, name, expected):
    fmu = vehicle({"start.speed": 10} | settings)
    fmu.step(step=1)
    assert fmu[name] == approx(expected)


def test_a_command_that_is_not_a_number_is_worked_around(vehicle):
    fmu = vehicle({"start.speed": 10, "command.acceleration": math.nan})
    assert fmu.step(step=1) == WARNING and "NaN" in fmu.messages[0]
    fmu.set({"command.acceleration": 2})
    fmu.step(step=1)
    assert state(fmu) == approx([21, 0, 0, 12, 0, 0])


def test_a_start_beyond_the_limits_is_refused(vehicle):
    fmu = vehicle({"start.speed": -1}, start=None)
    with pytest.raises(Refused):
        fmu.initialise()
    assert "start.speed is -1" in fmu.messages[0]
