"""A reader who has only the site gets chainkit from it."""

import re
import shlex
import sys

from ..builds.test_package import DUTY, run
from ..helpers import ROOT


def test_the_offered_wheel_installs_and_gives_skfs_example(page, base, tmp_path):
    page.goto(f"{base}book/exploration.html")
    page.get_by_role("link", name="Install chainkit").click()
    section = page.locator("#installing")
    with page.expect_download() as download:
        section.get_by_role("link", name=re.compile(r"\.whl$")).click()
    download.value.save_as(tmp_path / download.value.suggested_filename)
    install, copy = map(shlex.split, section.locator("pre").text_content().strip().splitlines())

    # The page's own lines, with no network. So the tools of the [book] extra are not fetched.
    run(sys.executable, "-m", "venv", "--without-pip", tmp_path / "env")
    pip = [sys.executable, "-m", "pip", "--python", tmp_path / "env/bin/python"]
    done = run(*pip, *install[1:], "--no-index", "--no-deps", cwd=tmp_path)
    assert "does not provide the extra" not in done.stderr
    chainkit = tmp_path / "env/bin" / copy[0]
    found = run(chainkit, "check", *DUTY, "--chain=24B-1", "--teeth=17/30", cwd=tmp_path)
    assert "10.71 kW" in found.stdout
    run(chainkit, *copy[1:], cwd=tmp_path)
    for name in ("_toc.yml", "book/index.ipynb", "book/api.md", "book/_ext/handbook.py"):
        assert (tmp_path / copy[-1] / name).read_bytes() == (ROOT / name).read_bytes()


def test_a_page_does_not_fetch_the_wheel_unasked(page, base):
    page.goto(f"{base}book/api.html")
    assert not [url for url in page.urls if ".whl" in url] and not page.faults
