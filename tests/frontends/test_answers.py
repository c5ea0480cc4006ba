"""What the site's Python does for a request, and what it leaves undone."""

import json
import subprocess
import sys

import pytest

from chainbook import registry

from ..helpers import opened
from ..release import LINKS, records

# Every drawing of a drive needs the sprockets.
TOPICS = [topic for topic in records.TOPICS if topic != "sprockets"]
ANSWER = """import json, sys
from chainbook.frontends import form
answers = [form.respond(json.dumps(request)) for request in json.load(sys.stdin)]
print(json.dumps([answers, list(sys.modules)]))"""


def request(name, **edits):
    panel = registry.get(name)
    given = {"texts": panel.defaults() | edits, "typed": [], "units": "metric"}
    return {"panel": name, "topic": registry.topic_of(panel), **given}


def in_a_new_python(*requests):
    """Return the answers, and the modules that they loaded."""
    sent = json.dumps(requests)
    return json.loads(subprocess.check_output([sys.executable, "-c", ANSWER], input=sent.encode()))


@pytest.mark.parametrize(
    ("panel", "chapter", "used"),
    [
        ("selector", "selector", []),
        ("layout", "layouts", ["layouts"]),
        ("motor", "motor", ["motor"]),
    ],
)
def test_a_page_loads_only_its_own_topics(panel, chapter, used):
    _, loaded = in_a_new_python(request(panel) | {"folded": True})  # as a page first asks
    assert [topic for topic in TOPICS if f"chainkit.{topic}" in loaded] == used
    chapters = [name for name in loaded if name.startswith("chainbook.topics.")]
    assert chapters == [f"chainbook.topics.{chapter}"]


def test_an_answer_does_not_depend_on_what_another_tab_asked_before():
    requests = [
        request(name, units=units, **edits)
        for units in ("metric", "inch")
        for name, edits in (
            ("selector", {}),
            ("selector", {"method": "iso10823", "centres": "900", "fixed_centres": "yes"}),
            ("selector", {"method": "six-step", "centres": "900"}),
            ("selector", {"speed_factor": "yes", "max_centres": "900"}),
            ("layout", {}),
        )
    ]
    forwards, backwards = in_a_new_python(*requests)[0], in_a_new_python(*requests[::-1])[0]
    assert forwards == backwards[::-1] and len(set(forwards)) == len(requests)


@pytest.mark.parametrize(
    ("link", "worker", "step"),
    [
        (
            next(x for x in LINKS if "panel=selector" in x),
            "drives.showing.working.steps",
            "Centrifugal pull",
        ),
        ("?panel=layout&rest=defaults&v=3", "layouts.summary._steps", "Calculated length"),
    ],
    ids=["selector", "layout"],
)
def test_a_folded_working_is_not_worked_out(link, worker, step, monkeypatch):
    assert step in opened(link)["html"]
    monkeypatch.delattr(f"chainkit.{worker}")
    folded = opened(link, folded=True)["html"]
    assert "<summary>Working</summary>" in folded and step not in folded
