"""The live view: its page in a browser, and its server."""

import contextlib
import http.client
import json
import signal
import socket
import subprocess
from urllib.parse import urlsplit

from demo_scene import assert_revealed_as_in_the_table
from playwright.sync_api import expect
from program import PROGRAM, refusal, run
from scenarios import EXAMPLES, write


@contextlib.contextmanager
def live(*arguments, interrupt=False):
    """Starts a run, and gives its address. After the block it has ended well, or by Ctrl-C."""
    command = [PROGRAM, "run", *map(str, arguments), "--live", "--realtime"]
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as process:
        try:
            line = next(line for line in process.stderr if line.startswith("live view"))
            yield line.split()[-1]
            if interrupt:
                process.send_signal(signal.SIGINT)
            messages = process.communicate(timeout=60)[1]
            assert (process.returncode != 0) == interrupt, messages
        finally:
            process.kill()


def test_a_live_run_shows_the_reveal_as_the_table_has_it(tmp_path, look):
    scenario = json.loads((EXAMPLES / "demo.json").read_text()) | {"stop": 5, "expect": []}
    with live(write(tmp_path, **scenario), "--out", tmp_path) as address:
        viewer = look(address)
        viewer.page.locator("#notes", has_text="The run has ended.").wait_for()
    assert_revealed_as_in_the_table(viewer, tmp_path)


def test_an_interrupted_live_run_says_so(tmp_path, look):
    scenario = write(tmp_path, {"car": {"model": "vehicle"}}, stop=600)
    with live(scenario, "--out", tmp_path, interrupt=True) as address:
        page = look(address).page
        expect(page.locator("#clock")).not_to_have_value("0.00")
    expect(page.locator("#verdict")).to_contain_text("interrupted at")
    assert "The run has ended" not in page.inner_text("body")
    assert page.locator("#marks span").count() == 1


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
