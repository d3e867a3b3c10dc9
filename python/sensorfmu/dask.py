"""Spreads the shards of a sweep over a Dask cluster, and merges their tables.

    python -m sensorfmu.dask --out sweep.csv examples/cut_out.json --seeds 100

All arguments but its own go to `sensorfmu sweep`. The scenario's files and the tables travel
through Dask, so the workers need this package and no shared folder. The tables are kept as they
arrive, and an interrupted sweep resumes from them.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from .__main__ import command
from ._arguments import FilePath, flags
from ._native import InputError, RunError

try:
    from distributed import Client, KilledWorker, LocalCluster, as_completed
except ImportError as error:
    raise ImportError("a sweep on Dask needs its cluster: pip install distributed") from error


def _sweep(*arguments: FilePath, folder: Path | None = None) -> subprocess.CompletedProcess[str]:
    line = [*command(), "sweep", *arguments]
    result = subprocess.run(line, cwd=folder, capture_output=True, text=True, errors="replace")
    # It names its table once that is whole, whether or not every run has passed.
    if not result.stdout:
        kind = InputError if result.returncode == 2 else RunError
        raise kind(result.stderr.strip().removeprefix("error: ") or f"status {result.returncode}")
    return result


class _Parcel:
    """A sweep's arguments, with the files that it reads."""

    def __init__(self, arguments: Sequence[str]) -> None:
        self.arguments = [os.path.relpath(it) if os.path.isfile(it) else it for it in arguments]
        self.folder = Path.cwd()
        # A Python class may print other lines as it is imported.
        listing = _sweep(*self.arguments, "--list-inputs").stdout
        names = json.loads(next(it for it in listing.split("\n") if it.startswith('["')))
        self.files = {name: Path(name).read_bytes() for name in names}

    def unpack(self, root: Path) -> tuple[Path, list[str]]:
        """Lays the files out under `root`, and gives the working folder and the arguments there."""

        def moved(name: FilePath) -> Path:
            return root.joinpath(*(self.folder / name).parts[1:])

        def renamed(text: str) -> str:
            for name in filter(os.path.isabs, self.files):
                for before in '"=,':
                    text = text.replace(before + name, f"{before}{moved(name).as_posix()}")
            return text

        moved(".").mkdir(parents=True, exist_ok=True)
        for name, content in self.files.items():
            if name.endswith(".json"):
                content = renamed(content.decode(errors="surrogateescape")).encode(
                    errors="surrogateescape"
                )
            moved(name).parent.mkdir(parents=True, exist_ok=True)
            moved(name).write_bytes(content)
        return moved("."), [renamed(argument) for argument in self.arguments]


def _run_shard(parcel: _Parcel, shard: str, earlier: bytes) -> bytes:
    """Gives the shard's table. The program decides which rows of the earlier one still hold."""
    with tempfile.TemporaryDirectory() as root:
        folder, arguments = parcel.unpack(Path(root, "files"))
        table = Path(root, "shard.csv")
        table.write_bytes(earlier)
        # Dask runs one task on each core.
        _sweep(*arguments, "--shard", shard, "--jobs", "1", "--out", table, folder=folder)
        return table.read_bytes()


def _same(parcel: _Parcel) -> _Parcel:
    return parcel


def sweep(
    client: Any,
    arguments: Sequence[FilePath],
    out: FilePath = "sweep.csv",
    *,
    shards: int = 8,
    report: Sequence[FilePath] = (),
) -> bool:
    """Runs `sensorfmu sweep` on the workers of a `distributed.Client`, and says whether all passed.

    Args:
        arguments: The scenario and the flags, such as `["ccrs.json", "--seeds", "100"]`.
        out: The merged table. The shards' tables are kept in a folder beside it.
        shards: Best a few for each worker.
        report: Flags for the merged table alone, such as `["--report", "sweep.html"]`.
    """
    if shards < 1:
        raise InputError(f"shards is {shards}; expected at least 1")
    parcel = _Parcel([os.fspath(argument) for argument in arguments])
    folder = Path(f"{os.fspath(out)}.shards")
    folder.mkdir(parents=True, exist_ok=True)
    tables = [folder / f"{number}-of-{shards}.csv" for number in range(1, shards + 1)]
    # Dask repeats a task whose worker is lost, but cannot bring back data that was scattered.
    sent = client.submit(_same, parcel, pure=False)
    pending = {}
    for number, table in enumerate(tables, 1):
        earlier = table.read_bytes() if table.exists() else b""
        shard = f"{number}/{shards}"
        pending[client.submit(_run_shard, sent, shard, earlier, pure=False, retries=1)] = table
    for count, future in enumerate(as_completed(pending), 1):
        draft = pending[future].with_suffix(".partial")
        draft.write_bytes(future.result())
        draft.replace(pending[future])
        print(f"{count} of {shards} shards", file=sys.stderr)
    merged = _sweep(*parcel.arguments, *report, "--out", out, "--merge", *tables)
    print(merged.stdout, end="")
    print(merged.stderr, end="", file=sys.stderr)
    return merged.returncode == 0


def _local_cluster(workers: int) -> Any:
    """Worker processes that listen on this computer's loopback address alone."""
    return LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        processes=True,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    )


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m sensorfmu.dask",
        description=__doc__,
        formatter_class=argparse.RawTextHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--scheduler", help="the address of a cluster; by default a local one")
    parser.add_argument("--workers", type=int, default=2, help="the size of the local cluster")
    parser.add_argument("--shards", type=int, default=8, help="best a few for each worker")
    parser.add_argument("--out", type=Path, default=Path("sweep.csv"), help="the merged table")
    for name in ["report", "signal", "over"]:
        parser.add_argument(f"--{name}", help="as for sweep, on the merged table")
    options, arguments = parser.parse_known_args()
    if options.workers < 1:
        parser.error("--workers must be at least 1")
    report = flags(report=options.report, signal=options.signal, over=options.over)
    try:
        with ExitStack() as stack:
            cluster = options.scheduler or stack.enter_context(_local_cluster(options.workers))
            client = stack.enter_context(Client(cluster))
            return int(
                not sweep(client, arguments, options.out, shards=options.shards, report=report)
            )
    except (InputError, RunError, KilledWorker, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    # The workers find the tasks under the module's own name.
    from sensorfmu.dask import main as imported_main

    sys.exit(imported_main())
