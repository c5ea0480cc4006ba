"""A figure that a result prints can be typed back."""

import random
import re
from dataclasses import replace

import pytest

import chainkit as ck
from chainbook import registry

CHECK = registry.get("check")


def checked(**texts):
    outcome = CHECK.run({**CHECK.defaults(), **texts})
    assert outcome.subject, outcome.blocks
    return outcome.subject


def printed(drive, units, pattern):
    with ck.display_units(units):
        return re.search(pattern, str(drive))[1]


def job(seed, units):
    pick = random.Random(seed)
    small = pick.randint(17, 25)
    return {
        "units": units,
        "chain": pick.choice(["08B-1", "12B-2", "16B-1", "24B-1", "40-1", "60-1", "100-1"]),
        "driver_teeth": str(small),
        "driven_teeth": str(pick.randint(small, 76)),
        "power": "0.2",
        "driver_rpm": str(pick.randint(60, 400)),
        "driven_rpm": "",
        "load": pick.choice(["uniform", "moderate", "heavy"]),
        "pitches": str(pick.randrange(100, 160, 2)),
    }


def test_skfs_example_at_its_own_centre_distance():
    """38.1 (80.5 + √(80.5² − 8 × 4.281)) / 4 = 1531.48 mm, for 104 pitches."""
    duty = ck.Duty(7.5, 57, centres_mm=1531.5)
    assert ck.check(duty, "24B-1", (17, 30)).pitches == 104
    assert ck.check(replace(duty, centres_mm=1531.7), "24B-1", (17, 30)).pitches == 106
    fixed = ck.check(replace(duty, fixed_centres=True), "24B-1", (17, 30), pitches=104)
    assert fixed.passes and "only just reaches" in " ".join(fixed.cautions)


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize("seed", range(30))
def test_the_centre_distance_and_the_space(seed, units):
    texts = job(seed, units)
    drive = checked(**texts)
    centres = printed(drive, units, r"Centre distance: +([\d.]+)")
    space = printed(drive, units, r"Space: .* = ([\d.]+) \w+  \[")
    for more in (
        {"centres": centres, "pitches": ""},
        {"centres": centres, "pitches": "", "max_centres": centres, "space": space},
        {"max_centres": centres, "space": space},
        {"centres": centres, "fixed_centres": "yes"},
    ):
        again = checked(**{**texts, **more})
        assert (again.pitches, again.reasons) == (int(texts["pitches"]), ()), more


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize("seed", range(30))
def test_the_most_power(seed, units):
    texts = job(seed, units)
    drive = checked(**{**texts, "power": ""})
    most = printed(drive, units, r"can transmit up to ([\d.]+)")
    assert checked(**{**texts, "power": most}).passes
    assert not checked(**{**texts, "power": f"{1.02 * float(most):.4f}"}).passes
    clear = printed(drive, units, r"up to ([\d.]+) \w+ with no caution|$")
    assert not clear or not checked(**{**texts, "power": clear}).cautions


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize("seed", range(30))
def test_the_largest_shaft_of_a_stock_sprocket(seed, units):
    texts = job(seed, units)
    drive = checked(**texts)
    for role in ("driver", "driven"):
        largest = rf"{role.capitalize()} sprocket.*shafts of .*to (?:about )?([\d.]+)|$"
        again = checked(**texts, **{f"{role}_shaft": printed(drive, units, largest) or ""})
        assert (again.pitches, again.reasons) == (drive.pitches, ())
        assert not [one for one in again.cautions if "stock" in one.lower()]
