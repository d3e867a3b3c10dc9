"""The path detector, driven along paths whose curvature is known."""

import functools
import json
import math

import numpy as np
import pytest
from importer import WARNING, Fmu, Refused, car
from program import refusal
from pytest import approx

DEVIATIONS = {"curvatureRate": 1e-6, "curvature": 1e-5, "heading": 1e-4, "offset": 1e-3}
TUNED = {f"stdDev.{name}": value for name, value in DEVIATIONS.items()}
TUNED |= {"filter": "heading", "stdDev.measurement": 0.05}
SPEED, STEP = 25.0, 0.02


@pytest.fixture
def detector(build):
    return functools.partial(Fmu, build("path_detector"))


def on_circle(station, radius=500):
    angle = station / radius
    return {"x": radius * math.sin(angle), "y": radius * (1 - math.cos(angle)), "yaw": angle}


def arc(stations, radius=500):
    return [[pose["x"], pose["y"]] for pose in (on_circle(s, radius) for s in stations)]


def lane_change(station):
    done = min(max((station / SPEED - 5) / 4, 0), 1)
    slope = 3.5 * math.pi / 2 * math.sin(math.pi * done) / (4 * SPEED)
    return {"x": station, "y": 3.5 * (1 - math.cos(math.pi * done)) / 2, "yaw": math.atan(slope)}


def drive(sensor, pose_at, steps, output="curvature"):
    values = []
    for k in range(steps):
        sensor.step(step=STEP, vx=SPEED, **pose_at(SPEED * STEP * k))
        values.append(sensor[output])
    return np.array(values)


CIRCLE = {"path": arc(range(-10, 700, 2))}
CASES = {
    "circle": (CIRCLE, on_circle, 1 / 500, 4.0e-7, 2.6e-7),
    "heading error": ({}, lambda s: {"x": s, "yaw": math.radians(2)}, 0, 1.1e-2, 4e-11),
    "lane change": ({}, lane_change, 0, 2.2e-2, 7.1e-6),
    "noise": (CIRCLE | {"noise.target.stdDev": 0.05}, on_circle, 1 / 500, 2.3e-3, 4.6e-5),
}


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("tuned", [False, True])
def test_the_table_of_curvature_errors_is_reproduced(detector, case, tuned):
    settings, pose_at, curvature, *published = CASES[case]
    # The first five seconds are the filter's start from zero.
    errors = drive(detector(settings | (TUNED if tuned else {})), pose_at, 1000)[250:] - curvature
    error = np.sqrt(np.mean(errors**2)) if case == "noise" else np.abs(errors).max()
    print(f"{case}, tuned {tuned}: {error:.2g}")
    assert error <= 2 * published[tuned]


def test_imported_targets_give_the_filter_of_the_textbook(detector):
    sensor = detector({"source": "targets", "mount.x": 2})
    state, covariance = np.zeros(3), np.eye(3)
    for k, (x, y) in enumerate([(0, 0), (0.5, 0.01), (1.2, -0.01)]):
        dx, dy = np.subtract((x, y), [(x, y), (0, 0), (0.5, 0.01)][k])
        xs, ys = np.array([0, 10, 20]) + 0.1 * k, np.array([0.5, 0.6, 0.9]) + 0.01 * k
        f = np.array([[1, 0, 0], [dx, 1, 0], [dx**3 / 6, dx**2 / 2, 1]])
        state, covariance = f @ state - [0, 0, dy], f @ covariance @ f.T + np.eye(3)
        h = np.column_stack([xs**3 / 6, xs**2 / 2, np.ones(3)])
        gain = covariance @ h.T @ np.linalg.inv(h @ covariance @ h.T + np.eye(3))
        state, covariance = state + gain @ (ys - h @ state), (np.eye(3) - gain @ h) @ covariance

        sensor.set({f"targets.x[{i + 1}]": xs[i] + x + 2 for i in range(3)})
        sensor.set({f"targets.y[{i + 1}]": ys[i] + y for i in range(3)})
        sensor.step(x=x, y=y, vx=6)
        names = ["curvatureRate", "curvature", "offset"]
        assert [sensor[name] for name in names] == approx(state, rel=1e-8)
        deviations = [sensor[f"estimateStdDev.{name}"] for name in names]
        assert deviations == approx(np.sqrt(np.diag(covariance)), rel=1e-5)
        assert (sensor["origin.x"], sensor["origin.y"]) == approx((x + 2, y))


def test_a_coarse_closed_path_reads_as_a_smooth_bend_lap_after_lap(detector):
    lap = 2 * math.pi * 100
    sensor = detector({"path": arc(np.arange(24) * lap / 24, 100), "pathClosed": True})
    curvatures = drive(sensor, lambda station: on_circle(station, 100), 2000)
    assert curvatures[20:] == approx(0.01, rel=0.03)
    assert sensor["station"] == approx(SPEED * STEP * 1999 - lap, abs=0.05)


def test_the_station_does_not_jump_where_the_path_crosses_itself(detector):
    angles = np.linspace(0, 2 * np.pi, 1201)
    eight = np.column_stack([100 * np.sin(angles), 15 * np.sin(2 * angles)])
    sensor, stations = detector({"path": eight[::10].tolist()}), []
    for point, ahead in zip(eight[500:700], eight[501:701], strict=True):
        # Driving beside the path, the vehicle is at times nearer to the other branch.
        sensor.step(x=point[0], y=point[1] + 0.8, yaw=math.atan2(*(ahead - point)[::-1]))
        stations.append(sensor["station"])
    assert np.diff(stations) == approx(np.hypot(*np.diff(eight[500:700], axis=0).T), abs=0.02)


