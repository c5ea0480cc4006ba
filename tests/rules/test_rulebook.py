"""Each rule has one definition, is in use, and is on the reference page."""

import json
import re

import pytest

from chainbook import rulebook
from chainkit.rules.finding import NOTE

from ..helpers import ROOT

RULES = [rule for section in rulebook.sections() for rule in rulebook.rules_of(section)]
SOURCE = {
    path: path.read_text(encoding="utf-8")
    for folder in ("chainkit", "book/chainbook")
    for path in (ROOT / folder).rglob("*.py")
    if "handbook" not in path.relative_to(ROOT).parts
}


def test_names_and_titles_are_not_shared():
    assert len({rule.name for rule in RULES}) == len({rule.title for rule in RULES}) == len(RULES)


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_a_rule_is_complete_and_in_use(rule):
    assert rule.limit.endswith(".") and rule.source
    assert rule.remedy or rule.severity is NOTE
    assert any(re.search(rf"(?<!def )\b{rule.name}\(", text) for text in SOURCE.values())


def test_only_the_rulebook_makes_a_finding_or_a_caution():
    made = {path.name for path, text in SOURCE.items() if re.search(r"\b(Caution|Finding)\(", text)}
    assert made == {"finding.py", "blocks.py"}  # the second only defines the kind of text


def test_the_page_lists_every_rule():
    cells = json.loads((ROOT / "book/checks.ipynb").read_text(encoding="utf-8"))["cells"]
    shown = re.findall(r'table\("(\w+)"\)', "".join(line for c in cells for line in c["source"]))
    assert sorted(shown) == sorted(rulebook.sections())
