"""The places that the search knows by name: terms, chains, tables, substances and symptoms.

Sphinx searches the text, but drops numbers and knows no synonyms. ``search_scorer.js`` puts the
places that a query names before Sphinx's results.
"""

import html
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from bs4 import BeautifulSoup, Tag
from docutils import nodes
from sphinx.application import Sphinx

from chainkit.catalogue import tables
from chainkit.core import links
from chainkit.corrosion.substances import OTHER_NAMES
from chainkit.maintenance import SYMPTOM_WORDS, SYMPTOMS

SCRIPT = "search-places.js"
# | [Term](chapter.ipynb#heading), symbol | Meaning | Other words | German |
_GLOSSARY_ROW = re.compile(r"^\| \[(.+?)\]\(([\w-]+)\.[^|]*\|[^|]*\|([^|]*)\|", re.M)
# The sections of the page "The catalogues", with the name that a reader types for each source.
_SOURCES = {"skf-in-english": "SKF", "timken": "Timken", "the-six-step-method": "six-step"}
_NUMBERS = r"(\d+[a-z]?\b(?:(?:, | and | to )\d+\b)*)"  # such as "9g", "52 and 53" or "55 to 58"
_CAPTION = re.compile(r">((Figure|Table) \d+\.\d+)\.(.*?)</p>", re.S)


class Place(NamedTuple):
    names: list[str]  # what a reader may type
    address: str  # from the folder of the chapters, such as "length.html#limits"
    about: str  # shown after the page's title


def add_keywords(app: Sphinx, doctree: nodes.document, name: str) -> None:
    """Let a glossary word find its chapter when it is only a part of the query."""
    glossary = Path(app.srcdir, "book/glossary.md").read_text(encoding="utf-8")
    keywords: set[str] = set()
    for term, chapter, others in _GLOSSARY_ROW.findall(glossary):
        if name == f"book/{chapter}":
            keywords.update(re.findall(r"\w+", f"{term},{others}".lower()))
    if name == "book/corrosion":
        keywords.update(re.findall(r"\w+", " ".join(_substance_names()).lower()))
    if keywords:
        doctree += nodes.meta(name="keywords", content=",".join(sorted(keywords)))


def _calculator(page: str, panel: str, **texts: str) -> str:
    """Return the address that opens a calculator with these values."""
    return f"{page}.html?{links.encode(panel, texts | links.PARTIAL)}"


def _rows(within: Tag) -> Iterator[list[Tag]]:
    return (row.select("td") for row in within.select("tbody tr"))


def _terms(glossary: Tag) -> Iterator[Place]:
    """Read the built glossary, in which Sphinx has resolved each link to a heading or a span."""
    for term, meaning, others, _ in _rows(glossary):
        link = term.select("a")[0]
        names = f"{link.text},{others.text}".split(",")
        yield Place(names, str(link["href"]), f"{link.text}. {meaning.text}")


def _chains() -> Iterator[Place]:
    """Give a chain's rating table, if SKF has one, and then the product range."""
    listed = [row["name"] for name in ("chains", "products") for row in tables.rows(name)]
    for row in tables.find("rating_tables", source="skf"):
        size = row["size"]
        number = row["table"].removeprefix("SKF table ")
        page = "skf-tables-bs" if size.endswith("B") else "skf-tables-ansi"
        names = [size, *(name for name in listed if re.fullmatch(rf"{size}-\d+", name))]
        about = f"{row['table']}: power ratings of {size} chain"
        yield Place([*names, *_table_names("SKF", number)], f"{page}.html#table-{number}", about)
    sizes = [re.sub(r"-1(?!\d)", "", name) for name in listed]
    yield Place(sorted({*listed, *sizes}), "products.html", "Dimensions and order codes of chains")


def _table_names(source: str, numbers: str, kind: str = "table") -> list[str]:
    """Return the name of each table in a list or a range, with its source and without."""
    first, _, last = numbers.partition(" to ")
    each = re.findall(r"\d+[a-z]?", numbers)
    if first.isdigit() and last.isdigit():
        each = [str(number) for number in range(int(first), int(last) + 1)]
    return [name for one in each for name in (f"{kind} {one}", f"{source} {kind} {one}")]


