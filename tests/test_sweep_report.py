"""The page that `sweep --report` writes."""

import html
import re
import shlex

import pytest
from program import refusal, run
from pytest import approx
from scenarios import columns, write


@pytest.fixture
def scenario(tmp_path):
    """After its second, the car must not be beyond 14.5 m."""
    folder = tmp_path / "it's <b>here"
    folder.mkdir()
    return write(
        folder,
        {"car": {"model": "vehicle", "set": {"start.speed": "$speed"}}},
        parameters={"speed": "1 km/h"},
        record=["car.ego.vx", "car.ego.x"],
        expect=[{"signal": "car.ego.x", "max": 14.5}],
    )


def page(scenario, *options):
    folder = scenario.parent.parent
    varied = ["--vary", "speed=18km/h,36km/h,72km/h", "--vary", "car.start.x=0:3:9"]
    run("sweep", scenario, *varied, "--report", "a.html", *options, cwd=folder, status=1)
    return (folder / "a.html").read_text()


def cells(text):
    """Of each: the signal, the runs that passed, all runs, and the interval in percent."""
    cell = r"<b>(.*?)</b>(\d+) of (\d+)<small>(.*?)% to (.*?)%"
    return [list(map(float, found)) for found in re.findall(cell, text)]


def test_a_cell_has_its_share_its_interval_and_a_command_that_repeats_its_worst_run(scenario):
    text = page(scenario, "--over", "speed")
    # Wilson's bounds are the p for which (share - p)² = 1.96² p (1 - p) / 4.
    assert cells(text) == [[14, 4, 4, 51, 100], [19, 2, 4, 15, 85], [29, 0, 4, 0, 49]]
    assert "6 of 12 runs passed: 50%" in text and "<b>here" not in text

    command = html.unescape(re.findall("<code>(.*?)</code>", text)[1])
    run(*shlex.split(command)[1:], cwd=scenario.parent, status=1)
    assert columns(scenario.parent / "results/signals.csv")["car.ego.x"][-1] == approx(19)


def test_two_settings_make_a_grid_and_a_speed_is_in_the_unit_of_its_axis(scenario):
    text = page(scenario, "--signal", "car.ego.vx.last")
    assert [cell[0] for cell in cells(text)] == [18, 36, 72] * 4
    assert text.count("<polyline") == 2 * 4 and text.count("<code>") == 12


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--signal", "car.ego.y"], "expected a number that the scenario records"),
        (["--over", "sped"], "the nearest is `speed`"),
    ],
)
def test_a_wrong_name_is_refused_before_the_first_run(scenario, options, words):
    command = ["sweep", scenario, "--vary", "speed=1,2", "--report", "a.html", *options]
    assert words in refusal(*command, cwd=scenario.parent)
    assert list(scenario.parent.iterdir()) == [scenario]
