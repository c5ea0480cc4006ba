"""Editing and running a chapter's code on the site."""

from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from .conftest import LIVE


def last_cell(page):
    return page.locator(".cell", has=page.locator(".ck-run button")).last


def editor(page, base, chapter="worked-example"):
    page.goto(f"{base}book/{chapter}.html")
    page.evaluate("document.querySelectorAll('article details').forEach(fold => fold.open = true)")
    cell = last_cell(page)
    cell.get_by_role("button", name="Edit and run").click()
    return cell


def run(cell, source):
    cell.get_by_label("Python code").fill(source)
    cell.get_by_role("button", name="Run", exact=True).click()
    return cell.locator(".ck-output")


def test_editing_running_and_resetting(page, base):
    cell = editor(page, base)
    original = cell.get_by_label("Python code").input_value()
    # ck and nb come from a cell above
    output = run(cell, "ck.check(ck.Duty(7.5, 57, 32), '24B-1', (17, 30))")
    expect(output).to_contain_text("10.71 kW")
    expect(output.locator("table").first).to_be_visible()
    expect(run(cell, "nb.figure('parts')").locator("svg")).to_be_visible()
    expect(run(cell, "print('<b>', 6 * 7)")).to_have_text("<b> 42")
    expect(run(cell, "a = 1\na / 0")).to_contain_text("Line 2, “a / 0”. ZeroDivisionError")
    expect(run(cell, "import numpy")).to_contain_text("runs in JupyterLab")
    expect(run(cell, "import chainkit.plots")).to_contain_text("chainkit.plots, so it runs in Jup")
    cell.get_by_role("button", name="Reset").click()
    expect(output).to_be_empty()
    cell.get_by_role("button", name="Edit and run").click()
    expect(cell.get_by_label("Python code")).to_have_value(original)
    assert not page.faults


def test_an_endless_loop_takes_neither_edits_nor_calculators(page, base):
    cell = editor(page, base)
    expect(run(cell, "1 + 1")).to_have_text("2")
    run(cell, "while True: pass")
    form = page.locator(f"{LIVE}[data-panel=check]")
    form.locator("[name=power]").fill("9")
    expect(form).to_contain_text("9 kW")
    cell.get_by_role("button", name="Stop").click()
    expect(cell.get_by_role("status")).to_have_text(
        "Stopped. The output below is from an earlier run."
    )
    expect(cell.locator(".ck-output")).to_have_text("2")
    expect(cell.get_by_label("Python code")).to_have_value("while True: pass")
    expect(run(cell, "2 + 2")).to_have_text("4")


def test_stop_keeps_what_was_printed(page, base):
    cell = editor(page, base)
    output = run(cell, "print('<b>', 6 * 7)\nwhile True: pass")
    expect(output).to_have_text("<b> 42")
    cell.get_by_role("button", name="Stop").click()
    expect(cell.get_by_role("status")).to_have_text("Stopped.")
    expect(output).to_have_text("<b> 42")


def test_an_edit_during_a_run_is_not_called_done(page, base):
    cell = editor(page, base)
    box = cell.get_by_label("Python code")
    box.fill("1 + 1")
    # Both happen in one step, so the answer cannot come between them.
    box.evaluate("""box => {
      box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", shiftKey: true }));
      box.value = "2 + 2";
      box.dispatchEvent(new Event("input"));
    }""")
    expect(cell.locator(".ck-output")).to_have_text("2")
    expect(cell.get_by_role("status")).to_have_text(
        "Edited: the output below is from an earlier run."
    )
    expect(run(cell, "2 + 2")).to_have_text("4")
    expect(cell.get_by_role("status")).to_have_text("Done.")


def test_reset_can_be_undone_until_there_is_a_newer_edit(page, base):
    cell = editor(page, base)
    box = cell.get_by_label("Python code")
    restore = cell.get_by_role("button", name="Restore my edit")
    box.fill("'mine'")
    cell.get_by_role("button", name="Reset").click()
    cell.get_by_role("button", name="Edit and run").click()
    cell.get_by_role("button", name="Reset").click()
    restore.click()
    expect(box).to_have_value("'mine'")
    page.reload()
    expect(box).to_have_value("'mine'")
    cell.get_by_role("button", name="Reset").click()
    cell.get_by_role("button", name="Edit and run").click()
    expect(restore).to_be_visible()
    box.fill("'newer'")
    expect(restore).to_be_hidden()


def test_code_never_comes_from_a_link(page, base):
    code = quote("print('from a link')")
    cell = editor(page, base)
    before = cell.get_by_label("Python code").input_value()
    page.goto(f"{base}book/worked-example.html?source={code}&code={code}#{code}")
    page.wait_for_selector(LIVE)
    assert "from a link" not in page.locator("article").text_content() + before
    assert len(page.workers) == 1


def test_a_page_that_needs_numpy_says_once_how_to_run_it(page, base):
    page.goto(f"{base}book/exploration.html")
    expect(page.locator(".ck-run")).to_have_count(1)
    expect(page.locator("article h1 + .ck-run")).to_contain_text("runs in JupyterLab")


