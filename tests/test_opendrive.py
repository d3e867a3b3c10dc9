"""OpenDRIVE maps, held against closed forms and against esmini's lane centres."""

import json
import math

import numpy as np
import pytest
import shapely
from importer import Fmu, car
from maps import route
from program import refusal, run, shared
from pytest import approx
from scenarios import car_and_driver
from xodr import cubic, elevation, geometry, lane, limit, link, road, save, section, tag

PUBLIC = ["X-Intersection_NCAP", "curves_elevation", "e6mini-lht", "fabriksgatan"]
PUBLIC += ["lane_offset_intersection", "poly3", "two_plus_one"]


def lanelets(path):
    return json.loads(run("route", path, "--json").stdout)


def by_address(path):
    return {(it["road"], it["section"], it["lane"]): it for it in lanelets(path)}


def distance(points, lanelet):
    """From each point to the lanelet's centreline, in three dimensions."""
    line = np.array(lanelet["points"])
    starts, sides = line[:-1], np.diff(line, axis=0)
    offsets = np.atleast_2d(points)[:, None] - starts
    shares = np.clip((offsets * sides).sum(2) / (sides**2).sum(1), 0, 1)
    return np.linalg.norm(offsets - shares[..., None] * sides, axis=2).min(1)


@pytest.mark.parametrize("name", PUBLIC)
def test_lane_centres_are_within_2_cm_of_esminis(name):
    found = lanelets(shared(f"opendrive/{name}.xodr"))
    for point in json.loads(shared(f"opendrive/{name}.reference.json").read_text()):
        own = [it for it in found if (it["road"], it["lane"]) == (point["road"], point["lane"])]
        assert min(distance([point[axis] for axis in "xyz"], it)[0] for it in own) < 0.02, point


def parabola():
    """v = u² / 100 up to u = 40, as its length, and its points with their headings."""
    u = np.linspace(0, 40, 81)
    length = 25 * (0.8 * math.hypot(1, 0.8) + math.asinh(0.8))
    return length, u + 0.01j * u**2, np.arctan(u / 50)


def turning(first, last):
    """60 m whose curvature runs from `first` to `last`, by the midpoint rule."""
    s = np.linspace(0, 60, 12_001)
    heading = first * s + (last - first) * s**2 / 120
    steps = np.exp(1j * (heading[1:] + heading[:-1]) / 2) * s[1]
    return 60, np.concatenate([[0], np.cumsum(steps)])[::100], heading[::100]


ARC = parabola()[0]
SHAPES = {
    "line": ("<line/>", turning(0, 0)),
    "arc": (tag("arc", curvature=-0.05), turning(-0.05, -0.05)),
    "spiral": (tag("spiral", curvStart=-0.02, curvEnd=0.08), turning(-0.02, 0.08)),
    "poly3": (cubic("poly3", c=0.01), parabola()),
    "normalized": (tag("paramPoly3", bU=40, cV=16, pRange="normalized"), parabola()),
    "arcLength": (tag("paramPoly3", bU=40 / ARC, cV=16 / ARC**2, pRange="arcLength"), parabola()),
}


@pytest.mark.parametrize("name", SHAPES)
def test_each_geometry_is_right_at_millions_of_metres_and_under_an_offset(tmp_path, name):
    shape, (length, points, headings) = SHAPES[name]
    plan = geometry(length, shape, x=100, y=200, hdg=1)
    header = tag("offset", x=650_000, y=5_400_000, z=300, hdg=0.5)
    found = by_address(save(tmp_path, road(1, length, plan=plan), header=header))
    for id in (1, -1):
        local = points + 1.75j * id * np.exp(1j * headings)
        world = (100 + 200j + local * np.exp(1j)) * np.exp(0.5j) + 650_000 + 5_400_000j
        expected = np.column_stack([world.real, world.imag, np.full(len(world), 300)])
        assert distance(expected, found["1", 0, id]).max() < 0.01


