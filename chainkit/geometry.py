"""Sprocket diameters, chain length and centre distance for a two-sprocket drive."""

import math
from functools import cache, lru_cache
from typing import NamedTuple

from . import formulas, procedure
from .catalogue import chains
from .core.errors import ChainError
from .core.ranges import PITCH, TEETH, Range, read_centres
from .rules import centres as rules
from .rules.finding import Finding
from .units import MM_PER_IN, rounded

CENTRES = Range(0.001, 50_000, "pitches")
ANY_LENGTH = Range(1, 200_000, "pitches")


@cache
def _pitch_circle(teeth: int) -> float:
    return procedure.pitch_diameter(1, teeth)


@cache
def _outside(teeth: int) -> float:
    return procedure.outside_diameter(1, teeth)


def _length(z1: int, z2: int, centres: float) -> "ChainLength":
    exact = procedure.chain_length(z1, z2, centres, procedure.length_constant(z1, z2))
    return ChainLength(exact, procedure.even_length(exact))


def _centres(z1: int, z2: int, pitches: float) -> float:
    off_the_teeth = procedure.length_off_the_teeth(pitches, z1, z2)
    return procedure.centre_distance(1, off_the_teeth, procedure.length_constant(z1, z2))


def _closest(z1: int, z2: int) -> float:
    """Return the centre distance, in pitches, at which the pitch circles meet."""
    return (_pitch_circle(z1) + _pitch_circle(z2)) / 2


@cache  # a search asks for the same pairs on every chain
def touching_pitches(z1: int, z2: int) -> float:
    """Return the centre distance, in pitches, at which the sprockets' teeth meet."""
    return (_outside(z1) + _outside(z2)) / 2


def _wrap(z1: int, z2: int, centres: float) -> float:
    return procedure.wrap_angle(_pitch_circle(min(z1, z2)), _pitch_circle(max(z1, z2)), centres)


def _is_printed_as(exact_mm: float, typed_mm: float) -> bool:
    """Whether a length, rounded as a result prints it, is the one that was typed."""
    if abs(exact_mm - typed_mm) > rules.PRINTED_MM:
        return False
    printed = [round(exact_mm, decimals) for decimals in (1, 2)]
    printed += [round(exact_mm / MM_PER_IN, decimals) * MM_PER_IN for decimals in (2, 3)]
    return any(abs(mm - typed_mm) < 1e-6 for mm in printed)


def _pair(z1: int, z2: int) -> tuple[int, int]:
    return TEETH.read_whole("z1", z1), TEETH.read_whole("z2", z2)


def _apart(z1: int, z2: int, centres: float) -> float:
    if centres <= _closest(z1, z2):
        raise ChainError(
            f"The centre distance is {rounded(centres)} pitches; sprockets of {z1} and {z2} teeth "
            f"overlap unless they are more than {rounded(_closest(z1, z2))} pitches apart."
        )
    return centres


def _with_a_roller(chain: str | chains.Chain) -> chains.Chain:
    found = chains.any_chain(chain)
    if math.isnan(found.roller_mm):
        raise ChainError(f"The tables here give no roller diameter for {found}: measure one.")
    return found


def pitch_diameter(pitch_mm: float, teeth: int) -> float:
    """Return the diameter in mm of the circle through the pins: p / sin(180°/z).

    >>> round(pitch_diameter(38.1, 17), 2)  # SKF's example
    207.35
    """
    return PITCH.read("pitch_mm", pitch_mm) * _pitch_circle(TEETH.read_whole("teeth", teeth))


def outside_diameter(pitch_mm: float, teeth: int) -> float:
    """Return the diameter in mm over the teeth, by the ANSI form p (0.6 + cot(180°/z)).

    >>> round(outside_diameter(25.4, 11) / 25.4, 3)  # Timken table 28
    4.006
    """
    return PITCH.read("pitch_mm", pitch_mm) * _outside(TEETH.read_whole("teeth", teeth))


