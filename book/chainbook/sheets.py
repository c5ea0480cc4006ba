"""The fields and the buttons for a calculation sheet."""

from chainkit.drives.showing import fields
from chainkit.report.result import Heading

from .panels import Export, File, Outcome

HEADING = [field._replace(since=max(3, field.since)) for field in fields.HEADING]


def _make(outcome: Outcome, heading: Heading, address: str | None) -> File:
    found = outcome.subject
    page = found.sheet(heading, address or found.link(heading, None))
    return File("calculation-sheet.html", page)


SHEETS = (
    Export("print", "Print the calculation sheet", _make, printed=True),
    Export("save", "Save the calculation sheet", _make),
)
