"""The field and the buttons for a calculation sheet."""

from chainkit.drives.showing import fields

from .panels import Export, File, Outcome

TITLE = fields.TITLE._replace(since=3)


def _make(outcome: Outcome, title: str, address: str | None) -> File:
    found = outcome.subject
    page = found.sheet(title, address or found.link(title, None))
    return File("calculation-sheet.html", page)


SHEETS = (
    Export("print", "Print the calculation sheet", _make, printed=True),
    Export("save", "Save the calculation sheet", _make),
)
