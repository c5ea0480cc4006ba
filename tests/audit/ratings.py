"""The rating tables: against the equations, their own pattern, and their second printing."""

from math import inf
from statistics import median

from .common import DATA, HP, READINGS, finding, read

SIZES = [60, 80, 100, 120, 140, 160, 180, 200, 240]
PLATES = [0.094, 0.125, 0.156, 0.187, 0.219, 0.250, 0.281, 0.312, 0.375, 0.500]
BS_TOLERANCE = 0.08
IMPACT_TOLERANCE = 0.03


def ansi_hp(size, z, n):
    number = int(size.rstrip("H"))
    p = number // 10 / 8
    fatigue = 0.0044 * z * n**0.96 * p ** (3 - 0.07 * p) * (0.55 if number == 41 else 1)
    if size.endswith("H"):
        fatigue *= (PLATES[SIZES.index(number) + 1] / PLATES[SIZES.index(number)]) ** 0.5
    return min(fatigue, 1000 * {35: 29, 41: 3.4}.get(number, 17) * z**1.5 * p**0.8 / n**1.5)


def cells(path):
    """Return a table's texts by (teeth, rpm)."""
    return {
        (int(row["teeth"]), int(n or 0)): text
        for row in read(path)
        for n, text in row.items()
        if n != "teeth"
    }


def shipped():
    for entry in read(DATA / "rating_tables.csv"):
        yield entry, cells(DATA / "ratings" / entry["source"] / f"{entry['size']}.csv")


def sides(table):
    """Return the cells before each row's peak, and those after it."""
    rising, falling = {}, {}
    for (z, n), text in table.items():
        peak = max((m for y, m in table if y == z), key=lambda m: float(table[z, m]))
        if n != peak:
            (rising if n < peak else falling)[z, n] = float(text)
    return rising, falling


def impact_kw(size, z, n):
    """The ANSI equation for roller impact, at a BS size's pitch."""
    return HP * 17_000 * (z / n) ** 1.5 * (int(size[:2]) / 16) ** 0.8


def impact_multiple(size, table):
    """Return the multiple of the impact equation that most of the falling side keeps to.

    It is infinite for a table that ends at its peak, or falls faster than impact explains.
    """
    multiples = [kw / impact_kw(size, *cell) for cell, kw in sides(table)[1].items()]
    usual = median(multiples or [inf])
    steady = [one for one in multiples if abs(one / usual - 1) < IMPACT_TOLERANCE]
    return usual if 2 * len(steady) > len(multiples) else inf


def bs_pattern(size, table):
    """Fit a rise of z^1.08 n^0.9, and the fall of impact. Medians ignore the faulty cells."""
    rise = median(kw / (z**1.08 * n**0.9) for (z, n), kw in sides(table)[0].items())
    fall = impact_multiple(size, table)
    return lambda z, n: min(rise * z**1.08 * n**0.9, fall * impact_kw(size, z, n))


def above_the_impact_curve(entry, table):
    """Yield the BS cells that promise more than the rest of their table lets the rollers take."""
    size, source = entry["size"], entry["table"].split(" ", 1)
    multiple = impact_multiple(size, table)
    evidence = (
        f"the table's other high-speed ratings, which are {multiple:.2f} times the ANSI impact "
        "equation"
    )
    for (z, n), text in table.items():
        most, place = multiple * impact_kw(size, z, n), {"chain": size, "teeth": z, "rpm": n}
        if float(text) > (1 + IMPACT_TOLERANCE) * most + 0.011:
            yield finding("bs-rating", source, "", text, most, "kW", evidence, True, **place)


def deviations(table, expect, share, pitch_in):
    """Yield the cells that leave the expected curve, except where galling ends a row early."""
    for z in dict.fromkeys(z for z, _ in table):
        tail = True
        for n in sorted((n for y, n in table if y == z), reverse=True):
            value, expected = float(table[z, n] or 0), expect(z, n)
            off = abs(value - expected) > share * expected + 0.011
            fast = pitch_in * z * n / 12 > 500  # ft/min: no chain galls below this
            tail = tail and (not value or off and value < expected and fast)
            if off and not tail:
                yield z, n, expected


def against_the_pattern(entry, table):
    size, source = entry["size"], entry["table"].split(" ", 1)
    if "B" in size:
        kind, evidence = "bs-rating", "the pattern of its row and column"
        found = deviations(table, bs_pattern(size, table), BS_TOLERANCE, int(size[:2]) / 16)
        above = list(above_the_impact_curve(entry, table))
        yield from above
        listed = {(int(one["teeth"]), int(one["rpm"])) for one in above}
        found = [cell for cell in found if cell[:2] not in listed]
    else:
        kind, evidence, scale = (
            "ansi-rating",
            "the ANSI equations",
            HP if entry["unit"] == "kW" else 1,
        )
        pitch = int(size.rstrip("H")) // 10 / 8
        found = deviations(table, lambda z, n: scale * ansi_hp(size, z, n), 0.02, pitch)
    for z, n, expected in sorted(found):
        text, place = table[z, n], {"chain": size, "teeth": z, "rpm": n}
        unsafe = float(text) > expected
        yield finding(kind, source, "", text, expected, entry["unit"], evidence, unsafe, **place)


def against_the_second_printing(entry, table, other):
    size, source = entry["size"], (other["publication"], other["table"])
    second = cells(READINGS / other["folder"] / f"{size}.csv")
    last = max(n for _, n in table)  # the German text drops some tables' last heading
    second = {(z, n or last): text for (z, n), text in second.items()}
    scale, first = (HP if entry["unit"] == "hp" else 1), entry["table"]
    found = []
    for (z, n), text in second.items():
        if not text or not table.get((z, n)):
            continue
        expected, place = float(table[z, n]) * scale, {"chain": size, "teeth": z, "rpm": n}
        if abs(float(text) - expected) <= 0.002 * expected + 0.011:
            continue
        if not float(text) and not float(table.get((z + 1, n)) or 0):
            # At the edge of the rated range, either printing may be the right one.
            where, evidence = first.split(" ", 1), " ".join(source)
            yield finding(
                "doubtful-rating", where, "", table[z, n], 0, "hp", evidence, True, **place
            )
        else:
            unsafe = float(text) > expected
            found.append(
                finding("second-printing", source, "", text, expected, "kW", first, unsafe, **place)
            )
    if len(found) < 100:
        yield from found
        return
    worst = max(found, key=lambda f: float(f["printed"]) - float(f["expected"]))
    same = sum(table.get(cell) == text for cell, text in second.items()) > 0.9 * len(second)
    yield worst | {
        "quantity": f"the worst of {len(found)} cells",
        "evidence": f"{first}, whose hp figures it repeats as kW" if same else first,
    }


def audit():
    others = read(READINGS / "rating_tables.csv")
    for entry, table in shipped():
        yield from against_the_pattern(entry, table)
        for other in others:
            if other["size"] == entry["size"] and other["folder"].startswith(entry["source"]):
                yield from against_the_second_printing(entry, table, other)
