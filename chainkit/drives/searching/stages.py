"""Two drives in a row, on a jackshaft, for a ratio that is too high for one chain."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from ... import formulas
from ...core.blanks import blanks_omitted, is_blank
from ...core.errors import instance, one_of
from ...core.handover import NextSteps, takes_a_result
from ...core.ranges import LENGTH
from ...report.blocks import Block, Notes, Paragraph, Verdict
from ...report.result import Sheeted
from ...rules.finding import CAUTION, FAIL, NOTE, Finding, remark, texts, verdict
from ...rules.teeth import MAX_RATIO, too_steep
from ...units import show
from ..check import Drive, check
from ..checking.duty import Duty
from ..checking.methods import METHODS
from . import ranking
from .selection import STANDARDS, select, usual_standard

EFFICIENCY = 0.98  # this book's own. A high value is conservative for the second stage
_SPLITS = (1, 1.15, 0.87)  # the first stage's ratio, against an even split
_FIRST_TOLERANCE_PCT = 8  # the second stage makes up for it


@dataclass(frozen=True)
class Train(Sheeted):
    """Two drives and the jackshaft between them. If none was found, ``notes`` says why."""

    drives: tuple[Drive, ...]  #: Stage 1 and stage 2; empty if no two stages suit the duty.
    duty: Duty = field(repr=False)
    remarks: tuple[Finding, ...] = field(repr=False)  # on the two stages together
    leads_on_if = "Give one of its drives, such as train.drives[0]."

    _columns = "drives notes name passes jackshaft_rpm jackshaft_torque_nm driven_rpm"

    @property
    def name(self) -> str:
        """Such as ``"06B-1, 19/76 + 10B-1, 19/57"``."""
        return " + ".join(drive.name for drive in self.drives)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return (*(one for drive in self.drives for one in drive.findings), *self.remarks)

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why either stage fails."""
        return texts(self.findings, FAIL)

    @property
    def cautions(self) -> tuple[str, ...]:
        """Both stages' cautions."""
        return texts(self.findings, CAUTION)

    @property
    def notes(self) -> tuple[str, ...]:
        """What qualifies the two stages together. Each drive has its own notes too."""
        return texts(self.remarks, NOTE)

    @property
    def passes(self) -> bool:
        """Whether there are two drives, and both pass."""
        return bool(self.drives) and all(drive.passes for drive in self.drives)

    @property
    def jackshaft_rpm(self) -> float | None:
        """The speed of the shaft between the stages."""
        return self.drives[0].driven_rpm if self.drives else None

    @property
    def jackshaft_torque_nm(self) -> float | None:
        """The jackshaft's torque, without service factors."""
        return (
            formulas.torque(self.drives[1].duty.kw, self.jackshaft_rpm)
            if self.jackshaft_rpm
            else None
        )

    @property
    def driven_rpm(self) -> float | None:
        """The last shaft's speed."""
        return self.drives[-1].driven_rpm if self.drives else None

    def next_steps(self) -> NextSteps:
        return {f"stage {n}": {"drive": drive} for n, drive in enumerate(self.drives, 1)}

    def inputs(self) -> dict[str, str]:
        method = {"Method": METHODS[self.drives[0].method].title} if self.drives else {}
        diameter = self.drives[0].duty.driven_shaft_mm if self.drives else None
        jackshaft = {"Jackshaft": show(diameter, "mm", 1)} if diameter else {}
        return self.duty.inputs() | jackshaft | method

    def _headline(self) -> list[Block]:
        if not (self.driven_rpm and self.jackshaft_rpm and self.jackshaft_torque_nm):
            return [Verdict("fail", "No two-stage drive fits this duty."), Notes(self.notes)]
        text = (
            f"Two stages, {self.name}, give {show(self.driven_rpm, 'rpm')}. The jackshaft turns at "
            f"{show(self.jackshaft_rpm, 'rpm')}, and carries "
            f"{show(self.jackshaft_torque_nm, 'N·m')}."
        )
        return [verdict(self.findings, text), Notes(self.notes)]

    def blocks(self, folded: bool = False) -> list[Block]:
        from ..showing import summary  # on first use, as Result explains

        blocks = self._headline()
        for n, drive in enumerate(self.drives, 1):
            found, duty = summary.report(drive, folded, f", stage {n}"), drive.duty
            given = f"Stage {n} carries {show(duty.kw, 'kW')} from {show(duty.driver_rpm, 'rpm')}:"
            blocks += Paragraph(given), *found.answer, *found.details
        return blocks

    def sheet_blocks(self) -> list[Block]:
        from ..showing import fitting

        return [*self._headline(), *fitting.for_a_sheet(*self.drives)]


def _first_duty(
    duty: Duty,
    jackshaft_mm: float | None,
    jackshaft_rpm: float | None = None,
    tolerance_pct: float = _FIRST_TOLERANCE_PCT,
) -> Duty:
    power = duty.kw / EFFICIENCY if duty.driven_torque_nm else duty.kw
    return replace(
        duty,
        power_kw=power,
        driven_rpm=jackshaft_rpm,
        driven_torque_nm=None,
        driven_shaft_mm=jackshaft_mm,
        ratio_tolerance_pct=tolerance_pct,
    )


