"""Saves a state of each FMU that has a config but no state in the newest folder of stored/."""

import tempfile

from osi import OsmpFmu
from program import ROOT, run
from scripts import STEP, inputs, sensor_view

STORED = ROOT / "tests/stored"
SIZES = ("--max-objects", 10, "--max-rays", 15)
STEPS = 12


def advance(fmu):
    """Takes one step of the scene of scripts.py, and gives its status."""
    settable = {name for name, variable in fmu.variables.items() if variable.causality == "input"}
    fmu.set({name: value for name, value in inputs(fmu.time).items() if name in settable})
    if "OSMPSensorViewIn.size" in settable:
        fmu.give("OSMPSensorViewIn", sensor_view(fmu.time))
    return fmu.step(step=STEP)


def main():
    newest = max(STORED.iterdir(), key=lambda folder: int(folder.name))
    for config in newest.glob("configs/*.json"):
        state = newest / f"states/{config.stem}.state"
        if state.exists():
            continue
        with tempfile.TemporaryDirectory() as folder:
            built = run("build", config.stem, "--config", config, *SIZES, "--out", folder)
            fmu = OsmpFmu(built.stdout.strip())
            for _ in range(STEPS):
                advance(fmu)
            state.parent.mkdir(exist_ok=True)
            state.write_bytes(fmu.save())


if __name__ == "__main__":
    main()
