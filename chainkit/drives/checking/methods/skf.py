"""SKF Transmission chains, part B."""

from collections.abc import Iterator
from functools import lru_cache

from .... import formulas
from ....catalogue import tables
from ....report.blocks import Step, given, product
from ....units import show
from ..duty import CONDITIONS, Duty
from ..numbers import DriveNumbers, SmallSprocket
from .base import STRONGER, Doubt, Method, service_step, slow_speed_notes

_SHORT_CENTRES = tables.single("short-centres")  # pitches
_UNCOUNTED = "SKF adds a factor for centres under 30 pitches, which this duty does not include."


def duty_factors(duty: Duty) -> list[Step]:
    six = duty.prime_mover == "engine-mechanical-6"
    remark = ", taken as the worse class of engine" if six else ""
    steps = [service_step("skf", "F_a", duty, remark=remark)]
    if count := len(duty.conditions):
        named = "; ".join(CONDITIONS[word].lower() for word in duty.conditions)
        each = [given("Each", "f", duty.condition_factor)] * count
        further = product("Further conditions", "F_c", each, "SKF, part B")
        steps.append(further._replace(formula=f"one factor each for {named}", finer=1))
    return steps


@lru_cache(maxsize=256)
def speed_factor(speed_m_s: float) -> float | None:
    """Return Fn: the worse band's on an edge, and None above the table."""
    return max(tables.band_values("skf-speed", speed_m_s, "m/s"), default=None)


def sprocket_factors(duty: Duty, small: SmallSprocket, pitch_mm: float) -> list[Step]:
    if not duty.speed_factor:
        return []
    speed_m_s = formulas.chain_speed(pitch_mm, *small)
    if not (factor := speed_factor(speed_m_s)):
        return []
    numbers = f"chain speed {show(speed_m_s, 'm/s')}"
    return [Step("Speed factor", "F_n", "", numbers, factor, "", "SKF table 2")]


def temperature_factor(celsius: float) -> Step:
    """Return FT: the worse band's on an edge, except that the full rating keeps both its edges."""
    values = tables.within_bands("skf-temperature", "temperature", celsius, "°C")
    factor = 1 if 1 in values else min(values)
    return Step("Temperature factor", "F_T", "", show(celsius, "°C"), factor, "", "SKF table 3")


def unapplied_speed_factor(drive: DriveNumbers) -> float:
    """Return the speed factor that a drive's design power leaves out, as SKF's example does."""
    left_out = drive.method == "skf" and not drive.duty.speed_factor
    return (speed_factor(drive.speed_m_s) if left_out else None) or 1


def _speed_table_ends(drive: DriveNumbers) -> str:
    _, top, _ = tables.bands("skf-speed", "m/s")[-1]
    return (
        f"No speed factor is applied: the chain runs at {show(drive.speed_m_s, 'm/s')}, and "
        f"SKF table 2 stops at {show(top, 'm/s')}."
    )


def rating_cautions(drive: DriveNumbers) -> Iterator[Doubt]:
    applied, factor = drive.duty.speed_factor, speed_factor(drive.speed_m_s)
    if applied and not factor:
        _, _, last = tables.bands("skf-speed", "m/s")[-1]
        if drive.overturned_by(last):
            fails = f"At the table's last value, {last:g}, this drive would fail."
            yield lambda: f"{_speed_table_ends(drive)} {fails} {STRONGER}"
    elif not applied and factor and drive.overturned_by(factor):
        yield (
            lambda: (
                f"With SKF's speed factor Fn = {factor:g} (table 2) the design power would be "
                f"{show(drive.design_kw * factor, 'kW')}, and this drive would fail. SKF's "
                "procedure includes the factor; its own example leaves it out. Take the next size, "
                "or add a strand."
            )
        )


def _short_centres_uncounted(drive: DriveNumbers) -> bool:
    short = drive.centres_mm < _SHORT_CENTRES * drive.chain.pitch_mm
    return short and "short-centres" not in drive.duty.conditions


def layout_cautions(drive: DriveNumbers) -> Iterator[Doubt]:
    if not _short_centres_uncounted(drive):
        return
    factor, slow = drive.duty.condition_factor, unapplied_speed_factor(drive)
    together = drive.overturned_by(factor * slow) and not drive.overturned_by(slow)
    if (alone := drive.overturned_by(factor)) or together:
        also = "" if alone else f", with the speed factor of {slow:g},"
        yield (
            lambda: (
                f"{_UNCOUNTED} At {factor:g}{also} this drive would fail. Lengthen the centres, or "
                "take a finer pitch with more strands."
            )
        )


def notes(drive: DriveNumbers) -> Iterator[str]:
    if (
        drive.duty.speed_factor
        and not speed_factor(drive.speed_m_s)
        and not any(rating_cautions(drive))
    ):
        yield _speed_table_ends(drive)
    if _short_centres_uncounted(drive) and not any(layout_cautions(drive)):
        yield _UNCOUNTED
    yield from slow_speed_notes(drive)


SKF = Method(
    "skf",
    "SKF",
    "skf",
    duty_factors,
    sprocket_factors,
    temperature_factor,
    notes,
    centres=(30, 80),
    rating_cautions=rating_cautions,
    layout_cautions=layout_cautions,
)
