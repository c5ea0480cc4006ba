"""A drive's numbers: its powers, its layout and its forces. The rules judge these."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ... import formulas, geometry, procedure
from ...geometry import Layout
from ...parts import shafts, stock
from ...rules import length
from .duty import Duty
from .powers import Pair, Powers

IDLER_PITCHES = 2
SAG = 0.02  # of the span: half of the 4 % of slack that Timken advises


class Shaft(NamedTuple):
    role: str
    teeth: int
    size: shafts.Size | None  # if the duty gives its diameter
    torque_nm: float
    hub_torque_nm: float  # with the service factor; or the peak, if that is more


def laid_out(duty: Duty, pitch_mm: float, pair: Pair) -> Layout:
    """Take steps 5 and 6 of the procedure, for the centre distance that a duty wants."""
    wanted = duty.wanted_centres_mm(pitch_mm)
    if duty.fixed_centres:
        return geometry.fixed_layout(pitch_mm, *pair, wanted)
    return geometry.layout(
        pitch_mm, *pair, wanted, duty.max_centres_mm, typed=bool(duty.centres_mm)
    )


def needs_a_tensioner(duty: Duty, layout: Layout) -> bool:
    """Whether fixed centres leave too much chain, or so little that a longer one is needed."""
    if duty.jockey or not duty.fixed_centres:
        return False
    spare, centres = layout.spare_mm, layout.centres_mm
    return bool(length.taut(spare, centres) or length.slack(spare, centres, duty.harsh))


@dataclass(frozen=True)
class DriveNumbers(Powers):
    """A chain on two sprockets, measured against a duty."""

    layout: Layout = field(repr=False)
    length_given: bool = field(default=False, repr=False)
    #: Whether no power was given, so that the drive is checked at its maximum power.
    at_capacity: bool = field(default=False, repr=False)

    def _shaft(self, role: str, teeth: int, diameter_mm: float | None) -> Shaft:
        gain, factors = teeth / self.driver_teeth, self.power_factors
        torque = gain * formulas.torque(self.transmitted_kw, self.duty.driver_rpm)
        peak = gain * (self.duty.peak_torque_nm or 0)
        for_the_hub = max(torque * factors.service * factors.conditions, peak)
        size = shafts.size(diameter_mm) if diameter_mm else None
        return Shaft(role, teeth, size, torque, for_the_hub)

    @property
    def shafts(self) -> tuple[Shaft, Shaft]:
        driver = self._shaft("driver", self.driver_teeth, self.duty.driver_shaft_mm)
        return driver, self._shaft("driven", self.driven_teeth, self.duty.driven_shaft_mm)

    @property
    def pitches(self) -> int:
        """The chain's length: as given, or even, with two more pitches for an idler."""
        return self.layout.length.pitches + (IDLER_PITCHES if self.duty.jockey else 0)

    @property
    def centres_mm(self) -> float:
        """The centre distance: as fixed, or for the length without an idler's two pitches."""
        return self.layout.centres_mm

    @property
    def spare_mm(self) -> float:
        """The length of chain beyond what is just taut: on fixed centres, or for an idler."""
        for_the_idler = self.pitches - self.layout.length.pitches
        return self.layout.spare_mm + for_the_idler * self.chain.pitch_mm

    @property
    def wrap_deg(self) -> float:
        """The chain's wrap on the small sprocket."""
        return self.layout.wrap_deg

    @property
    def space_mm(self) -> float:
        """Overall length over both sprockets' teeth, without the chain or a guard."""
        return self.layout.space_mm

    @property
    def mass_kg(self) -> float:
        """The chain and both sprockets, with pilot bores. An unlisted sprocket's is an estimate."""
        length_m = self.pitches * self.chain.pitch_mm / 1000
        return self.chain.mass_kg_m * length_m + sum(map(stock.masses(self.chain), self.pair))

    @property
    def centrifugal_kn(self) -> float:
        """The pull that turns the chain's own mass round the sprockets: m v²."""
        return formulas.centrifugal_pull(self.chain.mass_kg_m, self.speed_m_s)

    @property
    def sag_kn(self) -> float:
        """The pull of a level span that sags 2 %."""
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
        """The minimum breaking load divided by the greatest pull."""
        return self.chain.min_tensile_kn / self.greatest_pull_kn

    @property
    def peak_pull_kn(self) -> float | None:
        """The greatest pull at the duty's peak torque, if it has one."""
        if self.duty.peak_torque_nm is None:
            return None
        diameter = procedure.pitch_diameter(self.chain.pitch_mm, self.driver_teeth)
        working = formulas.pull_from_torque(self.duty.peak_torque_nm, diameter)
        return working + self._pull_of_its_mass_kn

    @property
    def joint_pressure_mpa(self) -> float:
        """The greatest pull divided by the pins' bearing area. No source sets a limit."""
        chain = self.chain
        area = formulas.bearing_area(
            chain.strands, chain.pin_mm, chain.inner_width_mm, chain.plate_mm
        )
        return formulas.joint_pressure(self.greatest_pull_kn, area)
