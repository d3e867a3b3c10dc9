"""`build` and `info`, and the files that are generated from the declarations."""

import json
import zipfile
from pathlib import Path

import pytest
from fmpy.validation import validate_fmu
from importer import Fmu, describe
from program import MODELS, PRESETS, ROOT, assert_current, refusal, run


def assert_starts_match(path):
    fmu = Fmu(path)
    parse = {"Real": float, "String": str, "Boolean": lambda text: text == "true"}
    for variable in fmu.description.modelVariables:
        if variable.start is not None:
            start = parse.get(variable.type, int)(variable.start)
            assert fmu[variable.name] == start, variable.name
            assert variable.min is None or float(variable.min) <= start
            assert variable.max is None or float(variable.max) >= start


def test_fmpy_finds_no_problem(any_fmu):
    assert validate_fmu(any_fmu) == []


@pytest.mark.parametrize("name", MODELS + PRESETS)
def test_start_values_equal_the_binarys_and_are_in_bounds(build, name):
    assert_starts_match(build(name))


def test_every_variable_is_described_and_every_real_has_a_unit(any_fmu):
    for variable in describe(any_fmu).modelVariables:
        assert variable.description and (variable.unit or variable.type != "Real"), variable.name


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("flag", "pattern"),
    [("--xml", "modelDescription/{}.xml"), ("--markdown", "docs/variables/{}.md")],
)
def test_generated_files_are_current(model, flag, pattern):
    assert_current(ROOT / pattern.format(model), run("info", model, flag).stdout)


def test_a_configured_fmu_starts_with_its_settings(tmp_path):
    odd = "é & 'c'.json"
    (tmp_path / odd).write_text("[[0,0],[50,-20],[50,20]]")
    config = {
        "mount": {"x": 3.7},
        "mount.y": 0.1 + 0.2,
        "area": {"border": odd, "test": "centre"},
        "passes.class": False,
        "noise": {"range.stdDev": 1},
    }
    (tmp_path / "radar.json").write_text(json.dumps(config))
    points = '[[1,\t2, 3]]\r\n"<b>&'
    result = run(
        *("build", "--preset", "camera", "--config", tmp_path / "radar.json"),
        *("--set", "mount.x=2", "--set", f"area.points={points}"),
        *("--name", "front radar & co", "--max-objects", 5, "--out", tmp_path),
    )
    assert "area.points" in result.stderr and "has no effect" in result.stderr
    path = tmp_path / "front radar & co.fmu"
    assert validate_fmu(path) == []
    assert_starts_match(path)
    fmu = Fmu(path)
    names = ["mount.x", "mount.y", "area.border", "area.points", "passes.class", "samplePeriod"]
    assert [fmu[name] for name in names] == [2, 0.1 + 0.2, odd, points, False, 0.04]
    assert (fmu.slots, fmu.description.modelName) == (5, "front radar & co")
    page = zipfile.ZipFile(path).read("documentation/index.html").decode()
    assert "<b>" not in page and "&lt;b&gt;&amp;" in page


def test_value_references_do_not_depend_on_the_list_size(build):
    def references(size):
        variables = describe(build("generic_sensor", "--max-objects", size)).modelVariables
        return {(variable.name, variable.valueReference) for variable in variables}

    assert references(4) < references(1000)


def test_the_same_input_gives_the_same_bytes_and_other_input_another_guid(build, tmp_path):
    run("build", "--out", tmp_path)
    assert sorted(path.stem for path in tmp_path.iterdir()) == sorted(MODELS)
    for model in MODELS:
        assert (tmp_path / f"{model}.fmu").read_bytes() == Path(build(model)).read_bytes()
    variants = [(), ("--set", "mount.x=3"), ("--max-objects", 4)]
    assert len({describe(build("generic_sensor", *flags)).guid for flags in variants}) == 3


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--set", "area.sgma=2"], "no parameter `area.sgma`; the nearest is `area.sigma`"),
        (["--set", "area.sigma=-1"], "area.sigma is -1; expected above 0"),
        (["--set", "area.kind=cone"], "expected one of border, points, sector, everywhere"),
        (["--set", "mount.x=far"], "mount.x is `far`; expected a finite number"),
        (["--set", "mount.x"], "expected NAME=VALUE"),
        (["generic_sensor", "--set", "lead.gap=3"], "lead.gap has the causality output"),
        (["--set", "area.border=[]"], "area.border: the polygon has 0 distinct points"),
        (["--set", "area.border=[[0,0],[9,9],[9,0],[0,9]]"], "area.border: the polygon crosses"),
        (["--preset", "lidr"], "the nearest is `lidar`"),
        (["generic"], "the nearest is `generic_sensor`"),
        (["--name", "../up"], "cannot be a file's name"),
        (["--max-objects", "0"], "expected 1 to 20000"),
        (["--config", "absent.json"], "absent.json"),
    ],
)
def test_a_bad_flag_is_refused_by_name_and_nothing_is_written(tmp_path, arguments, words):
    assert words in refusal("build", *arguments, "--out", tmp_path)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{\n"mount": {\n"w": 1}}', "line 3: generic_sensor has no parameter `mount.w`"),
        ('{\n"area.sigma": 0}', "line 2: area.sigma is 0"),
        ('{"mount.x": 1,\n"mount": {"x": 2}}', "line 2: mount.x is set twice"),
        ('{\n\n"seed" 1}', "line 3: expected `:`"),
        ("[1]", "line 1: the JSON is `[1]`; expected an object"),
    ],
)
def test_a_bad_config_is_refused_with_its_line(tmp_path, text, words):
    (tmp_path / "bad.json").write_text(text)
    message = refusal("build", "--config", "bad.json", "--out", "out", cwd=tmp_path)
    assert f"bad.json: {words}" in message


def test_info_gives_the_variables_of_any_fmu_file(build):
    lines = run("info", build("generic_sensor", "--set", "mount.x=3")).stdout.splitlines()
    rows = {cells[0]: cells[1:4] for cells in map(str.split, lines) if cells}
    assert rows["mount.x"] == ["Real", "m", "3"]
    assert rows["objects.vx[1..64]"] == ["Real", "m/s", "0"]
    assert "not a readable zip archive" in refusal("info", ROOT / "Cargo.toml")
