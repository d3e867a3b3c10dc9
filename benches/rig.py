"""Sets a rig's fused list beside its members' lists, through `sense`.

    pip install scipy
    python benches/rig.py target/release/sensorfmu ../shared/data/tracks/us101.csv

It prints the tables of the rig's accuracy in docs/rig.md.
"""

import argparse
import collections
import csv
import io
import json
import math
import subprocess
import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from scoring import Points, Score

ROOT = Path(__file__).resolve().parent.parent
# Metres: GOSPA's cut-off. Seconds: the start of a drive, which is not judged.
CUT_OFF, WARM_UP = 5.0, 1.0
# `surround` is judged on all objects within so many metres of the ego, be they hidden or not.
RADIUS = 80.0
AXLE = 1.4
# The sector of each of its presets in which a member is also judged alone: range and half angle.
SECTORS = {"front_radar": (70, 45), "mono_camera": (80, 26), "corner_radar": (80, 75)}

WHITE = {
    "area": {"kind": "sector", "range": 150, "fieldOfView": "120 deg"},
    "occlusion.shape": "none",
    "passes": {"velocity": False, "yaw": False, "size": False, "class": False},
    "samplePeriod": 0.05,
    "detectionProbability": 0.9,
    "ghostRate": 1,
}
PAIR = {
    "radar": WHITE | {"noise.range.stdDev": 0.2, "noise.azimuth.stdDev": 0.025},
    "camera": WHITE | {"noise.range.stdDev": 2.5, "noise.azimuth.stdDev": 0.002},
}

Rows = list[dict[str, str]]
Pose = tuple[float, float, float]


def read(text: str) -> Rows:
    return list(csv.DictReader(io.StringIO(text)))


def by_time(rows: Iterable[dict[str, str]]) -> dict[float, Points]:
    frames: dict[float, Points] = collections.defaultdict(list)
    for row in rows:
        point = int(row["id"]), float(row["x"]), float(row["y"])
        frames[round(float(row["time"]), 4)].append(point)
    return frames


def to_local(pose: Pose, x: float, y: float) -> tuple[float, float]:
    cos, sin = math.cos(pose[2]), math.sin(pose[2])
    return cos * (x - pose[0]) + sin * (y - pose[1]), cos * (y - pose[1]) - sin * (x - pose[0])


def write_weave(path: Path, seconds: int = 60) -> Path:
    """Vehicle 0 takes a bend of 500 m at 25 m/s. Eight cars weave and surge ahead of it."""

    def place(car: int, time: float) -> tuple[float, float]:
        station, offset = 25 * time, 0.0
        if car:
            station += 12 + 10 * car + 3 * math.sin(0.4 * time + 2 * car)
            offset = 3.5 * (car % 3 - 1) + 1.75 * math.sin((0.6 + 0.05 * car) * time + car)
        angle, radius = station / 500, 500 - offset
        return radius * math.sin(angle), 500 - radius * math.cos(angle)

    lines = ["time,id,x,y,length,width,class"]
    for time in (step / 20 for step in range(20 * seconds + 1)):
        lines += ["{},{},{},{},4.5,1.8,car".format(time, k, *place(k, time)) for k in range(9)]
    path.write_text("\n".join(lines) + "\n")
    return path


def write_town(program: Path, folder: Path) -> tuple[Path, int]:
    """A minute of traffic as a track table, and the vehicle in it that drives furthest."""
    world = {"model": "traffic", "set": {"map": "town", "vehicleCount": 40, "seed": 1}}
    scenario = {"step": 0.02, "stop": 60, "components": {"w": world}, "record": ["w.objects"]}
    (folder / "town.json").write_text(json.dumps(scenario))
    command = [str(program), "run", "town.json", "--no-report", "--out", "town"]
    subprocess.run(command, check=True, capture_output=True, cwd=folder)
    names = ["id", "x", "y", "yaw", "vx", "vy", "length", "width", "class"]
    lines = [",".join(["time", *names])]
    driven: dict[int, float] = collections.defaultdict(float)
    for row in read((folder / "town/signals.csv").read_text()):
        for slot in (k for k in range(1, 65) if row[f"w.objects.status[{k}]"] != "0"):
            cells = [row[f"w.objects.{name}[{slot}]"] for name in names]
            lines.append(",".join([row["time"], *cells]))
            driven[int(cells[0])] += math.hypot(float(cells[4]), float(cells[5]))
    (folder / "town.csv").write_text("\n".join(lines) + "\n")
    return folder / "town.csv", max(driven, key=lambda vehicle: driven[vehicle])


