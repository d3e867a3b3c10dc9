"""Guards the speed of a step by the instructions that it takes, which no other process changes.

The scenes are like the three headline scenes of `bench`, and the FMUs are those of build/release.
"""

import math
import random
import re
import shutil
import subprocess

import pytest
from osi import HOST, mounting, read_trace, vehicle, view, write_trace
from program import PROGRAM, flags, need

STEPS = 20
NOISE = {
    "noise.range.stdDev": 0.25,
    "noise.azimuth.stdDev": 0.002,
    "noise.rangeRate.stdDev": 0.05,
    "noise.crossVelocity.stdDev": 0.5,
    "noise.yaw.stdDev": 0.05,
    "noise.size.stdDev": 0.2,
}


def whole(id, x, y, yaw=0.0, **others):
    """A vehicle with all three of its angles, as simulators send it."""
    return vehicle(id, x, y, roll=0, pitch=0, yaw=yaw, **others)


def motorway(count, time):
    """Five lanes with a car about every 20 m on each, half of them ahead."""
    chance = random.Random(0)
    places = [(row - count // 10, lane) for row in range(count // 5 + 1) for lane in range(-2, 3)]
    places.remove((0, 0))
    for k, (row, lane) in enumerate(places[:count]):
        x = 20 * (row + chance.uniform(0, 0.5)) + lane * time
        y = 3.5 * lane + chance.uniform(-0.3, 0.3)
        yield whole(HOST + 1 + k, x, y, chance.uniform(-0.01, 0.01))


def plain_sight(count, _time):
    chance = random.Random(0)
    for k, place in enumerate(chance.sample(range(count), count)):
        yaw, distance = math.radians(56 * (place + 0.5) / count - 28), chance.uniform(72, 95)
        x, y = 3.7 + distance * math.cos(yaw), distance * math.sin(yaw)
        yield whole(HOST + 1 + k, x, y, yaw, size=(1.8, 0.6, 1.75))


@pytest.fixture
def count_instructions(build, binaries, tmp_path):
    """Gives the instructions of a mean step, and the detections of the last."""
    valgrind = need(shutil.which("valgrind"), "valgrind")

    def counted(sensor, settings, scene, objects):
        fmu = build(sensor, *flags(settings | {"samplePeriod": 0}), "--binaries", binaries)
        truth, seen, counts = [tmp_path / name for name in ["truth.osi", "seen.osi", "counts"]]
        times, mount = [k / 16 for k in range(STEPS)], mounting(3.7, 0, -0.25)
        write_trace(truth, [view(*scene(objects, it), time=it, mount=mount) for it in times])
        options = ["--toggle-collect=fmi2DoStep", f"--callgrind-out-file={counts}"]
        sense = [PROGRAM, "sense", truth, "--sensor", fmu, "--out", seen]
        subprocess.run([valgrind, "--tool=callgrind", *options, *sense], check=True)
        total = int(re.search(r"(?m)^totals: (\d+)", counts.read_text())[1])
        return total / STEPS, len(read_trace(seen)[-1].moving_object)

    return counted


# Each limit is about 8% above the count of the release, which leaves room for another compiler.
@pytest.mark.parametrize(
    ("sensor", "settings", "scene", "least_detections", "most_instructions"),
    [
        ("generic_sensor_osi", NOISE, motorway, 6, 215_000),
        ("generic_sensor_osi", NOISE | {"area.kind": "sector"}, plain_sight, 100, 623_000),
        ("front_radar_osi", {}, motorway, 5, 426_000),
    ],
    ids=["motorway", "plain sight", "radar"],
)
def test_a_step_on_100_objects_takes_no_more_instructions_than_it_did(
    count_instructions, sensor, settings, scene, least_detections, most_instructions
):
    instructions, detections = count_instructions(sensor, settings, scene, 100)
    assert detections >= least_detections
    assert most_instructions / 2 < instructions <= most_instructions


def test_ten_times_the_objects_take_at_most_ten_times_the_instructions(count_instructions):
    settings = NOISE | {"area.kind": "sector"}
    few, _ = count_instructions("generic_sensor_osi", settings, motorway, 1000)
    many, _ = count_instructions("generic_sensor_osi", settings, motorway, 10_000)
    assert few < many <= 10 * few
