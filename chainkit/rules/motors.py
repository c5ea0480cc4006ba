"""Whether the gearbox between a motor and its chain can give the ratio and carry the power.

The motor's calculator also applies four rules of a drive: the ratio, the fewest teeth and the
safety factor to the chain, and the margin to the motor.
"""

from .finding import CAUTION, OWN, Messages, rule, say

WORM_CENTRES_MM = 150  # SKF's efficiency of a worm is for a centre distance under this
_SMALL_WORM_KW = 15
_MOST_IN_A_STAGE = 7
_MOST_STAGES = 3


@rule(
    CAUTION,
    "Ratio of a gearbox",
    limit=f"Each stage of a helical or spur gearbox has a ratio of at most {_MOST_IN_A_STAGE}:1.",
    source=OWN,
    remedy="Allow for the power that is lost in the extra stage.",
)
def too_few_stages(ratio: float, stages: int) -> Messages:
    if ratio > _MOST_IN_A_STAGE**stages:
        yield say(
            "The speeds need a gearbox ratio of {ratio}:1, and one stage seldom gives more than "
            "{most}:1. {more}.",
            ratio=ratio,
            most=_MOST_IN_A_STAGE,
            more="Choose more stages"
            if stages < _MOST_STAGES
            else "Ask for a further stage, or add a belt",
        )


@rule(
    CAUTION,
    "Power of a small worm gearbox",
    limit=f"SKF's efficiency for a worm gearbox is used up to {_SMALL_WORM_KW} kW of output, "
    f"because it is for a centre distance under {WORM_CENTRES_MM} mm.",
    source=f"{OWN}; the centre distance is from SKF formula 7.1.3",
    remedy="Enter the maker's efficiency.",
)
def worm_too_small(output_kw: float) -> Messages:
    if output_kw > _SMALL_WORM_KW:
        yield say(
            "SKF's efficiency is for a worm gearbox with a centre distance under {centres:mm}. "
            "Such a small gearbox would not carry this power.",
            centres=WORM_CENTRES_MM,
        )


@rule(
    CAUTION,
    "Worm gearbox",
    limit="A worm gearbox is sized by its output torque. It is not relied on to run backwards, "
    "or to hold a load. Every worm gearbox gets this caution.",
    source=OWN,
    remedy="If the load can overrun or be turned by hand, use a helical gearbox.",
)
def worm_gearbox(gearbox: str, output_nm: float) -> Messages:
    if gearbox == "worm":
        yield say(
            "Size a worm gearbox by its output torque, not by the motor's power: multiply "
            "{torque:N·m} by its maker's service factor. The load may be unable to turn it "
            "backwards, but do not rely on it as a brake.",
            torque=output_nm,
        )
