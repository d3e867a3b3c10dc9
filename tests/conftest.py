"""FMUs for the tests, each built once."""

import functools
import subprocess
import zipfile

import pytest
from importer import Fmu
from program import MODELS, ROOT, run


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
