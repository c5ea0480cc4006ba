"""Working back from the load, step by step."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from .. import formulas, mechanics, procedure
from ..catalogue import chains, tables
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, one_of
from ..core.handover import NextSteps, takes_a_result
from ..core.ranges import EFFICIENCY, POWER, RPM, TORQUE, Ratio, tooth_pair
from ..core.terms import term
from ..drives.checking.duty import Duty
from ..report.blocks import (
    Block,
    Caution,
    Notes,
    Step,
    Working,
    given,
    info_or_warning,
    quotient,
    worked,
)
from ..report.result import Sheeted, Worded, rewordable
from ..rules.strength import LEAST_SAFETY
from ..rules.teeth import FEWEST_TEETH, MAX_RATIO, too_steep
from ..units import KW_PER_HP, show, shown_unit
from . import losses

BELT_RATIO = Ratio(0.1, 10)
CHAIN_EFFICIENCY = 0.95  # no catalogue here gives one
SIZES = {"iec": "kW (IEC)", "nema": "hp (NEMA)"}
_NEARLY_FULL = 0.95  # of a motor's power
_DERIVED = "From the definition"


@dataclass(frozen=True)
class Motor(Worded, Sheeted):
    """The power along a drive train, and the motor that supplies it."""

    sheet_title = "Motor for a chain drive"

    load_kw: float  #: What the machine takes.
    chain_kw: float  #: What goes into the chain's driving sprocket.
    driver_rpm: float  #: That sprocket's speed.
    gearbox_ratio: float  #: The gearbox's input speed over its output speed.
    needed_kw: float  #: What the motor must give.
    stock_kw: float | None  #: The next common size of motor; None above the largest listed.
    overhung_kn: float | None  #: The load on the driving sprocket's shaft, if a chain was given.
    notes: tuple[str, ...]  #: What qualifies the result.
    steps: tuple[Step, ...]  #: The working.
    driven_rpm: float  #: The load's speed.
    _stock: str = field(repr=False)
    _parts: dict[str, str] = field(repr=False, compare=False)

    _columns = (
        "load_kw chain_kw driver_rpm gearbox_ratio needed_kw stock_kw overhung_kn notes driven_rpm"
    )

    def next_steps(self) -> NextSteps:
        speeds = self.driver_rpm, self.driven_rpm
        steps = {"duty": {"duty": Duty(self.chain_kw, *speeds)}}
        return steps | ({"plate": {"duty": Duty(self.stock_kw, *speeds)}} if self.stock_kw else {})

    def inputs(self) -> dict[str, str]:
        return {
            "Load": show(self.load_kw, "kW"),
            "Its speed": show(self.driven_rpm, "rpm"),
        } | self._parts

    def blocks(self) -> list[Block]:
        text = f"The motor must give {show(self.needed_kw, 'kW')}. {self._stock}"
        if self.overhung_kn:
            text += f" The overhung load is {show(self.overhung_kn, 'kN')}."
        return [info_or_warning(text, self.notes), Notes(self.notes), Working(self.steps)]


def _power_into(name: str, symbol: str, power: Step, efficiencies: list[Step]) -> Step:
    """Return the power that goes into some parts, from the power that comes out."""
    if not efficiencies:
        return Step(name, symbol, "", f"the same as {power.symbol}", power.value, "kW", _DERIVED)
    return quotient(name, symbol, [power, *efficiencies], _DERIVED)


def _stock(needed_kw: float, sizes: str) -> tuple[float | None, str]:
    """Return the next common motor's power, and the words for it."""
    (row,) = tables.find("motor_sizes", name=sizes)
    for plate in row["sizes"].split():
        kw = float(plate) * (KW_PER_HP if row["unit"] == "hp" else 1)
        if kw >= needed_kw:
            name = f"{plate} {row['unit']}"
            if shown_unit("kW") != row["unit"]:
                name += f" ({show(kw, 'kW')})"
            return kw, f"The next common size is {name}, {100 * needed_kw / kw:.0f} % loaded."
    return None, "That is above the common sizes: ask a motor's maker."


def _load(power_kw: float | None, torque_nm: float | None, rpm: float) -> Step:
    if (power_kw is None) == (torque_nm is None):
        raise ChainError("Give the load's power or its torque, and leave the other empty.")
    if torque_nm is None:
        step = given("Power", "P", POWER.read("power_kw", power_kw), "kW")
    else:
        step = mechanics.power_step("2", TORQUE.read("torque_nm", torque_nm), rpm)
    return step._replace(name="Power to the load", symbol="P_2")


def _chains_efficiency(typed: float) -> Step:
    step = given("Chain's efficiency", "η_C", EFFICIENCY.read("chain_efficiency", typed))
    assumed = step.value == CHAIN_EFFICIENCY
    return step._replace(numbers="assumed", source="This book") if assumed else step


def _gearbox_ratio(motor_rpm: float, driver_rpm: float, belt: str, belt_ratio: float) -> Step:
    fast = RPM.read("motor_rpm", motor_rpm)
    belted = BELT_RATIO.read("belt_ratio", belt_ratio)
    ratio = term("n_M", fast, "rpm") / term("n", driver_rpm, "rpm")
    if belt != "none":
        ratio /= term("i_B", belted)
    elif belted != 1:
        raise ChainError(f"The belt's ratio is {belted:g}, with no belt. Choose one, or make it 1.")
    return worked("Gearbox's ratio", "i", ratio, "", _DERIVED)


