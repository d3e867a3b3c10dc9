"""A scenario's parameters, its stop conditions and its optional parts."""

import pytest
from program import refusal, run, table
from pytest import approx
from scenarios import columns, simulate, wires, write

CAR = {"model": "vehicle", "set": {"start.speed": "$speed"}}


def line_of(words, path):
    return next(k for k, line in enumerate(path.read_text().splitlines(), 1) if words in line)


def test_parameters_reach_every_kind_of_value(tmp_path):
    parameters = {
        "ahead": "${speed * headway + 50 cm}",
        "speed": "36 km/h",
        "headway": "2 s",
        "slots": 2,
        "kind": "truck",
        "road": {"sections": [{"segments": [{"type": "straight", "length": "${ahead * 9}"}]}]},
    }
    actor = {"class": "$kind", "station": "$ahead", "speed": "${speed / 2}"}
    border = [[0, -5], ["${ahead * 2}", -5], ["${ahead * 2}", 5], [0, 5]]
    components = {
        "car": CAR,
        "world": {
            "model": "traffic",
            "maxObjects": "$slots",
            "set": {"map": "$road", "actors": [actor]},
        },
        "eye": {"model": "generic_sensor", "maxObjects": "$slots", "set": {"area.border": border}},
    }
    scenario = write(
        tmp_path,
        components,
        parameters=parameters,
        stop="$headway",
        connections=[{"from": "car.ego.x", "to": "eye.ego.x", "offset": "$ahead"}],
        inputs={"car.command.acceleration": [[0, 0], ["${headway / 2}", 0], [1, "${speed / 5 s}"]]},
        record=["car.ego.vx", "world.objects.x[1]", "world.objects.class[1]", "eye.ego.x"],
        expect=[{"signal": "car.ego.vx", "min": "$speed", "from": "${headway / 2}"}],
    )
    for settings, speed in [({}, 10), ({"speed": "72 km/h"}, 20)]:
        found = simulate(scenario, tmp_path / "out", settings)
        assert found["time"][-1] == 2 and found["car.ego.vx"][-1] == approx(1.2 * speed, abs=1.01)
        assert found["world.objects.x[1]"][::20] == approx([2 * speed + 0.5, 3 * speed + 0.5])
        assert found["eye.ego.x"][0] == 2 * speed + 0.5
        assert found["world.objects.class[1]"][0] == 2


@pytest.mark.parametrize(
    ("parameters", "culprit", "words"),
    [
        ({"sped": 1}, "$speed", "there is no parameter `speed`; the nearest is `sped`"),
        ({"speed": "${a + 1}", "a": "${2 * speed}"}, "2 * speed", "speed needs a needs speed"),
        ({"speed": 1, "unused": "${nothing}"}, "nothing", "there is no parameter `nothing`"),
        ({"speed": "${1 m + 1 s}"}, "1 m +", "the units m and s do not go together"),
        ({"speed": "3 m"}, "$speed", "m/s"),
        ({"speed": 1, "b": "$speed * 2"}, "* 2", "expected ${...} around a formula"),
    ],
)
def test_a_fault_is_refused_with_its_line(tmp_path, parameters, culprit, words):
    scenario = write(tmp_path, {"car": CAR}, parameters=parameters)
    message = refusal("run", scenario, "--out", tmp_path / "out")
    assert f"line {line_of(culprit, scenario)}" in message and words in message


def test_a_flag_needs_a_known_name_and_a_fitting_unit(tmp_path):
    scenario = write(tmp_path, {"car": CAR}, parameters={"speed": "50 km/h"})
    command = ["run", scenario, "--no-report", "--out", tmp_path / "out", "--set"]
    assert "the nearest is `speed`" in refusal(*command, "sped=1")
    assert "expected a number like 50 km/h" in refusal(*command, "speed=3 s")
    assert "a number without a unit is in m/s" in run(*command, "speed=30").stderr


def test_without_parameters_a_dollar_is_a_character_like_any_other(tmp_path):
    (tmp_path / "${a}.csv").write_text("time,value\n0,2\n")
    inputs = {"car.command.acceleration": {"table": "${a}.csv"}}
    scenario = write(tmp_path, {"car": {"model": "vehicle"}}, inputs=inputs)
    assert simulate(scenario, tmp_path / "out")["car.ego.vx"][-1] == approx(2)


def test_a_sweep_varies_a_parameter_beside_a_setting_and_resumes(tmp_path):
    parameters = {"speed": "1 m/s", "duration": "${10 m / speed}"}
    scenario = write(tmp_path, {"car": CAR}, parameters=parameters, stop="$duration")
    command = ["sweep", scenario, "--vary", "car.start.x=0,100", "--out", tmp_path / "a.csv"]
    run(*command, "--vary", "speed=18km/h")
    assert "2 of 4" in run(*command, "--vary", "speed=18:18:36km/h").stderr
    names = ["speed", "end_time", "car.ego.x.last"]
    found = [float(row[name]) for row in table((tmp_path / "a.csv").read_text()) for name in names]
    assert found == approx([5, 2, 10, 10, 1, 10, 5, 2, 110, 10, 1, 110])


def test_the_first_stop_condition_that_holds_ends_the_run(tmp_path):
    scenario = write(
        tmp_path,
        {"car": CAR},
        parameters={"speed": 10},
        stopWhen=[
            {"signal": "car.ego.vx", "max": "1 km/h", "from": 0.2},
            {"signal": "car.ego.x", "min": 4.5},
        ],
        expect=[{"signal": "car.ego.x", "max": 6}, {"signal": "car.ego.x", "min": 8, "from": 0.9}],
    )
    result = run("run", scenario, "--out", tmp_path / "out")
    assert "stopWhen ended the run" in result.stderr and "is not checked" in result.stderr
    assert columns(tmp_path / "out/signals.csv")["time"][-1] == 0.5
    assert not list(tmp_path.glob("out/*.partial"))
    assert simulate(scenario, tmp_path / "out", {"speed": 0})["time"][-1] == 0.2
    # The point that ends the run is judged too.
    assert simulate(scenario, tmp_path / "out", {"speed": 35}, status=1)["time"][-1] == 0.2


def test_only_a_missing_variable_is_optional(tmp_path):
    def scenario(link):
        connections = [wires(link)[0] | {"optional": True}]
        record = ["a.ego.x", {"signal": "a.warning", "optional": True}]
        cars = dict.fromkeys("ab", {"model": "vehicle"})
        return write(tmp_path, cars, connections=connections, record=record)

    result = run("run", scenario("a.ego b.lead"), "--no-report", "--out", tmp_path / "out")
    assert "there is no b.lead, so the optional connection" in result.stderr
    assert list(columns(tmp_path / "out/signals.csv")) == ["time", "a.ego.x"]
    assert "`c`" in refusal("run", scenario("a.ego c.lead"))


def test_openscenario_is_named_and_pointed_to_its_page(tmp_path):
    (tmp_path / "a.xosc").write_text("<?xml version='1.0'?><OpenSCENARIO/>")
    message = refusal("run", tmp_path / "a.xosc")
    assert "OpenSCENARIO" in message and "docs/esmini.md" in message
