"""traffic_osi, read by OSI's official bindings, and OSMP sensors connected to it in `run`."""

import cmath
import ctypes
import functools
import json
import math

import osi
import pytest
import shapely
from importer import Fmu
from osi import OsmpFmu, by_id, coordinates, read_trace, seconds
from osi3.osi_environment_pb2 import EnvironmentalConditions as Weather
from osi3.osi_lane_pb2 import LaneBoundary
from osi3.osi_object_pb2 import MovingObject
from program import refusal, run, table
from pytest import approx
from scenarios import columns, simulate, wires, write

OUT = "OSMPSensorViewOut"
UNNAMED_EGO = 2**31
# Its views fit the buffer of flawed/osmp.c.
SHORT_ROAD = {"sections": [{"segments": [{"type": "straight", "length": 200}]}], "lanes": 2}
ACTORS = [{"id": 1, "station": 40, "speed": 10}, {"id": 2, "station": 90, "lanelet": 2}]
WORLD = {"model": "traffic_osi", "set": {"map": "straight", "actors": ACTORS}}


@pytest.fixture
def world(build):
    return functools.partial(OsmpFmu, build("traffic_osi"))


def shown(fmu):
    return osi.SensorView.FromString(fmu.content(OUT))


def first_truth(fmu):
    fmu.step()
    return shown(fmu).global_ground_truth


def moving(view):
    return {body.id.value: body for body in view.global_ground_truth.moving_object}


def plan(point):
    return point.x, point.y


@pytest.mark.parametrize("map", ["racetrack", "town"])
def test_it_has_the_objects_of_traffic(build, world, map):
    settings = {"map": map, "seed": 4, "truckShare": 0.5}
    fmu, scalar = world(settings, start=100.0), Fmu(build("traffic"), settings, start=100.0)
    kinds = MovingObject.VehicleClassification
    assert fmu.address(OUT) == (0, 0)
    for _ in range(8):
        fmu.step(step=0.5)
        scalar.step(step=0.5)
        view = shown(fmu)
        assert seconds(view.timestamp) == seconds(view.global_ground_truth.timestamp) == fmu.time
        bodies = moving(view)
        assert view.host_vehicle_id == view.global_ground_truth.host_vehicle_id
        assert plan(bodies.pop(view.host_vehicle_id.value).base.position) == (1.4, 0)
        names = ["status", "id", "class", "x", "y", "yaw", "vx", "vy", "length", "width"]
        slots = zip(*(scalar.array(f"objects.{name}") for name in names), strict=True)
        expected = {id % 2**32: rest for status, id, *rest in slots if status}
        assert bodies.keys() == expected.keys() and len(bodies) > 8
        for id, body in bodies.items():
            base, kind = body.base, body.vehicle_classification.type
            assert expected[id] == [
                {kinds.TYPE_CAR: 1, kinds.TYPE_HEAVY_TRUCK: 2}[kind],
                *[*plan(base.position), base.orientation.yaw, *plan(base.velocity)],
                *[base.dimension.length, base.dimension.width],
            ]
            assert base.position.z == base.dimension.height / 2


def test_the_ego_is_the_host_and_is_shown_at_the_time_of_the_view(world):
    settings = {"map": "straight", "vehicleCount": 0, "ego.rearAxleOffset": 1.5, "ego.x": 7.0}
    fmu = world(settings | {"mount.z": 0.5, "mount.yaw": 0.2, "sensorId": 9})
    fmu.step()
    assert plan(moving(shown(fmu))[UNNAMED_EGO].base.position) == (8.5, 0)

    # On a circle of 20 m around (7, 20), for a quarter of a radian.
    fmu.step(step=0.5, id=77, vx=10.0, yawRate=0.5)
    view, facing = shown(fmu), cmath.rect(1, 0.25)
    host = moving(view)[view.host_vehicle_id.value]
    assert host.id.value == 77 and host.base.orientation.yaw == 0.25
    assert complex(*plan(host.base.position)) == approx(7 + 20j - 20j * facing + 1.5 * facing)
    assert complex(*plan(host.base.velocity)) == approx((10 + 1.5 * 0.5j) * facing)
    assert host.base.orientation_rate.yaw == 0.5
    assert coordinates(host.vehicle_attributes.bbcenter_to_rear) == approx([-1.5, 0, -0.4])
    mounting = view.mounting_position
    assert (mounting.position.z, mounting.orientation.yaw, view.sensor_id.value) == (0.5, 0.2, 9)


def test_a_vehicle_of_the_world_can_be_the_host(world):
    fmu = world({"map": "circle", "actors": json.dumps(ACTORS[:1]), "hostId": 1})
    places = []
    for _ in range(3):
        fmu.step()
        [host] = moving(shown(fmu)).values()
        places.append(complex(*plan(host.base.position)))
    turn = cmath.phase((places[2] - places[1]) / (places[1] - places[0]))
    assert shown(fmu).host_vehicle_id.value == host.id.value == 1
    assert host.base.orientation_rate.yaw == approx(turn / 0.1) != 0


