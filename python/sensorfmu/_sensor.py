"""One model, stepped on NumPy arrays."""

import os
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _names
from ._arguments import FilePath, Settings, assignments
from ._layout import Floats, Layout
from ._messages import warn
from ._native import InputError, Model

_OBJECTS, _DETECTIONS = "objects.", "detections."


class Sensor:
    """A model, a preset, a rig or an FMU file that is stepped from the time 0.

    `copy.copy` and `pickle` keep its whole state, so a copy goes on with the same results.

    Args:
        model: A name that `sensorfmu info` lists, an FMU file, or a config file of
            `generic_sensor` or of a rig.
        settings: Values of its parameters, such as `{"mount.x": 3.7, "seed": 1}`.
        config: A config file, which `settings` override.
        max_objects: The length of a model's lists. A ghost needs a slot that no object has.

    Example:
        >>> radar = Sensor("front_radar", {"mount.x": 3.7})
        >>> seen = radar.step(0.05, {"x": [40.0], "y": [0.0], "length": 4.5, "width": 1.8})
        >>> seen["range"], radar["lead.gap"]
    """

    def __init__(
        self,
        model: FilePath = "generic_sensor",
        settings: Settings | None = None,
        *,
        config: FilePath | None = None,
        max_objects: int = 64,
    ) -> None:
        name = os.fspath(model)
        configs = [os.path.abspath(config)] if config else []
        given = list(assignments(settings))
        if name.endswith(".json"):
            configs.insert(0, os.path.abspath(name))
            name = Model.model_for(configs, given)
        fmu, has_settings = Model.package(name, configs, given, max_objects)
        self._source = (name, fmu, *(([], []) if has_settings else (configs, given)))
        self._begin(Model(*self._source))
        for message in self._model.take_warnings():
            warn(message)

    def _begin(self, model: Model, like: "Sensor | None" = None) -> None:
        self._model = model
        self._in: Layout = like._in if like else Layout(model, "input", _OBJECTS)
        self._out: Layout = like._out if like else Layout(model, "output", _DETECTIONS)
        arrays = model.arrange(self._in.names, self._out.names)
        self._inputs: Floats = np.frombuffer(arrays[0])
        self._outputs: Floats = np.frombuffer(arrays[1])
        self._ports: list[str] = like._ports if like else _message_inputs(model)
        self._time = 0.0

    @property
    def time(self) -> float:
        """The end of the last step, in seconds."""
        return self._time

    def step(
        self,
        length: float,
        objects: Any = None,
        ego: Mapping[str, float] | None = None,
        inputs: Mapping[str, Any] | None = None,
    ) -> dict[str, NDArray[Any]]:
        """Takes a step of `length` seconds. An input that is not given keeps its last value.

        Args:
            objects: The whole list, with an array or one value for any of `objects.*`: a dict, a
                DataFrame, or an array with named fields. A property that is left out is 0, and
                the ids are 1, 2 and so on.
            ego: Values of `ego.*`, such as `{"x": 12.0, "vx": 20.0}`.
            inputs: Any inputs by their full names. An OSI message is bytes, for this step only.

        Returns:
            The detections now shown: an array for each column that `sense` has, with the class
            as its number. Any other output is `sensor["lead.gap"]`.
        """
        values = self._inputs.copy()
        messages = dict.fromkeys(self._ports, b"")
        if objects is not None:
            self._put_objects(self._in.block(values), objects)
        for name, value in (ego or {}).items():
            self._put(values, f"ego.{name}", value)
        for name, value in (inputs or {}).items():
            if name in messages:
                messages[name] = value
            else:
                self._put(values, name, value)
        if not 0 < length < np.inf:
            raise InputError(f"the step's length is {length}; expected seconds above 0")
        outputs, warnings = self._model.step(
            self._time, length, values.tobytes(), list(messages.items())
        )
        self._inputs, self._outputs = values, np.frombuffer(outputs)
        self._time += length
        for message in warnings:
            warn(message)
        return self._detections()

    def _put(self, values: Floats, name: str, value: Any) -> None:
        place = self._in.places.get(name)
        if place is None:
            raise _names.unknown(self._source[0], "input", name, [*self._in.places, *self._ports])
        self._in.assign(values, place, name, value)

    def _put_objects(self, block: Floats, objects: Any) -> None:
        layout, name = self._in, self._source[0]
        if not layout.length:
            others = " or ".join(self._ports) or "its inputs"
            raise InputError(f"{name} takes no object list; give {others} under inputs")
        fields = objects.dtype.names if isinstance(objects, np.ndarray) else objects.keys()
        if fields is None or "x" not in fields:
            raise InputError("objects has no x; expected an array for each property, by its name")
        count = np.size(objects["x"])
        if count > layout.length:
            held = f"{name} holds {layout.length} objects"
            raise InputError(f"{held}, but is given {count}; raise max_objects")
        block.fill(0)
        used = block[:, :count]
        used[layout.rows["status"]] = 1
        if "id" not in fields:
            used[layout.rows["id"]] = np.arange(1, count + 1)
        for key in fields:
            if key in layout.rows:
                layout.assign(used, layout.rows[key], _OBJECTS + key, objects[key])
            elif key != "time":
                raise _names.unknown("an object", "property", key, layout.rows)

    def _detections(self) -> dict[str, NDArray[Any]]:
        layout = self._out
        if "status" not in layout.rows:
            return {}
        block = layout.block(self._outputs)
        found = block.compress(block[layout.rows["status"]] != 0, axis=1)
        rows = [*found[: layout.real_rows], *found[layout.real_rows :].astype(np.int64)]
        return dict(zip(layout.columns, rows, strict=True))

    def __getitem__(self, name: str) -> Any:
        """Any variable's value now. A list's property, such as `rays.range`, is an array."""
        for layout, values in [(self._out, self._outputs), (self._in, self._inputs)]:
            if (place := layout.places.get(name)) is not None:
                value = np.asarray(values[place]).astype(layout.types[name])
                return value if value.ndim else value.item()
        known = [declared[0] for declared in self._model.declarations()]
        if name not in known:
            raise _names.unknown(self._source[0], "variable", name, [*known, *self._out.places])
        return self._model.get(name)

    def __repr__(self) -> str:
        return f"<Sensor {self._source[0]} at {self._time:g} s>"

    def __getstate__(self) -> tuple[Any, float, bytes]:
        return self._source, self._time, self._model.save()

    def __setstate__(self, state: tuple[Any, float, bytes]) -> None:
        self._take_over(Model(*state[0]), state)

    def __copy__(self) -> "Sensor":
        copy = object.__new__(type(self))
        copy._take_over(self._model.sibling(), self.__getstate__(), self)
        return copy

    def __deepcopy__(self, _: object) -> "Sensor":
        return self.__copy__()

    def _take_over(
        self, model: Model, state: tuple[Any, float, bytes], like: "Sensor | None" = None
    ) -> None:
        self._source, time, saved = state
        model.take_warnings()
        model.restore(saved)
        self._begin(model, like)
        self._time = time


def _message_inputs(model: Model) -> list[str]:
    declared = model.declarations()
    return [
        name for name, causality, kind, _ in declared if (causality, kind) == ("input", "Message")
    ]
