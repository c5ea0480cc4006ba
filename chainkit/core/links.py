"""A calculator's inputs in a page's address.

A link is ``?panel=NAME&FIELD=TEXT&…&v=FORMAT``, with every field as it was typed. Nothing is
left to a default, so a link means the same when defaults change, and the format comes last, so a
link that was cut short is noticed. If other calculators of the page were changed too, each one's
link comes first, as the value of ``also``.

Formats 2 to 4 add fields, among them the name of the selected drive. To add one after a release,
raise VERSION and give the field that number as ``since``: older links then take its
``in_older_links``, or else its default.

From format 3, a link to a next step has ``rest=defaults``, and only the fields that the last step
knew. The page that opens it puts a whole link in its place.

This module writes links, for a sheet. The book reads them, in ``chainbook/frontends/address.py``.
"""

import re

from .errors import instance, one_line, short_text
from .fields import Texts

VERSION = 4
LOCAL_SITE = "http://localhost:8000/"
PARTIAL = {"rest": "defaults"}
_UNSAFE = re.compile(r"[^A-Za-z0-9_.~-]")


def root(site: str | None) -> str:
    """Return a handbook's root from the address of any of its pages."""
    address = re.split("[?#]", LOCAL_SITE if site is None else instance("site", site, str))[0]
    address = one_line("site", short_text("site", address))
    return re.sub(r"(/book)?/[^/]+\.html$|/book/?$|/+$", "", address.strip() or LOCAL_SITE)


def content(panel: str, texts: Texts) -> dict[str, str]:
    return {"panel": panel, **texts, "v": str(VERSION)}


def _coded(found: re.Match[str]) -> str:
    return "+" if found[0] == " " else "".join(f"%{byte:02X}" for byte in found[0].encode())


def _escaped(text: str) -> str:
    return _UNSAFE.sub(_coded, text)


def encode(panel: str, texts: Texts) -> str:
    """Do as ``urlencode`` does, which is slow to load in a browser, and slow at every key."""
    pairs = content(panel, texts).items()
    return "&".join(f"{name}={_escaped(text)}" for name, text in pairs)
