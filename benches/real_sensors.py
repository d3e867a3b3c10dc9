"""Fits three real sensors on every other trial, and compares each on the trials between.

    python benches/real_sensors.py target/release/sensorfmu ../shared/data/paired

It prints the table in docs/calibration.md. With --keep DIR it leaves the split truths, the configs
and the plots there.
"""

import argparse
import json
import math
import subprocess
import tempfile
from pathlib import Path
from typing import Any

ROADSIDE = ["--at", "12.33,-13.05,0", "--measured-frame", "world", "--partial-truth"]
SENSORS = [
    ("Roadside lidar", "mcity", "lidar", ROADSIDE),
    ("Ferry's lidar", "autoferry", "lidar", ["--ego", "0"]),
    ("Ferry's radar", "autoferry", "radar", ["--ego", "0"]),
]
KINDS = ["share", "deviation", "correlation", "secondMiss", "ghosts"]
PAUSE = 20
Rows = list[dict[str, Any]]


def split(truth: Path, folder: Path) -> list[Path]:
    """Two files, with the first, third, … trial and with the others."""
    header, *lines = truth.read_text(encoding="utf-8").splitlines()
    halves = [[header], [header]]
    trial, last = -1, -math.inf
    for line in lines:
        time = float(line.split(",")[0])
        trial += time - last > PAUSE
        last = time
        halves[trial % 2].append(line)
    paths = [folder / f"{name}.{truth.name}" for name in ("odd", "even")]
    for path, half in zip(paths, halves, strict=True):
        path.write_text("\n".join(half) + "\n", encoding="utf-8")
    return paths


def run(*command: object) -> Any:
    result = subprocess.run([*map(str, command), "--json"], capture_output=True, text=True)
    if result.returncode == 2:
        raise SystemExit(result.stderr)
    return json.loads(result.stdout)


def white_noise(fitted: dict[str, Any], rows: Rows) -> dict[str, Any]:
    """The fitted area and clock, with constant white noise, misses and ghosts from the averages."""

    def average(kind: str, quantity: str | None, power: int, by_range: bool = False) -> float:
        chosen = [row for row in rows if (row["kind"], row.get("quantity")) == (kind, quantity)]
        chosen = [row for row in chosen if row["recorded"] is not None]
        values = [row["recorded"] / (sum(row["band"]) / 2 if by_range else 1) for row in chosen]
        total = sum(v**power * row["count"] for v, row in zip(values, chosen, strict=True))
        return float(total / sum(row["count"] for row in chosen)) if chosen else 0.0

    kept = ("samplePeriod", "latency", "area", "occlusion", "mount", "outputFrame")
    return {name: value for name, value in fitted.items() if name in kept} | {
        "detectionProbability": average("share", None, 1),
        "noise.range.mean": average("bias", "range", 1),
        "noise.range.stdDev": math.sqrt(average("deviation", "range", 2)),
        "noise.azimuth.mean": average("bias", "across", 1, by_range=True),
        "noise.azimuth.stdDev": math.sqrt(average("deviation", "across", 2, by_range=True)),
        "ghostRate": average("ghosts", None, 1),
    }


def differences(rows: Rows, kind: str) -> str:
    """The mean and the greatest difference among the statistics of a kind that --check judges."""
    is_relative = kind in ("deviation", "ghosts")
    found = [
        abs((row["model"] or 0) - row["recorded"]) / (row["recorded"] if is_relative else 1)
        for row in rows
        if row["kind"] == kind and row["limit"] is not None
    ]
    shown = [sum(found) / len(found), max(found)] if len(found) > 1 else found
    return " / ".join(f"{it:.0%}" if is_relative else f"{it:.2f}" for it in shown) or "-"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("data", type=Path)
    parser.add_argument("--keep", type=Path)
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    print("| Sensor | Model | Share detected | Deviations | Correlations | Second miss | Ghosts |")
    print("|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as temporary:
        folder = arguments.keep or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        for title, source, sensor, flags in SENSORS:
            odd, even = split(arguments.data / f"{source}.truth.csv", folder)
            common = ["--measured", arguments.data / f"{source}.{sensor}.csv", *flags]
            fitted, white = (folder / f"{source}.{sensor}.{it}.json" for it in ("fitted", "white"))
            run(program, "fit", odd, *common, "--out", fitted)
            seen = run(program, "compare", odd, *common, "--config", fitted, "--seeds", 1)
            plain = white_noise(json.loads(fitted.read_text()), seen["statistics"])
            white.write_text(json.dumps(plain))
            for name, config in (("fitted", fitted), ("white noise", white)):
                model = ["--config", config, "--check", "--plot", config.with_suffix(".png")]
                rows = run(program, "compare", even, *common, *model)["statistics"]
                cells = [title, name, *(differences(rows, kind) for kind in KINDS)]
                print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
