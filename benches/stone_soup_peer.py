"""Runs the library's tracker and Stone Soup's global nearest-neighbour tracker on the same scans.

    pip install stonesoup
    python benches/stone_soup_peer.py target/release/sensorfmu ../shared/data/paired

Both get the same motion model, deviations and coast time. On the ferry, each is run with several
rules of confirmation, and its best counts. Stone Soup has an extended Kalman filter. Times are of
the trackers alone, without reading or converting the scans.
"""

import argparse
import bisect
import functools
import json
import math
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import numpy as np
import rig
from scoring import Points, Score
from stonesoup.dataassociator.neighbour import GNNWith2DAssignment
from stonesoup.deleter.time import UpdateTimeDeleter, UpdateTimeStepsDeleter
from stonesoup.hypothesiser.distance import DistanceHypothesiser
from stonesoup.initiator.simple import MultiMeasurementInitiator
from stonesoup.measures import Mahalanobis
from stonesoup.models.measurement.nonlinear import CartesianToBearingRange
from stonesoup.models.transition.linear import (
    CombinedLinearGaussianTransitionModel,
    ConstantVelocity,
)
from stonesoup.predictor.kalman import KalmanPredictor
from stonesoup.tracker.simple import MultiTargetTracker
from stonesoup.types.angle import Bearing
from stonesoup.types.array import StateVector
from stonesoup.types.detection import Detection
from stonesoup.types.state import GaussianState
from stonesoup.updater.kalman import ExtendedKalmanUpdater

BENCH = ["cargo", "bench", "--quiet", "--locked", "--no-default-features", "--bench", "tracker"]
EPOCH = datetime(2000, 1, 1)
# Stone Soup's gate in deviations, and the scans without a hit that end its tentative track.
GATE, PATIENCE = 4, 3

# The input of tracker.rs.
Problem = dict[str, Any]
# Gives the tracks after each scan, and the seconds that all took.
Tracker = Callable[[Problem], tuple[list[Points], float]]


def weave(program: Path, folder: Path) -> tuple[Problem, list[Points]]:
    """The detections of the radar and the camera of rig.py, and the truth at each scan."""
    drive = rig.Drive(program, rig.write_weave(folder / "weave.csv"), 0, folder)
    lists = [
        drive.sense("generic_sensor", own | {"seed": seed})
        for seed, own in enumerate(rig.PAIR.values(), 1)
    ]
    scans = []
    for now, (x, y, _) in drive.poses.items():
        pose = x, y, 25 * now / 500
        for sensor, frames in enumerate(lists):
            points = [polar(*rig.to_local(pose, *point[1:])) for point in frames[now]]
            scans.append({"sensor": sensor, "time": now, "pose": pose, "points": points})
    shared = {"reach": 150, "field_of_view": math.radians(120), "period": 0.05}
    shared |= {"detection_probability": 0.9, "ghost_rate": 1, "ghost_lifetime": 0}
    sensors = [
        shared | {f"{it}_std_dev": own[f"noise.{it}.stdDev"] for it in ("range", "azimuth")}
        for own in rig.PAIR.values()
    ]
    settings = {"manoeuvre_std_dev": 1.5, "speed_std_dev": 20, "coast_time": 0.5, "birth_rate": 0.5}
    truth = [drive.truth[now] for now in drive.poses for _ in lists]
    return settings | {"sensors": sensors, "scans": scans}, truth


def ferry(data: Path) -> tuple[Problem, list[Points]]:
    """The real lidar and radar, and the truth at each scan. The figures fit them roughly."""
    rows = rig.read((data / "autoferry.truth.csv").read_text())
    boats = rig.by_time(row for row in rows if row["id"] != "0")
    own = [[float(row[k]) for k in ("time", "x", "y", "yaw")] for row in rows if row["id"] == "0"]
    times = [row[0] for row in own]
    found = []
    for sensor, name in enumerate(["lidar", "radar"]):
        measured = rig.read((data / f"autoferry.{name}.csv").read_text())
        for now, points in rig.by_time(row | {"id": "0"} for row in measured).items():
            index = min(bisect.bisect_left(times, now - 1e-3), len(times) - 1)
            if abs(times[index] - now) < 1e-2:
                scan = {"sensor": sensor, "time": now - times[0], "pose": own[index][1:]}
                scan["points"] = [polar(*point[1:]) for point in points]
                found.append((now, sensor, scan, boats[round(times[index], 4)]))
    found.sort(key=lambda it: it[:2])
    shared = {"field_of_view": math.tau, "detection_probability": 0.8}
    lidar = {"range_std_dev": 3, "azimuth_std_dev": 0.04, "reach": 150, "period": 0.5}
    radar = {"range_std_dev": 6, "azimuth_std_dev": 0.04, "reach": 600, "period": 1.7}
    lidar |= {"ghost_rate": 0.4, "ghost_lifetime": 0.9}
    radar |= {"ghost_rate": 3, "ghost_lifetime": 1.4}
    sensors = [shared | lidar, shared | radar]
    settings = {"manoeuvre_std_dev": 0.7, "speed_std_dev": 5, "coast_time": 5, "birth_rate": 0.02}
    problem = settings | {"sensors": sensors, "scans": [it[2] for it in found]}
    return problem, [it[3] for it in found]


