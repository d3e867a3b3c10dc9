"""The FMUs of build/release, and the installation from git. .ci/run installs from the crate."""

import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest
from importer import unpack
from program import MODELS, ROOT, need, run
from scripts import bare_arguments, noisy, replay, write_script, write_script_3


def execute(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stderr[-5000:]
    return result.stdout


@pytest.fixture(scope="module")
def wine(tmp_path_factory):
    """Runs one of the bare hosts, compiled for Windows."""
    compiler = need(shutil.which("x86_64-w64-mingw32-gcc"), "MinGW")
    program, folder = need(shutil.which("wine"), "wine"), tmp_path_factory.mktemp("wine")
    for host in ["replay", "replay3"]:
        execute(compiler, ROOT / f"tests/hosts/{host}.c", "-o", folder / f"{host}.exe")
    shim = [ROOT / "tests/hosts/process_prng.c", "-shared", "-ladvapi32"]
    execute(compiler, *shim, "-o", folder / "bcryptprimitives.dll")
    environment = os.environ | {"WINEPREFIX": str(folder / "prefix"), "WINEDEBUG": "-all"}
    # Without this, a new prefix would offer to download .NET and a browser engine.
    environment["WINEDLLOVERRIDES"] = "mscoree,mshtml="
    yield lambda host, *rest: replay(program, folder / f"{host}.exe", *rest, env=environment)
    subprocess.run(["wineserver", "--kill"], env=environment)
    shutil.rmtree(folder / "prefix", ignore_errors=True)


@pytest.mark.parametrize("model", MODELS)
def test_windows_and_linux_give_the_same_bits(build, binaries, wine, bare_host, model):
    native = build(*noisy(build, model))
    released = build(*noisy(build, model), "--binaries", binaries)
    script = write_script(released)
    on_linux = replay(bare_host, *bare_arguments(released, "linux64"), script)
    assert on_linux == replay(bare_host, *bare_arguments(native, "linux64"), script)
    assert on_linux == wine("replay", *bare_arguments(released, "win64", "Z:"), script)


@pytest.mark.parametrize("model", ["generic_sensor", "generic_sensor_osi"])
def test_they_do_so_in_fmi_3_too(build, binaries, wine, bare_host_3, model):
    """The libraries are those of FMI 2.0, so a list and a message stand for all models."""
    native = build(*noisy(build, model), "--fmi", 3)
    released = build(*noisy(build, model), "--fmi", 3, "--binaries", binaries)
    script = write_script_3(released)
    on_linux = replay(bare_host_3, *bare_arguments(released, "x86_64-linux"), script)
    assert on_linux == replay(bare_host_3, *bare_arguments(native, "x86_64-linux"), script)
    assert on_linux == wine("replay3", *bare_arguments(released, "x86_64-windows", "Z:"), script)
    assert run("check", released).stdout.endswith("checks (x86_64-linux, x86_64-windows)\n")


@pytest.mark.parametrize("model", MODELS)
def test_the_libraries_need_only_glibc_2_17_or_windows_itself(build, binaries, model):
    folder = unpack(build(model, "--binaries", binaries)) / "binaries"
    headers = execute("objdump", "--private-headers", folder / f"linux64/{model}.so")
    versions = [tuple(map(int, found)) for found in re.findall(r"GLIBC_(\d+)\.(\d+)", headers)]
    assert max(versions) <= (2, 17) and "libgcc" not in headers
    headers = execute("objdump", "--private-headers", folder / f"win64/{model}.dll")
    imported = re.findall(r"DLL Name: (\S+)", headers)
    assert imported and not [name for name in imported if name.startswith("lib")]


@pytest.mark.parametrize("model", MODELS)
def test_an_fmu_for_one_platform_is_under_2_mb(build, binaries, model, tmp_path):
    (tmp_path / "linux64").symlink_to(binaries / "linux64")
    path = Path(build(model, "--binaries", tmp_path))
    assert path.stat().st_size < 2_000_000
    size = zipfile.ZipFile(path).getinfo(f"binaries/linux64/{model}.so").file_size
    if 2_000_000 <= size < 3_600_000:
        pytest.xfail("unpacked, the library misses the target, as docs/fmi.md says")
    assert size < 2_000_000


def test_each_model_is_written_for_both_platforms(binaries):
    folder = binaries.parent / "release-fmus"
    for model in MODELS:
        names = set(zipfile.ZipFile(folder / f"{model}.fmu").namelist())
        assert {f"binaries/linux64/{model}.so", f"binaries/win64/{model}.dll"} <= names
    # One macro exports the functions of every library, so one FMU stands for all.
    assert run("check", folder / "vehicle.fmu").stdout.endswith("checks (linux64, win64)\n")


def test_an_installation_from_git_finds_the_program_and_no_other(tmp_path):
    """Without its features the program is refused once it is chosen, and nothing is compiled."""
    need((ROOT / ".git").exists(), "the git history")
    install = ["cargo", "install", "--locked", "--git", ROOT.as_uri(), "--root", tmp_path]
    refused = ["--bin", "sensorfmu", "--no-default-features", "--target-dir", tmp_path]
    result = subprocess.run([*install, *refused], capture_output=True, text=True, cwd=tmp_path)
    assert "in package `sensorfmu` requires the features: `cli`" in result.stderr
