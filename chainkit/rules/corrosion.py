"""The load and the temperature that stainless and plated chain can bear, and what attacks it."""

from ..catalogue import tables
from ..core.message import Message
from .finding import CAUTION, FAIL, NOTE, Messages, rule, say

_COLDEST_C = tables.single("stainless-coldest")
_HOTTEST_C = tables.single("stainless-hottest")


@rule(
    FAIL,
    "Allowable load of stainless or plated chain",
    limit="The design tension is at most the allowable load of a listed size.",
    source="Timken tables 55 to 58, 113 and 116; SKF plating table",
    remedy="Share the pull between more chains, or ask the maker.",
)
def no_size(design_kn: float, greatest_allowable_kn: float) -> Messages:
    if design_kn > greatest_allowable_kn:
        yield say("No listed size can carry the design tension of {design:kN}.", design=design_kn)


@rule(
    CAUTION,
    "Temperature of stainless chain",
    limit=f"Stainless chain is between {_COLDEST_C:g} and {_HOTTEST_C:g} °C.",
    source="Timken, corrosion resistant chain",
    remedy="Have the maker confirm the chain and its clearances.",
)
def extreme_temperature(temperature_c: float) -> Messages:
    if not _COLDEST_C <= temperature_c <= _HOTTEST_C:
        yield say(
            "Timken asks to be consulted below {coldest:°C} and above {hottest:°C}.",
            coldest=_COLDEST_C,
            hottest=_HOTTEST_C,
        )


@rule(
    NOTE,
    "Makers that differ on a substance",
    limit="SKF and Timken give a steel the same verdict under the same conditions. If they do "
    "not, take the worse verdict, or test a sample.",
    source="SKF's and Timken's tables of corrosion resistance",
)
def makers_differ(substance: Message, steel: str, skf: str, timken: str) -> Messages:
    if skf != timken:
        yield say(
            "{substance}, steel {steel}: SKF says “{skf}”, Timken “{timken}”.",
            substance=substance,
            steel=steel,
            skf=skf,
            timken=timken,
        )
