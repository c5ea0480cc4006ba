"""Numbers as people type them: ``7,5``, ``1 450``, ``10 hp``, ``1½"``, ``2 ft 6 in``.

A text that could mean two things is refused, with the ways to write each.
"""

import math
import re

from ..units import KG_PER_LB, KN_PER_LBF, KW_PER_HP, M_PER_FT, MM_PER_IN, G, shown_unit
from .errors import LONGEST_TEXT, ChainError, quoted

_INCH, _FOOT = "in inch inches \" '' ″ ”", "ft feet foot ' ′ ’"
_MM = {
    "mm millimetre millimetres millimeter millimeters": 1,
    "cm": 10,
    "m mtr metre metres meter meters": 1000,
    _INCH: MM_PER_IN,
    _FOOT: 304.8,
}
_M_MIN = {"m/min mpm": 1, "m/s": 60, "ft/min fpm": M_PER_FT, "ft/s": 60 * M_PER_FT}
# metric unit: {spellings, in lower case without spaces or dots: size in the metric unit}
_SPELLINGS: dict[str, dict[str, float]] = {
    "kW": {
        "kw kilowatt kilowatts": 1,
        "w watt watts": 0.001,
        "hp bhp horsepower": KW_PER_HP,
        "ps cv": 75 * G / 1000,
    },
    "mm": _MM,
    "m": {names: size / 1000 for names, size in _MM.items()},
    "m/min": _M_MIN,
    "m/s": {names: size / 60 for names, size in _M_MIN.items()},
    "kN": {"kn": 1, "n": 0.001, "lbf lb lbs": KN_PER_LBF, "kgf kp": G / 1000},
    "N·m": {
        "nm": 1,
        "knm": 1000,
        "lbfin lbin inlb inlbs inlbf": KN_PER_LBF * MM_PER_IN,
        "lbfft lbft ftlb ftlbs ftlbf": KN_PER_LBF * 304.8,
        "kgfm kpm": G,
    },
    "kg": {"kg": 1, "t": 1000, "lb lbs": KG_PER_LB},
    "kg/m": {"kg/m": 1, "lb/ft lbs/ft": KG_PER_LB / M_PER_FT},
    "l/min": {"l/min": 1, "usgal/min gpm": 3.785411784},
    "°C": {"°c c ℃ celsius °celsius": 1, "°f f ℉ fahrenheit °fahrenheit": 5 / 9},
    "rpm": {"rpm r/min rev/min /min 1/min min1 min⁻¹ u/min": 1},
    "°": {"°": 1},
    "%": {"% percent": 1},
    "teeth": {"teeth t z": 1},
    "pitches": {"pitches pitch links link p": 1},
    "×": {"x × times": 1, "%": 0.01},
}
# People write thousands of these, so a point before three digits may be grouping them.
_SMALL_UNITS = ("w", "n", "nm", "lbf", "lbfin", "lbfft", "kgf", "kg", "lb", "mm")
# In these units, people write only round thousands, so 1.500 is ambiguous and 2.604 is not.
_MIDDLING_UNITS = ("cm", "m", "ft", "kg/m", "lb/ft", "m/min", "ft/min", "kn", "°c", "°f", "pitches")
_ONE_MARK = re.compile(r"([1-9]\d{0,2})([.,])(\d{3})")
_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3", "⅔": "2/3", "⅙": "1/6"}
_FRACTIONS |= {"⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_TWO_VALUES = (
    "which may be two values: check each in turn, as for a two-speed motor. Write a fraction as "
    "a decimal, or with its unit, such as 5/8 in or 3/4 hp"
)
_LOOK_ALIKES = {
    **{0xFF01 + i: 0x21 + i for i in range(94)},  # full-width letters, digits and signs
    **dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad\u202a\u202c")),
    **dict.fromkeys(map(ord, "‐‑–—−"), ord("-")),
    ord("⁄"): ord("/"),
    ord("º"): ord("°"),
}


def tidy(text: str) -> str:
    """Replace what only looks like ASCII, drop what is invisible, and leave single spaces."""
    return " ".join(text.translate(_LOOK_ALIKES).split())


def written_as(pattern: str, value: object) -> bool:
    return isinstance(value, str) and bool(re.search(pattern, tidy(value), re.I))


def _spelling(typed: str, unit: str) -> tuple[str, float]:
    """Return a typed unit's usual spelling, and its size in the metric ``unit``."""
    word = re.sub(r"[ .·*^-]", "", re.sub(r"deg(rees?)?", "°", typed.lower()))
    for names, size in _SPELLINGS.get(unit, {}).items():
        if word in names.split():
            return names.split()[0], size
    known = ", ".join(names.split()[0] for names in _SPELLINGS.get(unit, {})) or "no unit"
    raise ChainError(f"but {quoted(typed)} is not a unit for it (use {known})")


