"""`sense` on OSI traces, and with OSMP sensors."""

import math
import struct

import osi
import pytest
import shapely
from google.protobuf import descriptor_pb2
from mcap.reader import make_reader
from mcap.writer import CompressionType, Writer
from osi import HOST, OsmpFmu, by_id, read_trace, seconds, vehicle, view, write_trace
from osi3.osi_groundtruth_pb2 import GroundTruth
from osi3.osi_sensorviewconfiguration_pb2 import SensorViewConfiguration
from osi3.osi_trafficupdate_pb2 import TrafficUpdate
from program import refusal, run, sense, shared, table
from pytest import approx

NUMBERS = [
    "time",
    "x",
    "y",
    "yaw",
    "vx",
    "vy",
    "length",
    "width",
    "range",
    "gap",
    "azimuth",
    "range_rate",
]


def drive(count=5, **options):
    """The host at 10 m/s behind a car at 15 m/s."""
    return [
        view(
            vehicle(2**40, 30 + 1.5 * k, velocity=(15, 0)),
            host=vehicle(HOST, k, velocity=(10, 0), to_rear=(-1.5, 0, 0)),
            time=k / 10,
            **options,
        )
        for k in range(count)
    ]


def write_mcap(path, channels, **options):
    with open(path, "wb") as file:
        writer = Writer(file, **options)
        writer.start()
        for topic, messages in channels.items():
            schema = writer.register_schema(messages[0].DESCRIPTOR.full_name, "protobuf", b"")
            channel = writer.register_channel(topic, "protobuf", schema)
            for k, message in enumerate(messages):
                writer.add_message(channel, k, message.SerializeToString(), k)
        writer.finish()
    return path


def assert_same_rows(found, expected):
    assert len(found) == len(expected) > 0
    for one, other in zip(found, expected, strict=True):
        assert [one[name] for name in ["id", "status", "class"]] == [
            other[name] for name in ["id", "status", "class"]
        ]
        assert [float(one[name]) for name in NUMBERS] == approx(
            [float(other[name]) for name in NUMBERS], abs=1e-9
        )


def test_every_declared_field_is_as_the_official_bindings_have_it(tmp_path):
    run("sense", write_trace(tmp_path / "a.osi", drive()), "--out", tmp_path / "out.mcap")
    with open(tmp_path / "out.mcap", "rb") as file:
        [schema] = make_reader(file).get_summary().schemas.values()
    [declared] = descriptor_pb2.FileDescriptorSet.FromString(schema.data).file
    ours, confirmed = {message.name: message for message in declared.message_type}, set()

    def confirm(name, official):
        confirmed.add(name)
        for field in ours[name].field:
            theirs = official.fields_by_name[field.name]
            kind = theirs.TYPE_INT32 if theirs.enum_type else theirs.type
            found = (field.number, field.type, field.label == field.LABEL_REPEATED)
            assert found == (theirs.number, kind, theirs.is_repeated), f"{name}.{field.name}"
            if field.type_name:
                confirm(field.type_name.removeprefix(".osi3."), theirs.message_type)

    for root in [osi.SensorData, SensorViewConfiguration, TrafficUpdate]:
        confirm(root.DESCRIPTOR.name, root.DESCRIPTOR)
    assert confirmed == set(ours) and len(ours) > 35


@pytest.mark.parametrize("sensor", ["generic_sensor", "generic_sensor_osi"])
def test_rows_are_in_the_vehicle_frame_with_the_views_mounting(tmp_path, sensor):
    trace = write_trace(tmp_path / "a.osi", drive(mount=osi.mounting(3.5, yaw=0.1)))
    rows = sense(trace, "--sensor", sensor)
    assert [(row["id"], row["status"]) for row in rows] == [(str(2**40), s) for s in "21111"]
    expected = {
        "time": 0.4,
        "x": 33.5,
        "y": 0,
        "vx": 15,
        "range": 30,
        "azimuth": -0.1,
        "range_rate": 5,
    }
    assert {name: float(rows[-1][name]) for name in expected} == approx(expected, abs=1e-9)
    assert float(sense(trace, "--sensor", sensor, "--set", "mount.x=1")[-1]["range"]) == approx(
        32.5
    )


