"""A result's next steps, as calls."""

import inspect
from typing import Any

from chainkit.drives.showing import onward
from chainkit.report.result import Sheeted

from ..next_steps import DESTINATIONS
from ..panels import Outcome
from .writing import Code, Script, bracketed, function, literal

_YOURS = Code("...")  # a value that only the reader knows


def _passed_on(script: Script, path: str, name: str, known: dict[str, Any], **more: Any) -> Code:
    """Write a call that takes the result if it has a name, or else what the result knows."""
    parameters = inspect.signature(function(path)).parameters.values()
    needed = (one.name for one in parameters if one.default is one.empty)
    keywords = {argument: _YOURS for argument in needed if argument not in known} | more
    if name:
        return script.call(path, Code(name), **keywords)
    return script.call(path, **known, **keywords)


def _call(script: Script, step: str, name: str, known: dict[str, Any]) -> Code:
    path = DESTINATIONS[step].function
    if step.startswith("stage"):
        number = int(step[-1])
        return Code(f"{name}.drives[{number - 1}]" if name else f"stage_{number}")
    if step == "check":
        return Code(f"{name}.drive")
    if step == "rate":
        duty = script.call("ck.Duty", power_kw=_YOURS, driver_rpm=_YOURS)
        return script.call(path, duty, **known)
    if step == "plate":
        return script.call(path, Code(name), power_kw=known["duty"].power_kw)
    if step == "motor":  # the sizes follow the units that are shown
        more = {key: known.get(key) for key in ("sizes", "motor_rpm")}
        return _passed_on(script, path, name, known, **more)
    if step == "wear" and "pitches" not in known:
        return _passed_on(script, path, name, known, pitches=onward.stretch(known["chain"]))
    return _passed_on(script, path, "" if path == "sprockets.sprocket" else name, known)


def commented(script: Script, outcome: Outcome, name: str, heading: dict[str, str]) -> list[str]:
    """Return the calls for the sheet and for each next step, as comments to be taken into use.

    ``name`` is the script's name for what is shown. It is empty if the script has none.
    """
    shown, calls = outcome.subject, {}
    if name and isinstance(shown, Sheeted):
        keywords = [f"{key}={literal(text)}" for key, text in heading.items()]
        start = f"{name}.save_sheet("
        calls["Save the calculation sheet"] = bracketed(start, ['"sheet.html"', *keywords], ")")
    if hasattr(shown, "next_steps"):
        for step, known in shown.next_steps().items():
            calls[DESTINATIONS[step].label] = _call(script, step, name, known)
    if not calls:
        return []
    lines = ["", "# Next steps. To take one, remove the # before its call."]
    if any(f"={_YOURS}" in call for call in calls.values()):
        lines.append(f"# Replace {_YOURS} with your own value.")
    for label, call in calls.items():
        lines += [f"# {line}" for line in f"{call}  # {label}".split("\n")]
    return lines
