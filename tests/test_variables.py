"""An FMU's variables stay as they were released, and no two share a value reference.

pinned/variables/ has a list for each FMU. `REGENERATE=1 tests/run -k generated` adds the new
variables to its end, and never changes a line.
"""

import collections
import io
import itertools
import os
import re
import zipfile
from xml.etree import ElementTree

import pytest
from program import MODELS, ROOT, refusal

LISTS = ROOT / "tests/pinned/variables"
LARGEST = 20_000


def description(path):
    with zipfile.ZipFile(path) as archive:
        return ElementTree.parse(io.BytesIO(archive.read("modelDescription.xml")))


def arrays(tree):
    """The elements of each variable, by its name without the index. A scalar has one."""
    found = collections.defaultdict(list)
    for element in tree.iterfind("ModelVariables/ScalarVariable"):
        found[re.sub(r"\[\d+]$", "", element.get("name"))].append(element)
    return found


def declarations(tree):
    """A line for each variable, and one for each item of an enumeration."""
    items = {kind.get("name"): kind.findall("*/Item") for kind in tree.iterfind("*/SimpleType")}
    for name, elements in arrays(tree).items():
        first, typed = elements[0], elements[0][0]
        references = [int(element.get("valueReference")) for element in elements]
        assert references == list(range(references[0], references[0] + len(elements))), name
        shape = "" if first.get("name") == name else f"[1..{len(elements)}]"
        facts = [references[0], typed.tag, typed.get("unit", "-"), first.get("causality", "local")]
        yield " ".join(map(str, [name + shape, *facts, first.get("variability", "continuous")]))
        for item in items.get(typed.get("declaredType"), []):
            yield f"{name} item {item.get('value')} {item.get('name')}"


@pytest.mark.parametrize("model", sorted({*MODELS, *(path.stem for path in LISTS.glob("*.txt"))}))
def test_the_generated_list_of_variables_only_grows(build, model):
    path = LISTS / f"{model}.txt"
    listed = path.read_text().splitlines() if path.exists() else []
    declared = list(declarations(description(build(model))))
    broken = [line for line in listed if line not in declared]
    assert not broken, "these released variables have changed or are gone"

    new = [line for line in declared if line not in listed]
    if os.environ.get("REGENERATE"):
        with path.open("a") as file:
            file.writelines(line + "\n" for line in new)
    else:
        assert not new, "add these to the list with: REGENERATE=1 tests/run -k generated"


@pytest.mark.parametrize("model", MODELS)
def test_no_value_references_overlap_with_the_longest_lists(build, model):
    """Two small builds show which arrays grow, and that their first references stay."""
    small = arrays(description(build(model, "--max-objects", 1, "--max-rays", 2)))
    usual = arrays(description(build(model)))
    spans = []
    for name, elements in usual.items():
        first = int(elements[0].get("valueReference"))
        assert int(small[name][0].get("valueReference")) == first, name
        length = len(elements) if len(small[name]) == len(elements) else LARGEST
        spans.append((first, first + length, name))
    spans.sort()
    for (_, end, name), (start, _, following) in itertools.pairwise(spans):
        assert end <= start, f"{name} runs into {following}"
    assert spans[-1][1] < 2**32


@pytest.mark.parametrize("flag", ["--max-objects", "--max-rays"])
def test_no_list_can_be_longer_than_the_test_of_overlaps_assumes(flag, tmp_path):
    assert str(LARGEST) in refusal("build", "range_sensor", flag, LARGEST + 1, "--out", tmp_path)
