"""Actions that the ego sets off, against kinematics. The ego's bumper is at 3.65 m + 10 m/s · t."""

import json
import math

import pytest
from importer import Fmu, Refused
from pytest import approx


@pytest.fixture
def scripted(build):
    path = build("traffic", "--max-objects", 1)
    return lambda actor: Fmu(path, {"map": "straight", "actors": json.dumps([actor])})


def drive(world, until, step):
    while world.time < until - 1e-9:
        world.step(step=step, x=10 * world.time, vx=10)


def crossing(overlap, side=-1, x=53.9):
    walk = {"do": "changeSpeed", "to": 2, "acceleration": 1, "when": {"meetAtOverlap": overlap}}
    body = {"class": "pedestrian", "length": 0.5, "width": 0.5, "actions": [walk]}
    return body | {"x": x, "y": 5 * side, "yaw": -side * math.pi / 2}


@pytest.mark.parametrize("step", [0.1, 2.5])
@pytest.mark.parametrize(
    ("start", "time"),
    [
        ({"when": {"distance": "19 m"}}, 3.5),
        ({"when": {"timeToCollision": 2.2}}, 4.4666667),
        ({"when": {"distance": 19}, "time": 4}, 4),
    ],
)
def test_an_action_starts_when_its_condition_comes_true_at_any_step(scripted, step, start, time):
    """The gap is 40 m at first, and closes at 6 m/s."""
    stop = {"do": "stop", "deceleration": 1} | start
    world = scripted({"station": 45.9, "speed": 4, "actions": [stop]})
    drive(world, 5, step)
    assert world["objects.vx[1]"] == approx(4 - (5 - time), abs=1e-6)


@pytest.mark.parametrize(
    ("overlap", "side", "y"), [("25 %", -1, -0.45), (0.25, 1, 0.45), (1, -1, 0.9)]
)
def test_an_actor_meets_the_ego_at_its_overlap_also_from_a_saved_state(scripted, overlap, side, y):
    world, resumed = (scripted(crossing(overlap, side)) for _ in range(2))
    drive(world, 3, 0.5)
    resumed.restore(world.save(), 3)
    for each in world, resumed:
        drive(each, 5, 0.5)
        assert each["objects.y[1]"] == approx(y, abs=1e-6) and each.messages == []


def test_an_actor_that_cannot_be_in_time_or_has_no_ego_to_wait_for_says_so(scripted):
    """Its 5 m take 3.5 s, and the ego needs 2 s."""
    world = scripted(crossing(0.5, x=23.9))
    drive(world, 1, 0.5)
    assert "starts 1.50 s too late" in world.messages[0]
    world = scripted(crossing(0.5))
    world.step(step=3)
    assert "connect ego.*" in world.messages[0]


@pytest.mark.parametrize(
    "start", [{}, {"when": {}}, {"when": {"distance": -1}}, {"when": {"meetAtOverlap": 0.5}}]
)
def test_an_action_that_could_never_start_is_refused(scripted, start):
    with pytest.raises(Refused):
        scripted({"actions": [{"do": "stop"} | start]})
