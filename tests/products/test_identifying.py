"""Naming a part from its measurements."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import chainkit as ck
from chainkit import products
from chainkit.catalogue.chains import catalogue

SIMPLEX = st.sampled_from([chain for chain in catalogue().values() if chain.strands == 1])
ERROR = st.floats(-0.1, 0.1)


@pytest.mark.parametrize(
    ("readings", "name", "alike"),
    [
        ((12.7, 7.95, 7.85), "40-1", {"40H-1"}),
        ((12.9, 7.7, 6.3), "41-1", {"420"}),
        ((12.75, 8.5, 7.8), "08B-1", {"428"}),
        (("1 in", "5/8 in", 17.1), "16B-1", set()),
        ((19.4, 12.0, 11.7), "12B-1", set()),
        ((25.4, 7.9, 7.9), "2040", set()),
        ((15.9, 10.15, 9.55), "50-1", {"50H-1", "10B-1", "530"}),
    ],
)
def test_readings(readings, name, alike):
    best = products.identify(*readings)[0]
    assert {best.name, *best.alike} == {name, *alike}
    assert best.name == name or len(alike) > 2


@given(SIMPLEX, st.floats(0, 0.04), ERROR, ERROR, ERROR)
def test_a_worn_chain_badly_measured_is_among_the_best(chain, wear, a, b, c):
    readings = chain.pitch_mm * (1 + wear) + a, chain.roller_mm + b, chain.inner_width_mm + c
    best = products.identify(*readings)[0]
    assert chain.name in (best.name, *best.alike)


def test_a_length_over_several_pitches_gives_the_wear():
    best = products.identify(517, 15.8, 17.1, over_pitches=20)[0]
    assert (best.name, best.elongation_pct) == ("16B-1", approx(1.77, abs=0.01))


def test_the_pitch_alone_settles_little_and_an_odd_one_nothing():
    best = products.identify(12.7)[0]
    assert {"40-1", "41-1", "08B-1"} <= {best.name, *best.alike}
    assert products.identify(22) == () and products.identify(12.7, 11) == ()


@pytest.mark.parametrize(
    ("teeth", "outside", "pitch"), [(25, 324.46, 38.1), (11, "4.006 in", 25.4), (57, 236, 12.7)]
)
def test_a_sprockets_pitch(teeth, outside, pitch):
    assert [match.pitch_mm for match in products.identify_sprocket(teeth, outside)] == [pitch]


def test_a_diameter_that_no_pitch_gives():
    assert products.identify_sprocket(20, 150) == ()


@pytest.mark.parametrize(
    ("first", "second", "verdicts"),
    [
        ("40", "41", ("poorly", "no")),
        ("40", "08B", ("poorly", "no")),
        ("16B", "80", ("poorly", "no")),
        ("80", "80H", ("yes", "yes")),
        ("80-2", "80H-2", ("no", "no")),
        ("50-2", "10B-2", ("no", "no")),
        ("60", "80", ("no", "no")),
        ("520", "50", ("no", "poorly")),
    ],
)
def test_each_on_the_others_sprockets(first, second, verdicts):
    found = products.interchange(first, second)
    assert (found.first_on_second, found.second_on_first) == verdicts and "Never join" in str(found)


def test_every_chain_runs_on_its_own_sprockets():
    for chain in catalogue().values():
        found = products.interchange(chain, ck.chain(chain.name))
        assert found.first_on_second == "yes" and "Never join" not in str(found)


@pytest.mark.parametrize(
    ("readings", "name"),
    [((381, 22.2, 12.6), "C2062H"), ((662.7, 23, 27), "81X"), ((414, 16.66, 20.2), "CA550")],
)
def test_conveyor_chains_are_named_when_nothing_commoner_fits(readings, name):
    best = products.identify(*readings, over_pitches=10)[0]
    assert name in (best.name, *best.alike)


@pytest.mark.parametrize(
    ("readings", "more", "names"),
    [
        ((38.1, 11.91, 12.57), {}, {"2060", "C2060H"}),
        ((38.1, 11.91, 12.57), {"plate_mm": 2.4, "pin_mm": 5.9}, {"2060"}),
        ((38.1, 11.91, 12.57), {"plate_mm": "1/8 in"}, {"C2060H"}),  # Timken table 116
        ((19.05, 11.91, 12.57), {"plate_mm": 3.2}, {"60H-1"}),
        ((25.4, 15.88), {"pin_mm": 8.28}, {"16B-1"}),
        ((15.875, 10.16, 6.35), {"pin_mm": 5.2, "plate_mm": 2}, {"520"}),  # neither is listed
    ],
)
def test_the_plate_and_the_pin_tell_chains_apart(readings, more, names):
    best = products.identify(*readings, **more)[0]
    assert {best.name, *best.alike} == names


@pytest.mark.parametrize(
    ("teeth", "inches"),
    [(17, 2.397), (9, 1.127), (18, 2.879 - 0.312)],  # odd: Tsubaki's table
)
def test_the_caliper_diameter(teeth, inches):
    assert ck.caliper_diameter("40", teeth) / 25.4 == approx(inches, abs=0.001)
    (match,) = products.identify_sprocket(teeth, caliper_mm=f"{inches} in")
    assert "40" in match.sizes and "08B" not in match.sizes


def test_both_diameters_must_fit_and_one_is_needed():
    assert products.identify_sprocket(17, 74.3, caliper_mm=60.3)[0].sizes == ("08B",)
    assert products.identify_sprocket(17, 112, caliper_mm=60.3) == ()
    with pytest.raises(ck.ChainError, match="over the tips, across the gaps, or both"):
        products.identify_sprocket(17)
