"""An answer does not depend on what was asked before it."""

import dataclasses
import math
import pickle
import sys

import pytest
from pytest import approx

import chainkit as ck
from chainbook import registry
from chainbook.topics.selector import for_method
from chainkit import slow_speed
from chainkit.report import html


def acme(**figures):
    return ck.define_chain("Acme 9", 25.4, 15.88, 17, **figures)


def test_a_chain_defined_again_is_checked_on_its_new_strength():
    for kn, passes in ((100, True), (60, False), (100, True)):
        found = slow_speed.check(acme(min_tensile_kn=kn), 19, 10, pull_kn=8)
        assert (found.strength_kn, found.passes) == (approx(kn), passes)


@pytest.mark.parametrize("field", [one.name for one in dataclasses.fields(ck.Chain)])
def test_chains_that_differ_in_one_figure_are_unequal(field):
    for chain in (ck.chain("16B-2"), acme()):
        assert chain != dataclasses.replace(chain, **{field: 1234.5})


def test_unknown_figures_are_equal():
    chain = acme()
    assert math.isnan(chain.pin_mm)
    assert len({chain, acme(), pickle.loads(pickle.dumps(chain))}) == 1
    assert chain != "Acme 9"


def test_a_chain_cannot_borrow_a_listed_ones_figures_by_its_name():
    with pytest.raises(ck.ChainError, match="the name of a catalogue chain"):
        ck.define_chain("80-2", 25.4, 15.88, 15.75, min_tensile_kn=30)


def clear_every_cache():
    for name, module in list(sys.modules.items()):
        if name.startswith("chainkit."):
            for function in vars(module).values():
                if hasattr(function, "cache_clear"):
                    function.cache_clear()


def answers(system):
    """Return what every calculator with a choice of units shows for its example."""
    found = {}
    for panel in map(registry.get, registry.names()):
        if "units" in panel.defaults():
            texts = panel.converted(panel.defaults(), panel.system({}), system)
            found[panel.name] = html.render(panel.run(texts | {"units": system}).blocks)
    return found


def test_no_cache_keeps_the_units_of_its_first_caller():
    clear_every_cache()
    metric_first = answers("metric")
    inch_second = answers("inch")
    clear_every_cache()
    assert answers("inch") == inch_second
    assert answers("metric") == metric_first != inch_second


def test_a_calculator_first_loaded_in_inch_units_keeps_its_hidden_inputs():
    with ck.display_units("inch"):
        panel = for_method("skf", "Select")
    assert panel.run({}).chosen.duty.temperature_c == 20  # not 20 °F
