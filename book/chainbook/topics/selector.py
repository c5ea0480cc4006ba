"""The selector: ranked options for a duty, and one of them in full."""

from typing import Any

from chainkit.core.fields import units_field, with_defaults
from chainkit.drives import forms
from chainkit.units import display_units

from ..inputs import with_sliders
from ..panels import Outcome, Panel, panel
from ..sheets import SHEETS


@panel("selector", forms.SELECT.title, with_sliders(forms.SELECT.fields), SHEETS)
def selector_panel(**values: Any) -> Outcome:
    answer = forms.selected(values)
    result = answer.options if answer.drive or not answer.train else answer.train
    named = {"drive": answer.shown.name if answer.shown else "", "standard": answer.standard}
    return Outcome(
        answer.blocks(True, "clicked"), result=result, chosen=answer.shown or (), settled=named
    )


def for_method(method: str, title: str, *further: str, **defaults: str) -> Panel:
    """Return a shorter selector that is fixed to one method, with the given further fields."""
    shown = {"power", "driver_rpm", "driven_rpm", "load", "prime_mover", "small_teeth", *further}
    with display_units("metric"):  # whichever units are in use when the topic is first loaded
        fixed = {**selector_panel.read({})[0], "method": method, "stages": "1"}
    chosen = [
        field._replace(group="") for field in with_sliders(forms.SEARCH) if field.name in shown
    ]
    chosen = [f._replace(if_empty="") if f.name in ("power", "driven_rpm") else f for f in chosen]
    chosen += forms.MOST_STRANDS._replace(since=3), forms.PREFER, units_field(), *forms.CHOICE
    declared = with_defaults(*chosen, **defaults)
    return Panel(
        method, title, declared, lambda **values: selector_panel.compute(**{**fixed, **values})
    )
