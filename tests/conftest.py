"""FMUs for the tests, each built once, and the browsers."""

import contextlib
import functools
import os
import signal
import subprocess
import zipfile
from pathlib import Path

import pytest
from importer import Fmu
from program import MODELS, ROOT, need, run
from viewer import BROWSERS, Viewer, launched

# Under nohup or in the background these are ignored, which the programs under test would inherit.
for number in (signal.SIGHUP, signal.SIGINT):
    if signal.getsignal(number) == signal.SIG_IGN:
        signal.signal(number, signal.default_int_handler)


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    """Takes the arguments of `sensorfmu build`, and gives the FMU's path."""

    @functools.cache
    def built(*arguments):
        [path] = run(
            "build", *arguments, "--out", tmp_path_factory.mktemp("fmu")
        ).stdout.splitlines()
        return path

    return built


@pytest.fixture(scope="session")
def binaries():
    """The libraries that build/release has compiled."""
    return Path(need(os.environ.get("RELEASE_BINARIES"), "RELEASE_BINARIES, which .ci/run makes"))


@pytest.fixture(params=MODELS)
def any_fmu(request, build):
    """The path of each FMU that `build` writes, in turn. Short lists keep slow validators quick."""
    return build(request.param, "--max-objects", 3, "--max-rays", 3)


@pytest.fixture
def generic(build):
    """Makes instances of the default generic_sensor."""
    return functools.partial(Fmu, build("generic_sensor"))


def compile_host(name, folder):
    subprocess.run(["cc", ROOT / f"tests/hosts/{name}.c", "-o", folder / name, "-ldl"], check=True)
    return folder / name


@pytest.fixture(scope="session")
def bare_host(tmp_path_factory):
    return compile_host("replay", tmp_path_factory.mktemp("host"))


@pytest.fixture(scope="session")
def bare_host_3(tmp_path_factory):
    return compile_host("replay3", tmp_path_factory.mktemp("host"))


@pytest.fixture(scope="session")
def crate_host():
    return subprocess.check_output([ROOT / "tests/hosts/fmi_crate/build"], text=True).strip()


@pytest.fixture
def flawed(tmp_path):
    """Compiles flawed/flawed.c into an FMU that is not ours. With the flaw "none" it is sound."""

    def compile_with(
        flaw, *options, edit=lambda xml: xml, files=("flawed.c", "modelDescription.xml")
    ):
        source, library = ROOT / "tests/flawed", tmp_path / "flawed.so"
        command = ["cc", "-shared", "-fPIC", f'-DFLAW="{flaw}"', *options, source / files[0]]
        subprocess.run([*command, "-o", library], check=True)
        xml = edit((source / files[1]).read_text())
        platform = "x86_64-linux" if "instantiationToken" in xml else "linux64"
        with zipfile.ZipFile(tmp_path / "flawed.fmu", "w") as archive:
            archive.writestr("modelDescription.xml", xml)
            archive.write(library, f"binaries/{platform}/flawed.so")
        return tmp_path / "flawed.fmu"

    return compile_with


@pytest.fixture
def foreign_sensor(flawed):
    """Likewise, an OSMP sensor that is not ours."""
    return functools.partial(flawed, files=("osmp.c", "osmp.xml"))


@pytest.fixture
def foreign_3(flawed):
    """Likewise, an FMU of FMI 3.0, with arrays and a variable of each kind."""
    return functools.partial(flawed, files=("arrays.c", "arrays.xml"))


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The folder that `demo` writes. What it prints is beside that, in summary.txt."""
    folder = tmp_path_factory.mktemp("newcomer")
    # With no PATH, the program can reach no compiler.
    (folder / "summary.txt").write_text(run("demo", cwd=folder, env={}).stdout)
    return folder / "demo"


@pytest.fixture(scope="module", params=BROWSERS)
def browser(request):
    with launched(request.param) as running:
        yield running


@pytest.fixture
def look(browser):
    """Opens a file or an address. The test fails on a console error or an outside request."""
    with contextlib.ExitStack() as stack:

        def opened(place, **device):
            address = place if isinstance(place, str) else place.as_uri()
            return stack.enter_context(contextlib.closing(Viewer(browser, address, **device)))

        yield opened
