"""Show as Python: the few lines that give a calculator's result, in chainkit's public names."""

from contextlib import suppress
from functools import partial

from chainkit import units
from chainkit.core.errors import ChainError
from chainkit.core.fields import Texts

from ..panels import Outcome, Panel
from . import drives, steps, topics
from .topics import Writer, one_call
from .writing import Code, Script

WRITERS: dict[str, Writer] = {
    "attachment": one_call("attachment", "products.attachment"),
    "chain": topics.chain,
    "check": drives.check,
    "climb": topics.climb,
    "comparison": drives.comparison,
    "conveyor": topics.conveyor,
    "designation": one_call("designation", "designations.read"),
    "equations": topics.equations,
    "finder": one_call("found", "products.find", min_tensile_kn="strength"),
    "fixed-centres": topics.fixed_centres,
    "identify": one_call(
        "matches",
        "products.identify",
        pitch_mm="length",
        over_pitches="pitches",
        inner_width_mm="width",
    ),
    "identify-sprocket": one_call("matches", "products.identify_sprocket"),
    "interpolation": topics.interpolation,
    "iso10823": partial(drives.selector, method="iso10823"),
    "layout": drives.layout,
    "length": topics.length,
    "lubrication": one_call("plan", "lubrication.plan"),
    "motor": topics.motor,
    "order-code": topics.order_code,
    "polygon-effect": topics.polygon_effect,
    "rating": one_call("rating", "ck.rating"),
    "rating-table": one_call("table", "ck.rating_table"),
    "selector": drives.selector,
    "service": topics.service,
    "shaft": topics.shaft,
    "six-step": partial(drives.selector, method="six-step"),
    "slack": one_call("slack", "maintenance.slack"),
    "slow-select": one_call(
        "options", "slow_speed.select", max_pitch_diameter_mm="diameter", max_strands="strands"
    ),
    "slow-speed": one_call("checked", "slow_speed.check"),
    "sprocket": topics.sprocket,
    "sprocket-change": drives.sprocket_change,
    "stainless": one_call("sizes", "corrosion.select"),
    "substance": one_call("resistance", "corrosion.resistance"),
    "timken": partial(drives.selector, method="timken"),
    "tooth-form": one_call("sprocket", "sprockets.sprocket"),
    "trouble": one_call("causes", "maintenance.troubleshoot"),
    "two-stages": drives.selector,
    "wear": one_call("wear", "maintenance.wear"),
    "wraps": topics.wraps,
}


def _by_its_calculator(script: Script, panel: Panel, texts: Texts) -> Code:
    """Write a result for which chainkit has no public function."""
    script.lines.append("# Only the calculator gives this result, so run this in JupyterLab.")
    tool = script.let("tool", "chainbook.calculator", panel.name, **texts)
    return script.assign("result", Code(f"{tool}.result"))


def code(panel: Panel, texts: Texts, outcome: Outcome) -> str:
    """Return the Python that gives a calculator's outcome. It is empty if there is no result."""
    if outcome.result is None:
        return ""
    texts = panel.converted(panel.defaults(), panel.system({}), panel.system(texts)) | dict(texts)
    with units.display_units(panel.system(texts)):
        script, values = Script(), panel.read(texts)[0]
        name = Code()
        if panel.name in WRITERS:
            with suppress(ChainError):
                name = WRITERS[panel.name](script, values, outcome)
        name = name or _by_its_calculator(script, panel, texts)
        heading = panel.heading_texts(texts)
        names_it = name.isidentifier() and panel.name != "identify"  # which shows one of several
        onward = steps.commented(script, outcome, name if names_it else "", heading)
        ending: list[str] = [name]  # a cell shows its last value
        if units.system() == "inch" and hasattr(outcome.subject, "blocks"):
            ending = [f"with {script.call('ck.display_units', 'inch')}:", f"    print({name})"]
    return "\n".join([*script.imports(), "", *script.lines, *ending, *onward])
