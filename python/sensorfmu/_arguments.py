"""Spells Python's values as the program's settings and flags."""

import json
import os
from collections.abc import Iterator, Mapping
from typing import Any

FilePath = str | os.PathLike[str]
Settings = Mapping[str, Any]


def _plain(value: Any) -> Any:
    """What JSON has for a path, or for a number or an array of NumPy."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"{value!r} cannot be a setting; expected a number, a text, or lists of them")


def spelling(value: Any) -> str:
    """A value as it is written after `--set NAME=`."""
    if isinstance(value, os.PathLike) or hasattr(value, "tolist"):
        value = _plain(value)
    if isinstance(value, str | float):
        return str(value)
    return json.dumps(value, default=_plain)


def assignments(settings: Settings | None, prefix: str = "") -> Iterator[str]:
    """`NAME=VALUE` for each setting. Nested keys are joined by dots, as in a config."""
    for key, value in (settings or {}).items():
        if isinstance(value, Mapping) and value:
            yield from assignments(value, f"{prefix}{key}.")
        elif key != "$schema":
            yield f"{prefix}{key}={spelling(value)}"


def flags(settings: Settings | None = None, **options: Any) -> list[str]:
    """`max_age=3` is `--max-age=3`. A dict gives the flag once for each entry, as `KEY=VALUE`."""

    def listed(value: Any) -> str:
        is_sequence = isinstance(value, list | tuple) or getattr(value, "ndim", 0) == 1
        return ",".join(map(spelling, value)) if is_sequence else spelling(value)

    found = [f"--set={assignment}" for assignment in assignments(settings)]
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if isinstance(value, Mapping):
            found += [f"{flag}={key}={listed(entry)}" for key, entry in value.items()]
        elif value is True:
            found.append(flag)
        elif value is not None and value is not False:
            found.append(f"{flag}={listed(value)}")
    return found
