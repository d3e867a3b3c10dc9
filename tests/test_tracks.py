"""Track tables as users and public data sets save them."""

import itertools
import math
import random

import pytest
from importer import Fmu
from program import refusal, run, sense, shared, table
from pytest import approx

EVERYWHERE = ["--set", "area.kind=everywhere", "--set", "occlusion.shape=none"]
NUMBERS = ["time", "x", "y", "yaw", "vx", "vy", "length", "width"]


def state(time, id):
    """A car that drives north-east, and a truck that drives west."""
    x, y, vx, vy, length, width = {1: (0, 0, 6, 8, 4, 2), 2: (30, 5, -10, 0, 12, 2.5)}[id]
    row = {"time": time, "id": id, "x": x + vx * time, "y": y + vy * time}
    row |= {"yaw": math.atan2(vy, vx), "vx": vx, "vy": vy, "length": length, "width": width}
    return row | {"class": {1: "car", 2: "truck"}[id]}


TIMES = [0, 0.2, 0.4, 0.6]
ROWS = [state(time, id) for time in TIMES for id in (1, 2)]


def text(rows=ROWS, separator=",", **columns):
    """A table of the rows, or of the columns that the functions make of them."""
    if columns:
        rows = [{name: make(row) for name, make in columns.items()} for row in rows]
    lines = [rows[0].keys(), *(row.values() for row in rows)]
    return "".join(separator.join(map(str, line)) + "\n" for line in lines)


def own(*names, **renamed):
    return {
        header: (lambda row, name=name: row[name])
        for header, name in (dict(zip(names, names, strict=True)) | renamed).items()
    }


def frame(row, rate=25):
    return round(row["time"] * rate)


