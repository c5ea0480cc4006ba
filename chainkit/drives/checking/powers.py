"""Steps 1 to 4 of the procedure for one duty: the design power, and a chain's capacity."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ... import formulas, procedure
from ...catalogue import oiling
from ...catalogue.chains import Chain
from ...core.errors import ChainError, instance, one_of
from ...ratings.raters import Rater
from ...ratings.sources import Source, SourceGiven
from ...rules import power
from ...rules.finding import Finding
from ...units import show
from .duty import Duty
from .methods import METHODS, SKF, SmallSprocket

Pair = tuple[int, int]  # driver and driven teeth


class PowerFactors(NamedTuple):
    """What multiplies the power. A factor that a method does not have is 1."""

    service: float
    conditions: float
    speed: float
    teeth: float
    slow: float


class RatingFactors(NamedTuple):
    """What multiplies the rating."""

    temperature: float
    strands: float
    offset_link: float = 1


def small_sprocket(duty: Duty, pair: Pair) -> SmallSprocket:
    driver, driven = pair
    if driver <= driven:
        return SmallSprocket(driver, duty.driver_rpm)
    return SmallSprocket(driven, procedure.driven_speed(duty.driver_rpm, driver, driven))


def transmitted_kw(duty: Duty, pair: Pair) -> float:
    """Return the power. An output torque needs more power if the teeth give a higher speed."""
    if not duty.driven_torque_nm:
        return duty.kw
    return duty.kw * max(1, procedure.driven_speed(duty.driver_rpm, *pair) / duty.wanted_rpm)


def past_peak(rater: Rater, cell: tuple[int, float], pitch_mm: float) -> list[Finding]:
    peak = rater.peak(*cell)
    return power.past_peak(rater.kw(*cell), *peak, pitch_mm) if peak else []


@dataclass(frozen=True)
class Powers:
    """A chain on two tooth counts, with its design power and its capacity."""

    chain: Chain  #: The chain.
    driver_teeth: int  #: Teeth on the driving shaft.
    driven_teeth: int  #: Teeth on the driven shaft.
    design_kw: float  #: The power times the method's factors.
    capacity_kw: float  #: The rating times the strand, temperature and offset link factors.
    duty: Duty  #: What it was checked against.
    method: str  #: The method's name.
    source: str  #: The rating source's name.
    power_factors: PowerFactors = field(repr=False)
    rating_factors: RatingFactors = field(repr=False)
    rater: Rater = field(repr=False, compare=False)
    source_given: SourceGiven | None = field(repr=False, compare=False)

    @property
    def pair(self) -> Pair:
        return self.driver_teeth, self.driven_teeth

    @property
    def small(self) -> SmallSprocket:
        return small_sprocket(self.duty, self.pair)

    @property
    def cell(self) -> tuple[int, float]:
        return METHODS[self.method].cell(self.rater, self.small)

    @property
    def is_a_lower_bound(self) -> bool:
        return METHODS[self.method].reads_a_lower_bound(self.rater, self.small)

    @property
    def transmitted_kw(self) -> float:
        return transmitted_kw(self.duty, self.pair)

    @property
    def name(self) -> str:
        """The chain and the teeth, such as ``"24B-1, 17/30"``."""
        return f"{self.chain}, {self.driver_teeth}/{self.driven_teeth}"

    @property
    def applied_service_factor(self) -> float:
        """The service factor that was used: the duty's own, or the method's for its load."""
        return self.power_factors.service

    @property
    def utilisation(self) -> float:
        """The design power divided by the capacity. Above 1, the drive fails."""
        return procedure.utilisation(self.design_kw, self.capacity_kw)

    @property
    def max_power_kw(self) -> float:
        """The power that would use all of the capacity, with this duty's factors."""
        return self.transmitted_kw / self.utilisation

    @property
    def driven_rpm(self) -> float:
        """The driven speed that these teeth give."""
        return procedure.driven_speed(self.duty.driver_rpm, *self.pair)

    @property
    def speed_m_s(self) -> float:
        """The chain's mean speed."""
        return procedure.chain_speed(self.chain.pitch_mm, self.driver_teeth, self.duty.driver_rpm)

    @property
    def pull_kn(self) -> float:
        """The mean pull from the transmitted power, without service factors."""
        return formulas.chain_pull(self.transmitted_kw, self.speed_m_s)

    @property
    def lubrication(self) -> int | None:
        """The type that the rating assumes: 1 manual or drip, 2 oil bath or disc, 3 pump."""
        return oiling.needed_type(self.chain.size, self.small.rpm)

    @property
    def past_peak(self) -> list[Finding]:
        return past_peak(self.rater, self.cell, self.chain.pitch_mm)

    def refuse_if_undecided(self) -> None:
        # A lower bound can show that a drive passes, but not that it fails.
        if self.is_a_lower_bound and not procedure.carries(self.design_kw, self.capacity_kw):
            raise ChainError(
                f"{self.rater.cite} gives {self.chain.size} no rating on {self.small.teeth} teeth: "
                f"it stops at {self.cell[0]}. On that row the capacity is only "
                f"{show(self.capacity_kw, 'kW')}, for a design power of "
                f"{show(self.design_kw, 'kW')}. Use a larger chain, or ask the maker."
            )


