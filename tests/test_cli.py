"""The chainkit command."""

import html
import json
import os
import re
import subprocess
import sys

import nbformat.sign
import pytest

from chainkit.cli import main

from .helpers import above_the_footer, reopened_sheet

DUTY = "--power 7.5kW --rpm 57 --driven-rpm 32"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: (main(line.split()), *capsys.readouterr())


def test_select(run):
    status, out, _ = run(f"select {DUTY} --series bs --small-teeth 17 --working")
    assert status == 0 and all(
        s in out for s in ("10.71 kW", "20B-2", "SKF table 9g", "104 pitches")
    )
    status, out, _ = run(f"select {DUTY} --series bs --small-teeth 17 --json")
    assert [drive["chain"] for drive in json.loads(out)["drives"]] == ["24B-1", "20B-2"]


def test_nothing_fits(run, tmp_path):
    status, out, err = run(f"select {DUTY} --space 100 --sheet s.html")
    assert status == 1 and "layout limits" in out and "no sheet" in err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("more", "status"),
    [("", 0), ("--speed-factor", 1), ("--temperature -15C", 1), ("--temperature=180", 1)],
)
def test_check(run, tmp_path, more, status):
    found = run(
        f"check --chain 20b2 --teeth 17 30 {DUTY} --json --sheet s.html --title Belt {more}"
    )
    assert (found[0], json.loads(found[1])["passes"]) == (status, not status)
    assert "<h1>Belt</h1>" in (tmp_path / "s.html").read_text(encoding="utf-8")


def test_timkens_example_in_inch_units(run):
    status, out, _ = run(
        "check --method timken --units inch --chain 160 --teeth 19/38 --power 50 --rpm 100"
    )
    assert (
        status == 0
        and "design power 50 hp, capacity 50.48 hp" in out
        and out.count("Caution:") == 1
    )


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "required"),
        ("select --power 7.5", "--rpm"),
        (f"select {DUTY} --rpm 1,450", "ambiguous"),
        (f"select {DUTY} --power -1", "Power is '-1'"),
        (f"select {DUTY} --method x", "choose one of skf"),
        (f"select {DUTY} --units furlongs", "metric, inch"),
        (f"select {DUTY} --temperature 300", "covers only"),
        (f"select {DUTY} --sheet no/such/folder.html", "cannot be written"),
        (f"select {DUTY} --rpm 25 100", "give it one number"),
        (f"select {DUTY} --power 22/30 kW", "check each"),
        ("select --rpm 57 --ratio 2", "Give the power or a torque"),
        (f"select {DUTY} --colour", "unrecognized"),
        (f"check {DUTY} --chain 24 --teeth 17/30", "Did you mean"),
        (f"check {DUTY} --chain 24B --teeth 17", "give a pair"),
    ],
)
def test_bad_input_is_one_line_and_status_2(run, line, message):
    status, out, err = run(line)
    assert (status, out, err.count("\n")) == (2, "", 1) and message in err


def test_handbook_is_trusted_and_says_how_to_serve_it(run, tmp_path, jupyter_data):
    assert "chainkit serve" in run("handbook mine")[1]
    chapter = nbformat.read(tmp_path / "mine/book/chain.ipynb", 4)
    assert nbformat.sign.NotebookNotary().check_signature(chapter)


def test_handbook_never_overwrites(run, tmp_path, jupyter_data):
    assert run("handbook mine")[0] == 0
    edited, lost = tmp_path / "mine/book/ratings.ipynb", tmp_path / "mine/book/length.ipynb"
    edited.write_text("my notes")
    lost.unlink()
    assert "Copied 1 file" in run("handbook mine")[1]
    assert edited.read_text() == "my notes" and lost.exists()
    assert run("handbook mine/_toc.yml")[0] == 2


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("select --power 10 hp --rpm 57 --driven-rpm 32", "design power 7.46 kW"),
        ("select --torque 50Nm --rpm 960 --ratio 3 --centres 20 pitches", "design power 5.03 kW"),
        (f"select {DUTY} --load hammer mill", "hammer mills (Timken table 3)"),
        (f"select {DUTY} --prefer smallest", "Passes with a caution. 20B-1"),
        (f"select {DUTY} --strands 4 --peak-torque 2x --max-centres 2 ft 6 in", "Peak pull"),
        ("check --chain 50 --teeth 20/63 --pitches 114 --rpm 600 --power 2", "565 mm"),
        ("check --chain 40-4 --teeth 21/84 --rpm 1200", "can transmit up to"),
        (f"select {DUTY} --units inch", "(68 °F)"),
    ],
)
def test_the_duty_as_it_is_posed(run, line, words):
    status, out, _ = run(f"{line} --working")
    assert status == 0 and words in out


