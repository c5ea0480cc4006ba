"""Good designs pass and bad ones fail; rounding and a choice's length decide nothing."""

import math
import re
from collections import Counter
from dataclasses import replace

import pytest

import chainkit as ck
from chainbook import registry
from chainbook.topics import final_test, practice, trainers
from chainbook.training import briefs, design, papers, texts
from chainbook.training.exercises import LETTERS, everything

from .. import calculator
from . import by_hand
from .test_practice import submit

SEEDS = range(1, 41)
EXERCISES = everything()
TRIG = re.compile(r"(sin|cos|tan)\(")


def sit(number, **changes):
    """Submit the key, with some answers changed."""
    return submit("final-test", number=str(number), **final_test.paper(number).key | changes)


def task_of(number):
    return briefs.brief(3, number, "final")


def acceptable(task, duty=None):
    """Return the drives with nothing against them on the key's teeth, lightest first."""
    names = (f"{size}-{strands}" for size in task.sizes for strands in (1, 2, 3))
    drives = (ck.check(duty or task.model.duty, name, task.model.pair) for name in names)
    found = (drive for drive in drives if drive.passes and not drive.cautions)
    return sorted(found, key=lambda drive: drive.chain.mass_kg_m)


def built(task, chain):
    """Return a chain with the length that suits it, and oil to spare."""
    pitches, _ = by_hand.length(*task.model.pair, task.slots_mm[0], ck.chain(chain).pitch_mm)
    return {"chain": chain, "pitches": str(pitches), "oil": "3"}


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"chain": "40-1"}, "40-1 is not suitable"),
        ({"chain": "160-3"}, "is oversized"),
        ({"chain": "160-3", "design": "300"}, "is oversized"),
        ({"chain": "40-1", "design": "0.3"}, "40-1 is not suitable"),
        ({"chain": ""}, "leaves out the chain"),
        ({"driver_teeth": ""}, "leaves out the driver teeth"),
        ({"driven_teeth": "48"}, "misses the required speed"),
        ({"driver_teeth": "38", "driven_teeth": "80"}, "tables stop"),
        ({"pitches": "130"}, "the slots allow"),
        ({"pitches": "-114"}, "the chain length"),
        ({"oil": "1"}, "too little"),
    ],
)
def test_a_design_that_misses_the_brief_fails_the_test_and_says_why(changes, told):
    outcome = sit(1, **changes)
    assert not outcome.score.passed and told in outcome.blocks[0].text


@pytest.mark.sweep
@pytest.mark.parametrize("number", SEEDS)
def test_the_lightest_chain_and_the_next_size_up_both_pass(number):
    task = task_of(number)
    lightest = acceptable(task)[0].chain
    larger = task.sizes[task.sizes.index(lightest.size) :][:2]
    for name in (f"{size}-{lightest.strands}" for size in larger):
        if name in [drive.chain.name for drive in acceptable(task)]:
            outcome = sit(number, **built(task, name))
            assert outcome.score.passed, outcome.blocks


@pytest.mark.sweep
@pytest.mark.parametrize("number", SEEDS)
def test_the_largest_chain_fails_unless_the_job_needs_it(number):
    task = task_of(number)
    largest = ck.check(task.model.duty, f"{task.sizes[-1]}-3", task.model.pair)
    assert (
        not sit(number, **built(task, largest.chain.name)).score.passed or largest.utilisation > 0.2
    )


@pytest.mark.sweep
@pytest.mark.parametrize("number", SEEDS)
def test_leaving_out_the_service_factor_fails(number):
    task = task_of(number)
    bare = replace(task.model.duty, load="uniform", prime_mover="electric", conditions=())
    if task.model.design_kw > 1.15 * bare.kw:  # otherwise the factor is 1
        chain = acceptable(task, bare)[0].chain.name
        outcome = sit(number, design=f"{bare.kw:.2f}", **built(task, chain))
        assert not outcome.score.passed and "service factor" in outcome.blocks[0].text


@pytest.mark.sweep
def test_the_slow_shafts_speed_passes_only_where_it_gives_a_sensible_drive():
    passes = 0
    for number in SEEDS:
        task = task_of(number)
        duty, (z1, z2) = task.model.duty, task.model.pair
        slow = replace(duty, driver_rpm=duty.driven_rpm, driven_rpm=duty.driven_rpm * z1 / z2)
        if not (found := acceptable(task, slow)):
            continue  # this candidate finds no chain at all
        name = found[0].chain.name
        if sit(number, **built(task, name) | {"oil": str(found[0].lubrication)}).score.passed:
            passes += 1
            real = ck.check(duty, name, (z1, z2))
            assert real in acceptable(task) and real.utilisation > 0.15
    assert passes < len(SEEDS) / 2


