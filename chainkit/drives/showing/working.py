"""A drive's calculation, step by step. Subscript 1 is the driver and 2 the driven sprocket."""

import math
from collections.abc import Iterator

from ... import formulas, geometry, mechanics
from ...catalogue import oiling
from ...core.terms import Term, term
from ...parts import rim
from ...ratings.rating import reading_step, strand_step
from ...report.blocks import Step, given, product, quotient, worked
from ..checking.methods import METHODS
from ..checking.numbers import JOCKEY_PITCHES, OFFSET_LINK_FACTOR, DriveNumbers
from . import forces

_LENGTH = "SKF, chain length"


def _teeth(z1: int, z2: int) -> tuple[Term, Term]:
    return term("z_1", z1), term("z_2", z2)


def _power(drive: DriveNumbers) -> Iterator[Step]:
    duty, method = drive.duty, METHODS[drive.method]
    power, cite = duty.power_step, f"{method.title} procedure"
    if power.formula:
        yield power
    speed = formulas.driven_speed(term("n_1", duty.driver_rpm, "rpm"), *_teeth(*drive.pair))
    yield worked("Driven speed", "n_2", speed, "rpm", "Ratio")
    factors = method.duty_factors(duty)
    factors += method.sprocket_factors(duty, drive.small, drive.chain.pitch_mm)
    yield from factors
    design = product("Design power", "P_D", [power, *factors], cite)
    if not drive.at_capacity:
        yield design
    terms = [
        reading_step(method.reading(drive.rater, drive.small), drive.rater.cite),
        strand_step(method.name, drive.chain.strands),
        method.temperature_factor(duty.temperature_c),
    ]
    if drive.pitches % 2:
        odd, tsubaki = f"{drive.pitches} pitches is odd", "Tsubaki, Complete Guide, table 2.1"
        terms.append(Step("Offset link", "F_o", "", odd, OFFSET_LINK_FACTOR, "", tsubaki))
    yield from terms
    yield (capacity := product("Capacity", "P_C", terms, cite))
    if drive.at_capacity:
        yield quotient("Most power", "P", [capacity, *factors], cite)
    else:
        yield worked("Utilisation", "u", 100 * design.term / capacity.term, "%", "Limit 100 %")


def _constant_step(z1: int, z2: int) -> Step:
    return worked(
        "Length constant", "K", formulas.length_constant(*_teeth(z1, z2)), "", "SKF table 8"
    )


def _centres_steps(pitch_mm: float, z1: int, z2: int, pitches: int) -> Iterator[Step]:
    """Work from the chain's length to the exact centres and the wrap."""
    free = formulas.length_off_the_teeth(term("L", pitches), *_teeth(z1, z2))
    yield worked("Length off the teeth", "S", free, "pitches", _LENGTH)
    k = _constant_step(z1, z2).term
    centres = formulas.exact_centres(term("p", pitch_mm, "mm"), term("S", free), k)
    yield (exact := worked("Exact centres", "a", centres, "mm", "L solved for C"))
    yield _wrap_step(pitch_mm, z1, z2, exact.value)


def _wrap_step(pitch_mm: float, z1: int, z2: int, centres_mm: float) -> Step:
    diameters = (
        term(f"d_{i}", formulas.pitch_diameter(pitch_mm, z), "mm") for i, z in ((1, z1), (2, z2))
    )
    small, large = sorted(diameters)
    wrap = formulas.wrap(small, large, term("a", centres_mm, "mm"))
    return worked("Wrap", "θ", wrap, "°", "SKF: at least 120°")


