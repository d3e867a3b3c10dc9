"""The commands take a rig as they take a sensor, and `sense` can count from the rear axle."""

import collections
import json
import math
import re
import zipfile

import pytest
from program import flags, refusal, run, sense, table
from scenarios import EXAMPLES, write

CUT_OUT = [EXAMPLES / "cut_out.csv", "--ego", 1]


def sensors(**members):
    entries = {name: {"model": "generic_sensor", "set": own} for name, own in members.items()}
    return ["--set", f"sensors={json.dumps(entries)}"]


def sector(degrees):
    return {"area": {"kind": "sector", "range": 150, "fieldOfView": f"{degrees} deg"}}


def test_a_radar_and_a_camera_together_err_a_third_as_much_as_the_better(tmp_path):
    def place(car, time):
        return 20 + 15 * car, 3.5 * (car % 3 - 1) + 1.75 * math.sin(0.8 * time + car)

    times, cars = [step / 20 for step in range(400)], range(1, 5)
    rows = [(time, 0, 20 * time, 0) for time in times]
    rows += [(t, k, 20 * t + place(k, t)[0], place(k, t)[1]) for t in times for k in cars]
    path = tmp_path / "weave.csv"
    path.write_text("time,id,x,y\n" + "".join("{},{},{},{}\n".format(*row) for row in rows))
    both = sector(120) | {"passes.velocity": False, "detectionProbability": 0.9, "ghostRate": 1}
    radar = both | {"noise.range.stdDev": 0.2, "noise.azimuth.stdDev": 0.025}
    camera = both | {"noise.range.stdDev": 2.5, "noise.azimuth.stdDev": 0.002, "latency": 0.1}
    found = sense(path, "--ego", 0, "--sensor", "rig", *sensors(radar=radar, camera=camera))

    errors, ids, false = [], collections.defaultdict(set), 0
    for row in (row for row in found if float(row["time"]) >= 1):
        point, time = (float(row["x"]), float(row["y"])), float(row["time"])
        error, car = min((math.dist(point, place(car, time)), car) for car in cars)
        false += error > 3
        if error <= 3:
            errors.append(error)
            ids[car].add(row["id"])
    radars_error = 0.025 * math.sqrt(sum(place(car, 0)[0] ** 2 for car in cars) / 4)
    assert math.sqrt(sum(error**2 for error in errors) / len(errors)) < radars_error / 3
    assert len(errors) > 0.99 * 4 * 380 and false < 0.01 * len(errors)
    assert [len(ids[car]) for car in cars] == [1] * 4


def test_surround_gives_the_same_tracks_on_lists_and_on_messages(tmp_path):
    options = ["--rear-axle-offset", 1.4, "--set", "seed=3", "--report", tmp_path / "report.html"]
    last = {}
    for name in ("surround", "surround_osi"):
        rows = sense(*CUT_OUT, "--sensor", name, *options)
        last[name] = [row for row in rows if float(row["time"]) == 2]
    assert len(last["surround"]) >= 2
    for one, other in zip(*last.values(), strict=True):
        assert one["sources"] == other["sources"] != "0"
        assert float(one["x"]) == pytest.approx(float(other["x"]), abs=0.5)


@pytest.fixture
def scenario(tmp_path):
    """The cut-out, with a rig in place of the radar."""
    text = (EXAMPLES / "cut_out.json").read_text().replace('"radar', '"rig')
    content = json.loads(text)
    members = {"front": {"preset": "long_range_radar"}, "cam": {"preset": "camera"}}
    settings = {"mount.x": 3.7, "sensors": members}
    content["components"]["rig"] = {"model": "rig", "maxObjects": 8, "set": settings}
    return write(tmp_path, **content)


def test_a_rig_stops_a_car_and_a_sweep_reaches_its_members(scenario, tmp_path):
    run("run", scenario, "--out", tmp_path / "out", "--set", "rig.cam.fault=1")
    rows = table((tmp_path / "out/rig.detections.csv").read_text())
    assert {row["sources"] for row in rows} <= {"0", "1"} and rows

    varied = ["--vary", "rig.front.latency=0,3", "--set", "rig.cam.fault=1"]
    run("sweep", scenario, *varied, "--out", tmp_path / "sweep.csv", status=1)
    prompt, late = table((tmp_path / "sweep.csv").read_text())
    assert float(prompt["car.ego.x.max"]) < 213 < float(late["car.ego.x.max"])


