"""The numbers of teeth, and the speeds that they give."""

from ..catalogue import tables
from ..formulas import speed_variation
from ..procedure import driven_speed, driven_teeth
from .finding import CAUTION, FAIL, NOTE, OWN, Messages, rule, say

MAX_RATIO = int(tables.single("most-ratio"))
TEETH_IN_ALL = int(tables.single("least-teeth-in-all"))
FEWEST_TEETH = 11
SMOOTH_TEETH = 19
IDEAL_TEETH = 25
_FEWEST_AT_SPEED = 17
_FEWEST_FOR_A_FORM = 9
_FAST_M_S = 6
_ZKL_RATIO = 3


@rule(
    FAIL,
    "Teeth the wrong way round",
    limit="The smaller sprocket is on the faster shaft.",
    source="The ratio",
    remedy="Give the driver's teeth first.",
)
def wrong_way_round(z1: int, z2: int, driver_rpm: float, wanted_rpm: float) -> Messages:
    if (wanted_rpm - driver_rpm) * (z1 - z2) < 0:
        yield say(
            "The teeth are the wrong way round for these speeds: did you mean {z2}/{z1}?",
            z1=z1,
            z2=z2,
        )


def speed_miss(z1: int, z2: int, driver_rpm: float, wanted_rpm: float) -> float:
    """Return the error in the driven speed, as a fraction of the wanted speed."""
    return abs(driven_speed(driver_rpm, z1, z2) / wanted_rpm - 1)


@rule(
    CAUTION,
    "Driven speed",
    limit="The driven speed is within the duty's tolerance, which is 3 % unless you change it.",
    source=OWN,
    remedy="Change the teeth, or widen the tolerance.",
)
def misses_speed(z1: int, z2: int, driver_rpm: float, wanted_rpm: float, most: float) -> Messages:
    if speed_miss(z1, z2, driver_rpm, wanted_rpm) > most:
        yield say(
            "These teeth turn the driven shaft at {rpm:rpm}, not the required {wanted:rpm}. The "
            "nearest teeth are {z1}/{z2}.",
            rpm=driven_speed(driver_rpm, z1, z2),
            wanted=wanted_rpm,
            z1=z1,
            z2=driven_teeth(z1, driver_rpm, wanted_rpm),
        )


@rule(
    CAUTION,
    "Ratio",
    limit=f"One chain has a ratio of at most {MAX_RATIO}:1.",
    source="SKF, chain wrap and drive ratio",
    remedy="Use two stages, or use a gearbox for more of the ratio.",
)
def too_steep(ratio: float) -> Messages:
    if ratio > MAX_RATIO:
        yield say(
            "A ratio of {ratio}:1 is above the {most}:1 advised for one chain. Two stages would "
            "have about {each}:1 each.",
            ratio=ratio,
            most=MAX_RATIO,
            each=ratio**0.5,
        )


@rule(
    CAUTION,
    "Maximum number of teeth",
    limit="The large sprocket has at most 120 teeth, or 114 by the six-step method.",
    source="Timken; six-step method",
    remedy="Use fewer teeth on both sprockets.",
)
def too_many(teeth: int, most: int) -> Messages:
    if teeth > most:
        yield say(
            "A worn chain soon rides up on a sprocket of {teeth} teeth. The advised maximum is "
            "{most}.",
            teeth=teeth,
            most=most,
        )


@rule(
    CAUTION,
    "Minimum number of teeth",
    limit=f"A sprocket that carries power has at least {FEWEST_TEETH} teeth.",
    source="SKF table 5",
    remedy=f"Use at least {FEWEST_TEETH} teeth.",
)
def too_few(teeth: int) -> Messages:
    if teeth < FEWEST_TEETH:
        yield say(
            "On {teeth} teeth the chain's speed varies by {percent:%} at every tooth, and its "
            "joints turn through a large angle under load.",
            teeth=teeth,
            percent=100 * speed_variation(teeth),
        )


@rule(
    CAUTION,
    "Teeth for a tooth form",
    limit=f"A sprocket that is drawn has at least {_FEWEST_FOR_A_FORM} teeth.",
    source="SKF table 4, whose smallest sprocket has that number",
    remedy="Use this sprocket only to turn something slowly by hand.",
)
def below_the_tooth_forms(teeth: int) -> Messages:
    if teeth < _FEWEST_FOR_A_FORM:
        yield say(
            "On {teeth} teeth a chain runs very roughly, and the tooth forms are meant for "
            "{fewest} or more.",
            teeth=teeth,
            fewest=_FEWEST_FOR_A_FORM,
        )


@rule(
    CAUTION,
    "Few teeth at speed",
    limit=f"Above {_FAST_M_S} m/s, the small sprocket has at least {_FEWEST_AT_SPEED} teeth.",
    source=OWN,
    remedy=f"Use at least {_FEWEST_AT_SPEED} teeth, with a smaller pitch if space is limited.",
)
def few_at_speed(teeth: int, speed_m_s: float) -> Messages:
    if teeth < _FEWEST_AT_SPEED and speed_m_s > _FAST_M_S:
        yield say(
            "At {speed:m/s}, the rollers will strike a sprocket of only {teeth} teeth very hard.",
            speed=speed_m_s,
            teeth=teeth,
        )


@rule(
    NOTE,
    "Smooth running",
    limit=f"The small sprocket has at least {SMOOTH_TEETH} teeth.",
    source="SKF, sprocket selection",
    remedy="Use hardened teeth.",
)
def rough(teeth: int) -> Messages:
    if teeth < SMOOTH_TEETH:
        yield say(
            "A sprocket of {teeth} teeth runs less smoothly and wears faster than one of {smooth} "
            "or more.",
            teeth=teeth,
            smooth=SMOOTH_TEETH,
        )


@rule(
    NOTE,
    "Total number of teeth",
    limit=f"The two sprockets have at least {TEETH_IN_ALL} teeth together.",
    source="SKF, sprocket selection",
)
def few_in_all(z1: int, z2: int) -> Messages:
    if z1 + z2 < TEETH_IN_ALL:
        yield say(
            "For a longer life, SKF advises at least {least} teeth in total on the two sprockets.",
            least=TEETH_IN_ALL,
        )


@rule(
    NOTE,
    "Odd tooth count",
    limit="At least one sprocket has an odd number of teeth.",
    source="SKF, sprocket selection",
)
def both_even(z1: int, z2: int) -> Messages:
    if z1 % 2 == z2 % 2 == 0:
        yield say("Both tooth counts are even. An odd count spreads the wear.")


@rule(
    NOTE,
    "Ratio by ISO 10823",
    limit=f"By ISO 10823, the ratio is at most {_ZKL_RATIO}:1.",
    source="ZKL",
)
def beyond_zkls_graph(ratio: float) -> Messages:
    if ratio > _ZKL_RATIO:
        yield say("ZKL's graph is drawn for ratios up to {most}:1.", most=_ZKL_RATIO)


@rule(
    NOTE,
    "Teeth by the six-step method",
    limit=f"By the six-step method, the small sprocket has at least {IDEAL_TEETH} hardened teeth "
    "for shock loads or high speed.",
    source="Six-step method",
)
def six_step_teeth(teeth: int, fast: bool, shock: bool) -> Messages:
    if teeth < IDEAL_TEETH and (fast or shock):
        yield say(
            "{case} this method advises at least {least} hardened teeth.",
            case="At high speed" if fast else "For shock loads",
            least=IDEAL_TEETH,
        )
