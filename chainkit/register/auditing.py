"""Checking each drive in a register. The verdict is that of ``chainkit.check``."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from ..catalogue.chains import BY_PITCH, Chain, standard_chain
from ..core.blanks import blanks_omitted
from ..core.errors import ChainError, one_of, quoted
from ..core.fields import SWITCH
from ..core.ranges import STRANDS
from ..drives.check import Drive
from ..drives.check import check as check_drive
from ..drives.checking.duty import ASSUMED_CENTRES, Duty
from ..drives.checking.methods import METHODS
from ..rules.finding import verdict
from ..units import display_units, show, shown_unit
from .cells import MARKS, decimal_mark, text_of, typed
from .columns import DUTY_FIELDS, UNITS, read_mapping
from .reading import Listed, drives_in
from .results import Audit, Entry

_PAIR = re.compile(r"(?i)(\d+) ?t? ?(?:[-/:x×]|to| ) ?(\d+) ?t?")  # 17-34, or 19T x 38T
_SWITCHES = {"yes": True, "y": True, "true": True, "1": True, "x": True}
_SWITCHES |= {"no": False, "n": False, "false": False, "0": False}
_STRANDS = {"simplex": "1", "duplex": "2", "triplex": "3"}


def _texts(listed: Listed, mark: str | None, given: bool) -> tuple[dict[str, str], list[str]]:
    """Return a row's cells as typed values, and what was assumed to read them."""
    texts, assumed = {}, []
    for name, cell in listed.cells.items():
        if name in UNITS:
            unit = listed.columns[name].unit
            if not unit and shown_unit(UNITS[name]) != UNITS[name]:
                unit = shown_unit(UNITS[name])
            texts[name], assumption = typed(cell, unit, mark, given)
            assumed += [assumption] if assumption else []
        else:
            texts[name] = text_of(cell)
    return texts, assumed


def _needed(texts: dict[str, str], what: str, *names: str) -> str:
    """Return the first of some cells that is filled in."""
    for name in names:
        if name in texts:
            return texts[name]
    raise ChainError(f"The row does not give {what}.")


def _chain(texts: dict[str, str]) -> Chain:
    name = _needed(texts, "the chain", "chain")
    chain = standard_chain(name)
    if "strands" not in texts:
        return chain
    strands = STRANDS.read_whole(
        "strands", _STRANDS.get(texts["strands"].lower(), texts["strands"])
    )
    if chain.strands == strands:
        return chain
    if chain.strands > 1 or _says_one_strand(name):
        raise ChainError(f"The chain is {quoted(name)}, but strands is {strands}. Correct one.")
    return standard_chain(f"{chain.name.removesuffix('-1')}-{strands}")


def _says_one_strand(name: str) -> bool:
    return bool(re.search(r"(?i)\D1\b|simplex|single", name))


def _teeth(texts: dict[str, str]) -> Any:
    if "teeth" not in texts:
        driver = _needed(texts, "the teeth", "driver_teeth")
        return driver, _needed(texts, "the driven teeth", "driven_teeth")
    pair = _PAIR.fullmatch(texts["teeth"])
    return pair.groups() if pair else texts["teeth"]


def _duty(texts: dict[str, str]) -> Duty:
    """Duty would take a missing power as the most possible, and a missing load as uniform."""
    _needed(texts, "the power", "power_kw", "torque_nm", "driven_torque_nm")
    _needed(texts, "the driver speed", "driver_rpm")
    inputs: dict[str, Any] = {name: text for name, text in texts.items() if name in DUTY_FIELDS}
    inputs.pop("machine", None)  # a plant's own name for it, which no catalogue need list
    inputs["conditions"] = texts.get("conditions", "")
    if "chain_service_factor" in texts:
        inputs["service_factor"] = texts["chain_service_factor"]
    else:
        inputs["load"] = _needed(texts, "the load class, or the machine", "load", "machine")
        inputs["load"] = inputs["load"].removesuffix(".")
    for name in inputs.keys() & DUTY_FIELDS.keys():
        if DUTY_FIELDS[name].allowed is SWITCH:
            inputs[name] = _SWITCHES[one_of(name, inputs[name], _SWITCHES.keys())]
    duty = Duty(**inputs)
    if "pitches" in texts and not duty.fixed_centres:
        return replace(duty, centres_mm=None, centres_pitches=None)  # the length decides them
    return duty


