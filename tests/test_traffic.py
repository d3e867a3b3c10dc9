"""The vehicles of `traffic` that drive themselves, judged by shapely."""

import functools
import math

import numpy as np
import pytest
import shapely
from importer import WARNING, Fmu
from maps import LAP, RADII, lanelet_outlines, local_position, on_circle, racetrack_edge, surface
from program import shared
from pytest import approx

CAR, TRUCK = 1, 2
OFF, ON = 1, 2
COLUMNS = ["id", "x", "y", "yaw", "length", "width", "vx", "vy", "class", "brakeLights"]


@pytest.fixture
def traffic(build):
    return functools.partial(Fmu, build("traffic", "--max-objects", 24))


def objects(world):
    """An array for each property of the objects that are present, and their slots."""
    present = np.flatnonzero(world.array("objects.status"))
    found = {name: np.array(world.array(f"objects.{name}"))[present] for name in COLUMNS}
    return found | {"slot": present, "speed": np.hypot(found["vx"], found["vy"])}


def boxes(found):
    half = np.outer(found["length"], [1, -1, -1, 1]) + np.outer(found["width"], [1j, 1j, -1j, -1j])
    corners = (found["x"] + 1j * found["y"])[:, None] + half / 2 * np.exp(1j * found["yaw"])[
        :, None
    ]
    return shapely.polygons(np.stack([corners.real, corners.imag], axis=-1))


def drive(world, seconds, longest_stop):
    """A frame for each second, in which nothing collides, stands for long, or changes its slot."""
    frames, moved_at, slots = [], {}, {}
    for time in range(seconds):
        world.step(step=1.0)
        frames.append(found := objects(world))
        shapes = boxes(found)
        assert shapely.STRtree(shapes).query(shapes, "intersects").shape[1] == len(shapes), time
        for id, slot, speed in zip(found["id"], found["slot"], found["speed"], strict=True):
            moved_at[id] = time if speed > 0.5 else moved_at.get(id, time)
            assert id < 0 and slots.setdefault(id, slot) == slot
            assert time - moved_at[id] < longest_stop
    assert world.log == []
    return {name: np.concatenate([frame[name] for frame in frames]) for name in frames[0]}


def test_by_default_a_dozen_vehicles_are_on_the_racetrack_before_the_first_step(build):
    world = Fmu(build("traffic"))
    found = objects(world)
    assert list(found["id"]) == list(range(-1, -13, -1)) and world["objectCount"] == 12
    assert all(surface("racetrack").contains(boxes(found))) and found["speed"].min() > 10


@pytest.mark.parametrize("map", ["straight", "circle", "racetrack", "town"])
def test_ten_minutes_have_no_collision_no_gridlock_and_none_off_the_road(traffic, map):
    # The unit tests drive the seeds 1 to 5, and look four times as often.
    seen = drive(traffic({"map": map, "seed": 6, "truckShare": 0.3}), 600, longest_stop=45)
    road = surface(map).buffer(0.01)
    shapely.prepare(road)
    assert all(road.contains(boxes(seen))) and seen["speed"].mean() > 5
    assert set(seen["class"]) == {CAR, TRUCK} and set(seen["brakeLights"]) == {OFF, ON}
    assert (len(set(seen["id"])) > 80) if map == "straight" else (len(set(seen["id"])) == 12)


def test_traffic_enters_and_leaves_a_real_map(traffic):
    seen = drive(traffic({"map": shared("maps/mapping_example.osm")}), 300, longest_stop=120)
    assert len(set(seen["id"])) > 40 and seen["speed"].mean() > 2


def test_on_a_real_junction_vehicles_keep_to_the_lanelets(traffic):
    path = shared("maps/autoware_intersection.osm")
    seen = drive(traffic({"map": path}), 200, longest_stop=120)
    road = shapely.union_all([one.buffer(0.01) for one in lanelet_outlines(path, local_position)])
    assert all(shapely.contains_xy(road, seen["x"], seen["y"])) and len(seen["x"]) > 1000


def test_the_seed_alone_decides_the_traffic(traffic):
    def after(seed, name, steps):
        world = traffic({"seed": seed}, name=name)
        for _ in range(steps):
            world.step(step=20 / steps)
        return world.array("objects.x")

    assert after(3, "one", 1) == approx(after(3, "other", 333), abs=1e-6)
    assert after(3, "one", 1) != approx(after(4, "one", 1), abs=1)


def test_drivers_change_lanes_only_if_they_may(traffic):
    for allowed in [True, False]:
        world = traffic({"map": "straight", "laneChanges": allowed})
        offsets = (drive(world, 60, longest_stop=1)["y"] + 1.75) % 3.5 - 1.75
        assert (abs(offsets).max() > 1) if allowed else (abs(offsets).max() < 1e-9)


