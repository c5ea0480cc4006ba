"""Number the chapters, figures and tables in the chapters' own text.

A number that is in the text is the same on the site, in JupyterLab and on paper. Write a new
caption as ``**Figure.** Its words.`` or ``**Table.** Its words.``, and run ``make notebooks``.
"""

import re
from collections import Counter
from pathlib import Path

import nbformat

ROOT = Path(__file__).parents[2]
_UNNUMBERED = "caption: The software"  # this part of the contents comes last
_TITLE = re.compile(r"\A# (\d+\. )?")
# A caption starts a paragraph, or is the title that a cell gives to ``nb.table``.
_CAPTION = re.compile(r'(^\*\*|")(Figure|Table)(?: \d+\.\d+)?\.(?=\*\*| )', re.M)


def chapters() -> dict[Path, int]:
    """Return each numbered chapter's file, with its number."""
    contents = (ROOT / "_toc.yml").read_text(encoding="utf-8").partition(_UNNUMBERED)[0]
    names = re.findall(r"file: (\S+)", contents)
    return {next(ROOT.glob(f"{name}.*")): number for number, name in enumerate(names, 1)}


def numbered(texts: list[str], chapter: int) -> list[str]:
    """Return the texts of a chapter's cells, with its title and its captions numbered."""
    counts: Counter[str] = Counter()

    def next_number(caption: re.Match[str]) -> str:
        start, kind = caption.groups()
        counts[kind] += 1
        return f"{start}{kind} {chapter}.{counts[kind]}."

    titled = [_TITLE.sub(f"# {chapter}. ", texts[0]), *texts[1:]]
    return [_CAPTION.sub(next_number, text) for text in titled]


def renumber(path: Path, chapter: int) -> None:
    if path.suffix == ".md":
        (text,) = numbered([path.read_text(encoding="utf-8")], chapter)
        path.write_text(text, encoding="utf-8")
        return
    notebook = nbformat.read(path, as_version=4)
    texts = numbered([cell.source for cell in notebook.cells], chapter)
    for cell, text in zip(notebook.cells, texts, strict=True):
        cell.source = text
    nbformat.write(notebook, path)


if __name__ == "__main__":
    for path, chapter in chapters().items():
        renumber(path, chapter)