@pytest.mark.parametrize("compression", list(CompressionType))
def test_mcap_and_ground_truth_give_what_the_views_give(tmp_path, compression):
    views = drive(40)
    expected = sense(write_trace(tmp_path / "a.osi", views))
    truths = [GroundTruth.FromString(v.global_ground_truth.SerializeToString()) for v in views]
    for truth, message in zip(truths, views, strict=True):
        truth.timestamp.CopyFrom(message.timestamp)
    channels = {"data": [osi.SensorData()], "views": views, "truth": truths[:20]}
    mcap = write_mcap(tmp_path / "a.mcap", channels, compression=compression, chunk_size=2000)
    result = run("sense", mcap)
    assert table(result.stdout) == expected and "views is read; --topic" in result.stderr
    assert sense(mcap, "--topic", "truth", "--ego", HOST) == expected[:20]
    assert sense(write_trace(tmp_path / "b.osi", truths), "--ego", HOST) == expected
    assert "data (osi3.SensorData), views" in refusal("sense", mcap, "--topic", "absent")


def test_both_trace_formats_hold_every_sample_with_its_latency(tmp_path):
    from osi_utilities import MultiTraceReader

    trace = write_trace(tmp_path / "a.osi", drive())
    for name in ["out.osi", "out.mcap"]:
        run("sense", trace, "--sensor", "lidar", "--set", "seed=1", "--out", tmp_path / name)
    messages = read_trace(tmp_path / "out.osi")
    assert [seconds(data.last_measurement_time) for data in messages] == approx(
        [0, 0.1, 0.2, 0.3, 0.4]
    )
    assert [seconds(data.timestamp) for data in messages] == approx([0.1, 0.2, 0.3, 0.4, 0.5])
    assert list(by_id(messages[0].moving_object)) == [2**40]

    with open(tmp_path / "out.mcap", "rb") as file:
        reader = make_reader(file, validate_crcs=True)
        assert reader.get_summary().chunk_indexes
        assert [record.name for record in reader.iter_metadata()] == ["net.asam.osi.trace"]
        assert [record.publish_time for *_, record in reader.iter_messages()] == [
            k * 10**8 for k in range(1, 6)
        ]
    official = MultiTraceReader()
    assert official.open(tmp_path / "out.mcap")
    assert [osi.encoded(result.message) for result in official] == list(map(osi.encoded, messages))
    official.close()


def test_a_track_table_runs_through_an_osmp_sensor():
    arguments = [shared("tracks/us101.csv"), "--ego", 451, "--set", "mount.x=2"]
    assert_same_rows(sense(*arguments, "--sensor", "generic_sensor_osi"), sense(*arguments))


def test_someone_elses_sensor_runs(tmp_path, foreign_sensor):
    trace, fmu = write_trace(tmp_path / "a.osi", drive()), foreign_sensor("none")
    run("sense", trace, "--sensor", fmu, "--out", tmp_path / "out.osi")
    echoed = [data.sensor_view[0] for data in read_trace(tmp_path / "out.osi")]
    assert [message.global_ground_truth.moving_object for message in echoed] == [
        message.global_ground_truth.moving_object for message in drive()
    ]
    assert [(row["id"], row["x"], row["status"]) for row in sense(trace, "--sensor", fmu)] == [
        ("7", "2", status) for status in "21111"
    ]


