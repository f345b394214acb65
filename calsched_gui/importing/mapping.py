"""Decides which row is the header and which column has which role."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from calsched_gui.importing.formats.book import HEAD_ROWS
from calsched_gui.importing.grid import Grid, column_index, column_letter
from calsched_gui.importing.header import (
    NO_HEADER,
    Header,
    filled_rows,
    find_header,
    guess_header,
    header_at,
    table_start,
)
from calsched_gui.importing.questions import Choice, Question, Topic
from calsched_gui.importing.read_options import ReadOptions
from calsched_gui.importing.side_lists import lists_in, side_list_note, unused_lists
from calsched_gui.importing.time_columns import is_time_title
from calsched_gui.importing.titles import best_columns, fit, names_weeks
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.role import AUTOMATIC_ROLES, POSSIBLE, REQUIRED_ROLES, Role
from calsched_gui.values.calendar_weeks import WEEK_FORMAT
from calsched_gui.values.cell_types import GENERAL, is_blank
from calsched_gui.values.display import label_text
from calsched_gui.values.numbers import quoted
from calsched_gui.values.parse_cell import is_date, is_temperature


@dataclass
class ColumnMapping:
    header: Header
    columns: dict[Role, int] = field(default_factory=dict)
    """Each role's column on the sheet; 0 is column A."""
    questions: list[Question] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    side_lists: list[range] = field(default_factory=list)
    """The columns of other lists on the sheet."""

    def as_options(self) -> dict[Role, str]:
        """By title where that is unique, since titles survive a column being inserted."""
        return column_answers({r: _reference(self.header, at) for r, at in self.columns.items()})


def map_columns(grid: Grid, options: ReadOptions, recalled: ReadOptions) -> ColumnMapping:
    header = _choose_header(grid, options, recalled)
    mapping = ColumnMapping(header or NO_HEADER)
    if header is None:
        mapping.questions.append(_header_question(grid))
    settled = _take_answers(mapping, grid, options.columns, recalled.columns)
    titles = mapping.header.titles
    known = best_columns(_open_titles(grid, mapping))
    unclear = []
    for role in (role for role in AUTOMATIC_ROLES if role not in settled):
        columns = known.get(role, [])
        if len(columns) > 1:
            columns = [at for at in columns if _example(grid, mapping.header, at)] or columns[:1]
        if len(columns) == 1 or (columns and role is Role.JOB):
            mapping.columns[role] = columns[0]
            if role is not Role.JOB and _is_vague(titles[columns[0]]):
                note = tr("column “{title}” used as “{role}”")
                mapping.notes.append(note.format(title=titles[columns[0]], role=role.label))
        elif columns or role in REQUIRED_ROLES or (role is Role.JOB and not known):
            unclear.append((role, columns))
    mapping.side_lists = unused_lists(grid, mapping.header, mapping.columns.values())
    mapping.notes += map(side_list_note, mapping.side_lists)
    if len(lists_in(titles)) > 1 and unclear and unclear[0][0] is Role.TEMPERATURE:
        unclear = unclear[:1]  # The answer picks the list, and with it the other columns.
    # The job column is optional: it is offered along with other questions, never on its own.
    if any(role is not Role.JOB for role, _ in unclear):
        mapping.questions += [_column_question(grid, mapping, *each) for each in unclear]
    return mapping


def column_answers(named: Mapping[Role, str]) -> dict[Role, str]:
    """For `ReadOptions.columns`: these columns have a role, and no others."""
    return {**dict.fromkeys(AUTOMATIC_ROLES, ""), **named}


def on_sheet(grid: Grid, text: str) -> str:
    """A message with the sheet in front, if the file has sheets."""
    return tr("Sheet “{sheet}”: {text}").format(sheet=grid.name, text=text) if grid.name else text


def _choose_header(grid: Grid, options: ReadOptions, recalled: ReadOptions) -> Header | None:
    if options.header_row is not None:
        if options.header_row and not any(header_at(grid, options.header_row).titles):
            message = tr("Row {row} is empty, so it cannot be the header.")
            raise InputError(on_sheet(grid, message.format(row=options.header_row)))
        return header_at(grid, options.header_row)
    named = {**recalled.columns, **options.columns}
    if header := find_header(grid, named):
        return header
    start = table_start(grid)
    if start is None:
        message = tr("There is no table with a temperature column and a color column.")
        raise InputError(on_sheet(grid, message))
    if recalled.header_row is not None:
        return header_at(grid, recalled.header_row)
    if header := guess_header(grid, named):
        return header
    with suppress(ValueError):
        if is_temperature(grid.value(start, column_index(named.get(Role.TEMPERATURE, "")))):
            return NO_HEADER
    return None


def _take_answers(
    mapping: ColumnMapping, grid: Grid, given: Mapping[Role, str], recalled: Mapping[Role, str]
) -> set[Role]:
    """Returns the roles that have an answer. A remembered answer that no longer fits is dropped."""
    settled = set()
    for role, answer in [*given.items(), *(i for i in recalled.items() if i[0] not in given)]:
        try:
            if answer or role in REQUIRED_ROLES:
                mapping.columns[role] = _resolve(mapping, grid, role, answer)
            settled.add(role)
        except InputError:
            if role in given:
                raise
    return settled


