"""What every object sensor has: timing, noise, misses, ghosts, weather, faults and local ids."""

import functools
import math

import numpy as np
import pytest
from importer import WARNING, Fmu, Refused, car
from program import flags, sense
from pytest import approx

OBJECT_SENSORS = ["generic_sensor", "range_sensor", "path_detector"]
MISSED, FAULT, GHOST = 3, 4, 6
BLIND, FROZEN, MISALIGNED = 1, 2, 3
NOISES = ["range", "azimuth", "rangeRate", "crossVelocity", "yaw", "size"]
NOISY = {f"noise.{name}.stdDev": 0.05 for name in NOISES}


@pytest.fixture(params=OBJECT_SENSORS)
def sensor_with(request, build):
    return functools.partial(Fmu, build(request.param, "--max-objects", 12))


def series(sensor, names, steps, objects):
    sensor.place(objects)
    rows = []
    for _ in range(steps):
        sensor.step()
        rows.append([sensor[name] for name in names])
    return np.array(rows)


def assert_distributed(values, mean, deviation):
    assert abs(values.mean() - mean) < 4 * deviation / math.sqrt(len(values))
    assert values.std() == approx(deviation, rel=4 / math.sqrt(2 * len(values)))
    assert np.mean(np.abs(values - mean) < deviation) == approx(0.683, abs=0.03)


def test_each_noise_has_its_mean_and_deviation_and_is_independent(generic):
    means, deviations = [0.5, -0.01, 0.2, -0.3, 0.05, 0.1], [0.3, 0.02, 0.1, 0.4, 0.03, 0.2]
    settings = {f"noise.{name}.mean": mean for name, mean in zip(NOISES, means, strict=True)}
    settings |= {f"noise.{name}.stdDev": d for name, d in zip(NOISES, deviations, strict=True)}
    names = ["range", "azimuth", "rangeRate", "vx", "vy", "yaw", "length", "width", "x", "y"]
    names = [f"detections.{name}[1]" for name in names]
    rows = series(generic(settings | {"seed": 3}), names, 5000, [car(1, 50, vx=4, vy=1)])

    distance, azimuth, rate, vx, vy, yaw, length, width, x, y = rows.T
    across = vy * np.cos(azimuth) - vx * np.sin(azimuth)
    errors = [distance - 50, azimuth, rate - 4, across - 1, yaw, length - 4.5, width - 1.8]
    for error, mean, deviation in zip(errors, [*means, 0.1], [*deviations, 0.2], strict=True):
        assert_distributed(error, mean, deviation)
    with_next = [*(error[1:] for error in errors), errors[0][:-1]]
    assert np.abs(np.corrcoef(with_next) - np.eye(8)).max() < 4 / math.sqrt(5000)
    # Position and velocity follow from the noisy values, so no true one leaks.
    assert x + 1j * y == approx(distance * np.exp(1j * azimuth))
    assert vx * np.cos(azimuth) + vy * np.sin(azimuth) == approx(rate)


def test_the_gap_follows_the_noisy_box(sensor_with):
    seen = sensor_with({"noise.range.mean": 2, "noise.size.mean": 1}).sense([car(1, 30)])[1]
    assert (seen["x"], seen["gap"]) == approx((32, 32 - 5.5 / 2))


def test_objects_are_missed_at_the_given_rate(sensor_with):
    sensor = sensor_with({"detectionProbability": 0.8})
    status, reason = series(
        sensor, ["detections.status[1]", "detections.reason[1]"], 5000, [car(1, 30)]
    ).T
    assert np.mean(status > 0) == approx(0.8, abs=4 * math.sqrt(0.16 / 5000))
    assert np.all((reason == MISSED) == (status == 0))
    assert np.all((status[1:] == 2) == ((status[:-1] == 0) & (status[1:] > 0)))


def test_ghosts_are_a_poisson_count(sensor_with):
    counts = series(sensor_with({"ghostRate": 1.5}), ["detectionCount"], 5000, [])[:, 0]
    assert counts.mean() == approx(1.5, abs=4 * math.sqrt(1.5 / 5000))
    assert counts.var() == approx(1.5, rel=0.1)
    assert np.mean(counts == 0) == approx(math.exp(-1.5), abs=0.025)


