"""Shafts against the largest hub, and the drawing of a drive."""

import math
import re
from dataclasses import replace

import pytest

import chainkit as ck
from chainkit.drives.showing import drawing
from chainkit.report import svg
from chainkit.sprockets.loop import Threaded

from ..calculator import assert_keyable

SKF = ck.Duty(7.5, 57, 32, driver_shaft_mm=65, driven_shaft_mm=55)


def test_skfs_shafts_fit():
    found = ck.select(SKF, series="bs", small_teeth=17)
    assert [drive.name for drive in found.drives] == ["24B-1, 17/30", "20B-2, 17/30"]
    assert (
        not found.drives[0].cautions
        and "bored to 65 mm; key 18 × 11" in found.drives[0].order[0][2]
    )


@pytest.mark.parametrize(
    ("shaft", "passes", "words"),
    [
        (95, True, ""),
        (96, True, "fit shafts of 25 mm to 95 mm"),  # Renold
        (112, True, "fit shafts of 25 mm to 95 mm"),
        (113, True, "thin"),
        (153, True, "thin"),
        (154, False, "No hub"),
        (169, False, "No hub"),
    ],
)
def test_a_shaft_against_a_hub_of_168_5_mm(shaft, passes, words):
    drive = ck.check(replace(SKF, driver_shaft_mm=shaft), "24B", (17, 30))
    said = " ".join(drive.reasons + drive.cautions)
    assert drive.passes == passes and words in said and bool(said) == bool(words)


def test_a_thick_shaft_steers_the_search():
    duty = ck.Duty(0.3, 300, 150)
    thin, thick = (ck.select(replace(duty, driver_shaft_mm=mm)).drives[0] for mm in (20, 60))
    assert thin.chain.name == "06B-1" and thick.chain.pitch_mm > 9.525 and not thick.cautions
    assert "reduce the shaft's diameter" in ck.select(replace(duty, driver_shaft_mm=1200)).notes[0]


@pytest.mark.parametrize("units", ["metric", "inch"])
@pytest.mark.parametrize("chain", ["24B", "120"])
def test_the_hubs_working(units, chain):
    with ck.display_units(units):
        assert_keyable(ck.check(SKF, chain, (17, 30)).steps)


def test_a_drawn_chains_links_are_one_pitch_long():
    centres = ck.centre_distance(17, 57, 118, 25.4)
    chain = Threaded(drawing.two_wheels(25.4, (17, 57), centres), 118)
    for i in range(118):
        assert math.dist(chain.pin(i), chain.pin(i + 1)) == pytest.approx(25.4, rel=0.006)


@pytest.mark.parametrize("centres", [100, 1500, 99_000])
def test_a_drawing_stays_small(centres):
    picture = svg.render(drawing.drive(ck.chain("16B"), (19, 114), centres))
    assert len(picture) < 16_000 and len(re.findall("<[a-z]", picture)) < 70
