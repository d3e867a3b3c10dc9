"""A model's numeric inputs, or its outputs, as one array of float64."""

import itertools
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _names
from ._native import CLASSES, InputError, Model

Floats: TypeAlias = NDArray[np.float64]
_TYPES = {"Real": np.float64, "Integer": np.int64, "Boolean": np.bool_}


class Layout:
    """Where each variable of one causality is in the array."""

    def __init__(self, model: Model, causality: str, list_prefix: str) -> None:
        declared = {
            name: (kind, items)
            for name, own, kind, items in model.declarations()
            if own == causality and kind in _TYPES
        }
        arrays = _names.arrays(declared)
        # The list comes first, as a block with a row for each property, and its Reals on top.
        properties = [name for name in arrays if name.startswith(list_prefix)]
        self.length = len(arrays[properties[0]]) if properties else 0
        properties = [name for name in properties if len(arrays[name]) == self.length]
        properties.sort(key=lambda name: declared[arrays[name][0]][0] != "Real")
        self.real_rows = sum(declared[arrays[name][0]][0] == "Real" for name in properties)
        self.columns = [_names.column(name.removeprefix(list_prefix)) for name in properties]
        self.rows = {name.removeprefix(list_prefix): row for row, name in enumerate(properties)}
        self.rows |= {name: row for row, name in enumerate(self.columns)}

        ordered = [arrays[name] for name in [*properties, *arrays]]
        self.names = list(dict.fromkeys(itertools.chain(*ordered, declared)))
        places = {name: place for place, name in enumerate(self.names)}
        self.places: dict[str, int | slice] = dict(places)
        for name, elements in arrays.items():
            self.places[name] = slice(places[elements[0]], places[elements[-1]] + 1)
            declared[name] = declared[elements[0]]
        self.types = {name: _TYPES[kind] for name, (kind, _) in declared.items()}
        self.items = {name: dict(items) for name, (_, items) in declared.items() if items}
        self.items["objects.class"] = {name: code for code, name in enumerate(CLASSES)}

    def block(self, values: Floats) -> Floats:
        rows = len(self.columns)
        return values[: rows * self.length].reshape(rows, self.length)

    def assign(self, target: Floats, place: Any, name: str, value: Any) -> None:
        """An enumeration also takes the names of its values."""
        try:
            target[place] = value
        except (ValueError, TypeError) as error:
            items = self.items.get(name)
            if not items:
                raise InputError(f"{name}: {error}") from None
            words = np.asarray(value, object)
            if strange := [word for word in words.flat if word not in items]:
                expected = f"a number, or one of {', '.join(items)}"
                raise InputError(f"{name} is `{strange[0]}`; expected {expected}") from None
            numbers = np.reshape([items[word] for word in words.flat], words.shape)
            self.assign(target, place, f"the values of {name}", numbers)
