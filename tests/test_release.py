"""The FMUs of build/release, and the installed program. These take minutes: CI alone runs them."""

import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest
from importer import unpack
from program import MODELS, PROGRAM, ROOT, need, run
from scripts import bare_arguments, noisy, replay, write_script

CARGO = ["cargo", "--quiet"]


def execute(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stderr[-5000:]
    return result.stdout


@pytest.fixture(scope="module", autouse=True)
def only_in_ci():
    need(os.environ.get("CI") == "true", "CI=true")


@pytest.fixture(scope="module")
def binaries(tmp_path_factory):
    """The libraries that build/release compiles."""
    target = tmp_path_factory.mktemp("target")
    environment = os.environ | {"CARGO_TARGET_DIR": str(target), "SENSORFMU": str(PROGRAM)}
    written = execute(ROOT / "build/release", env=environment).splitlines()
    assert [Path(path).stem for path in written] == MODELS
    assert run("check", *written).stdout.count("checks (linux64, win64)\n") == len(MODELS)
    return target / "release-binaries"


@pytest.fixture(scope="module")
def wine(tmp_path_factory):
    """Runs hosts/replay.c, compiled for Windows."""
    compiler = need(shutil.which("x86_64-w64-mingw32-gcc"), "MinGW")
    program, folder = need(shutil.which("wine"), "wine"), tmp_path_factory.mktemp("wine")
    execute(compiler, ROOT / "tests/hosts/replay.c", "-o", folder / "replay.exe")
    shim = [ROOT / "tests/hosts/process_prng.c", "-shared", "-ladvapi32"]
    execute(compiler, *shim, "-o", folder / "bcryptprimitives.dll")
    environment = os.environ | {"WINEPREFIX": str(folder / "prefix"), "WINEDEBUG": "-all"}
    # Without this, a new prefix would offer to download .NET and a browser engine.
    environment["WINEDLLOVERRIDES"] = "mscoree,mshtml="
    yield lambda *arguments: replay(program, folder / "replay.exe", *arguments, env=environment)
    subprocess.run(["wineserver", "--kill"], env=environment)
    shutil.rmtree(folder / "prefix", ignore_errors=True)


@pytest.mark.parametrize("model", MODELS)
def test_windows_and_linux_give_the_same_bits(build, binaries, wine, bare_host, model):
    native = build(*noisy(build, model))
    released = build(*noisy(build, model), "--binaries", binaries)
    script = write_script(released)
    on_linux = replay(bare_host, *bare_arguments(released, "linux64"), script)
    assert on_linux == replay(bare_host, *bare_arguments(native, "linux64"), script)
    assert on_linux == wine(*bare_arguments(released, "win64", "Z:"), script)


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
    assert zipfile.ZipFile(path).getinfo(f"binaries/linux64/{model}.so").file_size < 2_000_000


@pytest.mark.parametrize("source", ["crate", "git"])
def test_the_installed_program_runs_the_demo(tmp_path, source):
    target = ["--target-dir", tmp_path / "target"]
    if source == "crate":
        execute(*CARGO, "package", "--locked", "--no-verify", "--allow-dirty", *target, cwd=ROOT)
        [crate] = (target[1] / "package").glob("*.crate")
        shutil.unpack_archive(crate, tmp_path, "gztar")
        origin = ["--path", tmp_path / crate.stem]
    else:
        origin = ["--git", ROOT.as_uri()]
    # Built as the program under test was, it can use the dependencies that were compiled for that.
    alike = ["--locked", "--debug", "--features", "fmi"]
    alike += ["--config", "profile.dev.package.sensorfmu.opt-level=0"]
    environment = os.environ | {"CARGO_BUILD_BUILD_DIR": str(PROGRAM.parent.parent)}
    install = [*CARGO, "install", *alike, *origin, *target, "--root", tmp_path]
    execute(*install, cwd=tmp_path, env=environment)

    # With no PATH, it can reach no compiler.
    assert "newly detected" in execute(tmp_path / "bin/sensorfmu", "demo", cwd=tmp_path, env={})
    assert all((tmp_path / f"demo/{model}.fmu").exists() for model in MODELS)
