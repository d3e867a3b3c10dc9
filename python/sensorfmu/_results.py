"""What a simulation leaves: its tables, its verdicts and its replay."""

import html
import io
from functools import cached_property
from pathlib import Path

import pandas as pd

from ._arguments import FilePath

_DETECTIONS = ".detections.csv"
# Before 3.1, pandas reads a number's last bit right only with this flag, which is now deprecated.
_PANDAS = tuple(map(int, pd.__version__.split(".")[:2]))
_EXACT = {"float_precision": "round_trip"} if _PANDAS < (3, 1) else {}


def _frame(page: str) -> str:
    """The page's script runs, but cannot reach the notebook around it."""
    style = "width: 100%; height: 640px; border: 0"
    return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{html.escape(page)}"></iframe>'


class Report:
    """Shows in a notebook a page that `report=` or the command has written."""

    def __init__(self, path: FilePath) -> None:
        self.html = Path(path).read_text(encoding="utf-8")

    def _repr_html_(self) -> str:
        return _frame(self.html)


class Result:
    """The results of a run. As the last value of a notebook's cell, it shows the replay.

    Attributes:
        time: Where the run has ended, in seconds.
        failure: Why a component has broken it off, or None.
        verdicts: Each expectation, with what was seen, in words.
        broken: Those of them that were not met.
        files: What `sensorfmu run` writes, by name.
    """

    def __init__(
        self,
        time: float,
        failure: str | None,
        verdicts: list[tuple[str, bool]],
        files: dict[str, bytes],
    ) -> None:
        self.time = time
        self.failure = failure
        self.verdicts = [words for words, _ in verdicts]
        self.broken = [words for words, fails in verdicts if fails]
        self.files = files

    @property
    def passed(self) -> bool:
        """Whether no component has failed, and no expectation is broken."""
        return self.failure is None and not self.broken

    @cached_property
    def signals(self) -> pd.DataFrame:
        """The time and the recorded signals, with a row for each communication point."""
        return self._table("signals.csv")

    @cached_property
    def detections(self) -> dict[str, pd.DataFrame]:
        """The table of each object sensor, by its component's name."""
        names = [name for name in self.files if name.endswith(_DETECTIONS)]
        return {name.removesuffix(_DETECTIONS): self._table(name) for name in names}

    def save(self, folder: FilePath) -> None:
        """Writes the files to a folder, as `sensorfmu run --out` does."""
        Path(folder).mkdir(parents=True, exist_ok=True)
        for name, content in self.files.items():
            draft = Path(folder, f"{name}.partial")
            draft.write_bytes(content)
            draft.replace(Path(folder, name))

    def _table(self, name: str) -> pd.DataFrame:
        if name not in self.files:
            return pd.DataFrame()
        return pd.read_csv(io.BytesIO(self.files[name]), **_EXACT)

    def __repr__(self) -> str:
        words = self.failure or "; ".join(self.broken) or "passed"
        return f"<Result at {self.time:g} s: {words}>"

    def _repr_html_(self) -> str | None:
        page = self.files.get("report.html")
        return _frame(page.decode()) if page else None
