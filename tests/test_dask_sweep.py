"""examples/dask_sweep.py on a local cluster of two worker processes."""

import subprocess
import sys

from program import PROGRAM, run, table
from scenarios import EXAMPLES


def test_shards_on_two_workers_give_the_table_of_one_sweep(tmp_path):
    """A wrapper notes which process starts the program."""
    wrapper, parents = tmp_path / "sensorfmu", tmp_path / "parents"
    wrapper.write_text(f'#!/bin/sh\necho $PPID >> "{parents}"\nexec "{PROGRAM}" "$@"\n')
    wrapper.chmod(0o755)
    flags = [EXAMPLES / "cut_out.json", "--vary", "driver.desiredSpeed=20,25", "--seeds", "2"]
    own = ["--program", wrapper, "--workers", "2", "--shards", "3", "--out", tmp_path / "dask.csv"]
    subprocess.run([sys.executable, EXAMPLES / "dask_sweep.py", *own, *flags], check=True)

    run("sweep", *flags, "--out", tmp_path / "plain.csv")
    assert (tmp_path / "dask.csv").read_bytes() == (tmp_path / "plain.csv").read_bytes()
    assert len(table((tmp_path / "dask.csv").read_text())) == 4
    *shards, merge = parents.read_text().split()
    assert len(shards) == 3 and len(set(shards) - {merge}) == 2
