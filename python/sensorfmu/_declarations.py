"""Reads the variables that a component's class declares, and describes them as an FMU does."""

import numbers
import xml.etree.ElementTree as xml
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

_GROUPS = {"inputs": "input", "outputs": "output", "parameters": "parameter"}


@dataclass
class Variable:
    """A scalar, or an array whose elements have the value references from `first` on."""

    name: str
    causality: str
    kind: str
    unit: str
    starts: list[Any]
    is_array: bool
    first: int

    def convert(self, value: Any) -> Any:
        """One value as the variable's type holds it."""
        if self.kind == "Integer" and not (value == int(value) and -(2**31) <= value < 2**31):
            raise ValueError("expected a whole number of 32 bits, as its declared start is whole")
        if (self.kind == "String") != isinstance(value, str):
            raise TypeError("expected a text" if self.kind == "String" else "expected a number")
        return {"Real": float, "Integer": int, "Boolean": bool, "String": str}[self.kind](value)


def _kind(starts: list[Any]) -> str | None:
    kinds = [
        (bool, "Boolean"),
        (numbers.Integral, "Integer"),
        (numbers.Real, "Real"),
        (str, "String"),
    ]
    found = (name for kind, name in kinds if all(isinstance(it, kind) for it in starts))
    return next(found, None) if starts else None


def declared(component: type) -> list[Variable]:
    variables: list[Variable] = []
    count = 0
    for group, causality in _GROUPS.items():
        entries = getattr(component, group, {})
        if not isinstance(entries, Mapping):
            raise TypeError(f"{group} is no dict; expected the start value of each name")
        for name, start in entries.items():
            has_unit = isinstance(start, tuple) and len(start) == 2 and isinstance(start[1], str)
            start, unit = start if has_unit else (start, "")
            start = start.tolist() if hasattr(start, "tolist") else start
            is_array = isinstance(start, list | tuple)
            starts = list(start) if is_array else [start]
            kind = _kind(starts)
            if kind is None or not isinstance(name, str):
                expected = "a number, a flag, a text, a list of one of them, or (start, unit)"
                raise TypeError(f"{group}: {name!r} is {start!r}; expected {expected}")
            if any(name == other.name for other in variables):
                raise TypeError(f"{name} is declared twice")
            kind = "Real" if unit and kind == "Integer" else kind
            variable = Variable(name, causality, kind, unit, starts, is_array, count)
            variable.starts = [variable.convert(it) for it in starts]
            variables.append(variable)
            count += len(starts)
    if not callable(getattr(component, "step", None)):
        raise TypeError("it has no method step(self, time, length, inputs)")
    return variables


def model_description(name: str, variables: list[Variable]) -> str:
    root = xml.Element("fmiModelDescription", fmiVersion="2.0", modelName=name, guid=name)
    xml.SubElement(root, "CoSimulation", modelIdentifier=name)
    listing = xml.SubElement(root, "ModelVariables")
    for variable in variables:
        variability = "continuous" if variable.kind == "Real" else "discrete"
        for index, start in enumerate(variable.starts):
            scalar = xml.SubElement(
                listing,
                "ScalarVariable",
                name=f"{variable.name}[{index + 1}]" if variable.is_array else variable.name,
                valueReference=str(variable.first + index),
                causality=variable.causality,
                variability="fixed" if variable.causality == "parameter" else variability,
            )
            text = str(start).lower() if variable.kind == "Boolean" else str(start)
            start_value = {} if variable.causality == "output" else {"start": text}
            xml.SubElement(scalar, variable.kind, start_value, unit=variable.unit)
    return xml.tostring(root, encoding="unicode")
