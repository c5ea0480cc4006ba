"""What tests in several folders share."""

import importlib.util
import json
import os
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

import chainkit as ck
from chainbook import registry
from chainbook.frontends import form

ROOT = Path(__file__).parent.parent
CHAPTERS = sorted((ROOT / "book").glob("*.ipynb"))
# These follow a catalogue, with all of their code on show.
CATALOGUE_PAGES = [path for path in CHAPTERS if path.stem.startswith("skf-")]
LONG = ck.Duty(
    9, 2.125, 17, "heavy", temperature_c=70, centres_mm=1500, conditions=["reversing"], jockey=True
)


def build_tool(name):
    """Import a file of book/_ext, which is no package."""
    spec = importlib.util.spec_from_file_location(name, ROOT / f"book/_ext/{name}.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def missing(reason):
    """Skip on a developer's machine, but fail in CI, where everything is installed."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def opened(link, name=None, **more):
    """Return the site's answer to a page that is opened at a link."""
    query = urlsplit(link).query
    panel = registry.get(name or dict(parse_qsl(query))["panel"])
    request = {"panel": panel.name, "texts": panel.defaults(), "units": panel.system({})}
    answer = json.loads(form.respond(json.dumps({**request, **more, "typed": [], "link": query})))
    return {**answer, "html": "".join(answer["slots"].values()) + answer["html"]}


def above_the_footer(sheet):
    return sheet.partition("<footer>")[0]


def reopened_sheet(link):
    """Return the sheet that the site saves from a link, without the footer that has its address."""
    return above_the_footer(opened(link, export="save", page="")["file"]["content"])
