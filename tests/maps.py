"""Writes small maps, and knows the shapes of the embedded ones from their descriptions."""

import json
import math
from xml.etree import ElementTree

import numpy as np
import shapely
from program import ROOT, run

# The lanes of `circle` from the right, about the centre (0, RADII[0]). Its left edge is at 100 m.
RADII = [108.75, 105.25, 101.75]
# Each lap of `racetrack` has two of these, as length and curvature at each end, on its left edge.
HALF_LAP = [(250, 0, 0), (60, 0, 1 / 160), (160 * math.pi - 60, 1 / 160, 1 / 160), (60, 1 / 160, 0)]
LAP = 2 * sum(length for length, *_ in HALF_LAP)


def route(map, start, end=None, *options):
    arguments = ["--from", start, *(["--to", end] if end else []), *options]
    return json.loads(run("route", map, *arguments, "--json").stdout)


def on_circle(radius, angle):
    return {"x": radius * math.sin(angle), "y": RADII[0] - radius * math.cos(angle), "yaw": angle}


def highway(*segments, **others):
    return json.dumps({"sections": [{"segments": segments}]} | others)


def osm(nodes, ways, lanelets, roles=("left", "right")):
    """One element a line, by id. A node is (x, y), and a lanelet (left, right), each then tags."""

    def tags(*given):
        return "".join(f'<tag k="{k}" v="{v}"/>' for pairs in given for k, v in pairs.items())

    lines = ['<?xml version="1.0"?>', "<osm>"]
    for id, (x, y, *others) in nodes.items():
        children = tags({"local_x": x, "local_y": y}, *others)
        lines.append(f'<node id="{id}" lat="" lon="">{children}</node>')
    for id, refs in ways.items():
        lines.append(f'<way id="{id}">' + "".join(f'<nd ref="{r}"/>' for r in refs) + "</way>")
    for id, (left, right, *others) in lanelets.items():
        bounds = [(way, role) for way, role in zip([left, right], roles, strict=True) if way]
        members = "".join(f'<member type="way" ref="{way}" role="{role}"/>' for way, role in bounds)
        lines.append(
            f'<relation id="{id}">{members}{tags({"type": "lanelet"}, *others)}</relation>'
        )
    return "\n".join([*lines, "</osm>\n"])


def lanelet_outlines(path, position):
    """`position` gives a node element's x and y."""
    root = ElementTree.parse(path).getroot()
    nodes = {node.get("id"): position(node) for node in root.iter("node")}
    ways = {
        way.get("id"): [nodes[nd.get("ref")] for nd in way.iter("nd")] for way in root.iter("way")
    }
    for relation in root.iter("relation"):
        members = {m.get("role").split("_")[0]: m.get("ref") for m in relation.iter("member")}
        if {"left", "right"} <= members.keys():
            left, right = ways[members["left"]], ways[members["right"]]
            if math.dist(left[0], right[0]) < math.dist(left[0], right[-1]):
                right = right[::-1]
            yield shapely.Polygon(left + right).buffer(0)


def local_position(node):
    tags = {tag.get("k"): tag.get("v") for tag in node.iter("tag")}
    return float(tags["local_x"]), float(tags["local_y"])


def town_position(node):
    """So near the equator and the zone's meridian, UTM is linear. The origin is (28, -1.75) on."""
    east, north = float(node.get("lon")) - 3, float(node.get("lat")) - 0.01
    return east * 111_274.963 - 28, north * 110_530.046 + 1.75


def racetrack_edge():
    along = np.linspace(0, LAP, 20_001)
    ends = np.cumsum([0, *(length for length, *_ in 2 * HALF_LAP)])
    curvatures = [0, *(last for *_, last in 2 * HALF_LAP)]
    curvature = np.interp((along[1:] + along[:-1]) / 2, ends, curvatures)
    heading = (np.cumsum(curvature) - curvature / 2) * along[1]
    points = 8.75j + np.cumsum(np.exp(1j * heading)) * along[1]
    return np.column_stack([points.real, points.imag])


def surface(name):
    """The road of an embedded map."""
    if name == "straight":
        return shapely.box(0, -1.75, 1500, 8.75)
    if name == "town":
        outlines = lanelet_outlines(ROOT / "src/road/maps/town.osm", town_position)
        return shapely.union_all([outline.buffer(1e-3) for outline in outlines])
    if name == "circle":
        infield = shapely.Point(0, RADII[0]).buffer(100, quad_segs=256)
    else:
        infield = shapely.Polygon(racetrack_edge()[::10])
    return infield.buffer(10.5) - infield
