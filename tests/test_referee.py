"""The referee as an FMU and in a run, against geometry. Its contacts are tested in world/referee.

The default ego reaches 3.65 m ahead of its rear axle.
"""

import gzip
import math

import pytest
from importer import WARNING, Fmu, car
from osi import OsmpFmu, SensorView, box, split_trace, vehicle, view, xyz
from osi3.osi_groundtruth_pb2 import GroundTruth
from osi3.osi_trafficupdate_pb2 import TrafficUpdate
from program import run, shared
from pytest import approx
from scenarios import simulate, wires, write

NONE = 10_000
STOPPED = [{"id": 7, "x": 25.9, "y": 0.5}]


def test_a_collision_between_two_steps_is_found_and_stays(build):
    referee = Fmu(build("referee", "--max-objects", 2))
    referee.step([], step=1, x=-30, vx=30)
    assert [referee["gap"], referee["timeToCollision"], referee["collision"]] == [NONE, NONE, 0]
    referee.step([car(7, 20.9)], step=1, x=0)
    assert [referee["gap"], referee["timeToCollision"]] == approx([15, 0.5])
    referee.step(step=1, x=30)
    referee.step([], step=1, x=60)
    assert referee.outputs() == approx(
        {"gap": NONE, "minGap": 0, "timeToCollision": NONE, "minTimeToCollision": 0}
        | {"collision": 1, "collisionId": 7, "collisionTime": 1.5, "impactSpeed": 30}
    )


def test_an_object_with_nan_is_named_and_the_others_are_judged(build):
    referee = Fmu(build("referee", "--max-objects", 2), {"ego.length": 6, "ego.rearAxleOffset": 2})
    assert referee.step([car(1, math.nan), car(2, 10.25)]) == WARNING
    assert "is not judged" in referee.messages[0] and referee["gap"] == approx(3)


def test_a_view_is_judged_by_its_host_s_box_and_by_outlines(build):
    """The host drives into a bay whose bounding box it enters 8 m before its back wall."""
    referee = OsmpFmu(build("referee_osi"))
    bay = box(5, 25, size=(10, 10, 1.5))
    corners = [(-5, -5), (5, -5), (5, 5), (-5, 5), (-5, 3), (3, 3), (3, -3), (-5, -3)]
    bay["base"]["base_polygon"] = [{"x": x, "y": y} for x, y in corners]
    gantry = box(6, 10, z=6, size=(1, 12, 1))
    for time in range(4):
        host = vehicle(1, 10 * time, velocity=(10, 0), size=(6, 2, 1.5))
        referee.give(
            "OSMPSensorViewIn", view(host=host, time=time, stationary_object=[bay, gantry])
        )
        referee.step(step=1)
        if time == 2:
            assert [referee["minGap"], referee["timeToCollision"]] == approx([2, 0.5])
    found = [referee[name] for name in ["collisionId", "collisionTime", "impactSpeed"]]
    assert found == approx([5, 2.5, 10]) and referee.messages == []


@pytest.mark.parametrize(("name", "time"), [("tunnels", -1), ("trailers", -1), ("cpnco", 5.735)])
def test_esmini_s_recordings_are_judged(build, name, time):
    """Roofs and trailers are no obstacles. In cpnco, 6 s · 50 km/h lie between the rear axle and
    the child, less 3.528 m to the bumper and half the child's 0.298 m."""
    referee = OsmpFmu(build("referee_osi"))
    content = gzip.decompress(shared(f"osi/esmini/{name}.osi.gz").read_bytes())
    for truth in split_trace(content, GroundTruth)[:130:2]:
        referee.give("OSMPSensorViewIn", SensorView(global_ground_truth=truth))
        referee.step(step=0.1)
    assert referee["collisionTime"] == approx(time, abs=1e-3) and referee["minGap"] < NONE


def test_ego_osi_sends_the_centre_of_the_box_at_the_end_of_the_step(build):
    sender = OsmpFmu(build("ego_osi"), {"ego.length": 5, "ego.rearAxleOffset": 1.5})
    sender.step(step=0.5, id=3, x=100, y=20, yaw=math.pi / 2, vx=10)
    message = TrafficUpdate.FromString(sender.content("OSMPTrafficUpdateOut"))
    [body] = message.update
    base = body.base
    assert (body.id.value, message.timestamp.nanos, base.dimension.length) == (3, 5e8, 5)
    assert xyz(base.position.x, base.position.y) == approx(xyz(100, 26.5))
    assert [base.orientation.yaw, base.velocity.x, base.velocity.y] == approx([math.pi / 2, 0, 10])


def blind_drive(folder, world="traffic", actors=STOPPED, referee=False):
    """At 10 m/s, toward a car whose tail is 20 m ahead of the bumper."""
    components = {
        "world": {"model": world, "set": {"map": "straight", "actors": actors}},
        "car": {"model": "vehicle", "set": {"start.speed": 10}},
    }
    links = ["car.ego world.ego"]
    if referee:
        components["referee"] = {"model": "referee"}
        links += ["car.ego referee.ego", "world.objects referee.objects"]
    return write(folder, components, connections=wires(*links), stop=3, step=0.3)


@pytest.mark.parametrize("world", ["traffic", "traffic_osi"])
def test_a_run_without_a_referee_warns_when_the_ego_passes_through_something(tmp_path, world):
    def messages(actors):
        scenario = blind_drive(tmp_path, world, actors)
        return run("run", scenario, "--no-report", "--out", tmp_path / "out").stderr

    assert "at 2.00 s, the ego passes through the object 7 of world at 10.0" in messages(STOPPED)
    assert "passes through" not in messages([STOPPED[0] | {"y": 1.9}])


def test_a_run_with_a_referee_leaves_the_verdict_to_it(tmp_path):
    scenario = blind_drive(tmp_path, referee=True)
    assert "passes through" not in run("run", scenario, "--out", tmp_path / "out").stderr
    assert simulate(scenario, tmp_path / "out")["referee.collisionTime"][-1] == approx(2)


def test_a_referee_that_is_shown_no_ego_says_so(tmp_path):
    components = {"world": {"model": "traffic"}, "judge": {"model": "referee"}}
    scenario = write(tmp_path, components, connections=wires("world.objects judge.objects"))
    messages = run("run", scenario, "--no-report", "--out", tmp_path / "out").stderr
    assert "nothing gives judge.ego.x a value" in messages and "objects.status" not in messages
