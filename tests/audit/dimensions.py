"""Diameters and K against their formulas, and the chains between editions and publishers."""

from math import pi, sin, tan

from .common import DATA, LB_FT, LBF, READINGS, differs, finding, read

# column: (name, unit, the share by which two makers' figures may differ, its inch unit's size)
QUANTITIES = {
    "pitch_mm": ("pitch", "mm", 0.001, 25.4),
    "roller_mm": ("roller diameter", "mm", 0.01, 25.4),
    "inner_width_mm": ("inner width", "mm", 0.025, 25.4),
    "pin_mm": ("pin diameter", "mm", 0.01, 25.4),
    "pin_length_mm": ("pin length", "mm", 0.02, 25.4),
    "plate_height_mm": ("plate height", "mm", 0.02, 25.4),
    "plate_mm": ("plate thickness", "mm", 0.08, 25.4),
    "transverse_mm": ("transverse pitch", "mm", 0.01, 25.4),
    "min_tensile_kn": ("minimum breaking load", "kN", 0.01, LBF),
    "average_tensile_kn": ("average breaking load", "kN", 0.25, LBF),
    "mass_kg_m": ("mass", "kg/m", 0.25, LB_FT),
}
CHAINS = {row["name"]: row for row in read(DATA / "chains.csv")}


def pitch_mm(size):
    """The pitch that a size's name implies. The three smallest chains are exceptions."""
    if size in ("04B", "05B", "15"):
        return {"04B": 6, "05B": 8, "15": 4.7625}[size]
    return 25.4 * (int(size[:2]) / 16 if "B" in size else int(size.rstrip("H")) // 10 / 8)


def against(source, chain, key, printed, expected, evidence, share=None):
    """Yield a finding if a chain's figure differs. Overstating a strength is unsafe."""
    name, unit, usual, _ = QUANTITIES[key]
    if (
        printed
        and expected
        and differs(printed, float(expected), usual if share is None else share)
    ):
        unsafe = unit == "kN" and float(printed) > float(expected)
        yield finding(
            "dimension", source, name, printed, expected, unit, evidence, unsafe, chain=chain
        )


def strengths(source, row):
    """Yield a finding if a chain's average strength does not exceed its minimum."""
    least, mean = row["min_tensile_kn"], row["average_tensile_kn"]
    if mean and float(mean) <= float(least):
        evidence = "the average strength in the same row, which must be above the minimum"
        name, unsafe = "minimum breaking load", float(mean) < float(least)
        yield finding(
            "dimension", source, name, least, mean, "kN", evidence, unsafe, chain=row["name"]
        )


def chains():
    for name, row in CHAINS.items():
        source, single = row["source"].split(", ", 1), CHAINS[name[:-1] + "1"]
        yield from against(
            source, name, "pitch_mm", row["pitch_mm"], pitch_mm(name[:-2]), "its name"
        )
        yield from strengths(source, row)
        for key in ("roller_mm", "inner_width_mm", "pin_mm", "plate_height_mm", "plate_mm"):
            yield from against(source, name, key, row[key], single[key], "the single strand", 0)
        for key in ("min_tensile_kn", "mass_kg_m"):
            times = float(single[key]) * int(name[-1])
            yield from against(source, name, key, row[key], times, "the single strand", 0.3)
    for file, publication, share in (("skf_de", "SKF (German)", 0), ("zkl", "ZKL", None)):
        for row in read(READINGS / f"chains_{file}.csv"):
            source, name = (publication, "chain dimensions"), row["name"]
            for key in QUANTITIES:
                yield from against(source, name, key, row[key], CHAINS[name][key], "SKF", share)
            if "min_tensile_lbf" in row:
                lbf = float(CHAINS[name]["min_tensile_kn"]) / LBF
                if differs(row["min_tensile_lbf"], lbf, 0.02):
                    printed, what = row["min_tensile_lbf"], "minimum breaking load"
                    unsafe = float(printed) > lbf
                    yield finding(
                        "dimension",
                        source,
                        what,
                        printed,
                        round(lbf),
                        "lbf",
                        "SKF",
                        unsafe,
                        chain=name,
                    )
    listed = {row["name"]: row for row in read(DATA / "timken_strengths.csv")}
    for row in read(READINGS / "chains_timken.csv"):
        source, name, key = ("Timken", row["table"]), row["name"], row["quantity"]
        inch = listed[name]["average_tensile_lbf"] if key == "average_tensile_kn" else row["inch"]
        metric = float(inch) * QUANTITIES[key][3]
        yield from against(source, name, key, row["metric"], metric, "its inch figure", 0.002)
        if name in CHAINS:
            yield from against(
                source,
                name,
                key,
                f"{metric:.2f}",
                CHAINS[name][key],
                "SKF's chain of the same size",
            )


def timkens_second_strengths():
    second = {row["size"]: row for row in read(READINGS / "timken_table_170.csv")}
    for row in read(DATA / "timken_strengths.csv"):
        size, strands = row["name"].split("-")
        if size in second:
            kn = f"{float(row['average_tensile_lbf']) * LBF:.2f}"
            other = float(second[size]["average_tensile_lbf"]) * int(strands) * LBF
            source, evidence = row["source"].split(" ", 1), "table 170, for each strand"
            yield from against(source, row["name"], "average_tensile_kn", kn, other, evidence, 0)


def diameters():
    for row in read(READINGS / "skf_pitch_diameters.csv"):
        expected = pitch_mm(row["size"]) / sin(pi / int(row["teeth"]))
        for key, publication in (("english", "SKF"), ("german", "SKF (German)")):
            if differs(row[key], expected, 0.0002):
                source, place = (
                    (publication, row["table"]),
                    {"chain": row["size"], "teeth": row["teeth"]},
                )
                yield finding(
                    "diameter",
                    source,
                    "pitch diameter",
                    row[key],
                    expected,
                    "mm",
                    "p / sin(180°/z)",
                    **place,
                )
    for unit, table, scale in (("in", "table 28", 25.4), ("mm", "table 51", 1)):
        for row in read(READINGS / f"timken_sprockets_{unit}.csv"):
            z = int(row.pop("teeth"))
            for column, text in row.items():
                size, which = column.split()
                formula, factor = {
                    "pitch": ("p / sin(180°/z)", 1 / sin(pi / z)),
                    "outside": ("p (0.6 + cot(180°/z))", 0.6 + 1 / tan(pi / z)),
                }[which]
                expected = factor * pitch_mm(size) / scale
                if text and differs(text, expected, 0.003):
                    what, place = f"{which} diameter", {"chain": size, "teeth": z}
                    yield finding(
                        "diameter",
                        ("Timken", table),
                        what,
                        text,
                        f"{expected:.3f}",
                        unit,
                        formula,
                        **place,
                    )


def length_constants():
    for row in read(READINGS / "skf_k.csv"):
        n = int(row["position"])
        expected, evidence = (n / (2 * pi)) ** 2, "((z2 − z1) / 2π)²"
        for key, publication in (("english", "SKF"), ("german", "SKF (German)")):
            source = publication, "table 8"
            if differs(row[key], expected, 0):
                yield finding(
                    "length-constant", source, f"K for {n}", row[key], expected, "", evidence
                )
            if int(row[f"{key}_label"]) != n:
                what = f"label of K = {row[key]}"
                yield finding("length-constant", source, what, row[f"{key}_label"], n, "", evidence)


def audit():
    yield from chains()
    yield from timkens_second_strengths()
    yield from diameters()
    yield from length_constants()
