"""Where each of a result's next steps leads, and with what typed in."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from chainkit import units
from chainkit.catalogue.chains import OWN, standard_chain
from chainkit.core import links
from chainkit.core.errors import ChainError
from chainkit.core.parsing import unambiguous
from chainkit.drives.check import Drive
from chainkit.drives.checking.duty import Duty
from chainkit.drives.checking.methods import METHODS
from chainkit.drives.forms import checked
from chainkit.drives.showing import fields, onward
from chainkit.report.markup import escape
from chainkit.report.result import Heading
from chainkit.rules.finding import NOTE

_UNITS = {"mm": "mm", "kw": "kW", "nm": "N·m", "c": "°C", "rpm": "rpm"}  # by a name's ending
_READABLE, _EXACT = 6, 12  # significant digits
Values = dict[str, Any]


class Destination(NamedTuple):
    label: str
    page: str
    panel: str
    function: str  # the same step in Python
    values: Callable[..., Values] = dict  # from the function's arguments to the panel's fields


def _select(duty: Duty, keep_teeth: tuple[int, int]) -> Values:
    return {
        "power_kw": duty.power_kw,
        "driver_rpm": duty.driver_rpm,
        "driven_rpm": duty.driven_rpm,
        "keep_teeth": "{}/{}".format(*keep_teeth),
    }


def _layout(
    wheels: list[tuple[Any, ...]], duty: Duty, method: str, source: object, **known: Any
) -> Values:
    rated = fields.values_for(
        duty, method, source if isinstance(source, str) else METHODS[method].source
    )
    if duty.peak_multiple and not duty.driven_torque_nm:
        rated["peak_torque"] = duty.peak_multiple
    carried = [*fields.LAYOUT_FIELDS, fields.DUTY["load"], fields.DUTY["prime_mover"]]
    for field in carried:
        known[field.name] = partial(field.write, rated[field.name])
    for n in range(1, 5):  # the calculator's example has four sprockets, and none may remain
        teeth, x, y, side, kw = (
            wheels[n - 1] if n <= len(wheels) else (None, None, None, "inside", 0)
        )
        known |= {f"teeth_{n}": teeth, f"x_{n}_mm": x, f"y_{n}_mm": y}
        if n > 1:
            known |= {f"side_{n}": side, f"power_{n}_kw": kw or None}
    return known


def _wear(**known: Any) -> Values:
    """Empty what is not known, or the page's example would answer for it."""
    unknown = {"measured_mm": None, "large_teeth": None}
    return {"pitches": onward.stretch(known["chain"])} | unknown | known


def _standing(drive: Drive) -> tuple[object, ...]:
    return drive.pitches, [found.rule for found in drive.findings if found.severity is not NOTE]


def _digits(drive: Drive) -> int:
    """Return few digits, unless rounding to them would change the drive's length or verdict."""
    brief = fields.texts_for(drive, Heading(), _READABLE)
    if brief == fields.texts_for(drive, Heading(), _EXACT):
        return _READABLE
    values, problems = fields.CHECK.read(brief)
    with suppress(ChainError):
        if not problems and _standing(checked(values)) == _standing(drive):
            return _READABLE
    return _EXACT


def _check(drive: Drive) -> Values:
    texts = fields.texts_for(drive, Heading(), _digits(drive))
    return {name: text for name, text in texts.items() if name not in Heading._fields}


def _rate(teeth: tuple[int, int], **known: Any) -> Values:
    """Empty the duty, or the page's example would answer for it."""
    standard_chain(known["chain"])  # only these have ratings
    unknown = dict.fromkeys(("power", "driver_rpm", "driven_rpm", "centres"))
    return unknown | known | {"driver_teeth": teeth[0], "driven_teeth": teeth[1]}


def _change(chain: object, drive: Drive | None = None) -> Values:
    if not drive:
        unknown = ("pitches", "driver_teeth", "driven_teeth", "new_driver", "new_driven")
        return {"chain": chain} | dict.fromkeys(unknown)
    known = _check(drive) | {"pitches": drive.pitches}
    known |= {"new_driver": drive.driver_teeth, "new_driven": drive.driven_teeth}
    del known["ratio"]
    return known if drive.duty.fixed_centres else known | {"centres": None}


def _order(chain: str) -> Values:
    from chainkit import designations  # on first use: most pages never need the product range

    try:
        return {"chain": designations.for_chain(chain).chain, "length": None}
    except ChainError:
        raise ChainError(f"SKF's range has no code for {chain}: order it by that name.") from None


def _drawing(label: str) -> Destination:
    return Destination(label, "sprocket-drawings", "tooth-form", "sprockets.sprocket")


