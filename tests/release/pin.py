"""Write the pins of a release, with its own code: ``python -m tests.release.pin``."""

import contextlib
import hashlib
import importlib
import inspect
import io
import json
import re
from urllib.parse import urlencode

import chainkit as ck
from chainbook import registry
from chainbook.frontends import form
from chainbook.topics import final_test, practice
from chainbook.training import exercises, papers, texts
from chainkit import cli

from ..helpers import CHAPTERS, ROOT
from . import HERE, facts
from .records import CALLS, evaluated

PAPERS = {
    "test": final_test.paper,
    **{
        f"level {level}": lambda number, level=level: papers.design_paper(
            practice.TASKS[level](number), level
        )
        for level in (1, 2, 3)
    },
}
DUTY = "--power 7.5 --rpm 57 --driven-rpm 32"
LINES = (
    f"check {DUTY} --chain 24B-1 --teeth 17/30",
    f"check {DUTY} --chain 16B-3 --teeth 17/30 --centres 900",
    "check --chain 40-4 --teeth 21/84 --rpm 1200 --method timken --pitches 140",
    "check --chain 80-2 --teeth 21/48 --torque 300 --rpm 200 --peak-torque 2x --load moderate",
    f"select {DUTY} --series bs --small-teeth 17",
    "select --power 13 --units inch --rpm 500 --ratio 4 --method timken --prefer smallest",
    "select --power 4 --rpm 300 --ratio 3 --load hammer mill --method six-step --prefer smallest",
)
SAMPLES = {
    **{"--teeth": "17/30", "--rpm": "57", "--driver-rpm": "57", "--driven-rpm": "32"},
    **dict.fromkeys(("--centres", "--centers"), "1500"),
    **dict.fromkeys(("--max-centres", "--max-centers", "--space"), "3000"),
    **dict.fromkeys(("--driver-shaft", "--driven-shaft"), "60"),
    **{"--torque": "1256.486392831", "--driven-torque": "2238.11638723", "--peak-torque": "2x"},
    **{"--ratio": "", "--small-teeth": "17", "--strands": "1", "--pitches": "104"},
    **{"--service-factor": "1", "--title": "T", "--sheet": "s.html", "--site": "http://localhost/"},
}


def parameters(function):
    return [
        [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)]
        for p in inspect.signature(function).parameters.values()
    ]


def documented(kind):
    """Yield the members of a class that the Python reference shows."""
    for base in kind.__mro__:
        if base.__module__.startswith("chain"):
            source = inspect.getsource(base)
            yield from re.findall(r"^    ([a-z]\w*): .*#: ", source, re.M)
            yield from re.findall(r"^    #: .*\n    ([a-z]\w*): ", source, re.M)
            for name, member in vars(base).items():
                if (inspect.isfunction(member) or isinstance(member, property)) and member.__doc__:
                    yield from [] if name.startswith("_") else [name]


def python():
    found = {}
    reference = (ROOT / "book/api.md").read_text(encoding="utf-8")
    for path, listed in re.findall(r"automodule:: (\S+)\n +:members:(.*)", reference):
        module = importlib.import_module(path)
        for name in listed.replace(",", " ").split() or module.__all__:
            thing = getattr(module, name)
            if inspect.isclass(thing):
                members = list(dict.fromkeys(documented(thing)))
                found[f"{path}:{name}"] = {"members": members}
                if name in ("Duty", "Conveyor", "Wheel"):  # a result's constructor is internal
                    found[f"{path}:{name}"]["parameters"] = parameters(thing)
                for member in members:
                    if inspect.isfunction(method := getattr(thing, member, None)):
                        found[f"{path}:{name}.{member}"] = {"parameters": parameters(method)}
            elif callable(thing):
                found[f"{path}:{name}"] = {"parameters": parameters(thing)}
            else:
                found[f"{path}:{name}"] = {"value": thing}
    return found


def chapters():
    found = {}
    for path in CHAPTERS:
        cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
        found[path.stem] = ["".join(c["source"]) for c in cells if c["cell_type"] == "code"]
    return found