@pytest.mark.parametrize(
    ("level", "panel"), [(1, "practice"), (2, "practice-2"), (3, "practice-3")]
)
def test_practice_marks_waste_wrong(level, panel):
    task = practice.TASKS[level](1)
    key = papers.design_paper(task, level).key
    chain = f"{task.sizes[-1]}-3"
    mark = submit(panel, **key | {"chain": chain}).marks["chain"]
    assert mark.status == "wrong" and "is oversized" in mark.text


@pytest.mark.parametrize(("share", "status"), [(0.33, "wrong"), (0.337, "right")])
def test_waste_starts_at_a_third(share, status):
    duty = ck.Duty(10, 200, 100, centres_mm=1700)  # not slow; 24B-2 would do for either share
    capacity = ck.check(duty, "28B-3", (19, 38)).capacity_kw
    model = ck.check(replace(duty, power_kw=share * capacity), "28B-3", (19, 38))
    task = briefs.elevator()._replace(model=model)
    answers = {"driver_teeth": 19, "driven_teeth": 38, "chain": "28B-3"}
    assert papers.design_paper(task, 3).mark(answers)["chain"].status == status


@pytest.mark.parametrize("level", [2, 3])
def test_every_key_is_right_although_a_smaller_chain_may_do(level):
    for number in range(1, 201):
        paper = papers.design_paper(practice.TASKS[level](number), level)
        steps = {step: paper.key[step] for step in ("driver_teeth", "driven_teeth")}
        answers = {step: int(teeth.split()[0]) for step, teeth in steps.items()}
        marks = paper.mark(answers | {"chain": paper.key["chain"]})
        assert marks["chain"].status == "right", number


def recommended(task):
    """Return the selector's option 1 for a task, as a trainee would type it."""
    drive = ck.select(task.model.duty, standard=task.model.chain.standard)[0]
    answers = {
        "load": drive.duty.load,
        "design": f"{drive.design_kw:.2f}",
        "driver_teeth": drive.driver_teeth,
        "driven_teeth": drive.driven_teeth,
        "chain": drive.chain.name,
        "capacity": f"{drive.capacity_kw:.2f}",
        "pitches": drive.pitches,
        "centres": f"{drive.centres_mm:.0f}",
        "oil": drive.lubrication,
    }
    return {step: str(answer) for step, answer in answers.items()}


@pytest.mark.sweep
@pytest.mark.parametrize("level", [2, 3])
def test_the_selectors_option_1_is_right_in_practice(level):
    for number in range(1, 301):
        answers = recommended(practice.TASKS[level](number))
        outcome = submit(f"practice-{level}", number=str(number), **answers)
        assert outcome.score.passed, (number, outcome.marks)


@pytest.mark.sweep
def test_the_selectors_option_1_gets_full_marks_in_the_test():
    for number in range(1, 301):
        outcome = sit(number, **recommended(task_of(number)))
        assert outcome.score.passed and outcome.score.right == 15, (number, outcome.marks)


def test_the_selectors_option_1_is_right_in_the_design_case():
    assert submit("design-case", **recommended(briefs.elevator())).score.passed


@pytest.mark.parametrize(("shaft", "status"), [(40, "right"), (100, "wrong"), (130, "wrong")])
def test_the_bores_are_marked_where_a_brief_gives_the_shafts(shaft, status):
    """On 19 teeth, 16B clears a hub of about 125 mm: thin on a 100 mm shaft, and none on 130."""
    mark = chain_mark(ck.Duty(4, 100, 50, driver_shaft_mm=shaft), "16B-1", (19, 38))
    assert mark.status == status and (status == "right" or "shaft" in mark.text)


@pytest.mark.parametrize(("chain", "status"), [("20B-1", "right"), ("16B-2", "wrong")])
def test_the_factor_for_a_short_centre_distance_is_right_only_with_such_a_chain(chain, status):
    """825 mm is 26 pitches of 20B, and 32 of 16B. 5.5 × 1.3 × 1.1 × 1.1 is 8.65 kW."""
    found = design.marks(briefs.elevator(), {"design": 8.65, "chain": chain})
    assert found["design"].status == status