def test_offsets_widths_borders_and_banking_place_the_lanes(tmp_path):
    widening = lane(-2, cubic("width", 2, 0.02, sOffset=0), width=None)
    bordered = [lane(k, cubic("border", 3 * k, 0.01, sOffset=0), width=None) for k in (1, 2)]
    lanes = cubic("laneOffset", 0, 0.01, s=0) + section(
        *bordered, lane(-1, type="median"), widening
    )
    banked = tag("lateralProfile", cubic("superelevation", 0.1, s=0))
    roads = road(1, 100, lanes=lanes), road(2, 100, elevation(5), banked, y=50)
    found = by_address(save(tmp_path, *roads, road(3, 100, elevation(1, 0.05), y=90)))
    assert ("1", 0, -1) not in found
    assert found["1", 0, -2]["points"][-1] == approx([100, 1 - 3.5 - 2, 0])
    assert found["1", 0, 2]["points"][0] == approx([100, 1 + (4 + 7) / 2, 0])
    low_side = [0, 50 - 1.75 * math.cos(0.1), 5 - 1.75 * math.sin(0.1)]
    assert found["2", 0, -1]["points"][0] == approx(low_side)
    assert found["3", 0, -1]["points"][-1] == approx([100, 88.25, 6])


def junction(*connections, **attributes):
    return tag("junction", *connections, id=9, **attributes)


def connection(*pairs, **roads):
    links = (tag("laneLink", from_=a, to=b) for a, b in pairs)
    return tag("connection", *links, incomingRoad=1, **roads)


@pytest.mark.parametrize("rule", ["RHT", "LHT"])
def test_routes_cross_sections_links_and_both_kinds_of_junction(tmp_path, rule):
    """Road 1 has two sections. 2 connects it to 3, which runs against it. 4 follows directly."""
    own = -1 if rule == "RHT" else 1
    sections = section(lane(own, after=own)) + section(lane(own, before=own), s=40)
    to_three = [
        link("predecessor", 1, contactPoint="end"),
        link("successor", 3, contactPoint="end"),
    ]
    direct = tag("connection", tag("laneLink", from_=-own, to=own), incomingRoad=3, linkedRoad=4)
    path = save(
        tmp_path,
        road(1, 100, lanes=sections, links=[link("successor", 9, "junction")], rule=rule),
        road(2, 20, lanes=section(lane(own, after=-own)), links=to_three, rule=rule, x=100),
        road(3, 80, links=[link("predecessor", 8, "junction")], rule=rule, x=200, hdg=math.pi),
        road(4, 50, links=[link("predecessor", 8, "junction")], rule=rule, x=200),
        junction(connection((own, own), connectingRoad=2, contactPoint="start")),
        tag("junction", direct, id=8, type="direct"),
    )
    found = route(path, f"road:1:{own}:10", f"road:4:{own}:30")
    assert found["length"] == approx(220) and len(found["lanelets"]) == 5
    assert found["points"][0] + found["points"][-1] == approx([10, 1.75 * own, 230, 1.75 * own])
    run("route", path, "--from", f"road:4:{own}:30", "--to", f"road:1:{own}:10", status=1)
    for place, words in [("7:1:0", "no road 7"), ("1:5:0", "no lane 5"), ("4:1:60", "to 50.00")]:
        assert words in refusal("route", path, "--from", f"road:{place}", "--loop")


def test_a_broken_road_is_skipped_and_what_is_not_read_is_said_once(tmp_path):
    signals = tag("signals", tag("signal", id=1), tag("signal", id=2))
    broken = road("b", 50, plan=geometry(50, tag("arc", curvature="sharp")), y=20)
    path = save(tmp_path, road(1, 50, signals), broken, road(2, 50, signals, y=40))
    result = run("route", path, "--json")
    assert {it["road"] for it in json.loads(result.stdout)} == {"1", "2"}
    assert "line 4: road b is skipped" in result.stderr and "sharp" in result.stderr
    assert result.stderr.count("signals") == 1
    assert "line 3: the map has no usable lanelet" in refusal("route", save(tmp_path, broken))
    path.write_text(save(tmp_path, road(1, 50)).read_text()[:-30])
    assert "cut short" in refusal("route", path)


def watch(world, seconds, *names):
    """These properties of every object in each second, with its id."""
    rows = []
    for _ in range(seconds):
        world.step(step=1.0)
        columns = [world.array(f"objects.{name}") for name in ("status", "id", *names)]
        rows += [row[1:] for row in zip(*columns, strict=True) if row[0]]
    return np.array(rows).T


@pytest.fixture
def traffic(build):
    return lambda path, **set: Fmu(build("traffic", "--max-objects", 24), {"map": path} | set)


