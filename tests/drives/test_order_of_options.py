"""The order of options: against the catalogues' rule, and the search against the plain loop."""

import random
from contextlib import suppress

import pytest

import chainkit as ck
from chainkit.drives.checking.powers import Calculation
from chainkit.drives.searching import ranking
from chainkit.drives.searching.candidates import chains_to_try, small_teeth_to_try, tooth_pairs
from chainkit.drives.searching.search import Search

from ..limits.common import says


@pytest.mark.parametrize(
    ("units", "duty", "more", "name"),
    [
        ("metric", (7.5, 57, 32), {}, "24B-1, 21/38"),
        (
            "metric",
            (11, 140, 50, "moderate"),
            {"centres_mm": 800, "driver_shaft_mm": 50, "driven_shaft_mm": 80},
            "20B-1, 22/60",
        ),
        ("inch", ("10 hp", 58, 29, "moderate"), {"centres_mm": "24 in"}, "120-1, 21/42"),
        ("inch", ("1 hp", 175, 87.5, "moderate"), {"centres_mm": "24 in"}, "40-1, 21/42"),
        ("metric", (4, 300, 120, "moderate"), {}, "12B-1, 23/57"),
        ("metric", (1.5, 60, 60), {"centres_mm": 400, "fixed_centres": True}, "16B-1, 20/20"),
    ],
)
def test_option_1_is_what_the_catalogues_rule_gives(units, duty, more, name):
    """These were found by trying every drive, in a separate program."""
    with ck.display_units(units):
        assert ck.select(ck.Duty(*duty, **more))[0].name == name


def seeded(seed):
    rng = random.Random(seed)

    def seldom(*values):
        return rng.choice(values) if rng.random() < 0.25 else None

    rpm, centres = 10 ** rng.uniform(1, 3.4), rng.choice([None, 250, 455, 600, 1500, 3000])
    driven_rpm, kw = rpm / rng.uniform(0.5, 7.5), 10 ** rng.uniform(-0.7, 1.9)
    by_torque = seldom(ck.torque(kw, driven_rpm))
    duty = ck.Duty(
        None if by_torque else kw,
        rpm,
        driven_rpm,
        rng.choice(["uniform", "moderate", "heavy"]),
        driven_torque_nm=by_torque,
        centres_mm=centres,
        fixed_centres=bool(centres) and seed % 3 == 0,
        max_space_mm=seldom(500, 1000, 2500),
        max_centres_mm=seldom(centres or 700),
        driver_shaft_mm=seldom(19, 28, 42, 80, "1 1/2 in"),
        driven_shaft_mm=seldom(25, 60, 100, "2 7/16 in"),
        peak_torque_nm=seldom("3x"),
        conditions=seldom("reversing", "poor-lubrication") or (),
        speed_factor=bool(seldom(1)),
        lubrication=seldom("manual", "bath"),
        ratio_tolerance_pct=rng.choice([1, 1, 3]),
    )
    method = rng.choice(["skf", "skf", "timken", "iso10823", "six-step"])
    return Calculation(duty, method, None), rng.choice(["bs", "ansi"]), rng.choice([1, 2, 3, 5])


@pytest.mark.parametrize(
    "seed", [*range(12), *(pytest.param(n, marks=pytest.mark.sweep) for n in range(12, 90))]
)
def test_the_search_equals_the_plain_loop(seed):
    calculation, standard, strands = seeded(seed)
    duty, method = calculation.duty, calculation.method
    chains = chains_to_try(calculation.source, None, strands, None)
    small_teeth = small_teeth_to_try(calculation, chains, None)
    pairs = list(tooth_pairs(duty, small_teeth, method.max_teeth))
    every = ranking.by_the_plain_loop(calculation, chains, pairs, standard)
    each_chains_best = {}
    for drive in every:
        each_chains_best.setdefault(drive.chain, drive)
    found = Search(calculation, small_teeth, standard).in_order(chains)
    assert [drive for _, drive in found] == list(each_chains_best.values())

    def first(prefer):
        with suppress(ck.ChainError):
            options = {"max_strands": strands, "standard": standard, "prefer": prefer}
            return ck.select(duty, method.name, source=method.source, **options).drives[:1]
        return ()

    def by_space(drive):
        return ranking.by_space(ranking.rank(drive, standard), drive.space_mm)

    assert first("sound") == tuple(every[:1])
    assert first("compact") == tuple(sorted(every, key=by_space)[:1])
    for drive in every[:: 1 + len(every) // 10]:
        others = [one for one in drive.cautions if "tensioner" not in one]
        assert ranking.rank(drive, standard).cautions == len(others)


def test_a_later_option_has_the_advantage_that_it_claims():
    seen = set()
    for seed in range(100, 160):
        calculation, standard, _ = seeded(seed)
        with suppress(ck.ChainError):
            found = ck.select(calculation.duty, standard=standard)
            for drive, merit in list(zip(found, found.merits, strict=True))[1:]:
                first = found[0]
                true = {
                    "more compact": drive.space_mm - drive.centres_mm
                    < first.space_mm - first.centres_mm,
                    "lighter": drive.mass_kg < first.mass_kg,
                    "simpler lubrication": drive.lubrication < first.lubrication,
                    "no tensioner": says(first, "tensioner") and not says(drive, "tensioner"),
                    "BS chain": first.chain.standard != drive.chain.standard == "bs",
                    "ANSI chain": first.chain.standard != drive.chain.standard == "ansi",
                    "fewer strands": drive.chain.strands < first.chain.strands,
                }
                assert drive.passes and all(true[words] for words in merit.split(", "))
                seen |= set(merit.split(", "))
    assert len(seen) == 7


def test_ordinary_american_duties_get_single_strand_standard_chain():
    with ck.display_units("inch"):
        for hp in (0.5, 1, 2, 3, 5, 10):
            for rpm in (30, 58, 87, 175):
                chain = ck.select(ck.Duty(f"{hp} hp", rpm, rpm / 2, "moderate"))[0].chain
                assert (chain.series, chain.strands) == ("ansi", 1) and chain.size != "41"


def test_two_stages_follow_the_same_order():
    train = ck.select_stages(ck.Duty(3, 1450, 120, "moderate"))
    for drive in train.drives:
        assert (drive.chain.series, drive.chain.strands, drive.cautions) == ("bs", 1, ())
        assert drive.utilisation <= 0.9 and min(drive.pair) >= 19
    assert train.drives[1] == ck.select(train.drives[1].duty, source="skf")[0]
