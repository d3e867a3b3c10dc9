"""What the top of the report's page says of how the run has gone."""

import pytest
from program import run
from scenarios import EXAMPLES, write


def marks(viewer):
    """Their places on the slider, as shares of the run."""
    lefts = viewer.page.locator("#marks span").evaluate_all(
        "(all) => all.map((it) => it.style.left)"
    )
    return [float(left.removesuffix("%")) / 100 for left in lefts]


def test_a_run_that_passes_says_so(demo, look):
    viewer = look(demo / "report.html")
    assert viewer.page.inner_text("#verdict") == "Expectations met: 3 of 3" and marks(viewer) == []


def test_a_collision_is_named_and_a_click_goes_there(look, tmp_path):
    blind = ["--set", "sensor.detectionProbability=0", "--set", "gap=25 m"]
    run("run", EXAMPLES / "ncap/ccrs.json", *blind, "--out", tmp_path, status=1)
    viewer = look(tmp_path / "report.html")
    button = viewer.page.locator("#verdict button", has_text="Collision with")
    assert "at 1.80 s, at 13.9 m/s (50.0 km/h)" in button.inner_text()
    button.click()
    viewer.settle()
    assert viewer.time() == 1.8


def test_a_broken_expectation_is_named_and_marked(look, tmp_path):
    """At 10 m/s the car is beyond 2.5 m from the step that ends at 0.3 s."""
    car = {"model": "vehicle", "set": {"start.speed": 10}}
    scenario = write(tmp_path, {"car": car}, expect=[{"signal": "car.ego.x", "max": 2.5}])
    run("run", scenario, "--out", tmp_path, status=1)
    viewer = look(tmp_path / "report.html")
    assert "An expectation is broken: car.ego.x" in viewer.page.inner_text("#verdict")
    assert marks(viewer) == pytest.approx([0.3])


def test_a_failure_is_named_and_marked(look, flawed, tmp_path):
    flawed("picky")
    inputs = {"car.u": [[0.3, 0], [0.4, 2.5]]}
    scenario = write(tmp_path, {"car": {"fmu": "flawed.fmu"}}, inputs=inputs)
    run("run", scenario, "--out", tmp_path, status=1)
    viewer = look(tmp_path / "report.html")
    assert "The run failed: car failed at 0.4 s" in viewer.page.inner_text("#verdict")
    assert marks(viewer) == pytest.approx([0.4])
