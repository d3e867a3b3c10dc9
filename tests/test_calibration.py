"""`fit` and `compare`, on recordings of known sensors, of a made-up lidar and of real sensors."""

import json
import math

import lidar_recording
import numpy as np
import pytest
from program import flags, refusal, run, sense, shared, table

KNOWN = {
    "area.kind": "sector",
    "area.range": 70,
    "area.fieldOfView": 1.6,
    "detectionProbability": 0.85,
    "detectability.correlationTime": 0.6,
    "noise.range.mean": 0.3,
    "noise.range.stdDev": 0.2,
    "noise.range.correlationTime": 0.8,
    "noise.range.correlatedShare": 0.7,
    "noise.azimuth.stdDev": 0.005,
    "noise.azimuth.tail": 4,
    "ghostRate": 0.8,
    "ghost.lifetime": 0.3,
}
MOUNT = {"mount.x": 3.5, "mount.y": -0.6, "mount.yaw": -0.2}
LATENCY = 0.13
SIMPLE = {"area.kind": "sector", "area.range": 70, "noise.range.stdDev": 0.2, "seed": 5}


def write(path, rows, columns=None):
    columns = columns or list(rows[0])
    lines = [",".join(str(row[name]) for name in columns) for row in rows]
    path.write_text("\n".join([",".join(columns), *lines]) + "\n")
    return path


def traffic(path, seconds):
    """At 20 Hz on a bend of 400 m radius, from far off the origin. The ego is 0."""
    random = np.random.default_rng(3)
    lanes = [(0.0, 0.0, 15.0)]
    for offset, speed in ((-12, 3), (-4, 10), (4, 21), (9, -8)):
        reach = (15 - speed) * seconds
        starts = np.arange(min(reach, 0) - 20, max(reach, 0) + 100, 45 + abs(speed - 15))
        lanes += [(offset + random.normal(), s + random.uniform(0, 20), speed) for s in starts]
    rows = []
    for step in range(seconds * 20):
        time = step / 20
        for id, (offset, start, speed) in enumerate(lanes):
            station = start + speed * time
            if -10 < station - 15 * time < 90:
                angle, radius = station / 400, 400 - offset
                x, y = 900 + radius * math.sin(angle), 100 - radius * math.cos(angle)
                yaw = angle + math.pi * (speed < 0)
                rows.append({"time": time, "id": id, "x": x, "y": y, "yaw": yaw})
    size = {"length": 4.4, "width": 1.8, "class": "car"}
    return write(path, [row | size for row in rows])


def measure(truth, settings):
    return sense(truth, "--ego", 0, *flags({"samplePeriod": 0.1} | settings))


def changed(rows, **changes):
    """Each keyword is a column, and the function that gives its new value from a row's numbers."""

    def numbers(row):
        return {name: float(cell) for name, cell in row.items() if name != "class"}

    return [row | {name: new(numbers(row)) for name, new in changes.items()} for row in rows]


def fit(truth, measured, *arguments):
    """The findings, with the settings by name, and the config's path."""
    config = measured.with_suffix(".json")
    result = run("fit", truth, "--measured", measured, "--out", config, "--json", *arguments)
    findings = json.loads(result.stdout)
    findings["settings"] = {setting["name"]: setting for setting in findings["settings"]}
    return findings, config


def compare(truth, measured, *arguments, status=0):
    result = run("compare", truth, "--measured", measured, "--json", *arguments, status=status)
    return json.loads(result.stdout)


def statistic(comparison, kind, **keys):
    rows = comparison["statistics"]
    return next(row for row in rows if (keys | {"kind": kind}).items() <= row.items())


@pytest.fixture(scope="module")
def short(tmp_path_factory):
    """A truth of 12 s, and the rows of a simple sensor on it."""
    truth = traffic(tmp_path_factory.mktemp("short") / "truth.csv", 12)
    return truth, measure(truth, SIMPLE)


@pytest.fixture(scope="module")
def known(tmp_path_factory):
    """A truth, and the late list of a known sensor in its own frame, with nothing but positions."""
    folder = tmp_path_factory.mktemp("known")
    truth = traffic(folder / "truth.csv", 100)
    rows = measure(truth, KNOWN | MOUNT | {"outputFrame": "sensor", "seed": 77})
    late = changed(rows, time=lambda row: row["time"] + LATENCY)
    return truth, write(folder / "list.csv", late, ["time", "x", "y"])


def test_known_settings_are_found_again_within_the_stated_uncertainty(known):
    findings, config = fit(*known, "--ego", 0, "--measured-frame", "sensor")
    found = findings["settings"]
    assert found["area.kind"]["value"] == "sector"
    expected = KNOWN | MOUNT | {"latency": LATENCY, "samplePeriod": 0.1}
    del expected["area.kind"]
    for name, value in expected.items():
        # Of so many 95% intervals one may well miss, but none by half its width.
        uncertainty = found[name]["uncertainty"]
        assert abs(found[name]["value"] - value) <= 1.5 * uncertainty + 1e-9, found[name]
        assert uncertainty < 0.6 * abs(value), found[name]
    assert not [name for name in found if name.endswith(("byRange", "byAzimuth"))]
    assert any("noise.yaw" in gap for gap in findings["untold"])
    run("build", "generic_sensor", "--config", config, "--out", config.parent)