@pytest.mark.parametrize(
    ("kw", "right"), [(4.6, ["16B-1"]), (4.8, ["16B-1", "20B-1"])], ids=["88 %", "92 %"]
)
def test_level_1_takes_the_next_size_only_for_the_cards_margin(kw, right):
    """On 19 teeth at 100 rpm, 16B carries 5.21 kW."""
    model = ck.check(ck.Duty(kw, 100, 50), "16B-1", (19, 38))
    task = design.Task("", model, ("12B", "16B", "20B", "24B"))
    marks = {f"{size}-1": design.marks(task, {"chain": f"{size}-1"}) for size in task.sizes}
    assert [name for name, found in marks.items() if found["chain"].status == "right"] == right


def test_the_working_is_in_the_courses_order():
    symbols = [step.symbol for step in papers.steps_by_hand(briefs.elevator().model)]
    places = [symbols.index(symbol) for symbol in ("P_D", "n_2", "P_C", "d_1", "L", "a")]
    assert places == sorted(places)


def chain_mark(duty, chain, teeth):
    task = briefs.elevator()._replace(model=ck.check(duty, chain, teeth))
    answers = {"driver_teeth": teeth[0], "driven_teeth": teeth[1], "chain": chain}
    return papers.design_paper(task, 3).mark(answers)["chain"]


def test_skfs_own_answer_is_right():
    assert chain_mark(ck.Duty(7.5, 57, 32), "20B-2", (17, 30)).status == "right"


def test_a_caution_that_the_course_does_not_teach_is_shown_and_costs_no_mark():
    """20B-1 on 25 teeth carries 8.01 kW at 57 rpm, and is too weak by Timken's test."""
    mark = chain_mark(ck.Duty(7.5, 57, 32), "20B-1", (25, 45))
    assert mark.status == "right" and "Timken's test" in mark.text


def test_a_caution_that_the_course_teaches_costs_the_mark():
    """Under 30 pitches, 9.75 kW × 1.1 is more than the 9.96 kW that 20B-1 carries."""
    mark = chain_mark(ck.Duty(7.5, 100, 50, "moderate", centres_mm=910), "20B-1", (19, 38))
    assert mark.status == "wrong" and "under 30 pitches" in mark.text


def test_the_margin_of_the_optional_speed_factor_is_not_waste():
    """20B-3 carries 24.9 kW at 1.01 m/s, where Fn is 1.6, and 24.9 / 3 / 1.6 is 5.19 kW."""
    found = [chain_mark(ck.Duty(kw, 100, 50), "20B-3", (19, 38)).status for kw in (5.1, 5.3)]
    assert found == ["wrong", "right"]


def lengths(questions):
    """Return each question's right choice's length, and its wrong ones'."""
    for question in questions:
        sizes = [len(text) for text, _ in question["choices"]]
        yield sizes.pop(LETTERS.index(question.get("answer", "a"))), sizes


@pytest.mark.parametrize(
    "questions",
    [
        [question for topic in texts.read("final").values() for question in topic],
        [exercise for exercise in EXERCISES.values() if "choices" in exercise],
    ],
    ids=["final", "exercises"],
)
def test_length_gives_nothing_away(questions):
    wins = Counter()
    for right, wrong in lengths(questions):
        assert 0.7 * min(wrong) <= right <= 1.25 * max(wrong)
        ranked = sorted([right, *wrong])
        for place, size in enumerate(ranked):
            wins[place] += (size == right) / ranked.count(size)
    assert max(wins.values()) <= 0.42 * len(questions), wins


@pytest.mark.sweep
@pytest.mark.parametrize("pick", [max, min])
def test_choosing_by_length_does_no_better_than_guessing(pick):
    right = 0
    for number in SEEDS:
        paper = final_test.paper(number)
        for name in list(paper.key)[:4]:
            right += pick(paper.prompts[name][1].items, key=len)[0].lower() == paper.key[name]
    assert right < 0.45 * 4 * len(SEEDS)


def reworked(lines, rounding):
    """Key in each line, carrying on from one's own rounded results. Return the last."""
    own, last = {}, None
    for line in lines:
        if found := re.fullmatch(r"(?:[^\W\d][^=]* = )?([\d(√].*) = (-?[\d.]+)\D*", line):
            keyed = re.sub(r"\d+\.?\d*", lambda n: f"({own.get(n[0], n[0])})", found[1])
            last = own[found[2]] = rounding(calculator.key_in(keyed))
    return last


def status(name, answer):
    return registry.get(f"exercise-{name}").run({"answer": str(answer), "marked": "99"}).blocks[0]


