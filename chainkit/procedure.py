"""The catalogue's selection procedure, step by step. Start reading chainkit here.

The steps, the table numbers and the example are those of *SKF Transmission chains* (2016). The
example is a conveyor that takes 7.5 kW, driven at 57 rpm and wanted at 32 rpm. ``size_drive``, at
the end, calls the steps in order.

This file is the calculation itself: ``check``, ``select`` and the printed working all call it. The
other three methods put their own factors into the same steps. What decides a verdict from these
numbers is in the rulebook, ``chainkit/rules``.

The functions take plain numbers: kW, rpm, mm, m/s, °C and degrees. A step that reads a table
refuses what the table does not cover. A formula does not check its numbers, so that it also works
on arrays. For values that someone has typed, use ``chainkit.check``.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from .catalogue import chains, tables
from .catalogue.machines import LOADS, PRIME_MOVERS
from .catalogue.power_tables import PowerTable
from .core.errors import ChainError, one_of
from .core.ranges import CENTRES_IN_PITCHES, POWER, RPM, STRANDS, TEETH
from .core.terms import HALF_TURN, Constant, asin, sin, sqrt, tan

__all__ = [
    "Sizing",
    "capacity",
    "carries",
    "centre_distance",
    "chain_length",
    "chain_speed",
    "conditions_factor",
    "design_power",
    "driven_speed",
    "driven_teeth",
    "even_length",
    "interpolate",
    "length_constant",
    "outside_diameter",
    "pitch_diameter",
    "rating",
    "service_factor",
    "size_drive",
    "smallest_chain",
    "speed_factor",
    "strand_factor",
    "temperature_factor",
    "utilisation",
    "wrap_angle",
]

# A Constant is a number that also knows how the working writes it, in metric and in inch units.
_TWO_PI = Constant(math.tau, "(2 × π)", symbol="2π")
_MM_MIN_PER_M_S = Constant(60_000, inch="12")

# Step 1. Service factors and design power


def service_factor(load: str, prime_mover: str = "electric", method: str = "skf") -> float:
    """Return Fa for the load class and the prime mover (SKF table 1, or another method's table).

    >>> service_factor("uniform"), service_factor("heavy", "engine-mechanical")
    (1.0, 1.9)
    """
    method = one_of("method", method, {row["method"] for row in tables.rows("service_factors")})
    (row,) = tables.find("service_factors", method=method, load=one_of("load", load, LOADS))
    return float(row[one_of("prime_mover", prime_mover, PRIME_MOVERS)])


def conditions_factor(count: int, each: float = 1.1) -> float:
    """Return Fc = each ^ count. SKF adds 1.05 to 1.1 for each of its six extra conditions.

    >>> round(conditions_factor(2), 2)
    1.21
    """
    return each**count


def chain_speed(pitch_mm: float, teeth: float, rpm: float) -> float:
    """Return the chain's mean speed in m/s: v = p z n / 60 000 (SKF formula 4.2).

    >>> round(chain_speed(38.1, 17, 57), 3)
    0.615
    """
    return pitch_mm * teeth * rpm / _MM_MIN_PER_M_S


def speed_factor(speed_m_s: float) -> float:
    """Return Fn (SKF table 2). This step is optional: SKF's own example leaves it out.

    At the boundary between two bands it is the higher factor. Above the table's last speed, it
    stays at 1.6.

    >>> speed_factor(0.615), speed_factor(3)
    (1.3, 1.6)
    """
    _, last_speed, _ = tables.bands("skf-speed", "m/s")[-1]
    return max(tables.within_bands("skf-speed", "chain speed", min(speed_m_s, last_speed), "m/s"))


def design_power(power_kw: float, *factors: float) -> float:
    """Return the design power in kW: PD = P × Fa × any further factors (SKF, basic procedure).

    >>> design_power(7.5, 1.0)
    7.5
    """
    return math.prod(factors, start=power_kw)


# Step 2. Ratio and teeth


def driven_teeth(driver_teeth: int, driver_rpm: float, driven_rpm: float) -> int:
    """Return the nearest whole number to z2 = z1 n1 / n2 (SKF, basic procedure).

    >>> driven_teeth(17, 57, 32)
    30
    """
    return round(driver_teeth * driver_rpm / driven_rpm)


def driven_speed(driver_rpm: float, driver_teeth: float, driven_teeth: float) -> float:
    """Return the speed in rpm that the teeth really give: n2 = n1 z1 / z2.

    >>> round(driven_speed(57, 17, 30), 1)
    32.3
    """
    return driver_rpm * driver_teeth / driven_teeth


# Step 3. The rating of one strand, on the small and faster sprocket


def interpolate(x: float, x1: float, x2: float, y1: float, y2: float) -> float:
    """Return y on the straight line through two points: y = y1 (1 − s) + y2 s.

    s = (x − x1) / (x2 − x1) is the share of the way. SKF writes the same as y1 + (y2 − y1) s.

    >>> round(interpolate(57, 50, 75, 9.61, 13.54), 2)  # SKF's example, step 5
    10.71
    """
    share = 0 if x1 == x2 else (x - x1) / (x2 - x1)
    return y1 * (1 - share) + y2 * share


def either_side(headings: Sequence[float], value: float) -> tuple[int, int]:
    """Return the places of the headings below and above a value.

    A value that is printed, or is below the first heading, gives the same place twice.
    """
    above = bisect_left(headings, value - 1e-9)
    if above == 0 or headings[above] - value < 1e-9:
        return above, above
    return above - 1, above


def read_table(table: PowerTable, teeth: int, rpm: float) -> float:
    """Return a rating in kW from a table, or 0 where the table gives none.

    It is interpolated between two speeds, and then between two rows of teeth. Below the first
    speed it falls in proportion to the speed, which is the six-step method's rule.
    """
    rows, speeds = table.teeth, table.speeds
    if not (rows[0] <= teeth <= rows[-1] and table.slowest <= rpm <= speeds[-1] + 1e-10):
        return 0
    fewer, more = either_side(rows, teeth)
    slower, faster = either_side(speeds, rpm)
    on_row = {}
    for row in {fewer, more}:
        low, high = table.cells[row][slower], table.cells[row][faster]
        if not (low and high):
            return 0
        on_row[row] = interpolate(rpm, speeds[slower], speeds[faster], low, high)
    kw = interpolate(teeth, rows[fewer], rows[more], on_row[fewer], on_row[more])
    return kw * rpm / speeds[0] if rpm < speeds[0] else kw


def rating(size: str, teeth: int, rpm: float) -> float:
    """Return PR in kW for one strand (SKF tables 9 and 10), or 0 where the table gives none.

    >>> round(rating("24B", 17, 57), 2), rating("24B", 17, 3000)
    (10.71, 0)
    """
    sizes = [row["size"] for row in tables.find("rating_tables", source="skf")]
    return read_table(PowerTable.load("skf", one_of("size", size, sizes)), teeth, rpm)


# Step 4. Capacity: strands and temperature


def strand_factor(strands: int, method: str = "skf") -> float:
    """Return K2 (SKF table 6, or another method's table).

    >>> strand_factor(2)
    1.7
    """
    rows = {row["method"]: row for row in tables.rows("strand_factors")}
    return float(rows[one_of("method", method, rows)][str(STRANDS.read_whole("strands", strands))])


def temperature_factor(temperature_c: float) -> float:
    """Return FT (SKF table 3). At a boundary it is the lower factor, but -10 and 150 °C give 1.

    >>> temperature_factor(20), temperature_factor(180)
    (1.0, 0.75)
    """
    factors = tables.within_bands("skf-temperature", "temperature", temperature_c, "°C")
    return 1.0 if 1 in factors else min(factors)


def capacity(rating_kw: float, *factors: float) -> float:
    """Return the chain's capacity in kW: PC = PR × K2 × FT (SKF tables 3 and 6).

    >>> round(capacity(rating("20B", 17, 57), 1.7, 1.0), 2)
    9.26
    """
    return math.prod(factors, start=rating_kw)


def utilisation(design_kw: float, capacity_kw: float) -> float:
    """Return u = PD / PC.

    >>> round(utilisation(7.5, 10.71), 2)
    0.7
    """
    return design_kw / capacity_kw


def carries(design_kw: float, capacity_kw: float) -> bool:
    """Return whether PD ≤ PC, which is the catalogue's test. Only floating-point error is allowed.

    >>> carries(7.5, 10.71)
    True
    """
    return design_kw <= capacity_kw * (1 + 1e-12)


# Step 5. Diameters


def pitch_diameter(pitch_mm: float, teeth: float) -> float:
    """Return the diameter in mm through the pins: d = p / sin(180°/z) (SKF formula 5.1).

    >>> round(pitch_diameter(38.1, 17), 2)
    207.35
    """
    return pitch_mm / sin(HALF_TURN / teeth)


def outside_diameter(pitch_mm: float, teeth: float) -> float:
    """Return the diameter in mm over the teeth: D = p (0.6 + 1 / tan(180°/z)).

    SKF gives no formula for it. This is the ANSI form, which fits Timken table 28.

    >>> round(outside_diameter(25.4, 11) / 25.4, 3)  # Timken table 28, in inches
    4.006
    """
    return pitch_mm * (0.6 + 1 / tan(HALF_TURN / teeth))


# Step 6. Length, centre distance and wrap


def length_constant(z1: float, z2: float) -> float:
    """Return K = ((z2 − z1) / 2π)², which allows for the slope of the spans (SKF table 8).

    >>> round(length_constant(17, 30), 2)
    4.28
    """
    return ((z2 - z1) / _TWO_PI) ** 2


def chain_length(z1: float, z2: float, centres_pitches: float, k: float) -> float:
    """Return the length in pitches: L = (z1 + z2) / 2 + 2 C + K / C (SKF, chain length).

    >>> round(chain_length(17, 30, 40, 4.28), 1)
    103.6
    """
    return (z1 + z2) / 2 + 2 * centres_pitches + k / centres_pitches


def even_length(pitches: float) -> int:
    """Round a length up to an even number of pitches, which needs no offset link.

    >>> even_length(103.6)
    104
    """
    return 2 * math.ceil(pitches / 2 - 1e-9)


def length_off_the_teeth(pitches: float, z1: float, z2: float) -> float:
    """Return S = L − (z1 + z2) / 2, in pitches."""
    return pitches - (z1 + z2) / 2


def centre_distance(pitch_mm: float, off_the_teeth: float, k: float) -> float:
    """Return the centre distance in mm of a taut chain: a = p (S + √(S² − 8 K)) / 4.

    This is SKF's length formula, solved for C. S is L − (z1 + z2) / 2.

    >>> round(centre_distance(38.1, 104 - (17 + 30) / 2, 4.28), 1)
    1531.5
    """
    return pitch_mm * (off_the_teeth + sqrt(off_the_teeth**2 - 8 * k)) / 4


def wrap_angle(small_diameter: float, large_diameter: float, centres_mm: float) -> float:
    """Return the wrap on the small sprocket: θ = 180° − 2 asin((d2 − d1) / 2a). SKF asks for 120°.

    >>> round(wrap_angle(207.35, 364.49, 1531.5))
    174
    """
    return HALF_TURN - 2 * asin((large_diameter - small_diameter) / (2 * centres_mm))


# Step 7. The smallest chain that carries the power


def smallest_chain(design_kw: float, teeth: int, rpm: float, *factors: float) -> str:
    """Return the smallest BS size that carries PD, with K2 and FT as its factors (SKF table 9).

    >>> smallest_chain(7.5, 17, 57), smallest_chain(7.5, 17, 57, 1.7)
    ('24B', '20B')
    """
    for row in tables.find("rating_tables", source="skf"):  # in order of pitch
        size = row["size"]
        if size.endswith("B") and carries(design_kw, capacity(rating(size, teeth, rpm), *factors)):
            return size
    raise ChainError(f"No BS chain is rated for {design_kw:g} kW on {teeth} teeth at {rpm:g} rpm.")


class Sizing(NamedTuple):
    """What the procedure gives."""

    chain: str  #: Such as ``"24B-1"``.
    teeth: tuple[int, int]  #: On the small sprocket, and on the large one.
    design_kw: float  #: The power times the service factor.
    capacity_kw: float  #: The rating times the strand and temperature factors.
    diameters_mm: tuple[float, float]  #: The sprockets' pitch diameters.
    pitches: int  #: The chain's length.
    centres_mm: float  #: The centre distance for that length.
    wrap_deg: float  #: The wrap on the small sprocket.


def size_drive(
    power_kw: float,
    fast_rpm: float,
    slow_rpm: float,
    small_teeth: int = 19,
    *,
    load: str = "uniform",
    prime_mover: str = "electric",
    strands: int = 1,
    temperature_c: float = 20,
    centres_pitches: float = 40,
) -> Sizing:
    """Take the steps in order, for BS chain. It applies no rule: give its drive to ``check``.

    >>> drive = size_drive(7.5, 57, 32, small_teeth=17)  # SKF's example
    >>> drive.chain, drive.teeth, round(drive.capacity_kw, 2), drive.pitches
    ('24B-1', (17, 30), 10.71, 104)
    """
    design_kw = design_power(POWER.read("power_kw", power_kw), service_factor(load, prime_mover))

    slow_rpm, fast_rpm = sorted((RPM.read("slow_rpm", slow_rpm), RPM.read("fast_rpm", fast_rpm)))
    z1 = TEETH.read_whole("small_teeth", small_teeth)
    z2 = driven_teeth(z1, fast_rpm, slow_rpm)

    factors = strand_factor(strands), temperature_factor(temperature_c)
    size = smallest_chain(design_kw, z1, fast_rpm, *factors)
    capacity_kw = capacity(rating(size, z1, fast_rpm), *factors)

    chain = chains.chain(f"{size}-{strands}")
    diameters = pitch_diameter(chain.pitch_mm, z1), pitch_diameter(chain.pitch_mm, z2)

    k = length_constant(z1, z2)
    wanted = CENTRES_IN_PITCHES.read("centres_pitches", centres_pitches)
    if wanted * chain.pitch_mm <= sum(diameters) / 2:
        raise ChainError(f"centres_pitches is {wanted:g}; {z1} and {z2} teeth would overlap.")
    pitches = even_length(chain_length(z1, z2, wanted, k))
    centres = centre_distance(chain.pitch_mm, length_off_the_teeth(pitches, z1, z2), k)
    wrap = wrap_angle(*diameters, centres)
    return Sizing(chain.name, (z1, z2), design_kw, capacity_kw, diameters, pitches, centres, wrap)
