"""A link to a heading of a released page still finds its place."""

import pytest

from ..helpers import ROOT
from . import facts, in_every_release

ANCHORS = in_every_release("anchors")


@pytest.mark.parametrize("key", ANCHORS)
def test_a_page_keeps_its_anchors(key):
    (path,) = ROOT.glob(f"{key.split()[1]}.*")
    now = facts.anchors(path.name, path.read_text(encoding="utf-8"))
    lost = [anchor for anchor in ANCHORS[key] if anchor not in now]
    assert lost == [], 'Put <span id="the-anchor"></span> before the heading that has its content.'
