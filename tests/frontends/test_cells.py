import base64
import json
from pathlib import Path

import pytest

from chainbook.frontends import cells


def run(source, *above):
    return json.loads(cells.respond(json.dumps({"source": source, "above": above})))["html"]


def test_the_cells_above_give_their_names_and_not_their_output():
    assert run("print('a')\nx * 7", "x = 6\nprint('above')") == "<pre>a\n42\n</pre>"


def test_each_run_starts_afresh():
    run("left_over = 1")
    assert "NameError" in run("left_over")


def test_text_and_drawings_keep_their_order():
    shown = run("print('before')\nnb.figure('parts')\n'after'", "import chainkit.notebook as nb")
    assert shown.index("before") < shown.index("<svg") < shown.rindex("after")


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("a = 1\nb = (", "Line 2, “b = (”. SyntaxError"),
        ("def f():\n    return f()\nf()", "Line 3, “f()”. RecursionError"),
        ("raise SystemExit", "Line 1"),
        ("import chainkit as ck\nck.Duty(-1, 57, 32)", "Line 2, “ck.Duty(-1, 57, 32)”. power_kw"),
        ("raise ValueError('<i>')", "&lt;i&gt;"),
    ],
)
def test_an_error_is_short_and_points_to_the_line(source, words):
    shown = run(source)
    assert words in shown and "Traceback" not in shown and len(shown) < 700


def test_a_failure_above_is_not_blamed_on_this_cell():
    assert "A cell above this one fails" in run("1", "1 / 0")


def test_a_flood_of_text_is_cut():
    shown = run("for n in range(100_000): print(n)")
    assert len(shown) < 51_000 and "The rest is left out" in shown


def files(source, *above):
    answer = json.loads(cells.respond(json.dumps({"source": source, "above": above})))
    return {file["name"]: base64.b64decode(file["base64"]) for file in answer["files"]}


def test_a_cell_gives_the_files_that_it_wrote_and_leaves_none_behind(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    above = "from pathlib import Path\nfor name in 'ab': Path(name).write_text('old')"
    source = (
        "Path('b').write_text('new')\nleft_open = open('c', 'w')\nleft_open.write(open('a').read())"
    )
    assert files(source, above) == {"b": b"new", "c": b"old"}
    assert files("1") == {}
    assert Path.cwd() == tmp_path and not list(tmp_path.iterdir())


def test_what_this_cell_prints_is_passed_on_as_it_comes():
    heard = []
    request = {"above": ["print('above')"], "source": "print('a', end='')\nprint('<b>')"}
    cells.respond(json.dumps(request), heard.append)
    assert heard == ["a", "<b>", "\n"]
