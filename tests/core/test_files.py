"""A file that cannot be written whole leaves the old one as it was."""

import os
import subprocess
import sys

import pytest

import chainkit as ck
from chainkit.core import files

from ..helpers import ROOT

resource = pytest.importorskip("resource", reason="This system cannot limit a file's size.")
CHECK = "check --chain 24B --teeth 17/30 --rpm 57 --power 7.5"
SPROCKET = "from chainkit import sprockets; sprockets.sprocket('24B', 17)"


def on_a_full_disk(folder, *arguments):
    """Run Python where no file can grow past 2 kB."""
    return subprocess.run(
        [sys.executable, "-B", *arguments],
        cwd=folder,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
    )


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("s.html", f"-m chainkit {CHECK} --sheet s.html".split()),
        ("worksheets.html", ["-m", "chainkit", "worksheets", ".", "--numbers=1-2"]),
        ("s.dxf", ["-c", f"{SPROCKET}.save_dxf('s.dxf')"]),
        ("s.svg", ["-c", f"{SPROCKET}.save_svg('s.svg')"]),
    ],
)
def test_a_full_disk_keeps_the_old_file(tmp_path, name, arguments):
    (tmp_path / name).write_text("signed")
    done = on_a_full_disk(tmp_path, *arguments)
    assert done.returncode and "cannot be written" in done.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "signed"}


def test_a_full_disk_leaves_only_whole_files_of_the_handbook(tmp_path):
    done = on_a_full_disk(tmp_path, "-m", "chainkit", "handbook", ".")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    copies = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert copies
    for copy in copies:
        assert copy.read_bytes() == (ROOT / copy.relative_to(tmp_path)).read_bytes()


def test_a_file_keeps_its_permissions_and_a_link_stays_a_link(tmp_path):
    sheet, link = tmp_path / "sheet.html", tmp_path / "latest.html"
    sheet.write_text("old")
    sheet.chmod(0o640)
    link.symlink_to(sheet.name)
    files.save(link, "new", "sheet")
    assert link.is_symlink() and sheet.read_text() == "new"
    assert sheet.stat().st_mode & 0o777 == 0o640


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)) as reader:
        files.save(tmp_path / "pipe", "sheet", "sheet")
        assert reader.read() == "sheet"


@pytest.mark.parametrize("name", ["", ".", "missing/s.html", "missing/", "a\0b"])
def test_a_name_that_cannot_be_written_leaves_nothing_behind(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(ck.ChainError, match="The sheet cannot be written"):
        files.save(name, "new", "sheet")
    assert not list(tmp_path.iterdir())
