"""Every exercise: its answer, its worked solution, and its marking through the real widgets."""

import math
import re
from importlib import import_module

import nbformat
import pytest

import chainkit as ck
from chainbook import registry
from chainbook.frontends import display
from chainbook.frontends.widgets import PanelWidget
from chainbook.topics import final_test
from chainbook.training import texts
from chainbook.training.exercises import LETTERS, everything

from ..calculator import UNITS, agrees
from ..helpers import CATALOGUE_PAGES, CHAPTERS

EXERCISES = everything()
TOPICS = "conveyor corrosion layouts lubrication maintenance motor products retrofit slow_speed"
NAMES = {name: import_module(f"chainkit.{name}") for name in f"{TOPICS} sprockets units".split()}
NAMES |= {"ck": ck, "math": math}
# A symbol such as P_D, or a short name, then the numbers, and then the result with its unit
ARITHMETIC = re.compile(
    rf"[^\W\d][\w ]* = (?P<numbers>[^=]+) = (?P<result>-?[\d.]+)(?:°| (?:{UNITS}|teeth))?"
)
NOT_TEACHING = {
    "card",
    "checks",
    "errata",
    "exploration",
    "faults",
    "final-test",
    "formulas",
    "index",
    "practice",
    "record",
    "selector",
    "study-audit",
    "study-own-chain",
    "study-polygon",
    "study-sensitivity",
    "trainers",
    "wear",
}


def of_kind(key):
    return pytest.mark.parametrize("name", [name for name in EXERCISES if key in EXERCISES[name]])


def shown(widget):
    both = widget.headline.value + widget.slots.get("after-answer", widget.details).value
    return re.sub(r"<style>.*?</style>", "", both, flags=re.S)


def marked(name, **values):
    widget = PanelWidget(registry.get(f"exercise-{name}"))
    for field, value in values.items():
        widget.controls[field].value = value
    assert "ck-verdict " not in shown(widget), "marked too soon"
    widget.submit.click()
    return shown(widget)


@pytest.mark.parametrize(
    "path",
    [p for p in CHAPTERS if p.stem not in NOT_TEACHING and p not in CATALOGUE_PAGES],
    ids=lambda p: p.stem,
)
def test_a_teaching_chapter_has_an_aim_a_figure_and_all_its_exercises(path):
    cells = nbformat.read(path, 4).cells
    code = " ".join(cell.source for cell in cells)
    own = texts.exercises(path.stem)
    assert re.match(r"# .*\n\n> \*\*After this \w+ you can", cells[0].source)
    assert sorted(re.findall(r'"exercise-([\w-]+)"', code)) == sorted(own) and len(own) >= 2
    assert "nb.figure(" in code or "nb.chart(" in code


@of_kind("unit")
def test_a_number(name):
    exercise = EXERCISES[name]
    answer, tolerance = exercise["answer"], exercise.get("tolerance", 0.01)
    assert eval(exercise["check"], dict(NAMES)) == pytest.approx(answer, rel=tolerance / 3)
    assert exercise["hint"] and "✓ Right" in marked(name, answer=f"{answer:.4f}")
    assert "Not yet" in marked(name, answer=f"{answer * 1.06:.4f}")
    for value, message in exercise.get("slips", ()):
        said = marked(name, answer=f"{value:.4f}")
        assert "Not yet" in said and message.replace('"', "&quot;") in said


def key_in_every_line(lines):
    """Check each line that has an =, and return those lines."""
    worked = [line for line in lines if "=" in line]
    for line in worked:
        found = ARITHMETIC.fullmatch(line)
        assert found, f"Write symbol = numbers = result: {line}"
        assert agrees(found["numbers"], found["result"]), f"Wrong result: {line}"
    return worked


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("4 × 1.3 = 5.2 kW", "Write symbol"),
        ("sin(30°) = 0.5", "Write symbol"),
        ("4 × 1.3 = 1.3 × 4 = 5.2 kW", "Write symbol"),
        ("P_D = 4 × 1.3 = 5.3 kW", "Wrong result"),
    ],
)
def test_a_line_with_no_symbol_or_a_wrong_result_would_be_caught(line, fault):
    with pytest.raises(AssertionError, match=fault):
        key_in_every_line([line])


@pytest.mark.parametrize("number", range(1, 6))
def test_the_working_in_the_final_tests_key_can_be_keyed_in(number):
    rows = final_test.paper(number).working[0].rows
    lines = [line for question, line in rows if question in ("5", "6", "7", "8")]
    assert len(key_in_every_line(lines)) == len(lines) == 7


def test_a_worked_answer_shows_its_subscripts():
    page = display.solution(registry.get("exercise-service-factors-1"))
    assert "<p>P<sub>D</sub> = 11 × 1.3 × 1.1 = 15.73 kW</p>" in page


@of_kind("unit")
def test_a_worked_answer_can_be_keyed_in_and_reaches_the_answer(name):
    exercise = EXERCISES[name]
    lines = exercise["solution"]
    assert len(lines) > len(key_in_every_line(lines)), "Give the reason as well."
    numbers = map(float, re.findall(r"\d+\.?\d*", " ".join(lines[-2:])))
    assert any(n == pytest.approx(exercise["answer"], rel=0.002) for n in numbers)


@of_kind("choices")
def test_a_choice_gives_a_reason_for_each(name):
    for letter, (_, why) in zip(LETTERS, EXERCISES[name]["choices"], strict=False):
        said = marked(name, answer=letter)
        assert why and why.replace('"', "&quot;") in said
        assert ("✓ Right" in said) == (letter == EXERCISES[name]["answer"])
    assert "✓ Right" in marked(name, answer=EXERCISES[name]["answer"])


@of_kind("lines")
def test_a_review_needs_every_fault_and_no_other(name):
    faulty = EXERCISES[name]["answer"]
    sound = next(letter for letter in LETTERS if letter not in faulty)
    assert "Not yet" not in marked(name, **dict.fromkeys(faulty, True))
    assert "1 more to find" in marked(name, **dict.fromkeys(faulty[1:], True))
    assert "Not yet" in marked(name, **dict.fromkeys([*faulty, sound], True))


@pytest.mark.parametrize(
    ("name", "answer", "told"),
    [
        ("service-factors-1", "12,1", "service factor is missing"),  # 11 × 1.1
        ("ratings-1", "14.9", "Two strands carry 1.7"),  # 7.455 × 2
        ("ratings-2", "4.74", "slow shaft"),
        ("service-factors-2", "38", "hp and kW"),  # 20 × 1.9
        ("service-factors-2", "38 hp", "Right"),
        ("chain-1", "31.75", "The answer is 31.75 mm"),
        ("worked-example-1", "11.71", "temperature factor is missing."),
        ("length-1", "117", "odd length"),
        ("length-1", "116.1", "whole number of pitches"),
        ("length-1", "many", "must be a number"),
    ],
)
def test_known_slips(name, answer, told):
    said = marked(name, answer=answer)
    assert told in said and ("hp" not in said or "hp" in EXERCISES[name]["question"])
