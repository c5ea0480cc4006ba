"""Run a chapter, in the same way for the site and for its stored outputs."""

from typing import Any

from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode


def run(notebook: NotebookNode, cwd: str, **options: Any) -> None:
    """Run every cell. What an ``interact`` draws at its default values is its cell's output."""
    client = NotebookClient(
        notebook, store_widget_state=False, resources={"metadata": {"path": cwd}}, **options
    )
    client.comm_open_handlers.clear()  # or the plot would go into a widget, which needs a kernel
    client.execute()
    for cell in notebook.cells:
        for output in cell.get("outputs", ()):
            # `interact` shows an exception from its function, but lets the cell pass.
            if output.output_type == "error":
                raise CellExecutionError.from_cell_and_msg(cell, output)
