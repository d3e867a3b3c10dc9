"""Writes scenarios, and runs them."""

import itertools
import json
import sys

import numpy as np
from program import ROOT, flags, run, table
from scripts import replay

EXAMPLES = ROOT / "examples"


def write(folder, components, **others):
    path = folder / "scenario.json"
    scenario = {"step": 0.1, "stop": 1, "components": components} | others
    path.write_text(json.dumps(scenario, indent=1))
    return path


def wires(*pairs):
    """Connections, each from "FROM TO"."""
    return [dict(zip(["from", "to"], pair.split(), strict=True)) for pair in pairs]


def columns(path):
    """A table of numbers, as a list for each column."""
    rows = table(path.read_text())
    return {name: [float(row[name]) for row in rows] for name in rows[0]}


def simulate(scenario, out, settings=None, *options, status=0):
    """The signals of a run."""
    run(
        "run",
        scenario,
        "--out",
        out,
        "--no-report",
        *flags(settings or {}),
        *options,
        status=status,
    )
    return columns(out / "signals.csv")


def car_and_driver(folder, car, driver, others=None, connections=(), **rest):
    """Runs our vehicle under our driver, and gives every scalar output."""
    components = {
        "car": {"model": "vehicle", "set": car},
        "driver": {"model": "driver", "set": driver},
    }
    loop = wires("car.ego driver.ego", "driver.command car.command", *connections)
    scenario = write(folder, components | (others or {}), connections=loop, step=0.02, **rest)
    return {name: np.array(values) for name, values in simulate(scenario, folder / "out").items()}


def changes(values):
    """The values in their order, without repeats."""
    return [value for value, _ in itertools.groupby(values)]


def in_master(master, scenario, folder, names, *options):
    """Exports the scenario, and gives the signals that another master makes of it."""
    archive, out = folder / "system.ssp", folder / "signals.json"
    run("export", scenario, "--out", archive, *options)
    replay(sys.executable, ROOT / "tests/hosts/run_ssp.py", master, archive, out, *names)
    return json.loads(out.read_text())