@dataclass
class Drive:
    program: Path
    table: Path
    ego: int
    folder: Path
    axle: float = 0.0

    def __post_init__(self) -> None:
        rows = read(self.table.read_text())
        self.truth = by_time(row for row in rows if int(row["id"]) != self.ego)
        self.poses = {
            round(float(row["time"]), 4): tuple(float(row.get(k, 0)) for k in ("x", "y", "yaw"))
            for row in rows
            if int(row["id"]) == self.ego
        }

    def sense(self, sensor: str, config: dict[str, Any]) -> dict[float, Points]:
        path = self.folder / "config.json"
        path.write_text(json.dumps(config | {"outputFrame": "world"}))
        command = [self.program, "sense", self.table, f"--ego={self.ego}", "--sensor", sensor]
        command += ["--config", path, "--rear-axle-offset", self.axle]
        result = subprocess.run([*map(str, command)], check=True, capture_output=True, text=True)
        return by_time(read(result.stdout))

    def frames(
        self,
        lists: dict[float, Points],
        holds: Callable[[float, float], bool] = lambda x, y: True,
        period: float = 0.0,
    ) -> Iterator[tuple[Points, Points]]:
        """The truth and the list at each sample, as far as `holds` takes a place on the vehicle."""
        start, taken = min(self.poses), -1
        for time, (x, y, yaw) in self.poses.items():
            number = math.floor((time - start) / period + 1e-6) if period else taken + 1
            if number > taken and time >= start + WARM_UP:
                axle = x - self.axle * math.cos(yaw), y - self.axle * math.sin(yaw), yaw
                truth, tracks = (
                    [point for point in points[time] if holds(*to_local(axle, *point[1:]))]
                    for points in (self.truth, lists)
                )
                yield truth, tracks
            taken = number


def weave(drive: Drive, seeds: int) -> None:
    members = {name: {"model": "generic_sensor", "set": own} for name, own in PAIR.items()}
    entrants: dict[str, tuple[str, dict[str, Any]]] = {
        name: ("generic_sensor", own) for name, own in PAIR.items()
    }
    for fusion in ("tracker", "truth"):
        entrants[f"`fusion = {fusion}`"] = "rig", {"sensors": members, "fusion": fusion}
    print("| Weaving cars | GOSPA (m) | Error (m) | Missed | False | Changes of id |")
    print("|---|---|---|---|---|---|")
    for name, (sensor, config) in entrants.items():
        score = Score(CUT_OFF)
        for seed in range(1, seeds + 1):
            score.last_track.clear()
            for frame in drive.frames(drive.sense(sensor, config | {"seed": seed})):
                score.add(*frame)
        print(f"| {name} | {score.cells()} | {score.switches if sensor == 'rig' else '-'} |")


def in_sector(member: dict[str, Any]) -> Callable[[float, float], bool]:
    reach, half_angle = SECTORS[member["preset"]]
    mount = member["set"]["mount"]
    yaw = math.radians(float(mount.get("yaw", "0").removesuffix(" deg")))

    def holds(x: float, y: float) -> bool:
        x, y = to_local((mount["x"], mount.get("y", 0), yaw), x, y)
        return math.hypot(x, y) < reach and abs(math.atan2(y, x)) < math.radians(half_angle)

    return holds


def surround(title: str, drive: Drive) -> None:
    def is_near(x: float, y: float) -> bool:
        return math.hypot(x, y) < RADIUS

    presets = ROOT / "src/models/presets"
    fused = {it: drive.sense("surround", {"fusion": it}) for it in ("tracker", "truth")}
    print(f"\n| {title} | GOSPA (m) | Error (m) | Missed | False | In its sector: own, fused |")
    print("|---|---|---|---|---|---|")
    for fusion, lists in fused.items():
        score = Score.of(drive.frames(lists, is_near), CUT_OFF)
        print(f"| `fusion = {fusion}` | {score.cells()} | |")
    for name, member in json.loads((presets / "surround.json").read_text())["sensors"].items():
        own = drive.sense(member["preset"], member["set"])
        period = json.loads((presets / f"{member['preset']}.json").read_text())["samplePeriod"]
        score = Score.of(drive.frames(own, is_near, period), CUT_OFF)
        inside = [
            f"{Score.of(drive.frames(lists, in_sector(member), period), CUT_OFF).gospa:.2f}"
            for lists in (own, fused["tracker"])
        ]
        print(f"| `{name}` | {score.cells()} | {', '.join(inside)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("us101", type=Path)
    parser.add_argument("--seeds", type=int, default=2)
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        weave(Drive(program, write_weave(folder / "weave.csv"), 0, folder), arguments.seeds)
        surround("`us101.csv`", Drive(program, arguments.us101, 451, folder, AXLE))
        surround("`town`", Drive(program, *write_town(program, folder), folder, AXLE))


if __name__ == "__main__":
    main()
