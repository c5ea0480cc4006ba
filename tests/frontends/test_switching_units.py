"""Units change only what is shown."""

import json
import re
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from chainbook import registry
from chainbook.frontends import form
from chainbook.frontends.widgets import PanelWidget

from ..drives.jobs import ordinary
from ..helpers import opened

SELECTOR = registry.get("selector")
OTHER = {"metric": "inch", "inch": "metric"}
# Release 1.2 wrote these for the first twelve ordinary jobs: eight in the selector, after a switch
# to inch units, and four on a sheet.
OLD_LINKS = Path(__file__).with_name("inch_links_of_format_3.txt").read_text("utf-8").split()


def job(seed, inch=False):
    return {**ordinary(seed, inch), "fixed_centres": "no" if seed % 3 else "yes"}


def bought(panel, texts):
    """Return the options, the verdict, and every designation, bore and key."""
    outcome = panel.run(texts)
    drive = outcome.subject
    assert drive, outcome.blocks
    options = [one.name for one in outcome.result] if panel is SELECTOR else []
    lines = [
        (quantity, name, re.findall(r"bore\w* (?:to |of )?[^;]+; key [^.;,]+", about))
        for quantity, name, about in drive.order
    ]
    assert lines[0][2] and lines[1][2]
    return options, drive.name, drive.pitches, drive.passes, len(drive.cautions), lines


def switched(texts):
    request = {"panel": "selector", "units": texts["units"], "typed": [], "edited": ["units"]}
    texts = {**texts, "units": OTHER[texts["units"]]}
    return json.loads(form.respond(json.dumps({**request, "texts": texts})))["texts"]


@pytest.mark.parametrize("inch", [False, True])
@pytest.mark.parametrize("seed", range(20))
def test_on_the_site(seed, inch):
    first = {**SELECTOR.defaults(), **job(seed, inch)}
    there = switched(first)
    back = switched(there)
    assert bought(SELECTOR, first) == bought(SELECTOR, there) == bought(SELECTOR, back)
    assert {name: back[name] for name in job(seed, inch)} == job(seed, inch)


@pytest.mark.parametrize("seed", range(20, 26))
def test_in_a_notebook(seed):
    widget, texts = PanelWidget(SELECTOR), job(seed, inch=seed % 2)
    for name, text in texts.items():
        widget.controls[name].value = text == "yes" if name == "fixed_centres" else text
    first = bought(SELECTOR, widget.texts())
    for units in (OTHER[texts["units"]], texts["units"]):
        widget.controls["units"].value = units
        assert bought(SELECTOR, widget.texts()) == first
        assert f"{first[1]} teeth" in widget.headline.value


@pytest.mark.parametrize("seed", range(12))
def test_an_inch_link_of_format_3_orders_what_its_metric_job_does(seed):
    saved = dict(parse_qsl(OLD_LINKS[seed][1:]))
    assert (saved["v"], saved["units"]) == ("3", "inch")
    panel = registry.get(saved["panel"])
    metric = {**panel.defaults(), **job(seed)}
    kept = ("series", "drive", "chain", "driver_teeth", "driven_teeth")
    metric |= {name: saved[name] for name in kept if name in saved}
    if panel is SELECTOR:
        metric["standard"] = "ansi"  # which that release put first in inch units
    assert bought(panel, opened(OLD_LINKS[seed])["texts"]) == bought(panel, metric)
