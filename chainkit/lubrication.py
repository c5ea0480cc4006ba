"""How to lubricate a chain."""

from dataclasses import dataclass, field

from . import mechanics, procedure
from .catalogue import chains, oiling, tables
from .catalogue.chains import Chain
from .core.blanks import blanks_omitted
from .core.handover import takes_a_result
from .core.ranges import RPM, TEETH, TEMPERATURE
from .core.terms import term
from .ratings.raters import rater, sizes
from .report.blocks import Block, Notes, Step, Table, Working, worked
from .rules import lubrication as rules
from .rules.finding import Advised, Finding, remark, verdict
from .rules.teeth import FEWEST_TEETH
from .units import M_PER_FT, MM_PER_IN

__all__ = ["Plan", "plan"]
_M_S_PER_FT_MIN = M_PER_FT / 60


@dataclass(frozen=True)
class Plan(Advised):
    """How to lubricate one drive."""

    type: int  #: 1 manual or drip, 2 oil bath or disc, 3 pump.
    oils: tuple[tuple[str, str], ...]  #: (source, grade) for each source; "none" off its table.
    nozzles: int | None  #: For a pumped stream: one more than the strands.
    flow_l_min: float | None  #: Through each nozzle, where Timken's table covers the speed.
    findings: tuple[Finding, ...] = field(repr=False)
    chain: Chain = field(repr=False)
    teeth: int = field(repr=False)
    rpm: float = field(repr=False)

    _columns = "type oils nozzles flow_l_min notes"

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        steps = [mechanics.speed_step(self.chain.pitch_mm, self.teeth, self.rpm)]
        steps += oiling.type_steps(self.chain.size, self.rpm)
        if self.nozzles:
            numbers = "one more than the strands"
            steps.append(Step("Nozzles", "", "", numbers, self.nozzles, "", "Timken; ZKL"))
        if self.nozzles and self.flow_l_min:
            total = term("nozzles", self.nozzles) * term("flow", self.flow_l_min, "l/min")
            steps.append(worked("Pump flow", "", total, "l/min", "Timken table 71"))
        return tuple(steps)

    def blocks(self) -> list[Block]:
        text = f"Type {self.type} lubrication: {oiling.TYPES[self.type]}."
        headline = verdict(self.findings, text, passing=False)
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
    """Refuse an unrated drive. The type depends only on speed, so SKF's nearest row is used."""
    skf = rater("skf", size)
    nearest = min(max(teeth, skf.teeth[0]), skf.teeth[-1])
    if not (teeth >= FEWEST_TEETH and skf.kw(nearest, rpm)):
        rater("timken" if size in sizes("timken") else "skf", size).read(teeth, rpm)


def _pump_flow(pitch_mm: float, speed_m_s: float) -> tuple[float | None, Finding]:
    """Return the flow through a nozzle by Timken table 71, and a note on it."""
    table, ft_min = tables.rows("pump_flows"), speed_m_s / _M_S_PER_FT_MIN
    flows = {
        row["low_ft_min"]: float(row["l_min"])
        for row in reversed(table)  # so that the smallest column stays
        if float(row["low_ft_min"]) <= ft_min <= float(row["high_ft_min"])
        and pitch_mm <= float(row["up_to_pitch_in"]) * MM_PER_IN + 1e-6
    }
    if flows:
        reading = (
            "Timken table 71 does not say whether its flow is for one nozzle or for all. It is "
            "used here for each nozzle, which is conservative."
        )
        return max(flows.values()), remark(reading)
    return None, remark(
        "Timken table 71 gives a pump flow only for {low:m/s} to {high:m/s}.",
        low=float(table[0]["low_ft_min"]) * _M_S_PER_FT_MIN,
        high=float(table[-1]["high_ft_min"]) * _M_S_PER_FT_MIN,
    )


@takes_a_result("lubrication")
@blanks_omitted
def plan(chain: str | Chain, teeth: int, rpm: float, temperature_c: float = 20) -> Plan:
    """Advise on the method, the oil and any pump, from the small sprocket's teeth and speed.

    You can pass a ``Drive`` in place of all the arguments: ``plan(drive)``.

    Where SKF and Timken ask for different types, the more demanding one is given.

    >>> plan("24B-1", 17, 57).type  # SKF table 9g
    1
    """
    found = chains.standard_chain(chain)
    teeth = TEETH.read_whole("teeth", teeth)
    rpm = RPM.read("rpm", rpm)
    celsius = TEMPERATURE.read("temperature_c", temperature_c)
    _refuse_if_unrated(found.size, teeth, rpm)
    needs = oiling.needs(found.size, rpm)
    findings = [*rules.no_oil(celsius), *rules.catalogues_differ(needs)]
    nozzles = flow = None
    if needs[0].type == 3:
        nozzles = found.strands + 1
        flow, note = _pump_flow(found.pitch_mm, procedure.chain_speed(found.pitch_mm, teeth, rpm))
        findings.append(note)
    return Plan(needs[0].type, _oils(celsius), nozzles, flow, tuple(findings), found, teeth, rpm)
