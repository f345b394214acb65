"""Gathers what the solvers of one run find, and keeps the caller informed."""

import time
from collections.abc import Iterator
from collections.abc import Set as AbstractSet
from contextlib import contextmanager

from calsched_gui.model.moved_jobs import moved_keys
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.solver.constrained.answers import Answers
from calsched_gui.solver.constrained.findings import Findings
from calsched_gui.solver.exact.run import FIRST_NEWS_SECONDS, NEWS_SECONDS, OnResult
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance


class Tracker:
    def __init__(
        self,
        instance: Instance,
        findings: Findings,
        max_moves: int | None,
        free_keys: AbstractSet[int],
    ) -> None:
        self.instance, self.findings = instance, findings
        self.max_moves, self.free_keys = max_moves, free_keys
        self.limit = instance.plan.settings.max_changes
        """The one that is answered. A suggested limit changes as the run learns more."""
        self._answers = Answers(instance, findings, limits_moves=max_moves is not None)
        self._working: Incumbent | None = None
        self._told: Result | None = None
        self._news_due = time.monotonic() + FIRST_NEWS_SECONDS

    def offer(self, schedule: Schedule, *, wins_ties: bool = False) -> bool:
        """Whether the schedule stays within the limit of moves."""
        own, most = self.instance.plan.schedule, self.max_moves
        if most is not None and len(moved_keys(own, schedule, self.free_keys)) > most:
            return False
        self.findings.offer(schedule, wins_ties=wins_ties)
        return True

    def incumbent(self, limit: int | None) -> Incumbent:
        """The best schedule and the bounds that are known for `limit`."""
        schedule = self.findings.best(limit)
        best = Incumbent(self.instance, schedule, limit, self.max_moves, self.free_keys)
        best.raise_bounds(**self.findings.bounds(limit)._asdict())
        return best

    @contextmanager
    def working_on(self, limit: int | None) -> Iterator[Incumbent]:
        """What solvers add to the incumbent shows in the news, and is kept."""
        self._working = self.incumbent(limit)
        try:
            yield self._working
        finally:
            self._collect()
            self._working = None

    def result(self) -> Result:
        self._collect()
        return self._answers.result(self.limit)

    def tell_news(self, on_result: OnResult) -> None:
        began = time.monotonic()
        if on_result and began >= self._news_due and self.findings.reaches(self.limit):
            if (result := self.result()) != self._told:
                self._told = result
                on_result(result)
            # On a very long list, telling must not take the time from solving.
            self._news_due = began + max(NEWS_SECONDS, 10 * (time.monotonic() - began))

    def _collect(self) -> None:
        if best := self._working:
            schedule, rank, bounds = best.state
            self.findings.offer(schedule)
            self.findings.note_bounds(best.limit, bounds, rank)
