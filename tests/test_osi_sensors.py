"""The OSMP sensors, with input from OSI's official bindings and output parsed by them."""

import ctypes
import functools
import math
import random
import struct

import numpy
import osi
import pytest
from importer import OK, WARNING, Fmu, Refused, car, describe
from osi import HOST, OsmpFmu, box, by_id, coordinates, mounting, seconds, vehicle, view
from osi3.osi_environment_pb2 import EnvironmentalConditions as Weather
from osi3.osi_groundtruth_pb2 import GroundTruth
from osi3.osi_object_pb2 import MovingObject, StationaryObject
from osi3.osi_sensorviewconfiguration_pb2 import SensorViewConfiguration
from program import refusal
from pytest import approx

SENSORS = ["generic_sensor_osi", "range_sensor_osi", "path_detector_osi"]
ALL_ROUND = {"area.kind": "everywhere", "occlusion.shape": "none"}
STRAIGHT = osi.lanes([(-100, 0), (900, 0)])


@pytest.fixture
def sensor(build):
    return functools.partial(OsmpFmu, build("generic_sensor_osi"))


@pytest.fixture(params=SENSORS)
def any_sensor(request, build):
    return functools.partial(OsmpFmu, build(request.param))


def rotation(roll=0.0, pitch=0.0, yaw=0.0):
    """OSI's order: yaw, then pitch, then roll."""

    def about(axis, angle):
        matrix, (a, b) = numpy.eye(3), ((axis + 1) % 3, (axis + 2) % 3)
        matrix[a, a] = matrix[b, b] = math.cos(angle)
        matrix[b, a], matrix[a, b] = math.sin(angle), -math.sin(angle)
        return matrix

    return about(2, yaw) @ about(1, pitch) @ about(0, roll)


def test_output_is_in_the_frame_of_a_turned_mounting_on_the_rear_axle(sensor):
    # The host faces north: its rear axle is at (100, 48.5), the sensor at (99, 52), facing west.
    host = vehicle(HOST, 100, 50, yaw=math.pi / 2, to_rear=(-1.5, 0, -0.4))
    mount = mounting(3.5, 1, 0.25, yaw=math.pi / 2)
    data = sensor().measure(view(vehicle(7, 79, 55, yaw=3.0), host=host, mount=mount))
    [seen] = data.moving_object
    assert coordinates(seen.base.position) == approx([20, -3, 0.15])
    assert seen.base.orientation.yaw == approx(3.0 - math.pi)
    assert (seen.base.dimension.length, seen.base.dimension.height) == (4.5, 1.5)
    assert coordinates(data.mounting_position.position) == [3.5, 1, 0.25]


@pytest.mark.parametrize("tilt", [0, 0.3])
def test_pose_and_velocity_are_those_seen_from_a_turning_tilted_sensor(sensor, tilt):
    draw = random.Random(3).uniform
    names, fmu = ["roll", "pitch", "yaw"], sensor(ALL_ROUND)
    for _ in range(10):
        angles, rates, turned, other = (
            numpy.array([draw(-tilt, tilt), draw(-tilt, tilt), draw(-3, 3)]) for _ in range(4)
        )
        centre, speed, target, its_speed, to_rear, arm = (
            numpy.array([draw(-size, size) for _ in range(3)]) for size in [50, 20, 50, 20, 2, 3]
        )

        def seen_at(time):  # noqa: B023
            attitude = rotation(*(angles + rates * time))  # noqa: B023
            origin = centre + speed * time + attitude @ (to_rear + arm)  # noqa: B023
            return (attitude @ rotation(*turned)).T @ (target + its_speed * time - origin)  # noqa: B023

        def named(values):
            return dict(zip(names, values, strict=True))

        host = vehicle(
            HOST, *centre[:2], tuple(speed), named(rates), to_rear, z=centre[2], **named(angles)
        )
        body = vehicle(2, *target[:2], tuple(its_speed), z=target[2], **named(other))
        [seen] = fmu.measure(
            view(body, host=host, mount=mounting(*arm, **named(turned)))
        ).moving_object
        assert coordinates(seen.base.position) == approx(seen_at(0))
        rate = (seen_at(1e-6) - seen_at(-1e-6)) / 2e-6
        assert coordinates(seen.base.velocity) == approx(rate, abs=1e-5)
        found = rotation(*(getattr(seen.base.orientation, name) for name in names))
        assert found == approx((rotation(*angles) @ rotation(*turned)).T @ rotation(*other))