def length_steps(pitch_mm: float, z1: int, z2: int, layout: geometry.Layout) -> Iterator[Step]:
    """Work from the wanted centres to the chain length, the exact centres and the wrap."""
    wanted = term("a_0", layout.wanted_mm, "mm") / term("p", pitch_mm, "mm")
    yield worked("Wanted centres", "C", wanted, "pitches", _LENGTH, 1)
    yield (constant := _constant_step(z1, z2))
    exact = formulas.exact_length(*_teeth(z1, z2), term("C", wanted), constant.term)
    yield worked("Exact length", "L_0", exact, "pitches", _LENGTH, 1)
    pitches = layout.length.pitches
    way = "down, to keep within the greatest centres" if pitches < exact - 1e-6 else "up"
    yield Step("Chain length", "L", "", f"the next even number {way}", pitches, "pitches", _LENGTH)
    yield from _centres_steps(pitch_mm, z1, z2, pitches)


def _fixed_steps(drive: DriveNumbers) -> Iterator[Step]:
    """Work from centres that cannot move to the chain that is spare."""
    p, pitches = term("p", drive.chain.pitch_mm, "mm"), drive.layout.length.pitches
    centres = term("a", drive.centres_mm, "mm") / p
    yield worked("Fixed centres", "C", centres, "pitches", _LENGTH, 1)
    yield (wrap := _wrap_step(drive.chain.pitch_mm, *drive.pair, drive.centres_mm))
    small, large = sorted(_teeth(*drive.pair))
    exact = formulas.tangent_length(small, large, term("C", centres), wrap.term)
    yield worked("Exact length", "L_0", exact, "pitches", "Spans and teeth in mesh", 1)
    how = "given" if drive.length_given else "the next even number up"
    yield Step("Chain length", "L", "", how, pitches, "pitches", _LENGTH)
    spare = (term("L", pitches) - term("L_0", exact, digits=8)) * p
    yield worked("Spare chain", "", spare, "mm", "The centres are fixed")


def _geometry(drive: DriveNumbers) -> Iterator[Step]:
    pitch, pair, layout = drive.chain.pitch_mm, drive.pair, drive.layout
    p, outsides = term("p", pitch, "mm"), []
    for i, role, z in zip("12", ("driver", "driven"), _teeth(*pair), strict=True):
        diameter, tips = formulas.pitch_diameter(p, z), formulas.outside_diameter(p, z)
        yield worked(f"Pitch diameter, {role}", f"d_{i}", diameter, "mm", "SKF formula 5.1", 1)
        yield worked(f"Outside diameter, {role}", f"D_{i}", tips, "mm", "Fits Timken table 28")
        outsides.append(term(f"D_{i}", tips, "mm"))
    for hub in drive.hubs:
        yield rim.hub_step(hub.role, drive.chain, hub.teeth)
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
        longer = term("L", layout.length.pitches) + JOCKEY_PITCHES
        yield worked("Length with a jockey", "L_j", longer, "pitches", "Six-step method, step 5")
    space = formulas.space(term("a", drive.centres_mm, "mm"), *outsides)
    yield worked("Space", "s", space, "mm", "Timken example 2")


def _running(drive: DriveNumbers) -> Iterator[Step]:
    duty, (teeth, rpm) = drive.duty, drive.small
    speed, pull, torque, steady = mechanics.force_steps(duty.kw, drive.chain.pitch_mm, teeth, rpm)
    yield from (speed, pull, torque, steady)
    factors = METHODS[drive.method].duty_factors(duty)
    if any(factor.value != 1 for factor in factors):
        name = "Shaft load with the service factor"
        yield product(name, "F_RD", [steady, *factors], "This handbook")
    yield from forces.steps(drive, speed, pull)
    variation = 100 * formulas.speed_variation(term("z", teeth))
    yield worked("Speed variation", "δ", variation, "%", "SKF diagram 1")
    if step := oiling.type_step(drive.chain.size, rpm):
        yield step


def steps(drive: DriveNumbers) -> Iterator[Step]:
    """Yield the steps, but for those that need a figure which the chain lacks."""
    every = (*_power(drive), *_geometry(drive), *_running(drive))
    return (step for step in every if not math.isnan(step.value))
