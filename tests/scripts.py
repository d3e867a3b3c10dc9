"""One seeded, noisy scene with occlusion, as a script that the programs in hosts/ replay.

A line is `Real|Integer REFERENCE VALUE`, `step TIME LENGTH`, or `get TYPE REFERENCE`, for which the
host prints the value's bits as a double, in hexadecimal. The scene fits any FMU: each gets those of
its parameters and inputs that it has.

An OSMP variable goes by the reference of its first Integer. `Message REFERENCE HEX` has the host
point it at a buffer of these bytes, and for `get Message REFERENCE` the host prints what its buffer
holds, in hexadecimal after a `#`.

For FMI 3.0, a value is the elements of an array with commas between, `get` takes `REFERENCE,COUNT`,
and a message is one Binary variable. The hosts print what they print for the same model in FMI 2.0.
"""

import math
import random
import re
import subprocess
import zipfile

import osi
from importer import describe, unpack
from program import flags

# A power of two, so that a master that counts nanoseconds has the same times.
STEP = 1 / 32
NOISES = ["range", "azimuth", "rangeRate", "crossVelocity", "yaw", "size", "target", "speed", "gps"]
SETTINGS = {f"noise.{name}.stdDev": 0.05 for name in NOISES} | {
    "seed": 11,
    "latency": 0.07,
    "ghostRate": 0.5,
    "detectionProbability": 0.9,
    "mount.x": 3.7,
    "mount.yaw": 0.05,
    "bumps.rate": 20,
    "noise.wheelRate.stdDev": 0.1,
    "filter": "heading",
}


def noisy(build, model):
    """The arguments that build `model` for the scene."""
    names = {variable.name for variable in describe(build(model)).modelVariables}
    settings = {name: value for name, value in SETTINGS.items() if name in names}
    return (model, "--max-objects", 12, "--max-rays", 45, *flags(settings))


def inputs(time):
    traffic, values = random.Random(5), {}
    for k in range(1, 10):
        vx, vy = traffic.uniform(10, 30), traffic.uniform(-2, 2)
        x, y = traffic.uniform(8, 70) + vx * time, traffic.uniform(-6, 6) + vy * time
        row = {"status": 1, "x": x, "y": y, "yaw": math.atan2(vy, vx), "vx": vx, "vy": vy}
        row |= {"length": traffic.uniform(4, 12), "width": traffic.uniform(1.7, 2.5), "class": 1}
        values |= {f"objects.{name}[{k}]": value for name, value in row.items()}
    ego = {"ego.x": 20 * time, "ego.y": 0.3 * time, "ego.yaw": 0.015, "ego.vx": 20.0}
    commands = {"command.acceleration": 3.0, "command.steeringAngle": 0.3 * math.sin(5 * time)}
    return values | ego | commands | {"precipitation": 15 * time}


def sensor_view(time):
    """The same scene as a message. The lanes and a wall come only at the start."""
    values, cars = inputs(time), []
    for k in range(1, 10):
        names = ["x", "y", "vx", "vy", "yaw", "length", "width"]
        x, y, vx, vy, yaw, *size = (values[f"objects.{name}[{k}]"] for name in names)
        cars.append(osi.vehicle(2**40 + k, x, y, (vx, vy), size=(*size, 1.5), yaw=yaw))
    place = values["ego.x"], values["ego.y"]
    host = osi.vehicle(osi.HOST, *place, (20, 0.3), {"yaw": 0.01}, yaw=0.015, pitch=0.01)
    road = osi.lanes([(-50, 0), (10, 0)], [(10, 0), (60, 1), (110, 4), (300, 25)], links=[(10, 20)])
    static = road | {"stationary_object": [osi.box(5, 40, 8)]} if time == 0 else {}
    return osi.view(*cars, host=host, time=time, **static)


def kind(variable):
    return "Message" if variable.name.endswith(".base.lo") else variable.type


def write_script(path, steps=40):
    variables, lines = describe(path).modelVariables, []
    for k in range(steps):
        values = inputs(k * STEP)
        settable = [v for v in variables if v.causality == "input" and v.name in values]
        lines += [f"{v.type} {v.valueReference} {values[v.name]!r}" for v in settable]
        for port in (v for v in variables if v.name == "OSMPSensorViewIn.base.lo"):
            lines.append(
                f"Message {port.valueReference} {osi.encoded(sensor_view(k * STEP)).hex()}"
            )
        lines.append(f"step {k * STEP} {STEP}")
        lines += [f"get {kind(v)} {v.valueReference}" for v in observed(path)]
    script = unpack(path) / f"script-{steps}.txt"
    script.write_text("\n".join(lines) + "\n")
    return script


def write_script_3(path, steps=40):
    kinds = {"Float64": "Real", "Int32": "Integer", "Boolean": "Boolean", "Binary": "Message"}
    variables, lines = describe(path).modelVariables, []
    for k in range(steps):
        values = inputs(k * STEP)
        for v in (v for v in variables if v.causality == "input"):
            if v.name == "OSMPSensorViewIn":
                text = osi.encoded(sensor_view(k * STEP)).hex()
            elif v.name in values:
                text = repr(values[v.name])
            elif f"{v.name}[1]" in values:
                slots = range(1, v.shape[0] + 1)
                text = ",".join(repr(values.get(f"{v.name}[{slot}]", 0)) for slot in slots)
            else:
                continue
            lines.append(f"{kinds[v.type]} {v.valueReference} {text}")
        lines.append(f"step {k * STEP} {STEP}")
        lines += [
            f"get {kinds[v.type]} {v.valueReference},{math.prod(v.shape)}" for v in observed(path)
        ]
    script = unpack(path) / f"script-{steps}.txt"
    script.write_text("\n".join(lines) + "\n")
    return script


def observed(path):
    variables = describe(path).modelVariables
    outputs = [v for v in variables if v.causality == "output" and v.type != "String"]
    return [v for v in outputs if not v.name.endswith((".base.hi", ".size"))]


def replay(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stderr[-3000:]
    return result.stdout.split()


def for_the_crate(path, copy):
    """A copy without what the `fmi` crate cannot read: annotations, and a unit of a Float64."""
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "modelDescription.xml":
                content = re.sub(rb"(?s)<(\w*Annotations)>.*?</\1>", b"", content)
                content = re.sub(rb'(<Float64 [^>]*) unit="[^"]*"', rb"\1", content)
            target.writestr(name, content)
    return copy


def bare_arguments(path, platform, root=""):
    """What the bare hosts take before the script. `root` is the drive that wine maps / to."""
    [library] = [name for name in zipfile.ZipFile(path).namelist() if f"/{platform}/" in name]
    resources = f"file://{'/' * bool(root)}{root}{unpack(path)}/resources"
    if describe(path).fmiVersion != "2.0":
        resources = f"{root}{unpack(path)}/resources/"
    return f"{root}{unpack(path) / library}", describe(path).guid, resources