def test_a_page_with_plots_shows_their_pictures_and_runs_its_plain_cells(page, base):
    page.goto(f"{base}book/skf-length.html")
    expect(page.locator("article h1 + .ck-run")).to_have_count(0)
    plot = page.locator(".cell.tag_plot", has_text="def show_length")
    expect(plot.locator(".cell_input")).to_contain_text("@interact")
    expect(plot.locator(".ck-run")).to_have_text(
        "This plot’s sliders need JupyterLab. The calculator below is live."
    )
    picture = plot.get_by_alt_text("Chain length against centre distance")
    assert 300 < picture.bounding_box()["width"] < page.viewport_size["width"]
    assert "interactive(children" not in page.locator("article").text_content()

    # This cell lies below a plot cell, and uses a function from the plain cell above it.
    cell = page.locator(".cell", has_text="def centre_distance").first
    cell.get_by_role("button", name="Edit and run").click()
    source = cell.get_by_label("Python code").input_value()
    assert source.startswith("def centre_distance")
    # Equal sprockets of 20 teeth leave 104 - 20 pitches for the two spans.
    output = run(cell, source.replace("(17, 30, 104)", "(20, 20, 104)"))
    expect(output).to_contain_text("C = 42.00 pitches")
    assert not page.faults


@pytest.mark.parametrize("chapter", ["length", "installation", "case-wear"])
def test_a_closing_section_gives_its_stored_output(page, base, chapter):
    cell = editor(page, base, chapter)
    stored = cell.locator(".cell_output :is(pre, details)").text_content().strip()
    output = run(cell, cell.get_by_label("Python code").input_value())
    expect(output).to_have_text(stored)
    assert stored and not page.faults


def test_a_cases_output_is_folded_and_what_to_install_is_left_out(page, base):
    page.goto(f"{base}book/case-wear.html")
    expect(page.locator("#in-python .cell_input")).to_be_visible()
    expect(page.locator("#in-python").get_by_text("The elongation is 2.69 %")).to_be_hidden()
    page.locator("#in-python").get_by_text("The answer", exact=True).click()
    expect(page.locator("#in-python").get_by_text("The elongation is 2.69 %")).to_be_visible()
    assert "PyPI" not in page.locator("article").text_content()
    assert "not on PyPI" in page.request.get(f"{base}_sources/book/case-wear.ipynb").text()


def test_the_files_that_a_cell_writes_can_be_saved(page, base):
    cell = editor(page, base)
    output = run(
        cell,
        "from chainkit import sprockets\n"
        "simplex.save_sheet('sheet.html', title='Förderer 3')\n"
        "sprockets.sprocket('24B', 17).save_dxf('wheel.dxf')\n"
        "open('<b>.bin', 'wb').write(bytes(range(256)))",
    )

    def saved(name):
        with page.expect_download() as download:
            output.get_by_role("button", name=f"Save {name}").click()
        return download.value.path().read_bytes()

    assert "Förderer 3" in saved("sheet.html").decode()
    assert saved("wheel.dxf").split()[-1] == b"EOF"
    assert saved("<b>.bin") == bytes(range(256))
    expect(run(cell, "1 + 1")).to_have_text("2")
    assert not page.faults


def test_an_edit_outlasts_a_reload_unrun_until_it_is_reset(page, base):
    cell = editor(page, base)
    box = cell.get_by_label("Python code")
    box.fill("print(6 * 7)")
    page.reload()
    expect(box).to_have_value("print(6 * 7)")
    expect(cell.get_by_role("status")).to_contain_text("Edited")
    expect(cell.locator(".ck-output")).to_be_empty()
    cell.get_by_role("button", name="Run", exact=True).click()
    expect(cell.locator(".ck-output")).to_have_text("42")
    cell.get_by_role("button", name="Reset").click()
    page.reload()
    expect(cell.get_by_role("button", name="Edit and run")).to_be_visible()
    expect(box).to_be_hidden()


def test_two_handbooks_on_one_host_keep_their_edits_apart(page, base):
    other = base.replace("/plant/", "/mill/")
    page.route(
        f"{other}**",
        lambda route: route.fulfill(
            response=route.fetch(url=route.request.url.replace(other, base))
        ),
    )
    editor(page, base, "formulas").get_by_label("Python code").fill("'plant'")
    editor(page, other, "formulas").get_by_label("Python code").fill("'mill'")
    for address, edit in ((base, "'plant'"), (other, "'mill'")):
        page.goto(f"{address}book/formulas.html")
        expect(last_cell(page).get_by_label("Python code")).to_have_value(edit)
    page.unroute_all(behavior="ignoreErrors")


def test_a_cell_runs_where_nothing_can_be_stored(page, base):
    page.add_init_script(
        "Storage.prototype.getItem = Storage.prototype.setItem = () => { throw new Error('no') }"
    )
    expect(run(editor(page, base), "1 + 1")).to_have_text("2")
