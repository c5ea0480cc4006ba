"""A chain's name, as it is stamped, sold and typed."""

import re
from contextlib import suppress
from typing import NamedTuple

from ..core.errors import short_text
from ..core.parsing import parse, tidy

_MAKERS = "SKF|TSUBAKI|RENOLD|DIAMOND|TIMKEN|IWIS|DID|KMC|HKK|RK"
_STANDARDS = r"(?:ISO ?606|DIN ?818[78]|BS ?228|(?:ANSI|ASME) ?B ?29\.1)(?= )|ANSI|ASA|ISO|DIN|BS"
# RS is Tsubaki's prefix, and PHC is SKF's.
_PREFIX = rf"^(?:(?:{_MAKERS}|{_STANDARDS}|PHC|RS|NO\.?|#)[ -]*)+"
_SUFFIX = r"(?: ?(?:ROLLER|CHAIN|RIVETED|RIV|COTTERED|COT|(?<=[\dBH])R))+$"


class Name(NamedTuple):
    size: str
    strands: int


def cleaned(name: object) -> str:
    """Return a name in capitals, without the maker, the standard or the type of pin."""
    text = tidy(short_text("The chain", name)).upper().replace("_", "-")
    text = re.sub(r"^(\d{2,3})\.0$", r"\1", text)  # a spreadsheet makes a number of 80
    text = text.rstrip(".,; ")
    for count, word in enumerate(("SIMPLEX", "DUPLEX", "TRIPLEX"), 1):
        text = re.sub(rf"^{word},? (.+?)(?: CHAIN)?$", rf"\1 {word}", text)  # duplex 16B
        text = re.sub(rf"(?:-{count})?,? ?(?:{word}|(?<= ){count} STRANDS?)", f"-{count}", text)
    text = re.sub(_SUFFIX, "", re.sub(_PREFIX, "", text))
    text = re.sub(r"^(\d{2,3}H?|\d{1,2} ?[AB]) ?[X×/] ?([1-4])$", r"\1-\2", text)  # 16B x1, 80/2
    return re.sub(r"^(\d+)-(\d)H$", r"\1H-\2", text)  # 60-2H is 60H-2


def standard_name(text: str) -> Name | None:
    """Take a cleaned name apart, if it has a standard chain's form."""
    found = re.fullmatch(r"(\d+) ?(AH|[ABCH])?(?:(?(2)[ -]*|[ -]+)([1-9]\d?))?", text)
    return Name(found[1].zfill(2) + (found[2] or ""), int(found[3] or 1)) if found else None


def key(text: str) -> str:
    """Return what is the same in every spelling of a special chain's cleaned name."""
    return re.sub(r"-1(?!\d)|[ #]", "", text)


def _lengths(text: str) -> list[float]:
    """Return what a dimension may be in mm. With no unit it may be in mm or in inches."""
    found = []
    for bare in ("mm", "in"):
        with suppress(ValueError):
            found.append(parse(text.replace(",", "."), "mm", bare, most=0))
    return found


def measurements(text: str) -> list[list[float]]:
    """Read a cleaned name that is a pitch, or a pitch × width, as each one's possible values."""
    if russian := re.fullmatch(r"\d? ?(?:ПР|PR)[ -]*([\d.,]+)(?:-.*)?", text):  # GOST's ПР-19,05
        text = f"{russian[1]} mm"
    parts = [_lengths(part) for part in re.split(r"[X×*]", text.removesuffix("PITCH"))]
    return parts if all(parts) and len(parts) <= 2 and not text.isdigit() else []