def tip_diameters(chain: str | chains.Chain, teeth: int) -> tuple[float, float]:
    """Return ISO 606's least and greatest diameter over the teeth, in mm.

    With pitch diameter d and roller diameter dr they are d + p (1 - 1.6/z) - dr and
    d + 1.25 p - dr.

    >>> round(sum(tip_diameters("12B", 17)) / 2, 3)  # FOSSEE's example 14.5
    112.139
    """
    if (found := chains.any_chain(chain)).long_pitch:
        raise ChainError(
            f"{found} has a long pitch, and ISO 606's tip diameters are for short-pitch chain."
        )
    pitch, root = found.pitch_mm, root_diameter(found, teeth)
    return root + pitch * (1 - 1.6 / TEETH.read_whole("teeth", teeth)), root + 1.25 * pitch


def root_diameter(chain: str | chains.Chain, teeth: int) -> float:
    """Return the diameter in mm at the bottom of the gaps: the pitch diameter less one roller.

    >>> round(root_diameter("24B", 17), 2)  # 207.35 - 25.4
    181.95
    """
    found = _with_a_roller(chain)
    return pitch_diameter(found.pitch_mm, teeth) - found.roller_mm


def caliper_diameter(chain: str | chains.Chain, teeth: int) -> float:
    """Return what a caliper reads in mm, from the bottom of a gap to that of the farthest one.

    On an even count it is the root diameter, and on an odd one d cos(90°/z) - dr.

    >>> round(caliper_diameter("40", 9) / 25.4, 3)  # Tsubaki's table
    1.127
    """
    found, teeth = _with_a_roller(chain), TEETH.read_whole("teeth", teeth)
    return formulas.caliper_diameter(pitch_diameter(found.pitch_mm, teeth), teeth, found.roller_mm)


def speed_variation(teeth: int) -> float:
    """Return the polygon effect, 1 - cos(180°/z), as a fraction of the chain's top speed.

    >>> round(speed_variation(6), 3)  # 1 - √3/2
    0.134
    """
    return formulas.speed_variation(TEETH.read_whole("teeth", teeth))


class ChainLength(NamedTuple):
    """A chain length in pitches."""

    exact: float  #: What the formula gives.
    pitches: int  #: Rounded up to an even number.

    def record(self) -> dict[str, float]:
        """Return both, as a dict."""
        return self._asdict()


def chain_length(z1: int, z2: int, centres_pitches: float) -> ChainLength:
    """Return L = (z1 + z2)/2 + 2C + K/C, where K = ((z2 - z1)/2π)² (SKF table 8).

    >>> length = chain_length(17, 30, 40)  # SKF's example
    >>> round(length.exact, 1), length.pitches
    (103.6, 104)
    """
    z1, z2 = _pair(z1, z2)
    return _length(z1, z2, _apart(z1, z2, CENTRES.read("centres_pitches", centres_pitches)))


def centre_distance(z1: int, z2: int, pitches: float, pitch_mm: float) -> float:
    """Return the centre distance in mm at which a chain is just taut, from the length formula.

    >>> round(centre_distance(20, 20, 100, 12.7), 1)  # two straight runs of 40 pitches
    508.0
    """
    z1, z2 = _pair(z1, z2)
    pitches = ANY_LENGTH.read("pitches", pitches)
    shortest = _length(z1, z2, _closest(z1, z2))
    if pitches <= shortest.exact:
        raise ChainError(
            f"The chain is {rounded(pitches)} pitches long; it needs at least {shortest.pitches} "
            f"to go round {z1} and {z2} teeth."
        )
    return _centres(z1, z2, pitches) * PITCH.read("pitch_mm", pitch_mm)


def nearest_lengths(
    z1: int, z2: int, centres_mm: float, pitch_mm: float
) -> list[tuple[int, float]]:
    """Return (pitches, centre distance in mm) for the even lengths on each side of a distance.

    The shorter is left out if the sprockets would touch.

    >>> nearest_lengths(20, 20, 405, 10)
    [(100, 400.0), (102, 410.0)]
    """
    (z1, z2), pitch_mm = _pair(z1, z2), PITCH.read("pitch_mm", pitch_mm)
    longer = layout(pitch_mm, z1, z2, read_centres("centres_mm", centres_mm, pitch_mm))
    longer.refuse_if_touching()
    lengths = longer.length.pitches - 2, longer.length.pitches
    options = [(pitches, _centres(z1, z2, pitches) * pitch_mm) for pitches in lengths]
    return [option for option in options if option[1] > longer.touch_mm]


