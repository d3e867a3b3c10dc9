"""The generic sensor's settings, presets and answers to bad input."""

import json
import math

import numpy as np
import pytest
import shapely
from importer import PROPERTIES, WARNING, Fmu, Refused, car, describe
from pytest import approx

AREAS = ["generic_sensor", "long_range_radar", "short_range_radar", "camera", "lidar", "ultrasonic"]
INVALID = 5
EVERYWHERE = {"area.kind": "everywhere"}


def probe(sensor, points):
    """Whether each point is in the area, whatever the sensor's imperfections."""
    references = {
        name: [sensor.variables[f"objects.{name}[{k + 1}]"].valueReference for k in range(1000)]
        for name in ["x", "y", "status"]
    }
    sensor.raw.setInteger(references["status"], [1] * 1000)
    inside = []
    for batch in points.reshape(-1, 1000, 2):
        sensor.raw.setReal(references["x"] + references["y"], batch.T.ravel().tolist())
        sensor.step(step=1.0)
        inside += [reason != 1 for reason in sensor.array("detections.reason")]
    return np.array(inside)


@pytest.mark.parametrize("name", AREAS)
def test_each_presets_area_fits_its_polygon_with_no_hole(build, name):
    sensor = Fmu(build(name, "--max-objects", 1000))
    assert sensor.log == []
    polygon = shapely.Polygon(json.loads(sensor["area.border"]))
    left, low, right, high = polygon.buffer(0.3 * math.sqrt(polygon.area)).bounds
    points = np.random.default_rng(1).uniform((left, low), (right, high), (200_000, 2))

    found, wanted = probe(sensor, points), shapely.contains_xy(polygon, *points.T)
    assert (found & wanted).sum() / (found | wanted).sum() >= 0.99
    # A hole or an island would put errors far from the border.
    wrong, spacing = shapely.points(points[found != wanted]), 0.35 * polygon.area / polygon.length
    assert shapely.distance(polygon.exterior, wrong).max() < 0.25 * spacing


def test_the_default_area_is_a_long_beam_and_a_short_fan(generic):
    inside = [(198, 0), (195, 8.5), (195, -8.5), (58, 43), (58, -43), (1, 0), (100, 8)]
    outside = [(202, 0), (195, 9.5), (62, 30), (50, 47), (50, -47), (2, 180), (100, 10)]
    points = [
        {"id": id, "x": range * math.cos(math.radians(at)), "y": range * math.sin(math.radians(at))}
        for id, (range, at) in enumerate(inside + outside)
    ]
    assert list(generic().sense(points)) == list(range(len(inside)))


def test_own_points_give_the_published_field(generic):
    rings = [(radius, z) for radius, z in [(7, 2), (10, 1), (13, 0)]]
    angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    own = np.array([[r * np.cos(a), r * np.sin(a), z] for r, z in rings for a in angles])

    def basis(points):
        return np.exp(-((points[:, None] - own[None, :, :2]) ** 2).sum(2) / 6.0**2)

    phi = basis(own[:, :2])
    weights = np.linalg.solve(phi.T @ phi + 0.1 * np.eye(48), phi.T @ own[:, 2])
    settings = {"area.points": own.tolist(), "area.sigma": 6, "area.eta": 0.1}
    sensor = generic({"area.kind": "points"} | settings)
    for points in np.random.default_rng(2).uniform(-13, 13, (10, 64, 2)):
        seen = sensor.sense([{"id": k, "x": x, "y": y} for k, (x, y) in enumerate(points)])
        assert list(seen) == np.flatnonzero(basis(points) @ weights > 1).tolist()


def test_own_points_that_leave_a_hole_draw_a_warning(generic):
    angles = np.linspace(0, 2 * np.pi, 60, endpoint=False)
    own = [
        [r * math.cos(a), r * math.sin(a), z]
        for r, z in [(90, 2), (100, 1), (110, 0)]
        for a in angles
    ]
    sensor = generic({"area.kind": "points", "area.points": own, "area.sigma": 10})
    [(status, _, message)] = sensor.log
    assert status == WARNING and "area.points: the area has a hole" in message


@pytest.mark.parametrize(
    ("switch", "blocked"),
    [
        ("velocity", {"vx", "vy", "rangeRate"}),
        ("yaw", {"yaw"}),
        ("size", {"length", "width"}),
        ("class", {"class"}),
        ("brakeLights", {"brakeLights"}),
    ],
)
def test_a_blocked_property_reads_zero(generic, switch, blocked):
    target = car(1, 30, 2, yaw=0.3, vx=5, vy=1, brakeLights=2)
    seen = generic({f"passes.{switch}": False}).sense([target], vx=20, yaw=0.1)[1]
    assert {name for name in [*PROPERTIES, "rangeRate"] if seen[name] == 0} == blocked
    assert seen["gap"] == generic().sense([target], vx=20, yaw=0.1)[1]["gap"] < seen["range"] - 2


def test_a_camera_passes_brake_lights_and_a_radar_does_not(build):
    def lights(preset):
        sensor = Fmu(build(preset), {"detectionProbability": 1})
        return sensor.sense([car(1, 30, brakeLights=2)], step=1.0)[1]["brakeLights"]

    assert (lights("camera"), lights("long_range_radar")) == (2, 0)


