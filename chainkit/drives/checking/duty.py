"""What a drive has to do."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, InitVar, dataclass
from functools import partial

from ...catalogue.machines import LOADS, PRIME_MOVERS
from ...core.blanks import is_blank
from ...core.declared import check_declared, declared, listed, omit_blanks, with_help
from ...core.errors import ChainError, one_of
from ...core.fields import SWITCH
from ...core.parsing import written_as
from ...core.ranges import IN_PITCHES, LENGTH, POWER, RPM, TEMPERATURE, TORQUE, Range
from ...report.result import Recorded
from ...rules.teeth import speed_miss
from ...units import show
from . import duty_inputs
from .released_arguments import Multiple, given_peak, given_power, read_ratio_as_speed_ratio

CONDITIONS = {
    "frequent-starts": "Frequent starts",
    "poor-lubrication": "Poor lubrication",
    "short-centres": "Centre distance under 30 pitches",
    "many-sprockets": "More than two sprockets",
    "reversing": "Reversing load",
    "varying-load": "Strongly varying load",
}
LUBRICATIONS = {"manual": "Manual or drip feed", "bath": "Oil bath or disc", "pump": "Pump"}
ASSUMED_CENTRES = 40  # pitches, as in SKF's example


# The headings under which a calculator folds these inputs away
MACHINE, PLACE, FACTORS = "The machine", "Space and shafts", "The method and its factors"
_since_1_1 = partial(declared, since=2)


def _conditions(words: object) -> tuple[str, ...]:
    single = isinstance(words, str) or getattr(words, "ndim", 1) == 0
    several = words if isinstance(words, Iterable) and not single else re.split("[,;]", str(words))
    named = {one_of("conditions", word, CONDITIONS) for word in several if word != ""}
    return tuple(word for word in CONDITIONS if word in named)


@with_help
@dataclass(frozen=True)
class Duty(Recorded):
    """What a drive has to do. Numbers may also be text with a unit.

    Give the power or one torque, and the driven speed or the ``ratio``, which is the driver speed
    divided by the driven speed. ``check`` can do without either. ``load`` may be a machine's name,
    and ``centres_mm`` a text such as ``"20 pitches"``. A DataFrame's row goes in as
    ``Duty(**row)``: a blank cell is not given. ``conditions`` are any of frequent-starts,
    poor-lubrication, short-centres, many-sprockets, reversing and varying-load.

    >>> round(Duty("10 hp", "1 450", 500).power_kw, 3)
    7.457
    >>> duty = Duty(torque_nm=50, driver_rpm=960, ratio=3, load="hammer mill")
    >>> round(duty.power_kw, 2), duty.driven_rpm, duty.load
    (5.03, 320.0, 'heavy')
    """

    #: Power to transmit; the motor's nameplate power if the demand is unknown.
    power_kw: float | None = declared(
        "power",
        "Power",
        POWER,
        if_empty="from the torque",
        help="Power (kW); or give a torque. Without either, check finds the maximum power",
    )
    driver_rpm: float = declared("driver_rpm", "Driver speed", RPM)  #: Speed of the driving shaft.
    #: Wanted speed of the driven shaft.
    driven_rpm: float | None = declared(
        "driven_rpm",
        "Driven speed",
        RPM,
        if_empty="from the ratio",
        help="Required driven speed (rpm); or give --ratio. Optional for check",
    )
    #: ``"uniform"``, ``"moderate"`` or ``"heavy"``.
    load: str = declared(
        "load",
        "Load",
        LOADS,
        "uniform",
        help=f"{', '.join(LOADS)}, or a machine's name; default uniform",
    )
    #: ``"electric"``, ``"engine-hydraulic"``, ``"engine-mechanical"``, or
    #: ``"engine-mechanical-6"`` for six or more cylinders. For a line shaft, give what turns that
    #: shaft.
    prime_mover: str = declared(
        "prime_mover",
        "Driven by",
        PRIME_MOVERS,
        "electric",
        group=MACHINE,
        help=f"{', '.join(PRIME_MOVERS)}; default electric. For a line shaft, give what turns "
        "that shaft",
    )
    #: Temperature at the chain.
    temperature_c: float = declared("temperature", "Temperature", TEMPERATURE, 20, group=MACHINE)
    #: Required centre distance; 40 pitches if not given.
    centres_mm: float | None = declared(
        "centres",
        "Centre distance",
        LENGTH,
        if_empty=f"{ASSUMED_CENTRES} pitches",
        as_typed=IN_PITCHES,
        group=PLACE,
        help=f"Centre distance (mm), or such as '20 pitches'; default {ASSUMED_CENTRES} pitches",
    )
    #: Room along the centre line, over both sprockets' teeth.
    max_space_mm: float | None = declared(
        "space", "Space for the drive", LENGTH, if_empty="no limit", group=PLACE
    )
    #: Replaces the value from the load and prime mover.
    service_factor: float | None = declared(
        "service_factor", "Service factor", Range(1, 10), if_empty="from table", group=FACTORS
    )
    #: Any of ``"frequent-starts"``, ``"poor-lubrication"``, ``"short-centres"``,
    #: ``"many-sprockets"``, ``"reversing"`` and ``"varying-load"``.
    conditions: Sequence[str] = ()
    #: SKF's factor for each condition, from 1.05 to 1.1.
    condition_factor: float = declared(
        "condition_factor", "SKF factor for each condition", Range(1.05, 1.1), 1.1, group=FACTORS
    )
    #: Apply SKF's speed factor, which its own example leaves out.
    speed_factor: bool = declared(
        "speed_factor", "Apply SKF's speed factor", SWITCH, False, group=FACTORS
    )
    #: How far the driven speed may miss the wanted one.
    ratio_tolerance_pct: float = declared(
        "ratio_tolerance", "Tolerance on driven speed", Range(0, 25, "%"), 3, group=FACTORS
    )
    #: Add two pitches for an idler sprocket.
    jockey: bool = declared("jockey", "Idler sprocket", SWITCH, False, group=PLACE)
    _: KW_ONLY
    #: The driven machine. Its most severe load class is used, unless ``load`` is more severe.
    machine: str | None = _since_1_1(
        "machine",
        "Driven machine",
        None,
        if_empty="such as hammer mill",
        group=MACHINE,
    )
    #: The input torque, if it was given instead of the power.
    torque_nm: float | None = _since_1_1(
        "torque", "Input torque, instead of power", TORQUE, if_empty="not used", group=MACHINE
    )
    #: The output torque, if it was given instead of the power.
    driven_torque_nm: float | None = _since_1_1(
        "driven_torque",
        "Output torque, instead of power",
        TORQUE,
        if_empty="not used",
        group=MACHINE,
    )
    #: The peak input torque, as at a start or a jam. ``"4x"`` is a multiple, and stays
    #: one when ``dataclasses.replace`` changes the power or the speed.
    peak_torque_nm: float | None = _since_1_1(
        "peak_torque",
        "Peak input torque",
        TORQUE,
        if_empty="none, or such as 4x",
        as_typed=duty_inputs.AS_A_MULTIPLE,
        group=MACHINE,
        help="Peak input torque (N·m), or a multiple such as 4x",
    )
    #: Required centre distance in pitches, in place of ``centres_mm``.
    centres_pitches: float | None = None
    #: The length is rounded down where the centre distance would exceed this.
    max_centres_mm: float | None = _since_1_1(
        "max_centres", "Maximum centre distance", LENGTH, if_empty="no limit", group=PLACE
    )
    #: The driving shaft's diameter, which its hub must hold.
    driver_shaft_mm: float | None = _since_1_1(
        "driver_shaft", "Driver shaft", LENGTH, if_empty="not checked", group=PLACE
    )
    #: The driven shaft's diameter.
    driven_shaft_mm: float | None = _since_1_1(
        "driven_shaft", "Driven shaft", LENGTH, if_empty="not checked", group=PLACE
    )
    #: The shafts cannot move. The search then looks for a chain that fits the centre distance.
    fixed_centres: bool = declared(
        "fixed_centres", "Fixed centres", SWITCH, False, group=PLACE, since=3
    )
    #: The best lubrication available: ``"manual"``, ``"bath"`` or ``"pump"``. A drive that needs
    #: more fails. If it is not given, the drive is taken to get whatever it needs.
    lubrication: str | None = declared(
        "lubrication",
        "Lubrication available",
        LUBRICATIONS,
        group=MACHINE,
        since=4,
        help="The best lubrication that the drive will get: manual, bath or pump",
    )
    #: As an argument, it is the driver speed divided by the driven speed. As an attribute, it is
    #: the faster speed divided by the slower speed.
    ratio: InitVar[float | str | None] = None
    # What was worked out, not given: see released_arguments.py.
    _multiple: InitVar[Multiple | None] = None
    _torque_kw: InitVar[float | None] = None

    _columns = (
        "power_kw driver_rpm driven_rpm load prime_mover temperature_c centres_mm max_space_mm "
        "service_factor conditions condition_factor speed_factor ratio_tolerance_pct jockey "
        "machine torque_nm driven_torque_nm peak_torque_nm centres_pitches max_centres_mm "
        "driver_shaft_mm driven_shaft_mm fixed_centres lubrication"
    )

    def __post_init__(
        self, ratio: float | str | None, multiple: Multiple | None, torque_kw: float | None
    ) -> None:
        values = vars(self)  # a frozen dataclass refuses plain assignment
        blank_power = self.power_kw is not None and is_blank(self.power_kw)
        ratio = None if is_blank(ratio) else ratio
        omit_blanks(self)
        has_a_torque = self.torque_nm is not None or self.driven_torque_nm is not None
        values["power_kw"] = given_power(self.power_kw, torque_kw, has_a_torque)
        peak = given_peak(self.peak_torque_nm, multiple)
        values["peak_torque_nm"] = None  # it is read last, because it may need the power

        POWER.read_optional("power_kw", self.power_kw)  # a whole row here would lack its speed
        values["driver_rpm"] = RPM.read("driver_rpm", self.driver_rpm)
        values["driven_rpm"] = duty_inputs.driven_speed(self.driver_rpm, self.driven_rpm, ratio)
        values["load"], values["machine"] = duty_inputs.load_class(self.load, self.machine)
        values["centres_mm"], values["centres_pitches"] = duty_inputs.centres(
            self.centres_mm, self.centres_pitches
        )
        values["conditions"] = _conditions(self.conditions)
        check_declared(self)

        shafts = (self.torque_nm, self.driver_rpm), (self.driven_torque_nm, self.driven_rpm)
        values["power_kw"] = duty_inputs.power(self.power_kw, *shafts)
        if blank_power and self.power_kw is None:
            raise ChainError("power_kw is blank; it must be a number, or else give a torque.")
        values["_torque_kw"] = self.power_kw if has_a_torque else None
        values["peak_torque_nm"] = duty_inputs.peak_torque(peak, self.power_kw, self.driver_rpm)
        if written_as(duty_inputs.AS_A_MULTIPLE, peak):
            values["_multiple"] = peak, self.peak_torque_nm
        self._check_centres()

    def _check_centres(self) -> None:
        wanted, most = self.centres_mm, self.max_centres_mm
        if self.fixed_centres and not wanted:
            raise ChainError("With fixed centres, give the centre distance as a length.")
        if wanted and most and wanted > most:
            raise ChainError(
                f"The centre distance is {show(wanted, 'mm')}; it must not exceed the maximum, "
                f"{show(most, 'mm')}."
            )

    @property
    def peak_multiple(self) -> str | None:
        multiple = vars(self).get("_multiple")
        return str(multiple[0]) if multiple else None

    def inputs(self) -> dict[str, str]:
        found = listed(self)
        if self.centres_pitches:
            found["Centre distance"] = f"{self.centres_pitches:g} pitches"
        return found | dict.fromkeys((CONDITIONS[word] for word in self.conditions), "Yes")

    @property
    def kw(self) -> float:
        if self.power_kw is None:
            raise ChainError(
                "Give the power or a torque. To find what a given drive can carry, check it."
            )
        return self.power_kw

    @property
    def wanted_rpm(self) -> float:
        if self.driven_rpm is None:
            raise ChainError("Give the driven speed, or the ratio.")
        return self.driven_rpm

    def wanted_centres_mm(self, pitch_mm: float) -> float:
        wanted = self.centres_mm or (self.centres_pitches or ASSUMED_CENTRES) * pitch_mm
        return min(wanted, self.max_centres_mm or wanted)

    def centres_are_assumed(self, pitch_mm: float) -> bool:
        given = self.centres_mm or self.centres_pitches
        return not given and self.wanted_centres_mm(pitch_mm) == ASSUMED_CENTRES * pitch_mm

    def speed_miss(self, z1: int, z2: int) -> float:
        return speed_miss(z1, z2, self.driver_rpm, self.wanted_rpm)

    @property
    def lubrication_type(self) -> int:
        return 1 + list(LUBRICATIONS).index(self.lubrication or "pump")

    @property
    def harsh(self) -> bool:
        return "reversing" in self.conditions or "frequent-starts" in self.conditions

    @property
    def allowed_miss(self) -> float:
        return self.ratio_tolerance_pct / 100 + 1e-9

    @property
    def speed_ratio(self) -> float:
        return max(self.driver_rpm, self.wanted_rpm) / min(self.driver_rpm, self.wanted_rpm)


read_ratio_as_speed_ratio(Duty)
