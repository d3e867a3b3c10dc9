"""What an OSI sensor makes of outlines, flat and overhead things, hills and trailers."""

import gzip
import math
import statistics

import pytest
import shapely.affinity
from osi import (
    HOST,
    OsmpFmu,
    box,
    by_id,
    lanes,
    mounting,
    seconds,
    split_trace,
    vehicle,
    view,
    write_trace,
)
from osi3.osi_groundtruth_pb2 import GroundTruth
from osi3.osi_sensorview_pb2 import SensorView
from program import flags, sense, shared
from pytest import approx

EVERYWHERE = {"area.kind": "everywhere"}


@pytest.fixture
def sensor(build):
    return lambda settings=None: OsmpFmu(build("generic_sensor_osi"), EVERYWHERE | (settings or {}))


def outlined(id, corners, height=1.0, anchor=(0, 0)):
    thing = box(id, *anchor, z=height / 2, size=(0, 0, height))
    points = [{"x": x - anchor[0], "y": y - anchor[1]} for x, y in corners]
    thing["base"]["base_polygon"] = points
    return thing


def lead_of(fmu, *others, **truth):
    fmu.measure(view(*others, **truth))
    return (fmu["lead.id"], approx(fmu["lead.gap"], abs=1e-4)) if fmu["lead.valid"] else None


# A rail that runs 3 m to the right of the host, and turns across its path 60 m ahead.
RAIL = [(-500, -3), (60, -3), (60, 20), (61, 20), (61, -4), (-500, -4)]


def test_the_lead_is_where_an_outline_crosses_the_path_and_the_gap_where_it_is_nearest(sensor):
    fmu = sensor()
    rail = outlined(9, RAIL, anchor=(700, 5))
    assert lead_of(fmu, stationary_object=[rail]) == (9, 60)
    assert fmu["closest.gap"] == approx(3)
    assert lead_of(fmu, vehicle(2, 40)) == (2, 37.75)


def test_an_outline_that_is_gone_does_not_coast_as_its_box(sensor):
    fmu = sensor({"track.coastTime": 1})
    wall = vehicle(9, 30, size=(62, 16, 1))
    wall["base"]["base_polygon"] = outlined(9, RAIL, anchor=(30, 0))["base"]["base_polygon"]
    assert lead_of(fmu, wall) == (9, 60)
    assert lead_of(fmu) is None


def test_a_detection_carries_its_outline_in_its_own_frame(sensor):
    data = sensor().measure(
        view(stationary_object=[outlined(9, RAIL, anchor=(7, 5))], mount=mounting(2, yaw=0.5))
    )
    base = data.stationary_object[0].base
    outline = shapely.Polygon([(point.x, point.y) for point in base.base_polygon])
    outline = shapely.affinity.rotate(outline, base.orientation.yaw, (0, 0), use_radians=True)
    outline = shapely.affinity.translate(outline, base.position.x, base.position.y)
    expected = shapely.affinity.translate(shapely.Polygon(RAIL), -2)
    expected = shapely.affinity.rotate(expected, -0.5, (0, 0), use_radians=True)
    assert outline.equals_exact(expected, 1e-9)


@pytest.mark.parametrize(
    ("z", "height", "is_lead"),
    [(0, 0, False), (0.04, 0.08, False), (0.1, 0.2, True), (1, 0.1, True)],
)
def test_what_can_be_driven_over_hides_nothing_and_is_no_lead(sensor, z, height, is_lead):
    thing = box(9, 20, z=z, size=(4, 8, height))
    expected = (9, 18) if is_lead else (2, 47.75)
    assert lead_of(sensor(), vehicle(2, 50), stationary_object=[thing]) == expected


def test_a_car_without_a_height_is_a_car_and_one_of_height_0_draws_a_warning(sensor):
    fmu, car = sensor(), vehicle(2, 50, z=0, size=(4.5, 1.8, 0))
    assert lead_of(fmu, car) is None
    assert "has the height 0" in fmu.messages[0]
    del car["base"]["dimension"]["height"]
    assert lead_of(fmu, car) == (2, 47.75)


def hill(x):
    """Level for 20 m, and then a grade of 15%."""
    return 0.15 * max(x - 20, 0)


