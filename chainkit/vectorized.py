"""The plain formulas and the ratings, over numpy arrays and pandas Series.

Each function has the name and the arguments of chainkit's own. They broadcast, and a Series gives a
Series. Wherever chainkit's own would refuse a number, as where there is no rating, the result is
NaN. Teeth that are not whole numbers give a warning too.

>>> rating_kw("24B-1", 17, [50, 75, 5000]).round(2).tolist()
[9.61, 13.54, nan]
"""

from __future__ import annotations

import inspect
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import formulas, geometry, procedure
from .catalogue import chains
from .catalogue.chains import Chain
from .core import quantities
from .core.blanks import blanks_omitted, is_blank
from .core.errors import ChainError, in_order, quoted
from .core.ranges import LENGTH, PITCH, POWER, RPM, TEETH, TORQUE, Range
from .geometry import ChainLength
from .mechanics import overhung_factor
from .ratings import equations
from .ratings.printed import RatingTable
from .ratings.raters import Equation
from .ratings.sources import Source, SourceGiven

__all__ = [
    "caliper_diameter",
    "centre_distance",
    "chain_length",
    "chain_pull",
    "chain_speed",
    "outside_diameter",
    "pitch_diameter",
    "power",
    "rating_kw",
    "root_diameter",
    "shaft_load",
    "speed_variation",
    "tip_diameters",
    "torque",
    "wrap_angle",
]

Floats = NDArray[np.float64]
_RANGES = {
    "pitch_mm": PITCH,
    "teeth": TEETH,
    "z1": TEETH,
    "z2": TEETH,
    "rpm": RPM,
    "power_kw": POWER,
    "torque_nm": TORQUE,
    "centres_mm": LENGTH,
    "centres_pitches": geometry.CENTRES,
    "pitches": geometry.ANY_LENGTH,
    "chain": Range(0, np.inf),  # its place in a list
}


def _ragged(name: str, given: object) -> ChainError:
    return ChainError(f"{name} is {quoted(given)}; its rows must all have the same length.")


def _without_a_unit(name: str, given: Any) -> Any:
    """Convert a quantity, or those in a list, before numpy drops their units."""
    unit = _RANGES[name].unit
    if quantities.is_quantity(given):
        try:
            return quantities.magnitude(given, unit)
        except ChainError as problem:
            raise ChainError(f"{name} is {quoted(given)}, {problem}.") from None
    if isinstance(given, np.ndarray) and hasattr(given, "unit"):  # a column of astropy's table
        raise ChainError(f"{name} is an array with a unit; give plain numbers, in {unit}.")
    if isinstance(given, list | tuple):
        return [one if type(one) in (int, float) else _without_a_unit(name, one) for one in given]
    return given.tolist() if np.ma.isMaskedArray(given) else in_order(name, given)


def _warn(words: str) -> None:
    """Give a warning that points to the caller's own line."""
    frame = inspect.currentframe()
    level = 1
    while frame and frame.f_globals.get("__package__") in ("chainkit", "chainkit.core"):
        frame = frame.f_back
        level += 1
    warnings.warn(words, stacklevel=level)


def _floats(name: str, given: Any) -> Floats:
    """Return an argument as floats, with NaN for a blank and for what is out of range."""
    allowed = _RANGES[name]
    plain = _without_a_unit(name, given)
    try:
        values = np.asarray(plain)
    except ValueError:
        raise _ragged(name, given) from None
    if values.dtype.kind not in "iuf":  # such as text with a unit, or a column that has some
        cells = (np.nan if is_blank(cell) else cell for cell in values.ravel().tolist())
        read = (cell if type(cell) in (int, float) else allowed.read(name, cell) for cell in cells)
        values = np.reshape([*read], values.shape)
    fits = (allowed.low <= values) & (values <= allowed.high)
    if allowed.whole:
        fractional = fits & (values != np.floor(values))
        if fractional.any():
            _warn(
                f"{name} must be whole numbers, so the result is NaN for {fractional.sum()} of its "
                f"{values.size} values, such as {values[fractional][0]}. Use np.arange or np.round."
            )
        fits &= ~fractional
    return np.where(fits, values, np.nan)


