"""Lubrication, slack, wear, and changes to an existing drive."""

import nbformat
import pytest
from pytest import approx

import chainkit as ck
from chainkit import lubrication, maintenance, retrofit

from .helpers import ROOT


def test_oil_from_each_source():
    grades = [grade for _, grade in lubrication.plan("24B", 17, 57, 30).oils]
    assert grades == ["SAE 30", "SAE 30 (BS 4231 grade 100)", "ISO VG 150"]
    assert [grade for _, grade in lubrication.plan("24B", 17, 57, -20).oils] == [
        "SAE 10",
        "none",
        "none",
    ]
    assert "stop at 60 °C" in lubrication.plan("24B", 17, 57, 90).notes[0]


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm", "nozzles", "flow"),
    [
        ("60-2", 23, 1450, 3, 1.0),  # 2084 ft/min
        ("80-3", 25, 1400, 4, 2.5),  # 2917 ft/min
        ("24B-1", 19, 800, 2, 2.0),  # 1900 ft/min, the pitch of no. 120
        ("24B-1", 19, 500, 2, None),
        ("24B-1", 19, 50, None, None),
    ],
)
def test_pump(chain, teeth, rpm, nozzles, flow):
    plan = lubrication.plan(chain, teeth, rpm)
    assert (plan.nozzles, plan.flow_l_min) == (nozzles, flow)


def test_no_lubrication_advice_beyond_the_ratings():
    with pytest.raises(ck.ChainError, match="no rating at 3000 rpm"):
        lubrication.plan("24B", 17, 3000)


@pytest.mark.parametrize(
    ("inches", "angle", "harsh", "slack", "movement"),
    [(30, 0, False, 1.2, (1.2, 1.8)), (30, 80, False, 0.6, (0.6, 0.9))]
    + [(30, 0, True, 0.6, (1.2, 1.8)), (70, 0, False, 1.4, (2.8, 4.2))],
)
def test_slack_against_timken_table_69(inches, angle, harsh, slack, movement):
    found = maintenance.slack(f"{inches} in", angle, harsh)
    assert found.slack_mm / 25.4 == approx(slack)
    assert [mm / 25.4 for mm in found.movement_mm] == approx(movement)
    assert bool(found.notes) == (slack < movement[0])


@pytest.mark.parametrize(
    ("teeth", "fixed", "limit"),
    [(57, False, 3), (100, False, 2), (57, True, 1.5), (160, True, 1.25)],
)
def test_diamond_chains_wear_limits(teeth, fixed, limit):
    wear = maintenance.wear("80", 20, "20.4 in", teeth, fixed)
    assert (wear.elongation_pct, wear.limit_pct, wear.passes) == (approx(2), limit, limit > 2)


@pytest.mark.parametrize("measured", [482.6, 700])
def test_a_miscount_is_not_reported_as_wear(measured):
    with pytest.raises(ck.ChainError, match="count the pitches again"):
        maintenance.wear("80", 20, measured, 57)


def test_sprocket_change():
    change = retrofit.change_sprockets("24B", 104, (17, 30), (17, 38))
    centres = change.centres_mm / 38.1
    assert 27.5 + 2 * centres + 11.17 / centres == approx(104, abs=0.001)  # K from SKF table 8
    assert change.movement_mm == approx(change.centres_mm - 1531.5, abs=0.05)
    assert "too short" in str(retrofit.change_sprockets("24B", 50, (17, 17), (17, 114)))


@pytest.mark.parametrize(
    ("chain", "pitch"), [("80SS", 25.4), ("80-1zp", 25.4), ("C2060H", 38.1), ("100SH-1", 31.75)]
)
def test_wear_of_special_chains(chain, pitch):
    assert maintenance.wear(chain, 20, 20.2 * pitch, 30).elongation_pct == approx(1)


@pytest.mark.parametrize(
    ("typed", "causes"),
    [
        ("chain comes off", ["lengthened the pitch", "too much slack", "out of line"]),
        ("Keeps falling OFF!", ["too much slack", "out of line"]),
        ("broken chain", ["sudden loads", "fatigues"]),
        ("chain snapped", ["sudden loads", "fatigues"]),
        ("jumps teeth", ["lengthened the pitch"]),
        ("rusty", ["dry or rusty"]),
        ("it squeals", ["Oil is not reaching"]),
        ("whipping about", ["resonates"]),
        ("chain too long", ["lengthened the pitch"]),
        ("it has grown", ["lengthened the pitch"]),
        ("elongated", ["lengthened the pitch"]),
        ("popping", ["lengthened the pitch", "too much slack"]),
        ("ratchets under load", ["too much slack", "overloaded"]),
        ("chain wobbles", ["out of line"]),
        ("wanders from side to side", ["out of line"]),
        ("it judders", ["resonates"]),
    ],
)
def test_a_symptom_in_everyday_words(typed, causes):
    found = [cause for cause, _ in maintenance.troubleshoot(typed)]
    assert all(any(words in cause for cause in found) for words in causes)
    assert len(set(found)) == len(found)


@pytest.mark.parametrize("typed", ["the office chain", "rubber", "", None])
def test_words_that_name_no_symptom_are_refused(typed):
    with pytest.raises(ck.ChainError, match="choose one of noise"):
        maintenance.troubleshoot(typed)


def test_the_fault_finder_prints_every_symptom_under_its_own_heading():
    cells = nbformat.read(ROOT / "book/faults.ipynb", 4).cells
    for name, label in maintenance.SYMPTOMS.items():
        (at,) = (i for i, cell in enumerate(cells) if cell.source.endswith(f"## {label}"))
        assert cells[at + 1].source.endswith(f'"{name}")')