class Calculation:
    """A method applied to one duty. The check, the search and a layout get their powers here."""

    def __init__(self, duty: Duty, method: str, source: SourceGiven | None) -> None:
        self.duty = instance("duty", duty, Duty)
        self.method = METHODS[one_of("method", method, METHODS)]
        self.source = Source(self.method.source if source is None else source)
        self._source_given = tuple(source) if isinstance(source, list) else source
        self._service = self.method.service_factor(duty)
        self._conditions = self.method.conditions_factor(duty)
        self._temperature = self.method.temperature_factor(duty.temperature_c)
        self._strand_factors: dict[int, float] = {}

    def power_factors(self, chain: Chain, small: SmallSprocket) -> PowerFactors:
        method = self.method
        speed = 1.0
        if method is SKF and self.duty.speed_factor:
            speed = procedure.speed_factor(procedure.chain_speed(chain.pitch_mm, *small))
        teeth = method.tooth_factor(small.teeth) if method.tooth_factor else 1
        slow = method.slow_factor(small.rpm)
        return PowerFactors(self._service, self._conditions, speed, teeth, slow)

    def strand_factor(self, chain: Chain) -> float:
        if chain.strands not in self._strand_factors:
            factor = procedure.strand_factor(chain.strands, self.method.name)
            self._strand_factors[chain.strands] = factor
        return self._strand_factors[chain.strands]

    def is_a_lower_bound(self, chain: Chain, small: SmallSprocket) -> bool:
        return self.method.reads_a_lower_bound(self.source.rater(chain), small)

    def is_past_peak(self, chain: Chain, small: SmallSprocket) -> bool:
        rater = self.source.rater(chain)
        return bool(past_peak(rater, self.method.cell(rater, small), chain.pitch_mm))

    def ceiling(self, chain: Chain, most_teeth: int) -> float:
        """Return an upper bound on one strand's share of the design power, up to ``most_teeth``."""
        duty, rater = self.duty, self.source.rater(chain)
        if duty.wanted_rpm > duty.driver_rpm or self.method.tooth_factor:
            return math.inf  # the speed depends on the pair, or the table is not read by teeth
        most_kw = rater.most_kw(most_teeth, duty.driver_rpm) * self._temperature
        return most_kw / (duty.kw * self._service * self._conditions) * (1 + 1e-9)

    def shares(self, chain: Chain, smalls: Iterable[SmallSprocket]) -> dict[SmallSprocket, float]:
        """Return the share of the design power that one strand carries on each small sprocket."""
        rater, found = self.source.rater(chain), {}
        for small in smalls:
            capacity_kw = procedure.capacity(self.method.rating_kw(rater, small), self._temperature)
            design_kw = procedure.design_power(self.duty.kw, *self.power_factors(chain, small))
            found[small] = capacity_kw / design_kw
        return found

    def powers(self, chain: Chain, pair: Pair, offset_link: float = 1) -> Powers:
        """Return the powers. The capacity is 0 where there is no rating."""
        small = small_sprocket(self.duty, pair)
        rater = self.source.rater(chain)
        on_power = self.power_factors(chain, small)
        on_rating = RatingFactors(self._temperature, self.strand_factor(chain), offset_link)
        return Powers(
            chain,
            *pair,
            design_kw=procedure.design_power(transmitted_kw(self.duty, pair), math.prod(on_power)),
            capacity_kw=procedure.capacity(self.method.rating_kw(rater, small), *on_rating),
            duty=self.duty,
            method=self.method.name,
            source=self.source.name,
            power_factors=on_power,
            rating_factors=on_rating,
            rater=rater,
            source_given=self._source_given,
        )

    def rated_powers(self, chain: Chain, pair: Pair, offset_link: float = 1) -> Powers:
        """Return the powers, or say why there is no rating."""
        small = small_sprocket(self.duty, pair)
        try:
            self.method.refuse_if_unrated(self.source.rater(chain), small)
        except ChainError as refusal:
            raise self.source.explained(refusal, chain, *small) from None
        powers = self.powers(chain, pair, offset_link)
        powers.refuse_if_undecided()
        return powers
