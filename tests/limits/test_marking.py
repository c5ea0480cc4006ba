"""How near an answer must be, which teeth will do, and the pass mark."""

import pytest

from chainbook import registry
from chainkit.training.problems import problem

# Twelve answers to final test 1, worked by hand. Questions 5 to 8 have 16B on 19/57 at 230 rpm.
TWELVE = {"idea_1": "a", "idea_2": "c", "idea_3": "c", "idea_4": "b"}
TWELVE |= {"pull": 0.2973, "diameter": 154.32, "exact": 978.54, "wear": 2.441}
TWELVE |= {"load": "uniform", "design": 5.22, "driver_teeth": 19, "driven_teeth": 40}


def submitted(panel, **answers):
    texts = {name: str(answer) for name, answer in answers.items()}
    return registry.get(panel).run({**texts, "marked": "99"})


def mark(panel, field, **answers):
    return submitted(panel, **answers).marks[field]


@pytest.mark.parametrize(("last", "passed"), [("b", True), ("a", False)])
def test_the_pass_mark_is_12(last, passed):
    design = {"chain": "80-1", "pitches": 94, "oil": 2}
    ideas = {"idea_1": "", "idea_2": "", "idea_3": "", "idea_4": last}
    score = submitted("final-test", number=1, **TWELVE | design | ideas).score
    assert (score.right, score.passed) == (12 if passed else 11, passed)


@pytest.mark.parametrize(
    ("panel", "field", "right", "share"),
    [
        ("final-test", "pull", TWELVE["pull"], 0.01),
        ("final-test", "diameter", TWELVE["diameter"], 0.001),
        ("final-test", "exact", TWELVE["exact"], 0.002),
        ("final-test", "wear", TWELVE["wear"], 0.04),
        ("practice", "centres", 625.09, 0.001),  # 100 pitches of 12B on 23/45 teeth
    ],
)
def test_how_near_an_answer_must_be(panel, field, right, share):
    answers = [f"{right * (1 + times * share):.5f}" for times in (-1.04, -0.96, 0.96, 1.04)]
    found = [mark(panel, field, number=1, **{field: answer}).status for answer in answers]
    assert found == ["wrong", "right", "right", "wrong"]


@pytest.mark.parametrize(
    ("teeth", "status", "phrase"),
    [
        (16, "wrong", "roughly"),
        (17, "right", "more smoothly"),
        (18, "right", "more smoothly"),
        (25, "right", "are suitable"),
        (26, "wrong", "tables stop"),
    ],
)
def test_the_drivers_teeth(teeth, status, phrase):
    found = mark("design-case", "driver_teeth", driver_teeth=teeth)
    assert found.status == status and phrase in found.text


@pytest.mark.parametrize(
    ("pitches", "status"),  # 789.2, 814.7, 840.2 and 865.8 mm, in slots of 790 to 850
    [(92, "wrong"), (94, "right"), (96, "right"), (98, "wrong")],
)
def test_the_length_must_suit_the_slots(pitches, status):
    found = mark("final-test", "pitches", number=1, chain="80-1", pitches=pitches, **TWELVE)
    assert found.status == status


@pytest.mark.parametrize(
    ("number", "teeth", "factor"), [(2, 17, 0.90), (7, 21, 1.11), (1, 23, 1.22)]
)
def test_skfs_tooth_factor_is_named_as_a_slip(number, teeth, factor):  # SKF table 5
    drive = problem(number).drive
    found = mark(
        "practice", "capacity", number=number, capacity=f"{factor * drive.capacity_kw:.2f}"
    )
    assert drive.driver_teeth == teeth and "no tooth factor" in found.text


@pytest.mark.parametrize(
    ("teeth", "chain", "pitches", "status"),  # 850.24 and 850.54 mm
    [((25, 52), "80-1", 106, "right"), ((17, 36), "60-2", 116, "wrong")],
)
def test_the_slots_forgive_half_a_millimetre(teeth, chain, pitches, status):
    design = {
        "driver_teeth": teeth[0],
        "driven_teeth": teeth[1],
        "chain": chain,
        "pitches": pitches,
    }
    assert mark("final-test", "pitches", number=1, **TWELVE | design).status == status
