"""A chapter's code on the site: cells that the reader can run, and the pictures of its plots."""

import ast
import json
import re
from pathlib import Path
from typing import Any

from docutils import nodes
from nbformat import NotebookNode
from sphinx.application import Sphinx

import run_chapter
from chainbook.frontends import cells

_LAB_IMPORT = re.compile(rf"^\s*(import|from) ({'|'.join(cells.LAB_ONLY)})\b", re.M)
_IN_JUPYTERLAB = (
    '<p class="ck-run">This page shows stored results: its code runs in JupyterLab, and not here. '
    '<a href="api.html#installing">Install chainkit</a>, download the notebook with the button at '
    "the top of the page, and choose <em>Run → Run All Cells</em>.</p>"
)
_UNDER_A_PLOT = (
    '<p class="ck-run">This plot’s sliders need <a href="api.html#installing">JupyterLab</a>.{}</p>'
)


def _is_sliders(output: NotebookNode) -> bool:
    """Say whether an output is the controls of an ``interact``."""
    return str(output.get("data", {}).get("text/plain")).startswith("interactive(children=")


def describe_plots(app: Sphinx, doctree: nodes.document) -> None:
    """Give each plot its alternative text: the docstring of the function that draws it."""
    for cell in doctree.findall(nodes.container):
        if cell.get("nb_element") != "cell_code":
            continue
        for image in cell.findall(nodes.image):
            code = ast.parse(cell.next_node(nodes.literal_block).astext())
            functions = [one for one in code.body if isinstance(one, ast.FunctionDef)]
            docstring = ast.get_docstring(functions[-1]) if functions else None
            image["alt"] = " ".join((docstring or "The plot that the code above draws.").split())


def _note(cells_below: list[NotebookNode]) -> str:
    """Return the line under a plot. It points to a calculator only if this section has one."""
    for cell in cells_below:
        if cell.cell_type == "markdown" and re.search("^## ", cell.source, re.M):
            break
        if cell.cell_type == "code" and "nb.panel(" in cell.source:
            return _UNDER_A_PLOT.format(" The calculator below is live.")
    return _UNDER_A_PLOT.format("")


def run(notebook: NotebookNode, cwd: str, **options: Any) -> None:
    """Run a chapter for its page. A note takes the place of each plot's sliders."""
    sharp = ["--InlineBackend.figure_formats=retina"]  # twice the pixels, for a phone's screen
    run_chapter.run(notebook, cwd, extra_arguments=sharp, **options)
    for i, cell in enumerate(notebook.cells):
        for output in cell.get("outputs", ()):
            if _is_sliders(output):
                output.data = {"text/html": _note(notebook.cells[i + 1 :])}


def added_to(body: str, notebook: Path) -> str:
    """Add a notebook's plain cells to its page for cells.js, or say that it needs JupyterLab."""
    code = []
    for cell in json.loads(notebook.read_text(encoding="utf-8"))["cells"]:
        tags = set(cell["metadata"].get("tags", ()))
        if cell["cell_type"] == "code" and "plot" not in tags:
            shown = not tags & {"remove-input", "remove-cell"}
            code.append({"source": "".join(cell["source"]), "shown": shown})
    if any(_LAB_IMPORT.search(str(cell["source"])) for cell in code):
        return body.replace("</h1>", f"</h1>{_IN_JUPYTERLAB}", 1)
    listed = json.dumps(code).replace("<", r"\u003c")
    return f'{body}<script type="application/json" id="ck-cells">{listed}</script>'
