"""Where each of a result's next steps leads on the site, and with what typed in."""

from collections.abc import Callable
from typing import Any, NamedTuple

from chainkit import units
from chainkit.core import links
from chainkit.core.parsing import unambiguous
from chainkit.drives.check import Drive
from chainkit.drives.checking.duty import Duty
from chainkit.drives.checking.methods import METHODS
from chainkit.drives.showing import fields, onward
from chainkit.report.markup import escape
from chainkit.report.result import Heading

_UNITS = {"mm": "mm", "kw": "kW", "nm": "N·m", "c": "°C", "rpm": "rpm"}  # by a name's ending
Values = dict[str, Any]


class Destination(NamedTuple):
    label: str
    page: str
    panel: str
    values: Callable[..., Values] = dict  # from the function's arguments to the panel's fields


def _duty(duty: Duty) -> Values:
    return {"power_kw": duty.power_kw, "driver_rpm": duty.driver_rpm, "driven_rpm": duty.driven_rpm}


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
        value = rated[field.name]
        known[field.name] = field.write(value) if field.name != "driven_rpm" else value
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


def _change(old_teeth: tuple[int, int] | None = None, **known: Any) -> Values:
    names = ("driver_teeth", "driven_teeth", "new_driver", "new_driven")
    return {"pitches": None} | known | dict(zip(names, 2 * (old_teeth or ("", "")), strict=True))


def _stage(drive: Drive) -> Values:
    return {
        name: text
        for name, text in fields.texts_for(drive, Heading()).items()
        if name not in Heading._fields
    }


DESTINATIONS = {
    "motor": Destination(
        "Size the motor", "motor", "motor", lambda **known: known | {"chain": None}
    ),
    "duty": Destination("Select the chain, for the load", "selector", "selector", _duty),
    "plate": Destination("Select it for the motor's full power", "selector", "selector", _duty),
    "layout": Destination("Lay it out", "layouts", "layout", _layout),
    "driver": Destination("Draw the driver", "sprocket-drawings", "tooth-form"),
    "driven": Destination("Draw the driven wheel", "sprocket-drawings", "tooth-form"),
    "lubrication": Destination("Oil it", "lubrication", "lubrication"),
    "slack": Destination("Set the slack", "installation", "slack"),
    "wear": Destination("Check its wear", "installation", "wear", _wear),
    "change": Destination("Change a sprocket", "existing-drive", "sprocket-change", _change),
    "stage 1": Destination("Go on with stage 1", "existing-drive", "check", _stage),
    "stage 2": Destination("Go on with stage 2", "existing-drive", "check", _stage),
}


def _typed(name: str, value: Any) -> tuple[str, str]:
    """Return a field's name and text, from an argument whose name ends in its unit."""
    stem, _, ending = name.rpartition("_")
    unit = _UNITS.get(ending, "")
    field = stem if unit and ending != "rpm" else name
    if isinstance(value, bool):
        return field, "yes" if value else "no"
    if isinstance(value, int | float):
        return field, unambiguous(f"{units.convert(value, unit):.6g}", unit)
    return field, str(value or "")


def addresses(result: Any, carried: dict[str, str]) -> dict[str, str]:
    """Return each step's address by its label, with the texts that every step carries on."""
    found = {}
    for step, known in (result.next_steps() if hasattr(result, "next_steps") else {}).items():
        label, page, panel, values = DESTINATIONS[step]
        texts = carried | dict(_typed(*item) for item in values(**known).items())
        found[label] = f"{page}.html?{links.encode(panel, texts | links.PARTIAL)}"
    return found


def render(result: Any, carried: dict[str, str]) -> str:
    steps = addresses(result, carried).items()
    anchors = " ".join(f'<a href="{escape(address)}">{label}</a>' for label, address in steps)
    return anchors and f'<p class="ck-next"><b>Next:</b> {anchors}</p>'
