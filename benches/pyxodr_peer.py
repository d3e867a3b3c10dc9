"""Times loading OpenDRIVE maps, up to their lanes' centre lines, in pyxodr and here, in turns.

    pip install pyxodr==0.1.3
    python benches/pyxodr_peer.py target/release/sensorfmu MAP.xodr...

Both times are processor time. Ours is a run of `route`, less the start of the process.
pyxodr's is that of its calls alone, with a point every metre in place of its default of ten.
"""

import argparse
import resource
import statistics
import subprocess
import time
from pathlib import Path

from pyxodr.road_objects.network import RoadNetwork

TURNS = 41
RESOLUTION = 1.0


def ours(*command: Path | str) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    subprocess.run(command, check=True, capture_output=True)
    return spent() - before


def theirs(path: Path) -> float:
    before = time.process_time()
    roads = RoadNetwork(str(path), resolution=RESOLUTION).get_roads()
    lanes = [lane for road in roads for section in road.lane_sections for lane in section.lanes]
    assert sum(len(lane.centre_line) for lane in lanes if lane.type == "driving") > 0
    return time.process_time() - before


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("program", type=Path)
    parser.add_argument("maps", type=Path, nargs="+")
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    for path in arguments.maps:
        turns = [
            (ours(program, "route", path) - ours(program, "--version"), theirs(path))
            for _ in range(TURNS)
        ]
        own, peer = (statistics.median(side) for side in zip(*turns, strict=True))
        times = f"sensorfmu {1e3 * own:7.1f} ms   pyxodr {1e3 * peer:7.1f} ms"
        print(f"{path.name:32}  {times}   {peer / own:.1f} times as fast")


if __name__ == "__main__":
    main()
