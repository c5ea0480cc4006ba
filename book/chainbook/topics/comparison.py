"""Comparison of the four methods."""

from typing import Any

from chainkit.catalogue import chains
from chainkit.core.errors import ChainError
from chainkit.core.fields import units_field, with_defaults
from chainkit.drives.check import Drive, check
from chainkit.drives.checking.duty import Duty
from chainkit.drives.checking.methods import METHODS
from chainkit.drives.forms import PREFER, SERIES
from chainkit.drives.searching.selection import select
from chainkit.drives.showing.fields import CHAIN, duty_from
from chainkit.report.blocks import Notes, Table, Verdict

from .. import kit
from ..inputs import DRIVER_RPM, LOAD, PAIR, POWER_FIELD, PRIME_MOVER, TEMPERATURE_FIELD
from ..panels import Outcome, panel


@kit.figure(
    "The motor's power alone gives a utilisation of about 75 % by all four methods. With the "
    "service factor, it is over 100 % by ISO 10823 and by the six-step method",
    height=216,
)
def four_verdicts() -> list[kit.Shape]:
    names = {"skf": "SKF", "timken": "Timken", "iso10823": "ISO 10823", "six-step": "Six-step"}
    duty = Duty(10, 300, 300 * 17 / 45, load="moderate")
    steady = Duty(10, 300, 300 * 17 / 45)
    left, full = 104, 280
    shapes: list[kit.Shape] = []
    for i, (method, name) in enumerate(names.items()):
        drive, y = check(duty, "80-1", (17, 45), method), 62 + 38 * i
        bare = full * check(steady, "80-1", (17, 45), method).utilisation
        colour = kit.GREEN if drive.passes else kit.RED
        shapes += [
            kit.Label((left - 8, y + 18), name, "end"),
            kit.Box((left, y), bare, 26, kit.solid(kit.BLUE)),
            kit.Box((left + bare, y), full * drive.utilisation - bare, 26, kit.solid(kit.ORANGE)),
            kit.Label((476, y + 18), f"{100 * drive.utilisation:.0f} %", "end", colour, "bold"),
        ]
    return shapes + [
        kit.Label((left, 52), "The motor's 10 kW", "start", kit.BLUE),
        kit.Label((left + full - 8, 52), "Service factor", "end", kit.ORANGE),
        kit.Line([(left + full, 26), (left + full, 212)], kit.DASHED),
        kit.heading((left + full, 18), "Capacity"),
    ]


_ROWS = (
    "Service factor",
    "Tooth factor",
    "Below 10 rpm",
    "Design power",
    "Rating of one strand",
    "Strand factor",
    "Temperature factor",
    "Capacity",
    "Utilisation",
)


def _column(drive: Drive, prefer: str, own_choice: str) -> dict[str, str]:
    cells = {step.name: step.result for step in drive.steps}
    cells["Verdict"] = "Fails" if not drive.passes else "Caution" if drive.cautions else "Passes"
    best = select(
        drive.duty, drive.method, drive.chain.series, drive.small.teeth, prefer=prefer
    ).drives
    return {**cells, own_choice: best[0].chain.name if best else "none"}


FIELDS = [POWER_FIELD, DRIVER_RPM, LOAD, PRIME_MOVER]


@panel(
    "comparison",
    "Check one drive by all four methods",
    with_defaults(
        *FIELDS,
        CHAIN,
        *PAIR,
        TEMPERATURE_FIELD,
        units_field(),
        PREFER._replace(label="Sort each method's options by", group="The ranking"),
        power="10",
        driver_rpm="300",
        load="moderate",
        chain="80-1",
        driven_teeth="45",
    ),
)
def comparison_panel(
    chain: str, driver_teeth: int, driven_teeth: int, prefer: str, **values: Any
) -> Outcome:
    found = chains.standard_chain(chain)
    teeth = (driver_teeth, driven_teeth)
    duty = duty_from({**values, "driven_rpm": values["driver_rpm"] * driver_teeth / driven_teeth})
    own_choice = f"First choice of {SERIES.get(found.series, found.series)} chain"
    columns = {}
    notes = []
    drives = {}
    for name, method in METHODS.items():
        try:
            drive = drives[name] = check(duty, found, teeth, name)
            columns[method.title] = _column(drive, prefer, own_choice)
            doubts = [finding.text for finding in drive.rater.findings(*drive.cell)]
            said = (*drive.reasons, *drive.cautions, *doubts)
            notes += [f"{method.title}: {note}" for note in said]
        except ChainError as problem:
            columns[method.title] = {"Verdict": "No rating"}
            notes.append(f"{method.title}: {problem}")
    rows = [
        [name, *(column.get(name, "–") for column in columns.values())]
        for name in (*_ROWS, "Verdict", own_choice)
        if any(name in column for column in columns.values())
    ]
    passed = [
        title for title, cells in columns.items() if cells["Verdict"] in ("Passes", "Caution")
    ]
    text = f"{found} on these teeth passes by these methods: {', '.join(passed)}."
    if not passed:
        text = f"{found} on these teeth does not pass by any method."
    return Outcome(
        [
            Verdict("info", text),
            Table("The calculation by each method", ["Step", *columns], rows),
            Notes(notes),
        ],
        result=drives,
    )