def names():
    every_panel = [*registry.names(), *(f"exercise-{name}" for name in exercises.everything())]
    try:
        importlib.import_module("chainkit.notebook").factors("")
    except ck.ChainError as refusal:
        factors = str(refusal).partition("one of ")[2].rstrip(".").split(", ")
    return {
        "pages": re.findall(r"(?:root|file): (\S+)", (ROOT / "_toc.yml").read_text()),
        "figures": registry.figure_names(),
        "factors": factors,
        "exercises": [name for name in every_panel if name.startswith("exercise-")],
        **{
            f"panel {name}": {
                field.name: list(field.allowed) if isinstance(field.allowed, dict) else None
                for field in registry.get(name).fields
            }
            for name in every_panel
        },
    }


def anchors():
    paths = (next(ROOT.glob(f"{page}.*")) for page in names()["pages"])
    return {
        f"book/{path.stem}": facts.anchors(path.name, path.read_text(encoding="utf-8"))
        for path in paths
    }


def command():
    found = {}
    commands = cli._parser()._subparsers._group_actions[0].choices
    for name in ("select", "check"):
        defaults = {**cli._FORMS[name].defaults(), "power": "7.5"}
        found[name] = {
            flag: None if action.nargs == 0 else SAMPLES.get(flag, defaults.get(action.dest))
            for action in commands[name]._actions[1:]
            for flag in action.option_strings
        }
    found["other commands"] = {
        name: [flag for action in parser._actions[1:] for flag in action.option_strings]
        for name, parser in commands.items()
        if name not in found
    }
    for line in LINES:
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            status = cli.main([*line.split(), "--json"])
        found[f"chainkit {line}"] = {"status": status, "json": json.loads(printed.getvalue())}
    return found


def links():
    """Link to each panel on each of its pages: as it opens, in other units, and as tried."""
    found = {}
    for page, cells in chapters().items():
        tries = texts.of_chapter(page).get("try", [])
        for name in re.findall(r'panel\("(?!exercise-)(.*?)"', "".join(cells)):
            panel = registry.get(name)
            other = {"metric": "inch", "inch": "metric"}[panel.system({})]
            edits = [{}, {"units": other}] if "units" in panel.defaults() else [{}]
            edits += [{"number": "4711"}] if "number" in panel.defaults() else []
            edits += [run["set"] for one in tries if one["panel"] == name for run in one["runs"]]
            if name == "selector":
                edits += [{"option": "3"}, {"power": "10 hp", "machine": "hammer mill"}]
                edits += [{"driver_rpm": "1450", "driven_rpm": "", "ratio": "3:1", "title": "P&ID"}]
            for edit in edits:
                request = {"panel": name, "texts": {**panel.defaults(), **edit}, "typed": []}
                answer = json.loads(
                    form.respond(json.dumps({**request, "units": panel.system({})}))
                )
                if answer["query"] and "ck-error" not in answer["html"]:
                    with ck.display_units(panel.system(answer["texts"])):
                        shown = facts.shown(panel.run(answer["texts"]).blocks)
                    found[f"book/{page}.html?{urlencode(answer['query'])}"] = shown
    return found


def digest(kind):
    everything = json.dumps([facts.asked(PAPERS[kind](number)) for number in range(1, 201)])
    return hashlib.sha256(everything.encode()).hexdigest()


def numbered_papers():
    found = {
        f"{kind} {n}": facts.asked(PAPERS[kind](n)) for kind in PAPERS for n in (1, 2, 999_999)
    }
    return found | {f"{kind} digest": digest(kind) for kind in PAPERS}


def records():
    return {call: evaluated(call) for call in CALLS}


if __name__ == "__main__":
    folder = HERE / ck.__version__.rpartition(".")[0]
    folder.mkdir(exist_ok=True)
    writers = (python, chapters, names, anchors, command, links, numbered_papers, records)
    for writer in writers:
        path = folder / f"{writer.__name__}.json"
        if path.exists():  # a pin is never written twice
            continue
        lines = (
            f" {json.dumps(k)}: {json.dumps(v, ensure_ascii=False)}" for k, v in writer().items()
        )
        with open(path, "x", encoding="utf-8") as file:
            file.write("{\n" + ",\n".join(lines) + "\n}\n")
