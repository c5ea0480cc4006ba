"""Every `interact` in the book, and the shape of the pages that follow a catalogue."""

import ast
import json
import re
from itertools import product

import matplotlib.pyplot as plt
import nbformat
import numpy as np
import pytest
from ipywidgets import Checkbox, FloatLogSlider, fixed, interact, interactive
from matplotlib.collections import Collection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from chainbook.frontends import cells

from ..helpers import CATALOGUE_PAGES, CHAPTERS, ROOT


def code_cells(path):
    return [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]


def is_plot(cell):
    return "plot" in cell.metadata.get("tags", ())


def has_controls(cell):
    return re.search(r"\binteract\(|@interact\b", cell.source)


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


WITH_CONTROLS = [path for path in CHAPTERS if any(map(has_controls, code_cells(path)))]
# The tour runs only in JupyterLab, so it needs no plot cells.
WITH_PLOT_CELLS = [path for path in WITH_CONTROLS if path.stem != "exploration"]


@pytest.fixture
def controls(monkeypatch):
    """Collect each `interact`. It draws nothing by itself, since it would swallow an exception."""
    found = []
    plt.switch_backend("agg")
    monkeypatch.chdir(ROOT / "book")
    monkeypatch.setattr(plt, "show", lambda: None)
    monkeypatch.setattr(interactive, "update", lambda self, *change: change or found.append(self))
    yield found
    plt.close("all")


def labelled(menu):
    return isinstance(menu.options, dict) or isinstance(menu.options[0], tuple)


def settings(widget):
    """Return every choice of a menu, or both ends of a slider."""
    if isinstance(widget, fixed):
        return [widget.value]
    if isinstance(widget, Checkbox):
        return [False, True]
    if isinstance(widget, FloatLogSlider):
        return [widget.base**widget.min, widget.base**widget.max]
    if hasattr(widget, "options"):
        options = dict(widget.options).values() if labelled(widget) else widget.options
        return list(options)
    return [widget.min, widget.max]


def drawn(control, values):
    """Set the widgets, call their function, and return its figure."""
    plt.close("all")
    for widget, value in zip(control.kwargs_widgets, values, strict=True):
        widget.value = value
    control.f(**{widget._kwarg: widget.get_interact_value() for widget in control.kwargs_widgets})
    assert len(plt.get_fignums()) == 1, f"{control.f.__name__} must draw one figure at {values}"
    return plt.gcf()


def contents(figure):
    """Return what a figure's axes show. This costs far less than painting it."""
    found = []
    for ax in figure.axes:
        found.append([ax.get_title(), *(text.get_text() for text in ax.texts)])
        for artist in ax.get_children():
            if isinstance(artist, Line2D):
                found.append(artist.get_xydata())
            elif isinstance(artist, Patch):
                found += [artist.get_path().vertices, artist.get_patch_transform().get_matrix()]
            elif isinstance(artist, Collection):
                found += [artist.get_offsets(), *(path.vertices for path in artist.get_paths())]
    return [np.asarray(part).tobytes() for part in found]


def changed(values, i, value):
    return (*values[:i], value, *values[i + 1 :])


def drive(control):
    """Draw every combination of the settings, and require each control to change the plot."""
    widgets = control.kwargs_widgets
    defaults = tuple(widget.value for widget in widgets)
    plots = {
        values: contents(drawn(control, values)) for values in product(*map(settings, widgets))
    }
    for values in (list(plots)[0], list(plots)[-1]):
        drawn(control, values).canvas.draw()  # some faults show only when a figure is painted

    usual = contents(drawn(control, defaults))
    for i, widget in enumerate(widgets):
        first, *others = settings(widget)
        ends_differ = any(plots[values] != plots[changed(values, i, first)] for values in plots)
        if others and not ends_differ:  # both ends may lie outside a table
            at_an_end = contents(drawn(control, changed(defaults, i, first)))
            assert at_an_end != usual, f"{widget._kwarg} changes nothing in {control.f.__name__}"


@pytest.mark.sweep
@each(WITH_CONTROLS)
def test_each_plot_follows_its_controls_to_their_ends(path, controls):
    names = {}
    for cell in code_cells(path):
        code = cell.source
        if path.stem == "exploration":
            code = code.replace(", 36)", ", 4)")  # a coarser map, which is quicker
        exec(code, names)
        assert bool(controls) == bool(has_controls(cell))
        while controls:
            drive(controls.pop())


@pytest.mark.parametrize(
    ("draw", "fault"),
    [
        (lambda x, y: plt.plot([x, 1 / (x + y - 2)]), ZeroDivisionError),
        (lambda x, y: plt.plot([x, 1]), AssertionError),
        (lambda x, y: x and plt.plot([x, y]), AssertionError),
    ],
    ids=["fails at one corner", "ignores a slider", "draws nothing at one end"],
)
def test_a_faulty_plot_would_be_caught(draw, fault, controls):
    interact(draw, x=(0, 1), y=(0, 1))
    with pytest.raises(fault):
        drive(controls.pop())


@each(WITH_PLOT_CELLS)
def test_a_plot_cell_is_on_show_described_and_stored_with_its_picture(path):
    for cell in code_cells(path):
        assert is_plot(cell) == bool(has_controls(cell))
        if is_plot(cell):
            assert cell.metadata.tags == ["plot"]
            function = ast.parse(cell.source).body[-1]
            assert ast.get_docstring(function), "The site uses it to describe the picture."
            assert re.search("xlabel", cell.source) and cell.source.endswith("plt.show()")
            assert sum("image/png" in one.get("data", {}) for one in cell.outputs) == 1


@each(sorted({*WITH_PLOT_CELLS, *CATALOGUE_PAGES}))
def test_the_plain_cells_run_without_the_plots_as_on_the_site(path):
    plain = [cell.source for cell in code_cells(path) if not is_plot(cell)]
    assert not re.search(rf"(import|from) ({'|'.join(cells.LAB_ONLY)})\b", "\n".join(plain))
    answer = json.loads(cells.respond(json.dumps({"above": plain, "source": "6 * 7"})))
    assert answer["html"] == "<pre>42\n</pre>"


@each(CATALOGUE_PAGES)
def test_a_catalogues_page_folds_no_code_and_ends_with_things_to_change(path):
    chapter = nbformat.read(path, 4).cells
    for cell in code_cells(path):
        assert not {"hide-input", "hide-cell"} & set(cell.metadata.get("tags", ()))
    assert chapter[-1].source.startswith("Next: ")
    if path in WITH_CONTROLS:
        assert any("## Things to change" in cell.source for cell in chapter[-3:])
    else:
        assert path.stem.startswith("skf-tables-"), "It needs a plot."