@pytest.mark.parametrize(
    ("above_road", "is_lead"), [(0, True), (4, False), (-5, False)], ids=["on", "over", "under"]
)
@pytest.mark.parametrize("is_stationary", [False, True])
def test_the_lanes_tell_what_is_on_a_hilly_road(sensor, above_road, is_lead, is_stationary):
    road = lanes([(x, 0) for x in range(-20, 200, 20)])
    for point in road["lane"][0]["classification"]["centerline"]:
        point["z"] = hill(point["x"])
    z = hill(120) + above_road + 0.75
    moving = [] if is_stationary else [vehicle(2, 120, z=z)]
    stationary = [box(2, 120, z=z)] if is_stationary else []
    lead = lead_of(sensor(), *moving, stationary_object=stationary, **road)
    assert lead == ((2, 117.75) if is_lead else None)


def test_a_car_up_a_hill_in_the_hosts_lane_is_the_lead_without_lanes(sensor):
    host, car = vehicle(HOST, 0), vehicle(2, 60, z=9)
    assert lead_of(sensor(), car, host=host) is None
    host["assigned_lane_id"] = car["assigned_lane_id"] = [{"value": 5}]
    assert lead_of(sensor(), car, host=host) == (2, 57.75)


def test_a_post_beside_a_bend_is_no_lead_but_a_wall_behind_the_lanes_end_is(sensor):
    bend = [(-10, 0), (20, 0), (40, 3), (60, 10)]
    post = box(9, 55, size=(0.2, 0.2, 1.5))
    assert lead_of(sensor(), stationary_object=[post]) == (9, 54.9)
    assert lead_of(sensor(), stationary_object=[post], **lanes(bend)) is None
    assert lead_of(sensor(), stationary_object=[post], **lanes(bend[:2])) == (9, 54.9)
    streamed, elsewhere = sensor(), lanes([(0, 500), (9, 500)])
    elsewhere["lane"][0]["id"]["value"] = 77
    streamed.measure(view(**lanes(bend)))
    streamed.measure(view(**elsewhere))
    assert lead_of(streamed, stationary_object=[post]) is None
    off_course = vehicle(HOST, 0, yaw=0.5)
    tree = box(9, 30 * math.cos(0.5), 30 * math.sin(0.5), size=(0, 1, 1.5))
    assert lead_of(sensor(), host=off_course, stationary_object=[tree], **lanes(bend)) == (9, 29.5)


def test_the_hosts_trailers_are_no_targets_and_other_peoples_are(sensor):
    def trailer(id, x, y=0.0):
        return vehicle(id, x, y) | {"vehicle_classification": {"type": "TYPE_TRAILER"}}

    others = [trailer(2, -5), trailer(3, -10), trailer(4, -3, 3), trailer(5, 8)]
    fmu = sensor({"occlusion.shape": "none"})
    assert set(by_id(fmu.measure(view(*others)).moving_object)) == {4, 5}
    host = vehicle(HOST, 0) | {"vehicle_classification": {"trailer_id": {"value": 7}}}
    data = fmu.measure(view(vehicle(7, -12), vehicle(8, -30), host=host))
    assert set(by_id(data.moving_object)) == {8}


def test_a_stationary_object_goes_away_after_its_hold_time(sensor):
    for hold_time, last in [(0, {8, 9}), (0.25, {8})]:
        fmu, cones = sensor({"stationaryHoldTime": hold_time}), [box(8, 20, 5), box(9, 20, -5)]
        seen = [
            set(by_id(fmu.measure(view(time=k / 10, stationary_object=sent)).stationary_object))
            for k, sent in enumerate([cones] + [cones[:1]] * 3)
        ]
        assert seen == [{8, 9}] * 3 + [last]


def test_a_preset_is_at_its_height_unless_the_view_gives_one(build):
    fmu, host = OsmpFmu(build("roof_lidar_osi")), vehicle(HOST, 0, to_rear=(-1.4, 0, -0.4))
    for given, expected in [(0, 1.9 - 0.35), (1, 1)]:
        for _ in range(4):
            data = fmu.measure(view(host=host, mount=mounting(2, z=given)))
        position = data.mounting_position.position
        assert (position.x, position.z) == approx((2, expected))