@pytest.mark.parametrize(("length", "offset"), [(4.5, 1.4), (12, 3)])
def test_vehicles_queue_behind_the_egos_box_with_their_brake_lights_on(traffic, length, offset):
    size = {"ego.length": length, "ego.rearAxleOffset": offset}
    world = traffic({"map": "straight", "laneChanges": False} | size)
    world.step(step=240.0, x=700)
    found = objects(world)
    fronts = np.where(found["y"] == 0, found["x"] + found["length"] / 2, 0)
    first = fronts.argmax()
    assert 1 < 700 + offset - length / 2 - fronts[first] < 3
    assert found["speed"][first] < 0.1 and found["brakeLights"][first] == ON


def test_vehicles_overtake_a_slow_ego_and_never_touch_it(traffic):
    world, passed = traffic({"map": "circle", "vehicleCount": 20, "ego.rearAxleOffset": 0}), set()
    for time in np.arange(0, 120, 0.2):
        world.step(step=0.2, vx=6, **on_circle(RADII[1], 6 * time / RADII[1]))
        ego = on_circle(RADII[1], 6 * world.time / RADII[1]) | {"length": 4.5, "width": 1.8}
        [box], found = (
            boxes({name: np.array([value]) for name, value in ego.items()}),
            objects(world),
        )
        distances = box.distance(boxes(found))
        assert distances.min() > 0.2, time
        passed |= set(found["id"][distances < 2])
    assert len(passed) > 10


def test_there_is_no_ego_until_an_input_leaves_its_start_value(traffic):
    def slowest(**ego):
        world = traffic({"laneChanges": False})
        world.step(step=200.0, **ego)
        return objects(world)["speed"].min()

    assert slowest() > 10 and slowest(id=0) < 0.1 and slowest(x=1e-3) < 0.1


def test_an_ego_that_is_nan_keeps_its_last_state(traffic):
    world, twin = traffic(), traffic()
    world.step(x=50), twin.step(x=50)
    assert world.step(step=30.0, x=math.nan) == WARNING and "ego.*" in world.messages[0]
    twin.step(step=30.0)
    assert world.outputs() == twin.outputs()


def test_a_full_list_holds_the_nearest_to_the_ego_and_counts_the_others(build, traffic):
    settings = {"map": "circle", "vehicleCount": 20}
    small, whole = Fmu(build("traffic", "--max-objects", 5), settings), traffic(settings)
    before, changes = {}, 0
    for _ in range(60):
        small.step(step=0.5, x=150, y=100), whole.step(step=0.5, x=150, y=100)
        listed, everyone = objects(small), objects(whole)
        nearest = np.argsort(np.hypot(everyone["x"] - 150, everyone["y"] - 100))[:5]
        assert set(listed["id"]) == set(everyone["id"][nearest])
        assert (small["objectCount"], small["omittedCount"], whole["omittedCount"]) == (5, 15, 0)
        slots = dict(zip(listed["id"], listed["slot"], strict=True))
        assert all(slots[id] == before[id] for id in slots.keys() & before.keys())
        before, changes = slots, changes + len(slots.keys() - before.keys())
    assert changes > 15


def test_more_vehicles_than_the_map_has_room_for_draw_a_warning(traffic):
    world = traffic({"map": "circle", "vehicleCount": 1000})
    assert "vehicleCount is 1000, but the map has room for" in world.messages[0]
    assert 100 < world["objectCount"] + world["omittedCount"] < 3 * 2 * math.pi * 105.25 / 4


def test_the_precipitation_is_that_of_the_egos_section(traffic):
    world, edge = traffic({"basePrecipitation": 5, "vehicleCount": 0}), racetrack_edge()
    x, y = edge[round(len(edge) * (LAP / 2 + 100) / LAP)]
    assert world["precipitation"] == 5
    for ego, expected in [((x, y + 2), 20), ((100, 0), 5), ((x, y - 2), 5)]:
        world.step(x=ego[0], y=ego[1], yaw=math.pi)
        assert world["precipitation"] == expected


@pytest.mark.parametrize("map", ["straight", "town"])
def test_a_saved_state_goes_on_the_same_in_another_instance(traffic, map):
    world, other = traffic({"map": map, "vehicleCount": 24}), traffic(start=None)
    for _ in range(4):
        world.step(step=17.03, x=40)
        other.restore(world.save(), world.time)
        world.step(step=20.0), other.step(step=20.0)
        assert other.outputs() == world.outputs()