@pytest.fixture
def save(tmp_path):
    def write(content, name="Fahrt über die Brücke.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


def assert_truck_is_seen(rows, id="2", kind="truck"):
    assert [(row["id"], row["class"]) for row in rows] == [(id, kind)] * len(TIMES)
    for row, time in zip(rows, TIMES, strict=True):
        x, y = 30 - 16 * time, 5 - 8 * time
        pose = [0.6 * x + 0.8 * y, 0.6 * y - 0.8 * x, math.pi - math.atan2(8, 6)]
        assert [float(row[name]) for name in NUMBERS] == approx([time, *pose, -6, 8, 12, 2.5])


IN_OTHER_UNITS = own("id", "x", "y", "length", "width", "class") | {
    "time [ms]": lambda row: row["time"] * 1000,
    "Yaw [°]": lambda row: math.degrees(row["yaw"]),
    "vx (km/h)": lambda row: row["vx"] * 3.6,
    "vy_kmh": lambda row: row["vy"] * 3.6,
}
BLANKS = dict.fromkeys(["yaw", "vx", "vy", "length", "width", "class"], "")
SAVED = {
    "German Excel": text(separator=";", **IN_OTHER_UNITS).replace(".", ",").encode("cp1252"),
    "Unicode text": ("Drive 12\r\n\r\n" + text(separator="\t")).encode("utf-16"),
    "old Mac": "\ufeff" + text().upper().replace("\n", "\r,,,\r"),
    "pandas": text([{"": k} | row | {"id": float(row["id"])} for k, row in enumerate(ROWS)]),
    "by id": text(sorted(ROWS, key=lambda row: -row["id"])),
    "shuffled": text(random.Random(1).sample(ROWS, len(ROWS))),
    "empty cells": text([row if row["time"] == 0.2 else row | BLANKS for row in ROWS]),
    "no motion": text(**own("class", "width", "length", "y", "x", "id", "time")),
    "other times": text([*ROWS[::2], *(state(t, 2) for t in (-0.03, 0.01, 0.33, 0.45, 0.7))]),
    "half the rate": text([*ROWS[::2], *(state(t, 2) for t in (0, 0.4, 0.8))]),
    "INTERACTION": text(
        case_id=lambda row: 1.0,
        frame_id=frame,
        timestamp_ms=lambda row: frame(row, 1000),
        **own("x", "y", "vx", "vy", "length", "width"),
        **own(track_id="id", agent_type="class", psi_rad="yaw"),
    ),
    "SinD": text(
        timestamp_ms=lambda row: frame(row, 1000),
        heading_rad=lambda row: 0.5,
        **own("x", "y", "vx", "vy", "length", "width"),
        **own(track_id="id", agent_type="class", yaw_rad="yaw"),
    ),
    "omega-prime": text(
        total_nanos=lambda row: frame(row, 1e9),
        type=lambda row: 2,
        subtype=lambda row: {"car": 4, "truck": 7}[row["class"]],
        **own("x", "y", "yaw", "length", "width", idx="id", vel_x="vx", vel_y="vy"),
    ),
}


@pytest.mark.parametrize("form", SAVED)
def test_each_form_gives_the_same_detections(save, form):
    assert_truck_is_seen(sense(save(SAVED[form]), "--ego", 1, *EVERYWHERE))


def test_the_traffic_fmu_replays_a_saved_table_and_says_what_it_derived(save, build):
    positions = {name: make for name, make in IN_OTHER_UNITS.items() if name[0] != "v"}
    path = save(text(separator=";", **positions).replace(".", ",").encode("utf-16"))
    world = Fmu(build("traffic"), {"replay": str(path)})
    assert "velocity derived" in str(world.messages)
    world.step(step=0.3)
    found = dict(zip(world.array("objects.id", 2), world.array("objects.x", 2), strict=True))
    assert found == approx({1: 1.8, 2: 27})


def test_ind_takes_its_frame_rate_and_classes_from_the_files_beside_it(save):
    def ind(rate):
        return text(
            recordingId=lambda row: 7,
            frame=lambda row: frame(row, rate),
            heading=lambda row: math.degrees(row["yaw"]) % 360,
            **own("width", "length", trackId="id", xCenter="x", yCenter="y"),
            **own(xVelocity="vx", yVelocity="vy"),
        )

    alone = run("sense", save(ind(25), "07_tracks.csv"), "--ego", 1, *EVERYWHERE)
    assert "inD or rounD, at 25 frames a second" in alone.stderr
    assert_truck_is_seen(table(alone.stdout), kind="unknown")
    save("recordingId,frameRate\n7,30\n", "07_recordingMeta.csv")
    save("recordingId,trackId,class\n7,1,car\n7,2,truck_bus\n", "07_tracksMeta.csv")
    assert_truck_is_seen(sense(save(ind(30), "07_tracks.csv"), "--ego", 1, *EVERYWHERE))


def test_highd_has_a_corner_a_y_that_points_down_and_a_width_that_is_the_length(save):
    highd = text(
        frame=frame,
        x=lambda row: row["x"] - row["length"] / 2,
        y=lambda row: -row["y"] - row["width"] / 2,
        yVelocity=lambda row: -row["vy"],
        **own("id", width="length", height="width", xVelocity="vx"),
    )
    save("id,width,height,class\n1,4,2,Car\n2,12,2.5,Truck\n", "01_tracksMeta.csv")
    assert_truck_is_seen(sense(save(highd, "01_tracks.csv"), "--ego", 1, *EVERYWHERE))


def test_column_maps_any_other_table(save):
    path = save(
        text(
            Bild=lambda row: frame(row, 10),
            Name=lambda row: {1: "ich", 2: "@Müller"}[row["id"]],
            Kurs=lambda row: math.degrees(row["yaw"]),
            **own("length", "width", "class", Ost="x", Nord_m="y", x="vx"),
        )
    )
    mappings = ["time=Bild [10 Hz]", "id=Name", "x=ost", "y=Nord_m", "yaw=Kurs [deg]"]
    columns = [part for mapping in mappings for part in ("--column", mapping)]
    assert_truck_is_seen(sense(path, "--ego", "ich", *columns, *EVERYWHERE), id="'@Müller")
    assert "--column time=HEADER" in refusal("sense", path, "--ego", "ich")
    assert "the nearest is `yaw`" in refusal("sense", path, "--ego", 1, "--column", "jaw=Kurs")
    assert "the nearest is `Kurs`" in refusal("sense", path, "--ego", 1, "--column", "yaw=Kurz")


@pytest.mark.parametrize("sensor", ["generic_sensor", "generic_sensor_osi"])
def test_a_fixed_observer_sees_every_object(save, sensor):
    rows = sense(save(text()), "--at", "-10,5,90 deg", "--sensor", sensor, *EVERYWHERE)
    assert [row["id"] for row in rows] == ["1", "2"] * len(TIMES)
    for row, truth in zip(rows, ROWS, strict=True):
        expected = [truth["y"] - 5, -10 - truth["x"], truth["vy"]]
        assert [float(row[name]) for name in ("x", "y", "vx")] == approx(expected, abs=1e-9)


def logged(times, x=lambda time: 30 + 10 * time, ego_step=0.01):
    """A car that is logged at these times, 30 m ahead of an ego that is logged evenly."""
    steps = [round(k * ego_step, 6) for k in range(round(times[-1] / ego_step) + 1)]
    rows = [(time, 1, 10 * time) for time in steps] + [(time, 2, x(time)) for time in times]
    return "time,id,x,y\n" + "".join(f"{time},{id},{x},0\n" for time, id, x in sorted(rows))


def uneven(unit):
    """Forty times that are 3 to 6 units apart."""
    counts = itertools.accumulate(random.Random(1).choices([3, 4, 5, 6], k=39), initial=0)
    return [round(count * unit, 6) for count in counts]


@pytest.mark.parametrize("observer", [("--ego", 1), ("--at", "0,0")], ids=["carried", "fixed"])
@pytest.mark.parametrize(
    ("times", "ego_step"),
    [
        (uneven(0.01), 0.01),
        (uneven(0.5), 0.5),
        ([0, 0.1, 0.3, 0.4, 1.4], 0.1),
        ([0, 0.001, 0.1, 0.2], 0.05),
        ([0, 2, 4, 8, 10], 2),
    ],
    ids=["uneven", "uneven and slow", "dropped rows", "a burst", "slow with a dropped row"],
)
def test_an_ordinary_gap_is_bridged(save, times, ego_step, observer):
    result = run("sense", save(logged(times, ego_step=ego_step)), *observer, *EVERYWHERE)
    found = [row for row in table(result.stdout) if row["id"] == "2"]
    assert [row["status"] for row in found] == ["2"] + ["1"] * (len(found) - 1)
    speed = 0 if observer[0] == "--ego" else 10
    assert [float(row["x"]) for row in found] == approx(
        [30 + speed * float(row["time"]) for row in found]
    )
    assert "interpolated" in result.stderr and "absent" not in result.stderr


PAUSES = {
    "long": (logged([0, 0.1, 0.2, 3, 3.1], ego_step=0.1), "id 2 between 0.2 s and 3 s"),
    "a jump": (
        logged([0, 0.1, 0.2, 0.5, 0.6], lambda t: 30 + 10 * t - 500 * (t > 0.3), 0.1),
        "id 2 between 0.2 s and 0.5 s",
    ),
}


@pytest.mark.parametrize("pause", PAUSES)
def test_a_pause_is_an_absence_and_is_named(save, pause):
    content, words = PAUSES[pause]
    result = run("sense", save(content), "--ego", 1, *EVERYWHERE)
    found = table(result.stdout)
    assert [row["status"] for row in found] == ["2", "1", "1", "2", "1"]
    assert [float(row["vx"]) for row in found] == approx([10] * 5)
    assert "absent" in result.stderr and words in result.stderr


@pytest.mark.parametrize("pause", PAUSES)
def test_a_replay_names_the_pause_that_it_bridges(save, build, pause):
    content, words = PAUSES[pause]
    assert words in str(Fmu(build("traffic"), {"replay": str(save(content))}).messages)


@pytest.mark.parametrize("sensor", ["generic_sensor", "generic_sensor_osi"])
def test_of_the_egos_rows_at_one_time_the_first_sound_one_counts(save, sensor):
    path = save("time,id,x,y\n0,1,nan,0\n0,1,2,0\n0,1,5,0\n0,2,10,0\n")
    result = run("sense", path, "--ego", 1, "--sensor", sensor)
    assert [(row["id"], row["x"]) for row in table(result.stdout)] == [("2", "8")]
    assert "id 1 has more than one row at 0 s" in result.stderr


def test_a_faulty_row_spoils_no_other(save):
    rows = [row | {"x": "nan"} if (row["id"], row["time"]) == (2, 0.2) else row for row in ROWS]
    path = save(text(rows, **own("time", "id", "x", "y")))
    found = sense(path, "--ego", 1, "--all", *EVERYWHERE)
    assert [row["reason"] for row in found] == ["0", "5", "0", "0"]
    assert [float(row["vx"]) for row in found] == approx([-6, 0, -6, -6])


IN_DEGREES = [row | {"yaw": math.degrees(row["yaw"])} for row in ROWS]
TWO_CASES = [row | {"case_id": row["id"]} for row in ROWS]


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        (text(IN_DEGREES), [], "fits the motion in degrees"),
        (text(TWO_CASES), [], "line 3: case_id is `2`; expected `1`"),
        (text().replace("yaw", "yaw [gon]"), [], "the unit of `yaw` is `gon`"),
        (text().replace("time", "frame"), ["--column", "time=frame"], "seems to count frames"),
        (b"PK\x03\x04\x14\0", [], "this is a workbook"),
    ],
    ids=["degrees", "cases", "unit", "frames", "workbook"],
)
def test_what_is_ambiguous_is_refused(save, content, options, words):
    assert words in refusal("sense", save(content), "--ego", 1, *options)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (text().replace("length", "lenght"), "no column for length; it has `lenght`"),
        (SAVED["other times"], "4 states are interpolated"),
        (text([*ROWS[::2], state(0.25, 2), state(0.3, 2)]), "id 2 comes and goes between"),
        (text([row | {"z": 0, "height": 2} for row in ROWS]), "like the height of the ground"),
        (text([row | {"z": 6} for row in ROWS]), "has z but no heights"),
        (text([row | {"pitch": 3} for row in ROWS]), "pitch or roll reaches 3.0"),
    ],
    ids=["misspelt", "interpolated", "fleeting", "ground", "z", "pitch"],
)
def test_what_is_doubtful_gets_a_note(save, content, words):
    assert words in run("sense", save(content), "--ego", 1).stderr


def test_the_public_tables_run_and_those_as_saved_agree():
    folder = shared("tracks/as-saved")
    results = {run("sense", path, "--ego", 451).stdout for path in folder.iterdir()}
    assert len(results) == 1 and len(table(results.pop())) > 5

    walkers = shared("tracks/Xian_412_m1_Ped_smoothed_tracks.csv")
    given = {
        (round(float(r["timestamp_ms"])), r["track_id"]): r for r in table(walkers.read_text())
    }
    found = sense(walkers, "--at", "0,0,0", *EVERYWHERE)
    assert len(found) == len(given)
    for row in found:
        truth = given[round(float(row["time"]) * 1000), row["id"]]
        assert (float(row["x"]), row["class"]) == (approx(float(truth["x"])), "pedestrian")

    found = sense(shared("tracks/omega_prime_example.csv"), "--ego", 0, *EVERYWHERE)
    times = [time for time, _ in itertools.groupby(row["time"] for row in found)]
    assert times[:2] == ["0", "0.033"] and found[0]["class"] == "pedestrian"
