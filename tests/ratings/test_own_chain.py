"""A user's own chain and table go wherever a built-in one does."""

import math
import pickle
import re

import pandas as pd
import pytest
from pytest import approx

import chainkit as ck
from chainkit import layouts, maintenance, slow_speed, sprockets
from chainkit.drives.checking.methods import METHODS

from ..calculator import assert_keyable

MINE = ck.define_chain("Acme <7>", pitch_mm=22.225, roller_mm=12.7, inner_width_mm=14)
TABLE = {"teeth": [17, 21], "rpm": [100, 300], "kw": [[2, 5], [2.6, 6.2]]}
RATED = ck.define_ratings("Acme & Co 2025", MINE, **TABLE)
DUTY = ck.Duty(2, 200, 100)


def test_it_is_interpolated_and_credited():
    drive = ck.check(DUTY, MINE, (19, 38), source=RATED)
    assert drive.capacity_kw == approx((2 + 5 + 2.6 + 6.2) / 4) and drive.passes
    assert (
        drive.source == next(s.source for s in drive.steps if s.symbol == "P_R") == "Acme & Co 2025"
    )
    assert_keyable(drive.steps)
    assert str(pickle.loads(pickle.dumps(drive))) == str(drive)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("teeth", "rpm"), [(16, 200), (22, 200), (19, 99), (19, 301), (19, 5)])
def test_it_is_never_extrapolated(method, teeth, rpm):
    with pytest.raises(ck.ChainError, match="Acme & Co 2025 gives Acme <7> no rating"):
        ck.check(ck.Duty(1, rpm), MINE, (teeth, 40), method, source=RATED)


@pytest.mark.parametrize("method", METHODS)
def test_what_cannot_be_worked_out_is_left_out_and_said(method, tmp_path):
    drive = ck.select(
        ck.Duty(1, 200, 100, peak_torque_nm="2x", driver_shaft_mm=30), method, source=RATED
    )[0]
    drive.save_sheet(tmp_path / "s.html")
    page = (tmp_path / "s.html").read_text(encoding="utf-8")
    assert not re.search(r"\bnan\b|PHC|PHS|<7>|href=\"http", page) and "Acme &lt;7&gt;" in page
    assert (
        sum("the result leaves out" in note for note in drive.notes) == 3
        and "not checked" in drive.cautions[0]
    )
    assert not {"Q", "F_v", "p_j"} & {step.symbol for step in drive.steps}
    assert drive.record()["safety_factor"] is None


def test_more_figures_give_more_checks():
    known = {"pin_mm": 7, "plate_mm": 3, "min_tensile_kn": 4, "mass_kg_m": 2}
    full = ck.define_chain("Acme <7>", 22.225, 12.7, 14, **known)
    drive = ck.check(DUTY, full, (19, 38), source=RATED)
    assert "the result leaves out" not in str(drive) and "load of 4 kN is only" in " ".join(
        drive.cautions
    )
    peak = ck.Duty(2, 200, 100, peak_torque_nm="2x")  # 2.84 kN, against 4
    assert not ck.check(
        peak,
        ck.define_chain("Acme <7>", 22.225, 12.7, 14, min_tensile_kn=4),
        (19, 38),
        source=RATED,
    ).passes


def test_strands_and_a_range_of_tables():
    duplex = ck.define_chain("Acme <7>-2", 22.225, 12.7, 14, strands=2)
    assert ck.rating(duplex, 17, 100, RATED).kw == approx(2 * 1.7)
    big = ck.define_ratings("Acme & Co 2025", "20B", [17, 21], [100, 300], [[9, 20], [11, 25]])
    assert [
        ck.select(ck.Duty(kw, 200, 100), source=[RATED, big])[0].chain.name for kw in (2, 9, 25)
    ] == ["Acme <7>", "20B-1", "20B-2"]
    assert "Power limits" in str(ck.select(ck.Duty(50, 200, 100), source=RATED))


def test_a_printed_table_is_a_source_and_numbers():
    table = ck.rating_table("24B-2")
    assert ck.check(ck.Duty(7.5, 57), "24B", (17, 30), source=table).capacity_kw == approx(
        10.71, abs=0.005
    )
    cells = pd.DataFrame(table.records()).set_index(["teeth", "rpm"]).kw
    assert (cells[17, 50], cells[17, 75]) == (9.61, 13.54)  # SKF table 9g
    timken = ck.rating_table("160", "timken")
    assert timken.kw[timken.teeth.index(19)][timken.rpm.index(100)] == approx(
        50.48 * 0.7457, abs=0.01
    )
    assert math.isnan(timken.kw[-1][-1])


def test_geometry_and_the_other_topics():
    assert sprockets.sprocket(MINE, 19).root_diameter_mm == approx(
        22.225 / math.sin(math.pi / 19) - 12.7
    )
    assert maintenance.wear(MINE, 20, 20 * 22.225 * 1.02, 38).elongation_pct == approx(2)
    wheels = [layouts.Wheel(20, 0, 0), layouts.Wheel(20, 889, 0, power_kw=1)]
    assert "100 pitches of Acme" in str(layouts.route(MINE, wheels, rpm=100))
    with pytest.raises(ck.ChainError, match="no breaking load"):
        slow_speed.check(MINE, 19, 10, pull_kn=1)
    with pytest.raises(ck.ChainError, match="define_ratings"):
        ck.check(DUTY, MINE, (19, 38))
    with pytest.raises(ck.ChainError, match="no rating for 16B-1"):
        ck.check(DUTY, "16B", (19, 38), source=RATED)


