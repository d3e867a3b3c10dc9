"""The actors and the replay of `traffic`, against kinematics."""

import functools
import json
import math

import pytest
from importer import PROPERTIES, Fmu, Refused
from maps import RADII, on_circle
from program import shared, table
from pytest import approx

OFF, ON = 1, 2
PEDESTRIAN, STATIC = 6, 7


@pytest.fixture
def traffic(build):
    return functools.partial(Fmu, build("traffic"))


@pytest.fixture
def scripted(traffic):
    def make(*actors, map="straight", **others):
        return traffic({"map": map, "actors": json.dumps(actors)}, **others)

    return make


def at(world, time):
    """Steps to `time`, and gives the objects by id."""
    if time > world.time:
        world.step(step=time - world.time)
    columns = [world.array(f"objects.{name}") for name in ["status", *PROPERTIES]]
    rows = [row[1:] for row in zip(*columns, strict=True) if row[0]]
    return {row[0]: dict(zip(PROPERTIES, row, strict=True)) for row in rows}


def pick(found, names):
    return [found[name] for name in names.split()]


def test_an_actor_stops_at_its_time_with_its_brake_lights_on(scripted):
    stop = {"do": "stop", "time": 2, "deceleration": 5}
    world = scripted({"station": 480, "speed": 20, "actions": [stop]})
    for time, expected in [(0, [480, 20, OFF]), (1.9, [518, 20, OFF]), (4, [550, 10, ON])]:
        [actor] = at(world, time).values()
        assert pick(actor, "x vx brakeLights") == approx(expected)
    assert pick(at(world, 60)[-1], "x vx brakeLights") == approx([560, 0, ON])


@pytest.mark.parametrize(("lanelet", "side", "ys"), [(2, "right", (3.5, 0)), (1, "left", (0, 3.5))])
def test_an_actor_cuts_in_or_out_at_its_time(scripted, lanelet, side, ys):
    change = {"do": "changeLane", "time": 1, "to": side, "duration": 4}
    world = scripted({"id": 7, "lanelet": lanelet, "speed": 20, "actions": [change]})
    assert pick(at(world, 1)[7], "x y yaw") == approx([20, ys[0], 0])
    halfway, later = at(world, 3)[7], at(world, 3.001)[7]
    assert halfway["y"] == approx(1.75)
    assert halfway["vy"] == approx((later["y"] - halfway["y"]) / 0.001, rel=1e-4)
    assert halfway["yaw"] == approx(math.atan2(halfway["vy"], halfway["vx"]))
    assert pick(at(world, 5)[7], "x y yaw") == approx([100, ys[1], 0])


def test_a_pedestrian_crosses_at_its_time_counted_from_the_start(scripted):
    walk = {"do": "changeSpeed", "time": 3, "to": 1.5, "acceleration": 1.5}
    place = {"station": 60, "offset": -4, "yaw": math.pi / 2}
    world = scripted({"class": "pedestrian", "actions": [walk]} | place, start=100.0)
    assert pick(at(world, 103)[-1], "x y class") == approx([60, -4, PEDESTRIAN])
    assert pick(at(world, 108)[-1], "x y vy") == approx([60, -4 + 0.75 + 6, 1.5])


def test_an_actor_goes_round_a_loop_and_leaves_at_the_end_of_a_road(scripted):
    found = at(scripted({"speed": 20}, map="circle"), 100)[-1]
    pose = on_circle(RADII[0], math.remainder(2000 / RADII[0], math.tau))
    assert pick(found, "x y yaw") == approx(list(pose.values()), abs=0.02)
    world = scripted({"speed": 20})
    assert list(at(world, 74)) == [-1] and at(world, 76) == {}


def test_simulated_vehicles_join_actors_only_if_asked_and_take_other_ids(traffic):
    actors = json.dumps([{"station": 100}, {"id": -3, "station": 200}])
    assert set(at(traffic({"actors": actors}), 1)) == {-1, -3}
    assert set(at(traffic({"actors": actors, "vehicleCount": 3}), 1)) == {-1, -2, -3, -4, -5}


