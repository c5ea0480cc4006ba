"""A design stays whole through every kind of next step, in Python and through the links."""

import random
import re
from dataclasses import replace
from urllib.parse import parse_qsl, urlsplit

import pytest
from pytest import approx

import chainkit as ck
from chainbook import next_steps, registry
from chainkit import (
    conveyor,
    designations,
    layouts,
    lubrication,
    maintenance,
    motor,
    products,
    retrofit,
    sprockets,
)
from chainkit.drives.checking.idler import idler
from tests.helpers import opened
from tests.limits.common import refusal

METHODS = ("skf", "timken", "iso10823", "six-step")
SEEDS = range(48)


def links_from(result, units="metric"):
    """Return a result's links by the name of their step."""
    with ck.display_units(units):
        found = next_steps.addresses(result, {"units": units})
        labels = {step: next_steps.DESTINATIONS[step].label for step in result.next_steps()}
    return {step: found[label] for step, label in labels.items() if label in found}


def follow(link, **typed):
    """Return the result that a link opens on, after some more has been typed."""
    page, given = opened(link), dict(parse_qsl(urlsplit(link).query))
    assert not page["invalid"] and "ck-error" not in page["html"], link
    assert given.keys() - page["texts"].keys() <= {"panel", "v", "rest", "units"}, "dropped"
    return registry.get(given["panel"]).run(page["texts"] | typed).subject


def units_of(seed):
    return "inch" if seed % 3 == 0 else "metric"


def seeded_drive(seed):
    """Return a drive that is loaded near its capacity, so that a lost factor shows."""
    pick = random.Random(seed)
    chain = pick.choice(["60-1", "80-1", "80-2", "100-1"])
    teeth = pick.choice([17, 19, 21, 23]), pick.choice([25, 38, 45, 57])
    fixed = pick.random() < 0.4
    duty = ck.Duty(
        driver_rpm=pick.uniform(40, 400),
        load=pick.choice(["uniform", "moderate", "hammer mill"]),
        prime_mover=pick.choice(["electric", "engine-mechanical"]),
        temperature_c=pick.choice([20, 90, 180]),
        conditions=pick.choice([(), ("reversing",), ("frequent-starts", "varying-load")]),
        lubrication=pick.choice([None, None, "manual", "bath"]),
        centres_mm=pick.randrange(800, 1300),
        fixed_centres=fixed,
        jockey=pick.random() < 0.4,
        driver_shaft_mm=pick.choice([None, 40, 38.1]),
        driven_shaft_mm=pick.choice([None, 60]),
    )
    method = METHODS[seed % 4]
    source = pick.choice([None, None, "timken"]) if method == "skf" else None
    most = ck.check(duty, chain, teeth, method, source=source)
    if seed % 11 == 10:
        return most  # with no power
    loaded = replace(duty, power_kw=most.max_power_kw * pick.uniform(0.5, 1.2))
    loaded = replace(loaded, peak_torque_nm=pick.choice([None, "2x"]))
    return ck.check(loaded, chain, teeth, method, source=source)


def assert_same(after, before):
    assert (after.name, after.pitches, after.passes) == (before.name, before.pitches, before.passes)
    assert (after.method, after.source) == (before.method, before.source)
    assert len(after.cautions) == len(before.cautions)
    assert after.at_capacity == before.at_capacity
    for figure in ("design_kw", "capacity_kw", "centres_mm", "greatest_pull_kn", "peak_pull_kn"):
        assert (getattr(after, figure) or 0) == approx(getattr(before, figure) or 0, rel=1e-4)
    assert [code for _, code, _ in after.order] == [code for _, code, _ in before.order]


def test_the_seeded_drives_are_of_every_kind():
    drives = [seeded_drive(seed) for seed in SEEDS]
    assert {drive.passes for drive in drives} == {True, False}
    assert len({(d.duty.fixed_centres, d.duty.jockey, d.passes) for d in drives}) == 8


