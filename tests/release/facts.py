"""What a pin records of a result or a paper. The writer and the tests share it."""

import json
import re

from docutils.nodes import make_id

from chainkit.report import text

# Advice, which may improve from one release to the next
ADVICE = ("Options, best first", "Near misses", "Rejected options", "Order list")
DRIVE = r"\d+[BH]?-\d, \d+/\d+"
QUANTITY = r"(?<![\w.-])\d+(?:\.\d+)? (?:kW|hp|mm|in|kN|lbf|rpm|pitches|kg/m|lb/ft|%)"


def figures(blocks):
    """Return the drives and the quantities in some blocks, in order and once each."""
    return list(dict.fromkeys(re.findall(f"{DRIVE}|{QUANTITY}", text.render(blocks))))


def shown(blocks):
    kinds = [(type(block).__name__, block) for block in blocks]
    body = [step.result for kind, block in kinds if kind == "Working" for step in block.steps]
    body += figures(b for kind, b in kinds if kind == "Table" and b.title not in ADVICE)
    return {"headline": figures([b for kind, b in kinds if kind == "Verdict"][:1]), "body": body}


def asked(paper):
    """Return a paper's questions and right answers. The wording of a choice may change."""
    blocks = (block for prompt in paper.prompts.values() for block in prompt)
    return {"asks": [b.text for b in blocks if hasattr(b, "text")], "key": dict(paper.key)}


def anchors(file_name, content):
    """Return the ids that a page's text gives it on the site. Its title needs none."""
    if file_name.endswith(".ipynb"):
        cells = [cell for cell in json.loads(content)["cells"] if cell["cell_type"] == "markdown"]
        shown = (cell for cell in cells if "remove-cell" not in cell["metadata"].get("tags", ()))
        content = "\n\n".join("".join(cell["source"]) for cell in shown)
    content = re.sub(r"(?ms)^```.*?^```", "", content)
    headings = (re.sub(r"\]\(.*?\)", "", one) for one in re.findall(r"(?m)^##+ (.*)", content))
    return [*filter(None, map(make_id, headings)), *re.findall(r'<\w+ id="([^"]+)"', content)]
