"""A layout's sprockets, moved by hand."""

import re

import pytest
from playwright.sync_api import expect
from pytest import approx

from .conftest import LIVE

PANEL = f"{LIVE}[data-panel=layout]"


def opened(page, base, width=1280):
    page.set_viewport_size({"width": width, "height": 900})
    page.goto(f"{base}book/layouts.html")
    page.wait_for_selector(PANEL)
    page.evaluate("document.fonts.ready")  # a late font would move the figure under the pointer
    figure = page.locator(f"{PANEL} .ck-figure")
    figure.evaluate("svg => svg.scrollIntoView({block: 'center', behavior: 'instant'})")
    return page.locator(PANEL)


def sprocket(page, n):
    return page.locator(f"{PANEL} [data-handle='Sprocket {n}']")


def centre(page, n):
    page.wait_for_selector(f"{PANEL} .ck-result[aria-busy=false]")
    box = sprocket(page, n).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def texts(page, n):
    return [page.input_value(f"{PANEL} [name={axis}_{n}]") for axis in "xy"]


def hold(page, n, to):
    page.mouse.move(*centre(page, n))
    page.mouse.down()
    page.mouse.move(*to, steps=8)
    page.evaluate("new Promise(requestAnimationFrame)")


def test_a_mouse_moves_a_sprocket_in_a_view_that_stays_still(page, base):
    panel = opened(page, base)
    before = panel.locator(".ck-verdict").first.text_content()
    driver, (x, y) = centre(page, 1), centre(page, 4)
    mm_per_px = 560 / (centre(page, 3)[0] - driver[0])
    hold(page, 4, (x + 40, y - 60))
    assert centre(page, 4) == approx((x + 40, y - 60), abs=1.5)
    assert centre(page, 1) == approx(driver, abs=0.5)
    page.mouse.up()
    moved = [int(text) for text in texts(page, 4)]
    assert moved == approx([250 + 40 * mm_per_px, 560 + 60 * mm_per_px], abs=1)
    expect(panel.locator(".ck-verdict").first).not_to_have_text(before)
    assert centre(page, 4)[1] > y - 20  # fitted again
    assert page.faults == []


def test_the_address_holds_what_was_dragged(page, base):
    panel = opened(page, base)
    x, y = centre(page, 3)
    hold(page, 3, (x + 30, y - 20))
    page.mouse.up()
    centre(page, 3)
    moved, said = texts(page, 3), panel.locator(".ck-result").text_content()
    assert moved != ["560", "0"]
    page.wait_for_url(re.compile(f"x_3={moved[0]}&y_3={moved[1]}&"))
    page.reload()
    expect(panel.locator(".ck-result")).to_have_text(said)
    assert texts(page, 3) == moved


def test_a_finger_moves_a_sprocket_and_not_the_page(page, base):
    device = page.context.new_cdp_session(page)
    device.send("Emulation.setTouchEmulationEnabled", {"enabled": True})
    opened(page, base, 390)

    def touch(kind, *points):
        fingers = [{"x": x, "y": y} for x, y in points]
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
        page.evaluate("new Promise(requestAnimationFrame)")

    (x, y), scrolled = centre(page, 2), page.evaluate("scrollY")
    assert sprocket(page, 2).bounding_box()["width"] >= 44
    touch("touchStart", (x, y))
    for px in range(10, 81, 10):  # out of the chain, which is impossible
        touch("touchMove", (x, y + px))
    assert centre(page, 2) == approx((x, y + 80), abs=1.5)
    touch("touchEnd")
    assert page.evaluate("scrollY") == scrolled
    assert texts(page, 2)[0] == "260" and int(texts(page, 2)[1]) < -100


@pytest.mark.parametrize(
    ("units", "moved", "spoken"),
    [
        ("metric", ["263", "80"], "x 263 mm, y 80 mm"),
        ("inch", ["10.5", "3.7"], "x 10.5 in, y 3.7 in"),
    ],
)
def test_the_keyboard(page, base, units, moved, spoken):
    panel = opened(page, base)
    panel.locator(".ck-more summary").click()
    panel.locator("[name=units]").select_option(units)
    centre(page, 1)
    page.get_by_role("slider", name="Sprocket 1").focus()
    for key in ("Tab", "ArrowRight", "ArrowRight", "ArrowRight", "Shift+ArrowUp"):
        page.keyboard.press(key)
    expect(sprocket(page, 2)).to_have_attribute("aria-valuetext", spoken)
    expect(sprocket(page, 2)).to_be_focused()
    assert texts(page, 2) == moved


def test_a_drag_in_inches(page, base):
    panel = opened(page, base)
    panel.locator(".ck-more summary").click()
    panel.locator("[name=units]").select_option("inch")
    panel.locator(".ck-more summary").click()
    sprocket(page, 3).scroll_into_view_if_needed()
    (left, _), (x, y) = centre(page, 1), centre(page, 3)
    hold(page, 3, (x + (x - left) / 4, y))
    centre(page, 3)
    page.mouse.up()
    assert texts(page, 3) == ["27.6", "0"]  # 700 mm


def test_an_impossible_place_is_marked_and_can_be_left(page, base):
    panel = opened(page, base)
    home, (x, y) = centre(page, 2), centre(page, 1)
    hold(page, 2, (x + 10, y))
    expect(panel.locator(".ck-verdict")).to_have_text(re.compile("Sprockets 1 and 2 overlap"))
    expect(panel.locator("circle[stroke*=red]")).to_have_count(2)
    expect(panel.locator("table")).to_have_count(0)
    assert centre(page, 2) == approx((x + 10, y), abs=1.5)
    page.mouse.move(*home, steps=8)
    page.mouse.up()
    expect(panel.locator("[name=x_2]")).to_have_value("260")
    expect(panel.locator(".ck-result")).to_contain_text("Sprockets and spans")
    expect(sprocket(page, 2)).to_be_focused()


@pytest.mark.parametrize(("width", "rows"), [(1280, [5]), (390, [1, 2, 2])])
def test_a_sprockets_fields_stay_in_line(page, base, width, rows):
    panel = opened(page, base, width)
    names = ("teeth_2", "x_2", "y_2", "side_2", "power_2")
    tops = [round(panel.locator(f"[name={name}]").bounding_box()["y"]) for name in names]
    assert [tops.count(top) for top in sorted(set(tops))] == rows


def test_a_handle_is_not_printed(page, base):
    opened(page, base)
    expect(sprocket(page, 1)).not_to_have_css("stroke", "none")
    page.emulate_media(media="print")
    expect(sprocket(page, 1)).to_have_css("stroke", "none")
