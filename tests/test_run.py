"""`run` as a master. The foreign FMU integrates: y grows by (gain * u + 1) * step."""

import resource
import signal
import subprocess
import time
import zipfile

import pytest
from importer import Fmu, car
from program import PROGRAM, refusal, run, table
from pytest import approx
from scenarios import columns, simulate, wires, write
from viewer import records

FOREIGN = {"fmu": "flawed.fmu"}
SMALL = {"model": "generic_sensor", "maxObjects": 2}
ONE_CAR = {"objects.status[1]": 1, "objects.id[1]": 7, "objects.length[1]": 4.5}
ONE_CAR |= {"objects.width[1]": 1.8, "objects.class[1]": 1}


@pytest.fixture
def sound(flawed):
    return flawed("none")


@pytest.mark.parametrize("order", ["ab", "ba"])
def test_all_values_are_exchanged_before_any_component_steps(sound, tmp_path, order):
    components = {name: FOREIGN | {"set": {"gain": {"a": 2, "b": -3}[name]}} for name in order}
    connections = [{"from": "a.y", "to": "b.u", "gain": 0.5, "offset": 4}, *wires("b.y a.u")]
    scenario = write(tmp_path, components, connections=connections, record=["a.y", "b.y", "b.u"])
    found = simulate(scenario, tmp_path / "out")
    assert list(found) == ["time", "a.y", "b.y", "b.u"]
    assert found["time"] == [k / 10 for k in range(11)]
    a = b = 0
    for row in range(11):
        u = 0.5 * a + 4
        assert [found[name][row] for name in ["a.y", "b.y", "b.u"]] == approx([a, b, u])
        a, b = a + (2 * b + 1) * 0.1, b + (-3 * u + 1) * 0.1


def test_two_instances_of_an_fmu_with_global_state_stay_apart(flawed, tmp_path):
    flawed("global")
    found = simulate(write(tmp_path, {"a": FOREIGN, "b": FOREIGN}), tmp_path / "out")
    assert [found["a.y"][-1], found["b.y"][-1]] == approx([1, 1])


def test_time_tables_are_interpolated_or_held(sound, tmp_path):
    (tmp_path / "drive.csv").write_text("Time,other,Speed\n0,9,0\n1,9,5\n")
    inputs = {
        "a.u": [[0.2, 1], [0.4, 3], [0.6, 3], [0.6, -1]],
        "b.u": {"table": [[0, 1], [0.3, 2]], "interpolation": "hold"},
        "c.u": {"table": "drive.csv", "column": "speed"},
        "d.u": 4,
        "s.fault": [[0, 0], [0.7, 1]],
    }
    components = dict.fromkeys("abcd", FOREIGN) | {"s": SMALL}
    scenario = write(tmp_path, components, inputs=inputs, record=[*inputs, "s.mode"])
    found = simulate(scenario, tmp_path / "out")
    assert found["a.u"] == approx([1, 1, 1, 2, 3, 3, -1, -1, -1, -1, -1])
    assert found["b.u"] == [1] * 3 + [2] * 8
    assert found["c.u"] == approx([k / 2 for k in range(11)])
    assert found["d.u"] == [4] * 11
    assert (found["s.fault"], found["s.mode"]) == ([0] * 7 + [1] * 4, [0] * 8 + [3] * 3)

    found = simulate(scenario, tmp_path / "out", {"a.u": 6, "d.u": 7}, "--stop", 0.1)
    assert (found["a.u"], found["d.u"]) == ([6, 6], [7, 7])


def test_a_noisy_sensor_gives_what_it_gives_in_fmpy_under_the_same_name(build, tmp_path):
    front = {"preset": "long_range_radar", "set": {"mount": {"x": 3.7}, "ghostRate": 0} | ONE_CAR}
    inputs = {"front.objects.x[1]": [[0, 50], [1, 40]]}
    scenario = write(tmp_path, {"front": front}, inputs=inputs, record=["front.lead"])
    found = simulate(scenario, tmp_path / "out")
    written = table((tmp_path / "out/front.detections.csv").read_text())

    fmu = Fmu(build("long_range_radar"), {"mount.x": 3.7, "ghostRate": 0}, name="front")
    gaps, detections = [fmu["lead.gap"]], []
    for k in range(10):
        seen = fmu.sense([car(7, 50 - k)])
        gaps.append(fmu["lead.gap"])
        detections += [(fmu["measurementTime"], 7, seen[7]["x"], seen[7]["status"])] if seen else []
    assert found["front.lead.gap"] == approx(gaps) and len(set(gaps)) > 8
    assert set(found["front.lead.valid"]) == {0, 1}
    for row, expected in zip(written, detections, strict=True):
        assert [float(row[name]) for name in ["time", "id", "x", "status"]] == approx(expected)


