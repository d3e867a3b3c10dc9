"""Times loading a map with its graph, and finding one route, in Lanelet2 and here, in turns.

    pip install lanelet2==1.2.3
    python benches/lanelet2_peer.py MAP.osm

Both sides find the same seeded routes, without lane changes. Lanelet2 gets its cheapest graph, with
one cost, and its cheapest query, `shortestPath`.
"""

import argparse
import random
import statistics
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import lanelet2

ROOT = Path(__file__).resolve().parent.parent
BENCH = ["cargo", "bench", "--quiet", "--locked", "--no-default-features", "--bench", "roads", "--"]
TURNS, ROUNDS, ROUTES, REPEATS = 5, 15, 20, 20
LEAST_LANELETS = 4


def projector(path: Path) -> Any:
    """UTM, about the map's first node."""
    node = next(ElementTree.parse(path).iter("node"))
    origin = lanelet2.io.Origin(float(node.attrib["lat"]), float(node.attrib["lon"]))
    return lanelet2.projection.UtmProjector(origin)


def load(path: Path, projection: Any) -> tuple[Any, Any]:
    """The map, and its graph for a car."""
    rules = lanelet2.traffic_rules
    car = rules.create(rules.Locations.Germany, rules.Participants.Vehicle)
    road = lanelet2.io.load(str(path), projection)
    costs = [lanelet2.routing.RoutingCostDistance(0.0)]
    return road, lanelet2.routing.RoutingGraph(road, car, costs)


def choose_routes(road: Any, graph: Any) -> list[tuple[Any, Any]]:
    lanelets = sorted(road.laneletLayer, key=lambda lanelet: lanelet.id)
    pairs = [(start, end) for start in lanelets for end in lanelets]
    random.Random(1).shuffle(pairs)
    routes = []
    for start, end in pairs:
        found = graph.shortestPath(start, end, 0, False)
        if found is not None and len(found) >= LEAST_LANELETS:
            routes.append((start, end))
        if len(routes) == ROUTES:
            break
    return routes


def median_seconds(work: Callable[[], object]) -> float:
    def seconds() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return statistics.median(seconds() for _ in range(ROUNDS))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("map", type=Path, help="an OSM map with latitudes and longitudes")
    path = parser.parse_args().map.resolve()
    projection = projector(path)
    road, graph = load(path, projection)
    routes = choose_routes(road, graph)
    places = [f"lanelet:{lanelet.id}:forward" for route in routes for lanelet in route]

    def find_routes() -> None:
        for start, end in routes * REPEATS:
            graph.shortestPath(start, end, 0, False)

    ours, theirs = [], []
    for _ in range(TURNS):
        printed = subprocess.check_output([*BENCH, str(path), *places], cwd=ROOT, text=True)
        ours.append([float(word) for word in printed.split()])
        loading = median_seconds(lambda: load(path, projection))
        theirs.append([loading, median_seconds(find_routes) / (REPEATS * len(routes))])

    for column, work in enumerate(["map and graph", "one route"]):
        own, peer = (statistics.median(row[column] for row in side) for side in (ours, theirs))
        times = f"sensorfmu {1e6 * own:8.2f} µs   Lanelet2 {1e6 * peer:8.2f} µs"
        print(f"{work:13}  {times}   {peer / own:.1f} times as fast")


if __name__ == "__main__":
    main()
