"""Whether a sprocket is available, and can hold its shaft."""

from ..core.message import Message
from .finding import CAUTION, FAIL, OWN, Messages, rule, say

HUB_PER_BORE = 1.5  # for a sprocket that is made to order
LEAST_HUB_PER_BORE = 1.1  # in a smaller hub, the keyway would break through


@rule(
    FAIL,
    "No room for a hub",
    limit=f"The largest hub that the chain clears is over {LEAST_HUB_PER_BORE} times the shaft's "
    "diameter.",
    source=OWN,
    remedy="Use more teeth, or reduce the shaft's diameter at the sprocket.",
)
def no_hub(teeth: int, shaft_mm: float, largest_hub_mm: float) -> Messages:
    if LEAST_HUB_PER_BORE * shaft_mm >= largest_hub_mm:
        yield say(
            "No hub on {teeth} teeth can hold a shaft of {shaft:mm}: the chain clears a hub of "
            "only {largest:mm}, and the keyway needs room too.",
            teeth=teeth,
            shaft=shaft_mm,
            largest=largest_hub_mm,
        )


@rule(
    CAUTION,
    "Thin hub",
    limit=f"The hub can be {HUB_PER_BORE} times the shaft's diameter, or a stock sprocket fits "
    "the shaft.",
    source=OWN,
    remedy="Use more teeth or a larger pitch.",
)
def thin_hub(teeth: int, shaft_mm: float, largest_hub_mm: float) -> Messages:
    if largest_hub_mm < HUB_PER_BORE * shaft_mm:
        yield say(
            "The hub on {teeth} teeth would be thin, and may split at its keyway. Its diameter "
            "can be only {largest:mm}, and this book asks for {times:g} times the shaft's "
            "{shaft:mm}.",
            teeth=teeth,
            largest=largest_hub_mm,
            shaft=shaft_mm,
            times=HUB_PER_BORE,
        )


@rule(
    CAUTION,
    "Bore of a stock sprocket",
    limit="Where the makers list a sprocket, its pilot-bored or taper-bushed form fits the shaft. "
    "A taper bush counts only if it carries the torque times the service factor, and any peak "
    "torque.",
    source="The makers' stock lists; Jason Industrial, for the taper bushes",
    remedy="Change the pitch or the teeth, or have the sprocket made.",
)
def bore_not_stocked(teeth: int, shaft_mm: float, stock_bores: Message | None) -> Messages:
    if stock_bores:
        yield say(
            "The shaft is {shaft:mm}, but stock sprockets of {teeth} teeth fit shafts of {bores}.",
            shaft=shaft_mm,
            teeth=teeth,
            bores=stock_bores,
        )
