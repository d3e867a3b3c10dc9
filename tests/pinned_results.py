"""The seeded results that every later release must repeat. pins.py holds them to their pins.

RESULTS has a function for each name. It takes an empty folder, and yields (signal, place, value).
"""

import functools
import os
import shutil
import sys

import pinned_scene
import store
from importer import WARNING
from osi import OsmpFmu, SensorData, SensorView, read_trace
from osi3.osi_trafficupdate_pb2 import TrafficUpdate
from program import MODELS, PRESETS, ROOT, flags, need, run, table
from scenarios import EXAMPLES
from scripts import replay

SIZES = ("--max-objects", 14, "--max-rays", 31)
# Examples as they were released, which users may have copied. Today's have realistic presets
# and a referee.
RELEASED = ROOT / "tests/pinned/released"
MESSAGES = {
    "OSMPSensorDataOut": SensorData,
    "OSMPSensorViewOut": SensorView,
    "OSMPTrafficUpdateOut": TrafficUpdate,
}

NOISES = {"range": 0.3, "azimuth": 0.004, "rangeRate": 0.2, "crossVelocity": 0.4, "yaw": 0.03}
EFFECTS = {f"noise.{name}.stdDev": value for name, value in NOISES.items()} | {
    "noise.size.stdDev": 0.2,
    "noise.range.mean": 0.1,
    "noise.azimuth.mean": -0.002,
    "seed": 21,
    "samplePeriod": 0.05,
    "latency": 0.13,
    "detectionProbability": 0.85,
    "ghostRate": 1.5,
    "weather.rangeFactor": 0.5,
    "weather.noDataFrom": 80,
}
MOUNTED = EFFECTS | {"mount.x": 3.7, "mount.y": -0.3, "mount.yaw": 0.06}
TILTED = MOUNTED | {"mount.z": 0.5, "mount.pitch": 0.12, "mount.roll": -0.04}
LOCAL = {"ids": "local"}
BLOCKED = {f"passes.{name}": "false" for name in ["velocity", "yaw", "size", "class"]}
RAYS = {"rayCount": 31, "fieldOfView": 1.2}
LANE = {"filter": "heading", "noise.target.stdDev": 0.05, "corridorWidth": 7}
ROADSIDE = {"map": "straight", "road.station": 550, "road.offset": -8}

# What the presets and the stored configs leave out, by a name that starts with the model.
VARIANTS = {
    "generic_sensor.local": MOUNTED | LOCAL | {"outputFrame": "sensor"},
    "generic_sensor.world": MOUNTED | {"outputFrame": "world", "area.kind": "everywhere"},
    "generic_sensor.blocked": MOUNTED | BLOCKED | {"area.kind": "sector", "area.test": "points"},
    "generic_sensor_osi.local": TILTED | LOCAL,
    "generic_sensor_osi.tilted": TILTED | {"latency": 0, "samplePeriod": 0},
    "generic_sensor_osi.blocked": EFFECTS | BLOCKED | {"occlusion.shape": "disc"},
    "range_sensor.local": MOUNTED | LOCAL | RAYS,
    "range_sensor.vertices": MOUNTED | {"model": "vertices"},
    "range_sensor_osi.local": TILTED | LOCAL | RAYS,
    "range_sensor_osi.centre": TILTED | {"model": "centre"},
    "path_detector.local": MOUNTED | LOCAL | LANE,
    "path_detector_osi.local": TILTED | LOCAL | LANE,
    "lane_sensor.local": MOUNTED | LOCAL | {"map": "straight"},
    "roadside_sensor.local": EFFECTS | LOCAL | ROADSIDE | RAYS | {"model": "rays", "road.yaw": 0.6},
}


def fields(message, prefix, place):
    """The fields that an OSI message has, but for its version."""
    for field, content in message.ListFields():
        if field.name == "version":
            continue
        signal = f"{prefix}.{field.name}"
        if field.is_repeated:
            items = [((*place, index), item) for index, item in enumerate(content)]
        else:
            items = [(place, content)]
        for own_place, item in items:
            if field.message_type is None:
                yield signal, own_place, item
            elif field.message_type.name == "Timestamp":
                yield signal, own_place, item.seconds + item.nanos * 1e-9
            else:
                yield from fields(item, signal, own_place)


def variables(fmu, causality, step):
    """An array is one signal. An OSMP output gives its message in place of its address."""
    for name, value in fmu.values(causality).items():
        stem, _, slot = name.removesuffix("]").partition("[")
        port = name.removesuffix(".size")
        if port in MESSAGES:
            message = MESSAGES[port].FromString(fmu.content(port))
            yield from fields(message, type(message).__name__, (step,))
        elif not name.startswith("OSMP"):
            yield stem, (step, slot), value


def outputs(fmu, statuses):
    """The outputs as they are, and after each step that drawing from `statuses` takes."""
    yield from variables(fmu, "output", 0)
    for step, status in enumerate(statuses, 1):
        assert status <= WARNING, fmu.messages
        yield from variables(fmu, "output", step)


