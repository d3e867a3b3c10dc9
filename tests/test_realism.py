"""The realistic presets, and the settings behind them as an FMU's parameters.

Each effect is held to its equation by the library's own tests.
"""

import json
import statistics

import pytest
from program import flags, refusal, run, sense, table
from pytest import approx
from scenarios import EXAMPLES

HEADER = "time,id,x,y,yaw,length,width,vx,vy,class"
CAR, CHILD, MOTORCYCLE = "4.5,1.8,0,0,car", "0.4,0.4,0,0,pedestrian", "2.2,0.8,0,0,motorcycle"


@pytest.fixture
def watch(tmp_path):
    """What a sensor reports of objects that stand still at (x, y), whose ids count from 1."""

    def detections(sensor, *objects, seconds=60, settings=None):
        rows = [HEADER]
        for time in (index * 0.06 for index in range(round(seconds / 0.06))):
            rows.append(f"{time:.2f},0,0,0,0,{CAR}")
            rows += [
                f"{time:.2f},{id},{x},{y},0,{kind}" for id, (x, y, kind) in enumerate(objects, 1)
            ]
        (tmp_path / "tracks.csv").write_text("\n".join(rows))
        chosen = flags({"seed": 1, "ghostRate": 0} | (settings or {}))
        return sense(tmp_path / "tracks.csv", "--ego", 0, "--sensor", sensor, *chosen)

    return detections


def test_the_cameras_range_error_grows_with_range_and_does_not_average_away(watch):
    near, far = (
        [float(row["range"]) - x for row in watch("mono_camera", (x, 0, CAR), seconds=240)]
        for x in (8, 90)
    )
    assert statistics.stdev(near) < 0.4
    assert statistics.stdev(far) == approx(9, rel=0.25)
    means_of_a_second = [statistics.mean(far[k : k + 16]) for k in range(0, len(far) - 16, 16)]
    assert statistics.stdev(means_of_a_second) > 0.7 * statistics.stdev(far)


def test_the_radar_keeps_one_id_for_a_car_and_loses_a_child_at_245_m(watch):
    rows = watch("front_radar", (60, 5, CAR), (245, 0, CHILD), settings={"ids": "local"})
    assert len({row["id"] for row in rows if float(row["range"]) < 100}) <= 3
    assert sum(float(row["range"]) > 200 for row in rows) < 20


def test_the_radar_takes_two_motorcycles_at_one_range_for_one(watch):
    rows = watch("front_radar", (140, -0.5, MOTORCYCLE), (140, 0.5, MOTORCYCLE), seconds=20)
    measured = [row["time"] for row in rows if row["coasting"] == "0"]
    assert len(set(measured)) == len(measured) > 250


def test_each_table_and_class_parameter_reaches_its_own_effect(watch, tmp_path):
    (tmp_path / "noise.csv").write_text("range [m];stdDev [cm];mean [cm]\n0;0;0\n100;0;200\n")
    settings = {
        "area.kind": "everywhere",
        "noise.range.byRange": tmp_path / "noise.csv",
        "noise.azimuth.byRange": '[[0, 0, "1 deg"]]',
        "detectability.byAzimuth": '[["-90 deg", 0], ["-45 deg", 1]]',
        "detectability.byRange": "[[60, 1], [61, 0]]",
        "detectability.reach.pedestrian": 0.5,
        "detectability.byClass.motorcycle": 0,
        "classification.confusion": '{"car": {"bus": 1}}',
    }
    others = [(0, -20, CAR), (0, 40, CHILD), (-20, 0, MOTORCYCLE)]
    rows = watch("generic_sensor", (50, 0, CAR), *others, seconds=0.2, settings=settings)
    assert {(row["id"], row["class"]) for row in rows} == {("1", "bus")}
    assert [float(rows[0]["range"]), float(rows[0]["azimuth"])] == approx([51, 0.01745329])


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("noise.range.byRange=[[0, 1], [50, -1]]", "noise.range.byRange: row 2 has -1"),
        ("noise.yaw.byRange=[[50, 1], [10, 1]]", "noise.yaw.byRange: row 2 does not start"),
        ("detectability.byRange=[[0, 1], [9]]", "detectability.byRange: row 2 is [9]"),
        ("detectability.byRange=[[0, 95]]", "row 1 has 95; expected a share"),
        (
            "detectability.byAzimuth=[[0, 1], [45, 0]]",
            "row 2 has 45; expected an azimuth in radians",
        ),
        ("classification.byRange=[]", "classification.byRange: the table has no rows"),
        ("noise.size.tail=2", "noise.size.tail is 2; expected 0 for a Gaussian, or above 2"),
        ("track.hits=5", "no track could be confirmed within track.samples, which is 4"),
    ],
)
def test_a_bad_setting_is_refused_by_name_and_row(setting, words, tmp_path):
    fast = ["--set", "area.kind=sector", "--set", "track.samples=4", "--max-objects", 1]
    assert words in refusal("build", "generic_sensor", *fast, "--set", setting, "--out", tmp_path)


def test_a_constant_under_a_table_draws_a_warning(tmp_path):
    built = run("build", "mono_camera", "--set", "noise.range.stdDev=1", "--out", tmp_path)
    assert "noise.range.stdDev has no effect" in built.stderr


def test_run_leaves_room_for_ghosts_in_a_full_list_and_in_the_list_that_it_feeds(tmp_path):
    scenario = json.loads((EXAMPLES / "cut_out.json").read_text())
    for name in ["world", "radar", "driver"]:
        scenario["components"][name]["maxObjects"] = 2
    scenario |= {"stop": 2, "expect": []}
    (tmp_path / "full.json").write_text(json.dumps(scenario))
    ran = run(
        "run", tmp_path / "full.json", "--set", "radar.ghostRate=3", "--out", tmp_path / "out"
    )
    assert "warning" not in ran.stderr
    [detections] = (tmp_path / "out").glob("radar*.csv")
    rows = table(detections.read_text())
    ghosts = [row for row in rows if row["reason"] == "6"]
    assert len(ghosts) / len({row["time"] for row in rows}) == approx(3, abs=1)


def test_confirmation_trades_false_braking_against_the_stopping_distance(tmp_path):
    varied = ["--vary", "radar.track.hits=1,7", "--seeds", 6, "--out", tmp_path / "sweep.csv"]
    run("sweep", EXAMPLES / "false_braking.json", *varied, status=1)
    rows = table((tmp_path / "sweep.csv").read_text())
    false_brakings, stops = [], []
    for runs in (rows[:6], rows[6:]):
        false_brakings.append(sum(row["car.acceleration.met"] == "0" for row in runs))
        stops.append(statistics.median(float(row["car.ego.x.max"]) for row in runs))
    assert false_brakings[0] >= false_brakings[1] + 2
    assert stops[1] > stops[0] + 2
