"""A sprocket's width, and the bore that its hub can hold."""

import math

import pytest
from pytest import approx

from chainkit.sprockets import sprocket

from .common import IN, refusal, says

ANSI_IN = {"35": 0.168, "41": 0.227, "40": 0.284, "50": 0.343, "60": 0.459, "80": 0.575}  # Ryle
ANSI_IN |= {"100": 0.692, "120": 0.924, "140": 0.924, "160": 1.156, "180": 1.301}
ANSI_IN |= {"200": 1.389, "240": 1.738}
ISO_MM = {"08B": 0.93 * 7.75, "08B-2": 0.91 * 7.75, "10B": 0.95 * 9.65, "10B-2": 0.93 * 9.65}
HUBS = {  # on 19 teeth, by ISO 606 and by ASME B29.1
    "16B": 25.4 / math.tan(math.pi / 19) - 1.04 * 21 - 0.76,
    "80": 25.4 * (1 / math.tan(math.pi / 19) - 1) - 0.76,
}


def test_tooth_widths():
    expected = {size: inches * IN for size, inches in ANSI_IN.items()} | ISO_MM
    assert {size: sprocket(size, 19).tooth_width_mm for size in expected} == approx(expected)


@pytest.mark.parametrize("chain", HUBS)
def test_the_bore_against_the_hub(chain):
    hub = HUBS[chain]
    assert sprocket(chain, 19).max_hub_mm == approx(hub)
    assert not says(sprocket(chain, 19, hub / 1.505), "would be thin")
    assert says(sprocket(chain, 19, hub / 1.495), "would be thin")
    assert "The bore is" in refusal(sprocket, chain, 19, hub * 1.002)


@pytest.mark.parametrize(("chain", "noted"), [("80-3", False), ("80-4", True)])
def test_the_width_is_known_for_up_to_three_strands(chain, noted):
    assert says(sprocket(chain, 19), "Wider chain") == noted
