"""`export` writes SSP archives that are valid, and that give our results in other masters."""

import io
import json
import zipfile
from pathlib import Path

import fmpy
import pytest
from lxml import etree
from program import refusal, run
from pytest import approx
from scenarios import EXAMPLES, columns, in_master, simulate, wires, write

SCHEMAS = Path(fmpy.__file__).parent / "ssp/schema"
SSD = "SystemStructure.ssd"


def assert_same_in(master, scenario, folder, *options):
    ours = simulate(scenario, folder / "out", None, *options)
    del ours["time"]
    theirs = in_master(master, scenario, folder, ours, *options)
    assert len({value for column in ours.values() for value in column}) > 20
    for name, column in ours.items():
        assert theirs[name] == approx(column[1:], rel=1e-9, abs=1e-9), name


def test_libcosim_drives_the_turn_as_we_do(tmp_path):
    assert_same_in(
        "libcosim", EXAMPLES / "turn_off.json", tmp_path, "--set", "driver.turn.radius=7"
    )


def test_libcosim_honours_gains_and_a_foreign_fmu_s_settings(flawed, tmp_path):
    flawed("none")
    components = {
        "sum": {"fmu": "flawed.fmu", "set": {"gain": -0.5}},
        "car": {"model": "vehicle", "set": {"start.speed": 4}},
    }
    connections = [
        {"from": "car.ego.vx", "to": "sum.u", "gain": 3, "offset": -1},
        {"from": "sum.y", "to": "car.command.acceleration", "gain": 0.25},
    ]
    scenario = write(tmp_path, components, connections=connections, record=["sum.y", "car.ego"])
    assert_same_in("libcosim", scenario, tmp_path)


@pytest.mark.parametrize("master", ["fmpy", "libcosim"])
def test_a_chain_with_noise_gives_our_results(tmp_path, master):
    target = {"status[1]": 1, "x[1]": 40, "y[1]": 1, "length[1]": 4, "width[1]": 2}
    components = {
        "car": {"model": "vehicle", "set": {"command": {"acceleration": 3, "steeringAngle": 0.02}}},
        "radar": {"preset": "long_range_radar", "maxObjects": 2, "set": {"objects": target}},
    }
    connections, record = wires("car.ego radar.ego"), ["car.ego", "radar.closest"]
    scenario = write(tmp_path, components, connections=connections, record=record, stop=3)
    assert_same_in(master, scenario, tmp_path)


def test_libcosim_honours_our_enumerations(build, tmp_path):
    """The car is behind, and so is seen only with the area that is bound."""
    target = {"status[1]": 1, "x[1]": -30, "length[1]": 4, "width[1]": 2}
    settings = {"area.kind": "everywhere", "objects": target, "noise.range.stdDev": 0.1}
    components = {
        "car": {"model": "vehicle", "set": {"start.speed": 4}},
        "radar": {"fmu": build("generic_sensor", "--max-objects", 1), "set": settings},
    }
    record = ["radar.closest.range", "radar.area.kind", "car.ego.x"]
    scenario = write(tmp_path, components, connections=wires("car.ego radar.ego"), record=record)
    assert_same_in("libcosim", scenario, tmp_path)
    assert columns(tmp_path / "out/signals.csv")["radar.closest.range"][1] == approx(30, abs=3)


@pytest.fixture
def foreign_choice(flawed):
    """An FMU that is not ours, with an enumeration as a parameter and one as an output."""
    kind = """<TypeDefinitions><SimpleType name="Mode"><Enumeration><Item name="off" value="1"/>
              <Item name="on" value="2"/></Enumeration></SimpleType></TypeDefinitions>"""
    mode = """<ScalarVariable name="mode" valueReference="0" causality="parameter"
              variability="fixed"><Enumeration declaredType="Mode" start="1"/></ScalarVariable>"""
    start, end = "<ModelVariables>", "</ModelVariables>"
    return flawed(
        "none", edit=lambda xml: xml.replace(start, kind + start).replace(end, mode + end)
    )


def test_another_s_enumeration_draws_a_warning(foreign_choice, tmp_path):
    scenario = write(tmp_path, {"a": {"fmu": "flawed.fmu", "set": {"mode": "on"}}})
    warnings = run("export", scenario, "--out", tmp_path / "s.ssp").stderr
    assert "a.mode is an Enumeration, which libcosim ignores" in warnings
    copy = zipfile.ZipFile(tmp_path / "s.ssp").read("resources/a.fmu")
    assert copy == foreign_choice.read_bytes()


