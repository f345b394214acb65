"""Which rounds to run, and when to give up."""

import math
import time
from contextlib import suppress
from dataclasses import replace
from itertools import cycle

from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.search.annealer import Found
from calsched_gui.solver.search.round_styles import CYCLE, FIRST, PULSE, Style
from calsched_gui.solver.search.rounds import Rounds

_FIRST_SHARE = 0.04
_GROWTH = 1.15
"""Of the work, from round to round."""
_LAST_ROUND = 3.0
"""If fewer such rounds fit into the time left, one long round does more."""
_LAST_SHARE = 0.8
_PULSE_PATIENCE = 12
_PULSE_STEP = 1.1
_PULSE_WORK_PER_JOB = 40_000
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
        self._offer_due = self._pulse_heat = 0.0
        self._pulse_work = min(
            _PULSE_WORK_PER_JOB * len(best.instance.jobs), self._rounds.usual_work / 4
        )
        self._failures = self._confirmations = 0
        """Rounds since the record was set, and those of them that found it again from nothing."""

    def run(self) -> None:
        rounds, styles = self._rounds, cycle(CYCLE)
        work: float = rounds.usual_work
        try:
            rounds.run(FIRST, work * FIRST.length, _FIRST_SHARE)
            while self._confirmations < _CONFIRMATIONS and self._failures < _MOST_FAILURES:
                style = next(styles)
                if rounds.work_within(self._control) < _LAST_ROUND * work * style.length:
                    self._use_up_time()
                self._run_round(style, work * style.length)
                work *= _GROWTH
        finally:
            self._offer()

    def _run_round(self, style: Style, work: float) -> None:
        record = self._load_best()
        self._failures += 1
        found = self._rounds.run(style, work)
        if record.beats(found) or found.beats(record):
            found = self._pulse(found)
        self._confirmations += style.shuffles and not self._record.beats(found)

    def _use_up_time(self) -> None:
        """Ends with `OutOfTimeError`."""
        self._load_best()
        self._pulse(self._rounds.run(CYCLE[0], math.inf, _LAST_SHARE))
        while True:
            self._pulse(self._load_best())

    def _pulse(self, current: Found) -> Found:
        """Reheats it briefly again and again, just so much that it often ends up elsewhere."""
        rounds, failures = self._rounds, 0
        self._pulse_heat = self._pulse_heat or rounds.annealer.hot / 2
        while failures < _PULSE_PATIENCE:
            rounds.annealer.load(current.sequences)
            found = rounds.run(replace(PULSE, heat=self._pulse_heat), self._pulse_work)
            failures = 0 if found.beats(current) else failures + 1
            if current.beats(found):
                self._pulse_heat /= _PULSE_STEP
                continue
            if failures:
                self._pulse_heat = min(self._pulse_heat * _PULSE_STEP**2, rounds.annealer.hot)
            current = found
        return current

    def _load_best(self) -> Found:
        self._offer()
        if (shared := self._rounds.load_best()).beats(self._record):
            self._set_record(shared)
            self._offered = shared
        return shared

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
