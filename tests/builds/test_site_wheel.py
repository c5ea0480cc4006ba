"""The wheel that the site offers."""

import shutil
import zipfile

import pytest

from chainbook import handbook_copy

from ..helpers import ROOT


@pytest.fixture
def site_wheel(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "book/_ext")
    return __import__("site_wheel")


def test_the_publishers_own_files_and_an_older_wheel_stay_out(site_wheel, tmp_path, monkeypatch):
    (tmp_path / "book").mkdir()
    for name in ("_config.yml", "_toc.yml", "book/chain.ipynb"):
        shutil.copyfile(ROOT / name, tmp_path / name)
    for name in ("book/our-plant.ipynb", "book/chain.html", "chainkit-1.0.0-py3-none-any.whl"):
        (tmp_path / name).write_text("private")
    monkeypatch.setattr(handbook_copy, "original", lambda: tmp_path)
    site_wheel.write(tmp_path)
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        book = {name.partition("/handbook/")[2] for name in archive.namelist()}
    assert book == {"", "_config.yml", "_toc.yml", "book/chain.ipynb"}
