"""Which link closes a chain."""

from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from ...catalogue import chains, tables
from ...catalogue.chains import Chain
from ...mechanics import HIGH_SPEED_M_S
from ...units import show
from .numbers import DriveNumbers

CLIP = "a spring-clip connecting link"
COTTER = "a cottered connecting link"
EITHER = "a spring-clip (SKF) or cottered (Timken) connecting link"
TIGHT = "a riveted or press-fit link"
RIVETED = "a riveted link"
SLIP_FIT_SAFETY = tables.single("slip-fit-safety")  # the least, with a slip-fit or offset link
_SEVERE = {"reversing": "a reversing load", "varying-load": "a strongly varying load"}


class Joint(NamedTuple):
    link: str
    because: str = ""  # what rules out the usual link


@cache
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
    """The catalogues ask for a tight link in fast or severe duty, and define neither word."""
    reasons = [words for name, words in _SEVERE.items() if name in conditions]
    if load == "heavy":
        reasons.append("heavy shock")
    if speed_m_s > HIGH_SPEED_M_S:
        reasons.append(f"a speed over {show(HIGH_SPEED_M_S, 'm/s')}")
    if safety_factor < SLIP_FIT_SAFETY:
        reasons.append(f"a safety factor under {SLIP_FIT_SAFETY:g} (Diamond Chain)")
    if vital:
        return Joint(RIVETED, " and ".join([*reasons, "the risk to people"]))
    return Joint(TIGHT, " and ".join(reasons)) if reasons else Joint(usual_link(chain))


def closing_joint(drive: DriveNumbers) -> Joint:
    duty, safety = drive.duty, drive.safety_factor
    return joint(drive.chain, drive.speed_m_s, duty.load, duty.conditions, safety_factor=safety)


def against_an_offset_link(chain: Chain, closing: Joint) -> str:
    """Return why an odd length cannot be had, or nothing if it is only unwise."""
    if chain.series == "ansi-heavy":
        return "SKF makes no offset link for heavy chain."
    return (
        f"No offset link should be used, because of {closing.because}." if closing.because else ""
    )
