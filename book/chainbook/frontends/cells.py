"""Runs a chapter's code cell for ``book/_scripts/cells.js``, after the cells above it."""

import ast
import base64
import io
import json
import os
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path

from chainkit.core.errors import ChainError
from chainkit.report import html
from chainkit.report.blocks import Verdict
from chainkit.report.markup import escape

from .output import Bundle, on_the_site

_CELL = "<cell>"
_MOST_PRINTED = 50_000  # characters
LAB_ONLY = ("numpy", "matplotlib", "ipywidgets", "IPython", "pandas")


class LeftOut(ImportError):
    """Raised by what the site serves in place of a module of ours that no browser needs."""


class _Page(io.TextIOBase):
    """Collects printed text and displays in the order in which they come."""

    def __init__(self, on_print: Callable[[str], object] | None = None) -> None:
        self._on_print = on_print
        self._parts: list[str] = []
        self._text, self._printed = "", 0

    def write(self, text: str) -> int:
        room = _MOST_PRINTED - self._printed
        if text and room > 0:
            shown = text if len(text) < room else f"{text[:room]}\n(The rest is left out.)"
            self._text += shown
            if self._on_print:
                self._on_print(shown)
        self._printed += len(text)
        return len(text)

    def add(self, markup: str) -> None:
        printed = f"<pre>{escape(self._text)}</pre>" if self._text else ""
        self._parts += printed, markup
        self._text = ""

    def display(self, bundle: Bundle) -> None:
        self.add(str(bundle.get("text/html", "")))

    def html(self) -> str:
        self.add("")
        return "".join(self._parts)


def _execute(source: str, names: dict[str, object], page: _Page) -> None:
    """Run a cell, and show its last expression as a notebook would."""
    tree = ast.parse(source, _CELL)
    last = tree.body[-1] if tree.body else None
    if not isinstance(last, ast.Expr):
        exec(compile(tree, _CELL, "exec"), names)
        return
    exec(compile(ast.Module(tree.body[:-1], []), _CELL, "exec"), names)
    value = eval(compile(ast.Expression(last.value), _CELL, "eval"), names)
    if hasattr(value, "_repr_html_") and not isinstance(value, type):
        page.add(value._repr_html_())
    elif value is not None:
        print(repr(value))


def _needs_jupyterlab(error: ImportError) -> bool:
    """Tell a module that the site does not serve from a name that is misspelt."""
    package = str(error.name).partition(".")[0]
    known = package in LAB_ONLY or package in sys.stdlib_module_names
    return isinstance(error, LeftOut) or (known and isinstance(error, ModuleNotFoundError))


def _described(error: BaseException, source: str) -> str:
    """Say in a line or two what went wrong, and where in the cell."""
    if isinstance(error, ImportError) and _needs_jupyterlab(error):
        return f"This needs {error.name}, so it runs in JupyterLab and not here."
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == _CELL
    ]
    line = frames[0].lineno if frames else getattr(error, "lineno", None)
    what = (
        str(error)
        if isinstance(error, ChainError)
        else f"{type(error).__name__}: {getattr(error, 'msg', error)}"
    )
    if not line or line > len(source.splitlines()):
        return what[:400]
    return f"Line {line}, “{source.splitlines()[line - 1].strip()[:80]}”. {what[:400]}"


def _run(source: str, names: dict[str, object], page: _Page) -> str:
    """Return what went wrong, or nothing."""
    token = on_the_site.set(page.display)
    try:
        with redirect_stdout(page), redirect_stderr(page):
            _execute(source, names, page)
    except BaseException as error:  # even exit() must not end the worker
        return _described(error, source)
    finally:
        on_the_site.reset(token)
    return ""


@contextmanager
def _empty_folder() -> Iterator[Path]:
    before = Path.cwd()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            yield Path(folder)
        finally:
            os.chdir(before)


def _files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def respond(message: str, on_print: Callable[[str], object] | None = None) -> str:
    """Answer a request that has a cell's ``source``, and the sources ``above`` it, in JSON.

    The answer has the cell's output as ``html``, and the ``files`` that it wrote. ``on_print``
    gets the text as it is printed, since a cell that is stopped gives no answer.
    """
    request = json.loads(message)
    names: dict[str, object] = {"__name__": "__main__"}
    page = _Page(on_print)
    with _empty_folder() as folder:
        failures = (_run(source, names, _Page()) for source in request["above"])
        trouble = next(filter(None, failures), "")
        for path in _files(folder):
            os.utime(path, (0, 0))  # so that only what this cell writes has a date
        if trouble:
            trouble = f"A cell above this one fails. {trouble}"
        else:
            trouble = _run(request["source"], names, page)
        names.clear()  # closes any file that the cell left open
        files = [
            {"name": path.name, "base64": base64.b64encode(path.read_bytes()).decode()}
            for path in _files(folder)
            if path.stat().st_mtime
        ]
    if trouble:
        page.add(html.render([Verdict("error", trouble)]))
    return json.dumps({"html": page.html(), "files": files})
