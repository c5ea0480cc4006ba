"""Reading and building SKF's order codes."""

import math
import re
from dataclasses import dataclass, field, replace

from . import products
from .catalogue import chains, names
from .core.blanks import blanks_omitted
from .core.errors import ChainError, one_of, quoted, short_text, yes_or_no
from .core.handover import takes_a_result
from .core.parsing import written_as
from .core.ranges import AS_A_LENGTH, CHAIN_LENGTH, IN_PITCHES, PITCHES, TEETH, Range
from .drives.showing import ordering
from .procedure import even_length
from .products import attachments, tabs
from .report.blocks import Block, Notes, Table
from .rules import ordering as rules
from .rules.finding import Advised, Finding, remark, verdict
from .rules.length import no_offset_link, offset_link

__all__ = ["Designation", "for_chain", "for_sprocket", "read"]
PLATINGS = {"ZP": "zinc plated", "NP": "nickel plated", "DR": "Dacrotized"}
LINKS = {"C/L": "connecting link", "O/L": "offset link"}
_UNITS = {"FT": "ft", "MTR": "m", "LINKS": "pitches"}
_HEAVY = ("h", "bh", "sh", "sph", "shh")
_CHAIN = r"(.+?)(ZP|NP|DR)?(C)?(?:X([1-9]\d{0,4})(FT|MTR|LINKS)|([CO]/L))?"
# The chain, the attachments' spacing and type, and the rest
_ATTACHED = r"(.+?[\dA-Z])-?L(\d+)-?([A-WYZ]{1,3}-?\d)((?:X|[CO]/L).*)?"
EVERY = Range(1, 999, whole=True)


@dataclass(frozen=True)
class Designation(Advised):
    """An order code, taken apart."""

    code: str  #: In SKF's spelling.
    chain: str  #: The chain that it is, or that the sprocket is for.
    teeth: int | None = None  #: A sprocket's teeth; None for chain.
    hardened: bool = False  #: Whether they are hardened.
    cottered: bool = False  #: Whether the pins have cotters in place of rivet heads.
    plating: str | None = None  #: ``"ZP"``, ``"NP"`` or ``"DR"``.
    length: str | None = None  #: Such as ``"10 ft"``, ``"5 m"`` or ``"104 pitches"``.
    link: str | None = None  #: ``"C/L"`` or ``"O/L"``, for a loose link.
    findings: tuple[Finding, ...] = field(default=(), repr=False)
    attachment: str | None = None  #: Such as ``"A1"``.
    every: int | None = None  #: The links from one attachment to the next.

    _columns = "code chain teeth hardened cottered plating length link notes attachment every"

    def __str__(self) -> str:
        return self.code

    def blocks(self) -> list[Block]:
        parts = {
            "Item": "sprocket, type B hub" if self.teeth else LINKS.get(self.link or "", "chain"),
            "Chain": self.chain,
            "Teeth": self.teeth and f"{self.teeth}{', hardened' if self.hardened else ''}",
            "Plating": PLATINGS.get(self.plating or ""),
            "Pins": self.cottered and "cottered",
            "Length": self.length,
        }
        if self.attachment and self.every:
            kind = tabs.KINDS[self.attachment]
            parts["Attachment"] = f"{kind}: {kind.words}"
            parts["Spacing"] = "every link" if self.every == 1 else f"every {self.every} links"
        rows = [[name, str(value)] for name, value in parts.items() if value]
        return [
            verdict(self.findings, self.code, passing=False),
            Notes(self.notes),
            Table("Meaning of the code", ("Part", "Value"), rows),
        ]


def _conveyor_chain(found: re.Match[str]) -> Designation:
    """Read the code of a double-pitch conveyor chain, which SKF's tables here do not list."""
    name, plating, cottered, count, unit, link = found.groups()
    chain = chains.special_chains()[name.removesuffix("SS")]
    about = remark(
        "{name} is a double-pitch conveyor chain of {pitch:mm+2} pitch, with {rollers} rollers"
        "{plates} ({source}). See Conveyor chain.",
        name=name,
        pitch=chain.pitch_mm,
        rollers="large" if name[4] == "2" else "standard",
        plates=" and heavy link plates" if chain.name.endswith("H") else "",
        source=chain.source,
    )
    findings = (about, *offset_link(int(count) if unit == "LINKS" else 0))
    length = f"{count} {_UNITS[unit]}" if unit else None
    return Designation(
        f"PHC {found[0]}", name, None, False, bool(cottered), plating, length, link, findings
    )