def test_a_prefix_connects_one_sensor_s_list_to_another(tmp_path):
    first = SMALL | {"set": ONE_CAR | {"objects.x[1]": 30}}
    scenario = write(
        tmp_path,
        {"first": first, "second": SMALL | {"set": {"mount.x": 5}}},
        connections=wires("first.detections second.objects"),
        record=["second.closest.range", "second.detections.id"],
    )
    found = simulate(scenario, tmp_path / "out")
    assert found["second.closest.range"][:3] == [10000, 10000, 25]
    assert (found["second.detections.id[1]"][-1], found["second.detections.id[2]"][-1]) == (7, 0)


def test_files_are_found_beside_the_scenario_and_text_stays_text(build, tmp_path):
    (tmp_path / "=area.json").write_text("[[0,0],[20,-9],[20,9]]")
    (tmp_path / "config.json").write_text('{"area.border": "=area.json"}')
    inputs = {f"{name}.objects.x[1]": [[0, 10], [1, 30]] for name in ["baked", "file"]}
    settings = {"config": "config.json", "set": ONE_CAR}
    components = {"baked": SMALL | settings, "file": {"fmu": build("generic_sensor")} | settings}
    record = ["baked.detectionCount", "file.detectionCount", "baked.area.border"]
    scenario = write(tmp_path, components, inputs=inputs, record=record)
    run("run", scenario, "--out", tmp_path / "out", cwd="/")
    rows = table((tmp_path / "out/signals.csv").read_text())
    for name in record[:2]:
        assert "".join(row[name] for row in rows) == "01111111000"
    assert rows[0]["baked.area.border"] == "'=area.json"


@pytest.mark.parametrize(
    ("bounds", "status", "words"),
    [
        ({"min": 0, "max": 1.01}, 0, "met    a.y is 0 to 1;"),
        ({"max": 0.35}, 1, "BROKEN a.y is 0.4 at 0.4 s; expected at most 0.35"),
        ({"max": 0.35, "until": 0.3}, 0, "met"),
        ({"min": 0.45, "from": 0.5}, 0, "met"),
        ({"min": 0.45, "from": 0.4}, 1, "a.y is 0.4 at 0.4 s; expected at least 0.45"),
    ],
)
def test_a_broken_expectation_fails_the_run(sound, tmp_path, bounds, status, words):
    scenario = write(tmp_path, {"a": FOREIGN}, record=[], expect=[{"signal": "a.y"} | bounds])
    assert words in run("run", scenario, "--out", tmp_path / "out", status=status).stdout
    assert len(columns(tmp_path / "out/signals.csv")["time"]) == 11


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"connections": wires("s.closest.rnage a.u")}, "the nearest is `closest.range`"),
        ({"connections": wires("ss.lead.gap a.u")}, "no component `ss`; the nearest is `s`"),
        ({"connections": wires("s.lead.id a.u")}, "type Integer, but a.u is of type Real"),
        ({"connections": wires("s.lead.gap a.u", "a.y a.u")}, "a.u is connected twice"),
        ({"connections": wires("a.y a.u"), "inputs": {"a.u": 1}}, "a.u is connected twice"),
        ({"connections": wires("a.u s.ego.x")}, "a.u is an input"),
        ({"connections": wires("s.lead.gap a.y")}, "a.y has the causality output"),
        ({"connections": wires("a.y a.gain")}, "expected an input or a tunable parameter"),
        ({"connections": wires("a.y s.ego")}, "s.ego is a prefix"),
        ({"connections": wires("s.lead s.mount")}, "no output below s.lead"),
        ({"connections": [{"from": "s.mode", "to": "s.fault", "gain": 2}]}, "needs Real"),
        ({"connections": [{"from": "a.y", "to": "a.u", "gian": 2}]}, "the nearest is `gain`"),
        (
            {"record": ["s.closets"]},
            "line 14: s has no variable `closets`",
        ),
        ({"recrod": []}, "the nearest is `record`"),
        ({"step": 0}, "step is 0"),
        ({"stop": -1}, "stop is -1"),
        ({"stop": 1e300}, "expected at most 1e9"),
        ({"inputs": {"a.u": [[1, 0], [0, 1]]}}, "row 2: the time is 0"),
        ({"inputs": {"a.u": []}}, "no rows"),
        ({"inputs": {"s.fault": [[0, 0.5]]}}, "expected a whole number"),
        ({"inputs": {"a.u": {"table": "none.csv"}}}, "none.csv"),
        ({"expect": [{"signal": "a.y"}]}, "no min and no max"),
        ({"expect": [{"signal": "a.y", "min": 0, "from": 2}]}, "covers no communication point"),
        ({"components": {}}, "components is empty"),
        ({"components": {"../a": FOREIGN}}, "cannot name a component"),
        ({"components": {"a": FOREIGN | SMALL}}, "exactly one of model, preset and fmu"),
        ({"components": {"a": {"fmu": "none.fmu"}}}, "none.fmu"),
        ({"components": {"a": {"preset": "camrea"}}}, "the nearest is `camera`"),
        ({"components": {"a": SMALL | {"set": {"latency": -1}}}}, "line 9: latency is -1"),
        ({"components": {"a": SMALL | {"set": {"area.border": [[0, 0]]}}}}, "area.border"),
    ],
)
def test_a_bad_scenario_is_refused_before_the_first_step(sound, tmp_path, changes, words):
    scenario = write(tmp_path, **{"components": {"a": FOREIGN, "s": SMALL}} | changes)
    message = refusal("run", scenario, "--out", tmp_path / "out")
    assert words in message and "scenario.json" in message
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(("library", "words"), [(None, "is missing"), ("x", "cannot be loaded")])
def test_a_binary_that_is_missing_or_cannot_be_loaded_is_refused(sound, tmp_path, library, words):
    with zipfile.ZipFile(tmp_path / "bad.fmu", "w") as archive:
        archive.writestr(
            "modelDescription.xml", zipfile.ZipFile(sound).read("modelDescription.xml")
        )
        if library:
            archive.writestr("binaries/linux64/flawed.so", library)
    message = refusal("run", write(tmp_path, {"car": {"fmu": "bad.fmu"}}), "--out", tmp_path / "o")
    assert words in message and "car: " in message and "bad.fmu" in message


