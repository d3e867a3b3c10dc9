"""The driver's mode aeb on an exact sensor, against kinematics."""

import numpy as np
import pytest
from pytest import approx
from scenarios import car_and_driver

SPEED, THRESHOLD, KEPT = 15, 5, 1


def approach(folder, actor, link):
    emergency = {"threshold": THRESHOLD, "deceleration": 8, "gap": KEPT, "warningTime": 1}
    driver = {"mode": "aeb", "desiredSpeed": SPEED, "emergency": emergency, "lookout.front": 3.65}
    others = {
        "world": {"model": "traffic", "set": {"map": "straight", "actors": [actor]}},
        "eye": {"model": "generic_sensor", "set": {"mount.x": 3.65, "area.kind": "everywhere"}},
        "referee": {"model": "referee"},
    }
    links = [f"car.ego {name}.ego" for name in others]
    links += [f"world.objects {name}.objects" for name in ["eye", "referee"]]
    links += [link]
    return car_and_driver(folder, {"start.speed": SPEED}, driver, others, links, stop=7)


def test_it_holds_its_speed_warns_and_brakes_to_a_stop(tmp_path):
    found = approach(tmp_path, {"x": 70, "y": 0}, "eye.lead driver.lead")
    warning = np.argmax(found["driver.warning"])
    braking = np.argmax(found["driver.command.acceleration"] < -1)
    assert found["car.ego.vx"][:braking] == approx(SPEED)
    assert found["time"][braking] - found["time"][warning] == approx(1, abs=0.021)
    assert found["referee.gap"][braking] == approx(SPEED**2 / (2 * THRESHOLD) + KEPT, abs=0.7)
    assert found["car.ego.vx"][-1] < 0.01 and found["driver.warning"][warning:].all()
    assert not found["referee.collision"].any()


@pytest.mark.parametrize(("overlap", "brakes"), [(0.5, True), (2, False), (-1, False)])
def test_it_brakes_for_a_pedestrian_only_on_a_collision_course(tmp_path, overlap, brakes):
    walk = {"do": "changeSpeed", "to": 1.5, "when": {"meetAtOverlap": overlap}}
    actor = {"class": "pedestrian", "x": 75, "y": -4, "yaw": "90 deg", "actions": [walk]}
    found = approach(tmp_path, actor, "eye.detections driver.objects")
    assert (found["car.ego.vx"].min() < SPEED - 0.1) == brakes
    assert not found["referee.collision"].any()
