"""Drives a report's page in a headless browser, as its reader does."""

import contextlib
import json
import os
import re
import shutil

from playwright.sync_api import sync_playwright
from program import need

CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]
# Playwright turns off updates and telemetry. With these, Firefox also looks up no host name.
FIREFOX_PREFERENCES = {
    "browser.region.network.url": "",
    "dom.push.connection.enabled": False,
    "network.captive-portal-service.enabled": False,
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
}
BROWSERS = ["chromium", "firefox-esr"]
LAPTOP = {"width": 1366, "height": 680}
PHONE = {"width": 390, "height": 780}
# Keeps what was last written on the view. Each picture begins with a rectangle from the corner.
NOTE_LABELS = """{
  const { fillRect, fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillRect = function (x, y, ...size) {
    if (this.canvas.id === "view" && x === 0 && y === 0) window.labels = {};
    fillRect.call(this, x, y, ...size);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const { left, top } = this.canvas.getBoundingClientRect();
    if (this.canvas.id === "view") window.labels[text] = [left + x, top + y];
    fillText.call(this, text, x, y);
  };
}"""
MOUSE_AS_FINGER = """void Object.defineProperty(
  PointerEvent.prototype, "pointerType", { get: () => "touch", configurable: true })"""


@contextlib.contextmanager
def launched(name):
    program = need(shutil.which(name), name)
    with sync_playwright() as playwright:
        if name == "chromium":
            browser = playwright.chromium.launch(executable_path=program, args=CHROMIUM_FLAGS)
        else:
            # This channel speaks WebDriver BiDi, which an unpatched Firefox understands.
            browser = playwright.firefox.launch(
                channel="moz-firefox",
                executable_path=program,
                firefox_user_prefs=FIREFOX_PREFERENCES,
                env={**os.environ, "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"},
            )
        yield browser
        browser.close()


def records(path, kind):
    """What a report holds of one kind."""
    text = path.read_text(encoding="utf-8")
    data = re.search(r'<script id="data" type="application/json">(.*?)</script>', text, re.DOTALL)
    return [record for record in json.loads(data[1])["records"] if record["kind"] == kind]


class Viewer:
    def __init__(self, browser, address, viewport=LAPTOP, **device):
        self.address, self.page = address, browser.new_page(viewport=viewport, **device)
        self.complaints, self.requests = [], []
        self.page.on("console", self._hear)
        self.page.on("pageerror", lambda error: self.complaints.append(str(error)))
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.add_init_script(NOTE_LABELS)
        self.page.goto(address)
        self.settle()

    def _hear(self, message):
        if message.type == "error":
            self.complaints.append(message.text)

    def close(self):
        self.page.close()
        assert self.complaints == []
        assert [url for url in self.requests if not url.startswith(self.address)] == []

    def settle(self):
        self.page.evaluate(
            "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
        )

    def scrub(self, time):
        self.page.locator("#scrub").fill(f"{time:.10g}")
        self.settle()

    def time(self):
        return float(self.page.input_value("#clock"))

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
            self.settle()

    def point(self, part, right=0.5, down=0.5):
        """Moves the mouse to these shares of a part's width and height, and gives that place."""
        box = part.bounding_box()
        place = box["x"] + right * box["width"], box["y"] + down * box["height"]
        self.page.mouse.move(*place)
        self.settle()
        return place

    def tap(self, part):
        if self.page.context.browser.browser_type.name == "firefox":
            # Playwright has no finger for Firefox, so the mouse passes for one.
            self.page.evaluate(MOUSE_AS_FINGER)
            part.click()
        else:
            part.tap()
        self.settle()

    def show_only(self, sensor):
        for switch in self.page.locator("#sensors label").all():
            switch.locator("input").set_checked(switch.inner_text() == sensor)
        self.settle()

    def row(self, id):
        """The object's timeline, brought into view."""
        row = self.page.locator(f"#timeline [data-id={json.dumps(str(id))}]")
        row.scroll_into_view_if_needed()
        self.settle()
        return row

    def status(self, id):
        return self.row(id).get_attribute("data-status")

    def centre(self, id):
        """Puts the object in the middle of the view, and points at it."""
        self.page.uncheck("#turn")
        self.page.select_option("#follow", str(id))
        self.settle()
        self.page.hover("#view")
        self.settle()

    def choose(self, id):
        self.row(id).locator(".label").click()
        self.settle()

    def card(self, sensor):
        """The sensor's part of the inspector."""
        heading = self.page.get_by_role("heading", name=sensor, exact=True)
        return self.page.locator("#readings article").filter(has=heading)

    def readings(self, sensor):
        """The cells of the inspector's table, by the heading of their row."""
        rows = self.card(sensor).locator("tr").all()
        cells = [row.locator("th, td").all_inner_texts() for row in rows]
        return {heading: values for heading, *values in cells}

    def tooltip(self):
        return self.page.inner_text("#tooltip")

    def colour(self, right=0, down=0):
        """Of the view, so many pixels from its middle."""
        script = """(canvas, [x, y]) => [...canvas.getContext("2d")
            .getImageData(canvas.width / 2 + x, canvas.height / 2 + y, 1, 1).data]"""
        return "rgb({}, {}, {})".format(*self.page.locator("#view").evaluate(script, [right, down]))

    def legend_colour(self, name):
        entry = self.page.locator("#legend li").filter(has_text=re.compile(f"^{name}$"))
        return entry.locator(".swatch").evaluate("(swatch) => swatch.style.background")

    def legend(self):
        return self.page.inner_text("#legend")

    def labels(self):
        """The texts on the view, each with its place in the window."""
        return self.page.evaluate("labels")

    def place_of(self, label):
        """A point of the window on the object that has this label above it."""
        x, y = self.labels()[label]
        return x + 4, y + 12

    def pixels_per_metre(self):
        """By the scale bar, whose label begins 20 pixels further right than the bar is long."""
        [(text, (x, _))] = [item for item in self.labels().items() if item[0].endswith(" m")]
        return (x - 20) / float(text.removesuffix(" m"))

    def picture(self):
        self.settle()
        return self.page.locator("#view").evaluate("(canvas) => canvas.toDataURL()")
