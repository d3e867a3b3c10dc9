"""`route`, against Lanelet2's results and against geometry."""

import json
import math

import numpy as np
import pytest
import shapely
from maps import LAP, racetrack_edge, route, surface
from program import refusal, run, shared
from pytest import approx

REFERENCE_MAPS = ["mapping_example", "autoware_intersection"]


def reference(name):
    return json.loads(shared(f"maps/{name}.reference.json").read_text())


def listing(path):
    """The length and the successors of each lane."""
    rows = run("route", path).stdout.split("\n\n")[0].splitlines()[1:]
    return {row[0]: (float(row[1]), set(row[5:])) for row in map(str.split, rows)}


def label(id, inverted):
    return f"{id}:reversed" if inverted else id


def steps(found):
    return np.diff(np.array(found["points"]) @ [1, 1j])


@pytest.mark.parametrize("name", REFERENCE_MAPS)
def test_the_successors_are_lanelet2s(name):
    directions = [("passable", "successors"), ("passable_inverted", "successors_when_inverted")]
    expected = {
        label(lanelet["id"], inverted): {label(**next) for next in lanelet[successors]}
        for lanelet in reference(name)["lanelets"]
        for inverted, (passable, successors) in enumerate(directions)
        if lanelet[passable]
    }
    found = listing(shared(f"maps/{name}.osm"))
    assert {lane: successors for lane, (_, successors) in found.items()} == expected


@pytest.mark.parametrize("name", REFERENCE_MAPS)
def test_the_routes_are_lanelet2s(name):
    map, routes = shared(f"maps/{name}.osm"), reference(name)["routes"]
    assert len(routes) == 20
    for expected in routes:
        ends = expected["path"][0], expected["path"][-1]
        directions = ["reversed" if end["inverted"] else "forward" for end in ends]
        places = [f"lanelet:{end['id']}" for end in ends]
        found = route(map, *(":".join(pair) for pair in zip(places, directions, strict=True)))
        lanes = zip(found["lanelets"], found["reversed"], strict=True)
        assert [{"id": id, "inverted": inverted} for id, inverted in lanes] == expected["path"]
        assert found["length"] == approx(expected["length"], rel=0.03)
        # Left to choose the directions of two-way lanelets, it can only do better.
        assert route(map, *places)["length"] <= found["length"]


def test_a_map_with_only_local_coordinates_has_its_true_length():
    map = shared("maps/autoware_2km_test.osm")
    lanes = listing(map)
    [first, *_] = [id for id in lanes if all(id not in next for _, next in lanes.values())]
    last = first
    while lanes[last][1]:
        [last] = lanes[last][1]
    found = route(map, f"lanelet:{first}", f"lanelet:{last}")
    assert found["length"] == approx(2000)
    assert sorted([found["points"][0][0], found["points"][-1][0]]) == approx([-1000, 1000])


@pytest.mark.parametrize(
    ("map", "start", "via", "length"),
    [
        ("racetrack", "lanelet:1", None, LAP + 2 * math.pi * 8.75),
        ("racetrack", "tag:west_bend", "tag:west_bend", LAP + 2 * math.pi * 8.75),
        ("town", "tag:station", None, None),
        # Four streets of 84 m, and four left turns of radius 19.75 m.
        ("town", "tag:start", None, 4 * 84 + 2 * math.pi * 19.75),
        ("town", "tag:school", "tag:market", None),
    ],
)
def test_a_closed_route_is_continuous_and_on_the_road(map, start, via, length):
    found = route(map, start, via, "--loop", "--points-per-metre", 2)
    assert found["closed"] and found["points"][0] == found["points"][-1]
    assert length is None or found["length"] == approx(length, rel=1e-4)
    chords = steps(found)
    assert len(chords) == math.ceil(2 * found["length"])
    assert abs(chords) == approx(found["length"] / len(chords), rel=2e-3)
    assert abs(np.angle(chords / np.roll(chords, 1))).max() < 0.1
    assert surface(map).contains(shapely.LineString(found["points"]).buffer(1.7))


def test_the_racetracks_first_lane_keeps_its_distance_from_the_left_edge():
    points = shapely.points(route("racetrack", "lanelet:1", None, "--loop")["points"][::20])
    assert shapely.LinearRing(racetrack_edge()).distance(points) == approx(8.75, abs=1e-3)


def test_a_route_between_nodes_is_cropped_to_them():
    # The origin is 10 m into a street of 84 m, and the station is halfway along the next.
    found = route("town", "tag:start", "tag:station")
    assert len(found["lanelets"]) == 3 and found["length"] == approx(74 + 36 + 42, abs=0.01)
    assert found["points"][0] + found["points"][-1] == approx([0, 0, 152, 0], abs=0.01)

    first, _, last = (f"lanelet:{id}" for id in found["lanelets"])
    for start, end, length in [
        (first, "tag:station", 162),
        ("tag:start", last, 194),
        (first, last, 204),
        (first, first, 84),
        (first, "node:1", 10),
    ]:
        assert route("town", start, end)["length"] == approx(length, abs=0.01)


def test_a_node_behind_the_start_on_the_same_lanelet_is_reached_round_the_block():
    lap = route("town", "tag:start", None, "--loop")
    # Node 5 is where the right bound of the origin's lanelet begins.
    found = route("town", "tag:start", "node:5")
    assert found["length"] == approx(lap["length"] - 10, abs=0.01)


def test_the_summary_gives_the_length_and_the_ends():
    printed = run("route", "straight", "--from", "tag:second", "--to", "tag:end").stdout
    assert printed.splitlines() == [
        "length    1000.00 m",
        "lanelets  4 7",
        "from      (500.00, 0.00)",
        "to        (1500.00, 0.00)",
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["lanelet:4", "--to", "lanelet:1"], "there is no route from lanelet:4 to lanelet:1"),
        (["lanelet:1", "--to", "lanelet:5"], "there is no route from lanelet:1 to lanelet:5"),
        (["lanelet:1", "--loop"], "there is no route that loops through lanelet:1"),
        (["tag:second", "--to", "node:4"], "it would end where it starts"),
        (["lanelet:1:reversed", "--to", "lanelet:1"], "not on a lane that a car may drive on"),
    ],
)
def test_no_route_is_a_plain_message_and_exit_1(arguments, message):
    result = run("route", "straight", "--json", "--from", *arguments, status=1)
    assert result.stdout == "" and message in result.stderr and result.stderr.count("\n") == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("town --from tag:staton --loop", "`station`"),
        ("town --from lanelet:999 --loop", "lanelet:999: the map has no such lanelet"),
        ("town --from node:-4 --loop", "node:-4: the map has no such node"),
        ("town --from 12 --loop", "expected lanelet:ID, node:ID or tag:NAME"),
        ("town --from lanelet:1", "--to"),
        ("town --from lanelet:1 --loop --points-per-metre 0", "expected above 0"),
        ("town --from lanelet:1 --loop --points-per-metre 1e9", "at most 10000000 points"),
        ("twon", "one of straight, circle, racetrack, town"),
    ],
)
def test_a_bad_place_or_flag_is_refused(arguments, message):
    assert message in refusal("route", *arguments.split())
