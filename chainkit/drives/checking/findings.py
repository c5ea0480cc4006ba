"""Applying the rules to a drive's numbers. The limits are in the rulebook."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ...catalogue import strengths
from ...parts import stock
from ...procedure import carries
from ...rules import centres, length, lubrication, power, rating, strength, teeth
from ...rules.finding import CAUTION, FAIL, Finding, Judged, Severity, count, remark, texts
from . import notes
from .joining import closing_joint, offset_link_findings
from .methods import GRAPH_TEETH, METHODS, SKF
from .numbers import DriveNumbers
from .powers import Powers

Findings = Iterator[Finding]


@dataclass(frozen=True)
class CheckedDrive(DriveNumbers, Judged):
    """A drive's numbers, and what the rules find in them."""

    @cached_property  # applied once, when first asked for: most of a search's drives are never read
    def findings(self) -> tuple[Finding, ...]:  # type: ignore[override]
        return tuple(dict.fromkeys(_every_finding(self)))

    @property
    def notes(self) -> tuple[str, ...]:
        """All that a reviewer should read: the reasons, then the cautions, then advice."""
        return texts(self.findings, *Severity)


def _every_finding(drive: DriveNumbers) -> Findings:
    """Advice that matters only for a passing drive is left out if the drive fails."""
    duty = drive.duty
    failed = list(failures(drive))
    yield from failed
    yield from lubrication.no_oil(duty.temperature_c)
    yield from of_the_rating(drive)
    yield from teeth.misses_speed(*drive.pair, duty.driver_rpm, duty.wanted_rpm, duty.allowed_miss)
    if failed:
        yield from _of_the_teeth(drive)
        yield from centres.long_span(drive.centres_mm / drive.chain.pitch_mm)
        yield from _of_an_odd_length(drive)
    else:
        yield from of_the_layout(drive)
        if not drive.at_capacity:
            yield from power.no_margin(drive.utilisation)
        yield from _of_fixed_centres(drive)
    yield from notes.on_the_rating(drive)
    yield from notes.on_the_drive(drive)


def failures(drive: DriveNumbers) -> Findings:
    duty, chain = drive.duty, drive.chain
    speeds = duty.driver_rpm, duty.wanted_rpm
    if teeth.misses_speed(*drive.pair, *speeds, duty.allowed_miss):
        yield from teeth.wrong_way_round(*drive.pair, *speeds)
    yield from power.overloaded(drive.design_kw, drive.capacity_kw)
    yield from lubrication.too_little(drive.lubrication, duty.lubrication_type)
    if drive.peak_pull_kn:
        yield from strength.yields(chain.min_tensile_kn, drive.peak_pull_kn)
    yield from (finding for finding in _of_the_hubs(drive) if finding.severity is FAIL)
    yield from drive.layout.faults()
    yield from centres.too_far_apart(drive.centres_mm, duty.max_centres_mm)
    yield from centres.too_big(drive.space_mm, duty.max_space_mm)
    yield from (finding for finding in _of_an_odd_length(drive) if finding.severity is FAIL)


def avoidable_cautions(drive: DriveNumbers) -> int:
    """Count the cautions that another drive might avoid, except the need for a tensioner."""
    found = {*of_the_rating(drive), *of_the_layout(drive), *power.no_margin(drive.utilisation)}
    return count(found, CAUTION)


def _of_the_hubs(drive: DriveNumbers) -> Findings:
    if drive.duty.driver_shaft_mm or drive.duty.driven_shaft_mm:
        for _, z, size, _, torque_nm in drive.shafts:
            yield from stock.hub_findings(drive.chain, z, size, torque_nm) if size else ()


def _of_an_odd_length(drive: DriveNumbers) -> list[Finding]:
    if drive.pitches % 2 == 0:
        return []
    return offset_link_findings(drive.chain, drive.pitches, closing_joint(drive).because)


def of_the_rating(drive: Powers) -> Findings:
    """Yield the cautions that depend only on the chain and the small sprocket."""
    duty, method = drive.duty, METHODS[drive.method]
    if method.tooth_factor:
        yield from _of_the_tooth_factor(drive)
    if carries(drive.design_kw, drive.capacity_kw):
        average_kn = strengths.average(drive.chain).kn
        yield from strength.slow_drive(drive.pull_kn, drive.speed_m_s, average_kn)
    yield from rating.doubt_decides(drive.utilisation, drive.rater.doubt(*drive.cell))
    if "reversing" in duty.conditions:
        heavy_shock = method.service_factor(duty, "heavy")
        yield from power.reversing(drive.utilisation, drive.power_factors.service, heavy_shock)
    if "poor-lubrication" in duty.conditions and drive.lubrication:
        yield from lubrication.poor_lubrication(drive.lubrication)


def _of_the_tooth_factor(drive: Powers) -> Findings:
    """Compare a 19-tooth method's formula with the maker's own row for these teeth."""
    table, small, (_, rpm) = drive.rater, drive.small, drive.cell
    row_kw = table.kw(small.teeth, rpm)
    compared = (
        table.cite,
        small.teeth,
        table.kw(GRAPH_TEETH, rpm) / drive.power_factors.teeth,
        row_kw,
    )
    yield from power.tooth_factor_unconfirmed(table.cite, small.teeth, row_kw)
    decides = power.tooth_factor_decides(*compared, drive.utilisation)
    yield from decides or power.tooth_factor_optimistic(*compared)


def _of_the_teeth(drive: DriveNumbers) -> Findings:
    small, large = sorted(drive.pair)
    most = METHODS[drive.method].max_teeth
    yield from teeth.too_steep(large / small) or teeth.too_many(large, most)
    yield from teeth.few_at_speed(small, drive.speed_m_s) or teeth.too_few(small)


def of_the_layout(drive: DriveNumbers) -> Findings:
    """Yield the cautions that also depend on the large sprocket and the centre distance."""
    duty, breaking = drive.duty, drive.chain.min_tensile_kn
    centres_pitches = drive.centres_mm / drive.chain.pitch_mm
    if drive.method == SKF.name and "short-centres" not in duty.conditions:
        factor = duty.condition_factor
        yield from centres.short_centres_decide(centres_pitches, drive.utilisation, factor)
    weak = strength.safety_factor(breaking, drive.greatest_pull_kn)
    yield from weak
    if drive.peak_pull_kn and not weak:
        yield from strength.safety_at_the_peak(breaking, drive.peak_pull_kn)
    yield from _of_the_teeth(drive)
    yield from _of_the_hubs(drive)
    yield from length.short_and_hard_worked(drive.pitches, drive.utilisation)
    yield from centres.long_span(centres_pitches)
    yield from _of_an_odd_length(drive)


def _of_fixed_centres(drive: DriveNumbers) -> Findings:
    """The search ranks a tensioner separately, so it does not count these findings."""
    duty, spare_mm, centres_mm = drive.duty, drive.layout.spare_mm, drive.centres_mm
    if not duty.fixed_centres:
        return
    too_long = length.too_long(spare_mm, centres_mm, drive.chain.pitch_mm)
    yield from too_long
    if duty.jockey:
        yield remark(
            "The idler must take up {mm:mm} of chain, and then the wear.", mm=drive.spare_mm
        )
    elif not too_long:
        yield from length.taut(spare_mm, centres_mm)
        yield from length.slack(spare_mm, centres_mm, duty.harsh, "reversing" in duty.conditions)
