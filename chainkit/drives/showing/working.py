"""A drive's calculation, step by step. Subscript 1 is the driver and 2 the driven sprocket."""

import math
from collections.abc import Iterator

from ... import formulas, geometry, mechanics, procedure
from ...catalogue import oiling
from ...core.terms import Term, term
from ...parts import rim
from ...report.blocks import Step, given, product, worked
from ...rules.centres import PRINTED_MM
from ..checking.methods import METHODS
from ..checking.numbers import IDLER_PITCHES, DriveNumbers
from . import forces, powers

_LENGTH = "SKF, chain length"


def _teeth(z1: int, z2: int) -> tuple[Term, Term]:
    return term("z_1", z1), term("z_2", z2)


def _constant_step(z1: int, z2: int) -> Step:
    return worked(
        "Length constant", "K", procedure.length_constant(*_teeth(z1, z2)), "", "SKF table 8"
    )


def _centres_steps(pitch_mm: float, z1: int, z2: int, pitches: int) -> Iterator[Step]:
    """Work from the chain's length to the exact centre distance and the wrap."""
    free = procedure.length_off_the_teeth(term("L", pitches), *_teeth(z1, z2))
    yield worked("Length off the teeth", "S", free, "pitches", _LENGTH)
    k = _constant_step(z1, z2).term
    centres = procedure.centre_distance(term("p", pitch_mm, "mm"), term("S", free), k)
    yield worked("Exact centres", "a", centres, "mm", "The length formula, solved for C")
    yield _wrap_step(pitch_mm, z1, z2, float(centres))


def _wrap_step(pitch_mm: float, z1: int, z2: int, centres_mm: float) -> Step:
    diameters = (
        term(f"d_{i}", procedure.pitch_diameter(pitch_mm, z), "mm") for i, z in ((1, z1), (2, z2))
    )
    small, large = sorted(diameters)
    wrap = procedure.wrap_angle(small, large, term("a", centres_mm, "mm"))
    return worked("Wrap", "θ", wrap, "°", "SKF: at least 120°")


def length_steps(pitch_mm: float, z1: int, z2: int, layout: geometry.Layout) -> Iterator[Step]:
    """Work from the wanted centre distance to the length, the exact distance and the wrap."""
    wanted = term("a_0", layout.wanted_mm, "mm") / term("p", pitch_mm, "mm")
    yield worked("Wanted centres", "C", wanted, "pitches", _LENGTH, 1)
    constant = _constant_step(z1, z2)
    yield constant
    exact = procedure.chain_length(*_teeth(z1, z2), term("C", wanted), constant.term)
    yield worked("Exact length", "L_0", exact, "pitches", _LENGTH, 1)
    pitches = layout.length.pitches
    way = "up"
    if pitches < exact - 1e-6:
        reaches = layout.centres_mm >= layout.wanted_mm - PRINTED_MM
        way = "down, which also fits" if reaches else "down, for the maximum centre distance"
    yield Step("Chain length", "L", "", f"the next even number {way}", pitches, "pitches", _LENGTH)
    yield from _centres_steps(pitch_mm, z1, z2, pitches)


def _fixed_steps(drive: DriveNumbers) -> Iterator[Step]:
    """Work from a fixed centre distance to the spare length of chain."""
    p, pitches = term("p", drive.chain.pitch_mm, "mm"), drive.layout.length.pitches
    centres = term("a", drive.centres_mm, "mm") / p
    yield worked("Fixed centres", "C", centres, "pitches", _LENGTH, 1)
    wrap = _wrap_step(drive.chain.pitch_mm, *drive.pair, drive.centres_mm)
    yield wrap
    small, large = sorted(_teeth(*drive.pair))
    exact = formulas.tangent_length(small, large, term("C", centres), wrap.term)
    yield worked("Exact length", "L_0", exact, "pitches", "Spans and teeth in mesh", 1)
    how = "given" if drive.length_given else "the next even number up"
    yield Step("Chain length", "L", "", how, pitches, "pitches", _LENGTH)
    spare = (term("L", pitches) - term("L_0", exact, digits=8)) * p
    yield worked("Spare chain", "", spare, "mm", "Fixed centres")


def _geometry(drive: DriveNumbers) -> Iterator[Step]:
    pitch, pair, layout = drive.chain.pitch_mm, drive.pair, drive.layout
    p, outsides = term("p", pitch, "mm"), []
    for i, role, z in zip("12", ("driver", "driven"), _teeth(*pair), strict=True):
        diameter, tips = procedure.pitch_diameter(p, z), procedure.outside_diameter(p, z)
        yield worked(f"Pitch diameter, {role}", f"d_{i}", diameter, "mm", "SKF formula 5.1", 1)
        yield worked(
            f"Outside diameter, {role}", f"D_{i}", tips, "mm", "Agrees with Timken table 28"
        )
        outsides.append(term(f"D_{i}", tips, "mm"))
    for shaft in drive.shafts:
        if shaft.size:
            yield rim.hub_step(shaft.role, drive.chain, shaft.teeth)
    if layout.touching:
        return
    if drive.duty.fixed_centres:
        yield from _fixed_steps(drive)
    elif drive.length_given:
        yield given("Chain length", "L", layout.length.pitches, "pitches")
        yield _constant_step(*pair)
        yield from _centres_steps(pitch, *pair, layout.length.pitches)
    else:
        yield from length_steps(pitch, *pair, layout)
    if drive.duty.jockey:
        longer = term("L", layout.length.pitches) + IDLER_PITCHES
        yield worked("Length with a jockey", "L_j", longer, "pitches", "Six-step method, step 5")
    space = formulas.space(term("a", drive.centres_mm, "mm"), *outsides)
    yield worked("Space", "s", space, "mm", "Timken example 2")


def _running(drive: DriveNumbers) -> Iterator[Step]:
    duty, (teeth, rpm) = drive.duty, drive.small
    speed, pull, torque, steady = mechanics.force_steps(
        drive.transmitted_kw, drive.chain.pitch_mm, teeth, rpm
    )
    small, large = sorted(_teeth(*drive.pair))
    slower = worked("Torque, large sprocket", "T_L", torque.term * large / small, "N·m", "Ratio")
    yield from (speed, pull, torque, slower, steady)
    factors = list(powers.duty_factor_steps(duty, METHODS[drive.method]))
    if drive.power_factors.service * drive.power_factors.conditions != 1:
        name = "Shaft load with the service factor"
        yield product(
            name, "F_RD", [steady, *factors], "This book; also without the pulls from sag and speed"
        )
    yield from forces.steps(drive, speed, pull)
    variation = 100 * formulas.speed_variation(term("z", teeth))
    yield worked("Speed variation", "δ", variation, "%", "SKF diagram 1")
    yield from oiling.type_steps(drive.chain.size, rpm)


def steps(drive: DriveNumbers) -> Iterator[Step]:
    """Yield the steps, except those that need a figure which the chain does not have."""
    every = (*powers.steps(drive, drive.at_capacity), *_geometry(drive), *_running(drive))
    return (step for step in every if not math.isnan(step.value))
