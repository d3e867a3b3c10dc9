"""Measures the program's time and memory on jobs of a usual size, and of ten times that.

    python benches/scale.py target/release/sensorfmu

It prints the table in docs/limits.md. Time is processor time, and memory the peak resident set, as
Linux reports them.
"""

import argparse
import csv
import json
import math
import os
import random
import subprocess
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

SECTOR = ["--set", "area.kind=sector", "--set", "area.range=100"]
SENSE = ["sense", "tracks.csv", "--ego", "0", "--out", "out.csv"]


def write(name: str, lines: Iterable[str]) -> None:
    """Line by line, since a child's peak memory counts its parent's."""
    with open(name, "w", encoding="utf-8") as file:
        file.writelines(line + "\n" for line in lines)


def tracks(seconds: int, objects: int = 30, by_id: bool = False) -> None:
    """Traffic at 10 Hz past a standing ego. Each vehicle stays for 20 s, under a new id."""

    def rows() -> Iterator[str]:
        yield "time,id,x,y,length,width,class"
        frames, places = range(seconds * 10), range(objects)
        order = (
            ((frame, place) for place in places for frame in frames)
            if by_id
            else ((frame, place) for frame in frames for place in places)
        )
        for frame, place in order:
            lap, age = divmod(frame + 7 * place, 200)
            id, x = (lap * objects + place, 1.5 * age - 150) if place else (0, 0.0)
            yield f"{frame / 10},{id},{x},{3.5 * place},4.5,1.8,car"

    write("tracks.csv", rows())


def duration(seconds: int) -> list[str]:
    tracks(seconds)
    return SENSE + SECTOR


def by_id(seconds: int) -> list[str]:
    tracks(seconds, by_id=True)
    return SENSE + SECTOR


def crowd(objects: int) -> list[str]:
    tracks(20, objects)
    return SENSE + SECTOR


def rig(seconds: int) -> list[str]:
    tracks(seconds)
    return [*SENSE, "--sensor", "surround"]


def paired(seconds: int) -> list[str]:
    """The truth, and a noisy list of its objects within 100 m that misses one in ten."""

    def rows() -> Iterator[str]:
        draws = random.Random(1)
        yield "time,x,y"
        with open("tracks.csv", encoding="utf-8") as truth:
            for row in csv.DictReader(truth):
                x, y = float(row["x"]), float(row["y"])
                if 0 < math.hypot(x, y) < 100 and draws.random() < 0.9:
                    yield f"{row['time']},{draws.gauss(x, 0.2)},{draws.gauss(y, 0.2)}"

    tracks(seconds)
    write("list.csv", rows())
    return ["tracks.csv", "--ego", "0", "--measured", "list.csv"]


def fit(seconds: int) -> list[str]:
    return ["fit", *paired(seconds), "--out", "fitted.json"]


def compare(seconds: int) -> list[str]:
    return ["compare", *paired(seconds), *SECTOR]


def rays(count: int) -> list[str]:
    build = ["build", "range_sensor", "--max-rays", str(count), "--out", "."]
    return [*build, "--set", "model=rays", "--set", f"rayCount={count}"]


def replay(seconds: int) -> list[str]:
    tracks(seconds)
    return ["build", "traffic", "--set", "replay=tracks.csv", "--out", "."]


def path(points: int) -> list[str]:
    write("path.csv", (f"{k},{20 * math.sin(k / 100)}" for k in range(points)))
    return ["build", "path_detector", "--set", "path=path.csv", "--out", "."]


def rbf(points: int) -> list[str]:
    write("points.csv", (f"{k % 20 * 5},{k // 20 * 5},1" for k in range(points)))
    settings = ["--set", "area.kind=points", "--set", "area.points=points.csv"]
    return ["build", "generic_sensor", *settings, "--out", "."]


def lanelets(count: int) -> list[str]:
    def elements() -> Iterator[str]:
        yield "<osm>"
        for node in range(2 * count + 2):
            lat, lon = 49 + node % 2 * 3e-5, 8 + node // 2 * 1e-4
            yield f'<node id="{node + 1}" lat="{lat}" lon="{lon}"/>'
        for way in range(1, 2 * count + 1):
            yield f'<way id="{way}"><nd ref="{way}"/><nd ref="{way + 2}"/></way>'
        for lanelet in range(1, count + 1):
            yield f'<relation id="{lanelet}"><tag k="type" v="lanelet"/>'
            yield f'<member type="way" role="left" ref="{2 * lanelet}"/>'
            yield f'<member type="way" role="right" ref="{2 * lanelet - 1}"/></relation>'
        yield "</osm>"

    write("map.osm", elements())
    return ["route", "map.osm", "--from", "lanelet:1", "--to", f"lanelet:{count}"]


