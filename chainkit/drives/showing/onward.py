"""What a drive passes on to its next steps."""

import math
from dataclasses import replace

from ...catalogue import chains
from ...core.handover import Arguments, NextSteps
from ..checking.idler import idler
from ..checking.numbers import DriveNumbers
from .drawing import two_wheels

_STRETCH_MM = 500  # about how much chain to measure


def _span_mm(drive: DriveNumbers) -> float:
    return two_wheels(drive.chain.pitch_mm, drive.pair, drive.centres_mm).spans[0].length_mm


def _taut_centres_mm(drive: DriveNumbers) -> float:
    """Return a centre distance at which the layout's exact geometry needs the same length."""
    pitch, centres = drive.chain.pitch_mm, drive.centres_mm
    over = two_wheels(pitch, drive.pair, centres).pitches - drive.layout.length.pitches
    return (
        centres
        if drive.duty.fixed_centres
        else math.floor(10 * (centres - max(0, over) * pitch)) / 10
    )


def _layout(drive: DriveNumbers) -> Arguments:
    """List the sprockets as the chain meets them: the slack span leaves the driver."""
    duty, kw = drive.duty, drive.transmitted_kw
    if drive.at_capacity:  # no power was given, and the layout finds the same one again
        duty, kw = replace(duty, power_kw=None), 0
    ordered = idler(drive)
    centres_mm = drive.centres_mm if ordered else _taut_centres_mm(drive)
    return {
        "chain": drive.chain,
        "wheels": [
            (drive.driver_teeth, 0, 0, "inside", 0),
            *([(*ordered, "outside", 0)] if ordered else []),
            (drive.driven_teeth, centres_mm, 0, "inside", kw),
        ],
        "pitches": drive.pitches,
        "rpm": duty.driver_rpm,
        "duty": duty,
        "method": drive.method,
        "source": drive.source_given,
    }


def next_steps(drive: DriveNumbers) -> NextSteps:
    duty, chain, (teeth, rpm) = drive.duty, drive.chain, drive.small
    if drive.layout.touching:
        return {}
    steps: NextSteps = {
        "layout": _layout(drive),
        "driver": {"chain": chain, "teeth": drive.driver_teeth, "bore_mm": duty.driver_shaft_mm},
        "driven": {"chain": chain, "teeth": drive.driven_teeth, "bore_mm": duty.driven_shaft_mm},
        "lubrication": {
            "chain": chain,
            "teeth": teeth,
            "rpm": rpm,
            "temperature_c": duty.temperature_c,
        },
        "slack": {"span_mm": _span_mm(drive), "harsh": duty.harsh},
        "wear": {
            "chain": chain,
            "large_teeth": max(drive.pair),
            "fixed_centres": duty.fixed_centres,
        },
    }
    steps["change"] = {
        "chain": chain,
        "pitches": drive.pitches,
        "old_teeth": drive.pair,
        "duty": replace(duty, power_kw=None) if drive.at_capacity else duty,
        "method": drive.method,
        "source": drive.source_given,
    }
    return steps


def stretch(chain: chains.Chain, span_mm: float = math.inf) -> int:
    """Return an even number of pitches to measure, which lie on one span."""
    return max(2, 2 * int(min(_STRETCH_MM * 1.1, span_mm) / chain.pitch_mm / 2))
