"""`build --fmi 3` writes the same models, with arrays, Binary variables and terminals."""

import shutil
import zipfile
from pathlib import Path

import fmpy
import pinned_scene
import pytest
from fmpy.validation import validate_fmu
from importer import ERROR, WARNING, Refused, describe
from importer3 import Fmu3
from lxml import etree
from osi import OsmpFmu, SensorData, vehicle, view
from program import MODELS, PRESETS, need, refusal, run
from pytest import approx
from scripts import bare_arguments, for_the_crate, noisy, replay, write_script, write_script_3

SCHEMAS = Path(fmpy.__file__).parent / "schema/fmi3"
XML, TERMINALS = "modelDescription.xml", "terminalsAndIcons/terminalsAndIcons.xml"
# A list, a scan and a message. One macro exports the functions of every model.
KINDS = ["generic_sensor", "range_sensor", "generic_sensor_osi"]
CAR = {"objects.status[2]": 1, "objects.x[2]": 30, "objects.length[2]": 4, "objects.width[2]": 2}


def document(path, name):
    return etree.fromstring(zipfile.ZipFile(path).read(name))


def in_bare_host(host, path, steps):
    return replay(*host, *bare_arguments(path, "x86_64-linux"), write_script_3(path, steps))


@pytest.fixture
def generic_3(build):
    return build("generic_sensor", "--fmi", 3)


def test_every_model_and_preset_fits_the_schemas_with_few_variables(tmp_path):
    names = [*MODELS, *PRESETS, "front_radar_osi"]
    paths = run("build", *names, "--fmi", 3, "--out", tmp_path).stdout.splitlines()
    assert [Path(path).stem for path in paths] == names
    descriptions = etree.XMLSchema(file=SCHEMAS / "fmi3ModelDescription.xsd")
    terminals = etree.XMLSchema(file=SCHEMAS / "fmi3TerminalsAndIcons.xsd")
    for path in paths:
        descriptions.assertValid(document(path, XML))
        if TERMINALS in zipfile.ZipFile(path).namelist():
            terminals.assertValid(document(path, TERMINALS))
        # A rig has a set of parameters for each member.
        found = [variable.get("name") for variable in document(path, XML).find("ModelVariables")]
        members = {name.split(".")[0] for name in found if name.endswith(".mount.x")}
        assert sum(name.split(".")[0] not in members for name in found) < 400, path
        for member in members:
            assert sum(name.startswith(f"{member}.") for name in found) < 400, path


@pytest.mark.parametrize("model", MODELS)
def test_the_bits_are_those_of_fmi_2_through_rollbacks(build, bare_host, bare_host_3, model):
    old, new = (build(*noisy(build, model), *version) for version in [(), ("--fmi", 3)])
    expected = replay(bare_host, *bare_arguments(old, "linux64"), write_script(old, 12))
    assert in_bare_host([bare_host_3], new, 12) == expected and len(set(expected)) > 10


@pytest.mark.parametrize("model", KINDS)
def test_fmpy_finds_no_fault_and_the_fmi_crate_gets_the_same_bits(
    build, bare_host_3, crate_host, model, tmp_path
):
    path = build(*noisy(build, model), "--fmi", 3)
    assert validate_fmu(path) == []
    found = replay(crate_host, 3, for_the_crate(path, tmp_path / "a.fmu"), write_script_3(path, 12))
    assert found == in_bare_host([bare_host_3], path, 12)


def test_valgrind_finds_no_leak_or_bad_access(build, bare_host_3):
    valgrind = need(shutil.which("valgrind"), "valgrind")
    options = ["--error-exitcode=9", "--leak-check=full", "--errors-for-leak-kinds=all", "--quiet"]
    path = build(*noisy(build, "generic_sensor_osi"), "--fmi", 3)
    found = in_bare_host([valgrind, *options, bare_host_3], path, 4)
    assert found == in_bare_host([bare_host_3], path, 4)


@pytest.mark.parametrize("preset", ["front_radar", "lidar", "mono_camera_osi"])
def test_a_resized_preset_in_fmpy_is_one_of_fmi_2_that_was_built_so(build, preset):
    """Through rain, each fault and damaged input."""
    old = OsmpFmu(build(preset, "--max-objects", 14))
    path = build(preset, "--fmi", 3)
    is_osi = preset.endswith("_osi")
    new = Fmu3(path, None if is_osi else {"maxObjects": 14})
    for step, _ in enumerate(pinned_scene.drive(old)):
        new.offer(pinned_scene.inputs(step))
        expected = {name: v for name, v in old.outputs().items() if not name.startswith("OSMP")}
        if is_osi:
            new.give("OSMPSensorViewIn", pinned_scene.sensor_view(step))
            expected["OSMPSensorDataOut"] = old.content()
        new.step(pinned_scene.STEP)
        assert new.outputs() == expected, step


def test_the_last_slot_of_the_longest_list_is_sensed(generic_3):
    sensor = Fmu3(generic_3, {"maxObjects": 20_000})
    sensor.set({name.replace("[2]", "[20000]"): value for name, value in CAR.items()})
    sensor.step()
    assert (sensor["closest.id"], sensor["closest.range"]) == (20_000, 30)