def _defaults(texts: dict[str, str], drive: Drive) -> Iterator[str]:
    """Say what was assumed for each input that a row does not give."""
    duty = drive.duty
    if "load" not in texts and duty.machine:
        yield f"{duty.load} load, from the machine's name"
    if drive.chain.strands == 1 and "strands" not in texts and not _says_one_strand(texts["chain"]):
        yield "one strand"
    if "temperature_c" not in texts:
        yield show(duty.temperature_c, "°C")
    if "centres_mm" not in texts and "pitches" not in texts:
        yield f"a centre distance of {ASSUMED_CENTRES} pitches"
    if "centres_mm" in texts and "pitches" in texts and not duty.fixed_centres:
        yield "the centre distance that the chain's length gives"
    if "prime_mover" not in texts:
        yield "an electric motor"
    if "lubrication" not in texts:
        yield "the lubrication that the drive needs"
    if "conditions" not in texts:
        yield "no reversing, frequent starts or other conditions"


def _why_unchecked(problem: ChainError, listed: Listed) -> str:
    """Word a refusal with the register's own heading in place of Python's name."""
    refusal = str(problem).removesuffix(f" {BY_PITCH}")  # an audit needs more than the pitch
    name, _, rest = refusal.partition(" is ")
    if name == "load" and name not in listed.cells:
        return f"The row gives no load class, and the machine is {rest}"
    if "ambiguous" in rest:
        rest += " Or give the file's decimal mark, with --decimal or decimal=."
    heading = listed.columns[name].heading if name in listed.columns else name
    return f"{heading} is {rest}" if rest else refusal


def _entry(listed: Listed, method: str, mark: str | None, mark_is_given: bool) -> Entry:
    texts, assumed = _texts(listed, mark, mark_is_given)
    labels = listed.row, texts.get("tag", f"row {listed.row}"), texts.get("machine", "")
    try:
        if listed.overflows:
            raise ChainError(
                "The row has more cells than there are headings, so they may have shifted. Put "
                'quotation marks round any cell that has the separator in it, such as "2,2".'
            )
        length: Any = texts.get("pitches")
        drive = check_drive(_duty(texts), _chain(texts), _teeth(texts), method, pitches=length)
        status = verdict(drive.findings, "").status
    except ChainError as problem:
        return Entry(*labels, "unchecked", _why_unchecked(problem, listed), (), None)
    reason = " ".join(drive.reasons or drive.cautions) or "The drive passes with no caution."
    return Entry(*labels, status, reason, (*assumed, *_defaults(texts, drive)), drive)


@blanks_omitted
def check(
    source: Any,
    columns: Mapping[str, str | None] | None = None,
    *,
    method: str = "skf",
    units: str = "metric",
    decimal: str | None = None,
    worksheet: str | None = None,
    encoding: str | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> Audit:
    """Check every drive in a register: the name of a CSV or xlsx file, or a DataFrame.

    ``columns`` maps your headings to chainkit's names, which may have a unit, as in
    ``{"Leistung": "power (hp)"}``. A heading that maps to None is left out.

    With ``units="inch"``, a number that has no unit in its cell or its heading is in hp, inches or
    °F, and so are the reasons. ``decimal`` is ``"point"`` or ``"comma"``, and settles numbers such
    as 1,450. ``worksheet`` chooses among several that list drives. ``encoding`` is for a text that
    is neither Unicode nor Windows-1252. ``progress`` is called after each drive, with the number
    done and the number in all.

    A row that cannot be checked comes back as unchecked. ChainError is raised only if the register
    as a whole cannot be read.
    """
    method = one_of("method", method, METHODS)
    mapping = read_mapping({} if columns is None else columns)
    if progress is not None and not callable(progress):
        raise ChainError(f"progress is {quoted(progress)}; it must be a function.")
    mark = None
    if decimal is not None:
        word = one_of("decimal", MARKS.get(str(decimal), decimal), MARKS.values())
        mark = "." if word == "point" else ","
    with display_units(units):
        drives, notes = drives_in(source, mapping, worksheet, encoding and str(encoding))
        numbers = (cell for one in drives for name, cell in one.cells.items() if name in UNITS)
        mark = mark or decimal_mark(numbers)
        entries = []
        for listed in drives:
            entries.append(_entry(listed, method, mark, decimal is not None))
            if progress:
                progress(len(entries), len(drives))
    tags = Counter(entry.tag for entry in entries)
    repeated = [quoted(tag) for tag, count in tags.items() if count > 1]
    if repeated:
        notes.append(f"These tags are on more than one row: {', '.join(repeated)}.")
    return Audit(tuple(entries), tuple(notes), method)
