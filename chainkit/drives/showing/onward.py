"""What a drive passes on to its next steps."""

import math

from ...catalogue import chains
from ...core.handover import NextSteps
from ..checking.numbers import DriveNumbers
from .drawing import two_wheels

_STRETCH_MM = 500  # about how much chain to measure


def _span_mm(drive: DriveNumbers) -> float:
    return two_wheels(drive.chain.pitch_mm, drive.pair, drive.centres_mm).spans[0].length_mm


def _taut_centres_mm(drive: DriveNumbers) -> float:
    """Return centres at which a layout, whose geometry is exact, asks for no longer a chain."""
    pitch, centres = drive.chain.pitch_mm, drive.centres_mm
    over = two_wheels(pitch, drive.pair, centres).pitches - drive.layout.length.pitches
    return (
        centres
        if drive.duty.fixed_centres
        else math.floor(10 * (centres - max(0, over) * pitch)) / 10
    )


def next_steps(drive: DriveNumbers) -> NextSteps:
    duty, chain, (teeth, rpm) = drive.duty, drive.chain, drive.small
    if drive.layout.touching:
        return {}
    wheels = [
        (drive.driver_teeth, 0, 0),
        (drive.driven_teeth, _taut_centres_mm(drive), 0, "inside", drive.transmitted_kw),
    ]
    steps: NextSteps = {
        "layout": {
            "chain": chain,
            "wheels": wheels,
            "rpm": duty.driver_rpm,
            "duty": duty,
            "method": drive.method,
            "source": drive.source_given,
        },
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
    if not (duty.fixed_centres or duty.jockey):  # a change is worked with the chain just taut
        steps["change"] = {"chain": chain, "pitches": drive.pitches, "old_teeth": drive.pair}
    return steps


def stretch(chain: chains.Chain, span_mm: float = math.inf) -> int:
    """Return an even number of pitches to measure, which lie on one span."""
    return max(2, 2 * int(min(_STRETCH_MM * 1.1, span_mm) / chain.pitch_mm / 2))
