"""Ratings, drives and sprockets on matplotlib axes.

Each plot draws on ``ax``, or on a new figure, and returns the axes. Arguments are metric, and the
axes follow ``display_units``.
"""

from collections.abc import Iterable, Sequence
from inspect import signature
from operator import attrgetter
from typing import Any

from .catalogue.chains import Chain, standard_chain
from .core.blanks import blanks_omitted
from .core.errors import ChainError, in_order, instance, quoted
from .core.ranges import POWER, RPM, TEETH, Range
from .drives.check import Drive
from .drives.checking.duty import Duty
from .drives.searching.selection import select
from .drives.showing.drawing import two_wheels
from .layouts import Route
from .ratings.raters import SOURCES, Rater
from .ratings.sources import Source, SourceGiven
from .report.drawing import Point
from .sprockets import Sprocket
from .sprockets.artwork import drawable
from .sprockets.edges import point_along, turned
from .sprockets.loop import Loop, Threaded
from .sprockets.teeth import some_teeth
from .units import convert, show, shown_unit

try:
    import matplotlib.pyplot as plt
    import numpy as np
    from matplotlib.axes import Axes
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch
except ModuleNotFoundError as missing:
    raise ModuleNotFoundError(
        "chainkit.plots needs matplotlib. Install it with: pip install matplotlib",
        name=missing.name,
    ) from None

__all__ = ["chain_map", "drive", "layout", "ratings", "sprocket"]

_CURVE_RPM = np.geomspace(10, 10_000, 181).tolist()
# Pale enough to write on, and more of them than there are rated sizes
_MAP_COLOURS = 0.4 + 0.6 * np.vstack(
    [plt.get_cmap(name)(np.r_[0:20:2, 1:20:2]) for name in ("tab20", "tab20b")]
)
_HATCHES = {2: "///", 3: "xxx", 4: "...", 5: "+++", 6: "ooo"}
_LABEL_SHARE = (0.045, 0.11)  # of the map's height and width


def _axes(ax: Axes | None, height_in: float = 4) -> Axes:
    if ax is None:
        return plt.subplots(figsize=(6, height_in), layout="constrained")[1]
    return instance("ax", ax, Axes)


def _listed(values: Any) -> list[Any]:
    several = isinstance(values, Iterable) and getattr(values, "ndim", 1) > 0
    return list(values) if several and not isinstance(values, str) else [values]


def _literal(text: str) -> str:
    """Keep matplotlib from reading a user's name as mathematics."""
    return text.replace("$", r"\$")


def _power_and_speed(ax: Axes, speed: str, power: str, title: str) -> Axes:
    ax.set(xscale="log", yscale="log", title=title)
    ax.set(xlabel=f"{speed} (rpm)", ylabel=f"{power} ({shown_unit('kW')})")
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_formatter("{x:g}")
    return ax


def _rated_by(chain: Chain, source: SourceGiven | None, drive: Drive | None) -> tuple[Rater, float]:
    """Return what rates one strand of a chain, and the factor for all of its strands."""
    usual = drive.source if drive and drive.source in SOURCES else "skf"
    origin = Source(usual if source is None else source)
    strands = origin.strand_factor(chain)
    if drive and source is None and chain.size == drive.chain.size:
        return drive.rater, strands
    return origin.rater(chain), strands


def _duty_point(duty: object) -> tuple[float, float] | None:
    if isinstance(duty, Drive):
        teeth, rpm = duty.cell
        table, strands = _rated_by(duty.chain, None, duty)
        return rpm, duty.utilisation * table.kw(teeth, rpm) * strands
    if len(pair := _listed(in_order("duty", duty))) == 2:
        return RPM.read("The duty's speed", pair[0]), POWER.read("The duty's power", pair[1])
    if duty is not None:
        raise ChainError(f"duty is {quoted(duty)}; give a Drive, or a pair of (rpm, kW).")
    return None


