"""What users keep: links to a calculation, and calculation sheets."""

import re
from urllib.parse import urlencode

import pytest

import chainkit as ck
from chainbook import registry
from chainbook.frontends.widgets import PanelWidget
from chainkit.core import links

from ..helpers import LONG, above_the_footer, opened, reopened_sheet
from ..release import LINKS

SELECTOR = next(link for link in LINKS if "panel=selector" in link)


def test_the_sample_link_gives_its_result():
    # 13 hp × 1.3 on Timken's table 10: 60-1 with 25 teeth at 500 rpm rates 18.37 hp.
    page = opened(SELECTOR)["html"]
    assert "60-1, 25/100 teeth" in page and "design power 16.9 hp, capacity 18.37 hp" in page


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("&v=1", "", "end of the link is missing"),
        ("&v=1", "&v=5", "this edition reads 1 to 4"),
        ("power=", "powr=", "one value for Power"),
        ("&v=1", "&power=9&v=1", "one value for Power"),
        ("load=moderate", "load=%3Cb%3E", "Load is '&lt;b&gt;'"),
        ("power=13", "power=1%0A3", "line break"),
        ("panel=selector", "panel=other", "no calculator named"),
    ],
)
def test_damaged_links(old, new, message):
    answer = opened(SELECTOR.replace(old, new), "selector")
    assert message in answer["html"] and "capacity" not in answer["html"] and not answer["query"]


def test_a_mail_programs_own_keys_do_no_harm():
    assert opened(SELECTOR + "&utm_source=mail") == opened(SELECTOR)


@pytest.mark.parametrize("units", ["metric", "inch"])
def test_a_saved_sheets_link_reopens_its_drive(tmp_path, units):
    with ck.display_units(units):
        drive = ck.check(LONG, "240H-3", (104, 13), "iso10823", source="timken")
        drive.save_sheet(tmp_path / "s.html", "<script>x</script>", "https://example.org/h")
    page = (tmp_path / "s.html").read_text(encoding="utf-8")
    assert "<script" not in page and f"chainkit {ck.__version__}" in page
    link = re.search(r'href="(https://example.org/h/book/[^"]+)', page)[1].replace("&amp;", "&")
    assert reopened_sheet(link) == above_the_footer(page)


def test_the_notebooks_button_never_overwrites_a_sheet(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    widget = PanelWidget(registry.get("selector"))
    for title, power in (("First", "7.5"), ("Second", "7.5"), ("Third", "none")):
        widget.controls["title"].value, widget.controls["power"].value = title, power
        widget.buttons["save"].click()
    saved = [path.read_text(encoding="utf-8") for path in sorted(tmp_path.iterdir())]
    assert [re.search("<h1>(.*)</h1>", page)[1] for page in saved] == ["First", "Second"]


def test_a_link_is_encoded_as_the_standard_library_would():
    texts = {"title": "".join(map(chr, range(300))) + "€😀", "power": "7,5 kW"}
    assert links.encode("selector", texts) == urlencode({"panel": "selector", **texts, "v": 4})
