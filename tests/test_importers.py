"""Every FMU gives the same bits in every importer, and leaks nothing."""

import functools
import os
import shutil
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import fmpy
import pytest
from importer import describe
from lxml import etree
from osi import SensorData
from program import MODELS, ROOT, need
from scripts import bare_arguments, for_the_crate, noisy, observed, replay, write_script

PYTHON_HOST = ROOT / "tests/hosts/replay.py"


@pytest.fixture(params=MODELS)
def noisy_fmu(request, build):
    return build(*noisy(build, request.param))


@functools.cache
def in_fmpy(path):
    return replay(sys.executable, PYTHON_HOST, "fmpy", path, write_script(path))


def test_the_scene_has_occlusion_noise_misses_and_ghosts(build):
    path = build(*noisy(build, "generic_sensor"))
    names = [variable.name.split("[")[0] for variable in observed(path)] * 40
    values = [struct.unpack(">d", bytes.fromhex(bits))[0] for bits in in_fmpy(path)]
    found = set(zip(names, values, strict=True))
    assert {("detections.reason", reason) for reason in (2, 3, 6)} <= found
    assert {("detections.rangeStdDev", deviation) for deviation in (0.05, 0.1)} <= found


def test_the_scene_reaches_the_osmp_sensors(build):
    for model in ["generic_sensor_osi", "range_sensor_osi", "path_detector_osi"]:
        messages = [line for line in in_fmpy(build(*noisy(build, model))) if line[0] == "#"]
        lists = [SensorData.FromString(bytes.fromhex(line[1:])).moving_object for line in messages]
        assert len(lists) == 40 and sum(map(len, lists)) > 40


def test_libcosim_gives_what_fmpy_gives(noisy_fmu):
    found = replay(sys.executable, PYTHON_HOST, "libcosim", noisy_fmu, write_script(noisy_fmu))
    assert found == in_fmpy(noisy_fmu) and len(set(found)) > 30


def test_the_fmi_crate_gives_what_fmpy_gives(noisy_fmu, crate_host, tmp_path):
    copy = for_the_crate(noisy_fmu, tmp_path / "a.fmu")
    assert replay(crate_host, copy, write_script(noisy_fmu)) == in_fmpy(noisy_fmu)


def test_pyfmi_gives_what_fmpy_gives(noisy_fmu):
    python = need(os.environ.get("PYFMI_PYTHON"), "PYFMI_PYTHON, a Python with PyFMI")
    found = replay(python, PYTHON_HOST, "pyfmi", noisy_fmu, write_script(noisy_fmu))
    assert found == in_fmpy(noisy_fmu)


def test_the_description_fits_the_official_schema(noisy_fmu):
    schema = etree.XMLSchema(
        file=Path(fmpy.__file__).parent / "schema/fmi2/fmi2ModelDescription.xsd"
    )
    xml = etree.fromstring(zipfile.ZipFile(noisy_fmu).read("modelDescription.xml"))
    assert schema.validate(xml), schema.error_log


def test_valgrind_finds_no_leak_or_bad_access(noisy_fmu, bare_host):
    valgrind = need(shutil.which("valgrind"), "valgrind")
    options = ["--error-exitcode=9", "--leak-check=full", "--errors-for-leak-kinds=all", "--quiet"]
    arguments = bare_arguments(noisy_fmu, "linux64")
    found = replay(valgrind, *options, bare_host, *arguments, write_script(noisy_fmu, 8))
    assert found == in_fmpy(noisy_fmu)[: 8 * len(observed(noisy_fmu))]


def test_each_fmu_carries_its_documentation_and_licences(any_fmu):
    archive = zipfile.ZipFile(any_fmu)
    page = archive.read("documentation/index.html").decode()
    assert all(variable.name.split("[")[0] in page for variable in describe(any_fmu).modelVariables)
    for name in ["license-mit.txt", "license-apache.txt", "third-party.txt"]:
        assert name in page and b"License" in archive.read(f"documentation/licenses/{name}")
    notices = archive.read("documentation/licenses/third-party.txt").decode()
    assert all(f"\n{crate} " in notices for crate in ["nalgebra", "libm", "serde", "rand_pcg"])
    assert "\nclap " not in notices


def test_the_example_script_runs(build):
    command = [sys.executable, ROOT / "examples/fmpy_sensor.py", build("generic_sensor")]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    assert lines[0] == "0.0 s: object 1 is newly detected, 17.8 m away"
    assert len(lines) == 2 and "object 2 is newly detected" in lines[1]
