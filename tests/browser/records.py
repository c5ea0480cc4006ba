"""What the tests of records share."""

import json
from pathlib import Path

RECORD_V1 = Path(__file__).parent / "record-v1.json"  # as version 1 wrote it: never edit it
STORED = "localStorage.getItem('chainkit-progress /plant/handbook/')"


def step(page, title):
    return page.locator(".ck-course li", has_text=title)


def file(content, name="r.json"):
    data = content.encode() if isinstance(content, str) else content
    return {"name": name, "mimeType": "application/json", "buffer": data}


def load(page, content):
    page.locator("[type=file]").set_input_files(file(content))


def stored(page):
    return json.loads(page.evaluate(STORED))


def downloaded(page, button):
    """Return the name and the text of the file that a button saves."""
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.suggested_filename, Path(download.value.path()).read_text("utf-8")


def sitting(paper, right, passed, day=21, missed=()):
    marks = {"paper": paper, "right": right, "out_of": 15, "passed": passed, "missed": missed}
    return marks | {"date": f"2026-12-{day}T09:00:00.000+01:00", "answers": {}}


def record(name, *sittings, scores=None, answers=None):
    parts = {"answers": answers or {}, "open": {}, "scores": scores or {}, "sittings": sittings}
    found = {"format": "chainkit-progress", "version": 2, "name": name, **parts}
    return json.dumps(found, ensure_ascii=False)
