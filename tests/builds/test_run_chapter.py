"""The build and `make notebooks` keep what an `interact` draws, and fail if it fails."""

import pytest
from nbclient.exceptions import CellExecutionError
from nbformat.v4 import new_code_cell, new_notebook

from ..helpers import ROOT

PLOT = """
import matplotlib.pyplot as plt
from ipywidgets import interact

@interact(teeth=(0, 25))
def show(teeth={}):
    plt.plot([0, 1 / teeth])
    plt.show()
"""


@pytest.mark.kernel
def test_a_plot_is_kept_and_an_exception_in_its_function_fails_the_run(monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(ROOT / "book/_ext")
    good = new_code_cell(PLOT.format(17))
    bad = new_code_cell(PLOT.format(0))
    notebook = new_notebook(cells=[good, bad])
    with pytest.raises(CellExecutionError, match="ZeroDivisionError"):
        __import__("run_chapter").run(notebook, str(tmp_path))
    assert ["image/png" in output.data for output in notebook.cells[0].outputs] == [True, False]
