"""A saved link opens whole on its page, and shows the drive and the figures that it showed."""

import html
import json
import re
from urllib.parse import parse_qsl, urlsplit

import pytest

from ..helpers import ROOT, opened
from . import LINKS, pinned, since_1_1
from .corrections import corrected_facts
from .facts import DRIVE

SHOWN = pinned("links-v1-shown")
CASES = pytest.mark.parametrize(
    ("link", "shown"), list(zip(LINKS, SHOWN.values(), strict=True)), ids=list(SHOWN)
)
LATER = since_1_1("links")
_SCRIPT = (ROOT / "book/_scripts/address.js").read_text(encoding="utf-8")
MOVED = dict(json.loads(re.search(r"const MOVED = new Map\((.*)\);", _SCRIPT)[1]))


def holds(page, name):
    return f'panel(\\"{name}\\")' in page.with_suffix(".ipynb").read_text(encoding="utf-8")


def absent(facts, markup):
    words = html.unescape(re.sub(r"<[^>]+>", " ", markup))
    return [f for f in facts if not re.search(rf"(?<![\d.]){re.escape(f)}(?!\.?\d)", words)]


@pytest.mark.sweep
@pytest.mark.parametrize("link", [*LINKS, *(pin.values[0] for pin in LATER)])
def test_it_opens_whole_on_its_page(link):
    given, answer = dict(parse_qsl(urlsplit(link).query, True)), opened(link)
    name = given.pop("panel")
    given = {field: text for field, text in given.items() if field not in ("v", "rest")}
    assert given.items() <= answer["texts"].items() and "ck-error" not in answer["html"]
    page = ROOT / urlsplit(link).path
    if not holds(page, name):
        # The old page forwards to the new. tests/browser/test_address.py follows each such link.
        assert page.with_suffix(".ipynb").exists()
        assert holds(page.with_name(MOVED[name]), name)


@CASES
def test_it_shows_what_it_showed(link, shown):
    page = opened(link)["html"]
    assert absent(corrected_facts(link, shown["body"]), page) == []
    if "headline" in shown:
        status, headline = re.search(r'<p class="ck-verdict ck-(\w+)">(.*?)</p>', page).groups()
        assert (status == "fail") == shown["fails"]
        assert absent(shown["headline"], headline) == []
    if "options" in shown:
        table = page.partition("Options, best first")[2].partition("</table>")[0]
        rows = table.split("<tr")[2:]
        assert [re.search(DRIVE, row)[0] for row in rows] == shown["options"]


@pytest.mark.sweep
@pytest.mark.parametrize(("link", "shown"), LATER)
def test_a_link_of_a_later_format_shows_what_it_showed(link, shown):
    page = opened(link)["html"]
    assert absent(corrected_facts(link, shown["body"]), page) == []
    if shown["headline"]:
        headline = re.search(r'<p class="ck-verdict.*?</p>', page)[0]
        assert absent(shown["headline"], headline) == []
