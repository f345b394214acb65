"""The search's entry points: which rounds to run, and when to give up."""

import time
from contextlib import suppress
from itertools import count, cycle

from calsched_gui.model.schedule import TOLERANCE, Schedule
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.search.annealer import Annealer, Found, Style
from calsched_gui.solver.search.loading import loaded_kernel
from calsched_gui.solver.search.records import Aim
from calsched_gui.solver.search.rounds import Rounds
from calsched_gui.solver.search.shop import shop_of

_OFFER_SECONDS = 0.2
_STYLES = (
    Style(),
    Style(uphill_rate=0.04),
    Style(uphill_rate=0.01),
    Style(uphill_rate=0.1, late_price=30),
)
_PATIENCE = 8
_LATE_SHARES = (0.5, 0.25, 0.1, 0.03)


def improve(best: Incumbent, control: RunControl, seed: int = 0) -> None:
    """Offers better schedules to `best`, until it is proven, or time or luck runs out.

    It uses one core. Calls with different seeds may run side by side, and share through `best`.
    """
    if best.instance.jobs and not best.is_proven:
        with suppress(OutOfTimeError):
            _Search(best, control.share(), seed).run()


def trade_off(best: Incumbent, control: RunControl, seed: int = 0) -> list[Schedule]:
    """From the cheapest schedule found to the most punctual, each cheaper than the next."""
    found: list[Schedule] = []
    if best.instance.jobs:
        with suppress(OutOfTimeError):
            annealer = Annealer(loaded_kernel(control), shop_of(best), seed)
            rounds, work = Rounds(annealer, control), _full_work(best) / 8
            annealer.load(best.instance.sequences(best.schedule))
            least = annealer.best.figures[Aim.LATE]
            annealer.tolerate_lateness(1e18)
            for at, share in enumerate((1.0, *_LATE_SHARES)):
                if at:
                    most = found[0].rank(True).late - best.instance.head.rank(True).late
                    annealer.tolerate_lateness(least + share * (most - least))
                part = 1 / (len(_LATE_SHARES) + 1 - at)
                cheapest = rounds.run(work, Style(), lambda _: None, part)
                found.append(best.instance.schedule(cheapest.sequences))
    for schedule in found:
        best.offer(schedule)
    front = [best.schedule]
    for schedule in sorted(filter(best.allows, found), key=best.rank_of):
        keeps_pins = best.rank_of(schedule)[:2] <= (best.rank[0], best.rank[1] + TOLERANCE)
        if keeps_pins and schedule.cost < front[-1].cost - TOLERANCE:
            front.append(schedule)
    return front[::-1]


def _full_work(best: Incumbent) -> float:
    return 20_000 * len(best.instance.jobs) ** 2


class _Search:
    def __init__(self, best: Incumbent, control: RunControl, seed: int) -> None:
        self._best, self._control = best, control
        self._annealer = Annealer(loaded_kernel(control), shop_of(best), seed)
        self._rounds = Rounds(self._annealer, control)
        self._record = self._offered = self._load_best()
        self._offer_due = 0.0

    def run(self) -> None:
        work, failures = _full_work(self._best), 0
        try:
            self._rounds.run(work / 16, Style(uphill_rate=0.005), self._note, share=0.04)
            for _, style in zip(count(), cycle(_STYLES)):
                self._offer()
                before, record = self._load_best(), self._record
                is_last = self._rounds.work_left < 1.5 * work
                found = self._rounds.run(work * (1 + is_last), style, self._note)
                failures = 0 if found.beats(before) and found.beats(record) else failures + 1
                if failures >= _PATIENCE:
                    return
        finally:
            self._offer()

    def _load_best(self) -> Found:
        best = self._best
        self._annealer.least_late = best.bounds.late - best.rank_of(best.instance.head).late
        self._annealer.load(best.instance.sequences(best.schedule))
        return self._annealer.best

    def _note(self, found: Found) -> None:
        if found.beats(self._record):
            self._record = found
        if time.monotonic() >= self._offer_due:
            self._offer()
        if self._best.is_proven:
            self._control.stop()

    def _offer(self) -> None:
        if self._record is not self._offered:
            began, self._offered = time.monotonic(), self._record
            self._best.offer(self._best.instance.schedule(self._record.sequences))
            self._offer_due = began + max(_OFFER_SECONDS, 20 * (time.monotonic() - began))
