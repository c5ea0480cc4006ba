"""Working back from the load, step by step."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .. import formulas, geometry, mechanics, procedure
from ..catalogue import chains, tables
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, one_of
from ..core.handover import NextSteps, takes_a_result
from ..core.ranges import EFFICIENCY, POWER, RPM, TORQUE, Ratio, tooth_pair
from ..core.terms import term
from ..drives.checking.duty import Duty
from ..report.blocks import Block, Notes, Step, Working, given, worked
from ..report.result import Sheeted
from ..rules.finding import Advised, Finding, remark, verdict
from ..rules.motors import worm_gearbox
from ..rules.power import no_margin
from ..rules.strength import safety_factor
from ..rules.teeth import too_few, too_steep
from ..units import KW_PER_HP, show, shown_unit
from . import losses

BELT_RATIO = Ratio(0.1, 10)
CHAIN_EFFICIENCY = 0.95  # no catalogue here gives one
SIZES = {"iec": "kW (IEC)", "nema": "hp (NEMA)"}
_DERIVED = "From the definition"


class _Parts(NamedTuple):
    """What lies between the motor and the load."""

    motor_rpm: float
    belt: str
    belt_ratio: float | None  # None if there is no belt, and likewise for the efficiencies
    belt_efficiency: float | None
    gearbox: str
    gearbox_efficiency: float | None
    makers_efficiency: float | None  # the gearbox's, if the user gave it
    chain: chains.Chain | None
    teeth: tuple[int, int]
    chain_efficiency: float


@dataclass(frozen=True)
class Motor(Advised, Sheeted):
    """The power along a drive train, and the motor that supplies it."""

    sheet_title = "Motor for a chain drive"

    load_kw: float  #: The power that the machine needs.
    chain_kw: float  #: The power into the driver sprocket.
    driver_rpm: float  #: That sprocket's speed.
    gearbox_ratio: float  #: The gearbox's input speed divided by its output speed.
    needed_kw: float  #: The power that the motor must give.
    stock_kw: float | None  #: The next common size of motor; None above the largest listed.
    overhung_kn: float | None  #: The load on the driving sprocket's shaft, if a chain was given.
    driven_rpm: float  #: The load's speed.
    findings: tuple[Finding, ...] = field(repr=False)
    _load_nm: float | None = field(repr=False)  # if the load was given as a torque
    _nameplate: str = field(repr=False)  # the stock motor's power, in its maker's unit
    _parts: _Parts = field(repr=False)

    _columns = (
        "load_kw chain_kw driver_rpm gearbox_ratio needed_kw stock_kw overhung_kn notes driven_rpm"
    )

    def next_steps(self) -> NextSteps:
        speeds = self.driver_rpm, self.driven_rpm
        powers = {"duty": self.chain_kw, "plate": self.stock_kw}
        return {
            step: {"duty": Duty(kw, *speeds), "keep_teeth": self._parts.teeth}
            for step, kw in powers.items()
            if kw and POWER.low <= kw <= POWER.high
        }

    def inputs(self) -> dict[str, str]:
        return {
            "Load": show(self.load_kw, "kW"),
            "Driven speed": show(self.driven_rpm, "rpm"),
            "Teeth": "{} driving {}".format(*self._parts.teeth),
            "Chain": str(self._parts.chain or "not chosen"),
            "Gearbox": losses.GEARBOXES[self._parts.gearbox],
            "Belt": losses.BELTS[self._parts.belt],
            "Motor speed": show(self._parts.motor_rpm, "rpm"),
        }

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working."""
        return (*self._chain_steps(), *self._motor_steps(), *self._overhung_steps())

    def _chain_steps(self) -> Iterator[Step]:
        if self._load_nm:
            load = mechanics.power_step("2", self._load_nm, self.driven_rpm)
        else:
            load = given("Power", "P", self.load_kw, "kW")
        yield load._replace(name="Power to the load", symbol="P_2")
        efficiency = self._parts.chain_efficiency
        step = given("Chain efficiency", "η_C", efficiency)
        assumed = efficiency == CHAIN_EFFICIENCY
        yield step._replace(numbers="assumed", source="This book") if assumed else step
        power = losses.power_into(term("P_2", self.load_kw, "kW"), term("η_C", efficiency))
        yield worked("Power into the chain", "P", power, "kW", _DERIVED)
        z1, z2 = self._parts.teeth
        speed = _driver_speed(term("n_2", self.driven_rpm, "rpm"), term("z_1", z1), term("z_2", z2))
        yield worked("Driver speed", "n", speed, "rpm", _DERIVED)

    def _motor_steps(self) -> Iterator[Step]:
        parts = self._parts
        efficiencies = []
        if parts.gearbox_efficiency:
            ratio = _gearbox_ratio(
                term("n_M", parts.motor_rpm, "rpm"),
                term("n", self.driver_rpm, "rpm"),
                term("i_B", parts.belt_ratio) if parts.belt_ratio else None,
            )
            yield worked("Gearbox ratio", "i", ratio, "", _DERIVED)
            yield losses.gearbox_step(parts.gearbox, self.gearbox_ratio, parts.makers_efficiency)
            efficiencies.append(term("η_G", parts.gearbox_efficiency))
        if parts.belt_efficiency:
            yield losses.listed_step(parts.belt, "η_B")
            efficiencies.append(term("η_B", parts.belt_efficiency))
        power = losses.power_into(term("P", self.chain_kw, "kW"), *efficiencies)
        step = worked("Power from the motor", "P_M", power, "kW", _DERIVED)
        yield step if efficiencies else step._replace(formula="", numbers="the same as P")

    def _overhung_steps(self) -> Iterator[Step]:
        if self._parts.chain:
            pitch = self._parts.chain.pitch_mm
            teeth = self._parts.teeth[0]
            *_, torque, load = mechanics.force_steps(self.chain_kw, pitch, teeth, self.driver_rpm)
            diameter = procedure.pitch_diameter(term("p", pitch, "mm"), term("z_1", teeth))
            yield torque._replace(name="Torque, driver sprocket")
            yield worked("Pitch diameter, driver", "d", diameter, "mm", _DERIVED)
            yield load._replace(name="Overhung load")

    def blocks(self) -> list[Block]:
        text = f"The motor must give {show(self.needed_kw, 'kW')}. "
        if self.stock_kw:
            name = self._nameplate
            if not name.endswith(shown_unit("kW")):
                name += f" ({show(self.stock_kw, 'kW')})"
            percent = 100 * self.needed_kw / self.stock_kw
            text += (
                f"The next common size is {name}, which would run at {percent:.0f} % of its power."
            )
        else:
            text += "That is above the common sizes: ask a motor maker."
        if self.overhung_kn:
            text += f" The overhung load is {show(self.overhung_kn, 'kN')}."
        headline = verdict(self.findings, text, passing=False)
        return [headline, Notes(self.notes), Working(self.steps)]