def test_the_envelope_and_the_headers_are_filled(sensor):
    fmu, message = sensor({"latency": 0.25}), view(vehicle(2, 30))
    message.sensor_id.value = 44
    message.global_ground_truth.moving_object[1].vehicle_classification.MergeFrom(
        MovingObject.VehicleClassification(
            type="TYPE_DELIVERY_VAN", light_state={"brake_light_state": "BRAKE_LIGHT_STATE_STRONG"}
        )
    )
    assert fmu.content() == b""
    *waiting, data = (fmu.measure(message) for _ in range(3))
    assert [early.moving_object_header.data_qualifier for early in waiting] == [
        osi.NOT_AVAILABLE
    ] * 2
    assert (data.version.version_major, data.version.version_minor) == (3, 8)
    assert (seconds(data.last_measurement_time), seconds(data.timestamp)) == (0, 0.25)
    for header in [data.moving_object_header, data.stationary_object_header]:
        assert (header.cycle_counter, header.data_qualifier) == (1, osi.AVAILABLE)
    [seen] = data.moving_object
    assert data.sensor_id.value == seen.header.sensor_id[0].value == 44
    assert seen.header.measurement_state == seen.header.MEASUREMENT_STATE_MEASURED
    assert seen.header.existence_probability == seen.candidate[0].probability == 1
    truth = message.global_ground_truth.moving_object[1]
    assert seen.candidate[0].type == MovingObject.TYPE_VEHICLE
    assert seen.candidate[0].vehicle_classification == truth.vehicle_classification
    assert (fmu["detectionCount"], fmu["lead.id"], fmu["lead.gap"]) == (1, 2, 27.75)


def test_times_are_on_the_clock_of_the_views(sensor):
    fmu, message = sensor(), view()
    message.timestamp.seconds, message.timestamp.nanos = 1_700_000_000, 123_456_789
    assert fmu.measure(message).last_measurement_time == message.timestamp
    assert fmu.measure(view()).timestamp.nanos == 223_456_789


@pytest.mark.parametrize("ids", ["input", "local"])
def test_wide_ids_keep_their_tracks_when_another_car_leaves(sensor, ids):
    wide = [2**32 + HOST, 2**33 + HOST, 2**64 - 2]
    cars = [vehicle(id, 30, 5 * k - 5) for k, id in enumerate(wide)]
    fmu = sensor({"ids": ids})
    first, second = (by_id(fmu.measure(view(*left)).moving_object) for left in [cars, cars[1:]])
    tracks = {id: seen.header.tracking_id.value for id, seen in first.items()}
    assert list(tracks.values()) == (wide if ids == "input" else [1, 2, 3])
    assert {id: seen.header.tracking_id.value for id, seen in second.items()} == {
        id: tracks[id] for id in wide[1:]
    }


def test_age_is_in_seconds_and_starts_again_after_a_loss(sensor):
    fmu, scenes = sensor(), [[2], [2], [2, 3], [3], [2, 3]]
    steps = zip(scenes, [0.1, 0.25, 0.05, 1.0, 0.1], strict=True)
    lists = [
        fmu.measure(view(*(vehicle(id, 30, 4 * id - 10) for id in ids)), h) for ids, h in steps
    ]
    ages = [[seen.header.age for seen in data.moving_object] for data in lists]
    assert ages == [[0], [0.1], approx([0.35, 0]), approx([0.05]), approx([0, 1.05])]


@pytest.mark.parametrize("fault", [0, 2], ids=["sound", "frozen"])
def test_timestamp_less_age_is_when_the_object_was_first_measured(sensor, fault):
    fmu, births = sensor({"latency": 0.25}), []
    for k in range(10):
        fmu.set({"fault": fault if k > 6 else 0})
        data = fmu.measure(view(*[vehicle(2, 30)] * (k >= 2), time=k / 10))
        births += [seconds(data.timestamp) - seen.header.age for seen in data.moving_object]
    assert len(births) >= 5 and births == approx([0.2] * len(births))