@pytest.mark.parametrize("seed", SEEDS)
def test_a_drive_stays_whole_in_a_change_of_sprockets(seed):
    drive, units = seeded_drive(seed), units_of(seed)
    link = links_from(drive, units)["change"]
    assert not re.search(r"=\d*\.?\d{8}", link)
    assert_same(follow(link).drive, drive)
    assert_same(retrofit.change_sprockets(drive, drive.pair).drive, drive)

    new = drive.driver_teeth - 2, drive.driven_teeth + 3
    change = retrofit.change_sprockets(drive, new)
    on_the_site = follow(link, new_driver=str(new[0]), new_driven=str(new[1]))
    assert change.drive.pair == new and change.passes == change.drive.passes
    assert change.drive.max_power_kw < drive.max_power_kw
    assert change.drive.pitches == drive.pitches or "the chain changes from" in str(change)
    assert_same(on_the_site.drive, change.drive)
    assert_same(follow(links_from(on_the_site, units)["check"]), change.drive)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_drive_stays_whole_in_its_layout(seed):
    drive, units = seeded_drive(seed), units_of(seed)
    link = links_from(drive, units)["layout"]
    assert not re.search(r"=\d*\.?\d{8}", link)
    for route in (layouts.route(drive), follow(link)):
        assert len(route.wheels) == (3 if idler(drive) else 2)
        assert (route.chain, route.pitches) == (drive.chain, drive.pitches)
        assert route.passes == drive.passes
        assert route.powers.design_kw == approx(drive.design_kw, rel=1e-4)
        assert route.powers.capacity_kw == approx(drive.capacity_kw, rel=1e-4)
        drawn = [follow(link) for link in links_from(route, units).values()]
        assert [one.teeth for one in drawn] == [wheel.teeth for wheel in route.wheels]
        for sprocket in sprockets.of_drive(drive):
            assert (sprocket.teeth, sprocket.bore_mm) in [
                (one.teeth, approx(one.bore_mm)) for one in drawn
            ]


@pytest.mark.parametrize("seed", SEEDS[:12])
def test_a_drive_stays_whole_in_its_drawings_and_its_upkeep(seed):
    drive, units = seeded_drive(seed), units_of(seed)
    links = links_from(drive, units)
    for role, sprocket in zip(("driver", "driven"), sprockets.of_drive(drive), strict=True):
        assert follow(links[role]).record() == approx(sprocket.record())
    assert follow(links["lubrication"]).type == lubrication.plan(drive).type
    assert follow(links["slack"]).slack_mm == approx(maintenance.slack(drive).slack_mm, rel=1e-4)
    worn_mm = 10 * drive.chain.pitch_mm * 1.02
    wear = follow(links["wear"], pitches="10", measured=f"{worn_mm} mm")
    assert wear.passes == maintenance.wear(drive, 10, worn_mm).passes
    assert wear.passes != drive.duty.fixed_centres  # 2 %, against 3 % or 1.5 %
    ordered = follow(links_from(wear, units)["order"], length=f"{drive.pitches} pitches")
    assert ordered.code == f"PHC {drive.chain.name}X{drive.pitches}LINKS"


@pytest.mark.parametrize("seed", SEEDS[:6])
def test_a_conveyors_load_and_a_motors_teeth_reach_the_selector(seed):
    pick, units = random.Random(seed), units_of(seed)
    teeth = pick.choice([(19, 57), (17, 30), (19, 34), (21, 64)])
    with ck.display_units(units):
        belt = conveyor.Conveyor(20, 12, pick.randrange(40, 90), head_teeth=12)
        head = conveyor.check(belt, "C2060H")
        sized = motor.size(head, teeth)
        expected = ck.select(sized)[0]
    link = links_from(head, units)["motor"]
    on_the_site = follow(link, driver_teeth=str(teeth[0]), driven_teeth=str(teeth[1]))
    assert on_the_site.needed_kw == approx(sized.needed_kw, rel=1e-4)
    links = links_from(on_the_site, units)
    assert expected.pair == teeth and expected.duty.kw == sized.chain_kw
    assert_same(follow(links["duty"]), expected)
    full = follow(links["plate"])
    assert (full.pair, full.duty.kw) == (teeth, approx(sized.stock_kw, rel=1e-4))


@pytest.mark.parametrize(("method", "units"), [*zip(METHODS, 2 * ("metric", "inch"), strict=True)])
def test_each_stage_keeps_its_duty_and_the_jackshafts_bore(method, units):
    duty = ck.Duty(3, 1450, 110, "hammer mill", temperature_c=90, conditions="reversing")
    train = ck.select_stages(duty, method, jackshaft_mm=35)
    first, second = train.drives
    assert first.duty.driven_shaft_mm == second.duty.driver_shaft_mm == 35
    for drive, link in zip(train.drives, links_from(train, units).values(), strict=True):
        assert "35 mm" in str(drive.order) and not re.search(r"=\d*\.?\d{8}", link)
        assert_same(follow(link), drive)


