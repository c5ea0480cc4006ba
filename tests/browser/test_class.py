"""A class's records as one table."""

import csv
import io

import pytest
from playwright.sync_api import expect

from chainbook.topics import final_test

from .records import RECORD_V1, downloaded, file, record, sitting

WRONG_AT_FIRST = {"first": 0, "best": 1, "out_of": 1, "passed": True, "date": "2026-12-20T08:00Z"}


def test_who_passed_and_what_they_missed(page, base):
    page.goto(f"{base}book/trainers.html")
    failed = sitting("1", 9, False, missed=["5. Pull", "6. Pitch diameter"])
    ana = record("=1+1", failed, sitting("2", 14, True, day=22, missed=["6. Pitch diameter"]))
    ben = record(
        '<i>Ben</i>, "Zoë"',
        sitting("3", 14, False, missed=["5. Pull"]),
        scores={"exercise-chain-2": {"": WRONG_AT_FIRST}},
    )
    files = [ana, "{", ben, ana, RECORD_V1.read_bytes(), ana + " " * 2_000_000]
    page.set_input_files("[type=file]", [file(one, f"{n}.json") for n, one in enumerate(files)])
    root = page.locator("[data-class]")
    expect(root).to_contain_text("Trainees: 3. Passed the final test: 2.")
    expect(root).to_contain_text("1.json was left out. The file is incomplete")
    expect(root).to_contain_text("5.json was left out. The file is larger than 2 MB.")
    expect(root.get_by_text('<i>Ben</i>, "Zoë"')).to_be_visible()
    assert root.locator("table").last.locator("td").all_inner_texts() == [
        *("Final test, 5. Pull", "2", "2"),
        *("Final test, 6. Pitch diameter", "1", "2"),
        "How a chain works: A 19-tooth sprocket at 720 rpm drives a 57-tooth sprocket. What is the "
        "speed of the driven sprocket?",
        *("1", "2"),
    ]
    text = downloaded(page, "Save as CSV")[1]
    assert text.startswith("\ufeff")
    rows = list(csv.reader(io.StringIO(text[1:])))
    assert sorted(row[:6] for row in rows[: rows.index([])]) == [
        ["'=1+1", "Passed", "14 of 15", "2026-12-22", "2", ""],
        ['<i>Ben</i>, "Zoë"', "Not passed", "14 of 15", "2026-12-21", "1", "1 of 5"],
        ["A. Trainee", "Passed, earlier edition", "11 of 15", "2026-12-20", "1", "1 of 5"],
        ["Name", "Final test", "Marks", "Date", "Attempts", "How a chain works"],
    ]
    page.get_by_role("button", name="Print the tables").click()
    expect(page.frame_locator("#ck-sheet").locator("table")).to_have_count(2)
    assert not page.faults


def test_300_files_dropped_at_once(page, base):
    page.goto(f"{base}book/trainers.html")
    records = [record(f"Trainee {n}", sitting(str(n), 12, n % 3 == 0)) for n in range(300)]
    dropped = page.evaluate_handle(
        """texts => {
          const transfer = new DataTransfer();
          texts.forEach((text, n) => transfer.items.add(new File([text], `${n}.json`)));
          return transfer;
        }""",
        records,
    )
    page.dispatch_event("[data-class]", "drop", {"dataTransfer": dropped})
    expect(page.locator(".ck-class")).to_contain_text("Trainees: 300. Passed the final test: 100.")


def class_csv(page, base, *records):
    """Return the rows of the CSV's two tables, without their headings."""
    page.goto(f"{base}book/trainers.html")
    page.set_input_files("[type=file]", [file(one, f"{n}.json") for n, one in enumerate(records)])
    rows = list(csv.reader(io.StringIO(downloaded(page, "Save as CSV")[1][1:])))
    gap = rows.index([])
    return rows[1:gap], rows[gap + 3 :]


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 1, 0), (1, 2, 0)])
def test_several_saves_by_one_trainee_are_one_person(page, base, order):
    failed = sitting("1", 9, False, missed=["5. Pull"])
    passed = sitting("2", 14, True, day=22)
    saves = [record("Ana"), record("ana ", failed), record("Ana", failed, passed)]
    people, missed = class_csv(page, base, *(saves[n] for n in order))
    assert [[*row[:5], row[-1]] for row in people] == [
        ["Ana", "Passed", "14 of 15", "2026-12-22", "2", f"{order.index(2)}.json"]
    ]
    assert missed == [["Final test, 5. Pull", "1", "1"]]


def test_two_trainees_with_one_name_stay_apart(page, base):
    one, other = record("Li Wei", sitting("1", 9, False)), record("Li Wei", sitting("2", 15, True))
    people, _ = class_csv(page, base, one, other)
    assert sorted(row[1] for row in people) == ["Not passed", "Passed"]
    expect(page.locator("[data-class]")).to_contain_text("same name but no marks in common")


def test_every_missed_question_is_listed_once_whatever_its_label_was(page, base):
    labels = [question.label for question in final_test.QUESTIONS]
    earlier = record("Ben", sitting("2", 14, True, missed=["7. Exact centres"]))
    _, missed = class_csv(page, base, record("Ana", sitting("1", 0, False, 22, labels)), earlier)
    assert len(missed) == 15 and missed[0] == ["Final test, 7. Exact centre distance", "2", "2"]
    expect(page.locator(".ck-class table").last.locator("tbody tr")).to_have_count(15)