def _driver_speed(driven_rpm: float, z1: float, z2: float) -> float:
    return driven_rpm * z2 / z1


def _gearbox_ratio(motor_rpm: float, driver_rpm: float, belt_ratio: float | None) -> float:
    ratio = motor_rpm / driver_rpm
    return ratio / belt_ratio if belt_ratio else ratio


def _stock(needed_kw: float, sizes: str) -> tuple[float | None, str]:
    """Return the next common motor's power in kW, and as its nameplate gives it."""
    (row,) = tables.find("motor_sizes", name=sizes)
    for nameplate in row["sizes"].split():
        kw = float(nameplate) * (KW_PER_HP if row["unit"] == "hp" else 1)
        if kw >= needed_kw:
            return kw, f"{nameplate} {row['unit']}"
    return None, ""


def _load(
    power_kw: float | None, torque_nm: float | None, rpm: float
) -> tuple[float, float | None]:
    """Return the load's power, and its torque if that is what was given."""
    if (power_kw is None) == (torque_nm is None):
        raise ChainError("Give the load's power or its torque, and leave the other empty.")
    if torque_nm is None:
        return POWER.read("power_kw", power_kw), None
    torque_nm = TORQUE.read("torque_nm", torque_nm)
    return formulas.power(torque_nm, rpm), torque_nm


def _belt(belt: str, typed_ratio: float) -> tuple[float | None, float | None]:
    """Return the belt's ratio and efficiency, or None for both if there is no belt."""
    ratio = BELT_RATIO.read("belt_ratio", typed_ratio)
    if belt != "none":
        return ratio, losses.listed(belt)
    if ratio != 1:
        raise ChainError(
            f"The belt's ratio is {ratio:g}, but there is no belt. Choose a belt, or set the "
            "ratio to 1."
        )
    return None, None


def _chain_findings(parts: _Parts, kw: float, rpm: float) -> Iterator[Finding]:
    """The power and the speed are those of the driving sprocket."""
    yield from worm_gearbox(parts.gearbox, formulas.torque(kw, rpm))
    yield from too_steep(max(parts.teeth) / min(parts.teeth))
    yield from too_few(min(parts.teeth))
    if parts.chain:
        speed = procedure.chain_speed(parts.chain.pitch_mm, parts.teeth[0], rpm)
        yield from safety_factor(parts.chain.min_tensile_kn, formulas.chain_pull(kw, speed))
    yield remark("This result is for steady running. Check that the motor can start the load.")
    yield remark(
        "The chain is not rated here. Size it for at least {power:kW} at {rpm:rpm}, or for the "
        "motor's nameplate power if the load is uncertain.",
        power=kw,
        rpm=rpm,
    )


