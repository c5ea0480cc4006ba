"""Figures in the catalogues' formulas, examples and small tables, each worked out again."""

from math import pi, tan

from .common import HP, LBF, finding

FT, LB = 0.3048, 0.45359237
DEFINED = "the definitions of the units"
# (publication, table), quantity, printed, expected, unit, evidence, whether too low is the danger
FIGURES = [
    (("SKF", "example"), "104 pitches of 20B", "3303.0", 104 * 31.75, "mm", "104 × 31.75", None),
    (
        ("SKF", "example"),
        "design power, 20B-2",
        "7.5",
        7.5 * 1.3,
        "kW",
        "the procedure's own speed factor, Fn = 1.3",
        True,
    ),
    (
        ("SKF", "table 5"),
        "tooth factor, 13 teeth",
        "0.40",
        7.18 / 10.82,
        "",
        "table 9g at 50 rpm",
        None,
    ),
    (
        ("SKF", "formulas 2.3, 3.1 and 3.2"),
        "torque constant",
        "9950",
        60_000 / (2 * pi),
        "",
        "60 000 / 2π",
        True,
    ),
    (("SKF", "conversions"), "1 hp", "0.746", HP, "kW", DEFINED, None),
    (("SKF", "conversions"), "1 PS", "0.7355", 75 * 9.80665e-3, "kW", DEFINED, None),
    (("SKF", "conversions"), "1 kp m/s", "0.0981", 9.80665e-3, "kW", DEFINED, None),
    (("SKF", "conversions"), "1 lbf ft", "1.36", LBF * 304.8, "N·m", DEFINED, None),
    (("SKF", "conversions"), "1 Pa", "100", 1.0, "N/m²", DEFINED, None),
    (("SKF", "conversions"), "1 ft/min", "5079.7", FT / 60, "m/s", DEFINED, None),
    (("SKF", "conversions"), "1 l/s", "588.6", 0.06 / FT**3, "ft³/min", DEFINED, None),
    (
        ("SKF", "conversions"),
        "1 long ton/yd³",
        "693.6",
        2240 * LB / (3 * FT) ** 3,
        "kg/m³",
        DEFINED,
        None,
    ),
    (("SKF", "conversions"), "1 BTU", "29.31", 1055.056 / 3.6e6, "kWh", DEFINED, None),
    (("SKF", "conversions"), "1 BTU", "393", 1055.056 / 3.6e6 / HP, "hp h", DEFINED, None),
    (
        ("Timken", "basic formulas"),
        "torque constant",
        "9544",
        60_000 / (2 * pi),
        "",
        "60 000 / 2π",
        None,
    ),
    (
        ("Timken", "basic formulas"),
        "torque constant, for kN·m",
        "9544",
        60 / (2 * pi),
        "",
        "60 / 2π; the text has the same constant for N·m and for kN·m",
        None,
    ),
    (("Timken", "basic formulas"), "pull constant", "19088", 60_000 / pi, "", "60 000 / π", None),
    (("Timken", "example 1"), "50 hp", "40", 50 * HP, "kW", DEFINED, None),
    (("Timken", "example 2"), "power in step 5", "10", 13.0, "hp", "the example's own duty", True),
    (
        ("Timken", "example 2"),
        "outside diameter, 50, 13 teeth",
        "2.87",
        0.625 * (0.6 + 1 / tan(pi / 13)),
        "in",
        "p (0.6 + cot(180°/z))",
        None,
    ),
    (("Timken", "slow-speed example"), "pitch of no. 80", "25.1", 25.4, "mm", "1 in", None),
    (
        ("Timken", "slow-speed example"),
        "eight times the pull",
        "60.24",
        8 * 6.51,
        "kN",
        "8 × 6.51 kN; the text multiplies the speed instead of the pull",
        None,
    ),
    (("Timken", "table 32"), "pitch of no. 50", "15.310", 0.625 * 25.4, "mm", "0.625 in", None),
    (("Six-step", "step 2"), "f2 for 21 teeth", "0.91", 19 / 21, "", "19/21", None),
    (("Six-step", "chart 1"), "ratio of 38 to 17 teeth", "2.23", 38 / 17, "", "38/17", None),
    (("Six-step", "chart 1"), "ratio of 38 to 21 teeth", "1.80", 38 / 21, "", "38/21", None),
    (
        ("Timken", "table 63"),
        "R for ashes",
        "35",
        14.0,
        "",
        "table 65; the higher R gives too little drag",
        False,
    ),
    (
        ("Timken", "table 52"),
        "−270 °F",
        "-150",
        -302 / 1.8,
        "°C",
        "table 58; the warmer limit is used",
        None,
    ),
]
# Faults that are not one number: (publication, table), what, why, unsafe
REMARKS = [
    (
        ("Timken", "conveyor steps 3 and 4"),
        "metric formulas",
        "the formulas omit g, so kg/m gives a pull 9.81 times too small",
        True,
    ),
    (
        ("Timken", "conveyor step 3"),
        "inclined formulas",
        "the formulas give the net pull, which on a steep slope is below the greatest tension",
        True,
    ),
    (
        ("SKF", "H and BH chains, table 1"),
        "offset links",
        "the footnote offers offset links, but part A says that heavy chain has none",
        False,
    ),
    (
        ("SKF", "formula 5.1"),
        "pitch diameter formula",
        "the formula is unreadable; the example's diameters follow p / sin(180°/z)",
        False,
    ),
    (
        ("SKF", "diagram 1"),
        "speed variation",
        "both speeds are labelled maximum; the drop is 1 − cos(180°/z)",
        False,
    ),
    (
        ("SKF", "formula 3.2"),
        "overhung load factor",
        "its bands skip 13 and 19 teeth, so this book gives each the higher of the two nearest "
        "factors; SEW-Eurodrive also has 1.25 for 19",
        True,
    ),
    (
        ("SKF", "formula 4.3"),
        "angular acceleration",
        "it multiplies by 2π where the speeds must be divided by the radius",
        False,
    ),
    (
        ("SKF", "table 4"),
        "ANSI preferred sprockets",
        "the list jumps from 20 to 28, though the text recommends 21, 23 and 25",
        False,
    ),
    (
        ("SKF", "example"),
        "24B above 150 °C",
        "24B-1 carries 8.03 kW, so it needs a second strand only with the speed factor",
        False,
    ),
    (
        ("SKF", "example"),
        "sprocket code in step 6",
        "it reads PHS 20-2BH17; the example's own order list has PHS 20B-2BH17",
        False,
    ),
    (
        ("SKF", "tables 9 and 10"),
        "lubrication types",
        "the editions differ on the column at which each type starts",
        True,
    ),
    (
        ("Timken", "rating tables"),
        "lubrication types",
        "the hp and kW tables differ on the column at which each type starts, so the stricter is "
        "used; the tables for 80H, 120 and 120H give no limits",
        True,
    ),
    (
        ("SKF", "plated chains"),
        "nickel in rain",
        "one page recommends nickel plating, but the plating table rates it as only marginal",
        True,
    ),
    (
        ("Timken", "table 68"),
        "standard rollers",
        "the table gives them the same lengths and speeds as large rollers; lower limits are "
        "probably meant",
        False,
    ),
    (
        ("SKF", "connecting links"),
        "no. 80",
        "SKF's link has a spring clip and Timken's has a cotter, so the order list names both",
        False,
    ),
    (
        ("Timken", "tables 12 and 13"),
        "hp ratings of 100 and 120",
        "these tables are missing, so kW tables 35 and 36 are used",
        False,
    ),
    (
        ("Timken", "tables 20 and 36"),
        "last rows of 80H and 120",
        "the tables stop at 40 and 28 teeth, so larger sprockets have no rating",
        False,
    ),
]


def audit():
    for source, quantity, printed, expected, unit, evidence, low_is_unsafe in FIGURES:
        if round(expected, len(printed.partition(".")[2])) != float(printed):
            unsafe = (float(printed) < expected) is low_is_unsafe
            yield finding("statement", source, quantity, printed, expected, unit, evidence, unsafe)
    evidence = "the ANSI equations, which give this column's ratings at 500 rpm"
    source, place = ("SKF", "table 10e"), {"chain": "60", "rpm": 600}
    yield finding("statement", source, "column heading", "600", "500", "rpm", evidence, **place)
    for source, quantity, evidence, unsafe in REMARKS:
        yield finding("statement", source, quantity, "", "", "", evidence, unsafe)
