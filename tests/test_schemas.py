"""The JSON Schemas accept what the program accepts, by the judgement of another validator."""

import json

import pytest
from jsonschema import Draft202012Validator
from program import MODELS, ROOT, assert_current, refusal, run
from scenarios import EXAMPLES


def validator(*model):
    schema = json.loads(run("schema", *model).stdout)
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


@pytest.mark.parametrize("name", ["scenario", *MODELS])
def test_generated_schemas_are_current(name):
    schema = run("schema", *[name] * (name != "scenario")).stdout
    assert_current(ROOT / f"schemas/{name}.json", schema)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.json")), ids=lambda path: path.stem)
def test_each_example_and_its_settings_are_valid(path):
    scenario = json.loads(path.read_text())
    validator().validate(scenario)
    for component in scenario["components"].values():
        if name := component.get("preset", component.get("model")):
            validator(name).validate(component.get("set", {}))


def test_the_examples_with_parameters_are_valid():
    paths, scenarios = [*EXAMPLES.glob("ncap/*.json"), *EXAMPLES.glob("esmini/*.json")], validator()
    assert len(paths) == 6
    for path in paths:
        scenarios.validate(json.loads(path.read_text()))


def test_each_preset_is_valid():
    paths = list((ROOT / "src/models/presets").glob("*.json"))
    assert paths
    for path in paths:
        validator(path.stem).validate(json.loads(path.read_text()))


@pytest.mark.parametrize(
    ("config", "is_valid"),
    [
        ({"noise": {"range.stdDev": 1}, "noise.yaw": {"mean": 1}, "objects.x[12]": 3}, True),
        ({"area": {"border": [[0, 0], [9, 0], [9, 9]]}, "occlusion.shape": "disc"}, True),
        ({"mount": {"height": 1}}, False),
        ({"occlusion.shape": "cone"}, False),
        ({"latency": -1}, False),
        ({"seed": 0.5}, False),
        ({"lead.gap": 1}, False),
    ],
)
def test_schema_and_program_agree_on_a_config(tmp_path, config, is_valid):
    assert validator("generic_sensor").is_valid(config) == is_valid
    (tmp_path / "config.json").write_text(json.dumps(config))
    arguments = ["--config", tmp_path / "config.json", "--out", tmp_path]
    run("build", "generic_sensor", *arguments, status=0 if is_valid else 2)


def test_info_schema_and_build_agree_on_whether_a_bound_is_exclusive(tmp_path):
    rows = {line.split()[0]: line for line in run("info", "vehicle").stdout.splitlines() if line}
    schema = validator("vehicle")
    assert " above 0 " in rows["maxAcceleration"] and not schema.is_valid({"maxAcceleration": 0})
    assert "expected above 0" in refusal(
        "build", "vehicle", "--set", "maxAcceleration=0", "--out", tmp_path
    )
    assert " at least 0 " in rows["maxSpeed"] and schema.is_valid({"maxSpeed": 0})
    run("build", "vehicle", "--set", "maxSpeed=0", "--out", tmp_path)


@pytest.mark.parametrize(
    ("changes", "is_valid"),
    [
        (
            {"inputs": {"a.b": 1, "a.c": [[0, True]], "a.d": {"table": "t.csv", "column": "v"}}},
            True,
        ),
        ({"step": 0}, False),
        ({"recrod": []}, False),
        ({"connections": [{"from": "a.b"}]}, False),
        ({"inputs": {"a.b": {"table": [], "interpolation": "cubic"}}}, False),
    ],
)
def test_the_scenario_schema_finds_mistakes(changes, is_valid):
    scenario = {"step": 1, "stop": 1, "components": {"a": {"model": "vehicle"}}} | changes
    assert validator().is_valid(scenario) == is_valid
