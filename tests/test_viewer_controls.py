"""The report's page under the mouse, the keyboard and a finger, on screens of any size."""

import re

import pytest
from demo_scene import STOPPED_CAR, reveal
from playwright.sync_api import expect
from program import run
from scenarios import columns, write
from viewer import PHONE

DURATION = 14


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
    expect(page.locator("#clock")).to_have_value("14.00", timeout=10_000)
    assert page.inner_text("#play") == "Play"


def test_the_plots_share_the_cursor_and_show_the_recorded_values(demo, look):
    viewer, signals = look(demo / "report.html"), columns(demo / "signals.csv")
    chart = viewer.page.locator("#plots .chart").first
    chart.click(position={"x": chart.bounding_box()["width"] / 2, "y": 10})
    viewer.settle()
    assert viewer.time() == pytest.approx(signals["time"][-1] / 2, abs=0.05)
    viewer.scrub(7)
    shown = viewer.page.locator("#plots output").first.inner_text()
    assert shown == f"{signals['car.ego.vx'][signals['time'].index(7)]:.2f} m/s"
    cursors = viewer.page.locator(".cursor").evaluate_all("(all) => all.map((it) => it.style.left)")
    assert set(cursors) == {"50%"}


@pytest.mark.parametrize(("width", "height"), [(1366, 680), (800, 500), (1920, 1080)])
def test_the_page_fits_the_window(demo, look, width, height):
    viewer = look(demo / "report.html")
    viewer.page.set_viewport_size({"width": width, "height": height})
    viewer.settle()
    for part in ["header", "#view", "#camera", "#legend", "nav", "#timeline", "#plots"]:
        box = viewer.page.locator(part).bounding_box()
        assert box["x"] + box["width"] <= width + 1 and box["y"] + box["height"] <= height + 1, part
    assert viewer.page.locator("#view").bounding_box()["height"] > 0.4 * height


def test_a_chart_tells_of_the_time_that_is_pointed_at(demo, look):
    viewer, signals = look(demo / "report.html"), columns(demo / "signals.csv")
    viewer.show_only("radar")
    viewer.point(viewer.row(STOPPED_CAR).locator(".chart"), 8 / DURATION)
    span = re.search(r"radar: detected at .*, from (\S+) s to (\S+) s", viewer.tooltip())
    assert viewer.time() == 0 and viewer.status(STOPPED_CAR) == "hidden"
    assert reveal(demo)[1] <= float(span[1]) <= 8 <= float(span[2])
    viewer.point(viewer.page.locator("#plots .chart").first, 8 / DURATION)
    time, value = re.fullmatch(r"car.ego.vx at (\S+) s: (\S+) m/s", viewer.tooltip()).groups()
    assert float(time) == pytest.approx(8, abs=0.05)
    assert value == f"{signals['car.ego.vx'][signals['time'].index(float(time))]:.2f}"


def test_a_value_has_its_own_digits_and_no_others(tmp_path, look):
    car = {"model": "vehicle", "set": {"start.x": 12252.9, "start.speed": 1.604e-16}}
    run("run", write(tmp_path, {"car": car}, record=["car.ego.x", "car.ego.vx"]), "--out", tmp_path)
    outputs = look(tmp_path / "report.html").page.locator("#plots output")
    expect(outputs).to_have_text(["12252.90 m", "0.00 m/s"])


@pytest.mark.parametrize("width", [390, 640])
def test_on_a_narrow_screen_the_panels_are_stacked(demo, look, width):
    page = look(demo / "report.html", viewport=PHONE | {"width": width}).page
    view, timeline, plots = [
        page.locator(it).bounding_box() for it in ["#view", "#timeline", "#plots"]
    ]
    for upper, lower in [(view, timeline), (timeline, plots)]:
        # Firefox gives places in single precision.
        assert upper["y"] < round(upper["y"] + upper["height"], 2) <= round(lower["y"], 2)
    assert page.locator("#camera").bounding_box()["height"] < 40
    for part in ["#timeline .chart", "#plots .chart"]:
        assert page.locator(part).first.bounding_box()["width"] > 0.55 * width
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_tap_gives_the_verdict(demo, look):
    viewer = look(demo / "report.html", viewport=PHONE, has_touch=True)
    viewer.centre(STOPPED_CAR)
    viewer.point(viewer.page.locator("h1"))
    viewer.tap(viewer.page.locator("#view"))
    assert "radar: hidden behind 1" in viewer.tooltip()
    assert "hidden behind 1" in viewer.card("radar").inner_text()
    viewer.tap(viewer.row(STOPPED_CAR).locator(".chart"))
    assert "radar: detected at" in viewer.tooltip()
    assert viewer.time() == pytest.approx(DURATION / 2, abs=0.1)


def test_keys_pan_and_zoom(demo, look):
    viewer = look(demo / "report.html")
    scale, (x, y) = viewer.pixels_per_metre(), viewer.place_of(STOPPED_CAR)
    viewer.press("+")
    assert viewer.pixels_per_metre() == pytest.approx(1.5 * scale)
    viewer.press("-", "Shift+ArrowRight", "Shift+ArrowUp")
    assert viewer.place_of(STOPPED_CAR) == pytest.approx((x - 60, y + 60))


def test_tab_reaches_the_scene_the_timelines_and_the_plots(demo, look):
    viewer, reached = look(demo / "report.html"), set()
    for _ in range(20):
        viewer.press("Tab")
        reached.add(viewer.page.evaluate("document.activeElement.id"))
    assert {"view", "timeline", "plots"} <= reached


@pytest.mark.parametrize("control", ["#zoom-in", "#turn", "#scrub"])
def test_after_a_click_on_a_control_the_keys_still_act_on_the_replay(demo, look, control):
    viewer = look(demo / "report.html")
    viewer.page.click(control)
    viewer.settle()
    time, scale = viewer.time(), viewer.pixels_per_metre()
    is_turning = viewer.page.is_checked("#turn")
    viewer.press("ArrowRight")
    assert viewer.time() == pytest.approx(time + 0.02)
    viewer.press("Space")
    assert viewer.page.inner_text("#play") == "Pause"
    viewer.press("ArrowRight")
    assert viewer.page.inner_text("#play") == "Play"
    assert (viewer.pixels_per_metre(), viewer.page.is_checked("#turn")) == (scale, is_turning)


def test_the_wheel_zooms_about_what_is_pointed_at(demo, look):
    viewer = look(demo / "report.html")
    viewer.page.mouse.move(*viewer.place_of(STOPPED_CAR))
    scale = viewer.pixels_per_metre()
    viewer.page.mouse.wheel(0, -700)
    viewer.settle()
    assert viewer.pixels_per_metre() > 2 * scale
    assert viewer.tooltip().startswith(f"car {STOPPED_CAR}")
    assert viewer.page.input_value("#follow") == "car"


def test_a_time_is_typed_or_put_in_the_address_and_steps_fall_on_frames(demo, look):
    viewer = look(demo / "report.html")
    viewer.page.fill("#clock", "3,305 s")
    viewer.press("Enter")
    assert viewer.time() == 3.305
    viewer.press("ArrowRight")
    assert viewer.time() == 3.32
    viewer.page.fill("#clock", "soon")
    viewer.press("Enter", "Escape")
    assert viewer.time() == 3.32
    viewer.page.evaluate("location.hash = 't=7.5'")
    expect(viewer.page.locator("#clock")).to_have_value("7.50")
    viewer.page.mouse.click(*viewer.point(viewer.page.locator("#scrub"), 0.3137))
    viewer.settle()
    assert viewer.time() / 0.02 == pytest.approx(round(viewer.time() / 0.02))
