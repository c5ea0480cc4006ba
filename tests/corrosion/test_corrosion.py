"""Timken's tables 52 to 59, and SKF's resistance and plating tables."""

import pytest
from pytest import approx

from chainkit import ChainError, corrosion

LBF = 0.004448222


def test_factors_multiply_the_pull():
    sizes = corrosion.select("304", "200 lbf", "120 ft/min", load="moderate", temperature_c=450)
    assert sizes.design_kn / LBF == approx(200 * 1.3 * 1.4 * 1.2)
    assert sizes.chains[0] == "100" and "consulted" in sizes.notes[0]


@pytest.mark.parametrize(
    ("material", "doubled", "lbf"),
    [("316", False, 396), ("600", False, 600), ("304", True, 792), ("zinc", True, 2350 * 0.85)],
)
def test_allowable_load_of_no_80(material, doubled, lbf):
    sizes = corrosion.select(material, 1, 10, oiled_and_resistant=doubled)
    assert dict(sizes.allowable_kn)["80"] / LBF == approx(lbf)


def test_nothing_strong_enough():
    assert corrosion.select("304", 7, 10).chains == ()


@pytest.mark.parametrize(
    ("material", "speed", "options", "message"),
    [
        ("304", 71, {}, "covers only 0 m/min to 70.1 m/min"),
        ("600", 10, {"temperature_c": -50}, "from -40 °C"),
        ("304", 10, {"temperature_c": 702}, "to 700 °C"),
        ("nickel", 10, {"temperature_c": 100}, "to 60 °C"),
        ("nickel", 10, {"food_contact": True}, "not for food contact"),
        ("brass", 10, {}, "choose one of 304"),
    ],
)
def test_refusals(material, speed, options, message):
    with pytest.raises(ChainError, match=message):
        corrosion.select(material, 1, speed, **options)


def test_substances():
    assert [row[0] for row in corrosion.resistance("Sulphuric acid").rows] == [
        "SKF",
        "SKF",
        "Timken",
    ]
    assert not corrosion.resistance("sulfuric acid").differences  # 40 % is another condition
    assert not corrosion.resistance("milk").differences
    assert "SKF says “no”, Timken “resists”" in corrosion.resistance("zinc sulphate").differences[0]
    assert len(corrosion.resistance("water").rows) == 2
    assert len(corrosion.resistance("juice").rows) == 4
    with pytest.raises(ChainError, match="neither maker's table.*vinegar"):
        corrosion.resistance("vinager")


def test_a_typed_concentration_is_never_dropped():
    with pytest.raises(ChainError, match="give its name alone"):
        corrosion.resistance("acetic acid 100%")
    assert corrosion.resistance("Caustic soda").rows[0][1].startswith("Sodium hydroxide")
