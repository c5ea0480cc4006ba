"""Rows from pandas, quantities from pint, records, and the calculators as widgets."""

import io
import json
import math
import pickle
import pydoc
import re

import numpy as np
import pandas as pd
import pint
import pytest
from pytest import approx

import chainbook
import chainkit as ck
from chainbook import registry
from chainbook.quizzes import Quiz
from chainbook.topics import final_test
from chainkit import (
    conveyor,
    corrosion,
    designations,
    layouts,
    lubrication,
    maintenance,
    motor,
    products,
    retrofit,
    slow_speed,
    sprockets,
)

from .helpers import ROOT

REGISTER = """power_kw,driver_rpm,driven_rpm,load,temperature_c,centres_mm,conditions,jockey,ratio
7.5,57,32,,,,,,
3,960,,heavy,70,500,"reversing, frequent-starts",True,3
,57,32,,,,,,
7.5,,32,,,,,,
"""
DUTY = ck.Duty(7.5, 57, 32)
WHEELS = [
    layouts.Wheel(17, 0, 0),
    layouts.Wheel(15, 190, -30, "outside"),
    layouts.Wheel(30, 480, 0, power_kw=1),
]
WORDED = {
    "motor": lambda: motor.size(32, (17, 30), torque_nm=1750, chain="24B"),
    "conveyor": lambda: conveyor.select(conveyor.Conveyor(10, 20, 50))[0],
    "pull": lambda: conveyor.pull(conveyor.Conveyor(10, 20, 50)),
    "stainless": lambda: corrosion.select("304", 1, 20),
    "oil": lambda: lubrication.plan("80-3", 25, 1400),
    "slack": lambda: maintenance.slack(700),
    "wear": lambda: maintenance.wear("80", 12, 310, 57),
    "slow": lambda: slow_speed.check("80", 30, 10, torque_nm=700),
    "rating": lambda: ck.rating("24B", 17, 57),
    "drive": lambda: ck.check(DUTY, "24B", (17, 30)),
    "route": lambda: layouts.route("60", WHEELS, rpm=100),
}
OTHERS = {
    "selection": lambda: ck.select(DUTY),
    "slow selection": lambda: slow_speed.select(10, torque_nm=700),
    "chain": lambda: ck.chain("24B"),
    "duty": lambda: DUTY,
    "length": lambda: ck.chain_length(17, 30, 40),
    "erratum": lambda: ck.errata()[0],
    "table": lambda: ck.rating_table("24B"),
    "substance": lambda: corrosion.resistance("sea water"),
    "code": lambda: designations.read("PHC 80-1CX10FT"),
    "product": lambda: products.find()[0],
    "match": lambda: products.identify(12.7)[0],
    "pitch": lambda: products.identify_sprocket(17, 112)[0],
    "fit": lambda: products.interchange("40", "41"),
    "attachment": lambda: products.attachment("40", "A1"),
    "change": lambda: retrofit.change_sprockets("40", 100, (20, 20), (22, 22)),
    "sprocket": lambda: sprockets.sprocket("16B", 19),
    "stock": lambda: sprockets.stock("16B", 19)[0],
}


@pytest.mark.parametrize("options", [{}, {"dtype_backend": "numpy_nullable"}])
def test_rows_go_into_a_duty_as_they_are(options):
    rows = [row for _, row in pd.read_csv(io.StringIO(REGISTER), **options).iterrows()]
    assert ck.Duty(**rows[0]) == DUTY
    conditions = ["frequent-starts", "reversing"]
    assert ck.Duty(**rows[1]) == ck.Duty(
        3, 960, 320, "heavy", "electric", 70, 500, conditions=conditions, jockey=True
    )
    for row, field in zip(rows[2:], ("power_kw", "driver_rpm"), strict=True):
        with pytest.raises(ck.ChainError, match=field):
            ck.Duty(**row)
    with pytest.raises(ck.ChainError, match=r"Duty\(\*\*row\)"):
        ck.Duty(rows[0])


def test_a_blank_is_not_given_in_any_topic():
    assert ck.check(DUTY, 80.0, (17.0, np.int64(30)), math.nan, pitches=pd.NA).name == "80-1, 17/30"
    assert ck.select(DUTY, series=math.nan, small_teeth=math.nan) == ck.select(DUTY)
    assert conveyor.Conveyor(10, 20, 50, math.nan, dragged=math.nan) == conveyor.Conveyor(
        10, 20, 50
    )
    assert (
        motor.size(32, (17, 30), power_kw=math.nan, torque_nm=1750, chain=math.nan).stock_kw == 7.5
    )
    with pytest.raises(ck.ChainError, match="span_mm"):
        maintenance.slack(math.nan)


