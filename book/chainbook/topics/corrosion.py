"""Stainless and plated chain."""

from typing import Any

from chainkit import corrosion
from chainkit.catalogue import tables
from chainkit.core.fields import SWITCH, Field, units_field
from chainkit.core.ranges import CHAIN_SPEED, FORCE
from chainkit.corrosion.sizes import MATERIALS
from chainkit.corrosion.substances import resistance
from chainkit.report.result import Result
from chainkit.units import KN_PER_LBF

from .. import kit
from ..inputs import LOAD, TEMPERATURE_FIELD
from ..panels import Panel, panel


def _allowable_kn(material: str, size: str) -> float:
    return dict(corrosion.select(material, pull_kn=1, speed_m_min=1).allowable_kn)[size]


@kit.figure(
    "Allowable loads of no. 60 chain. Plated chain keeps most of carbon steel's load. "
    "Stainless chain keeps a quarter or less",
    height=184,
)
def steels_compared() -> list[kit.Shape]:
    (carbon,) = tables.find("conveyor_chains", name="60")
    full = float(carbon["allowable_lbf"]) * KN_PER_LBF
    bars = (
        ("Carbon steel", full, kit.BLUE),
        ("Zinc plated", _allowable_kn("zinc", "60"), kit.BLUE),
        ("Stainless 600", _allowable_kn("600", "60"), kit.ORANGE),
        ("304 or 316", _allowable_kn("316", "60"), kit.ORANGE),
    )
    shapes: list[kit.Shape] = [kit.heading((240, 18), "The allowable load of no. 60")]
    for i, (name, kn, colour) in enumerate(bars):
        top, width = 36 + 38 * i, 280 * kn / full
        shapes += [
            kit.Label((112, top + 19), name, "end"),
            kit.Box((120, top), width, 27, kit.solid(colour), 2),
            kit.Label((128 + width, top + 19), f"{kn:.2f} kN", "start", colour),
        ]
    return shapes


SUBSTANCE_PANEL = Panel(
    "substance",
    "Look up a substance",
    [Field("substance", "Substance", "vinegar"), units_field()],
    lambda substance: resistance(substance),
)


@panel(
    "stainless",
    "Select stainless or plated chain",
    [
        Field("pull", "Chain pull", "1.2", FORCE),
        Field("speed", "Chain speed", "20", CHAIN_SPEED, (5, 10, 20, 30, 40, 50, 60, 70, 100, 230)),
        Field(
            "material",
            "Material",
            "316",
            {n: row["label"] for n, row in MATERIALS.items()},
        ),
        LOAD,
        TEMPERATURE_FIELD,
        units_field(),
        Field("food_contact", "Touches food", "no", SWITCH),
        Field("oiled_and_resistant", "Lubricated, and rated A for the substance", "no", SWITCH),
    ],
)
def stainless_panel(
    material: str, pull: float, speed: float, temperature: float, **more: Any
) -> Result:
    return corrosion.select(material, pull, speed, temperature_c=temperature, **more)
