"""The notes: short clauses that say what was skipped, included or merged."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, time
from itertools import takewhile

from calsched_gui.importing.header import Header, filled_rows
from calsched_gui.importing.jobs import Built
from calsched_gui.importing.note_types import RoutineNote, StruckNote
from calsched_gui.importing.rows import SortedRows
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.values.numbers import quoted

_MOST_LISTED = 5


def row_notes(header: Header, rows: SortedRows) -> Iterator[str]:
    above = list(takewhile(lambda row: row < header.row - 1, filled_rows(rows.grid)))
    if above:
        one = tr("1 row above the header skipped")
        note = counted(len(above), one, tr("{count} rows above the header skipped"))
        yield note if rows.has_job_above_header else RoutineNote(note)
    yield from map(RoutineNote, _skipped_rows(rows))
    yield from _about_rows(
        sorted(rows.grid.hidden_rows.intersection(rows.jobs)),
        tr("1 hidden row included (row {rows})"),
        tr("{count} hidden rows included (rows {rows})"),
    )
    yield from map(RoutineNote, _merged_rows(rows))


def struck_notes(keys: frozenset[int], rows: Sequence[int], left_out: bool) -> Iterator[str]:
    struck = [rows[key] for key in sorted(keys)]
    if left_out:
        one = tr("1 struck-through row left out (row {rows})")
        many = tr("{count} struck-through rows left out (rows {rows})")
        yield from map(RoutineNote, _about_rows(struck, one, many))
        return
    one = tr("1 struck-through row included (row {rows})")
    many = tr("{count} struck-through rows included (rows {rows})")
    for note in map(StruckNote, _about_rows(struck, one, many)):
        note.keys = keys
        yield note


def job_notes(built: Built, rows: Sequence[int], progress: Progress) -> Iterator[str]:
    if built.respelled:
        note = counted(
            len(built.respelled),
            tr("spellings of 1 color merged ({colors})"),
            tr("spellings of {count} colors merged ({colors})"),
            colors=_listing([" = ".join([best, *rest]) for best, rest in built.respelled.items()]),
        )
        yield RoutineNote(note)
    colors = {job.color for job in in_batches(built.jobs, progress)}
    if "0" in colors and len(colors) > 1 and not any(map(str.isdigit, colors - {"0"})):
        yield tr("the color 0 may stand for an empty cell")
    if alike := _similar_colors(colors, progress):
        note = tr("similar names treated as different colors ({colors})")
        yield note.format(colors=_listing([" ≠ ".join(group) for group in alike]))
    names = Counter(job.name for job in in_batches(built.jobs, progress))
    if repeated := [name for name, count in names.items() if count > 1]:
        yield counted(
            len(repeated),
            tr("1 job number is repeated, all its rows are kept ({names})"),
            tr("{count} job numbers are repeated, all their rows are kept ({names})"),
            names=_listing(repeated),
        )
    yield from _about_rows(
        [rows[key] for key in built.unnamed],
        tr("1 job has no number (row {rows})"),
        tr("{count} jobs have no number (rows {rows})"),
    )
    dues = {job.due for job in in_batches(built.jobs, progress)} - {None}
    if dues and all(isinstance(due, datetime) and due.time() == time() for due in dues):
        yield tr("all due dates have the time 0:00, which is the start of the day")


def _skipped_rows(rows: SortedRows) -> Iterator[str]:
    if blank := [row for row in rows.blank if rows.jobs and rows.jobs[0] < row < rows.jobs[-1]]:
        yield counted(len(blank), tr("1 blank row skipped"), tr("{count} blank rows skipped"))
    yield from _about_rows(
        rows.totals,
        tr("1 total row skipped (row {rows})"),
        tr("{count} total rows skipped (rows {rows})"),
    )
    yield from _about_rows(
        rows.headers,
        tr("1 repeated header skipped (row {rows})"),
        tr("{count} repeated headers skipped (rows {rows})"),
    )
    yield from _about_rows(
        rows.remarks,
        tr("1 row without temperature and color skipped (row {rows})"),
        tr("{count} rows without temperature and color skipped (rows {rows})"),
    )


def _merged_rows(rows: SortedRows) -> Iterator[str]:
    yield from _about_rows(
        sorted(rows.filled_from_merge.intersection(rows.jobs)),
        tr("1 row filled from merged cells (row {rows})"),
        tr("{count} rows filled from merged cells (rows {rows})"),
    )
    yield from _about_rows(
        rows.continued,
        tr("1 merged row joined to the job above (row {rows})"),
        tr("{count} merged rows joined to the jobs above (rows {rows})"),
    )


def _similar_colors(colors: Iterable[str], progress: Progress) -> list[list[str]]:
    """Names that differ only in spaces, punctuation, accents, gray for grey, or a RAL in front."""
    groups: dict[str, list[str]] = {}
    for color in in_batches(sorted(colors), progress):
        text = unicodedata.normalize("NFKD", normalize_text(color)).replace("gray", "grey")
        if letters := re.sub(r"^ral |[\W_]", "", text):
            groups.setdefault(letters, []).append(color)
    return [group for group in groups.values() if len(group) > 1]


def _about_rows(rows: Sequence[int], one: str, many: str) -> Iterator[str]:
    if rows:
        listing = _listing([str(row + 1) for row in rows[: _MOST_LISTED + 1]])
        yield counted(len(rows), one, many, rows=listing)


def _listing(items: Sequence[str]) -> str:
    shown = [quoted(item) for item in items[:_MOST_LISTED]]
    return ", ".join([*shown, "…"] if len(items) > _MOST_LISTED else shown)
