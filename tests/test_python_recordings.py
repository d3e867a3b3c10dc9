"""`sensorfmu.sense`, `fit` and `compare` give what the program's commands give."""

import _thread
import io
import json
import threading

import numpy as np
import pandas as pd
import pytest
import sensorfmu
from pandas.testing import assert_frame_equal
from program import flags, run, shared
from scenarios import EXAMPLES
from test_calibration import SIMPLE, traffic

CUT_OUT = EXAMPLES / "cut_out.csv"


def programs(*arguments):
    return pd.read_csv(io.StringIO(run("sense", *arguments).stdout))


def assert_same(found, expected):
    assert len(expected) > 0
    assert_frame_equal(found, expected, check_dtype=False, check_exact=True)


@pytest.mark.parametrize("sensor", ["front_radar", "range_sensor", "mono_camera_osi", "surround"])
def test_a_dataframe_gives_the_programs_numbers(sensor):
    settings = {"mount.yaw": "2 deg", "seed": 3}
    found = sensorfmu.sense(pd.read_csv(CUT_OUT), ego=1, sensor=sensor, settings=settings)
    assert_same(found, programs(CUT_OUT, "--ego", 1, "--sensor", sensor, *flags(settings)))
    assert found["id"].dtype == found["status"].dtype == np.int64


@pytest.mark.parametrize(
    "form",
    [
        lambda frame: CUT_OUT,
        lambda frame: {name: frame[name].to_numpy() for name in frame},
        lambda frame: frame.to_records(index=False),
        lambda frame: frame.sample(frac=1, random_state=1).sort_values("id", kind="stable"),
        lambda frame: frame.set_index(["time", "id"]),
        lambda frame: frame.convert_dtypes().astype({"class": "category", "id": float}),
        lambda frame: frame.assign(notes=[[1]] * len(frame), z=np.nan),
    ],
    ids=["file", "dict", "records", "unordered", "indexed", "other types", "further columns"],
)
def test_each_form_of_a_table_gives_the_same(form):
    found = sensorfmu.sense(form(pd.read_csv(CUT_OUT)), 1, all=True)
    assert_same(found, programs(CUT_OUT, "--ego", 1, "--all"))


def test_names_units_times_and_flags_are_read_as_in_a_file(caplog):
    times = pd.to_timedelta([0, 0, 100, 100], unit="ms")
    table = {"time": times, "Who": ["me", "=1+1"] * 2, "x [cm]": [0, 3000] * 2, "y [cm]": [0] * 4}
    found = sensorfmu.sense(table, "me", column={"id": "Who"}, rear_axle_offset=1.5)
    assert found[["time", "id", "x"]].values.tolist() == [[0, "=1+1", 31.5], [0.1, "=1+1", 31.5]]
    assert "note: missing velocity and yaw derived" in caplog.text


def test_a_trace_gives_the_programs_numbers_and_a_replay(tmp_path):
    trace, report = shared("osi/highway_merge.osi"), tmp_path / "report.html"
    assert_same(sensorfmu.sense(trace, 0, report=report), programs(trace, "--ego", 0))
    assert sensorfmu.Report(report)._repr_html_().startswith("<iframe sandbox")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"ego": 77}, "--ego 77: there is no such id"),
        ({"settings": {"mount": {"xx": 1}}}, "no parameter `mount.xx`"),
        ({"rear_axle_ofset": 1}, "--rear-axle-offset"),
        ({"table": {"time": [0], "id": [1], "x": [0]}}, "the table: there is no column `y`"),
        ({"table": {"time": [0, 1], "id": 1, "x": [0, "far"], "y": 0}}, "row 1: x is `far`"),
        ({"table": {"time": [0, 1], "id": [1]}}, "same length"),
        ({"report": CUT_OUT}, "would be lost"),
    ],
)
def test_bad_input_is_a_value_error_with_its_cause(change, words):
    with pytest.raises(ValueError, match=words) as caught:
        sensorfmu.sense(**{"table": CUT_OUT, "ego": 1} | change)
    assert caught.type is sensorfmu.InputError


def test_a_warning_points_at_the_users_line():
    with pytest.warns(sensorfmu.SensorWarning, match="--all adds nothing") as caught:
        sensorfmu.sense(CUT_OUT, 1, settings={"ids": "local"}, all=True)
    assert caught[0].filename == __file__


def test_ctrl_c_ends_a_long_call_and_its_work():
    """The timer's thread can only run if the call has released the interpreter's lock."""
    times, ids = np.divmod(np.arange(200_000), 2)
    table = {"time": times / 10, "id": ids, "x": 30.0 * ids, "y": 0.0}
    before = set(threading.enumerate())
    threading.Timer(0.3, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        sensorfmu.sense(table, 0, "range_sensor", {"model": "rays"})
    for thread in set(threading.enumerate()) - before:
        thread.join()


def test_fit_and_compare_give_the_programs_findings(tmp_path):
    truth, measured = traffic(tmp_path / "truth.csv", 20), tmp_path / "measured.csv"
    run("sense", truth, "--ego", 0, *flags(SIMPLE | {"samplePeriod": 0.1}), "--out", measured)
    pair, config = [truth, "--measured", measured, "--ego", 0, "--json"], tmp_path / "fit.json"
    fitted = sensorfmu.fit(pd.read_csv(truth), pd.read_csv(measured), ego=0)
    assert fitted.findings == json.loads(run("fit", *pair, "--out", config).stdout)
    assert fitted.settings == json.loads(config.read_text())

    expected = json.loads(run("compare", *pair, "--config", config, "--seeds", 2).stdout)
    found = sensorfmu.compare(pd.read_csv(truth), measured, 0, settings=fitted.settings, seeds=2)
    assert found.passes
    assert_frame_equal(found.statistics, pd.json_normalize(expected["statistics"]))
    assert not sensorfmu.compare(truth, pd.read_csv(measured), 0, seeds=1, check=True).passes
