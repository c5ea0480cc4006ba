"""The Sphinx extension that makes the site self-contained, and its panels and cells live."""

import hashlib
import json
import re
import shutil
from pathlib import Path
from typing import Any

from docutils import nodes
from jupyter_cache.executors import utils as execution
from sphinx.application import Sphinx

import site_cells
import site_maths
import site_python
import site_search
import site_theme
import site_wheel
from chainbook.frontends import form
from chainbook.training import course
from chainkit.report import html
from site_assets import PINS, package

_FONTS = {
    "@fontsource-variable/source-sans-3": (
        "source-sans-3-latin-wght-normal.woff2",
        "source-sans-3-latin-wght-italic.woff2",
    ),
    "@fontsource/zilla-slab": ("zilla-slab-latin-600-normal.woff2",),
}
_SCRIPTS = (
    *("python", "page", "address"),
    *("record-format", "progress", "record", "class", "paper"),
    *("handles", "forms", "cells", "start"),
)
_CAPTION = r"<p><strong>((?:Figure|Table) \d+\.\d+|[\w-]+ (?:tables?|chart) \d[^<]*)\.</strong>"
_UNIT = r"(?<=\d) (?=%|°[CF]|(kW|hp|rpm|mm|kN|m/s|N·m|lbf|ft)\b)"


def _source(name: str) -> str:
    return (Path(__file__).parents[1] / f"_scripts/{name}.js").read_text(encoding="utf-8")


def _write_scripts(static: Path) -> None:
    """Join the scripts into one. It is no module, since a page opened as a file may load none."""
    worker = f"const LOCK_FILE = {site_python.lock_file()};\n{_source('worker')}"
    stamp = hashlib.sha256(worker.encode()).hexdigest()[:12]
    parts = [
        '(() => {\n"use strict";',
        f"const WORKER_SOURCE = {json.dumps(worker)};",
        f'const WORKER_FILE = "worker.js?{stamp}";',
        *map(_source, _SCRIPTS),
        "})();\n",
    ]
    (static / "worker.js").write_text(worker, encoding="utf-8")
    (static / "handbook.js").write_text("\n".join(parts), encoding="utf-8")


def _start(app: Sphinx) -> None:
    for name in PINS:  # fail now, rather than after running every chapter
        package(name)
    # Written before the pages, so that Sphinx puts each file's checksum into its address.
    static = Path(app.outdir, "_static")
    static.mkdir(parents=True, exist_ok=True)
    (static / "results.css").write_text(html.styles() + form.styles(), encoding="utf-8")
    _write_scripts(static)


def _bind_units(app: Sphinx, doctree: nodes.document, name: str) -> None:
    """Keep a number on the same line as its unit."""
    for text in list(doctree.findall(nodes.Text)):
        if isinstance(text.parent, nodes.paragraph | nodes.strong | nodes.emphasis):
            text.parent.replace(text, nodes.Text(re.sub(_UNIT, "\u00a0", text)))


def _list_anchors(app: Sphinx, doctree: nodes.document) -> None:
    """Let a link reach any id in a chapter, as it can in JupyterLab, and not only a heading."""
    anchors = app.env.metadata[app.env.docname].setdefault("myst_slugs", {})
    for markup in doctree.findall(nodes.raw):
        for anchor in re.findall(r'<\w[^<>]* id="([^"]+)"', markup.astext()):
            anchors.setdefault(anchor, (markup.line, anchor, anchor))


def _caption(found: re.Match[str]) -> str:
    """Give a caption its look, and an address such as #figure-5-1 if the number is the book's."""
    name = found[1].lower()
    kind = "figure" if name.startswith("figure") else "table"
    anchor = f' id="{re.sub("[ .]", "-", name)}"' if name.startswith(kind) else ""
    return f'<p class="ck-{kind}-caption"{anchor}><strong>{found[1]}.</strong>'


def _page(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    # A page has a notebook's styles in results.css.
    body = re.sub(r"<style>div\.ck.*?</style>", "", context.get("body", ""), flags=re.S)
    body = re.sub(r'<div class="output text_html"><style>\.jp-.*?</div>', "", body, flags=re.S)
    body = body.replace("data-class></div>", f"data-class>{course.for_a_class()}</div>")
    body = re.sub(r'(<li data-needs="[^"]*"><a href="[\w-]+)\.ipynb', r"\1.html", body)
    body = body.replace('href="errata.ipynb#', 'href="errata.html#')  # from a printed table
    tries = r"<p><strong>Try this</strong></p>\s*<ul.*?</ul>"
    body = re.sub(tries, r'<div class="ck-try">\g<0></div>', body, flags=re.S)
    body = re.sub(_CAPTION, _caption, body)
    if 'class="cell_input' in body:
        body = site_cells.added_to(body, Path(app.srcdir, f"{name}.ipynb"))
    context["body"] = body
    data = {"data-pyodide": site_python.FOLDER, "data-edition": site_python.edition()}
    if "data-panel=" in body:
        data["data-panels"] = ""
    app.add_js_file("handbook.js", priority=100, loading_method="async", **data)
    if name == "search":
        app.add_js_file(site_search.SCRIPT, loading_method="defer")


def _copy_type(static: Path) -> None:
    for folder in ("katex/fonts", "fonts"):
        (static / folder).mkdir(parents=True, exist_ok=True)
    katex = package("katex")
    for path in (katex / "LICENSE", katex / "dist/katex.min.css"):
        shutil.copyfile(path, static / "katex" / path.name)
    for path in katex.glob("dist/fonts/*.woff2"):
        shutil.copyfile(path, static / "katex/fonts" / path.name)
    for name, files in _FONTS.items():
        for file in files:
            shutil.copyfile(package(name) / "files" / file, static / "fonts" / file)
        licence = static / f"fonts/LICENSE-{name.partition('/')[2]}.txt"
        shutil.copyfile(package(name) / "LICENSE", licence)


def _finish(app: Sphinx, failure: Exception | None) -> None:
    if failure or app.builder.format != "html":
        return
    site = Path(app.outdir)
    _copy_type(site / "_static")
    site_python.write(site / "_static")
    site_wheel.write(site / "_static")
    site_search.write(site)
    site_theme.trim(site)
    (site / ".nojekyll").touch()  # or GitHub Pages, publishing from a branch, drops _static


def setup(app: Sphinx) -> dict[str, Any]:
    # The build has no setting for how a chapter is run, so replace the function that it calls.
    execution.executenb = site_cells.run
    app.add_html_math_renderer("katex", (site_maths.visit, None), (site_maths.visit, None))
    for name in ("katex/katex.min.css", "results.css"):
        app.add_css_file(name)
    app.connect("builder-inited", _start)
    # Sphinx would skip an unchanged chapter, though chainkit may have changed beneath it.
    app.connect("env-get-outdated", lambda app, env, *changes: list(env.found_docs))
    app.connect("source-read", site_wheel.put_in_its_name)
    app.connect("doctree-read", _list_anchors)
    app.connect("doctree-read", site_cells.describe_plots)
    app.connect("doctree-resolved", _bind_units)
    app.connect("doctree-resolved", site_search.add_keywords)
    app.connect("html-page-context", _page, priority=900)
    app.connect("build-finished", _finish, priority=900)
    return {"parallel_read_safe": True, "parallel_write_safe": False}
