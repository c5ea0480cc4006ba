"""A drive's sheet, with what its fitter must set and measure."""

import math
from collections.abc import Iterator

from ... import lubrication, maintenance, slow_speed, units
from ...catalogue import strengths, tables
from ...catalogue.oiling import TYPES
from ...core.errors import ChainError
from ...core.handover import NextSteps
from ...parts.shafts import inches
from ...report.blocks import Block, Paragraph, Table, Working
from ...units import MM_PER_IN, show
from ..checking.findings import CheckedDrive
from ..checking.numbers import needs_a_tensioner
from .onward import next_steps, stretch
from .summary import report

_OTHER_MAKERS = (
    "The rating is for SKF's chain. Another maker's chain of the same size may have a lower "
    "rating: some of Fenner's ratings are lower by 20 % or more."
)


def _on_a_rule(mm: float) -> str:
    """Word a length as a steel rule or a tape reads it: rounded down to 0.5 mm or to 1/32 in."""
    if units.system() == "inch":
        return inches(max(1, math.floor(32 * mm / MM_PER_IN + 1e-6)) / 32)
    return f"{max(1, math.floor(2 * mm + 1e-6)) / 2:g} mm"


def _by_hand(mm: float) -> str:
    """Word a movement that is judged by hand, to 1 mm or to 1/8 in."""
    if units.system() == "inch":
        return inches(max(1, round(8 * mm / MM_PER_IN)) / 8)
    return f"{max(1, round(mm))} mm"


def _by_feeler_gauge(mm: float) -> str:
    """Word a tolerance, rounded down to 0.05 mm or to 0.002 in."""
    step = 0.002 if units.system() == "inch" else 0.05
    steps = max(1, math.floor(units.convert(mm, "mm") / step + 1e-6))
    return f"{steps * step:g} {units.shown_unit('mm')}"


def _oil(steps: NextSteps) -> str:
    try:
        plan = lubrication.plan(**steps["lubrication"])
    except ChainError:
        return "No table gives the type. Ask the chain's maker."
    flow = f" of {show(plan.flow_l_min, 'l/min')} each" if plan.flow_l_min else ""
    nozzles = f", through {plan.nozzles} nozzles{flow}" if plan.nozzles else ""
    source, grades = plan.oils[0]  # Timken's table, which covers every other's temperatures
    oil = f"{grades.split(' or ')[-1]} mineral oil ({source})"
    if grades == "none":
        oil = "No table names an oil for this temperature"
    return f"Type {plan.type}: {TYPES[plan.type]}{nozzles}. {oil}."


def _alignment(drive: CheckedDrive) -> Iterator[tuple[str, str]]:
    """Take the stricter of Tsubaki's and Wippermann's limits."""
    share = max(tables.single("offset-least"), tables.single("offset-share") * drive.centres_mm)
    offsets = [(min(share, tables.single("offset-most")), "Tsubaki")]
    slopes = [(1 / tables.single("shafts-parallel"), "Tsubaki")]
    if drive.chain.pitch_mm >= tables.single("aligned-least-pitch"):
        pace = "slow" if drive.speed_m_s < tables.single("aligned-slow") else "fast"
        angle = tables.single(f"aligned-{pace}-angle")
        slopes.append((math.tan(math.radians(angle)), "Wippermann"))
        offsets.append((tables.single(f"aligned-{pace}-offset") * drive.centres_mm, "Wippermann"))
    slope, source = min(slopes)
    run, run_mm = ("12 in", 304.8) if units.system() == "inch" else ("300 mm", 300)
    yield (
        "Shafts",
        f"Level and parallel within {_by_feeler_gauge(run_mm * slope)} in {run} ({source}).",
    )
    offset, source = min(offsets)
    yield "Sprockets", f"In line within {_by_feeler_gauge(offset)}, by a straight edge ({source})."


def _table(drive: CheckedDrive, title: str) -> Table:
    steps = next_steps(drive)
    level, steep = (maintenance.slack(**steps["slack"], angle_deg=a).slack_mm for a in (0, 90))
    slack = f"About {_by_hand(level)} of movement at mid-span"
    if steep < level:
        slack += f"; {_by_hand(steep)} if the drive rises at {maintenance.STEEP_DEG:g}° or more"
    slack += " (Timken)."
    if drive.duty.fixed_centres and not (
        drive.duty.jockey or needs_a_tensioner(drive.duty, drive.layout)
    ):
        sag = math.sqrt(3 / 8 * steps["slack"]["span_mm"] * drive.spare_mm)  # of a parabola
        slack += (
            f" The slack cannot be adjusted here: the spare chain gives about {_by_hand(2 * sag)}."
        )
    count = stretch(drive.chain, steps["slack"]["span_mm"])
    new = count * drive.chain.pitch_mm
    wear = maintenance.wear(**steps["wear"], pitches=count, measured_mm=new)
    worn = (
        f"Replace the chain when {count} pitches, pulled taut, measure "
        f"{_on_a_rule(wear.limit_mm)}. When new, they measure {_on_a_rule(new)}. The wear limit "
        f"is {show(wear.limit_pct, '%')}."
    )
    rows = [
        *_alignment(drive),
        ("Slack", slack),
        ("Lubrication", _oil(steps)),
        ("Wear", worn),
    ]
    return Table(title, ("Item", "Setting"), rows)


def blocks(drive: CheckedDrive, of: str = "") -> list[Block]:
    return [_table(drive, f"Installation and maintenance{of}")] if drive.passes else []


def slow_chain_test(drive: CheckedDrive, of: str = "") -> list[Block]:
    """Return Timken's check by tensile strength, where the chain is slow enough to have it."""
    if not strengths.speed_coefficient(drive.speed_m_s) or math.isnan(drive.chain.min_tensile_kn):
        return []
    found = slow_speed.check(drive.chain, *drive.small, power_kw=drive.transmitted_kw)
    title = f"Timken's test of a slow chain{of}: it {'passes' if found.passes else 'fails'}"
    return [Working(found.steps[2:], title=title)]


def for_a_sheet(*drives: CheckedDrive) -> list[Block]:
    """Put every verdict, drawing and part first, then the fitter's figures, then the checker's."""
    first, second, third = list[Block](), list[Block](), list[Block]()
    for n, drive in enumerate(drives, 1):
        found = report(drive, of=(of := f", stage {n}" if len(drives) > 1 else ""))
        first += *found.answer, found.picture, found.order
        if drive.source == "skf" and drive.chain.standard == "bs":
            first.append(Paragraph(_OTHER_MAKERS))
        second += *blocks(drive, of), found.notes
        third += found.working, *slow_chain_test(drive, of)
    return first + second + third
