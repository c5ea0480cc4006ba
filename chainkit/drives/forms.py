"""The selector's form, and the drives that a filled-in form gives."""

import re
from functools import partial
from typing import Any, NamedTuple

from ..core.errors import ChainError, quoted, short_text
from ..core.fields import Field, grouped, units_field
from ..core.forms import Form
from ..core.ranges import LENGTH, STRANDS, TEETH
from ..report.blocks import Block, Paragraph, Verdict
from ..rules.teeth import MAX_RATIO, misses_speed
from .check import Drive, check
from .checking.duty import PLACE, Duty
from .searching.ranking import PREFERENCES
from .searching.selection import STANDARDS, select, usual_standard
from .searching.shortlist import Selection, selection_report
from .searching.stages import Train, given_stages, select_stages
from .showing.fields import (
    FACTOR_FIELDS,
    HEADING,
    IN_VIEW,
    MACHINE_FIELDS,
    Values,
    duty_from,
    of_the_duty,
    source_from,
)

SERIES = {"all": "All", "bs": "BS", "ansi": "ANSI", "ansi-heavy": "ANSI heavy"}

STAGES = {"auto": "Two, if one is not enough", "1": "One", "2": "Two"}
PREFER = Field("prefer", "Sort by", "sound", PREFERENCES, since=2, in_older_links="smallest")
MOST_STRANDS = Field("max_strands", "Maximum strands", "3", STRANDS)
_SEARCH = [
    *IN_VIEW,
    *MACHINE_FIELDS,
    *of_the_duty(PLACE),
    *grouped(
        "The chain",
        Field("series", "Series", "all", SERIES),
        Field("small_teeth", "Small sprocket teeth", "", TEETH, if_empty="search"),
        Field(
            "keep_teeth",
            "Teeth to keep, driver/driven",
            "",
            if_empty="none, or such as 19/57",
            since=4,
        ),
        MOST_STRANDS,
        Field("strands", "Number of strands", "", STRANDS, if_empty="search", since=2),
        PREFER,
        Field("stages", "Stages", "auto", STAGES, since=3, in_older_links="1"),
        Field("jackshaft", "Jackshaft diameter", "", LENGTH, if_empty="not checked", since=4),
    ),
    *FACTOR_FIELDS,
]
_UNFOLDED = ("centres", "fixed_centres", "series", "lubrication", "driver_shaft", "driven_shaft")
SEARCH = [field._replace(group="") if field.name in _UNFOLDED else field for field in _SEARCH]
_NAMES = [field.name for field in SEARCH]
_EDITS = [*_NAMES, "clicked"]
CHOICE = [
    # A link names the drive that it showed, until the next edit. Format 1 and --option give a rank.
    Field("option", "Option to show", "1", {n: n for n in "123456"}, hidden=True, reset_by=_EDITS),
    Field(
        "drive", "Drive to show", "", if_empty="that option", hidden=True, reset_by=_EDITS, since=2
    ),
    # The reader's own choice is kept after an edit. It is shown whenever it suits the inputs.
    Field("clicked", "Chosen drive", "", if_empty="none", hidden=True, since=4),
    # A result sets this, so that a switch of units leaves the options as they are.
    Field(
        "standard",
        "The plant's standard",
        "auto",
        {"auto": "By the method and the units", **STANDARDS},
        hidden=True,
        reset_by=_NAMES,
        since=4,
        help="The standard to put first: bs or ansi; default ansi in inch units or by Timken",
    ),
]
SELECT = Form("selector", "Select a drive", [*SEARCH, units_field(), *HEADING, *CHOICE])


def checked(values: Values) -> Drive:
    """Return the drive that the checker's values give."""
    teeth = values["driver_teeth"], values["driven_teeth"]
    duty, pitches = duty_from(values), values.get("pitches")
    return check(
        duty, values["chain"], teeth, values["method"], source=source_from(values), pitches=pitches
    )


def _named(name: str, values: Values, duty: Duty) -> Drive:
    name = short_text("Drive to show", name)
    if not (found := re.fullmatch(r"(.+?),? +(\d{1,3}/\d{1,3})", name.strip())):
        raise ChainError(f"Drive to show is {quoted(name)}; write it like 24B-1, 17/30.")
    return check(duty, found[1], found[2], values["method"], source=source_from(values))


