"""The life cycle, logging, resources and saved state, seen through generic_sensor."""

import ctypes
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from importer import DISCARD, ERROR, WARNING, Fmu, Refused, car, unpack

SQUARE = "[[0,-10],[20,-10],[20,10],[0,10]]"


def test_before_its_first_step_a_sensor_shows_an_empty_list(generic):
    sensor = generic({"noTargetRange": 300}, start=None)
    sensor.raw.enterInitializationMode()
    sensor.place([car(1, 20)])
    assert sensor["closest.range"] == 300
    sensor.set({"noTargetRange": -1})
    sensor.raw.exitInitializationMode()
    ranges = ["closest.range", "closest.gap", "lead.range", "lead.gap"]
    assert {name: v for name, v in sensor.outputs().items() if v} == dict.fromkeys(ranges, -1)


def test_a_result_is_stamped_with_the_start_of_its_step(generic):
    sensor = generic(start=-3.5)
    sensor.step(step=0.25)
    sensor.step(step=2.0)
    assert (sensor["sampleCount"], sensor["measurementTime"]) == (2, -3.25)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda s: s.raw.enterInitializationMode(), "called after fmi2ExitInitializationMode"),
        (lambda s: s.set({"mount.x": 1}), "mount.x is a fixed parameter"),
        (lambda s: s.set({"detections.x[2]": 1}), "detections.x[2] is an output"),
        (lambda s: s.raw.getReal([199]), "no variable has the value reference 199"),
        (lambda s: s.raw.getReal([300064, 300065]), "no variable has the value reference 300065"),
        (lambda s: s.raw.getInteger([300001]), "objects.x[1], of type Real"),
        (lambda s: s.raw.doStep(0.1, 0.0), "expected a finite time and a length above 0"),
        (lambda s: s.raw.doStep(0.0, 0.1), "the step starts at 0 s; expected 0.1 s"),
        (lambda s: s.raw.doStep(0.1, 5.0), "the stop time, 1 s"),
        (lambda s: s.raw.cancelStep(), "none can be cancelled"),
    ],
)
def test_a_bad_call_is_an_error_that_a_reset_or_a_restored_state_leaves(generic, call, words):
    sensor = generic(stop=1.0)
    sensor.step([car(1, 20)])
    saved = sensor.save()
    for recover in [lambda: sensor.restore(saved, 0.1), sensor.raw.reset]:
        with pytest.raises(Refused):
            call(sensor)
        assert sensor.log[-1][:2] == (ERROR, "logStatusError") and words in sensor.messages[-1]
        with pytest.raises(Refused):
            sensor.raw.doStep(0.1, 0.1)
        recover()
    sensor.initialise()
    assert sensor.sense([car(1, 20)])[1]["status"] == 2


def test_a_step_before_initialisation_is_refused(generic):
    sensor = generic(start=None)
    with pytest.raises(Refused):
        sensor.raw.doStep(0.0, 0.1)
    assert "called before fmi2EnterInitializationMode" in sensor.messages[0]


def test_rounding_in_step_times_and_empty_calls_are_tolerated(generic):
    sensor = generic(stop=30.0)
    for k in range(300):
        sensor.raw.doStep(ctypes.c_float(0.1 * k).value, ctypes.c_float(0.1).value)
    assert sensor.raw.fmi2SetReal(sensor.raw.component, None, 0, None) == 0
    assert sensor.raw.fmi2GetString(sensor.raw.component, None, 0, None) == 0
    assert sensor.log == [] and sensor["sampleCount"] == 300


def test_status_queries_are_answered_or_discarded(generic):
    sensor = generic()
    sensor.step(step=0.5)
    assert (sensor.raw.getRealStatus(2), sensor.raw.getBooleanStatus(3)) == (0.5, False)
    with pytest.raises(Refused) as refused:
        sensor.raw.getIntegerStatus(0)
    assert refused.value.status == DISCARD and sensor.step() == 0


def test_log_categories_select_what_is_logged(generic):
    sensor = generic(start=None)
    sensor.raw.setDebugLogging(True, ["logEvents"])
    sensor.initialise()
    assert sensor.step([car(1, 20, width=-1)]) == WARNING
    assert {category for _, category, _ in sensor.log} == {"logEvents"}

    sensor.log.clear()
    sensor.raw.setDebugLogging(False, [])
    sensor.step([car(1, 20), car(1, 30)])
    sensor.raw.terminate()
    with pytest.raises(Refused):
        sensor.raw.setDebugLogging(True, ["logNothing"])
    assert [category for _, category, _ in sensor.log] == ["logStatusWarning", "logStatusError"]


