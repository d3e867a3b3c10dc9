"""A Python class as a component of a scenario, in the package's command."""

import pytest
from program import refusal, table
from scenarios import EXAMPLES, columns, wires, write
from sensorfmu import InputError, RunError, Simulation

from package import command, script

SUMMER = """
from helper import OFFSET

class Summer:
    inputs = {"u": (0, "m"), "many": [0.0, 0.0], "flag": False, "word": "a"}
    outputs = {"y": 0.0, "twice": [0.0, 0.0], "count": 0, "echo": "", "flipped": False}
    parameters = {"gain": 1.0, "fails.after": 99.0}

    def __init__(self):
        self.total, self.count = self.gain * OFFSET, 0

    def step(self, time, length, inputs):
        if time > self.fails_after:
            return {"y": 100 % 0}  # 5% #1
        self.total += self.gain * inputs["u"] * length
        self.count += 1
        others = {"echo": inputs["word"] + "é", "flipped": not inputs["flag"]}
        return {"y": self.total, "twice": 2 * inputs["many"], "count": self.count} | others
"""


@pytest.fixture
def summer(tmp_path):
    (tmp_path / "summer.py").write_text(SUMMER)
    (tmp_path / "helper.py").write_text("OFFSET = 10")
    components = {"s": {"python": "summer.py:Summer", "set": {"gain": 2, "u": "300 cm"}}}
    return write(tmp_path, components, inputs={"s.many[2]": [[0, 4]]}, record=["s"], stop=0.5)


def test_variables_of_each_kind_reach_the_class_and_come_back(summer, tmp_path):
    command("run", summer, "--set", "s.word=b", "--out", tmp_path)
    last = table((tmp_path / "signals.csv").read_text())[-1]
    assert float(last["s.y"]) == pytest.approx(2 * 10 + 2 * 3 * 0.5)
    found = [last[f"s.{name}"] for name in ["twice[1]", "twice[2]", "count", "echo", "flipped"]]
    assert found == ["0", "8", "5", "bé", "1"]


def test_an_exception_is_shown_with_its_traceback(summer, tmp_path):
    message = command(
        "run", summer, "--set", "s.fails.after=0.25", "--out", tmp_path, status=1
    ).stderr
    assert "error: s failed at 0.3 s" in message and "_component.py" not in message
    assert '\nTraceback (most recent call last):\n  File "' in message
    assert 'summer.py", line 14, in step\n    return {"y": 100 % 0}  # 5% #1\n' in message
    assert table((tmp_path / "signals.csv").read_text())[-1]["time"] == "0.3"


def test_in_a_sweep_it_fails_only_its_run_and_an_edit_makes_the_runs_anew(summer, tmp_path):
    sweep = ["sweep", summer, "--vary", "s.fails.after=0.25,9", "--out", tmp_path / "sweep.csv"]
    for offset in (10, 200):
        (tmp_path / "helper.py").write_text(f"OFFSET = {offset}")
        command(*sweep, status=1)
        failed, passed = table((tmp_path / "sweep.csv").read_text())
        assert failed["status"] == "failed" and "line 14, in step" in failed["message"]
        assert passed["status"] == "passed"
        assert float(passed["s.y.last"]) == pytest.approx(2 * offset + 3)


def simulation_of(tmp_path, source, name="own.py:Own"):
    (tmp_path / "own.py").write_text(source)
    return Simulation(write(tmp_path, {"own": {"python": name}}))


@pytest.mark.parametrize(
    ("source", "name", "words"),
    [
        ("", "own.py", "expected FILE.py:CLASS"),
        ("", "other.py:Own", "other.py: No such file"),
        ("class Owm: pass", "own.py:Own", "no class `Own`; the nearest is `Owm`"),
        ("class Own: pass", "own.py:Own", "no method step"),
        ("class Own: inputs = ['u']", "own.py:Own", "inputs is no dict"),
        ("class Own: inputs = {'u': None}", "own.py:Own", "'u' is None; expected a number"),
        ("class Own(:", "own.py:Own", "SyntaxError"),
        ("import nowhere", "own.py:Own", "(?s)ModuleNotFoundError.*line 1"),
    ],
)
def test_a_class_that_cannot_serve_is_refused_with_the_cause(tmp_path, source, name, words):
    with pytest.raises(InputError, match=words):
        simulation_of(tmp_path, source, name)


@pytest.mark.parametrize(
    ("result", "words"),
    [
        ("{'cuont': 1}", "no output `cuont`; the nearest is `count`"),
        ("{'count': 0.5}", "the output count is 0.5; expected a whole number"),
        ("3", "step returned 3"),
        ("__import__('sys').exit(4)", "SystemExit: 4"),
    ],
)
def test_a_wrong_result_fails_the_run(tmp_path, result, words):
    source = f"class Own:\n  outputs = {{'count': 0}}\n  def step(self, *_): return {result}"
    with pytest.raises(RunError, match=words):
        simulation_of(tmp_path, source).run()


def test_it_closes_a_loop_with_our_vehicle(tmp_path):
    source = """class Cruise:
        inputs, outputs = {"ego.vx": 0.0}, {"command.acceleration": 0.0}
        def step(self, time, length, inputs):
            return {"command.acceleration": 2 - inputs["ego.vx"]}"""
    (tmp_path / "cruise.py").write_text(source)
    components = {"car": {"model": "vehicle"}, "cruise": {"python": "cruise.py:Cruise"}}
    loop = wires("car.ego cruise.ego", "cruise.command car.command")
    scenario = write(tmp_path, components, connections=loop, stop=10, record=["car.ego.vx"])
    command("run", scenario, "--out", tmp_path)
    assert columns(tmp_path / "signals.csv")["car.ego.vx"][-1] == pytest.approx(2, abs=0.01)
    assert (
        "SSP holds only FMUs"
        in command("export", scenario, "--out", tmp_path / "a.ssp", status=2).stderr
    )


def test_the_program_without_python_says_how_to_get_it(summer, tmp_path):
    message = refusal("run", summer, "--out", tmp_path)
    assert "built without Python" in message and "pip install" in message


def test_the_example_passes_the_braking_test(tmp_path):
    printed = script(EXAMPLES / "python/ncap.py", tmp_path).stdout
    rows = table((tmp_path / "ccrs_brake.csv").read_text())
    assert [row["status"] for row in rows] == ["passed"] * 12 and "it stops" in printed