def test_an_array_is_sent_to_vectorized():
    with pytest.raises(ck.ChainError, match="teeth is .*chainkit.vectorized"):
        ck.pitch_diameter(12.7, np.arange(9, 40))


def test_a_quantity_is_converted():
    q = pint.Quantity
    assert conveyor.Conveyor(
        q(100, "ft"), q(1, "m/s"), 50, incline_deg=q(30, "deg")
    ) == conveyor.Conveyor(30.48, 60, 50, incline_deg=30)
    duty = ck.Duty(torque_nm=q(50, "N*m"), driver_rpm=q(960, "rpm"), temperature_c=q(212, "degF"))
    assert (duty.torque_nm, duty.driver_rpm, duty.temperature_c) == approx((50, 960, 100))


@pytest.mark.parametrize("name", WORDED | OTHERS)
def test_every_result_has_a_flat_record(name):
    record = (WORDED | OTHERS)[name]().record()
    assert record and {type(value) for value in record.values()} <= {
        str,
        float,
        int,
        bool,
        type(None),
    }
    assert not re.search(r"NaN|\w\(\w+=", json.dumps(record))  # no object's repr


def test_a_drives_record():
    frame = pd.DataFrame(ck.select(DUTY, series="bs", small_teeth=17).records())
    first = frame.iloc[0]
    assert (first["name"], first.passes, first.pitches, first.option) == (
        "24B-1, 17/30",
        True,
        104,
        1,
    )
    assert (first.capacity_kw, first.power_kw) == approx((10.71, 7.5), abs=0.005)
    assert (first.driven_rpm, first.duty_driven_rpm) == approx((32.3, 32))
    duty = ck.Duty(3, 960, 320, conditions=["reversing", "frequent-starts"])
    assert ck.Duty(**duty.record()) == duty and ck.Duty(**DUTY.record()) == DUTY


def test_a_selection_is_a_sequence():
    found = ck.select(DUTY, series="bs", small_teeth=17)
    assert len(found) == 2 and list(found) == list(found.drives) and found[-1].chain.name == "20B-2"


@pytest.mark.parametrize("name", WORDED)
def test_a_result_is_worded_in_the_units_in_which_it_is_read(name):
    metric = pickle.loads(pickle.dumps(WORDED[name]()))
    with ck.display_units("inch"):
        inch = WORDED[name]()
        assert str(metric) == str(inch) and not re.search(r"\d (kN|mm|m/s)\b", str(metric))
    assert str(inch) == str(WORDED[name]())


def test_help_lists_the_choices():
    words = pydoc.render_doc(ck.Duty)
    assert all(choice in words for choice in ("engine-hydraulic", "moderate", "varying-load"))
    assert "steel-on-bronze" in pydoc.render_doc(conveyor.Conveyor)


def test_a_calculators_result_follows_its_controls():
    tool = chainbook.calculator("selector", power="15 kW", series="BS", small_teeth=17, jockey=True)
    assert isinstance(tool.result, ck.Selection) and tool.result[0].design_kw == 15
    assert "application/vnd.jupyter.widget-view+json" in tool._repr_mimebundle_()
    tool.controls["power"].value = "7,5"
    assert (tool.result[0].name, tool.result[0].pitches) == ("24B-1, 17/30", 106)
    assert chainbook.calculator("selector", **tool.values).result == tool.result
    tool.controls["power"].value = "much"
    assert tool.result is None


def test_starting_values():
    drive = chainbook.calculator("check", units="inch", power=10).result
    assert (drive.duty.power_kw, drive.duty.temperature_c) == approx((7.457, 20), abs=0.001)
    with pytest.raises(ck.ChainError, match="'power_kw'.*power"):
        chainbook.calculator("selector", power_kw=10)
    with pytest.raises(ck.ChainError, match="load is 'wild'"):
        chainbook.calculator("selector", load="wild")


@pytest.mark.parametrize(
    "name", [n for n in registry.names() if not isinstance(registry.get(n), Quiz)]
)
def test_every_calculator_has_a_result(name):
    assert registry.get(name).run({}).result


def test_the_final_test_can_be_submitted_again_in_a_notebook_as_its_page_says():
    page = (ROOT / "book/final-test.ipynb").read_text(encoding="utf-8")
    assert "In JupyterLab the test is only for practice" in page
    test = chainbook.calculator("final-test")
    test.submit.click()
    assert "0 of 15" in str(test._repr_mimebundle_())
    test.controls["pull"].value = final_test.paper(1).key["pull"]
    test.submit.click()
    assert "1 of 15" in str(test._repr_mimebundle_())


@pytest.mark.parametrize("name", ["design-case", "final-test", "practice-3"])
def test_a_quiz_restarts_from_its_values_with_no_choice_made(name):
    values = chainbook.calculator(name).values
    assert chainbook.calculator(name, **values).values == values
