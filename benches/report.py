"""Measures the report of a 10-minute run with 60 vehicles: its size, and how it scrubs.

python benches/report.py target/release/sensorfmu
"""

import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

DEMO = Path(__file__).parent.parent / "examples/demo.json"
FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-gpu"]
# Jumps to another time in every frame of the screen, and gives the milliseconds between the frames.
SCRUB = """async () => {
  const [slider, stamps] = [document.getElementById("scrub"), []];
  for (let k = 0; k <= 200; k++) {
    slider.value = (k * 137.5) % 600;
    slider.dispatchEvent(new Event("input"));
    stamps.push(await new Promise(requestAnimationFrame));
  }
  return stamps.slice(1).map((stamp, k) => stamp - stamps[k]);
}"""


def write_scenario(folder: Path) -> Path:
    """The demo's vehicle with its four sensors and its rig, on the racetrack."""
    scenario = json.loads(DEMO.read_text()) | {"stop": 600, "expect": []}
    scenario["components"]["world"]["set"] = {"map": "racetrack", "vehicleCount": 60}
    scenario["components"]["lane"]["set"]["map"] = "racetrack"
    (folder / "long.json").write_text(json.dumps(scenario))
    return folder / "long.json"


def seconds(*command: str | Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main(program: str, folder: Path) -> None:
    run: list[str | Path] = [program, "run", write_scenario(folder), "--out", folder]
    without, with_report = seconds(*run, "--no-report"), seconds(*run)
    report = folder / "report.html"
    print(f"the run takes {with_report:.1f} s, and {without:.1f} s with --no-report")
    print(f"the report has {report.stat().st_size / 1e6:.1f} MB")

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        page = browser.new_page(viewport={"width": 1366, "height": 680})
        start = time.perf_counter()
        page.goto(report.as_uri())
        expect(page.locator("#clock")).to_have_value("0.00", timeout=60_000)
        print(f"it opens in {time.perf_counter() - start:.1f} s")
        frames = sorted(page.evaluate(SCRUB))
        median, slow = statistics.median(frames), frames[len(frames) * 95 // 100]
        print(f"a frame of scrubbing takes {median:.0f} ms, and 95% take at most {slow:.0f} ms")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1], Path(temporary))