@pytest.mark.parametrize("passes_yaw", [True, False])
def test_a_pedestrian_faces_its_way_in_the_vehicle_frame(sensor, passes_yaw):
    walker = box(2, 20, 8, size=(0.5, 0.5, 1.8), yaw=1.5) | {"type": "TYPE_PEDESTRIAN"}
    fmu = sensor(ALL_ROUND | {"mount.yaw": 0.3, "passes.yaw": passes_yaw})
    [seen] = fmu.measure(view(walker, host=vehicle(HOST, 0, yaw=0.1))).moving_object
    [candidate] = seen.candidate
    for pose in ["head_pose", "upper_body_pose"]:
        assert candidate.HasField(pose) and getattr(candidate, pose).HasField("yaw") == passes_yaw
        assert getattr(candidate, pose).yaw == approx(1.4 if passes_yaw else 0)


def test_there_is_no_limit_of_64_objects(sensor):
    ring = [vehicle(k + 2, 900 * math.cos(k / 80), 900 * math.sin(k / 80)) for k in range(500)]
    data = sensor({"area.kind": "everywhere"}).measure(view(*ring))
    assert set(by_id(data.moving_object)) == set(range(2, 502))


@pytest.mark.parametrize("preset", ["long_range_radar", "camera", "lidar"])
def test_a_preset_gives_the_scalar_sensors_noisy_detections(build, preset):
    settings = {"seed": 5, "ghostRate": 0.3, "mount.x": 2.0, "mount.yaw": 0.1}
    scalar = Fmu(build(preset), settings | {"outputFrame": "sensor"})
    fmu, count = OsmpFmu(build("generic_sensor_osi", "--preset", preset), settings), 0
    for k in range(40):
        places = [(id, 8.0 * id + 0.1 * k, 3.0 * (id % 3 - 1)) for id in range(2, 9)]
        expected = scalar.sense([car(*place) for place in places], step=0.02)
        data = fmu.measure(view(*(vehicle(*place) for place in places)), 0.02)
        found = {seen.header.tracking_id.value: seen for seen in data.moving_object}
        assert found.keys() == expected.keys() and fmu["sampleCount"] == scalar["sampleCount"]
        for id, seen in found.items():
            assert coordinates(seen.base.position)[:2] == approx([expected[id][a] for a in "xy"])
            assert seen.base.velocity.x == approx(expected[id]["vx"])
            assert len(seen.header.ground_truth_id) == (expected[id]["reason"] != 6)
            assert seen.base_rmse.position.x > 0
        count += len(found)
    assert count > 50


def test_every_parameter_of_the_scalar_sensor_is_there_but_the_frames(build):
    def parameters(model):
        variables = describe(build(model)).modelVariables
        return {v.name for v in variables if v.causality == "parameter"}

    for model in ["generic_sensor", "range_sensor"]:
        assert parameters(model) - parameters(f"{model}_osi") == {"inputFrame", "outputFrame"}


def test_what_is_not_measured_is_left_out(sensor):
    blocked = {f"passes.{name}": False for name in ["velocity", "yaw", "size", "class"]}
    [seen] = sensor(blocked).measure(view(vehicle(2, 30, velocity=(3, 0)))).moving_object
    assert [field.name for field, _ in seen.base.ListFields()] == ["position"]
    assert seen.candidate[0].type == MovingObject.TYPE_UNKNOWN


def test_a_gantry_hides_nothing_but_a_wall_does(any_sensor):
    def moving_ids(obstacle):
        fmu = any_sensor()
        data = fmu.measure(view(vehicle(2, 50), stationary_object=[obstacle], **STRAIGHT))
        return list(by_id(data.moving_object)), fmu["lead.id"]

    assert moving_ids(box(9, 20, z=6, size=(1, 20, 1))) == ([2], 2)
    spanning = {"classification": {"type": "TYPE_OVERHEAD_STRUCTURE"}}
    assert moving_ids(box(9, 20, z=3, size=(1, 20, 6)) | spanning) == ([2], 2)
    # The path detector has no line of sight.
    hides = "filter" not in any_sensor().variables
    assert moving_ids(box(9, 20, z=1, size=(1, 20, 2))) == ([] if hides else [2], 9)


def test_a_gantry_is_detected_at_its_height_and_a_car_up_a_hill_still_hides(sensor):
    gantry = box(9, 20, z=6, size=(1, 20, 1)) | {"classification": {"type": "TYPE_BRIDGE"}}
    uphill = [vehicle(2, 100, z=5.75), vehicle(3, 120, z=6.75)]
    data = sensor().measure(view(*uphill, stationary_object=[gantry]))
    [seen] = data.stationary_object
    assert coordinates(seen.base.position) == [20, 0, 5.25]
    assert seen.candidate[0].classification.type == StationaryObject.Classification.TYPE_BRIDGE
    assert list(by_id(data.moving_object)) == [2]


