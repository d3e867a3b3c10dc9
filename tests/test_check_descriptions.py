"""`check` refuses every description that the standard's XML schemas refuse, and more by its rules.

The mutants are a seeded sample. With MUTANTS=all they are all that there are, some 100,000.
"""

import copy
import json
import os
import random
import subprocess
from pathlib import Path

import fmpy
import pytest
from lxml import etree
from program import PROGRAM, ROOT
from test_check import XML, assert_violation, findings, write

SOUND = ROOT / "tests/descriptions"
SCHEMAS = Path(fmpy.__file__).parent / "schema"
SAMPLE = 1000
VALUES = [
    *["", "text", "true", "True", " 1 ", "1 2", "0", "-1", "+1", "1.5", "1.", "1e3", "0x1", "00ff"],
    *["inf", "INF", "-INF", "NaN", "nan", "128", "256", "65536", "2147483648", "4294967296"],
    *["9223372036854775808", "18446744073709551616", "constant", "input", "exact", "flat"],
    *["2023-02-29T12:00:00Z", "2024-01-31", "2024-01-31T25:00:00", "2024-01-31T12:00:00.5+01:00"],
]
# What the check `xml` demands beyond the schema.
FURTHER_RULES = ["CoSimulation element", "is not a C identifier", "is true without"]


def as_sources(path, xml):
    """An FMU with no library, so that it is read and not run."""
    return write(path, {XML: xml, "sources/model.c": ""})


def mutations(root):
    """Each is the place of an element, the name of a change, and that change's arguments."""
    elements = list(root.iter(etree.Element))
    names = sorted({name for element in elements for name in element.attrib} | {"other"})
    samples = {element.tag: place for place, element in enumerate(elements)}
    for place, element in enumerate(elements):
        if place:
            yield from ((place, change) for change in ["remove", "repeat", "advance"])
        yield place, "empty"
        yield from ((place, "write", text) for text in ["words", " "])
        for other in list(samples.values())[1:]:
            yield from ((place, change, other) for change in ["prepend", "append"])
        for name in element.attrib:
            yield place, "unset", name
            yield from ((place, "set", name, value) for value in VALUES)
        for name in (name for name in names if name not in element.attrib):
            yield from ((place, "add", name, value) for value in ["1", "text", "-1.5"])


def mutant(root, place, change, *arguments):
    root = copy.deepcopy(root)
    elements = list(root.iter(etree.Element))
    element = elements[place]
    match change, *arguments:
        case ["remove"]:
            element.getparent().remove(element)
        case ["repeat"]:
            element.addnext(copy.deepcopy(element))
        case ["advance"]:
            element.getparent().insert(0, element)
        case ["empty"]:
            element[:], element.text = [], None
        case ["write", text]:
            element.text = text
        case ["prepend" | "append", other]:
            index = len(element) if change == "append" else 0
            element.insert(index, copy.deepcopy(elements[other]))
        case ["unset", name]:
            del element.attrib[name]
        case ["set" | "add", name, value]:
            element.set(name, value)
    return root