def _read_chain(text: str) -> Designation:
    if not (found := re.fullmatch(_CHAIN, text)):
        raise ChainError("The designation is empty. Write it like PHC 80-1CX10FT.")
    name, plating, cottered, count, unit, link = found.groups()
    listed = {p.name: p for p in products.find() if p.family != "plated"}
    if name not in listed:
        try:
            name = chains.chain(name).name
        except ChainError:
            chains.refuse_a_sprocket(name, name)
            spellings = {key: n for n in listed for key in (names.key(n), n.replace("-", ""))}
            name = spellings.get(names.key(name), spellings.get(name.replace("-", ""), name))
    steel = name.removesuffix("SS")  # double-pitch chain is made in stainless too
    if name not in listed and steel in listed and listed[steel].family == "double-pitch":
        listed[name] = replace(listed[steel], family="stainless")
    if name not in listed and steel in chains.special_chains() and name.startswith("C2"):
        return _conveyor_chain(found)
    if name not in listed:
        number = re.match(r"\D*\d*", name)
        alike = [n for n in listed if number and re.match(rf"{re.escape(number[0])}(?!\d)", n)]
        near = " or ".join(alike[:4])  # another number would be another pitch
        hint = f"Did you mean {near}?" if near else "A designation looks like PHC 80-1CX10FT."
        raise ChainError(f"{quoted(name)} is not in SKF's range. {hint}")
    family = listed[name].family
    pitches = int(count) if unit == "LINKS" else 0
    forbidden = no_offset_link(1 if link == "O/L" else pitches, family in _HEAVY, None)
    if forbidden:
        raise ChainError(f"{name} is a heavy chain. {forbidden[0].text}")
    if plating and family not in ("standard", "double-pitch"):
        raise ChainError(f"SKF plates only standard and double-pitch chain, and not {name}.")
    findings = [] if family == "leaf" else offset_link(pitches)
    if link:
        findings += rules.no_loose_links(family)
    if unit in ("FT", "MTR"):
        findings += rules.not_a_box(count + unit, ordering.BOXES)
    if cottered:
        ansi = family in ("standard", "h") and "B" not in name
        findings += rules.not_cottered(ansi, listed[name].pitch_mm)
    code = f"PHC {name}{plating or ''}{cottered or ''}{f'X{count}{unit}' if unit else link or ''}"
    length = f"{count} {_UNITS[unit]}" if unit else None
    return Designation(
        code, name, None, False, bool(cottered), plating, length, link, tuple(findings)
    )


def _attached(base: Designation, every: int, kind: tabs.Kind) -> Designation:
    """Add attachments to a plain chain's code."""
    chain = attachments.base_chain(base.chain)
    listed = attachments.listings(chain, kind)
    makers = [row["maker"] for row in listed]
    findings = [
        *base.findings,
        *rules.unlisted_attachment(str(kind), base.chain, makers),
        *rules.only_timkens(str(kind), base.chain, makers),
    ]
    if listed:
        findings += rules.tabs_overlap(float(listed[0]["width_mm"] or 0), every * chain.pitch_mm)
    if base.link:
        findings.append(
            remark("SKF shows no code for a loose link with a tab: describe it on the order too.")
        )
    if base.length and base.length.endswith("pitches"):
        findings += rules.uneven_loop(int(base.length.split()[0]), every)
    findings += rules.odd_spacing(every)
    head = f"PHC {base.chain}{base.plating or ''}{'C' if base.cottered else ''}"
    code = f"{head}-L{every}{kind.code}{base.code.removeprefix(head)}"
    return replace(base, code=code, findings=tuple(findings), attachment=kind.code, every=every)


