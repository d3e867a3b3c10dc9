"""The demo, and the report's page in a browser: from a file, and live."""

import contextlib
import http.client
import json
import re
import socket
import subprocess
from urllib.parse import urlsplit

import pytest
from program import MODELS, PROGRAM, refusal, run, shared, table
from scenarios import EXAMPLES, columns, wires, write
from viewer import Viewer, chromium

STOPPED_CAR = "2"
MARKUP = "</script><img src=x onerror=alert(1)><b>&amp;"


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def look(browser):
    """Opens a file or an address. The test fails on a console error or an outside request."""
    with contextlib.ExitStack() as stack:

        def opened(place):
            address = place if isinstance(place, str) else place.as_uri()
            return stack.enter_context(contextlib.closing(Viewer(browser, address)))

        yield opened


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("newcomer")
    # With no PATH, the program can reach no compiler.
    (folder / "summary.txt").write_text(run("demo", cwd=folder, env={}).stdout)
    return folder / "demo"


@contextlib.contextmanager
def live(*arguments):
    """Starts a run, and gives its address. It has ended well after the block."""
    command = [PROGRAM, "run", *map(str, arguments), "--live", "--realtime"]
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as process:
        try:
            line = next(line for line in process.stderr if line.startswith("live view"))
            yield line.split()[-1]
            messages = process.communicate(timeout=60)[1]
            assert process.returncode == 0, messages
        finally:
            process.kill()


def reveal(folder):
    """The times of the radar's first two samples with the stopped car, and their statuses."""
    rows = table((folder / "radar.detections.csv").read_text())
    first, second = [row for row in rows if row["id"] == STOPPED_CAR][:2]
    assert (first["status"], second["status"]) == ("2", "1")
    return float(first["time"]), float(second["time"])


def assert_revealed_as_in_the_table(viewer, folder):
    first, second = reveal(folder)
    viewer.show_only("radar")
    before = [(first - 1, "hidden"), (first - 0.01, "unconfirmed")]
    for time, status in [*before, (first, "new"), (second, "detected")]:
        viewer.scrub(time)
        assert viewer.status(STOPPED_CAR) == status


def test_the_demo_writes_every_fmu_and_stops_behind_the_revealed_car(demo):
    assert {path.stem for path in demo.glob("*.fmu")} == set(MODELS)
    summary = (demo.parent / "summary.txt").read_text()
    assert re.search(rf"{reveal(demo)[0]:.2f} s .* stopped car 2 is newly detected", summary)
    assert "demo/report.html" in summary
    signals = columns(demo / "signals.csv")
    assert signals["car.ego.vx"][0] == 20 and signals["car.ego.vx"][-1] < 0.5
    assert min(signals["radar.lead.gap"]) > 1


def test_the_demos_report_shows_the_reveal_as_the_table_has_it(demo, look):
    viewer = look(demo / "report.html")
    assert_revealed_as_in_the_table(viewer, demo)
    assert viewer.requests == [viewer.address]


def test_an_object_has_its_statuses_colour_and_says_why(demo, look):
    viewer, (first, _) = look(demo / "report.html"), reveal(demo)
    viewer.show_only("radar")
    viewer.centre(STOPPED_CAR)
    for time, name, why in [
        (first - 1, "Hidden", "radar: hidden behind 1"),
        (first, "Newly detected", "radar: newly detected at "),
        (first + 3, "Detected", "the lead"),
    ]:
        viewer.scrub(time)
        assert viewer.colour(right=-9) == viewer.legend_colour(name)
        assert why in viewer.tooltip()
    viewer.show_only("rays")
    viewer.scrub(0)
    viewer.centre(STOPPED_CAR)
    assert "rays: outside its area" in viewer.tooltip()


def test_the_plots_share_the_cursor_and_show_the_recorded_values(demo, look):
    viewer, signals = look(demo / "report.html"), columns(demo / "signals.csv")
    chart = viewer.page.locator("#plots .chart").first
    chart.click(position={"x": chart.bounding_box()["width"] / 2, "y": 10})
    viewer.settle()
    assert viewer.time() == pytest.approx(signals["time"][-1] / 2, abs=0.05)
    viewer.scrub(7)
    shown = viewer.page.locator("#plots output").first.inner_text()
    assert shown == f"{signals['car.ego.vx'][signals['time'].index(7)]:.4g} m/s"
    cursors = viewer.page.locator(".cursor").evaluate_all("(all) => all.map((it) => it.style.left)")
    assert set(cursors) == {"50%"}


