"""An order that can be placed: hubs, keys, American names, idlers and lubrication."""

import csv
import json
import math
import random
import re
from fractions import Fraction

import pytest

import chainkit as ck
from chainbook import registry
from chainkit import designations, layouts
from chainkit.cli import main
from chainkit.drives.checking.idler import idler
from chainkit.report.result import Heading

from ..helpers import ROOT, opened

with (ROOT / "chainkit/catalogue/data/bush_torques.csv").open(encoding="utf-8") as table:
    BUSH_NM = {row["bush"]: 0.112985 * float(row["torque_lbf_in"]) for row in csv.DictReader(table)}
SERVICE = {"uniform": 1, "moderate": 1.3, "heavy": 1.5}  # SKF table 1, for an electric motor
# ANSI B17.1: the largest shaft for each square key, in inches
KEYS = {"7/16": "3/32", "9/16": "1/8", "7/8": "3/16", "1 1/4": "1/4", "1 3/8": "5/16"}
KEYS |= {"1 3/4": "3/8", "2 1/4": "1/2", "2 3/4": "5/8", "3 1/4": "3/4", "3 3/4": "7/8"}
KEYS |= {"4 1/2": "1", "5 1/2": "1 1/4", "6 1/2": "1 1/2"}


def order(chain, teeth, kw=0.1, rpm=100, **duty):
    return ck.check(ck.Duty(kw, rpm, **duty), chain, teeth).order


def test_a_bush_that_is_too_weak_gives_way_to_a_finished_bore():
    """4 kW at 12.5 rpm is 3056 N·m, and bush 3020 carries 2712."""
    drive = ck.select(ck.Duty(4, 50, ratio=4, driver_shaft_mm=48, driven_shaft_mm=75))[0]
    assert "taper bush 2517" in drive.order[0][2] and "finish bored to 75 mm" in drive.order[1][2]
    assert "driver 764 N·m, driven 3056 N·m" in str(drive) and "bore alone" not in str(drive)


@pytest.mark.parametrize(("share", "bushed"), [(0.995, True), (1.005, False)])
@pytest.mark.parametrize("load", [*SERVICE, "peak"])
def test_a_bush_is_ordered_up_to_its_torque(load, share, bushed):
    driver_nm = share * 2712 / 4
    if load == "peak":
        duty = {"kw": 1, "peak_torque_nm": driver_nm}
    else:
        duty = {"kw": driver_nm / SERVICE[load] * 50 / 9549.3, "load": load}
    about = order("20B", (19, 76), rpm=50, driven_shaft_mm=75, **duty)[1][2]
    assert ("taper bush 3020" in about, "finish bored" in about) == (bushed, not bushed)


def test_no_ordered_bush_is_too_weak():
    pick, bushes = random.Random(1), [0, 0]
    for _ in range(150):
        kw, rpm, load = pick.uniform(0.5, 11), pick.uniform(20, 200), pick.choice([*SERVICE])
        peak = pick.choice([None, None, 2, 3])
        sizes = pick.choice([(25, 30, 40, 48, 50, 60, 75), ("1.5 in", "2 7/16 in", "2 15/16 in")])
        duty = ck.Duty(
            kw,
            rpm,
            rpm / pick.uniform(0.6, 4),
            load,
            peak_torque_nm=peak and f"{peak}x",
            driver_shaft_mm=pick.choice(sizes),
            driven_shaft_mm=pick.choice(sizes),
        )
        for drive in ck.select(duty):
            for shaft, teeth in enumerate(drive.pair):
                about = drive.order[shaft][2]
                bush = re.search(r"with taper bush (\d+)", about)
                torque = kw * 60_000 / (2 * math.pi * rpm) * teeth / drive.driver_teeth
                needed = torque * max(SERVICE[load], peak or 0)
                if bush and bush[1] in BUSH_NM:
                    bushes[shaft] += 1
                    assert needed <= BUSH_NM[bush[1]] + 0.5, (duty, about)
                elif bush and "not checked" not in about:  # it has a smaller bush's torque
                    assert needed <= max(nm for n, nm in BUSH_NM.items() if n < bush[1]) + 0.5
    assert min(bushes) > 20


@pytest.mark.parametrize("largest", KEYS)
def test_inch_keys_at_each_boundary(largest):
    inches = sum(map(Fraction, largest.split()))
    at, over = (
        order("160", (25, 25), driver_shaft_mm=f"{float(size)} in")[0][2]
        for size in (inches, inches + Fraction(1, 16))
    )
    keys = [*(f"{key} in square" for key in KEYS.values()), "1 3/4 in × 1 1/2 in"]
    place = list(KEYS).index(largest)
    assert f" {largest} in; key {keys[place]}" in at and f"key {keys[place + 1]}" in over


def test_an_american_order():
    shafts = {"driver_shaft_mm": "1 1/2 in", "driven_shaft_mm": "2 7/16 in"}
    driver, driven, chain, *_ = order("60", (19, 48), **shafts)
    assert (driver[1], driven[1]) == ("60B19H", "60B48")
    assert "ask the supplier for a finished bore of 1 1/2 in; key 3/8 in square" in driver[2]
    assert "2 7/16 in; key 5/8 in square" in driven[2]
    assert "116 pitches, 7.25 ft" in chain[2]  # 33.5 + 80 + 21.3 / 40 = 114.03, of 3/4 in


