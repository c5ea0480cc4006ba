"""SKF's tables as the book shows them, against readings that share nothing with its data."""

import csv
import re
from html.parser import HTMLParser
from urllib.parse import unquote

import nbformat
import pytest

import chainkit as ck
from chainbook import printed
from chainbook.frontends.output import on_the_site

from ..audit.common import DATA, HP, READINGS, read
from ..audit.ratings import ansi_hp, cells
from ..helpers import ROOT

# Typed from SKF's English text: the table, its chain, and (teeth, diameter, rpm, rating).
SPOTS = {
    "9a": ("06B-1", "25", "76.00", "3000", "9.21"),
    "9b": ("08B-1", "13", "53.07", "2250", "5.33"),
    "9c": ("10B-1", "23", "116.51", "1500", "17.33"),
    "9d": ("12B-1", "19", "115.74", "1440", "14.76"),
    "9e": ("16B-1", "17", "138.23", "75", "3.97"),
    "9f": ("20B-1", "21", "213.03", "750", "71.84"),
    "9g": ("24B-1", "17", "207.35", "50", "9.61"),
    "9h": ("28B-1", "25", "354.65", "600", "212.00"),
    "9i": ("32B-1", "15", "244.33", "225", "60.24"),
    "9j": ("40B-1", "13", "265.34", "5", "3.22"),
    "9k": ("48B-1", "23", "599.61", "350", "60.06"),
    "10a": ("35-1 (06C-1)", "19", "57.87", "240", "0.65"),
    "10b": ("40-1 (08A-1)", "25", "101.33", "1600", "12.52"),
    "10c": ("41-1 (083-1)", "13", "53.07", "3000", "0.42"),
    "10d": ("50-1 (10A-1)", "23", "116.59", "140", "2.16"),
    "10e": ("60-1 (12A-1)", "15", "91.62", "600", "8.22"),
    "10f": ("60H-1", "21", "127.82", "1800", "15.15"),  # chainkit rates it at 12.69
    "10g": ("80-1 (16A-1)", "13", "106.14", "500", "19.82"),  # chainkit rates it at 16.63
    "10h": ("80H-1", "21", "170.42", "2500", ""),
    "10i": ("100-1 (20A-1)", "25", "253.32", "2000", "0.00"),
    "10j": ("100H-1", "17", "172.79", "58", "5.77"),
    "10k": ("120-1 (24A-1)", "19", "231.48", "600", "93.71"),
    "10l": ("120H-1", "17", "207.35", "400", "53.90"),
    "10m": ("140-1 (28A-1)", "19", "270.06", "700", "111.82"),  # chainkit rates it at 88.70
    "10n": ("140H-1", "25", "354.65", "500", "171.20"),
    "10o": ("160-1 (32A-1)", "13", "212.27", "5", "1.45"),
    "10p": ("160H-1", "23", "373.07", "500", "217.85"),
    "10q": ("180-1 (36A-1)", "19", "347.22", "43", "23.13"),
    "10r": ("180H-1", "19", "347.22", "37", "21.10"),
    "10s": ("200-1 (40A-1)", "19", "385.79", "400", "261.28"),
    "10t": ("200H-1", "19", "385.79", "33", "26.09"),
    "10u": ("240-1 (48A-1)", "23", "599.61", "150", "124.07"),
    "10v": ("240H-1", "25", "607.98", "27", "48.07"),
}
NUMBERS = [*"12345678", *SPOTS]
EACH_RATING_TABLE = pytest.mark.parametrize("number", SPOTS)


