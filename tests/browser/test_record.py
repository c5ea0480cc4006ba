"""The reader's record: whose it is, its files, and those of earlier releases."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from ..helpers import ROOT
from .records import RECORD_V1, downloaded, load, record, sitting, step, stored

REPLACE = "Save this browser's record, then replace it"
SCORE = {"first": 0, "best": 1, "out_of": 1, "passed": True, "date": "2026-12-20T08:00Z"}


def test_a_record_is_loaded_saved_and_cleared(page, base):
    page.goto(f"{base}book/record.html")
    load(page, RECORD_V1.read_text(encoding="utf-8"))
    expect(page.locator(".ck-record")).to_contain_text(
        "Final test 104, 2026-12-20: 11 of 15 at the first attempt, and 14 at the best attempt. "
        "Passed."
    )
    expect(step(page, "Final test")).to_contain_text("Done")
    page.get_by_label("Your name").fill("<b>Ana</b> Müller/..")
    name, whole = downloaded(page, "Save to a file")
    saved, old = json.loads(whole), json.loads(RECORD_V1.read_text(encoding="utf-8"))
    assert name == "chain-course-b-Ana-b-Müller.json" and saved["scores"] == old["scores"]
    assert saved["answers"] == {panel: {"": texts} for panel, texts in old["answers"].items()}

    for content, why in (
        (whole[:-9], "incomplete"),
        ("[]", "not a record"),
        (whole.replace('"version": 2', '"version": 3'), "newer edition"),
        (whole.replace("true", '"yes"'), "damaged"),
        (whole + " " * 2_000_000, "larger than 2 MB"),
    ):
        load(page, content)
        expect(page.locator(".ck-status")).to_contain_text(why)
        assert stored(page) == saved

    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Clear").click()
    expect(step(page, "Final test")).not_to_contain_text("Done")
    assert stored(page) == json.loads(record("")) and not page.faults


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_record_that_notepad_saved_again(page, base, encoding):
    page.goto(f"{base}book/record.html")
    mark = "\ufeff" if encoding == "utf-16-be" else ""
    load(page, (mark + record("Zoë Müller")).encode(encoding))
    expect(page.get_by_label("Your name")).to_have_value("Zoë Müller")


def test_a_colleagues_record_is_not_joined_unasked(page, base):
    page.goto(f"{base}book/record.html")
    load(page, record("Ana", sitting("1", 9, False)))
    expect(page.get_by_label("Your name")).to_have_value("Ana")
    bens = record("Ben", sitting("2", 15, True))
    load(page, bens)
    expect(page.locator(".ck-status")).to_contain_text("The file has the name Ben")
    page.get_by_role("button", name="Cancel").click()
    assert [one["paper"] for one in stored(page)["sittings"]] == ["1"]
    load(page, bens)
    name, anas = downloaded(page, REPLACE)
    assert name == "chain-course-Ana.json" and json.loads(anas)["sittings"][0]["paper"] == "1"
    assert stored(page) == json.loads(bens)
    load(page, anas)
    page.get_by_role("button", name="Both are mine").click()
    assert len(stored(page)["sittings"]) == 2 and stored(page)["name"] == "Ben"


@pytest.mark.parametrize(
    "colleagues",
    [
        record("Ana", sitting("1", 9, False)),
        record("Ana", scores={"exercise-chain-2": {"": SCORE}}),
        record("Ana", answers={"final-test": {"5": {"number": "5", "pull": "1.35"}}}),
    ],
    ids=["attempt", "mark", "answer"],
)
def test_typing_your_name_over_a_colleagues_does_not_join_the_records(page, base, colleagues):
    page.goto(f"{base}book/record.html")
    load(page, colleagues)
    expect(page.get_by_label("Your name")).to_have_value("Ana")
    page.get_by_label("Your name").fill("Ben")
    bens = record("Ben", sitting("1", 15, True, day=22))
    load(page, bens)
    expect(page.locator(".ck-status")).to_contain_text("holds work that is not in r.json")
    assert stored(page) == json.loads(colleagues) | {"name": "Ben"}
    page.once("dialog", lambda dialog: dialog.accept("Ana"))
    name, saved = downloaded(page, REPLACE)
    assert name == "chain-course-Ana.json" and json.loads(saved) == json.loads(colleagues)
    assert stored(page) == json.loads(bens)
    expect(step(page, "Final test")).to_contain_text("Done")


def test_a_later_save_of_the_same_record_loads_with_no_question(page, base):
    page.goto(f"{base}book/record.html")
    failed = sitting("1", 9, False)
    load(page, record("Ana", failed))
    expect(page.get_by_label("Your name")).to_have_value("Ana")
    later = record("Ana", failed, sitting("2", 14, True, day=22))
    load(page, later)
    expect(step(page, "Final test")).to_contain_text("Done")
    assert stored(page) == json.loads(later)


def test_a_test_repeated_on_another_computer_does_not_count(page, base):
    page.goto(f"{base}book/record.html")
    load(page, record("Ana", sitting("1", 15, True, day=22)))
    expect(step(page, "Final test")).to_contain_text("Done")
    load(page, record("ana", sitting("1", 9, False)))
    expect(page.locator(".ck-status")).to_contain_text("the passed test will not count")
    expect(step(page, "Final test")).to_contain_text("Done")
    page.get_by_role("button", name="Both are mine").click()
    expect(page.locator(".ck-record")).to_contain_text("15 of 15. Repeat attempt: not counted.")
    expect(step(page, "Final test")).not_to_contain_text("Done")


def test_the_page_follows_another_tab_and_not_another_handbook(page, base):
    page.goto(f"{base}book/record.html")
    other = page.context.new_page()
    other.goto(f"{base}book/record.html")
    other.get_by_label("Your name").fill("Ana")
    expect(page.get_by_label("Your name")).to_have_value("Ana")
    assert [key for key in page.evaluate("Object.keys(localStorage)") if "chainkit" in key] == [
        "chainkit-progress /plant/handbook/"
    ]


def test_a_damaged_store_is_set_aside(page, base):
    page.goto(f"{base}book/glossary.html")
    page.evaluate("""localStorage.setItem('chainkit-progress', '{"format": "chai')""")
    page.goto(f"{base}book/record.html")
    expect(page.locator(".ck-status")).to_contain_text("could not be read")
    with page.expect_download() as download:
        page.get_by_role("button", name="Save the unreadable record").click()
    assert Path(download.value.path()).read_text() == '{"format": "chai'


@pytest.mark.parametrize("way", ["stored", "loaded"])
def test_a_record_of_release_1_1_opens_whole(page, base, way):
    released = (ROOT / "tests/release/1.1/record.json").read_text(encoding="utf-8")
    page.goto(f"{base}book/record.html")
    if way == "stored":
        page.evaluate("text => localStorage.setItem('chainkit-progress', text)", released)
        page.reload()
    else:
        load(page, released)
    expect(page.get_by_label("Your name")).to_have_value("Zoë Müller")
    expect(page.locator(".ck-record")).to_contain_text("Final test 7, 2026-12-21: 9 of 15")
    expect(page.locator(".ck-record")).to_contain_text("Final test 104, 2026-12-21: 14 of 15")
    expect(step(page, "How a chain works")).to_contain_text("1 of 5")
    expect(step(page, "Final test")).to_contain_text("Done")
    page.goto(f"{base}book/practice.html")
    expect(page.locator("[data-panel=practice] [name=design]")).to_have_value("10,5")
    page.goto(f"{base}book/final-test.html")
    expect(page.locator("[name=chain]")).to_have_value("20B-1")


@pytest.mark.parametrize("release", ["1.2", "1.3"])
def test_a_record_of_version_2_opens_whole(page, base, release):
    released = (ROOT / f"tests/release/{release}/record.json").read_text(encoding="utf-8")
    page.goto(f"{base}book/record.html")
    load(page, released)
    expect(page.get_by_label("Your name")).to_have_value("Zoë Müller")
    expect(page.locator(".ck-record")).to_contain_text("Final test 7, 2026-12-24: 1 of 15")
    expect(page.locator(".ck-record")).to_contain_text("Final test 104, 2026-12-24: 15 of 15")
    expect(step(page, "How a chain works")).to_contain_text("1 of 5")
    assert stored(page) == json.loads(released)
