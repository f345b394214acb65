"""Which rounds to run, and when to give up."""

import math
import time
from contextlib import suppress
from itertools import cycle

from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.search.annealer import Found
from calsched_gui.solver.search.rounds import Rounds
from calsched_gui.solver.search.styles import CYCLE, FIRST, Style

_FIRST_SHARE = 0.04
_GROWTH = 1.2
"""Of the work, from round to round."""
_LAST_ROUND = 3.0
"""If fewer such rounds fit into the time left, one long round does more."""
_CONFIRMATIONS = 3
_MOST_FAILURES = 20
_OFFER_SECONDS = 0.2
_OFFER_SHARE = 0.05
"""Of the time. A long list's `Schedule` takes a while to make."""


def improve(best: Incumbent, control: RunControl, seed: int = 0) -> None:
    """Offers better schedules to `best`, until it is proven, time is up or rounds stop paying.

    It uses one core. Calls with different seeds may run side by side, and share through `best`.
    """
    if best.instance.jobs and not best.is_proven:
        with suppress(OutOfTimeError):
            _Search(best, control.share(), seed).run()


class _Search:
    def __init__(self, best: Incumbent, control: RunControl, seed: int) -> None:
        self._best, self._control = best, control
        self._rounds = Rounds(best, control, seed)
        self._rounds.on_slice = self._note
        self._record = self._offered = self._rounds.load_best()
        self._offer_due = 0.0
        self._failures = self._confirmations = 0
        """Rounds since the record was set, and those of them that found it again from nothing."""

    def run(self) -> None:
        work: float = self._rounds.usual_work
        try:
            self._rounds.run(FIRST, work * FIRST.length, _FIRST_SHARE)
            for style in cycle(CYCLE):
                self._run_round(style, work * style.length)
                if self._confirmations >= _CONFIRMATIONS or self._failures >= _MOST_FAILURES:
                    return
                work *= _GROWTH
        finally:
            self._offer()

    def _run_round(self, style: Style, work: float) -> None:
        self._offer()
        if (shared := self._rounds.load_best()).beats(self._record):
            self._set_record(shared)
            self._offered = shared
        if self._rounds.work_within(self._control) < _LAST_ROUND * work:
            work = math.inf
        self._failures += 1
        found = self._rounds.run(style, work)
        self._confirmations += style.shuffles and not self._record.beats(found)

    def _note(self, found: Found) -> None:
        if found.beats(self._record):
            self._set_record(found)
        if time.monotonic() >= self._offer_due:
            self._offer()
        if self._best.is_proven:
            self._control.stop()

    def _set_record(self, found: Found) -> None:
        self._record, self._failures, self._confirmations = found, 0, 0

    def _offer(self) -> None:
        if self._record is not self._offered:
            began, self._offered = time.monotonic(), self._record
            self._best.offer(self._best.instance.schedule(self._record.sequences))
            self._offer_due = began + max(_OFFER_SECONDS, (time.monotonic() - began) / _OFFER_SHARE)
