"""The pages' addresses, the names that notebooks use, and the numbered problems."""

import hashlib
import json

import pytest

from chainbook import registry
from chainkit import notebook
from chainkit.training.problems import problem

from ..helpers import ROOT
from . import RELEASES, facts, in_every_release, pin, pinned, since_1_1
from .corrections import as_released, in_released_words

NAMES, PROBLEMS = in_every_release("names"), pinned("problems")


@pytest.mark.parametrize("page", sorted({page for r in RELEASES for page in NAMES[f"{r} pages"]}))
def test_a_page_keeps_its_address(page):
    assert f": {page}\n" in (ROOT / "_toc.yml").read_text(encoding="utf-8")
    assert list(ROOT.glob(f"{page}.*"))


@pytest.mark.parametrize("key", [key for key in NAMES if " panel " in key])
def test_a_panel_keeps_its_fields_and_choices(key):
    fields = {field.name: field for field in registry.get(key.split()[-1]).fields}
    for field, choices in NAMES[key].items():
        assert field in fields
        assert choices is None or set(choices) <= set(fields[field].allowed)


@pytest.mark.parametrize("release", RELEASES)
def test_exercises_figures_and_factor_tables_keep_their_names(release, capsys):
    for name in NAMES[f"{release} exercises"]:
        assert registry.get(name).question
    for name in NAMES[f"{release} factors"]:
        assert "<table" in notebook.factors(name)._repr_html_()
    for name in NAMES[f"{release} figures"]:
        notebook.figure(name)
        assert "<svg" in capsys.readouterr().out


def posed(number):
    found = problem(number)
    drive, duty = found.drive, found.drive.duty
    task = [duty.power_kw, duty.driver_rpm, duty.driven_rpm, duty.load, duty.prime_mover]
    answer = [drive.name, round(drive.capacity_kw, 2), drive.pitches]
    return [in_released_words(found.text), *task, duty.temperature_c, duty.centres_mm, *answer]


@pytest.mark.parametrize("number", [key for key in PROBLEMS if key.isdigit()])
def test_a_number_keeps_its_problem(number):
    assert posed(int(number)) == PROBLEMS[number]


@pytest.mark.sweep
def test_the_first_thousand_numbers_keep_their_problems():
    everything = json.dumps([posed(number) for number in range(1, 1001)])
    assert hashlib.sha256(everything.encode()).hexdigest() == PROBLEMS["digest of 1 to 1000"]


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "released"), since_1_1("numbered_papers"))
def test_a_number_keeps_its_paper(name, released, request):
    kind, _, number = name.rpartition(" ")
    numbers = range(1, 201) if number == "digest" else [int(number)]
    now = [facts.asked(pin.PAPERS[kind](n)) for n in numbers]
    if request.node.callspec.id.startswith(("1.1 ", "1.2 ")):  # they have the earlier wording
        now = [as_released(asked) for asked in now]
    if number == "digest":
        assert hashlib.sha256(json.dumps(now).encode()).hexdigest() == released
    else:
        assert now == [released]