def roads(count: int) -> list[str]:
    """A winding chain of roads of 100 m, with two lanes each way."""

    def lanes(*ids: int) -> str:
        rest = '<width sOffset="0" a="3.5"/></lane>'
        link = '<link><successor id="{}"/></link>'
        return "".join(f'<lane id="{id}" type="driving">{link.format(id)}{rest}' for id in ids)

    def elements() -> Iterator[str]:
        yield "<OpenDRIVE>"
        for road in range(count):
            side = (-1) ** road
            yield f'<road id="{road}" length="100"><link>'
            if road + 1 < count:
                yield f'<successor elementType="road" elementId="{road + 1}" contactPoint="start"/>'
            start = f'x="{road * 400 * math.sin(0.25)}" y="0" hdg="{-0.25 * side}"'
            yield f'</link><planView><geometry s="0" {start} length="100">'
            yield f'<arc curvature="{side / 200}"/></geometry></planView><lanes><laneSection s="0">'
            yield f"<left>{lanes(1, 2)}</left><right>{lanes(-1, -2)}</right>"
            yield "</laneSection></lanes></road>"
        yield "</OpenDRIVE>"

    write("map.xodr", elements())
    return ["route", "map.xodr", "--from", "road:0:-1:0", "--to", f"road:{count - 1}:-1:100"]


def steps(count: int) -> list[str]:
    scenario = {"step": 0.01, "stop": count / 100, "components": {"car": {"model": "vehicle"}}}
    write("scenario.json", [json.dumps(scenario | {"inputs": {"car.command.acceleration": 0.01}})])
    return ["run", "scenario.json", "--no-report", "--out", "."]


def sweep(runs: int) -> list[str]:
    """Ten seeds for each cell of the report. Every size has its own table, so that none resumes."""
    scenario = {
        "step": 0.1,
        "stop": 1,
        "components": {"car": {"model": "vehicle"}},
        "record": ["car.ego.x"],
    }
    write("scenario.json", [json.dumps(scenario)])
    grid = ["--vary", "car.start.speed=1:1:10", "--vary", f"car.start.x=1:1:{runs // 100}"]
    results = ["--out", f"{runs}.csv", "--report", "sweep.html"]
    return ["sweep", "scenario.json", *grid, "--seeds", "10", "--jobs", "1", *results]


JOBS: list[tuple[str, int, Callable[[int], list[str]]]] = [
    ("`sense`, 30 objects at 10 Hz, ordered by time: {} s", 300, duration),
    ("The same, ordered by id: {} s", 300, by_id),
    ("`sense`, 20 s: {} objects", 100, crowd),
    ("`sense`, the rig `surround` among 30 objects: {} s", 60, rig),
    ("`fit`, 30 objects at 10 Hz: {} s", 120, fit),
    ("`compare`, the same with 8 seeds: {} s", 120, compare),
    ("`build`, a replay of 30 objects: {} s", 300, replay),
    ("`build`, a path: {} points", 10_000, path),
    ("`build`, an RBF area: {} points", 100, rbf),
    ("`build`, a scan: {} rays", 361, rays),
    ("`route`, an OSM map: {} lanelets", 2000, lanelets),
    ("`route`, an OpenDRIVE map: {} roads of 100 m", 500, roads),
    ("`run`, a vehicle, with no report: {} steps", 20_000, steps),
    ("`sweep` with its report, 10 steps of a vehicle: {} runs", 1000, sweep),
]


def measure(command: list[str]) -> tuple[float, float]:
    """Seconds and megabytes."""
    with tempfile.TemporaryFile("w+") as printed:
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=printed)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != 0:
            printed.seek(0)
            raise SystemExit(printed.read())
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    program = str(parser.parse_args().program.resolve())
    print("| Job, at its usual size | Time | At ten times | Memory | At ten times |")
    print("|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name, size, prepare in JOBS:
            times, memories = [], []
            for factor in (1, 10):
                seconds, megabytes = measure([program, *prepare(size * factor)])
                times.append(f"{seconds:.2f} s")
                memories.append(f"{megabytes:.0f} MB")
            print(f"| {' | '.join([name.format(f'{size:,}'), *times, *memories])} |", flush=True)


if __name__ == "__main__":
    main()
