"""The search and the rails at work on one schedule, on two cores."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count

from calsched_gui.model.schedule import TOLERANCE, Rank
from calsched_gui.solver import search
from calsched_gui.solver.constrained import starts, subsets
from calsched_gui.solver.constrained.urgent_jobs import urgent_jobs
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.rails import prove
from calsched_gui.solver.rails.lateness import UrgentJobs
from calsched_gui.solver.rules import has_other_aims
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.search.loading import SECONDS_FOR_LOADING, loaded_kernel

_POLL_SECONDS = 0.01
_TURN_SHARE = 0.15
"""Of the whole time: how long the rails or the search have the second core at least."""
_RAILS_HEAD_START_SHARE = 0.1
_SEARCH_HEAD_START_SHARE = 0.3
_MOST_JOBS_SEARCHED_ALONE = 50
_MOST_LABELS = 300_000


def search_and_prove(best: Incumbent, control: RunControl) -> None:
    """Until `best` is proven, the time is up, or neither can do any more."""
    team = control.until(lambda: best.is_proven)
    if not team.is_over():
        _Team(best, team).run()


class _Team:
    """The calling thread searches. A second one proves, and searches when that is of more use.

    Whichever is likely to settle the list gets a head start: what it finds undisturbed is the same
    on every run, while two threads may meet different schedules that are equally good.
    """

    def __init__(self, best: Incumbent, control: RunControl) -> None:
        self._best, self._control = best, control
        self._rails_lead = not has_other_aims(best.plan) and best.max_moves is None
        self._rails_returned, self._search_is_done = threading.Event(), threading.Event()

    def run(self) -> None:
        with ThreadPoolExecutor(1, "proving") as pool:
            second = pool.submit(self._on_second_core)
            try:
                self._on_this_core()
                wait_until(second.done, self._control)
            finally:
                self._control.stop()
        second.result()

    def _on_this_core(self) -> None:
        best, control = self._best, self._control
        if self._rails_lead:
            wait_until(self._rails_returned.is_set, control.share(_RAILS_HEAD_START_SHARE))
        if not control.is_over():
            self._bridge_compiling()
            search.improve(best, control)
        if subsets.is_worth_trying(best.instance):
            subsets.solve_by_subsets(best, control.share(0.5), _MOST_LABELS)
        self._search_is_done.set()

    def _bridge_compiling(self) -> None:
        """The first run after an installation makes do with single moves for a while."""
        try:
            loaded_kernel(self._control.share().until(_after(SECONDS_FOR_LOADING)))
        except OutOfTimeError:
            starts.descend(self._best, self._control.share(0.5))

    def _on_second_core(self) -> None:
        best, control = self._best, self._control
        if not self._rails_lead and len(best.instance.jobs) <= _MOST_JOBS_SEARCHED_ALONE:
            wait_until(self._search_is_done.is_set, control.share(_SEARCH_HEAD_START_SHARE))
        urgent = urgent_jobs(best, control.share(_TURN_SHARE))
        for seed in count(1):
            exhausted_for = self._rails_turn(urgent)
            self._search_turn(seed, exhausted_for)
            if control.is_over() or not self._rails_may_add(exhausted_for):
                return

    def _rails_turn(self, urgent: UrgentJobs) -> Rank | None:
        """The aims before the cost for which the rails can do no more, if they got that far."""
        is_due = _after(_TURN_SHARE * self._control.seconds)
        turn = self._control.until(lambda: is_due() and not self._is_bound_of_use())
        prove(self._best, turn, urgent)
        self._rails_returned.set()
        return None if turn.is_over() else self._best.rank.before_cost

    def _search_turn(self, seed: int, exhausted_for: Rank | None) -> None:
        is_due = _after(_TURN_SHARE * self._control.seconds)
        turn = self._control.until(
            lambda: (
                self._search_is_done.is_set() or (is_due() and self._rails_may_add(exhausted_for))
            )
        )
        if not turn.is_over():
            search.improve(self._best, turn, seed)
        wait_until(lambda: False, turn)

    def _rails_may_add(self, exhausted_for: Rank | None) -> bool:
        has_improved = exhausted_for is None or self._best.rank.before_cost.beats(exhausted_for)
        return has_improved and self._is_bound_of_use()

    def _is_bound_of_use(self) -> bool:
        """A bound on the cost matters little while an earlier aim may still be improved."""
        _, rank, bounds = self._best.state
        if self._best.instance.is_assigned:
            # With no load to balance, the finish is proven through the cost.
            rank = rank._replace(finish=0.0)
        pairs = zip(rank.before_cost, bounds, strict=True)
        return all(own <= low + TOLERANCE for own, low in pairs) or self._search_is_done.is_set()


def _after(seconds: float) -> Callable[[], bool]:
    due = time.monotonic() + seconds
    return lambda: time.monotonic() >= due


def wait_until(is_done: Callable[[], bool], control: RunControl) -> None:
    """Or until `control` is over. The caller goes on getting news meanwhile."""
    with suppress(OutOfTimeError):
        while not is_done():
            control.check()
            time.sleep(_POLL_SECONDS)
