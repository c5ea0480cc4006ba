"""Check the checker: nbval must fail when a figure changes."""

import os
import shutil
import subprocess
import sys

import pytest

from ..helpers import ROOT


@pytest.mark.kernel
def test_nbval_goes_red_when_a_rating_is_altered(tmp_path):
    shutil.copytree(ROOT / "chainkit", tmp_path / "chainkit")
    shutil.copy(ROOT / "book/worked-example.ipynb", tmp_path)

    def nbval():
        command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env"]
        env = {**os.environ, "PYTHONPATH": str(tmp_path)}
        command.append("worked-example.ipynb")
        return subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)

    assert nbval().returncode == 0
    table = tmp_path / "chainkit/catalogue/data/ratings/skf/24B.csv"
    table.write_text(table.read_text().replace(",9.61,", ",9.81,"))
    altered = nbval()
    assert altered.returncode == 1 and "computed 10.85 kW, " in altered.stdout
