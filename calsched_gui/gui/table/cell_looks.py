"""How a cell looks, and what its tooltip says."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QIcon
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.icons import icon, swatch
from calsched_gui.gui.table.cells import Cells
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import plain_tooltip
from calsched_gui.model.job import Job, Mark
from calsched_gui.model.language import tr
from calsched_gui.model.role import Role
from calsched_gui.report.causes import why_late
from calsched_gui.report.output_columns import LATE, START

_RIGHT = (Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter).value
_LONGEST_WHOLE_TEXT = 12
"""A longer text may be cut off in its cell, so the tooltip repeats it."""
_LONGEST_TOOLTIP = 2000


class _Sign(NamedTuple):
    icon_name: str
    tone: Tone
    text: str


def state_text(job: Job) -> str:
    if job.cell_errors:
        return tr("Not planned: the marked cells contain errors.")
    if job.is_elsewhere:
        return tr("Not planned: it runs on a line that is not part of this plan.")
    return {
        Mark.FROZEN: tr("Frozen: optimizing does not move it."),
        Mark.LEFT_OUT: tr("Left out of the plan."),
        Mark.DONE: tr("Done."),
    }.get(job.mark, "")


def has_icons(cells: Cells, column: int) -> bool:
    """Whether the column needs room for an icon beside its text."""
    kind, schedule = cells.kinds[column], cells.schedule
    if column == _rush_column(cells) and cells.plan.column_of(Role.WEIGHT) is not None:
        return True
    if kind is Role.DUE:
        return schedule.timing is not None
    return kind is Role.COLOR or (kind is START and schedule.may_wait)


def one_line_text(cells: Cells, job: Job, column: int) -> str:
    return cells.text(job, column).replace("\n", " ")


def decoration(cells: Cells, job: Job, column: int) -> QIcon | None:
    if sign := next(_signs(cells, job, column), None):
        return icon(sign.icon_name, sign.tone.color(QApplication.palette()))
    if cells.kinds[column] is Role.COLOR and job.color:
        return swatch(cells.colors[job.color])
    return None


def foreground(cells: Cells, job: Job, column: int) -> QColor | None:
    if _shows_lateness(cells, job, column):
        return Tone.BAD.color(QApplication.palette())
    is_aside = cells.columns[column].own is None and not cells.columns[column].is_frozen
    if is_aside or job.is_elsewhere or job.mark in (Mark.DONE, Mark.LEFT_OUT):
        return Tone.QUIET.color(QApplication.palette())
    return None


def background(cells: Cells, job: Job, column: int) -> QColor | None:
    if job.cell_errors:
        return Tone.BAD.color(QApplication.palette(), 64 if cells.cell_error(job, column) else 20)
    at = cells.positions.get(job.key)
    if at is not None and cells.schedule.block_numbers[at] % 2 == 0:
        return QApplication.palette().alternateBase().color()
    return None


def font(_cells: Cells, job: Job, _column: int) -> QFont | None:
    if job.mark is not Mark.LEFT_OUT:
        return None
    struck = QFont()
    struck.setStrikeOut(True)
    return struck


def alignment(cells: Cells, job: Job, column: int) -> int | None:
    return None if isinstance(cells.value(job, column), str) else _RIGHT


def remarks(cells: Cells, job: Job, column: int) -> str:
    return "\n".join(sign.text for sign in _signs(cells, job, column)) or state_text(job)


def tooltip(cells: Cells, job: Job, column: int) -> str:
    text = cells.full_text(job, column)
    is_whole = len(text) <= _LONGEST_WHOLE_TEXT and text == one_line_text(cells, job, column)
    lines = ["" if is_whole else text[:_LONGEST_TOOLTIP], remarks(cells, job, column)]
    if _shows_lateness(cells, job, column):
        lines.append(why_late(cells.schedule, job.key, cells.formats))
    return plain_tooltip("\n".join(filter(None, lines)))


def _shows_lateness(cells: Cells, job: Job, column: int) -> bool:
    return cells.kinds[column] in (Role.DUE, LATE) and cells.lateness(job) > 0


def _rush_column(cells: Cells) -> int:
    return cells.kinds.index(Role.JOB) if Role.JOB in cells.kinds else 0


def _signs(cells: Cells, job: Job, column: int) -> Iterator[_Sign]:
    """The most important first. Only that one gets its icon."""
    kind, formats = cells.kinds[column], cells.formats
    if job.cell_errors and (cause := cells.cell_error(job, column)):
        yield _Sign("error", Tone.BAD, cause)
    if kind is Role.DUE and (late := cells.lateness(job)):
        text = tr("Late by {time}.").format(time=formats.rough_duration(late))
        yield _Sign("late", Tone.BAD, text)
    if kind is START:
        yield from _start_signs(cells, job)
    if job.weight > 1 and column == _rush_column(cells):
        text = tr("Rush: its lateness counts {weight} times.")
        yield _Sign("rush", Tone.CAUTION, text.format(weight=formats.number(job.weight)))


def _start_signs(cells: Cells, job: Job) -> Iterator[_Sign]:
    at, timing, formats = cells.positions.get(job.key), cells.schedule.timing, cells.formats
    if at is None or timing is None:
        return
    if job.pin and timing.pin_delays[at]:
        text = tr("Pinned to {time}, but it cannot start then.")
        yield _Sign("pin", Tone.BAD, text.format(time=formats.moment(job.pin)))
    elif job.pin:
        yield _Sign("pin", Tone.INFO, tr("Pinned to {time}.").format(time=formats.moment(job.pin)))
    if idle := timing.idle[at]:
        text = tr("The line waits {time} before this job.").format(time=formats.duration(idle))
        yield _Sign("waiting", Tone.CAUTION, text)
