"""The search and the rails at work on one schedule, each on a core."""

import threading
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress

from calsched_gui.solver import search
from calsched_gui.solver.constrained.subsets import is_worth_trying, solve_by_subsets
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.rails import prove
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

_POLL_SECONDS = 0.02
_HEAD_START_SHARE = 0.1
_MOST_HEAD_START_SECONDS = 1.0
_MOST_LABELS = 150_000


def search_and_prove(best: Incumbent, control: RunControl) -> None:
    """Until `best` is proven, the time is up, or neither can do any more."""
    if not best.is_proven and not control.is_over():
        _Team(best, control.share()).run()


class _Team:
    def __init__(self, best: Incumbent, control: RunControl) -> None:
        self._best, self._control = best, control
        self._rails_are_done, self._search_is_done = threading.Event(), threading.Event()

    def run(self) -> None:
        with ThreadPoolExecutor(1, "proving") as pool:
            second = pool.submit(self._on_second_core)
            try:
                with suppress(OutOfTimeError):
                    self._on_this_core(second)
            finally:
                self._control.stop()
        second.result()

    def _on_this_core(self, second: Future[None]) -> None:
        best, control = self._best, self._control
        if not any(best.rank.before_cost) and not best.plan.settings.meet_due_dates:
            self._give_rails_a_head_start()
        if not best.is_proven:
            search.improve(best, control)
        self._search_is_done.set()
        if is_worth_trying(best.instance) and not best.is_proven:
            with suppress(OutOfTimeError):
                solve_by_subsets(best, control, _MOST_LABELS)
        while not best.is_proven and not wait([second], _POLL_SECONDS).done:
            control.check()

    def _give_rails_a_head_start(self) -> None:
        """What they prove undisturbed is the same on every run, and needs no compiled search."""
        seconds = min(_HEAD_START_SHARE * self._control.seconds, _MOST_HEAD_START_SECONDS)
        head_start = self._control.lasting(seconds)
        with suppress(OutOfTimeError):
            while not self._rails_are_done.wait(_POLL_SECONDS):
                head_start.check()

    def _on_second_core(self) -> None:
        best, control = self._best, self._control
        prove(best, control)
        self._rails_are_done.set()
        proven_for = best.rank.before_cost
        if not best.is_proven and not self._search_is_done.is_set():
            # The rails may get further once the search has improved an aim before the cost.
            has_other_aims = any(proven_for)
            search.improve(best, control.share(0.7 if has_other_aims else 1.0), seed=1)
        if best.rank.before_cost.beats(proven_for):
            prove(best, control)
        if not best.is_proven and not self._search_is_done.is_set() and any(proven_for):
            search.improve(best, control, seed=2)
        if best.is_proven:
            control.stop()
