"""Run notebooks and store their outputs, without the parts that change at every run."""

import sys
from pathlib import Path

import nbformat

import run_chapter
from chainkit.core.files import replacing

FOLDED = {"hide-input", "hide-cell", "remove-input", "remove-cell"}


def store(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    run_chapter.run(notebook, str(path.parent), record_timing=False, coalesce_streams=True)
    notebook.metadata.language_info = {
        "name": "python",
        "pygments_lexer": "ipython3",
    }
    for cell in notebook.cells:
        tags = set(cell.metadata.get("tags", ()))
        if cell.cell_type == "code" and FOLDED & tags:
            cell.metadata.jupyter = {"source_hidden": True}  # JupyterLab does not read the tags
            if "hide-cell" in tags:  # a check's output may give an answer away
                cell.metadata.jupyter["outputs_hidden"] = cell.metadata.collapsed = True
        for output in cell.get("outputs", ()):
            # Without its kernel a widget shows only an error; the HTML beside it shows the result.
            output.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)
    with replacing(path) as spare:
        nbformat.write(notebook, spare)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        store(Path(name))
