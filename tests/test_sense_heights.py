"""Heights and outlines on their way from a recording to a sensor, held to geometry."""

import math

import osi
import pytest
from importer import Fmu
from program import flags, run, sense, table
from pytest import approx
from viewer import records

SENSORS = ["generic_sensor", "generic_sensor_osi"]
EVERYWHERE = flags({"area.kind": "everywhere"})


def numbers(rows, *names):
    return {row["id"]: [float(row[name]) for name in names] for row in rows}


@pytest.fixture
def save(tmp_path):
    def write(header, *rows):
        lines = [header, *(",".join(map(str, row)) for row in rows)]
        (tmp_path / "tracks.csv").write_text("\n".join(lines))
        return tmp_path / "tracks.csv"

    return write


@pytest.mark.parametrize("sensor", SENSORS)
@pytest.mark.parametrize("road", [0, 300])
@pytest.mark.parametrize("observer", [("--ego", 1), ("--at", "0,0")], ids=["carried", "fixed"])
def test_a_gantry_in_a_table_hides_nothing_and_is_no_lead(save, sensor, road, observer):
    path = save(
        "time,id,x,y,length,width,class,z,height [cm]",
        (0, 1, 0, 0, 4, 2, "car", road + 0.7, 140),
        (0, 2, 20, 0, 1, 20, "static", road + 6, 100),
        (0, 3, 40, 0, 4, 2, "truck", road + 2, 400),
    )
    report = path.with_suffix(".html")
    options = ["--sensor", sensor, "--set", "mount.z=2", "--set", "mount.x=3", "--report", report]
    found = numbers(sense(path, *observer, *options), "z", "height", "elevation")
    assert found["2"] == approx([6, 1, math.atan2(4, 17)])
    assert found["3"] == approx([2, 4, 0], abs=1e-9)
    assert records(report, "sample")[0]["lead"] == "3"
    assert records(report, "frame")[0]["outOfTheWay"] == ["2"]


@pytest.mark.parametrize("sensor", SENSORS)
def test_the_egos_pitch_turns_its_sensor_and_a_box_with_no_z_stands_on_the_ground(save, sensor):
    rows = [(0, 1, 0, 0, 1.5, 5), (0, 2, 30, 0, 2, "")]
    path = save("time,id,x,y,height,pitch [deg]", *rows)
    [elevation] = numbers(sense(path, "--ego", 1, "--sensor", sensor), "elevation")["2"]
    assert elevation == approx(math.atan2(1, 30) + math.radians(5), abs=1e-6)


def test_a_fixed_observer_stands_where_it_is_told_to(save):
    path = save("time,id,x,y,z,height", (0, 2, 30, 0, 9, 2))
    assert "the lowest box at z = 8.0 m" in run("sense", path, "--at", "0,0").stderr
    assert numbers(sense(path, "--at", "0,0,0,8"), "z") == {"2": [1]}


def test_traffic_gives_the_heights_of_its_replay_and_its_actors(save, build):
    path = save("time,id,x,y,z,height", (0, 1, 0, 0, 1, 2), (1, 1, 5, 0, 3, 2))
    actors = (
        '[{"id": 2, "class": "static", "z": 6, "height": 1}, {"id": 3, "height": 2}, {"id": 4}]'
    )
    world = Fmu(build("traffic"), {"replay": str(path), "actors": actors})
    world.step(step=0.25)
    assert world.array("objects.z", 4) == approx([1.5, 6, 1, 0.75])
    assert world.array("objects.height", 4) == [2, 1, 2, 1.5]


def trace(folder, *others, **truth):
    return osi.write_trace(folder / "drive.osi", [osi.view(*others, time=0, **truth)])


def outlined(id, corners, size=(0, 0, 2)):
    body = osi.box(id, 0, z=size[2] / 2, size=size)
    body["base"]["base_polygon"] = [{"x": x, "y": y} for x, y in corners]
    return body


def test_a_traces_heights_and_mounting_reach_a_list(tmp_path):
    host = osi.vehicle(osi.HOST, 0, z=10.75, to_rear=(-1, 0, -0.4))
    truck = osi.vehicle(2, 29, z=12, size=(4, 2, 4))
    path = trace(tmp_path, truck, host=host, mount=osi.mounting(z=1, pitch=0.1))
    # The sensor is 1 m above an axle that is 0.35 m above the road.
    expected = [2, 4, math.atan2(0.65, 30) + 0.1]
    assert numbers(sense(path), "z", "height", "elevation")["2"] == approx(expected)


def test_paint_a_bridge_and_the_hosts_trailer_are_no_boxes_in_a_lists_way(tmp_path):
    paint = osi.box(5, 10, z=0, size=(4, 8, 0))
    bridge = osi.box(6, 20, z=3, size=(4, 30, 6)) | {"classification": {"type": "TYPE_BRIDGE"}}
    host = osi.vehicle(osi.HOST, 0)
    host["vehicle_classification"] |= {"has_trailer": True, "trailer_id": {"value": 3}}
    others = [osi.vehicle(2, 40), osi.vehicle(3, -5)]
    path = trace(tmp_path, *others, host=host, stationary_object=[paint, bridge])
    result = run("sense", path, *EVERYWHERE, "--report", tmp_path / "report.html")
    assert numbers(table(result.stdout), "visibility") == {"2": [1], "5": [approx(1)]}
    assert records(tmp_path / "report.html", "sample")[0]["lead"] == "2"
    assert "the object 6 is high above the road" in result.stderr


# A wall along the left of the road, which turns right across it 50 m ahead.
WALL = [(5, 4), (50, 4), (50, -6), (51, -6), (51, 5), (5, 5)]


@pytest.mark.parametrize("size", [(0, 0, 2), (110, 12, 2)], ids=["no box", "a box over the road"])
def test_a_list_gets_an_outline_edge_by_edge_and_the_report_draws_it(tmp_path, size):
    cars = [osi.vehicle(2, 30, -2), osi.vehicle(3, 70, 2)]
    path = trace(tmp_path, *cars, stationary_object=[outlined(9, WALL, size)])
    result = run("sense", path, "--all", *EVERYWHERE, "--report", tmp_path / "report.html")
    found = numbers(table(result.stdout), "reason", "gap")
    assert [row["id"] for row in table(result.stdout)] == ["2", "3", "9"]
    assert (found["2"][0], found["3"][0], found["9"]) == (0, 2, [0, approx(math.hypot(5, 4))])
    assert "the object 9 has an outline" in result.stderr
    [outline] = records(tmp_path / "report.html", "outline")
    assert (outline["id"], outline["corners"]) == ("9", [list(corner) for corner in WALL])


def test_a_list_warns_of_a_post_beside_a_bend_that_is_straight_ahead(tmp_path):
    bend = osi.lanes([(-20, 0), (20, 0), (40, 4), (60, 12)])
    path = trace(tmp_path, stationary_object=[osi.box(9, 55, size=(1, 1, 1.5))], **bend)
    assert "the object 9 stands beside the lanes" in run("sense", path).stderr


def test_a_short_list_keeps_the_nearest_edges(tmp_path):
    run("build", "generic_sensor", "--max-objects", 3, "--out", tmp_path)
    path = trace(tmp_path, osi.vehicle(2, 30), stationary_object=[outlined(9, WALL)])
    result = run("sense", path, *EVERYWHERE, "--sensor", tmp_path / "generic_sensor.fmu")
    assert numbers(table(result.stdout), "gap")["9"] == [approx(math.hypot(5, 4))]
    assert "room for 2 of 6 edges" in result.stderr
