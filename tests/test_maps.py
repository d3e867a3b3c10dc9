"""The map readers, on dialects, on files as users save them, and on broken ones."""

import codecs
import json
import math
import sys

import pytest
from importer import WARNING, Fmu, Refused, car
from maps import highway, osm, route
from program import ROOT, refusal, run, shared
from pytest import approx
from scripts import replay

# A street of two lanelets along x, each 50 m long and 4 m wide.
NODES = {1: (0, 2), 2: (50, 2), 3: (100, 2), 4: (0, -2), 5: (50, -2), 6: (100, -2)}
NODES |= {7: (20, -2, {"name": "Café"}), 8: (90, -2, {"bus_stop": "yes"})}
WAYS = {1: [1, 2], 2: [2, 3], 3: [4, 7, 5], 4: [5, 8, 6]}
LANELETS = {1: (1, 3), 2: (2, 4)}
STREET = osm(NODES, WAYS, LANELETS)
HIGHWAY = """// A bypass
{
  "lanes": 2, /* each 3.5 m wide */
  "sections": [
    {"segments": [{"type": "straight", "length": 20}]},
    {"name": "Café", "segments": [{"type": "straight", "length": 80},]},
  ],
}
"""
STRAIGHT = {"type": "straight", "length": 100}


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "map.xml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


def ends(found):
    return found["points"][0] + found["points"][-1]


@pytest.mark.parametrize("side", ["lane", "road"])
def test_in_the_sml_dialect_the_right_way_gives_the_direction(saved, side):
    roles = f"left_{side}_marking", f"right_{side}_marking"
    backward = WAYS | {3: [5, 7, 4], 4: [6, 8, 5]}
    path = saved(osm(NODES, backward, LANELETS, roles))
    assert ends(route(path, "lanelet:2", "lanelet:1")) == [100, 0, 0, 0]
    run("route", path, "--from", "lanelet:1", "--to", "lanelet:2", status=1)


def test_in_lanelet2s_dialect_the_left_bound_lies_on_the_left(saved):
    path = saved(osm(NODES, WAYS | {1: [2, 1], 3: [5, 7, 4], 4: [6, 8, 5]}, LANELETS))
    assert ends(route(path, "lanelet:1", "lanelet:2")) == [0, 0, 100, 0]


def test_a_tag_goes_by_its_value_its_key_or_both(saved):
    for end in ["tag:bus_stop", "tag:bus_stop=yes", "node:8"]:
        assert ends(route(saved(STREET), "tag:Café", end)) == approx([20, 0, 90, 0])


def test_only_a_two_way_lanelet_is_driven_backward(saved):
    both = {id: (*bounds, {"one_way": "no"}) for id, bounds in LANELETS.items()}
    found = route(saved(osm(NODES, WAYS, both)), "node:8", "node:7")
    assert found["reversed"] == [True, True] and ends(found) == approx([90, 0, 20, 0])
    run("route", saved(STREET), "--from", "node:8", "--to", "node:7", status=1)


@pytest.mark.parametrize("tags", [{"subtype": "walkway"}, {"participant:bicycle": "yes"}])
def test_a_route_keeps_off_what_is_not_for_cars(saved, tags):
    path = saved(osm(NODES, WAYS, LANELETS | {2: (2, 4, tags)}))
    result = run("route", path, "--from", "lanelet:1", "--to", "lanelet:2", status=1)
    assert "lanelet:2 is not on a lane that a car may drive on" in result.stderr


def test_huge_and_negative_ids_keep_every_digit(saved):
    huge = 2**63 - 1
    path = saved(osm(NODES, WAYS, {-7: (1, 3), huge: (2, 4)}))
    assert route(path, "lanelet:-7", f"lanelet:{huge}")["lanelets"] == ["-7", str(huge)]