@blanks_omitted
def ratings(
    chains: str | Chain | Iterable[str | Chain],
    teeth: int | None = None,
    *,
    source: SourceGiven | None = None,
    duty: Drive | tuple[float, float] | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Plot each chain's rating against the small sprocket's speed. A curve ends with its table.

    ``duty`` marks a point: (rpm, kW), or the rating that a drive needs once all of its factors are
    counted. ``teeth`` and ``source`` default to those that such a drive was rated by, or else to 19
    and ``"skf"``. A drive keeps only its own size's table: to rate the other chains by your tables
    too, give them as ``source``.
    """
    checked, point = duty if isinstance(duty, Drive) else None, _duty_point(duty)
    usual = checked.cell[0] if checked else 19
    teeth, curves = TEETH.read_whole("teeth", usual if teeth is None else teeth), {}
    for chain in map(standard_chain, _listed(chains)):
        table, strands = _rated_by(chain, source, checked)
        speeds = sorted({*_CURVE_RPM, *getattr(table, "speeds", ()), *(point or ())[:1]})
        powers = [convert(table.kw(teeth, rpm) * strands, "kW") or np.nan for rpm in speeds]
        if np.isnan(powers).all():
            table.read(teeth, speeds[-1])  # which refuses, with the reason
        curves[f"{chain}, {table.cite}"] = speeds, powers
    if not curves:
        raise ChainError("chains is empty; give one or more, such as ['16B', '20B'].")
    ax = _axes(ax)
    for name, curve in curves.items():
        ax.plot(*curve, label=_literal(name))
    if point:
        needs = f"Needed: {show(point[1], 'kW')} at {show(point[0], 'rpm')}"
        ax.plot(point[0], convert(point[1], "kW"), "o", color="tab:red", mec="black", label=needs)
    ax.grid(True, alpha=0.3)
    ax.legend(fontsize="small")
    return _power_and_speed(ax, "Speed of the small sprocket", "Rating", f"On {teeth} teeth")


def _xy(points: Iterable[Point]) -> Any:
    return np.array([[convert(x, "mm"), convert(y, "mm")] for x, y in points]).T


def _to_scale(ax: Axes, title: str) -> Axes:
    unit = shown_unit("mm")
    ax.set(aspect="equal", xlabel=f"x ({unit})", ylabel=f"y ({unit})", title=_literal(title))
    return ax


def _loop(ax: Axes, chain: Chain, loop: Loop, links: int, names: Iterable[str]) -> None:
    """Draw the sprockets, each turned so that the pins lie in its gaps, and then the chain."""
    threaded = Threaded(loop, links)
    for i, (disc, name) in enumerate(zip(loop.discs, names, strict=True)):
        edges = some_teeth(drawable(chain), disc.teeth, disc.teeth)
        edge = [turned(e.at(k / 8), threaded.gap_angle(i, 0)) for e in edges for k in range(8)]
        ax.fill(*_xy(np.add(edge, disc.centre)), color="silver", lw=0, label=name)
        (x,), (y,) = _xy([disc.centre])
        ax.text(x, y, name, ha="center", va="center", size=8, color="black")
    ax.plot(*_xy(map(threaded.pin, range(links + 1))), ".-", lw=1, ms=3, label=_literal(chain.name))


@blanks_omitted
def drive(drive: Drive | Route, *, ax: Axes | None = None) -> Axes:
    """Draw a drive to scale, with its driver at the origin and a dot on each pin, but no idler."""
    if isinstance(drive, Route):
        return layout(drive, ax=ax)
    instance("drive", drive, Drive).layout.refuse_if_touching()
    ax, loop = _axes(ax, 3), two_wheels(drive.chain.pitch_mm, drive.pair, drive.centres_mm)
    _loop(ax, drive.chain, loop, drive.layout.length.pitches, map(str, drive.pair))
    centres = show(drive.centres_mm, "mm")
    return _to_scale(ax, f"{drive.name}: {drive.pitches} pitches, centre distance {centres}")


@blanks_omitted
def layout(route: Route, *, ax: Axes | None = None) -> Axes:
    """Draw a layout to scale, with its sprockets numbered. The spans share the spare chain."""
    count, ax = len(instance("route", route, Route).wheels), _axes(ax)
    _loop(ax, route.chain, route.loop, route.pitches, map(str, range(1, count + 1)))
    return _to_scale(ax, f"{route.chain}: {route.pitches} pitches")


@blanks_omitted
def sprocket(wheel: Sprocket, *, ax: Axes | None = None) -> Axes:
    """Draw a sprocket's outline to scale, with its pitch circle and its bore."""
    edge, ax = instance("wheel", wheel, Sprocket).outline(), _axes(ax, 5)
    ax.fill(*_xy(edge), facecolor="silver", edgecolor="dimgray", label="Outline")
    circles = ("Pitch circle", wheel.pitch_diameter_mm, "-."), ("Bore", wheel.bore_mm, "-")
    for name, mm, style in circles:
        if mm:
            circle = (point_along((0, 0), angle, mm / 2) for angle in np.radians(range(361)))
            ax.plot(*_xy(circle), style, lw=1, label=f"{name}, {show(mm, 'mm', 1)}")
    ax.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize="small")
    return _to_scale(ax, f"{wheel.teeth} teeth for {wheel.chain}")


