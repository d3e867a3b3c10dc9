"""Tables in other tools' conventions, and the check of every table against its own motion."""

import gzip
import lzma
import math
import random
import re
import shlex

import osi
import pytest
from importer import Fmu, Refused
from program import refusal, run, sense, shared, table
from pytest import approx

EVERYWHERE = ["--set", "area.kind=everywhere", "--set", "occlusion.shape=none"]
WORLD = ["--at", "0,0,0", *EVERYWHERE]
NUMBERS = ["time", "x", "y", "vx", "vy", "length", "width"]
FOOT = 0.3048


def state(time, id):
    """Two cars on circles of 50 m and 80 m about the origin, in opposite senses."""
    radius, rate, start = {1: (50, 0.2, 0.3), 2: (80, -0.15, 2.0)}[id]
    angle = start + rate * time
    x, y = radius * math.cos(angle), radius * math.sin(angle)
    row = {"time": time, "id": id, "x": x, "y": y, "vx": -rate * y, "vy": rate * x}
    return row | {"yaw": math.atan2(row["vy"], row["vx"]), "length": 4.6, "width": 1.8, "class": 1}


TRUTH = [state(k / 10, id) for k in range(40) for id in (1, 2)]


def text(rows, separator=","):
    lines = [rows[0].keys(), *(row.values() for row in rows)]
    return "".join(separator.join(map(str, line)) + "\n" for line in lines)


def changed(*dropped, **changes):
    """The truth with other values, of which a number is a factor."""

    def value(row, name, change):
        return change(row) if callable(change) else round(row[name] * change, 9)

    rows = [row | {k: value(row, k, change) for k, change in changes.items()} for row in TRUTH]
    return text([{k: v for k, v in row.items() if k not in dropped} for row in rows])