def test_each_control_acts(demo, look):
    viewer = look(demo / "report.html")
    page, pictures = viewer.page, [viewer.picture()]

    def drag():
        page.mouse.move(600, 100)
        page.mouse.down()
        page.mouse.move(700, 150)
        page.mouse.up()

    for act in [
        lambda: page.click("#zoom-in"),
        lambda: page.mouse.move(600, 100) or page.mouse.wheel(0, 500),
        lambda: page.get_by_label("camera").uncheck(),
        lambda: page.select_option("#follow", "3"),
        drag,
        lambda: page.click("#fit"),
    ]:
        act()
        pictures.append(viewer.picture())
    assert len(set(pictures)) == len(pictures)
    assert page.input_value("#follow") == ""

    page.keyboard.press("ArrowRight")
    viewer.settle()
    assert viewer.time() == 0.02
    page.select_option("#speed", "20")
    page.click("#play")
    page.locator("#clock", has_text="14.00 s").wait_for(timeout=10_000)
    assert page.inner_text("#play") == "Play"


@pytest.mark.parametrize(("width", "height"), [(1366, 680), (800, 500), (1920, 1080)])
def test_the_page_fits_the_window(demo, look, width, height):
    viewer = look(demo / "report.html")
    viewer.page.set_viewport_size({"width": width, "height": height})
    viewer.settle()
    for part in ["header", "#view", "#camera", "#legend", "nav", "#timeline", "#plots"]:
        box = viewer.page.locator(part).bounding_box()
        assert box["x"] + box["width"] <= width + 1 and box["y"] + box["height"] <= height + 1, part
    assert viewer.page.locator("#view").bounding_box()["height"] > 0.4 * height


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


def test_a_live_run_shows_the_reveal_as_the_table_has_it(tmp_path, look):
    scenario = json.loads((EXAMPLES / "demo.json").read_text()) | {"stop": 5, "expect": []}
    with live(write(tmp_path, **scenario), "--out", tmp_path) as address:
        viewer = look(address)
        viewer.page.locator("#notes", has_text="The run has ended.").wait_for()
    assert_revealed_as_in_the_table(viewer, tmp_path)


def status_of(address, path="/", **headers):
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=10)
    with contextlib.closing(connection):
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status


def test_the_live_view_answers_only_to_loopbacks_names(tmp_path):
    scenario = write(tmp_path, {"car": {"model": "vehicle"}}, stop=2)
    with live(scenario, "--out", tmp_path) as address:
        place = urlsplit(address)
        assert place.hostname == "127.0.0.1"
        assert status_of(address) == status_of(address, Host=f"localhost:{place.port}") == 200
        for name in ["other.example", "localhost.other.example", "127.0.0.1.other.example"]:
            assert status_of(address, "/records", Host=f"{name}:{place.port}") == 403
        assert status_of(address, "/../signals.csv") == 404


def test_browsers_that_stall_or_leave_change_nothing(tmp_path):
    """The records come to about 9 MB, which is more than a socket's buffers hold."""
    world = {"model": "traffic", "maxObjects": 200, "set": {"vehicleCount": 200}}
    scenario = write(tmp_path, {"world": world}, step=0.001, record=["world.objects.x[1]"])
    run("run", scenario, "--out", tmp_path / "alone", "--no-report")
    assert not (tmp_path / "alone/report.html").exists()
    request = b"GET /records HTTP/1.1\r\nHost: localhost\r\n\r\n"
    with contextlib.ExitStack() as open_sockets, live(scenario, "--out", tmp_path) as address:
        for sent in [request, request[:9], b"\0\xff", request]:
            client = socket.create_connection(("127.0.0.1", urlsplit(address).port))
            open_sockets.enter_context(client).sendall(sent)
        client.recv(100)
        client.close()
    assert (tmp_path / "signals.csv").read_text() == (tmp_path / "alone/signals.csv").read_text()


def test_a_port_that_is_taken_is_refused_before_the_run(tmp_path):
    scenario = write(tmp_path, {"car": {"model": "vehicle"}})
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        message = refusal("run", scenario, "--live", "--port", port, "--out", tmp_path / "out")
    assert f"cannot use port {port}" in message and not (tmp_path / "out").exists()


def test_a_collision_is_named_and_a_click_goes_there(look, tmp_path):
    blind = ["--set", "sensor.detectionProbability=0", "--set", "gap=25 m"]
    run("run", EXAMPLES / "ncap/ccrs.json", *blind, "--out", tmp_path, status=1)
    viewer = look(tmp_path / "report.html")
    button = viewer.page.locator("#collisions button")
    assert "at 1.80 s, at 13.9 m/s (50.0 km/h)" in button.inner_text()
    button.click()
    viewer.settle()
    assert viewer.time() == 1.8
