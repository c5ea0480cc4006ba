"""Typeset maths with KaTeX while building, so that pages need no script for it."""

import json
import subprocess
from functools import cache
from typing import Any

from docutils import nodes
from sphinx.errors import ExtensionError

from site_assets import node, package

_SCRIPT = """
const katex = require(process.argv[1]);
require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const [tex, displayMode] = JSON.parse(line);
  try {
    const html = katex.renderToString(tex, { displayMode, strict: false });
    console.log(JSON.stringify({ html }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
});
"""


@cache
def _katex() -> subprocess.Popen[str]:
    """Start one KaTeX for the whole build. It ends when its input closes."""
    command = [*node(), "-e", _SCRIPT, str(package("katex").resolve() / "dist/katex.js")]
    pipe = subprocess.PIPE
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, encoding="utf-8")


def visit(translator: Any, formula: Any) -> None:
    katex, block = _katex(), isinstance(formula, nodes.math_block)
    assert katex.stdin and katex.stdout
    print(json.dumps([formula.astext(), block]), file=katex.stdin, flush=True)
    answer = json.loads(katex.stdout.readline())
    if "error" in answer:
        raise ExtensionError(f"{formula.source}: {answer['error']}")
    translator.body.append(answer["html"])
    raise nodes.SkipNode
