"""What a report records of a run or a recording, held to geometry."""

import math

import osi
import pytest
from program import flags, refusal, run
from scenarios import EXAMPLES, wires, write
from shapely import Polygon
from viewer import records

LONG_ID = 2**40 + 1


def sensed(recording, *options):
    report = recording.with_suffix(".html")
    run("sense", recording, *options, "--report", report)
    return report


@pytest.fixture
def queue(tmp_path):
    """A trace with a car 20 m ahead, another behind that, and lanes in the first message alone."""
    cars = [osi.vehicle(LONG_ID, 20), osi.vehicle(7, 40)]
    lanes = osi.lanes([(-50, 0), (100, 0)])
    views = [osi.view(*cars, time=0, **lanes), osi.view(*cars, time=0.1)]
    return osi.write_trace(tmp_path / "queue.osi", views)


@pytest.mark.parametrize(
    # With no rear axle given, OSI mounts a sensor from the centre of the host's box, 1.5 m high.
    ("sensor", "miss", "height"),
    [("generic_sensor", "hidden", 0), ("generic_sensor_osi", "undetected", 0.75)],
)
def test_a_traces_report_has_its_lanes_and_its_own_ids(queue, sensor, miss, height):
    report = sensed(queue, "--sensor", sensor, "--set", "mount.x=2")
    [road] = records(report, "road")
    assert road["solid"] == [[[-50, 1.75], [100, 1.75]], [[-50, -1.75], [100, -1.75]]]
    assert road["lanes"] == [[[-50, 1.75], [100, 1.75], [100, -1.75], [-50, -1.75]]]
    frame = records(report, "frame")[1]
    assert [box[:2] for box in frame["boxes"]] == [["1", 0], [str(LONG_ID), 20], ["7", 40]]
    assert frame["poses"] == [[2, 0, 0, "1", 0, 0, height]]
    first, second = records(report, "sample")
    assert first["verdicts"] == {"new": [str(LONG_ID)], miss: ["7"]}
    assert second["verdicts"] == {"detected": [str(LONG_ID)], miss: ["7"]}
    assert second["detections"][0][:3] == [str(LONG_ID), 18, 0]
    assert second["lead"] == str(LONG_ID)


def test_a_lanes_surface_goes_on_after_the_last_dash_of_its_boundary(tmp_path):
    lanes = osi.lanes([(0, 0), (100, 0)])
    lanes["lane_boundary"][0] |= {
        "boundary_line": [{"position": osi.xyz(x, 1.75)} for x in (4, 10, 88, 94)],
        "classification": {"type": "TYPE_DASHED_LINE"},
    }
    trace = osi.write_trace(tmp_path / "dashes.osi", [osi.view(time=0, **lanes)])
    [road] = records(sensed(trace), "road")
    assert Polygon(road["lanes"][0]).area == pytest.approx(100 * 3.5)


@pytest.mark.parametrize("sensor", ["range_sensor", "range_sensor_osi"])
def test_rays_end_on_the_back_of_the_car_ahead(queue, sensor):
    settings = {"model": "rays", "rayCount": 21, "fieldOfView": 0.4, "mount.yaw": 0.1}
    rays = records(sensed(queue, "--sensor", sensor, *flags(settings)), "sample")[0]["rays"]
    assert [azimuth for _, azimuth in rays] == [-0.14, -0.12, -0.1, -0.08, -0.06]
    assert [range * math.cos(0.1 + azimuth) for range, azimuth in rays] == pytest.approx(
        [17.75] * 5, abs=0.01
    )


def test_someone_elses_osmp_sensor_gets_a_report(queue, foreign_sensor):
    report = sensed(queue, "--sensor", foreign_sensor("none"))
    assert len(records(report, "sample")) > 0 and len(records(report, "frame")) == 2


def test_a_report_changes_no_result_and_replaces_no_input(queue, tmp_path):
    options = ["sense", queue, "--sensor", "camera", "--all"]
    assert run(*options, "--report", tmp_path / "a.html").stdout == run(*options).stdout
    assert "would be lost" in refusal(*options, "--report", queue)
    assert "both name" in refusal(*options, "--report", "a.csv", "--out", "./a.csv", cwd=tmp_path)


def simulated(folder, components, *connections):
    scenario = write(folder, components, connections=wires(*connections))
    run("run", scenario, "--out", folder)
    return folder / "report.html"


def test_a_fitted_path_lies_on_the_path(tmp_path):
    path = [[80 * math.sin(k / 40), 80 - 80 * math.cos(k / 40)] for k in range(-8, 60)]
    report = simulated(tmp_path, {"lane": {"model": "path_detector", "set": {"path": path}}})
    points = records(report, "sample")[-1]["path"]
    assert points[-1][0] > 5
    assert [math.hypot(x, y - 80) for x, y in points] == pytest.approx([80] * 9, abs=0.1)


def test_a_radio_is_linked_to_those_in_its_range(tmp_path):
    actors = [{"id": 1, "station": 50}, {"id": 2, "station": 400}]
    components = {
        "world": {"model": "traffic", "set": {"map": "straight", "actors": actors}},
        "radio": {"model": "v2v", "set": {"network.enabled": False, "wifi.range": 100}},
    }
    report = simulated(tmp_path, components, "world.objects radio.objects")
    assert records(report, "sample")[-1]["verdicts"]["detected"] == ["1"]


def test_a_run_over_osi_is_drawn_from_its_messages(tmp_path):
    actors = [{"id": 5, "station": 50}]
    components = {
        "world": {"model": "traffic_osi", "set": {"map": "straight", "actors": actors}},
        "car": {"model": "vehicle", "set": {"start.speed": 10}},
        "radar": {"model": "generic_sensor_osi"},
    }
    connections = ["car.ego world.ego", "world.OSMPSensorViewOut radar.OSMPSensorViewIn"]
    report = simulated(tmp_path, components, *connections)
    assert records(report, "road")[0]["dashed"]
    assert len(records(report, "frame")[-1]["boxes"]) == 2
    assert records(report, "sample")[-1]["verdicts"] == {"detected": ["5"]}


def test_a_fixed_observer_is_named(tmp_path):
    (tmp_path / "junction.csv").write_text("time,id,x,y\n0,a,30,5\n1,a,31,5\n")
    [frame, _] = records(sensed(tmp_path / "junction.csv", "--at", "10,5,0.5"), "frame")
    assert frame["poses"] == [[10, 5, 0.5, "observer", 0, 0, 0]]


def test_a_vehicle_that_is_also_in_a_list_is_one_box(tmp_path):
    run("run", EXAMPLES / "platoon.json", "--stop", 1, "--out", tmp_path)
    assert len(records(tmp_path / "report.html", "frame")[-1]["boxes"]) == 3