def polar(x: float, y: float) -> tuple[float, float]:
    return math.hypot(x, y), math.atan2(y, x)


def ours(problem: Problem, folder: Path, command: list[str]) -> tuple[list[Points], float]:
    path = folder / "problem.json"
    path.write_text(json.dumps(problem))
    environment = os.environ | {"TRACKER_PROBLEM": str(path)}
    result = json.loads(subprocess.check_output(command, cwd=rig.ROOT, env=environment))
    return result["tracks"], result["seconds"]


def detections(scan: dict[str, Any], sensor: dict[str, float]) -> tuple[datetime, set[Any]]:
    x, y, yaw = scan["pose"]
    model = CartesianToBearingRange(
        ndim_state=4,
        mapping=(0, 2),
        noise_covar=np.diag([sensor["azimuth_std_dev"] ** 2, sensor["range_std_dev"] ** 2]),
        translation_offset=StateVector([x, y]),
        rotation_offset=StateVector([0, 0, yaw]),
    )
    stamp = EPOCH + timedelta(seconds=scan["time"])
    return stamp, {
        Detection(StateVector([Bearing(angle), distance]), timestamp=stamp, measurement_model=model)
        for distance, angle in scan["points"]
    }


def stone_soup(problem: Problem) -> tuple[list[Points], float]:
    scans = [detections(scan, problem["sensors"][scan["sensor"]]) for scan in problem["scans"]]
    motion = [ConstantVelocity(problem["manoeuvre_std_dev"] ** 2)] * 2
    predictor = KalmanPredictor(CombinedLinearGaussianTransitionModel(motion))
    updater = ExtendedKalmanUpdater(measurement_model=None, force_symmetric_covariance=True)
    associator = GNNWith2DAssignment(DistanceHypothesiser(predictor, updater, Mahalanobis(), GATE))
    period = max(sensor["period"] for sensor in problem["sensors"])
    deleter = UpdateTimeDeleter(timedelta(seconds=problem["coast_time"] + period))
    initiator = MultiMeasurementInitiator(
        prior_state=GaussianState([0] * 4, np.diag([0, problem["speed_std_dev"] ** 2] * 2)),
        deleter=UpdateTimeStepsDeleter(PATIENCE),
        data_associator=associator,
        updater=updater,
        min_points=problem["hits"],
    )
    ids: dict[str, int] = {}
    lists = []
    start = time.process_time()
    for _, tracks in MultiTargetTracker(initiator, deleter, scans, associator, updater):
        states = [(ids.setdefault(it.id, len(ids)), it.state_vector) for it in tracks]
        lists.append([(number, float(state[0, 0]), float(state[2, 0])) for number, state in states])
    return lists, time.process_time() - start


def compare(
    title: str, problems: list[Problem], truth: list[Points], cut_off: float, own: Tracker
) -> None:
    def judged(lists: list[Points], seconds: float) -> tuple[Score, float]:
        return Score.of(zip(truth, lists, strict=True), cut_off), seconds / len(truth)

    times = []
    for name, tracker in [("Ours", own), ("Stone Soup", stone_soup)]:
        results = [judged(*tracker(problem)) for problem in problems]
        score, seconds = min(results, key=lambda result: result[0].gospa)
        each = ", ".join(f"{score.gospa:.3f}" for score, _ in results)
        cells = [title, name, score.cells(), str(score.switches), f"{seconds * 1e6:,.1f}", each]
        print(f"| {' | '.join(cells)} |", flush=True)
        times.append(seconds)
    print(f"{title}: {times[1] / times[0]:,.0f} times as fast")


def under(problem: Problem, rules: list[tuple[int, int]]) -> list[Problem]:
    """A rule is the hits that confirm a track and, for ours, the scans that must hold them."""
    return [problem | {"hits": hits, "samples": samples} for hits, samples in rules]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("data", type=Path)
    parser.add_argument("--tracker", help="tracker.rs, if it is compiled already")
    arguments = parser.parse_args()
    command = [arguments.tracker] if arguments.tracker else BENCH
    print("| Scans | Tracker | GOSPA | Error | Missed | False | New ids | µs a scan | By rule |")
    print("|---|---|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        own = functools.partial(ours, folder=folder, command=command)
        problem, truth = weave(arguments.program.resolve(), folder)
        compare("Weaving cars", under(problem, [(3, 6)]), truth, rig.CUT_OFF, own)
        problem, truth = ferry(arguments.data)
        compare("Ferry", under(problem, [(3, 6), (5, 5), (8, 8)]), truth, 20.0, own)


if __name__ == "__main__":
    main()
