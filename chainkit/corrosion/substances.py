"""What each steel withstands, according to SKF and to Timken."""

from dataclasses import dataclass, field
from difflib import get_close_matches

from ..catalogue import tables
from ..core.errors import ChainError, quoted
from ..core.message import Message, say
from ..report.blocks import Block, Notes, Table, Verdict
from ..rules.corrosion import makers_differ
from ..rules.finding import Advised, Finding

_SYNONYMS = {"salt": "sodium chloride", "bleach": "sodium hypochlorite", "ethanol": "alcohol"}
_SYNONYMS |= {"causticsoda": "sodium hydroxide", "petrol": "gasoline", "glycerine": "glycerol"}
_SYNONYMS |= dict.fromkeys(("caustic", "lye", "naoh"), "sodium hydroxide")
_SYNONYMS |= dict.fromkeys(("brine", "nacl"), "sodium chloride")
_STEELS = {"carbon": "Carbon steel", "304": "304", "316": "316", "600": "600"}
_VERDICTS = {"▲": "resists", "▽": "limited", "●": "no", "": "–"}
_VERDICTS |= {"A": "resists", "B": "limited", "C": "limited", "D": "no"}


@dataclass(frozen=True)
class Resistance(Advised):
    """Both makers' verdicts on a substance."""

    cells: tuple[tuple[str | Message, ...], ...] = field(repr=False)  # the rows, not yet worded
    findings: tuple[Finding, ...] = field(repr=False)

    _columns = "rows differences"

    @property
    def rows(self) -> tuple[tuple[str, ...], ...]:
        """(maker, substance and conditions, carbon steel, 304, 316, 600).

        Each verdict is ``"resists"``, ``"limited"``, ``"no"`` or ``"–"``, followed by Timken's own
        letter.
        """
        return tuple(tuple(map(str, row)) for row in self.cells)

    @property
    def differences(self) -> tuple[str, ...]:
        """Where they disagree under the same conditions."""
        return self.notes

    def blocks(self) -> list[Block]:
        text = "The makers do not contradict each other. Mind the conditions of each row."
        if self.differences:
            text = "The makers differ. Take the worse verdict, or test a sample."
        elif len({row[0] for row in self.rows}) == 1:
            text = f"Only {self.rows[0][0]} lists it."
        table = Table("Verdicts", ("Maker", "Substance", *_STEELS.values()), self.rows)
        return [Verdict("info", text), Notes(self.differences), table]


def _described(row: dict[str, str]) -> Message:
    name = ", ".join(filter(None, (row["printed_name"], row["concentration"])))
    heat = row["temperature_c"]
    if heat.isdigit():
        return say("{name}, {heat:°C}", name=name, heat=float(heat))
    return say("{name}, {heat}" if heat else "{name}", name=name, heat=heat)


def _verdict(mark: str) -> str:
    """Word a maker's mark. Timken's letter follows, since two of its letters share a word."""
    return f"{_VERDICTS[mark]} ({mark})" if mark.isalpha() else _VERDICTS[mark]


def _cells(row: dict[str, str]) -> tuple[str | Message, ...]:
    verdicts = [_verdict(row[steel]) for steel in _STEELS]
    return (row["maker"], _described(row), *verdicts)


def _same_conditions(a: dict[str, str], b: dict[str, str]) -> bool:
    """An empty condition matches any, and a range of concentrations matches its top."""
    return a["substance"] == b["substance"] and all(
        not a[key] or not b[key] or a[key].split("-")[-1] == b[key].split("-")[-1]
        for key in ("concentration", "temperature_c")
    )


def resistance(substance: str) -> Resistance:
    """Look a substance up in SKF's and Timken's tables, by its name or a part of it.

    >>> resistance("sea water").differences[0]
    'Seawater, 20 °C, steel 316: SKF says “limited”, Timken “resists”.'
    """

    def key(text: str) -> str:
        return "".join(filter(str.isalpha, text.lower())).replace("sulph", "sulf")

    if any(map(str.isdigit, str(substance))):
        raise ChainError(
            f"The substance is {quoted(substance)}; give its name alone. The result lists the "
            "concentrations and temperatures that have a verdict, and no others have one."
        )
    rows = tables.rows("resistance")
    wanted = key(str(substance))
    wanted = key(_SYNONYMS.get(wanted, wanted))
    exact = {
        r["substance"] for r in rows if wanted in (key(r["substance"]), key(r["printed_name"]))
    }
    found = [r for r in rows if r["substance"] in exact]
    if not found and len(wanted) > 2:
        found = [r for r in rows if any(wanted in key(r[k]) for k in ("substance", "printed_name"))]
    if not found:
        near = get_close_matches(
            str(substance).lower()[:40], sorted({r["substance"] for r in rows})
        )
        hint = (
            f"Names that look alike: {', '.join(near)}." if near else "Try one word, such as acid."
        )
        raise ChainError(f"The substance {quoted(substance)} is in neither maker's table. {hint}")
    differences = [
        finding
        for a in found
        for b in found
        if (a["maker"], b["maker"]) == ("SKF", "Timken") and _same_conditions(a, b)
        for steel in ("304", "316", "600")
        for finding in makers_differ(_described(a), steel, _VERDICTS[a[steel]], _VERDICTS[b[steel]])
    ]
    return Resistance(tuple(map(_cells, found)), tuple(differences))
