"""A duty and a drive as they are typed: in a calculator, on the command line, and in a link."""

from collections.abc import Mapping
from typing import Any

from ... import units
from ...core import links
from ...core.declared import arguments_from, fields_of
from ...core.fields import SWITCH, Field, grouped, units_field, with_defaults
from ...core.forms import Form
from ...core.ranges import AS_A_LENGTH, PITCHES, TEETH
from ...ratings.raters import SOURCES
from ...report.result import Heading
from ..checking.duty import CONDITIONS, FACTORS, LUBRICATIONS, MACHINE, PLACE, Duty
from ..checking.methods import METHODS
from ..checking.numbers import DriveNumbers

Values = Mapping[str, Any]

DUTY = {field.name: field for field in fields_of(Duty).values()}
DUTY["lubrication"] = DUTY["lubrication"]._replace(
    default="any", allowed={"any": "Whatever is needed", **LUBRICATIONS}
)
SWITCHES = tuple(Field(w.replace("-", "_"), name, "no", SWITCH) for w, name in CONDITIONS.items())
CHAIN = Field("chain", "Chain", "24B-1")
PAIR = (
    Field("driver_teeth", "Driver teeth", "17", TEETH),
    Field("driven_teeth", "Driven teeth", "30", TEETH),
)
HEADING = grouped(
    "The calculation sheet",
    Field("title", "Title for the sheet", "", if_empty="none"),
    Field("job", "Job number", "", if_empty="none", since=4),
    Field("revision", "Revision", "", if_empty="none", since=4),
)


def of_the_duty(group: str) -> list[Field]:
    found = [field for field in DUTY.values() if field.group == group]
    return sorted(found, key=lambda field: field.allowed is SWITCH)


IN_VIEW = with_defaults(*of_the_duty(""), power="7.5", driver_rpm="57", driven_rpm="32")
MACHINE_FIELDS = [
    *of_the_duty(MACHINE),
    Field(
        "ratio",
        "Ratio, instead of driven speed",
        "",
        if_empty="such as 3:1",
        group=MACHINE,
        since=2,
        help="Driver speed divided by driven speed, instead of --driven-rpm",
    ),
]
FACTOR_FIELDS = grouped(
    FACTORS,
    Field("method", "Method", "skf", {name: method.title for name, method in METHODS.items()}),
    Field("source", "Ratings from", "method", {"method": "The method's own", **SOURCES}),
    *of_the_duty(FACTORS),
    *SWITCHES,
)
# The rest of a duty that a layout takes. Its sprockets give the power and the centre distance.
LAYOUT_FIELDS = [
    DUTY["machine"],
    DUTY["temperature"]._replace(in_older_links="20 °C"),
    DUTY["driven_rpm"]._replace(label="Required driven speed", if_empty="not checked"),
    DUTY["peak_torque"],
    *(field for field in of_the_duty(PLACE) if field.name != "centres"),
    DUTY["lubrication"],
    *FACTOR_FIELDS,
]
_WITHOUT = {"power": "find the maximum", "driven_rpm": "from the teeth"}
CHECK = Form(
    "check",
    "Check a drive",
    [
        CHAIN,
        *PAIR,
        units_field(),
        *(field._replace(if_empty=_WITHOUT.get(field.name, "")) for field in IN_VIEW),
        *MACHINE_FIELDS,
        Field(
            "pitches",
            "Chain length, instead of centre distance",
            "",
            PITCHES,
            if_empty="find it",
            as_typed=AS_A_LENGTH,
            group=PLACE,
            since=2,
            help="Length of an existing chain, instead of --centres",
        ),
        *of_the_duty(PLACE),
        *FACTOR_FIELDS,
        *HEADING,
    ],
)


def duty_from(values: Values) -> Duty:
    """Build a duty from those of a form's values that describe one."""
    conditions = tuple(word for word in CONDITIONS if values.get(word.replace("-", "_")))
    arguments = arguments_from(Duty, {name: one for name, one in values.items() if one != "any"})
    return Duty(**arguments, ratio=values.get("ratio"), conditions=conditions)


def source_from(values: Values) -> str | None:
    return None if values["source"] == "method" else str(values["source"])


def values_for(duty: Duty, method: str, source: str) -> dict[str, Any]:
    """Return the values of the fields that describe a duty and how it is rated."""
    values = {field.name: getattr(duty, argument) for argument, field in fields_of(Duty).items()}
    values |= {word.replace("-", "_"): word in duty.conditions for word in CONDITIONS}
    values["lubrication"] = duty.lubrication or "any"
    usual = source == METHODS[method].source
    return values | {"method": method, "source": "method" if usual else source}


def texts_for(drive: DriveNumbers, heading: Heading, digits: int = 12) -> dict[str, str]:
    """Return what to type into the checker to get a drive, in the current units."""
    duty = drive.duty
    values = values_for(duty, drive.method, drive.source)
    values |= {
        "chain": drive.chain,
        "driver_teeth": drive.driver_teeth,
        "driven_teeth": drive.driven_teeth,
        "ratio": None,
        "pitches": drive.pitches if drive.length_given else None,
        "units": units.system(),
        **heading._asdict(),
    }
    if drive.at_capacity or duty.torque_nm or duty.driven_torque_nm:
        values["power"] = None
    if duty.peak_multiple:
        values["peak_torque"] = duty.peak_multiple
    if duty.centres_pitches:
        values["centres"] = f"{duty.centres_pitches:.12g} pitches"
    return {field.name: field.write(values[field.name], digits) for field in CHECK.fields}


def link(drive: DriveNumbers, heading: Heading, site: str | None) -> str:
    if drive.source not in SOURCES or drive.rater.own:
        return "a link cannot hold your own chain or table, so keep the notebook that made this."
    query = links.encode(CHECK.name, texts_for(drive, heading))
    return f"{links.root(site)}/book/existing-drive.html?{query}"
