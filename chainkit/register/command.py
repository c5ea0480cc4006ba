"""``chainkit audit``. Its options are declared in cli.py."""

import json
import os
import sys
from collections.abc import Iterable, Iterator
from typing import Any

from ..core.errors import ChainError, quoted
from .auditing import check
from .results import Audit

_PROGRESS_EVERY = 1000  # drives


def _progress(done: int, count: int) -> None:
    if count > _PROGRESS_EVERY and (done % _PROGRESS_EVERY == 0 or done == count):
        print(f"Checked {done} of {count} drives.", file=sys.stderr, flush=True)


def _mapping(pairs: list[str]) -> dict[str, str]:
    mapping = {}
    for pair in pairs:
        heading, sign, name = pair.rpartition("=")
        if not sign:
            raise ChainError(f'--column is {quoted(pair)}; write it as "Your heading=power".')
        mapping[heading] = name
    return mapping


def _same_file(one: str, other: str) -> bool:
    try:
        return os.path.samefile(os.path.expanduser(one), os.path.expanduser(other))
    except (OSError, ValueError):
        return False


def _json_lines(audit: Audit) -> Iterator[str]:
    """Write one drive on each line, so that a long register is never held as one text."""
    yield f'{{"passes": {json.dumps(audit.passes)}, "notes": {json.dumps(audit.notes)}, "drives": ['
    for number, record in enumerate(audit._records(), 1):
        yield json.dumps(record) + ("," if number < len(audit.entries) else "")
    yield "]}"


def run(given: dict[str, Any]) -> tuple[Iterable[str], bool]:
    """Return the lines to print, and whether every drive passes."""
    if given["csv"] and _same_file(given["file"], given["csv"]):
        raise ChainError("--csv names the register itself, which would be lost. Give another name.")
    options = {
        name: given[name] for name in ("method", "units", "decimal", "worksheet", "encoding")
    }
    audit = check(given["file"], _mapping(given["column"]), progress=_progress, **options)
    audit = audit.worst_first()
    if given["csv"] is not None:
        audit.save_csv(given["csv"])
    return _json_lines(audit) if given["json"] else [str(audit)], audit.passes
