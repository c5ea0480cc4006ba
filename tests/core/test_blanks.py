"""NaN means "not given", for every optional argument in the Python reference."""

import importlib
import inspect
import math
import re
from pathlib import Path

import matplotlib.pyplot as plt
import pandas as pd
import pytest
from matplotlib.axes import Axes

import chainkit as ck
from chainkit import conveyor, layouts, motor, sprockets
from chainkit.report.result import Result

REFERENCE = (Path(__file__).parents[2] / "book" / "api.md").read_text(encoding="utf-8")
RESULTS = ("Chain", "Step")  # the reference calls the constructors of results internal
EXEMPT = ("chainkit.procedure",)  # plain numbers in, and no reading of inputs

DUTY = ck.Duty(7.5, 57, 32)
DRIVE = ck.check(DUTY, "24B", (17, 30))
BELT = conveyor.Conveyor(10, 20, 50)
WHEELS = [(17, 0, 0), (30, 480, 0)]
ROUTE = layouts.route("60", WHEELS)
# name: the arguments of an ordinary call, by position and by keyword
CALLS = {
    "Duty": ((), {"power_kw": 7.5, "driver_rpm": 57, "driven_rpm": 32}),
    "check": ((DUTY, "24B", (17, 30)), {}),
    "define_chain": (("Acme 9", 25.4, 15.88, 17), {}),
    "define_ratings": (("Acme", "16B"), {"kw": pd.DataFrame({100: [5, 6]}, index=[17, 21])}),
    "rating": (("24B", 17, 57), {}),
    "rating_table": (("24B",), {}),
    "select": ((DUTY,), {}),
    "select_stages": ((ck.Duty(1, 900, 60),), {}),
    "vectorized.rating_kw": (("24B", [17, 19], 57), {}),
    "plots.chain_map": (([50, 100], [1, 2]), {"small_teeth": 19}),
    "plots.drive": ((DRIVE,), {}),
    "plots.layout": ((ROUTE,), {}),
    "plots.ratings": (("24B",), {}),
    "plots.sprocket": ((sprockets.sprocket("16B", 19),), {}),
    "sprockets.sprocket": (("16B", 19), {}),
    "layouts.Wheel": ((17, 0, 0), {}),
    "layouts.route": (("60", WHEELS), {}),
    "slow_speed.check": (("80", 30, 10), {"torque_nm": 700}),
    "slow_speed.select": ((10,), {"torque_nm": 700, "teeth": 19}),
    "motor.size": ((32, (17, 30)), {"torque_nm": 1750}),
    "lubrication.plan": (("80", 25, 400), {}),
    "maintenance.slack": ((700,), {}),
    "maintenance.wear": (("80", 12, 310, 57), {}),
    "conveyor.Conveyor": ((10, 20, 50), {}),
    "conveyor.pull": ((BELT,), {}),
    "conveyor.rolling_friction": ((10, 30), {}),
    "conveyor.select": ((BELT,), {}),
    "corrosion.select": (("304", 1, 20), {}),
    "products.attachment": (("40", "A1"), {}),
    "products.find": ((), {"pitch_mm": 12.7}),
    "products.identify": ((12.7,), {}),
    "products.identify_sprocket": ((17,), {"outside_mm": 112}),
    "retrofit.change_sprockets": (("24B", 104, (17, 30), (17, 38)), {"duty": DUTY}),
    "register.check": ((Path(__file__).parents[2] / "book/data/made-up-register.csv",), {}),
    "designations.for_chain": (("80",), {}),
    "designations.for_sprocket": (("80", 17), {}),
    "notebook.chart": (("Title", "x", "y", {"line": [(0, 0), (1, 1)]}), {}),
    "notebook.compare": (("Power", 1.0, 1.0), {}),
    "notebook.factors": (("skf-service",), {}),
    "notebook.table": (("Title", ["a"], [[1]]), {}),
}


def optional(function):
    parameters = inspect.signature(function).parameters.values()
    return [one.name for one in parameters if one.default is not one.empty]


def documented():
    """Return the reference's functions and classes of inputs that have an optional argument."""
    found = {}
    for name, listed in re.findall(r"automodule:: (\S+)\n +:members:(.*)", REFERENCE):
        if name in EXEMPT:
            continue
        module = importlib.import_module(name)
        for member in re.findall(r"\w+", listed) or module.__all__:
            one = getattr(module, member)
            if isinstance(one, type) and (member in RESULTS or issubclass(one, Result | Exception)):
                continue
            if callable(one) and optional(one):
                found[f"{name}.{member}".removeprefix("chainkit.")] = one
    return found


def outcome(function, arguments, keywords):
    try:
        result = function(*arguments, **keywords)
    except ck.ChainError as refusal:
        return f"Refused: {refusal}"
    if isinstance(result, Axes):
        plt.close(result.figure)
        return repr([result.get_title(), *(line.get_xydata().tolist() for line in result.lines)])
    return result._repr_html_() if isinstance(result, Result) else repr(result)


FUNCTIONS = documented()


def test_no_function_is_missed():
    assert FUNCTIONS.keys() == CALLS.keys()


@pytest.mark.parametrize("name", CALLS)
def test_nan_is_the_same_as_leaving_an_argument_out(name):
    function = FUNCTIONS[name]
    arguments, keywords = CALLS[name]
    ordinary = outcome(function, arguments, keywords)
    assert not ordinary.startswith("Refused")
    for key in optional(function):
        if (name, key) == ("Duty", "power_kw"):
            continue  # a row with no power and no torque is refused, and not checked at capacity
        others = {other: value for other, value in keywords.items() if other != key}
        left_out = outcome(function, arguments, others) if key in keywords else ordinary
        assert outcome(function, arguments, others | {key: math.nan}) == left_out, key


def test_a_blank_power_beside_a_torque():
    assert ck.Duty(math.nan, 57, 32, torque_nm=900) == ck.Duty(None, 57, 32, torque_nm=900)


@pytest.mark.parametrize("result", [DRIVE, ROUTE, motor.size(32, (17, 30), torque_nm=1750)])
def test_a_sheet_with_a_blank_title_and_site(result, tmp_path):
    result.save_sheet(tmp_path / "blank.html", math.nan, math.nan)
    result.save_sheet(tmp_path / "plain.html")
    assert (tmp_path / "blank.html").read_bytes() == (tmp_path / "plain.html").read_bytes()