def _resolve(mapping: ColumnMapping, grid: Grid, role: Role, answer: str) -> int:
    if not answer:
        raise InputError(tr("A job list needs a temperature column and a color column."))
    used = _used_columns(grid, mapping.header)
    columns = mapping.header.columns_titled(answer)
    with suppress(ValueError):
        if not columns and (column := column_index(answer.strip())) in used:
            columns = [column]
    free = [column for column in columns if column not in mapping.columns.values()]
    if free:
        return free[0]
    if columns:
        message = tr("Column “{column}” is already in use, so it cannot also be “{role}”.")
    else:
        message = tr("There is no column “{column}”. The columns are: {columns}.")
    listing = ", ".join(mapping.header.title(at) or column_letter(at) for at in used[:50])
    message = message.format(column=answer, role=role.label, columns=listing)
    raise InputError(on_sheet(grid, message))


def _reference(header: Header, column: int) -> str:
    title = header.title(column)
    return title if title and header.columns_titled(title) == [column] else column_letter(column)


def _used_columns(grid: Grid, header: Header) -> list[int]:
    rows = [grid.rows[row] for row in islice(filled_rows(grid, header.first_job_row), HEAD_ROWS)]
    cells = (cell for row in (header.titles, *rows) for cell in enumerate(row))
    return sorted({at for at, value in cells if not is_blank(value)})


def _example(grid: Grid, header: Header, column: int) -> str:
    rows = filled_rows(grid, header.first_job_row)
    return next(filter(None, (label_text(grid.value(row, column)) for row in rows)), "")


def _open_titles(grid: Grid, mapping: ColumnMapping) -> list[str]:
    """The header, without the titles of columns that cannot get a role by their title."""
    header, taken = mapping.header, set(mapping.columns.values())
    titles = list(header.titles)
    lists = lists_in(titles)
    if len(lists) > 1:
        chosen = taken or set(best_columns(titles).get(Role.TEMPERATURE, ()))
        if any(not chosen.isdisjoint(columns) for columns in lists):
            taken.update(at for columns in lists if chosen.isdisjoint(columns) for at in columns)
    dated = [
        at
        for at, title in enumerate(titles)
        if at not in taken and (found := fit(title)) and found[0].kind.is_date
    ]
    times = {
        t
        for t in dated
        for d in dated
        if t != d and is_time_title(titles[t], titles[d], t == d + 1)
    }
    dated = [at for at in dated if at not in times]
    with_dates = [at for at in dated if _holds_dates(grid, header, at)]
    # A vague title such as "Delivery" may as well stand above carriers or delivery numbers.
    taken.update(
        at
        for at in dated
        if _is_vague(titles[at]) and at not in with_dates
        if with_dates or _example(grid, header, at)
    )
    return ["" if at in taken or at in times else title for at, title in enumerate(titles)]


def _is_vague(title: str) -> bool:
    return (found := fit(title)) is not None and found[1] <= POSSIBLE


def _holds_dates(grid: Grid, header: Header, column: int) -> bool:
    number_format = WEEK_FORMAT if names_weeks(header.title(column)) else GENERAL
    rows = islice(filled_rows(grid, header.first_job_row), HEAD_ROWS)
    return any(is_date(grid.value(row, column), number_format) for row in rows)


def _header_question(grid: Grid) -> Question:
    choices = [Choice(tr("There is no header"), 0)]
    for row in islice(filled_rows(grid), 10):
        cells = quoted(" | ".join(filter(None, map(label_text, grid.rows[row]))))
        choices.append(Choice(tr("Row {row}: {cells}").format(row=row + 1, cells=cells), row + 1))
    text = tr("No row has the titles “Temperature” and “Color”. Which row is the header, if any?")
    return Question(Topic.HEADER_ROW, on_sheet(grid, text), tuple(choices))


def _column_question(grid: Grid, mapping: ColumnMapping, role: Role, tied: list[int]) -> Question:
    header = mapping.header
    free = [at for at in _used_columns(grid, header) if at not in mapping.columns.values()]
    examples = {at: _example(grid, header, at) for at in free[:100]}
    wants_number = role.kind.is_numeric
    labels = {
        at: f"{column_letter(at)} “{quoted(header.title(at) or examples[at])}”" for at in examples
    }

    def rank(at: int) -> tuple[bool, bool, bool]:
        looks_numbered = role is Role.COLOR and any(map(str.isdigit, examples[at]))
        return at not in tied, is_temperature(examples[at]) != wants_number, looks_numbered

    choices = [Choice(labels[at], _reference(header, at)) for at in sorted(labels, key=rank)]
    if role not in REQUIRED_ROLES:
        choices.append(Choice(tr("No column"), ""))
    if not choices:
        message = tr("There is no column for “{role}”.").format(role=role.label)
        raise InputError(on_sheet(grid, message))
    if tied:
        text = tr("Which column contains “{role}”? It could be: {columns}.")
    else:
        text = tr("No column is titled “{role}”. Which one should be used? It could be: {columns}.")
    text = text.format(
        role=role.label,
        columns=", ".join(labels[at] for at in tied or labels if at in labels),
    )
    return Question(Topic.COLUMN, on_sheet(grid, text), tuple(choices), role)
