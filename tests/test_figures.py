"""`coverage` and `route --plot`. The drawings are read back through their own axes."""

import json
import math
import re
import struct
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from program import PRESETS, flags, refusal, run
from scenarios import EXAMPLES, wires, write

BLUE, ORANGE, GREEN = "#0072b2", "#d55e00", "#009e73"
CAR = shapely.box(-0.9, -0.9, 3.7, 0.9)


class Drawing:
    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()
        self.texts = [text.text for text in self.root.findall(".//{*}text")]

    def points(self, stroke):
        """The first line of that colour in the main panel, in metres."""
        panel = self.root.find("{*}svg")
        line = next(path for path in panel.findall("{*}path") if path.get("stroke") == stroke)
        pixels = np.array(re.findall(r"[ML](\S+) ([^MLZ]+)", line.get("d")), dtype=float)
        # A label's baseline is 4 pixels below its tick.
        x = self.axis("x", "middle")(pixels[:, 0] + float(panel.get("x")))
        y = self.axis("y", "end")(pixels[:, 1] + float(panel.get("y")) + 4)
        return np.column_stack([x, y])

    def axis(self, name, anchor):
        labels = [
            text for text in self.root.findall("{*}text") if text.get("text-anchor") == anchor
        ]
        ticks = [(float(label.get(name)), float(label.text)) for label in labels[:4]]
        return np.poly1d(np.polyfit(*zip(*ticks, strict=True), 1))


def overlap(one, other):
    return one.intersection(other).area / one.union(other).area


def cover(folder, *arguments):
    printed = run("coverage", *arguments, "--out", folder / "coverage.svg").stdout
    return Drawing(folder / "coverage.svg"), printed


def test_a_field_is_drawn_at_its_mount_against_the_wanted_polygon(tmp_path):
    border = [[0, 0], [40, -20], [90, 0], [40, 30]]
    mount = {"mount.x": 3, "mount.y": 1, "mount.yaw": 0.5}
    drawing, printed = cover(tmp_path, *flags(mount | {"area.border": border}))
    turned = shapely.affinity.rotate(shapely.Polygon(border), 0.5, (0, 0), use_radians=True)
    wanted = shapely.affinity.translate(turned, 3, 1)
    assert overlap(shapely.Polygon(drawing.points(ORANGE)), wanted) > 0.998
    [fit] = re.findall(r"intersection over union (\S+)", printed)
    measured = overlap(shapely.Polygon(drawing.points(BLUE)), wanted)
    assert measured == pytest.approx(float(fit), abs=0.003)
    assert set(printed.splitlines()[:-1]) <= set(drawing.texts)


def test_the_blind_share_is_that_of_the_geometry(tmp_path):
    settings = {"area.kind": "sector", "area.range": 50, "area.fieldOfView": math.pi / 2}
    drawing, printed = cover(tmp_path, *flags(settings | {"mount.x": 3.7}))
    near = CAR.buffer(10).difference(CAR)
    blind = near.difference(shapely.Polygon([(3.7, 0), (33.7, -30), (33.7, 30)]))
    assert f"blind: {blind.area / near.area:.0%}" in printed
    assert shapely.Polygon(drawing.points(GREEN)).area == pytest.approx(math.pi * 625, rel=0.005)


SECTOR = {"area.kind": "sector", "area.range": 50, "area.fieldOfView": 1}


def test_the_side_view_has_the_blind_zone_under_a_mounted_sensor(tmp_path):
    pole = {"mount.z": 6, "mount.pitch": 0.35, "area.verticalFieldOfView": 0.3}
    drawing, printed = cover(tmp_path, *flags(SECTOR | pole))
    [figures] = re.findall(r"ground from (\S+) m to (\S+) m.* in view from (\S+) m", printed)
    expected = [6 / math.tan(0.5), 6 / math.tan(0.2), 4.5 / math.tan(0.5)]
    assert [float(figure) for figure in figures] == pytest.approx(expected, abs=0.06)
    assert "generic_sensor from the side, height (m)" in drawing.texts


@pytest.mark.parametrize("sensor", ["generic_sensor", "generic_sensor_osi"])
def test_the_chance_of_detection_is_that_of_the_class(tmp_path, sensor):
    settings = {"detectability.byRange": [[0, 1], [40, 1], [50, 0]], "area.fieldOfView": 0.2}
    settings |= {"detectability.reach.pedestrian": 0.5, "detectability.correlationTime": 1}
    settings |= {"track.hits": 3, "track.samples": 4, "track.coastTime": 1, "ghostRate": 1}
    printed = cover(tmp_path, sensor, *flags(SECTOR | settings), "--class", "pedestrian")[1]
    [reaches] = re.findall(r"90% out to (\S+) m, and 50% out to (\S+) m", printed)
    assert [float(reach) for reach in reaches] == pytest.approx([20.5, 22.5], abs=0.8)


@pytest.mark.parametrize("preset", PRESETS)
def test_each_preset_is_drawn_without_a_warning(tmp_path, preset):
    result = run("coverage", preset, cwd=tmp_path)
    assert result.stderr == ""
    assert f"Coverage of {preset}" in Drawing(tmp_path / "coverage.svg").texts


def test_a_scenario_shows_all_its_sensors_as_a_png(tmp_path):
    printed = run("coverage", EXAMPLES / "demo.json", "--out", tmp_path / "car.png").stdout
    names = [line.split(":")[0] for line in printed.splitlines()[:-1]]
    assert list(dict.fromkeys(names))[:5] == ["radar", "camera", "rays", "lane", "rig.front"]
    png = (tmp_path / "car.png").read_bytes()
    assert png.startswith(b"\x89PNG") and struct.unpack(">I", png[16:20]) == (1920,)


def test_each_vehicle_has_its_own_picture(tmp_path):
    components = {name: {"model": "vehicle"} for name in ["first", "second"]}
    components |= {name: {"model": "range_sensor"} for name in ["front", "back"]}
    connections = wires("first.ego front.ego", "second.ego back.ego")
    scenario = write(tmp_path, components, connections=connections)
    printed = cover(tmp_path, scenario, "--vehicle", "second")[1]
    assert "back:" in printed and "front:" not in printed and "those on first" in printed
    assert "`second`" in refusal("coverage", scenario, "--vehicle", "secnd", cwd=tmp_path)


def test_a_name_stays_text(tmp_path):
    config = tmp_path / "<b>&radar.json"
    config.write_text('{"area.kind": "sector"}')
    assert "Coverage of <b>&radar" in cover(tmp_path, "--config", config)[0].texts
    assert "give it as --config" in refusal("coverage", config, cwd=tmp_path)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["camera", "--out", "camera.jpg"], ".svg or .png"),
        (["camra"], "the nearest is `camera`"),
        (["camera", "--class", "tram"], "expected one of unknown, car"),
        (["vehicle"], "no sensor with an area"),
    ],
)
def test_what_cannot_be_drawn_is_refused(tmp_path, arguments, words):
    assert words in refusal("coverage", *arguments, cwd=tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_route_is_drawn_where_it_runs(tmp_path):
    places = ["--from", "tag:station", "--to", "tag:school"]
    route = run("route", "town", *places, "--json", "--plot", tmp_path / "route.svg").stdout
    drawing = Drawing(tmp_path / "route.svg")
    assert drawing.points(BLUE) == pytest.approx(np.array(json.loads(route)["points"]), abs=0.3)
    assert {"station", "school", "Route"} <= set(drawing.texts)
