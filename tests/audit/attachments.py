"""Attachments and small stainless chain, against their other printings."""

from .common import DATA, READINGS, differs, finding, read
from .dimensions import CHAINS, pitch_mm

NAMES = {
    "width_mm": "tab width",
    "across_mm": "distance across the holes",
    "height_mm": "tab height",
    "holes_apart_mm": "hole spacing",
}
# Where Timken's letters went in the shipped table
LETTERS = {"K": "width_mm", "2A": "across_mm", "2G": "overall_mm", "E": "height_mm", "d": "pin_mm"}


def fault(row, what, printed, expected, unit, evidence):
    source = row["source"].split(" ", 1)
    return finding("dimension", source, what, printed, expected, unit, evidence, chain=row["chain"])


def base_size(name):
    """The single-pitch size with the same joints, and how many of its pitches make one."""
    if name.startswith("C2") or (len(name) == 4 and name.startswith("2")):
        size = name.removeprefix("C")[1:].removesuffix("H")
        return size if "B" in size else size.lstrip("0"), 2
    return name, 1


def within_a_row(row):
    size, times = base_size(row["chain"])
    if differs(row["pitch_mm"], pitch := times * pitch_mm(size), 0.001):
        yield fault(row, "pitch", row["pitch_mm"], pitch, "mm", "its name")
    if row["pin_mm"] and differs(row["pin_mm"], pin := float(CHAINS[f"{size}-1"]["pin_mm"]), 0.01):
        yield fault(row, "pin diameter", row["pin_mm"], pin, "mm", "the base chain")
    if row["one_kg"] and differs(row["two_kg"], 2 * float(row["one_kg"]), 0.02):
        twice = f"{2 * float(row['one_kg']):g}"
        yield fault(
            row, "mass of two tabs", row["two_kg"], twice, "kg", "twice the mass of one tab"
        )
    if row["across_mm"]:
        assert float(row["across_mm"]) + float(row["hole_mm"]) < float(row["overall_mm"]), row
    if row["top_mm"]:
        assert float(row["height_mm"]) + float(row["hole_mm"]) / 2 < float(row["top_mm"]), row
    # Timken's narrow double-pitch tabs are all three quarters of the pitch.
    width = row["width_mm"] if row["chain"].startswith("C") else ""
    if width and differs(width, 0.75 * pitch, 0.005):
        yield fault(row, "tab width", width, 0.75 * pitch, "mm", "the pattern of the other sizes")


def between_makers(rows):
    """The holes' places are standard. A tab's outline and its holes' sizes are each maker's own."""
    skf = {(base_size(r["chain"]), r["form"]): r for r in rows if r["maker"] == "SKF"}
    for row in rows:
        other = skf.get((base_size(row["chain"]), row["form"].removeprefix("wide-")), row)
        keys = ("across_mm", "height_mm") if row["maker"] == "Timken" else ("across_mm",)
        for key in keys:
            if row[key] and differs(row[key], float(other[key]), 0.007):
                yield fault(row, NAMES[key], row[key], other[key], "mm", other["source"])


def timkens_inches(rows):
    for pair in read(READINGS / "attachments_timken.csv"):
        source = f"Timken table {pair['table']}"
        row = next(r for r in rows if (r["source"], r["chain"]) == (source, pair["chain"]))
        if pair["column"] in LETTERS:
            assert row[LETTERS[pair["column"]]] == pair["metric"], pair
        unit, scale = ("kg", 0.45359237) if pair["column"] in ("one", "two") else ("mm", 25.4)
        if differs(pair["metric"], expected := float(pair["inch"]) * scale, 0.005):
            what = f"attachment's {pair['column']}"
            yield fault(row, what, pair["metric"], expected, unit, "its inch figure")


def small_stainless():
    skf = {row["name"]: row for row in read(DATA / "products.csv")}
    for row in read(DATA / "small_stainless.csv"):
        other, row["chain"] = skf[f"{row['size']}-1SS"], row["part"]
        for what, printed, expected, unit, share in (
            ("pitch", row["pitch_mm"], other["pitch_mm"], "mm", 0.001),
            ("mass", row["mass_kg_m"], other["mass_kg_m"], "kg/m", 0.1),
            (
                "breaking load",
                f"{int(row['tensile_n']) / 1000}",
                other["min_tensile_kn"],
                "kN",
                0.2,
            ),
        ):
            if differs(printed, float(expected), share):
                found = fault(row, what, printed, expected, unit, "SKF's make of it")
                yield found | {
                    "unsafe": "yes" if unit == "kN" and float(printed) > float(expected) else "no"
                }


def audit():
    rows = read(DATA / "attachments.csv")
    english = [row for row in rows if row["maker"] == "SKF"]
    for row, german in zip(english, read(READINGS / "attachments_skf_de.csv"), strict=True):
        assert german.items() <= row.items(), "The two editions print the same figures."
    found = [one for row in rows for one in within_a_row(row)]
    found += [*between_makers(rows), *timkens_inches(rows), *small_stainless()]
    yield from {tuple(one.values()): one for one in found}.values()
    for source, what, evidence in (
        (
            ("Timken", "tables 114, 115, 118 and 119"),
            "attachments' mass",
            "it is headed kN, and is in kg",
        ),
        (
            ("Six-step", "connecting links"),
            "SBS-8/L",
            "it is called 08B, but 8 mm is the pitch of 05B",
        ),
    ):
        yield finding("statement", source, what, "", "", "", evidence)
