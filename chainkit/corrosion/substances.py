"""What each steel withstands, according to SKF and to Timken."""

from dataclasses import dataclass
from difflib import get_close_matches

from ..catalogue import tables
from ..core.errors import ChainError, quoted
from ..report.blocks import Block, Notes, Table, Verdict
from ..report.result import Worded, rewordable
from ..units import show

_SYNONYMS = {"salt": "sodium chloride", "bleach": "sodium hypochlorite", "ethanol": "alcohol"}
_SYNONYMS |= {"causticsoda": "sodium hydroxide", "petrol": "gasoline", "glycerine": "glycerol"}
_SYNONYMS |= dict.fromkeys(("caustic", "lye", "naoh"), "sodium hydroxide")
_SYNONYMS |= dict.fromkeys(("brine", "nacl"), "sodium chloride")
_STEELS = {"carbon": "Carbon steel", "304": "304", "316": "316", "600": "600"}
_VERDICTS = {"▲": "resists", "▽": "limited", "●": "no", "": "–"}
_VERDICTS |= {"A": "resists", "B": "limited", "C": "limited", "D": "no"}


@dataclass(frozen=True)
class Resistance(Worded):
    """Both makers' verdicts on a substance."""

    #: (maker, substance and conditions, carbon steel, 304, 316, 600). Each verdict is
    #: ``"resists"``, ``"limited"``, ``"no"`` or ``"–"``, followed by Timken's own letter.
    rows: tuple[tuple[str, ...], ...]
    differences: tuple[str, ...]  #: Where they disagree under the same conditions.

    _columns = "rows differences"

    def blocks(self) -> list[Block]:
        text = "The makers do not contradict each other. Mind the conditions of each row."
        if self.differences:
            text = "The makers differ. Take the worse verdict, or test a sample."
        elif len({row[0] for row in self.rows}) == 1:
            text = f"Only {self.rows[0][0]} lists it."
        table = Table("Verdicts", ("Maker", "Substance", *_STEELS.values()), self.rows)
        return [Verdict("info", text), Notes(self.differences), table]


def _described(row: dict[str, str]) -> str:
    heat = row["temperature_c"]
    heat = show(float(heat), "°C") if heat.isdigit() else heat
    return ", ".join(filter(None, (row["printed_name"], row["concentration"], heat)))


def _verdict(mark: str) -> str:
    """Word a maker's mark. Timken's letter follows, since two of its letters share a word."""
    return f"{_VERDICTS[mark]} ({mark})" if mark.isalpha() else _VERDICTS[mark]


def _same_conditions(a: dict[str, str], b: dict[str, str]) -> bool:
    """An empty condition matches any, and a range of concentrations matches its top."""
    return a["substance"] == b["substance"] and all(
        not a[key] or not b[key] or a[key].split("-")[-1] == b[key].split("-")[-1]
        for key in ("concentration", "temperature_c")
    )


@rewordable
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
    rows, wanted = tables.rows("resistance"), key(str(substance))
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
        f"{_described(a)}, steel {steel}: "
        f"SKF says “{_VERDICTS[a[steel]]}”, Timken “{_VERDICTS[b[steel]]}”."
        for a in found
        for b in found
        if (a["maker"], b["maker"]) == ("SKF", "Timken") and _same_conditions(a, b)
        for steel in ("304", "316", "600")
        if _VERDICTS[a[steel]] != _VERDICTS[b[steel]]
    ]
    shown = tuple(
        (
            r["maker"],
            _described(r),
            *(_verdict(r[steel]) for steel in _STEELS),
        )
        for r in found
    )
    return Resistance(shown, tuple(differences))