def _over(formula: Callable[..., Any], **arguments: Any) -> Any:
    """Apply a formula to arguments that are read and broadcast, and keep a Series' index."""
    labelled = [one for one in arguments.values() if hasattr(one, "iloc")]
    if any(not one.index.equals(labelled[0].index) for one in labelled):
        raise ChainError("The Series have different indexes: take them from one DataFrame.")
    if len({tuple(one.columns) for one in labelled if one.ndim == 2}) > 1:
        raise ChainError("The DataFrames have different columns: put them in one order.")
    arrays = [_floats(name, given) for name, given in arguments.items()]
    try:
        shape = np.broadcast_shapes(*(one.shape for one in arrays))
    except ValueError:
        shapes = ", ".join(
            f"{name} {one.shape}" for name, one in zip(arguments, arrays, strict=True)
        )
        raise ChainError(f"The shapes do not broadcast: {shapes}.") from None
    flat = [np.broadcast_to(one, shape).ravel() for one in arrays]
    with np.errstate(all="ignore"):
        found = np.reshape(formula(*flat), shape)[()]
    if labelled and labelled[0].ndim == 1 and labelled[0].shape == shape:
        return type(labelled[0])(found, index=labelled[0].index)
    return found


def pitch_diameter(pitch_mm: ArrayLike, teeth: ArrayLike) -> Any:
    """Return the diameter in mm of the circle through the pins."""
    return _over(procedure.pitch_diameter, pitch_mm=pitch_mm, teeth=teeth)


def outside_diameter(pitch_mm: ArrayLike, teeth: ArrayLike) -> Any:
    """Return the diameter in mm over the teeth."""
    return _over(procedure.outside_diameter, pitch_mm=pitch_mm, teeth=teeth)


def _by_teeth(scalar: Callable[[int], float], teeth: ArrayLike) -> Any:
    """Calculate once for each different tooth count, since there are few."""

    def formula(z: Floats) -> Floats:
        counts, places = np.unique(z, return_inverse=True)
        return np.array([np.nan if np.isnan(one) else scalar(int(one)) for one in counts])[places]

    return _over(formula, teeth=teeth)


def root_diameter(chain: str | Chain, teeth: ArrayLike) -> Any:
    """Return the diameter in mm at the bottom of the gaps, for one chain."""
    return _by_teeth(lambda z: geometry.root_diameter(chain, z), teeth)


def caliper_diameter(chain: str | Chain, teeth: ArrayLike) -> Any:
    """Return what a caliper reads across the gaps in mm, for one chain."""
    return _by_teeth(lambda z: geometry.caliper_diameter(chain, z), teeth)


def tip_diameters(chain: str | Chain, teeth: ArrayLike) -> tuple[Any, Any]:
    """Return ISO 606's least and greatest diameter over the teeth in mm, for one chain."""
    least = _by_teeth(lambda z: geometry.tip_diameters(chain, z)[0], teeth)
    return least, _by_teeth(lambda z: geometry.tip_diameters(chain, z)[1], teeth)


def speed_variation(teeth: ArrayLike) -> Any:
    """Return the polygon effect, as a fraction of the chain's top speed."""
    return _over(formulas.speed_variation, teeth=teeth)


def _closest(z1: Any, z2: Any) -> Any:
    return (procedure.pitch_diameter(1, z1) + procedure.pitch_diameter(1, z2)) / 2


def _exact_length(z1: Any, z2: Any, centres: Any) -> Any:
    exact = procedure.chain_length(z1, z2, centres, procedure.length_constant(z1, z2))
    return np.where(centres >= _closest(z1, z2), exact, np.nan)


def chain_length(z1: ArrayLike, z2: ArrayLike, centres_pitches: ArrayLike) -> ChainLength:
    """Return the exact lengths in pitches, and those rounded up to even numbers."""
    exact = _over(_exact_length, z1=z1, z2=z2, centres_pitches=centres_pitches)
    return ChainLength(exact, 2 * np.ceil(exact / 2 - 1e-9))


def centre_distance(z1: ArrayLike, z2: ArrayLike, pitches: ArrayLike, pitch_mm: ArrayLike) -> Any:
    """Return the centre distance in mm at which a chain is just taut."""

    def formula(z1: Any, z2: Any, length: Any, p: Any) -> Any:
        free, k = procedure.length_off_the_teeth(length, z1, z2), procedure.length_constant(z1, z2)
        reaches = length > _exact_length(z1, z2, _closest(z1, z2))
        return np.where(reaches, procedure.centre_distance(p, free, k), np.nan)

    return _over(formula, z1=z1, z2=z2, pitches=pitches, pitch_mm=pitch_mm)


def wrap_angle(z1: ArrayLike, z2: ArrayLike, centres_mm: ArrayLike, pitch_mm: ArrayLike) -> Any:
    """Return the degrees of the small sprocket that the chain covers."""

    def formula(z1: Any, z2: Any, centres: Any, p: Any) -> Any:
        small, large = (
            procedure.pitch_diameter(p, z) for z in (np.minimum(z1, z2), np.maximum(z1, z2))
        )
        return np.where(
            2 * centres > small + large, procedure.wrap_angle(small, large, centres), np.nan
        )

    return _over(formula, z1=z1, z2=z2, centres_mm=centres_mm, pitch_mm=pitch_mm)


