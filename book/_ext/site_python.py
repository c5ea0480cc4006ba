"""The Python that the site serves: Pyodide's core, its library, and chainkit, compiled."""

import gzip
import hashlib
import json
import shutil
import subprocess
import tempfile
from functools import cache
from pathlib import Path

from sphinx.errors import ExtensionError

import chainbook
import chainkit
from site_assets import PINS, node, package

VERSION = PINS["pyodide"][0]
FOLDER = f"pyodide-{VERSION}"
# nginx's stock types have no .mjs.
_CORE = {
    "pyodide.mjs": "pyodide.js",
    "pyodide.asm.mjs": "pyodide.asm.js",
    "pyodide.asm.wasm": "pyodide.asm.wasm",
}
# Modules, and whole packages. Each is served as a stand-in that sends the reader to JupyterLab.
_NOT_FOR_A_BROWSER = {
    "__main__",
    "cli",
    "commands",
    "handbook_copy",
    "plots",
    "register",
    "server",
    "vectorized",
    "widget_parts",
    "widgets",
}
_STAND_IN = b"from chainbook.frontends.cells import LeftOut\nraise LeftOut(name=__name__)\n"
_COMPILER = Path(__file__).with_name("in_pyodide.py")
_RUN = """
const [core, work, script] = process.argv.slice(1);
require(core).loadPyodide().then((pyodide) => {
  pyodide.mountNodeFS("/work", work);
  pyodide.runPython(require("fs").readFileSync(script, "utf8"));
}).catch((error) => { console.error(error.message); process.exit(1); });
"""
_NOTICE = f"""\
These files are Pyodide {VERSION}, unchanged but for the names of the two scripts.
Copyright the Pyodide contributors. Source: https://github.com/pyodide/pyodide/tree/{VERSION}

This Source Code Form is subject to the terms of the Mozilla Public License, v. 2.0. If a copy of
the MPL was not distributed with this file, You can obtain one at https://mozilla.org/MPL/2.0/.

They contain CPython, and ../python.zip is most of Pyodide's copy of its library, partly compiled.
Copyright the Python Software Foundation, under its licence: https://docs.python.org/3/license.html
"""


@cache
def _sources() -> dict[str, bytes]:
    files = {}
    for root in (Path(ours.__path__[0]) for ours in (chainkit, chainbook)):
        for path in sorted(root.rglob("*")):
            name = path.relative_to(root.parent)
            if name.parts[1] == "handbook" or not _NOT_FOR_A_BROWSER.isdisjoint(name.parent.parts):
                continue
            if path.name.removesuffix(".py") in _NOT_FOR_A_BROWSER:
                files[name.with_suffix(".py").as_posix()] = _STAND_IN
            elif path.suffix in (".py", ".csv", ".css", ".toml"):
                files[name.as_posix()] = path.read_bytes()
    return files


@cache
def edition() -> str:
    """Return a name for what is served, so that no cache can hold on to an older chainkit."""
    content = repr((VERSION, _COMPILER.read_bytes(), _sources()))
    return hashlib.sha256(content.encode()).hexdigest()[:12]


def lock_file() -> str:
    """Return Pyodide's list of packages, emptied: the site has none, and asks no other host."""
    stock = json.loads((package("pyodide") / "pyodide-lock.json").read_text(encoding="utf-8"))
    return json.dumps({"info": stock["info"], "packages": {}})


def _packed(work: Path) -> bytes:
    """Return chainkit's files as worker.js unpacks them."""
    names = [f"{name}c" if name.endswith(".py") else name for name in _sources()]
    files = {name: (work / name).read_bytes() for name in names}
    sizes = json.dumps({name: len(content) for name, content in files.items()})
    return gzip.compress(b"".join([sizes.encode(), b"\n", *files.values()]), mtime=0)


def write(static: Path) -> None:
    stock = package("pyodide").resolve()
    shutil.rmtree(static / FOLDER, ignore_errors=True)
    (static / FOLDER).mkdir(parents=True)
    for name, served in _CORE.items():
        shutil.copyfile(stock / name, static / FOLDER / served)
    (static / FOLDER / "NOTICE.txt").write_text(_NOTICE, encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        for name, content in _sources().items():
            (work / name).parent.mkdir(parents=True, exist_ok=True)
            (work / name).write_bytes(content)
        command = [*node(), "-e", _RUN, str(stock / "pyodide.js"), scratch, str(_COMPILER)]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode:
            raise ExtensionError(f"chainkit could not be compiled for the site:\n{done.stderr}")
        shutil.copyfile(work / "python.zip", static / "python.zip")
        (static / "chainkit.bin").write_bytes(_packed(work))