def read(code: str) -> Designation:
    """Take a chain's (``PHC``) or a sprocket's (``PHS``) designation apart.

    A type B sprocket may also have its American trade name, such as ``"60B19H"``.

    >>> found = read("phc 80-1cx10ft")
    >>> found.chain, found.cottered, found.length
    ('80-1', True, '10 ft')
    >>> found = read("PHC 40-1-L2A1X10FT")
    >>> found.attachment, found.every
    ('A1', 2)
    """
    code = short_text("The designation", code)
    text = re.sub(r"[‐‑–—−]", "-", code.upper().replace("×", "X")).strip()
    text = "".join(re.sub(r"(?<=\d) +(?=\d\b)", "-", text).split())  # "80 2" is not 802
    if attached := re.fullmatch(_ATTACHED, text.removeprefix("PHC")):
        chain, every, kind, rest = attached.groups("")
        spacing = EVERY.read_whole("The attachments' spacing", every)
        return _attached(_read_chain(chain + rest), spacing, tabs.kind(kind))
    if re.search(r"-W?S?[AK]-?[12](X|$)", text):
        raise ChainError(
            f"{quoted(code)} lacks the attachments' spacing, as in PHC 40-1-L2A1X10FT."
        )
    trade_name = re.fullmatch(r"([DE]?)(\d{2,3})B(\d{2,3})(H?)", text)  # such as D35B19H
    if trade_name and f"{trade_name[2]}-1" in chains.catalogue():
        letter, size, teeth, hardened = trade_name.groups()
        return for_sprocket(f"{size}-{' DE'.index(letter or ' ') + 1}", int(teeth), bool(hardened))
    if not text.startswith("PHS"):
        return _read_chain(text.removeprefix("PHC"))
    if not (found := re.fullmatch(r"PHS(.+\d)B(H?)(\d+)", text)):
        raise ChainError(
            f"The designation is {quoted(code)}; a sprocket's looks like PHS 24B-1BH17."
        )
    return for_sprocket(found[1], TEETH.read_whole("teeth", found[3]), bool(found[2]))


def _length_code(length: str, chain: str) -> str:
    """Return whole metres, feet or pitches, which are all that a code can hold."""
    if written_as(IN_PITCHES, length):
        return f"X{PITCHES.read_whole('length', length)}LINKS"
    mm = CHAIN_LENGTH.read("length", length)
    for unit, size in (("MTR", 1000), ("FT", 304.8)):
        if math.isclose(mm / size, round(mm / size)):
            return f"X{round(mm / size)}{unit}"
    listed = {product.name: product.pitch_mm for product in products.find()}
    pitch = listed.get(chain) or chains.any_chain(chain.removesuffix("SS")).pitch_mm
    return f"X{even_length(mm / pitch)}LINKS"


@takes_a_result("order")
@blanks_omitted
def for_chain(
    chain: str,
    length: str | None = None,
    *,
    cottered: bool = False,
    plating: str | None = None,
    link: str | None = None,
    attachment: str | None = None,
    every: int = 2,
) -> Designation:
    """Build the code for a length of chain, or for one loose link.

    A ``Wear`` or a ``Match`` can be passed as the chain: ``for_chain(wear, "104 pitches")``.

    ``length`` is such as ``"10 ft"``, ``"5 m"`` or ``"104 pitches"``; what is not whole feet or
    metres is rounded up to an even number of pitches. An ``attachment``, such as ``"K1"``,
    is fitted once in ``every`` so many links.

    >>> print(for_chain("08B", "5 m"))
    PHC 08B-1X5MTR
    """
    ending = "" if link is None else one_of("link", link, LINKS)
    coat = "" if plating is None else one_of("plating", plating, PLATINGS)
    base = read(str(chain))
    if base.code != f"PHC {base.chain}":
        raise ChainError(f"chain is {quoted(chain)}; give its name alone, such as {base.chain}.")
    if length is not None:
        if link or not written_as(f"{IN_PITCHES}|{AS_A_LENGTH}", length):
            raise ChainError(
                f"length is {quoted(length)}; write it like 10 ft, 5 m or 104 pitches, and leave "
                "it out for a loose link."
            )
        ending = _length_code(length, base.chain)
    pins = "C" if yes_or_no("cottered", cottered) else ""
    plain = read(f"{base.code}{coat}{pins}{ending}")
    spacing = EVERY.read_whole("every", re.sub("(?i)^ *L", "", str(every)))
    return plain if attachment is None else _attached(plain, spacing, tabs.kind(attachment))


@blanks_omitted
def for_sprocket(chain: str, teeth: int, hardened: bool | None = None) -> Designation:
    """Build a type B sprocket's code. By default it is hardened up to 25 teeth, as SKF stocks it.

    >>> print(for_sprocket("24B", 17))
    PHS 24B-1BH17
    """
    found = chains.standard_chain(chain)
    teeth = TEETH.read_whole("teeth", teeth)
    if found.series == chains.OWN:
        raise ChainError(
            f"chain is {quoted(chain)}, which is your own chain. SKF has no code for it."
        )
    hard = teeth <= ordering.HARDENED_TEETH if hardened is None else yes_or_no("hardened", hardened)
    findings = tuple(rules.not_preferred(teeth, chains.stock_teeth(found.standard)))
    return Designation(
        ordering.sprocket_code(found, teeth, hard), found.name, teeth, hard, findings=findings
    )
