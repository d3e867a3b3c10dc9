"""Drives an FMU through FMPy, by the names of its variables."""

import ctypes
import functools
import zipfile
from pathlib import Path

import fmpy
from fmpy import fmi2
from fmpy.fmi1 import FMICallException as Refused

__all__ = ["Fmu", "Refused", "car", "describe", "unpack"]

OK, WARNING, DISCARD, ERROR = range(4)
PROPERTIES = ["id", "x", "y", "yaw", "length", "width", "vx", "vy", "class", "brakeLights"]
MEASURES = ["range", "azimuth", "rangeRate", "gap", "rangeStdDev", "azimuthStdDev", "visibility"]


def car(id, x, y=0.0, **others):
    return {"id": id, "x": x, "y": y, "length": 4.5, "width": 1.8, "class": 1} | others


@functools.cache
def describe(path):
    return fmpy.read_model_description(path, validate=False)


@functools.cache
def unpack(path):
    folder = Path(path).with_suffix("")
    with zipfile.ZipFile(path) as archive:
        archive.extractall(folder)
    return folder


class Fmu:
    """An instance, initialised unless `start` is None. `log` has its status, category and text."""

    def __init__(self, path, settings=None, name="sensor", start=0.0, stop=None):
        self.description = describe(path)
        self.variables = {variable.name: variable for variable in self.description.modelVariables}
        self.slots = sum(name.startswith("objects.x[") for name in self.variables)
        self.log, self.time, self.filled = [], start, 0
        self.raw = fmi2.FMU2Slave(
            guid=self.description.guid,
            unzipDirectory=unpack(path),
            modelIdentifier=self.description.coSimulation.modelIdentifier,
            instanceName=name,
        )
        log = self.log
        self.callbacks = fmi2.fmi2CallbackFunctions()
        self.callbacks.logger = fmi2.fmi2CallbackLoggerTYPE(
            lambda _, __, status, category, text: log.append(
                (status, category.decode(), text.decode())
            )
        )
        self.raw.instantiate(callbacks=self.callbacks)
        self.set(settings or {})
        if start is not None:
            self.initialise(start, stop)

    def __del__(self):
        if getattr(self.raw, "component", None):
            self.raw.freeInstance()

    def initialise(self, start=0.0, stop=None):
        self.time = start
        self.raw.setupExperiment(startTime=start, stopTime=stop)
        self.raw.enterInitializationMode()
        self.raw.exitInitializationMode()

    @property
    def messages(self):
        return [text for _, _, text in self.log]

    def _access(self, verb, variable):
        kind = "Integer" if variable.type == "Enumeration" else variable.type
        return getattr(self.raw, verb + kind)

    def set(self, values):
        for name, value in values.items():
            variable = self.variables[name]
            if variable.type == "Enumeration" and isinstance(value, str):
                value = {item.name: int(item.value) for item in variable.declaredType.items}[value]
            elif variable.type == "String":
                value = str(value)
            self._access("set", variable)([variable.valueReference], [value])

    def offer(self, values):
        """Sets those of the values for which this FMU has an input."""
        inputs = {name for name, v in self.variables.items() if v.causality == "input"}
        self.set({name: value for name, value in values.items() if name in inputs})

    def __getitem__(self, name):
        variable = self.variables[name]
        value = self._access("get", variable)([variable.valueReference])[0]
        return value.decode() if isinstance(value, bytes) else value

    def array(self, name, count=None):
        elements = [self.variables[f"{name}[{k + 1}]"] for k in range(count or self.slots)]
        return self._access("get", elements[0])([element.valueReference for element in elements])

    def outputs(self):
        """Every output, by name."""
        return self.values("output")

    def values(self, causality):
        chosen = [v for v in self.variables.values() if v.causality == causality]
        values = {}
        for kind in sorted({variable.type for variable in chosen}):
            group = [variable for variable in chosen if variable.type == kind]
            found = self._access("get", group[0])([variable.valueReference for variable in group])
            values.update(zip([variable.name for variable in group], found, strict=True))
        return values

    def place(self, objects):
        """Fills the first slots, and empties the others. None leaves a slot empty."""
        for k in range(max(len(objects), self.filled)):
            given = objects[k] if k < len(objects) else None
            values = (
                dict.fromkeys(PROPERTIES, 0) | {"status": 1} | given if given else {"status": 0}
            )
            self.set({f"objects.{name}[{k + 1}]": value for name, value in values.items()})
        self.filled = len(objects)

    def step(self, objects=None, step=0.1, **ego):
        """Gives the status of the step."""
        if objects is not None:
            self.place(objects)
        self.set({f"ego.{name}": value for name, value in ego.items()})
        status = self.raw.fmi2DoStep(self.raw.component, self.time, step, False)
        self.time += step
        return status

    def detections(self):
        """The detections by id, each with its slot."""
        names = ["status", *PROPERTIES, *MEASURES, "reason"]
        columns = [self.array(f"detections.{name}") for name in names]
        slots = [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]
        return {s["id"]: s | {"slot": k} for k, s in enumerate(slots, 1) if s["status"]}

    def sense(self, objects=None, **arguments):
        self.step(objects, **arguments)
        return self.detections()

    def save(self):
        state = self.raw.getFMUstate()
        saved = self.raw.serializeFMUstate(state)
        self.raw.freeFMUstate(state)
        return saved

    def restore(self, saved, time):
        state = self.raw.deSerializeFMUstate(saved, ctypes.c_void_p())
        self.raw.setFMUstate(state)
        self.raw.freeFMUstate(state)
        self.time, self.filled = time, self.slots