def wrap_angle(z1: int, z2: int, centres_mm: float, pitch_mm: float) -> float:
    """Return the degrees of the small sprocket that the chain covers: 180° - 2 asin(Δd / 2C).

    >>> wrap_angle(19, 19, 500, 12.7)
    180.0
    """
    z1, z2 = _pair(z1, z2)
    pitch_mm = PITCH.read("pitch_mm", pitch_mm)
    centres = read_centres("centres_mm", centres_mm, pitch_mm) / pitch_mm
    return _wrap(z1, z2, _apart(z1, z2, centres))


class Layout(NamedTuple):
    """Two sprockets and a length of chain that gives about the wanted centre distance."""

    wanted_mm: float
    length: ChainLength
    centres_mm: float
    wrap_deg: float
    touch_mm: float  # the centre distance at which the teeth meet
    spare_mm: float = 0  # of chain, where the shafts cannot move to take it up

    @property
    def space_mm(self) -> float:
        return self.centres_mm + self.touch_mm

    @property
    def touching(self) -> bool:
        return min(self.wanted_mm, self.centres_mm) <= self.touch_mm

    def faults(self) -> list[Finding]:
        """Apply the rules for two sprockets. There is no wrap to judge if they touch."""
        nearest = min(self.wanted_mm, self.centres_mm)
        return rules.touching(nearest, self.touch_mm) or rules.little_wrap(self.wrap_deg)

    def refuse_if_touching(self) -> None:
        if self.touching:
            raise ChainError(self.faults()[0].text)


@lru_cache(maxsize=512, typed=True)  # a search lays each pair out several times
def layout(
    pitch_mm: float,
    z1: int,
    z2: int,
    wanted_mm: float,
    most_mm: float | None = None,
    typed: bool = True,
) -> Layout:
    """Lay out checked values. The length is rounded up, unless that would exceed ``most_mm``.

    If the wanted distance was ``typed``, a shorter chain is accepted if its centre distance prints
    as the same number. Touching sprockets stay at the wanted centre distance.
    """
    wanted, touch = wanted_mm / pitch_mm, touching_pitches(z1, z2)
    length, centres = _length(z1, z2, wanted), wanted
    if wanted > touch:
        centres = _centres(z1, z2, length.pitches)
        shorter = _centres(z1, z2, length.pitches - 2)
        reaches = typed and shorter > touch and _is_printed_as(shorter * pitch_mm, wanted_mm)
        if reaches or (most_mm and centres * pitch_mm > most_mm + rules.PRINTED_MM):
            length, centres = ChainLength(length.exact, length.pitches - 2), shorter
    return Layout(wanted_mm, length, centres * pitch_mm, _wrap(z1, z2, centres), touch * pitch_mm)


def layout_of_length(pitch_mm: float, z1: int, z2: int, pitches: int) -> Layout:
    """Lay out a chain whose length is given."""
    centres_mm = centre_distance(z1, z2, pitches, pitch_mm)
    return layout(pitch_mm, z1, z2, centres_mm)._replace(
        length=ChainLength(pitches, pitches),
        centres_mm=centres_mm,
        wrap_deg=_wrap(z1, z2, centres_mm / pitch_mm),
    )


def fixed_layout(
    pitch_mm: float, z1: int, z2: int, centres_mm: float, pitches: int | None = None
) -> Layout:
    """Lay out shafts that cannot move, with a given chain or else the shortest that reaches.

    At a high ratio the usual formula gives slightly too short a chain, so the exact one is used.
    """
    found, centres = layout(pitch_mm, z1, z2, centres_mm), centres_mm / pitch_mm
    if found.touching:
        return found
    wrap = _wrap(z1, z2, centres)
    exact = formulas.tangent_length(min(z1, z2), max(z1, z2), centres, wrap)
    length = ChainLength(exact, pitches or procedure.even_length(exact))
    spare = max(0, length.pitches - exact) * pitch_mm
    return Layout(centres_mm, length, centres_mm, wrap, found.touch_mm, spare)
