"""What users stored with any release still opens whole.

stored/N holds configs, saved states and scenarios in format version N, and store.py adds to them.
A state is judged by what the FMU does with it, so a migration may rearrange it freely.
test_pinned.py holds the results that follow from each file to those of the release that wrote it.
"""

import json
import subprocess

import pytest
from importer import describe
from osi import OsmpFmu
from pinned_results import variables
from program import MODELS, ROOT, need, run
from scenarios import columns
from store import SITUATIONS, SIZES, STORED, model_of, reach, situation_of, stored


def each_stored(pattern):
    return pytest.mark.parametrize(
        "path", stored(pattern), ids=lambda path: str(path.relative_to(STORED))
    )


def test_each_fmu_has_a_stored_config_and_state():
    assert {path.stem for path in stored("configs/*.json")} == set(MODELS)
    assert {path.stem for path in stored("states/*.state")} == {*MODELS, *SITUATIONS}


def test_a_state_is_stored_in_the_format_that_is_written_now(build):
    _, version, _ = OsmpFmu(build("vehicle")).save().split(b" ", 2)
    assert list(STORED.glob(f"{version.decode()}/states/*.state")), "run tests/store.py NAME..."


def test_no_stored_file_has_ever_changed():
    need((ROOT / ".git").exists(), "the git history")
    changed = ["--name-only", "--no-renames", "--diff-filter=MD", "--format=", "HEAD", "--", STORED]
    for command in ["log", "diff"]:
        assert subprocess.check_output(["git", command, *changed], cwd=ROOT, text=True) == ""


@each_stored("configs/*.json")
def test_a_stored_config_sets_what_it_says(build, path):
    variables = {v.name: v for v in describe(build(path.stem, "--config", path)).modelVariables}

    def compare(tree, prefix=""):
        for key, value in tree.items():
            variable = variables.get(prefix + key)
            if key == "sensors":
                compare({name: member["set"] for name, member in value.items()})
            elif variable is None:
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


@each_stored("states/*.state")
def test_a_stored_state_opens_whole_and_goes_on(build, path, tmp_path):
    situation, default = situation_of(path.stem), build(model_of(path.stem), *SIZES)
    opened = situation.resume(default, path.read_bytes())
    saved_again = situation.resume(default, opened.save())

    # The FMU was built with default settings, so these can only have come from the state.
    settings = variables(reach(path.stem, tmp_path), "parameter", 0)
    assert list(variables(opened, "parameter", 0)) == list(settings)

    def shown(fmu):
        return {(signal, place): value for signal, place, value in variables(fmu, "output", 0)}

    at_first = shown(opened)
    assert at_first != shown(OsmpFmu(default))
    assert at_first == shown(saved_again)
    for _ in range(8):
        assert situation.advance(opened) == situation.advance(saved_again)
        assert shown(opened) == shown(saved_again)
    # Some of these lists are too short for all their ghosts, which is the one thing to warn of.
    assert [text for text in opened.messages if "no empty slot for a ghost" not in text] == []
    assert shown(opened) != at_first, "the outputs have not moved on"


@each_stored("scenario.json")
def test_a_stored_scenario_runs_and_meets_its_expectations(path, tmp_path):
    run("run", path, "--out", tmp_path)
    scenario, signals = json.loads(path.read_text()), columns(tmp_path / "signals.csv")
    assert scenario["expect"] and signals["time"][-1] == scenario["stop"]
    assert all(any(name.startswith(wanted) for name in signals) for wanted in scenario["record"])
