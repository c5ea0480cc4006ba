"""The other ways in which people state a duty: a torque, a ratio, a machine's name."""

import math

from ... import mechanics
from ...catalogue.machines import LOADS, classify, refuse_if_vague, worse
from ...core.errors import ChainError, one_of, quoted
from ...core.parsing import tidy, written_as
from ...core.ranges import CENTRES_IN_PITCHES, IN_PITCHES, POWER, RPM, TORQUE, Range, Ratio
from ...units import show

RATIO = Ratio(0.01, 100)
MULTIPLE = Range(1, 20, "×")
AS_A_MULTIPLE = r"\d\s*(x|×|times|%)\s*$"
_OTHER_WORDS = {"smooth": "uniform", "steady": "uniform", "medium": "moderate"}


def driven_speed(driver_rpm: float, driven_rpm: object, ratio: object) -> float | None:
    """Return the wanted driven speed: as given, or calculated from the ratio."""
    if ratio is None:
        return RPM.read_optional("driven_rpm", driven_rpm)
    if driven_rpm is not None:
        raise ChainError("Give the driven speed or the ratio, not both: leave one empty.")
    return RPM.read("The driven speed for this ratio", driver_rpm / RATIO.read("ratio", ratio))


def power(power_kw: float | None, *shafts: tuple[float | None, float | None]) -> float | None:
    """Return the power: as given, or from a shaft's (torque, speed). Any two must agree."""
    found = [mechanics.power(torque, rpm) for torque, rpm in shafts if torque and rpm]
    found = [POWER.read("The power for this torque", kw) for kw in found]
    if power_kw is not None:
        found.insert(0, power_kw)
    if any(not math.isclose(kw, found[0]) for kw in found):
        powers = " and ".join(show(kw, "kW") for kw in found)
        raise ChainError(
            f"Give the power or one torque, and leave the rest empty. These inputs give {powers}."
        )
    return found[0] if found else None


def peak_torque(peak: object, power_kw: float | None, driver_rpm: float) -> float | None:
    """Return the peak input torque: as given, or as a multiple of the running torque."""
    if peak is None:
        return None
    running = None if power_kw is None else mechanics.torque(power_kw, driver_rpm)
    if written_as(AS_A_MULTIPLE, peak):
        if running is None:
            raise ChainError(f"peak_torque_nm is {quoted(peak)}; a multiple needs the power too.")
        return MULTIPLE.read("peak_torque_nm", peak) * running
    torque = TORQUE.read("peak_torque_nm", peak)
    if running and torque < running * (1 - 1e-9):
        raise ChainError(
            f"peak_torque_nm is {quoted(peak)}; it must be at least the driver's running torque, "
            f"{show(running, 'N·m')}. For a multiple of that, write 4x."
        )
    return torque


def load_class(load: object, machine: object) -> tuple[str, str | None]:
    """Return the load class, and the machine if one is named, as ``machine`` or as ``load``."""
    word = tidy(str(load)).lower().removesuffix(" shock").removesuffix(" load")
    word = _OTHER_WORDS.get(word, word)
    if machine is None and word not in LOADS:
        name = tidy(str(load))
        refuse_if_vague("load", name)
        return classify("load", name).load, name
    if machine is None:
        return word, None
    name = tidy(str(machine))
    return worse(one_of("load", word, LOADS), classify("machine", name).load), name


def centres(mm: object, pitches: object) -> tuple[object, float | None]:
    """Return the centre distance in mm and in pitches. Either may be text such as "20 pitches"."""
    if mm is not None and pitches is not None:
        raise ChainError("Give centres_mm or centres_pitches, not both.")
    if written_as(IN_PITCHES, mm):
        mm, pitches = None, mm
    return mm, CENTRES_IN_PITCHES.read_optional("centres_pitches", pitches)