def test_what_is_doubtful_gets_a_warning(tmp_path):
    connections = wires("a.detections b.objects", "a.lead.azimuth b.ego.x", "a.lead.gap b.ego.y")
    connections.append({"from": "a.lead.gap", "to": "b.ego.yaw", "gain": 1e-3})
    components = {"a": SMALL | {"maxObjects": 3}, "b": SMALL | {"set": {"ego.y": 1}}}
    scenario = write(tmp_path, components, connections=connections, stop=0.15)
    lines = run("run", scenario, "--out", tmp_path / "out").stderr.splitlines()
    expected = [
        "fewer slots",
        "azimuth is in rad, but b.ego.x is in m",
        "no effect",
        "ends at 0.1 s",
    ]
    for words, line in zip(expected, lines[:-1], strict=True):
        assert line.startswith("warning: ") and words in line


def test_a_failing_fmu_is_named_and_the_results_so_far_are_kept(flawed, tmp_path):
    flawed("picky")
    scenario = write(tmp_path, {"car": FOREIGN}, inputs={"car.u": [[0.3, 0], [0.4, 2.5]]})
    message = run("run", scenario, "--out", tmp_path / "out", status=1).stderr
    assert "car failed at 0.4 s" in message and "the input 2.500 is refused" in message
    assert columns(tmp_path / "out/signals.csv")["car.y"] == approx([0, 0.1, 0.2, 0.3, 0.4])


def test_an_fmu_that_ends_the_simulation_has_not_failed(flawed, tmp_path):
    flawed("finishes")
    expect = [{"signal": "a.y", "max": 0.3}, {"signal": "a.y", "min": 0.9, "from": 1}]
    result = run("run", write(tmp_path, {"a": FOREIGN}, expect=expect), "--out", tmp_path / "out")
    assert "a ended the simulation at 0.25 s" in result.stderr
    assert "met    a.y is 0 to 0.25" in result.stdout and "not checked" in result.stderr
    found = columns(tmp_path / "out/signals.csv")
    assert found["time"] == [0, 0.1, 0.2, 0.25] == approx(found["a.y"])

    car = {"model": "vehicle", "set": {"start.speed": 1}}
    found = simulate(write(tmp_path, {"a": FOREIGN, "car": car}), tmp_path / "out")
    assert [found[name][-1] for name in ["time", "car.ego.x", "a.y"]] == approx([0.3, 0.3, 0.25])


