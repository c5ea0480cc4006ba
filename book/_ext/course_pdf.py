"""Print the built course as one PDF, with the exercises' worked answers at the end."""

import io
import os
import shutil
import sys
from pathlib import Path

from playwright.sync_api import Page, sync_playwright
from pypdf import PdfWriter

from chainbook.training import exercises, texts
from chainkit.core.files import replacing
from chainkit.report.html import symbols
from chainkit.report.markup import escape

# Paper has no folds and no links. The exercises' answers stay shut, since they come at the end.
_FOR_PAPER = """() => {
  for (const fold of document.querySelectorAll("section > details, .ck-hint")) fold.open = true;
  for (const link of document.querySelectorAll("a[href]")) link.removeAttribute("href");
}"""
_FOOTER = (
    '<p style="font: 8px sans-serif; width: 100%; text-align: center">{title}, page '
    '<span class="pageNumber"></span></p>'
)


def _answer(exercise: exercises.Exercise) -> str:
    if options := exercise.get("choices") or exercise.get("lines"):
        right = [options[exercises.LETTERS.index(letter)] for letter in exercise["answer"]]
        lines = [" ".join(option) if "choices" in exercise else option[1] for option in right]
    else:
        lines = exercise["solution"]
    return f"<p><b>{escape(exercise['question'])}</b><br>{'<br>'.join(map(symbols, lines))}</p>"


def _answers() -> str:
    parts = ["<h1>Worked answers</h1>"]
    for step in texts.read("course")["steps"]:
        if step["page"] in texts.chapters():
            parts.append(f"<h2>{escape(step['title'])}</h2>")
            parts += map(_answer, texts.exercises(step["page"]).values())
    return "".join(parts)


def _append(book: PdfWriter, page: Page, title: str) -> None:
    page.evaluate(_FOR_PAPER)
    pdf = page.pdf(
        prefer_css_page_size=True,
        print_background=True,
        display_header_footer=True,
        header_template="<span></span>",
        footer_template=_FOOTER.format(title=escape(title)),
    )
    book.append(io.BytesIO(pdf), outline_item=title)


def write(page: Page, site: Path, target: Path) -> None:
    """``page`` is a browser's, with scripts off: each panel then shows its opening result."""
    steps = {step["page"]: step["title"] for step in texts.read("course")["steps"]}
    book = PdfWriter()
    for name, title in {"index": "The course", **steps, "card": "Reference card"}.items():
        page.goto((site / f"book/{name}.html").resolve().as_uri())
        _append(book, page, title)
    page.evaluate("html => document.querySelector('article').innerHTML = html", _answers())
    _append(book, page, "Worked answers")
    book.compress_identical_objects()
    with replacing(target) as spare:
        book.write(spare)


if __name__ == "__main__":
    if not (chromium := shutil.which(os.environ.get("CHROMIUM", "chromium"))):
        sys.exit("No browser: install Chromium, or set CHROMIUM to its path.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        write(browser.new_page(java_script_enabled=False), Path(sys.argv[1]), Path(sys.argv[2]))
    print(f"Wrote {sys.argv[2]}")