def test_static_objects_and_lanes_are_kept_from_the_start_or_from_any_step(any_sensor):
    fmu = any_sensor({"samplePeriod": 0.2}, start=None)
    fmu.give("OSMPGroundTruthInit", GroundTruth(stationary_object=[box(8, 20, 1.5)], **STRAIGHT))
    fmu.initialise()
    fmu.spoil("OSMPGroundTruthInit")
    assert list(by_id(fmu.measure(view()).stationary_object)) == [8]
    # This step is not sampled, and the object has the host's id, as where lists count apart.
    fmu.measure(view(stationary_object=[box(HOST, 20, -1.5)]))
    assert set(by_id(fmu.measure(view()).stationary_object)) == {HOST, 8}
    assert fmu.messages == []


def test_a_static_object_that_is_sent_again_is_replaced_in_any_order(sensor):
    fmu = sensor(ALL_ROUND)
    fmu.measure(view(stationary_object=[box(8, 20), box(9, 30), box(10, 40)]))
    data = fmu.measure(view(stationary_object=[box(10, 41), box(9, 31), box(7, 50)]))
    places = [(s.header.tracking_id.value, s.base.position.x) for s in data.stationary_object]
    assert sorted(places) == [(7, 50), (8, 20), (9, 31), (10, 41)]


@pytest.mark.parametrize(
    ("settings", "configured", "in_view", "x"),
    [({}, 1, 2, 2), ({}, 1, None, 1), ({}, None, None, 0), ({"mount.x": 3.0}, 1, 2, 3)]
    + [
        ({"mount.source": "parameters"}, 1, 2, 0),
        ({"mount.source": "view", "mount.x": 3.0}, 1, 2, 2),
    ],
)
def test_parameters_win_over_the_view_and_that_over_the_configuration(
    sensor, settings, configured, in_view, x
):
    fmu = sensor(settings, start=None)
    configuration = SensorViewConfiguration(mounting_position=configured and mounting(configured))
    fmu.give("OSMPSensorViewInConfig", configuration)
    fmu.initialise()
    data = fmu.measure(view(vehicle(2, 30), mount=in_view and mounting(in_view)))
    assert (data.mounting_position.position.x, data.moving_object[0].base.position.x) == (x, 30 - x)


def test_the_request_holds_the_wish_and_then_repeats_the_configuration(sensor):
    area = {"area.kind": "sector", "area.range": 80.0, "area.fieldOfView": 1.0}
    fmu, request = (
        sensor(area | {"samplePeriod": 0.05, "mount.z": 0.5}, start=None),
        "OSMPSensorViewInConfigRequest",
    )
    fmu.raw.enterInitializationMode()
    wish, address = SensorViewConfiguration.FromString(fmu.content(request)), fmu.address(request)
    assert (wish.range, wish.field_of_view_horizontal) == (80, 1)
    assert (wish.update_cycle_time.nanos, wish.mounting_position.position.z) == (50_000_000, 0.5)
    # A host may hand the request's own buffer back.
    fmu.set({f"OSMPSensorViewInConfig.{role}": fmu[f"{request}.{role}"] for role in osi.ROLES})
    assert fmu.address(request) == address
    wish.range, wish.sensor_id.value, wish.omit_static_information = 70, 12, True
    fmu.give("OSMPSensorViewInConfig", wish)
    assert SensorViewConfiguration.FromString(fmu.content(request)) == wish
    fmu.raw.exitInitializationMode()
    fmu.time = 0.0
    fmu.spoil("OSMPSensorViewInConfig")
    assert SensorViewConfiguration.FromString(fmu.content(request)) == wish
    assert fmu.measure(view()).sensor_id.value == 12


@pytest.mark.parametrize("prefix", ["OSMPGroundTruthInit", "OSMPSensorViewInConfig"])
def test_a_damaged_parameter_is_refused_by_name(sensor, prefix):
    fmu = sensor(start=None)
    fmu.give(prefix, b"\x0a\x7f")
    with pytest.raises(Refused):
        fmu.initialise()
    assert f"{prefix}: it is cut short or damaged" in fmu.messages[0]


def test_an_address_cannot_be_built_in(tmp_path):
    flag = "OSMPGroundTruthInit.size=8"
    assert "part of an address" in refusal(
        "build", "generic_sensor_osi", "--set", flag, "--out", tmp_path
    )


