"""The commands `sense`, `fit` and `compare` as functions."""

import json
import os
import tempfile
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from . import _tables
from ._arguments import FilePath, Settings, flags
from ._messages import pass_on
from ._native import Call, InputError, RunError
from ._tables import Table

_T = TypeVar("_T")
_Id = int | str | None
_Place = Sequence[float | str] | None


def _call(verb: Callable[[Call], _T]) -> _T:
    """Runs the verb on another thread, so that this one can take Ctrl-C and cancel it."""
    call = Call()
    outcome: Future[_T] = Future()

    def work() -> None:
        try:
            outcome.set_result(verb(call))
        except BaseException as error:
            outcome.set_exception(error)

    try:
        threading.Thread(target=work, daemon=True).start()
        while not wait([outcome], timeout=0.05).done:
            pass
    finally:
        call.cancel()
    pass_on(call.take_messages())
    return outcome.result()


def _protect(inputs: Sequence[Any], **results: FilePath | None) -> None:
    """Refuses a result that is one of the input files."""
    files = [it for it in inputs if isinstance(it, str | os.PathLike) and os.path.isfile(it)]
    for name, result in results.items():
        if result and os.path.isfile(result) and any(os.path.samefile(result, it) for it in files):
            raise InputError(f"{name} would replace the input {result}, which would be lost")


def sense(
    table: Table,
    ego: _Id = None,
    sensor: FilePath = "generic_sensor",
    settings: Settings | None = None,
    *,
    at: _Place = None,
    config: FilePath | None = None,
    all: bool = False,
    report: FilePath | None = None,
    **options: Any,
) -> pd.DataFrame:
    """Runs a recording through a sensor, and gives a row for each detection in each sample.

    Args:
        table: The ground truth, with the columns `time`, `id`, `x`, `y` and any others that the
            program reads: a DataFrame, a dict of arrays, or a track table's or a trace's file.
        ego: The id of the vehicle that carries the sensor.
        sensor: A model, a preset or an FMU file.
        settings: Values of its parameters, such as `{"mount.x": 3.7, "mount.yaw": "5 deg"}`.
        at: `(x, y, yaw)` of a sensor at a fixed place, instead of `ego`.
        config: A config file, which `settings` override.
        all: Adds the objects that were not detected, with the reason.
        report: Where to write a replay, which `Report` shows in a notebook.
        options: Other flags of `sensorfmu sense`, such as `rear_axle_offset=1.4`
            or `column={"id": "Vehicle"}`.

    Raises:
        InputError: If the table or a setting is wrong.
    """
    if "out" in options:
        raise TypeError("sense() takes no out: it gives a DataFrame, which has to_csv()")
    _protect([table, sensor, config], report=report)
    name, columns = _tables.from_python(table, "the table")
    options |= {"ego": ego, "at": at, "sensor": sensor, "config": config, "report": report}
    arguments = ["sense", *flags(settings, all=all, **options), "--", name]
    return _tables.to_frame(_call(lambda call: call.sense(arguments, columns)))


def _calibrate(verb: str, truth: Table, measured: Table, settings: Any, **options: Any) -> Any:
    results = {name: options.get(name) for name in ["out", "report", "plot"]}
    _protect([truth, measured, options.get("config"), options.get("sensor")], **results)
    truth_name, truth_columns = _tables.from_python(truth, "the truth")
    list_name, list_columns = _tables.from_python(measured, "the measured list")
    given = flags(settings, measured=list_name, json=True, **options)

    def run(call: Call) -> str:
        try:
            call.calibrate([verb, *given, "--", truth_name], truth_columns, list_columns)
        except RunError:
            # A comparison that is outside its limits has been made all the same.
            if verb == "compare" and (printed := call.take_printed()):
                return printed
            raise
        return call.take_printed()

    return json.loads(_call(run))


@dataclass(frozen=True)
class Fit:
    """A sensor that is fitted to a recording."""

    settings: dict[str, Any]
    """The config of `generic_sensor`, which `sense`, `compare` and `Sensor` take as `settings`."""
    findings: dict[str, Any] = field(repr=False)
    """What `sensorfmu fit --json` prints: each estimate, with its uncertainty."""


def fit(
    truth: Table,
    measured: Table,
    ego: _Id = None,
    settings: Settings | None = None,
    *,
    at: _Place = None,
    out: FilePath | None = None,
    report: FilePath | None = None,
    **options: Any,
) -> Fit:
    """Fits `generic_sensor` to what a real sensor has measured of the truth.

    Args:
        truth: As the `table` of `sense`, with `ego` or `at`.
        measured: The sensor's list, which needs only `time`, `x` and `y`.
        settings: What is known of the sensor, and is not fitted.
        out: Where to write the config, for `sensorfmu build --config`.
        report: Where to write a page with the fitted sensor beside the recording.
        options: Other flags of `sensorfmu fit`, such as `measured_frame="world"`.
    """
    with tempfile.TemporaryDirectory() as folder:
        config = Path(out or Path(folder, "config.json"))
        options |= {"ego": ego, "at": at, "out": config, "report": report}
        findings = _calibrate("fit", truth, measured, settings, **options)
        return Fit(json.loads(config.read_text(encoding="utf-8")), findings)


@dataclass(frozen=True)
class Comparison:
    """A recording's statistics beside a model's."""

    statistics: pd.DataFrame
    """A row for each statistic."""
    passes: bool
    """Whether the model is within the limits that `check` or `limit` have asked for."""


def compare(
    truth: Table,
    measured: Table,
    ego: _Id = None,
    sensor: FilePath = "generic_sensor",
    settings: Settings | None = None,
    *,
    at: _Place = None,
    report: FilePath | None = None,
    **options: Any,
) -> Comparison:
    """Sets the statistics of a real sensor's list beside those of a model on the same truth.

    The arguments are those of `sense` and `fit`. `options` are other flags of `sensorfmu compare`,
    such as `check=True` or `limit={"share": 0.05}`.
    """
    options |= {"ego": ego, "at": at, "sensor": sensor, "report": report}
    found = _calibrate("compare", truth, measured, settings, **options)
    return Comparison(pd.json_normalize(found["statistics"]), found["passes"])
