"""Drive the real ipywidgets controls: nbval never moves them."""

import re
from functools import cache

import ipywidgets
import pytest

import chainbook
from chainbook import registry
from chainbook.frontends import form
from chainbook.frontends.widgets import PanelWidget
from chainbook.quizzes import Quiz
from chainkit.core.fields import SWITCH
from chainkit.core.ranges import Range

CALCULATORS = [name for name in registry.names() if not isinstance(registry.get(name), Quiz)]
FIELDS = [(name, field) for name in CALCULATORS for field in registry.get(name).fields]
FURTHER_SPROCKETS = {
    f"{part}_{n}": text
    for n, x, y in ((5, "0", "620"), (6, "-200", "560"), (7, "-280", "350"), (8, "-200", "130"))
    for part, text in (("teeth", "19"), ("x", x), ("y", y))
}
TWO_SPROCKETS = {
    "teeth_4": "",
    "teeth_3": "",
    "teeth_2": "90",
    "x_2": "900",
    "side_2": "inside",
    "power_2": "1.2",
}
# Controls that matter only while another is set, and that other's value.
NEEDS = {
    "condition_factor": {"reversing": True},
    "check.lubrication": {"driver_rpm": "400", "driven_rpm": ""},
    "selector.lubrication": {"driver_rpm": "400", "driven_rpm": "200"},
    "iso10823.standard": {"series": "all"},
    "six-step.standard": {"series": "all"},
    "timken.option": {"space": "", "centres": "", "power": "10", "driver_rpm": "200"},
    "layout.many_sprockets": TWO_SPROCKETS,
    "layout.ratio_tolerance": TWO_SPROCKETS,
    "layout.jockey": TWO_SPROCKETS | {"driven_rpm": "31.5"},
    "ratio_tolerance": {"driven_rpm": "31.5"},
    "timken.prefer": {
        "power": "4",
        "driver_rpm": "100",
        "driven_rpm": "33",
        "space": "",
        "centres": "",
    },
    "iso10823.prefer": {"power": "20", "driver_rpm": "1500"},
    "six-step.prefer": {"power": "1", "driver_rpm": "100", "driven_rpm": "33.3"},
    "comparison.prefer": {"power": "4.8", "driver_rpm": "50"},
    "two-stages.ratio_tolerance": {"driver_rpm": "400"},
    "two-stages.max_strands": {"power": "30"},
    "conveyor.depth": {"sideboards": "coal"},
    "stainless.food_contact": {"material": "zinc"},
    "slow-speed.power": {"torque": ""},
    "slow-speed.pull": {"torque": ""},
}
for n in range(5, 9):
    NEEDS |= {f"{part}_{n}": FURTHER_SPROCKETS for part in ("teeth", "x", "y", "side", "power")}
# A change of sprockets is rated only with a speed, and then its duty's controls matter.
RATED = {"driver_rpm": "57", "power": "7"}
for field in registry.get("sprocket-change").fields:
    NEEDS[f"sprocket-change.{field.name}"] = RATED | {
        "lubrication": {"driver_rpm": "400"},
        "centres": {"fixed_centres": True, "centres": "1500"},
        "ratio_tolerance": {"new_driven": "30"},
        "driven_rpm": {"new_driven": "30"},
    }.get(field.name, {})
NEEDS["identify.strands"] = {"which": "08B"}
NEEDS["selector.jackshaft"] = {"stages": "2"}
SHEET_ONLY = {"title", "job", "revision"}
IDLE = {("timken", "standard")}  # a hidden field; Timken rates only ANSI chain
# In markup, there may be no space beside "nan" or "inf".
BROKEN = r"stopped unexpectedly|(?<![a-zA-Z])(?:nan|inf)(?![a-z])"


def opened(name, **values):
    widget = PanelWidget(registry.get(name))
    for field, value in values.items():
        widget.controls[field].value = value
    return widget


@cache
def _built(name):
    widget = opened(name)
    return widget, {field: control.value for field, control in widget.controls.items()}


def reopened(name, **values):
    """Like ``opened``, with one widget for each calculator: they are slow to build."""
    widget, defaults = _built(name)
    for field in sorted(defaults, key=lambda field: field != "units"):
        widget.controls[field].value = defaults[field]
    assert widget.texts() == widget.panel.defaults()
    for field, value in values.items():
        widget.controls[field].value = value
    return widget


def shown(widget):
    return widget.headline.value + widget.options.table.value + widget.details.value


def ticked(widget):
    return re.search(r'value="([^"]+)"[^>]* checked', widget.options.table.value)[1]


