"""The three levels of practice, the design case, the final test and the worksheets."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from chainbook import registry
from chainbook.frontends.widgets import PanelWidget
from chainbook.topics import final_test, practice
from chainbook.training import papers
from chainbook.training.problems import problem
from chainkit.cli import main
from chainkit.report.blocks import Table, Verdict

from . import by_hand
from .by_hand import numbers, shown

NUMBERS = st.integers(1, 999_999)
ELEVATOR = {
    "load": "moderate",
    "design": "7.87",
    "driver_teeth": "19",
    "driven_teeth": "45",
    "chain": "16B-3",
    "pitches": "98",
    "oil": "1",
}


def submit(name, **texts):
    return registry.get(name).run({**texts, "marked": "99"})


def wrong(outcome):
    return [name for name, mark in outcome.marks.items() if mark.status != "right"]


@settings(max_examples=60)
@given(NUMBERS)
def test_level_1_can_be_solved_by_hand_from_what_the_panel_shows(number):
    opened = registry.get("practice").run({"number": str(number)})
    text, (table,) = shown(opened, Verdict)[0].text, shown(opened, Table)
    kw, n1, n2, heat, centres, z1 = numbers(text)[1:]
    load = next(i for i, word in enumerate(by_hand.LOADS) if word in text)
    mover = "fluid" if "hydraulic" in text else "clutch" if "engine" in text else "electric"
    strands = next(i for i, word in enumerate(("simplex", "duplex", "triplex"), 1) if word in text)
    design, z2 = kw * by_hand.SERVICE[mover][load], round(z1 * n1 / n2)

    def capacity(row):
        strand = by_hand.between([numbers(cell)[::-1] for cell in row[2:] if cell != "–"], n1)
        return strand * (1, 1.7, 2.5)[strands - 1] * (0.75 if heat > 150 else 1)

    row = next(row for row in table.rows if capacity(row) >= design)
    pitches, exact = by_hand.length(z1, z2, centres, numbers(row[1])[0])
    outcome = submit(
        "practice",
        number=str(number),
        design=f"{design:.2f}",
        driven_teeth=str(z2),
        chain=f"{row[0]}-{strands}",
        capacity=f"{capacity(row):.2f}",
        pitches=str(pitches),
        centres=f"{exact:.1f}",
    )
    assert outcome.score == (str(number), 6, 6, True, ())


@pytest.mark.sweep
@settings(max_examples=80)
@given(NUMBERS)
def test_level_3_can_be_solved_by_hand_from_what_the_panel_shows(number):
    answers = by_hand.design(registry.get("practice-3").run({"number": str(number)}))
    outcome = submit("practice-3", number=str(number), **answers)
    assert outcome.score.passed, outcome.marks


@pytest.mark.sweep
@settings(max_examples=30)
@given(NUMBERS)
def test_the_keys_get_full_marks(number):
    key = papers.design_paper(practice.TASKS[2](number), 2).key
    assert submit("practice-2", number=str(number), **key).score.passed
    assert (
        submit("final-test", number=str(number), **final_test.paper(number).key).score.right == 15
    )


@pytest.mark.sweep
def test_problems_differ():
    assert len({problem(number).text for number in range(1, 101)}) == 100
    assert len({practice.TASKS[3](number).text for number in range(1, 41)}) == 40
    assert len({str(final_test.paper(number).key) for number in range(1, 41)}) == 40


@pytest.mark.parametrize(
    ("chain", "told"),
    [("10B-3", "below the design power"), ("16B-3", "a smaller chain"), ("12B-1", "strands")],
)
def test_a_wrong_chain_is_explained(chain, told):
    assert told in submit("practice", chain=chain).marks["chain"].text


def test_the_right_capacity_of_a_wrong_chain_is_right():
    # 16B on 23 teeth: 11.93 kW at 200 rpm and 17.17 at 300; the problem's speed is 225 rpm.
    outcome = submit("practice", chain="16B-3", capacity=str(2.5 * (11.93 + 5.24 / 4)))
    assert wrong(outcome) == ["chain"] and "earlier answers" in outcome.marks["capacity"].text


def test_a_bare_size_has_the_strands_that_the_problem_gives():
    assert wrong(submit("practice", chain="12b")) == []


@pytest.mark.parametrize(
    ("changes", "lost", "told"),
    [
        ({}, [], "43.4 mm in the slots"),
        ({"pitches": "100"}, [], "857.2 mm"),
        ({"pitches": "102"}, ["pitches"], "the slots allow 825 to 875 mm"),
        ({"pitches": "99"}, ["pitches"], "offset link"),
        ({}, [], "16B-2, is acceptable"),
        ({"chain": "16B-2"}, [], "16B-2 passes"),  # 5.11 × 1.7 = 8.69 kW, for 7.87 kW
        ({"chain": "16B-1"}, ["chain"], "below the design power"),
        ({"chain": "20B-2", "pitches": "86"}, ["chain"], "space"),
        ({"chain": "80-3", "oil": "2"}, ["chain"], "needs BS chain"),
        (
            {"chain": "what", "pitches": "", "oil": ""},
            ["chain"],
            "not the name of a standard chain",
        ),
        ({"driven_teeth": "38", "pitches": "94"}, ["driven_teeth"], "misses the required speed"),
        ({"design": "5.5", "chain": "16B-2"}, ["design"], "earlier answers"),
        ({"load": "uniform", "design": "6.05", "chain": "16B-2"}, ["load"], "too mild"),
        ({"design": "3", "oil": "3"}, ["design"], "12B-3, is acceptable"),
    ],
)
def test_a_design_is_marked_by_check_and_a_slip_costs_one_mark(changes, lost, told):
    outcome = submit("design-case", **{**ELEVATOR, **changes})
    assert wrong(outcome) == lost
    assert told in " ".join(mark.text for mark in outcome.marks.values())


def test_a_design_with_some_to_spare_is_right_and_told_so():
    key = papers.design_paper(practice.TASKS[3](1), 3).key
    size, _, strands = key["chain"].partition("-")
    mark = submit("practice-3", **key | {"chain": f"{size}-{int(strands) + 1}"}).marks["chain"]
    assert mark.status == "right" and "A smaller chain" in mark.text


def test_a_problem_does_not_count_while_its_answer_is_shown():
    assert submit("design-case", **ELEVATOR).score.passed
    assert submit("design-case", **ELEVATOR, key="yes").score is None


def test_marks_wait_for_enter_and_a_new_number_empties_the_answers():
    widget = PanelWidget(registry.get("practice"))
    widget.controls["design"].value = "1"
    assert not widget.slots["after-design"].value
    widget.controls["design"]._handle_custom_msg({"event": "submit"}, [])
    assert "too low" in widget.slots["after-design"].value
    widget.controls["pitches"].value = "x"
    assert (
        "too low" in widget.slots["after-design"].value and not widget.slots["after-pitches"].value
    )
    widget.submit.click()
    assert "must be a number" in widget.slots["after-pitches"].value
    assert "Problem 1." in widget.slots["before-design"].value
    widget.controls["number"].value = "2"
    assert (widget.texts()["design"], widget.slots["after-design"].value) == ("", "")
    assert "Problem 2." in widget.slots["before-design"].value


def test_the_final_test_is_marked_only_when_submitted_and_passes_at_12():
    key = final_test.paper(7).key
    assert not registry.get("final-test").run({"number": "7", **key, "marked": "9"}).marks
    for blanks, passed in ((3, True), (4, False)):
        score = submit(
            "final-test", number="7", **key | dict.fromkeys(list(key)[:blanks], "")
        ).score
        assert (score.right, score.passed) == (15 - blanks, passed)


@pytest.mark.parametrize("paper", ["1", "2", "3", "test"])
def test_worksheets_and_their_separate_key(paper, tmp_path):
    assert main(["worksheets", "--paper", paper, "--numbers", "101-110", str(tmp_path / "a")]) == 0
    sheets, key = (
        (tmp_path / f"a/{name}.html").read_text("utf-8") for name in ("worksheets", "key")
    )
    assert re.findall(r"number (\d+)</h1>", sheets) == [str(n) for n in range(101, 111)]
    assert (
        key.count(". Design power") == 10 and "pitches</" in key and "pitches</span>" not in sheets
    )


@pytest.mark.parametrize("numbers", ["10-1", "1-999", "0", "ten"])
def test_a_bad_range(numbers, tmp_path, capsys):
    assert main(["worksheets", str(tmp_path), "--numbers", numbers]) == 2
    assert "such as 101-110" in capsys.readouterr().err