def test_rain_and_faults_set_the_qualifier(sensor):
    fmu = sensor({"weather.rangeFactor": 0.5, "weather.noDataFrom": 90.0})

    def outcome(level, fault=0):
        fmu.set({"fault": fault})
        weather = {"environmental_conditions": {"precipitation": level}}
        data = fmu.measure(view(vehicle(2, 30, 5), vehicle(3, 150), **weather))
        return data.moving_object_header.data_qualifier, list(by_id(data.moving_object))

    assert outcome(Weather.PRECIPITATION_NONE) == (osi.AVAILABLE, [2, 3])
    assert outcome(Weather.PRECIPITATION_HEAVY) == (osi.REDUCED, [2])
    assert outcome(Weather.PRECIPITATION_EXTREME) == (osi.NOT_AVAILABLE, [])
    assert outcome(Weather.PRECIPITATION_OTHER, fault=1) == (osi.BLIND, [])
    fmu.set({"precipitation": 50.0})
    assert outcome(Weather.PRECIPITATION_NONE) == (osi.REDUCED, [2])


def test_a_frozen_sensor_repeats_its_last_measurement(sensor):
    fmu = sensor()
    before = fmu.measure(view(vehicle(2, 30)))
    fmu.set({"fault": 2})
    frozen = fmu.measure(view(vehicle(2, 40)))
    # OSI counts a track's age up to the message's own time.
    before.moving_object[0].header.age += 0.1
    assert frozen.moving_object == before.moving_object
    assert seconds(frozen.last_measurement_time) == 0
    assert (frozen.moving_object_header.cycle_counter, seconds(frozen.timestamp)) == (
        2,
        approx(0.1),
    )


def test_the_view_is_echoed_on_request_with_all_its_fields(sensor):
    message = view(vehicle(2, 30), country_code=276, traffic_light=[{"id": {"value": 5}}])
    assert list(sensor({"echoView": True}).measure(message).sensor_view) == [message]
    assert not sensor().measure(message).sensor_view


GOOD = view(vehicle(2, 30), **STRAIGHT)


@pytest.mark.parametrize(
    ("message", "words"),
    [
        (b"", "there is no message"),
        (GOOD.SerializeToString()[:-30], "cut short or damaged"),
        (b"\xff" * 40, "damaged"),
        (GOOD.global_ground_truth.SerializeToString(), "names no host vehicle"),
        (GOOD.SerializeToString() + b"\x42\x02\x08\x63", "id 99, is not among the moving objects"),
        (view(host=vehicle(HOST, math.nan)), "id 1, has NaN"),
        (view(mount=mounting(math.inf)), "the mounting holds NaN"),
    ],
    ids=["none", "cut", "garbled", "ground truth", "host absent", "host NaN", "mounting"],
)
def test_a_bad_view_gives_empty_data_and_a_warning_and_the_next_works(any_sensor, message, words):
    fmu = any_sensor({"ghostRate": 0.0})
    fmu.measure(GOOD)
    for _ in range(2):
        data = fmu.measure(message)
        assert fmu.status == WARNING and not data.moving_object and not data.lane_boundary
        assert data.moving_object_header.data_qualifier == osi.NOT_AVAILABLE
    assert len(fmu.messages) == 1 and words in fmu.messages[0]
    assert list(by_id(fmu.measure(GOOD).moving_object)) == [2] and fmu.status == OK


def test_a_bad_object_is_skipped_and_named(sensor):
    fmu = sensor(ALL_ROUND)
    cars = [vehicle(2, math.nan), vehicle(3, 30), vehicle(3, 40), vehicle(HOST, 50)]
    assert [seen.base.position.x for seen in fmu.measure(view(*cars)).moving_object] == [30]
    assert "id 2 has NaN" in fmu.messages[0] and "two objects have the id 3" in fmu.messages[1]


def test_missing_and_unknown_fields_are_fine(sensor):
    def bare(host_x, x):
        places = [(HOST, host_x), (2, x)]
        objects = [{"id": {"value": id}, "base": {"position": {"x": at}}} for id, at in places]
        truth = {"moving_object": objects, "host_vehicle_id": {"value": HOST}}
        # Field 2000 as a number, 2001 as bytes, and 2002 as a group.
        unknown = b"\x80\x7d\x05" + b"\x8a\x7d\x01x" + b"\x93\x7d\x08\x01\x94\x7d"
        return osi.SensorView(global_ground_truth=truth).SerializeToString() + unknown

    fmu = sensor()
    fmu.measure(bare(0, 30))
    [seen] = fmu.measure(bare(2, 31)).moving_object
    # The velocities come from the motion.
    assert (seen.base.position.x, seen.base.velocity.x) == approx((29, -10)) and fmu.messages == []