def _objection(drive: Drive, values: Values) -> str:
    """Say why a chosen drive does not suit the inputs. The text is empty if it does."""
    if not drive.passes:
        return drive.reasons[0]
    for finding in drive.findings:
        if finding.rule == misses_speed.name:  # only a caution, but no option may have it
            return str(finding.message)
    if values["stages"] == "2":
        return "The inputs ask for two stages."
    if values["series"] not in ("all", drive.chain.series):
        return "Its chain is of another series."
    if values["small_teeth"] not in (None, min(drive.pair)):
        return "Its small sprocket has another number of teeth."
    if values["strands"] not in (None, drive.chain.strands):
        return "Its chain has another number of strands."
    if drive.chain.strands > (values["strands"] or values["max_strands"]):
        return "Its chain has too many strands."
    return ""


def _clicked(values: Values, duty: Duty, found: Selection) -> tuple[Drive | None, str]:
    """Return the drive that the reader chose, or else the reason that it cannot be kept."""
    try:
        drive = _option(values["clicked"], values, duty, found)
    except ChainError as problem:
        return None, str(problem)
    objection = "" if drive in found.drives else _objection(drive, values)
    return None if objection else drive, objection


def _option(name: str, values: Values, duty: Duty, found: Selection) -> Drive:
    # An option may be rated by other tables than the form names: see ``select``.
    same = [option for option in found.drives if option.name == name]
    return same[0] if same else _named(name, values, duty)


class Selected(NamedTuple):
    """What the selector's values give."""

    options: Selection  # for one chain
    drive: Drive | None  # the option to show: the last, if fewer were found
    standard: str  # that was put first
    train: Train | None  # if one chain should not do the ratio, or two stages were asked for
    dropped: str = ""  # why the drive that the reader chose is not shown

    @property
    def shown(self) -> Drive | Train | None:
        return self.drive or (self.train if self.train and self.train.drives else None)

    def blocks(self, folded: bool, field: str = "") -> list[Block]:
        """In a calculator, ``field`` is the one that a click on an option sets."""
        dropped = [Verdict("warning", self.dropped)] if self.dropped else []
        if self.train and not self.drive:
            return [*dropped, *self.train.blocks(folded)]
        blocks = selection_report(self.options, self.drive, folded, field)
        if self.train and self.train.passes:
            blocks.insert(
                2,
                Paragraph(
                    f"A two-stage drive would be {self.train.name}. Set Stages to 2 to see it."
                ),
            )
        return [*dropped, *blocks]


def search_options(values: Values) -> dict[str, Any]:
    """Return the keywords of ``select`` that the selector's values give, except the standard."""
    names = ("method", "small_teeth", "strands", "max_strands", "prefer")
    options = {name: values[name] for name in names}
    options["series"] = None if values["series"] == "all" else values["series"]
    options["source"] = source_from(values)
    return options


def selected(values: Values) -> Selected:
    duty, named = duty_from(values), (values["drive"] or "").split(" + ")
    options = search_options(values)
    standard = (
        usual_standard(values["method"]) if values["standard"] == "auto" else values["standard"]
    )
    options["standard"] = standard
    found, train = Selection((), (), ()), None
    if len(named) == 2:
        first, second = (partial(_named, name, values) for name in named)
        train = given_stages(duty, first, second, values["jackshaft"])
        return Selected(found, None, standard, train)
    if values["stages"] != "2":
        found = select(duty, keep_teeth=values["keep_teeth"], **options)
    if values["stages"] == "2" or (values["stages"] == "auto" and duty.speed_ratio > MAX_RATIO):
        train = select_stages(duty, jackshaft_mm=values["jackshaft"], **options)
    drive, objection = _clicked(values, duty, found) if values["clicked"] else (None, "")
    if values["drive"]:
        drive = _option(values["drive"], values, duty, found)
    elif not drive and found.drives:
        drive = found.drives[: int(values["option"])][-1]
    dropped = f"You chose {values['clicked']}, but it does not suit these inputs. {objection}"
    return Selected(found, drive, standard, train, dropped if objection else "")
