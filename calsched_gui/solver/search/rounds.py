"""Takes a chain through rounds of annealing: by counted work, or by the clock if time is short."""

import math
import time
from collections.abc import Callable
from dataclasses import replace

from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.run_control import RunControl
from calsched_gui.solver.search.annealer import Annealer, Found, Phase
from calsched_gui.solver.search.loading import loaded_kernel
from calsched_gui.solver.search.records import Aim
from calsched_gui.solver.search.round_styles import Style
from calsched_gui.solver.search.shop import shop_of

_SLICE_WORK = 5_000_000
"""About 25 ms, after which a Stop is noticed."""
_LEAST_WORK = 300_000
_WORK_PER_PAIR = 5000
"""Of jobs. With much less, a round cannot rebuild a sequence that its heat has dissolved."""
_MEMORY = 0.95
"""Recent slices count most for the speed, as the load on the machine changes."""


class Rounds:
    def __init__(self, best: Incumbent, control: RunControl, seed: int) -> None:
        self._best, self._control = best, control
        self.annealer = Annealer(loaded_kernel(control), shop_of(best, control.check), seed)
        self.usual_work = max(_WORK_PER_PAIR * len(best.instance.jobs) ** 2, _LEAST_WORK)
        self.on_slice: Callable[[Found], object] = lambda _: None
        """Gets the best schedule of the round so far."""
        self._work, self._seconds = float(_SLICE_WORK), 0.025

    def load_best(self) -> Found:
        """The next round starts from the incumbent's schedule, whoever found it."""
        self.annealer.load(self._best.instance.sequences(self._best.schedule))
        return self.annealer.best

    def work_within(self, control: RunControl) -> float:
        """An estimate of what fits into the time that is left."""
        return control.seconds_left * self._work / self._seconds - 2 * _SLICE_WORK

    def run(self, style: Style, work: float, share: float = 1.0) -> Found:
        """It hurries if `work` would take more than `share` of the time that is left."""
        stage, begin = self._control.share(share), 0.0
        fits = max(self.work_within(stage), _LEAST_WORK)
        if (enough := fits / (self.usual_work * style.length)) < 1:
            style = replace(style, uphill_rate=style.uphill_rate * enough**0.5, shuffles=False)
        self.annealer.start_round(style, self._lowest())
        for phase in Phase:
            self.annealer.start_phase(phase)
            done, length = 0.0, phase.value - begin
            while done < 1:
                fits = self.work_within(stage) / max(1 - begin - done * length, 1e-9)
                phase_work = length * max(min(work, fits), _LEAST_WORK)
                until = min(done + _SLICE_WORK / phase_work, 1.0)
                self._run_slice(done, until, (until - done) * phase_work)
                done = until
            begin = phase.value
        return self.annealer.best

    def _lowest(self) -> dict[Aim, float]:
        bounds, head = self._best.bounds, self._best.rank_of(self._best.instance.head)
        aims = (Aim.MISSED_PINS, Aim.PIN_DELAY, Aim.LATE)
        return {aim: max(low - own, 0) for aim, low, own in zip(aims, bounds, head, strict=False)}

    def _run_slice(self, begin: float, end: float, work: float) -> None:
        began = time.monotonic()
        self.annealer.run(begin, end, math.ceil(work))
        self.on_slice(self.annealer.best)
        self._control.check()
        self._work = _MEMORY * self._work + work
        self._seconds = _MEMORY * self._seconds + time.monotonic() - began