@pytest.mark.parametrize(
    ("model", "settings", "inside"),
    [
        (
            "generic_sensor",
            {"area.border": [[0, 0], [40, 0], [0, 40]]},
            lambda x, y: min(x, y, 40 - x - y) > -0.5,
        ),
        (
            "range_sensor",
            {"fieldOfView": 1},
            lambda x, y: math.hypot(x, y) <= 100 and abs(math.atan2(y, x)) <= 0.5,
        ),
        ("path_detector", {}, lambda x, y: 0 <= x <= 150 and abs(y) <= 1.5),
    ],
)
def test_ghosts_are_in_the_area_in_free_slots_with_ids_of_their_own(build, model, settings, inside):
    sensor, ids = Fmu(build(model, "--max-objects", 12), settings | {"ghostRate": 30}), []
    for _ in range(30):
        seen = sensor.sense([None, car(2_000_000_003, -500)])
        assert [ghost["slot"] for ghost in seen.values()] == [1, *range(3, 13)]
        assert all(
            g["reason"] == GHOST and g["status"] == 2 and inside(g["x"], g["y"])
            for g in seen.values()
        )
        ids += seen
    assert len({*ids, 2_000_000_003}) == len(ids) + 1


def test_other_objects_leave_an_objects_noise_alone(sensor_with):
    settings = NOISY | {"detectionProbability": 0.7, "ghostRate": 1}
    alone, crowded = sensor_with(settings), sensor_with(settings)
    for k in range(40):
        others = [car(9, 60, 20), None, car(4, -30)][: k % 4]
        one = alone.sense([car(5, 30)]).get(5, {})
        other = crowded.sense([*others, car(5, 30), car(6, 80)]).get(5, {})
        assert one | {"slot": 0} == other | {"slot": 0}


def test_noise_depends_on_the_instance_name_unless_a_seed_is_given(sensor_with):
    def ranges(name, seed=0):
        sensor = sensor_with(NOISY | {"seed": seed}, name=name)
        return series(sensor, ["closest.range"], 3000, [car(1, 30)])[:, 0]

    left = ranges("left")
    assert abs(np.corrcoef(left, ranges("right"))[0, 1]) < 4 / math.sqrt(3000)
    assert np.array_equal(left, ranges("left"))
    assert np.array_equal(ranges("left", 7), ranges("right", 7))


def test_samples_are_the_same_and_on_time_at_any_step_size(sensor_with):
    def samples(milliseconds):
        sensor, shown = sensor_with(NOISY | {"samplePeriod": 0.04, "latency": 0.1}), {}
        sensor.place([car(1, 0)])
        for start in range(0, 2000, milliseconds):
            sensor.set({"objects.x[1]": 20 + start / 100})
            sensor.step(step=milliseconds / 1000)
            found = (
                start + milliseconds,
                round(sensor["measurementTime"], 9),
                sensor["closest.range"],
            )
            assert shown.setdefault(sensor["sampleCount"], found)[1:] == found[1:]
        return [shown[number] for number in shown if number]

    fine = samples(1)
    assert [sample[:2] for sample in fine] == [
        (100 + 40 * k, round(0.04 * k, 9)) for k in range(48)
    ]
    assert fine == samples(10) == samples(20)


def test_precipitation_degrades_a_sensor_and_then_blinds_it(sensor_with):
    weather = {"weather.noiseFactor": 3, "weather.rangeFactor": 0.4, "weather.noDataFrom": 70}
    sensor = sensor_with(weather | {"noise.range.stdDev": 0.1})
    traffic = [car(1, 30, 1.6), car(2, 90)]
    for precipitation, mode, ids in [(9, 0, [1, 2]), (10, 1, [1]), (70, 2, []), (0, 0, [1, 2])]:
        sensor.set({"precipitation": precipitation})
        seen = sensor.sense(traffic)
        assert (sensor["mode"], list(seen)) == (mode, ids)
        assert all(s["rangeStdDev"] == approx(0.3 if mode else 0.1) for s in seen.values())
    sensor.set({"precipitation": math.nan})
    assert sensor.step() == WARNING and sensor["mode"] == 0


def test_by_default_a_sensor_is_ideal_in_any_weather(sensor_with):
    traffic = [car(1, 30, 1.6), car(2, 90)]
    assert sensor_with({"precipitation": 100}).sense(traffic) == sensor_with().sense(traffic)
    assert sensor_with().sense(traffic)[2]["x"] == 90