def _stock_findings(utilisation: float, overhung_kn: float | None) -> Iterator[Finding]:
    for finding in no_margin(utilisation):  # its own remedy is for a chain
        yield finding._replace(remedy="Use the next larger motor.")
    if overhung_kn:
        yield remark(
            "At that motor's full power the overhung load is {load:kN}. Compare it with what the "
            "gearbox's maker allows, at the sprocket's distance from the bearing.",
            load=overhung_kn / utilisation,
        )


@takes_a_result("motor")
@blanks_omitted
def size(
    driven_rpm: float,
    teeth: tuple[int, int],
    *,
    power_kw: float | None = None,
    torque_nm: float | None = None,
    gearbox: str = "helical-2",
    motor_rpm: float = 1450,
    chain: str | chains.Chain | None = None,
    belt: str = "none",
    belt_ratio: float = 1,
    chain_efficiency: float = CHAIN_EFFICIENCY,
    gearbox_efficiency: float | None = None,
    sizes: str = "iec",
) -> Motor:
    """Work back from the power or the torque at the driven shaft, in steady running.

    A conveyor's ``Choice`` can give the speed and the torque: ``size(choice, (19, 38))``.

    ``teeth`` is (driver, driven). ``gearbox`` is ``"helical-1"`` to ``"helical-3"``, ``"spur-1"``
    to ``"spur-3"``, ``"worm"`` or ``"none"``. ``belt``, next to the motor, is ``"v-belt"``,
    ``"raw-edge"``, ``"toothed"`` or ``"curvilinear"``. ``sizes`` is ``"iec"`` or ``"nema"``.
    With a ``chain``, the result has the overhung load; the chain itself is not checked.

    >>> found = size(32, (17, 30), torque_nm=1750)
    >>> round(found.needed_kw, 2), found.stock_kw
    (6.57, 7.5)
    """
    driven_rpm = RPM.read("driven_rpm", driven_rpm)
    z1, z2 = tooth_pair("teeth", teeth)
    gearbox = one_of("gearbox", gearbox, losses.GEARBOXES)
    belt = one_of("belt", belt, losses.BELTS)
    own = gearbox_efficiency
    if own is not None:
        own = EFFICIENCY.read("gearbox_efficiency", own)
    load_kw, load_nm = _load(power_kw, torque_nm, driven_rpm)
    chain_efficiency = EFFICIENCY.read("chain_efficiency", chain_efficiency)
    motor_rpm = RPM.read("motor_rpm", motor_rpm)
    belted, belt_efficiency = _belt(belt, belt_ratio)

    chain_kw = losses.power_into(load_kw, chain_efficiency)
    driver_rpm = _driver_speed(driven_rpm, z1, z2)
    ratio = _gearbox_ratio(motor_rpm, driver_rpm, belted)
    gearbox_efficiency = losses.gearbox_efficiency(gearbox, ratio, own)
    needed_kw = losses.power_into(chain_kw, gearbox_efficiency or 1, belt_efficiency or 1)
    stock_kw, nameplate = _stock(needed_kw, one_of("sizes", sizes, SIZES))
    chain = None if chain is None else chains.any_chain(chain)
    overhung_kn = None
    if chain:
        overhung_kn = formulas.pull_from_torque(
            formulas.torque(chain_kw, driver_rpm),
            geometry.pitch_diameter(chain.pitch_mm, z1),
            mechanics.overhung_factor(z1),
        )

    parts = _Parts(
        motor_rpm,
        belt,
        belted,
        belt_efficiency,
        gearbox,
        gearbox_efficiency,
        own,
        chain,
        (z1, z2),
        chain_efficiency,
    )
    findings = [
        *losses.gearbox_findings(gearbox, ratio, own, chain_kw),
        *_chain_findings(parts, chain_kw, driver_rpm),
        *(_stock_findings(needed_kw / stock_kw, overhung_kn) if stock_kw else ()),
    ]
    return Motor(
        load_kw,
        chain_kw,
        driver_rpm,
        ratio,
        needed_kw,
        stock_kw,
        overhung_kn,
        driven_rpm,
        tuple(findings),
        load_nm,
        nameplate,
        parts,
    )
