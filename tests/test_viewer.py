"""The demo, and what the report's page draws."""

import json
import math
import re

import pytest
from demo_scene import STOPPED_CAR, assert_revealed_as_in_the_table, reveal
from program import MODELS, flags, run, shared, table
from scenarios import columns, wires, write

MARKUP = "</script><img src=x onerror=alert(1)><b>&amp;"


def test_the_demo_writes_every_fmu_and_stops_behind_the_revealed_car(demo):
    assert {path.stem for path in demo.glob("*.fmu")} == set(MODELS)
    summary = (demo.parent / "summary.txt").read_text()
    assert re.search(rf"{reveal(demo)[0]:.2f} s .* stopped car 2 is newly detected", summary)
    assert "demo/report.html" in summary
    assert "fused track" in summary and len(re.findall(r"(?m)^met ", summary)) == 3
    assert "car.ego.vx is 0 to 0;" in summary
    signals = columns(demo / "signals.csv")
    assert signals["car.ego.vx"][0] == 20 and signals["car.ego.vx"][-1] < 0.5
    assert min(signals["radar.lead.gap"]) > 1


def test_the_demos_fit_finds_the_settings_of_the_recorded_sensor(demo):
    summary = (demo.parent / "summary.txt").read_text()
    rows = re.findall(r"(?m)^  ((?:noise|detection)\S+) +(\S+) +(\S+)$", summary)
    assert len(rows) == 5 and (demo / "fit.html").exists()
    for name, given, fitted in rows:
        assert float(fitted) == pytest.approx(float(given), rel=0.25), name


def test_the_demos_report_shows_the_reveal_as_the_table_has_it(demo, look):
    viewer = look(demo / "report.html")
    assert_revealed_as_in_the_table(viewer, demo)
    # Firefox does not count the file itself as a request.
    assert viewer.requests in ([viewer.address], [])


def test_an_object_has_its_statuses_colour_and_says_why(demo, look):
    viewer, (first, _) = look(demo / "report.html"), reveal(demo)
    viewer.show_only("radar")
    viewer.centre(STOPPED_CAR)
    for time, name, why in [
        (first - 1, "Hidden", "radar: hidden behind 1"),
        (first, "Newly detected", "radar: newly detected at a measured "),
        (first + 3, "Detected", "the lead"),
    ]:
        viewer.scrub(time)
        assert viewer.colour(right=-9) == viewer.legend_colour(name)
        assert why in viewer.tooltip()
    viewer.show_only("rays")
    viewer.scrub(0)
    viewer.centre(STOPPED_CAR)
    assert "rays: outside its area" in viewer.tooltip()


def test_names_from_a_recording_stay_text(tmp_path, look):
    recording = tmp_path / "<i>drive.csv"
    rows = [f"{time},{id},{x},0,4,2" for time in (0, 1) for id, x in [("me", 0), (MARKUP, 20)]]
    recording.write_text("\n".join(["time,id,x,y,length,width", *rows]))
    run("sense", recording, "--ego", "me", "--report", tmp_path / "report.html")
    viewer = look(tmp_path / "report.html")
    viewer.centre(MARKUP)
    assert MARKUP in viewer.tooltip() and MARKUP in viewer.page.inner_text("#timeline")
    assert viewer.page.inner_text("h1") == "generic_sensor on <i>drive.csv"
    assert viewer.page.locator("img, b, i").count() == 0


def test_a_recordings_report_has_the_statuses_of_another_implementation(tmp_path, look):
    settings = {"area": {"kind": "sector", "range": 60, "fieldOfView": 4}}
    (tmp_path / "config.json").write_text(json.dumps(settings))
    options = ["--sensor", "point_targets", "--config", tmp_path / "config.json", "--ego", 451]
    run("sense", shared("tracks/us101.csv"), *options, "--report", tmp_path / "report.html")
    rows = table(shared("tracks/us101.expected.csv").read_text())
    expected = {row["id"] for row in rows if row["time"] == "3.0" and row["status"] != "0"}
    viewer = look(tmp_path / "report.html")
    viewer.scrub(3)
    ids = [row.get_attribute("data-id") for row in viewer.page.locator("[data-id]").all()]
    assert expected and {id for id in ids if viewer.status(id) in ("new", "detected")} == expected


@pytest.mark.parametrize("sensor", ["lidar", "range_sensor_osi", "path_detector_osi"])
def test_a_traces_lanes_are_drawn_under_its_host(tmp_path, look, sensor):
    trace, report = shared("osi/highway_merge.osi"), tmp_path / "report.html"
    run("sense", trace, "--ego", 0, "--sensor", sensor, "--report", report)
    viewer = look(report)
    viewer.show_only("none")
    viewer.scrub(10)
    viewer.centre(0)
    beside_the_road = viewer.colour(down=-150)
    assert viewer.colour() == viewer.legend_colour("Ego")
    assert viewer.colour(right=40, down=-4) != beside_the_road == viewer.colour(right=99, down=150)


