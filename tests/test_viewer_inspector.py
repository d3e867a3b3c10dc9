"""The report's inspector: what each sensor measures of the chosen object, beside the truth."""

import json
import math
import re

import pytest
from demo_scene import STOPPED_CAR
from program import flags, run, sense, shared


def number(cell):
    return float(re.match(r"[-+.\d]+", cell)[0])


def test_a_click_and_the_keys_choose_an_object(demo, look):
    viewer = look(demo / "report.html")
    page = viewer.page
    viewer.centre(STOPPED_CAR)
    assert page.is_hidden("#inspector")
    page.click("#view")
    assert page.inner_text("#chosen") == f"car {STOPPED_CAR}"
    viewer.press("Escape")
    assert page.is_hidden("#inspector")
    viewer.press("ArrowDown", "ArrowDown", "ArrowUp", "f")
    first = page.locator("#timeline [data-id]").first
    assert page.inner_text("#chosen") == first.inner_text()
    assert page.input_value("#follow") == first.get_attribute("data-id")


@pytest.fixture
def passing(tmp_path):
    """The ego drives at 10 m/s. At 1 s a truck is 40 m ahead and 30 m to the left, at 20 m/s."""
    rows = [
        row
        for t in [k / 10 for k in range(21)]
        for row in [f"{t},1,{10 * t},0,10,0,car", f"{t},2,{30 + 20 * t},30,20,0,truck"]
    ]
    (tmp_path / "pass.csv").write_text("\n".join(["time,id,x,y,vx,vy,class", *rows]))
    return tmp_path / "pass.csv"


@pytest.mark.parametrize("ids", ["input", "local"])
def test_the_truth_is_geometrys_and_the_measurement_is_the_tables(passing, tmp_path, look, ids):
    noise = {f"noise.{name}.stdDev": value for name, value in [("range", 0.3), ("azimuth", 0.005)]}
    settings = noise | {"noise.rangeRate.stdDev": 0.5, "area.kind": "everywhere", "ids": ids}
    rows = sense(passing, "--ego", 1, *flags(settings), "--report", tmp_path / "report.html")
    [row] = [row for row in rows if float(row["time"]) == 1]
    viewer = look(tmp_path / "report.html")
    viewer.scrub(1)
    viewer.choose(2)
    shown = viewer.readings("generic_sensor")
    assert shown[""] == ["True", "Measured", "Error"] and shown["Class"][:2] == ["truck", "truck"]
    for name, true, measured in [
        ("Range", 50, float(row["range"])),
        ("Azimuth", math.degrees(math.atan2(30, 40)), math.degrees(float(row["azimuth"]))),
        ("Range rate", 10 * 40 / 50, float(row["range_rate"])),
    ]:
        expected = [true, measured, measured - true]
        assert list(map(number, shown[name])) == pytest.approx(expected, abs=0.011), name
    assert shown["Speed"][0] == "20.00 m/s"
    card = viewer.card("generic_sensor")
    assert f"Track {row['id']}, age 1.00 s, existence 1.00" in card.inner_text()

    viewer.point(card.locator(".chart"), 0.52)
    assert viewer.tooltip() == f"Range error at 1.00 s: {shown['Range'][2]}"
    viewer.page.select_option("#quantity", "azimuth")
    viewer.point(card.locator(".chart"), 0.52)
    assert viewer.tooltip() == f"Azimuth error at 1.00 s: {shown['Azimuth'][2]}"


def test_a_traces_truth_stands_beside_what_the_radar_measures(tmp_path, look):
    options = ["--ego", 0, "--sensor", "long_range_radar", "--report", tmp_path / "report.html"]
    run("sense", shared("osi/highway_merge.osi"), *options)
    viewer = look(tmp_path / "report.html")
    viewer.scrub(3.3)
    viewer.choose(1)
    shown = viewer.readings("long_range_radar")
    assert shown["Range"][0] == "48.60 m" and number(shown["Range"][1]) == pytest.approx(
        48.9, abs=0.05
    )
    assert shown["Speed"][:2] == ["25.00 m/s", "24.85 m/s"]


def test_a_coasting_track_is_called_predicted(passing, tmp_path, look):
    settings = {
        "detectionProbability": 0.5,
        "track.coastTime": 1,
        "area.kind": "everywhere",
        "seed": 1,
    }
    rows = sense(passing, "--ego", 1, *flags(settings), "--report", tmp_path / "report.html")
    viewer = look(tmp_path / "report.html")
    viewer.scrub(next(float(row["time"]) for row in rows if row["coasting"] == "1"))
    viewer.choose(2)
    assert viewer.status(2) == "coasting" and "Predicted" in viewer.legend()
    assert viewer.readings("generic_sensor")[""] == ["True", "Predicted", "Error"]


def test_a_rigs_members_stand_beside_its_fused_track(tmp_path, look):
    sensors = {name: {"model": "generic_sensor", "outputs": True} for name in ["near", "far"]}
    sensors["far"]["set"] = {"mount.x": -10}
    (tmp_path / "rig.json").write_text(json.dumps({"sensors": sensors}))
    (tmp_path / "cars.csv").write_text(
        "time,id,x,y\n" + "".join(f"{k / 10},1,0,0\n{k / 10},2,30,0\n" for k in range(11))
    )
    options = ["--sensor", "rig", "--config", tmp_path / "rig.json"]
    run("sense", tmp_path / "cars.csv", "--ego", 1, *options, "--report", tmp_path / "report.html")
    viewer = look(tmp_path / "report.html")
    viewer.scrub(1)
    viewer.choose(2)
    assert "Fused track" in viewer.legend() and "from near, far" in viewer.card("rig").inner_text()
    assert "the lead" in viewer.card("rig").inner_text()
    for sensor, distance in [("rig", "30.00 m"), ("rig.near", "30.00 m"), ("rig.far", "40.00 m")]:
        assert viewer.readings(sensor)["Range"][:2] == [distance, distance]