def cells(text, prefix):
    for number, row in enumerate(table(text)):
        for column, cell in row.items():
            try:
                value = float(cell)
            except ValueError:
                value = cell
            yield f"{prefix}:{column}", (number,), value


def built(folder, *arguments):
    return run("build", *arguments, "--out", folder).stdout.strip()


def on_the_drive(arguments, folder):
    fmu = OsmpFmu(built(folder, *arguments, *SIZES))
    yield from outputs(fmu, pinned_scene.drive(fmu))


def with_parameters(name, folder):
    """A model or a preset. Its parameters count too, as the drive is too short for a rare ghost."""
    fmu = OsmpFmu(built(folder, name, *SIZES))
    yield from variables(fmu, "parameter", 0)
    yield from outputs(fmu, pinned_scene.drive(fmu))


def after_state(path, folder):
    situation = store.situation_of(path.stem)
    fmu = situation.resume(
        built(folder, store.model_of(path.stem), *store.SIZES), path.read_bytes()
    )
    yield from variables(fmu, "input", 0)
    yield from outputs(fmu, (situation.advance(fmu) for _ in range(situation.steps_after)))


def scenario(path, folder):
    run("run", path, "--no-report", "--out", folder / "out")
    for file in sorted(folder.glob("out/*.csv")):
        yield from cells(file.read_text(), file.stem)
    for file in sorted(folder.glob("out/*.osi")):
        for number, message in enumerate(read_trace(file)):
            yield from fields(message, f"{file.stem}:SensorData", (number,))


def external_dynamics(folder):
    shutil.copy(need(os.environ.get("VEHICLE_FMU"), "VEHICLE_FMU"), folder / "SingleTrack.fmu")
    return scenario(shutil.copy(EXAMPLES / "external_dynamics.json", folder), folder)


def tutorial(arguments, folder):
    built(folder, "vehicle", "--set", "start.speed=20", "--name", "my_vehicle")
    built(folder, *arguments, "--name", "my_radar")
    return scenario(shutil.copy(EXAMPLES / "tutorial/drive.json", folder), folder)


def fmpy_sensor(folder):
    words = replay(sys.executable, EXAMPLES / "fmpy_sensor.py", built(folder, "generic_sensor"))
    return (("printed", (number,), word) for number, word in enumerate(words))


def recording(arguments, folder):
    return cells(run("sense", EXAMPLES / "cut_out.csv", *arguments).stdout, "detections")


def sweep(folder):
    varied = ["--vary", "driver.desiredSpeed=20,25", "--seeds", 2]
    run("sweep", RELEASED / "cut_out.json", *varied, "--out", folder / "sweep.csv")
    found = cells((folder / "sweep.csv").read_text(), "sweep")
    # The fingerprint tells the shards of one sweep from those of another, and is no result.
    return (cell for cell in found if cell[0] != "sweep:fingerprint")


def results():
    bind = functools.partial
    for model in MODELS:
        yield f"models/{model}", bind(with_parameters, model)
    for preset in PRESETS:
        yield f"presets/{preset}", bind(with_parameters, preset)
        yield f"presets/{preset}_osi", bind(on_the_drive, [f"{preset}_osi"])
    for name, settings in VARIANTS.items():
        yield f"variants/{name}", bind(on_the_drive, [store.model_of(name), *flags(settings)])

    def name_of(path):
        return path.relative_to(store.STORED.parent).with_suffix("").as_posix()

    for path in store.stored("configs/*.json"):
        yield name_of(path), bind(on_the_drive, [path.stem, "--config", path])
    for path in store.stored("states/*.state"):
        yield name_of(path), bind(after_state, path)
    for path in store.stored("scenario.json"):
        yield name_of(path), bind(scenario, path)

    for path in sorted(EXAMPLES.glob("*.json")):
        is_external = path.stem == "external_dynamics"
        yield f"examples/{path.stem}", external_dynamics if is_external else bind(scenario, path)
    yield "examples/ncap.cpna", bind(scenario, EXAMPLES / "ncap/cpna.json")
    radar = ["front_radar", "--config", EXAMPLES / "tutorial/radar.json", "--max-objects", 72]
    yield "examples/tutorial", bind(tutorial, radar)
    yield (
        "released/tutorial",
        bind(tutorial, ["generic_sensor", "--config", RELEASED / "radar.json"]),
    )
    yield "released/demo", bind(scenario, RELEASED / "demo.json")
    yield "examples/fmpy_sensor", fmpy_sensor
    yield "examples/sweep", sweep
    yield "examples/sense.camera", bind(recording, ["--ego", 1, "--sensor", "camera", "--all"])
    yield "examples/sense.local", bind(recording, ["--ego", 1, *flags(MOUNTED | LOCAL)])
    yield "examples/sense.pole", bind(recording, ["--at", "60,-8,90deg", "--sensor", "lidar"])


RESULTS = dict(results())
