"""Results as plain text, for the command line and ``print``."""

from collections.abc import Iterable, Iterator

from .blocks import Block, Caution, Notes, Paragraph, Table, Verdict, Working

LABELS = {
    "pass": "Passes",
    "caution": "Passes with a caution",
    "fail": "Fails",
    "error": "No result",
    "right": "Right",
    "wrong": "Not yet",
}
_SPELLED = {"−": "-", "×": "x", "√": "sqrt", "π": "pi", "θ": "theta", "δ": "delta", "μ": "mu"}
_SPELLED |= {"↻": "cw", "↺": "ccw", "η": "eta"}
_SPELLED |= {
    "α": "alpha",
    "²": "^2",
    "·": " ",
    "°": " deg",
    "–": "-",
    "…": "...",
    "“": '"',
    "”": '"',
}


def _lines(block: Block) -> Iterator[str]:
    match block:
        case Verdict(status, text, facts):
            yield f"{LABELS[status]}. {text}" if status in LABELS else text
            yield from (f"  {label + ':':17}{value}" for label, value in facts)
        case Paragraph(text):
            yield text
        case Notes(items):
            yield from (f"- Caution: {n}" if isinstance(n, Caution) else f"- {n}" for n in items)
        case Table(title, head, rows) if rows:
            widths = [max(map(len, column)) for column in zip(head, *rows, strict=True)]
            yield title
            for row in (head, *rows):
                yield "  " + "  ".join(map(str.ljust, row, widths)).rstrip()
        case Working(steps, _, title, notes):
            yield title
            for step in steps:
                if step.formula:
                    parts = (step.symbol, step.formula, step.numbers, step.result)
                    line = " = ".join(part for part in parts if part)
                else:
                    line = f"{step.symbol} = {step.result} ({step.numbers})".removeprefix(" = ")
                yield f"  {step.label}: {line}  [{step.source}]"
            yield from (f"  - {note}" for note in notes)


def render(blocks: Iterable[Block]) -> str:
    """Return the blocks as text, without the drawings."""
    return "\n\n".join(filter(None, ("\n".join(_lines(block)) for block in blocks)))


def printable(words: str, stream: object) -> str:
    """Spell out whatever a stream's encoding lacks, as on a Windows console."""
    encoding = getattr(stream, "encoding", None) or "utf-8"
    for sign, spelled in _SPELLED.items():
        if not sign.encode(encoding, "ignore"):
            words = words.replace(sign, spelled)
    return words.encode(encoding, "replace").decode(encoding)