def _checker(label: str, values: Callable[..., Values] = _check) -> Destination:
    return Destination(label, "existing-drive", "check", "ck.check", values)


def _selector(label: str) -> Destination:
    return Destination(label, "selector", "selector", "ck.select", _select)


DESTINATIONS = {
    "motor": Destination(
        "Size the motor", "motor", "motor", "motor.size", lambda **known: known | {"chain": None}
    ),
    "duty": _selector("Select the chain for the load"),
    "plate": _selector("Select the chain for the motor's full power"),
    "layout": Destination("Lay out the drive", "layouts", "layout", "layouts.route", _layout),
    "driver": _drawing("Draw the driver sprocket"),
    "driven": _drawing("Draw the driven sprocket"),
    "lubrication": Destination(
        "Plan the lubrication", "lubrication", "lubrication", "lubrication.plan"
    ),
    "slack": Destination("Set the slack", "installation", "slack", "maintenance.slack"),
    "wear": Destination("Check the wear", "wear", "wear", "maintenance.wear", _wear),
    "change": Destination(
        "Change a sprocket",
        "existing-drive",
        "sprocket-change",
        "retrofit.change_sprockets",
        _change,
    ),
    "stage 1": _checker("Check stage 1"),
    "stage 2": _checker("Check stage 2"),
    "check": _checker("Get the order list and the sheet"),
    "rate": _checker("Check the power", _rate),
    "order": Destination(
        "Order a replacement", "products", "order-code", "designations.for_chain", _order
    ),
    # As many as the layout's calculator has
    **{f"sprocket {n}": _drawing(f"Draw sprocket {n}") for n in range(1, 9)},
}


def _typed(name: str, value: Any, digits: int) -> tuple[str, str]:
    """Return a field's name and text, from an argument whose name ends in its unit."""
    if callable(value):  # a field writes its own text
        return name, value(digits)
    stem, _, ending = name.rpartition("_")
    unit = _UNITS.get(ending, "")
    field = stem if unit and ending != "rpm" else name
    if isinstance(value, bool):
        return field, "yes" if value else "no"
    if isinstance(value, int | float):
        return field, unambiguous(f"{units.convert(value, unit):.{digits}g}", unit)
    return field, str(value or "")


def _refuse_own_data(known: Values) -> None:
    drive = known.get("drive")
    chain = drive.chain if drive else known.get("chain")
    source = drive.source_given if drive else known.get("source")
    if getattr(chain, "series", "") == OWN or not isinstance(source, str | None):
        raise ChainError("A link cannot hold your own chain or table, so continue in Python.")


class Onward(NamedTuple):
    """A result's next steps, each with what to type into its calculator."""

    texts: dict[Destination, dict[str, str]]
    refusals: list[str]  # why any other step is not offered


def offered(result: Any, carried: dict[str, str]) -> Onward:
    """Return a result's next steps. Every step takes the ``carried`` texts with it."""
    found: dict[Destination, dict[str, str]] = {}
    left_out: dict[str, list[str]] = {}
    drive = getattr(result, "drive", result)  # a layout or a change may have a drive
    digits = _digits(drive) if isinstance(drive, Drive) else _READABLE
    for step, known in (result.next_steps() if hasattr(result, "next_steps") else {}).items():
        to = DESTINATIONS[step]
        if step == "change" and "duty" in known:  # its calculator has the checker's fields
            known = {"chain": known["chain"], "drive": drive}
        try:
            _refuse_own_data(known)
            texts = dict(_typed(name, value, digits) for name, value in to.values(**known).items())
        except ChainError as reason:
            left_out.setdefault(str(reason), []).append(to.label)
            continue
        found[to] = carried | texts
    refusals = [f"Not offered: {'; '.join(labels)}. {why}" for why, labels in left_out.items()]
    return Onward(found, refusals)


def _address(to: Destination, texts: dict[str, str]) -> str:
    return f"{to.page}.html?{links.encode(to.panel, texts | links.PARTIAL)}"


def addresses(result: Any, carried: dict[str, str]) -> dict[str, str]:
    """Return each step's address by its label."""
    return {to.label: _address(to, texts) for to, texts in offered(result, carried).texts.items()}


def render(result: Any, carried: dict[str, str]) -> str:
    found, refusals = offered(result, carried)
    parts = [f'<a href="{escape(_address(to, found[to]))}">{to.label}</a>' for to in found]
    parts += map(escape, refusals)
    return f'<p class="ck-next"><b>Next:</b> {" ".join(parts)}</p>' if parts else ""
