"""The situations in which the states of stored/ were saved, and a command that saves them.

    python tests/store.py            saves each state that no folder of stored/ has yet
    python tests/store.py NAME...    saves these, for a new format version

A state goes into the folder of the format that the program writes. No file is ever replaced.
"""

import math
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field

from osi import OsmpFmu
from program import ROOT, flags, run
from scripts import STEP, inputs, sensor_view

STORED = ROOT / "tests/stored"
SIZES = ("--max-objects", 10, "--max-rays", 15)


def advance(fmu):
    """Takes one step of the scene of scripts.py, and gives its status."""
    fmu.offer(inputs(fmu.time))
    if "OSMPSensorViewIn.size" in fmu.variables:
        fmu.give("OSMPSensorViewIn", sensor_view(fmu.time))
    return fmu.step(step=STEP)


def follow_steering(driver):
    """Steps a driver whose car goes where it steers, at 3 m/s. The inputs hold the car's pose."""
    speed = 3.0
    yaw_rate = speed * math.tan(driver["command.steeringAngle"]) / driver["wheelbase"]
    course = driver["ego.yaw"] + yaw_rate * STEP / 2
    return driver.step(
        step=STEP,
        x=driver["ego.x"] + speed * STEP * math.cos(course),
        y=driver["ego.y"] + speed * STEP * math.sin(course),
        yaw=driver["ego.yaw"] + yaw_rate * STEP,
        vx=speed,
        yawRate=yaw_rate,
    )


def step_without_inputs(fmu):
    return fmu.step(step=STEP)


def freeze_and_thaw(sensor):
    """The scene of scripts.py, in which the sensor is frozen from its 9th step to its 16th."""
    sensor.set({"fault": 2 if 8 * STEP <= sensor.time < 16 * STEP else 0})
    return advance(sensor)


@dataclass(frozen=True)
class Situation:
    """How an FMU comes to a state, and goes on from it. With no settings, its config applies."""

    settings: dict = field(default_factory=dict)
    advance: Callable = advance
    steps_before: int = 12
    steps_after: int = 24

    def resume(self, path, state):
        """An instance of the FMU at `path`, in the saved state."""
        fmu = OsmpFmu(path)
        fmu.restore(state, self.steps_before * STEP)
        return fmu


TURN = {"desiredSpeed": 3, "turn.x": 8, "turn.radius": 10, "turn.angle": math.pi / 2}
FLOW = {"map": "racetrack", "vehicleCount": 10, "seed": 3}
# Several samples wait for their latency to pass, each with ghosts and local ids.
QUEUE = {
    "seed": 9,
    "ids": "local",
    "latency": 0.2,
    "ghostRate": 2,
    "detectionProbability": 0.8,
    "noise.range.stdDev": 0.2,
    "noise.azimuth.stdDev": 0.002,
    "noise.size.stdDev": 0.1,
    "mount.x": 3.7,
}
# Every effect that a sensor remembers from sample to sample.
MEMORIES = QUEUE | {
    "noise.range.correlationTime": 1,
    "detectability.correlationTime": 0.3,
    "track.hits": 2,
    "track.samples": 3,
    "track.coastTime": 0.2,
    "ghostRate": 1,
    "ghost.lifetime": 0.3,
}
TILT = {"mount.z": 0.5, "mount.pitch": 0.05, "mount.roll": -0.02}
RAYS = {"rayCount": 15, "fieldOfView": 0.8}

# By the name of the state's file, which starts with the model. A model's name alone is Situation().
SITUATIONS = {
    "driver.entering_turn": Situation(TURN, follow_steering, steps_before=75, steps_after=260),
    "driver.mid_turn": Situation(TURN, follow_steering, steps_before=170, steps_after=170),
    "traffic.mid_swerve": Situation(FLOW, step_without_inputs, steps_before=80, steps_after=120),
    "traffic_osi.mid_swerve": Situation(FLOW, step_without_inputs, steps_before=80, steps_after=12),
    "generic_sensor.tracking": Situation(MEMORIES),
    "generic_sensor_osi.tracking": Situation(MEMORIES | TILT),
    "generic_sensor.queued": Situation(QUEUE),
    "generic_sensor.frozen": Situation(QUEUE | {"ids": "input"}, freeze_and_thaw),
    "generic_sensor_osi.queued": Situation(QUEUE | TILT),
    "generic_sensor_osi.frozen": Situation(QUEUE | TILT, freeze_and_thaw),
    "range_sensor.queued": Situation(QUEUE | RAYS),
    "range_sensor_osi.queued": Situation(QUEUE | RAYS | TILT),
    "rig.truth": Situation({"fusion": "truth", "front.latency": 0.2, "scanner.rayCount": 15}),
    "path_detector.queued": Situation(QUEUE | {"corridorWidth": 9}),
    "path_detector_osi.queued": Situation(QUEUE | TILT | {"corridorWidth": 9}),
}


def model_of(name):
    return name.split(".")[0]


def situation_of(name):
    return Situation() if name == model_of(name) else SITUATIONS[name]


def stored(pattern):
    """The files that match in any format's folder, the oldest format first."""
    folders = sorted(STORED.iterdir(), key=lambda folder: int(folder.name))
    return [path for folder in folders for path in sorted(folder.glob(pattern))]


def reach(name, folder):
    """Builds the FMU in `folder`, and takes it to the state of this name."""
    model, situation = model_of(name), situation_of(name)
    settings = flags(situation.settings) or ["--config", stored(f"configs/{model}.json")[-1]]
    fmu = OsmpFmu(run("build", model, *settings, *SIZES, "--out", folder).stdout.strip())
    for _ in range(situation.steps_before):
        situation.advance(fmu)
    return fmu


def main(names):
    known = {path.stem for path in stored("configs/*.json")} | set(SITUATIONS)
    for name in names or sorted(known - {path.stem for path in stored("states/*.state")}):
        with tempfile.TemporaryDirectory() as folder:
            state = reach(name, folder).save()
        _, version, _ = state.split(b" ", 2)
        path = STORED / version.decode() / f"states/{name}.state"
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            file.write(state)
        print(path)


if __name__ == "__main__":
    main(sys.argv[1:])
