"""The Python that the site serves, run under Node as the site's worker runs it."""

import json
import subprocess

import pytest

from ..helpers import ROOT

RUN = """
const [core, folder, cells] = process.argv.slice(1);
const fs = require("fs");
require(core).loadPyodide({ stdLibURL: `${folder}/python.zip` }).then((pyodide) => {
  const bytes = require("zlib").gunzipSync(fs.readFileSync(`${folder}/chainkit.bin`));
  let at = bytes.indexOf(10) + 1;
  for (const [name, size] of Object.entries(JSON.parse(bytes.subarray(0, at)))) {
    const path = `/home/pyodide/${name}`;
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    pyodide.FS.writeFile(path, new Uint8Array(bytes.subarray(at, (at += size))));
  }
  const respond = pyodide.pyimport("chainbook.frontends.cells").respond;
  const run = (source) => JSON.parse(respond(JSON.stringify({ source, above: [] }))).html;
  console.log(JSON.stringify(JSON.parse(cells).map(run)));
});
"""
ORDINARY = {
    "import chainkit as ck\nhelp(ck.select)": "Help on function select",
    "import doctest, chainkit.procedure as p\ndoctest.testmod(p).failed": "<pre>0\n",
    "import cProfile, csv, decimal, pickle, pprint, pstats, timeit, unittest, zipfile\n7": "7",
    "[len('ö'.encode(name)) for name in ('cp1252', 'latin-1', 'cp437', 'utf-8-sig')]": (
        "[1, 1, 1, 5]"
    ),
}
LEFT_OUT = {
    "import chainkit.plots": "chainkit.plots",
    "from chainkit import plots": "chainkit.plots",
    "from chainkit.vectorized import rating_kw": "chainkit.vectorized",
    "import chainbook\nchainbook.calculator('selector')": "chainbook.frontends.widgets",
    "import matplotlib.pyplot as plt": "matplotlib",
    "import pickletools": "pickletools",
}
MISSPELT = {
    "import chainkit.plost": "ModuleNotFoundError",
    "from chainkit import plost": "ImportError",
    "from math import sine": "ImportError",
}


@pytest.fixture(scope="module")
def shown(tmp_path_factory):
    """What each of this file's cells shows. One Python runs them all, since it is slow to start."""
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(ROOT / "book/_ext")
        import site_assets
        import site_python
    folder = tmp_path_factory.mktemp("static")
    site_python.write(folder)
    sources = [*ORDINARY, *LEFT_OUT, *MISSPELT]
    core = site_assets.package("pyodide").resolve() / "pyodide.js"
    command = [*site_assets.node(), "-e", RUN, core, folder, json.dumps(sources)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr[-2000:]
    return dict(zip(sources, json.loads(done.stdout), strict=True))


@pytest.mark.parametrize("source", ORDINARY)
def test_what_a_reader_may_well_type_still_runs(shown, source):
    assert ORDINARY[source] in shown[source] and "Line " not in shown[source]


@pytest.mark.parametrize("source", LEFT_OUT)
def test_a_module_that_is_left_out_sends_the_reader_to_jupyterlab(shown, source):
    assert f"This needs {LEFT_OUT[source]}, so it runs in JupyterLab" in shown[source]


@pytest.mark.parametrize("source", MISSPELT)
def test_a_misspelt_name_is_not_blamed_on_the_site(shown, source):
    assert MISSPELT[source] in shown[source] and "JupyterLab" not in shown[source]
