"""The pulls in a running chain, against its breaking load and on its joints."""

import math
from collections.abc import Iterator
from functools import reduce
from operator import add

from ... import formulas, procedure
from ...core.terms import as_term, term
from ...report.blocks import Step, worked
from ...rules.strength import LEAST_SAFETY
from ..checking.numbers import SAG, DriveNumbers

_CITE = "Mechanics"


def _joint(drive: DriveNumbers, greatest: Step) -> Iterator[Step]:
    chain = drive.chain
    sizes = {"pin": chain.pin_mm, "inner width": chain.inner_width_mm, "link plate": chain.plate_mm}
    lengths = (term(name, mm, "mm") for name, mm in sizes.items())
    formula = formulas.bearing_area(term("strands", chain.strands), *lengths)
    area = worked("Bearing area", "A", formula, "mm²", "From the chain's dimensions")
    yield area
    pressure = formulas.joint_pressure(greatest.term, area.term)
    yield worked(
        "Joint pressure", "p_j", pressure, "MPa", "For comparing drives; no source sets a limit"
    )


def steps(drive: DriveNumbers, speed: Step, pull: Step) -> Iterator[Step]:
    chain, advised = drive.chain, f"iwis: at least {LEAST_SAFETY}"
    mass, span = term("m", chain.mass_kg_m, "kg/m"), term("a", drive.centres_mm, "mm")
    spin = worked(
        "Centrifugal pull", "F_v", formulas.centrifugal_pull(mass, speed.term), "kN", _CITE
    )
    hanging = formulas.sag_pull(mass, span, as_term(SAG))
    sag = worked(
        "Pull from the sag", "F_s", hanging, "kN", f"A level span that sags {100 * SAG:g} %"
    )
    of_its_mass = [step.term for step in (spin, sag) if not math.isnan(chain.mass_kg_m)]
    greatest = worked("Greatest pull", "F_max", reduce(add, of_its_mass, pull.term), "kN", _CITE)
    breaking = Step("Breaking load", "Q", "", chain.name, chain.min_tensile_kn, "kN", chain.source)
    yield from (spin, sag, greatest, breaking)
    yield worked("Static safety factor", "S_Q", breaking.term / greatest.term, "", advised)
    if torque := drive.duty.peak_torque_nm:
        diameter = term("d_1", procedure.pitch_diameter(chain.pitch_mm, drive.driver_teeth), "mm")
        most = formulas.pull_from_torque(term("T_p", torque, "N·m"), diameter)
        peak = worked("Peak pull", "F_p", reduce(add, of_its_mass, most), "kN", _CITE)
        yield peak
        yield worked("Safety factor at the peak", "S_p", breaking.term / peak.term, "", advised)
    yield from _joint(drive, greatest)
