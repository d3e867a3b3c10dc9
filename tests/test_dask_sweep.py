"""`sensorfmu.dask` on a local cluster of two worker processes."""

import json
import shutil

from program import run, table
from scenarios import EXAMPLES, write

from package import script

# It ends the first Dask worker that runs it, and tells whether it is the file that the client has.
UNRULY = """
import os, pathlib, signal, psutil

class Unruly:
    outputs = {"folder": 0.0}
    parameters = {"mark": "", "level": 0.0}

    def step(self, time, length, inputs):
        mark = pathlib.Path(self.mark)
        if not mark.exists():
            mark.mkdir()
            sweep = psutil.Process().parent()
            sweep.parent().kill()
        return {"folder": float(pathlib.Path(__file__).is_relative_to(mark.parent))}
"""


def test_shards_on_two_workers_give_the_table_of_one_sweep(tmp_path):
    """The scenario names one file by a relative path, and one by its whole path."""
    (tmp_path / "scenes").mkdir()
    scenario = json.loads((EXAMPLES / "cut_out.json").read_text())
    for name, path in [("radar", "../radar.json"), ("driver", tmp_path / "driver.json")]:
        (tmp_path / f"{name}.json").write_text("{}")
        scenario["components"][name]["config"] = str(path)
    shutil.move(write(tmp_path, **scenario), tmp_path / "scenes/cut_out.json")
    flags = ["scenes/cut_out.json", "--vary", "driver.desiredSpeed=20,25", "--seeds", "2"]
    own = ["--shards", 3, "--out", "dask.csv", "--report", "dask.html"]
    script("-m", "sensorfmu.dask", *own, *flags, cwd=tmp_path)
    run("sweep", *flags, "--out", "plain.csv", cwd=tmp_path)
    assert (tmp_path / "dask.csv").read_bytes() == (tmp_path / "plain.csv").read_bytes()
    assert (
        len(table((tmp_path / "dask.csv").read_text())) == 4 and (tmp_path / "dask.html").exists()
    )


def test_the_workers_use_their_own_copies_and_one_may_be_lost(tmp_path):
    (tmp_path / "unruly.py").write_text(UNRULY)
    component = {"python": "unruly.py:Unruly", "set": {"mark": str(tmp_path / "killed")}}
    flags = [write(tmp_path, {"a": component}), "--vary", "a.level=1:1:4"]
    script("-m", "sensorfmu.dask", "--shards", 4, *flags, cwd=tmp_path)
    rows = table((tmp_path / "sweep.csv").read_text())
    assert [(row["status"], row["a.folder.max"]) for row in rows] == [("passed", "0")] * 4
    assert (tmp_path / "killed").exists()
