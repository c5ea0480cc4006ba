"""An answer is read as a trainee writes it. One that cannot be read costs no mark."""

import re

import pytest

import chainkit as ck
from chainbook.topics import final_test
from chainkit.catalogue import chains

from .test_fair_marking import sit
from .test_practice import submit


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("16B x1", "16B-1"),
        ("16b×2", "16B-2"),
        ("80H x 2", "80H-2"),
        ("duplex 16B", "16B-2"),
        ("Triplex ANSI 80 chain", "80-3"),
        ("16B, duplex", "16B-2"),
        ("16B-2 duplex", "16B-2"),
        ("simplex 16B-1", "16B-1"),
        ("16B 2 strands", "16B-2"),
        ("80/2", "80-2"),
        ("16B/3", "16B-3"),
        ("16B-2.", "16B-2"),
    ],
)
def test_a_chain_is_read_however_its_strands_are_written(typed, name):
    assert ck.chain(typed).name == name


@pytest.mark.parametrize("typed", ["duplex 16B-1", "16B-3 duplex", "80 x 10", "5/8", "2 x 16B"])
def test_a_name_in_doubt_is_not_guessed(typed):
    with pytest.raises(ck.ChainError):
        ck.chain(typed)


@pytest.mark.parametrize("typed", ["60 x2", "duplex 60", "60/2", "60-2."])
def test_those_spellings_pass_the_test(typed):
    assert final_test.paper(1).key["chain"] == "60-2"
    assert sit(1, chain=typed).score == ("1", 15, 15, True, [])


@pytest.mark.parametrize("typed", ["nonsense", "16", "16B-7", "1 in", "520", "60SS", "40B17", "."])
def test_a_chain_that_cannot_be_read_is_sent_back(typed):
    outcome = sit(1, chain=typed)
    assert outcome.score is None and outcome.invalid == ["chain"]
    assert [*outcome.marks] == ["chain"]  # no other answer is given away
    assert outcome.marks["chain"].text.endswith("such as 16B-2 or 80-1.")


def test_no_listed_chain_gets_advice_about_python():
    for name in chains.catalogue():
        outcome = sit(1, chain=name)
        told = " ".join(one.text for one in (*outcome.blocks, *outcome.marks.values()))
        assert not re.search(r"\bck\.|chainkit", told), name


@pytest.mark.parametrize(
    ("exercise", "typed", "expected"),
    [
        ("ratings-read", "2.9", "right"),  # 2.872 kW
        ("ratings-read", "2,872", "right"),
        ("ratings-read", "2.8", "wrong"),
        ("ratings-read", "3", "wrong"),
        ("chain-1", "31.750", "right"),
        ("chain-1", "31,750 mm", "right"),
        ("chain-1", "p = 31.75", "right"),
        ("chain-1", "25.400", "wrong"),
        ("length-2", "1.030", "error"),  # 1030 mm, or 1.03 mm
        ("case-wear-2", "type 2", "right"),
        ("case-wear-2", "Type 3", "wrong"),
        ("corrosion-2", "No. 80", "right"),
    ],
)
def test_a_number_as_it_is_written_and_rounded(exercise, typed, expected):
    outcome = submit(f"exercise-{exercise}", answer=typed)
    (verdict,) = [*outcome.blocks, *outcome.marks.values()]
    assert verdict.status == expected