@pytest.mark.parametrize("sensor", ["generic_sensor", "generic_sensor_osi"])
def test_a_damaged_message_costs_only_its_own_sample(tmp_path, sensor):
    messages = drive()
    for k in [0, 2]:
        messages[k] = messages[k].SerializeToString()[:-20]
    result = run("sense", write_trace(tmp_path / "a.osi", messages), "--sensor", sensor)
    assert [row["time"] for row in table(result.stdout)] == ["0.1", "0.3", "0.4"]
    assert result.stderr.count("cut short or damaged") == 1


def test_messages_without_times_are_a_tenth_of_a_second_apart(tmp_path):
    trace = write_trace(tmp_path / "a.osi", [view(vehicle(2, 30))] * 4)
    assert [row["time"] for row in sense(trace)] == ["0", "0.1", "0.2", "0.3"]


def test_bad_traces_are_refused_and_leave_no_output(tmp_path, build):
    good = write_trace(tmp_path / "good.osi", drive()).read_bytes()
    mcap = write_mcap(tmp_path / "good.mcap", {"views": drive()}).read_bytes()
    # The first record is the header, and the second the chunk, whose size follows two times.
    chunk = 8 + 9 + struct.unpack_from("<Q", mcap, 9)[0]

    def patched(place, length):
        return mcap[:place] + struct.pack("<Q", length) + mcap[place + 8 :]

    cases = [
        (
            "a.osi",
            good + b"\xf0\xff\xff\xffab",
            "message 6: its length is given as 4294967280 bytes",
        ),
        ("a.osi", good[:-3], "message 5: its length"),
        ("a.osi", good + b"\x01", "message 6: the file is cut short"),
        ("a.osi", b"", "no messages"),
        ("a.osi", good + good, "message 6: its time is 0 s, after a message of 0.4 s"),
        ("a.mcap", good, "does not start as an MCAP file"),
        ("a.mcap", mcap[: chunk + 60], "cut short"),
        ("a.mcap", patched(chunk + 1, 2**62), f"given as {2**62} bytes"),
        ("a.mcap", patched(chunk + 25, 2**31 - 1), "which it does not unpack to"),
    ]
    for name, content, words in cases:
        (tmp_path / name).write_bytes(content)
        assert words in refusal("sense", name, "--out", "out.osi", cwd=tmp_path)
    assert "its moving objects are 1, " in refusal("sense", "good.osi", "--ego", 9, cwd=tmp_path)
    other_host = ["--sensor", "lidar_osi", "--set", "ego.id=9"]
    assert "choose the host with --ego" in refusal("sense", "good.osi", *other_host, cwd=tmp_path)
    assert "is `lidar_osi`" in refusal("sense", "good.osi", "--sensor", "lidr_osi", cwd=tmp_path)
    scalar = ["--sensor", build("generic_sensor"), "--out", "out.osi"]
    assert "no OSMP sensor" in refusal("sense", "good.osi", *scalar, cwd=tmp_path)
    assert not (tmp_path / "out.osi").exists()
    run("sense", "good.osi", "--out", "data.osi", cwd=tmp_path)
    assert "no message is a SensorView or a GroundTruth" in refusal("sense", tmp_path / "data.osi")


@pytest.mark.parametrize("sensor", ["generic_sensor_osi", "range_sensor_osi", "path_detector_osi"])
@pytest.mark.parametrize(
    ("name", "ego", "samples", "has_traffic"),
    [
        ("highway_merge.osi", 0, 433, True),
        ("alks_cut-in.osi", 0, 305, True),
        ("MovingHostWithStopLine.mcap", None, 152, False),
        ("disappearingVehicle.mcap", None, 364, True),
        ("20240618T122540Z_sv_370_244_20_minimal_valid_example.osi", None, 20, True),
    ],
)
def test_the_public_traces_run(tmp_path, sensor, name, ego, samples, has_traffic):
    trace, host = shared(f"osi/{name}"), [] if ego is None else ["--ego", ego]
    result = run("sense", trace, *host, "--sensor", sensor, "--out", tmp_path / "out.osi")
    messages = read_trace(tmp_path / "out.osi")
    assert [data.moving_object_header.data_qualifier for data in messages] == [
        osi.AVAILABLE
    ] * samples
    if sensor != "path_detector_osi":
        assert any(data.moving_object for data in messages) == has_traffic
    elif "disappearing" in name or "minimal" in name:
        assert "on no lane" in result.stderr
    else:
        assert all(len(data.lane_boundary) >= 2 for data in messages)