@pytest.mark.parametrize(
    ("percent", "level"), [(0, "NONE"), (9.9, "VERY_LIGHT"), (10, "LIGHT"), (100, "EXTREME")]
)
def test_precipitation_is_the_nearest_level(world, percent, level):
    truth = first_truth(world({"basePrecipitation": float(percent)}))
    expected = Weather.Precipitation.Value(f"PRECIPITATION_{level}")
    assert truth.environmental_conditions.precipitation == expected


@pytest.mark.parametrize("map", ["straight", "racetrack", "town"])
def test_lanes_lie_between_their_boundaries_and_meet_their_successors(world, map):
    truth = first_truth(world({"map": map}))
    lanes = {lane.id.value: lane.classification for lane in truth.lane}
    lines = {
        boundary.id.value: shapely.LineString([plan(p.position) for p in boundary.boundary_line])
        for boundary in truth.lane_boundary
    }
    ids = [item.id.value for item in [*truth.lane, *truth.lane_boundary, *truth.moving_object]]
    assert len(ids) == len(set(ids)) and any(lane.lane_pairing for lane in lanes.values())
    for lane in lanes.values():
        start, second, end = (complex(*plan(lane.centerline[k])) for k in [0, 1, -1])
        for side, [id] in [(1, lane.left_lane_boundary_id), (-1, lane.right_lane_boundary_id)]:
            aside = complex(*lines[id.value].coords[0]) - start
            assert 1 < side * (aside * abs(second - start) / (second - start)).imag < 3
        for id in lane.left_adjacent_lane_id:
            assert lanes[id.value].right_lane_boundary_id == lane.left_lane_boundary_id
        for pair in lane.lane_pairing:
            for name, own, k in [("antecessor_lane_id", start, -1), ("successor_lane_id", end, 0)]:
                if pair.HasField(name):
                    other = lanes[getattr(pair, name).value].centerline[k]
                    assert abs(complex(*plan(other)) - own) < 0.01


def test_the_straight_road_has_dashed_lines_between_solid_ones(world):
    truth = first_truth(world({"map": "straight"}))
    names = LaneBoundary.Classification.Type.Name
    lines = {
        (line.boundary_line[0].position.y, names(line.classification.type))
        for line in truth.lane_boundary
    }
    solid, dashed = "TYPE_SOLID_LINE", "TYPE_DASHED_LINE"
    assert sorted(lines) == [(-1.75, solid), (1.75, dashed), (5.25, dashed), (8.75, solid)]
    assert (len(truth.lane), len(truth.lane_boundary)) == (9, 12)


def test_a_view_survives_the_next_step_and_a_saved_state_restores_it(world):
    fmu = world()
    fmu.step()
    for _ in range(3):
        address, content = fmu.address(OUT), fmu.content(OUT)
        fmu.step()
        assert ctypes.string_at(*address) == content != fmu.content(OUT)
    saved, other = fmu.save(), world()
    assert str(fmu[f"{OUT}.base.lo"]).encode() not in saved
    other.restore(saved, fmu.time)
    for _ in range(3):
        assert other.content(OUT) == fmu.content(OUT)
        fmu.step()
        other.step()


def test_in_a_run_the_osmp_chain_detects_what_the_scalar_one_does(tmp_path):
    radar = {"mount.x": 3.7, "seed": 1, "latency": 0.05}
    radar |= {"area.kind": "sector", "noise.range.stdDev": 0.2}
    components = {
        "radar": {"model": "generic_sensor_osi", "set": radar},
        "world": WORLD,
        "car": {"model": "vehicle", "set": {"start.speed": 15, "start.x": 5}},
        "plainWorld": WORLD | {"model": "traffic"},
        "plain": {"model": "generic_sensor", "set": radar | {"outputFrame": "sensor"}},
    }
    connections = wires(
        f"world.{OUT} radar.OSMPSensorViewIn",
        "plainWorld.objects plain.objects",
        *(f"car.ego {name}.ego" for name in ["world", "plainWorld", "plain"]),
    )
    scenario = write(tmp_path, components, connections=connections, step=0.02, stop=2)
    assert "warning" not in run("run", scenario, "--out", tmp_path).stderr
    signals = columns(tmp_path / "signals.csv")
    assert not [name for name in signals if "OSMP" in name]
    # The first sample is shown at 0.06 s. It had no view.
    assert signals["radar.lead.gap"][4:] == approx(signals["plain.lead.gap"][4:])

    rows = table((tmp_path / "plain.detections.csv").read_text())
    found = [
        [seconds(data.last_measurement_time), item.header.tracking_id.value, item.base.position.x]
        for data in read_trace(tmp_path / "radar.osi")
        for item in data.moving_object
    ]
    expected = [
        [float(row[name]) for name in ["time", "id", "x"]] for row in rows if row["time"] != "0"
    ]
    assert len(found) > 40 and found == [approx(row) for row in expected]


