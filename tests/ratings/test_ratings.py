"""Reading SKF's rating tables."""

import pytest
from pytest import approx

import chainkit as ck


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm", "kw"),
    [
        ("06B-1", 13, 25, 0.05),
        ("48B-1", 25, 350, 54.22),
        ("240H", 25, 700, 206.13),
        ("16B-3", 19, 100, 5.21 * 2.5),
        ("80-6", 19, 100, 5.18 * 4.6),
        ("16B-1", 18, 150, (4.61 + 8.58 + 5.21 + 9.70) / 4),
        ("24B-1", 19, 4, 2.54 * 0.4),
    ],
)
def test_ratings(chain, teeth, rpm, kw):
    assert ck.rating(chain, teeth, rpm).kw == approx(kw)


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm", "message"),
    [
        ("24B-1", 17, 1001, "up to 1000 rpm"),
        ("80-1", 19, 2600, "up to 2500 rpm"),  # towards a blank cell
        ("100-1", 25, 1900, "up to 1800 rpm"),  # towards 0.00
        ("100-1", 24, 1900, "up to 1800 rpm"),
        ("24B-1", 12, 57, "13 to 25 teeth"),
        ("24B-1", 26, 57, "13 to 25 teeth"),
        ("56B-1", 19, 57, "no rating for size 56B"),
    ],
)
def test_no_rating(chain, teeth, rpm, message):
    with pytest.raises(ck.ChainError, match=message):
        ck.rating(chain, teeth, rpm)


def test_scaling_below_the_table_is_noted():
    assert "10/n" in ck.rating("24B-1", 19, 4).notes[0]
