"""The built site in real Chromium, served under a sub-path."""

import re
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

from chainbook import registry
from chainbook.frontends import display
from chainbook.quizzes import Quiz
from chainkit.core.ranges import Range
from chainkit.sprockets import sprocket

from ..helpers import ROOT
from ..release import LINKS
from .conftest import LIVE, new_context, selector, wait_until

PAGES = re.findall(r"(?:root|file): book/(\S+)", (ROOT / "_toc.yml").read_text())
OTHER = {"substance": "seawater"}


def changed_inputs(panel):
    """Change a panel's first field, and its units."""
    first, texts = panel.fields[0], panel.defaults()
    if isinstance(first.allowed, Range):
        texts[first.name] = f"{float(first.default or 9) + 2:g}"
    else:
        texts[first.name] = (
            list(first.allowed)[-1] if first.allowed else OTHER.get(first.name, "60-2")
        )
    return first, texts


def expect_cpythons_result(form, panel, texts):
    """Compare as trees: a result that is patched in place may order its attributes otherwise."""
    form.page.wait_for_function(
        """([form, html]) => {
          function parsed(innerHTML) {
            const tree = Object.assign(document.createElement("div"), { innerHTML });
            for (const handle of tree.querySelectorAll("[data-handle]")) {  // as the page found it
              const added = handle.getAttributeNames().filter((n) => /^(aria-|role|tab)/.test(n));
              for (const name of added) handle.removeAttribute(name);
              handle.closest("svg").removeAttribute("role");
            }
            return tree;
          }
          return parsed(form.querySelector(".ck-result").innerHTML).isEqualNode(parsed(html));
        }""",
        arg=[
            form.element_handle(),
            display.on_the_site(panel, texts, panel.run(texts), folded=True),
        ],
    )


@pytest.mark.parametrize("name", PAGES)
def test_page(page, base, name):
    page.goto(f"{base}book/{name}.html", wait_until="load")
    page.evaluate("document.querySelectorAll('.ck-more').forEach(fold => fold.open = true)")
    page.on("dialog", lambda dialog: dialog.accept())  # a test is handed in empty
    forms = page.locator("form[data-panel]").all()
    for form in forms:
        expect(form).to_have_attribute("data-state", "live")
        panel = registry.get(form.get_attribute("data-panel"))
        if isinstance(panel, Quiz):
            form.locator("[data-submit]").click()
            expect_cpythons_result(form, panel, {"marked": "99"})
            continue
        field, texts = changed_inputs(panel)
        assert display.on_the_site(panel, texts, panel.run(texts)) != display.on_the_site(
            panel, {}, panel.run({})
        )
        control = form.locator(f"[name={field.name}]")
        (control.select_option if isinstance(field.allowed, dict) else control.fill)(
            texts[field.name]
        )
        expect_cpythons_result(form, panel, texts)
        if old := texts.get("units"):
            new = "inch" if old == "metric" else "metric"
            form.locator("[name=units]").select_option(new)
            expect_cpythons_result(
                form, panel, panel.in_other_units(texts, old, new) | {"units": new}
            )
        assert form.evaluate(
            "f => [...f.querySelectorAll('[name]:not([type=hidden])')].every(e => e.labels.length)"
        )
    assert any("pyodide" in url for url in page.urls) == bool(forms)
    assert not page.faults
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), "too wide"

    source = next((ROOT / "book").glob(f"{name}.*"))
    prose = source.read_text(encoding="utf-8")
    if source.suffix == ".ipynb":
        prose = "".join(
            c.source for c in nbformat.reads(prose, 4).cells if c.cell_type == "markdown"
        )
        address = page.locator("a.btn-download-source-button").evaluate("a => a.href")
        assert nbformat.reads(page.request.get(address).text(), 4).cells
    formulas = re.findall(r"\$\$[^$]+\$\$|\$[^$\n]+\$", re.sub(r"(?s)```.*?```|`.*?`", "", prose))
    assert page.locator("article .katex-html").count() == len(formulas)
    if formulas:  # a font is fetched only for what is in view, and a case's sums are all folded
        page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
        page.wait_for_function(
            "[...document.fonts].some(f => f.family.includes('KaTeX') && f.status == 'loaded')"
        )


def test_every_panel_is_on_a_page():
    pages = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("book/*.ipynb"))
    assert [name for name in registry.names() if f'data-panel=\\"{name}\\"' not in pages] == []


def test_front_door_and_search(page, base):
    page.goto(base)
    page.wait_for_url("**/book/index.html", wait_until="networkidle")
    page.goto(f"{base}search.html?q=polygon")
    expect(page.locator("#search-results")).to_contain_text("Sprockets and the polygon effect")
    page.wait_for_load_state("networkidle")
    assert not page.faults


def test_the_menu_opens_on_a_phone(page, base):
    page.goto(f"{base}book/index.html")
    page.locator(".primary-toggle:visible").click()
    page.locator(".bd-links summary", has_text="Reference").locator("visible=true").click()
    page.get_by_role("link", name=re.compile(r"\d\. Glossary$")).click()
    page.wait_for_url("**/glossary.html")