def test_a_link_keeps_more_digits_where_fewer_would_change_the_verdict():
    most = ck.check(ck.Duty(driver_rpm=57), "24B-1", (17, 30)).max_power_kw
    for power in (most * (1 - 1e-8), most * (1 + 1e-8)):
        drive = ck.check(ck.Duty(power, 57), "24B-1", (17, 30))
        assert follow(links_from(drive)["change"]).passes == drive.passes == (power < most)


def test_a_smaller_driver_can_fail():
    drive = ck.check(ck.Duty(4, 45, load="moderate"), "20B-1", (23, 45))
    change = retrofit.change_sprockets(drive, (17, 45))
    assert drive.passes and not change.passes and "power too" not in str(change)
    assert (change.drive.capacity_kw, change.drive.design_kw) == approx((4.3, 4 * 1.3), abs=0.05)


def test_a_change_follows_a_given_driven_torque_and_does_not_pass_unrated():
    drive = ck.check(ck.Duty(None, 100, 50, driven_torque_nm=500), "16B-1", (19, 38))
    assert retrofit.change_sprockets(drive, (19, 19)).drive.duty.kw == approx(2 * drive.duty.kw)
    unrated = retrofit.change_sprockets(drive, (7, 38))
    assert not unrated.passes and unrated.drive is None and "cannot be rated" in str(unrated)


def test_a_change_with_no_duty_leads_to_a_check_that_asks_for_one():
    link = links_from(retrofit.change_sprockets("16B", 100, (19, 38), (19, 45)))["rate"]
    assert "fill in: Driver speed." in opened(link)["html"]
    drive = follow(link, driver_rpm="100")
    assert (drive.name, drive.pitches, drive.at_capacity) == ("16B-1, 19/45", 100, True)


def test_a_motors_teeth_are_kept_or_the_change_is_stated():
    kept = ck.select(motor.size(50, (19, 57), power_kw=2))
    assert {drive.pair for drive in kept} == {(19, 57)}
    sized = motor.size(50, (19, 57), power_kw=2, chain=kept[0].chain)
    assert f"overhung load on the driver shaft is {sized.overhung_kn:.2f} kN" in str(kept)
    changed = ck.select(motor.size(50, (7, 21), power_kw=2))
    assert changed and "No drive on 7/21" in str(changed) and "overhung load" in str(changed)
    assert ck.select(sized, "skf", "bs", 21)[0].driver_teeth == 21


def test_an_identified_chain_leads_to_its_code_once_it_is_known_which():
    unsure = products.identify(256, over_pitches=10)[0]
    assert "Which chain is it" in refusal(lambda: designations.for_chain(unsure))
    calculator = registry.get("identify")
    readings = {"length": "262", "pitches": "10", "roller": "", "width": ""}
    asked = calculator.run(readings)
    assert "Which is it?" in asked.blocks[0].text and not next_steps.addresses(asked.subject, {})
    assert "fit only" in calculator.run(readings | {"which": "40"}).blocks[0].text
    links = links_from(calculator.run(readings | {"which": "80", "strands": "2"}).subject)
    wear = follow(links["wear"], large_teeth="57")
    assert not wear.passes  # 3.1 %
    assert follow(links["order"]).code == follow(links_from(wear)["order"]).code == "PHC 80-2"
    assert designations.for_chain(wear, "10 ft").code == "PHC 80-2X10FT"


def test_what_a_link_cannot_hold_is_named():
    table = ck.define_ratings("Acme", "16B-1", kw=[[2, 4], [3, 6]], teeth=[17, 25], rpm=[50, 150])
    drive = ck.check(ck.Duty(1, 100), "16B-1", (19, 38), source=table)
    assert not {"layout", "change"} & links_from(drive).keys()
    assert "cannot hold your own chain or table" in next_steps.render(drive, {})
    assert retrofit.change_sprockets(drive, (17, 38)).drive.capacity_kw == approx(3, rel=0.05)
    assert "no code for 410" in next_steps.render(maintenance.wear("410", 24, 310, 53), {})
