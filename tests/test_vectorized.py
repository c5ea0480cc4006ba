"""Arrays give what a loop gives, with NaN wherever the loop is refused."""

import inspect
import math
import warnings

import numpy as np
import pandas as pd
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import chainkit as ck
from chainkit import vectorized
from chainkit.ratings.raters import SOURCES, sizes

OWN = ck.define_ratings("Acme", "16B", [17, 21], [100, 300, 500], [[2, 5, None], [2.6, 6.2, 8]])


def or_nan(function, *arguments):
    try:
        return function(*arguments)
    except ck.ChainError:
        return math.nan


def assert_as_a_loop(chain, source, teeth, speeds):
    found = vectorized.rating_kw(chain, np.array(teeth)[:, None], speeds, source)
    looped = [
        [or_nan(lambda *a: ck.rating(*a).kw, chain, z, n, source) for n in speeds] for z in teeth
    ]
    np.testing.assert_allclose(found, looped, rtol=1e-9)


@settings(max_examples=150)
@given(st.data(), st.sampled_from(list(SOURCES)), st.lists(st.floats(0.01, 9000), max_size=6))
def test_ratings(data, source, speeds):
    size = data.draw(st.sampled_from(sizes(source)))
    teeth = data.draw(st.lists(st.integers(5, 50), min_size=1, max_size=4))
    assert_as_a_loop(f"{size}-{data.draw(st.integers(1, 2))}", source, teeth, [0, 10, *speeds])


@pytest.mark.parametrize(("chain", "source"), [("80", "timken"), ("240", "skf"), ("16B", OWN)])
def test_on_and_beside_every_printed_speed(chain, source):
    printed = np.array((source if source is OWN else ck.rating_table(chain, source)).rpm)
    assert_as_a_loop(chain, source, range(10, 47), [*printed, *printed * 1.001, *printed * 0.999])


ARGUMENTS = {
    "pitch_diameter": "pz", "outside_diameter": "pz", "speed_variation": "z", "torque": "kn",
    "power": "tn", "chain_speed": "pzn", "chain_pull": "kpzn", "shaft_load": "kpzn",
    "centre_distance": "zzlp", "wrap_angle": "zzcp",
}  # fmt: skip
SPANS = {
    "p": (-5, 60),
    "k": (-1, 50),
    "n": (-9, 900),
    "t": (-9, 900),
    "l": (9, 200),
    "c": (9, 2000),
}


@pytest.mark.parametrize("name", ARGUMENTS)
def test_a_formula(name):
    rng = np.random.default_rng(1)
    arrays = [
        rng.integers(4, 90, 300) if a == "z" else rng.uniform(*SPANS[a], 300)
        for a in ARGUMENTS[name]
    ]
    looped = [or_nan(getattr(ck, name), *row) for row in zip(*arrays, strict=True)]
    assert 0 < np.isnan(looped).sum() < 250
    np.testing.assert_allclose(getattr(vectorized, name)(*arrays), looped, rtol=1e-9)


def test_published_values():
    assert vectorized.rating_kw("24B-1", 17, 57) == approx(10.71, abs=0.005)
    exact, pitches = vectorized.chain_length(17, 30, [40, 1])
    assert (exact[0], pitches[0]) == (approx(103.6, abs=0.01), 104) and np.isnan(pitches[1])
    with pytest.warns(UserWarning, match="whole"):
        roots = vectorized.root_diameter("24B", [17, 17.5])
    assert roots == approx([181.95, math.nan], abs=0.01, nan_ok=True)
    assert vectorized.caliper_diameter("40", [9, 17]) / 25.4 == approx([1.127, 2.397], abs=0.002)
    assert sum(vectorized.tip_diameters("12B", [17])) / 2 == approx([112.139], abs=0.001)