def extremes(field):
    if field.allowed is SWITCH:
        return [False, True]
    if isinstance(field.allowed, Range):
        return [f"{limit:.4f} {field.unit}" for limit in field.allowed[:2]]
    return list(field.allowed or ["", "80-2", "water", "1-2"])


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "field"), FIELDS, ids=[f"{n}.{f.name}" for n, f in FIELDS])
def test_every_control_changes_the_result_and_none_breaks_it(name, field):
    widget = reopened(name, **NEEDS.get(field.name, {}), **NEEDS.get(f"{name}.{field.name}", {}))
    seen = {shown(widget)}
    for value in extremes(field):
        widget.controls[field.name].value = value
        seen.add(shown(widget))
    assert len(seen) > 1 or field.name in SHEET_ONLY or (name, field.name) in IDLE
    if field.stops:
        slid = set()
        for position in (0, len(field.stops) // 2, len(field.stops) - 1, 0):
            widget.sliders[field.name].value = position
            slid.add(widget.headline.value)
        assert len(slid) > 1 and widget.controls[field.name].value == f"{field.stops[0]:g}"
        seen |= slid
    assert not [found for result in seen for found in re.findall(BROKEN, result)]


@pytest.mark.parametrize("name", registry.names())
def test_default_result_is_no_error(name):
    assert "ck-verdict ck-error" not in opened(name).headline.value


@pytest.mark.parametrize("text", ["0", "-3", "nan", "inf", "1e30", "1,450", "<b>x</b>"])
def test_bad_input_replaces_the_result_and_is_kept(text):
    widget = opened("selector", power=text)
    assert "Power is" in widget.headline.value and "capacity" not in widget.headline.value
    assert widget.controls["power"].value == text and "<b>x" not in widget.headline.value
    widget.controls["power"].value = "7,5"
    assert "design power 7.5 kW" in widget.headline.value


def test_switching_units_converts_the_values_and_comes_back():
    widget = opened("check", centres="1524", temperature="150", units="inch")
    texts = widget.texts()
    assert (texts["power"], texts["centres"], texts["temperature"]) == ("10.0577", "60", "302")
    assert "capacity 14.36 hp" in widget.headline.value and " mm" not in widget.headline.value
    widget.controls["units"].value = "metric"
    assert (widget.texts()["power"], widget.texts()["centres"]) == ("7.5", "1524")
    assert "capacity 10.71 kW" in widget.headline.value


def test_an_empty_power_is_asked_for():
    assert "Give the power or a torque" in opened("selector", power="").headline.value


def test_an_option_is_chosen_by_its_button_and_stays_while_it_passes():
    widget = opened("selector")
    button = widget.options.buttons[1]
    button.click()
    assert "20B-2, 21/38 teeth" in widget.headline.value and ticked(widget) == "20B-2, 21/38"
    widget.controls["units"].value = "inch"
    assert "20B-2, 21/38 teeth" in widget.headline.value
    widget.controls["driver_shaft"].value = "2"
    assert "20B-2, 21/38 teeth" in widget.headline.value
    widget.controls["power"].value = "40"
    assert "You chose 20B-2, 21/38, but" in widget.headline.value
    first = widget.options.buttons[0]
    assert ticked(widget) == first.description
    first.click()
    assert "You chose" not in widget.headline.value
    widget.controls["power"].value = "10"
    assert ticked(widget) == first.description


def test_a_calculator_is_a_widget_whose_choice_can_be_observed():
    tool, seen = chainbook.calculator("selector"), []
    assert ipywidgets.HBox([tool]).children == (tool,)
    tool.observe(lambda change: seen.append((change.new, tool.code)), "chosen")
    tool.options.buttons[1].click()
    ((drive, code),) = seen
    assert drive is tool.chosen and drive.name == "20B-2, 21/38" and '"20B-2"' in code
    assert tool.result[0].name == "24B-1, 21/38"
    tool.controls["power"].value = "much"
    assert (tool.result, tool.chosen, tool.code) == (None, None, "")
    assert not tool.options.children and not tool.steps.children and tool.buttons["save"].disabled


def test_the_options_are_in_the_sites_table_and_the_other_inputs_in_one_fold():
    tool = opened("selector")
    on_the_site = re.search('<table class="ck-picks">.*?</table>', form.render(tool.panel))[0]
    assert on_the_site in tool.options.table.value.replace("\n", "").replace(" inert", "")
    folds = [part.titles for part in tool.children if isinstance(part, ipywidgets.Accordion)]
    assert folds == [("More options",), ("Show as Python",)]


def test_each_sprocket_of_a_layout_has_a_row_of_five_fields():
    tool = opened("layout")
    in_view = tool.children[1]
    more = tool.children[2].children[0].children[1]
    assert "ck-five" in in_view._dom_classes and "ck-five" in more._dom_classes
    assert [cell.children[0].value for cell in in_view.children[5:10]] == [
        "Sprocket 2, teeth",
        "Sprocket 2, x (mm)",
        "Sprocket 2, y (mm)",
        "Sprocket 2, side",
        "Sprocket 2, output power (kW)",
    ]


@pytest.mark.parametrize("units", ["metric", "inch"])
def test_each_next_step_opens_its_calculator_on_the_chosen_drive(units):
    tool = opened("selector", job="J-7", units=units)
    tool.options.buttons[1].click()
    for button in tool.steps.children[1:-1]:
        button.click()
        step = tool.steps.opened.children[-1]
        assert "ck-error" not in re.sub("(?s)<style>.*?</style>", "", step.headline.value)
        assert step.values.get("chain", "20B-2") == "20B-2" and step.values["units"] == units
        assert step.values.get("job", "J-7") == "J-7"