def test_the_path_detector_follows_the_lanes_of_the_world_from_lane_to_lane(tmp_path):
    segments = [{"type": "arc", "length": 60, "radius": 101.75}]
    road = {"start": {"y": 1.75}, "lanes": 1, "sections": [{"segments": segments}] * 8}
    actors = [{"id": 1, "speed": 20}, {"id": 2, "station": 50, "speed": 20}]
    components = {
        "world": {"model": "traffic_osi", "set": {"map": road, "actors": actors, "hostId": 1}},
        "lane": {"model": "path_detector_osi", "set": {"previewDistance": 10}},
    }
    connections = wires(f"world.{OUT} lane.OSMPSensorViewIn")
    signals = simulate(write(tmp_path, components, connections=connections, stop=12), tmp_path)
    # The left edge has the radius, and the lane's centre is half a lane outside it.
    assert signals["lane.curvature"][40:] == approx([1 / 103.5] * 81, rel=0.02)
    assert set(signals["lane.lead.id"][2:]) == {2}
    last = read_trace(tmp_path / "lane.osi")[-1]
    assert list(by_id(last.moving_object)) == [2] and len(last.lane_boundary) >= 4


def test_someone_elses_sensor_gets_every_view(tmp_path, foreign_sensor):
    world = {"model": "traffic_osi", "set": {"map": SHORT_ROAD, "actors": ACTORS}}
    components = {"world": world, "theirs": {"fmu": str(foreign_sensor("none"))}}
    connections = wires(f"world.{OUT} theirs.OSMPSensorViewIn")
    simulate(write(tmp_path, components, connections=connections), tmp_path)
    _, *views = [data.sensor_view[0] for data in read_trace(tmp_path / "theirs.osi")]
    assert [moving(view)[1].base.position.x for view in views] == approx(list(range(41, 50)))
    assert all(len(view.global_ground_truth.lane) == 2 for view in views)


@pytest.mark.parametrize(
    ("of_world", "of_sensor", "sensor_id", "x"),
    [
        ({}, {}, 0, 0),
        ({"sensorId": 4, "mount.x": 1}, {}, 4, 1),
        ({"mount.x": 1}, {"mount": {"x": "370 cm"}}, 0, 3.7),
    ],
)
def test_someone_elses_sensor_is_told_its_place_and_gets_a_table(
    tmp_path, foreign_sensor, of_world, of_sensor, sensor_id, x
):
    """That sensor reports one object, 2 m ahead of itself."""
    components = {
        "world": {"model": "traffic_osi", "set": {"map": SHORT_ROAD, "actors": ACTORS} | of_world},
        "theirs": {"fmu": str(foreign_sensor("none"))} | of_sensor,
    }
    connections = wires(f"world.{OUT} theirs.OSMPSensorViewIn")
    simulate(write(tmp_path, components, connections=connections), tmp_path)
    [view] = read_trace(tmp_path / "theirs.osi")[-1].sensor_view
    assert view.HasField("sensor_id") and view.HasField("mounting_position")
    assert [view.sensor_id.value, view.mounting_position.position.x] == approx([sensor_id, x])
    rows = table((tmp_path / "theirs.detections.csv").read_text())
    assert [float(row["x"]) for row in rows] == approx([x + 2] * 9)


@pytest.mark.parametrize(
    ("connection", "words"),
    [
        ("a.OSMPSensorDataOut b.OSMPSensorViewIn", "carries a SensorData, but b.OSMPSensorViewIn"),
        (f"world.{OUT}.base a.OSMPSensorViewIn.base", "needs all three of its Integers"),
        (f"world.{OUT}.size a.OSMPSensorViewIn.base.lo", "is part of an address"),
        ("a.detectionCount b.OSMPSensorViewIn.size", "is part of an address"),
    ],
)
def test_an_address_is_connected_whole_and_to_its_kind_of_message(tmp_path, connection, words):
    components = {"world": WORLD} | dict.fromkeys("ab", {"model": "range_sensor_osi"})
    scenario = write(tmp_path, components, connections=wires(connection))
    assert words in refusal("run", scenario, "--out", tmp_path / "out")


def test_the_view_has_the_heights_of_actors_and_the_stance_of_the_ego(world):
    gantry = {"id": 1, "class": "static", "station": 90, "height": 1, "z": 6}
    fmu = world({"map": "straight", "actors": json.dumps([gantry])})
    fmu.step(id=5, z=2, pitch=0.1, roll=0)
    [base] = [body.base for body in shown(fmu).global_ground_truth.stationary_object]
    assert (base.position.z, base.dimension.height) == (6, 1)
    host = moving(shown(fmu))[5].base
    cos, sin = math.cos(0.1), math.sin(0.1)
    expected = [1.4 * cos + 0.75 * sin, 0, 2 - 1.4 * sin + 0.75 * cos]
    assert coordinates(host.position) == approx(expected) and host.orientation.pitch == 0.1


def test_a_pedestrian_has_the_attributes_that_osi_asks_for(world):
    walker = {"id": 3, "station": 40, "class": "pedestrian"}
    truth = first_truth(world({"map": "straight", "actors": json.dumps([*ACTORS, walker])}))
    having = [body for body in truth.moving_object if body.HasField("pedestrian_attributes")]
    assert [(body.id.value, body.type) for body in having] == [(3, MovingObject.TYPE_PEDESTRIAN)]
