"""Each chapter's closing code, and what a reader finds on opening its notebook."""

import ast
import html
import json
import re

import nbformat
import pytest

from chainbook.frontends import cells

from ..helpers import CATALOGUE_PAGES, CHAPTERS

# The front page has no calculation, and the part "Explore" has all of its code on show.
PAGES = [p for p in CHAPTERS if not p.stem.startswith(("index", "exploration", "study-"))]
NO_EXAMPLE = {"card", "checks", "errata", "final-test", "practice", "record", "trainers"}
EACH_PAGE = pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
EACH_THAT_CALCULATES = pytest.mark.parametrize(
    "path",
    [path for path in PAGES if path.stem not in NO_EXAMPLE and path not in CATALOGUE_PAGES],
    ids=lambda path: path.stem,
)


@EACH_THAT_CALCULATES
def test_a_chapter_closes_with_short_code_on_show(path):
    opening, code, closing, link = nbformat.read(path, 4).cells[-4:]
    assert re.findall("^#.*", opening.source + closing.source, re.M) == ["## In Python"]
    assert code.cell_type == "code" and not code.metadata
    assert len(code.source.splitlines()) <= 22 and "nb.compare" not in code.source
    assert "**Change it:**" in closing.source.splitlines()[-1]
    assert link.source.startswith("Next: ")


@EACH_THAT_CALCULATES
def test_the_closing_code_runs_alone_as_on_the_site(path):
    code = nbformat.read(path, 4).cells[-3]
    assert not [name for name in cells.LAB_ONLY if name in code.source]
    shown = json.loads(cells.respond(json.dumps({"source": code.source, "above": []})))["html"]
    words = html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", shown, flags=re.S))
    stored = "".join(one.get("text") or one.data["text/plain"] for one in code.outputs)
    assert stored and words.replace("The answer", "").split() == stored.split()


@EACH_PAGE
def test_the_code_on_show_imports_what_it_uses(path):
    shown = [c for c in nbformat.read(path, 4).cells if c.cell_type == "code" and not c.metadata]
    code = "\n".join(cell.source for cell in shown)
    for name in set(re.findall(r"(?<![\w.])(ck|nb|math|units)\.\w", code)):
        assert re.search(rf"import .*\b{name}\b", code), name


@EACH_PAGE
def test_a_notebook_says_what_to_install_before_its_first_code(path):
    chapter = nbformat.read(path, 4).cells
    first = next(i for i, cell in enumerate(chapter) if cell.cell_type == "code")
    note = chapter[first - 1]
    assert chapter[0].source.startswith("# ") and chapter[first].source.startswith("# ")
    assert 'pip install ".[book]"' in note.source and note.metadata.tags == ["remove-cell"]


@EACH_PAGE
def test_a_folded_cell_says_what_it_is_and_has_more_than_imports(path):
    for cell in nbformat.read(path, 4).cells:
        tags = set(cell.metadata.get("tags", ()))
        if cell.cell_type == "code" and tags - {"plot"}:
            assert cell.metadata.jupyter.source_hidden, "Run `make notebooks`."
        if "hide-cell" in tags:
            assert cell.metadata.jupyter.outputs_hidden, "Run `make notebooks`."
        if tags & {"hide-cell", "hide-input"}:
            assert cell.source.startswith("# ")
            statements = ast.parse(cell.source).body
            assert not all(isinstance(one, ast.Import | ast.ImportFrom) for one in statements)