def test_a_rig_is_exported_with_its_members(scenario, tmp_path):
    run("export", scenario, "--out", tmp_path / "system.ssp")
    with zipfile.ZipFile(tmp_path / "system.ssp") as archive:
        fmu = zipfile.ZipFile(archive.open("resources/rig.fmu"))
        assert b'name="cam.latency"' in fmu.read("modelDescription.xml")


def test_compare_tells_a_rigs_own_recording_from_a_noisier_rig(tmp_path):
    rig = ["--sensor", "rig", *sensors(a=sector(120) | {"noise.range.stdDev": 0.3})]
    run("sense", *CUT_OUT, *rig, "--out", tmp_path / "seen.csv")
    arguments = [*CUT_OUT, "--measured", tmp_path / "seen.csv", *rig, "--seeds", 2]
    limit = ["--limit", "deviation=1.5"]
    run("compare", *arguments, *limit)
    run("compare", *arguments, *limit, "--set", "a.noise.range.stdDev=2", status=1)


def test_coverage_counts_the_members_and_finds_the_blind_spot(tmp_path):
    # From the middle of the car, these see all but the quarter behind it, and the half ahead.
    middle = {"mount.x": 1.4}
    members = sensors(wide=sector(270) | middle, front=sector(180) | middle)
    printed = run("coverage", "rig", *members, "--out", tmp_path / "rig.svg").stdout
    [(blind, once, twice)] = re.findall(r"(?s)blind: (\d+)%.* (\d+)% by 1, (\d+)% by 2", printed)
    assert [int(blind), int(once), int(twice)] == pytest.approx([27, 23, 50], abs=1)
    [span] = re.findall(r"blind spot: .* between x = (\S+) and (\S+) m", printed)
    assert [float(x) for x in span] == pytest.approx([-10.9, 0.5], abs=0.15)


@pytest.mark.parametrize("sensor", ["generic_sensor", "generic_sensor_osi"])
def test_with_the_axles_offset_a_gap_is_from_the_bumper(sensor):
    def first(*options):
        result = run("sense", *CUT_OUT, "--sensor", sensor, *flags({"mount.x": 3.7}), *options)
        return table(result.stdout)[0], result.stderr

    # Both cars are 4.6 m long, and their centres are 25 m apart.
    row, note = first()
    assert float(row["gap"]) == pytest.approx(19)
    assert "1.4 m outside the ego's box" in note and "--rear-axle-offset" in note
    row, note = first("--rear-axle-offset", "140cm")
    assert (float(row["gap"]), float(row["x"])) == pytest.approx((20.4, 26.4))
    assert "outside" not in note


def test_the_axle_of_a_turning_ego_moves_as_a_part_of_it(tmp_path):
    # The ego spins about its centre at 1 rad/s, so a sensor there stands still.
    rows = "".join(f"{t},1,0,0,{t},0,0\n{t},2,30,10,0,0,0\n" for t in (0, 0.1, 0.2))
    (tmp_path / "spin.csv").write_text("time,id,x,y,yaw,vx,vy\n" + rows)
    options = ["--ego", 1, "--rear-axle-offset", 1.5, "--set", "mount.x=1.5"]
    found = sense(tmp_path / "spin.csv", *options)
    assert [float(row["range"]) for row in found] == pytest.approx([math.hypot(30, 10)] * 3)
    assert [float(row["range_rate"]) for row in found] == pytest.approx([0] * 3, abs=1e-9)


def test_an_offset_that_cannot_apply_is_refused():
    assert "expected a length" in refusal("sense", *CUT_OUT, "--rear-axle-offset", "nan")
    assert "--at" in refusal("sense", CUT_OUT[0], "--at", "0,0,0", "--rear-axle-offset", 1)
