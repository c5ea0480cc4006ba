"""Where each of a result's next steps leads on the site, and with what typed in."""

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


DESTINATIONS = {
    "motor": Destination(
        "Size the motor", "motor", "motor", lambda **known: known | {"chain": None}
    ),
    "duty": Destination("Select the chain, for the load", "selector", "selector", _select),
    "plate": Destination("Select it for the motor's full power", "selector", "selector", _select),
    "layout": Destination("Lay it out", "layouts", "layout", _layout),
    "driver": Destination("Draw the driver", "sprocket-drawings", "tooth-form"),
    "driven": Destination("Draw the driven wheel", "sprocket-drawings", "tooth-form"),
    "lubrication": Destination("Oil it", "lubrication", "lubrication"),
    "slack": Destination("Set the slack", "installation", "slack"),
    "wear": Destination("Check its wear", "installation", "wear", _wear),
    "change": Destination("Change a sprocket", "existing-drive", "sprocket-change", _change),
    "stage 1": Destination("Go on with stage 1", "existing-drive", "check", _check),
    "stage 2": Destination("Go on with stage 2", "existing-drive", "check", _check),
    "check": Destination(
        "Check it, for its order and its sheet", "existing-drive", "check", _check
    ),
    "rate": Destination("Check its power", "existing-drive", "check", _rate),
    "order": Destination("Order a replacement", "products", "order-code", _order),
    **{
        f"sprocket {n}": Destination(f"Draw sprocket {n}", "sprocket-drawings", "tooth-form")
        for n in range(1, 9)  # as many as the layout's calculator has
    },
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
        raise ChainError("A link cannot hold your own chain or table, so go on in Python.")


def _links(result: Any, carried: dict[str, str]) -> tuple[dict[str, str], dict[str, list[str]]]:
    """Return each step's address by its label; and the labels that have none, by the reason."""
    found: dict[str, str] = {}
    left_out: dict[str, list[str]] = {}
    drive = getattr(result, "drive", result)  # a layout or a change may have a drive
    digits = _digits(drive) if isinstance(drive, Drive) else _READABLE
    for step, known in (result.next_steps() if hasattr(result, "next_steps") else {}).items():
        label, page, panel, values = DESTINATIONS[step]
        if step == "change" and "duty" in known:  # its calculator has the checker's fields
            known = {"chain": known["chain"], "drive": drive}
        try:
            _refuse_own_data(known)
            texts = dict(_typed(name, value, digits) for name, value in values(**known).items())
        except ChainError as reason:
            left_out.setdefault(str(reason), []).append(label)
            continue
        found[label] = f"{page}.html?{links.encode(panel, carried | texts | links.PARTIAL)}"
    return found, left_out


def addresses(result: Any, carried: dict[str, str]) -> dict[str, str]:
    """Return each step's address by its label, with the texts that every step carries on."""
    return _links(result, carried)[0]


def render(result: Any, carried: dict[str, str]) -> str:
    found, left_out = _links(result, carried)
    parts = [f'<a href="{escape(address)}">{label}</a>' for label, address in found.items()]
    for reason, labels in left_out.items():
        parts.append(escape(f"Not offered: {'; '.join(labels)}. {reason}"))
    return f'<p class="ck-next"><b>Next:</b> {" ".join(parts)}</p>' if parts else ""