def test_users_text_in_the_log_is_no_format(generic):
    sensor = generic({"area.border": "%s%n#r1#.json"}, start=None)
    with pytest.raises(Refused):
        sensor.initialise()
    assert "%%s%%n##r1##.json" in sensor.messages[0]


def test_a_reset_instance_equals_a_fresh_one(build):
    path = build("generic_sensor", "--set", "mount.x=3")
    used, fresh = Fmu(path, {"mount.x": 9, "area.border": SQUARE}), Fmu(path)
    used.step([car(1, 20)], vx=3)
    used.raw.reset()
    used.initialise()
    assert used.save() == fresh.save()


def test_a_saved_state_restores_in_an_instance_with_other_parameters(generic):
    first, second = generic({"area.border": SQUARE, "mount.y": 1}), generic(start=None)
    first.step([car(1, 15), car(2, 40, 9), car(3, float("nan"))])
    second.restore(first.save(), first.time)
    assert first.step() == second.step()
    assert second.outputs() == first.outputs()
    assert [(id, seen["status"]) for id, seen in second.detections().items()] == [(1, 1)]


def test_a_state_pointer_is_reused(generic):
    sensor = generic()
    state = sensor.raw.getFMUstate()
    address = state.value
    sensor.step([car(1, 20)])
    sensor.raw.fmi2GetFMUstate(sensor.raw.component, ctypes.byref(state))
    sensor.step([])
    sensor.raw.setFMUstate(state)
    assert state.value == address and sensor["closest.id"] == 1
    sensor.raw.fmi2FreeFMUstate(sensor.raw.component, ctypes.byref(state))
    assert state.value is None


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda saved: saved[:-1], "damaged"),
        (lambda saved: saved.replace(b'"time":0.1', b'"time":0.2'), "damaged"),
        (lambda saved: saved.replace(b"state 2 ", b"state 7 "), "format version 7; expected"),
        (lambda saved: b"\xff" * 40, "not a saved state"),
    ],
)
def test_damaged_state_is_refused(generic, damage, words):
    sensor = generic()
    sensor.step()
    with pytest.raises(Refused):
        sensor.restore(damage(sensor.save()), 0.1)
    assert words in sensor.messages[0]


def test_state_is_refused_where_the_lists_or_a_file_differ(generic, build, tmp_path):
    border = tmp_path / "border.json"
    border.write_text(SQUARE)
    saved = generic({"area.border": border}).save()
    border.write_text(SQUARE.replace("20", "30"))
    small = Fmu(build("generic_sensor", "--max-objects", 4))
    for sensor, words in [(generic(), "area.border names has changed"), (small, "64 objects")]:
        with pytest.raises(Refused):
            sensor.restore(saved, 0.0)
        assert words in sensor.messages[0]


def test_instances_on_many_threads_are_independent(generic):
    def drive(sensor):
        return [sensor.sense([car(1, 30 + k), car(2, 50, 9)]) for k in range(30)]

    def sensors():
        return [generic({"mount.x": k, "noise.range.stdDev": 1}, name=f"s{k}") for k in range(8)]

    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(drive, sensors()))
    assert together == [drive(sensor) for sensor in sensors()]
    assert together[0] != together[1]


def instantiates(sensor, guid, uri):
    raw, callbacks = sensor.raw, ctypes.byref(sensor.callbacks)
    component = raw.fmi2Instantiate(
        b"other", 1, guid.encode(), uri and uri.encode(), callbacks, 0, 0
    )
    if component:
        raw.fmi2FreeInstance(component)
    return bool(component)


def test_a_default_fmu_needs_no_resources_but_the_right_guid(generic):
    sensor = generic()
    assert instantiates(sensor, sensor.description.guid, None)
    assert not instantiates(sensor, "{wrong}", None)
    assert "the GUID is {wrong}" in sensor.messages[0]


def test_a_configured_fmu_runs_only_with_its_own_resources(build, tmp_path):
    (tmp_path / "square.json").write_text(SQUARE)
    path = build("generic_sensor", "--set", f"area.border={tmp_path}/square.json")
    (tmp_path / "square.json").unlink()
    sensor = Fmu(path)
    assert list(sensor.sense([car(1, 15, 5), car(2, 30)])) == [1]

    guid, folder = sensor.description.guid, tmp_path / "é 100%"
    shutil.copytree(unpack(path) / "resources", folder)
    escaped = folder.as_uri().removeprefix("file://")
    for start in ["file:", "file://", "file:///", "file://localhost"]:
        assert instantiates(sensor, guid, start + escaped)
    assert not instantiates(sensor, guid, None)
    assert "resources/config.json" in sensor.messages[-1]
    (folder / "square.json").write_text("[]")
    assert not instantiates(sensor, guid, folder.as_uri())
    assert "resources/square.json" in sensor.messages[-1]
