"""Timken's tables 52 to 59, and SKF's resistance and plating tables."""

import pytest
from pytest import approx

import chainkit as ck
from chainkit import ChainError, corrosion
from chainkit.corrosion import substances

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


def substances_in(typed):
    return {row[1].split(",")[0].lower() for row in corrosion.resistance(typed).rows}


@pytest.mark.parametrize("typed", ["tea", "ice", "tar", "lime juice", "oxygen bleach", "H2Se", "-"])
def test_part_of_a_word_is_not_a_substance(typed):
    with pytest.raises(ChainError, match="neither maker's table"):
        corrosion.resistance(typed)


@pytest.mark.parametrize(
    ("typed", "listed"),
    [
        ("HCl", "hydrochloric acid"),
        ("muriatic acid", "hydrochloric acid"),
        ("H2O2", "hydrogen peroxide"),
        ("H₂O₂", "hydrogen peroxide"),
        ("peroxide", "hydrogen peroxide"),
        ("H2O", "water"),
        ("h2so4", "sulfuric acid"),
        ("H2S", "hydrogen sulfide (wet)"),
        ("chlorine bleach", "sodium hypochlorite"),
        ("Ca(OH)2", "calcium hydroxide"),
        ("aluminium sulphate", "aluminum sulfate"),
        ("soft drinks", "soft drink"),
    ],
)
def test_a_formula_or_an_everyday_name_gives_the_listed_substance(typed, listed):
    found = substances_in(typed)
    assert listed in found and len(corrosion.resistance(typed).rows) <= 4


def test_every_other_name_leads_to_its_own_substance():
    for listed, others in substances.OTHER_NAMES.items():
        for other in others.split(", "):
            assert corrosion.resistance(other).rows == corrosion.resistance(listed).rows


@pytest.mark.parametrize("typed", ["H2O2 50%", "HCl 2", "hydrochloric acid30%"])
def test_a_concentration_after_a_name_is_refused(typed):
    with pytest.raises(ChainError, match="give its name alone"):
        corrosion.resistance(typed)


def test_stronger_or_hotter_nitric_acid_gets_no_better_verdict():
    """Timken's table 59 prints B, B and D at 65 %, and A for 304 and 316 in harsher acid."""
    found = corrosion.resistance("nitric acid")
    assert [row[3:] for row in found.rows if row[0] == "Timken"] == [
        ("limited (printed A)", "limited (printed A)", "no (D)"),
        ("limited (B)", "limited (B)", "no (D)"),
        ("limited (printed A)", "limited (printed A)", "no (printed B)"),
    ]
    assert "may be worse still" in str(found)
    assert "may be worse still" not in str(corrosion.resistance("phosphoric acid"))
    errata = [one for one in ck.errata() if one.quantity.startswith("nitric acid")]
    assert [(one.table, one.unsafe) for one in errata] == [("table 59", True)] * 2
