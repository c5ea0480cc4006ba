"""The power that a chain carries, against its capacity.

A utilisation is the design power over the capacity. Several cautions ask the same question: would
the drive still pass if one more factor were counted?
"""

from ..catalogue import tables
from ..procedure import carries, speed_factor
from .finding import CAUTION, FAIL, NOTE, OWN, Messages, rule, say

STRONGER = "Use a larger chain, another strand, or more teeth."
MOST_UTILISATION = 0.95
PAST_PEAK = 0.8  # of the best rating at a lower speed
FINEST_RATED_MM = 9.525
_, _SPEED_TABLE_END, _LAST_SPEED_FACTOR = tables.bands("skf-speed", "m/s")[-1]
_COLDEST_C = tables.single("nineteen-teeth-coldest")
_HOTTEST_C = tables.single("nineteen-teeth-hottest")


def fails_with(utilisation: float, factor: float) -> bool:
    """Return whether a drive carries its power, but would not with one more factor."""
    return carries(utilisation, 1) and not carries(utilisation * factor, 1)


@rule(
    FAIL,
    "Capacity",
    limit="The design power is no more than the capacity.",
    source="SKF, basic procedure",
    remedy=STRONGER,
)
def overloaded(design_kw: float, capacity_kw: float) -> Messages:
    if not carries(design_kw, capacity_kw):
        close = design_kw < 1.005 * capacity_kw  # so that the two would be printed alike
        sentence = "Its capacity of {capacity:kW} is below the design power of {design:kW}."
        yield say(
            sentence.replace(":kW", ":kW+3") if close else sentence,
            capacity=capacity_kw,
            design=design_kw,
        )


@rule(
    CAUTION,
    "Margin",
    limit=f"The utilisation is at most {100 * MOST_UTILISATION:g} %.",
    source=OWN,
    remedy=STRONGER,
)
def no_margin(utilisation: float) -> Messages:
    if utilisation > MOST_UTILISATION:
        yield say(
            "There is almost no margin: the utilisation is {percent:%}, and the load is seldom "
            "known so accurately.",
            percent=100 * utilisation,
        )


@rule(
    CAUTION,
    "Reversing load",
    limit="A drive that reverses also passes as heavy shock.",
    source="SKF table 1; Timken table 3",
    remedy="Select again for heavy shock.",
)
def reversing(utilisation: float, service_factor: float, heavy_shock_factor: float) -> Messages:
    if fails_with(utilisation, heavy_shock_factor / service_factor):
        yield say(
            "A torque that reverses under load counts as heavy shock (SKF table 1, Timken "
            "table 3), and in that class this drive would fail."
        )


@rule(
    NOTE,
    "Speed factor left out",
    limit="SKF's speed factor is optional. This note appears where the drive would fail with it.",
    source="SKF table 2, and SKF's example",
)
def speed_factor_left_out(design_kw: float, capacity_kw: float, speed_m_s: float) -> Messages:
    factor = speed_factor(speed_m_s)
    if speed_m_s <= _SPEED_TABLE_END + 1e-9 and fails_with(design_kw / capacity_kw, factor):
        yield say(
            "SKF's optional speed factor is left out, as in SKF's own example. With Fn = "
            "{factor:g} (table 2), the design power would be {design:kW}, above the capacity.",
            factor=factor,
            design=design_kw * factor,
        )


@rule(
    NOTE,
    "Speed factor beyond its table",
    limit=f"If the factor is applied, it stays at {_LAST_SPEED_FACTOR:g} above "
    f"{_SPEED_TABLE_END:g} m/s.",
    source=f"{OWN}; SKF table 2 ends there",
)
def speed_factor_held(speed_m_s: float) -> Messages:
    if speed_m_s > _SPEED_TABLE_END + 1e-9:
        yield say(
            "The chain runs at {speed:m/s}, and SKF table 2 stops at {end:m/s}. The table's last "
            "speed factor, {factor:g}, is used.",
            speed=speed_m_s,
            end=_SPEED_TABLE_END,
            factor=_LAST_SPEED_FACTOR,
        )


@rule(
    NOTE,
    "Above the speed of the peak rating",
    limit=f"The rating is at least {100 * PAST_PEAK:g} % of the highest rating at any lower speed.",
    source=OWN,
)
def past_peak(rating_kw: float, peak_kw: float, peak_rpm: float, pitch_mm: float) -> Messages:
    if rating_kw < PAST_PEAK * peak_kw:
        finest = pitch_mm <= FINEST_RATED_MM
        yield say(
            "This chain runs above the speed of its peak rating. Roller impact reduces its rating "
            "to {percent:.0f} % of the rating at {rpm:rpm}. It will be noisy, and {cure} suits "
            "this speed better.",
            percent=100 * rating_kw / peak_kw,
            rpm=round(peak_rpm),
            cure="a toothed belt" if finest else "a smaller pitch with more strands",
        )


@rule(
    CAUTION,
    "Tooth factor that the table cannot confirm",
    limit="By ISO 10823 and the six-step method, the maker's table also rates this number of "
    "teeth.",
    source=OWN,
    remedy="Choose a number of teeth that the table rates, or ask the maker.",
)
def tooth_factor_unconfirmed(table: str, teeth: int, row_kw: float) -> Messages:
    if not row_kw:
        yield say(
            "{table} has no rating on {teeth} teeth at this speed, so it cannot confirm the tooth "
            "factor.",
            table=table,
            teeth=teeth,
        )


_CREDITED = (
    "On {teeth} teeth, the tooth factor gives {scaled:kW} per strand, but {table} gives {row:kW}."
)
_ROUNDING_KW = 0.005


@rule(
    NOTE,
    "Optimistic tooth factor",
    limit="By ISO 10823 and the six-step method, the tooth factor gives no higher a rating than "
    "the maker's table does.",
    source="The maker's rating table",
)
def tooth_factor_optimistic(table: str, teeth: int, scaled_kw: float, row_kw: float) -> Messages:
    if 0 < row_kw < scaled_kw - _ROUNDING_KW:
        yield say(_CREDITED, table=table, teeth=teeth, scaled=scaled_kw, row=row_kw)


@rule(
    CAUTION,
    "Pass that depends on the tooth factor",
    limit="By ISO 10823 and the six-step method, the drive also passes with the rating that the "
    "maker's table gives for its teeth.",
    source="The maker's rating table",
    remedy=STRONGER,
)
def tooth_factor_decides(
    table: str, teeth: int, scaled_kw: float, row_kw: float, utilisation: float
) -> Messages:
    for finding in tooth_factor_optimistic(table, teeth, scaled_kw, row_kw):
        if fails_with(utilisation, scaled_kw / row_kw):
            yield say(
                "{credited} With the table's rating, this drive would fail.",
                credited=finding.message,
            )


@rule(
    NOTE,
    "Temperature outside the method",
    limit=f"By ISO 10823 and the six-step method, the temperature is from {_COLDEST_C:g} to "
    f"{_HOTTEST_C:g} °C.",
    source="ZKL; six-step method",
)
def outside_the_methods_temperatures(temperature_c: float) -> Messages:
    if not _COLDEST_C <= temperature_c <= _HOTTEST_C:
        yield say(
            "This method is meant for {coldest:°C} to {hottest:°C}. Outside that range, SKF's "
            "temperature factor is applied.",
            coldest=_COLDEST_C,
            hottest=_HOTTEST_C,
        )
