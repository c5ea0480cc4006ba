"""chainkit audit."""

import csv
import json
import subprocess
import sys
from pathlib import Path

import pytest

from chainkit.cli import main

from .common import CLEAN, FIRST, HEADINGS, audit_of

WITH_A_GAP = CLEAN + "A-4,Fan,,50,24B-1,17/30,1524,uniform,\n"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def audited(content, *options):
        Path("drives.csv").write_text(content, encoding="utf-8")
        return main(["audit", "drives.csv", *options]), *capsys.readouterr()

    return audited


def test_the_worst_is_first(run):
    status, out, err = run(WITH_A_GAP)
    assert (status, err) == (1, "")
    assert out.startswith("4 drives: 1 fail, 1 unchecked, 1 caution, 1 pass.")
    assert out.index("A-2") < out.index("A-4") < out.index("A-3") < out.index("A-1")
    assert "9.61 kW is below the design power of 11.25 kW" in out
    assert "Assumed for every drive: an electric motor" in out
    drives = json.loads(run(WITH_A_GAP, "--json")[1])["drives"]
    assert [drive["row"] for drive in drives] == [3, 5, 4, 2]
    assert drives[1].keys() == drives[0].keys() and drives[1]["passes"] is None


def test_the_exit_status(run):
    assert run(CLEAN.replace("heavy", "uniform"))[0] == 0
    assert run(CLEAN.replace("heavy", "n/a"))[0] == 1
    assert run(CLEAN.replace("Chain", "Kette"), "--column", "Kette=chain")[0] == 1
    for options in (["--column", "Kette"], ["--csv", "./drives.csv"], ["--csv", "no/folder.csv"]):
        status, out, err = run(CLEAN, *options)
        assert (status, out, err.count("\n")) == (2, "", 1)
        assert Path("drives.csv").read_text(encoding="utf-8") == CLEAN
    assert main(["audit", "nowhere.csv"]) == 2


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1+1"])
def test_text_stays_text_in_the_csv(run, text):
    run(CLEAN.replace("A-2", text).replace("Crusher", text), "--csv", "out.csv")
    with open("out.csv", encoding="utf-8-sig", newline="") as file:
        worst = next(csv.DictReader(file))
    assert worst["tag"] == worst["machine"] == f"'{text.strip()}"
    assert float(worst["temperature_c"]) == -5


def test_text_stays_text_on_a_page_and_a_terminal(tmp_path):
    audit = audit_of(tmp_path, CLEAN.replace("Crusher", "<b>\x1b[2J"))
    assert "&lt;b&gt;" in audit._repr_html_() and "\x1b" not in str(audit)


def test_a_long_file_shows_progress(run):
    _, out, err = run(HEADINGS + f"\n{FIRST}" * 1001, "--json")
    assert err == "Checked 1000 of 1001 drives.\nChecked 1001 of 1001 drives.\n"
    assert len(json.loads(out)["drives"]) == 1001


def test_it_is_imported_only_when_it_is_used():
    code = "import sys, chainkit.cli; sys.exit('chainkit.register' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
