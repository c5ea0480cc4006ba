"""How to oil a chain."""

from dataclasses import dataclass

from . import mechanics
from .catalogue import chains, tables
from .catalogue.chains import Chain
from .catalogue.oiling import TYPES, disagreement, type_step
from .core.blanks import blanks_omitted
from .core.handover import takes_a_result
from .core.ranges import RPM, TEETH, TEMPERATURE
from .core.terms import term
from .ratings.raters import rater, sizes
from .report.blocks import Block, Caution, Notes, Step, Table, Working, info_or_warning, worked
from .report.result import Worded, rewordable
from .units import M_PER_FT, MM_PER_IN, show

__all__ = ["Plan", "plan"]
_HOT = (
    "Ordinary oil thins and then bakes in the joints. Shield the drive from the heat, or ask a "
    "lubricant maker for a synthetic oil, graphite or molybdenum disulphide, and how to apply it."
)
_COLD = "Ordinary oil is too stiff to enter the joints: ask a lubricant maker for one that flows."


@dataclass(frozen=True)
class Plan(Worded):
    """How to oil one drive."""

    type: int  #: 1 by hand or drip, 2 bath or disc, 3 pumped.
    oils: tuple[tuple[str, str], ...]  #: (source, grade) for each source; "none" off its table.
    nozzles: int | None  #: For a pumped stream: one more than the strands.
    flow_l_min: float | None  #: Through each nozzle, where Timken's table covers the speed.
    notes: tuple[str, ...]  #: What qualifies the advice.
    steps: tuple[Step, ...]  #: The working.

    def blocks(self) -> list[Block]:
        headline = info_or_warning(f"Type {self.type} lubrication: {TYPES[self.type]}.", self.notes)
        oils = Table("Oil", ("Source", "Grade"), self.oils)
        return [headline, Notes(self.notes), oils, Working(self.steps)]


def _oils(celsius: float) -> tuple[tuple[str, str], ...]:
    grades: dict[str, list[str]] = {}
    for row in tables.rows("oils"):
        low, high = tables.limits(row, "°C")
        found = grades.setdefault(row["source"], [])
        if low <= celsius <= high:
            found.append(row["grade"])
    return tuple((source, " or ".join(found) or "none") for source, found in grades.items())


def _refuse_if_unrated(size: str, teeth: int, rpm: float) -> None:
    """No rating, no advice. The type depends on the speed alone, so SKF's nearest row will do."""
    skf = rater("skf", size)
    nearest = min(max(teeth, skf.teeth[0]), skf.teeth[-1])
    if not (teeth >= mechanics.FEWEST_TEETH and skf.kw(nearest, rpm)):
        rater("timken" if size in sizes("timken") else "skf", size).read(teeth, rpm)


@rewordable
@takes_a_result("lubrication")
@blanks_omitted
def plan(chain: str | Chain, teeth: int, rpm: float, temperature_c: float = 20) -> Plan:
    """Advise on the method, the oil and any pump, from the small sprocket's teeth and speed.

    A ``Drive`` may stand for all of these: ``plan(drive)``.

    Where SKF and Timken ask for different types, the more demanding one is given.

    >>> plan("24B-1", 17, 57).type  # SKF table 9g
    1
    """
    found, teeth, rpm = (
        chains.standard_chain(chain),
        TEETH.read_whole("teeth", teeth),
        RPM.read("rpm", rpm),
    )
    celsius = TEMPERATURE.read("temperature_c", temperature_c)
    oils = _oils(celsius)
    _refuse_if_unrated(found.size, teeth, rpm)
    kind, speed = type_step(found.size, rpm), mechanics.speed_step(found.pitch_mm, teeth, rpm)
    assert kind
    steps, notes, nozzles, flow = [speed, kind], disagreement(found.size, rpm), None, None
    if all(grade == "none" for _, grade in oils):
        cure = _HOT if celsius > 0 else _COLD
        notes.insert(0, Caution(f"No source names an oil for this temperature. {cure}"))
    if kind.value == 3:
        nozzles, feet = found.strands + 1, speed.value * 60 / M_PER_FT
        numbers = "one more than the strands"
        steps.append(Step("Nozzles", "", "", numbers, nozzles, "", "Timken; ZKL"))
        flows = {
            row["low_ft_min"]: float(row["l_min"])
            for row in reversed(tables.rows("pump_flows"))  # so that the smallest column stays
            if float(row["low_ft_min"]) <= feet <= float(row["high_ft_min"])
            and found.pitch_mm <= float(row["up_to_pitch_in"]) * MM_PER_IN + 1e-6
        }
        if flow := max(flows.values(), default=None):
            total = term("nozzles", nozzles) * term("flow", flow, "l/min")
            steps.append(worked("Pump flow", "", total, "l/min", "Timken table 71"))
            notes.append("Table 71's flow is read as for each nozzle, the more generous reading.")
        else:
            table = tables.rows("pump_flows")
            ends = table[0]["low_ft_min"], table[-1]["high_ft_min"]
            span = " to ".join(show(float(ft) * M_PER_FT / 60, "m/s") for ft in ends)
            notes.append(f"Timken table 71 gives a pump flow only for {span}.")
    return Plan(int(kind.value), oils, nozzles, flow, tuple(notes), tuple(steps))
