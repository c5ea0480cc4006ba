"""Identify a chain or sprocket."""

from dataclasses import replace

from chainkit import products
from chainkit.catalogue import chains
from chainkit.core.errors import ChainError, quoted
from chainkit.core.fields import Field, units_field
from chainkit.core.ranges import LENGTH, STRANDS, TEETH
from chainkit.geometry import caliper_diameter, root_diameter
from chainkit.parts.rim import tooth_width
from chainkit.products.identifying import COUNT, PART
from chainkit.report.blocks import Notes, Table, Verdict
from chainkit.units import show

from ..panels import Outcome, panel


def _differ(alike: list[chains.Chain], size: str) -> bool:
    """Whether two of the chains have different figures listed for a size."""
    return len({mm for chain in alike if (mm := getattr(chain, size)) > 0}) > 1


def _advice(best: products.Match, unmeasured: list[str]) -> list[str]:
    notes = ["Count the strands: these measurements are the same for one strand or several."]
    if best.alike and unmeasured:
        notes.insert(0, f"To tell these chains apart, measure {' and '.join(unmeasured[:2])}.")
    elif best.alike:
        notes.insert(
            0, "To choose, look for a stamp on the link plates, or take a piece to a supplier."
        )
    if best.elongation_pct > 1.5:
        notes.append("The chain may be worn out, so check its wear.")
    return notes


def _settled(
    found: tuple[products.Match, ...], which: str | None, strands: int
) -> products.Match | None:
    """Return the chain to go on with, unless the reader has still to say which it is."""
    match = found[0]
    if which:
        size = chains.any_chain(which).size
        named = [one for one in found if one.chain.size == size]
        if not named:
            listed = " or ".join(one.name for one in found)
            raise ChainError(f"The chain is {quoted(which)}; these measurements fit only {listed}.")
        match = named[0]
        strands = max(strands, chains.any_chain(which).strands)
    elif match.alike:
        return None
    chain = chains.chain(f"{match.chain.size}-{strands}") if strands > 1 else match.chain
    return replace(match, chain=chain, alike=())


def _row(match: products.Match) -> list[str]:
    chain = match.chain
    sizes = chain.pitch_mm, chain.roller_mm, chain.inner_width_mm, chain.pin_mm, chain.plate_mm
    shown = [show(mm, "mm", 1) if mm > 0 else "–" for mm in sizes]  # NaN is not above 0
    return [match.name, *shown, show(max(0, round(match.elongation_pct, 1)), "%")]


@panel(
    "identify",
    "Identify a chain",
    [
        Field("length", "Measured length", "128.4", LENGTH),
        Field("pitches", "Measured over", "10", COUNT),
        Field("roller", "Roller diameter", "8.45", PART, if_empty="not measured"),
        Field("width", "Inner width", "7.9", PART, if_empty="not measured"),
        Field("pin", "Pin diameter", "", PART, if_empty="not measured", since=3),
        Field("plate", "Inner plate thickness", "", PART, if_empty="not measured", since=3),
        Field("strands", "Strands", "1", STRANDS, since=4),
        Field("which", "Chain name, if several match", "", if_empty="not known", since=4),
        units_field(),
    ],
)
def identify_panel(
    length: float,
    pitches: int,
    roller: float | None,
    width: float | None,
    pin: float | None,
    plate: float | None,
    strands: int,
    which: str | None,
) -> Outcome:
    found = products.identify(
        length, roller, width, over_pitches=pitches, pin_mm=pin, plate_mm=plate
    )
    if not found:
        text = (
            f"No listed roller chain has a pitch near {show(length / pitches, 'mm', 1)} with these "
            "measurements. Count the pitches again, and measure between the inner plates."
        )
        return Outcome([Verdict("warning", text)], result=found)
    best = found[0]
    readings = {
        "the roller diameter": (roller, "roller_mm"),
        "the inner width": (width, "inner_width_mm"),
        "the pin diameter": (pin, "pin_mm"),
        "the inner plate thickness": (plate, "plate_mm"),
    }
    alike = [match.chain for match in found if match is best or match.name in best.alike]
    telling = [name for name, (mm, size) in readings.items() if not mm and _differ(alike, size)]
    text = f"The best match is {best.name}."
    if best.alike:
        text = f"These measurements cannot tell {best.name} from {' or '.join(best.alike)}."
    settled = _settled(found, which, strands)
    if not settled:
        text += " Which is it? Enter its name above, to check its wear or to order it."
    elif which or strands > 1:
        text += f" The next steps are for {settled.chain.name}."
    head = ("Chain", "Pitch", "Roller", "Inner width", "Pin", "Link plate", "Elongation")
    return Outcome(
        [
            Verdict("info", text),
            Table("Matching chains, best first", head, list(map(_row, found))),
            Notes(_advice(best, telling)),
        ],
        result=found,
        chosen=settled,
    )


@panel(
    "identify-sprocket",
    "Identify a sprocket",
    [
        Field("teeth", "Teeth", "19", TEETH),
        Field(
            "outside", "Outside diameter, over the tips", "82.5", LENGTH, if_empty="not measured"
        ),
        Field(
            "caliper",
            "Caliper diameter, across the gaps",
            "",
            LENGTH,
            if_empty="not measured",
            since=3,
        ),
        units_field(),
    ],
)
def identify_sprocket_panel(teeth: int, outside: float | None, caliper: float | None) -> Outcome:
    found = products.identify_sprocket(teeth, outside, caliper_mm=caliper)
    if not found:
        text = "No standard size matches. Mark one tooth, and count the teeth again."
        return Outcome([Verdict("warning", text)], result=found)
    pitches = " or ".join(show(match.pitch_mm, "mm", 2) for match in found)
    rows = [
        [
            size,
            f"{show(match.least_mm, 'mm')} to {show(match.most_mm, 'mm')}",
            show(root_diameter(size, teeth), "mm", 1),
            show(caliper_diameter(size, teeth), "mm", 1),
            show(tooth_width(chains.chain(size)), "mm", 1),
        ]
        for match in found
        for size in match.sizes
    ]
    return Outcome(
        [
            Verdict(
                "info",
                f"The pitch is probably {pitches}. To find the size, compare the caliper "
                "diameter and the tooth width with the table.",
            ),
            Table(
                "Matching sizes",
                (
                    "Size",
                    "Outside diameter",
                    "Root diameter",
                    "Caliper diameter",
                    "Tooth width, simplex",
                ),
                rows,
            ),
        ],
        result=found,
    )
