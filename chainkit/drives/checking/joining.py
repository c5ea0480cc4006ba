"""Which link closes a chain."""

from collections.abc import Collection
from typing import NamedTuple

from ...catalogue import chains, tables
from ...catalogue.chains import Chain
from ...core.message import Message, say
from ...mechanics import HIGH_SPEED_M_S
from ...rules import length
from ...rules.finding import Finding
from ...rules.strength import SLIP_FIT_SAFETY
from .numbers import DriveNumbers

CLIP = "a spring-clip connecting link"
COTTER = "a cottered connecting link"
EITHER = "a spring-clip (SKF) or cottered (Timken) connecting link"
TIGHT = "a riveted or press-fit link"
RIVETED = "a riveted link"
_SEVERE = {"reversing": "a reversing load", "varying-load": "a strongly varying load"}


class Joint(NamedTuple):
    link: str
    because: Message | None = None  # why the usual link cannot be used


def usual_link(chain: Chain) -> str:
    """Return the slip-fit link that comes in the box."""
    clipped = {
        chain.pitch_mm <= chains.chain(row["largest_clip"]).pitch_mm
        for row in tables.find("connecting_links", standard=chain.standard)
    }
    if not clipped:
        return "its maker's connecting link"
    if len(clipped) > 1:
        return EITHER
    return CLIP if clipped.pop() else COTTER


def joint(
    chain: Chain,
    speed_m_s: float,
    load: str,
    conditions: Collection[str],
    vital: bool = False,
    safety_factor: float = SLIP_FIT_SAFETY,
) -> Joint:
    """The catalogues ask for a press-fit link in fast or severe duty, but define neither term."""
    reasons = [words for name, words in _SEVERE.items() if name in conditions]
    if load == "heavy":
        reasons.append("heavy shock")
    if speed_m_s > HIGH_SPEED_M_S:
        reasons.append("a speed over {fast:m/s}")
    if safety_factor < SLIP_FIT_SAFETY:
        reasons.append(f"a safety factor under {SLIP_FIT_SAFETY:g} (Diamond Chain)")
    if vital:
        reasons.append("the risk to people")
    if not reasons:
        return Joint(usual_link(chain))
    return Joint(RIVETED if vital else TIGHT, say(" and ".join(reasons), fast=HIGH_SPEED_M_S))


def closing_joint(drive: DriveNumbers) -> Joint:
    duty, safety = drive.duty, drive.safety_factor
    return joint(drive.chain, drive.speed_m_s, duty.load, duty.conditions, safety_factor=safety)


def offset_link_findings(chain: Chain, pitches: int, because: Message | None) -> list[Finding]:
    """Apply the rules for an odd length. ``because`` is the reason for a press-fit link."""
    forbidden = length.no_offset_link(pitches, chain.series == "ansi-heavy", because)
    return forbidden or length.offset_link(pitches)
