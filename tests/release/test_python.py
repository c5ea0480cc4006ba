"""Every name and argument in the Python reference, and the code of the released chapters."""

import importlib
import inspect
from functools import reduce

import matplotlib
import matplotlib.pyplot as plt
import pytest

from ..helpers import ROOT
from . import in_every_release

API, CHAPTERS = in_every_release("python"), in_every_release("chapters")


def assert_calls_still_fit(function, released):
    now = inspect.signature(function).parameters
    for position, (name, kind, default) in enumerate(released):
        assert now[name].kind.name == kind
        if kind != "KEYWORD_ONLY":
            assert list(now).index(name) == position
        if default is not None:
            assert repr(now[name].default) == default
    added = set(now) - {name for name, _, _ in released}
    assert [name for name in added if now[name].default is inspect.Parameter.empty] == []


@pytest.mark.parametrize("name", API)
def test_a_documented_name(name):
    module, path = name.split()[1].split(":")
    found = reduce(getattr, path.split("."), importlib.import_module(module))
    released = API[name]
    if "value" in released:
        assert found == released["value"]
    if "members" in released:
        assert set(released["members"]) <= {
            *dir(found),
            *getattr(found, "__dataclass_fields__", ()),
        }
    if "parameters" in released:
        assert_calls_still_fit(found, released["parameters"])


@pytest.mark.sweep
@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_released_chapters_code_runs(chapter, capsys, monkeypatch):
    """Its ``nb.compare`` calls raise if a published figure is no longer met."""
    matplotlib.use("agg")
    monkeypatch.chdir(ROOT / "book")  # a study reads its data from there
    names = {}
    for cell in CHAPTERS[chapter]:
        exec(cell, names)
    plt.close("all")
    compared = "nb.compare(" in "".join(CHAPTERS[chapter])
    assert not compared or "✓" in capsys.readouterr().out
