"""What each steel withstands, according to SKF and to Timken."""

import math
import re
import unicodedata
from dataclasses import dataclass, field
from difflib import get_close_matches

from ..catalogue import tables
from ..core.errors import ChainError, quoted, short_text
from ..core.message import Message, say
from ..report.blocks import Block, Notes, Table, Verdict
from ..rules.corrosion import makers_differ
from ..rules.finding import Advised, Finding

Row = dict[str, str]
# The formulas and everyday names of the listed substances. The site's search reads these too.
OTHER_NAMES = {
    "acetic acid": "CH3COOH, ethanoic acid",
    "alcohol": "ethanol, ethyl alcohol, C2H5OH",
    "ammonia water": "ammonium hydroxide, NH4OH",
    "ammonium nitrate": "NH4NO3",
    "boric acid": "H3BO3",
    "calcium chloride": "CaCl2",
    "calcium hydroxide": "Ca(OH)2, slaked lime",
    "calcium hypochlorite": "Ca(ClO)2, bleaching powder",
    "carbon tetrachloride": "CCl4",
    "chlorine gas": "Cl2",
    "ferric chloride": "FeCl3",
    "formic acid": "HCOOH",
    "gasoline": "petrol",
    "glycerol": "glycerine, glycerin",
    "hydrochloric acid": "HCl, muriatic acid",
    "hydrogen peroxide": "H2O2",
    "hydrogen sulfide": "H2S",
    "nitric acid": "HNO3",
    "phosphoric acid": "H3PO4",
    "potassium bichromate": "potassium dichromate",
    "potassium chloride": "KCl",
    "potassium hydroxide": "KOH, caustic potash",
    "potassium nitrate": "KNO3",
    "potassium permanganate": "KMnO4",
    "sal ammoniac": "ammonium chloride, NH4Cl",
    "seawater": "salt water",
    "sodium carbonate": "Na2CO3, soda ash, washing soda",
    "sodium chloride": "NaCl, salt, table salt, brine",
    "sodium hydrocarbonate": "NaHCO3, sodium bicarbonate, baking soda",
    "sodium hydroxide": "NaOH, caustic, caustic soda, lye",
    "sodium hypochlorite": "NaClO, NaOCl, bleach, chlorine bleach, household bleach, liquid bleach",
    "sulfur dioxide": "SO2",
    "sulfuric acid": "H2SO4, battery acid",
    "water": "H2O, fresh water, tap water",
    "whiskey": "whisky",
    "zinc chloride": "ZnCl2",
    "zinc sulfate": "ZnSO4",
}
_STEELS = {"carbon": "Carbon steel", "304": "304", "316": "316", "600": "600"}
_VERDICTS = {"▲": "resists", "▽": "limited", "●": "no", "": "–"}
_VERDICTS |= {"A": "resists", "B": "limited", "C": "limited", "D": "no"}
_BEST_FIRST = ("–", "resists", "limited", "no")
_CONTRADICTION = (
    "One maker's rows give a stronger or hotter solution a better verdict than a milder one; see "
    "the errata. The worse verdict is shown, and the true one may be worse still. Ask the maker."
)


@dataclass(frozen=True)
class Resistance(Advised):
    """Both makers' verdicts on a substance."""

    cells: tuple[tuple[str | Message, ...], ...] = field(repr=False)  # the rows, not yet worded
    findings: tuple[Finding, ...] = field(repr=False)
    lowered: bool = field(default=False, repr=False)  # a verdict is worse than the printed one

    _columns = "rows differences"

    @property
    def rows(self) -> tuple[tuple[str, ...], ...]:
        """(maker, substance and conditions, carbon steel, 304, 316, 600).

        Each verdict is ``"resists"``, ``"limited"``, ``"no"`` or ``"–"``, followed by Timken's own
        letter. No verdict is better than the same maker's for a weaker or cooler solution.
        """
        return tuple(tuple(map(str, row)) for row in self.cells)

    @property
    def differences(self) -> tuple[str, ...]:
        """Where they disagree under the same conditions."""
        return self.notes

    def blocks(self) -> list[Block]:
        text = "The makers do not contradict each other. Check the conditions in each row."
        if self.differences:
            text = "The makers differ. Take the worse verdict, or test a sample."
        elif len({row[0] for row in self.rows}) == 1:
            text = f"Only {self.rows[0][0]} lists this substance."
        table = Table("Verdicts", ("Maker", "Substance", *_STEELS.values()), self.rows)
        warning = [Verdict("warning", _CONTRADICTION)] if self.lowered else []
        return [*warning, Verdict("info", text), Notes(self.differences), table]


