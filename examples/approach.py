"""Draws one approach to a standing car as the simple and the realistic camera report it.

python examples/approach.py approach.svg

It needs `sensorfmu` on the PATH, and no Python package.
"""

import csv
import io
import subprocess
import sys
import tempfile
from pathlib import Path

START, SPEED, STEP = 120.0, 10.0, 0.04  # m, m/s, s
PRESETS = {"camera": "Simple: camera", "mono_camera": "Realistic: mono_camera"}
LEFT, WIDTH, HEIGHT, PITCH = 60, 680, 170, 225  # pixels
LARGEST_ERROR = 20  # m


def write_tracks(path: Path) -> None:
    rows = ["time,id,x,y,yaw,length,width,vx,vy,class"]
    for index in range(round((START - 8) / SPEED / STEP)):
        time = index * STEP
        rows.append(f"{time:.2f},1,{SPEED * time:.2f},0,0,4.5,1.8,{SPEED},0,car")
        rows.append(f"{time:.2f},2,{START},0,0,4.5,1.8,0,0,car")
    path.write_text("\n".join(rows))


def marks(tracks: Path, preset: str, top: float) -> list[str]:
    """A band for the deviation that the sensor reports, and a dot for each detection's error."""
    command = ["sensorfmu", "sense", str(tracks), "--ego", "1", "--sensor", preset]
    table = subprocess.check_output([*command, "--set", "seed=3"], text=True)
    dots, above, below = [], [], []
    for row in csv.DictReader(io.StringIO(table)):
        if row["id"] != "2":
            continue
        true_range = START - SPEED * float(row["time"])
        x = x_of(true_range)
        y = y_of(float(row["range"]) - true_range, top)
        style = "coasting" if row["coasting"] in ("1", "true") else "hit"
        dots.append(f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="1.8"/>')
        if style == "hit":
            above.append(f"{x:.0f},{y_of(float(row['range_std_dev']), top):.1f}")
            below.append(f"{x:.0f},{y_of(-float(row['range_std_dev']), top):.1f}")
    return [f'<polygon class="band" points="{" ".join(above + below[::-1])}"/>', *dots]


def x_of(true_range: float) -> float:
    return LEFT + WIDTH * (1 - true_range / START)


def y_of(error: float, top: float) -> float:
    return top + HEIGHT / 2 * (1 - max(-1.0, min(1.0, error / LARGEST_ERROR)))


def axes(title: str, top: float) -> list[str]:
    parts = [f'<text x="{LEFT}" y="{top - 8}">{title}. Range error in m</text>']
    for error in range(-LARGEST_ERROR, LARGEST_ERROR + 1, 10):
        y = y_of(error, top)
        parts.append(f'<path class="rule" d="M{LEFT} {y}h{WIDTH}"/>')
        parts.append(f'<text x="{LEFT - 8}" y="{y + 4}" text-anchor="end">{error}</text>')
    for true_range in range(0, int(START) + 1, 20):
        place = f'x="{x_of(true_range):.0f}" y="{top + HEIGHT + 16}"'
        parts.append(f'<text {place} text-anchor="middle">{true_range}</text>')
    return parts


def main(out: Path) -> None:
    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" width="770" height="480" font-size="13"'
        ' font-family="DejaVu Sans, sans-serif"><rect width="100%" height="100%" fill="white"/>',
        "<style>.hit{fill:#1a5fb4}.coasting{fill:#e66100}.band{fill:#99c1f1;opacity:.4}"
        ".rule{stroke:#ddd}</style>",
    ]
    with tempfile.TemporaryDirectory() as folder:
        tracks = Path(folder, "approach.csv")
        write_tracks(tracks)
        for index, (preset, title) in enumerate(PRESETS.items()):
            top = 28 + index * PITCH
            parts += axes(title, top) + marks(tracks, preset, top)
    caption = "True range in m. Blue: measured. Orange: coasting. Band: the reported deviation."
    parts.append(f'<text x="{LEFT + WIDTH / 2}" y="466" text-anchor="middle">{caption}</text>')
    out.write_text("\n".join(parts) + "</svg>\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