@pytest.mark.parametrize(
    ("actor", "message"),
    [
        ({"sped": 3}, "`speed`"),
        ({"class": "pedestrain"}, "`pedestrian`"),
        ({"lanelet": 77}, "line 1: actor 1: the map has no lanelet 77"),
        ({"station": 2000}, "actor 1: station is 2000"),
        ({"x": 1, "station": 2}, "expected one kind"),
        ({"actions": [{"do": "brake", "time": 1}]}, 'do is `"brake"`; expected one of `stop`'),
        ({"actions": [{"do": "changeLane", "time": 1, "to": "right"}]}, "no lane to its right"),
    ],
)
def test_a_bad_actor_is_refused_by_number(scripted, actor, message):
    world = scripted(actor, start=None)
    with pytest.raises(Refused):
        world.initialise()
    assert "actors" in world.messages[0] and message in world.messages[0]


def test_a_replay_is_interpolated_and_turns_the_shorter_way(traffic, tmp_path):
    rows = ["time,id,x,y,yaw,vx,vy", "10,5,0,0,3.1,8,0", "12,5,20,4,-3.0,12,4"]
    (tmp_path / "a.csv").write_text("\n".join([*rows, "11,6,1,1,0,0,0", "13,6,1,1,0,0,0\n"]))
    world = traffic({"replay": tmp_path / "a.csv", "replayStart": 10})
    assert list(at(world, 0)) == [5]
    assert pick(at(world, 0.5)[5], "x y vx vy") == approx([5, 1, 9, 1])
    found = at(world, 1.5)
    assert found[5]["yaw"] == approx(3.1 + 0.75 * (math.tau - 6.1) - math.tau) and 6 in found
    assert list(at(world, 2.5)) == [6] and world.array("objects.id", 2) == [0, 6]
    assert at(world, 3.5) == {} and world.log == []


def test_a_real_recording_comes_back_row_for_row_without_the_egos_own(traffic):
    path = shared("tracks/us101.csv")
    world, frames = traffic({"replay": path}), {}
    for row in table(path.read_text()):
        frames.setdefault(float(row["time"]), {})[int(row["id"])] = float(row["x"])
    world.set({"ego.id": 451})
    for time in sorted(frames)[1:]:
        expected = {id: x for id, x in frames[time].items() if id != 451}
        assert {id: found["x"] for id, found in at(world, time).items()} == expected
    assert len(frames) > 50


def test_a_replay_that_would_begin_much_later_draws_a_warning(traffic, tmp_path):
    (tmp_path / "a.csv").write_text("time,id,x,y\n1700000000,1,0,0\n1700000001,1,5,0\n")
    assert "set it to 1700000000" in traffic({"replay": tmp_path / "a.csv"}).messages[-1]


def test_an_actor_has_the_heights_of_its_script_or_else_of_its_class(scripted):
    child, gantry = {"class": "pedestrian", "height": 1.1}, {"class": "static", "height": 1, "z": 6}
    world = scripted(child, gantry, {"class": "truck"})
    assert world.array("objects.height")[:4] == [1.1, 1, 3.5, 0]
    assert world.array("objects.z")[:4] == [0.55, 6, 1.75, 0]


def test_a_replay_has_the_heights_of_its_table(traffic, tmp_path):
    path = tmp_path / "hill.csv"
    path.write_text("time,id,x,y,z,height\n0,1,0,0,10,2\n1,1,10,0,11,2\n")
    world = traffic({"replay": str(path)})
    world.step(step=0.5)
    assert [world["objects.z[1]"], world["objects.height[1]"]] == approx([10.5, 2])


@pytest.mark.parametrize(
    ("heights", "blocks"),
    [({"height": 1, "z": 6}, False), ({"height": 0.08}, False), ({"height": 0.7}, True)],
)
def test_traffic_stops_only_for_what_it_cannot_pass_under_or_drive_over(traffic, heights, blocks):
    across = {"class": "static", "lanelet": 2, "station": 300, "width": 15} | heights
    world = traffic({"map": "straight", "actors": json.dumps([across]), "vehicleCount": 12})
    speeds = [found["vx"] for found in at(world, 60).values() if found["class"] != STATIC]
    assert (min(speeds) < 1) == blocks
