"""Run the code that each calculator shows, and compare what it gives with the calculator."""

import ast
import random
import re

import pytest

from chainbook import as_python, registry
from chainkit import ChainError, display_units
from chainkit.core.fields import SWITCH

from .test_widgets import CALCULATORS, NEEDS, extremes

#: What a reader might put for each value that a next step leaves open
OWN = {
    "teeth": "(19, 57)",
    "new_teeth": "(19, 45)",
    "old_teeth": "(19, 38)",
    "pitches": "100",
    "large_teeth": "57",
    "power_kw": "1",
    "driver_rpm": "100",
}


def run(code):
    """Return the names that a script makes, and the value that it ends by showing."""
    names = {"print": lambda value: names.update(shown=value)}
    tree = ast.parse(code)
    last = tree.body[-1]
    if isinstance(last, ast.Expr):
        tree.body[-1] = ast.parse(f"print(({ast.unparse(last)}))").body[0]
    exec(compile(tree, "<shown>", "exec"), names)
    return names, names["shown"]


def figures(result):
    """Return a result as plain numbers and texts, by name."""
    if hasattr(result, "records"):
        result = result.records()
    elif hasattr(result, "record"):
        result = result.record()
    if isinstance(result, tuple | list):
        result = dict(enumerate(result))
    if not isinstance(result, dict):
        return {"": result}
    return {f"{a}.{b}": one for a, part in result.items() for b, one in figures(part).items()}


def assert_same(found, wanted, code):
    found, wanted = figures(found), figures(wanted)
    assert found.keys() == wanted.keys(), code
    for key, value in wanted.items():
        close = pytest.approx(value, rel=1e-9) if isinstance(value, float) else value
        assert found[key] == close, (key, code)


def shown_for(name, **texts):
    panel = registry.get(name).starting_with(texts)
    outcome = panel.run(panel.defaults())
    return outcome, as_python.code(panel, panel.defaults(), outcome)


def assert_reproduced(name, **texts):
    outcome, code = shown_for(name, **texts)
    if outcome.result is None:
        assert code == ""
        return
    names, shown = run(code)
    wanted = outcome.result if name == "identify" else outcome.subject or outcome.result
    assert type(shown) is type(wanted), code
    assert_same(shown, wanted, code)
    if "options" in names:
        assert_same(names["options"], outcome.result, code)


def units_of(name):
    return ["metric", "inch"] if "units" in registry.get(name).defaults() else [None]


@pytest.mark.parametrize(("name", "units"), [(n, u) for n in CALCULATORS for u in units_of(n)])
def test_the_code_gives_the_calculators_result(name, units):
    texts = {"units": units} if units else {}
    assert shown_for(name, **texts)[1]
    assert_reproduced(name, **texts)


@pytest.mark.sweep
@pytest.mark.parametrize("name", CALCULATORS)
def test_every_field_reaches_the_code(name):
    chance = random.Random(name)
    for field in registry.get(name).fields:
        needs = NEEDS.get(field.name, {}) | NEEDS.get(f"{name}.{field.name}", {})
        needs = {key: one for key, one in needs.items() if key in registry.get(name).defaults()}
        values = extremes(field)
        if field.unit and field.allowed is not SWITCH:
            usual = field.number(field.default, "metric") or 40
            values = [values[0], f"{round(usual * 1.2) or 2} {field.unit}"]
        for value in chance.sample(values, min(3, len(values))):
            assert_reproduced(name, **needs | {field.name: value})


def test_only_two_calculators_have_no_public_function():
    assert set(CALCULATORS) - set(as_python.WRITERS) == {"joint", "worksheets"}


def test_the_selectors_code_is_what_a_person_would_write():
    code = shown_for("selector", series="bs", small_teeth=17, clicked="20B-2, 17/30")[1]
    assert "duty = ck.Duty(power_kw=7.5, driver_rpm=57, driven_rpm=32)\n" in code
    assert 'options = ck.select(duty, small_teeth=17, series="bs")\n' in code
    assert 'drive = ck.check(duty, "20B-2", teeth=(17, 30))\n' in code
    drive = run(code)[1]
    assert (round(drive.capacity_kw, 2), drive.pitches) == (9.26, 104)  # SKF's example


def test_inch_values_are_written_as_they_were_typed():
    code = shown_for("timken")[1]
    assert 'power_kw="13 hp"' in code and 'centres_mm="11 in"' in code


def test_stages_that_a_link_names_are_checked_by_name():
    outcome, code = shown_for("two-stages", drive="10B-1, 19/57 + 16B-1, 19/76")
    stages = run(code)[1]
    assert [drive.name for drive in stages] == ["10B-1, 19/57", "16B-1, 19/76"]
    assert_same(stages, outcome.result.drives, code)


def test_a_special_chain_comes_from_the_calculator():
    assert_reproduced("chain", chain="C2060H", other="")


def steps_of(code):
    """Return each next step's call, by its label."""
    calls = re.sub(r"(?m)^# (Replace.*)?", "", code.partition("before its call.")[2])
    found = re.findall(r"(?s)\s*(.+?)  # ([^\n]+)", calls)
    return {label: call for call, label in found}


@pytest.mark.parametrize(
    ("name", "texts"),
    [(name, {}) for name in CALCULATORS]
    + [
        ("conveyor", {"head_teeth": 12, "units": "inch"}),
        ("identify", {"which": "08B", "strands": 2}),
        ("sprocket-change", {"driver_rpm": 57, "power": 5}),
    ],
)
def test_every_next_step_is_a_call_that_runs(name, texts, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome, code = shown_for(name, **texts)
    names, steps = run(code)[0], steps_of(code)
    steps.pop("Save the calculation sheet", None)
    with display_units(texts.get("units", "metric")):
        offered = getattr(outcome.subject, "next_steps", dict)()
    assert len(steps) == len(offered)
    for call, known in zip(steps.values(), offered.values(), strict=True):
        if "measured_mm=..." in call:
            pitches = int(re.search(r"pitches=(\d+)", call)[1])
            call = call.replace(
                "measured_mm=...", f"measured_mm={pitches * known['chain'].pitch_mm}"
            )
        assert eval(re.sub(r"(\w+)=\.\.\.", lambda m: f"{m[1]}={OWN[m[1]]}", call), names)


def test_a_value_that_is_left_open_is_asked_for():
    code = shown_for("check")[1]
    with pytest.raises(ChainError, match="measured"):
        eval(steps_of(code)["Check the wear"], run(code)[0])


@pytest.mark.parametrize("title", ['Line "3"', "a'b\\", '"); import os #', "x\nimport os", "<b>é"])
def test_a_readers_text_stays_text(title, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    code = shown_for("check", title=title, job="J-7")[1]
    names = run(code)[0]
    (call,) = ast.parse(steps_of(code)["Save the calculation sheet"]).body
    assert "os" not in names
    assert {one.arg: one.value.value for one in call.value.keywords} == {
        "title": title,
        "job": "J-7",
    }
    exec(ast.unparse(call), names)
    assert "J-7" in (tmp_path / "sheet.html").read_text(encoding="utf-8")
