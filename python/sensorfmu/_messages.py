"""Hands on the program's warnings as Python's warnings, and its notes to the logger `sensorfmu`."""

import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class SensorWarning(UserWarning):
    """The results may not be what was meant."""


def warn(message: str) -> None:
    """Warns at the first line of the stack that is outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SensorWarning, stacklevel=level)


def pass_on(messages: Iterable[str]) -> None:
    """The program's other messages only say which files it has written."""
    for message in messages:
        if message.startswith("warning: "):
            warn(message.removeprefix("warning: "))
        elif message.startswith("note: "):
            import logging

            # A note says how an input was understood, so it shows unless it is switched off.
            logging.getLogger("sensorfmu").warning("%s", message)