def test_a_chain_built_by_hand_prints():
    drive = ck.check(DUTY, ck.Chain("16B-1", "16B", 1, "bs", 25.4, 15.88, 17.02), (19, 38))
    assert "the result leaves out" in str(drive) and "<svg" in drive._repr_html_()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"teeth": [21, 17]}, "teeth is .* greater than"),
        ({"rpm": [100, 100]}, "rpm is .* greater than"),
        ({"rpm": 100}, "must be a list"),
        ({"kw": [[2, 5]]}, "list of 2"),
        ({"kw": [[2, 5], [3]]}, "kw for 21 teeth"),
        ({"kw": [[2, -5], [3, 4]]}, "17 teeth at 300 rpm is '-5'"),
        ({"kw": [[0, None], [math.nan, 0]]}, "all blank"),
    ],
)
def test_a_bad_table(change, words):
    with pytest.raises(ck.ChainError, match=words):
        ck.define_ratings("Acme", MINE, **TABLE | change)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("", 20, 12, 12), "name is"),
        (("16B", 20, 12, 12), "catalogue chain"),
        (("A", 20, 21, 12), "roller_mm"),
    ],
)
def test_a_bad_chain(arguments, words):
    with pytest.raises(ck.ChainError, match=words):
        ck.define_chain(*arguments)


def test_a_table_from_a_frame():
    frame = pd.DataFrame([["1 hp", 5], [2.6, None]], index=[17, 21], columns=[100, 300])
    table = ck.define_ratings("Acme", MINE, frame.index, frame.columns, frame)
    assert table.kw[0] == approx((0.7457, 5), abs=1e-4) and "0.75" in str(table)


def test_a_catalogue_size_on_a_makers_table_is_ordered_from_that_maker():
    table = ck.define_ratings("Acme 80X", "80", [17, 21], [100, 600], [[8, 36], [10, 44]])
    _, name, about = ck.check(ck.Duty(28, 500), "80", (19, 38), source=table).order[-1]
    assert name == "80-1" and "rated in Acme 80X" in about


FRAME = pd.DataFrame(TABLE["kw"], index=TABLE["teeth"], columns=TABLE["rpm"])


@pytest.mark.parametrize(
    "frame",
    [
        FRAME.iloc[::-1, ::-1],
        FRAME.T,
        FRAME.iloc[:, ::-1].rename(columns=str),
        FRAME.iloc[::-1].set_axis(["slow", "fast"], axis=1),
        pd.DataFrame(TABLE["kw"]),
    ],
)
def test_a_dataframe_is_read_by_its_labels_where_it_has_them(frame):
    assert ck.define_ratings("Acme", MINE, **TABLE | {"kw": frame}).kw == ((2, 5), (2.6, 6.2))


SLOW = FRAME.set_axis([25, 50], axis=1)  # speeds that could be teeth


@pytest.mark.parametrize(
    "frame",
    [
        FRAME,
        FRAME.T,
        FRAME.iloc[::-1, ::-1].rename(columns=str),
        FRAME.set_axis(["100 rpm", "300 rpm"], axis=1).set_axis(["17 teeth", "21 teeth"]),
    ],
)
def test_a_labelled_dataframe_is_enough_alone(frame):
    for table in (ck.define_ratings("A", MINE, kw=frame), ck.define_ratings("A", MINE, frame)):
        assert (table.teeth, table.rpm, table.kw) == ((17, 21), (100, 300), ((2, 5), (2.6, 6.2)))


def test_the_name_of_an_axis_settles_which_is_the_teeth():
    table = ck.define_ratings("A", MINE, kw=SLOW.rename_axis("Teeth").T)
    assert (table.teeth, table.rpm, table.kw) == ((17, 21), (25, 50), ((2, 5), (2.6, 6.2)))


@pytest.mark.parametrize(
    ("kw", "words"),
    [
        (SLOW, "do not show where the teeth are"),
        (FRAME.rename_axis("teeth").reset_index(), "set_index"),
        (SLOW.reset_index(drop=True), "A speed in kw's labels is '0'"),
        (FRAME.set_axis([100, "notes"], axis=1), "A speed in kw's labels is 'notes'"),
        (FRAME.set_axis([17, 17]), "greater than the one before"),
        (TABLE["kw"], "Give teeth, rpm and kw"),
        (None, "Give teeth, rpm and kw"),
    ],
)
def test_labels_that_leave_a_doubt_are_refused(kw, words):
    with pytest.raises(ck.ChainError, match=words):
        ck.define_ratings("A", MINE, kw=kw)


def test_a_rating_that_would_break_the_chain_is_refused():
    """2.6 kW on 21 teeth of 22.225 mm at 100 rpm pulls 3.34 kN, the most in the table."""
    assert ck.define_ratings(
        "A", ck.define_chain("A", 22.225, 12.7, 14, min_tensile_kn=6.7), **TABLE
    )
    with pytest.raises(ck.ChainError, match="21 teeth at 100 rpm .* 3.34 kN.* breaking load"):
        ck.define_ratings("A", ck.define_chain("A", 22.225, 12.7, 14, min_tensile_kn=6.6), **TABLE)
