"""Every key of every ``record()`` keeps its name and its meaning."""

import re

import pytest

from . import RELEASES, in_every_release, pinned
from .records import CALLS, evaluated

RECORDS = [
    pytest.param(call, record, id=f"{release} {call}")
    for release, folder in RELEASES.items()
    if (folder / "records.json").exists()
    for call, record in pinned("records", release).items()
]
# Advice may be reworded, and so may the order in which it is given.
WORDS = ("reasons", "cautions", "notes", "merit", "merits", "rejected", "differences")
WORDS += ("reason", "assumed")
# The drives of two stages are advice too, and their figures follow from them.
ADVISED = ("ck.select_stages(",)


@pytest.mark.parametrize(("call", "released"), RECORDS)
def test_a_record_keeps_its_keys_and_their_values(call, released):
    now = evaluated(call)
    assert set(released) <= set(now)
    for key, value in released.items():
        if key.endswith(WORDS) or call.startswith(ADVISED):
            assert type(now[key]) is type(value), key
        else:
            assert now[key] == pytest.approx(value), key


def test_every_released_class_with_a_record_has_a_pin():
    classes = {
        name.split(":")[1]
        for name, released in in_every_release("python").items()
        if "record" in released.get("members", ())
    }
    results = [evaluated(re.sub(r"\.records?\(\)(\[0\])?$", "", call)) for call in CALLS]
    assert classes and classes <= {type(result).__name__ for result in results}
