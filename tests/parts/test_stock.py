"""Stock wheels, and the orders that name them. The figures are the makers'."""

import pytest
from pytest import approx

import chainkit as ck
from chainkit import motor, retrofit, sprockets
from chainkit.catalogue import tables
from chainkit.cli import main
from chainkit.parts.stock import Supply, supplies
from chainkit.report import svg


def order(chain, teeth, **shafts):
    return ck.check(ck.Duty(0.1, 100, **shafts), chain, teeth).order


@pytest.mark.parametrize(
    ("chain", "teeth", "hub", "length", "bore", "mass"),
    [  # Renold's sizes and S2CI's masses
        ("08B-1", 19, 60, 28, 40, 0.69),
        ("16B-1", 19, 100, 45, 60, 3.6),
        ("16B-1", 57, 125, 76, 75, 14.7),  # S2CI's hub is the smaller, and Renold's the longer
        ("24B-1", 19, 136, 55, 95, 10.4),
    ],
)
def test_pilot_bored_wheels(chain, teeth, hub, length, bore, mass):
    part = sprockets.stock(chain, teeth)[0]
    assert (part.kind, part.bush, part.estimated) == ("pilot", None, ())
    assert (part.hub_mm, part.length_mm, part.max_bore_mm, part.mass_kg) == (
        hub,
        length,
        bore,
        mass,
    )
    assert "Renold" in part.source


def test_a_bush_ends_where_the_more_cautious_makers_say():
    _, part = sprockets.stock("16b1", 19)
    assert (part.kind, part.bush, part.max_bore_mm) == ("taper", "2517", 60)  # SATI has 65


def test_an_estimate_is_called_one():
    (part,) = sprockets.stock("24B", 34)
    assert part.max_bore_mm == 160 / 1.6 and "estimated: greatest bore" in part.source
    assert "Italian" in str(sprockets.stock("80", 19)[0])


def test_every_wheel_could_be_made():
    for row in tables.rows("stock_wheels"):
        chain, teeth = ck.chain(row["chain"]), int(row["teeth"])
        for part in sprockets.stock(chain, teeth):
            assert part.min_bore_mm <= part.max_bore_mm < part.hub_mm, part
            assert part.hub_mm < ck.outside_diameter(chain.pitch_mm, teeth) and part.mass_kg > 0


def test_what_no_maker_lists():
    assert sprockets.stock("16B-1", 61) == sprockets.stock("80H-2", 19) == ()
    assert order("16B", (19, 61))[1][1:] == (
        "16B-1, 61 teeth",
        "Driven sprocket, 61 teeth: made to order; pilot bored",
    )
    assert (
        "bore of 60 mm; key 18 × 11 mm; hub of at least 90 mm"
        in order("16B", (19, 61), driven_shaft_mm=60)[1][2]
    )


def test_a_drives_mass():
    # 108 pitches of 7.1 kg/m, and S2CI's wheels of 10.4 and 28.5 kg
    drive = ck.check(ck.Duty(7.5, 57, 32), "24B", (19, 34))
    assert drive.mass_kg == approx(108 * 0.0381 * 7.1 + 10.4 + 28.5)


@pytest.mark.parametrize(("unlisted", "near_kg"), [(41, 11.9), (58, 14.7), (77, 22)])
def test_an_unlisted_wheel_weighs_about_what_its_neighbour_does(unlisted, near_kg):
    drive = ck.check(ck.Duty(1, 100), "16B", (19, unlisted))
    assert drive.mass_kg - drive.pitches * 0.0254 * 2.71 - 3.6 == approx(near_kg, rel=0.25)


@pytest.mark.parametrize(
    ("shaft", "name", "words"),
    [
        (50, "16B-1, 19 teeth, taper 2517", "taper bush 2517, bore 50 mm; key 14 × 9 mm"),
        (51, "PHS 16B-1BH19", "finish bored to 51 mm; key 16 × 10 mm"),  # no bush has this bore
        ("1.5 in", "PHS 16B-1BH19", "1 1/2 in; key 3/8 in square"),
        (38.4, "PHS 16B-1BH19", "38.4 mm; keyway to suit the shaft's key"),
        (
            80,
            "16B-1, 19 teeth",
            "made to order; ask the supplier for a finished bore of 80 mm; key 22 × 14 mm; "
            "hub of at least 120 mm",
        ),
    ],
)
def test_the_order_names_the_bush_or_the_bore_and_the_key(shaft, name, words):
    _, designation, about = order("16B", (19, 38), driver_shaft_mm=shaft)[0]
    assert designation == name and words in about


