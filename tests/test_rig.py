"""`rig` and `rig_osi` in a host. The tracker itself is tested in src/sensor/fusion/."""

import json
import math

import osi
import pytest
from importer import WARNING, Fmu, Refused, car
from osi import OsmpFmu, SensorData
from program import refusal, run

STEP = 0.05
BLIND, FROZEN = 1, 2
NO_VELOCITY = {"passes.velocity": False}


def member(degrees=360, **settings):
    area = {"kind": "sector", "range": 150, "fieldOfView": f"{degrees} deg"}
    return {"model": "generic_sensor", "set": {"area": area, "occlusion.shape": "none"} | settings}


PAIR = {"a": member(), "b": member() | {"outputs": True}}


@pytest.fixture
def rig(build):
    def start(settings=None, members=PAIR, model="rig", slots=8):
        path = build(model, "--set", f"sensors={json.dumps(members)}", "--max-objects", slots)
        return OsmpFmu(path, settings)

    return start


def drive(fmu, steps, objects):
    """`objects` gives the list at a time. Gives the last detections."""
    for _ in range(steps):
        fmu.step(objects(fmu.time), step=STEP)
    return fmu.detections()


def standing(_):
    return [car(70, 40, 3)]


def test_an_object_that_two_members_see_is_one_track_with_its_own_id(rig):
    fmu = rig({"a.mount.x": 3.7, "b.mount.y": 1, "b.mount.yaw": 0.5})
    [(id, track)] = drive(fmu, 5, standing).items()
    assert (id, track["slot"], fmu["detections.sources[1]"]) == (1, 1, 0b11)
    assert [track[name] for name in ("x", "y", "length")] == pytest.approx([40, 3, 4.5], abs=1e-3)
    assert fmu["detections.existence[1]"] > 0.99 and fmu["closest.id"] == 1


def test_the_true_ids_and_slots_change_nothing_in_the_tracker(rig):
    def result(is_shuffled):
        fmu = rig({"b.latency": 0.15})
        for number in range(20):
            ids = [100 + 2 * number, 101 + 2 * number] if is_shuffled else [1, 2]
            cars = [car(ids[0], 20 + 5 * fmu.time, vx=5), car(ids[1], 30, 4)]
            fmu.step(cars[::-1] if is_shuffled and number % 2 else cars, step=STEP)
        return [(id, it["x"], it["y"]) for id, it in fmu.detections().items()]

    assert len(result(False)) == 2 and result(True) == result(False)


def test_merging_by_truth_keeps_ids_slots_and_reasons_and_has_no_ghosts(rig):
    fmu = rig({"fusion": "truth", "a.ghostRate": 2, "a.area.range": 50})
    found = fmu.sense([car(7, 200), car(8, 40), None, car(9, 100)])
    assert {id: it["slot"] for id, it in found.items()} == {8: 2, 9: 4}
    assert fmu.array("detections.sources", 4) == [0, 0b11, 0, 0b10]
    assert fmu["detections.reason[1]"] == 1


def test_merging_by_truth_remembers_an_object_through_a_miss(rig):
    fmu = rig({"fusion": "truth"}, {"a": member(**NO_VELOCITY)})
    drive(fmu, 10, lambda time: [car(5, 20 + 10 * time)])
    assert fmu.sense([car(5, 500)], step=STEP) == {}
    again = fmu.sense([car(5, 20 + 10 * fmu.time)], step=STEP)[5]
    assert (again["status"], again["vx"]) == (2, pytest.approx(10, abs=0.01))


def test_late_members_are_fused_at_the_present_on_a_turning_vehicle(rig):
    members = {"a": member(latency=0.3, **NO_VELOCITY), "b": member(latency=0.1, **NO_VELOCITY)}
    fmu = rig({"outputFrame": "world", "a.mount.x": 3.7}, members)
    for _ in range(40):
        now, yaw = fmu.time, 0.5 * fmu.time
        ego = {"x": 20 * math.sin(yaw), "y": 20 - 20 * math.cos(yaw), "yaw": yaw}
        fmu.step([car(5, 30, 8 * now, vy=8)], step=STEP, vx=10, yawRate=0.5, **ego)
    [track] = fmu.detections().values()
    found = [track[name] for name in ("id", "x", "y", "vx", "vy")]
    assert found == pytest.approx([1, 30, 8 * now, 0, 8], abs=0.02)


def test_a_track_keeps_its_id_from_one_field_of_view_across_a_gap_into_the_next(rig):
    members = {"front": member(170), "rear": member(170, **{"mount.yaw": math.pi})}
    fmu = rig({f"{name}.area.test": "centre" for name in members}, members)
    seen = []
    for _ in range(60):
        fmu.step([car(5, 4 * fmu.time - 6, 4, vx=4)], step=STEP)
        seen.append((fmu["detections.id[1]"], fmu["detections.sources[1]"]))
    assert list(dict.fromkeys(seen[2:])) == [(1, 0b10), (1, 0), (1, 0b01)]


@pytest.mark.parametrize("fault", [BLIND, FROZEN])
def test_a_fault_in_one_member_leaves_the_track_to_the_other(rig, fault):
    def moving(time):
        return [car(5, 20 + 10 * time, vx=10)]

    fmu = rig()
    drive(fmu, 5, moving)
    fmu.set({"a.fault": fault})
    [track] = drive(fmu, 30, moving).values()
    assert (track["id"], fmu["detections.sources[1]"]) == (1, 0b10)
    assert track["x"] == pytest.approx(20 + 10 * 34 * STEP, abs=0.01)
    fmu.set({"b.fault": fault})
    assert drive(fmu, 15, moving) == {}
    fmu.set({"a.fault": 0})
    assert list(drive(fmu, 5, moving)) == [2]


