"""Finds an FMU's arrays among its variables, and the variable that a wrong name was meant for."""

import difflib
import re
from collections.abc import Iterable

from ._native import InputError

_INDEX = re.compile(r"\[\d+\]$")


class UnknownName(InputError, KeyError):
    """There is no variable of this name."""

    __str__ = InputError.__str__


def arrays(names: Iterable[str]) -> dict[str, list[str]]:
    """The elements of each array: `objects.x[1]`, `objects.x[2]` and so on for `objects.x`."""
    found: dict[str, list[str]] = {}
    for name in names:
        if index := _INDEX.search(name):
            found.setdefault(name[: index.start()], []).append(name)
    return found


def column(name: str) -> str:
    """`range_rate` for `rangeRate`, as in the tables."""
    return re.sub("[A-Z]", lambda letter: "_" + letter[0].lower(), name)


def unknown(owner: str, kind: str, name: str, known: Iterable[str]) -> UnknownName:
    nearest = difflib.get_close_matches(name, [it for it in known if "[" not in it], 1)
    hint = f"; the nearest is `{nearest[0]}`" if nearest else ""
    return UnknownName(f"{owner} has no {kind} `{name}`{hint}")