def test_ten_minutes_of_sixty_vehicles_are_thinned_and_the_page_says_so(tmp_path, look):
    components = {
        "world": {"model": "traffic", "set": {"map": "racetrack", "vehicleCount": 60}},
        "post": {"model": "roadside_sensor"},
    }
    connections = wires("world.objects post.objects")
    record = ["post.detectionCount"]
    scenario = write(tmp_path, components, connections=connections, record=record, stop=600)
    run("run", scenario, "--out", tmp_path)
    assert len(columns(tmp_path / "signals.csv")["time"]) == 6001
    assert 5e6 < (tmp_path / "report.html").stat().st_size < 20e6
    viewer = look(tmp_path / "report.html")
    assert "Thinned for display" in viewer.page.inner_text("#notes")
    before = viewer.picture()
    viewer.scrub(599)
    assert viewer.time() == 599 and viewer.picture() != before


def test_a_run_with_nothing_to_draw_gives_its_plots_the_window(tmp_path, look):
    scenario = write(tmp_path, {"clock": {"model": "ego_sensors"}})
    run("run", scenario, "--out", tmp_path)
    page = look(tmp_path / "report.html").page
    assert page.is_hidden("#view") and page.locator("#plots").bounding_box()["height"] > 500


def test_the_demo_opens_with_its_stopped_car_in_view(demo, look):
    viewer = look(demo / "report.html")
    viewer.page.mouse.move(*viewer.place_of(STOPPED_CAR))
    viewer.settle()
    assert viewer.tooltip().startswith(f"car {STOPPED_CAR}, true speed 0.0 m/s")


@pytest.fixture
def ahead(tmp_path, look):
    """Shows what a sensor makes of standing cars at these places, which have the ids 1, 2, …"""

    def shown(places, settings):
        cars = list(enumerate([(0, 0), *places]))
        rows = [f"{k / 10},{id},{x},{y},4,2,car" for k in range(11) for id, (x, y) in cars]
        (tmp_path / "cars.csv").write_text("\n".join(["time,id,x,y,length,width,class", *rows]))
        options = ["--ego", 0, *flags(settings), "--report", tmp_path / "report.html"]
        run("sense", tmp_path / "cars.csv", *options, "--out", tmp_path / "seen.csv")
        return look(tmp_path / "report.html")

    return shown


@pytest.mark.parametrize(
    ("settings", "status", "name", "why"),
    [
        ({"detectionProbability": 0}, "missed", "Missed", r"missed, by chance$"),
        ({"resolution.range": 5}, "merged", "Merged with another", "cannot tell it from"),
        ({"track.hits": 9, "track.samples": 9}, "unconfirmed", "Not yet confirmed", "too seldom"),
        ({"maxDetections": 1}, "dropped", "List full", "filled its list"),
    ],
)
def test_each_kind_of_miss_has_its_colour_and_its_words(ahead, settings, status, name, why):
    viewer = ahead([(30, -3), (31, 3)], settings)
    viewer.scrub(0.5)
    viewer.centre(2)
    assert viewer.status(2) == status and re.search(why, viewer.tooltip())
    assert viewer.colour(right=-9) == viewer.legend_colour(name)
    assert "Not judged by any sensor" in viewer.legend()


def test_an_ellipse_is_twice_the_stated_deviation(ahead, tmp_path):
    viewer = ahead([(50, 0)], {"noise.range.stdDev": 5, "noise.azimuth.stdDev": 0.05})
    viewer.centre(1)
    [row, *_] = table((tmp_path / "seen.csv").read_text())
    scale, bearing = viewer.pixels_per_metre(), float(row["azimuth"])

    def is_drawn(distance):
        right, up = distance * math.cos(bearing) - 50, distance * math.sin(bearing)
        return (
            len({viewer.colour(round(right * scale) + k, round(-up * scale)) for k in range(-3, 3)})
            > 1
        )

    reach = [is_drawn(float(row["range"]) - 5 * deviations) for deviations in (1.8, 2, 2.2)]
    assert reach == [False, True, False] and "2σ" in viewer.legend()


@pytest.mark.parametrize(("height", "is_hidden"), [(1, True), (3, False)])
def test_a_shadow_ends_where_the_sensor_looks_over_the_car(ahead, height, is_hidden):
    """From 3 m up, a car 1.5 m high whose front is at 22 m hides the ground as far as 44 m."""
    viewer = ahead([(20, 0), (60, 0)], {"occlusion.shape": "solid", "mount.z": height})
    viewer.centre(2)
    scale = viewer.pixels_per_metre()
    lit, near, far = [
        viewer.colour(right=round((x - 60) * scale), down=round(-y * scale))
        for x, y in [(51, 9), (41, 1), (51, 1)]
    ]
    assert near != lit and (far == near if is_hidden else far == lit)


def test_the_follow_list_is_sorted_and_says_when_its_vehicle_has_left(tmp_path, look):
    rows = ["0,5,0,0", "0,10,20,0", "0,9,30,4", "1,5,0,0", "1,10,20,0", "1,9,30,4", "2,5,0,0"]
    (tmp_path / "leaving.csv").write_text("\n".join(["time,id,x,y", *rows]))
    run("sense", tmp_path / "leaving.csv", "--ego", 5, "--report", tmp_path / "report.html")
    viewer = look(tmp_path / "report.html")
    assert viewer.page.locator("#follow option").all_inner_texts() == ["nothing", "5", "9", "10"]
    viewer.centre(9)
    assert viewer.page.is_hidden("#absence")
    viewer.scrub(2)
    assert "9 has left. It was last there at 1.00 s." in viewer.page.inner_text("#absence")
