"""The order of options. It is the catalogues' own rule: the smallest single-strand standard chain
that does the job, on preferred sprockets."""

from collections.abc import Iterable
from typing import NamedTuple

from ...catalogue.chains import OWN, Chain, stock_teeth
from ...geometry import Layout
from ...parts import stock
from ...rules import length
from ...rules.teeth import IDEAL_TEETH, SMOOTH_TEETH
from ..check import Drive
from ..checking import findings
from ..checking.duty import Duty
from ..checking.numbers import laid_out, needs_a_tensioner
from ..checking.powers import Calculation, Pair

PREFERENCES = {
    "sound": "Recommended first",
    "compact": "Least space first",
    "smallest": "Smallest chain first",
}
COMFORTABLE = 0.9  # the greatest utilisation that leaves a margin
PUMP = 3  # the type of lubrication


class Teeth(NamedTuple):
    """The last criterion: which of two tooth pairs is better, if all else is equal."""

    not_preferred: int  # of the two counts
    both_even: bool
    in_all: int
    speed_miss: float
    pair: Pair  # only to break a tie


class Rank(NamedTuple):
    """Lower is better. Each field decides only where those above it tie."""

    cautions: int  # not counting the need for a tensioner
    past_peak: bool
    small_margin: bool
    teeth_grade: int
    other_standard: bool
    heavy_or_light: bool
    pump: bool
    strands: int
    made_to_order: int  # sprockets
    pitch_mm: float
    to_take_up_mm: float  # by a tensioner, on fixed centres
    teeth: Teeth
    chain: str  # only to break a tie


def teeth_grade(small_teeth: int) -> int:
    """Return 0 for 19 to 25 teeth, and 1 for more. Fewer teeth are worse, in steps of two."""
    if small_teeth < SMOOTH_TEETH:
        return 1 + (SMOOTH_TEETH - small_teeth + 1) // 2
    return 0 if small_teeth <= IDEAL_TEETH else 1


def kind_of_chain(chain: Chain, standard: str) -> tuple[bool, bool]:
    """Return whether it is outside the plant's standard, and whether it is heavy or light."""
    return chain.standard not in (standard, OWN), chain.series == "ansi-heavy" or chain.size == "41"


def made_to_order(chain: Chain, pair: Pair) -> int:
    supply = stock.supplies(chain)
    return [supply[pair[0]], supply[pair[1]]].count(stock.Supply.MADE_TO_ORDER)


def to_take_up_mm(duty: Duty, pitch_mm: float, layout: Layout) -> float:
    """Return 0 if no tensioner is needed. A chain that would run taut needs two more pitches."""
    if not needs_a_tensioner(duty, layout):
        return 0
    taut = length.taut(layout.spare_mm, layout.centres_mm)
    return round(layout.spare_mm + (2 * pitch_mm if taut else 0), 6)


def kind_of_teeth(duty: Duty, standard: str, pair: Pair) -> Teeth:
    preferred, (z1, z2) = stock_teeth(standard), pair
    not_preferred = (z1 not in preferred) + (z2 not in preferred)
    miss = round(duty.speed_miss(z1, z2), 9)
    return Teeth(not_preferred, z1 % 2 == z2 % 2 == 0, z1 + z2, miss, pair)


def rank(drive: Drive, standard: str) -> Rank:
    """Return the place of a drive that passes, in a plant that uses ``standard`` chain."""
    chain, duty, pair = drive.chain, drive.duty, drive.pair
    return Rank(
        findings.avoidable_cautions(drive),
        bool(drive.past_peak),
        drive.utilisation > COMFORTABLE,
        teeth_grade(min(pair)),
        *kind_of_chain(chain, standard),
        drive.lubrication == PUMP,
        chain.strands,
        made_to_order(chain, pair),
        chain.pitch_mm,
        to_take_up_mm(duty, chain.pitch_mm, drive.layout),
        kind_of_teeth(duty, chain.standard, pair),
        chain.name,
    )


def by_space(place: tuple[object, ...], space_mm: float) -> tuple[object, ...]:
    """Return the order of ``prefer="compact"``: the least space among equally acceptable drives."""
    cautions, past_peak, _, grade, _, _, _, _, made, *_ = place
    return cautions, past_peak, grade, made, round(space_mm), place


def by_the_plain_loop(
    calculation: Calculation, chains: Iterable[Chain], pairs: list[Pair], standard: str
) -> list[Drive]:
    """Return every drive that passes, in order. The faster search must give the same order."""
    passing = []
    for chain in chains:
        for pair in pairs:
            layout = laid_out(calculation.duty, chain.pitch_mm, pair)
            drive = Drive.of(calculation.powers(chain, pair), layout)
            if not any(findings.failures(drive)):
                passing.append(drive)
    return sorted(passing, key=lambda drive: rank(drive, standard))
