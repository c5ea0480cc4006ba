"""One drive, checked against a duty."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from .. import geometry
from ..catalogue import chains
from ..catalogue.chains import Chain
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, instance, one_of
from ..core.handover import NextSteps, takes_a_result
from ..core.ranges import POWER, read_pitches, tooth_pair
from ..ratings.raters import SOURCES
from ..ratings.rating import strand_step
from ..ratings.sources import Source, SourceGiven
from ..report.blocks import Block, Step
from ..report.result import Plain, Sheeted
from ..units import show
from .checking import advice, cautions
from .checking.duty import Duty
from .checking.methods import METHODS
from .checking.numbers import (
    JOCKEY_PITCHES,
    OFFSET_LINK_FACTOR,
    DriveNumbers,
    Pair,
    SmallSprocket,
    small_sprocket,
)


@dataclass(frozen=True)
class Drive(DriveNumbers, Sheeted):
    """A chain on two sprockets, with the verdict and the working."""

    leads_on_if = "On fixed centres, with a jockey, or if the teeth touch, check other teeth."

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why it fails; empty if it passes."""
        return tuple(advice.reasons(self))

    @property
    def notes(self) -> tuple[str, ...]:
        """All that a reviewer should read: the reasons, then the cautions, then advice."""
        return (*self.reasons, *advice.notes(self))

    @property
    def cautions(self) -> tuple[str, ...]:
        """The notes that could overturn a pass. Each says what to change."""
        return tuple(cautions.cautions(self))

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working, from the ratio to the lubrication type."""
        from .showing import working

        return tuple(working.steps(self))

    @property
    def order(self) -> tuple[tuple[str, str, str], ...]:
        """The order list, as (quantity, designation, description)."""
        from .showing import ordering

        return ordering.order_list(self)

    def next_steps(self) -> NextSteps:
        from .showing import onward

        return onward.next_steps(self)

    def inputs(self) -> dict[str, str]:
        own = {
            "Chain": self.chain.name,
            "Teeth": f"{self.driver_teeth} driving {self.driven_teeth}",
        }
        own |= {"Chain's length": f"{self.pitches} pitches"} if self.length_given else {}
        return (
            own
            | self.duty.inputs()
            | {
                "Method": METHODS[self.method].title,
                "Ratings from": SOURCES.get(self.source, self.source),
            }
        )

    def sheet_blocks(self) -> list[Block]:
        from .showing import fitting

        return fitting.for_a_sheet(self)

    def link(self, title: str, site: str | None) -> str:
        from .showing import fields

        return fields.link(self, title, site)

    def record(self) -> dict[str, Plain]:
        """Return a flat dict of plain values, for a DataFrame. It includes the duty's.

        Where the duty has a figure of the same name, the key of that one starts with ``duty_``.
        """
        found = super().record()
        short = {key: key.removeprefix("duty_") for key in found}
        return {key if short[key] in found else short[key]: one for key, one in found.items()}

    def blocks(self) -> list[Block]:
        from .showing import summary

        return summary.drive_report(self)


Powers = tuple[float, float]  # the design power, and one strand's capacity: 0 if it has no rating


class Procedure:
    """A method applied to one duty. ``check`` and ``select`` both get their drives from here."""

    def __init__(self, duty: Duty, method: str, source: SourceGiven | None) -> None:
        self.duty = instance("duty", duty, Duty)
        self.method = METHODS[one_of("method", method, METHODS)]
        self.source = Source(self.method.source if source is None else source)
        self._duty_kw = duty.kw * self.method.service(duty)
        self._temperature = self.method.temperature_factor(duty.temperature_c).value

    def powers(self, chain: Chain, smalls: Iterable[SmallSprocket]) -> dict[SmallSprocket, Powers]:
        """Return the powers on each of several small sprockets."""
        method, table, found = self.method, self.source.rater(chain), {}
        for small in smalls:
            design = self._duty_kw
            for step in method.sprocket_factors(self.duty, small, chain.pitch_mm):
                design *= step.value
            found[small] = design, method.rating_kw(table, small) * self._temperature
        return found

    def strand_factor(self, chain: Chain) -> float:
        return strand_step(self.method.name, chain.strands).value

    def layout(self, chain: Chain, pair: Pair) -> geometry.Layout:
        duty, (z1, z2), wanted = self.duty, pair, self.duty.wanted_centres_mm(chain.pitch_mm)
        if duty.fixed_centres:
            return geometry.fixed_layout(chain.pitch_mm, z1, z2, wanted)
        return geometry.layout(chain.pitch_mm, z1, z2, wanted, duty.max_centres_mm)

    def drive(self, chain: Chain, pair: Pair, powers: Powers, layout: geometry.Layout) -> Drive:
        (z1, z2), (design_kw, strand_kw) = pair, powers
        return Drive(
            chain,
            z1,
            z2,
            design_kw,
            strand_kw * self.strand_factor(chain),
            self.duty,
            self.method.name,
            self.source.name,
            self.source.rater(chain),
            layout,
        )

    def check(self, chain: Chain, pair: Pair) -> Drive:
        """Return a drive, or say why it has no rating."""
        small = small_sprocket(self.duty, pair)
        try:
            self.method.reading(self.source.rater(chain), small)
        except ChainError as refusal:
            raise self.source.explained(refusal, chain, *small) from None
        return self.drive(chain, pair, self.powers(chain, [small])[small], self.layout(chain, pair))


def _with_length(drive: Drive, pitches: int | None) -> Drive:
    duty = drive.duty
    if pitches is None:
        return drive
    if (duty.centres_mm or duty.centres_pitches) and not duty.fixed_centres:
        raise ChainError("Give the centres or the chain's length, not both: leave one empty.")
    taut = pitches - JOCKEY_PITCHES if duty.jockey else pitches
    if duty.fixed_centres:
        layout = geometry.fixed_layout(drive.chain.pitch_mm, *drive.pair, drive.centres_mm, taut)
        if taut < layout.length.exact - 1e-6 and not layout.touching:
            raise ChainError(
                f"The chain is {pitches} pitches long; fixed centres of "
                f"{show(drive.centres_mm, 'mm')} need {drive.pitches}."
            )
    else:
        layout = geometry.layout_of_length(drive.chain.pitch_mm, *drive.pair, taut)
    capacity_kw = drive.capacity_kw * (OFFSET_LINK_FACTOR if pitches % 2 else 1)
    return replace(drive, layout=layout, length_given=True, capacity_kw=capacity_kw)


@takes_a_result("duty")
@blanks_omitted
def check(
    duty: Duty,
    chain: str | Chain,
    teeth: tuple[int, int],
    method: str = "skf",
    *,
    source: SourceGiven | None = None,
    pitches: int | None = None,
) -> Drive:
    """Check one drive. ``teeth`` is (driver, driven), or such as ``"17/30"``.

    A ``Motor`` may stand for the duty.

    ``method`` is ``"skf"``, ``"timken"``, ``"iso10823"`` or ``"six-step"``; ``source`` replaces
    its ratings, by a name or by a table from ``define_ratings``. Teeth that miss the wanted speed
    get a caution. Where the catalogue has no rating there is no verdict either, and ChainError is
    raised.

    ``pitches`` is the length of a chain that is already there, from which the centres follow; an
    odd one has an offset link, which costs 35 % of the capacity. A
    duty with no driven speed takes the one that the teeth give. A duty with no power is worked at
    the most that the drive can carry, which is ``max_power_kw``.

    >>> drive = check(Duty(7.5, 57, 32), "20B-2", teeth=(17, 30))  # SKF's example
    >>> drive.passes, round(drive.capacity_kw, 2), drive.pitches
    (True, 9.26, 104)
    >>> round(check(Duty(driver_rpm=57, load="heavy"), "24B-1", (17, 30)).max_power_kw, 2)
    7.14
    """
    duty, found = instance("duty", duty, Duty), chains.standard_chain(chain)
    pair = driver, driven = tooth_pair("teeth", teeth)
    if duty.driven_rpm is None:
        duty = replace(duty, driven_rpm=duty.driver_rpm * driver / driven)
    length = None if pitches is None else read_pitches("pitches", pitches, found.pitch_mm)

    def checked_for(duty: Duty) -> Drive:
        return _with_length(Procedure(duty, method, source).check(found, pair), length)

    if duty.power_kw is not None:
        return checked_for(duty)
    most = checked_for(replace(duty, power_kw=POWER.low, peak_torque_nm=None)).max_power_kw
    return replace(checked_for(replace(duty, power_kw=most)), at_capacity=True)
