"""The search, its ranking, and what must hold for any duty."""

import math
from dataclasses import replace

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import chainkit as ck
from chainkit.catalogue.chains import catalogue, stock_teeth
from chainkit.drives.checking.methods import METHODS

from ..limits.common import working_says

methods = st.sampled_from(list(METHODS))


@st.composite
def duties(draw):
    fast = draw(st.integers(5, 2900))
    speeds = [fast, fast / draw(st.floats(1, 8))]
    return ck.Duty(
        10 ** draw(st.floats(-1, 2.5)),
        *draw(st.permutations(speeds)),
        load=draw(st.sampled_from(["uniform", "moderate", "heavy"])),
        temperature_c=draw(st.sampled_from([20, 180])),
        centres_mm=draw(st.none() | st.integers(150, 3000)),
        max_space_mm=draw(st.none() | st.integers(300, 4000)),
        speed_factor=draw(st.booleans()),
    )


def recheck(drive, duty):
    return ck.check(duty, drive.chain.name, drive.pair, drive.method, source=drive.source)


@given(st.integers(9, 45), st.integers(9, 150), st.floats(35, 200), st.floats(6, 80))
def test_length_and_centres_invert_each_other(z1, z2, centres, pitch):
    length = ck.chain_length(z1, z2, centres)
    assert length.pitches % 2 == 0 and -1e-6 < length.pitches - length.exact < 2
    assert ck.centre_distance(z1, z2, length.exact, pitch) == pytest.approx(centres * pitch)
    exact = ck.centre_distance(z1, z2, length.pitches, pitch) / pitch
    assert ck.chain_length(z1, z2, exact).pitches == length.pitches


@given(duties(), methods)
def test_select_agrees_with_check_and_explains_itself(duty, method):
    found = ck.select(duty, method)
    assert found.drives or found.notes
    for drive in found.drives:
        assert recheck(drive, duty) == drive and drive.passes and not drive.reasons
        assert drive.driven_rpm == pytest.approx(duty.driven_rpm, rel=0.03001)
    for drive in found.rejected:
        assert not recheck(drive, duty).passes and drive.reasons
    assert all(math.isfinite(s.value) for d in found.drives + found.rejected for s in d.steps)


@given(duties(), methods, st.floats(1, 10))
def test_more_power_never_turns_a_fail_into_a_pass(duty, method, more):
    found, harder = ck.select(duty, method), replace(duty, power_kw=duty.power_kw * more)
    assert not any(recheck(drive, harder).passes for drive in found.rejected)
    assert found.drives or not ck.select(harder, method).drives


@pytest.mark.sweep
@settings(max_examples=25)
@given(duties())
def test_the_smallest_drive_is_the_best_of_a_plain_exhaustive_search(duty):
    assume(duty.ratio < 7)

    def rank(drive):
        small, large = sorted((drive.driver_teeth, drive.driven_teeth))
        return (
            math.ceil(max(0, 19 - small) / 2),
            (small % 2 == 0) + (small % 2 == large % 2 == 0),
            sum(teeth not in stock_teeth("bs") for teeth in (small, large)),
            drive.chain.strands,
            drive.chain.pitch_mm,
        )

    pairs = [(a, b) for a in range(13, 26) for b in range(a, 121)]
    pairs += [(b, a) for a, b in pairs]
    pairs = [p for p in pairs if abs(duty.driver_rpm * p[0] / p[1] / duty.driven_rpm - 1) <= 0.03]
    pairs = [(a, b) for a, b in pairs if a == b or (a < b) == (duty.driver_rpm >= duty.driven_rpm)]
    ranks = []
    for chain in (c for c in catalogue().values() if c.series == "bs"):
        for pair in pairs:
            try:
                drive = ck.check(duty, chain, pair)
            except ck.ChainError:
                continue
            ranks += [rank(drive)] * drive.passes
    assert [rank(d) for d in ck.select(duty, series="bs", prefer="smallest").drives[:1]] == sorted(
        ranks
    )[:1]


def test_one_to_one_and_speed_up():
    best = ck.select(ck.Duty(3, 500, 500), prefer="smallest").drives[0]
    assert (best.driver_teeth, best.driven_teeth) == (25, 25)  # SKF's advice for 1:1
    lightest = ck.select(ck.Duty(3, 500, 500)).drives[0]
    assert lightest.pair == (21, 21) and working_says(lightest, "SKF advises at least 50 teeth")
    best = ck.select(ck.Duty(3, 100, 300), series="bs").drives[0]
    # On 19 teeth 10B rates 3.32 kW, which is over 90 % used; the next preferred pair is 76/25.
    assert best.name == "10B-1, 76/25"


def test_options_really_differ():
    drives = ck.select(ck.Duty(7.5, 57, 32)).drives
    assert 2 <= len(drives) <= 6
    assert len({(d.chain.standard, d.chain.strands, d.chain.pitch_mm) for d in drives}) == len(
        drives
    )


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        (ck.Duty(3000, 57, 32), "Power limits"),
        (ck.Duty(30, 100, 30, max_space_mm=300), "layout limits"),
        (ck.Duty(3, 1450, 100), "two stages"),
    ],
)
def test_nothing_fits(duty, words):
    found = ck.select(duty)
    assert found.drives == () and words in " ".join(found.notes) and words in str(found)
    with pytest.raises(IndexError, match=words):
        found[0]


def test_past_seven_to_one_advises_two_stages():
    found = ck.select(ck.Duty(1, 750, 100))
    assert "two stages" in found.notes[0] and "two stages" in " ".join(found.drives[0].notes)
