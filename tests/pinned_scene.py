"""The drive on which the pinned results are measured. Any change here changes them all.

It passes through rain, each fault and a loss of input, among road users near and far, that hide
each other, come and go, and are sometimes unusable.
"""

import functools
import math
import random

import osi

STEP = 0.03
STEPS = 120
SPEED = 20.0
BLIND, FROZEN, MISALIGNED = 1, 2, 3
# The steps in which each thing happens.
FAULTS = {
    range(46, 54): BLIND,
    range(60, 70): FROZEN,
    range(76, 86): MISALIGNED,
    range(104, 111): FROZEN,
}
PRECIPITATION = {range(20, 32): 30.0, range(32, 38): 95.0, range(66, 80): 15.0}
RAIN_IN_THE_VIEW = range(10, 15)
INPUT_LOST = [*range(90, 95), *range(102, 107)]
VIEW_DAMAGED = [93, 94]
OBJECTS_UNUSABLE = range(40, 45)
OBJECTS_AWAY = {3: range(14, 26), 7: range(0, 56)}


def during(spans, step):
    return next((value for span, value in spans.items() if step in span), 0)


def ego(time):
    yaw = 0.01 + 0.02 * time
    pose = {"x": SPEED * time, "y": 0.2 * time + 0.2 * time**2, "yaw": yaw}
    return pose | {"vx": SPEED, "vy": 0.1, "yawRate": 0.02}


def road_users(step):
    """By slot. The first is close enough for an ultrasonic sensor, and the second is behind."""
    draws, time, users = random.Random(8), step * STEP, {}
    starts = [(5, 2), (-15, 1), (25, 0.5), (45, -1), (30, 4), (18, -7), (60, 5), (85, 1)]
    starts += [(140, 6), (35, -16), (12, 9)]
    for slot, (x, y) in enumerate(starts, 1):
        vx, vy = SPEED + draws.uniform(-0.5, 0.5) * slot, draws.uniform(-0.15, 0.15) * slot
        users[slot] = {
            "id": 100 - 7 * slot,
            "x": x + vx * time,
            "y": y + vy * time,
            "yaw": math.atan2(vy, vx),
            "vx": vx,
            "vy": vy,
            "length": draws.uniform(3.5, 4 + slot),
            "width": draws.uniform(1.6, 2.5),
            "class": 1 + slot % 6,
            "brakeLights": 1 + (slot + step // 25) % 2,
        }
    users[10] |= {"length": 0.0}
    users[11] |= {"length": 0.0, "width": 0.0}
    if step in OBJECTS_UNUSABLE:
        users[5] |= {"x": math.nan}
        users[6] |= {"id": users[4]["id"]}
    return {slot: user for slot, user in users.items() if step not in OBJECTS_AWAY.get(slot, ())}


@functools.cache
def inputs(step):
    """For any FMU: each takes those that it has."""
    time, users = step * STEP, road_users(step)
    values = {f"ego.{name}": value for name, value in ego(time).items()}
    if step in INPUT_LOST:
        values["ego.x"] = math.nan
    for slot in range(1, 12):
        row = users.get(slot, {}) | {"status": int(slot in users)}
        values |= {f"objects.{name}[{slot}]": value for name, value in row.items()}
    return values | {
        "fault": during(FAULTS, step),
        "precipitation": during(PRECIPITATION, step),
        "command.acceleration": 3.0 - time,
        "command.steeringAngle": 0.3 * math.sin(5 * time),
    }


def moving_object(slot, user):
    """Slot 4 has no velocity, 7 is on a bridge, 8 has an id beyond 32 bits, and 11 is on foot."""
    body = osi.vehicle(
        user["id"] + (2**40 if slot == 8 else 0),
        user["x"],
        user["y"],
        velocity=None if slot == 4 else (user["vx"], user["vy"], 0.01 * slot),
        rates={"yaw": 0.01 * slot},
        z=9.0 if slot == 7 else 0.7 + 0.05 * slot,
        size=(user["length"], user["width"], 1.4 + 0.1 * slot),
        yaw=user["yaw"],
        pitch=0.004 * slot,
        roll=-0.003 * slot,
    )
    lights = ["BRAKE_LIGHT_STATE_OFF", "BRAKE_LIGHT_STATE_NORMAL"][user["brakeLights"] - 1]
    body["vehicle_classification"] = {
        "type": ["TYPE_CAR", "TYPE_HEAVY_TRUCK", "TYPE_MOTORCYCLE"][slot % 3],
        "light_state": {"brake_light_state": lights},
    }
    return body | ({"type": "TYPE_PEDESTRIAN"} if slot == 11 else {})


def surroundings():
    """The lanes, a pole, a wall and a bridge, which only the first view has."""
    road = osi.lanes([(-50, 0), (10, 0)], [(10, 0), (60, 1), (110, 4), (300, 25)], links=[(10, 20)])
    things = {
        "TYPE_POLE": osi.box(501, 42, -2.5, z=2, size=(0.3, 0.3, 4)),
        "TYPE_WALL": osi.box(502, 70, 12, z=1, size=(25, 0.5, 2), yaw=0.1),
        "TYPE_BRIDGE": osi.box(503, 80, 2, z=6, size=(8, 30, 2)),
    }
    fixed = [thing | {"classification": {"type": kind}} for kind, thing in things.items()]
    return road | {"stationary_object": fixed}


@functools.cache
def sensor_view(step):
    """The same drive as an encoded message, with a host that pitches and rolls."""
    time, own = step * STEP, ego(step * STEP)
    host = osi.vehicle(
        osi.HOST,
        own["x"],
        own["y"],
        velocity=(SPEED, 0.2 + 0.4 * time),
        rates={"yaw": own["yawRate"], "pitch": 0.01},
        to_rear=(-1.4, 0, -0.4),
        yaw=own["yaw"],
        pitch=0.01 * time,
        roll=0.005,
    )
    truth = surroundings() if step == 0 else {}
    if step in RAIN_IN_THE_VIEW:
        truth["environmental_conditions"] = {"precipitation": "PRECIPITATION_MODERATE"}
    others = [moving_object(slot, user) for slot, user in road_users(step).items()]
    mount = osi.mounting(1.5, 0.1, 0.6, yaw=0.01, pitch=0.03)
    content = osi.encoded(osi.view(*others, host=host, time=time, mount=mount, **truth))
    if step in VIEW_DAMAGED:
        return content[:-5]
    return b"" if step in INPUT_LOST else content


def drive(fmu):
    """Takes each step in turn, and yields its status."""
    for step in range(STEPS):
        fmu.offer(inputs(step))
        if "OSMPSensorViewIn.size" in fmu.variables:
            fmu.give("OSMPSensorViewIn", sensor_view(step))
        yield fmu.step(step=STEP)
