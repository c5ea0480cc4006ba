"""One drive, checked against a duty."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from os import PathLike

from . import chains, geometry, mechanics
from .blocks import Block, Caution, Result, Step
from .chains import Chain
from .duty import ASSUMED_CENTRES, Duty
from .errors import ChainError, instance, one_of
from .inputs import tooth_pair
from .methods import METHODS
from .rating_sources import SOURCES, Reading, rater
from .ratings import strand_step

Pair = tuple[int, int]  # driver and driven teeth
# The 19-tooth methods scale one row by a formula: this is as far as any maker's rows go.
_SCALED_TEETH = range(11, 46)


class Procedure:
    """A method applied to one duty. ``check`` and ``select`` both get their drives from here."""

    def __init__(self, duty: Duty, method: str, source: str | None) -> None:
        duty = instance("duty", duty, Duty)
        self.duty, self.method = duty, METHODS[one_of("method", method, METHODS)]
        self.source = self.method.source if source is None else one_of("source", source, SOURCES)
        self.service = math.prod(step.value for step in self.method.duty_factors(duty))
        self._temperature = self.method.temperature_factor(duty.temperature_c).value
        self._layouts: dict[tuple[float, int, int], geometry.Layout] = {}

    def small_sprocket(self, z1: int, z2: int) -> tuple[int, float]:
        """Return the teeth and speed of the small sprocket: the driven one in a speed-up."""
        return (z1, self.duty.driver_rpm) if z1 <= z2 else (z2, self.duty.driver_rpm * z1 / z2)

    def _cell(self, teeth: int, rpm: float) -> tuple[int, float]:
        return self.method.row_teeth or teeth, max(rpm, self.method.min_rpm)

    def reading(self, chain: Chain, z1: int, z2: int) -> Reading:
        """Return the rating with its notes; raises ChainError where there is none."""
        teeth, rpm = self.small_sprocket(z1, z2)
        if self.method.row_teeth and teeth not in _SCALED_TEETH:
            raise ChainError(
                f"There is no rating on {teeth} teeth: the tooth factor is used here for "
                f"{_SCALED_TEETH[0]} to {_SCALED_TEETH[-1]} teeth."
            )
        return rater(self.source, chain.size).read(*self._cell(teeth, rpm))

    def strand_powers(self, chain: Chain, pairs: Iterable[Pair]) -> list[tuple[float, float]]:
        """Return each pair's design power and one strand's capacity, which is 0 where unrated."""
        duty, method, rated_kw = self.duty, self.method, rater(self.source, chain.size).kw
        smalls, found = [self.small_sprocket(*pair) for pair in pairs], {}
        for teeth, rpm in set(smalls):
            design = duty.power_kw * self.service
            speed = mechanics.mean_speed(chain.pitch_mm, teeth, rpm)
            for step in method.sprocket_factors(duty, teeth, rpm, speed):
                design *= step.value
            rated = not method.row_teeth or teeth in _SCALED_TEETH
            found[teeth, rpm] = (
                design,
                rated_kw(*self._cell(teeth, rpm)) * self._temperature * rated,
            )
        return [found[small] for small in smalls]

    def layout(self, chain: Chain, z1: int, z2: int) -> geometry.Layout:
        key = chain.pitch_mm, z1, z2
        if key not in self._layouts:
            wanted = self.duty.centres_mm or ASSUMED_CENTRES * chain.pitch_mm
            self._layouts[key] = geometry.layout(*key, wanted)
        return self._layouts[key]

    def drive(self, chain: Chain, pair: Pair, design: float, strand: float) -> "Drive":
        capacity = strand * strand_step(self.method.name, chain.strands).value
        return Drive(chain, *pair, design, capacity, self.duty, self.method.name, self.source, self)


def carries(design_kw: float, capacity_kw: float) -> bool:
    """Compare the powers, forgiving only floating-point noise."""
    return design_kw <= capacity_kw * (1 + 1e-12)


@dataclass(frozen=True)
class Drive(Result):
    """A chain on two sprockets, with the verdict and the working."""

    chain: Chain  #: The chain.
    driver_teeth: int  #: Teeth on the driving shaft.
    driven_teeth: int  #: Teeth on the driven shaft.
    design_kw: float  #: The power times the method's factors.
    capacity_kw: float  #: The rating times the strand and temperature factors.
    duty: Duty  #: What it was checked against.
    method: str  #: The method's name.
    source: str  #: The rating source's name.
    procedure: Procedure = field(repr=False, compare=False)

    @property
    def layout(self) -> geometry.Layout:
        return self.procedure.layout(self.chain, self.driver_teeth, self.driven_teeth)

    @property
    def small(self) -> tuple[int, float]:
        return self.procedure.small_sprocket(self.driver_teeth, self.driven_teeth)

    @property
    def reading(self) -> Reading:
        return self.procedure.reading(self.chain, self.driver_teeth, self.driven_teeth)

    @property
    def misses_speed(self) -> bool:
        return self.duty.speed_miss(self.driver_teeth, self.driven_teeth) > self.duty.allowed_miss

    @property
    def backwards(self) -> bool:
        wanted = self.duty.driven_rpm - self.duty.driver_rpm
        return wanted * (self.driver_teeth - self.driven_teeth) < 0 and self.misses_speed

    @property
    def name(self) -> str:
        """The chain and the teeth, such as ``"24B-1, 17/30"``."""
        return f"{self.chain}, {self.driver_teeth}/{self.driven_teeth}"

    @property
    def passes(self) -> bool:
        """Whether it carries the power, wraps 120°, clears its own teeth and fits the space.

        Teeth that speed up a duty that slows down, or the reverse, fail too.
        """
        strong = carries(self.design_kw, self.capacity_kw) and not self.backwards
        return strong and self.layout.fits(self.duty.max_space_mm)

    @property
    def utilisation(self) -> float:
        """Design power over capacity; above 1 fails."""
        return self.design_kw / self.capacity_kw

    @property
    def pitches(self) -> int:
        """The even chain length, with two more pitches for a jockey."""
        return self.layout.length.pitches + 2 * self.duty.jockey

    @property
    def centres_mm(self) -> float:
        """The exact centres for that length. A jockey takes up its own two pitches."""
        return self.layout.centres_mm

    @property
    def wrap_deg(self) -> float:
        """The chain's wrap on the small sprocket."""
        return self.layout.wrap_deg

    @property
    def space_mm(self) -> float:
        """Overall length over both sprockets' teeth, without the chain or a guard."""
        return self.layout.space_mm

    @property
    def driven_rpm(self) -> float:
        """The driven speed that these teeth give."""
        return self.duty.driver_rpm * self.driver_teeth / self.driven_teeth

    @property
    def speed_m_s(self) -> float:
        """The chain's mean speed."""
        return mechanics.mean_speed(self.chain.pitch_mm, self.driver_teeth, self.duty.driver_rpm)

    @property
    def pull_kn(self) -> float:
        """The mean pull from the transmitted power, without service factors."""
        return self.duty.power_kw / self.speed_m_s

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why it fails; empty if it passes."""
        from .advice import reasons

        return tuple(reasons(self))

    @property
    def notes(self) -> tuple[str, ...]:
        """All that a reviewer should read: the reasons, then the cautions, then advice."""
        from .advice import notes

        return (*self.reasons, *sorted(notes(self), key=lambda n: not isinstance(n, Caution)))

    @property
    def cautions(self) -> tuple[str, ...]:
        """The notes that could overturn a pass."""
        return tuple(note for note in self.notes if isinstance(note, Caution))

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working, from the ratio to the lubrication type."""
        from .working import steps

        return tuple(steps(self))

    @property
    def order(self) -> tuple[tuple[str, str, str], ...]:
        """The order list, as (quantity, designation, description)."""
        from .ordering import order_list

        return order_list(self.chain, (self.driver_teeth, self.driven_teeth), self.pitches)

    def save_sheet(
        self, path: "str | PathLike[str]", title: str = "", site: str | None = None
    ) -> None:
        """Write the calculation sheet as one HTML file, laid out for A4.

        Its link reopens this drive in the handbook at the address ``site``; the default is the
        one that ``make serve`` uses.
        """
        from .views import sheet

        sheet.write(path, sheet.render(self, title, sheet.link(self, title, site)))

    def overturned_by(self, factor: float) -> bool:
        return self.passes and not carries(self.design_kw * factor, self.capacity_kw)

    def blocks(self) -> list[Block]:
        from .reports import drive_report

        return drive_report(self)


def check(
    duty: Duty,
    chain: str | Chain,
    teeth: tuple[int, int],
    method: str = "skf",
    *,
    source: str | None = None,
) -> Drive:
    """Check one drive. ``teeth`` is (driver, driven).

    ``method`` is ``"skf"``, ``"timken"``, ``"iso10823"`` or ``"six-step"``; ``source`` replaces
    its ratings. Teeth that miss the wanted speed get a caution. Where the catalogue has no rating
    there is no verdict either, and ChainError is raised.

    >>> drive = check(Duty(7.5, 57, 32), "20B-2", teeth=(17, 30))  # SKF's example
    >>> drive.passes, round(drive.capacity_kw, 2), drive.pitches
    (True, 9.26, 104)
    """
    procedure, found = Procedure(duty, method, source), chains.chain(chain)
    pair = tooth_pair("teeth", teeth)
    procedure.reading(found, *pair)
    return procedure.drive(found, pair, *procedure.strand_powers(found, [pair])[0])
