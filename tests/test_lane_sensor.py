"""The lane sensor's outputs, on the embedded maps."""

import math

import pytest
from importer import OK, WARNING, Fmu, car
from maps import RADII, on_circle
from pytest import approx
from scenarios import simulate, wires, write

FREE, NO_LANE = -1, -2
LANES = ["right2", "right", "own", "left", "left2"]


@pytest.fixture
def lane_sensor(build):
    def make(settings=None, map="straight"):
        return Fmu(build("lane_sensor"), {"map": map} | (settings or {}))

    return make


def distances(sensor, side):
    return [sensor[f"{lane}.{side}.distance"] for lane in LANES]


def test_each_gap_has_its_distance_rate_and_id_across_joins(lane_sensor):
    sensor = lane_sensor({"rangeAhead": 700})
    own = [car(1, 1100, vx=25), car(2, 520, 0.8, vx=15), car(3, 1120), car(4, 400, vx=22)]
    beside = [car(5, 600, 3.5, vx=30), car(6, 470, 3.5), car(7, 500, 7), car(8, 300, 7, vx=40)]
    sensor.step(own + beside, x=490, vx=20)
    expected = {
        "own.ahead": (30, -5, 2),
        "own.secondAhead": (610, 5, 1),
        "own.behind": (90, -2, 4),
        "left.ahead": (110, 10, 5),
        "left.behind": (20, 20, 6),
        "left2.ahead": (10, -20, 7),
        "left2.behind": (190, -20, 8),
    }
    for gap, values in expected.items():
        assert [sensor[f"{gap}.{name}"] for name in ["distance", "rate", "id"]] == approx(values)

    sensor.step(x=490, y=7)
    assert distances(sensor, "ahead") == approx([30, 110, 10, NO_LANE, NO_LANE])
    assert distances(sensor, "behind") == approx([90, 20, 190, NO_LANE, NO_LANE])


def test_an_empty_lane_reads_minus_1_and_a_missing_one_minus_2(lane_sensor):
    sensor = lane_sensor({"rangeAhead": 50, "rangeBehind": 20})
    seen = sensor.sense(
        [car(1, 150.1, 3.5), car(2, 79.9), car(3, 110, 9), car(4, 150, 7)], x=100, y=3.5
    )
    assert distances(sensor, "ahead") == [NO_LANE, FREE, FREE, 50, NO_LANE]
    assert distances(sensor, "behind") == [NO_LANE, FREE, FREE, FREE, NO_LANE]
    assert (sensor["own.secondAhead.distance"], sensor["own.ahead.id"]) == (FREE, 0)
    assert list(seen) == [4]


@pytest.mark.parametrize(("along", "radius"), [("lane", RADII[0]), ("leftEdge", 100)])
def test_round_the_circle_a_distance_is_an_arc(lane_sensor, along, radius):
    sensor = lane_sensor({"along": along, "rangeAhead": 700, "rangeBehind": 700}, "circle")
    sensor.step([car(1, **on_circle(RADII[0], 3.5))], **on_circle(RADII[0], -0.5))
    assert sensor["own.ahead.distance"] == approx(4 * radius, abs=1e-9)
    assert sensor["own.behind.distance"] == approx((math.tau - 4) * radius, abs=1e-9)


def test_the_sensor_reports_its_own_place_at_the_mount(lane_sensor):
    sensor = lane_sensor({"mount.x": 2})
    sensor.step([car(9, 499, 4), car(1, 531, 3.5)], x=499, y=4, yaw=0.1, id=9)
    place = [sensor[f"lane.{name}"] for name in ["valid", "id", "station", "offset", "heading"]]
    station = 2 * math.cos(0.1) - 1
    assert place == [True, "5", approx(station), approx(0.5 + 2 * math.sin(0.1)), approx(0.1)]
    assert sensor["own.ahead.distance"] == approx(31 - station)
    assert sensor["own.behind.distance"] == FREE


def test_off_the_road_there_is_no_lane_and_no_failure(lane_sensor):
    sensor = lane_sensor()
    for x, y in [(100, -1.8), (-1, 0), (1e9, -1e9)]:
        assert sensor.step([car(1, 120)], x=x, y=y, id=0) in (OK, WARNING)
        assert distances(sensor, "ahead") == distances(sensor, "behind") == [NO_LANE] * 5
        assert (sensor["lane.valid"], sensor["lane.id"], sensor["detectionCount"]) == (0, "", 0)
    assert sensor.step(x=math.nan) == WARNING and not sensor["lane.valid"]
    sensor.step(x=100, y=0)
    assert sensor["own.ahead.distance"] == 20


def test_a_lane_change_forces_a_sample_and_a_join_does_not(lane_sensor):
    sensor, counts = lane_sensor({"samplePeriod": 1}), []
    for k in range(12):
        sensor.step([car(1, 560), car(2, 580, 3.5)], x=497 + 2 * k, y=1.2 + 0.1 * k, vx=20, vy=1)
        counts.append((sensor["sampleCount"], sensor["own.ahead.id"]))
    assert counts == [(1, 1)] * 6 + [(2, 2)] * 4 + [(3, 2)] * 2


def test_a_new_target_makes_no_spike_in_the_rate(lane_sensor):
    sensor = lane_sensor()
    sensor.step([car(1, 180, vx=20), car(2, 115, 1.8, vx=22)], x=100, vx=20)
    assert (sensor["own.ahead.id"], sensor["own.ahead.rate"]) == (1, 0)
    sensor.step([car(1, 182, vx=20), car(2, 117.2, 1.7, vx=22)], x=102)
    assert (sensor["own.ahead.id"], sensor["own.ahead.rate"]) == (2, 2)


def test_the_gaps_carry_the_sensors_effects(lane_sensor):
    def ahead(settings):
        sensor = lane_sensor(settings)
        sensor.step([car(70, 130, vx=5)], x=100)
        return [sensor[f"own.ahead.{name}"] for name in ["distance", "rate", "id"]]

    assert ahead({"noise.range.mean": 0.5, "noise.rangeRate.mean": -1}) == [30.5, 4, 70]
    assert ahead({"passes.velocity": False, "ids": "local"}) == [30, 0, 1]
    for blind in [{"detectionProbability": 0}, {"fault": 1}, {"latency": 1}]:
        assert ahead(blind) == [FREE, 0, 0]


def test_in_a_scenario_it_measures_the_traffics_actors(tmp_path):
    actor = {"station": 40, "speed": 25}
    components = {
        "world": {"model": "traffic", "set": {"map": "circle", "actors": [actor]}},
        "lanes": {"model": "lane_sensor", "set": {"map": "circle"}},
    }
    connections = wires("world.objects lanes.objects")
    scenario = write(tmp_path, components, connections=connections, record=["lanes.own"], stop=5)
    signals = simulate(scenario, tmp_path / "out")
    expected = [40 + 25 * (time - 0.1) for time in signals["time"][1:]]
    assert signals["lanes.own.ahead.distance"][1:] == approx(expected)
