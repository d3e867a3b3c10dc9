"""`check` names each way in which an FMU breaks OSMP."""

import zipfile

import pytest
from test_check import XML, assert_violation, findings, write


def test_a_sound_foreign_sensor_passes(foreign_sensor):
    found = findings(foreign_sensor("none"), status=0)
    assert not [finding for finding in found if finding[1].startswith("osmp")]


@pytest.mark.parametrize(
    ("flaw", "check", "words"),
    [
        ("one buffer", "osmp-lifetime", "OSMPSensorDataOut changes during the next step"),
        ("borrows", "osmp-lifetime", "OSMPSensorDataOut points into an input's buffer"),
        ("cut", "osmp-lifetime", "OSMPSensorDataOut is no SensorData"),
        ("needs a view", "osmp-no-message", "fmi2DoStep"),
    ],
)
def test_a_flawed_buffer_is_found(foreign_sensor, flaw, check, words):
    assert_violation(findings(foreign_sensor(flaw), status=1), check, words)


def test_an_output_that_a_rollback_does_not_restore_is_found(foreign_sensor):
    def claiming(xml):
        return xml.replace("<CoSimulation ", '<CoSimulation canGetAndSetFMUstate="true" ')

    found = findings(foreign_sensor("none", edit=claiming), status=1)
    assert_violation(found, "osmp-rollback", "does not hold the message that it held")


@pytest.mark.parametrize(
    ("old", "new", "count", "words"),
    [
        ("<osmp:osmp ", "<osmp:other ", 1, "VendorAnnotations lacks the osmp annotation"),
        ('"structured"', '"flat"', 1, "needs variableNamingConvention"),
        ('role="size"', 'role="base.hi"', 1, "has 0 variables with the role size"),
        ('role="size"', 'role="length"', 1, "has the role `length`"),
        ("osmp-binary-variable", "other", 1, "base.lo has no osmp-binary-variable annotation"),
        ("type=SensorView;", "type=SensorData;", 1, "in its MIME type"),
        ("type=SensorData", "type=GroundTruth", 3, "expected OSI's with type=SensorData"),
        ('causality="input"', 'causality="local"', 3, "expected a discrete input"),
        ('<Integer start="0"', '<Integer start="4"', 1, "has the start value 4; expected 0"),
        ('OSMPSensorViewInConfig"', 'Other"', 3, "needs a parameter OSMPSensorViewInConfig"),
        ('name="sensorId"', 'name="OSMPSensorViewIn"', 1, "both a variable and a binary variable"),
    ],
)
def test_a_wrong_annotation_is_found_with_its_line(build, tmp_path, old, new, count, words):
    xml = zipfile.ZipFile(build("generic_sensor_osi")).read(XML).decode()
    # From the list of variables on, the first Integer is part of an address.
    start = xml.index("OSMPSensorViewIn.base.lo") if old.startswith("<Integer") else 0
    edited = xml[:start] + xml[start:].replace(old, new, count)
    assert edited != xml
    found = findings(write(tmp_path / "a.fmu", {XML: edited}), status=1)
    assert assert_violation(found, "osmp", words)[3] > 0