def test_fmpy_s_simulation_may_set_a_size_without_configuration_mode(generic_3):
    starts = {"maxObjects": 5}
    result = fmpy.simulate_fmu(
        generic_3, stop_time=0.04, start_values=starts, output=["maxObjects"], validate=False
    )
    assert result["maxObjects"][-1] == 5


def test_the_variables_do_not_depend_on_the_size(build, generic_3):
    def declared(path):
        return [(v.name, v.valueReference, v.type) for v in describe(path).modelVariables]

    large = build("generic_sensor", "--fmi", 3, "--max-objects", 20_000)
    assert declared(large) == declared(generic_3) and len(Fmu3(large)["detections.x"]) == 20_000
    assert {("objects.x", 3, "Float64"), ("maxObjects", 1651, "UInt64")} <= {*declared(large)}


def test_terminals_group_what_is_connected(build):
    def terminals(model):
        groups = document(build(model, "--fmi", 3), TERMINALS).iterfind(".//Terminal")
        return {
            group.get("name"): {it.get("memberName"): it.get("variableName") for it in group}
            for group in groups
        }

    sensor, world, driver, car = map(terminals, ["generic_sensor", "traffic", "driver", "vehicle"])
    assert sorted(sensor) == ["detections", "ego", "lead", "objects"]
    assert sensor["objects"]["x"] == "objects.x" and sensor["objects"] == world["objects"]
    assert driver["command"].keys() == car["command"].keys() >= {"acceleration"}
    assert "gap" in driver["lead"].keys() & sensor["lead"].keys()
    assert "yaw" in car["ego"].keys() & sensor["ego"].keys()


def test_a_message_is_a_binary_variable_that_holds_until_it_is_set_again(build):
    path = build("generic_sensor_osi", "--fmi", 3)
    port = document(path, XML).find(".//Binary[@name='OSMPSensorViewIn']")
    mime_type = "application/x-open-simulation-interface; type=SensorView; version=3.8.0"
    note = port.find("Annotations/Annotation[@type='net.pmsf.osmp']/{*}osmp-binary-variable")
    assert note.attrib == {"name": "OSMPSensorViewIn", "role": "full", "mime-type": mime_type}
    assert port.get("mimeType") == mime_type and port.find("Start").get("value") == ""

    sensor = Fmu3(path)
    sensor.give("OSMPSensorViewIn", view(vehicle(2, 30)))
    for _ in range(2):
        sensor.step()
        [seen] = SensorData.FromString(sensor["OSMPSensorDataOut"]).moving_object
        assert seen.base.position.x == approx(30)


def test_a_state_brings_its_own_sizes_and_crosses_the_versions(build, generic_3):
    old = OsmpFmu(build("generic_sensor", "--max-objects", 3), CAR | {"latency": 0.1})
    old.step()
    new = Fmu3(generic_3)
    new.restore(old.save(), old.time)
    new.step()
    assert new["maxObjects"] == 3 and new["detections.range"] == [0, 30, 0]
    new.raw.reset()
    assert new["maxObjects"] == 64


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda s: s.set({"objects.x": [1.0]}), "nValues is 1; expected 2, one for each element"),
        (lambda s: s.set({"maxObjects": 5}), "expected it to be set in configuration mode"),
        (lambda s: s.set({"mount.x": 1}), "fmi3SetFloat64: mount.x is a fixed parameter"),
        (lambda s: s.raw.getFloat32([3], 2), "objects.x, of type Float64"),
        (lambda s: s.raw.enterConfigurationMode(), "called after fmi3ExitInitializationMode"),
        (lambda s: s.raw.enterEventMode(), "with no events, clocks"),
    ],
)
def test_a_bad_call_is_a_logged_error_that_a_restored_state_leaves(generic_3, call, words):
    sensor = Fmu3(generic_3, {"maxObjects": 2}, CAR)
    saved = sensor.save()
    with pytest.raises(Refused):
        call(sensor)
    assert sensor.log[-1][:2] == (ERROR, "logStatusError") and words in sensor.log[-1][2]
    sensor.restore(saved, 0)
    sensor.step()
    assert sensor["closest.range"] == 30


def test_warnings_and_events_are_logged_by_category(generic_3):
    sensor = Fmu3(generic_3, settings={"area.range": 50})
    assert [entry[:2] for entry in sensor.log] == [(WARNING, "logStatusWarning")]
    sensor.raw.setDebugLogging(True, ["logEvents"])
    sensor.raw.reset()
    assert sensor.log[-1][1:] == ("logEvents", "reset")


def test_bad_sizes_and_versions_are_refused(generic_3, tmp_path):
    sensor = Fmu3(generic_3, start=None)
    sensor.raw.enterConfigurationMode()
    with pytest.raises(Refused):
        sensor.set({"maxObjects": 20_001})
    assert "maxObjects is 20001; expected 1 to 20000" in sensor.log[-1][2]
    assert "expected 2 or 3" in refusal("build", "vehicle", "--fmi", 1, "--out", tmp_path)