def test_a_members_own_list_is_that_of_the_same_sensor_alone(rig, build):
    own = {"seed": 4, "latency": 0.1, "samplePeriod": 0.1, "noise.range.stdDev": 0.5}
    own |= {"mount.x": 2, "ghostRate": 1, "detectionProbability": 0.8}
    fmu = rig({f"b.{name}": value for name, value in own.items()})
    area = {"area.kind": "sector", "area.range": 150, "area.fieldOfView": math.tau}
    path = build("generic_sensor", "--max-objects", 8)
    alone = Fmu(path, own | area | {"occlusion.shape": "none"})
    for _ in range(10):
        for each in (fmu, alone):
            each.step([car(3, 30), car(4, -20, 5)], step=STEP)
        expected = alone.outputs()
        assert {name: fmu[f"b.{name}"] for name in expected} == expected
    assert alone["detectionCount"] > 0 and "a.detectionCount" not in fmu.variables


def test_a_range_sensor_can_be_a_member(rig):
    members = {"scan": {"model": "range_sensor", "outputs": True}, "far": member()}
    fmu = rig(members=members)
    [track] = drive(fmu, 5, lambda _: [car(5, 20)]).values()
    assert (track["x"], fmu["detections.sources[1]"]) == (pytest.approx(20, abs=0.01), 0b11)
    assert min(fmu.array("scan.rays.range", 361)) == pytest.approx(17.75)


def test_bad_input_is_warned_of_once_and_costs_no_other_track(rig):
    fmu = rig()
    assert fmu.step([car(1, math.nan), car(2, 30)], step=STEP) == WARNING
    assert len(drive(fmu, 5, lambda _: [car(1, math.nan), car(2, 30)])) == 1
    assert len(fmu.messages) == 1
    assert fmu.step(step=STEP, x=math.inf) == WARNING and fmu.detections() == {}
    assert list(fmu.sense(step=STEP, x=0)) == [1]


def test_a_full_list_keeps_the_nearest_tracks(rig):
    fmu = rig(slots=1)
    drive(fmu, 5, lambda _: [car(1, 90)])
    [track] = drive(fmu, 4, lambda _: [car(2, 20)]).values()
    assert track["x"] == pytest.approx(20) and "more tracks than" in fmu.messages[0]


def test_a_state_of_other_members_is_refused(rig):
    other = rig(members={"a": member()})
    with pytest.raises(Refused):
        other.restore(rig().save(), 0)
    assert "the state has the members a (generic_sensor), b" in other.messages[0]


def test_the_osi_rig_names_its_sources_and_gives_a_members_message(rig):
    fmu = rig({"b.mount.x": 2, "b.mount.z": 1}, model="rig_osi")
    for _ in range(5):
        data = fmu.measure(osi.view(osi.vehicle(70, 40, 3), time=fmu.time), step=STEP)
    [fused] = data.moving_object
    assert [it.value for it in fused.header.sensor_id] == [1, 2]
    assert (fused.header.tracking_id.value, list(fused.header.ground_truth_id)) == (1, [])
    assert osi.coordinates(fused.base.position) == pytest.approx([40, 3, 0], abs=1e-3)
    own = SensorData.FromString(fmu.content("b.OSMPSensorDataOut"))
    assert own.sensor_id.value == 2
    assert osi.coordinates(osi.by_id(own.moving_object)[70].base.position) == pytest.approx(
        [38, 3, -0.25]
    )


def test_a_config_takes_presets_and_files_and_changes_a_presets_members(tmp_path):
    (tmp_path / "cam.json").write_text('{"area.border": "area.json", "latency": 0.2}')
    (tmp_path / "area.json").write_text("[[0, 0], [50, -20], [50, 20]]")
    members = {"camera": None, "front": {"set": {"latency": 0.3}}}
    members["cam"] = {"model": "generic_sensor", "config": "cam.json", "set": {"seed": 5}}
    (tmp_path / "car.json").write_text(json.dumps({"sensors": members}))
    options = ["--config", tmp_path / "car.json", "--set", "cam.seed=6", "--out", tmp_path]
    fmu = Fmu(run("build", "surround", *options).stdout.strip())
    names = ["front.latency", "front.samplePeriod", "cam.latency", "cam.seed"]
    assert [fmu[name] for name in names] == [0.3, 0.06, 0.2, 6]
    assert "camera.fault" not in fmu.variables


@pytest.mark.parametrize(
    ("members", "words"),
    [
        ({}, "the rig has 0 members; expected 1 to 16"),
        ({f"s{k}": member() for k in range(17)}, "the rig has 17 members"),
        ([], "expected an object that has each member under its name"),
        ({"a": {"model": "vehicle"}}, "a: `vehicle` cannot be a member"),
        ({"a": {"preset": "front_rader"}}, "the nearest is `front_radar`"),
        ({"a": {}}, "expected a model or a preset"),
        ({"a": {"model": "range_sensor", "sett": {}}}, "sett"),
        ({"a.b": member()}, "expected a name of letters"),
        ({"ego": member()}, "the rig itself uses this name"),
        ({"a": member(latncy=1)}, "the nearest is `a.latency`"),
        ({"a": member(latency=-1)}, "a.latency is -1"),
        ({"a": member(**{"noise.range.byRange": [[2, 1], [1, 1]]})}, "a.noise.range.byRange"),
    ],
)
def test_a_flawed_member_is_refused_by_name(tmp_path, members, words):
    (tmp_path / "car.json").write_text(json.dumps({"sensors": members}))
    message = refusal("build", "rig", "--config", tmp_path / "car.json", "--out", tmp_path)
    assert "car.json: line 1" in message and words in message
