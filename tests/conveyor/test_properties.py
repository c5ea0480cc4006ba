"""What holds for every conveyor."""

import pickle
import random
from dataclasses import replace

import pytest

from chainkit import conveyor
from chainkit.conveyor import chains
from chainkit.conveyor.duty import DRAGGED, SIDEBOARDS, SUPPORTS
from chainkit.units import display_units


def rank(choice):
    """Return 0 if it is acceptable, 1 if it passes with a caution, and 2 if it fails."""
    return int(bool(choice.cautions)) if choice.passes else 2


def seeded(seed):
    """Return a conveyor, and the name of a chain that suits it."""
    draw = random.Random(seed)
    support = draw.choice(list(SUPPORTS))
    incline = draw.choice([0, 0, draw.uniform(0, 89), 90])
    loose = [
        {"dragged": draw.choice(list(DRAGGED))},
        {"sideboards": draw.choice(list(SIDEBOARDS)), "depth_mm": 80},
    ]
    duty = conveyor.Conveyor(
        draw.uniform(2, 40),
        draw.uniform(2, 70),
        draw.uniform(1, 30),
        incline_deg=incline,
        chains=draw.randint(1, 3),
        support=support,
        lubricated=support == "steel-on-bronze" or draw.random() < 0.7,
        head_teeth=draw.choice([None, 8, 12]),
        **draw.choice([{}, {}, *loose] if incline < 90 else [{}]),
    )
    return duty, draw.choice(chains.suited(duty)[:8]).name


@pytest.mark.parametrize("load", ["load_kg_m", "carrier_kg_m", "take_up_kn", "roller_load_kg"])
def test_more_load_never_improves_a_verdict(load):
    seen = set()
    for seed in range(20):
        duty, chain = seeded(seed)
        found = [conveyor.check(replace(duty, **{load: 0.5 * 1.4**i}), chain) for i in range(23)]
        ranks = [rank(choice) for choice in found]
        tensions = [choice.design_kn for choice in found]
        assert ranks == sorted(ranks) and tensions == sorted(tensions), seed
        seen.update(ranks)
    assert seen == {0, 1, 2}


@pytest.mark.parametrize("seed", range(20))
def test_a_choice_is_the_same_in_any_units_and_is_worded_as_it_is_read(seed):
    metric = conveyor.check(*seeded(seed))
    in_metric = hash(metric), pickle.dumps(metric), str(metric), metric.steps, metric.notes
    with display_units("inch"):
        inch = conveyor.check(*seeded(seed))
        assert inch == metric == pickle.loads(in_metric[1])
        assert hash(inch) == hash(metric) == in_metric[0]
        assert pickle.dumps(metric) == in_metric[1]
        assert str(metric) == str(inch) and "lbf" in str(metric) and "kN" not in str(metric)
    inch = pickle.loads(pickle.dumps(inch))
    assert (str(inch), inch.steps, inch.notes) == in_metric[2:]


@pytest.mark.parametrize("seed", range(20))
def test_the_working_reaches_the_results_numbers(seed):
    found = conveyor.check(*seeded(seed))
    shown = {step.symbol: step.value for step in found.steps}
    assert (shown["F"], shown["P"]) == (found.pull.kn, found.pull.power_kw)
    assert (shown["F_D"], shown.get("T")) == (found.design_kn, found.head_torque_nm)


def test_a_reason_is_worded_as_it_is_read():
    found = conveyor.check(conveyor.Conveyor(1, 10, 10, roller_load_kg="100 lb"), "60")
    assert "carries 45.4 kg" in found.reasons[0]
    with display_units("inch"):
        assert "carries 100 lb, but its allowable load is 66 lb" in found.reasons[0]