def _catalogue_tables(index: Tag) -> Iterator[Place]:
    """Read the index of the catalogues, which says where each table is, or why it is not shown."""
    for section, source in _SOURCES.items():
        for what, where, *more in _rows(index.select(f"#{section}")[0]):
            if more:  # a rating table of Timken's: the chain, the hp table, the kW table, a remark
                kilowatts, remark = more
                address = _calculator(
                    "skf-tables-ansi", "rating-table", chain=what.text, source="timken"
                )
                about = f"Timken tables {where.text} and {kilowatts.text}: power ratings of "
                about += f"{what.text} chain. {remark.text}"
                yield Place(_table_names(source, f"{where.text}, {kilowatts.text}"), address, about)
                continue
            numbered = re.findall(rf"(table|chart|diagram|figure)s? {_NUMBERS}", what.text.lower())
            names = [name for kind, each in numbered for name in _table_names(source, each, kind)]
            link = where.select_one("a")
            address = str(link["href"]) if link else f"catalogues.html#{section}"
            remark_text = f". {where.text}" if where.text.startswith("Not ") else ""
            yield Place(names, address, f"{source}: {what.text}{remark_text}")


def _section_at(page: str, position: int) -> str:
    return str(["", *re.findall(r'<section[^>]* id="([^"]+)"', page[:position])][-1])


def _captions(file: str, page: str) -> Iterator[Place]:
    """Give this book's own numbered figures and tables."""
    for found in _CAPTION.finditer(page):
        name, _, words = found.groups()
        anchor = re.sub("[ .]", "-", name.lower())
        if f'id="{anchor}"' not in page:  # a table that a cell shows has no id of its own
            anchor = _section_at(page, found.start())
        text = BeautifulSoup(f"<p>{words}</p>", "html.parser")
        for mathml in text.select(".katex-mathml"):
            mathml.decompose()
        yield Place([name], f"{file}#{anchor}", f"{name}.{text.text}")


def _citations(file: str, page: str, indexed: set[str]) -> Iterator[Place]:
    """Give a page's first mention of each catalogue table that the index leaves out."""
    seen = set(indexed)
    for found in re.finditer(rf"(SKF|Timken)(?:[’']s)? tables? {_NUMBERS}", page):
        names = _table_names(found[1], found[2])
        if not seen.issuperset(names):
            seen.update(names)
            yield Place(names, f"{file}#{_section_at(page, found.start())}", f"Cites {found[0]}")


def _substance_names() -> dict[str, str]:
    """Return each name of a substance, with the name under which it is listed."""
    listed = {row["substance"].partition(",")[0] for row in tables.rows("resistance")}
    others = {other: name for name, text in OTHER_NAMES.items() for other in text.split(", ")}
    return {name: name for name in sorted(listed)} | others


def _substances() -> Iterator[Place]:
    for name, listed in _substance_names().items():
        address = _calculator("corrosion", "substance", substance=listed)
        yield Place([name], address, f"Which steels resist {listed}")


def _symptom(name: str) -> Place:
    label = SYMPTOMS[name]
    return Place([label], f"faults.html#{nodes.make_id(label)}", f"{label}: causes and remedies")


def _places(pages: dict[str, str]) -> list[Place]:
    """Return every place, in the order in which those of one name are shown."""
    glossary, index = (
        BeautifulSoup(pages[f"{name}.html"], "html.parser") for name in ("glossary", "catalogues")
    )
    places = [*_terms(glossary), *_chains(), *_catalogue_tables(index)]
    indexed = {name for place in places for name in place.names}
    # These pages cite many tables, and teach none of them.
    lists = ("api.html", "catalogues.html", "checks.html", "errata.html", "sources.html")
    for file, page in pages.items():
        places += _captions(file, page)
        if file not in lists:
            places += _citations(file, page, indexed)
    return [*places, *_substances(), *map(_symptom, SYMPTOMS)]


def _for_the_script(place: Place) -> Place:
    """Sphinx shows a result's description as HTML."""
    return place._replace(about=html.escape(" ".join(place.about.split()).rstrip(".")))


def write(site: Path) -> None:
    """Write the search page's script, with the places of the built site."""
    paths = sorted(site.glob("book/*.html"))
    pages = {path.name: path.read_text(encoding="utf-8") for path in paths}
    places = [_for_the_script(place) for place in _places(pages) if place.names]
    symptoms = [(words, _for_the_script(_symptom(name))) for name, words in SYMPTOM_WORDS.items()]
    data = f"const PLACES = {json.dumps(places)};\nconst SYMPTOMS = {json.dumps(symptoms)};\n"
    script = Path(__file__).with_name("search_scorer.js").read_text(encoding="utf-8")
    (site / "_static" / SCRIPT).write_text(data + script, encoding="utf-8")
