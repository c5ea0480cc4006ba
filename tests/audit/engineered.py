"""Timken's engineered, agricultural and pintle chains."""

from .common import DATA, LB_FT, LBF, differs, finding, read

STEEL = 0.283  # lb in a cubic inch
# Each quantity's inch and metric columns, its metric unit, and the one over the other.
PAIRS = {
    "pitch": ("pitch_in", "pitch_mm", "mm", 25.4),
    "inner width": ("width_in", "width_mm", "mm", 25.4),
    "pin diameter": ("pin_in", "pin_mm", "mm", 25.4),
    "roller diameter": ("roller_in", "roller_mm", "mm", 25.4),
    "plate thickness": ("plate_in", "plate_mm", "mm", 25.4),
    "plate height": ("height_in", "height_mm", "mm", 25.4),
    "average breaking load": ("tensile_lbf", "tensile_kn", "kN", LBF),
    "working load": ("working_lbf", "working_kn", "kN", LBF),
    "mass": ("mass_lb_ft", "mass_kg_m", "kg/m", LB_FT),
}


def number(text):
    return float(text.replace(",", ""))


def fault(row, what, printed, expected, unit, evidence, unsafe=False):
    source = row["source"].split(" ", 1)
    kind = "dimension" if expected else "statement"
    return finding(kind, source, what, printed, expected, unit, evidence, unsafe, chain=row["name"])


def inch_against_metric(row):
    for what, (inch, metric, unit, scale) in PAIRS.items():
        if not row[inch]:
            continue
        expected = number(row[inch]) * scale
        if what == "mass" and "," in row[inch]:
            expected /= 1000  # reported by commas()
        printed = row[metric].replace(",", "")
        if differs(printed, expected, 0.005):
            unsafe = "load" in what and float(printed) > expected
            yield fault(row, what, printed, expected, unit, "its inch figure", unsafe)


def proportions(row):
    if row["roller_in"] and number(row["roller_in"]) >= number(row["pitch_in"]):
        evidence = f"it reads {row['pitch_in']} in, less than its {row['roller_in']} in roller"
        yield fault(row, "pitch", "", "", "", evidence)
    # The most highly rated family, the E series, works at just under a quarter of its strength.
    if row["tensile_lbf"] and number(row["working_lbf"]) > number(row["tensile_lbf"]) / 4:
        yield fault(row, "working load", "", "", "", "it is over a quarter of its strength", True)
    if row["height_in"]:
        plates = 2 * number(row["plate_in"]) * number(row["height_in"]) * 12 * STEEL
        if number(row["mass_kg_m"]) < plates * LB_FT:
            evidence = (
                f"it reads {row['mass_lb_ft']} lb/ft, "
                f"but its link plates alone weigh about {plates:.1f} lb/ft"
            )
            yield fault(row, "mass", "", "", "", evidence, True)


def against_first_printing(row, first):
    for what, (_, metric, unit, _) in PAIRS.items():
        if row[metric] and first[metric]:
            printed, expected = row[metric].replace(",", ""), number(first[metric])
            if differs(printed, expected, 0.01):
                unsafe = "load" in what and float(printed) > expected
                yield fault(row, what, printed, expected, unit, first["source"], unsafe)


def commas(rows):
    """Report each table once, by the last of its weights that has a comma."""
    for row in {row["source"]: row for row in rows if "," in row["mass_lb_ft"]}.values():
        evidence = (
            f"a comma stands for the decimal point, as in {row['mass_lb_ft']} lb/ft "
            f"beside {row['mass_kg_m']} kg/m"
        )
        yield fault(row | {"name": ""}, "mass", "", "", "", evidence)


def audit():
    rows, firsts = read(DATA / "engineered_chains.csv"), {}
    yield from commas(rows)
    for row in rows:
        first = firsts.setdefault((row["name"].replace(" ", ""), row["roller"] == "flange"), row)
        yield from inch_against_metric(row)
        yield from proportions(row)
        yield from against_first_printing(row, first)
    evidence = 'its first term is divided by "stroke", which leaves it without a unit'
    source = "Timken", "conveyor points to consider"
    yield finding("statement", source, "take-up formula", "", "", "", evidence)
