"""Check the checker: nbval passes some things that it should not."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

ROOT = Path(__file__).parent.parent
CHAPTERS = sorted((ROOT / "book").glob("*.ipynb"))


def outputs_are_stored(notebook):
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    in_order = [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    return in_order and any(cell.outputs for cell in code)


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_chapter_is_stored_with_outputs_and_listed(path):
    assert outputs_are_stored(nbformat.read(path, 4)), "Run `make notebooks`."
    assert f"book/{path.stem}\n" in (ROOT / "_toc.yml").read_text()
    assert "nbval" not in path.read_text(encoding="utf-8").lower().replace("nbval ", "")


def test_a_chapter_without_outputs_is_rejected():
    notebook = nbformat.read(ROOT / "book/worked-example.ipynb", 4)
    for cell in notebook.cells:
        cell.outputs = []
    assert not outputs_are_stored(notebook)


def test_nbval_goes_red_when_a_rating_is_altered(tmp_path):
    shutil.copytree(ROOT / "chainkit", tmp_path / "chainkit")
    shutil.copy(ROOT / "book/worked-example.ipynb", tmp_path)

    def nbval():
        command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env"]
        env = {**os.environ, "PYTHONPATH": str(tmp_path)}
        command.append("worked-example.ipynb")
        return subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)

    assert nbval().returncode == 0
    table = tmp_path / "chainkit/data/ratings/skf/24B.csv"
    table.write_text(table.read_text().replace(",9.61,", ",9.81,"))
    altered = nbval()
    assert altered.returncode == 1 and "computed 10.85 kW, printed 10.71 kW" in altered.stdout
