"""A list of fields, as a calculator or the command fills it in."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .errors import ChainError
from .fields import Field, Texts


@dataclass(frozen=True)
class Form:
    """It is given only text, exactly as typed, so no input is ever lost or silently changed."""

    name: str
    title: str
    fields: Sequence[Field]

    def defaults(self) -> dict[str, str]:
        return {field.name: field.default for field in self.fields}

    def system(self, texts: Texts) -> str:
        return texts["units"] if "units" in texts else self.defaults().get("units", "metric")

    def converted(self, texts: Texts, old: str, new: str) -> dict[str, str]:
        """Return the texts, rewritten from one system of units to another."""
        return {
            f.name: f.converted(texts[f.name], old, new) for f in self.fields if f.name in texts
        }

    def read(self, texts: Texts) -> tuple[dict[str, Any], dict[str, str]]:
        """Return the values by field, and the messages for those that cannot be read."""
        values, problems = {}, {}
        # A default is a quantity: 20 °C is 68 °F.
        if missing := {f.name: f.default for f in self.fields if f.name not in texts}:
            texts = {**self.converted(missing, self.system({}), self.system(texts)), **texts}
        for field in self.fields:
            try:
                values[field.name] = field.read(texts[field.name])
            except ChainError as problem:
                problems[field.name] = str(problem)
        values.pop("units", None)
        return values, problems
