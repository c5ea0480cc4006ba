"""Power, torque, speed and force in a chain drive."""

from . import formulas, procedure
from .catalogue import tables
from .core.ranges import PITCH, POWER, RPM, TEETH, TORQUE
from .core.terms import term
from .geometry import pitch_diameter
from .report.blocks import Step, worked

# No catalogue says what a high speed is. This is where Timken's table of pump flows starts.
HIGH_SPEED_M_S = 8


def torque(power_kw: float, rpm: float) -> float:
    """Return a shaft's torque in N·m: 60 000 P / (2π n), or about 9550 P / n.

    >>> round(torque(1, 1))
    9549
    """
    return formulas.torque(POWER.read("power_kw", power_kw), RPM.read("rpm", rpm))


def power(torque_nm: float, rpm: float) -> float:
    """Return a shaft's power in kW: 2π n T / 60 000.

    >>> round(power(791, 10), 2)  # Timken's slow-speed example
    0.83
    """
    return formulas.power(TORQUE.read("torque_nm", torque_nm), RPM.read("rpm", rpm))


def chain_speed(pitch_mm: float, teeth: int, rpm: float) -> float:
    """Return the chain's mean speed in m/s: p z n / 60 000 (SKF formula 4.2).

    >>> chain_speed(25, 20, 120)
    1.0
    """
    pitch_mm, teeth = PITCH.read("pitch_mm", pitch_mm), TEETH.read_whole("teeth", teeth)
    return procedure.chain_speed(pitch_mm, teeth, RPM.read("rpm", rpm))


def chain_pull(power_kw: float, pitch_mm: float, teeth: int, rpm: float) -> float:
    """Return the mean pull in the tight span in kN: P / v. Centrifugal tension is not included.

    >>> chain_pull(3, 25, 20, 240)
    1.5
    """
    return formulas.chain_pull(POWER.read("power_kw", power_kw), chain_speed(pitch_mm, teeth, rpm))


def overhung_factor(teeth: int) -> float:
    """Return SKF's allowance on shaft load for a small sprocket (formula 3.2)."""
    return max(tables.band_values("skf-overhung", teeth, ""))


def shaft_load(power_kw: float, pitch_mm: float, teeth: int, rpm: float) -> float:
    """Return the radial load on a sprocket's shaft in kN: 2 T f / d (SKF formula 3.2).

    The factor f is 1.4 up to 13 teeth, 1.25 up to 19, and 1 from 20. SKF skips 13 and 19 teeth,
    so each takes the higher factor beside it.

    >>> round(shaft_load(7.5, 38.1, 17, 57), 1)  # 2 × 1256.5 N·m × 1.25 / 207.35 mm
    15.1
    """
    teeth = TEETH.read_whole("teeth", teeth)
    diameter = pitch_diameter(pitch_mm, teeth)
    return formulas.pull_from_torque(torque(power_kw, rpm), diameter, overhung_factor(teeth))


def speed_step(pitch_mm: float, teeth: int, rpm: float) -> Step:
    """Return the chain's speed with its working. These steps all take checked values."""
    terms = term("p", pitch_mm, "mm"), term("z", teeth), term("n", rpm, "rpm")
    return worked("Chain speed", "v", procedure.chain_speed(*terms), "m/s", "SKF formula 4.2")


def pull_step(power_kw: float, speed: Step) -> Step:
    pull = formulas.chain_pull(term("P", power_kw, "kW"), speed.term)
    return worked("Chain pull", "F", pull, "kN", "Timken, basic formulas")


def power_step(shaft: str, torque_nm: float, rpm: float) -> Step:
    """Return the power of shaft ``"1"`` or ``"2"``."""
    found = formulas.power(term(f"T_{shaft}", torque_nm, "N·m"), term(f"n_{shaft}", rpm, "rpm"))
    return worked("Power", "P", found, "kW", "SKF formula 2.2")


def force_steps(power_kw: float, pitch_mm: float, teeth: int, rpm: float) -> list[Step]:
    """Work from the power to the load on a sprocket's shaft."""
    speed, diameter = speed_step(pitch_mm, teeth, rpm), pitch_diameter(pitch_mm, teeth)
    moment = formulas.torque(term("P", power_kw, "kW"), term("n", rpm, "rpm"))
    turning = worked("Torque, small sprocket", "T", moment, "N·m", "SKF formula 2.2")
    factor = term("f", overhung_factor(teeth))
    load = formulas.pull_from_torque(turning.term, term("d", diameter, "mm"), factor)
    source = "SKF formula 3.2, which leaves out the pulls from the chain's sag and speed"
    bending = worked("Shaft load there, steady", "F_R", load, "kN", source)
    return [speed, pull_step(power_kw, speed), turning, bending]