def test_a_shallow_keyway_and_a_hub_that_only_one_maker_has():
    assert "shallow" in order("08B", (19, 38), driver_shaft_mm=32)[0][2]  # bush 1210
    assert "Renold's hub of 80 mm" in order("06B", (19, 76), driven_shaft_mm=45)[1][2]
    assert "Renold" not in order("06B", (19, 76), driven_shaft_mm=35)[1][2]


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        (
            "check --chain 06B-1 --teeth 19/76 --power 0.3 --rpm 400 --driven-shaft 80",
            0,
            "to 45 mm",
        ),
        ("check --chain 16B-1 --teeth 19/38 --power 1 --rpm 100 --driver-shaft 80", 0, "to 60 mm"),
        (
            "check --chain 16B-1 --teeth 19/38 --power 1 --rpm 100 --driver-shaft 14",
            0,
            "fit shafts of 19 mm",
        ),
        (
            "check --chain 16B-1 --teeth 19/38 --power 1.5 --rpm 50 --peak-torque 15x",
            1,
            "over half",
        ),
        (
            "check --chain 24B-1 --teeth 17/30 --power 10.6 --rpm 57 --pitches 105",
            1,
            "capacity of 6.96 kW",
        ),
        (
            "check --chain 60-1 --teeth 11/106 --power 1 --rpm 200 --method timken",
            0,
            "above the 7:1",
        ),
        ("select --power 7.5 --rpm 960 --driven-rpm 320 --temperature 140", 0, "oil thins"),
    ],
)
def test_what_an_engineer_would_stop(line, status, words, capsys):
    assert main(line.split()) == status
    verdict, *rest = capsys.readouterr().out.split("\n\n")
    assert words in verdict if status else "with a caution" in verdict and words in rest[0]


def test_the_first_line_says_past_its_peak():
    best = ck.select(ck.Duty(37, 1750, ratio=2.76, load="moderate")).drives[0]
    assert best.utilisation <= 0.95 and "above the speed of its peak" in str(best).splitlines()[0]


def test_rough_teeth_are_a_caution_in_other_topics_too():
    assert (
        "Caution: On 10 teeth"
        in retrofit.change_sprockets("40", 100, (11, 38), (10, 38))._repr_mimebundle_()[
            "text/plain"
        ]
    )
    assert "Caution" not in str(retrofit.change_sprockets("40", 100, (13, 38), (11, 38)))
    assert "Caution: On 10 teeth" in str(motor.size(32, (10, 30), power_kw=1))
    assert "Caution" not in str(motor.size(32, (11, 30), power_kw=1))


def test_the_search_takes_wheels_that_hold_the_shafts():
    for driver, driven in ((28, 40), (48, 70), (65, 100)):
        duty = ck.Duty(1.5, 300, ratio=2, driver_shaft_mm=driver, driven_shaft_mm=driven)
        best = ck.select(duty).drives[0]
        for teeth, shaft in zip(best.pair, (driver, driven), strict=True):
            parts = sprockets.stock(best.chain, teeth)
            assert any(part.min_bore_mm <= shaft <= part.max_bore_mm for part in parts)


def test_the_drawing_and_its_table():
    wheel = sprockets.sprocket("16B", 19, 50)
    assert "Stock hub 108 mm, for bush 2517; bore 50 mm; key 14 × 9" in svg.render(
        wheel.blocks()[0]
    )
    words = str(sprockets.sprocket("08B", 17))
    assert "as drawn" in words and "74.3" in words and "guards" in words and "75.56" in words


@pytest.mark.parametrize("chain", ["08B", "40", "24B", "35"])
def test_few_teeth_are_drawn_with_a_warning(chain):
    for teeth in range(6, 10):
        wheel = sprockets.sprocket(chain, teeth)
        assert len(wheel.outline()) > 6 * teeth and ("roughly" in wheel.notes[0]) == (teeth < 9)


def test_a_hub_that_is_ordered_clears_the_chain():
    """ISO 606: 25.4 / tan(180° / 13) − 1.04 × 21 − 0.76 = 80.5 mm, which is 1.5 × 53.6."""
    assert "hub of 80.5 mm, the largest" in order("16B", (13, 38), driver_shaft_mm=54)[0][2]
    assert "hub of at least 79.5 mm" in order("16B", (13, 38), driver_shaft_mm=53)[0][2]


def test_a_bush_that_one_maker_alone_lists_is_called_that_makers():
    assert "from SATI's stock" in order("08B-2", (24, 57), driver_shaft_mm=38)[0][2]
    assert "from stock" in order("16B", (19, 38), driver_shaft_mm=50)[0][2]


@pytest.mark.parametrize(("kw", "bushed"), [(2.7, True), (2.8, False)])
def test_a_bush_is_ordered_only_if_it_carries_the_torque(kw, bushed):
    """Bush 2517 carries 1311 N·m, which is 2.75 kW at 20 rpm."""
    drive = ck.check(ck.Duty(kw, 20, driven_shaft_mm=50), "20B", (19, 19))
    assert ("taper bush 2517" in drive.order[1][2]) == bushed


@pytest.mark.parametrize(("teeth", "hardened"), [(18, True), (19, False)])
def test_the_order_asks_for_the_hardened_teeth_that_the_notes_advise(teeth, hardened):
    _, name, about = order("16B", (teeth, 38), driver_shaft_mm=40)[0]
    assert "taper" in name and (", hardened" in about) == hardened


@pytest.mark.parametrize(("strands", "listed"), [(3, True), (4, False)])
def test_skfs_ansi_teeth_count_as_stock_up_to_three_strands(strands, listed):
    assert (supplies(ck.chain(f"60-{strands}"))[112] == Supply.STOCK) == listed
