"""Sets, which have no order, and texts that are far too long."""

import pytest

import chainkit as ck
from chainbook import registry
from chainbook.topics.trainers import number_range
from chainkit import designations, layouts, maintenance, motor, notebook, plots, products, retrofit
from chainkit.core import links

DUTY = ck.Duty(7.5, 57, 32)
ORDERED = {
    "check": lambda kind: ck.check(DUTY, "24B", kind([17, 32])),
    "motor": lambda kind: motor.size(32, kind([17, 32]), torque_nm=1750),
    "retrofit": lambda kind: retrofit.change_sprockets("40", 100, (20, 20), kind([17, 32])),
    "route": lambda kind: layouts.route("60", kind([(17, 0, 0), (30, 480, 0)])),
    "teeth": lambda kind: ck.define_ratings("A", "16B", kind([17, 21]), [100], [[5], [6]]),
    "row": lambda kind: ck.define_ratings("A", "16B", [17], [100, 200], [kind([5, 8])]),
    "duty": lambda kind: plots.ratings("24B", duty=kind([57, 7.5])),
    "head": lambda kind: notebook.table("T", kind(["a", "b"]), [[1, 2]]),
    "cells": lambda kind: notebook.table("T", ["a", "b"], [kind([1, 2])]),
}
READERS = {
    "chain": ck.chain,
    "wear": lambda text: maintenance.wear(text, 12, 310, 57),
    "attachment": lambda text: products.attachment(text, "A1"),
    "designation": designations.read,
    "machine": lambda text: ck.Duty(1, 100, machine=text),
    "load": lambda text: ck.Duty(1, 100, load=text),
    "number": lambda text: ck.Duty(1, 100, centres_mm=text),
    "site": links.root,
    "numbers": number_range,
}


@pytest.mark.parametrize("kind", [set, frozenset])
@pytest.mark.parametrize("name", ORDERED)
def test_a_set_is_refused(name, kind):
    with pytest.raises(ck.ChainError, match="has no order; give a list"):
        ORDERED[name](kind)


def test_a_dicts_keys_have_an_order():
    rows = {17: [5], 21: [6]}
    assert ck.define_ratings("A", "16B", rows.keys(), [100], rows.values()).kw == ((5,), (6,))


@pytest.mark.parametrize("piece", ["1'", "8L", "fan "])
@pytest.mark.parametrize("name", READERS)
def test_a_long_text_is_refused_unread(name, piece):
    with pytest.raises(ck.ChainError, match=r"\d+ characters; it may have at most 300"):
        READERS[name](piece * 5000)


def test_the_longest_name():
    assert maintenance.wear("80".ljust(300), 12, "12.24 in", 57).elongation_pct == pytest.approx(2)
    for length in (301, 10_000):
        with pytest.raises(ck.ChainError, match=f"The chain is '80', with {length} characters"):
            maintenance.wear("80".ljust(length), 12, 310, 57)


def test_a_long_text_in_a_calculator():
    outcome = registry.get("selector").run({"centres": "1'" * 5000})
    assert "at most 300" in str(outcome)
