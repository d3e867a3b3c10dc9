"""A sweep's table is the user's too: whatever is in it stays, in the new table or beside it."""

import csv
import io
import shutil

import pytest
from program import ROOT, run, table
from scenarios import write

RADAR = {"model": "generic_sensor", "maxObjects": 1}
RADAR |= {"set": {"objects": {"status[1]": 1, "x[1]": 40}, "noise.range.stdDev": 1}}
NOTES = ["good, or; so", "", 'für "Zoë"\nand two lines']


@pytest.fixture
def sweep(tmp_path):
    """Sweeps a noisy sensor into sweep.csv, and gives the messages."""
    scenario = write(tmp_path, {"a": RADAR}, record=["a.closest.range"])
    return lambda *flags: run("sweep", scenario, *flags, cwd=tmp_path).stderr


def read(path):
    return table(path.read_text(encoding="utf-8"))


def save(path, rows, delimiter=",", encoding="utf-8", cell=str, above=""):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter)
    writer.writerow(rows[0])
    writer.writerows([map(cell, row.values()) for row in rows])
    path.write_bytes((above + text.getvalue()).encode(encoding))


def spreadsheet(digits, mark):
    def cell(text):
        return f"{float(text):.{digits}G}".replace(".", mark) if "." in text else text

    return cell


def noted(rows):
    return [{"notes": note} | row for note, row in zip(NOTES, rows, strict=True)]


def test_rows_of_other_runs_are_kept_beside_the_new_table(sweep, tmp_path):
    out = tmp_path / "sweep.csv"
    sweep("--seeds", 3)
    three = out.read_bytes()
    assert "kept as" in (told := sweep("--seeds", 2)) and "sweep.earlier-1.csv" in told
    two = out.read_bytes()
    assert three.startswith(two) and len(read(out)) == 2
    assert "sweep.earlier-2.csv" in sweep("--seeds", 2, "--set", "a.mount.x=1")
    assert "kept" not in sweep("--seeds", 3, "--set", "a.mount.x=1")
    kept = [path.read_bytes() for path in sorted(tmp_path.glob("sweep.earlier-*"))]
    assert kept == [three, two]
    assert "3 of 3 runs are done" in sweep("--seeds", 3, "--out", "sweep.earlier-1.csv")


@pytest.mark.parametrize(
    "form",
    [
        {},
        {"encoding": "utf-8-sig", "cell": spreadsheet(15, ".")},
        {"delimiter": ";", "encoding": "cp1252", "cell": spreadsheet(10, ","), "above": "sep=;\n"},
        {"delimiter": "\t", "encoding": "utf-16", "above": "\t\t\n"},
    ],
    ids=["plain", "rounded", "semicolons", "tabs"],
)
def test_a_table_with_notes_resumes_and_keeps_them(sweep, tmp_path, form):
    out = tmp_path / "sweep.csv"
    sweep("--seeds", 3)
    before = read(out)
    save(out, noted(before)[::-1], **form)
    told = sweep("--seeds", 4)
    assert "3 of 4 runs are done" in told and ("rounded" in told) == ("cell" in form)
    assert "4 of 4 runs are done" in sweep("--seeds", 4)
    after = read(out)
    assert [row["notes"] for row in after] == [*NOTES, ""]
    for old, new in zip(before, after, strict=False):
        name = "a.closest.range.mean"
        assert float(new[name]) == pytest.approx(float(old[name]), rel=1e-9 * ("cell" in form))
    assert not list(tmp_path.glob("*earlier*"))


def test_an_edited_result_is_run_again_and_the_edit_is_kept_beside(sweep, tmp_path):
    out = tmp_path / "sweep.csv"
    sweep("--seeds", 3)
    rows, edited = noted(read(out)), noted(read(out))
    edited[0]["a.closest.range.min"] = "12"
    save(out, edited)
    assert "2 of 3 runs are done" in sweep("--seeds", 3)
    assert read(out) == rows and read(tmp_path / "sweep.earlier-1.csv") == edited


def test_merging_keeps_the_shards_notes_and_what_the_table_had(sweep, tmp_path):
    sweep("--seeds", 3, "--shard", "1/1")
    shard = tmp_path / "sweep-1-of-1.csv"
    save(shard, noted(read(shard)), delimiter=";")
    (tmp_path / "sweep.csv").write_text("Something else")
    sweep("--seeds", 3, "--merge", shard)
    assert [row["notes"] for row in read(tmp_path / "sweep.csv")] == NOTES
    assert (tmp_path / "sweep.earlier-1.csv").read_text() == "Something else"


def test_an_interrupted_sweep_keeps_its_rows_while_another_uses_the_table(sweep, tmp_path):
    journal = tmp_path / "sweep.csv.partial"
    sweep("--seeds", 2)
    rows = (tmp_path / "sweep.csv").rename(journal).read_text()
    assert "keeps 2 rows of another sweep" in sweep("--set", "a.mount.x=1")
    assert journal.read_text() == rows
    assert "2 of 3 runs are done" in sweep("--seeds", 3) and not journal.exists()


def test_a_stored_table_opens_whole(tmp_path):
    stored, out = ROOT / "tests/stored/1/sweep", tmp_path / "sweep.csv"
    shutil.copy(stored / "table.csv", out)
    rows = noted(read(out))
    save(out, rows)
    run("sweep", stored / "radar.json", "--seeds", 3, "--vary", "a.mount.x=2", "--out", out)
    unsealed = {"fingerprint": ""}
    assert [row | unsealed for row in read(out)] == [row | unsealed for row in rows]
    assert list(tmp_path.iterdir()) == [out]
