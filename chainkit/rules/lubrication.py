"""Whether a chain can get the oil that its rating assumes."""

from collections.abc import Sequence

from ..catalogue.oiling import SHORT_NAMES, TYPES, oil_range_c
from .finding import CAUTION, FAIL, NOTE, Messages, rule, say

_COLDEST_C, _HOTTEST_C = oil_range_c()


@rule(
    CAUTION,
    "Temperature of the oil",
    limit=f"The chain is between {_COLDEST_C:.0f} and {_HOTTEST_C:.0f} °C, where a table names "
    "an oil.",
    source="Timken table 70; ZKL; six-step method",
    remedy="Ask a lubricant maker for a lubricant that suits this temperature, or shield the "
    "drive.",
)
def no_oil(temperature_c: float) -> Messages:
    if temperature_c > _HOTTEST_C:
        yield say(
            "The oil tables stop at {hottest:°C}. Above that, ordinary oil thins and then bakes "
            "in the joints. The ratings do not apply to a dry chain.",
            hottest=_HOTTEST_C,
        )
    elif temperature_c < _COLDEST_C:
        yield say(
            "The oil tables stop at {coldest:°C}. Below that, ordinary oil is too thick to enter "
            "the joints. The ratings do not apply to a dry chain.",
            coldest=_COLDEST_C,
        )


@rule(
    FAIL,
    "Lubrication available",
    limit="The drive gets at least the type of lubrication that its rating assumes.",
    source="SKF table 7, and the foot of each rating table",
    remedy="Use a smaller pitch, put the chain on a slower shaft, or enclose the drive.",
)
def too_little(needed_type: int | None, available_type: int) -> Messages:
    if needed_type and needed_type > available_type:
        yield say(
            "At this speed the rating needs {needed} lubrication, but the drive will get only "
            "{available} lubrication.",
            needed=SHORT_NAMES[needed_type],
            available=SHORT_NAMES[available_type],
        )


@rule(
    CAUTION,
    "Poor lubrication at speed",
    limit="A drive with poor lubrication is slow enough for manual lubrication.",
    source="SKF table 7, and the foot of each rating table",
    remedy="Enclose and lubricate the drive, or put the chain on a slower shaft.",
)
def poor_lubrication(needed_type: int) -> Messages:
    if needed_type > 1:
        yield say(
            "The rating applies only with the lubrication that this speed needs ({needed}). The "
            "factor for poor lubrication does not replace that lubrication.",
            needed=TYPES[needed_type],
        )


@rule(
    NOTE,
    "Catalogues that differ on lubrication",
    limit="Where SKF and Timken ask for different types, the more demanding one is used.",
    source="The foot of each rating table",
)
def catalogues_differ(needs: Sequence[tuple[int, str]]) -> Messages:
    if len({kind for kind, _ in needs}) > 1:
        yield say(
            "The catalogues differ on lubrication. The more demanding type is used: {asked}.",
            asked=", and ".join(f"{table} asks for type {kind}" for kind, table in needs),
        )
