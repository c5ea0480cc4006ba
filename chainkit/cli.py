"""The ``chainkit`` command. Its options are the fields of its forms."""

import argparse
import json
import os
import re
import sys
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any, NoReturn

from . import geometry, retrofit
from .catalogue.chains import any_chain
from .catalogue.machines import LOADS
from .core.errors import ChainError, quoted
from .core.fields import SWITCH, Field, units_field
from .core.forms import Form
from .core.ranges import (
    AS_A_LENGTH,
    IN_PITCHES,
    LENGTH,
    PITCH,
    PITCHES,
    read_centres,
    read_pitches,
    tooth_pair,
)
from .core.version import __version__
from .drives import forms
from .drives.check import Drive
from .drives.checking import duty_inputs
from .drives.searching.stages import Train
from .drives.showing import fields
from .drives.showing.summary import drive_report
from .report import text
from .report.blocks import Block
from .report.result import Heading
from .rules.centres import little_wrap
from .units import display_units

_LENGTH = Form(
    "length",
    "Find a chain length or a centre distance",
    [
        Field("chain", "Chain", "", if_empty="from the pitch"),
        Field("pitch", "Chain pitch", "", PITCH, if_empty="from the chain"),
        *fields.PAIR,
        Field(
            "centres",
            "Approximate centre distance",
            "",
            LENGTH,
            if_empty="find it",
            as_typed=IN_PITCHES,
        ),
        Field("pitches", "Chain length", "", PITCHES, if_empty="find it", as_typed=AS_A_LENGTH),
        units_field(),
    ],
)
_FORMS = {"select": forms.SELECT, "check": fields.CHECK, "length": _LENGTH}
_REQUIRED = ("driver_rpm", "chain")  # their defaults are only a calculator's example
_JSON = (
    "passes method source driver_teeth driven_teeth driven_rpm design_kw capacity_kw max_power_kw "
    "pitches centres_mm wrap_deg space_mm lubrication greatest_pull_kn safety_factor "
    "joint_pressure_mpa reasons cautions notes"
)
PASSES, FAILS, NO_RESULT, PIPE_CLOSED = 0, 1, 2, 141


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ChainError(f"{message}. See '{self.prog} --help'.")

    def format_help(self) -> str:
        return text.printable(super().format_help(), sys.stdout)


def _flag_options(field: Field) -> dict[str, Any]:
    words = field.caption("metric")
    if field.allowed is SWITCH:
        return {"help": words, "action": "store_const", "const": "yes"}
    if isinstance(field.allowed, dict):
        words += f": {', '.join(field.allowed)}"
    required = field.name in _REQUIRED and bool(field.default)
    if field.default and not required:
        words += f"; default {field.default}"
    words = (field.help or words).replace("%", "%%")
    return {"help": words, "metavar": "X", "required": required}


def _flags(field: Field) -> list[str]:
    flag = "--" + field.name.replace("_", "-")
    spellings = (flag.replace("driver-rpm", "rpm"), flag, flag.replace("centres", "centers"))
    return list(dict.fromkeys(spellings))


def _add_fields(parser: argparse.ArgumentParser, form: Form) -> None:
    for field in form.fields:
        if field.name not in ("driver_teeth", "driven_teeth", "drive", "clicked", "machine"):
            flags = _flags(field)
            parser.add_argument(*flags, dest=field.name, **_flag_options(field))
    parser.add_argument("--json", action="store_true", help="print JSON, in metric units")
    if form is _LENGTH:
        return
    parser.add_argument(
        "--working", action="store_true", help="also print the working, and any rejected options"
    )
    parser.add_argument("--sheet", metavar="FILE", help="write the calculation sheet as HTML")
    parser.add_argument(
        "--site", metavar="URL", help="your handbook's address, for the sheet's link"
    )


