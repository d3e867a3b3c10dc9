"""Drives an FMI 3.0 FMU through FMPy, by the names of its variables."""

import math

from fmpy import fmi3
from importer import describe, unpack
from osi import encoded


class Fmu3:
    """An instance with these structural parameters, initialised unless `start` is None.

    `name` is a whole array, as a list, and `name[k]` one element. `log` has each message's status,
    category and text.
    """

    def __init__(self, path, sizes=None, settings=None, start=0.0):
        description = describe(path)
        self.declared = {variable.name: variable for variable in description.modelVariables}
        self.log, self.time = [], start
        self.raw = fmi3.FMU3Slave(
            guid=description.guid,
            unzipDirectory=str(unpack(path)),
            modelIdentifier=description.coSimulation.modelIdentifier,
            instanceName="sensor",
        )
        log = self.log
        self.raw.instantiate(
            logMessage=lambda _, status, category, text: log.append(
                (status, category.decode(), text.decode())
            )
        )
        if sizes:
            self.raw.enterConfigurationMode()
            self.set(sizes)
            self.raw.exitConfigurationMode()
        self.set(settings or {})
        if start is not None:
            self.raw.enterInitializationMode(startTime=start)
            self.raw.exitInitializationMode()

    def __del__(self):
        if getattr(self.raw, "component", None):
            self.raw.freeInstance()

    def _access(self, verb, variable):
        kind = "Int64" if variable.type == "Enumeration" else variable.type
        return getattr(self.raw, verb + kind)

    def __getitem__(self, name):
        variable = self.declared[name]
        sizes = [self[d.variable.name] if d.variable else d.start for d in variable.dimensions]
        values = self._access("get", variable)([variable.valueReference], math.prod(sizes))
        return values if sizes else values[0]

    def set(self, values):
        wholes: dict = {}
        for name, value in values.items():
            stem, _, slot = name.removesuffix("]").partition("[")
            if slot:
                if stem not in wholes:
                    wholes[stem] = self[stem]
                wholes[stem][int(slot) - 1] = value
            else:
                wholes[stem] = value if isinstance(value, list) else [value]
        for name, elements in wholes.items():
            variable = self.declared[name]
            self._access("set", variable)([variable.valueReference], elements)

    def offer(self, values):
        """Sets those of the values for which this FMU has an input."""
        inputs = {name for name, v in self.declared.items() if v.causality == "input"}
        self.set({name: value for name, value in values.items() if name.split("[")[0] in inputs})

    def give(self, port, message):
        self.set({port: encoded(message)})

    def step(self, step=0.1):
        self.raw.doStep(self.time, step)
        self.time += step

    def outputs(self):
        """Every output, with the name that FMI 2.0 gives each element."""
        values = {}
        for name in (name for name, v in self.declared.items() if v.causality == "output"):
            found = self[name]
            if isinstance(found, list):
                values |= {f"{name}[{k}]": value for k, value in enumerate(found, 1)}
            else:
                values[name] = found
        return values

    def save(self):
        state = self.raw.getFMUState()
        saved = self.raw.serializeFMUState(state)
        self.raw.freeFMUState(state)
        return saved

    def restore(self, saved, time):
        state = self.raw.deserializeFMUState(saved)
        self.raw.setFMUState(state)
        self.raw.freeFMUState(state)
        self.time = time