class Shown(HTMLParser):
    """A table as a reader sees it. A cell that covers several columns is repeated in each."""

    def __init__(self, number):
        super().__init__()
        self.rows = []
        self.marks = {}  # by (row, first column): the anchor that it links to, and its sign
        self.within = None
        outputs = []
        token = on_the_site.set(outputs.append)
        printed.table(number)
        on_the_site.reset(token)
        self.html = outputs[0]["text/html"]
        self.feed(self.html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.column = len(self.rows[-1])
            self.rows[-1] += [""] * int(attributes.get("colspan", 1))
        elif "download" in attributes:
            self.csv = unquote(attributes["href"].partition(",")[2]).removeprefix("\ufeff")
        elif tag == "a":
            self.anchor = attributes["href"].removeprefix("errata.ipynb#")
        self.within = tag

    def handle_endtag(self, tag):
        self.within = "td" if tag == "sub" else None

    def handle_data(self, text):
        if self.within == "b":
            self.marks[len(self.rows) - 1, self.column] = self.anchor, text
        elif self.within in ("td", "th", "span", "sub") or (self.within == "a" and self.in_table):
            row = self.rows[-1]
            text = f"_{text}" if self.within == "sub" else text
            row[self.column :] = [cell + text for cell in row[self.column :]]

    @property
    def in_table(self):
        return not hasattr(self, "csv")

    def ratings(self):
        speeds = self.rows[1][2:]
        return {
            (int(row[0]), int(rpm)): text
            for row in self.rows[2:-1]
            for rpm, text in zip(speeds, row[2:], strict=True)
        }


def size_of(number):
    return SPOTS[number][0].split("-")[0]


def pairs(rows):
    """Read a table that is printed as several pairs of columns, down each pair in turn."""
    return [(row[i], row[i + 1]) for i in range(0, len(rows[0]), 2) for row in rows]


def stored_html(page):
    notebook = nbformat.read(ROOT / f"book/{page}.ipynb", 4)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    return "".join(output.get("data", {}).get("text/html", "") for output in outputs)


@pytest.fixture(scope="module")
def errata_rows():
    found = re.findall(r'<tr id="([^"]+)">(.*?)</tr>', stored_html("errata"))
    assert len(dict(found)) == len(found)
    return {anchor: re.sub("<.*?>", " ", row) for anchor, row in found}


def test_table_1_is_as_printed_and_the_calculation_takes_the_top_of_its_range():
    factors = [row[2:] for row in Shown(1).rows[2:]]
    assert factors == [["1.0", "1.0", "1.2"], ["1.3", "1.2", "1.4"], ["1.5", "1.4", "1.7 – 1.9"]]
    used = [row for row in read(DATA / "service_factors.csv") if row["method"] == "skf"]
    movers = ("electric", "engine-hydraulic", "engine-mechanical")
    assert [[row[mover] for mover in movers] for row in used] == [
        [text.split()[-1] for text in row] for row in factors
    ]


def bands(name):
    rows = [row for row in read(DATA / "bands.csv") if row["name"] == name]
    return [[float(row[key]) for key in ("low", "high", "value")] for row in rows]


def figures(texts):
    return [float(one) for one in re.findall(r"-?\d[\d.]*", " ".join(texts).replace("–", "-"))]


def test_table_2_is_as_printed_and_as_used():
    first, *others = pairs(Shown(2).rows[1:])
    assert first == ("Less than 0.17", "1.0") and others[-1] == ("> 0.83 – < 1.17", "1.6")
    assert [[0, *figures(first)], *map(figures, others)] == bands("skf-speed")


def test_table_3_is_as_printed_and_as_used():
    coldest, *rated, hottest = Shown(3).rows[1:]
    assert coldest == ["–40 °C to –30 °C", "Not suitable"]
    assert hottest == ["> +250 °C", "Refer SKF PTP"]
    assert [row[1] for row in rated] == ["0.25", "0.33", "1.00", "0.75", "0.5"]
    assert list(map(figures, rated)) == bands("skf-temperature")


def test_table_4_is_as_printed_and_as_used():
    rows = Shown(4).rows
    assert rows[2][:7] == ["38", "45", "57", "76", "95", "114", ""]
    assert (rows[4][-1], rows[5][0]) == ("20", "28")
    used = [row for row in read(DATA / "stock_sprockets.csv") if row["source"] == "SKF table 4"]
    shown = [sum(rows[1:3], []), sum(rows[4:], [])]
    assert list(map(figures, shown)) == [figures([row["teeth"]]) for row in used]


def test_table_5_is_as_printed():
    assert Shown(5).rows[1:] == [
        ["23", "1.22", "17", "0.90", "12", "0.35"],
        ["21", "1.11", "15", "0.60", "11", "0.30"],
        ["19", "1.00", "13", "0.40", "10", "NR"],
    ]


def test_table_6_is_as_printed_and_as_used():
    shown = dict(pairs(Shown(6).rows[1:]))
    assert list(shown.values()) == ["1.0", "1.7", "2.5", "3.3", "3.9", "4.6"]
    (used,) = (row for row in read(DATA / "strand_factors.csv") if row["method"] == "skf")
    assert shown.items() <= used.items()


def test_table_7_has_the_three_types():
    _, manual, bath, pump = Shown(7).rows
    assert manual[:2] == ["Type I (low speed)", "Manual lubrication; drip feed lubrication"]
    assert bath[1] == "Oil bath; disc lubrication" and "13–17 mm" in bath[2]
    assert pump[:2] == ["Type III (high speed)", "Pump lubrication"]


def test_table_8_keeps_the_english_labels_and_has_the_german_figures():
    shown = Shown(8)
    entries = pairs(shown.rows[1:11]) + pairs(shown.rows[11:])
    readings = read(READINGS / "skf_k.csv")
    assert [label for label, _ in entries] == [row["english_label"] for row in readings]
    assert [k for _, k in entries] == [row["german"] for row in readings]
    assert entries[70] == ("11", "127.7")
    assert set(shown.marks) == {(row, 0) for row in range(11, 21)} | {(16, 7)}


@EACH_RATING_TABLE
def test_a_rating_table_has_its_printed_spot_value(number):
    chain, teeth, diameter, rpm, rating = SPOTS[number]
    shown = Shown(number)
    assert f"SKF table {number}. {chain}, " in shown.html
    assert [row[0] for row in shown.rows[2:-1]] == ["13", "15", "17", "19", "21", "23", "25"]
    assert {len(row) for row in shown.rows} == {18}
    assert [teeth, diameter] in [row[:2] for row in shown.rows]
    assert shown.ratings()[int(teeth), int(rpm)] == rating


@EACH_RATING_TABLE
def test_a_rating_table_agrees_with_the_german_printing(number):
    shown = Shown(number)
    ratings = shown.ratings()
    last = int(shown.rows[1][-1])  # the German text drops some tables' last heading
    german = cells(READINGS / f"skf-de/{size_of(number)}.csv")
    differing = {
        (teeth, rpm or last)
        for (teeth, rpm), text in german.items()
        if text and text != ratings[teeth, rpm or last]
    }
    faults = [e for e in ck.errata() if e.kind == "second-printing" and e.publication != "Timken"]
    assert len(german) == len(ratings)
    assert differing == {(e.teeth, e.rpm) for e in faults if e.table == f"table {number}"}
    diameters = read(READINGS / "skf_pitch_diameters.csv")
    assert [row[:2] for row in shown.rows[2:-1]] == [
        [row["teeth"], row["german"]] for row in diameters if row["table"] == f"table {number}"
    ]


@pytest.mark.parametrize(
    ("number", "columns"),
    # The English text has 5, 5 and 6 columns for 9g. The German starts type 2 a column sooner.
    [("9a", [6, 10, 0]), ("9b", [6, 6, 4]), ("9g", [4, 5, 7]), ("10g", [4, 4, 8])],
)
def test_the_lubrication_row_has_the_more_demanding_reading(number, columns):
    row = Shown(number).rows[-1][2:]
    assert row == sorted(row) and [row.count(f"Type {kind}") for kind in (1, 2, 3)] == columns


@pytest.mark.parametrize("number", NUMBERS)
def test_each_erratum_is_marked_and_each_mark_links_to_its_own_row(number, errata_rows):
    shown = Shown(number)
    listed = [e for e in ck.errata() if (e.publication, e.table) == ("SKF", f"table {number}")]
    if number in SPOTS:
        listed += [e for e in ck.errata() if e.table == "tables 9 and 10"]
    assert len(shown.marks) == len(listed)
    for erratum in listed:
        ((row, column),) = (
            place
            for place, (anchor, _) in shown.marks.items()
            if f" {erratum.place} " in errata_rows[anchor]
        )
        assert shown.marks[row, column][1] == ("!" if erratum.unsafe else "?")
        assert erratum.printed is None or float(shown.rows[row][column]) == erratum.printed
        assert erratum.teeth is None or shown.rows[row][0] == str(erratum.teeth)
        assert erratum.rpm is None or float(shown.rows[1][column]) == erratum.rpm


def test_a_mark_gives_the_expected_figure_as_its_hint():
    assert 'title="Expected: 559.61">599.61<' in Shown("9k").html  # 76.2 / sin(180° / 23)


def test_the_column_headed_600_rpm_in_table_10e_holds_the_ratings_for_500():
    ratings = Shown("10e").ratings()
    for teeth in range(13, 26, 2):
        assert float(ratings[teeth, 600]) == pytest.approx(
            HP * ansi_hp("60", teeth, 500), rel=0.005
        )


@pytest.mark.parametrize("number", NUMBERS)
def test_the_csv_equals_the_table(number):
    shown = Shown(number)
    assert list(csv.reader(shown.csv.splitlines())) == shown.rows


@pytest.mark.parametrize(("page", "prefix"), [("skf-tables-bs", "9"), ("skf-tables-ansi", "10")])
def test_a_page_lists_and_holds_its_tables_in_order(page, prefix):
    wanted = [number for number in SPOTS if number[:-1] == prefix]
    opening = nbformat.read(ROOT / f"book/{page}.ipynb", 4).cells[0].source
    assert re.findall(r'href="#table-(\w+)">(\w+)', opening) == [(n, size_of(n)) for n in wanted]
    assert re.findall(r'id="table-(\w+)"', stored_html(page)) == wanted


def test_a_wrong_number_is_answered_with_the_right_ones():
    with pytest.raises(ck.ChainError, match="number is '9z'.*9a"):
        printed.table("9z")
