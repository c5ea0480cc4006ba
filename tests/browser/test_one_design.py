"""From the machine to the order, with no value typed twice."""

import math
import re

import pytest
from playwright.sync_api import expect

TITLE = "Line 4 <b>crates</b>"


def live(page, name):
    form = page.locator(f"form[data-panel={name}][data-state=live]")
    form.wait_for()
    return form


def field(form, name):
    return form.locator(f"[name={name}]")


def type_in(form, **texts):
    for name, text in texts.items():
        field(form, name).evaluate("box => box.closest('details')?.setAttribute('open', '')")
        field(form, name).fill(text)
    expect(form.locator(".ck-result")).not_to_have_attribute("aria-busy", "true")


def go_on(form, label, name):
    form.get_by_role("link", name=label).click()
    return live(form.page, name)


@pytest.mark.parametrize("shares_python", [True, False])
def test_a_conveyor_to_a_printed_order_and_back(page, base, shares_python):
    page.context.add_init_script("window.print = () => (top.printed = document.body.innerText)")
    page.goto(f"{base}book/conveyors.html")
    conveyor = live(page, "conveyor")
    type_in(conveyor, title=TITLE, length="22", speed="15", head_teeth="14")
    expect(conveyor.locator(".ck-verdict").first).to_contain_text("C2040")
    head_rpm = 15_000 / (14 * 25.4)

    motor = go_on(conveyor, "Size the motor", "motor")
    assert float(field(motor, "driven_rpm").input_value()) == pytest.approx(head_rpm, 1e-4)
    load_kw = float(field(motor, "torque").input_value()) * head_rpm * math.tau / 60_000

    selector = go_on(motor, "Select the chain for the load", "selector")
    assert float(field(selector, "power").input_value()) == pytest.approx(load_kw / 0.95, 1e-3)
    assert float(field(selector, "driven_rpm").input_value()) == pytest.approx(head_rpm, 1e-4)
    type_in(selector, driver_shaft="25", driven_shaft="40")
    selector.get_by_role("button", name="Print the calculation sheet").click()
    sheet = page.wait_for_function("window.printed").json_value()
    assert (
        sheet.startswith(TITLE)
        and "Order list" in sheet
        and "Installation and maintenance" in sheet
    )
    assert re.search(r"Chain, \d+ pitches", sheet) and re.search("bore(d to)? 40 mm", sheet)

    drawing = go_on(selector, "Draw the driven sprocket", "tooth-form")
    expect(field(drawing, "bore")).to_have_value("40")
    expect(page).not_to_have_url(re.compile("rest="))  # a whole link, fit to be saved

    page.go_back()
    expect(field(live(page, "selector"), "driver_shaft")).to_have_value("25")
    page.go_back()
    live(page, "motor")
    page.go_back()
    expect(field(live(page, "conveyor"), "head_teeth")).to_have_value("14")
    assert not page.faults and bool(page.workers) != shares_python


def test_a_refusal_stands_under_its_field_until_it_is_mended(page, base):
    page.goto(f"{base}book/selector.html")
    form = live(page, "selector")
    type_in(form, power="<i>lots", driver_rpm="960")
    refusal = form.locator("label:has([name=power]) + .ck-problem")
    expect(refusal).to_contain_text("<i>lots")
    expect(field(form, "driver_rpm")).to_have_value("960")
    type_in(form, power="3")
    expect(form.locator(".ck-problem")).to_have_count(0)


def test_a_change_of_sprocket_gives_the_new_speed(page, base):
    page.goto(f"{base}book/selector.html")
    change = go_on(live(page, "selector"), "Change a sprocket", "sprocket-change")
    type_in(change, driver_teeth="19", driven_teeth="38", new_driver="19", new_driven="57")
    expect(change).to_contain_text("66.7 % of its old speed: 19 rpm, from 28.5 rpm")
