"""The form of a rule, of what it finds, and of a result that has findings.

>>> @rule(CAUTION, "Sag", limit="At most 20 mm.", source=OWN, remedy="Tighten the chain.")
... def sag(sag_mm: float) -> Messages:
...     if sag_mm > 20:
...         yield say("The span sags by {sag:mm}.", sag=sag_mm)
>>> sag(12), [finding.text for finding in sag(25.4)]
([], ['The span sags by 25.4 mm. Tighten the chain.'])
"""

from collections.abc import Callable, Iterable, Iterator
from enum import IntEnum
from typing import Generic, NamedTuple, ParamSpec

from ..core.message import Message
from ..core.message import say as say
from ..report.blocks import Caution, Verdict
from ..report.result import Result

P = ParamSpec("P")
Messages = Iterator[Message]
OWN = "This book"  # the source of a limit that no publication gives


class Severity(IntEnum):
    FAIL = 0  # the design must change
    CAUTION = (
        1  # a drive that passes may still be unsuitable; the search prefers a drive without one
    )
    NOTE = 2  # this is worth knowing, and changes no verdict


FAIL, CAUTION, NOTE = Severity


class Finding(NamedTuple):
    """What a rule found. It holds numbers, and is worded in the units in which it is read."""

    rule: str  # the name of the rule's function
    severity: Severity
    message: Message
    remedy: str = ""

    @property
    def text(self) -> str:
        text = f"{self.message} {self.remedy}".rstrip()
        return Caution(text) if self.severity is CAUTION else text


class Rule(Generic[P]):
    """A test on plain numbers. Calling it gives its findings: usually none, or one."""

    def __init__(
        self,
        test: Callable[P, Messages],
        severity: Severity,
        title: str,
        limit: str,
        source: str,
        remedy: str,
    ) -> None:
        self.test = test
        self.name = test.__name__
        self.severity = severity
        self.title = title
        self.limit = limit  # a sentence that says what is allowed
        self.source = source  # it starts with OWN if the limit is this book's own
        self.remedy = remedy  # what to change

    def __call__(self, *numbers: P.args, **named: P.kwargs) -> list[Finding]:
        found = self.test(*numbers, **named)
        return [Finding(self.name, self.severity, message, self.remedy) for message in found]


def rule(
    severity: Severity, title: str, *, limit: str, source: str, remedy: str = ""
) -> Callable[[Callable[P, Messages]], Rule[P]]:
    """Make a function into a rule. The function yields a message if the rule is broken."""
    return lambda test: Rule(test, severity, title, limit, source, remedy)


def remark(template: str, /, **values: object) -> Finding:
    """Return a note that tests nothing, such as an assumption that was made."""
    return Finding("remark", NOTE, say(template, **values))


def remarks(texts: Iterable[str]) -> list[Finding]:
    """Return notes that are already worded, and have no unit to convert."""
    return [remark("{text}", text=text) for text in texts]


def count(findings: Iterable[Finding], severity: Severity) -> int:
    return len([finding for finding in findings if finding.severity is severity])


def texts(findings: Iterable[Finding], *severities: Severity) -> tuple[str, ...]:
    """Word the findings of some severities, the most severe first."""
    in_order = sorted(findings, key=lambda finding: finding.severity)
    return tuple(finding.text for finding in in_order if finding.severity in severities)


def verdict(findings: Iterable[Finding], text: str, passing: bool = True) -> Verdict:
    """Return a headline, with any reasons. Without ``passing``, it does not claim a pass."""
    findings = list(findings)
    if count(findings, FAIL):
        return Verdict("fail", " ".join([text, *texts(findings, FAIL)]).strip())
    if count(findings, CAUTION):
        return Verdict("caution" if passing else "warning", text)
    return Verdict("pass" if passing else "info", text)


class Advised(Result):
    """A result that has findings, but no verdict."""

    findings: tuple[Finding, ...]

    @property
    def cautions(self) -> tuple[str, ...]:
        """The findings that could make the result unsafe. Each says what to change."""
        return texts(self.findings, CAUTION)

    @property
    def notes(self) -> tuple[str, ...]:
        """What qualifies the result: the cautions, and then other advice."""
        return texts(self.findings, CAUTION, NOTE)


class Judged(Advised):
    """A result that passes or fails."""

    @property
    def passes(self) -> bool:
        """Whether the result breaks no rule that gives a fail. It may still have cautions."""
        return not count(self.findings, FAIL)

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why the result fails; empty if it passes."""
        return texts(self.findings, FAIL)
