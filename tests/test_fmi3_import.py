"""Every command takes FMI 3.0 FMUs, ours and other people's, alone and among those of FMI 2.0."""

import json
import zipfile

import fmpy
import pytest
from program import refusal, run, table
from pytest import approx
from scenarios import EXAMPLES, columns, simulate, wires, write
from scripts import noisy
from test_check import assert_violation, findings
from test_check import write as write_archive

FOREIGN = {"fmu": "flawed.fmu"}
CLOCK = '<Clock name="tick" valueReference="20" causality="input" intervalVariability="triggered"/>'
TRACKS = EXAMPLES / "cut_out.csv"


def test_a_run_agrees_with_fmpy(foreign_3, tmp_path):
    path = foreign_3("none")
    settings = {"gains": [0.5, -1, 2], "u": [1, 2, 3]}
    scenario = write(tmp_path, {"a": FOREIGN | {"set": settings}}, record=["a.y"])
    ours = simulate(scenario, tmp_path / "out")
    theirs = fmpy.simulate_fmu(str(path), stop_time=1, output_interval=0.1, start_values=settings)
    for k in range(3):
        assert ours[f"a.y[{k + 1}]"] == approx(theirs["y"][:, k], abs=1e-12)


def test_a_structural_parameter_sizes_the_arrays_wherever_it_is_set(foreign_3, tmp_path):
    """The fourth gain has no start value in the description, and the FMU gives it 4."""
    foreign_3("none")
    settings = {"gains[1]": 7, "u": [1, 2, 3, 4], "n": 4}
    scenario = write(tmp_path, {"a": FOREIGN | {"set": settings}}, record=["a.y"])
    ours = simulate(scenario, tmp_path / "out")
    assert [ours[f"a.y[{k}]"][-1] for k in range(1, 5)] == approx([7, 4, 9, 16])


def test_every_type_travels_whole(foreign_3, tmp_path):
    foreign_3("none")
    given = {"single.in": 0.25, "small.in": -128, "large.in": 2**64 - 1, "bytes.in": "00ff"}
    kinds = [name.removesuffix(".in") for name in given]
    scenario = write(
        tmp_path,
        {"a": FOREIGN | {"set": given}, "b": FOREIGN},
        connections=wires(*(f"a.{kind}.out b.{kind}.in" for kind in kinds)),
        record=[f"b.{kind}.out" for kind in kinds],
    )
    run("run", scenario, "--out", tmp_path / "out")
    last = table((tmp_path / "out/signals.csv").read_text())[-1]
    assert [last[f"b.{kind}.out"] for kind in kinds] == list(map(str, given.values()))


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("a.n=9", "n is `9`; expected 1 to 8"),
        ("a.gains=[1,2]", "gains has 3 elements, but is given 2"),
        ("a.gains[4]=1", "has no parameter `gains[4]`"),
        ("a.small.in=128", "expected a whole number from -128 to 127"),
        ("a.bytes.in=abc", "expected two hexadecimal digits for each byte"),
    ],
)
def test_a_setting_that_does_not_fit_is_refused(foreign_3, tmp_path, setting, words):
    foreign_3("none")
    assert words in refusal("run", write(tmp_path, {"a": FOREIGN}), "--set", setting, cwd=tmp_path)


def test_a_number_that_its_input_cannot_hold_fails_the_run(foreign_3, tmp_path):
    foreign_3("none")
    components = {"a": FOREIGN | {"set": {"large.in": 300}}, "b": FOREIGN}
    scenario = write(tmp_path, components, connections=wires("a.large.out b.small.in"))
    result = run("run", scenario, cwd=tmp_path, status=1)
    assert "small.in would be 300; expected a whole number from -128 to 127" in result.stderr


def test_an_fmu_may_end_the_run_but_not_return_early(foreign_3, tmp_path):
    scenario = write(tmp_path, {"a": FOREIGN}, record=["a.y[1]"])
    foreign_3("finishes")
    assert simulate(scenario, tmp_path / "out")["time"] == [0, 0.1, 0.2, 0.25]
    foreign_3("early")
    assert "returned early, at 0.05 s" in run("run", scenario, cwd=tmp_path, status=1).stderr


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("</ModelVariables>", CLOCK + "</ModelVariables>", "the clock tick, and clocks are not"),
        ("<CoSimulation", "<ScheduledExecution", "for scheduled execution only"),
        ("<CoSimulation", "<ModelExchange", "for model exchange only"),
    ],
)
def test_what_is_not_supported_is_refused_by_name(foreign_3, tmp_path, old, new, words):
    path = foreign_3("none", edit=lambda xml: xml.replace(old, new))
    assert words in refusal("run", write(tmp_path, {"a": FOREIGN}), cwd=tmp_path)
    assert words in run("check", path, status=2).stderr


@pytest.mark.parametrize("suffix", ["", "_osi"])
def test_a_scenario_gives_the_same_files_in_any_mix_of_versions(tmp_path, suffix):
    actors = json.dumps([{"id": 3, "station": 60, "speed": 5}])
    if suffix:
        sensing = wires("world.OSMPSensorViewOut radar.OSMPSensorViewIn")
    else:
        sensing = wires("world.objects radar.objects", "car.ego radar.ego")

    def results(world, radar):
        components = {
            "car": {"model": "vehicle", "fmi": radar, "set": {"start.speed": 10}},
            "world": {"model": f"traffic{suffix}", "fmi": world, "set": {"actors": actors}},
            "radar": {"preset": f"front_radar{suffix}", "fmi": radar},
        }
        connections = wires("car.ego world.ego") + sensing
        record = ["car.ego.x", "radar.closest"]
        out = tmp_path / f"{world}{radar}"
        scenario = write(tmp_path, components, connections=connections, record=record)
        run("run", scenario, "--out", out)
        return {path.name: path.read_bytes() for path in out.iterdir() if path.suffix != ".html"}

    assert results(2, 2) == results(2, 3) == results(3, 2) == results(3, 3)
    assert 3 in columns(tmp_path / "33/signals.csv")["radar.closest.id"]


