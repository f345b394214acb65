"""The commands' flags. They are public: add to them, but never change one."""

import argparse
from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Any

from calsched_gui import __version__
from calsched_gui.importing import Topic, UnclearError
from calsched_gui.model.column import DateOrder, DurationUnit, TemperatureUnit
from calsched_gui.model.role import Role
from calsched_gui.model.settings import Method

_MOST_CHOICES_SHOWN = 12


def parse_arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="calsched",
        description="Orders calender jobs for the least temperature change.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"CalSched {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, purpose in (
        ("solve", "find the best order"),
        ("front", "list the best figures for each limit of color changes"),
        ("evaluate", "give the figures of the order as it stands in the file"),
    ):
        # An abbreviation that works today would break when a flag is added.
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        _add_main_flags(command.add_argument, name)
        _add_machine_flags(command.add_argument_group("the machine").add_argument)
        _add_clock_flags(command.add_argument_group("the clock").add_argument, name)
        _add_reading_flags(command.add_argument_group("reading an unclear file").add_argument)
    return parser.parse_args(argv)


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
        add("--max-changes", metavar="K", help="most color changes allowed, or auto")
        add("--output", type=Path, metavar="OUT.xlsx", help="save the workbook with the plan")
        add("--pdf", type=Path, metavar="OUT.pdf", help="save the run list")
    if command != "evaluate":
        add("--method", choices=_values(Method), help="default: auto")
        add("--merge", type=Path, metavar="FILE", help="first merge this newer job list")
    add("--time-limit", metavar="SECONDS", help="then keep the best (default: 10)")


def _add_machine_flags(add: Callable[..., Any]) -> None:
    add("--start-temperature", metavar="DEGREES", help="where it stands, in °C")
    add("--start-color", metavar="COLOR", help="the color that it ran last")
    add("--heat-rate", metavar="RATE", help="°C per minute")
    add("--cool-rate", metavar="RATE", help="°C per minute")
    add("--cleaning-minutes", metavar="MINUTES", help="for each color change")
    add("--cleaning-matrix", metavar="FILE", help="minutes from (rows) to (columns)")
    add(
        "--group",
        dest="groups",
        action="append",
        metavar="NAME=COLOR,COLOR",
        help="colors that need no cleaning between them; repeat for more groups",
    )
    add("--light-dark", action="store_true", help="group the colors into light and dark")


def _add_clock_flags(add: Callable[..., Any], command: str) -> None:
    add("--start-time", metavar="ISO", help="such as 2027-03-01T06:00")
    add("--working-hours", metavar="WEEK", help='such as "Mon-Fri 6:00-22:00; Sat 6:00-14:00"')
    add("--closed-days", metavar="DAY,DAY", help="such as 2027-03-26,2027-03-29")
    if command == "solve":
        add(
            "--meet-due-dates",
            action=argparse.BooleanOptionalAction,
            help="least lateness first, least changeover second",
        )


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


def _values(kind: type[StrEnum]) -> list[str]:
    return [member.value for member in kind]
