"""The types of lubrication, the oils and the pump flows."""

import pytest

from chainkit import lubrication

from .common import celsius, drive, inside_each_end, says, working_says

# The last speed of types 1 and 2 in SKF tables 9 and 10, by the stricter of its two editions
SKF = {
    **{"06B": (400,), "08B": (400, 1800), "10B": (300, 1500), "12B": (200, 1000)},
    **{"16B": (200, 700), "20B": (100, 500), "24B": (75, 300), "28B": (75, 250)},
    **{"32B": (75, 200), "40B": (30, 100), "48B": (30, 100), "35": (500, 1800)},
    **{"40": (200,), "41": (200,), "50": (140, 900), "60": (120, 1000), "60H": (100, 1000)},
    **{"80": (75, 700), "80H": (70, 700), "100": (71, 400), "100H": (58, 400)},
    **{"120": (75, 300), "120H": (75, 300), "140": (25, 300), "140H": (25, 300)},
    **{"160": (25, 300), "160H": (50, 400), "180": (25, 200), "180H": (25, 200)},
    **{"200": (40, 200), "200H": (33, 200), "240": (36, 200), "240H": (27, 200)},
}
TIMKEN = {  # the stricter of its hp and kW tables
    **{"35": (200, 2500), "40": (180, 1600), "41": (50, 1000), "50": (140, 2500)},
    **{"60": (100, 800), "60H": (90, 1000), "80": (100, 600), "100": (100, 700)},
    **{"100H": (50, 600), "140": (53, 700), "140H": (25, 500), "160": (47, 600)},
    **{"160H": (10, 400), "180": (43, 200), "180H": (37, 200), "200": (40, 200)},
    **{"200H": (33, 200), "240": (36, 300), "240H": (25, 200)},
}
OILS = {  # the edges in °C, and the grades between them
    "Timken": (
        [celsius(f) for f in (-20, 20, 40, 100, 120, 140)],
        ("SAE 10", "SAE 20", "SAE 30", "SAE 40", "SAE 50"),
    ),
    "Six-step": ((-5, 5, 40, 50, 60), ("SAE 20", "SAE 30", "SAE 40", "SAE 50")),
    "ZKL": ((-5, 25, 45, 60), ("ISO VG 100", "ISO VG 150", "ISO VG 220")),
}
# Timken table 71, in l/min: the first and last size of each column, where one is rated so fast
FLOWS = {"60": (1, 2, 3), "80": (1.5, 2.5, 3.5), "100": (1.5, 2.5, 3.5), "120H": (2, 3, 4)}
FLOWS |= {"140": (2, 3, 4), "160": (2.5, 3.5, 4.5), "240": (2.5,)}


@pytest.mark.parametrize("size", SKF)
def test_the_more_demanding_type_is_used_and_a_difference_is_noted(size):
    tables = [table[size] for table in (SKF, TIMKEN) if size in table]
    source = "skf" if "B" in size else "ansi-equation"
    for rpm in (limit * share for limits in tables for limit in limits for share in (1, 1.005)):
        types = {1 + sum(rpm > limit for limit in limits) for limits in tables}
        found = drive(size, rpm=rpm, source=source)
        assert found.lubrication == max(types), rpm
        assert working_says(found, "differ on lubrication") == (len(types) > 1), rpm


@pytest.mark.parametrize("source", OILS)
def test_oils(source):
    edges, grades = OILS[source]
    beyond = [(edges[0] - 0.05, "none"), (edges[-1] + 0.05, "none")]
    for degrees, expected in inside_each_end(edges, grades, 0.05) + beyond:
        oils = lubrication.plan("16B", 19, 100, degrees).oils
        (grade,) = (grade for name, grade in oils if name.startswith(source))
        assert grade.startswith(expected) and " or " not in grade, degrees


@pytest.mark.parametrize("size", FLOWS)
def test_pump_flows(size):
    flows, inches = FLOWS[size], int(size.rstrip("H")) / 80
    edges = (1600, 2600, 3600, 4600)[: len(flows) + 1]
    beyond = [(1595, None), (4605, None)] if len(flows) == 3 else []
    for ft_min, expected in inside_each_end(edges, flows, 5) + beyond:
        teeth = 21 if ft_min < 2700 else 45  # so that the speed is rated, and needs a pump
        found = lubrication.plan(size, teeth, ft_min * 12 / inches / teeth)
        assert (found.type, found.flow_l_min) == (3, expected), ft_min


@pytest.mark.parametrize(
    ("degrees", "cure"),
    [
        (-29, "too thick"),
        (-28.8, ""),
        (60, ""),
        (60.1, "bakes in the joints"),
        (140, "bakes in the joints"),
    ],
)
def test_a_plan_beyond_every_oil_table_is_a_warning(degrees, cure):  # they cover -20 to 140 °F
    found = lubrication.plan("16B", 19, 100, degrees)
    assert found.blocks()[0].status == ("warning" if cure else "info")
    assert not cure or says(found, cure)


def test_a_speed_that_only_timkens_row_for_few_teeth_reaches():
    assert lubrication.plan("40", 11, 7500).type == 3  # Timken table 8