def test_compare_tells_the_right_model_from_a_wrong_one(known, tmp_path):
    common = [*known, "--ego", 0, "--measured-frame", "sensor", "--seeds", 4, "--check"]
    right = compare(*common, *flags(KNOWN | MOUNT | {"samplePeriod": 0.1}))
    assert right["passes"]
    latency = statistic(right, "latency")
    assert latency["recorded"] == pytest.approx(LATENCY, abs=0.005) and latency["isBeyondChance"]
    assert statistic(right, "ghosts")["recorded"] == pytest.approx(0.8, abs=0.15)
    memory = statistic(right, "correlation", quantity="range", at=0.1)
    assert memory["recorded"] == pytest.approx(0.7 * math.exp(-0.1 / 0.8), abs=0.06)
    assert 0 < memory["spread"] < 0.05

    white = KNOWN | MOUNT | {"samplePeriod": 0.1, "noise.range.correlationTime": 0}
    report = tmp_path / "report.html"
    wrong = compare(*common, *flags(white), "--report", report, status=1)
    failed = {
        (row["kind"], row.get("quantity")) for row in wrong["statistics"] if row["passes"] is False
    }
    assert failed == {("correlation", "range")}
    page = report.read_text()
    assert "FAILS 0.15" in page and "<svg" in page and "<script" not in page


def test_a_fit_meets_the_tolerances_on_other_drives_of_a_lidar_that_is_not_the_model(tmp_path):
    _, config = fit(*lidar_recording.record(tmp_path, "fit", 1, drives=4), "--at", "0,0,0")
    truth, measured = lidar_recording.record(tmp_path, "held", 2, drives=4)
    rows = table(truth.read_text())
    real = lidar_recording.statistics(rows, table(measured.read_text()))
    model = lidar_recording.statistics(rows, sense(truth, "--at", "0,0,0", "--config", config))
    for name, value in real.items():
        tolerances = {"share": 0.1, "second": 0.1, "correlation": 0.15}
        tolerances |= {"deviation": 0.3 * value, "ghosts": 0.4 * value}
        assert model.get(name, value) == pytest.approx(value, abs=tolerances[name.split()[0]]), name
    assert json.loads(config.read_text())["occlusion"]["shape"] == "solid"


def test_what_is_set_is_kept_and_the_same_input_gives_the_same_bytes(short, tmp_path):
    truth, rows = short
    measured = write(tmp_path / "list.csv", rows)
    arguments = ["--ego", 0, *flags({"noise.range.stdDev": 0.5, "area.range": "80 m"})]
    findings, config = fit(truth, measured, *arguments)
    first = config.read_bytes()
    assert json.loads(first)["noise"]["range"]["stdDev"] == 0.5
    assert json.loads(first)["area"]["range"] == 80
    assert not {"noise.range.stdDev", "noise.range.byRange", "area.range"} & set(
        findings["settings"]
    )
    fit(truth, measured, *arguments, "--report", tmp_path / "fit.html")
    assert config.read_bytes() == first
    assert "cannot tell" in (tmp_path / "fit.html").read_text()


def test_a_list_of_nearest_points_on_another_clock_is_recognised(short, tmp_path):
    truth, _ = short
    rows = changed(
        measure(truth, SIMPLE | {"referencePoint": "nearest"}),
        time=lambda row: row["time"] - 4.0,
        x=lambda row: row["range"] * math.cos(row["azimuth"]),
        y=lambda row: row["range"] * math.sin(row["azimuth"]),
    )
    findings, _ = fit(truth, write(tmp_path / "list.csv", rows, ["time", "x", "y"]), "--ego", 0)
    assert findings["settings"]["referencePoint"]["value"] == "nearest"
    assert findings["settings"]["noise.range.stdDev"]["value"] == pytest.approx(0.2, rel=0.15)
    assert "latency" not in findings["settings"]
    assert any("behind the truth's" in remark for remark in findings["remarks"])


@pytest.mark.parametrize("ending", ["osi", "mcap"])
def test_sensor_data_gives_its_mount_and_its_latency(short, tmp_path, ending):
    truth, _ = short
    trace = tmp_path / f"list.{ending}"
    settings = SIMPLE | {"mount.x": 2, "latency": 0.08, "noise.rangeRate.stdDev": 0.3}
    run("sense", truth, "--ego", 0, *flags(settings), "--out", trace)
    comparison = compare(truth, trace, "--ego", 0, "--seeds", 1, *flags(SIMPLE))
    assert statistic(comparison, "latency")["recorded"] == pytest.approx(0.08, abs=0.005)
    deviation = statistic(comparison, "deviation", quantity="rangeRate")
    assert deviation["recorded"] == pytest.approx(0.3, rel=0.15)


