"""Measures `fit` on an hour at 20 Hz with 30 objects, beside `sense` on the same truth.

    python benches/fit.py target/release/sensorfmu

It prints the figures in docs/calibration.md, and fails if `fit` takes more than ten times as long
as `sense`, or 1 GB. Time is processor time, and memory the peak resident set, as Linux has them.
"""

import argparse
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path

from scale import measure, write

RATE = 20
OBJECTS = 30
MOST_TIMES = 10
MOST_MEGABYTES = 1000
SENSOR = {
    "area.kind": "sector",
    "area.range": 160,
    "area.fieldOfView": 6.2832,
    "occlusion.shape": "solid",
    "mount.z": 2,
    "detectability.byRange": "[[0,0.98],[160,0.7]]",
    "detectability.correlationTime": 1,
    "noise.range.stdDev": 0.15,
    "noise.range.correlationTime": 1,
    "noise.azimuth.stdDev": 0.003,
    "noise.rangeRate.stdDev": 0.1,
    "noise.crossVelocity.stdDev": 0.3,
    "noise.yaw.stdDev": 0.03,
    "noise.size.stdDev": 0.1,
    "ghostRate": 0.5,
}


def truth(seconds: int) -> Iterator[str]:
    """Traffic both ways past a standing ego. Each vehicle stays for 20 s, under a new id."""
    yield "time,id,x,y,length,width,class"
    for frame in range(seconds * RATE):
        yield f"{frame / RATE},0,0,0,4.5,1.8,car"
        for place in range(1, OBJECTS + 1):
            lap, age = divmod(frame + 53 * place, 20 * RATE)
            x = (15 * age / RATE - 150) * (-1) ** place
            y = 3.5 * (place % 10 - 4.5) + 1.75 * (1 if place % 10 > 4 else -1)
            yield f"{frame / RATE},{lap * OBJECTS + place},{x},{y},4.5,1.8,car"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--seconds", type=int, default=3600)
    arguments = parser.parse_args()
    program = str(arguments.program.resolve())
    settings = [part for name, value in SENSOR.items() for part in ("--set", f"{name}={value}")]
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        write("truth.csv", truth(arguments.seconds))
        common = ["truth.csv", "--ego", "0"]
        sense = measure([program, "sense", *common, *settings, "--out", "list.csv"])
        fit = measure([program, "fit", *common, "--measured", "list.csv", "--out", "fitted.json"])
    ratio = fit[0] / sense[0]
    print("| Command | Time | Memory |\n|---|---|---|")
    print(f"| `sense` | {sense[0]:.1f} s | {sense[1]:.0f} MB |")
    print(f"| `fit` | {fit[0]:.1f} s, {ratio:.1f} times as long | {fit[1]:.0f} MB |")
    if ratio > MOST_TIMES or fit[1] > MOST_MEGABYTES:
        raise SystemExit(f"expected at most {MOST_TIMES} times as long, and {MOST_MEGABYTES} MB")


if __name__ == "__main__":
    main()
