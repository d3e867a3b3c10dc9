"""`sensorfmu.Sensor` steps a model on arrays, and is copied with its state."""

import copy
import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import osi
import pandas as pd
import pytest
from importer import Fmu
from program import MODELS
from sensorfmu import InputError, Sensor

CARS = {"id": [7, 9], "x": [30.0, 40.0], "y": [0.0, 30.0], "length": 4.0, "width": 2.0}
WIDE = {"area": {"kind": "sector", "range": 100, "fieldOfView": "180 deg"}}


@pytest.mark.parametrize(
    "form", [dict, pd.DataFrame, lambda it: pd.DataFrame(it).to_records(False)]
)
def test_the_detections_are_geometrys(form):
    sensor = Sensor(settings=WIDE)
    seen = sensor.step(0.1, form(CARS | {"class": ["car", "truck"]}), {"vx": 10})
    assert seen["id"].tolist() == [7, 9] and seen["class"].tolist() == [1, 2]
    assert seen["range"] == pytest.approx([30, 50]) and seen["range_rate"] == pytest.approx(
        [-10, -8]
    )
    assert (sensor["lead.valid"], sensor["lead.id"], sensor["lead.gap"]) == (True, 7, 28)
    assert sensor["area.range"] == 100 and sensor["detections.x"].shape == (64,)
    assert sensor.step(0.1, {"x": [20.0]})["id"].tolist() == [1]
    assert sensor["ego.vx"] == 10 and sensor.time == 0.2


def drive(sensor, steps=20):
    return [{name: list(it) for name, it in sensor.step(0.05, CARS).items()} for _ in range(steps)]


def test_its_numbers_are_those_of_the_same_fmu_in_fmpy(build):
    path = build("front_radar", "--set", "seed=4")
    fmu, ranges = Fmu(path), []
    fmu.set({"objects.status[1]": 1, "objects.id[1]": 1, "objects.x[1]": 30})
    for _ in range(20):
        fmu.step(step=0.0625)
        ranges.append(fmu["detections.range[1]"])
    for sensor in [Sensor(path), Sensor("front_radar", {"seed": 4})]:
        found = [
            (sensor.step(0.0625, {"x": [30]}), sensor["detections.range[1]"])[1] for _ in ranges
        ]
        assert found == ranges and len(set(found)) > 5


@pytest.mark.parametrize("name", ["front_radar", "surround"])
def test_a_copy_and_a_pickle_go_on_alike_on_any_thread(name):
    sensor = Sensor(name, {"seed": 2})
    drive(sensor)
    twins = [copy.copy(sensor), copy.deepcopy(sensor), pickle.loads(pickle.dumps(sensor))]
    expected = drive(sensor)
    with ThreadPoolExecutor() as pool:
        assert list(pool.map(drive, twins)) == [expected] * 3
    assert expected[-1]["range"] and expected != drive(Sensor(name, {"seed": 2}))


def test_a_pickle_needs_no_config_file(tmp_path):
    config = tmp_path / "pair.json"
    config.write_text(json.dumps({"sensors": {"a": {"model": "generic_sensor"}}}))
    saved = pickle.dumps(Sensor(config))
    config.unlink()
    assert drive(pickle.loads(saved))[-1]["sources"][0] == 1


def test_an_osi_sensor_takes_and_gives_bytes():
    sensor = Sensor("generic_sensor_osi")
    view = osi.encoded(osi.view(osi.vehicle(2, 20), time=0))
    assert sensor.step(0.1, inputs={"OSMPSensorViewIn": view}) == {}
    [found] = osi.SensorData.FromString(sensor["OSMPSensorDataOut"]).moving_object
    assert found.base.position.x == pytest.approx(20)
    with pytest.raises(InputError, match="give OSMPSensorViewIn"):
        sensor.step(0.1, CARS)


@pytest.mark.filterwarnings("ignore::sensorfmu.SensorWarning")
@pytest.mark.parametrize("name", MODELS)
def test_every_model_steps_and_is_copied(name):
    sensor = Sensor(name, max_objects=2)
    sensor.step(0.1)
    assert copy.copy(sensor).time == 0.1


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((0.1, {"x": [1], "lenght": 4}), "no property `lenght`; the nearest is `length`"),
        ((0.1, {"x": np.zeros(3)}), "holds 2 objects, but is given 3"),
        ((0.1, {"x": [1, 2], "y": [1, 2, 3]}), "objects.y: could not broadcast"),
        ((0.1, {"x": [1], "id": [2**40]}), r"objects.id\[1\] is .*a whole number"),
        ((0.1, {"x": [1], "class": ["tram"]}), "objects.class is `tram`"),
        ((0.1, np.zeros((2, 2))), "objects has no x"),
        ((0.1, None, {"speed": 1}), "no input `ego.speed`"),
        ((0, {"x": [1]}), "seconds above 0"),
    ],
)
def test_bad_input_is_refused_and_changes_nothing(arguments, words):
    sensor = Sensor(max_objects=2)
    sensor.step(0.1, {"x": [30]})
    with pytest.raises(InputError, match=words):
        sensor.step(*arguments)
    assert sensor.step(0.1)["x"].tolist() == [30] and sensor.time == 0.2


def test_a_setting_that_the_model_refuses_is_named():
    with pytest.raises(InputError, match="latency=-1"):
        Sensor("front_radar", {"latency": -1})
