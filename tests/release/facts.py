"""What a pin records of a result or a paper. The writer and the tests share it."""

import re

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