def test_a_step_that_is_only_discarded_fails_the_run(flawed, tmp_path):
    flawed("ends")
    result = run("run", write(tmp_path, {"a": FOREIGN}), "--out", tmp_path / "out", status=1)
    assert "a failed at 0.1 s: fmi2DoStep returned fmi2Discard" in result.stderr


@pytest.mark.parametrize(
    ("default", "given", "passed"),
    [("", {}, -1), ('tolerance="1e-4"', {}, 1e-4), ('tolerance="1e-4"', {"tolerance": 1e-7}, 1e-7)],
)
def test_the_tolerance_is_the_scenario_s_or_the_fmu_s_own(flawed, tmp_path, default, given, passed):
    experiment = f"<DefaultExperiment {default}/><ModelVariables>"
    flawed("shows tolerance", edit=lambda xml: xml.replace("<ModelVariables>", experiment))
    assert simulate(write(tmp_path, {"a": FOREIGN}, **given), tmp_path / "out")["a.y"][0] == passed


def test_a_state_with_a_start_value_can_be_set(flawed, tmp_path):
    scenario = write(tmp_path, {"a": FOREIGN | {"set": {"y": 5}}})
    flawed("none")
    assert simulate(scenario, tmp_path / "out")["a.y"] == approx([5 + k / 10 for k in range(11)])
    flawed("none", edit=lambda xml: xml.replace('initial="exact"', 'initial="calculated"'))
    assert "y has the causality output, and cannot be set" in refusal("run", scenario)


@pytest.fixture
def rerun(sound, tmp_path):
    """The command for a long run into a folder that has results, which must outlive it."""
    scenario, out = write(tmp_path, {"a": FOREIGN}), tmp_path / "out"
    earlier = simulate(scenario, out)
    yield [PROGRAM, "run", scenario, "--out", out, "--stop", "1e6"]
    assert columns(out / "signals.csv") == earlier
    assert {path.name for path in out.glob("signals*")} == {"signals.csv", "signals.csv.partial"}


def test_ctrl_c_leaves_the_earlier_result_and_a_partial_one(rerun, tmp_path):
    partial = tmp_path / "out/signals.csv.partial"
    with subprocess.Popen([*rerun, "--realtime"], stderr=subprocess.PIPE, text=True) as process:
        while process.poll() is None and not (partial.exists() and partial.stat().st_size):
            time.sleep(0.01)
        second = subprocess.run(rerun, capture_output=True, text=True)
        process.send_signal(signal.SIGINT)
        assert "interrupted at" in process.communicate()[1] and process.returncode == 1
    assert "another run is writing it" in second.stderr
    found = columns(partial)
    assert found["a.y"] == approx(found["time"])
    [fault] = records(tmp_path / "out/report.partial.html", "fault")
    assert "interrupted at" in fault["text"] and not (tmp_path / "out/report.html").exists()


def test_a_full_disk_leaves_the_earlier_result(rerun):
    def limit_file_size():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))

    result = subprocess.run(
        rerun, capture_output=True, text=True, preexec_fn=limit_file_size, restore_signals=False
    )
    assert result.returncode == 1 and "signals.csv: File too large" in result.stderr


def test_realtime_waits_for_the_clock_and_warns_when_it_cannot_keep_up(sound, tmp_path):
    scenario, started = write(tmp_path, {"a": FOREIGN}, record=[]), time.monotonic()
    run("run", scenario, "--out", tmp_path / "out", "--realtime", "--stop", 0.5)
    assert time.monotonic() - started >= 0.5
    too_fine = ["--step", 1e-9, "--stop", 1e-3, "--no-report"]
    result = run("run", scenario, "--out", tmp_path / "out", "--realtime", *too_fine)
    assert "behind real time" in result.stderr


def test_an_earlier_stop_leaves_out_a_later_expectation(tmp_path):
    expect = [{"signal": "car.ego.x", "min": 1, "from": 0.8}]
    scenario = write(tmp_path, {"car": {"model": "vehicle"}}, expect=expect)
    run("run", scenario, "--out", tmp_path / "whole", status=1)
    assert "not checked" in run("run", scenario, "--stop", 0.5, "--out", tmp_path / "cut").stderr


def test_a_prefix_records_no_addresses(tmp_path):
    record = ["world", "world.OSMPSensorViewOut.size"]
    scenario = write(tmp_path, {"world": {"model": "traffic_osi"}}, record=record)
    run("run", scenario, "--no-report", "--out", tmp_path / "out")
    names = set(table((tmp_path / "out/signals.csv").read_text())[0])
    assert {"world.precipitation", "world.OSMPSensorViewOut.size"} <= names
    assert not [name for name in names if ".base." in name]
