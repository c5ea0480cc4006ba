"""The notes that explain an option 1 which the reader might not expect."""

import random
from dataclasses import replace

import chainkit as ck
from chainkit.drives.searching.ranking import Rank, rank

AMERICAN = ck.Duty("5 hp", 117, 43, load="moderate", lubrication="manual")
FAST = ck.Duty(18.5, 730, 265, load="heavy")


def test_option_1_of_the_other_standard_is_explained():
    found = ck.select(AMERICAN, standard="ansi")
    (ansi,) = (drive for drive in found if drive.chain.standard == "ansi")
    assert found[0].chain.name == "16B-1" and ansi.cautions and not found[0].cautions
    assert found.notes == (
        f"Option 1 uses BS chain, because the best drive with ANSI chain ({ansi.name}) has a "
        "caution.",
    )
    assert found.notes[0] in str(found)


def test_the_standard_needs_no_note_if_it_is_kept_or_was_not_searched():
    assert ck.select(AMERICAN, standard="bs").notes == ()
    assert ck.select(AMERICAN, series="bs", standard="ansi").notes == ()


def test_a_single_strand_that_needs_a_pump_is_named():
    found = ck.select(FAST)
    single = ck.check(FAST, "16B-1", (21, 57))
    assert found[0].chain.name == "12B-3" and found[0].lubrication == 2
    assert single.passes and not single.cautions and single.lubrication == 3
    assert found.notes == (
        "A single strand would also do (16B-1, 21/57), but it needs an oil pump. "
        "Option 1 does not.",
    )


def test_a_pump_is_not_offered_where_it_is_ruled_out():
    assert ck.select(replace(FAST, lubrication="bath")).notes == ()
    assert ck.select(FAST, strands=3).notes == ()


def test_the_notes_agree_with_separate_searches():
    chance, before_the_pump = random.Random(7), Rank._fields.index("pump")
    seen = set()
    for _ in range(120):
        rpm = 10 ** chance.uniform(1.5, 3.3)
        duty = ck.Duty(10 ** chance.uniform(0, 1.8), rpm, ratio=chance.uniform(1.2, 4))
        duty = replace(duty, lubrication=chance.choice([None, "manual"]))
        standard = chance.choice(["bs", "ansi"])
        found = ck.select(duty, standard=standard, source="skf")
        if not found:
            continue
        first, notes = found[0], " ".join(found.notes)
        singles = ck.select(duty, standard=standard, source="skf", strands=1).drives[:1]
        places = {rank(drive, standard)[:before_the_pump] for drive in (first, *singles)}
        pumped = bool(singles) and first.chain.strands > 1 and len(places) == 1
        other = first.chain.standard != standard
        assert ("oil pump" in notes, "Option 1 uses" in notes) == (pumped, other), duty
        seen.add((pumped, other))
    assert seen >= {(True, False), (False, True), (False, False)}
