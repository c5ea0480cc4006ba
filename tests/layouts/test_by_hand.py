"""The layout panel's handles, and its drawing of what cannot be."""

from xml.etree import ElementTree

import pytest
from pytest import approx

from chainbook.topics.layouts import layout_panel
from chainkit.report import html
from chainkit.report.blocks import Verdict


def picture(outcome):
    return ElementTree.fromstring(html.render(outcome.blocks[:1]))


def red(svg, tag):
    return [part for part in svg.iter(tag) if "red" in part.get("stroke", "")]


def test_a_handle_says_what_a_pixel_is_worth():
    one, _, three, four = picture(layout_panel.run({})).findall(".//*[@data-handle]")
    for handle, way, place, field in ((three, "across", "cx", "x_3"), (four, "down", "cy", "y_4")):
        name, value, _, _, per_pixel, *_ = handle.get(f"data-{way}").split()
        pixels = float(handle.get(place)) - float(one.get(place))
        assert (name, value, pixels * float(per_pixel)) == (field, "560", approx(560, abs=0.05))


@pytest.mark.parametrize(
    ("texts", "words", "wheels", "spans"),
    [
        ({"x_2": "5", "y_2": "0"}, "Sprockets 1 and 2 overlap", [1, 2], 0),
        ({"y_2": "-400"}, "Sprocket 2 does not press", [2], 0),
        ({"x_2": "120", "y_2": "300"}, "sprocket 4 to sprocket 1 cuts through sprocket 2", [2], 1),
    ],
)
def test_an_impossible_layout_is_drawn_without_numbers(texts, words, wheels, spans):
    outcome = layout_panel.run(texts)
    svg, (_, verdict) = picture(outcome), outcome.blocks
    assert verdict.status == "error" and words in verdict.text and outcome.result is None
    places = [(h.get("cx"), h.get("cy")) for h in svg.findall(".//*[@data-handle]")]
    marked = [places.index((c.get("cx"), c.get("cy"))) + 1 for c in red(svg, "circle")]
    assert (len(places), marked, len(red(svg, "polyline"))) == (4, wheels, spans)
    assert outcome.invalid == [f"{axis}_{n}" for n in wheels for axis in "xy"]


@pytest.mark.parametrize("texts", [{"adjust": "7"}, {"chain": "no such"}])
def test_other_refusals_have_no_drawing(texts):
    (only,) = layout_panel.run(texts).blocks
    assert isinstance(only, Verdict) and only.status == "error"