def test_point_targets_is_the_published_model(build):
    starts = {v.name: v for v in describe(build("point_targets")).modelVariables}
    for name, item in [("area.test", "centre"), ("occlusion.shape", "disc")]:
        variable = starts[name]
        assert {i.value: i.name for i in variable.declaredType.items}[variable.start] == item


def test_a_slot_that_is_not_detected_leaks_nothing(generic):
    sensor = generic()
    sensor.step([car(1, 20, 5), car(2, 40, vx=3, yaw=0.1, brakeLights=2)])
    sensor.step([car(1, 20), car(2, 40, vx=3, yaw=0.1, brakeLights=2)])
    left = {name: value for name, value in sensor.outputs().items() if "[2]" in name and value}
    assert left == {"detections.reason[2]": 2}


def test_one_sensors_output_is_anothers_input(generic):
    ego = {"x": 500.0, "y": -200.0, "yaw": 2.0, "vx": 20.0, "yawRate": 0.05}
    mount = {"mount.x": 3.7, "mount.yaw": 0.2}
    world = [
        car(k, 500 + r * math.cos(2 + a), -200 + r * math.sin(2 + a), yaw=k, vx=k, vy=-3)
        for k, (r, a) in enumerate([(20, 0.1), (45, 0.1), (40, -0.3), (30, 3), (90, 0.25)], 1)
    ]
    first = generic(EVERYWHERE | {"occlusion.shape": "none", "mount.y": 1})
    first.step(world, **ego)
    second = generic(mount | {"inputFrame": "vehicle"})
    wires = {name.replace("detections", "objects"): v for name, v in first.outputs().items()}
    second.set(
        {
            name: value
            for name, value in wires.items()
            if name.startswith("objects") and name in second.variables
        }
    )

    chained, direct = second.sense(**ego), generic(mount).sense(world, **ego)
    assert list(chained) == list(direct) == [1, 3, 5]
    assert all(chained[id] == approx(direct[id], abs=1e-9) for id in direct)


@pytest.mark.parametrize(
    "spoilt",
    [{"x": math.nan}, {"vy": math.inf}, {"yaw": -math.inf}, {"x": 1e300}, {"width": -1}, {"id": 1}],
)
def test_a_bad_slot_is_flagged_once_and_the_others_work(generic, spoilt):
    sensor, objects = generic(), [car(1, 30, 8), car(2, 10) | spoilt, car(3, 30)]
    assert [sensor.step(objects), sensor.step(objects)] == [WARNING, WARNING]
    assert list(sensor.detections()) == [1, 3]
    assert sensor["detections.reason[2]"] == INVALID
    [message] = sensor.messages
    assert "[2]" in message


def test_nan_in_the_ego_empties_one_sample(generic):
    sensor = generic()
    assert sensor.step([car(1, 30)], yaw=math.nan) == WARNING
    assert sensor["detectionCount"] == 0 and "ego." in sensor.messages[0]
    assert all(math.isfinite(value) for value in sensor.outputs().values())
    assert sensor.step(yaw=0) == 0 and sensor.detections()[1]["range"] == 30


@pytest.mark.parametrize(("vx", "vy", "warnings"), [(20, 0, 0), (0, 0, 1), (0, 20, 1)])
def test_a_velocity_that_the_pose_contradicts_draws_one_warning(generic, vx, vy, warnings):
    sensor = generic()
    sensor.step()  # Some masters start with zeros, and the jump that follows is no contradiction.
    for k in range(20):
        sensor.step(x=300, y=2 * k, yaw=math.pi / 2, vx=vx, vy=vy)
    assert ["ego.vx" in message for message in sensor.messages] == [True] * warnings


def test_a_parameter_without_effect_draws_a_warning(generic):
    [message] = generic({"area.range": 60}).messages
    assert message.startswith("area.range = 60 has no effect while area.kind is border")
    assert generic({"area.range": 60, "area.kind": "sector"}).log == []
    [message] = generic({"noise.size.stdDev": 1, "passes.size": False}).messages
    assert "no effect while passes.size is false" in message


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"area.border": [[0, 0], [9, 9], [9, 0], [0, 9]]}, "area.border: the polygon crosses"),
        ({"area.border": []}, "area.border: the polygon has 0 distinct points"),
        ({"area.border": ""}, "area.border is empty"),
        ({"area.border": "[[0,0],\n[1,x]]"}, "area.border: line 2"),
        ({"area.border": "nowhere.json"}, "area.border: nowhere.json: there is no such file"),
        ({"area.kind": "points"}, "area.points is empty"),
        ({"area.sigma": 0}, "area.sigma is 0; expected above 0"),
        ({"area.fieldOfView": 90}, "area.fieldOfView is 90; expected above 0, at most 6.2832"),
        ({"area.kind": 9}, "area.kind is 9; expected 1 (border), 2 (points)"),
        ({"mount.x": math.nan}, "mount.x is NaN"),
    ],
)
def test_a_bad_parameter_is_refused_by_name(generic, settings, words):
    sensor = generic(start=None)
    with pytest.raises(Refused):
        sensor.set(settings)
        sensor.initialise()
    assert words in sensor.messages[-1]
