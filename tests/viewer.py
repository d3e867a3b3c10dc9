"""Drives a report's page in headless Chromium, as its reader does."""

import contextlib
import json
import re
import shutil

from playwright.sync_api import sync_playwright
from program import need

FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]
LAPTOP = {"width": 1366, "height": 680}


@contextlib.contextmanager
def chromium():
    program = need(shutil.which("chromium"), "chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=FLAGS)
        yield browser
        browser.close()


def records(path, kind):
    """What a report holds of one kind."""
    text = path.read_text(encoding="utf-8")
    data = re.search(r'<script id="data" type="application/json">(.*?)</script>', text, re.DOTALL)
    return [record for record in json.loads(data[1])["records"] if record["kind"] == kind]


class Viewer:
    def __init__(self, browser, address):
        self.address, self.page = address, browser.new_page(viewport=LAPTOP)
        self.complaints, self.requests = [], []
        self.page.on("console", self._hear)
        self.page.on("pageerror", lambda error: self.complaints.append(str(error)))
        self.page.on("request", lambda request: self.requests.append(request.url))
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
        return float(self.page.inner_text("#clock").removesuffix(" s"))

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

    def picture(self):
        self.settle()
        return self.page.locator("#view").evaluate("(canvas) => canvas.toDataURL()")