def test_a_sweep_varies_an_element_and_no_size(foreign_3, tmp_path):
    foreign_3("none")
    scenario = write(tmp_path, {"a": FOREIGN}, record=["a.y[2]"])
    run("sweep", scenario, "--vary", "a.gains[2]=3,5", cwd=tmp_path)
    rows = table((tmp_path / "sweep.csv").read_text())
    assert [float(row["a.y[2].last"]) for row in rows] == approx([3, 5])
    assert "structural parameter" in refusal("sweep", scenario, "--vary", "a.n=2,3", cwd=tmp_path)


@pytest.mark.parametrize("preset", ["front_radar", "front_radar_osi"])
def test_sense_and_coverage_give_what_they_give_for_fmi_2(build, preset, tmp_path):
    old, new = build(preset), build(preset, "--fmi", 3)
    seen = [run("sense", TRACKS, "--ego", 1, "--sensor", path).stdout for path in (old, new)]
    assert seen[0] == seen[1] and len(table(seen[0])) > 50
    for name, path in [("old.svg", old), ("new.svg", new)]:
        run("coverage", path, "--out", tmp_path / name)
    assert (tmp_path / "old.svg").read_text() == (tmp_path / "new.svg").read_text()


def test_sense_lengthens_a_list_that_is_too_short_and_compare_does_too(build, tmp_path):
    short = build("generic_sensor", "--fmi", 3, "--max-objects", 1)
    seen = tmp_path / "seen.csv"
    run("sense", TRACKS, "--ego", 1, "--sensor", short, "--out", seen)
    assert seen.read_text() == run("sense", TRACKS, "--ego", 1).stdout
    compare = ["compare", TRACKS, "--measured", seen, "--ego", 1, "--json", "--sensor"]
    assert run(*compare, short).stdout == run(*compare, build("generic_sensor")).stdout


def test_info_shows_an_array_in_one_row(foreign_3):
    rows = [line.split() for line in run("info", foreign_3("none")).stdout.splitlines()]
    assert ["gains[1..n]", "Float64", "1", "2", "3"] in rows
    assert ["Structural", "parameters"] in rows
    assert "objects.x[1..maxObjects]" in run("info", "camera", "--fmi", 3).stdout


def test_check_passes_our_lists_scans_and_messages_with_noise_and_latency(build):
    models = ["range_sensor", "generic_sensor_osi", "traffic_osi"]
    paths = [build(*noisy(build, model), "--fmi", 3) for model in models]
    for report in json.loads(run("check", *paths, "--json").stdout)["files"]:
        assert not [c for c in report["checks"] if c["findings"] or c["skipped"]], report["file"]
        assert len(report["checks"]) >= 20


def test_check_passes_a_sound_foreign_fmu_at_any_size(foreign_3):
    assert findings(foreign_3("none"), status=0) == []
    assert findings(foreign_3("none"), "--set", "n=5", status=0) == []
    [(severity, check, _, _)] = findings(foreign_3("uncounted"), status=0)
    assert (severity, check) == ("advice", "wrong-length")


@pytest.mark.parametrize(
    ("flaw", "checks", "words"),
    [
        ("other start", ["start-values"], "gains[2] has the start value 2 in the XML, but 5"),
        ("reset", ["reset"], "after fmi3Reset, y[1] is"),
        ("rollback", ["rollback", "serialise"], "after a rollback with fmi3SetFMUState"),
        ("one size", ["resize"], "crashed"),
        ("early", ["life-cycle"], "early return was not allowed"),
    ],
)
def test_a_flaw_in_the_binary_fails_its_own_check_and_no_other(foreign_3, flaw, checks, words):
    found = findings(foreign_3(flaw), status=1)
    assert [finding[1] for finding in found] == checks
    assert_violation(found, checks[0], words)


def test_a_missing_symbol_is_caught(foreign_3):
    found = findings(foreign_3("none", "-Dfmi3SetClock=renamed"), status=1)
    assert_violation(found, "symbols", "x86_64-linux/flawed.so does not export fmi3SetClock")


@pytest.mark.parametrize(
    ("file", "old", "new", "check", "words"),
    [
        ("modelDescription", 'role="full"', 'role="size"', "osmp", "expected full"),
        ("modelDescription", '<Start value=""', '<Start value="00"', "osmp", "an empty start"),
        ("terminalsAndIcons", '"lead.gap"', '"lead.gaps"', "terminals", "which is no variable"),
        ("terminalsAndIcons", ' matchingRule="bus"', "", "terminals", "has no matchingRule"),
    ],
)
def test_broken_annotations_and_terminals_are_caught(build, tmp_path, file, old, new, check, words):
    archive = zipfile.ZipFile(build("generic_sensor_osi", "--fmi", 3))
    # With sources in place of its library, the FMU is read and not run.
    files = {name: archive.read(name) for name in archive.namelist() if name.endswith(".xml")}
    [name] = [name for name in files if name.endswith(f"{file}.xml")]
    files |= {name: files[name].decode().replace(old, new), "sources/model.c": ""}
    assert_violation(findings(write_archive(tmp_path / "a.fmu", files), status=1), check, words)
