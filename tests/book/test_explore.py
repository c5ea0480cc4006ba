"""The tour and the studies, beyond what their stored outputs hold."""

import csv

import matplotlib.pyplot as plt
import nbformat
import numpy as np
import pytest

from ..helpers import CHAPTERS, ROOT

STUDIES = [path for path in CHAPTERS if path.stem.startswith("study-")]


@pytest.fixture
def run(monkeypatch):
    """Return a function that runs a notebook's code, with some text replaced, for its names."""
    plt.close("all")
    plt.switch_backend("agg")
    monkeypatch.chdir(ROOT / "book")
    monkeypatch.setattr(plt, "show", lambda: None)

    def names_of(page, edits=()):
        cells = nbformat.read(f"{page}.ipynb", 4).cells
        code = "\n".join(c.source for c in cells if c.cell_type == "code" and on_show(c))
        for old, new in dict(edits).items():
            assert old in code
            code = code.replace(old, new)
        exec(code, names := {})
        return names

    yield names_of
    plt.close("all")


def on_show(cell):
    return not {"hide-input", "hide-cell", "remove-input", "remove-cell"} & set(
        cell.metadata.get("tags", ())
    )


@pytest.mark.parametrize("path", STUDIES, ids=lambda path: path.stem)
def test_a_study_has_a_question_its_code_on_show_and_a_computed_finding(path):
    cells = nbformat.read(path, 4).cells
    assert "?**" in cells[0].source and "## Things to change" in cells[-2].source
    hidden = [c.source for c in cells if c.cell_type == "code" and not on_show(c)]
    assert hidden == ["from chainkit import notebook as nb\n\nnb.styles()"]
    (finding,) = (i for i, cell in enumerate(cells) if "## The finding" in cell.source)
    assert cells[finding + 1].outputs[0].name == "stdout"


def test_the_tours_control_finds_skfs_example(run):
    names = run("exploration", {", 36)": ", 4)"})
    control = names["control"].widget
    power, rpm, load = control.kwargs_widgets

    def drawn(*values):
        plt.close("all")
        power.value, rpm.value, load.value = values
        # Called directly, since the widget would swallow an exception.
        control.f(power.value, rpm.value, load.value)
        return plt.gca()

    # SKF's example: 7.5 kW at 57 rpm takes 24B-1 on 17 teeth, and 60 rpm changes little.
    assert [n.get_label() for n in drawn(7.5, 60, "uniform").lines if 17 in n.get_xdata()] == [
        "24B-1"
    ]


def test_the_audit_accounts_for_every_row(run):
    names = run("study-audit")
    with open("data/made-up-register.csv", encoding="utf-8") as file:
        remark, _, *rows = csv.reader(file)
    assert "made-up" in remark[0]
    tags = sorted(row[0].strip() for row in rows)
    assert sorted([*names["audit"].index, *names["unchecked"].index]) == tags
    assert "does not give the power" in names["unchecked"].reason["IN-08"]
    assert "PK-08" in names["unchecked"].index, "A blank load must not pass as uniform."
    assert names["drives"]["GR-01"].duty.load == "heavy"
    assert names["drives"]["IN-05"].duty.power_kw == pytest.approx(3 * 0.7457, rel=1e-4)
    assert names["drives"]["IN-06"].duty.power_kw == 2.2


def test_the_sensitivity_studys_edge_by_hand(run):
    """SKF's 10B on 19 teeth reads 8.16 kW at 2100 rpm and 6.70 at 2400; the factor is 1.3."""
    names = run("study-sensitivity")
    assert names["chosen"].name == "10B-1, 19/57"
    limit = names["limit_kw"](names["chosen"], "moderate")[names["HZ"] == 75]
    assert limit == pytest.approx(np.interp(1450 * 1.5, [2100, 2400], [8.16, 6.70]) / 1.3)


def test_the_sensitivity_study_leaves_out_the_optional_speed_factor(run):
    """24B-1 on 17 teeth at 57 rpm: 10.71 kW, at 0.62 m/s, as in SKF's example."""
    names = run("study-sensitivity", {"= 1450, 3": "= 57, 3"})
    drive = names["ck"].check(names["estimate"], "24B-1", (17, 51))
    assert names["most_kw"](drive, 50, "uniform") == pytest.approx(10.71, abs=0.01)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("page", "edits"),
    [
        ("study-audit", {"STRANDS = [1, 2]": "STRANDS = [1]"}),
        ("study-audit", {"GROWTH = 1.35": "GROWTH = 1"}),
        ("study-own-chain", {"power_kw=22, driver_rpm=500": "power_kw=15, driver_rpm=1200"}),
        ("study-own-chain", {"SMALL = 19": "SMALL = 20"}),
        ("study-own-chain", {'"80-1"': '"16B-1"'}),
        ("study-sensitivity", {"= 1450, 3": "= 150, 3"}),
        ("study-sensitivity", {"select(estimate, ": 'select(estimate, prefer="compact", '}),
        ("study-polygon", {"[11, 19, 25]": "[6, 19, 25]", '"16B-1"': '"08B-1"'}),
    ],
)
def test_the_things_to_change_run_and_plot_on_labelled_axes(run, page, edits):
    run(page, edits)
    figures = [plt.figure(number) for number in plt.get_fignums()]
    assert figures and all(f.axes[-1].get_xlabel().endswith(")") for f in figures)
    assert all(ax.get_ylabel() for figure in figures for ax in figure.axes)