def _described(row: Row) -> Message:
    name = ", ".join(filter(None, (row["printed_name"], row["concentration"])))
    heat = row["temperature_c"]
    if heat.isdigit():
        return say("{name}, {heat:°C}", name=name, heat=float(heat))
    return say("{name}, {heat}" if heat else "{name}", name=name, heat=heat)


def _amount(condition: str) -> float:
    """Return a concentration or a temperature as a number, which is NaN if none is given."""
    if condition in ("saturated", "boiling"):
        return math.inf
    return float(condition.split("-")[-1].rstrip("%") or "nan")


def _verdict(row: Row, steel: str) -> str:
    """Return the worst of a row's verdict and the same maker's for milder conditions."""
    milder = [
        other
        for other in tables.find("resistance", substance=row["substance"], maker=row["maker"])
        if _amount(other["concentration"]) <= _amount(row["concentration"])
        and _amount(other["temperature_c"]) <= _amount(row["temperature_c"])
    ]
    return max((_VERDICTS[one[steel]] for one in (row, *milder)), key=_BEST_FIRST.index)


def _is_lowered(row: Row, steel: str) -> bool:
    return _verdict(row, steel) != _VERDICTS[row[steel]]


def _cell(row: Row, steel: str) -> str:
    """Word a maker's mark. Timken's letter follows, since two of its letters share a word."""
    verdict = _verdict(row, steel)
    if _is_lowered(row, steel):
        return f"{verdict} (printed {row[steel]})"
    return f"{verdict} ({row[steel]})" if row[steel].isalpha() else verdict


def _cells(row: Row) -> tuple[str | Message, ...]:
    return (row["maker"], _described(row), *(_cell(row, steel) for steel in _STEELS))


def _same_conditions(a: Row, b: Row) -> bool:
    """An empty condition matches any, and a range of concentrations matches its top."""
    return a["substance"] == b["substance"] and all(
        not a[key] or not b[key] or a[key].split("-")[-1] == b[key].split("-")[-1]
        for key in ("concentration", "temperature_c")
    )


def _words(name: str) -> list[str]:
    """Split a name into lower-case words, with American spelling and no plurals."""
    plain = unicodedata.normalize("NFKC", name).lower()  # this makes subscripts into digits
    plain = plain.replace("sulph", "sulf").replace("aluminium", "aluminum")
    return [word.removesuffix("s") if len(word) > 3 else word for word in re.findall(r"\w+", plain)]


def _same_name(a: str, b: str) -> bool:
    return "".join(_words(a)) == "".join(_words(b))


def _listed_name(typed: str) -> str:
    for listed, others in OTHER_NAMES.items():
        if any(_same_name(typed, other) for other in others.split(", ")):
            return listed
    return typed


def _rows_of(name: str) -> list[Row]:
    """Return the rows of the substance with this name, or else of those that have all its words."""
    rows = tables.rows("resistance")
    names = [(row["substance"], row[key]) for row in rows for key in ("substance", "printed_name")]
    found = {substance for substance, listed in names if _same_name(name, listed)}
    words = set(_words(name))
    if words and not found:
        found = {substance for substance, listed in names if words <= set(_words(listed))}
    return [row for row in rows if row["substance"] in found]


def resistance(substance: str) -> Resistance:
    """Look a substance up in SKF's and Timken's tables.

    Give its name, whole words of its name, or its formula.

    >>> resistance("sea water").differences[0]
    'Seawater, 20 °C, steel 316: SKF says “limited”, Timken “resists”.'
    """
    typed = short_text("The substance", str(substance))
    found = _rows_of(_listed_name(typed))
    if not found and re.search(r"\b\d|%", typed):
        raise ChainError(
            f"The substance is {quoted(substance)}; give its name alone. The result lists every "
            "concentration and temperature that has a verdict."
        )
    if not found:
        listed = sorted({row["substance"] for row in tables.rows("resistance")})
        near = get_close_matches(typed.lower(), listed, cutoff=0.7)
        hint = f"Similar names: {', '.join(near)}." if near else "Try one word, such as acid."
        raise ChainError(f"The substance {quoted(substance)} is in neither maker's table. {hint}")
    differences = [
        finding
        for a in found
        for b in found
        if (a["maker"], b["maker"]) == ("SKF", "Timken") and _same_conditions(a, b)
        for steel in ("304", "316", "600")
        for finding in makers_differ(_described(a), steel, _verdict(a, steel), _verdict(b, steel))
    ]
    lowered = any(_is_lowered(row, steel) for row in found for steel in _STEELS)
    return Resistance(tuple(map(_cells, found)), tuple(differences), lowered)