def test_public_traces_without_a_host_say_so(tmp_path):
    assert "names no host vehicle; give --ego with one of 0, 1" in refusal(
        "sense", shared("osi/alks_cut-in.osi")
    )
    trace = shared("osi/20240221T141700Z_sv_300_2112_10_one_moving_object.osi")
    for out in ["out.csv", "out.osi"]:
        assert "id 113, is not among" in run("sense", trace, "--out", tmp_path / out).stderr
    qualifiers = [
        data.moving_object_header.data_qualifier for data in read_trace(tmp_path / "out.osi")
    ]
    assert qualifiers == [osi.NOT_AVAILABLE] * 10 and not table((tmp_path / "out.csv").read_text())


def rear_axle(host):
    base, arm = host.base, host.vehicle_attributes.bbcenter_to_rear.x
    yaw = base.orientation.yaw
    return base.position.x + arm * math.cos(yaw), base.position.y + arm * math.sin(yaw), yaw


@pytest.mark.parametrize("sensor", ["generic_sensor", "long_range_radar"])
def test_on_the_merge_both_sensors_detect_the_same(sensor):
    trace = shared("osi/highway_merge.osi")
    arguments = [
        trace,
        "--ego",
        0,
        "--set",
        "mount.x=3.7",
        "--set",
        "mount.yaw=0.05",
        "--set",
        "seed=2",
    ]
    rows = sense(*arguments, "--sensor", f"{sensor}_osi")
    assert_same_rows(rows, sense(*arguments, "--sensor", sensor))
    truths = {round(seconds(truth.timestamp), 6): truth for truth in read_trace(trace, GroundTruth)}
    for row in rows if sensor == "generic_sensor" else []:
        objects = truths[round(float(row["time"]), 6)].moving_object
        (x, y, yaw), truth = rear_axle(objects[0]), objects[int(row["id"])].base.position
        place = complex(truth.x - x, truth.y - y) * complex(math.cos(yaw), -math.sin(yaw))
        assert complex(float(row["x"]), float(row["y"])) == approx(place)
    assert len(rows) > 300


def test_on_the_merge_the_path_detector_follows_the_lane(build):
    truths = read_trace(shared("osi/highway_merge.osi"), GroundTruth)
    lines = {
        lane.id.value: [(p.x, p.y) for p in lane.classification.centerline]
        for lane in truths[0].lane
    }
    # The slip road and the motorway's right lane. Lane 34 wrongly names 13 as its successor.
    lanes = shapely.MultiLineString([lines[id] for id in [18, 34, 5, 4, 12]])
    fmu = OsmpFmu(build("path_detector_osi"), {"filter": "heading"})
    for truth in truths:
        fmu.measure(osi.SensorView(global_ground_truth=truth, host_vehicle_id={"value": 0}), 0.033)
        x, y, yaw = rear_axle(truth.moving_object[0])
        assert fmu["valid"] and (fmu["origin.x"], fmu["origin.y"]) == approx((x, y))
        for ahead, left in zip(fmu.array("measured.x", 3), fmu.array("measured.y", 3), strict=True):
            target = complex(x, y) + complex(ahead, left) * complex(math.cos(yaw), math.sin(yaw))
            # The slip road ends half a lane beside the motorway's centre line.
            allowed = 1.8 if 95 < target.real < 150 else 0.15
            assert lanes.distance(shapely.Point(target.real, target.imag)) < allowed
        assert abs(fmu["measured.y[1]"]) < 2.1
    assert fmu.messages == []