@pytest.fixture
def save(tmp_path):
    def write(content, name="tracks.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


def assert_is_the_truth(rows, names=NUMBERS, tolerance=1e-4):
    assert len(rows) == len(TRUTH)
    for row, truth in zip(rows, TRUTH, strict=True):
        assert {k: float(row[k]) for k in names} == approx(
            {k: truth[k] for k in names}, abs=tolerance
        )
        assert math.cos(float(row["yaw"]) - truth["yaw"]) == approx(1, abs=1e-3)


def ahead(metres):
    return {
        "x": lambda row: row["x"] + metres * math.cos(row["yaw"]),
        "y": lambda row: row["y"] + metres * math.sin(row["yaw"]),
    }


def compass(row):
    return math.pi / 2 - row["yaw"]


SWAPPED = {
    a: lambda row, b=b: row[b] for a, b in [("x", "y"), ("y", "x"), ("vx", "vy"), ("vy", "vx")]
}
CONVENTIONS = {
    "--axes left-handed": changed(y=-1, vy=-1, yaw=-1),
    "--axes north-east-down": changed(**SWAPPED, yaw=compass),
    "--reference-point front": changed(**ahead(2.3)),
    "--reference-point -1.4 --yaw-offset -90deg": changed(
        **ahead(-1.4), yaw=lambda row: row["yaw"] + math.pi / 2
    ),
    "--size car=4.6,1.8 --column speed=v": changed(
        "vx", "vy", "length", "width", v=lambda row: math.hypot(row["vx"], row["vy"])
    ),
}


@pytest.mark.parametrize("flags", CONVENTIONS)
def test_flags_state_a_tables_conventions_to_sense_and_to_a_replay(save, build, flags):
    path = save(CONVENTIONS[flags])
    assert_is_the_truth(sense(path, *flags.split(), *WORLD))
    world = Fmu(build("traffic"), {"replay": path, "replayOptions": flags})
    for name in ["x", "y", "vx", "vy", "length"]:
        assert world.array(f"objects.{name}", 2) == approx([row[name] for row in TRUTH[:2]])


DEGREES = 180 / math.pi
SLIPS = {
    "degrees": (changed(yaw=DEGREES), "in degrees"),
    "radians called degrees": (changed().replace("yaw", "yaw [deg]"), "in radians"),
    "compass": (changed(yaw=compass), "compass"),
    "compass degrees": (changed(yaw=lambda row: compass(row) * DEGREES % 360), "compass"),
    "sign": (changed(yaw=-1), "clockwise"),
    "quarter turn": (changed(yaw=lambda row: row["yaw"] - math.pi / 2), "90° added"),
    "backward": (changed(yaw=lambda row: row["yaw"] + math.pi), "180° added"),
    "constant": (changed(yaw=lambda row: row["yaw"] + math.radians(35)), "-35° added"),
    "gon": (changed(yaw=200 / math.pi), "times the direction of travel"),
    "milliseconds": (changed(time=1e3), "in ms"),
    "milliseconds called seconds": (changed(time=1e3).replace("time", "time [s]"), "in ms"),
    "microseconds, no velocity": (changed("vx", "vy", time=1e6), "in us"),
    "frames": (changed(time=10), "frames at 10 Hz"),
    "km/h": (changed(vx=3.6, vy=3.6), "in km/h"),
    "sign of vy": (changed(vy=-1), "the other sign"),
    "own axes": (changed(vx=lambda row: math.hypot(row["vx"], row["vy"]), vy=0), "own axes"),
    "feet": (changed(x=1 / FOOT, y=1 / FOOT), "in ft"),
    "centimetres, no velocity": (changed("vx", "vy", x=100, y=100), "in cm"),
    "sizes in mm": (changed(length=1e3, width=1e3), "in mm"),
    "sizes in feet": (changed(length=1 / FOOT, width=1 / FOOT), "in ft"),
    "sizes swapped": (changed(length=1.8 / 4.6, width=4.6 / 1.8), "swapped"),
    "half a velocity": (changed(vx=3.6, vy=3.6).replace("vx", "vx [km/h]"), "vy has no unit"),
    "half a position": (changed(x=100, y=100).replace(",x", ",x [cm]"), "y has no unit"),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_is_refused_with_its_cause_and_the_flags_that_mend_it(save, slip):
    content, cause = SLIPS[slip]
    message = refusal("sense", save(content), "--ego", 1)
    assert cause in message
    advice = re.search(r"(--[a-z-]+ ('[^']*'|[\w=-]+) ?)+", message)
    rows = sense(save(content), *shlex.split(advice[0]), *WORLD)
    # What is derived from the positions is a little off at a track's ends.
    assert_is_the_truth(rows, tolerance=0.11)


@pytest.mark.parametrize("sense_of_x", [1, -1], ids=["looking ahead", "looking behind"])
def test_cars_that_a_moving_sensor_passes_are_read_in_its_frame_with_a_note(save, sense_of_x):
    yaw = math.acos(sense_of_x) - 0.02
    rows = [
        {"time": k / 10, "id": id, "x": 40 + sense_of_x * (id - k), "y": 4 * id, "yaw": yaw}
        for k in range(30)
        for id in (1, 2)
    ]
    result = run("sense", save(text(rows)), *WORLD)
    assert "frame of a moving sensor" in result.stderr
    assert float(table(result.stdout)[0]["yaw"]) == approx(yaw, abs=1e-4)


def test_the_check_can_be_overridden_and_holds_for_a_replay(save, build):
    path = save(SLIPS["sign"][0])
    result = run("sense", path, "--unchecked", *WORLD)
    assert "note: yaw is not the direction" in result.stderr
    assert float(table(result.stdout)[0]["yaw"]) == approx(-TRUTH[0]["yaw"])
    world = Fmu(build("traffic"), {"replay": path}, start=None)
    with pytest.raises(Refused):
        world.initialise()
    assert re.search("--yaw-convention clockwise.*replayOptions", str(world.messages))


def test_times_since_1970_are_known_by_their_size(save):
    rows = [{"time": 1_600_000_000_000_000 + k * 500_000, "id": 1, "x": 0, "y": 0} for k in (0, 1)]
    assert "'time=time [us]'" in refusal("sense", save(text(rows)), "--ego", 1)


def straight(id, x=0, y=0, vx=0, vy=0, **others):
    return [
        {"time": t, "id": id, "x": x + vx * t, "y": y + vy * t, "yaw": 0} | others for t in range(5)
    ]


def scattered(id):
    draws = random.Random(id)
    return [
        row | {"time": row["time"] / 100, "x": draws.uniform(0, 99), "y": draws.uniform(0, 99)}
        for row in straight(id)
    ]


@pytest.mark.parametrize(
    "rows",
    [
        straight(1, vx=-2) + straight(2, 20, vx=-1.5),
        straight(1) + straight(2, 90, vx=-10) + straight(3, 80, 3, vx=-12),
        straight(1, vx=10) + straight(2, 50, -5, vy=1.4),
        straight(1) + scattered(2) + scattered(3),
    ],
    ids=["reversing", "oncoming with a blank yaw", "crossing with a blank yaw", "scattered"],
)
def test_what_may_be_meant_is_not_refused(save, rows):
    assert sense(save(text(rows)), "--ego", 1, *EVERYWHERE)


NGSIM = "Vehicle_ID,Frame_ID,Total_Frames,Global_Time,Local_X,Local_Y,Global_X,Global_Y,v_Length,v_Width,v_Class,v_Vel,v_Acc,Lane_ID,Preceding,Following,Space_Headway,Time_Headway"  # noqa: E501


@pytest.mark.parametrize("form", ["csv", "freeway text", "street text"])
def test_ngsim_is_in_feet_from_the_front_bumper(save, form):
    """A truck stands 100 ft ahead and 12 ft to the right of a car that does 30 ft/s."""
    rows = [
        [id, 7 + k, 3, 1_118_846_980_000 + 100 * k, x, y + speed * k / 10, 0, 0, *size, speed, 0, 1]
        + [101, 201, 0, 2, 2, 1] * (form == "street text")
        + [0] * 4
        for id, x, y, speed, *size in [(1, 6, 50, 30, 14, 6, 2), (2, 18, 150, 0, 40, 8, 3)]
        for k in range(3)
    ]
    if form == "csv":
        content = "\n".join([NGSIM, *(",".join(map(str, row)) for row in rows)])
    else:
        content = "".join("".join(f" {cell:>7}" for cell in row) + "\r\n" for row in rows)
    truck = sense(save(content, "trajectories.txt"), "--ego", 1, *EVERYWHERE)[0]
    expected = [(130 - 43) * FOOT, -12 * FOOT, 0, 40 * FOOT]
    assert [float(truck[k]) for k in ("x", "y", "yaw", "length")] == approx(expected, abs=1e-9)
    assert truck["class"] == "truck"


def test_sumo_has_compass_degrees_front_bumpers_empty_steps_and_persons(save):
    """All head north. The person has the ego's id, as SUMO allows."""
    names = ["id", "x", "y", "angle", "speed", "type"]
    lines = [
        ";".join(["timestep_time", *(f"{a}_{b}" for a in ("vehicle", "person") for b in names)])
    ]
    lines += ["0.00" + ";" * 12, "0.50"]
    for t in (1, 2):
        lines += [f"{t};0;0;{10 * t};0;10;DEFAULT_VEHTYPE;;;;;;"]
        lines += [f"{t};big;3;{30 + 10 * t};0;10;hgv;;;;;;"]
        lines += [f"{t};;;;;;;0;-4;{19 + t};0;1;DEFAULT_PEDTYPE"]
    path = save("\n".join(lines))

    def seen(*flags):
        rows = sense(path, "--ego", 0, *flags, *EVERYWHERE)[:2]
        numbers = ("x", "y", "vx", "length", "width")
        return {(r["id"], r["class"]): approx([float(r[k]) for k in numbers]) for r in rows}

    person = {("person_0", "pedestrian"): [12.5 - 0.215 / 2, 4, 1, 0.215, 0.478]}
    assert seen() == person | {("big", "unknown"): [30, -3, 10, 5, 1.8]}
    truck = {("big", "truck"): [26.5, -3, 10, 12, 2.5]}
    assert seen("--class", "hgv=truck", "--size", "truck=12,2.5") == person | truck


def test_classes_of_argoverse_and_nuscenes_are_known_and_others_can_be_named(save):
    names = {"motorcyclist": "motorcycle", "REGULAR_VEHICLE": "car", "vehicle.bus.rigid": "bus"}
    names |= {"human.pedestrian.child": "pedestrian", "movable_object.barrier": "static"}
    names |= {"Tram": "unknown", "12": "unknown"}
    path = save(
        text([{"time": 0, "id": k, "x": 9, "y": k, "class": name} for k, name in enumerate(names)])
    )
    result = run("sense", path, *WORLD)
    assert [row["class"] for row in table(result.stdout)] == list(names.values())
    assert "read as unknown: `12`, `Tram`; to name one, give --class 12=car" in result.stderr
    result = run("sense", path, "--class", "tram=bus", "--class", "12=car", *WORLD)
    assert [row["class"] for row in table(result.stdout)][-2:] == ["bus", "car"]
    assert "not known" not in result.stderr


def test_highd_faces_its_driving_direction_in_a_jam(save, build):
    """Both stand on the upper lanes, and the ego has one noisy frame."""
    rows = [
        {"frame": k, "id": id, "x": x, "y": 9, "width": 4, "height": 2}
        | {"xVelocity": 0.3 * (k == 2 and id == 1), "yVelocity": 0}
        for id, x in [(1, 100), (2, 90)]
        for k in range(5)
    ]
    path = save(text(rows), "05_tracks.csv")
    save("id,class,drivingDirection\n1,Car,1\n2,Truck,1\n", "05_tracksMeta.csv")
    found = [(float(row["x"]), float(row["yaw"])) for row in sense(path, "--ego", 1, *EVERYWHERE)]
    assert found == [approx((10, 0))] * 5
    world = Fmu(build("traffic", "--set", f"replay={path}"))
    assert world.array("objects.yaw", 2) == approx([math.pi] * 2)
    assert world.array("objects.class", 2) == [1, 2]


@pytest.mark.parametrize("has_velocity", [False, True])
def test_jitter_at_a_standstill_turns_no_vehicle(save, has_velocity):
    """It stands for 4 s, drives 10 m along (0.6, -0.8), and stands again."""
    noise, rows = random.Random(2), []
    for k in range(250):
        way, speed = 5 * min(max(k / 25 - 4, 0), 2), 5 * (100 <= k < 150)
        row = {"x": 0.6 * way, "y": -0.8 * way}
        row |= {"vx": 0.6 * speed, "vy": -0.8 * speed} if has_velocity else {}
        sigma = {"x": 0.03, "y": 0.03, "vx": 0.2, "vy": 0.2}
        rows.append(
            {"time": k / 25, "id": 1} | {n: noise.gauss(v, sigma[n]) for n, v in row.items()}
        )
    yaws = [float(row["yaw"]) for row in sense(save(text(rows)), *WORLD)]
    assert yaws == approx([math.atan2(-0.8, 0.6)] * 250, abs=0.25)


def zstd(content):
    """A frame to be skipped, then two frames with one stored block each."""

    def frame(part):
        block = (len(part) << 3 | 1).to_bytes(3, "little")
        return b"\x28\xb5\x2f\xfd\x00\x38" + block + part

    return b"\x50\x2a\x4d\x18\x01\0\0\0?" + frame(content[:99]) + frame(content[99:])


def in_two_members(content):
    return gzip.compress(content[:99]) + gzip.compress(content[99:])


def views(**others):
    cars = [(k / 10, osi.vehicle(2**40, 30 + k, velocity=(10, 0))) for k in range(3)]
    return [osi.view(car, time=time, **others) for time, car in cars]


@pytest.mark.parametrize("pack", [in_two_members, lzma.compress, zstd])
def test_compressed_tables_and_traces_are_read_whatever_their_name(save, tmp_path, build, pack):
    packed = pack(changed().encode())
    assert_is_the_truth(sense(save(packed, "table.osi"), *WORLD))
    assert "cut short or damaged" in refusal("sense", save(packed[:-9]), *WORLD)
    assert Fmu(build("traffic"), {"replay": save(packed)})["objects.x[1]"] == approx(TRUTH[0]["x"])
    trace = osi.write_trace(tmp_path / "plain.osi", views()).read_bytes()
    assert [row["x"] for row in sense(save(pack(trace), "trace.csv"))] == ["30", "31", "32"]
    assert "message 3: the file is cut short" in refusal("sense", save(pack(trace[:-9])))


def test_a_text_trace_is_named_as_such(save):
    for name, content in [("a.txth", str(views()[0])), ("a.osi", gzip.compress(b"version {\n}"))]:
        assert "OSI trace in text form" in refusal("sense", save(content, name))


@pytest.mark.parametrize("has_ids", [True, False])
def test_of_several_sensors_views_one_sensors_are_read(tmp_path, has_ids):
    front, rear = views(mount=osi.mounting(4)), views(mount=osi.mounting(-1))
    for id, messages in [(1, front), (2, rear)] if has_ids else []:
        for message in messages:
            message.sensor_id.value = id
            message.radar_sensor_view.add()
    path = osi.write_trace(
        tmp_path / "a.osi", [m for pair in zip(front, rear, strict=True) for m in pair]
    )
    result = run("sense", path)
    assert [(r["time"], r["range"]) for r in table(result.stdout)] == [
        ("0", "26"),
        ("0.1", "27"),
        ("0.2", "28"),
    ]
    assert (
        "several sensors" in result.stderr and ("sub-views (1 radar)" in result.stderr) == has_ids
    )
    assert [row["range"] for row in sense(path, "--sensor-id", 2)] == ["31", "32", "33"]
    assert "it has 1, 2" in refusal("sense", path, "--sensor-id", 3)


def test_a_replay_reads_traces(tmp_path, build):
    messages = views()
    messages[0].global_ground_truth.stationary_object.add(**osi.box(osi.HOST, 50, 4))
    world = Fmu(build("traffic"), {"replay": osi.write_trace(tmp_path / "a.osi", messages)})
    world.step(step=0.15)
    assert (
        sorted(world.array("objects.x", 3)) == approx([0, 31.5, 50]) and world["objectCount"] == 3
    )
    mcap = shared("osi/disappearingVehicle.mcap")
    world = Fmu(build("traffic"), {"replay": mcap, "replayStart": 0.3})
    seen = [float(row["length"]) for row in sense(mcap) if row["time"] == "0.3"]
    assert seen and set(seen) <= set(world.array("objects.length", world["objectCount"]))
