"""Speed, odometer, GPS and clock."""

import functools
import math

import numpy as np
import pytest
from importer import WARNING, Fmu
from pytest import approx


@pytest.fixture
def onboard(build):
    return functools.partial(Fmu, build("ego_sensors"))


def record(sensor, names, steps, **ego):
    rows = []
    for _ in range(steps):
        sensor.step(**ego)
        rows.append([sensor[name] for name in names])
    return np.array(rows)


def test_by_default_all_is_exact(onboard):
    sensor = onboard(start=5.0)
    for k in range(11):
        sensor.step(x=2 * k, y=7, vx=20)
    names = ["speed", "odometer.distance", "gps.x", "gps.y", "gps.signal", "clock.time"]
    assert [sensor[name] for name in names] == approx([20, 20, 20, 7, 1, 6])


@pytest.mark.parametrize(("precipitation", "mode", "factor"), [(9.9, 0, 1), (10, 1, 2)])
def test_speed_and_gps_have_their_noise_and_more_in_rain(onboard, precipitation, mode, factor):
    noise = {"noise.speed.mean": 0.3, "noise.speed.stdDev": 0.1, "noise.gps.stdDev": 1.5}
    sensor = onboard(noise | {"precipitation": precipitation})
    rows = record(sensor, ["speed", "gps.x", "gps.y", "gps.error.x"], 4000, x=100, vx=20)
    deviations = factor * np.array([0.1, 1.5, 1.5])
    assert np.all(np.abs(rows[:, :3].mean(0) - [20.3, 100, 0]) < 4 * deviations / math.sqrt(4000))
    assert rows[:, :3].std(0) == approx(deviations, rel=0.05)
    assert abs(np.corrcoef(rows[:, 1], rows[:, 2])[0, 1]) < 0.06
    assert rows[:, 3] == approx(rows[:, 1] - 100) and sensor["mode"] == mode


def test_from_60_percent_the_gps_has_no_signal_and_keeps_its_last_fix(onboard):
    sensor = onboard({"precipitation": 59})
    sensor.step(x=10, vx=5)
    sensor.set({"precipitation": 60})
    sensor.step(x=20, vx=6)
    assert [sensor[name] for name in ["gps.signal", "gps.x", "mode", "speed"]] == [0, 10, 2, 6]


def test_a_shrinking_wheel_reads_long(onboard):
    sensor = onboard({"wheel.shrinkRate": 1e-4})
    distance = record(sensor, ["odometer.distance"], 1001, vx=20)[-1, 0]
    assert distance == approx(-20 * 0.3 / 1e-4 * math.log(1 - 1e-4 * 100 / 0.3), rel=1e-9)


def test_the_encoder_counts_whole_steps_between_samples_too(onboard):
    sensor = onboard({"wheel.countsPerTurn": 48, "samplePeriod": 1})
    counts, distance = record(sensor, ["odometer.counts", "odometer.distance"], 11, vx=10)[-1]
    assert counts == math.floor(10 / (2 * math.pi * 0.3) * 48)
    assert distance == approx(counts / 48 * 2 * math.pi * 0.3)


@pytest.mark.parametrize(
    ("kind", "each"), [("bumps", 4.91822004932e-3), ("cracks", 5.8051966369e-5)]
)
def test_bumps_and_cracks_add_distance_while_the_vehicle_moves(onboard, kind, each):
    sensor = onboard({f"{kind}.rate": 20})
    assert record(sensor, ["odometer.distance"], 10).max() == 0
    met = (record(sensor, ["odometer.distance"], 501, vx=10)[-1, 0] - 500) / each
    assert met == approx(round(met), abs=1e-4) and met == approx(1000, abs=4 * math.sqrt(1000))


def test_the_clock_has_an_offset_and_a_drift(onboard):
    sensor = onboard({"clock.offset": 2, "clock.drift": 0.01}, start=100.0)
    assert record(sensor, ["clock.time"], 11)[-1, 0] == approx(103.01)


def test_nan_poisons_nothing(onboard):
    sensor = onboard()
    assert [sensor.step(vx=speed) for speed in (10, math.nan, 10)] == [0, WARNING, 0]
    assert sensor["odometer.distance"] == approx(2)
