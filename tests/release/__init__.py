"""What each release promised. Its own code wrote the data files: never edit them.

Release 1.0's lie in this folder, and each later one's in a folder of its number.
"""

import json
from pathlib import Path

import pytest

HERE = Path(__file__).parent
RELEASES = {"1.0": HERE, "1.1": HERE / "1.1", "1.2": HERE / "1.2", "1.3": HERE / "1.3"}
LINKS = (HERE / "links-v1.txt").read_text(encoding="utf-8").split()


def pinned(name, release="1.0"):
    return json.loads((RELEASES[release] / f"{name}.json").read_text(encoding="utf-8"))


def since_1_1(name):
    """Return the pins of a kind that release 1.0 did not write, or wrote in another form."""
    later = [release for release in RELEASES if release != "1.0"]
    return [
        pytest.param(*pin, id=f"{r} {pin[0]}") for r in later for pin in pinned(name, r).items()
    ]


def in_every_release(name):
    return {f"{r} {key}": value for r in RELEASES for key, value in pinned(name, r).items()}