MISTAKES = {
    "with y mirrored": {"y": lambda row: -row["y"]},
    "[cm]": {"x": lambda row: 100 * row["x"], "y": lambda row: 100 * row["y"]},
    "azimuth in degrees": {
        "x": lambda row: row["range"],
        "y": lambda row: math.degrees(row["azimuth"]),
    },
    "write [deg]": {"yaw": lambda row: math.degrees(row["yaw"])},
    "--measured-frame sensor": {"x": lambda row: row["x"] - 3.7},
    "--clock-offset=5000.0": {"time": lambda row: row["time"] + 5000},
    "[ms]": {"time": lambda row: 1000 * (row["time"] + 1)},
    "no nearer": {"x": lambda row: 70 * math.sin(1e3 * row["y"]) ** 2},
}


@pytest.mark.parametrize("cause", MISTAKES)
def test_a_misread_list_is_refused_with_its_likely_cause(short, tmp_path, cause):
    truth, rows = short
    measured = write(tmp_path / "list.csv", changed(rows, **MISTAKES[cause]))
    out = tmp_path / "config.json"
    assert cause in refusal("fit", truth, "--measured", measured, "--ego", 0, "--out", out)
    assert not out.exists()


def test_the_wrong_frame_swapped_files_and_degrees_are_named(short, tmp_path):
    truth, _ = short
    rows = measure(truth, SIMPLE | {"outputFrame": "world"})
    world = write(tmp_path / "world.csv", rows)
    points = write(tmp_path / "points.csv", rows, ["time", "x", "y"])
    fixed = ["--at", "900,-300,0", "--measured-frame", "world"]
    for cause, arguments in [
        ("give --measured-frame world", [truth, "--measured", world, "--ego", 0]),
        ("swapped", [world, "--measured", truth, "--ego", 0]),
        ("swapped", [points, "--measured", truth, *fixed]),
        ("swapped", [world, "--measured", truth, *fixed]),
        ("write 90deg", [truth, "--measured", world, "--at", "0,0,90"]),
        ("write 45deg", [truth, "--measured", world, "--ego", 0, "--set", "mount.yaw=45"]),
    ]:
        assert cause in refusal("compare", *arguments)


def test_a_roadside_lidar_with_truth_for_the_test_targets_alone(tmp_path):
    lines = shared("paired/mcity.truth.csv").read_text().splitlines()
    truth = tmp_path / "truth.csv"
    kept = [line for line in lines if line.split(",")[1] in ("id", "30", "40", "50")]
    truth.write_text("\n".join(kept))
    place = ["--at", "12.33,-13.05,0", "--measured-frame", "world"]
    arguments = [truth, "--measured", shared("paired/mcity.lidar.csv"), *place]
    swapped = [arguments[2], "--measured", shared("paired/mcity.truth.csv"), *place]
    assert "swapped" in refusal("compare", *swapped)
    assert "give --partial-truth" in run("compare", *arguments, "--seeds", 1).stderr
    config = tmp_path / "config.json"
    run("fit", *arguments, "--partial-truth", "--out", config)
    fitted = json.loads(config.read_text())
    assert "ghostRate" not in fitted
    assert fitted["samplePeriod"] == pytest.approx(0.1, abs=0.001)
    assert fitted["noise"]["range"]["correlationTime"] > 0.3


def test_outlines_in_the_truth_and_a_delay_that_drops_most_samples_are_warned_of(tmp_path):
    truth, measured = shared("osi/esmini/lane_change_crest.osi.gz"), tmp_path / "list.csv"
    run("sense", truth, "--ego", 19, "--sensor", "camera", "--out", measured)
    fit = run("fit", truth, "--ego", 19, "--measured", measured, "--out", tmp_path / "fit.json")
    assert "has objects with outlines" in fit.stderr and "off the truth's clock" in fit.stderr


def test_what_a_lone_target_with_drifting_errors_leaves_in_doubt_is_named(tmp_path):
    rows = []
    for time in np.arange(0, 120, 0.05).round(2):
        weave = {"x": 35 + 20 * math.sin(time / 3), "y": 8 * math.sin(time / 2)}
        for id, place in enumerate([{"x": 0, "y": 0}, weave]):
            rows.append({"time": time, "id": id, "yaw": 0, "length": 4.4, "width": 1.8} | place)
    truth = write(tmp_path / "truth.csv", rows)

    def doubts(settings, *arguments):
        measured = write(tmp_path / "list.csv", measure(truth, SIMPLE | settings))
        remarks = fit(truth, measured, "--ego", 0, *arguments)[0]["remarks"]
        return [remark for remark in remarks if "only target" in remark]

    drifting = {"noise.range.correlationTime": 2}
    (doubt,) = doubts(drifting)
    assert doubt.startswith("latency")
    assert not any("latency" in doubt for doubt in doubts(drifting, "--set", "latency=0"))
    assert not doubts({})
