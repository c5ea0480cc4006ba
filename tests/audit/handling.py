"""The product range, and the tables for conveyors, stainless chain and oil."""

import re
from statistics import median

from .common import DATA, LB_FT, LBF, READINGS, differs, finding, read
from .dimensions import CHAINS, against, strengths

KEYS = ("pitch_mm", "roller_mm", "inner_width_mm", "pin_mm", "min_tensile_kn", "mass_kg_m")
# R is in ft in² / lbf, and for metric use in m cm² / kgf.
METRIC = {
    "mm": 25.4,
    "kN": LBF,
    "kg/m": LB_FT,
    "kg": 0.45359237,
    "R": 0.3048 * 2.54**2 / 0.45359237,
}


def base_chain(row):
    """Return the standard chain that a product derives from, and the figures it shares."""
    name, family = row["name"], row["family"]
    if family == "oil-field":
        return CHAINS.get(f"{int(name[:2]) * 5}{name[3:]}"), KEYS
    if family == "double-pitch":
        return CHAINS.get(f"{name[1:] if 'B' in name else int(name[1:])}-1"), KEYS[1:5]
    shared = {"plated": KEYS, "straight-plate": KEYS, "stainless": (*KEYS[:4], "mass_kg_m")}
    shared |= dict.fromkeys(("sh", "sph", "shh", "self-lubricating"), (*KEYS[:4], "mass_kg_m"))
    shared |= dict.fromkeys(("bh", "side-bow", "hollow-pin"), KEYS[:3])
    return CHAINS.get(re.sub(r"^C|SS|S[PH]?H|SLR|SB|HP|H", "", name)), shared.get(family, ())


def products():
    rows = read(DATA / "products.csv")
    german = {(row["name"], row["family"]): row for row in read(READINGS / "products_skf_de.csv")}
    for row in rows:
        source, name = row["source"].split(", ", 1), row["name"]
        yield from strengths(source, row)
        base, keys = base_chain(row)
        for key in keys if base else ():
            share = {"min_tensile_kn": 0.03, "mass_kg_m": 0.45, "pin_mm": 0.02}.get(key)
            yield from against(source, name, key, row[key], base[key], "the base chain", share)
        for key in (*KEYS, "pin_length_mm", "average_tensile_kn"):
            other = german.get((name, row["family"]), {}).get(key)
            yield from against(source, name, key, row[key], other, "the German edition", 0)
    # Within a size of leaf chain, the strength of an even lacing goes with its plates.
    leaves = {}
    for row in rows:
        if found := re.fullmatch(r"((?:BL|LL|AL)\d+)(\d)\2", row["name"]):
            leaves.setdefault(found[1], []).append((row, int(found[2])))
    for size in leaves.values():
        a_plate = median(float(row["min_tensile_kn"]) / plates for row, plates in size)
        for row, plates in size:
            source, printed = row["source"].split(", ", 1), row["min_tensile_kn"]
            yield from against(
                source,
                row["name"],
                KEYS[4],
                printed,
                a_plate * plates,
                "its number of link plates",
                0.07,
            )


def timken():
    stainless = {row["name"]: row for row in read(DATA / "stainless_loads.csv")}
    conveyors = {row["name"]: row for row in read(DATA / "conveyor_chains.csv")}
    sideboards = {row["name"]: row["r_inch"] for row in read(DATA / "sideboards.csv")}
    for row in read(READINGS / "timken_pairs.csv"):
        source, name, what = ("Timken", f"table {row['table']}"), row["name"], row["quantity"]
        metric, load = float(row["inch"]) * METRIC[row["unit"]], "load" in what
        if differs(row["metric"], metric, 0.012):
            unsafe = load and float(row["metric"]) > metric
            yield finding(
                "dimension",
                source,
                what,
                row["metric"],
                metric,
                row["unit"],
                "its inch figure",
                unsafe,
                chain=name,
            )
        chain = conveyors.get(name, {}) if row["table"] != "105" else {}
        large = conveyors.get(re.sub(r"0(H?)$", r"2\1", name), {})
        shipped, unit = {
            "allowable load, 304": (stainless.get(name, {}).get("304_lbf"), "lbf"),
            "allowable load, 600": (stainless.get(name, {}).get("600_lbf"), "lbf"),
            "allowable load": (chain.get("allowable_lbf"), "lbf"),
            "standard roller load": (chain.get("roller_load_lbf"), "lbf"),
            "large roller load": (large.get("roller_load_lbf"), "lbf"),
            "mass": (chain.get("mass_lb_ft"), "lb/ft"),
            "pitch": (chain.get("pitch_in"), "in"),
            "R": (sideboards.get(name), ""),
        }[what]
        if shipped and float(shipped) != float(row["inch"]):
            unsafe = load and float(row["inch"]) > float(shipped)
            yield finding(
                "dimension",
                source,
                what,
                row["inch"],
                shipped,
                unit,
                "the table that this book uses",
                unsafe,
                chain=name,
            )
    for row in read(DATA / "pump_flows.csv"):
        if differs(row["l_min"], litres := float(row["gal_min"]) * 3.785412, 0):
            yield finding(
                "statement",
                ("Timken", "table 71"),
                "flow",
                row["l_min"],
                litres,
                "l/min",
                "its gallons",
            )


def resistance():
    english = [row for row in read(DATA / "resistance.csv") if row["maker"] == "SKF"]
    for german in read(READINGS / "resistance_skf_de.csv"):
        where = german["english_name"], german["concentration"], german["temperature_c"]
        (row,) = (
            r
            for r in english
            if (r["printed_name"], r["concentration"], r["temperature_c"]) == where
        )
        for steel in ("carbon", "304", "316", "600"):
            if row[steel] != german[steel]:
                evidence = f"it reads {row[steel]} in English and {german[steel]} in German"
                what, unsafe = (
                    f"{where[0].lower()} on {steel} steel",
                    "▲▽●".index(row[steel]) < "▲▽●".index(german[steel]),
                )
                yield finding(
                    "statement", ("SKF", "resistance table"), what, "", "", "", evidence, unsafe
                )


def harsher_but_better():
    """No steel resists a stronger or hotter solution better than a milder one."""

    def harshness(row):
        texts = row["concentration"].rstrip("%").split("-")[-1], row["temperature_c"]
        return [float(text) if text[0].isdigit() else 1000 for text in texts]

    def conditions(row):
        heat = row["temperature_c"]
        return f"{row['concentration']}, {heat}{' °C' if heat.isdigit() else ''}"

    harm = {"▲": 0, "A": 0, "▽": 1, "B": 1, "C": 1, "●": 2, "D": 2}
    rows = [r for r in read(DATA / "resistance.csv") if r["concentration"] and r["temperature_c"]]
    for row in rows:
        for mild in rows:
            same = (mild["substance"], mild["maker"]) == (row["substance"], row["maker"])
            milder = all(a <= b for a, b in zip(harshness(mild), harshness(row), strict=True))
            steels = [s for s in ("304", "316", "600") if harm[row[s]] < harm[mild[s]]]
            if same and milder and steels:
                evidence = (
                    f"it rates stainless {' and '.join(steels)} higher than in a milder solution "
                    f"({conditions(mild)}), so the calculator gives the worse verdict"
                )
                source = row["maker"], row["source"].removeprefix(row["maker"]).strip(", ")
                what = f"{row['substance']} ({conditions(row)})"
                yield finding("statement", source, what, "", "", "", evidence, True)
                break


def audit():
    yield from products()
    yield from timken()
    yield from resistance()
    yield from harsher_but_better()
