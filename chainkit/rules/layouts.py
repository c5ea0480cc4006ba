"""A chain on more than two sprockets. ``number`` is a sprocket's place in the list, from 1."""

from .centres import MIN_WRAP
from .finding import CAUTION, FAIL, NOTE, OWN, Messages, rule, say

LEAST_IN_MESH = 3  # teeth
_LEAST_WRAP_IF_TAUT = 90
_ROUNDING = 0.02  # pitches


@rule(
    FAIL,
    "Chain too short for a layout",
    limit="A chain of a given length reaches round all of the sprockets.",
    source="Geometry",
    remedy="Move a sprocket, or give a longer chain. If no length is given, it is calculated.",
)
def does_not_reach(pitches: int, exact_pitches: float) -> Messages:
    if exact_pitches > pitches + _ROUNDING:
        yield say(
            "A chain of {pitches} pitches does not reach round these sprockets.", pitches=pitches
        )


@rule(
    CAUTION,
    "Wrap in a layout",
    limit=f"Among three or more sprockets, each one that carries power has {MIN_WRAP}° of wrap. "
    f"{_LEAST_WRAP_IF_TAUT}° is enough if the chain is kept taut.",
    source="SKF; Diamond Chain",
    remedy="Move the sprocket, or put an outside idler beside it.",
)
def little_wrap_in_a_layout(number: int, wrap_deg: float) -> Messages:
    if wrap_deg < MIN_WRAP:
        if_taut = wrap_deg >= _LEAST_WRAP_IF_TAUT
        yield say(
            "Sprocket {number} has a wrap of {wrap:°}, which is under {least}°. {result}.",
            number=number,
            wrap=wrap_deg,
            least=MIN_WRAP,
            result="The chain must be kept taut" if if_taut else "The chain will jump teeth",
        )


@rule(
    CAUTION,
    "Teeth in mesh",
    limit=f"Every sprocket and idler has at least {LEAST_IN_MESH} teeth in mesh.",
    source="Timken, conveyor pages",
    remedy="Move the sprocket further into the chain, or give it more teeth.",
)
def few_in_mesh(number: int, teeth_in_mesh: float) -> Messages:
    if teeth_in_mesh < LEAST_IN_MESH:
        yield say(
            "Sprocket {number} has only {teeth:-1} teeth in mesh, and needs {least}.",
            number=number,
            teeth=teeth_in_mesh,
            least=LEAST_IN_MESH,
        )


@rule(
    CAUTION,
    "Idler on a tight span",
    limit="An idler is on the slack span.",
    source=OWN,
    remedy="Move the idler to the span that leaves sprocket 1, or check that the sprockets are "
    "listed in the direction in which the chain runs.",
)
def loaded_idler(number: int, span_is_tight: bool) -> Messages:
    if span_is_tight:
        yield say(
            "Sprocket {number} is an idler on a tight span, where it bears the chain's pull and "
            "wears every joint under load.",
            number=number,
        )


@rule(
    NOTE,
    "Travel for wear",
    limit="The adjustable sprocket can move until the chain is worn out.",
    source=OWN,
)
def short_travel(number: int, travel_for_wear_mm: float | None) -> Messages:
    if travel_for_wear_mm is None:
        yield say(
            "Sprocket {number} meets an obstacle before it has taken up all the wear.",
            number=number,
        )
