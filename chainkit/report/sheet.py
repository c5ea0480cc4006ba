"""The calculation sheet: one self-contained HTML page for a design file."""

import time
from collections.abc import Sequence

from ..core.version import __version__
from . import html
from .blocks import Block, Table, Working
from .markup import escape


def _unfolded(block: Block) -> Block:
    return block._replace(folded=False) if isinstance(block, Table | Working) else block


def _two_to_a_row(inputs: dict[str, str]) -> Table:
    cells = [cell for pair in inputs.items() for cell in pair]
    rows = [(cells[i : i + 4] + ["", ""])[:4] for i in range(0, len(cells), 4)]
    return Table("Inputs", ("Input", "Value", "Input", "Value"), rows)


def render(
    title: str,
    job: str,
    revision: str,
    blocks: Sequence[Block],
    inputs: dict[str, str],
    address: str,
) -> str:
    """What a fitter needs comes first. The inputs stand before the first working, for a checker."""
    title, link = escape(title), escape(address)
    if address.startswith(("http://", "https://")):
        link = f'<a href="{link}">open it in the handbook</a>.'
    job, revision = (escape(text.strip()) or "________" for text in (job, revision))
    first = next((i for i, block in enumerate(blocks) if isinstance(block, Working)), len(blocks))
    body = html.render(map(_unfolded, [*blocks[:first], _two_to_a_row(inputs), *blocks[first:]]))
    reopen = link and f'<p class="link">Reopen this calculation: {link}</p>'
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>{html.styles()} {html.stylesheet(__file__, "sheet.css")}</style></head>
<body><div class="ck"><h1>{title}</h1>
<p>Calculation sheet · Job {job} · Revision {revision} · {time.strftime("%Y-%m-%d")} ·
chainkit {__version__}</p>
{body}
<footer><p class="sign"><span>Calculated by</span><span>Checked by</span></p>
<p>SKF is <i>SKF Transmission chains</i>, PUB PT/P1 13747 EN, 2016. Timken is the <i>Drives Chain
Product</i> catalog. The handbook's Sources page lists the others. Have the chain's maker confirm a
final design.</p>
{reopen}</footer></div></body></html>
"""
