"""Line charts as SVG, linear or log-log."""

import math

from .. import units
from ..blocks import Chart
from .svg import BLUE, GREEN, GREY, ORANGE, PURPLE, WIDTH, circle, line, picture, text

_STYLES = ((BLUE, "none"), (ORANGE, "7 4"), (GREEN, "2 3"), (PURPLE, "10 3 2 3"))


class _Axis:
    """Maps metric values to pixels, with round ticks in the units that are shown."""

    low: float
    high: float

    def __init__(
        self, axis: tuple[str, str], values: list[float], log: bool, ends: tuple[int, int]
    ):
        name, self.unit = axis
        self.name = f"{name} ({units.label(self.unit)})" if self.unit else name
        self.log, self.ends = log, ends
        along = [self._along(units.convert(value, self.unit)) for value in values]
        low, high = min(along), max(along)
        rough = max(high - low, 1e-9) / 5
        decade = 10 ** math.floor(math.log10(rough))
        step = 1 if log else next(decade * m for m in (1, 2, 5, 10) if decade * m >= rough)
        first, last = (
            math.floor(low / step),
            max(math.ceil(high / step), math.floor(low / step) + 1),
        )
        self.low, self.high = (low - 0.3, high + 0.1) if log else (first * step, last * step)
        if log:  # whole decades would waste half the chart
            first, last = math.ceil(low - 0.3), math.floor(high + 0.1)
        self.ticks = [
            (self._pixel(i * step), 10.0**i if log else i * step) for i in range(first, last + 1)
        ]
        if log and high - low < 2.2:  # so few decades need ticks between them
            between = [m * 10.0**i for i in range(first - 1, last + 1) for m in (2, 5)]
            inside = [v for v in between if self.low <= math.log10(v) <= self.high]
            self.ticks += [(self._pixel(math.log10(v)), v) for v in inside]

    def _along(self, shown: float) -> float:
        return math.log10(shown) if self.log else shown

    def _pixel(self, along: float) -> float:
        start, end = self.ends
        return start + (end - start) * (along - self.low) / (self.high - self.low)

    def __call__(self, value: float) -> float:
        return self._pixel(self._along(units.convert(value, self.unit)))


def chart(spec: Chart) -> str:
    """Draw a chart. Up to four curves get a legend; more are labelled where they start."""
    many = len(spec.curves) > len(_STYLES)
    legend = 0 if many or len(spec.curves) == 1 else (len(spec.curves) + 1) // 2
    left, right, top = 62, WIDTH - 22, 34 + 20 * legend
    bottom = top + (340 if many else 240)
    points = [p for curve in spec.curves for p in curve.points] + [(x, y) for _, x, y in spec.marks]
    xs, ys = [x for x, _ in points], [y for _, y in points]
    x = _Axis(spec.x, xs, spec.log, (left, right))
    y = _Axis(spec.y, ys, spec.log, (bottom, top))
    parts = [text(WIDTH / 2, 16, spec.title, font_weight="bold")]
    for at, value in x.ticks:
        parts += line((at, top), (at, bottom), opacity=".2"), text(at, bottom + 18, f"{value:g}")
    for at, value in y.ticks:
        parts += (
            line((left, at), (right, at), opacity=".2"),
            text(left - 6, at + 5, f"{value:g}", "end"),
        )
    parts.append(text((left + right) / 2, bottom + 38, x.name))
    parts.append(text(-(top + bottom) / 2, 13, y.name, transform="rotate(-90)"))
    taken: list[tuple[float, float]] = []
    for i, curve in enumerate(spec.curves):
        path = [(x(a), y(b)) for a, b in curve.points]
        if many:
            colour, width = (BLUE, 3) if curve.name == spec.bold else (GREY, 1)
            parts.append(line(*path, stroke=colour, stroke_width=width))
            a, b = path[0]
            while any(abs(a - p) < 30 and abs(b - q) < 11 for p, q in taken):
                b -= 2
            taken.append((a, b))
            side = (
                (a - 3, b + 4, curve.name, "end")
                if a > left + 24
                else (a + 3, b - 8, curve.name, "start")
            )
            parts.append(text(*side, font_size=12, font_weight=400 + 150 * (width - 1)))
            continue
        colour, dashes = _STYLES[i]
        parts.append(line(*path, stroke=colour, stroke_width=2, stroke_dasharray=dashes))
        if legend:
            a, b = left + 200 * (i % 2), 32 + 20 * (i // 2)
            parts.append(
                line((a, b), (a + 26, b), stroke=colour, stroke_width=2, stroke_dasharray=dashes)
            )
            parts.append(text(a + 32, b + 5, curve.name, "start"))
    for name, a, b in spec.marks:
        parts.append(circle(x(a), y(b), 5 if name else 3, fill=ORANGE if name else "none"))
        if name:
            side = (
                (x(a) + 9, y(b) + 16, name, "start")
                if x(a) < right - 70
                else (x(a) - 9, y(b) + 16, name, "end")
            )
            parts.append(text(*side, font_weight="bold"))
    return picture(f"{spec.title}: {y.name} against {x.name}", bottom + 46, *parts)
