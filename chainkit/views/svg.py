"""SVG building blocks. Lines and text take the page's colour, so they suit any theme."""

WIDTH = 480
# These keep their contrast on white and on a dark page.
BLUE, ORANGE, GREEN, PURPLE, GREY = "#2f7ed8", "#d9650d", "#1f9a6d", "#a463d6", "#8a8f98"
Point = tuple[float, float]


def escape(words: str) -> str:
    """Make text safe in an element or a double-quoted attribute.

    The standard ``html`` module would add its table of entities to every page's start-up.
    """
    return (
        words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    )


def tag(name: str, content: str = "", **attributes: object) -> str:
    """Return an element. Underscores in attribute names become hyphens."""
    pairs = "".join(
        f' {key.replace("_", "-")}="{round(value, 1) + 0.0 if isinstance(value, float) else value}"'
        for key, value in attributes.items()
    )
    return f"<{name}{pairs}>{content}</{name}>"


def line(*points: Point, stroke: str = "currentColor", **attributes: object) -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return tag("polyline", "", points=path, stroke=stroke, **attributes)


def circle(x: float, y: float, r: float, stroke: str = "currentColor", **attributes: object) -> str:
    return tag("circle", "", cx=x, cy=y, r=r, stroke=stroke, **attributes)


def text(x: float, y: float, words: str, anchor: str = "middle", **attributes: object) -> str:
    attributes.setdefault("fill", "currentColor")
    return tag("text", escape(words), x=x, y=y, text_anchor=anchor, **attributes)


def dimension(x1: float, x2: float, y: float, words: str) -> str:
    """Return a horizontal dimension line with its label above."""
    ends = "".join(line((x, y - 5), (x, y + 5)) for x in (x1, x2))
    return line((x1, y), (x2, y)) + ends + text((x1 + x2) / 2, y - 6, words)


def picture(description: str, height: float, *parts: str) -> str:
    """Return a whole drawing, with a description for readers who cannot see it."""
    return (
        f'<svg class="ck-figure" viewBox="0 0 {WIDTH} {height:.0f}" role="img" fill="none" '
        f'font-size="14" aria-label="{escape(description)}">{"".join(parts)}</svg>'
    )
