"""What happens in the demo's scene: a car cuts out, and reveals a stopped one."""

from program import table

STOPPED_CAR = "2"


def reveal(folder):
    """The times of the radar's first two samples with the stopped car, and their statuses."""
    rows = table((folder / "radar.detections.csv").read_text())
    first, second = [row for row in rows if row["id"] == STOPPED_CAR][:2]
    assert (first["status"], second["status"]) == ("2", "1")
    return float(first["time"]), float(second["time"])


def assert_revealed_as_in_the_table(viewer, folder):
    first, second = reveal(folder)
    viewer.show_only("radar")
    before = [(first - 1, "hidden"), (first - 0.01, "unconfirmed")]
    for time, status in [*before, (first, "new"), (second, "detected")]:
        viewer.scrub(time)
        assert viewer.status(STOPPED_CAR) == status