def size_of(typed: str, unit: str) -> float:
    """Return a typed unit's size in the metric ``unit``."""
    return _spelling(typed, unit)[1]


def _may_be_thousands(digits: str, word: str) -> bool:
    """Whether one separator before three digits could be either a decimal mark or a grouping."""
    if not (found := _ONE_MARK.fullmatch(digits)):
        return False
    whole, mark, part = found.groups()
    if mark == "," or word == "rpm":
        return True
    if word in _MIDDLING_UNITS:
        return part.endswith("0")
    if not word:  # a count; a factor of 1.250 is a decimal
        return part == "000"
    # 15.875 and 790.894 are decimals to everyone; 1.524 and 12.500 are not.
    return word in _SMALL_UNITS and (len(whole) == 1 or part.endswith("0"))


def unambiguous(digits: str, unit: str) -> str:
    """Return a number that the program wrote, padded if it would otherwise be refused."""
    if unit not in _SPELLINGS or not _may_be_thousands(
        digits, _spelling(shown_unit(unit), unit)[0]
    ):
        return digits
    return f"{digits}0"


def _decimal(digits: str, word: str, most: float) -> float:
    """Read digits with separators. ``most`` is the largest number that would make sense."""
    if re.fullmatch(r"\d{1,3}([ '’]\d{3})+([.,]\d*)?", digits):
        digits = re.sub(r"[ '’]", "", digits)
    if _may_be_thousands(digits, word):
        whole, part = digits[:-4], digits[-3:]
        if "," in digits or word == "rpm" or int(whole + part) <= most:
            decimal = (part.rstrip("0") or "0") if part.endswith("0") else f"{part}0"
            raise ChainError(f"which is ambiguous: write {whole}{part} or {whole}.{decimal}")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d*", digits):
        digits = digits.replace(".", "")
    return float(digits.replace(",", "."))


def _fraction(top: int, bottom: int, word: str) -> float:
    """Read a fraction, unless it could be the two values on a two-speed motor's nameplate."""
    usual = word in ("in", "ft") or (word == "hp" and (top == 1 or bottom in (3, 4, 8)))
    if not (usual and 0 < top < bottom and math.gcd(top, bottom) == 1):
        raise ChainError(_TWO_VALUES)
    return top / bottom


def _feet_and_inches(feet: str, inches: str, unit: str) -> float:
    inch = size_of("in", unit)
    rest = parse(inches, unit, "in")
    if not re.fullmatch(r"[\d.,/ -]+(in\.?|inch(es)?|\"|''|″|”)?", inches) or rest >= 12 * inch:
        raise ChainError("but the inches after the feet must be fewer than 12")
    return float(f"{12 * int(feet) * inch + rest:.12g}")


def parse(text: str, unit: str, bare: str, most: float = math.inf) -> float:
    """Read text as a value in the metric ``unit``; a number alone is in the unit ``bare``.

    Raises ValueError if it is not a number, and ChainError with the end of a sentence if it is
    doubtful.
    """
    if len(text) > LONGEST_TEXT:
        raise ChainError(f"with {len(text)} characters; it may have at most {LONGEST_TEXT}")
    if bare == unit and text.isascii() and text.isdigit():
        return float(text)
    for sign, fraction in _FRACTIONS.items():
        text = text.replace(sign, f" {fraction} ")
    text = re.sub(r" 1/min$", " rpm", tidy(text).lower())
    mixed = re.fullmatch(r"(\d+) ?(?:ft\.?|feet|foot|['′’])[ -]*(?!\d{3})(\d.*)", text)
    if mixed and unit in ("mm", "m"):
        return _feet_and_inches(mixed[1], mixed[2], unit)
    divided = re.fullmatch(r"([+-]?)(?:(\d+)[ -])?(\d+) ?/ ?(\d+) ?(\D*)", text)
    found = divided or re.fullmatch(
        r"([+-]?) ?([\d.,](?:[\d.,'’ ]*[\d.,])?(?:e[+-]?\d+)?)(.*)", text
    )
    if not found:
        raise ValueError(text)
    typed = found.groups()[-1].strip() or bare
    if re.match(r"/ ?\d", typed):
        raise ChainError(_TWO_VALUES)
    word, size = _spelling(typed, unit) if typed else ("", 1)
    if divided:
        value = int(divided[2] or 0) + _fraction(int(divided[3]), int(divided[4]), word)
    else:
        value = _decimal(found[2], word, most / size)
    value = -value if found[1] == "-" else value
    if size == 1:
        return value
    value = (value - 32 if word == "°f" else value) * size
    return float(f"{value:.12g}")  # 302 °F is 150 °C exactly, on a band's edge
