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
from calsched_gui.importing.titles import best_columns, fit
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.role import AUTOMATIC_ROLES, POSSIBLE, REQUIRED_ROLES, Role
from calsched_gui.values.cell_types import is_blank
from calsched_gui.values.display import label_text
from calsched_gui.values.numbers import quoted
from calsched_gui.values.parse_cell import is_due, is_temperature


@dataclass
class ColumnMapping:
    header: Header
    columns: dict[Role, int] = field(default_factory=dict)
    """Counted on the sheet."""
    questions: list[Question] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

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
    known = best_columns(
        ["" if at in mapping.columns.values() else t for at, t in enumerate(titles)]
    )
    doubtful = []
    for role in (role for role in AUTOMATIC_ROLES if role not in settled):
        columns = known.get(role, [])
        if role.kind.is_date:
            columns = [at for at in columns if _may_be_due(grid, mapping.header, at)]
        if len(columns) > 1:
            columns = [at for at in columns if _example(grid, mapping.header, at)] or columns[:1]
        if len(columns) == 1 or (columns and role is Role.JOB):
            mapping.columns[role] = columns[0]
            if role is not Role.JOB and fit(titles[columns[0]]) == (role, POSSIBLE):
                note = tr("column “{title}” taken as “{role}”")
                mapping.notes.append(note.format(title=titles[columns[0]], role=role.label))
        elif columns or role in REQUIRED_ROLES or (role is Role.JOB and not known):
            doubtful.append((role, columns))
    # The job column is optional: it is offered along with other questions, never on its own.
    if any(role is not Role.JOB for role, _ in doubtful):
        mapping.questions += [_column_question(grid, mapping, *doubt) for doubt in doubtful]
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
    """Returns the roles that are settled. A recalled answer that no longer fits is dropped."""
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
        message = tr("Column “{column}” cannot be “{role}” and something else too.")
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


def _may_be_due(grid: Grid, header: Header, column: int) -> bool:
    """A vague title such as "Delivery" may as well stand above carriers or delivery numbers."""
    if (found := fit(header.title(column))) is None or found[1] != POSSIBLE:
        return True
    rows = islice(filled_rows(grid, header.first_job_row), HEAD_ROWS)
    values = [value for row in rows if not is_blank(value := grid.value(row, column))]
    return not values or any(map(is_due, values))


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

    def unlikeliness(at: int) -> tuple[bool, bool, bool]:
        looks_numbered = role is Role.COLOR and any(map(str.isdigit, examples[at]))
        return at not in tied, is_temperature(examples[at]) != wants_number, looks_numbered

    choices = [
        Choice(labels[at], _reference(header, at)) for at in sorted(labels, key=unlikeliness)
    ]
    if role not in REQUIRED_ROLES:
        choices.append(Choice(tr("No column"), ""))
    if not choices:
        message = tr("There is no column for “{role}”.").format(role=role.label)
        raise InputError(on_sheet(grid, message))
    if tied:
        text = tr("Which column holds “{role}”? It could be: {columns}.")
    else:
        text = tr("No column is titled “{role}”. Which one holds it? It could be: {columns}.")
    text = text.format(
        role=role.label,
        columns=", ".join(labels[at] for at in tied or labels if at in labels),
    )
    return Question(Topic.COLUMN, on_sheet(grid, text), tuple(choices), role)
