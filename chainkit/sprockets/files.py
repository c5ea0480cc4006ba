"""An outline as DXF and as SVG, in millimetres at full size."""

import math
import re
from collections.abc import Sequence

from ..report.markup import escape
from .edges import Edge, svg_commands

# A letter outside ASCII, or a sign that would start one of DXF's codes: %%c is drawn as Ø.
_SPECIAL = re.compile(r"[^ -~]|[\\^]|%(?=%)|(?<=%)%")
_ESCAPES = {"%": "%%037", "^": "^ "}
_LONGEST_TEXT = 255  # characters that R12 allows


def _escape(found: re.Match[str]) -> str:
    code = ord(found[0])
    return _ESCAPES.get(found[0], f"\\U+{code:04X}" if code <= 0xFFFF else "?")


def _lines(note: str) -> list[str]:
    """Return a note in ASCII, which reads the same in every code page, and cut to fit."""
    text = _SPECIAL.sub(_escape, note)
    if len(text) <= _LONGEST_TEXT:
        return [text]
    half = len(note) // 2
    return _lines(note[:half]) + _lines(note[half:])


def _group(*pairs: tuple[int, object]) -> str:
    return "".join(
        f"{code}\n{value:.9f}\n" if isinstance(value, float) else f"{code}\n{value}\n"
        for code, value in pairs
    )


def _entity(kind: str, layer: str, at: tuple[float, float], *more: tuple[int, object]) -> str:
    return _group((0, kind), (8, layer), (10, at[0]), (20, at[1]), *more)


def _edge(edge: Edge) -> str:
    if not edge.sweep:
        return _entity("LINE", "OUTLINE", edge.start, (11, edge.end[0]), (21, edge.end[1]))
    x, y = edge.centre
    ends = (edge.start, edge.end) if edge.sweep > 0 else (edge.end, edge.start)  # anticlockwise
    start, end = (math.degrees(math.atan2(b - y, a - x)) % 360 for a, b in ends)
    return _entity("ARC", "OUTLINE", (x, y), (40, edge.radius), (50, start), (51, end))


def _section(name: str, content: str) -> str:
    return _group((0, "SECTION"), (2, name)) + content + _group((0, "ENDSEC"))


def dxf(edges: list[Edge], tip_mm: float, bore_mm: float | None, notes: Sequence[str]) -> str:
    """Return an R12 file, which every CAD and cutting program reads. Notes have their own layer.

    R12 cannot hold a unit, so the notes state it.
    """
    notes = [line for note in notes for line in _lines(note)]
    entities = list(map(_edge, edges))
    if bore_mm:
        entities.append(_entity("CIRCLE", "BORE", (0, 0), (40, bore_mm / 2)))
    height = tip_mm / 60
    for line, note in enumerate(notes, 2):
        at = -tip_mm / 2, -tip_mm / 2 - 1.6 * height * line
        entities.append(_entity("TEXT", "NOTES", at, (40, height), (1, note)))
    header = _group((9, "$ACADVER"), (1, "AC1009"))
    comments = _group(*((999, note) for note in notes))
    body = _section("HEADER", header) + _section("ENTITIES", "".join(entities))
    return comments + body + _group((0, "EOF"))


def svg(edges: list[Edge], tip_mm: float, bore_mm: float | None, notes: Sequence[str]) -> str:
    """Return a page that prints at full size, as a template to lay a sprocket on."""
    size, half = tip_mm / 45, 0.55 * tip_mm
    bar = next(mm for mm in (100, 50, 20, 10, 5) if mm <= tip_mm)
    notes = [*notes, f"Print at 100 %, not to fit the page. The bar below must measure {bar} mm."]
    level = half + 1.4 * size * (len(notes) + 1)
    width, height = f"{2 * half:.3f}", f"{half + level + size:.3f}"
    bore = f'<circle r="{bore_mm / 2:g}"/>' if bore_mm else ""
    lines = "".join(
        f'<text y="{half + 1.4 * size * line:.2f}">{escape(note)}</text>'
        for line, note in enumerate(notes, 1)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="{-half:.3f} {-half:.3f} {width} {height}"><title>{escape(notes[0])}</title>'
        f'<g id="outline" fill="none" stroke="#000" stroke-width="0.2">'
        f'<path d="{svg_commands(edges, 4)}Z"/>{bore}</g>'
        f'<g id="notes" font-family="sans-serif" font-size="{size:.2f}" text-anchor="middle">'
        f'{lines}</g><rect id="scale" x="{-bar / 2:g}" y="{level - size / 2:.2f}" width="{bar}" '
        f'height="{size / 2:.2f}"/></svg>\n'
    )