@pytest.mark.parametrize(("latitude", "longitude"), [(0, 3), (59.35, 15), (-33.9, 153), (45, -93)])
def test_latitudes_and_longitudes_become_metres_about_the_origin_or_the_mean(
    saved, latitude, longitude
):
    # On a zone's meridian, UTM is the ellipsoid's own metres times 0.9996.
    squared = 0.00669438 * math.sin(math.radians(latitude)) ** 2
    across = 0.9996 * math.radians(6378137) / math.sqrt(1 - squared)
    east, north = across * math.cos(math.radians(latitude)), across * 0.99330562 / (1 - squared)
    text = STREET.replace("local_", "drawn_")
    for id, (x, y, *_) in NODES.items():
        place = f'lat="{latitude + y / north:.12f}" lon="{longitude + x / east:.12f}"'
        text = text.replace(f'id="{id}" lat="" lon=""', f'id="{id}" {place}')
    found = route(saved(text), "lanelet:1", "lanelet:2")
    assert ends(found) == approx([-51.25, 0.5, 48.75, 0.5], abs=0.01)
    found = route(
        saved(text.replace('k="bus_stop" v="yes"', 'k="origin" v="true"')), "node:4", "node:6"
    )
    assert ends(found) == approx([-90, 2, 10, 2], abs=0.01)


def test_map_origin_lays_a_map_under_its_tracks_and_is_suggested(build, saved):
    """The street starts 1 km east and north of 0°N 3°E, where UTM is linear."""
    text = STREET.replace("local_", "drawn_")
    for id, (x, y, *_) in NODES.items():
        place = f'lat="{(1000 + y) / 110_530.046}" lon="{3 + (1000 + x) / 111_274.963}"'
        text = text.replace(f'id="{id}" lat="" lon=""', f'id="{id}" {place}')
    path = saved(text)
    found = route(path, "lanelet:1", "lanelet:2", "--map-origin", "0,3")
    assert ends(found) == approx([1000, 1000, 1100, 1000], abs=0.01)
    for origin, distance in [("0,3", 30), ("", -2)]:
        sensor = Fmu(build("lane_sensor"), {"map": path, "mapOrigin": origin})
        sensor.step([car(2, 1050, 1000)], x=1020, y=1000)
        assert sensor["own.ahead.distance"] == approx(distance, abs=0.01)
        assert ("mapOrigin" in str(sensor.messages)) == (origin == "")
    assert "expected LAT,LON" in refusal("route", path, "--map-origin", "100,0")


def test_a_bound_of_several_ways_is_joined_in_any_order_and_direction(saved):
    text = osm(NODES, WAYS | {2: [3, 2]}, {1: (2, 3)})
    more = '<member type="way" ref="1" role="left"/><member type="way" ref="4" role="right"/>'
    path = saved(text.replace('<tag k="type"', more + '<tag k="type"'))
    assert ends(route(path, "lanelet:1", "lanelet:1")) == approx([0, 0, 100, 0])


@pytest.mark.parametrize(("sign", "limit"), [("25mph", 11.176), ("de274-70", 70 / 3.6)])
def test_a_regulatory_element_sets_the_speed_limit(saved, sign, limit):
    member = '<member type="relation" ref="9" role="regulatory_element"/>'
    tags = f'<tag k="subtype" v="speed_limit"/><tag k="sign_type" v="{sign}"/>'
    element = f'<relation id="9"><tag k="type" v="regulatory_element"/>{tags}</relation>'
    text = STREET.replace('<relation id="2">', element + '<relation id="2">' + member)
    lanelets = json.loads(run("route", saved(text), "--json").stdout)
    assert [it["speedLimit"] for it in lanelets] == approx([50 / 3.6, limit])
    assert [it["successors"] for it in lanelets] == [["2"], []]