def test_injected_faults(sensor_with):
    sensor = sensor_with({"misalignment": 0.02})
    sensor.step([car(1, 30)])
    sensor.set({"fault": FROZEN})
    seen = sensor.sense([car(1, 25)])[1]
    assert (seen["x"], seen["status"], sensor["mode"]) == (30, 1, 3)
    assert (sensor["sampleCount"], sensor["measurementTime"]) == (2, 0)
    sensor.set({"fault": BLIND})
    assert sensor.sense() == {} and sensor["detections.reason[1]"] == FAULT
    sensor.set({"fault": MISALIGNED})
    seen = sensor.sense()[1]
    assert (seen["x"], seen["y"]) == approx((25 * math.cos(0.02), -25 * math.sin(0.02)))
    sensor.set({"fault": 0})
    assert (sensor.sense()[1]["y"], sensor["mode"]) == (0, 0)


def test_local_ids_are_track_numbers_in_packed_slots(sensor_with):
    sensor, near, far = sensor_with({"ids": "local"}), car(70, 20, 1.8), car(80, 50, -1.8)

    def tracks(objects):
        return [
            (id, s["slot"], s["status"], round(s["x"])) for id, s in sensor.sense(objects).items()
        ]

    assert tracks([car(9, -500), None, far]) == [(1, 1, 2, 50)]
    assert sensor.array("detections.reason") == [0] * 12
    assert tracks([near, far]) == [(1, 1, 1, 50), (2, 2, 2, 20)]
    assert tracks([near]) == [(2, 1, 1, 20)]
    assert tracks([far, near]) == [(2, 1, 1, 20), (3, 2, 2, 50)]
    assert sensor["closest.id"] == 2


@pytest.mark.parametrize("model", [*OBJECT_SENSORS, "ego_sensors"])
def test_saved_state_continues_in_another_instance_bit_for_bit(build, model):
    path = build(model, "--max-objects", 12)
    second = Fmu(path, name="second", start=None)
    wanted = NOISY | {"ghostRate": 1, "detectionProbability": 0.9, "latency": 0.25, "ids": "local"}
    wanted |= {"samplePeriod": 0.07, "noise.target.stdDev": 0.1, "filter": "heading"}
    wanted |= {"noise.gps.stdDev": 1, "noise.wheelRate.stdDev": 0.1, "bumps.rate": 5}
    first = Fmu(path, {n: v for n, v in wanted.items() if n in second.variables}, name="first")

    def outputs(sensor, k):
        traffic = [car(1, 30 + 0.4 * k, 1), car(2, 60, -1)] if sensor.slots else None
        sensor.step(traffic, step=0.03, x=0.6 * k, vx=20)
        return sensor.outputs()

    history = [outputs(first, k) for k in range(20)]
    second.restore(first.save(), first.time)
    assert second.outputs() == history[-1] != history[-5]
    for k in range(20, 60):
        assert outputs(first, k) == outputs(second, k)


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [
        ("noise.range.stdDev", -0.1, "at least 0"),
        ("detectionProbability", 1.1, "0 to 1"),
        ("latency", 11, "0 to 10"),
        ("ghostRate", -1, "0 to 1000"),
        ("fault", 4, "0 to 3"),
    ],
)
def test_a_bad_effect_is_refused_by_name(sensor_with, name, value, expected):
    sensor = sensor_with(start=None)
    with pytest.raises(Refused):
        sensor.set({name: value})
    assert sensor.messages[0].endswith(f"{name} is {value}; expected {expected}")


@pytest.mark.parametrize("model", OBJECT_SENSORS)
def test_sense_gives_a_row_for_each_sample_of_each_sensor(tmp_path, model):
    rows = [f"{k / 10},1,{k},0,0,10,0,4,2\n{k / 10},2,50,0,0,0,0,4,2" for k in range(10)]
    (tmp_path / "road.csv").write_text("\n".join(["time,id,x,y,yaw,vx,vy,length,width", *rows]))
    timing = flags({"samplePeriod": 0.3, "latency": 0.25})
    found = sense(tmp_path / "road.csv", "--ego", 1, "--sensor", model, *timing)
    assert [(row["time"], row["status"]) for row in found] == [
        ("0", "2"),
        ("0.3", "1"),
        ("0.6", "1"),
        ("0.9", "1"),
    ]
    assert [float(row["gap"]) for row in found] == approx([48, 45, 42, 39])
