"""DataFrames and arrays on their way into the program and out of it, as the bytes of columns."""

import os
from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ._arguments import FilePath
from ._native import InputError

Table: TypeAlias = pd.DataFrame | Mapping[str, ArrayLike] | NDArray[np.void] | FilePath
# The name, whether the bytes are float64 or int64, the bytes, and any words that they stand for.
Column = tuple[str, bool, bytes, list[str] | None]


def from_python(table: Table, label: str) -> tuple[str, list[Column] | None]:
    """A file's name, or the label that stands for the table in messages with its columns."""
    if isinstance(table, str | os.PathLike):
        return os.fspath(table), None
    if isinstance(table, pd.DataFrame):
        frame = table
    elif isinstance(table, Mapping) or getattr(getattr(table, "dtype", None), "names", None):
        try:
            frame = pd.DataFrame(table)
        except ValueError as error:
            raise InputError(f"{label}: {error}") from None
    else:
        raise TypeError(
            f"{label} is a {type(table).__name__}; expected a DataFrame, "
            "a dict of arrays, an array with named fields, or a file's name"
        )
    levels = [name for name in frame.index.names if name is not None and name not in frame]
    frame = frame.reset_index(levels) if levels else frame
    return label, [_column(str(name), series) for name, series in frame.items()]


def _column(name: str, series: "pd.Series[Any]") -> Column:
    kind = series.dtype.kind
    if kind == "M":
        series, kind = series - pd.Timestamp(0, tz=series.dt.tz), "m"
    if kind == "m":
        return _column(name, series / pd.Timedelta(seconds=1))
    if kind in "iu" and not series.hasnans and (series.empty or series.max() < 2**63):
        return name, False, series.to_numpy(np.int64).tobytes(), None
    if kind == "f":
        return name, True, series.to_numpy(np.float64, na_value=np.nan).tobytes(), None
    try:
        indices, words = pd.factorize(series)
    except TypeError:
        # Lists and the like, which are in no column that is read.
        indices, words = pd.factorize(series.astype(str))
    return name, False, indices.astype(np.int64).tobytes(), [str(word) for word in words]


def _are_whole(words: list[str]) -> bool:
    """`007` is a name, and no number."""
    try:
        return all(str(int(word)) == word and abs(int(word)) < 2**63 for word in words)
    except ValueError:
        return False


def to_frame(columns: list[tuple[str, bool, bytearray, list[str] | None]]) -> pd.DataFrame:
    found: dict[str, NDArray[Any]] = {}
    for name, is_real, content, words in columns:
        found[name] = np.frombuffer(content, np.float64 if is_real else np.int64)
        if words is not None and _are_whole(words):
            found[name] = np.array([int(word) for word in words], np.int64)[found[name]]
        elif words is not None:
            found[name] = np.array(words, object)[found[name]]
    return pd.DataFrame(found, copy=False)
