"""A scenario that is run step by step."""

import contextlib
import os
import shutil
import tempfile
import weakref
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from . import _names
from ._arguments import FilePath, Settings, flags, spelling
from ._messages import pass_on
from ._native import Call, InputError, RunError, Session
from ._results import Result

_TO_THE_END = 2**63


def _release(session: Session, folder: str) -> None:
    session.abandon()
    shutil.rmtree(folder, ignore_errors=True)


class Simulation:
    """A scenario file, run as `sensorfmu run` does, with a stop at each communication point.

    `simulation["car.ego.vx"]` reads a variable. Assigning sets an input that no connection drives,
    or a tunable parameter, from the next step on.

    Args:
        scenario: The file.
        settings: Values of its parameters, or of a component's as `"radar.latency"`.
        seed: Seeds every component, as `run --seed` and `sweep --seeds` do.
        step: The step in seconds, in place of the scenario's.
        stop: Likewise the stop time.
        report: False saves the time and the memory of the replay.

    Example:
        >>> simulation = Simulation("examples/ncap/ccrs.json", {"speed": "40 km/h"})
        >>> while not simulation.done and simulation["referee.gap"] > 10:
        ...     simulation.step()
        >>> simulation.run().passed
    """

    def __init__(
        self,
        scenario: FilePath,
        settings: Settings | None = None,
        *,
        seed: int | None = None,
        step: float | None = None,
        stop: float | None = None,
        report: bool = True,
    ) -> None:
        self._scenario = os.fspath(scenario)
        self._flags = flags(settings, step=step, stop=stop, no_report=not report)
        self._seed = seed
        self._start()

    def _start(self) -> None:
        call, folder = Call(), tempfile.mkdtemp(prefix="sensorfmu-")
        arguments = ["run", *self._flags, *flags(seed=self._seed, out=folder), "--", self._scenario]
        try:
            session = Session(call, arguments)
        except BaseException:
            shutil.rmtree(folder)
            raise
        self._call, self._folder, self._session = call, folder, session
        self._release = weakref.finalize(self, _release, session, folder)
        variables = session.variables()
        self._places = {name: place for name, _, place in variables}
        self._outputs = [name for name, causality, _ in variables if causality == "output"]
        self._arrays = _names.arrays(self._places)
        self._result: Result | None = None
        self._last_values: dict[str, Any] = {}
        self._position: tuple[float, bool] | None = None
        self._advance(0)

    def reset(self, seed: int | None = None) -> None:
        """Reads the scenario again, and starts it anew: with this seed, or else the last one."""
        self._release()
        self._seed = self._seed if seed is None else seed
        self._start()

    @property
    def time(self) -> float:
        """The communication point that is reached, in seconds."""
        return (self._position or self._advance(0))[0]

    @property
    def done(self) -> bool:
        """Whether the run has ended: at its stop time, by `stopWhen`, or by a component."""
        return (self._position or self._advance(0))[1]

    def step(self, count: int = 1) -> None:
        """Takes so many steps, or as many as are left.

        Raises:
            RunError: If a component fails, or the run has ended before. `result` still works.
        """
        if count < 0:
            raise InputError(f"count is {count}; expected a number of steps from 0")
        if self.done:
            raise RunError(f"the run has ended at {self.time:g} s; reset() starts it anew")
        self._advance(count)

    def run(self) -> Result:
        """Runs to the end. A broken expectation raises nothing: the result tells of it."""
        if not self.done:
            self._advance(_TO_THE_END)
        return self.result()

    def _advance(self, count: int) -> tuple[float, bool]:
        # After Ctrl-C, the run has to be asked where it has stopped.
        self._position = None
        self._position = self._session.advance(count)
        pass_on(self._call.take_messages())
        if self._position is None:
            raise RunError(self._finish().failure)
        return self._position

    def result(self) -> Result:
        """Ends the run where it is. The outputs can still be read."""
        if self._result is None:
            with contextlib.suppress(RunError):
                values = self._session.get([self._places[name] for name in self._outputs])
                self._last_values = dict(zip(self._outputs, values, strict=True))
        return self._result or self._finish()

    def _finish(self) -> Result:
        try:
            time, failure, verdicts = self._session.finish()
            files = {path.name: path.read_bytes() for path in sorted(Path(self._folder).iterdir())}
        finally:
            self._release()
        self._result, self._position = Result(time, failure, verdicts, files), (time, True)
        pass_on(self._call.take_messages())
        return self._result

    def close(self) -> None:
        """Frees the components now, and not when the simulation is collected."""
        self._release()

    def __enter__(self) -> "Simulation":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _elements(self, name: str) -> list[str]:
        if name in self._places:
            return [name]
        if name in self._arrays:
            return self._arrays[name]
        raise _names.unknown(self._scenario, "variable", name, [*self._places, *self._arrays])

    def __getitem__(self, name: str) -> Any:
        """A variable as `component.name`. A list's property is an array with every slot."""
        elements = self._elements(name)
        if elements[0] in self._last_values:
            values = [self._last_values[element] for element in elements]
        else:
            values = self._session.get([self._places[element] for element in elements])
        return values[0] if name in self._places else np.array(values)

    def __setitem__(self, name: str, value: Any) -> None:
        self.set({name: value})

    def set(self, values: Mapping[str, Any]) -> None:
        """Sets several variables, or none of them if one is refused."""
        texts = []
        for name, value in values.items():
            elements = self._elements(name)
            given = [value] if name in self._places else list(value)
            if len(given) != len(elements):
                raise InputError(f"{name} has {len(elements)} elements, but is given {len(given)}")
            texts += [(self._places[it], spelling(given[k])) for k, it in enumerate(elements)]
        self._session.set(texts)

    def __repr__(self) -> str:
        return f"<Simulation {self._scenario} at {self.time:g} s>"