@pytest.mark.parametrize("text", [STREET, HIGHWAY], ids=["osm", "highway"])
@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace('"1.0"', '"1.0" encoding="UTF-16"').encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.replace('"1.0"', '"1.0" encoding="windows-1252"').encode("cp1252"),
        lambda text: text.replace("\n", "\r\n").encode(),
    ],
    ids=["bom", "utf-16", "utf-16-be", "windows-1252", "crlf"],
)
def test_a_map_is_read_however_it_was_saved(build, saved, text, encode):
    path = saved(encode(text))
    end = "node:6" if text is STREET else "tag:end"
    assert route(path, "tag:Café", end)["length"] == approx(80)
    sensor = Fmu(build("roadside_sensor"), {"map": path, "road.from": "tag:Café"})
    assert sensor["pose.x"] == approx(20) and sensor.log == []


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (osm(NODES, WAYS, LANELETS | {2: (None, 4)}), "it has no left way"),
        (osm(NODES, WAYS, LANELETS | {2: (2, 9)}), "its right way 9 is not in the file"),
        (STREET.replace('<way id="4"', '<way action="delete" id="4"'), "way 4 is not in the file"),
        (osm(NODES, WAYS | {2: [2, 9]}, LANELETS), "has the node 9, which is missing"),
        (osm(NODES | {3: ("1O0", 2)}, WAYS, LANELETS), "node 3, which is missing or has no usable"),
        (osm(NODES | {3: ("nan", 2)}, WAYS, LANELETS), "node 3, which is missing or has no usable"),
        (osm(NODES, WAYS | {2: [2, 2]}, LANELETS), "has fewer than two distinct points"),
        (osm(NODES, WAYS, LANELETS | {2: (4, 4)}), "its bounds enclose no area"),
    ],
    ids=lambda value: "map" if "<" in value else value,
)
def test_a_broken_lanelet_is_skipped_with_a_warning_by_id(build, saved, text, cause):
    path = saved(text)
    result = run("route", path, "--from", "lanelet:1", "--to", "lanelet:1")
    assert "line 16: lanelet 2 is skipped" in result.stderr and cause in result.stderr
    assert "50.00 m" in result.stdout
    sensor = Fmu(build("lane_sensor"), {"map": path})
    [(status, _, message)] = sensor.log
    assert status == WARNING and "lanelet 2 is skipped" in message and cause in message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (STREET[: STREET.index("</osm>")], "line 16: the XML is cut short"),
        (STREET[: STREET.index('<way id="2"') + 9], "line 12: the XML is cut short"),
        (STREET.replace("</way>", "</node>", 1), "line 11: "),
        (osm(NODES, WAYS, {}), "line 15: the map has no usable lanelet"),
        (osm(NODES, {}, LANELETS), "line 11: the map has no usable lanelet; lanelet 1 is skipped"),
        ("\n<net/>", "line 2: the XML is <net>; expected <OpenDRIVE> or <osm>"),
        ("x,y\n1,2\n", "line 1: this is not a map"),
        ("", "line 1: this is not a map"),
        (HIGHWAY[: HIGHWAY.index('"name"')], "line 6: "),
        (HIGHWAY.replace("lanes", "lane"), "line 3: unknown field `lane`"),
        (HIGHWAY.replace("80", "-80"), "line 6: section 2: segment 1: length is -80"),
        ('{\n"sections": []}', "line 2: the map has no usable lanelet"),
        (highway(STRAIGHT, closed=True), "closed is true, but the end is 100.000 m"),
        (highway(STRAIGHT, lanes=3, laneWidth=[3, 4]), "laneWidth has 2 numbers; expected 3"),
        (highway({"type": "arc", "length": 5, "radius": -3}), "bends too tightly to the right"),
        (highway({"type": "arc", "length": 5}), "an arc needs either a curvature or a radius"),
    ],
    ids=lambda value: value if value.startswith("line") else "",
)
def test_an_unusable_map_is_refused_with_its_line(build, saved, text, message):
    path = saved(text)
    printed = refusal("route", path)
    assert str(path) in printed and message in printed
    world = Fmu(build("traffic"), {"map": path}, start=None)
    with pytest.raises(Refused):
        world.initialise()
    assert world.messages[0].count("map") >= 2 and message in world.messages[0]


def test_a_real_map_is_refused_wherever_it_is_cut(saved):
    text = shared("maps/autoware_highway.osm").read_text()
    for length in range(50, len(text) - 10, 499):
        line = text[:length].rstrip().count("\n") + 1
        assert f"line {line}: the XML is cut short" in refusal("route", saved(text[:length]))


def test_a_built_fmu_carries_its_map(build, saved):
    path = saved(STREET)
    packed = build("lane_sensor", "--set", f"map={path}")
    path.unlink()
    sensor = Fmu(packed)
    sensor.step(x=60, y=1)
    assert (sensor["lane.id"], sensor["lane.station"], sensor["lane.offset"]) == ("2", 10, 1)


def test_an_unknown_map_name_lists_the_embedded_ones(tmp_path):
    printed = refusal("build", "traffic", "--set", "map=twon", "--out", tmp_path)
    assert "straight, circle, racetrack, town" in printed


def test_the_town_is_what_its_script_prints():
    printed = replay(sys.executable, ROOT / "build/town.py")
    assert printed == (ROOT / "src/road/maps/town.osm").read_text().split()
