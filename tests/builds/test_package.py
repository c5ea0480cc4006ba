"""The built wheel, in clean environments and away from the checkout."""

import json
import os
import shutil
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest

from ..helpers import ROOT

DUTY = ["--power", "7.5kW", "--rpm", "57", "--driven-rpm", "32"]


def run(*command, check=True, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert not check or done.returncode == 0, done.stdout + done.stderr
    return done


def installed(python, folder, requirement):
    run(python, "-m", "venv", "--without-pip", folder)
    run(sys.executable, "-m", "pip", "--python", folder / "bin/python", "install", requirement)
    return folder / "bin"


def interpreter(version):
    pyenv = Path(os.environ.get("PYENV_ROOT") or Path.home() / ".pyenv")
    for python in (
        shutil.which(f"python{version}"),
        *pyenv.glob(f"versions/{version}.*/bin/python"),
    ):
        if python and run(python, "-c", "import venv", check=False).returncode == 0:
            return python
    pytest.skip(f"Python {version} is not installed.")


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--outdir", folder, ROOT)  # by way of the sdist
    return next(folder.glob("*.whl"))


@pytest.mark.parametrize("version", ["3.11", "3.13"])
def test_the_wheel_works_alone(wheel, tmp_path, version):
    tools = installed(interpreter(version), tmp_path / "env", wheel)
    (packages,) = tmp_path.glob("env/lib/*/site-packages")
    assert (
        len(list(packages.glob("*.dist-info"))) == 1 and (packages / "chainkit/py.typed").exists()
    )

    found = run(tools / "chainkit", "select", *DUTY, "--small-teeth=17", "--json", cwd=tmp_path)
    assert json.loads(found.stdout)["drives"][0]["capacity_kw"] == pytest.approx(10.71, abs=0.005)
    alone = (
        "import sys, chainkit as ck, chainkit.cli\n"
        "drive = ck.select(ck.Duty(7.5, 57, 32), series='bs', small_teeth=17).drives[0]\n"
        "str(drive)\n"
        "print(drive.chain, round(drive.capacity_kw, 2), drive.pitches, 'chainbook' in sys.modules)"
    )
    assert run(tools / "python", "-c", alone, cwd=tmp_path).stdout == "24B-1 10.71 104 False\n"
    weak = ["check", *DUTY, "--chain=16B-3", "--teeth=17/30", "--sheet=s.html"]
    assert run(tools / "chainkit", *weak, cwd=tmp_path, check=False).returncode == 1
    assert "Fails" in (tmp_path / "s.html").read_text(encoding="utf-8")
    assert run(tools / "chainkit", "select", cwd=tmp_path, check=False).returncode == 2
    every_panel = "from chainbook import registry as p; [p.get(n).run({}) for n in p.names()]"
    run(tools / "python", "-c", every_panel, cwd=tmp_path)
    assert "[book] extra" in run(tools / "chainkit", "handbook", "mine", cwd=tmp_path).stdout


def test_the_sites_wheel_has_the_files_of_the_built_one(wheel, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "book/_ext")
    __import__("site_wheel").write(tmp_path)
    with zipfile.ZipFile(tmp_path / wheel.name) as offered, zipfile.ZipFile(wheel) as built:
        differing = set(offered.namelist()) ^ set(built.namelist())
    # Among the chapters, the site's has only the pages. A test in test_site_wheel.py holds that.
    assert {Path(name).parent for name in differing} <= {Path("chainbook/handbook/book")}


@pytest.mark.kernel
def test_a_trainees_copy_builds(wheel, tmp_path):
    tools = installed(sys.executable, tmp_path / "env", wheel)
    run(tools / "chainkit", "handbook", "mine", cwd=tmp_path)
    # This environment lends the notebook stack; chainkit itself comes from the wheel.
    env = {**os.environ, "PYTHONPATH": str(next(tmp_path.glob("env/lib/*/site-packages")))}
    builder = Path(sys.executable).with_name("jupyter-book")
    run(builder, "build", ".", "-W", cwd=tmp_path / "mine", env=env)
    site = tmp_path / "mine/_build/html"
    assert "10.71 kW" in (site / "book/worked-example.html").read_text(encoding="utf-8")
    fetched = ("handbook.js", "chainkit.bin", "python.zip", "pyodide-*/pyodide.*")
    sizes = [path.stat().st_size for name in fetched for path in site.glob(f"_static/{name}")]
    assert len(sizes) == 6 and sum(sizes) <= 14_500_000
    assert (site / "_static" / wheel.name).is_file()


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="This is not a git checkout.")
def test_installing_from_a_git_address(tmp_path):
    tools = installed(sys.executable, tmp_path / "env", f"git+{ROOT.as_uri()}")
    assert "24B-1" in run(tools / "chainkit", "select", *DUTY, cwd=tmp_path).stdout
    run(tools / "chainkit", "handbook", "mine", cwd=tmp_path)
    assert (tmp_path / "mine/book/_ext/handbook.py").exists()
    assert not (tmp_path / "mine/book/chainbook").exists()


def test_the_book_extra_is_in_step_with_the_requirements():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    requirements = (ROOT / "requirements.txt").read_text().splitlines()
    assert requirements == [*project["optional-dependencies"]["book"], "-e ."]
    assert not project.get("dependencies")


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed.")
@pytest.mark.parametrize(
    ("target", "test_tools"),
    [("serve", False), ("lab", False), ("quick", True), ("pdf", True), ("bench", True)],
)
def test_a_fresh_clone_installs_the_test_tools_only_for_what_uses_them(
    tmp_path, target, test_tools
):
    for name in ("Makefile", "requirements.txt", "pyproject.toml"):
        shutil.copyfile(ROOT / name, tmp_path / name)
    commands = run("make", "--dry-run", target, cwd=tmp_path).stdout
    assert "-r requirements.txt" in commands and ("dev]" in commands) == test_tools
