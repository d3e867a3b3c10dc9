"""What users stored with any release still opens whole.

stored/N holds a config and a saved state of each FMU, and a scenario, in format version N. Nothing
there is ever changed. store.py adds the states that the current version lacks.
"""

import json

import pytest
from importer import OK, describe
from osi import OsmpFmu
from program import MODELS, run
from scenarios import columns
from store import SIZES, STEP, STEPS, STORED, advance


def leaves(tree, path=()):
    """Each value of nested JSON, by its path."""
    if not isinstance(tree, dict | list):
        return {path: tree}
    children = tree.items() if isinstance(tree, dict) else enumerate(tree)
    return {
        key: leaf for name, child in children for key, leaf in leaves(child, (*path, name)).items()
    }


def content(state):
    return json.loads(state.split(b"\n", 1)[1])


def stored(pattern):
    return pytest.mark.parametrize(
        "path", sorted(STORED.glob(pattern)), ids=lambda path: str(path.relative_to(STORED))
    )


def test_each_fmu_has_a_stored_config_and_state():
    for kind in ["configs/*.json", "states/*.state"]:
        assert {path.stem for path in STORED.glob(f"*/{kind}")} == set(MODELS)


@stored("*/configs/*.json")
def test_a_stored_config_sets_what_it_says(build, path):
    variables = {v.name: v for v in describe(build(path.stem, "--config", path)).modelVariables}

    def compare(tree, prefix=""):
        for key, value in tree.items():
            variable = variables.get(prefix + key)
            if variable is None:
                compare(value, f"{prefix}{key}.")
            elif variable.type == "Enumeration":
                items = {item.value: item.name for item in variable.declaredType.items}
                assert items[variable.start] == value
            elif variable.type == "String" and isinstance(value, str):
                assert variable.start == value
            else:
                assert json.loads(variable.start) == value, variable.name

    config = json.loads(path.read_text())
    assert config
    compare(config)


@stored("*/states/*.state")
def test_a_stored_state_opens_whole_and_goes_on(build, path):
    fmu, state = OsmpFmu(build(path.stem, *SIZES)), path.read_bytes()
    fresh = content(fmu.save())
    fmu.restore(state, STEPS * STEP)
    before, now = leaves(content(state)), leaves(content(fmu.save()))
    assert {key: now.get(key) for key in before} == before
    assert content(state)["memory"] != fresh["memory"]

    assert [advance(fmu) for _ in range(8)] == [OK] * 8
    # The variables have moved on, be they numbers or messages.
    shown = [
        [saved.get(part) for part in ("reals", "messages")]
        for saved in map(content, [state, fmu.save()])
    ]
    assert shown[0] != shown[1]


@stored("*/scenario.json")
def test_a_stored_scenario_runs_and_meets_its_expectations(path, tmp_path):
    run("run", path, "--out", tmp_path)
    scenario, signals = json.loads(path.read_text()), columns(tmp_path / "signals.csv")
    assert scenario["expect"] and signals["time"][-1] == scenario["stop"]
    assert all(any(name.startswith(wanted) for name in signals) for wanted in scenario["record"])
