"""What lets a reader cite the book: numbers, captions, and a symbol for each line of arithmetic."""

import re

import nbformat
import pytest

from ..helpers import ROOT, build_tool

numbering = build_tool("numbering")
NUMBERED = numbering.chapters()
EACH_CHAPTER = pytest.mark.parametrize("path", NUMBERED, ids=lambda path: path.stem)
# A catalogue's own table keeps the catalogue's number.
TABLE_CAPTION = r"\*\*(Table( \d+\.\d+)?|(SKF|Timken|ZKL|Six-step) (tables?|chart) [^*]+)\.\*\* \S"


def cells(path):
    if path.suffix == ".md":
        return [nbformat.v4.new_markdown_cell(path.read_text(encoding="utf-8"))]
    return nbformat.read(path, 4).cells


def prose(path):
    return "\n\n".join(cell.source for cell in cells(path) if cell.cell_type == "markdown")


def test_captions_are_counted_by_kind_through_a_chapter():
    texts = ["# 9. Oil\n\n**Figure.** A bath.", 'nb.table("Table 9.4. Oils")', "**Figure 1.1.** B"]
    assert numbering.numbered(texts, 6) == [
        "# 6. Oil\n\n**Figure 6.1.** A bath.",
        'nb.table("Table 6.1. Oils")',
        "**Figure 6.2.** B",
    ]


@EACH_CHAPTER
def test_the_numbers_are_up_to_date(path):
    texts = [cell.source for cell in cells(path)]
    assert numbering.numbered(texts, NUMBERED[path]) == texts, "Run make notebooks."


def test_the_readme_and_the_software_pages_have_no_number():
    assert ROOT / "book/api.md" not in NUMBERED and NUMBERED[ROOT / "book/chain.ipynb"] == 1


def draws(cell):
    pictured = any("image/png" in output.get("data", {}) for output in cell.get("outputs", ()))
    drawn = cell.cell_type == "code" and re.search(r"nb\.(figure|chart)\(", cell.source)
    return (pictured or drawn) and "remove-output" not in cell.metadata.get("tags", ())


@EACH_CHAPTER
def test_a_figure_has_a_caption_below_it(path):
    found = cells(path)
    below = [*(cell.source for cell in found[1:]), ""]
    pairs = zip(found, below, strict=True)
    assert [c.source for c, text in pairs if draws(c) and not text.startswith("**Figure")] == []


@EACH_CHAPTER
def test_a_table_has_a_caption_above_it(path):
    paragraphs = prose(path).split("\n\n")
    pairs = zip(paragraphs, paragraphs[1:], strict=False)
    tables = [(above, text) for above, text in pairs if text.startswith("|")]
    assert [text[:60] for above, text in tables if not re.match(TABLE_CAPTION, above)] == []
    code = "\n".join(cell.source for cell in cells(path) if cell.cell_type == "code")
    titles = re.findall(r'nb\.table\(\s*f?"([^"]*)', code)
    titles += re.findall(r'nb\.factors\(\s*"[^"]*"(?:,\s*"([^"]*))?', code)
    assert [one for one in titles if not re.match(r"Table|(SKF|Timken|ZKL) table", one)] == []


def unnamed(markdown):
    """Return the displayed lines of arithmetic that have only numbers before their first =."""
    blocks = re.findall(r"\$\$([^$]+)\$\$", markdown)
    lines = (line for block in blocks for line in re.split(r"\\qquad|\\\\", block))
    starts = (line.partition("=")[0] for line in lines if "=" in line)
    no_symbol = r"\\(?:[dt]?frac|times|sqrt|left|right|pi|(?:arc)?(?:sin|cos|tan)|min)"
    no_symbol += r"|\\(?:begin|text)\{[^}]*\}"
    return [
        start
        for start in starts
        if re.search(r"\d", start) and not re.search(r"[^\W\d]", re.sub(no_symbol, "", start))
    ]


def test_a_line_with_no_symbol_would_be_caught():
    assert unnamed(r"$$\frac{19 + 38}{2} = 28.5$$ $$L_2 = 2 \times 3 = 6$$") == [
        r"\frac{19 + 38}{2} "
    ]


@EACH_CHAPTER
def test_each_line_of_arithmetic_starts_with_its_symbol(path):
    assert unnamed(prose(path)) == []
