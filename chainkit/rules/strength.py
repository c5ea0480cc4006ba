"""The pull in a chain, against its breaking load."""

import math

from ..catalogue import strengths, tables
from .finding import CAUTION, FAIL, NOTE, OWN, Messages, rule, say
from .power import STRONGER

LEAST_SAFETY = int(tables.single("least-safety"))  # as iwis advises; Renold asks for 8
SLIP_FIT_SAFETY = tables.single("slip-fit-safety")
MOST_PEAK_PULL = 0.5  # of the breaking load: at about this pull, the link plates yield
_, SLOW_M_S, _LAST_COEFFICIENT = tables.bands("timken-speed", "m/s")[-1]


@rule(
    CAUTION,
    "Safety factor",
    limit=f"The breaking load is at least {LEAST_SAFETY} times the greatest pull.",
    source="iwis",
    remedy=STRONGER,
)
def safety_factor(breaking_kn: float, pull_kn: float) -> Messages:
    if breaking_kn < LEAST_SAFETY * pull_kn:
        yield say(
            "The breaking load of {breaking:kN} is only {times:-1} times the pull of {pull:kN}. "
            "The chain maker iwis advises at least {least}.",
            breaking=breaking_kn,
            times=breaking_kn / pull_kn,
            pull=pull_kn,
            least=LEAST_SAFETY,
        )


@rule(
    CAUTION,
    "Safety factor at the peak torque",
    limit=f"The breaking load is at least {LEAST_SAFETY} times the peak pull.",
    source=f"{OWN}, which applies iwis's factor to the peak",
    remedy="Limit the torque with a soft start, or use a stronger chain.",
)
def safety_at_the_peak(breaking_kn: float, peak_kn: float) -> Messages:
    if math.isnan(breaking_kn):
        yield say("The peak torque is not checked, because the chain's breaking load is not given.")
    elif breaking_kn < LEAST_SAFETY * peak_kn:
        yield say(
            "The breaking load is only {times:-1} times the peak pull of {peak:kN}. The chain "
            "maker iwis advises at least {least}. Repeated peaks could crack the link plates.",
            times=breaking_kn / peak_kn,
            peak=peak_kn,
            least=LEAST_SAFETY,
        )


@rule(
    FAIL,
    "Peak pull",
    limit="The peak pull is at most half of the breaking load.",
    source=OWN,
    remedy="Limit the torque, or use a stronger chain.",
)
def yields(breaking_kn: float, peak_kn: float) -> Messages:
    if peak_kn > MOST_PEAK_PULL * breaking_kn:
        yield say(
            "The peak pull of {peak:kN} is over half of the breaking load of {breaking:kN}, and "
            "would stretch the chain permanently.",
            peak=peak_kn,
            breaking=breaking_kn,
        )


@rule(
    FAIL,
    "Timken's test of a slow chain",
    limit=f"The tensile strength is at least {strengths.SAFETY_FACTOR:g} times the pull, times "
    "the speed coefficient. This is the verdict of the slow-speed calculator.",
    source="Timken, slow speed calculation and table 4",
    remedy="Use a larger chain, or add a strand.",
)
def slow_chain(needed_kn: float, strength_kn: float) -> Messages:
    if needed_kn > strength_kn:
        yield say(
            "Timken's test of a slow chain asks for a strength of {needed:kN}, but the chain has "
            "only {strength:kN}.",
            needed=needed_kn,
            strength=strength_kn,
        )


@rule(
    FAIL,
    "No slow chain is strong enough",
    limit="In a search for a slow chain, at least one size that fits passes Timken's test.",
    source=slow_chain.source,
    remedy="Allow more strands or a larger sprocket, or size the drive by its power rating.",
)
def no_slow_chain(sizes_that_pass: int) -> Messages:
    if not sizes_that_pass:
        yield say("No chain that fits and runs under {top:m/s} is strong enough.", top=SLOW_M_S)


@rule(
    CAUTION,
    "Slow chain above its power rating",
    limit="A chain that is sized by Timken's test also transmits no more than its power rating.",
    source=f"{OWN}, with the maker's rating table",
    remedy="For the rated life, use a larger chain or more teeth.",
)
def slow_chain_over_its_rating(power_kw: float, rating_kw: float) -> Messages:
    if power_kw > rating_kw:
        yield say(
            "The chain transmits {power:kW}, above its power rating of {rating:kW}. This check "
            "guards against breaking, and does not promise the rated life.",
            power=power_kw,
            rating=rating_kw,
        )


@rule(
    CAUTION,
    "Slow chain that passes on its rating alone",
    limit=f"Under every method, a drive also passes Timken's test. The test ends at "
    f"{SLOW_M_S:.2f} m/s. Above that, the strength that is needed falls in inverse proportion to "
    "the speed, so that the verdict does not jump.",
    source=f"{OWN}, above {SLOW_M_S:.2f} m/s; Timken table 4 below it",
    remedy=slow_chain.remedy,
)
def slow_drive(pull_kn: float, speed_m_s: float, strength_kn: float) -> Messages:
    coefficient = strengths.speed_coefficient(speed_m_s)
    if coefficient:
        needed = strengths.needed(pull_kn, coefficient, strengths.SAFETY_FACTOR)
        yield from slow_chain.test(needed, strength_kn)
        return
    at_the_end = strengths.needed(pull_kn, _LAST_COEFFICIENT, strengths.SAFETY_FACTOR)
    if slow_chain(at_the_end * SLOW_M_S / speed_m_s, strength_kn):
        yield say(
            "Timken's test of a slow chain ends at {end:m/s}, and this chain is only a little "
            "faster. For this pull the test asks for a strength of {needed:kN}, but the chain has "
            "only {strength:kN}.",
            end=SLOW_M_S,
            needed=at_the_end,
            strength=strength_kn,
        )


@rule(
    NOTE,
    "Slip-fit connecting link",
    limit=f"A slip-fit link needs a safety factor of {SLIP_FIT_SAFETY:g}.",
    source="Diamond Chain",
)
def slip_fit_link(factor: float) -> Messages:
    if factor < SLIP_FIT_SAFETY:
        yield say(
            "The safety factor is under the {least:g} that Diamond Chain requires for a slip-fit "
            "connecting link, so the order list has a press-fit link.",
            least=SLIP_FIT_SAFETY,
        )
