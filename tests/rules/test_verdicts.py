"""Seeded properties of the verdict: it has no cliff, and every tool gives the same one."""

import random
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

import pytest

import chainkit as ck
from chainkit import layouts, lubrication, maintenance, retrofit, slow_speed, sprockets

METHODS = ["skf", "timken", "iso10823", "six-step"]
BS = ["06B", "08B", "10B", "12B", "16B", "20B", "24B", "28B", "32B"]
ANSI = ["35", "40", "50", "60", "80", "100", "120", "160", "60H", "80H"]
CONDITIONS = ["frequent-starts", "poor-lubrication", "reversing", "varying-load", "short-centres"]
ACCEPTABLE, CAUTION, FAIL = range(3)


def standing(result):
    return FAIL if not result.passes else CAUTION if result.cautions else ACCEPTABLE


def drives(seed, count, utilisation=(0.55, 1.05), shafts=True):
    """Yield drives of every kind, loaded to about where their verdicts change."""
    rng = random.Random(seed)

    def seldom(*values):
        return rng.choice(values) if rng.random() < 0.2 else None

    for _ in range(count):
        method = rng.choice(METHODS)
        size = rng.choice(ANSI if method == "timken" else BS + ANSI)
        pitch, small = ck.chain(size).pitch_mm, rng.choice([11, 13, 17, 19, 19, 21, 23, 25, 30])
        teeth = [small, round(small * rng.uniform(1, 4))]
        teeth = teeth[::-1] if seldom(1) else teeth
        centres = seldom(22 * pitch, 35 * pitch, 70 * pitch)
        duty = ck.Duty(
            driver_rpm=10 ** rng.uniform(-1.3, 0.9) * 60_000 / pitch / teeth[0],  # 0.05 to 8 m/s
            load=seldom("moderate", "heavy"),
            prime_mover=seldom("engine-hydraulic", "engine-mechanical"),
            temperature_c=seldom(-5, 55, 80, 180),
            conditions=[one for one in CONDITIONS if rng.random() < 0.1],
            speed_factor=bool(seldom(1)),
            centres_mm=centres,
            fixed_centres=bool(centres and seldom(1)),
            driver_shaft_mm=seldom(1.5 * pitch, 2.5 * pitch, 3 * pitch) if shafts else None,
        )
        with suppress(ck.ChainError):
            most = ck.check(duty, f"{size}-{rng.randint(1, 3)}", teeth, method)
            duty = replace(duty, power_kw=most.max_power_kw * rng.uniform(*utilisation))
            drive = ck.check(duty, most.chain, teeth, method)
            yield drive


def again(drive, chain=None, **changes):
    """Return the standing with a change. To have no rating is no better than to fail."""
    duty = replace(drive.duty, driven_rpm=None, **changes)
    try:
        return standing(ck.check(duty, chain or drive.chain, drive.pair, drive.method))
    except ck.ChainError:
        return FAIL


def assert_never_improves(rows):
    for drive, standings in rows:
        assert all(a <= b for a, b in pairwise(standings)), (drive.name, drive.duty, standings)
    assert {one for _, standings in rows for one in standings} == {ACCEPTABLE, CAUTION, FAIL}


def test_more_power_never_improves_a_verdict():
    times = (0.8, 0.9, 1, 1.05, 1.1, 1.3)
    rows = [(d, [again(d, power_kw=k * d.duty.kw) for k in times]) for d in drives(1, 200)]
    assert_never_improves(rows)


def test_a_harsher_load_never_improves_a_verdict():
    loads = ("uniform", "moderate", "heavy")
    assert_never_improves([(d, [again(d, load=one) for one in loads]) for d in drives(2, 200)])


def test_fewer_strands_never_improve_a_verdict():
    """Shafts are left out: a sprocket for fewer strands is another part, with other bores."""
    found = drives(3, 200, shafts=False)
    rows = [(d, [again(d, f"{d.chain.size}-{n}") for n in (3, 2, 1)]) for d in found]
    assert_never_improves(rows)


@pytest.mark.parametrize("end_m_s", [0.8128, 1.17], ids=["Timken table 4", "SKF table 2"])
def test_there_is_no_cliff_where_a_table_of_speeds_ends(end_m_s):
    rows = []
    for drive in drives(4, 200):
        rpm = drive.duty.driver_rpm * end_m_s / drive.speed_m_s
        with suppress(ck.ChainError):
            at_the_end = replace(drive.duty, power_kw=None, driver_rpm=rpm, driven_rpm=None)
            most = ck.check(at_the_end, drive.chain, drive.pair, drive.method).max_power_kw
            kw = most * drive.utilisation
            slower = again(drive, power_kw=kw, driver_rpm=0.999 * rpm)
            faster = again(drive, power_kw=1.01 * kw, driver_rpm=1.001 * rpm)
            rows.append((drive, [slower, faster]))
    assert_never_improves(rows)


def next_results(drive):
    yield layouts.route(drive)
    yield lubrication.plan(drive)
    yield from sprockets.of_drive(drive)
    yield maintenance.slack(drive)
    yield maintenance.wear(drive, 40, 40 * drive.chain.pitch_mm)
    if "change" in drive.next_steps():
        yield retrofit.change_sprockets(drive, drive.pair)


def test_an_acceptable_drive_gets_no_caution_from_the_tools_that_it_leads_to():
    acceptable = [d for d in drives(5, 500, (0.4, 0.95)) if standing(d) == ACCEPTABLE]
    assert len(acceptable) > 100
    for drive in acceptable:
        for result in next_results(drive):
            assert not result.cautions and not getattr(result, "reasons", ()), (drive, result)
        if drive.speed_m_s < 0.8128:
            assert slow_speed.check(drive.chain, *drive.small, power_kw=drive.duty.kw).passes


def test_the_views_of_a_verdict_agree():
    for drive in drives(6, 100):
        assert drive.passes == (not drive.reasons)
        graver = (*drive.reasons, *drive.cautions)
        assert drive.notes[: len(graver)] == graver and len(drive.notes) == len(drive.findings)
        assert drive.blocks()[0].status == ("pass", "caution", "fail")[standing(drive)]
