"""An option that the reader clicked outlasts an edit. One that was only shown does not."""

import json
from urllib.parse import urlencode

import pytest

from chainbook import registry
from chainbook.frontends import form

from ..helpers import opened

SECOND = "20B-2, 21/38"  # option 2 for SKF's example, which the selector opens with


def edited(texts=None, **edits):
    """Return the site's answer to an edit of the selector."""
    texts = texts or registry.get("selector").defaults()
    request = {"panel": "selector", "units": texts["units"], "typed": [], "edited": [*edits]}
    return json.loads(form.respond(json.dumps({**request, "texts": texts | edits})))


def shown(answer):
    return answer["query"]["drive"]


@pytest.mark.parametrize(
    "edit",
    [{"driver_shaft": "50"}, {"power": "3"}, {"series": "bs"}, {"units": "inch"}, {"title": "A"}],
    ids=str,
)
def test_a_choice_stays_while_it_passes(edit):
    answer = edited(edited(clicked=SECOND)["texts"], **edit)
    assert shown(answer) == SECOND and "You chose" not in answer["html"]


@pytest.mark.parametrize(
    ("edit", "why"),
    [
        ({"power": "30"}, "below the design power of 30 kW"),
        ({"driven_rpm": "20"}, "not the required 20 rpm"),
        ({"space": "500"}, "has only 500 mm"),
        ({"series": "ansi"}, "another series"),
        ({"small_teeth": "17"}, "another number of teeth"),
        ({"max_strands": "1"}, "too many strands"),
        ({"strands": "3"}, "another number of strands"),
        ({"stages": "2"}, "The inputs ask for two stages"),
        ({"method": "timken"}, "no rating for size 20B"),
    ],
    ids=str,
)
def test_the_result_says_why_a_choice_is_not_kept(edit, why):
    answer = edited(edited(clicked=SECOND)["texts"], **edit)
    assert shown(answer) == shown(edited(**edit)) != SECOND
    assert why in answer["html"].partition(f"You chose {SECOND}, but")[2].partition("</")[0]


def test_a_choice_outlasts_a_half_typed_value_and_a_link():
    half_typed = edited(edited(clicked=SECOND)["texts"], driven_rpm="3")
    whole = edited(half_typed["texts"], driven_rpm="32")
    reopened = opened(f"?{urlencode(whole['query'])}")
    assert shown(edited(reopened["texts"], driver_shaft="50")) == SECOND


def test_a_click_replaces_the_drive_that_a_link_named():
    linked = opened(f"?{urlencode(edited()['query'])}")
    assert shown(edited(linked["texts"], clicked=SECOND)) == SECOND


def test_a_drive_that_was_only_shown_does_not_stay_for_a_lighter_job():
    switched = edited(edited(units="inch")["texts"], units="metric")
    linked = opened(f"?{urlencode(edited()['query'])}")
    for before in (switched, linked):
        assert before["texts"]["drive"] == "24B-1, 21/38"
        answer = edited(before["texts"], power="1")
        assert shown(answer) == shown(edited(power="1")) != "24B-1, 21/38"
        assert "You chose" not in answer["html"]
