"""The shipped data against the audit, and the ratings against the shipped data."""

import shutil

import pytest

import chainkit as ck

from . import findings, ratings
from .common import DATA, HP, READINGS, read


def test_the_errata_list_exactly_what_the_audit_finds():
    assert read(DATA / "errata.csv") == findings(), "Check the data; then `python -m tests.audit`."


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [("skf/24B", ",9.61,", ",9.81,"), ("skf/80", ",5.18,14.89,", ",5.18,15.89,")]
    + [("timken/160", ",50.48,", ",58.40,"), ("timken/100", ",5.75,", ",7.55,")],
)
def test_the_audit_sees_an_altered_cell(tmp_path, monkeypatch, file, old, new):
    before = list(ratings.audit())
    shutil.copytree(DATA, tmp_path / "data")
    table = tmp_path / "data/ratings" / f"{file}.csv"
    table.write_text(table.read_text().replace(old, new, 1))
    monkeypatch.setattr(ratings, "DATA", tmp_path / "data")
    assert [found for found in ratings.audit() if found not in before]


def test_table_counts():
    tables = [(entry["source"], "B" in entry["size"]) for entry, _ in ratings.shipped()]
    assert [tables.count(k) for k in (("skf", True), ("skf", False), ("timken", False))] == [
        11,
        22,
        22,
    ]


@pytest.mark.sweep
def test_every_cell_rates_as_printed_unless_listed_and_never_above_the_equation():
    listed = {(f"{e.publication} {e.table}", e.teeth, e.rpm): e for e in ck.errata() if e.rpm}
    for entry, table in ratings.shipped():
        scale = HP if entry["unit"] == "hp" else 1
        for (teeth, rpm), text in table.items():
            arguments = entry["size"], teeth, rpm, entry["source"]
            if not float(text or 0):
                with pytest.raises(ck.ChainError):
                    ck.rating(*arguments)
                continue
            rating, fault = ck.rating(*arguments), listed.get((entry["table"], teeth, rpm))
            lowered = fault and fault.kind == "ansi-rating"
            expected = min(float(text), fault.expected) if lowered else float(text)
            assert abs(rating.kw / scale - expected) < 1e-4, arguments
            assert bool(rating.notes) == bool(fault), arguments
            if "B" not in entry["size"]:
                assert rating.kw <= 1.02 * HP * ratings.ansi_hp(entry["size"], teeth, rpm) + 0.011


def test_known_faults_are_found_and_the_unsafe_come_first():
    errata = ck.errata()
    assert [e.unsafe for e in errata] == sorted((e.unsafe for e in errata), reverse=True)
    text = "\n".join(map(str, errata))
    for known in (
        "SKF table 10g, 80, 13 teeth, 500 rpm: our copy reads 19.82 kW, compared with 16.63",
        "SKF table 10m, 140, 19 teeth, 700 rpm",
        "SKF table 10e, 60, 19 teeth, 600 rpm",
        "whose hp figures it repeats as kW",
        "reads 599.61 mm, compared with 559.61",
        "64B-1, minimum breaking load: our copy reads 112 kN",
        "torque constant: our copy reads 9950",
    ):
        assert known in text


def test_a_result_between_cells_says_that_one_is_doubtful():
    rating = ck.rating("80", 14, 450)
    assert "reads 19.82 kW" in rating.notes[0]
    drive = ck.check(ck.Duty(0.85, 100, 50), "08B-1", (19, 38))  # printed 0.89, pattern 0.69
    assert drive.passes and any(
        "on the lower figure this drive would fail" in note for note in drive.cautions
    )


def test_interpolation_above_the_equation_is_noted():
    rating = ck.rating("100H", 19, 1500)
    assert rating.kw == pytest.approx((30.21 + 16.44) / 2) and "21.6" in rating.notes[0]


def test_timkens_lubrication_limits_are_the_stricter_of_its_own_printings():
    printed = read(READINGS / "timken_lubrication.csv")
    for entry in read(DATA / "rating_tables.csv"):
        for key in ("type_1_to_rpm", "type_2_to_rpm") if entry["source"] == "timken" else ():
            limits = [row[key] for row in printed if row["size"] == entry["size"]]
            assert entry[key] == min(limits, key=int, default=""), entry


def test_a_whole_column_above_the_impact_curve_is_found():
    # 08B on 19 teeth at 2250 rpm is 1.43 times the equation, where its neighbours are 1.15
    column = {e.teeth: e for e in ck.errata() if (e.chain, e.rpm) == ("08B", 2250)}
    assert sorted(column) == [13, 15, 17, 19, 21, 23, 25] and column[19].unsafe
    assert column[19].printed / column[19].expected == pytest.approx(1.43 / 1.15, abs=0.01)
    drive = ck.check(ck.Duty(0.95 * column[19].printed, 2250, 1125), "08B-1", (19, 38))
    assert drive.passes and any(
        "on the lower figure this drive would fail" in note for note in drive.cautions
    )


def test_cells_that_are_doubted_alike_share_a_note():
    (note,) = ck.rating("08B-1", 24, 600).notes  # SKF table 9b, between four doubtful cells
    assert all(f"reads {kw} kW" in note for kw in ("3.97", "5.89", "4.30", "6.39"))