def _first_duties(duty: Duty, jackshaft_mm: float | None) -> Iterator[Duty]:
    """Yield the first stage's duty for each split that keeps both stages within 7:1."""
    for split in _SPLITS:
        steeper = duty.speed_ratio**0.5 * max(split, 1 / split)
        if (room_pct := 100 * (MAX_RATIO / steeper - 1)) >= 0:
            jackshaft_rpm = (duty.driver_rpm * duty.wanted_rpm) ** 0.5 / split
            yield _first_duty(
                duty, jackshaft_mm, jackshaft_rpm, min(_FIRST_TOLERANCE_PCT, room_pct)
            )


def _second_duty(duty: Duty, first: Drive) -> Duty:
    gain, peak = EFFICIENCY * first.driven_teeth / first.driver_teeth, first.duty.peak_torque_nm
    return replace(
        duty,
        power_kw=EFFICIENCY * first.duty.kw,
        driver_rpm=first.driven_rpm,
        torque_nm=None,
        driven_torque_nm=None,
        peak_torque_nm=peak and gain * peak,
        driver_shaft_mm=first.duty.driven_shaft_mm,
    )


def _train(duty: Duty, first: Drive, second: Drive) -> Train:
    remarks = [
        remark(
            "Stage 2 is sized for {percent:g} % of stage 1's power. Size the jackshaft and its "
            "bearings for both chains' pulls.",
            percent=100 * EFFICIENCY,
        )
    ]
    if not first.duty.driven_shaft_mm:
        remarks.append(
            remark(
                "Give the jackshaft's diameter, so that its sprockets' bores can be checked and "
                "ordered."
            )
        )
    if duty.centres_mm or duty.max_centres_mm or duty.max_space_mm:
        remarks.append(remark("Each stage has the centre distance and the space that were given."))
    return Train((first, second), duty, tuple(remarks))


def given_stages(
    duty: Duty,
    first: Callable[[Duty], Drive],
    second: Callable[[Duty], Drive],
    jackshaft_mm: float | None = None,
) -> Train:
    """Return a train from two functions that each check a drive against a duty."""
    drive = first(_first_duty(duty, jackshaft_mm))
    return _train(duty, drive, second(_second_duty(duty, drive)))


def _is_too_steep(drive: Drive) -> bool:
    return bool(too_steep(max(drive.pair) / min(drive.pair)))


def _rank(train: Train, standard: str) -> tuple[float, ...]:
    """Add up the two drives' ranks, field by field, so that a train follows the same order."""
    ranks = (ranking.rank(drive, standard) for drive in train.drives)
    first, second = ((*rank[:-2], *rank.teeth[:-1]) for rank in ranks)
    return tuple(a + b for a, b in zip(first, second, strict=True))


@takes_a_result("duty")
@blanks_omitted
def select_stages(
    duty: Duty, method: str = "skf", series: str | None = None, **options: Any
) -> Train:
    """Split a ratio over two drives, and size each for its own speed and the power that reaches it.

    The arguments are as for ``select``. The second stage is chosen for the speed that the first
    really gives, so the last shaft keeps within the duty's tolerance. Above 49:1, or if nothing
    fits, ``drives`` is empty. The keyword ``jackshaft_mm`` gives the jackshaft's diameter: its
    two sprockets must take it, and are ordered with that bore.

    >>> train = select_stages(Duty(3, 1800, 150))
    >>> len(train.drives), abs(train.driven_rpm / 150 - 1) < 0.03
    (2, True)
    """
    duty = instance("duty", duty, Duty)
    diameter = options.pop("jackshaft_mm", None)
    jackshaft_mm = None if is_blank(diameter) else LENGTH.read("jackshaft_mm", diameter)
    if is_blank(options.get("source")):  # a train's name must give its drives, so fix the source
        options["source"] = METHODS[one_of("method", method, METHODS)].source
    trains: list[Train] = []
    limits: list[Finding] = []
    for first_duty in _first_duties(duty, jackshaft_mm):
        stage = 1
        found = select(first_duty, method, series, **options)
        if found:
            best = found[0]
            on_its_teeth = _first_duty(duty, jackshaft_mm)
            first = check(on_its_teeth, best.chain, best.pair, method, source=options["source"])
            stage = 2
            found = select(_second_duty(duty, first), method, series, **options)
            trains += [_train(duty, first, second) for second in found.drives[:1]]
        if found.rejected and not found:
            limits.append(remark("Stage {n}: {limit}", n=stage, limit=found.findings[-1].message))
    usable = [train for train in trains if not any(map(_is_too_steep, train.drives))]
    no_teeth = remark(
        "No two pairs of sprockets, each within {most}:1, were found for {ratio}:1 within "
        "{tolerance:g} %.",
        most=MAX_RATIO,
        ratio=duty.speed_ratio,
        tolerance=duty.ratio_tolerance_pct,
    )
    gearbox = remark("Use a gearbox or a geared motor, with one chain after it.")
    nothing = Train((), duty, ([*limits, no_teeth][0], gearbox))
    standard = one_of("standard", options.get("standard") or usual_standard(method), STANDARDS)
    return min(usable, key=lambda train: _rank(train, standard), default=nothing)