@pytest.mark.parametrize("site", ["", "/", "/index.html", "/book/", "/book/index.html?x=1#y"])
def test_any_page_names_the_site(run, tmp_path, site):
    run(f"select {DUTY} --sheet s.html --site https://example.org/hb{site}")
    page = (tmp_path / "s.html").read_text(encoding="utf-8")
    assert 'href="https://example.org/hb/book/existing-drive.html?' in page


@pytest.mark.parametrize("flag", ["--title", "--job", "--revision"])
@pytest.mark.parametrize("line_break", ["\n", "\r\n", "\r"])
def test_a_heading_on_two_lines_gives_a_link_that_opens(tmp_path, flag, line_break):
    path = tmp_path / "s.html"
    assert main(["select", *DUTY.split(), f"--sheet={path}", flag, f"Kiln{line_break}feed"]) == 0
    sheet = path.read_text(encoding="utf-8")
    link = html.unescape(re.search(r'href="(http[^"]+)"', sheet)[1])
    assert "Kiln feed" in sheet and reopened_sheet(link) == above_the_footer(sheet)


@pytest.mark.parametrize("name", ["title", "job", "revision", "site"])
def test_a_byte_that_is_not_utf_8_is_refused(run, tmp_path, name):
    latin_1 = b"F\xf6rderer".decode(errors="surrogateescape")  # as Python reads a command line
    status, out, err = run(f"select {DUTY} --sheet s.html --{name} {latin_1}")
    assert (status, out, err.count("\n")) == (2, "", 1) and f"{name} is 'F?rderer'" in err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("command", ["serve", "handbook", "worksheets"])
def test_the_home_of_an_unknown_user_is_refused(run, tmp_path, command):
    status, out, err = run(f"{command} ~nobody-here")
    assert (status, out, err.count("\n")) == (2, "", 1) and "'~nobody-here'" in err
    assert not list(tmp_path.iterdir())


def test_awkward_names_for_a_sheet(run, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    run(f"select {DUTY} --sheet ~/x.html")
    run(f"select {DUTY} --sheet -1.html")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["-1.html", "x.html"]


@pytest.mark.parametrize(
    "arguments",
    [
        ["-m", "chainkit", "select", *DUTY.split(), "--working"],
        ["-c", "import chainkit as ck; print(ck.select(ck.Duty(7.5, 57, 32)))"],
    ],
)
def test_a_windows_console(arguments):
    env = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    out = subprocess.check_output([sys.executable, *arguments], env=env, encoding="cp1252")
    assert "sqrt(80.5² - 8 ×" in out and "(2 × pi)" in out and "?" not in out


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="This system has no /dev/full.")
def test_a_full_disk_is_not_a_failed_drive():
    with open("/dev/full", "w") as full:
        command = [sys.executable, "-m", "chainkit", "select", *DUTY.split()]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 2 and done.stderr.count("\n") == 1 and "No space" in done.stderr


def test_length_near_given_centres(run):
    status, out, _ = run("length --chain 25 --teeth 20/30 --centres 10 --units inch")
    assert status == 0 and all(s in out for s in ("104", "9.867 in", "106", "10.117 in"))


@pytest.mark.parametrize(
    ("line", "pitches", "mm"),
    [
        ("--chain 219 --teeth 12/82 --pitches 104", 104, 203.1),
        ("--pitch 7,7740 mm --teeth 12/82 --pitches 104 links", 104, 203.1),
        ("--pitch 7.774 --teeth 12/82 --pitches 104", 104, 203.1),
        ("--pitch 1/2 in --teeth 20/20 --pitches 10 ft", 240, 110 * 12.7),
        ("--chain 40 --teeth 20/20 --centers 40 pitches", 100, 40 * 12.7),
    ],
)
def test_length_as_json(run, line, pitches, mm):
    found = json.loads(run(f"length {line} --json")[1])["lengths"][-1]
    assert (found["pitches"], found["centres_mm"]) == pytest.approx((pitches, mm), abs=0.05)


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("--teeth 20/30 --centres 300", 2, "either --chain or --pitch"),
        ("--chain 40 --teeth 20/30 --centres 300 --pitches 80", 2, "either --centres or --pitches"),
        ("--chain 40 --teeth 20/30 --centres 50", 2, "touch"),
        ("--chain 40 --teeth 20/30 --pitches 5 m", 2, "393.7 pitches"),
        ("--chain 40 --teeth 20/30 --pitches 81", 0, "offset link"),
        ("--chain 40 --teeth 12/82 --pitches 96", 1, "under 120"),
    ],
)
def test_length_says_what_is_wrong(run, line, status, words):
    found, out, err = run(f"length {line}")
    assert found == status and words in out + err
