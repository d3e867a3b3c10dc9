"""Times the Python package: a step beside FMPy's, and `sense` on a DataFrame beside the program.

python benches/python_package.py target/release/sensorfmu
"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import fmpy
import numpy as np
import pandas as pd
import sensorfmu
from fmpy.fmi2 import FMU2Slave

OBJECTS, STEP, TURNS = 64, 0.05, 21


def cars(time: float, count: int) -> dict[str, Any]:
    """On five lanes, 20 m apart, each at a speed of its own."""
    ids = np.arange(1, count + 1)
    speeds = 0.01 * (ids % 7)
    place = {"x": 20.0 * (ids // 5) + 8 + speeds * time, "y": 3.5 * (ids % 5 - 2)}
    sizes = {"length": np.full(count, 4.5), "width": np.full(count, 1.8)}
    return {"id": ids, **place, "vx": speeds, **sizes, "class": np.ones(count, int)}


def through_fmpy(path: str) -> Callable[[float, dict[str, Any]], object]:
    """Moves the objects and the detections as whole lists, with one call for each type."""
    description = fmpy.read_model_description(path)
    variables = {variable.name: variable for variable in description.modelVariables}
    fmu = FMU2Slave(
        guid=description.guid,
        unzipDirectory=fmpy.extract(path, Path(path).with_suffix("")),
        modelIdentifier=description.coSimulation.modelIdentifier,
    )
    fmu.instantiate()
    fmu.setupExperiment(startTime=0)
    fmu.enterInitializationMode()
    fmu.exitInitializationMode()

    def references(names: list[str]) -> list[int]:
        slots = range(1, OBJECTS + 1)
        return [variables[f"objects.{it}[{k}]"].valueReference for it in names for k in slots]

    reals, integers = ["x", "y", "vx", "length", "width"], ["id", "class"]
    given = references(reals), references(integers)
    detections = [it for name, it in variables.items() if name.startswith("detections.")]
    wanted = [
        [it.valueReference for it in detections if it.type == kind] for kind in ("Real", "Integer")
    ]
    fmu.setInteger(references(["status"]), [1] * OBJECTS)

    def step(now: float, objects: dict[str, Any]) -> object:
        fmu.setReal(given[0], np.concatenate([objects[name] for name in reals]).tolist())
        fmu.setInteger(given[1], np.concatenate([objects[name] for name in integers]).tolist())
        fmu.doStep(now, STEP)
        return fmu.getReal(wanted[0]), fmu.getInteger(wanted[1])

    return step


def seconds(work: Callable[..., object], *arguments: Any, **options: Any) -> float:
    start = time.perf_counter()
    work(*arguments, **options)
    return time.perf_counter() - start


def time_steps(program: str, folder: str) -> None:
    build = [program, "build", "generic_sensor", "--out", folder]
    path = subprocess.check_output(build, text=True).strip()
    sensor, theirs = sensorfmu.Sensor(path), through_fmpy(path)
    turns = []
    for turn in range(TURNS):
        scenes = [
            (now, cars(now, OBJECTS)) for now in STEP * np.arange(100 * turn, 100 * turn + 100)
        ]
        own = sum(seconds(sensor.step, STEP, objects) for _, objects in scenes)
        turns.append((own, sum(seconds(theirs, *scene) for scene in scenes)))
    own, other = (1e4 * statistics.median(times) for times in zip(*turns, strict=True))
    print(
        f"a step on {OBJECTS} objects: {own:.0f} µs, FMPy {other:.0f} µs, ratio {other / own:.1f}"
    )


def time_sense(program: str, folder: str) -> None:
    frames = [pd.DataFrame({"time": now, **cars(now, 50)}) for now in STEP * np.arange(20_000)]
    table = pd.concat(frames).assign(vy=0.0, yaw=0.0)
    table.to_csv(f"{folder}/truth.csv", index=False)
    line = [program, "sense", f"{folder}/truth.csv", "--ego", "2", "--out", f"{folder}/seen.csv"]
    turns = [
        (seconds(sensorfmu.sense, table, 2), seconds(subprocess.run, line, check=True))
        for _ in range(3)
    ]
    own, other = (statistics.median(times) for times in zip(*turns, strict=True))
    print(f"{len(table)} rows: {own:.2f} s, the program {other:.2f} s, ratio {other / own:.1f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        time_steps(sys.argv[1], temporary)
        time_sense(sys.argv[1], temporary)
