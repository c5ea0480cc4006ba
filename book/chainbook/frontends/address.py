"""Reading a calculator's inputs from a page's address. ``chainkit.core.links`` has the format."""

from collections.abc import Sequence

from chainkit.core.errors import ChainError, one_of, quoted
from chainkit.core.fields import Field
from chainkit.core.links import PARTIAL, VERSION


def decode(panel: str, fields: Sequence[Field], query: str) -> dict[str, str]:
    """Return the texts in a link, or say how it is damaged. Foreign keys are ignored."""
    from urllib.parse import parse_qsl

    pairs = parse_qsl(query.removeprefix("?"), keep_blank_values=True)
    given, keys = dict(pairs), [key for key, _ in pairs]
    given["v"] = given.get("v", "").rstrip(".,;:!?)]>'\" ")  # the sentence that a link was sent in
    if not given["v"]:
        raise ChainError("The end of the link is missing.")
    if given["v"] not in [str(number) for number in range(1, VERSION + 1)]:
        raise ChainError(
            f"Its format is {quoted(given['v'])}, and this edition reads 1 to {VERSION}."
        )
    if given.get("panel") != panel:
        raise ChainError(f"This page has no calculator named {quoted(given.get('panel', ''))}.")
    if PARTIAL.items() <= given.items():
        fields = [field for field in fields if field.name in given]
    for field in fields:
        if field.since > int(given["v"]):
            given[field.name] = (
                field.default if field.in_older_links is None else field.in_older_links
            )
        elif keys.count(field.name) != 1:
            raise ChainError(f"The link must give one value for {field.label}.")
        if isinstance(field.allowed, dict) and (given[field.name] or not field.if_empty):
            given[field.name] = one_of(field.label, given[field.name], field.allowed)
        elif "\n" in given[field.name] or "\r" in given[field.name]:  # a text box would drop it
            raise ChainError(f"The link has a line break in {field.label}.")
    return {field.name: given[field.name] for field in fields}
