"""One drive, checked against a duty."""

from dataclasses import dataclass, replace

from .. import formulas, geometry
from ..catalogue import chains
from ..catalogue.chains import Chain
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, instance
from ..core.handover import NextSteps, takes_a_result
from ..core.ranges import POWER, read_pitches, tooth_pair
from ..procedure import driven_speed
from ..ratings.raters import SOURCES
from ..ratings.sources import SourceGiven
from ..report.blocks import Block, Step
from ..report.result import Heading, Plain, Sheeted
from ..rules.length import OFFSET_LINK_FACTOR
from ..units import show
from .checking.duty import Duty
from .checking.findings import CheckedDrive
from .checking.methods import METHODS
from .checking.numbers import IDLER_PITCHES, laid_out
from .checking.powers import Calculation, Pair, Powers


@dataclass(frozen=True)
class Drive(CheckedDrive, Sheeted):
    """A chain on two sprockets, with the verdict and the working."""

    @property
    def leads_on_if(self) -> str:
        touching = "Its sprockets touch. Use other teeth, or a greater centre distance."
        return touching if self.layout.touching else ""

    _columns = (
        "chain driver_teeth driven_teeth design_kw capacity_kw duty method source name passes "
        "utilisation pitches centres_mm spare_mm wrap_deg space_mm driven_rpm speed_m_s pull_kn "
        "max_power_kw lubrication mass_kg centrifugal_kn greatest_pull_kn safety_factor "
        "peak_pull_kn joint_pressure_mpa reasons notes cautions applied_service_factor at_capacity"
    )

    @classmethod
    def of(cls, powers: Powers, layout: geometry.Layout, length_given: bool = False) -> "Drive":
        return cls(**vars(powers), layout=layout, length_given=length_given)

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
        own |= {"Chain length": f"{self.pitches} pitches"} if self.length_given else {}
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

    def link(self, heading: Heading, site: str | None) -> str:
        from .showing import fields

        return fields.link(self, heading, site)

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


def _with_length(duty: Duty, pitch_mm: float, pair: Pair, pitches: int) -> geometry.Layout:
    """Lay out an existing chain, whose length is given."""
    taut = pitches - IDLER_PITCHES if duty.jockey else pitches
    if not duty.fixed_centres:
        if duty.centres_mm or duty.centres_pitches:
            raise ChainError(
                "Give the centre distance or the chain length, not both: leave one empty."
            )
        return geometry.layout_of_length(pitch_mm, *pair, taut)
    shortest = laid_out(duty, pitch_mm, pair)
    # A chain that reaches by SKF's formula, as the calculators print it, gets a verdict.
    by_skf = geometry.layout(pitch_mm, *pair, shortest.centres_mm).length.pitches
    if taut < min(by_skf, shortest.length.exact - 1e-6) and not shortest.touching:
        raise ChainError(
            f"The chain is {pitches} pitches long; a fixed centre distance of "
            f"{show(shortest.centres_mm, 'mm')} needs {shortest.length.pitches + pitches - taut}."
        )
    return geometry.fixed_layout(pitch_mm, *pair, shortest.centres_mm, taut)


def _checked(calculation: Calculation, chain: Chain, pair: Pair, pitches: int | None) -> Drive:
    duty = calculation.duty
    if pitches is None:
        return Drive.of(calculation.rated_powers(chain, pair), laid_out(duty, chain.pitch_mm, pair))
    powers = calculation.rated_powers(chain, pair, OFFSET_LINK_FACTOR if pitches % 2 else 1)
    return Drive.of(powers, _with_length(duty, chain.pitch_mm, pair, pitches), length_given=True)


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

    You can pass a ``Motor`` as the duty.

    ``method`` is ``"skf"``, ``"timken"``, ``"iso10823"`` or ``"six-step"``; ``source`` replaces
    its ratings, by a name or by a table from ``define_ratings``. Teeth that miss the wanted speed
    get a caution. Where the catalogue has no rating there is no verdict either, and ChainError is
    raised. On more teeth than its table has, a drive can still pass on the last row.

    ``pitches`` is the length of an existing chain, which sets the centre distance. An odd length
    has an offset link, which reduces the capacity by 35 %. If the duty has no driven speed, the
    teeth set it. If the duty has no power, the drive is checked at ``max_power_kw``, or at the
    power of its peak torque if that is less.

    >>> drive = check(Duty(7.5, 57, 32), "20B-2", teeth=(17, 30))  # SKF's example
    >>> drive.passes, round(drive.capacity_kw, 2), drive.pitches
    (True, 9.26, 104)
    >>> round(check(Duty(driver_rpm=57, load="heavy"), "24B-1", (17, 30)).max_power_kw, 2)
    7.14
    """
    duty = instance("duty", duty, Duty)
    found = chains.standard_chain(chain)
    pair = tooth_pair("teeth", teeth)
    if duty.driven_rpm is None:
        duty = replace(duty, driven_rpm=driven_speed(duty.driver_rpm, *pair))
    length = None if pitches is None else read_pitches("pitches", pitches, found.pitch_mm)

    def checked_for(duty: Duty) -> Drive:
        return _checked(Calculation(duty, method, source), found, pair, length)

    if duty.power_kw is not None:
        return checked_for(duty)
    most = checked_for(replace(duty, power_kw=POWER.low, peak_torque_nm=None)).max_power_kw
    if duty.peak_torque_nm:
        most = min(most, formulas.power(duty.peak_torque_nm, duty.driver_rpm))
    return replace(checked_for(replace(duty, power_kw=most)), at_capacity=True)