def _add_audit(audit: argparse.ArgumentParser) -> None:
    audit.epilog = (
        "Exit status: 0 if all pass, 1 if a drive fails or is unchecked, 2 if there is no result."
    )
    audit.add_argument("file", metavar="FILE", help="CSV or xlsx, with one row for each drive")
    audit.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=NAME",
        help='what a column holds, such as "Leistung=power (kW)"; may be repeated',
    )
    audit.add_argument("--method", help="skf, timken, iso10823 or six-step; default skf")
    audit.add_argument("--units", help="metric or inch, for numbers with no unit; default metric")
    audit.add_argument(
        "--decimal", help="point or comma, the decimal mark in numbers such as 1,450"
    )
    audit.add_argument(
        "--worksheet", help="the worksheet's name, if several worksheets list drives"
    )
    audit.add_argument("--encoding", help="such as cp1250, if not Unicode or Windows-1252")
    audit.add_argument("--json", action="store_true", help="print JSON, in metric units")
    audit.add_argument("--csv", metavar="OUT", help="also write every drive's record as CSV")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="chainkit", description="Size and check roller chain drives.")
    parser.add_argument("--version", action="version", version=f"chainkit {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    epilog = (
        "Values may carry a unit, as in 10hp. A number without a unit is in the chosen --units. "
        "Exit status: 0 if the drive passes, 1 if it fails or nothing fits, 2 if there is no "
        "result."
    )
    for name, form in _FORMS.items():
        command = commands.add_parser(
            name, help=form.title.lower(), epilog=epilog, allow_abbrev=False
        )
        if name != "select":
            command.add_argument("--teeth", required=True, help="driver/driven: 17/30")
        _add_fields(command, form)
    _add_audit(commands.add_parser("audit", help="check a list of drives", allow_abbrev=False))
    papers = commands.add_parser(
        "worksheets", help="write worksheets and an answer key for a class"
    )
    papers.add_argument("folder", metavar="DIR", help="the folder for worksheets.html and key.html")
    papers.add_argument("--paper", default="3", help="level 1, 2 or 3, or test; default 3")
    papers.add_argument(
        "--numbers", default="1-10", help="a range of problem numbers; default 1-10"
    )
    serve = commands.add_parser("serve", help="show a built handbook in your browser")
    serve.add_argument("folder", metavar="DIR", nargs="?", default=".", help="the book's folder")
    serve.add_argument("--port", default="8000", help="the first port to try; default 8000")
    copy = commands.add_parser("handbook", help="make your own copy of the handbook")
    copy.add_argument(
        "folder", metavar="DIR", help="the folder for the copy; existing files are kept"
    )
    return parser


def _joined(words: Sequence[str]) -> list[str]:
    """Attach to each flag the words after it, so that ``10 hp`` and ``-20C`` need no quotes."""
    groups: list[list[str]] = []
    for word in words:
        if groups and groups[-1][0].startswith("--") and not re.match(r"--\w|-h$", word):
            groups[-1].append(word)
        else:
            groups.append([word])
    joined = []
    for flag, *values in groups:
        if flag != "--teeth" and len(values) > 1 and all(map(str.isdigit, values)):
            raise ChainError(f"{flag} is {quoted(' '.join(values))}; give it one number.")
        glue = " " if "=" in flag else "="
        joined.append(f"{flag}{glue}{' '.join(values)}" if values else flag)
    return joined


def _as_json(drive: Drive) -> dict[str, object]:
    keys = ("name", "symbol", "formula", "numbers", "value", "unit", "source")
    return {
        "chain": drive.chain.name,
        **{name: getattr(drive, name) for name in _JSON.split()},
        "steps": [{key: getattr(step, key) for key in keys} for step in drive.steps],
        "order": drive.order if drive.passes else [],
        "duty": asdict(drive.duty),
    }


def _selection_json(answer: forms.Selected) -> dict[str, object]:
    found, train = answer.options, answer.train
    return {
        "notes": found.notes,
        "drives": [_as_json(drive) for drive in found.drives],
        "merits": found.merits,
        "rejected": [_as_json(drive) for drive in found.rejected],
        "stages": train and {**train.record(), "drives": [*map(_as_json, train.drives)]},
    }


def _texts(given: dict[str, Any]) -> dict[str, str]:
    """Return what would be typed into the command's form."""
    texts = {"power": "", "driven_rpm": ""}
    texts |= {name: value for name, value in given.items() if isinstance(value, str)}
    if "load" in texts and texts["load"].strip().lower() not in LOADS:
        texts["load"], machine = duty_inputs.load_class(texts["load"], None)
        texts["machine"] = machine or ""
    if "teeth" in texts:
        texts["driver_teeth"], texts["driven_teeth"] = map(
            str, tooth_pair("--teeth", texts["teeth"])
        )
    return texts