@pytest.mark.parametrize(
    ("peak_lbf_in", "bushes"), [(11_500, ["2517", "3020"]), (11_630, ["3020"]), (11_700, [])]
)
def test_american_bushes_if_their_torque_allows(peak_lbf_in, bushes):
    """2517 carries 11600 lbf·in. 3020 carries 24000, which is 11657 at the driver."""
    shafts = {"driver_shaft_mm": "2 7/16 in", "driven_shaft_mm": "2 15/16 in"}
    lines = order("100", (17, 35), "5 hp", 50, peak_torque_nm=f"{peak_lbf_in} lbf·in", **shafts)
    assert re.findall(r"with taper bush (\d+)", lines[0][2] + lines[1][2]) == bushes


@pytest.mark.parametrize(
    ("chain", "teeth", "name"),
    [("60-1", 19, "60B19H"), ("35-2", 19, "D35B19H"), ("80-3", 60, "E80B60")],
)
def test_a_trade_name_is_written_and_read(chain, teeth, name):
    assert order(chain, (teeth, 60) if teeth < 60 else (19, 60))[teeth == 60][1] == name
    found = designations.read(name)
    assert (str(found.chain), found.teeth) == (chain, teeth)


def test_ansi_chain_on_a_metric_shaft_has_skfs_designation():
    _, name, about = order("60", (19, 48), driver_shaft_mm=41)[0]
    assert name == "PHS 60-1BH19" and "41 mm; key 12 × 8 mm" in about


def test_the_least_spare_chain_on_fixed_centres():
    drive = ck.select(ck.Duty(1.5, 60, 60, centres_mm=400, fixed_centres=True))[0]
    assert (drive.pair, drive.spare_mm) == ((20, 20), pytest.approx(32 * 25.4 - 800))


def test_an_ordered_idler_has_three_teeth_in_mesh():
    pick, ordered = random.Random(2), []
    cases = [("12B", (19, 42), 455, False)]
    for _ in range(80):
        chain, small = pick.choice(["08B", "12B", "16B", "60"]), pick.randint(17, 25)
        teeth = (small, pick.randint(small, 70))[:: pick.choice([1, 1, -1])]
        centres = round(ck.chain(chain).pitch_mm * pick.uniform(22, 50))
        cases.append((chain, teeth, centres, pick.random() < 0.4))
    for chain, teeth, centres, jockey in cases:
        duty = ck.Duty(0.1, 100, centres_mm=centres, fixed_centres=True, jockey=jockey)
        drive = ck.check(duty, chain, teeth)
        _, name, about = drive.order[-1]
        needed = jockey or any("Fit a tensioner" in one for one in drive.cautions)
        assert needed == (about.startswith("Idler") or name.startswith("Guide shoe"))
        ordered.append(about.split()[0])
        if about.startswith("Idler"):
            place = idler(drive)
            wheels = [(teeth[0], 0, 0), (*place, "outside"), (teeth[1], centres, 0)]
            route = layouts.route(chain, [layouts.Wheel(*wheel) for wheel in wheels])
            assert name.endswith(f", {place.teeth} teeth") and route.teeth_in_mesh[1] >= 3
            assert route.exact_pitches == pytest.approx(drive.pitches, abs=0.02)
            assert route.passes and not [one for one in route.cautions if "mesh" in one]
    assert min(ordered.count("Idler"), ordered.count("Tensioner,")) > 10


@pytest.mark.parametrize(
    ("available", "rpm", "passes"),  # SKF table 9e: type 1 to 200 rpm, and type 2 to 700
    [
        ("manual", 200, True),
        ("manual", 201, False),
        ("bath", 700, True),
        ("bath", 701, False),
        ("pump", 701, True),
        (None, 701, True),
    ],
)
def test_a_drive_must_get_the_lubrication_that_it_needs(available, rpm, passes):
    drive = ck.check(ck.Duty(1, rpm, lubrication=available), "16B", (19, 38))
    assert drive.passes == passes and passes != any("will get only" in why for why in drive.reasons)


def test_an_open_drive_is_offered_only_what_can_be_oiled_by_hand(capsys):
    assert ck.select(ck.Duty(7.5, 400, 200))[0].lubrication == 2
    found = ck.select(ck.Duty(7.5, 400, 200, lubrication="manual"))
    assert {drive.lubrication for drive in found} == {1}
    main(
        [
            "select",
            "--power",
            "7.5",
            "--rpm",
            "400",
            "--ratio",
            "2",
            "--lubrication",
            "manual",
            "--json",
        ]
    )
    drives = json.loads(capsys.readouterr().out)["drives"]
    assert [drive["chain"] for drive in drives] == [drive.chain.name for drive in found]
    selector = registry.get("selector")
    texts = {"driver_rpm": "400", "driven_rpm": "200", "lubrication": "manual"}
    assert selector.run({**selector.defaults(), **texts}).subject.name == found[0].name


def test_it_says_so_if_no_open_drive_exists():
    found = ck.select(ck.Duty(75, 1450, 725, lubrication="manual"))
    assert not found and "The lubrication limits the choice" in found.notes[0]


def test_the_lubrication_survives_a_link():
    drive = ck.check(ck.Duty(1, 400, lubrication="manual"), "16B", (19, 38))
    page = opened(drive.link(Heading(), None))
    assert page["texts"]["lubrication"] == "manual" and "will get only manual" in page["html"]


def test_an_unknown_lubrication_is_refused():
    with pytest.raises(ck.ChainError, match="lubrication is 'grease'.*manual, bath, pump"):
        ck.Duty(1, 400, lubrication="grease")


@pytest.mark.parametrize(("kw", "offered"), [(3.5, True), (3.6, False)])
def test_without_a_shaft_only_a_bush_that_carries_the_torque_is_offered(kw, offered):
    """Bush 3020 carries 2712 N·m, which is 3.55 kW at 12.5 rpm."""
    driven = ck.check(ck.Duty(kw, 50), "20B-1", (19, 76)).order[1][2]
    assert ("taper bush 3020" in driven) == offered
