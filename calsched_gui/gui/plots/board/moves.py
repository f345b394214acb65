"""A move of jobs on the board: where they would land, and what that would cost."""

from dataclasses import dataclass, field
from typing import Self

import numpy as np

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.board.drawing import BoardDrawing
from calsched_gui.gui.plots.shapes import one_line
from calsched_gui.gui.solving import work_out_figures
from calsched_gui.model import edits
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.schedule import TOLERANCE, Schedule


@dataclass(frozen=True)
class Move:
    keys: tuple[int, ...]
    before: int | None
    """The key of the job that they go before; None is the end of the line."""
    line: int
    is_idle: bool
    """The jobs are there already."""
    gap: int = field(compare=False)
    """The position in the schedule before which they land."""

    @classmethod
    def to_gap(cls, drawing: BoardDrawing, held: int, line: int, gap: int) -> Self:
        """Moves the job at position `held`, with the selected ones that are as frozen as it.

        Frozen jobs stay within their line's frozen head, and the others behind the heads.
        """
        jobs, content = drawing.jobs, drawing.content
        is_moved = drawing.selected & (jobs.frozen == jobs.frozen[held])
        is_moved[held] = True
        if jobs.frozen[held]:
            line = content.line_of(held)
        first, stop = content.line_starts[line : line + 2].tolist()
        head = first + int(np.count_nonzero(jobs.frozen[first:stop]))
        low, high = (first, head) if jobs.frozen[held] else (head, stop)
        if jobs.frozen[held]:
            is_moved[:first] = is_moved[stop:] = False
        gap, moved = min(max(gap, low), high), np.flatnonzero(is_moved)
        staying = gap + np.flatnonzero(~is_moved[gap:stop])
        is_idle = first <= moved[0] <= gap <= moved[-1] + 1 <= stop and moved[-1] - moved[
            0
        ] + 1 == len(moved)
        before = int(jobs.keys[staying[0]]) if len(staying) else None
        return cls(tuple(jobs.keys[moved].tolist()), before, line, bool(is_idle), gap)

    @classmethod
    def to_minute(cls, drawing: BoardDrawing, held: int, line: int, minute: float) -> Self:
        first, stop = drawing.content.line_starts[line : line + 2].tolist()
        passed = int(np.searchsorted(drawing.content.middles[first:stop], minute))
        return cls.to_gap(drawing, held, line, first + passed)

    def line_name(self, schedule: Schedule) -> str | None:
        return schedule.lines[self.line].name or None

    def minute(self, drawing: BoardDrawing, near: float) -> float:
        """The minute of the gap that is nearest to `near`."""
        content = drawing.content
        first, stop = content.line_starts[self.line : self.line + 2]
        opens = content.ends[self.gap - 1] if self.gap > first else drawing.layout.start
        closes = content.starts[self.gap] if self.gap < stop else opens
        return float(min(max(near, opens), closes))

    def title(self, schedule: Schedule) -> str:
        def name(key: int) -> str:
            return one_line(schedule.jobs[schedule.positions[key]].name, 30)

        count, job = len(self.keys), name(self.keys[0])
        if self.is_idle:
            return tr("No change")
        if self.before is None:
            text = counted(
                count, tr("Move {job} to the end"), tr("Move {count} jobs to the end"), job=job
            )
        else:
            one, many = tr("Move {job} before {other}"), tr("Move {count} jobs before {other}")
            text = counted(count, one, many, job=job, other=name(self.before))
        line = self.line_name(schedule)
        return f"{one_line(line, 30)}: {text}" if line and len(schedule.lines) > 1 else text


@dataclass(frozen=True)
class Price:
    lines: tuple[str, ...] = ()
    is_possible: bool = True


def price_of(move: Move, plan: Plan, formats: Formats, progress: Progress) -> Price:
    """Worked out on the plan that the move gives."""
    old, limit = plan.schedule, plan.settings.max_changes
    try:
        new = edits.move(plan, set(move.keys), move.before, move.line_name(old)).schedule
    except InputError as error:
        return Price((str(error),), is_possible=False)
    work_out_figures(progress, new)
    assert new.timing is not None
    start = new.timing.clock.moment(new.timing.starts[new.positions[move.keys[0]]])
    cost = tr("Changeover time: {time}") if new.is_timed else tr("Temperature change: {degrees}")
    more = _signed(new.cost - old.cost, new.is_timed, formats)
    lines = [
        tr("Starts {time}").format(time=formats.short_moment(start)),
        cost.format(time=more, degrees=more),
    ]
    if new.finish and new.finish_counts and abs(new.finish_minutes - old.finish_minutes) >= 1:
        lines.append(tr("Finish: {time}").format(time=formats.short_moment(new.finish)))
    for text, before, after in (
        (tr("Color changes: {before} → {after}"), old.color_changes, new.color_changes),
        (tr("Late jobs: {before} → {after}"), old.late_jobs, new.late_jobs),
        (tr("Missed pins: {before} → {after}"), len(old.missed_pins), len(new.missed_pins)),
    ):
        if before != after:
            lines.append(text.format(before=before, after=after))
    if limit is not None and new.color_changes > max(limit, old.color_changes):
        lines.append(tr("That is above the limit of {count}.").format(count=limit))
    return Price(tuple(lines))


def _signed(difference: float, is_timed: bool, formats: Formats) -> str:
    if abs(difference) <= TOLERANCE:
        return tr("unchanged")
    return ("+" if difference > 0 else "−") + formats.amount(abs(difference), is_timed)