def torque(power_kw: ArrayLike, rpm: ArrayLike) -> Any:
    """Return a shaft's torque in N·m."""
    return _over(formulas.torque, power_kw=power_kw, rpm=rpm)


def power(torque_nm: ArrayLike, rpm: ArrayLike) -> Any:
    """Return a shaft's power in kW."""
    return _over(formulas.power, torque_nm=torque_nm, rpm=rpm)


def chain_speed(pitch_mm: ArrayLike, teeth: ArrayLike, rpm: ArrayLike) -> Any:
    """Return the chain's mean speed in m/s."""
    return _over(procedure.chain_speed, pitch_mm=pitch_mm, teeth=teeth, rpm=rpm)


def chain_pull(power_kw: ArrayLike, pitch_mm: ArrayLike, teeth: ArrayLike, rpm: ArrayLike) -> Any:
    """Return the mean pull in the tight span in kN."""

    def formula(kw: Any, p: Any, z: Any, n: Any) -> Any:
        return formulas.chain_pull(kw, procedure.chain_speed(p, z, n))

    return _over(formula, power_kw=power_kw, pitch_mm=pitch_mm, teeth=teeth, rpm=rpm)


def shaft_load(power_kw: ArrayLike, pitch_mm: ArrayLike, teeth: ArrayLike, rpm: ArrayLike) -> Any:
    """Return the radial load on a sprocket's shaft in kN."""

    def formula(kw: Any, p: Any, z: Any, n: Any) -> Any:
        moment, factor = formulas.torque(kw, n), _by_teeth(overhung_factor, z)
        return formulas.pull_from_torque(moment, procedure.pitch_diameter(p, z), factor)

    return _over(formula, power_kw=power_kw, pitch_mm=pitch_mm, teeth=teeth, rpm=rpm)


def _from_a_table(table: RatingTable, z: Floats, n: Floats) -> Floats:
    """Interpolate in speed along each tooth count's row. A column for 0 rpm scales the first."""
    counts = range(table.teeth[0], table.teeth[-1] + 1)
    grid = np.array([[0, *(kw or np.nan for kw in table.read_across(count))] for count in counts])
    speeds = np.array([0, *table.speeds])
    inside = (counts[0] <= z) & (z <= counts[-1]) & (table.slowest <= n) & (n <= speeds[-1] + 1e-10)
    row = np.where(inside, z - counts[0], 0).astype(int)
    right = np.searchsorted(speeds, n - 1e-9).clip(1, len(speeds) - 1)
    low, high = grid[row, right - 1], grid[row, right]
    share = (n - speeds[right - 1]) / (speeds[right] - speeds[right - 1])
    kw = np.where(speeds[right] - n < 1e-9, high, low + (high - low) * share)
    return np.where(inside, kw, np.nan)


def _rating(chain: Chain, source: Source, z: Any, n: Any) -> Any:
    try:
        rater = source.rater(chain)
    except ChainError:
        return np.nan
    if isinstance(rater, Equation):
        inside = (rater.teeth[0] <= z) & (z <= rater.teeth[-1])
        kw = np.where(inside, equations.strand_kw(rater.size, z, n, rater.classic), np.nan)
    else:
        kw = _from_a_table(rater, z, n)
    return kw * source.strand_factor(chain)


@blanks_omitted
def rating_kw(chain: Any, teeth: ArrayLike, rpm: ArrayLike, source: SourceGiven = "skf") -> Any:
    """Return ``chainkit.rating(...).kw``. ``chain`` is one chain, or an array of them.

    This has no notes, so it does not say where a cell is in doubt.
    """
    origin = Source(source)
    seen: dict[Any, int] = {}  # each different chain, with its place in ``named``
    in_order("chain", chain)
    try:
        given = np.asarray(chain, dtype=object)
        places = [np.nan if is_blank(c) else seen.setdefault(c, len(seen)) for c in given.flat]
    except (TypeError, ValueError):  # numpy leaves rows of unequal length as lists
        raise _ragged("chain", chain) from None
    named = [chains.standard_chain(one) for one in seen]

    def formula(place: Floats, z: Floats, n: Floats) -> Floats:
        found = np.full(place.shape, np.nan)
        for i, one in enumerate(named):
            here = place == i
            found[here] = _rating(one, origin, z[here], n[here])
        return found

    index = (
        type(chain)(places, index=chain.index)
        if hasattr(chain, "iloc") and given.ndim == 1
        else np.reshape(places, given.shape)
    )
    return _over(formula, chain=index, teeth=teeth, rpm=rpm)