def _overhung(
    chain: chains.Chain, teeth: int, rpm: float, kw: float
) -> tuple[list[Step], list[str]]:
    """Return the steps to the overhung load, and a caution if the chain is plainly too weak."""
    _, pull, torque, load = mechanics.force_steps(kw, chain.pitch_mm, teeth, rpm)
    diameter = procedure.pitch_diameter(term("p", chain.pitch_mm, "mm"), term("z_1", teeth))
    steps = [
        torque._replace(name="Torque, driving sprocket"),
        worked("Its pitch diameter", "d", diameter, "mm", _DERIVED),
        load._replace(name="Overhung load"),
    ]
    weak = Caution(f"{chain} is too weak for its pull of {pull.result}. Select a chain first.")
    return steps, [weak] if LEAST_SAFETY * pull.value > chain.min_tensile_kn else []


def _cautions(gearbox: str, teeth: tuple[int, int], rpm: float, kw: float) -> Iterator[Caution]:
    if gearbox == "worm":
        yield Caution(
            f"Size a worm box by its output torque, {show(formulas.torque(kw, rpm), 'N·m')} times "
            "its maker's service factor, and not by the motor's power. It may not run backwards: "
            "if the load can overrun or be turned by hand, take a helical one. Yet it is no brake."
        )
    if too_steep(max(teeth) / min(teeth)):
        yield Caution(
            f"The chain's ratio is past the {MAX_RATIO}:1 advised for one chain. Take "
            "sprockets nearer in size, and leave more of the ratio to the gearbox."
        )
    if min(teeth) < FEWEST_TEETH:
        yield Caution(f"No chain is rated on {min(teeth)} teeth. Use at least {FEWEST_TEETH}.")


def _advice(chain_kw: float, rpm: float, loaded: float | None, overhung: float | None) -> list[str]:
    """``loaded`` is the share of the stock motor's power that is used."""
    notes = [
        "This is steady running. Check that the motor can start the load.",
        f"The chain is not rated here. Size it for at least {show(chain_kw, 'kW')} at "
        f"{show(rpm, 'rpm')}, or for the motor's plate power if the load is uncertain.",
    ]
    if loaded and loaded > _NEARLY_FULL:
        notes.append(
            Caution("The efficiencies are too rough for so small a margin. Take the next size.")
        )
    if loaded and overhung:
        notes.append(
            f"At that motor's full power the overhung load is {show(overhung / loaded, 'kN')}. "
            "Compare it with what the gearbox's maker allows, at the sprocket's distance from the "
            "bearing."
        )
    return notes


@rewordable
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

    A conveyor's ``Choice`` may stand for the speed and the torque: ``size(choice, (19, 38))``.

    ``teeth`` is (driver, driven). ``gearbox`` is ``"helical-1"`` to ``"helical-3"``, ``"spur-1"``
    to ``"spur-3"``, ``"worm"`` or ``"none"``. ``belt``, next to the motor, is ``"v-belt"``,
    ``"raw-edge"``, ``"toothed"`` or ``"curvilinear"``. ``sizes`` is ``"iec"`` or ``"nema"``.
    With a ``chain``, the result has the overhung load; the chain itself is not checked.

    >>> found = size(32, (17, 30), torque_nm=1750)
    >>> round(found.needed_kw, 2), found.stock_kw
    (6.57, 7.5)
    """
    rpm, (z1, z2) = RPM.read("driven_rpm", driven_rpm), tooth_pair("teeth", teeth)
    gearbox, belt = one_of("gearbox", gearbox, losses.GEARBOXES), one_of("belt", belt, losses.BELTS)
    own = gearbox_efficiency
    if own is not None:
        own = EFFICIENCY.read("gearbox_efficiency", own)

    load, share = _load(power_kw, torque_nm, rpm), _chains_efficiency(chain_efficiency)
    into_chain = _power_into("Power into the chain", "P", load, [share])
    faster = term("n_2", rpm, "rpm") * term("z_2", z2) / term("z_1", z1)
    speed, driver_rpm = worked("Driving sprocket", "n", faster, "rpm", _DERIVED), float(faster)
    steps = [load, share, into_chain, speed]

    ratio = _gearbox_ratio(motor_rpm, driver_rpm, belt, belt_ratio)
    if parts := losses.gearbox_steps(gearbox, ratio.value, own):
        steps.append(ratio)
    if belt != "none":
        parts.append(losses.listed(belt, "η_B"))
    needed = _power_into("Power from the motor", "P_M", into_chain, parts)
    steps += [*parts, needed]
    stock_kw, stock = _stock(needed.value, one_of("sizes", sizes, SIZES))

    notes, overhung = [*losses.gearbox_notes(gearbox, ratio.value, own, into_chain.value)], None
    notes += _cautions(gearbox, (z1, z2), driver_rpm, into_chain.value)
    if chain is not None:
        forces, weak = _overhung(chains.any_chain(chain), z1, driver_rpm, into_chain.value)
        steps, notes, overhung = steps + forces, notes + weak, forces[-1].value
    loaded = needed.value / stock_kw if stock_kw else None
    notes += _advice(into_chain.value, driver_rpm, loaded, overhung)
    notes.sort(key=lambda note: not isinstance(note, Caution))
    return Motor(
        load.value,
        into_chain.value,
        driver_rpm,
        ratio.value,
        needed.value,
        stock_kw,
        overhung,
        tuple(notes),
        tuple(steps),
        rpm,
        stock,
        {
            "Teeth": f"{z1} driving {z2}",
            "Chain": str(chain or "not chosen"),
            "Gearbox": losses.GEARBOXES[gearbox],
            "Belt": losses.BELTS[belt],
            "Motor's speed": show(RPM.read("motor_rpm", motor_rpm), "rpm"),
        },
    )
