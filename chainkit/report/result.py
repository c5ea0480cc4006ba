"""What every result can do: print itself, and give its figures as a flat record."""

import sys
from collections.abc import Iterator
from os import PathLike
from typing import Any, NamedTuple

from ..core import files
from ..core.blanks import blanks_omitted, is_blank
from ..core.errors import one_line
from .blocks import Block

Plain = str | float | int | bool | None


def _words(value: Any) -> str:
    if isinstance(value, tuple):
        return ": ".join(map(_words, value))
    return str(getattr(value, "name", None) or getattr(value, "chain", value))


def _flattened(name: str, value: Any) -> Iterator[tuple[str, Plain]]:
    if hasattr(value, "name"):  # a chain
        yield name, value.name
    elif isinstance(value, Recorded) or hasattr(value, "_asdict"):
        parts = value.record() if isinstance(value, Recorded) else value._asdict()
        yield from ((f"{name}_{key}", part) for key, part in parts.items())
    elif not isinstance(value, tuple):
        yield name, None if is_blank(value) else value
    elif value and not isinstance(value[0], str | tuple | Result):
        for i, part in enumerate(value, 1):
            yield from _flattened(f"{name}_{i}", part)
    else:
        yield name, "; ".join(map(_words, value))


class Recorded:
    _columns = ""  # the attributes that go into its record, separated by spaces

    def record(self) -> dict[str, Plain]:
        """Return a flat dict of plain values, in the units that their names give, for a DataFrame.

        What is unknown is None. Several texts are joined by semicolons, and several numbers are
        numbered from 1.
        """
        names = self._columns.split()
        return dict(item for name in names for item in _flattened(name, getattr(self, name)))


class Result(Recorded):
    """A result prints as text, and displays as HTML in a notebook."""

    # What only shows a result is imported on first use, here and in subclasses: it would add a
    # third to the start of a script that wants the numbers.

    def blocks(self) -> list[Block]:
        raise NotImplementedError

    def __str__(self) -> str:
        from . import text

        return text.printable(text.render(self.blocks()), sys.stdout)

    def _repr_html_(self) -> str:
        from . import html

        return html.styled(html.render(self.blocks()))

    def _repr_mimebundle_(self, **options: object) -> dict[str, str]:
        return {"text/plain": str(self), "text/html": self._repr_html_()}


class Heading(NamedTuple):
    """What identifies a calculation sheet."""

    title: str = ""
    job: str = ""
    revision: str = ""


class Sheeted(Result):
    """A result that has a calculation sheet."""

    sheet_title = "Roller chain drive"  # where none is given

    def inputs(self) -> dict[str, str]:
        raise NotImplementedError

    def sheet_blocks(self) -> list[Block]:
        return self.blocks()

    def link(self, heading: Heading, site: str | None) -> str:
        return ""

    def sheet(self, heading: Heading, address: str) -> str:
        from . import sheet

        title = heading.title.strip() or self.sheet_title
        return sheet.render(title, *heading[1:], self.sheet_blocks(), self.inputs(), address)

    @blanks_omitted
    def save_sheet(
        self,
        path: "str | PathLike[str]",
        title: str = "",
        site: str | None = None,
        *,
        job: str = "",
        revision: str = "",
    ) -> None:
        """Write the calculation sheet as one HTML file, laid out for A4, with its job number.

        A drive's sheet has a link that reopens it in the handbook at the address ``site``; the
        default is the one that ``chainkit serve`` uses.
        """
        heading = Heading(*map(one_line, Heading._fields, (title, job, revision)))
        files.save(path, self.sheet(heading, self.link(heading, site)), "sheet")
