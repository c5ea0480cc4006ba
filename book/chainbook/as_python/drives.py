"""The Python for the calculators that select or check a whole drive."""

from dataclasses import replace
from typing import Any

from chainkit.core.errors import ChainError
from chainkit.drives import forms
from chainkit.drives.check import Drive
from chainkit.drives.checking.methods import METHODS
from chainkit.drives.searching.selection import usual_standard
from chainkit.drives.searching.stages import Train
from chainkit.drives.showing.fields import Values, duty_from, source_from
from chainkit.layouts import Route
from chainkit.units import display_units

from ..panels import Outcome
from .writing import Code, Script


def _checked(script: Script, duty: Code, drive: Drive) -> Code:
    return script.call(
        "ck.check",
        duty,
        drive.chain,
        teeth=drive.pair,
        method=drive.method,
        source=None if drive.source == METHODS[drive.method].source else drive.source,
        pitches=drive.pitches if drive.length_given else None,
    )


def _search(values: Values, standard: str) -> dict[str, Any]:
    """Return the keywords of a search. The script runs in metric units, whatever is shown."""
    with display_units("metric"):
        usual = usual_standard(values["method"])
    return forms.search_options(values) | {"standard": None if standard == usual else standard}


def _train(script: Script, values: Values, train: Train, search: dict[str, Any]) -> Code:
    if values["drive"] and train != forms.selected({**values, "drive": None, "stages": "2"}).train:
        for n, drive in enumerate(train.drives, 1):  # a link has named other stages
            script.assign(f"stage_{n}", _checked(script, script.duty(drive.duty), drive))
        return Code("stage_1, stage_2")
    usual = forms.SELECT.read({})[0]  # select_stages does not declare these defaults itself
    options = {name: one for name, one in search.items() if one != usual.get(name)}
    duty = script.duty(train.duty)
    return script.let(
        "train", "ck.select_stages", duty, jackshaft_mm=values["jackshaft"], **options
    )


def selector(script: Script, values: Values, outcome: Outcome, **fixed: str) -> Code:
    with display_units("metric"):  # a shorter selector has only some of the fields
        values = {**forms.SELECT.read({})[0], **values, **fixed}
    search = _search(values, outcome.settled["standard"])
    if isinstance(outcome.result, Train):
        return _train(script, values, outcome.result, search)
    duty = script.duty(duty_from(values))
    options = script.let("options", "ck.select", duty, keep_teeth=values["keep_teeth"], **search)
    if not outcome.chosen:
        return options
    comment = "The chosen option is named, because the order of options may change."
    return script.assign("drive", _checked(script, duty, outcome.chosen), comment)


def check(script: Script, values: Values, outcome: Outcome) -> Code:
    return script.assign("drive", _checked(script, script.duty(duty_from(values)), outcome.result))


def comparison(script: Script, values: Values, outcome: Outcome) -> Code:
    rated = outcome.result
    if not rated:
        raise ChainError("No method rates this drive.")
    duty = script.duty(next(iter(rated.values())).duty)
    return script.assign("drives", {name: _checked(script, duty, rated[name]) for name in rated})


def sprocket_change(script: Script, values: Values, outcome: Outcome) -> Code:
    return script.let(
        "change",
        "retrofit.change_sprockets",
        values["chain"],
        pitches=values["pitches"],
        old_teeth=(values["driver_teeth"], values["driven_teeth"]),
        new_teeth=(values["new_driver"], values["new_driven"]),
        duty=script.duty(duty_from(values)) if values["driver_rpm"] else None,
        method=values["method"],
        source=source_from(values),
    )


def layout(script: Script, values: Values, outcome: Outcome) -> Code:
    route: Route = outcome.result
    wheels = route.wheels
    if route.drive and route.drive.at_capacity:  # its power was found, not given
        wheels = tuple(replace(wheel, power_kw=0) for wheel in wheels)
    calls = [script.call("layouts.Wheel", **vars(wheel)) for wheel in wheels]
    method, source = route.rated_by
    return script.let(
        "layout",
        "layouts.route",
        route.chain,
        script.assign("sprockets_in_order", calls),
        pitches=route.pitches if values["pitches"] or values["add_idler"] else None,
        rpm=route.rpm,
        adjust=None if values["adjust"] == "idler" else int(values["adjust"]),
        duty=route.given_duty and script.duty(route.given_duty),
        method=method,
        source=source,
    )
