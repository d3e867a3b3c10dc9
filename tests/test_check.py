"""`check` passes sound FMUs, and names each way in which one is broken."""

import json
import os
import re
import struct
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from program import MODELS, need, run
from scripts import noisy

XML = "modelDescription.xml"
LIBRARY = "binaries/linux64/range_sensor.so"


def write(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def findings(path, *options, status):
    """Each as (severity, check, message, line)."""
    [report] = json.loads(run("check", path, "--json", *options, status=status).stdout)["files"]
    assert report["passed"] == (status == 0)
    return [
        (finding["severity"], check["name"], finding["message"], finding["line"])
        for check in report["checks"]
        for finding in check["findings"]
    ]


def assert_violation(found, check, words):
    matching = [f for f in found if f[:2] == ("violation", check) and words in f[2]]
    assert matching, found
    return matching[0]


@pytest.fixture
def good(build):
    """The files of a sound FMU."""
    archive = zipfile.ZipFile(build("range_sensor", "--max-objects", 2, "--max-rays", 2))
    files = {name: archive.read(name) for name in archive.namelist()}
    return files | {XML: files[XML].decode()}


@pytest.mark.parametrize("model", MODELS)
def test_every_model_passes_every_check_with_noise_and_latency(build, model):
    """The demo checks each model with its default settings, and the README a preset."""
    path = build(*noisy(build, model))
    # OSMP adds a check of the annotations, and trials for the kinds of port that there are.
    one_port = {"traffic_osi": 23, "ego_osi": 23, "referee_osi": 22}
    count = one_port.get(model, 25 if model.endswith("_osi") else 20)
    assert run("check", path).stdout == f"{path}: passed {count} checks (linux64)\n"


def test_a_vehicle_exported_by_openmodelica_passes():
    vehicle = need(os.environ.get("VEHICLE_FMU"), "VEHICLE_FMU, which .ci/tools.sh exports")
    assert {finding[0] for finding in findings(vehicle, status=0)} <= {"advice"}


@pytest.mark.parametrize(
    ("old", "new", "check", "words"),
    [
        ("</ModelVariables>", "</Variables>", "xml", "not well-formed"),
        (" guid=", " id=", "xml", "has no guid"),
        ("<Outputs>", "<Derivatives/><Outputs>", "xml", "Derivatives is empty"),
        ("<DefaultExperiment", "<Experiment", "xml", "Experiment is no element"),
        ('canGetAndSetFMUstate="true"', 'canGetAndSetFMUstate="yes"', "xml", "true or false"),
        ("<Unknown ", "<Output ", "xml", "Output is no element of Outputs"),
        (
            "VariableCommunicationStep",
            "VariableStep",
            "xml",
            "canHandleVariableStepSize is no attr",
        ),
        ('<BaseUnit m="1"', '<BaseUnit m="one"', "xml", "m is `one`; expected a whole number"),
        (' fmiVersion="2.0"', "", "xml", "has no fmiVersion"),
        ('valueReference="162"', 'valueReference="102"', "variables", "their units differ"),
        ('"mount.y"', '"mount.x"', "names", "`mount.x` is not unique"),
        ('"mount.y"', '"mount y"', "names", "breaks the structured naming"),
        (
            '"input" variability="continuous"',
            '"input" variability="fixed"',
            "variables",
            "not allow",
        ),
        (
            '"input" variability="discrete"',
            '"input" variability="continuous"',
            "variables",
            "only a Real",
        ),
        (
            'variability="fixed"',
            'variability="fixed" initial="approx"',
            "variables",
            "initial approx",
        ),
        (' start="100"', "", "variables", "maxRange has no start value"),
        ('start="100"', 'start="-1"', "variables", "maxRange has the start -1 below its min 0"),
        ('start="100"', 'start="far"', "variables", "`far`, which is no Real"),
        ('<Real unit="m"/>', '<Real unit="m" start="1"/>', "variables", "but is calculated"),
        ('valueReference="101"', 'valueReference="100"', "variables", "shares the valueReference"),
        (
            'declaredType="Ids"',
            'declaredType="Names"',
            "variables",
            "`Names`, which is not defined",
        ),
        ('unit="rad"', 'unit="deg"', "units", "the unit `deg`, which is not defined"),
        (
            '<Unknown index="7"',
            '<Unknown index="1"',
            "structure",
            "Outputs lists model, which does not",
        ),
        ('<Unknown index="7"', '<Unknown index="9999"', "structure", "the index `9999`"),
        ('initial="calculated"', 'initial="exact"', "variables", "has no start value"),
    ],
)
def test_a_broken_description_is_caught_on_its_line(good, tmp_path, old, new, check, words):
    line = good[XML][: good[XML].index(old)].count("\n") + 1
    path = write(tmp_path / "broken.fmu", good | {XML: good[XML].replace(old, new, 1)})
    # A finding about a variable's type element has the line of the variable.
    assert assert_violation(findings(path, status=1), check, words)[3] in (line - 1, line)


def edited(pattern, replacement):
    return lambda files: (
        files | {XML: re.sub(pattern, replacement, files[XML], count=1, flags=re.S)}
    )


def renamed(old, new):
    return lambda files: {name.replace(old, new): content for name, content in files.items()}


@pytest.mark.parametrize(
    ("breaks", "check", "words"),
    [
        (renamed(XML, f"fmu/{XML}"), "archive", f"only fmu/{XML}"),
        (renamed("documentation/", "documentation\\"), "archive", "has a backslash"),
        (renamed(LIBRARY, "binaries/linux64/other.so"), "symbols", f"{LIBRARY} is missing"),
        (renamed("binaries/", "other/"), "symbols", "neither binaries nor sources"),
        (renamed("linux64/", ""), "symbols", "neither binaries nor sources"),
        (renamed("linux64/", "linux32/"), "symbols", "it is a 64-bit Elf library"),
        (renamed(LIBRARY, "binaries/win64/range_sensor.dll"), "symbols", "for another platform"),
        (lambda files: files | {LIBRARY: b"text"}, "symbols", "is not a library"),
        (renamed("resources/", "other/"), "life-cycle", "resources/config.json"),
        (edited('guid="{', 'guid="{0'), "life-cycle", "the GUID is"),
        (edited('start="100"', 'start="90"'), "start-values", "maxRange has the start value 90"),
        (edited('valueReference="50"', 'valueReference="59"'), "life-cycle", "value reference 59"),
        (
            edited("<InitialUnknowns>.*</InitialUnknowns>", ""),
            "structure",
            "missing from InitialUnknowns",
        ),
    ],
)
def test_a_broken_archive_is_caught(good, tmp_path, breaks, check, words):
    assert_violation(findings(write(tmp_path / "broken.fmu", breaks(good)), status=1), check, words)


@pytest.mark.parametrize(
    ("flaw", "checks", "words"),
    [
        ("version", ["life-cycle"], "fmi2GetVersion returns `1.0`"),
        ("crash", ["life-cycle"], "crashed (signal: 6 (SIGABRT)"),
        ("exit", ["life-cycle"], "ended the process in fmi2DoStep"),
        ("hang", ["life-cycle"], "time limit of 2 s in fmi2DoStep"),
        ("status", ["life-cycle"], "fmi2DoStep returned the unknown status 42"),
        ("other start", ["start-values"], "gain has the start value 2 in the XML, but 3"),
        ("random", ["repeatable"], "in a second run, y is"),
        ("reset", ["reset"], "after fmi2Reset, y is"),
        ("rollback", ["rollback", "serialise"], "after a rollback"),
        ("serialise", ["serialise"], "after restoring a serialised state"),
        ("global", ["instances"], "beside another instance"),
        ("global gain", ["instances"], "beside another instance"),
        ("no setting", ["start-values"], "gain: fmi2SetReal returned fmi2Error"),
        ("fixed step", ["variable-steps"], "fmi2Error: the step 0.005 is refused"),
        ("zero time", ["start-time"], "fmi2Error: the time 0.120 is refused"),
    ],
)
def test_a_flaw_in_the_binary_fails_its_own_check_and_no_other(flawed, flaw, checks, words):
    found = findings(flawed(flaw), "--timeout", 2 if flaw == "hang" else 20, status=1)
    assert [finding[1] for finding in found] == checks
    assert_violation(found, checks[0], words)


def test_a_missing_symbol_is_caught(flawed):
    found = findings(flawed("none", "-Dfmi2CancelStep=renamed"), status=1)
    assert [finding[2] for finding in found] == [
        "binaries/linux64/flawed.so does not export fmi2CancelStep"
    ]


@pytest.mark.parametrize(
    ("flaw", "old", "new"),
    [
        ("chatter", "", ""),
        ("short", "<ModelVariables>", '<DefaultExperiment stopTime="0.07"/><ModelVariables>'),
        ("rollback", 'canGetAndSetFMUstate="true" canSerializeFMUstate="true"', ""),
        ("fixed step", 'canHandleVariableCommunicationStepSize="true"', ""),
        ("global", "<CoSimulation", '<CoSimulation canBeInstantiatedOnlyOncePerProcess="true"'),
    ],
)
def test_only_what_is_claimed_is_tested(flawed, flaw, old, new):
    assert findings(flawed(flaw, edit=lambda xml: xml.replace(old, new)), status=0) == []


def test_an_fmu_may_end_the_simulation(flawed):
    [(severity, _, message, _)] = findings(flawed("ends"), status=0)
    assert severity == "advice" and "the checks end at 0.080000 s" in message


def test_an_fmu_may_refuse_a_start_other_than_0(flawed):
    [(severity, check, message, _)] = findings(flawed("zero start"), status=0)
    assert (severity, check) == ("advice", "start-time") and "the start 0.120 is refused" in message


def test_a_library_that_needs_another_is_not_checked(flawed, tmp_path):
    subprocess.run(["cc", "-shared", "-xc", os.devnull, "-o", tmp_path / "libaid.so"], check=True)
    needy = flawed("none", f"-L{tmp_path}", "-Wl,--no-as-needed", "-laid")
    result = run("check", needy, status=2)
    assert "not checked, because it needs the library libaid.so" in result.stderr
    assert "violation" not in result.stdout
    found = run("check", needy, env=os.environ | {"LD_LIBRARY_PATH": str(tmp_path)})
    assert "passed 20 checks" in found.stdout
    with zipfile.ZipFile(needy, "a") as archive:
        archive.write(tmp_path / "libaid.so", "binaries/linux64/libaid.so")
    assert "the FMU has binaries/linux64/libaid.so, but" in run("check", needy, status=2).stderr


def test_a_library_that_needs_its_host_s_symbols_is_not_checked(flawed):
    result = run("check", flawed("none", "-Dcalloc=PyMem_Calloc"), status=2)
    assert "not checked, because it needs a library with the symbol PyMem_Calloc" in result.stderr


def test_an_fmu_that_needs_a_file_name_gets_it_in_every_check(flawed, tmp_path):
    scene = """<ScalarVariable name="scene" valueReference="0" causality="parameter"
               variability="fixed"><String start=""/></ScalarVariable></ModelVariables>"""
    needy = flawed("needs a file", edit=lambda xml: xml.replace("</ModelVariables>", scene))
    assert_violation(findings(needy, status=1), "life-cycle", "fmi2ExitInitializationMode")
    (tmp_path / "drive.xosc").touch()
    result = run("check", needy, "--set", "scene=drive.xosc", "--set", "gain=5", cwd=tmp_path)
    assert result.stdout == f"{needy}: passed 20 checks (linux64)\n"
    assert "the nearest is `scene`" in run("check", needy, "--set", "scen=a", status=2).stderr


def test_a_local_state_must_start_as_described(flawed):
    def as_local(xml):
        xml = re.sub("<Outputs>.*</Outputs>", "", xml, flags=re.S).replace('causality="output"', "")
        return re.sub(r'(initial="exact">\s*<Real start=)"0"', r'\1"5"', xml)

    found = findings(flawed("none", edit=as_local), status=1)
    assert_violation(found, "start-values", "y has the start value 5 in the XML, but 0")


def test_illegal_calls_that_are_not_refused_are_advice(flawed):
    checks = ["wrong-guid", "early-step", "wrong-reference", "fixed-parameter"]
    found = findings(flawed("lax"), status=0)
    assert [finding[:2] for finding in found] == [("advice", check) for check in checks]
    [(severity, _, message, _)] = findings(flawed("picky"), status=0)
    assert severity == "advice" and "inputs stay at their start values" in message


@pytest.mark.parametrize(
    ("breaks", "words"),
    [
        (edited('fmiVersion="2.0"', 'fmiVersion="1.0"'), "this is an FMI 1.0 FMU"),
        (edited('fmiVersion="2.0"', 'fmiVersion="3.0-beta.2"'), "this is an FMI 3.0-beta.2 FMU"),
        (edited("<CoSimulation", "<ModelExchange"), "for model exchange only"),
        (lambda files: files | {"resources/../../up": ""}, "leaves the archive's folder"),
        (lambda files: files | {"C:\\up": ""}, "leaves the archive's folder"),
    ],
)
def test_a_file_of_another_kind_is_refused(good, tmp_path, breaks, words):
    assert words in run("check", write(tmp_path / "other.fmu", breaks(good)), status=2).stderr


def test_an_archive_is_held_to_its_stated_size(good, tmp_path):
    def stating(size):
        path = tmp_path / "large.fmu"
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(XML, good[XML])
        data = bytearray(path.read_bytes())
        struct.pack_into("<I", data, data.rindex(b"PK\x01\x02") + 24, size)
        path.write_bytes(data)
        return path

    assert "expected at most 2 GiB" in run("check", stating(3 << 30), status=2).stderr
    assert_violation(findings(stating(100), status=1), "archive", "cannot be unpacked")


def test_several_files_go_into_one_junit_report(good, build, tmp_path):
    odd = write(tmp_path / "<a & b>.fmu", edited('"mount.y"', '"&lt;/failure&gt;"')(good))
    result = run("check", build("ego_sensors"), odd, "--junit", tmp_path / "junit.xml", status=1)
    assert f"violation [names] {XML}: line " in result.stdout
    sound, broken = ElementTree.parse(tmp_path / "junit.xml").getroot()
    assert [suite.get("failures") for suite in (sound, broken)] == ["0", "1"]
    assert Path(broken.get("name")) == odd and len(sound) == int(sound.get("tests")) == 20
    assert "`</failure>`" in broken.find("testcase[@name='names']/failure").text