def ends_in_arithmetic(exercise):
    last = reworked(exercise.get("solution", ()), float) if "unit" in exercise else None
    return isinstance(exercise["answer"], float) and last == pytest.approx(
        exercise["answer"], 0.005
    )


WORKED = [name for name, exercise in EXERCISES.items() if ends_in_arithmetic(exercise)]


@pytest.mark.parametrize("name", WORKED)
def test_an_exercise_worked_with_the_chapters_rounding_is_right(name):
    """The chapters keep two decimals of a small figure, and one of a large."""
    answer = reworked(EXERCISES[name]["solution"], lambda n: round(n, 2 if n < 10 else 1))
    assert len(WORKED) > 40 and status(name, answer).status == "right"


@pytest.mark.sweep
@pytest.mark.parametrize("number", range(1, 101))
def test_the_keys_working_rounded_as_in_the_chapters_is_right(number):
    paper = final_test.paper(number)
    for n, (name, decimals) in enumerate(
        {"pull": 2, "diameter": 1, "exact": 0, "wear": 1}.items(), 5
    ):
        lines = [line for question, line in paper.working[0].rows if question == str(n)]
        answer = round(reworked(lines, lambda value: round(value, 2)), decimals)
        assert paper.mark({name: answer})[name].status == "right", lines
        assert paper.mark({name: answer * 1.15})[name].status == "wrong"


@pytest.mark.parametrize("number", SEEDS)
def test_practice_takes_centres_to_a_millimetre_and_powers_to_a_tenth(number):
    drive = practice.TASKS[1](number).model
    answers = {"design": round(drive.design_kw, 1), "capacity": round(drive.capacity_kw, 1)}
    outcome = submit(
        "practice",
        number=str(number),
        centres=f"{drive.centres_mm:.0f}",
        **{k: str(v) for k, v in answers.items()},
    )
    assert [mark.status for mark in outcome.marks.values()] == ["right"] * 3


@pytest.mark.parametrize(
    "name", [n for n, e in EXERCISES.items() if TRIG.search(str(e.get("solution")))]
)
def test_radians_are_named_in_an_exercise(name, monkeypatch):
    answer = 29  # the first count of teeth for which 1 − cos(180/z) is under 1 %, in radians
    if name in WORKED:
        for key in ("sin", "cos", "tan"):
            monkeypatch.setitem(calculator.KEYS, key, getattr(math, key))
        answer = round(reworked(EXERCISES[name]["solution"], float), 2)
    assert "radians" in status(name, answer).text and "radians" in status(name, abs(answer)).text


@pytest.mark.sweep
@pytest.mark.parametrize("number", SEEDS)
def test_radians_are_named_in_the_test(number):
    asked = final_test.paper(number).prompts["pull"][0].text
    pitch, teeth = map(float, re.search(r"of ([\d.]+) mm, and runs on (\d+)", asked).groups())
    outcome = sit(number, diameter=f"{pitch / math.sin(180 / teeth):.1f}")
    assert "radians" in outcome.marks["diameter"].text


def test_the_printed_test_can_be_taken_and_its_key_shows_the_working():
    sheet, key = (make("test", range(1, 2))[1] for make in (trainers.sheets, trainers.key))
    on_screen = [field.label.split()[0] for field in final_test.QUESTIONS]
    assert re.findall(r'class="question"><b>(.*?)</b>', sheet) == on_screen
    assert ">Name<" in sheet and ">Date<" in sheet and sheet.count(": working<") == 8
    for words in (
        "Pull is power divided by speed",
        "25.4 / sin(180°/19) = 154.3",
        "steady power",
        "60-2",
    ):
        assert words in key and words not in sheet
    assert "<details" not in key


@pytest.mark.parametrize(
    ("pitches", "centres", "status"),
    [(102, 635, "right"), (104, 651, "right"), (100, 619, "wrong"), (106, 667, "wrong")],
)
def test_a_length_that_is_just_over_an_even_number_is_right_either_way(pitches, centres, status):
    """No. 50 chain on 21 and 23 teeth, 635 mm apart: 22 + 80 + 0.1013 / 40 = 102.003."""
    model = ck.check(ck.Duty(1, 500, centres_mm=635), "50-1", (21, 23))
    assert (model.pitches, by_hand.length(21, 23, 635, 15.875)[0]) == (102, 104)
    task = design.Task("", model, ("40", "50", "60"))
    assert design.marks(task, {"pitches": pitches})["pitches"].status == status
    assert design.marks(task, {"centres": centres})["centres"].status == status
