"""The catalogues' small tables, laid out for reading. ``printed`` has SKF's as they are printed."""

from chainkit.catalogue import chains, tables
from chainkit.catalogue.machines import LOADS, PRIME_MOVERS
from chainkit.core.errors import one_of
from chainkit.report.blocks import Table
from chainkit.units import rounded


def _friction() -> Table:
    chain = tables.find("friction", use="chain")
    rows = [[row["label"], row["dry"] or "–", row["lubricated"]] for row in chain]
    return Table("Friction (Timken tables 60 and 62)", ["Chain", "Dry", "Lubricated"], rows)


def _efficiencies() -> Table:
    rows = [
        [row["label"], " to ".join(dict.fromkeys((row["low"], row["high"])))]
        for row in tables.rows("efficiencies")
    ]
    return Table("Typical efficiencies (SKF formulas 7.1 and 7.2)", ["Part", "Efficiency"], rows)


def _platings() -> Table:
    rows = [
        [row["label"], row["plating_factor"], f"{row['cost_low']} to {row['cost_high']}"]
        for row in tables.rows("materials")
        if row["plating_factor"]
    ]
    return Table(
        "Strength and cost, as multiples of plain steel chain (SKF)",
        ["Coating", "Strength", "Cost"],
        rows,
    )


def _small_stainless() -> Table:
    rows = []
    for row in tables.rows("small_stainless"):
        (skf,) = tables.find("products", name=f"{row['size']}-1SS")
        kn = float(row["tensile_n"]) / 1000, float(skf["min_tensile_kn"])
        steel = chains.chain(row["size"]).min_tensile_kn
        rows.append([row["size"], row["part"], *map(rounded, (*kn, steel))])
    head = ["Size", "Supplier's part", "Supplier's stainless", "SKF's stainless", "SKF's steel"]
    return Table("Breaking loads of small chain, kN", head, rows, folded=True)


_OTHERS = {
    "conveyor-friction": _friction,
    "efficiencies": _efficiencies,
    "platings": _platings,
    "small-stainless": _small_stainless,
}


def _band(row: dict[str, str]) -> str:
    """Word a band as it is printed, and in metric units too if it is not."""
    printed = f"{row['low']} to {row['high']} {row['unit']}"
    if not (metric := {"ft/min": "m/min", "°F": "°C"}.get(row["unit"])):
        return printed
    low, high = tables.limits(row, metric)
    return f"{printed} ({low:.0f} to {high:.0f} {metric})"


def _credit(row: dict[str, str]) -> str:
    """Name a table's source. SKF's tables are rearranged here."""
    source = row["source"]
    return f"adapted from {source}" if source.startswith("SKF table") else source


def table(name: str) -> Table:
    services = [f"{row['method']}-service" for row in tables.rows("service_factors")]
    known = dict.fromkeys([*services, *(row["name"] for row in tables.rows("bands")), *_OTHERS])
    name = one_of("name", name, known)
    if name in _OTHERS:
        return _OTHERS[name]()
    if name in services:
        rows = tables.find("service_factors", method=name.removesuffix("-service"))
        body = [[label, *(row[mover] for row in rows)] for mover, label in PRIME_MOVERS.items()]
        if name in ("skf-service", "timken-service"):  # neither counts an engine's cylinders
            body.pop(list(PRIME_MOVERS).index("engine-mechanical-6"))
        if name == "timken-service":
            body[-1][0] = "Engine, mechanical drive"
        return Table(f"Service factor ({_credit(rows[0])})", ["Driven by", *LOADS.values()], body)
    rows = tables.find("bands", name=name)
    body = [[_band(row), row["value"]] for row in rows]
    quantity = name.split("-")[-1].capitalize()
    noun = "coefficient" if rows[0]["unit"] == "ft/min" else "factor"
    return Table(f"{quantity} {noun} ({_credit(rows[0])})", [quantity, noun.capitalize()], body)