def _say(words: str) -> None:
    print(text.printable(words, sys.stdout), flush=True)


def _print(output: dict[str, Any] | Sequence[Block]) -> None:
    if isinstance(output, dict):
        _say(json.dumps(output, indent=2))
    else:
        _say(text.render(block for block in output if not getattr(block, "folded", False)))


def _complain(words: object) -> None:
    print(text.printable(f"chainkit: {' '.join(str(words).split())}", sys.stderr), file=sys.stderr)


def _length(values: fields.Values, as_json: bool) -> int:
    """Print the even lengths near a centre distance, or the centre distance for a length."""
    for one, other in (("chain", "pitch"), ("centres", "pitches")):
        if (values[one] is None) == (values[other] is None):
            raise ChainError(f"Give either --{one} or --{other}.")
    pitch = values["pitch"] or any_chain(values["chain"]).pitch_mm
    teeth = values["driver_teeth"], values["driven_teeth"]
    if values["pitches"]:
        count = read_pitches("--pitches", values["pitches"], pitch)
        blocks = retrofit.centres_blocks(pitch, teeth, count)
        found = [(count, geometry.centre_distance(*teeth, count, pitch))]
    else:
        wanted = read_centres("--centres", values["centres"], pitch)
        blocks = [retrofit.lengths_table(pitch, teeth, wanted)]
        found = geometry.nearest_lengths(*teeth, wanted, pitch)
    lengths = [
        {"pitches": n, "centres_mm": mm, "wrap_deg": geometry.wrap_angle(*teeth, mm, pitch)}
        for n, mm in found
    ]
    _print({"pitch_mm": pitch, "lengths": lengths} if as_json else blocks)
    return PASSES if any(not little_wrap(one["wrap_deg"]) for one in lengths) else FAILS


def _calculate(given: dict[str, Any]) -> int:
    form, texts = _FORMS[given["command"]], _texts(given)
    drive: Drive | Train | None
    with display_units(form.system(texts)):
        values, problems = form.read(texts)
        if problems:
            raise ChainError(" ".join(problems.values()))
        if form is _LENGTH:
            return _length(values, given["json"])
        folded = not given["working"]
        if form is fields.CHECK:
            drive = forms.checked(values)
            output = _as_json(drive) if given["json"] else drive_report(drive, folded)
        else:
            answer = forms.selected(values)
            found, drive = answer.options, answer.shown
            if answer.drive and not values["drive"] and int(values["option"]) > len(found.drives):
                _complain(f"there is no option {values['option']}, so the last one is shown.")
            output = _selection_json(answer) if given["json"] else answer.blocks(folded)
        if given["sheet"] and drive:
            heading = {name: values[name] or "" for name in Heading._fields}
            drive.save_sheet(given["sheet"], site=given["site"], **heading)
        elif given["sheet"]:
            _complain("no drive fits, so no sheet was written.")
        _print(output)
    unasked = isinstance(drive, Train) and values["stages"] != "2"  # a script expects one drive
    return PASSES if drive and drive.passes and not unasked else FAILS


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        words = list(sys.argv[1:] if arguments is None else arguments)
        given = vars(
            _parser().parse_args(_joined(words) if words and words[0] in _FORMS else words)
        )
        if given["command"] in _FORMS:
            return _calculate(given)
        if given["command"] == "audit":
            from .register import command

            lines, passes = command.run(given)
            for line in lines:
                _say(line)
            return PASSES if passes else FAILS
        from chainbook import commands  # the other commands are the book's

        for line in getattr(commands, given.pop("command"))(**given):
            _say(line)
        return PASSES
    except ChainError as problem:
        _complain(problem)
        return NO_RESULT
    except OSError as problem:
        # Python would otherwise try the same output again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(problem, BrokenPipeError):  # the reader, such as head, has seen enough
            return PIPE_CLOSED
        _complain(f"The output cannot be written: {problem.strerror}.")
        return NO_RESULT