def map_of_drives(
    speeds: Sequence[float],
    powers: Sequence[float],
    drives: Sequence[Sequence[Drive | None]],
    ax: Axes | None = None,
) -> Axes:
    """Plot ``drives[power][speed]``, with a colour for each size and a hatch for its strands."""
    chosen = sorted(
        {d.chain for row in drives for d in row if d}, key=attrgetter("pitch_mm", "size")
    )
    sizes = list(dict.fromkeys(chain.size for chain in chosen))
    index = np.array([[sizes.index(d.chain.size) if d else np.nan for d in row] for row in drives])
    strands = np.array([[d.chain.strands if d else 0 for d in row] for row in drives])
    ax, shown = _axes(ax, 5), [convert(kw, "kW") for kw in powers]
    edges, colours = (_edges(speeds), _edges(shown)), ListedColormap(_MAP_COLOURS)
    ax.pcolormesh(*edges, index, cmap=colours, vmin=0, vmax=colours.N)
    key = [Patch(color=colours(i), label=_literal(size)) for i, size in enumerate(sizes)]
    for count in sorted({chain.strands for chain in chosen} - {1}):
        hatched: Any = {"hatch": _HATCHES[count], "facecolor": "none", "edgecolor": "0.3", "lw": 0}
        ax.pcolor(*edges, np.ma.masked_not_equal(strands, count), **hatched)
        key.append(Patch(label=f"{count} strands", **hatched))
    for i, (row, column) in _label_cells(index).items():
        name = _literal(sizes[i])
        ax.text(speeds[column], shown[row], name, ha="center", va="center", size=8, c="black")
    if key:
        ax.legend(handles=key, loc="upper left", bbox_to_anchor=(1, 1), fontsize="x-small")
    return _power_and_speed(
        ax, "Driver speed", "Power", "Recommended chain; blank where none passes"
    )


def _label_cells(index: Any) -> dict[int, Any]:
    """Return, for each value, its cell nearest the middle that is clear of the other labels."""
    placed: dict[int, Any] = {}
    label = np.multiply(index.shape, _LABEL_SHARE)
    for value in np.unique(index[~np.isnan(index)]):
        cells = np.argwhere(index == value)
        for cell in cells[np.argsort(abs(cells - cells.mean(axis=0)).sum(axis=1), kind="stable")]:
            if all((abs(cell - other) >= label).any() for other in placed.values()):
                placed[int(value)] = cell
                break
    return placed


def _edges(middles: Sequence[float]) -> Any:
    """Return the edges of cells, midway between values on a logarithmic axis."""
    logs = np.pad(np.log(middles), 1, mode="reflect", reflect_type="odd")
    return np.exp((logs[1:] + logs[:-1]) / 2)


def _rising(field: str, values: Iterable[float], allowed: Range) -> list[float]:
    read = sorted({allowed.read(f"One of the {field}", value) for value in _listed(values)})
    if len(read) < 2:
        raise ChainError(f"{field} is {quoted(values)}; give two or more different values.")
    return read


@blanks_omitted
def chain_map(
    speeds: Iterable[float],
    powers: Iterable[float],
    *,
    ratio: float = 2,
    load: str = "uniform",
    ax: Axes | None = None,
    **options: Any,
) -> Axes:
    """Select a drive at every driver speed (rpm) and power (kW), and map the recommended chain.

    ``options`` go to ``select``: ``series="bs", small_teeth=19, max_strands=1`` makes a chart like
    a catalogue's, and is many times as fast as a full search.
    """
    speeds, powers = _rising("speeds", speeds, RPM), _rising("powers", powers, POWER)
    allowed = list(signature(select).parameters)[1:]
    if unknown := [name for name in options if name not in allowed]:
        raise ChainError(f"There is no option {quoted(unknown[0])}; use {', '.join(allowed)}.")
    refusals = []

    def first(duty: Duty) -> Drive | None:
        try:
            return next(iter(select(duty, **options).drives), None)
        except ChainError as refusal:
            refusals.append(refusal)
            return None

    drives = [[first(Duty(kw, rpm, load=load, ratio=ratio)) for rpm in speeds] for kw in powers]
    if len(refusals) == len(speeds) * len(powers):
        raise refusals[0]
    return map_of_drives(speeds, powers, drives, ax)
