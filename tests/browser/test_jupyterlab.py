"""Chapters in a real JupyterLab, in Chromium."""

import os
import secrets
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from ..helpers import ROOT
from .conftest import free_port, wait_for_port


@pytest.fixture
def lab(tmp_path):
    for chapter in ("selector", "length", "case-review", "skf-length"):
        shutil.copy(ROOT / f"book/{chapter}.ipynb", tmp_path)
    port = free_port()
    token = secrets.token_hex()
    folders = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR")
    env = {**os.environ, "JUPYTER_TOKEN": token} | dict.fromkeys(folders, str(tmp_path / ".lab"))
    command = [sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"]
    command += [f"--port={port}", "--expose-app-in-browser", "--LabApp.news_url=None"]
    command += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    command += ["--LabApp.extension_manager=readonly"]
    with subprocess.Popen(command, cwd=tmp_path, env=env) as server:
        try:
            wait_for_port(port)
            yield f"http://127.0.0.1:{port}/lab/tree/{{}}.ipynb?token={token}"
        finally:
            server.terminate()


def run_all(page, address):
    page.set_viewport_size({"width": 1400, "height": 1500})
    page.goto(address)
    page.get_by_text("| Idle").wait_for()
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
    return page


def test_moving_the_selectors_controls_and_coming_back_without_a_kernel(lab, tab):
    page = run_all(tab, lab.format("selector"))
    panel = page.locator(".jp-OutputArea-output .widget-vbox").first
    power, verdict = panel.locator("input[type=text]").first, panel.locator(".ck-verdict").last
    panel.get_by_role("button", name="20B-2, 21/38").click()
    expect(verdict).to_contain_text("20B-2, 21/38 teeth")
    power.fill("10 hp")
    expect(verdict).to_contain_text("design power 7.46 kW")
    panel.locator("select").first.select_option(label="Heavy shock")
    expect(verdict).to_contain_text("design power 11.19 kW")
    panel.locator(".noUi-handle").first.press("ArrowRight")
    expect(power).to_have_value("11")
    expect(verdict).to_contain_text("design power 16.5 kW")
    expect(panel.locator(".ck-warning")).to_contain_text("You chose 20B-2, 21/38, but")

    note = page.get_by_text("These controls need a running kernel").first
    expect(note).to_be_hidden()
    page.evaluate("jupyterapp.commands.execute('docmanager:save')")
    page.evaluate("jupyterapp.serviceManager.sessions.shutdownAll()")
    page.reload()
    expect(note).to_be_visible()


def test_a_clicked_option_reaches_its_code_its_sheet_and_its_layout(lab, tab, tmp_path):
    page = run_all(tab, lab.format("selector"))
    tool = page.locator(".ck-tool").first
    cells = tool.locator(".ck-picks tbody tr").nth(1).locator("td")
    expect(cells.nth(1)).to_have_text("20B-2, 21/38")
    capacity, head = cells.nth(4).bounding_box(), tool.locator(".ck-picks th").nth(4).bounding_box()
    assert capacity["x"] == head["x"]
    page.get_by_text("| Idle").wait_for()
    tool.get_by_role("button", name="20B-2, 21/38").hover()
    cells.nth(4).click(force=True)  # the row's clear button lies over the cell
    expect(cells.first.locator("input")).to_be_checked()

    tool.get_by_text("Show as Python").click()
    expect(tool.locator(".ck-code")).to_contain_text('ck.check(duty, "20B-2", teeth=(21, 38))')
    tool.get_by_role("button", name="Save the calculation sheet").click()
    expect(tool).to_contain_text("Saved as calculation-sheet-1.html")
    assert "20B-2, 21/38" in (tmp_path / "calculation-sheet-1.html").read_text(encoding="utf-8")
    tool.locator(".ck-steps-on button").first.click()
    expect(tool.locator(".ck-tool .ck-verdict").first).to_contain_text("20B-2")


def test_a_plot_is_shown_once_and_follows_its_slider(lab, tab):
    page = run_all(tab, lab.format("skf-length"))
    cell = page.locator(".jp-CodeCell", has=page.locator(".widget-interact")).first
    picture = cell.locator("img")
    expect(cell.locator(".widget-interact img")).to_have_count(1)
    expect(picture).to_have_count(1)
    before = picture.get_attribute("src")
    cell.locator(".noUi-handle").first.press("ArrowRight")
    expect(picture).not_to_have_attribute("src", before)


def test_an_exercise_is_marked(lab, tab):
    page = run_all(tab, lab.format("length"))
    check = page.locator("button", has_text="Check")
    exercise = page.locator(".widget-vbox", has=check).filter(has=page.locator("[type=text]")).first
    exercise.locator("[type=text]").fill("1")
    exercise.locator(check).click()
    expect(exercise).to_contain_text("Not yet. That is an odd length")


def test_results_far_down_a_chapter_have_the_styles_of_its_first_cell(lab, tab):
    page = run_all(tab, lab.format("length"))
    verdict = page.locator(".widget-vbox .ck-verdict").first
    verdict.scroll_into_view_if_needed()
    expect(verdict).to_have_css("border-left-width", "5px")


def test_a_case_that_has_been_run_shows_only_its_closing_code_and_no_answer(lab, tab):
    page = run_all(tab, lab.format("case-review"))
    expect(page.locator("button", has_text="Check").first).to_be_enabled()
    expect(page.locator(".jp-CodeCell .cm-content:visible", has_text="nb.panel")).to_have_count(0)
    page.get_by_text("| Idle").wait_for()
    page.evaluate("jupyterapp.shell.currentWidget.content.scrollToItem(15)")
    expect(page.locator(".jp-CodeCell .cm-content:visible")).to_contain_text("import chainkit")
    expect(page.locator("summary", has_text="The answer")).to_have_count(2)
    assert "8.86 kW" not in page.locator(".jp-Notebook").inner_text()
