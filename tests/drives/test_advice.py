"""Option 1 against brute force, on everyday duties."""

import random
from functools import cache

import pytest

import chainkit as ck
from chainkit import sprockets
from chainkit.catalogue.chains import catalogue, stock_teeth

POWERS = (0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37)
SPEEDS = (20, 30, 45, 60, 90, 140, 200, 280, 350, 480, 720, 960, 1450)
COUNT = 300


def everyday(seed):
    rng = random.Random(seed)
    load = rng.choice(["uniform", "moderate", "heavy"])
    ratio = round(rng.uniform(1, 5), 2)
    return ck.Duty(rng.choice(POWERS), rng.choice(SPEEDS), ratio=ratio, load=load)


@cache
def option_1(seed):
    return next(iter(ck.select(everyday(seed)).drives), None)


@cache
def stocked(chain, teeth):
    by_skf = chain.series == "ansi" and teeth in stock_teeth("ansi")
    return by_skf or bool(sprockets.stock(chain, teeth))


def is_sound(drive):
    return (
        drive.passes
        and not drive.cautions
        and "above the speed of its peak" not in " ".join(drive.notes)
    )


def stock_drives(duty, chains):
    """Yield every drive on stock wheels of 19 or more teeth, by plain checks."""
    pairs = [(a, b) for a in range(19, 26) for b in range(a, 121)]
    pairs = [(a, b) for a, b in pairs if abs(duty.ratio * a / b - 1) <= 0.03]
    for chain in chains:
        for pair in pairs:
            if stocked(chain, pair[0]) and stocked(chain, pair[1]):
                try:
                    yield (drive := ck.check(duty, chain, pair))
                except ck.ChainError:
                    continue
                if not 0.1 < drive.utilisation < 1.5:  # no other teeth would make it a rival
                    break


@pytest.mark.sweep
def test_no_finer_chain_would_do_as_well_as_option_1():
    for best in filter(None, map(option_1, range(COUNT))):
        chain = best.chain
        finer = [
            other
            for other in catalogue().values()
            if (other.series, other.strands) == (chain.series, chain.strands)
            and other.pitch_mm < chain.pitch_mm
            and other.size != "41"
        ]
        for rival in filter(is_sound, stock_drives(best.duty, finer)):
            assert rival.utilisation > 0.9 or rival.lubrication == 3, (best.name, rival.name)


def test_option_1_is_sound_and_has_a_margin_if_any_stock_drive_does():
    doubtful = [best for best in map(option_1, range(COUNT)) if best and not is_sound(best)]
    assert 0 < len(doubtful) < 0.1 * COUNT
    for best in doubtful:
        rivals = list(stock_drives(best.duty, catalogue().values()))
        assert not any(map(is_sound, rivals)), best.duty
        assert best.utilisation <= 0.95 or all(d.cautions for d in rivals if d.passes), best.duty


def test_the_standard_seldom_changes_with_1_per_cent_of_ratio():
    changed = 0
    for best in filter(None, map(option_1, range(COUNT))):
        duty = best.duty
        near = ck.Duty(duty.power_kw, duty.driver_rpm, ratio=1.01 * duty.ratio, load=duty.load)
        changed += ck.select(near).drives[0].chain.standard != best.chain.standard
    assert changed < 0.02 * COUNT


def test_the_catalogues_duty_gets_preferred_sprockets():
    assert ck.select(ck.Duty(7.5, 57, 32)).drives[0].name == "24B-1, 21/38"
    assert ck.select(ck.Duty(3, 200, ratio=2), small_teeth=17).drives[0].driven_teeth == 34


@pytest.mark.parametrize(
    ("units", "method", "standards"),
    [
        ("metric", "skf", ["bs", "ansi"]),
        ("inch", "skf", ["ansi", "bs"]),
        ("metric", "timken", ["ansi"]),
    ],
)
def test_option_1_keeps_to_a_standard_and_the_other_is_listed(units, method, standards):
    for seed in range(40):
        with ck.display_units(units):
            drives = ck.select(everyday(seed), method).drives
        if drives and is_sound(drives[0]):
            found = list(dict.fromkeys(drive.chain.standard for drive in drives))
            only_the_other = not any(
                is_sound(d) for d in drives if d.chain.standard == standards[0]
            )
            assert found == standards or (only_the_other and set(found) == set(standards))


def test_compact_takes_the_least_space_of_the_sound_stock_drives():
    for seed in range(12):
        best = ck.select(everyday(seed), prefer="compact").drives[0]
        rivals = filter(is_sound, stock_drives(best.duty, catalogue().values()))
        assert best.space_mm <= min((d.space_mm for d in rivals), default=best.space_mm) + 0.5


def test_the_options_show_utilisation_mass_and_oil():
    # 7.5 of 13.5 kW is 56 %. 110 pitches of 7.1 kg/m, and sprockets of 13.3 and 34 kg.
    row = next(
        line for line in str(ck.select(ck.Duty(7.5, 57, 32))).splitlines() if "shown" in line
    )
    assert " 56 %  " in row and "77.1 kg" in row and "manual" in row
