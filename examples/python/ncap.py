"""Takes the controller in brake.py through Euro NCAP's test with a stationary car.

    python examples/python/ncap.py [FOLDER]

It writes the scenario, the sweep's table and its report to FOLDER, which is `results` by default.
"""

import json
import subprocess
import sys
from pathlib import Path

import sensorfmu

here = Path(__file__).resolve().parent
folder = Path(sys.argv[1] if len(sys.argv) > 1 else "results")
folder.mkdir(parents=True, exist_ok=True)

scenario = json.loads((here.parent / "ncap/ccrs.json").read_text())
scenario["components"]["driver"] = {"python": f"{here / 'brake.py'}:Brake"}
scenario["connections"] = [
    wire for wire in scenario["connections"] if wire["to"] not in ("driver.ego", "driver.objects")
]
del scenario["$schema"]
file = folder / "ccrs_brake.json"
file.write_text(json.dumps(scenario, indent=2))

result = sensorfmu.Simulation(file, {"speed": "50 km/h"}).run()
print(f"At 50 km/h it stops {result.signals['referee.minGap'].iloc[-1]:.1f} m short.", flush=True)

sweep = ["sweep", str(file), "--vary", "speed=10:20:50km/h", "--vary", "overlap=50%,100%"]
sweep += ["--seeds", "2", "--out", f"{folder}/ccrs_brake.csv"]
sweep += ["--report", f"{folder}/ccrs_brake.html"]
sys.exit(subprocess.run([sys.executable, "-m", "sensorfmu", *sweep]).returncode)