def sample(all_mutations):
    """Equally many of each kind of change, as far as there are so many."""
    if os.environ.get("MUTANTS") == "all":
        return all_mutations
    kinds: dict = {}
    for mutation in random.Random(3).sample(all_mutations, len(all_mutations)):
        kinds.setdefault(mutation[1], []).append(mutation)
    return [mutation for kind in kinds.values() for mutation in kind[: SAMPLE // len(kinds)]]


def verdicts(mutants, folder):
    """For each, whether it passes, and its violations of the schema."""
    for start in range(0, len(mutants), SAMPLE):
        batch = enumerate(mutants[start : start + SAMPLE])
        paths = [as_sources(folder / f"{number}.fmu", xml) for number, xml in batch]
        result = subprocess.run([PROGRAM, "check", "--json", *paths], capture_output=True)
        for report in json.loads(result.stdout)["files"]:
            found = [f for c in report["checks"] if c["name"] == "xml" for f in c["findings"]]
            violations = [f["message"] for f in found if f["severity"] == "violation"]
            of_schema = [v for v in violations if not any(rule in v for rule in FURTHER_RULES)]
            yield report["refusal"] is not None, of_schema, violations


@pytest.mark.parametrize("version", ["fmi2", "fmi3"])
def test_check_agrees_with_an_xsd_validator_on_every_mutant(version, tmp_path):
    schema = etree.XMLSchema(file=SCHEMAS / version / f"{version}ModelDescription.xsd")
    root = etree.parse(SOUND / f"{version}.xml").getroot()
    schema.assertValid(root)
    sound = findings(as_sources(tmp_path / "sound.fmu", etree.tostring(root)), status=0)
    assert [finding[1] for finding in sound] == ["life-cycle"]

    chosen = sample(list(mutations(root)))
    mutants = [etree.tostring(mutant(root, *mutation)) for mutation in chosen]
    tags = [element.tag for element in root.iter(etree.Element)]
    disagreements, valid = [], 0
    for mutation, xml, verdict in zip(chosen, mutants, verdicts(mutants, tmp_path), strict=True):
        is_refused, of_schema, violations = verdict
        is_valid = schema.validate(etree.fromstring(xml))
        valid += is_valid
        if of_schema if is_valid else not (violations or is_refused):
            cause = of_schema or schema.error_log[0].message
            disagreements.append(f"{tags[mutation[0]]} {mutation}: {cause}")
    assert not disagreements, "\n".join(disagreements[:400])
    assert 0.1 < valid / len(chosen) < 0.9


@pytest.mark.parametrize(
    ("version", "old", "new", "check", "words"),
    [
        (2, '<Real derivative="1"/>', "<Real/><Integer/>", "xml", "Integer is one too many"),
        (2, "<Boolean/>", "", "xml", "SimpleType is empty"),
        (2, "<Boolean/>", "<Enumeration/>", "xml", "Enumeration is empty; expected Item"),
        (2, 'max="9"/>', 'start="9"/>', "xml", "start is no attribute of Integer"),
        (2, "<Boolean/>", '<Boolean start="true"/>', "units", "the type Flag has a start value"),
        (2, 'max="1"', 'max="inf"', "xml", "max is `inf`; expected a number, or INF"),
        (2, "2024-02-29", "2023-02-29", "xml", "expected a date and a time"),
        (2, 'Indicators="0"', 'Indicators="-1"', "xml", "numberOfEventIndicators is `-1`"),
        (2, 'derivative="1"', 'derivative="7"', "variables", "the index `7`; expected 1 to 6"),
        (3, 'derivative="1"', 'derivative="77"', "variables", "`77`, which no variable has"),
        *[
            (version, *fault)
            for version in (2, 3)
            for fault in [
                ('value="2"', 'value="1"', "units", "`1` is defined twice in the enumeration"),
                ('"logEvents"', '"logAll"', "units", "`logAll` is defined twice in LogCategories"),
                ('name="flag"', 'name="Flag"', "units", "both a type and a variable"),
            ]
        ],
        (3, 'start="0 1"', 'start="0 1 0"', "variables", "3 start values; expected 1 or 2"),
        (3, '"structuralParameter"', '"parameter"', "variables", "shares is sized by n; expected"),
        (3, 'valueReference="6"', 'valueReference="7"', "variables", "shares the valueReference"),
        (3, ' causality="independent"', "", "variables", "no variable has the causality indep"),
        (3, '"small"', '"place"', "names", "`place` is not unique"),
        (3, '<InitialUnknown valueReference="2"/>', "", "structure", "der(x) is missing from"),
    ],
)
def test_a_fault_is_named(tmp_path, version, old, new, check, words):
    xml = (SOUND / f"fmi{version}.xml").read_text()
    assert old in xml
    path = as_sources(tmp_path / "a.fmu", xml.replace(old, new, 1))
    assert_violation(findings(path, status=1), check, words)
