"""A result holds numbers, so it is the same in either system of units. Only its words change."""

import pickle
import re

import pytest

import chainkit as ck
from chainkit import corrosion, designations, maintenance, products, slow_speed

RESULTS = {
    "slack": lambda: maintenance.slack(4500),
    "wear": lambda: maintenance.wear("80", 4, 104, 57),
    "worn out": lambda: maintenance.wear("12B-1", 20, 391.03, 76),
    "cycle chain": lambda: maintenance.wear("410", 24, "12.25 in", 53),
    "slow, by torque": lambda: slow_speed.check("80", 30, 10, torque_nm=700),
    "slow, by power": lambda: slow_speed.check("16B", 19, 50, power_kw=9),
    "slow, selected": lambda: slow_speed.select(10, pull_kn=6),
    "stainless": lambda: corrosion.select(
        "304", 1, 20, temperature_c=150, oiled_and_resistant=True
    ),
    "plated, too weak": lambda: corrosion.select("zinc", 500, 20),
    "resistance": lambda: corrosion.resistance("sea water"),
    "order code": lambda: designations.read("PHC C2062HX101LINKS"),
    "attachment": lambda: products.attachment("C2042", "A1"),
    "interchange": lambda: products.interchange("40", "41"),
}
METRIC = r"\d (kN|mm|m/s|kW|°C)\b"


def words(result):
    return result._repr_html_(), result.notes, getattr(result, "steps", ()), result.record()


@pytest.mark.parametrize("name", RESULTS)
def test_equality_hash_and_pickle_do_not_depend_on_the_units(name):
    metric = RESULTS[name]()
    metric_hash = hash(metric)
    pickled = pickle.dumps(metric)
    with ck.display_units("inch"):
        inch = RESULTS[name]()
        assert inch == metric and hash(inch) == hash(metric) == metric_hash
        assert pickle.dumps(inch) == pickled and pickle.loads(pickled) == inch


@pytest.mark.parametrize("name", RESULTS)
def test_the_words_follow_the_block_in_which_they_are_read(name):
    metric = RESULTS[name]()
    with ck.display_units("inch"):
        inch = RESULTS[name]()
        assert words(metric) == words(inch) and not re.search(METRIC, inch._repr_html_())
    assert words(inch) == words(metric) and re.search(METRIC, inch._repr_html_())
