"""Seeded results stay as they were released. pins.py says how they are pinned."""

import pins
import pytest
from pinned_results import RESULTS


@pytest.mark.parametrize("name", sorted({*RESULTS, *pins.pinned_names()}))
def test_a_seeded_result_is_as_pinned(name, tmp_path):
    assert name in RESULTS, "what this pin was taken from is gone"
    assert pins.path_of(name).exists(), f"pin this new result: python tests/pins.py pin {name}"
    changes = list(pins.differences(pins.read(name), pins.summarise(RESULTS[name](tmp_path))))
    advice = f"Only if the released result was wrong: python tests/pins.py pin {name}"
    assert not changes, "\n".join([*changes, advice])


def test_a_pin_notices_a_changed_a_moved_and_a_lost_value_but_no_new_signal():
    def changes(values, *others):
        def summary(values, *others):
            return pins.summarise([*(("x", (k,), x) for k, x in enumerate(values)), *others])

        return list(pins.differences(summary([10_000, 2.5, 0]), summary(values, *others)))

    assert not changes([10_000, 2.5 + 1e-11, 0], ("y", (0,), 1))
    assert changes([10_000, 2.5 + 1.1e-9, 0])
    assert changes([10_000, 0, 2.5])
    assert changes([10_000, 2.5])
    assert changes([10_000, 2.5, float("nan")])
