"""A register as people save it gives the same result as a clean one, or a clear refusal."""

import io
import sys
import zipfile
from datetime import date

import pandas as pd
import pytest
from openpyxl import Workbook

from chainkit import ChainError, register

from .common import CLEAN, FIRST, HEADINGS, assert_as_by_hand, audit_of

BODY = CLEAN.partition("\n")[2]
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
IN_INCHES = """A-1,Förderband,10.0577,50,24B-1,17/30,60,uniform,68
A-2,Crusher,10.0577,50,24B-1,17/30,60,heavy,23
A-3,Mixer,12.6056,50,24B-1,17/30,60,uniform,95.9
"""  # 1 hp is 0.7457 kW
BARE = "Tag,Machine,Power,Driver rpm,Chain,Teeth,Centres,Load,Temp\n"
INCH_UNITS = ",,hp,rpm,,,[in],,°F\n"
SAVED = {
    "clean": CLEAN,
    "semicolons and decimal commas": GERMAN,
    "grouped by points": GERMAN.replace("1524", "1.524"),
    "grouped by commas": CLEAN.replace("1524", '"1,524"'),
    "grouped by spaces": CLEAN.replace("1524", "1\u00a0524"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "Excel's line that names the separator": "sep=;\n" + GERMAN,
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    **{
        name: GERMAN.encode(name)
        for name in ["cp1252", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]
    },
    "a title": 'Drives, north mill; 2026\n"Power, speed and chain"\n,,,\n' + CLEAN,
    "upper case": HEADINGS.upper() + "\n" + BODY,
    "Python's names": "tag,machine,power_kw,driver_rpm,chain,teeth,centres_mm,load,temperature_c\n"
    + BODY,
    "other words": 'Asset No.,Description,kW,Speed,Chain size,Sprockets,"Center\ndistance in mm",'
    "Load class,Ambient temp.\n" + BODY,
    "empty rows and columns": "," + CLEAN.replace("\n", ",,\n\n,,,,\n,"),
    "units in the headings": "Tag,Machine,Power (hp),Driver rpm,Chain,Teeth,Centres [in],Load,"
    "Temp °F\n" + IN_INCHES,
    "a row of units": BARE + INCH_UNITS + IN_INCHES,
    "a row of units above": INCH_UNITS + BARE + IN_INCHES,
    "headings on each page": BARE + INCH_UNITS + IN_INCHES.replace("A-3", BARE + "A-3"),
    "a second table in other units": f"{HEADINGS}\n{FIRST}\n"
    + HEADINGS.replace("kW", "hp").replace("mm", "in").replace("°C", "°F")
    + IN_INCHES[IN_INCHES.index("\n") :],
    "a cell's own unit": CLEAN.replace("1524", '60"').replace("9.4", "9400 W"),
    "totals and subheadings": CLEAN.replace("A-2", "Mill\nA-2") + "Total,,24.4,,,,,,\n",
    "a total under the machines": CLEAN + ",Grand total:,24.4\n",
    "a line of dashes": CLEAN.replace("A-1", "---,---,-,-\nA-1"),
    "teeth kept from becoming a date": CLEAN.replace("17/30", '="17/30"'),
    "teeth in words": CLEAN.replace("17/30", "17T x 30T"),
    "teeth in two columns": CLEAN.replace("Teeth", "Z1,Z2").replace("17/30", "17,30"),
    "a full stop": CLEAN.replace("uniform", "Uniform."),
}
REFUSED = {
    "": "is empty",
    HEADINGS: "no drive below",
    CLEAN.replace("Power (kW)", "Leistung"): r"no column for the power.*'Leistung'",
    CLEAN.replace("(kW)", "(kVA)"): "no column for the power",
    CLEAN.replace("Driver rpm", "Motor rpm"): "no column for the driver speed",
    CLEAN.replace("Teeth", "Teeth (driven/driver)"): "no column for the teeth",
    CLEAN.replace("Machine", "X").replace("Load", "Y"): "no column for the load",
    CLEAN.replace("Machine", "Power (hp)"): "both give power",
    CLEAN.replace("Temp °C", "Max temp"): "'Max temp' may be the temperature",
    CLEAN.replace("Temp °C", "Temp (K)"): "may be the temperature",
    CLEAN.replace("A-1", INCH_UNITS + "A-1"): "Row 2 gives the unit 'hp'",
    CLEAN.replace("Crusher", '"Crusher'): "In row 3, a quotation mark",
    b"\xd0\xcf\x11\xe0" + bytes(500): "old xls",
    b"PK\x03\x04 cut short": "damaged",
    CLEAN.encode("utf-16")[:-1]: "not valid utf-16",
}


@pytest.mark.parametrize("kind", SAVED)
def test_as_people_save_it(kind, tmp_path):
    assert_as_by_hand(audit_of(tmp_path, SAVED[kind]))


@pytest.mark.parametrize("content", REFUSED, ids=REFUSED.values())
def test_a_refusal_names_the_cause(content, tmp_path):
    with pytest.raises(ChainError, match=REFUSED[content]):
        audit_of(tmp_path, content)


def test_what_is_left_out_gets_a_word(tmp_path):
    content = SAVED["totals and subheadings"].replace("°C", "°C,Service factor")
    assert set(audit_of(tmp_path, content).notes) == {
        "These columns are not used: 'Service factor'. "
        "To use one, name it with --column or columns=.",
        "Row 3, 'Mill', is left out as a subheading.",
        "Row 6, 'Total', is left out as a total.",
    }


def test_a_row_that_may_be_a_drive_is_kept(tmp_path):
    content = (
        CLEAN.replace("A-1", "Total mixer").replace("A-3", "A-2")
        + "Stacker\nB-7,Total loss oiler\n"
    )
    audit = audit_of(tmp_path, content)
    assert [entry.tag for entry in audit.entries] == ["Total mixer", "A-2", "A-2", "Stacker", "B-7"]
    assert audit.notes == ("These tags are on more than one row: 'A-2'.",)


def test_the_callers_headings_units_and_encoding(tmp_path):
    content = CLEAN.replace("Power (kW)", "Leistung (hp)").replace("Centres (mm)", "Abstand")
    content = content.replace("°C", "F").replace(BODY, IN_INCHES)
    columns = {"leistung (HP)": "power_kw", "Abstand": "centres (in)"}
    assert_as_by_hand(
        audit_of(tmp_path, content.encode("cp850"), columns=columns, encoding="cp850")
    )
    assert_as_by_hand(audit_of(tmp_path, BARE + IN_INCHES, units="inch"))
    assert "Under 'Power', a number with no unit is in kW." in audit_of(tmp_path, BARE + BODY).notes
    ignored = audit_of(tmp_path, CLEAN, columns={"Temp °C": None})
    assert "20 °C" in ignored.entries[2].assumed


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"columns": {"Tag": "colour"}}, "choose one of tag, machine"),
        ({"columns": {"Ort": "tag"}}, "have no column 'ort'"),
        ({"columns": ["Tag"]}, "must be a dict"),
        ({"decimal": ";"}, "choose one of point, comma"),
        ({"encoding": "klingon"}, "such as cp1250"),
        ({"worksheet": "One"}, "only an xlsx"),
        ({"method": "mine"}, "choose one of skf"),
    ],
)
def test_a_bad_option(options, words, tmp_path):
    with pytest.raises(ChainError, match=words):
        audit_of(tmp_path, CLEAN, **options)