def test_tracks_and_deviations_go_into_the_message_and_from_there_into_the_table(sensor, tmp_path):
    settings = {"track.coastTime": 1, "noise.rangeRate.stdDev": 0.5, "noise.range.stdDev": 0.25}
    fmu = sensor(settings)
    [measured] = fmu.measure(view(vehicle(2, 30))).moving_object
    [coasting] = fmu.measure(view()).moving_object
    assert measured.base_rmse.velocity.x == approx(0.5)
    assert coasting.header.measurement_state == coasting.header.MEASUREMENT_STATE_PREDICTED
    assert coasting.header.ground_truth_id[0].value == 2
    assert coasting.header.existence_probability < measured.header.existence_probability
    assert coasting.base_rmse.position.x > measured.base_rmse.position.x

    views = [view(vehicle(2, 30, 12), time=0), view(time=0.1)]
    trace = write_trace(tmp_path / "drive_sv_.osi", views)
    first, second = sense(trace, "--sensor", "generic_sensor_osi", *flags(EVERYWHERE | settings))
    columns = ["range_std_dev", "range_rate_std_dev", "z", "height", "age"]
    assert [float(first[name]) for name in columns] == approx([0.25, 0.5, 0.75, 1.5, 0], abs=1e-6)
    assert first["coasting"] != second["coasting"] and float(second["age"]) == approx(0.1)


def test_the_deviation_of_the_velocity_has_the_share_of_the_azimuths_error(sensor):
    fmu = sensor({"noise.azimuth.stdDev": 0.02, "seed": 1})
    message = view(vehicle(2, 80), host=vehicle(HOST, 0, velocity=(30, 0)))
    found = [fmu.measure(message).moving_object[0] for _ in range(400)]
    occurring = statistics.stdev(seen.base.velocity.y for seen in found)
    assert found[0].base_rmse.velocity.y == approx(occurring, rel=0.15)


@pytest.mark.parametrize("model", ["generic_sensor", "generic_sensor_osi"])
@pytest.mark.parametrize("blocked", ["passes.yaw", "passes.size"])
def test_a_blocked_property_leaves_the_gap_to_a_crossing_truck_alone(model, blocked, tmp_path):
    truck = vehicle(2, 12, size=(15.5, 2.5, 4), yaw=math.pi / 2)
    trace = write_trace(tmp_path / "drive_sv_.osi", [view(truck, time=0), view(truck, time=0.1)])
    rows = sense(trace, "--sensor", model, "--set", f"{blocked}=false")
    assert [float(row["gap"]) for row in rows] == approx([10.75] * 2)


def leads(build, name, model="generic_sensor_osi"):
    """For every fifth message of a trace of esmini: its time, its lead's id, and the message."""
    fmu = OsmpFmu(build(model), {"occlusion.shape": "none"} if "generic" in model else {})
    with gzip.open(shared(f"osi/esmini/{name}.osi.gz")) as file:
        content = file.read()
    found = []
    for index, truth in enumerate(split_trace(content, GroundTruth)):
        if index % 5 == 0:
            fmu.measure(SensorView(global_ground_truth=truth), step=0.25)
            assert fmu["mode"] == 0
            lead = fmu["lead.id"] if fmu["lead.valid"] else None
            found.append((seconds(truth.timestamp), lead, truth))
    return found


@pytest.mark.parametrize("model", ["generic_sensor_osi", "path_detector_osi"])
@pytest.mark.parametrize("name", ["tunnels", "lane_change_crest", "cut-in", "trailers"])
def test_no_wall_rail_or_own_trailer_of_esminis_traces_is_the_lead(build, name, model):
    found = leads(build, name, model)
    own_trailer = 947
    for _, lead, truth in found:
        assert lead in {None} | {other.id.value for other in truth.moving_object} - {own_trailer}
    assert len(found) > 40


def test_an_oncoming_car_in_its_own_lane_is_no_lead_where_a_bend_eases(build):
    assert {lead for _, lead, _ in leads(build, "tunnels")} == {None}


def test_the_car_ahead_on_the_banked_track_is_the_lead(build):
    found = leads(build, "velodrome", "path_detector_osi")
    assert {lead for time, lead, _ in found if 33.4 <= time <= 38.85} == {10}
