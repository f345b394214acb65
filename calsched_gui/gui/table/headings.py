"""The heading above the first job of each day and of each line."""

from bisect import bisect_right
from datetime import date
from typing import NamedTuple

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPalette

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.theme import Tone
from calsched_gui.model.job import Job
from calsched_gui.model.language import counted, tr
from calsched_gui.model.schedule import Schedule
from calsched_gui.report.sections import start_of

_INDENT = 4


class Heading(NamedTuple):
    text: str
    starts_line: bool

    def paint_band(self, painter: QPainter, band: QRect, palette: QPalette) -> None:
        painter.fillRect(band, palette.base())
        painter.fillRect(band, Tone.INFO.color(palette, alpha=90 if self.starts_line else 36))

    def paint(self, painter: QPainter, band: QRect, palette: QPalette) -> None:
        self.paint_band(painter, band, palette)
        font = painter.font()
        font.setBold(True)
        painter.save()
        painter.setFont(font)
        painter.setPen(palette.text().color())
        painter.drawText(band.adjusted(_INDENT, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, self.text)
        painter.restore()


def heading_above(job: Job, schedule: Schedule, formats: Formats) -> Heading | None:
    """Found job by job, since a long list may have thousands of days and few are on screen."""
    if job.key not in schedule.positions:
        return None
    part = next(part for part in schedule.by_line if part.line.name == job.line)
    at, end = schedule.places[schedule.positions[job.key]] - 1, len(part.jobs)
    starts_line, names = at == 0 and bool(job.line), [job.line] if job.line else []

    def day_of(position: int) -> date:
        return start_of(part, position).date()

    if part.timing is not None and (at == 0 or day_of(at) != day_of(at - 1)):
        names.append(formats.long_day(day_of(at)))
        end = bisect_right(range(end), day_of(at), lo=at, key=day_of)
    elif not starts_line:
        return None
    names.append(counted(end - at, tr("1 job"), tr("{count} jobs")))
    return Heading("  ·  ".join(names), starts_line)