def test_the_limits_of_size(tmp_path):
    with pytest.raises(ChainError, match="larger than 10 MB"):
        audit_of(tmp_path, CLEAN + "\n" * 10_000_000)
    with pytest.raises(ChainError, match="more than 50,000 rows"):
        audit_of(tmp_path, HEADINGS + "\n,,,,80" * 50_000)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(40_000_001))
    with pytest.raises(ChainError, match="unpacks to more than 40 MB"):
        audit_of(tmp_path, packed.getvalue())


def test_a_dataframe():
    frame = pd.read_csv(io.StringIO(CLEAN))
    for one in (frame, frame.set_index("Tag"), frame.convert_dtypes(), frame.astype(str)):
        assert_as_by_hand(register.check(one))
    frame = frame.astype(object)
    frame.loc[0, "Power (kW)"] = frame.loc[1, "Temp °C"] = None
    frame.loc[2, "Temp °C"] = float("nan")
    audit = register.check(frame)
    assert [entry.status for entry in audit.entries] == ["unchecked", "unchecked", "caution"]
    assert "20 °C" in audit.entries[2].assumed and "keep_default_na" in audit.notes[0]


@pytest.fixture
def sheet():
    """The clean register, with numbers as numbers, behind a cover sheet."""
    workbook = Workbook()
    workbook.active.append(["Drives of the north mill"])
    drives = workbook.create_sheet("Drives")
    drives.append(HEADINGS.split(","))
    for row in pd.read_csv(io.StringIO(CLEAN)).values.tolist():
        drives.append(row)
    return drives


def saved(sheet, folder, **options):
    sheet.parent.save(folder / "drives.xlsx")
    return register.check(folder / "drives.xlsx", **options)


def test_a_workbook_is_read_as_it_is_shown(sheet, tmp_path):
    assert_as_by_hand(saved(sheet, tmp_path))
    sheet["C2"] = 10.0577
    sheet["C2"].number_format = '0.0 "hp"'
    sheet["G3"].number_format = "#,##0_);(#,##0)"
    sheet.merge_cells("G3:G4")
    sheet["L2"] = "a remark beside the table"
    assert_as_by_hand(saved(sheet, tmp_path))


def test_a_workbooks_number_is_never_ambiguous(sheet, tmp_path):
    sheet["D2"] = 52.125
    assert saved(sheet, tmp_path).entries[0].drive.duty.driver_rpm == 52.125


@pytest.mark.parametrize("value", ["#N/A", "=10+10", date(2026, 1, 20), True])
def test_a_workbooks_cell_that_is_no_number(value, sheet, tmp_path):
    sheet["I2"] = value
    entry = saved(sheet, tmp_path).entries[0]
    assert entry.status == "unchecked" and entry.reason.startswith("Temp °C is")


def test_two_worksheets_of_drives(sheet, tmp_path):
    sheet.parent.copy_worksheet(sheet)["C2"] = 99
    with pytest.raises(ChainError, match="'Drives', 'Drives Copy' each list drives"):
        saved(sheet, tmp_path)
    assert_as_by_hand(saved(sheet, tmp_path, worksheet="drives"))


def test_only_a_workbook_needs_openpyxl(sheet, tmp_path, monkeypatch):
    sheet.parent.save(tmp_path / "drives.xlsx")
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    assert_as_by_hand(audit_of(tmp_path, CLEAN))
    with pytest.raises(ChainError, match="pip install openpyxl"):
        register.check(tmp_path / "drives.xlsx")
