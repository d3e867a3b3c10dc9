"""Spreads the shards of a sweep over a Dask cluster, and merges their tables.

    python examples/dask_sweep.py --out sweep.csv examples/cut_out.json --seeds 100

All arguments but its own go to `sensorfmu sweep`. Each worker must find the program and the
scenario's files under the same names, from its working folder. The tables come back through Dask,
and are kept as they arrive, so an interrupted sweep resumes from them.
"""

import argparse
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

from distributed import Client, LocalCluster, as_completed


def run_shard(sweep: list[str], shard: str, earlier: bytes) -> bytes:
    """Gives the shard's table. `sensorfmu` decides which rows of the earlier one still hold."""
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "shard.csv")
        table.write_bytes(earlier)
        # Dask runs one task on each core.
        command = [*sweep, "--shard", shard, "--jobs", "1", "--out", str(table)]
        result = subprocess.run(command, capture_output=True, text=True, errors="replace")
        # It names its table once that is whole, whether or not every run has passed.
        if not result.stdout:
            raise RuntimeError(f"shard {shard}: {result.stderr.strip()}")
        return table.read_bytes()


def run_shards(client: Client, sweep: list[str], tables: list[Path]) -> None:
    """Writes one table for each shard."""
    pending = {}
    for number, table in enumerate(tables, 1):
        earlier = table.read_bytes() if table.exists() else b""
        shard = f"{number}/{len(tables)}"
        pending[client.submit(run_shard, sweep, shard, earlier, pure=False)] = table
    for count, future in enumerate(as_completed(pending), 1):
        draft = pending[future].with_suffix(".partial")
        draft.write_bytes(future.result())
        draft.replace(pending[future])
        print(f"{count} of {len(tables)} shards", file=sys.stderr)


def local_cluster(workers: int) -> LocalCluster:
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
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("--scheduler", help="the address of a cluster; by default a local one")
    parser.add_argument("--workers", type=int, default=2, help="the size of the local cluster")
    parser.add_argument("--shards", type=int, default=8, help="best a few for each worker")
    parser.add_argument("--program", default="sensorfmu", help="where the program is")
    parser.add_argument("--out", type=Path, default=Path("sweep.csv"), help="the merged table")
    options, flags = parser.parse_known_args()
    if min(options.workers, options.shards) < 1:
        parser.error("--workers and --shards must be at least 1")

    sweep = [options.program, "sweep", *flags]
    folder = Path(f"{options.out}.shards")
    folder.mkdir(parents=True, exist_ok=True)
    tables = [folder / f"{k}-of-{options.shards}.csv" for k in range(1, options.shards + 1)]
    with ExitStack() as stack:
        cluster = options.scheduler or stack.enter_context(local_cluster(options.workers))
        try:
            run_shards(stack.enter_context(Client(cluster)), sweep, tables)
        except (RuntimeError, OSError) as error:
            print(error, file=sys.stderr)
            return 2
    return subprocess.run([*sweep, "--out", options.out, "--merge", *tables]).returncode


if __name__ == "__main__":
    sys.exit(main())
