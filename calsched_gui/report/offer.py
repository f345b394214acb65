"""A better sequence for a plan in force: what it gains, what it moves, and if that is worth it."""

from collections.abc import Iterator
from dataclasses import dataclass

from calsched_gui.model.language import counted, tr
from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import TOLERANCE, Schedule
from calsched_gui.report.units import TextFormats

Gains = tuple[float, ...]
"""What is saved in color changes above the limit, and in each field of `Rank`."""

# Any color change above the limit and any pin counts. The other figures are minutes or degrees.
_LEAST_GAINS: Gains = (1, 1, 5, 5, 5, 5)
_LEAST_GAINS_PER_MOVE: Gains = (0, 0, 0.5, 0.5, 0.5, 0.5)
NO_GAINS: Gains = (0,) * len(_LEAST_GAINS)


@dataclass(frozen=True)
class Offer:
    current: Schedule
    schedule: Schedule
    result: Result
    moved_keys: frozenset[int]
    gains: Gains

    @classmethod
    def of(cls, current: Schedule, schedule: Schedule, result: Result) -> "Offer":
        moved = frozenset(moved_keys(current, schedule))
        return cls(current, schedule, result, moved, gains(current, schedule, result))

    def price(self, formats: TextFormats) -> str:
        """Such as "saves 42 min, moves 6 jobs"."""
        moves = counted(len(self.moved_keys), tr("moves 1 job"), tr("moves {count} jobs"))
        clauses = (self._rules(formats), self._dates(formats), self._changeovers(formats))
        return ", ".join([*(clause for some in clauses for clause in some), moves])

    def _rules(self, formats: TextFormats) -> Iterator[str]:
        excess, pins, delay = self.gains[:3]
        if excess > 0:
            yield tr("stays within the limit of color changes")
        if pins > 0:
            yield counted(round(pins), tr("keeps 1 more pin"), tr("keeps {count} more pins"))
        elif pins < 0:
            yield counted(-round(pins), tr("misses 1 more pin"), tr("misses {count} more pins"))
        elif delay >= 1:
            yield tr("starts pinned jobs {time} earlier").format(
                time=formats.duration(round(delay))
            )

    def _dates(self, formats: TextFormats) -> Iterator[str]:
        old, new = self.current, self.schedule
        weighted, finish = self.gains[3:5]
        fewer = old.late_jobs - new.late_jobs
        if fewer > 0:
            yield counted(
                fewer, tr("gets 1 more job on time"), tr("gets {count} more jobs on time")
            )
        elif weighted >= 1 and (saved := (old.late_minutes or 0) - (new.late_minutes or 0)) >= 1:
            yield tr("cuts lateness by {time}").format(time=formats.duration(round(saved)))
        elif weighted >= 1:
            yield tr("finishes jobs of high priority sooner")
        if fewer < 0:
            yield counted(-fewer, tr("makes 1 more job late"), tr("makes {count} more jobs late"))
        if abs(finish) >= 1:
            text = tr("finishes {time} earlier") if finish > 0 else tr("finishes {time} later")
            yield text.format(time=formats.duration(round(abs(finish))))

    def _changeovers(self, formats: TextFormats) -> Iterator[str]:
        saved, is_timed = self.gains[-1], self.schedule.is_timed
        amount = (formats.duration if is_timed else formats.temperature_change)(round(abs(saved)))
        if abs(saved) >= 1:
            text = tr("saves {amount}") if saved > 0 else tr("adds {amount} of changeover")
            yield text.format(amount=amount)
        more = self.schedule.color_changes - self.current.color_changes
        if more > 0 and not is_timed:
            yield counted(more, tr("adds 1 color change"), tr("adds {count} color changes"))


def gains(current: Schedule, schedule: Schedule, result: Result) -> Gains:
    limit = None if result.limit_is_suggested else result.limit
    old, new = (
        (0 if limit is None else max(each.color_changes - limit, 0), *result.rank(each))
        for each in (current, schedule)
    )
    return tuple(before - after for before, after in zip(old, new, strict=True))


def is_worthwhile(gained: Gains, moves: int, declined: Gains = NO_GAINS) -> bool:
    """Whether some gain is more than a trifle, and over twice what the planner has `declined`."""
    aims = zip(gained, declined, _LEAST_GAINS, _LEAST_GAINS_PER_MOVE, strict=True)
    return any(
        gain + TOLERANCE >= max(least, per_move * moves) and gain > 2 * known
        for gain, known, least, per_move in aims
    )


def improves_on(result: Result, current: Schedule) -> bool:
    """A limit that is only suggested makes no plan worse that is the best for another limit."""
    if not result.limit_is_suggested:
        return not result.is_matched_by(current)
    within = (point for point in result.front if point.color_changes <= current.color_changes)
    is_better = result.rank(result.schedule).beats(result.rank(current))
    return is_better and any(point.cost < current.cost - TOLERANCE for point in within)