def test_a_component_of_fmi_3_makes_it_ssp_2(build, foreign_3, tmp_path):
    foreign_3("none")
    settings = {"maxObjects": 2, "area.kind": "sector"}
    components = {
        "world": {"model": "traffic", "fmi": 3, "maxObjects": 2},
        "radar": {"fmu": build("generic_sensor", "--fmi", 3), "set": settings},
        "other": {"fmu": "flawed.fmu", "set": {"gains[2]": 7}},
    }
    connections = wires("world.objects radar.objects", "radar.lead.gap other.u[2]")
    scenario = write(tmp_path, components, connections=connections, record=[])
    assert "counts from 0" in run("export", scenario, "--out", tmp_path / "s.ssp").stderr
    root = etree.fromstring(zipfile.ZipFile(tmp_path / "s.ssp").read(SSD))
    assert root.get("version") == "2.0"

    wired = {wire.get("endConnector"): wire for wire in root.iterfind(".//{*}Connection")}
    assert wired["objects.x"].get("endIndices") is None and wired["u"].get("endIndices") == "1"
    [x, _] = root.iterfind(".//{*}Connector[@name='objects.x']")
    assert [etree.QName(child).localname for child in x] == ["Float64", "Dimension"]
    bound = {found.get("name"): found[0].get("value") for found in root.iterfind(".//{*}Parameter")}
    assert bound == {"maxObjects": "2", "area.kind": "sector", "gains": "1 7 3"}


@pytest.fixture
def awkward(build, flawed, tmp_path):
    """A scenario with all that SSP cannot carry, and with text that XML must escape."""
    flawed("none")
    (tmp_path / "path.csv").write_text("0,0\n90,1\n")
    settings = {"path": "path.csv", "filter": "heading", "pathClosed": False, "seed": 3}
    components = {
        "é & co": {"fmu": "flawed.fmu"},
        "è & co": {"fmu": build("path_detector", "--max-objects", 1), "set": settings},
        "baked": {"model": "path_detector", "maxObjects": 1, "set": settings},
    }
    return write(
        tmp_path,
        components,
        description='<b>"\x01',
        connections=[
            {"from": "é & co.y", "to": "baked.previewDistance"},
            {"from": "baked.heading", "to": "è & co.ego.y", "gain": 2},
        ],
        inputs={"é & co.u": [[0, 5], [1, 6]]},
        record=["baked.lead.gap", "baked.filter"],
        expect=[{"signal": "baked.offset", "max": 9}],
    )


def test_the_archive_is_valid_and_says_what_it_lacks(awkward, tmp_path):
    warnings = run("export", awkward, "--out", tmp_path / "s.ssp").stderr
    for lost in ["time table of é & co.u", "expectations", "previewDistance", "è & co.path names"]:
        assert any("SSP cannot carry" in line and lost in line for line in warnings.splitlines())

    archive = zipfile.ZipFile(tmp_path / "s.ssp")
    root = etree.fromstring(archive.read(SSD))
    etree.XMLSchema(file=SCHEMAS / "SystemStructureDescription.xsd").assertValid(root)
    values = etree.XMLSchema(file=SCHEMAS / "SystemStructureParameterValues.xsd")
    assert [values.validate(bound) for bound in root.iterfind(".//{*}ParameterSet")] == [True] * 2
    assert all(entry.extract_version <= 20 for entry in archive.infolist())

    components = {found.get("name"): found for found in root.iterfind(".//{*}Component")}
    assert sorted(archive.namelist()) == sorted(
        [SSD, *(c.get("source") for c in components.values())]
    )
    connectors = components["baked"].iterfind(".//{*}Connector")
    kinds = {connector.get("name"): connector.get("kind") for connector in connectors}
    assert kinds == {"heading": "output", "lead.gap": "output", "filter": "parameter"}
    assert root.find(".//{*}Connection").get("suppressUnitConversion") == "true"
    baked = zipfile.ZipFile(io.BytesIO(archive.read(components["baked"].get("source"))))
    assert json.loads(baked.read("resources/config.json"))["start"]["seed"] == 3
    assert "resources/path.csv" in baked.namelist()


def test_the_same_scenario_gives_the_same_bytes(tmp_path):
    for name in ["a.ssp", "b.ssp"]:
        run("export", EXAMPLES / "turn_off.json", "--out", tmp_path / name)
    assert (tmp_path / "a.ssp").read_bytes() == (tmp_path / "b.ssp").read_bytes()


def test_settings_that_an_fmu_refuses_and_an_output_onto_the_input_are_refused(tmp_path):
    scenario = write(tmp_path, {"car": {"model": "vehicle"}})
    out = ["--out", tmp_path / "s.ssp"]
    assert "start.speed is 99" in refusal("export", scenario, *out, "--set", "car.start.speed=99")
    assert "would be lost" in refusal("export", scenario, "--out", scenario)
    assert "build the model rig" in refusal("export", scenario, "--out", tmp_path / "s.fmu")
    assert [path.name for path in tmp_path.iterdir()] == ["scenario.json"]