@pytest.mark.parametrize("name", sorted(set(vectorized.__all__) - {"power", "torque"}))
def test_fractional_teeth_give_a_warning_at_the_callers_line(name):
    function = getattr(vectorized, name)
    usual = {"chain": "16B", "pitch_mm": 25.4, "rpm": 100, "power_kw": 1, "z1": 19, "z2": 38}
    usual |= {"teeth": 19, "pitches": 120, "centres_mm": 900, "centres_pitches": 40}
    given = {key: usual[key] for key in inspect.signature(function).parameters if key in usual}
    counts = given.keys() & {"teeth", "z1", "z2"}
    assert counts
    for key in counts:
        with pytest.warns(UserWarning, match=f"{key} .* 2 of its 4 values, such as 17.5") as told:
            found = function(**given | {key: [17, 17.5, 18.5, math.nan]})
        assert told[0].filename == __file__
        assert np.isnan(np.atleast_2d(found)[0]).tolist() == [False, True, True, True]
        with warnings.catch_warnings(action="error"):
            function(**given | {key: [17.0, 3, math.nan]})


def test_columns_of_a_frame():
    frame = pd.DataFrame(
        {
            "chain": ["24B", None, "15", 80.0],
            "teeth": [17, 17, 17, pd.NA],
            "kw": ["10 hp", 1, None, 2],
        },
        index=[*"wxyz"],
    )
    rated = vectorized.rating_kw(frame.chain, frame.teeth, 57)
    assert list(rated.index) == [*"wxyz"] and rated.isna().tolist() == [False, True, True, True]
    assert vectorized.torque(frame.kw, 100)["w"] == approx(712.1, abs=0.1)
    with pytest.raises(ck.ChainError, match="different indexes"):
        vectorized.torque(frame.kw, frame.teeth[::-1])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (([1, 2], [1, 2, 3]), r"power_kw \(2,\), rpm \(3,\)"),
        ((["many"], 1), "power_kw is 'many'"),
        ((pint.Quantity([1, 2], "m"), 1), "power_kw is .* cannot be converted to kW"),
        ((1, pint.Quantity([25, 50], "Hz")), "rpm is .* ambiguous"),
        (([[1, 2], [3]], 1), "power_kw is .* the same length"),
        ((1, [1, [2, 3]]), "rpm is .* the same length"),
        (([np.ones(2), np.ones(3)], 1), "power_kw is .* the same length"),
        (({1, 2}, [10, 20]), "power_kw is the set"),
    ],
)
def test_refusals(arguments, words):
    with pytest.raises(ck.ChainError, match=words):
        vectorized.torque(*arguments)


@pytest.mark.parametrize("kw", [[1, 0, None], np.ma.masked_array([1, 0, 2], mask=[0, 0, 1])])
def test_none_and_a_masked_cell_are_blanks(kw):
    np.testing.assert_allclose(vectorized.torque(kw, 100), [95.493, math.nan, math.nan], rtol=1e-5)


def test_dataframes_as_arguments():
    frame = pd.DataFrame({"a": [1], "b": [2]})
    with pytest.raises(ck.ChainError, match="different columns"):
        vectorized.torque(frame, frame[["b", "a"]])
    names = pd.DataFrame({"old": ["24B"], "new": ["24B-2"]})
    np.testing.assert_allclose(vectorized.rating_kw(names, 17, 50), [[9.61, 1.7 * 9.61]])


@pytest.mark.parametrize("chains", [[["24B"], ["16B", "20B"]], ["24B", ["16B"]], {"24B", "16B"}])
def test_chains_that_make_no_array(chains):
    with pytest.raises(ck.ChainError, match="chain is .*(same length|no order)"):
        vectorized.rating_kw(chains, 17, 50)


def test_quantities_are_converted():  # T = P / ω
    q = pint.Quantity
    for power in (q([1000, 3000], "W"), [q(1, "kW"), q(3000, "W")], [q([1000, 3000], "W")]):
        torque = vectorized.torque(power, q(100, "rad/s"))
        np.testing.assert_allclose(torque.ravel(), [10, 30], rtol=1e-4)
