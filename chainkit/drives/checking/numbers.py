"""A drive's numbers. Its advice, working and drawing are functions of these."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ... import formulas
from ...catalogue import oiling, tables
from ...catalogue.chains import Chain
from ...geometry import Layout, pitch_diameter
from ...parts import stock
from ...parts.rim import LEAST_HUB_PER_BORE, max_hub
from ...ratings.raters import Rater
from .duty import Duty

Pair = tuple[int, int]  # driver and driven teeth
JOCKEY_PITCHES = 2
# Of the centres. A span with this much spare moves by 6 % at its middle: Timken table 69's most.
_MOST_SPARE = 0.0024
_MOST_SPARE_IF_TIGHT = _MOST_SPARE / 4  # for half of that movement
_LEAST_SPARE = _MOST_SPARE / 9  # for a third of it: 2 %, the least that Timken gives any drive
_LONG_CENTRES_MM = tables.single("slack-long-span", "mm")
OFFSET_LINK_FACTOR = 1 - tables.single("offset-link-loss") / 100
MOST_PEAK_PULL = 0.5  # of the breaking load. This book's own: about there, the plates yield
SAG = 0.02  # of the span: half of the 4 % of slack that Timken advises


class SmallSprocket(NamedTuple):
    """The sprocket that a rating belongs to: the driven one in a speed-up drive."""

    teeth: int
    rpm: float


class Hub(NamedTuple):
    role: str
    teeth: int
    shaft_mm: float
    largest_mm: float  # that the chain's plates clear

    @property
    def impossible(self) -> bool:
        return LEAST_HUB_PER_BORE * self.shaft_mm >= self.largest_mm


def small_sprocket(duty: Duty, pair: Pair) -> SmallSprocket:
    driver, driven = pair
    if driver <= driven:
        return SmallSprocket(driver, duty.driver_rpm)
    return SmallSprocket(driven, duty.driver_rpm * driver / driven)


def surplus_mm(layout: Layout) -> float:
    """Return the spare chain beyond the least that a span needs. Below 0, it runs taut."""
    return layout.spare_mm - _LEAST_SPARE * layout.centres_mm


def needs_a_tensioner(duty: Duty, layout: Layout) -> bool:
    """Whether fixed centres leave too much chain, or so little that a longer one is needed.

    Timken halves the slack of a long or harsh drive, as ``maintenance.slack`` does.
    """
    if duty.jockey or not duty.fixed_centres:
        return False
    if surplus_mm(layout) < 0:
        return True
    tight = duty.harsh or layout.centres_mm > _LONG_CENTRES_MM + 1e-6
    return layout.spare_mm > (_MOST_SPARE_IF_TIGHT if tight else _MOST_SPARE) * layout.centres_mm


def carries(design_kw: float, capacity_kw: float) -> bool:
    """Compare the powers, forgiving only floating-point noise."""
    return design_kw <= capacity_kw * (1 + 1e-12)


@dataclass(frozen=True)
class DriveNumbers:
    """A chain on two sprockets, measured against a duty."""

    chain: Chain  #: The chain.
    driver_teeth: int  #: Teeth on the driving shaft.
    driven_teeth: int  #: Teeth on the driven shaft.
    design_kw: float  #: The power times the method's factors.
    capacity_kw: float  #: The rating times the strand, temperature and offset link factors.
    duty: Duty  #: What it was checked against.
    method: str  #: The method's name.
    source: str  #: The rating source's name.
    rater: Rater = field(repr=False, compare=False)
    layout: Layout = field(repr=False)
    length_given: bool = field(default=False, repr=False)
    at_capacity: bool = field(default=False, repr=False)  # no power was given: it has the most

    @property
    def pair(self) -> Pair:
        return self.driver_teeth, self.driven_teeth

    @property
    def small(self) -> SmallSprocket:
        return small_sprocket(self.duty, self.pair)

    @property
    def misses_speed(self) -> bool:
        return self.duty.speed_miss(self.driver_teeth, self.driven_teeth) > self.duty.allowed_miss

    @property
    def backwards(self) -> bool:
        wanted = self.duty.wanted_rpm - self.duty.driver_rpm
        return wanted * (self.driver_teeth - self.driven_teeth) < 0 and self.misses_speed

    @property
    def gain_in_power(self) -> float:
        # A driven torque takes more power on teeth that turn it faster than was wanted.
        return max(1, self.driven_rpm / self.duty.wanted_rpm) if self.duty.driven_torque_nm else 1

    def overturned_by(self, factor: float) -> bool:
        return not carries(self.design_kw * factor, self.capacity_kw) and self.passes

    @property
    def too_far_apart(self) -> bool:
        most = self.duty.max_centres_mm
        return most is not None and self.centres_mm > most + 1e-6

    @property
    def hubs(self) -> list[Hub]:
        if not (self.duty.driver_shaft_mm or self.duty.driven_shaft_mm):
            return []
        shafts = (
            ("driver", self.driver_teeth, self.duty.driver_shaft_mm),
            ("driven", self.driven_teeth, self.duty.driven_shaft_mm),
        )
        return [Hub(role, z, mm, max_hub(self.chain, z)) for role, z, mm in shafts if mm]

    @property
    def yields(self) -> bool:
        peak = self.peak_pull_kn
        return peak is not None and peak > MOST_PEAK_PULL * self.chain.min_tensile_kn

    @property
    def name(self) -> str:
        """The chain and the teeth, such as ``"24B-1, 17/30"``."""
        return f"{self.chain}, {self.driver_teeth}/{self.driven_teeth}"

    @property
    def passes(self) -> bool:
        """Whether it carries the power, wraps 120°, clears its own teeth and fits the space.

        Teeth that speed up a duty that slows down, or the reverse, fail too, and so do a peak
        pull above half the breaking load, and a shaft that no hub can hold.
        """
        strong = (
            carries(self.design_kw * self.gain_in_power, self.capacity_kw) and not self.backwards
        )
        fits = self.layout.fits(self.duty.max_space_mm) and not self.too_far_apart
        return strong and fits and not self.yields and not any(h.impossible for h in self.hubs)

    @property
    def utilisation(self) -> float:
        """Design power over capacity; above 1 fails."""
        return self.design_kw / self.capacity_kw

    @property
    def pitches(self) -> int:
        """The chain's length: as given, or even, with two more pitches for a jockey."""
        return self.layout.length.pitches + (JOCKEY_PITCHES if self.duty.jockey else 0)

    @property
    def centres_mm(self) -> float:
        """The exact centres for that length, unless they are fixed. A jockey takes its own two."""
        return self.layout.centres_mm

    @property
    def spare_mm(self) -> float:
        """The length of chain beyond what is just taut: on fixed centres, or for a jockey."""
        return (
            self.layout.spare_mm + (self.pitches - self.layout.length.pitches) * self.chain.pitch_mm
        )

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
        return formulas.driven_speed(self.duty.driver_rpm, *self.pair)

    @property
    def speed_m_s(self) -> float:
        """The chain's mean speed."""
        return formulas.chain_speed(self.chain.pitch_mm, self.driver_teeth, self.duty.driver_rpm)

    @property
    def pull_kn(self) -> float:
        """The mean pull from the transmitted power, without service factors."""
        return formulas.chain_pull(self.duty.kw, self.speed_m_s)

    @property
    def max_power_kw(self) -> float:
        """The power that would use all of the capacity, with this duty's factors."""
        return self.duty.kw / self.utilisation

    @property
    def lubrication(self) -> int | None:
        """The type that the rating assumes: 1 by hand or drip, 2 bath or disc, 3 pumped."""
        return oiling.needed_type(self.chain.size, self.small.rpm)

    @property
    def mass_kg(self) -> float:
        """The chain and both wheels, with pilot bores. An unlisted wheel's mass is an estimate."""
        length_m = self.pitches * self.chain.pitch_mm / 1000
        return self.chain.mass_kg_m * length_m + sum(map(stock.masses(self.chain), self.pair))

    @property
    def centrifugal_kn(self) -> float:
        """The pull that turns the chain's own mass round the sprockets: m v²."""
        return formulas.centrifugal_pull(self.chain.mass_kg_m, self.speed_m_s)

    @property
    def sag_kn(self) -> float:
        return formulas.sag_pull(self.chain.mass_kg_m, self.centres_mm, SAG)

    @property
    def _pull_of_its_mass_kn(self) -> float:
        return 0 if math.isnan(self.chain.mass_kg_m) else self.centrifugal_kn + self.sag_kn

    @property
    def greatest_pull_kn(self) -> float:
        """The mean pull, the centrifugal pull, and the pull of a level span that sags 2 %."""
        return self.pull_kn + self._pull_of_its_mass_kn

    @property
    def safety_factor(self) -> float:
        """The minimum breaking load over the greatest pull."""
        return self.chain.min_tensile_kn / self.greatest_pull_kn

    @property
    def peak_pull_kn(self) -> float | None:
        """The greatest pull at the duty's peak torque, if it has one."""
        if self.duty.peak_torque_nm is None:
            return None
        diameter = pitch_diameter(self.chain.pitch_mm, self.driver_teeth)
        working = formulas.pull_from_torque(self.duty.peak_torque_nm, diameter)
        return working + self._pull_of_its_mass_kn

    @property
    def joint_pressure_mpa(self) -> float:
        """The greatest pull over the area on which the pins bear. No source sets a limit."""
        chain = self.chain
        area = formulas.bearing_area(
            chain.strands, chain.pin_mm, chain.inner_width_mm, chain.plate_mm
        )
        return formulas.joint_pressure(self.greatest_pull_kn, area)
