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
    remedy="Ask a lubricant maker for one that suits this temperature, or shield the drive.",
)
def no_oil(temperature_c: float) -> Messages:
    if temperature_c > _HOTTEST_C:
        yield say(
            "The oil tables stop at {hottest:°C}. In greater heat, ordinary oil thins and then "
            "bakes in the joints, and no rating holds on a dry chain.",
            hottest=_HOTTEST_C,
        )
    elif temperature_c < _COLDEST_C:
        yield say(
            "The oil tables stop at {coldest:°C}. In greater cold, ordinary oil is too stiff to "
            "enter the joints, and no rating holds on a dry chain.",
            coldest=_COLDEST_C,
        )


@rule(
    FAIL,
    "Lubrication available",
    limit="The drive gets at least the type of lubrication that its rating assumes.",
    source="SKF table 7, and the foot of each rating table",
    remedy="Take a finer pitch, put the chain on a slower shaft, or enclose the drive.",
)
def too_little(needed_type: int | None, available_type: int) -> Messages:
    if needed_type and needed_type > available_type:
        yield say(
            "At this speed the rating needs {needed} lubrication, and the drive will get only "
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
            "No rating holds without the lubrication that this speed needs ({needed}), and a "
            "factor for poor lubrication does not make up for it.",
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
            "The catalogues differ on lubrication. The more demanding is used: {asked}.",
            asked=", and ".join(f"{table} for type {kind}" for kind, table in needs),
        )
