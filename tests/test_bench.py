"""`bench` times the work that it says it does. No test depends on a time."""

import json
import struct

import pytest
from osi import SensorView
from program import PRESETS, refusal, run


@pytest.fixture(scope="module")
def bench(build, tmp_path_factory):
    """Its lines by sensor, role and number of objects, its ratios, its trace, and all of it."""
    other = build("generic_sensor_osi", "--name", "other", "--set", "occlusion.shape=none")
    trace = tmp_path_factory.mktemp("bench") / "scene.osi"
    arguments = ["--objects", "10,100", "--turns", 1, "--against", other, "--trace", trace]
    arguments += ["--overlapping", 20, "--worst-of", 30]
    report = json.loads(run("bench", *arguments, "--json").stdout)
    lines = {(line["sensor"], line["role"], line["objects"]): line for line in report["lines"]}
    ratios = {ratio["of"]: ratio["value"] for ratio in report["ratios"]}
    return lines, ratios, trace.read_bytes(), report


@pytest.mark.parametrize("sensor", ["generic_sensor", "point_targets", "range_sensor"])
def test_a_plain_version_detects_as_much_as_its_fmu(bench, sensor):
    lines, ratios, *_ = bench
    ours, plain = lines[sensor, "ours", 64], lines[sensor, "plain", 64]
    assert ours["detections"] == plain["detections"] > 5
    expected = plain["stepMicroseconds"] / ours["stepMicroseconds"]
    assert ratios[f"{sensor}: plain step / step, at 64 objects"] == pytest.approx(expected)


def test_another_sensor_gets_the_same_scenes(bench):
    lines, ratios, *_ = bench
    ours, unhindered = lines["generic_sensor_osi", "ours", 100], lines["other", "other", 100]
    assert 5 < ours["detections"] < unhindered["detections"] <= 50
    assert "other / generic_sensor_osi: step at 100 objects" in ratios
    assert all(f"{preset}: initialisation / step" in ratios for preset in PRESETS)


def test_the_headline_scenes_are_what_they_are_called(bench):
    ratios, headlines = bench[1], bench[3]["headlines"]
    motorway, plain_sight, radar = headlines
    assert 5 < motorway["ours"]["detections"] < motorway["other"]["detections"]
    assert plain_sight["ours"]["detections"] == 100
    assert radar["ours"]["sensor"] == "front_radar_osi" and radar["ours"]["detections"] > 3
    for line in headlines:
        ratio = ratios[f"other / {line['ours']['sensor']}: step, {line['scene']}, at 100 objects"]
        steps = [line[side]["stepMicroseconds"] for side in ["other", "ours"]]
        assert ratio == pytest.approx(steps[0] / steps[1])
        long = line["longRun"]
        assert 0 < long["medianMicroseconds"] <= long["worstMicroseconds"]
        assert 0 < long["worstRepeatedMicroseconds"] <= long["worstMicroseconds"]


def test_a_rig_is_timed_against_its_members(bench):
    lines, ratios, *_ = bench
    members = [line["stepMicroseconds"] for key, line in lines.items() if key[1] == "member"]
    expected = sum(members) / lines["surround", "ours", 64]["stepMicroseconds"]
    ratio = ratios["surround: sum of its members' steps / step, at 64 objects"]
    assert (len(members), ratio) == (6, pytest.approx(expected))


def test_solids_are_timed_against_boxes(bench):
    lines, ratios, *_ = bench
    boxes, solids = lines["generic_sensor", "ours", 100], lines["solid, from a roof", "ours", 100]
    assert solids["detections"] > boxes["detections"]
    ratio = ratios["solid, from a roof: step / step with boxes, at 100 objects"]
    assert ratio == pytest.approx(solids["stepMicroseconds"] / boxes["stepMicroseconds"])


def test_every_family_is_timed_on_overlapping_objects(bench):
    ratios, overlaps = bench[1], bench[3]["overlaps"]
    identical = {line["sensor"]: line for line in overlaps if line["scene"] == "identical"}
    # Surfaces that lie on each other hide nothing, but a ray ends at one of them.
    assert identical["generic_sensor"]["detections"] == 20
    assert identical["range_sensor"]["detections"] == 1
    assert {"solid, from a roof", "roadside_sensor", "path_detector", "lane_sensor"} < set(
        identical
    )
    for sensor in identical:
        own = {line["scene"]: line for line in overlaps if line["sensor"] == sensor}
        worst = max(line["worstStepMicroseconds"] for line in own.values())
        ratio = ratios[f"{sensor}: worst overlapping step / spread step, at 20 objects"]
        assert ratio == pytest.approx(worst / own["spread"]["stepMicroseconds"])


def test_the_trace_holds_the_moving_scene(bench):
    data, views = bench[2], []
    while data:
        [size] = struct.unpack_from("<I", data)
        views.append(SensorView.FromString(data[4 : 4 + size]).global_ground_truth.moving_object)
        data = data[4 + size :]
    assert {len(cars) for cars in views} == {11}
    assert views[-1][0].base.position.x > views[0][0].base.position.x + 20


def test_an_fmu_that_is_no_osmp_sensor_is_refused(build):
    assert "not an OSMP sensor" in refusal("bench", "--against", build("vehicle"))
    assert "--objects" in refusal("bench", "--objects", 0)