def test_after_a_jump_the_right_branch_is_found(detector):
    sensor = detector({"path": [[-200, 0], [200, 0], [200, 30], [-200, 30]], "pathClosed": True})
    sensor.step()  # Some masters start with zeros.
    assert list(sensor.sense([car(1, -30, 30)], x=10, y=30, yaw=math.pi)) == [1]
    assert sensor.array("measured.y", 3) == approx([0, 0, 0], abs=0.01)


def test_against_the_path_there_is_no_measurement_and_no_lead(detector):
    sensor = detector()
    assert sensor.step([car(1, 150), car(2, 240)], x=200, yaw=math.pi) == WARNING
    assert not sensor["valid"] and not sensor["lead.valid"] and "against" in sensor.messages[0]


def test_at_the_end_of_a_path_there_is_no_measurement(detector):
    sensor = detector({"path": [[0, 1], [100, 1]]})
    valid = drive(sensor, lambda station: {"x": station}, 240, "valid")
    assert valid.tolist() == [True] * 161 + [False] * 79
    assert sensor["offset"] == approx(1, abs=1e-3) and sensor.array("measured.x", 3) == [0, 0, 0]


def test_the_lateral_offset_is_constant_or_tabled(detector, tmp_path):
    (tmp_path / "path.csv").write_text("x,y\n0,0\n0,500\n")
    settings = {"path": tmp_path / "path.csv", "lateralOffset": 1.75}
    sensor = detector(settings | {"lateralOffsetTable": [[105, 0], [115, -1]]})
    sensor.step(y=100, yaw=math.pi / 2)
    assert sensor.array("measured.x", 3) == approx([0, 10, 20], abs=1e-9)
    assert sensor.array("measured.y", 3) == approx([1.75, 1.25, 0.75])


def test_the_preview_is_a_tunable_distance_or_a_time(detector):
    sensor = detector()
    sensor.set({"previewDistance": 50})
    sensor.step()
    assert sensor.array("measured.x", 3) == approx([0, 25, 50])
    sensor = detector({"previewTime": 1.5})
    for speed, preview in [(10, 15), (0, 1)]:
        sensor.step(vx=speed)
        assert sensor["measured.x[3]"] == approx(preview)


@pytest.mark.parametrize(("bad", "words"), [(math.nan, "NaN"), (10, "coincide")])
def test_bad_targets_skip_the_update_and_the_filter_recovers(detector, bad, words):
    sensor = detector({"source": "targets", "targets.x[2]": 10, "targets.x[3]": bad})
    assert [sensor.step(), sensor.step()] == [WARNING, WARNING] and not sensor["valid"]
    assert all(math.isfinite(value) for value in sensor.outputs().values())
    sensor.set({"targets.x[3]": 20, "targets.y[2]": 0.1, "targets.y[3]": 0.4})
    assert [sensor.step() for _ in range(30)] == [0] * 30
    assert sensor["curvature"] == approx(0.002, rel=1e-4)
    assert [words in message for message in sensor.messages] == [True]


def test_imported_targets_bound_the_corridor(detector):
    sensor = detector({"source": "targets"})
    sensor.set({"targets.x[2]": 20, "targets.y[2]": 2, "targets.x[3]": 40, "targets.y[3]": 8})
    assert list(sensor.sense([car(1, 30, 4.5), car(2, 30, -1), car(3, 50, 12.5)])) == [1]


def test_a_radar_feeds_the_detector_which_finds_the_lead_80_m_into_a_bend(build, detector):
    path = [[-200, 0], *arc(range(0, 300, 5), 250)]
    in_lane, outer = on_circle(80, 250), on_circle(50 * 253.5 / 250, 253.5)
    traffic = [car(1, **in_lane), car(2, **outer | {"y": outer["y"] - 3.5}), car(3, 40, -0.5)]
    radar = Fmu(build("generic_sensor"), {"area.border": [[0, 0], [150, -60], [150, 60]]})
    assert list(radar.sense(traffic, x=-1, vx=20)) == [1, 2, 3] and radar["lead.id"] == 3

    sensor = detector({"path": path, "inputFrame": "vehicle"})
    for name, value in radar.outputs().items():
        if name.replace("detections", "objects") in sensor.variables and "[" in name:
            sensor.set({name.replace("detections", "objects"): value})
    assert list(sensor.sense(x=-1, vx=20)) == [1]
    assert sensor["lead.id"] == 1
    assert sensor["lead.range"] == approx(math.hypot(in_lane["x"] + 1, in_lane["y"]))


def test_the_corridor_has_a_length_and_a_width(detector):
    sensor = detector({"corridorLength": 60, "corridorWidth": 2})
    traffic = [car(1, 162), car(2, 163), car(3, 130, 1.85), car(4, 130, -1.95), car(5, 97)]
    assert list(sensor.sense(traffic, x=100)) == [1, 3]


def test_lane_camera_is_the_tuned_heading_filter(build):
    sensor = Fmu(build("lane_camera"))
    assert all(sensor[name] == value for name, value in TUNED.items() if name != "filter")
    headings = drive(sensor, lambda station: {"x": station, "yaw": 0.03}, 500, "heading")
    assert headings[250:].mean() == approx(-0.03, abs=1e-3)


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("path", [[1, 2]], "path: the path has 1 distinct points; expected at least two"),
        ("lateralOffsetTable", [[5, 0], [5, 1]], "lateralOffsetTable: a station is 5"),
        ("stdDev.offset", -1, "stdDev.offset is -1; expected at least 0"),
    ],
)
def test_bad_settings_are_refused_by_name(detector, tmp_path, name, value, words):
    flag = f"{name}={json.dumps(value)}"
    assert words in refusal("build", "path_detector", "--set", flag, "--out", tmp_path)
    with pytest.raises(Refused):
        detector({name: value})
