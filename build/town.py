"""Prints the embedded map `town`, in the SML dialect of OSM.

    python3 build/town.py > src/road/maps/town.osm

Three streets cross three others, with one lane each way. Points are complex numbers, in metres.
"""

import cmath
import itertools
import math
from collections.abc import Callable

BLOCK, JUNCTION, LANE, ARC_PIECES = 120.0, 18.0, 3.5, 18
CORNERS = [complex(x, y) for y in range(3) for x in range(3)]
HEADINGS: list[complex] = [1, 1j, -1, -1j]
# The world's origin is on the centre of the first lane, 10 m after its start.
ORIGIN = complex(JUNCTION + 10, -LANE / 2)
# Each tag is on the right bound, halfway along the street that leaves a corner with a heading.
TAGS: dict[tuple[complex, complex], str] = {
    (1, 1): "station",
    (1 + 1j, 1j): "market",
    (2j, -1j): "school",
    (2 + 1j, -1): "depot",
}
# Metres per degree of UTM zone 31 on its meridian, just north of the equator.
EAST, NORTH = (0.9996 * math.radians(radius) for radius in (6378137.0, 6335439.327))

# The id and tags of each place, the id and line type of each run of nodes, and pairs of ways.
nodes: dict[tuple[float, float], tuple[int, dict[str, str]]] = {}
ways: dict[tuple[int, ...], tuple[int, str | None]] = {}
lanelets: list[tuple[int, int]] = []


def node(point: complex, **tags: str) -> int:
    key = (round(point.real, 4), round(point.imag, 4))
    id, known = nodes.setdefault(key, (len(nodes) + 1, {}))
    known.update(tags)
    return id


def way(points: list[complex], line_type: str | None) -> int:
    ids = tuple(map(node, points))
    key = ids[::-1] if ids[::-1] in ways else ids
    return ways.setdefault(key, (len(ways) + 1, line_type))[0]


def lanelet(
    line: Callable[[float], list[complex]], left_type: str | None, right_type: str | None
) -> None:
    """`line` gives the points at a distance to the right of the street's middle."""
    lanelets.append((way(line(0), left_type), way(line(LANE), right_type)))


def street(corner: complex, heading: complex) -> None:
    def line(right: float) -> list[complex]:
        start = corner * BLOCK - 1j * heading * right
        return [start + heading * along for along in (JUNCTION, BLOCK / 2, BLOCK - JUNCTION)]

    lanelet(line, "interior", "exterior")
    if (corner, heading) in TAGS:
        node(line(LANE)[1], name=TAGS[corner, heading])


def turn(corner: complex, entering: complex, leaving: complex, is_bend: bool) -> None:
    side = (leaving / entering).imag

    def line(right: float) -> list[complex]:
        start = corner * BLOCK - entering * JUNCTION - 1j * entering * right
        if side == 0:
            return [start, start + 2 * JUNCTION * entering]
        centre = corner * BLOCK + (leaving - entering) * JUNCTION
        angles = (side * math.pi / 2 * k / ARC_PIECES for k in range(ARC_PIECES + 1))
        return [centre + (start - centre) * cmath.exp(1j * angle) for angle in angles]

    is_kerb = side < 0 or is_bend or (side == 0 and corner - 1j * entering not in CORNERS)
    lanelet(line, "interior" if is_bend else None, "exterior" if is_kerb else None)


def element(name: str, attributes: str, children: list[str]) -> str:
    if not children:
        return f"  <{name} {attributes}/>"
    return f"  <{name} {attributes}>{''.join(children)}</{name}>"


def tag(key: str, value: str) -> str:
    return f'<tag k="{key}" v="{value}"/>'


node(ORIGIN, origin="true", name="start")
for corner, heading in itertools.product(CORNERS, HEADINGS):
    if corner + heading in CORNERS:
        street(corner, heading)
for corner in CORNERS:
    arms = [heading for heading in HEADINGS if corner + heading in CORNERS]
    for arm, leaving in itertools.permutations(arms, 2):
        turn(corner, -arm, leaving, is_bend=len(arms) == 2)

print('<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6" generator="build/town.py">')
for (x, y), (id, tags) in nodes.items():
    place = f'id="{id}" lat="{0.01 + y / NORTH:.11f}" lon="{3 + x / EAST:.11f}"'
    print(element("node", place, [tag(*pair) for pair in tags.items()]))
for ids, (id, line_type) in ways.items():
    marking = [tag("line_type", line_type)] if line_type else []
    print(element("way", f'id="{id}"', [f'<nd ref="{ref}"/>' for ref in ids] + marking))
for id, bounds in enumerate(lanelets, 1):
    members = [
        f'<member type="way" ref="{ref}" role="{side}_lane_marking"/>'
        for ref, side in zip(bounds, ["left", "right"], strict=True)
    ]
    print(element("relation", f'id="{id}"', [*members, tag("type", "lanelet")]))
print("</osm>")