def test_the_host_can_be_chosen_and_is_else_the_object_0(sensor):
    message = view(vehicle(2, 30), host=vehicle(0, 10))
    message.ClearField("host_vehicle_id")
    fmu = sensor(ALL_ROUND)
    assert list(by_id(fmu.measure(message).moving_object)) == [2]
    assert "names no host vehicle" in fmu.messages[0]
    fmu.set({"ego.id": 2})
    assert list(by_id(fmu.measure(message).moving_object)) == [0]


def test_the_output_buffer_survives_the_next_step_and_a_rollback(any_sensor):
    fmu = any_sensor()
    fmu.measure(GOOD)
    state = fmu.raw.getFMUstate()
    for count in range(2, 12):
        address, content = fmu.address(), fmu.content()
        if count % 3 == 0:
            fmu.raw.setFMUstate(state)
            fmu.time = 0.1
        fmu.measure(view(*(vehicle(id, 30, id % 9 - 4) for id in range(2, count**2))))
        assert ctypes.string_at(*address) == content != fmu.content()
    fmu.raw.freeFMUstate(state)


def test_saved_state_holds_no_address_and_restores_the_output(any_sensor):
    def scene(k):
        static = STRAIGHT | {"stationary_object": [box(8, 25, 1.5)]} if k == 0 else {}
        return view(vehicle(2, 30 + k, -1, velocity=None), **static)

    settings = {"noise.range.stdDev": 0.1, "latency": 0.15, "seed": 3}
    first, twin = any_sensor(settings), any_sensor(settings)
    for k in range(4):
        first.measure(scene(k))
        twin.measure(scene(k))
    saved, shown = first.save(), first.content()
    assert saved == twin.save() and first.address() != twin.address()
    for prefix in ["OSMPSensorViewIn", "OSMPSensorDataOut"]:
        assert str(first[f"{prefix}.base.lo"]).encode() not in saved
        assert struct.pack("<Q", first.address(prefix)[0]) not in saved
    expected = [first.measure(scene(k)) for k in range(4, 8)]
    del first

    other = any_sensor(name="other")
    other.restore(saved, 0.4)
    assert other.content() == shown and other.address("OSMPSensorViewIn") == (0, 0)
    assert [other.measure(scene(k)) for k in range(4, 8)] == expected
    assert expected[-1].stationary_object and expected[-1].moving_object


def test_a_view_that_is_set_but_not_yet_read_is_saved_by_content(sensor):
    fmu = sensor()
    fmu.give("OSMPSensorViewIn", GOOD)
    saved = fmu.save()
    fmu.spoil("OSMPSensorViewIn")
    fmu.restore(saved, 0.0)
    assert fmu.step() == OK and fmu["detectionCount"] == 1


def test_rays_are_lidar_detections(build):
    fmu = OsmpFmu(build("range_sensor_osi"), {"rayCount": 1001, "fieldOfView": 1.0})
    data = fmu.measure(
        view(vehicle(2**40, 22, size=(4, 2, 1.5)), vehicle(3, 40), mount=mounting(1))
    )
    assert list(by_id(data.moving_object)) == [2**40]
    [lidar] = data.feature_data.lidar_sensor
    # The rear face is 19 m ahead and 2 m wide, and the rays are a milliradian apart.
    rays = [ray for ray in range(1001) if abs(math.tan((ray - 500) / 1000)) * 19 <= 1]
    assert [hit.beam_id.value for hit in lidar.detection] == rays
    for hit, ray in zip(lidar.detection, rays, strict=True):
        assert hit.position.azimuth == approx((ray - 500) / 1000)
        assert hit.position.distance * math.cos(hit.position.azimuth) == approx(19)
        assert hit.object_id.value == 2**40
    assert lidar.header.number_of_valid_detections == len(rays)
    assert lidar.header.data_qualifier == lidar.header.DATA_QUALIFIER_AVAILABLE
    assert lidar.header.mounting_position.position.x == 1
