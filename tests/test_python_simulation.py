"""`sensorfmu.Simulation` runs a scenario as `run` does, step by step."""

import _thread
import html
import threading

import pytest
from program import run
from scenarios import EXAMPLES, wires, write
from sensorfmu import InputError, RunError, Simulation

CCRS = EXAMPLES / "ncap/ccrs.json"


def test_its_files_are_those_of_run_after_a_reset_too(tmp_path):
    run("run", CCRS, "--set", "gap=30 m", "--seed", 3, "--out", tmp_path)
    expected = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    simulation = Simulation(CCRS, {"gap": "30 m"}, seed=2)
    assert simulation.run().files != expected
    simulation.reset(seed=3)
    gaps = [simulation["referee.gap"]]
    while not simulation.done:
        simulation.step()
        gaps.append(simulation["referee.gap"])
    result = simulation.result()
    assert result.files == expected and result.passed and result.time == simulation.time
    assert result.signals["referee.gap"].tolist() == gaps and simulation["referee.gap"] == gaps[-1]
    assert len(result.detections["sensor"]) > 10
    assert html.escape(expected["report.html"].decode()) in result._repr_html_()
    result.save(tmp_path / "again")
    assert (tmp_path / "again/signals.csv").read_bytes() == expected["signals.csv"]


@pytest.fixture
def car(tmp_path):
    components = {"car": {"model": "vehicle"}, "eye": {"model": "generic_sensor", "maxObjects": 2}}
    expect = [{"signal": "car.ego.vx", "max": 1}]
    connections = wires("car.ego eye.ego")
    with Simulation(write(tmp_path, components, connections=connections, expect=expect)) as started:
        yield started


def test_inputs_are_set_by_name_and_the_run_may_end_early(car):
    car["car.command.acceleration"] = 4
    car.set({"eye.objects.status": [1, 0], "eye.objects.x[1]": "3000 cm"})
    car.step(5)
    assert car.time == 0.5 and car["car.ego.vx"] == pytest.approx(2)
    assert car["eye.detections.status"].tolist() == [1, 0]
    result = car.result()
    assert result.time == 0.5 and not result.passed and "car.ego.vx is 1.2" in result.broken[0]
    with pytest.raises(RunError, match="has ended"):
        car.step()


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("eye.ego.x", 1, "is driven by car.ego.x"),
        ("car.ego.x", 1, "neither an input nor a tunable parameter"),
        ("car.command.aceleration", 1, "the nearest is `car.command.acceleration`"),
        ("car.command.acceleration", "fast", "expected a finite number"),
    ],
)
def test_a_wrong_setting_is_refused_and_the_run_goes_on(car, name, value, words):
    with pytest.raises(InputError, match=words):
        car[name] = value
    assert car.run().passed


def test_a_failing_fmu_raises_and_the_results_so_far_are_kept(flawed, tmp_path):
    simulation = Simulation(write(tmp_path, {"a": {"fmu": str(flawed("picky"))}}))
    simulation.step(2)
    simulation["a.u"] = 2.5
    with pytest.raises(RunError, match="a failed at 0.2 s.*2.500 is refused"):
        simulation.step()
    assert simulation.result().signals["a.y"].tolist() == pytest.approx([0, 0.1, 0.2])


def test_a_scenario_that_cannot_start_is_refused():
    with pytest.raises(InputError, match="latency"):
        Simulation(CCRS, {"sensor.latency": -1})


def test_ctrl_c_pauses_a_run_which_can_then_go_on(tmp_path):
    simulation = Simulation(write(tmp_path, {"car": {"model": "vehicle"}}), stop=1e6, report=False)
    threading.Timer(0.2, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        simulation.run()
    paused = simulation.time
    simulation.step()
    assert 0 < paused < 1e6 and simulation.time == pytest.approx(paused + 0.1)