def test_default_result_without_javascript(browser, base):
    with new_context(browser, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{base}book/worked-example.html")
        expect(page.locator("[data-panel=check][data-state=static]")).to_contain_text("10.71 kW")
        expect(page.locator("[name=power]")).to_be_disabled()


def test_typing_while_python_loads(page, base):
    held = []
    page.context.route("**/chainkit.bin*", lambda route: held.append(route))
    link = next(link for link in LINKS if "panel=selector" in link)
    page.goto(base + link)
    wait_until(page, lambda: held)
    expect(page.locator("[data-state=loading] .ck-status")).to_contain_text("Loading")
    page.fill("[name=power]", "7,4570")  # kW, as labelled, though the link is in inches
    expect(page.locator(".ck-result")).to_be_empty()
    held[0].continue_()
    expect(page.locator(".ck-verdict")).to_contain_text("design power 13 hp")
    expect(page.locator("[name=power]")).to_have_value("10")
    expect(page.locator("[name=centres]")).to_have_value("30")


def test_keyboard_bad_input_and_the_link_back(page, base):
    result, title = selector(page, base), '<img src=x onerror="document.title=1"> & ü'
    page.focus("[name=power]")
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    expect(result).to_contain_text("design power 11 kW")
    page.click(".ck-more > summary")
    page.fill("[name=driver_rpm]", "1,450")
    expect(result).to_have_text(re.compile(r"^\? No result\. Driver speed .* ambiguous[^✓]*$"))
    expect(page.locator("[name=driver_rpm]")).to_have_attribute("aria-invalid", "true")
    for name, text in {"driver_rpm": "1 450", "driven_rpm": "500", "title": title}.items():
        page.fill(f"[name={name}]", text)
    page.fill("[name=power]", "10 hp")
    expect(result).to_contain_text("design power 7.46 kW")
    page.wait_for_url(re.compile(r"power=10\+hp"))
    before = result.inner_text()
    assert selector(page, base, "?" + page.url.split("?")[1]).inner_text() == before
    expect(page.locator("[name=title]")).to_have_value(title)

    page.click("[data-sheet=print]")
    sheet = page.frame_locator("#ck-sheet")
    expect(sheet.locator("h1")).to_have_text(title)
    expect(sheet.locator(".link a")).to_have_attribute("href", page.url)
    with page.expect_download() as download:
        page.click("[data-sheet=save]")
    assert "Order list" in Path(download.value.path()).read_text(encoding="utf-8")
    assert not page.faults


def test_dark_theme_keeps_results_readable(page, base):
    page.emulate_media(color_scheme="dark")
    page.goto(f"{base}book/selector.html")
    colours = page.locator(".ck-result").evaluate(
        "e => [getComputedStyle(e).color, getComputedStyle(e.closest('.output')).backgroundColor]"
    )
    assert int(re.findall(r"\d+", colours[0])[0]) > 180 and colours[1] == "rgba(0, 0, 0, 0)"


def test_the_selector_fits_a_laptop_and_an_option_is_chosen_by_a_click(page, base):
    page.set_viewport_size({"width": 1366, "height": 700})
    result = selector(page, base)
    expect(result.locator(".ck-verdict")).to_be_in_viewport(ratio=1)  # the whole specification
    result.get_by_text("120-1, 20/35").click()
    expect(result.locator(".ck-verdict")).to_contain_text("120-1, 20/35 teeth")
    page.wait_for_url(re.compile("drive=120-1"))
    result.locator(":checked").press("ArrowUp")
    expect(result.locator(".ck-verdict")).to_contain_text("20B-2, 21/38 teeth")
    expect(result.locator("[data-sets]:checked")).to_be_focused()
    page.wait_for_url(re.compile("drive=20B-2"))
    page.reload()
    page.wait_for_selector(LIVE)
    expect(result.locator(".ck-verdict")).to_contain_text("20B-2, 21/38 teeth")
    page.fill("[name=power]", "7.4")
    page.wait_for_url(re.compile("power=7.4"))
    expect(result.locator(".ck-verdict")).to_contain_text("20B-2, 21/38 teeth")  # it still passes


def test_a_sprockets_files(page, base):
    page.goto(f"{base}book/sprocket-drawings.html")
    form = page.locator("[data-panel=tooth-form][data-state=live]")
    form.locator("[name=teeth]").fill("21")
    for kind in ("dxf", "svg"):
        with page.expect_download() as download:
            form.locator(f"[data-sheet={kind}]").click()
        assert download.value.suggested_filename == f"sprocket-24B-1-21T-mm.{kind}"
        saved = Path(download.value.path()).read_text(encoding="utf-8")
        assert saved.count("\n") == getattr(sprocket("24B", 21, 65), kind)().count("\n")
        assert "21 teeth" in saved


def test_show_as_python_follows_the_inputs_and_the_chosen_option(page, base):
    result = selector(page, base)
    result.get_by_text("Show as Python").click()
    code = result.locator(".ck-code")
    result.get_by_label("Show 20B-2, 21/38").click()
    page.locator("[name=power]").fill("7")
    expect(code).to_contain_text("power_kw=7,")
    expect(code).to_contain_text('ck.check(duty, "20B-2", teeth=(21, 38))')
    expect(code).to_be_visible()
