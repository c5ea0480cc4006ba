"""What is taken out of the theme's pages. Its templates offer no setting for these."""

import re
from pathlib import Path

# Thebe and the widgets' state need a server. The icons also come as a font, which is far smaller
# than their script. The rest serves features that the book does not use.
_UNUSED = "thebe|widget-state|fontawesome|toggle[A-Zb]|design-tabs|sphinx-design|kernelName"
_FOR_SEARCHING = r"searchtools|language_data|searchindex\.js"
_TAG = re.compile(r"<script\b[^>]*>.*?</script>|<link\b[^>]*>", re.S)


def _trimmed(page: str, unused: str) -> str:
    def kept(tag: re.Match[str]) -> str:
        return "" if "ck-cells" not in tag[0] and re.search(unused, tag[0][:300]) else tag[0]

    page = _TAG.sub(kept, page)
    # A button's name must hold the words that it shows.
    page = re.sub(
        r'(<button class="btn search-button-field[^>]*?) aria-label="Search"', r"\1", page
    )
    page = page.replace('<summary aria-label="Toggle hidden content">', "<summary>")
    # Opening one part of the contents closes the others, because they share a name.
    page = re.sub(r'(<li class="toctree-l0[^>]*>\s*<details)', r'\1 name="part"', page)
    sidebar = '<div id="pst-primary-sidebar"'
    page = page.replace(f"{sidebar} class", f'{sidebar} role="region" aria-label="The book" class')
    # Ours goes first, so that Python's download starts before the styles'.
    if ours := re.search(r"<script[^>]*handbook\.js[^>]*></script>", page):
        page = re.sub(
            "<meta charset[^>]*>",
            lambda meta: meta[0] + ours[0],
            page.replace(ours[0], ""),
            count=1,
        )
    return page


def trim(site: Path) -> None:
    for path in (*site.glob("*.html"), *site.glob("book/*.html")):
        unused = _UNUSED if path.name == "search.html" else f"{_UNUSED}|{_FOR_SEARCHING}"
        path.write_text(_trimmed(path.read_text(encoding="utf-8"), unused), encoding="utf-8")
    for path in site.glob("_static/scripts/fontawesome.*"):
        path.unlink()
