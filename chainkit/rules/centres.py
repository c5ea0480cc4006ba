"""The centre distance, the wrap and the space."""

from ..catalogue import tables
from .finding import CAUTION, FAIL, NOTE, OWN, Messages, rule, say
from .power import fails_with

MIN_WRAP = int(tables.single("least-wrap"))
SHORT_CENTRES = tables.single("short-centres")  # pitches
LONGEST_CENTRES = 160  # pitches: twice the most that the catalogues advise


# A length that was printed to 0.01 in, and typed back, may be out by this much.
PRINTED_MM = 0.127


@rule(
    FAIL,
    "Clearance",
    limit="The teeth of the two sprockets do not touch.",
    source="Geometry",
    remedy="Move the shafts apart, or use a smaller pitch.",
)
def touching(centres_mm: float, touch_mm: float) -> Messages:
    if centres_mm <= touch_mm:
        yield say(
            "The sprockets touch: the centre distance is {centres:mm}, and must exceed {touch:mm}.",
            centres=centres_mm,
            touch=touch_mm,
        )


@rule(
    FAIL,
    "Wrap",
    limit=f"On two sprockets, the chain wraps at least {MIN_WRAP}° of the small sprocket.",
    source="SKF, chain wrap and drive ratio",
    remedy="Move the shafts apart, or reduce the ratio.",
)
def little_wrap(wrap_deg: float) -> Messages:
    if wrap_deg < MIN_WRAP:
        yield say(
            "The wrap on the small sprocket is {wrap:°}, which is under {least}°.",
            wrap=min(wrap_deg, MIN_WRAP - 0.1),  # so that it is never rounded up to the limit
            least=MIN_WRAP,
        )


@rule(
    FAIL,
    "Maximum centre distance",
    limit="The centre distance is within the limit that the duty gives.",
    source="Your input",
    remedy="Use a shorter chain.",
)
def too_far_apart(centres_mm: float, most_mm: float | None) -> Messages:
    if most_mm and centres_mm > most_mm + PRINTED_MM:
        yield say(
            "The drive needs a centre distance of {centres:mm}, but the maximum is {most:mm}.",
            centres=centres_mm,
            most=most_mm,
        )


@rule(
    FAIL,
    "Space",
    limit="The length over both sprockets is within the space that the duty gives.",
    source="Your input",
    remedy="Use a smaller pitch with more strands.",
)
def too_big(space_mm: float, most_mm: float | None) -> Messages:
    if most_mm and space_mm > most_mm + PRINTED_MM:
        yield say(
            "The drive needs {space:mm} of space, but has only {most:mm}.",
            space=space_mm,
            most=most_mm,
        )


@rule(
    CAUTION,
    "Long span",
    limit=f"A free span is at most {LONGEST_CENTRES} pitches long.",
    source=f"{OWN}: twice the longest span that the catalogues advise",
    remedy="Support the span on guides or an idler, shorten it, or use a larger pitch.",
)
def long_span(pitches: float, span: str = "Each span") -> Messages:
    if pitches > LONGEST_CENTRES:
        yield say(
            "{span} is about {pitches:.0f} pitches long, and will sag and whip. That is over "
            "twice the length that the catalogues advise.",
            span=span,
            pitches=pitches,
        )


@rule(
    CAUTION,
    "Factor for a short centre distance left out",
    limit=f"By SKF's method, a drive with a centre distance under {SHORT_CENTRES:g} pitches also "
    "passes with SKF's factor for that condition.",
    source="SKF, the extra conditions",
    remedy="Increase the centre distance, or use a smaller pitch with more strands.",
)
def short_centres_decide(centres_pitches: float, utilisation: float, factor: float) -> Messages:
    if centres_pitches < SHORT_CENTRES and fails_with(utilisation, factor):
        yield say(
            "SKF adds a factor for a centre distance under {least:g} pitches. This duty leaves it "
            "out. With that factor of {factor:g}, this drive would fail.",
            least=SHORT_CENTRES,
            factor=factor,
        )


@rule(
    NOTE,
    "Usual centre distance",
    limit="The centre distance is 30 to 80 pitches by SKF's method and ISO 10823, and 30 to 50 "
    "pitches by the other two methods.",
    source="SKF; Timken; six-step method",
)
def unusual_centres(centres_pitches: float, least: int, most: int) -> Messages:
    if not least <= centres_pitches <= most:
        short = centres_pitches < least
        yield say(
            "The centre distance is {pitches:-1} pitches, outside the usual {least} to {most}: "
            "{cure}.",
            pitches=centres_pitches,
            least=least,
            most=most,
            cure="the chain wears faster, and a smaller pitch would last longer"
            if short
            else "support the span on guides, or use a larger pitch",
        )


@rule(
    NOTE,
    "Centre distance for a pulsating load",
    limit="By Timken's method, the centre distance is at most 20 pitches if the load pulsates.",
    source="Timken, chain selection",
)
def pulsating_span(centres_pitches: float, most: int, pitch_mm: float) -> Messages:
    if centres_pitches > most + 1:  # an even length can add a pitch
        yield say(
            "If the load pulsates, Timken advises a centre distance of at most {most} pitches "
            "({mm:mm}), so that the span cannot whip.",
            most=most,
            mm=most * pitch_mm,
        )