@pytest.mark.parametrize(("mark", "changes"), [("broken", True), ("solid", False)])
def test_traffic_keeps_to_the_marks_and_the_limits(tmp_path, traffic, mark, changes):
    lanes = section(lane(-1, mark=mark), lane(-2, mark="solid"))
    limits = limit(100, "km/h"), limit(20, "mph", s=1500)
    world = traffic(save(tmp_path, road(1, 2000, *limits, lanes=lanes)), truckShare=0.4)
    _, x, y, vx = watch(world, 90, "x", "y", "vx")
    assert vx[x < 1000].max() > 25 and 6 < vx[x > 1520].max() < 1.1 * 20 * 0.44704
    is_between_lanes = abs(y + 3.5) < 1
    assert is_between_lanes.any() == changes and world.log == []


def test_traffic_takes_no_turnaround_that_is_too_tight_but_a_route_does(tmp_path, traffic):
    length = 1.75 * math.pi
    back = [link(end, 1, contactPoint="end") for end in ("predecessor", "successor")]
    lanes = cubic("laneOffset", 1.75, s=0) + section(lane(-1, before=-1, after=1))
    plan = geometry(length, tag("arc", curvature=1 / 1.75), x=100, y=-1.75)
    path = save(tmp_path, road(1, 100), road(2, length, plan=plan, lanes=lanes, links=back))
    assert route(path, "road:1:-1:0", "road:1:1:0")["length"] == approx(200 + length)
    _, x = watch(traffic(path, vehicleCount=4), 30, "x")
    assert 90 < x.max() < 100


def test_actors_are_placed_by_road_lane_and_s_and_stand_on_the_road(tmp_path, traffic):
    path = save(tmp_path, road("hill", 200, elevation(10, 0.05), rule="LHT"))
    actors = [{"id": id, "road": "hill", "lane": id, "s": 100, "speed": 10} for id in (1, -1)]
    world = traffic(path, actors=json.dumps([actor | {"height": 2} for actor in actors]))
    found = {id: rest for id, *rest in watch(world, 1, "x", "y", "z").T}
    assert found == {1: approx([110, 1.75, 16.5]), -1: approx([90, -1.75, 15.5])}


@pytest.fixture
def crossing(tmp_path):
    """Road 2 crosses road 1 at x = 100, at a height."""

    def make(height):
        over = road(2, 200, elevation(height), x=100, y=-100, hdg=math.pi / 2)
        return save(tmp_path, road(1, 200), over)

    return make


@pytest.mark.parametrize("height", [0, 6])
def test_traffic_stops_for_a_crossing_but_not_for_a_bridge(traffic, crossing, height):
    stalled = {"id": 1, "road": 2, "lane": -1, "s": 100, "class": "bus"}
    world = traffic(crossing(height), actors=json.dumps([stalled]), vehicleCount=6)
    ids, x, y, z = watch(world, 40, "x", "y", "z")
    below = (abs(y) < 3) & (ids != 1) & (z < 3)
    passes = any(
        x[below & (ids == id)].min() < 90 and x[below & (ids == id)].max() > 110
        for id in set(ids[below])
    )
    assert passes == (height > 0)


@pytest.mark.parametrize(("z", "is_seen"), [(0.75, True), (6.75, False)])
def test_the_sensors_on_a_map_tell_a_bridge_from_their_road(build, crossing, z, is_seen):
    other = car(7, 101.75, -1.75, yaw=math.pi / 2, z=z, height=1.5)
    lanes = Fmu(build("lane_sensor"), {"map": crossing(6)})
    path = Fmu(build("path_detector"), {"map": crossing(6), "source": "route"})
    for sensor in lanes, path:
        sensor.step([other], x=80, y=-1.75, vx=10)
        assert (7 in sensor.detections()) == is_seen
    assert lanes["own.ahead.distance"] == approx(21.75 if is_seen else -1)


def test_the_driver_follows_a_route_through_a_public_junction(tmp_path):
    path = shared("opendrive/fabriksgatan.xodr")
    ends = "road:2:-1:240", "road:1:-1:15"
    line = route(path, *ends, "--points-per-metre", 4)["points"]
    (x, y), (x1, y1) = line[:2]
    start = {"start.x": x, "start.y": y, "start.yaw": math.atan2(y1 - y, x1 - x)}
    driver = {"map": str(path), "guide": "route", "route.from": ends[0], "route.to": ends[1]}
    signals = car_and_driver(tmp_path, start, driver, stop=25)
    driven = shapely.points(signals["car.ego.x"], signals["car.ego.y"])
    assert shapely.distance(driven, shapely.LineString(line)).max() < 0.7
    assert driven[-1].distance(shapely.Point(line[-1])) < 6
