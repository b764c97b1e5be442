import pytest

import mdrkit
from mdrkit.check.diff import Effect, compare
from mdrkit.check.diff.values import with_values
from tests.support import component, packets, polynomial, real_data, save
from tests.support.release_pairs import CHANGED, SAME_FINGERPRINT, A, layout, releases


@pytest.fixture
def measure(tmp_path):
    def measure(pair, data):
        texts = enumerate(releases(pair))
        old, new = (mdrkit.load(save(tmp_path, text, f"{n}.xml")) for n, text in texts)
        streams = old.stream(data, batch_bytes=64), new.stream(data, batch_bytes=150)
        found = with_values(compare(old.definition, new.definition), *streams, "data")
        return {(change.kind, change.field): change.effect for change in found.changes}

    return measure


def test_batches_of_different_sizes_pair_up(measure):
    pair = [layout(component("v", inner=polynomial(f"{gain}, 0"))) for gain in (2, 2.5)]
    found = measure(pair, packets(*([n] for n in range(100))))
    assert found == {("conversion", "v"): Effect(total=100, changed=99, largest=49.5)}


def test_shifted_columns_are_named_if_their_values_change(measure):
    found = measure(CHANGED["removed"], packets("01 0707 07 09", "01 0203 04 03"))
    assert found == {
        ("removed", "b"): None,
        ("shifted", None): None,
        ("values", "c"): Effect(total=2, changed=1, largest=2),
        ("values", "d"): Effect(total=2, changed=1, largest=2),
    }


def test_a_renamed_column_is_held_against_its_old_self(measure):
    assert measure(CHANGED["renamed"], packets("01020304")) == {("renamed", "z"): Effect(total=1)}


def test_labels_alarms_and_masks(measure):
    data = packets("00", "01", "06", "07")
    assert measure(CHANGED["state added"], data) == {("states", "mode"): Effect(total=4, labels=1)}
    assert measure(CHANGED["limits"], data) == {("limits", "a"): Effect(total=4, alarms=2)}
    found = measure(CHANGED["made conditional"], packets("01 0005", "02 0005"))
    assert found == {("dependency", "b"): Effect(total=2, changed=1, lost=1)}


def test_a_longer_repeat_gains_values(measure):
    found = measure(CHANGED["repeated more"], packets("01 02 03 04 05"))
    assert found["resized", "a"] == Effect(total=4, changed=1, gained=1)


def test_wide_integers_are_compared_exactly(measure):
    pair = [layout(component("v", nbits=64, **named)) for named in ({}, {"value_mask": 2**64 - 2})]
    found = measure(pair, packets("ffffffffffffffff"))
    assert found == {("conversion", "v"): Effect(total=1, changed=1, largest=1)}


def test_rounding_of_equal_formulas_is_no_change(measure):
    data = packets(*(n.to_bytes(2) for n in range(0, 65536, 997)))
    assert measure(SAME_FINGERPRINT["factored decimals"], data) == {}


def test_records_that_do_not_pair_up_are_not_compared(measure):
    pair = layout(A), layout(component("a", expect=1, on_failure="drop"))
    assert measure(pair, packets("02", "01")) == {("check", "a"): None, ("values", None): None}


def test_a_real_capture_is_the_same_under_one_release():
    data, release = real_data("jpss/noaa20_diary.pkt"), mdrkit.load("npp")
    same = compare(release.definition, release.definition)
    found = with_values(same, release.stream(data), release.stream(data), "diary")
    assert (found.changes, found.records) == ((), 7200)
