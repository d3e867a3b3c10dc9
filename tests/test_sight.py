"""The FMUs see over, under and past things. The geometry itself is tested in the library."""

import math

import osi
import pytest
from importer import Fmu, car
from osi import OsmpFmu
from osi3.osi_sensorviewconfiguration_pb2 import SensorViewConfiguration
from pytest import approx


def test_from_a_pole_a_solid_sensor_sees_over_a_car(build):
    cars = [car(2, 20), car(3, 40)]
    for shape, height, seen in [("solid", 6, {2, 3}), ("solid", 0.5, {2}), ("box", 6, {2})]:
        sensor = Fmu(build("generic_sensor"), {"occlusion.shape": shape, "mount.z": height})
        assert set(sensor.sense(cars)) == seen


@pytest.mark.parametrize(
    ("model", "settings"), [("generic_sensor", {}), ("range_sensor", {"model": "centre"})]
)
def test_the_vertical_field_of_view_follows_the_mount_and_the_vehicle(build, model, settings):
    settings = settings | {"area.verticalFieldOfView": 0.3, "mount.z": 0.5}
    ahead = [car(2, 30) | {"z": 0.75, "height": 1.5}]
    for mount, vehicle, is_seen in [
        (0, 0, True),
        (1.4, 0, False),
        (0, 0.3, False),
        (-0.3, 0.3, True),
    ]:
        sensor = Fmu(build(model), settings | {"mount.pitch": mount})
        assert bool(sensor.sense(ahead, pitch=vehicle)) == is_seen


def test_a_steep_sensor_with_no_vertical_limit_is_warned_of(build):
    steep = {"mount.pitch": 1.4}
    assert "area.verticalFieldOfView" in str(Fmu(build("generic_sensor"), steep).log)
    assert Fmu(build("generic_sensor"), steep | {"area.verticalFieldOfView": 1}).log == []


def test_a_light_barrier_on_a_post_has_a_height_and_a_pitch(build):
    post = {"map": "straight", "road.station": 100, "road.yaw": -math.pi / 2}
    barrier = post | {"model": "rays", "rayCount": 1, "mount.z": 6}
    passing = [car(2, 100, 8.75 - 6)]
    assert not Fmu(build("roadside_sensor"), barrier).sense(passing)
    # The ray falls 4.5 m to the middle of the roof, which is 6 m from the post.
    sensor = Fmu(build("roadside_sensor"), barrier | {"mount.pitch": math.atan(0.75)})
    assert sensor.sense(passing)[2]["range"] == approx(6)
    assert sensor["rays.range[1]"] == approx(7.5)


@pytest.mark.parametrize("model", ["generic_sensor_osi", "range_sensor_osi"])
def test_the_view_request_states_the_vertical_field_of_view(build, model):
    own = {"model": "centre"} if model == "range_sensor_osi" else {}
    for settings, angle in [({}, math.pi), (own | {"area.verticalFieldOfView": 0.4}, 0.4)]:
        sensor = OsmpFmu(build(model), settings, start=None)
        sensor.raw.enterInitializationMode()
        wish = SensorViewConfiguration.FromString(sensor.content("OSMPSensorViewInConfigRequest"))
        assert wish.field_of_view_vertical == angle


def test_a_pitched_lidars_echo_lies_in_its_own_plane(build):
    sensor = OsmpFmu(build("range_sensor_osi"), {"rayCount": 1})
    mount = osi.mounting(z=6 - 0.75, pitch=math.atan(0.75))
    data = sensor.measure(osi.view(osi.vehicle(2, 6), mount=mount))
    [echo] = data.feature_data.lidar_sensor[0].detection
    assert (echo.position.distance, echo.position.elevation) == approx((7.5, 0))
