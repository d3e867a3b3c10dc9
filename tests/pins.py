"""Holds a result to its pin in pinned/results/, and pins the results that are named to it.

    python tests/pins.py pin NAME...    rewrites these pins; the commit must say why
    python tests/pins.py show NAME      prints every value, to diff between two programs

The variable SENSORFMU chooses the program. A result is a list of values, each with its signal and
its place: the step or row, and the slot. A pin has a line for each signal, with the number of its
values and their sum, in which each has a weight of 1 to 2, of either sign, that its place fixes. So
a value that changes by more than 1e-9, or moves to another place, changes the sum by as much. Only
the signals in the pin are compared, which lets a later release add variables, columns and fields.
"""

import argparse
import collections
import functools
import hashlib
import math
import tempfile
import zlib
from pathlib import Path
from typing import NamedTuple

from pinned_results import RESULTS
from program import ROOT

PINS = ROOT / "tests/pinned/results"
TOLERANCE = 1e-9
PRIME = 99_991


class Summary(NamedTuple):
    count: int
    weighted_sum: float


@functools.cache
def weight(place):
    draw = int.from_bytes(hashlib.sha256(repr(place).encode()).digest()[:4]) / 2**31
    return draw + 1 if draw < 1 else -draw


def as_number(value):
    """Text and long ids become small whole numbers, whose last digit counts in a sum."""
    if isinstance(value, bytes):
        return zlib.crc32(value) % PRIME
    if isinstance(value, str) or not math.isfinite(value):
        return as_number(str(value).encode())
    if abs(value) >= PRIME and value == int(value):
        return int(value) % PRIME
    return value


def summarise(result):
    terms = collections.defaultdict(list)
    for signal, place, value in result:
        terms[signal].append(weight(place) * as_number(value))
    return {signal: Summary(len(own), math.fsum(own)) for signal, own in sorted(terms.items())}


def path_of(name):
    return PINS / f"{name}.txt"


def pinned_names():
    return [path.relative_to(PINS).with_suffix("").as_posix() for path in PINS.rglob("*.txt")]


def read(name):
    rows = (line.rsplit(" ", 2) for line in path_of(name).read_text().splitlines())
    return {signal: Summary(int(count), float(total)) for signal, count, total in rows}


def write(name, summaries):
    lines = [
        f"{signal} {count} {round(total, 11) + 0.0}\n"
        for signal, (count, total) in summaries.items()
    ]
    path_of(name).parent.mkdir(parents=True, exist_ok=True)
    path_of(name).write_text("".join(lines))


def differences(pinned, found):
    """A sentence for each pinned signal that has changed."""
    for signal, expected in pinned.items():
        count, total = found.get(signal, Summary(0, 0))
        if count != expected.count:
            yield f"{signal} has {count} values; expected {expected.count}"
        elif abs(total - expected.weighted_sum) > TOLERANCE:
            yield f"{signal} is off by {total - expected.weighted_sum:.3g} in its weighted sum"


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("action", choices=["pin", "show"])
    parser.add_argument("names", nargs="+", choices=RESULTS, metavar="NAME")
    arguments = parser.parse_args()
    for name in arguments.names:
        with tempfile.TemporaryDirectory() as folder:
            result = RESULTS[name](Path(folder))
            if arguments.action == "pin":
                write(name, summarise(result))
            else:
                for signal, place, value in result:
                    print(*place, signal, value)


if __name__ == "__main__":
    main()
