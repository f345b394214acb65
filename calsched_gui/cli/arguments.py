"""The commands' flags. They are public: add to them, but never change one."""

import argparse
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Any

from calsched_gui import __version__
from calsched_gui.importing import Topic, UnclearError
from calsched_gui.model.column import DateOrder, DurationUnit, TemperatureUnit
from calsched_gui.model.declaration import SettingKind
from calsched_gui.model.role import Role
from calsched_gui.model.settings import PLAN_SETTINGS, Method

_MOST_CHOICES_SHOWN = 12

_SECTIONS = {"state": "where the line stands", "machine": "the machine", "calendar": "working time"}
_FORMS: dict[SettingKind, dict[str, Any]] = {
    SettingKind.LIMIT: {"metavar": "K"},
    SettingKind.NUMBER: {"metavar": "NUMBER"},
    SettingKind.SECONDS: {"metavar": "SECONDS"},
    SettingKind.MINUTES: {"metavar": "MINUTES"},
    SettingKind.TEMPERATURE: {"metavar": "DEGREES", "help": "in °C"},
    SettingKind.RATE: {"metavar": "RATE", "help": "°C per minute"},
    SettingKind.TEXT: {"metavar": "TEXT"},
    SettingKind.COLOR: {"metavar": "COLOR"},
    SettingKind.MOMENT: {"metavar": "ISO", "help": "such as 2027-03-01T06:00"},
    SettingKind.SWITCH: {"action": argparse.BooleanOptionalAction},
    SettingKind.METHOD: {"choices": [method.value for method in Method]},
    SettingKind.SHIFTS: {"metavar": "WEEK", "help": 'such as "Mon-Fri 6:00-22:00; Sat 6-14"'},
    SettingKind.DAYS: {"metavar": "DAYS", "help": "such as 2027-03-26,2027-08-02/2027-08-13"},
    SettingKind.PERIODS: {"metavar": "FROM/TO", "action": "append", "help": "in ISO 8601"},
    SettingKind.GROUPS: {"metavar": "NAME=COLOR,COLOR", "action": "append"},
    SettingKind.MATRIX: {"metavar": "FILE"},
    SettingKind.COLUMN_CHANGEOVERS: {"metavar": "COLUMN=MINUTES[/MINUTES]", "action": "append"},
    SettingKind.LINES: {"metavar": "FILE"},
}


def parse_arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="calsched",
        description="Sequences calender jobs for the least changeover.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"CalSched {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, purpose in (
        ("solve", "find the best sequence"),
        ("front", "list the best figures for each limit of color changes"),
        ("evaluate", "give the figures of the sequence as it stands in the file"),
    ):
        # An abbreviation that works today would break when a flag is added.
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        _add_main_flags(command.add_argument, name)
        _add_setting_flags(command, name)
        _add_reading_flags(command.add_argument_group("reading the file").add_argument)
    arguments = parser.parse_args(argv)
    if getattr(arguments, "pdf_day", None) and arguments.pdf is None:
        parser.error("--pdf-day needs --pdf")
    return arguments


def flag_hints(unclear: UnclearError) -> Iterator[str]:
    """Each of the reader's questions, with the flags that answer it."""
    for question in unclear.questions:
        name = f"{question.role}_column" if question.topic is Topic.COLUMN else question.topic
        yield question.text
        for choice in question.choices[:_MOST_CHOICES_SHOWN]:
            value = str(choice.value)
            value = value if value.isalnum() else f'"{value}"'
            yield f"  --{name.replace('_', '-')} {value}    {choice.label}"


def _add_main_flags(add: Callable[..., Any], command: str) -> None:
    add("file", type=Path, metavar="FILE", help="a job list: a workbook or a text table")
    add("--json", action="store_true", help="print JSON instead of a table")
    if command == "solve":
        add("--output", type=Path, metavar="OUT.xlsx", help="save the workbook with the plan")
        add("--pdf", type=Path, metavar="OUT.pdf", help="save the run list")
        add("--pdf-day", type=_day, metavar="DAY", help="only the jobs that run on this day")
        add("--max-moves", metavar="N", help="move at most N jobs from where the file has them")
    if command != "evaluate":
        add("--merge", type=Path, metavar="FILE", help="first merge this newer job list")
    add("--setup", metavar="WORKBOOK", help="take the plant's set-up from this saved plan")
    add("--pin", action="append", metavar="JOB=TIME", help="the job starts just then; repeatable")


def _add_setting_flags(parser: argparse.ArgumentParser, command: str) -> None:
    adders = {
        part: parser.add_argument_group(name).add_argument for part, name in _SECTIONS.items()
    }
    for each in PLAN_SETTINGS:
        if command in each.commands:
            form = _FORMS[each.kind]
            remarks = [each.hint, form.get("help"), "repeatable" * (form.get("action") == "append")]
            if isinstance(each.default, float | Method):
                remarks.append(f"default: {each.default}".removesuffix(".0"))
            about = "; ".join(filter(None, [each.label.lower(), *remarks]))
            add = adders.get(each.part, parser.add_argument)
            arguments: dict[str, Any] = form | {"dest": each.name, "help": about}
            add(each.flag, **arguments)
    adders["machine"]("--light-dark", action="store_true", help="group colors into light and dark")


def _add_reading_flags(add: Callable[..., Any]) -> None:
    add("--sheet", metavar="NAME", help="the sheet that holds the jobs")
    add("--header-row", metavar="ROW", help="0 if there is none")
    for role in Role:
        usage = "; used only if named here" if role.spec.on_request else ""
        about = f"title or letter of the {role.spec.sheet_word} column{usage}"
        add(f"--{role}-column", metavar="COLUMN", help=about)
    add("--decimal", choices=[".", ","], metavar="MARK", help='"." or ","')
    add("--date-order", choices=_values(DateOrder), help="day or month first")
    add("--temperature-unit", type=str.upper, choices=_values(TemperatureUnit))
    add("--duration-unit", choices=_values(DurationUnit))
    add("--encoding", metavar="NAME", help="of a text file, such as cp1252")
    add(
        "--leave-out-struck",
        action="store_true",
        default=None,
        help="do not plan the rows that are struck through",
    )


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text.strip())
    except ValueError:
        raise argparse.ArgumentTypeError(f"“{text}” is not a day such as 2027-03-01") from None


def _values(kind: type[StrEnum]) -> list[str]:
    return [member.value for member in kind]
