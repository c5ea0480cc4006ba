"""The load class of a driven machine, from the catalogues' lists of examples."""

import re
from functools import lru_cache
from typing import NamedTuple

from ..core.errors import ChainError, quoted, short_text
from . import tables

LOADS = {"uniform": "Uniform", "moderate": "Moderate shock", "heavy": "Heavy shock"}
PRIME_MOVERS = {
    "electric": "Electric motor or turbine",
    "engine-hydraulic": "Engine, hydraulic coupling",
    "engine-mechanical": "Engine, mechanical coupling",
    "engine-mechanical-6": "Engine of 6+ cylinders, mechanical coupling",
}
_EXAMPLES = {  # from SKF table 1
    "uniform": "a centrifugal pump, an agitator or an evenly loaded belt conveyor",
    "moderate": "a machine tool, a dryer or an unevenly loaded conveyor",
    "heavy": "a press, a rubber mixer or a reciprocating feeder",
}
_LIFTING = {"hoist", "winch", "windlass", "crane", "lift", "lifting", "forklift", "escalator"}
_NO_LIFTING = (
    "This book does not cover lifting people or a hanging load. If the chain breaks, the load "
    "falls, so safety codes specify the chain and its brake. Ask the equipment's maker."
)


class Classed(NamedTuple):
    load: str
    note: str  # which entry decided it
    warnings: tuple[str, ...]  # where the name leaves too much open


def worse(*loads: str) -> str:
    return max(loads, key=list(LOADS).index)


def _words(machine: str) -> list[str]:
    text = short_text("The machine", machine).lower()
    return [w for w in re.findall(r"\w+", text) if w not in ("a", "an", "the", "or")]


def _forms(word: str) -> set[str]:
    return {word, word.removesuffix("s"), word.removesuffix("es")}


def _matches(words: list[str], row: dict[str, str]) -> bool:
    """Whether one word names the entry's machine, and the entry accounts for all the others."""
    names, kinds = set(row["names"].split()), set(row["kinds"].split())
    forms = [_forms(word) for word in words]
    return any(form & names for form in forms) and all(form & (names | kinds) for form in forms)


def _entries(machine: str) -> list[dict[str, str]]:
    words = _words(machine)
    return [r for r in tables.rows("machines") if _matches(words, r) or _words(r["entry"]) == words]


def _worst(rows: list[dict[str, str]]) -> str:
    return worse(*(row["load"] for row in rows))


def _kinds(machine: str) -> str:
    """List the kinds of machine that the last word could mean, each with the class it gets."""
    noun = "".join(_words(machine)[-1:])
    names = [f"{row['offered_as']} {noun}" for row in _entries(noun) if row["offered_as"]]
    loads = {name: _worst(_entries(name)) for name in names}
    return ", ".join(f"{name} ({load})" for load in LOADS for name in loads if loads[name] == load)


def _is_vague(machine: str) -> bool:
    return {"uniform", "heavy"} <= {row["load"] for row in _entries(machine)}


def refuse_if_vague(field: str, machine: str) -> None:
    """Ask which kind is meant, where the kinds run from uniform to heavy."""
    if _is_vague(machine):
        raise ChainError(f"{field} is {quoted(machine)}. Which kind? Write {_kinds(machine)}.")


def _unlisted(field: str, machine: str) -> ChainError:
    words = {form for word in _words(machine) for form in _forms(word)}
    if words & _LIFTING or ("elevator" in words and "bucket" not in words):
        return ChainError(f"{field} is {quoted(machine)}. {_NO_LIFTING}")
    kinds = _kinds(machine)
    examples = "; ".join(f"{load}, such as {names}" for load, names in _EXAMPLES.items())
    return ChainError(
        f"{field} is {quoted(machine)}, which is in no catalogue's list of machines. Choose the "
        f"load class of the most similar machine: {examples}."
        + (f" The lists have {kinds}." if kinds else "")
    )


@lru_cache(maxsize=64)
def classify(field: str, machine: str) -> Classed:
    """Return the worst class among the entries that a name could mean."""
    if not (rows := _entries(machine)):
        raise _unlisted(field, machine)
    load = _worst(rows)
    entry = next(row for row in rows if row["load"] == load)
    note = f"“{machine}” is classed as {LOADS[load].lower()}: {entry['entry']} ({entry['source']})."
    milder = [row for row in rows if row["load"] != load]
    warnings = []
    if _is_vague(machine):
        worst = "That is the most severe class for this name."
        warnings.append(f"{note} {worst} Say which kind it is: {_kinds(machine)}.")
    elif milder:
        others = "; ".join(f"{row['entry']}, {row['load']} ({row['source']})" for row in milder[:3])
        note += (
            f" That is the most severe entry for this name. Less severe entries include {others}."
        )
    if "elevator" in machine.lower() and "bucket" not in machine.lower():
        warnings.append(f"The list means an elevator for bulk goods. {_NO_LIFTING}")
    return Classed(load, note, tuple(warnings))
