"""Takes one chain through rounds of annealing, by counted work, or by the clock if need be."""

import math
import time
from collections.abc import Callable

from calsched_gui.solver.run_control import RunControl
from calsched_gui.solver.search.annealer import Annealer, Found, Phase, Style

_SLICE_WORK = 5_000_000
"""About 20 ms, after which a Stop is noticed."""
_MEMORY = 0.9
"""Recent slices count most, as the load on the machine changes."""


class Rounds:
    def __init__(self, annealer: Annealer, control: RunControl) -> None:
        self._annealer, self._control = annealer, control
        self._work, self._seconds = _SLICE_WORK / 10, 0.002

    @property
    def work_left(self) -> float:
        """An estimate of what fits into the time that is left."""
        return self._control.seconds_left * self._work / self._seconds - 2 * _SLICE_WORK

    def run(
        self, work: float, style: Style, on_slice: Callable[[Found], object], share: float = 1.0
    ) -> Found:
        """It hurries if `work` would take more than `share` of the time that is left."""
        annealer, stage, begin = self._annealer, self._control.share(share), 0.0
        annealer.start_round(style)
        for phase in Phase:
            annealer.start_phase(phase)
            done, length = 0.0, phase.value - begin
            while done < 1:
                fits = stage.seconds_left * self._work / self._seconds - 2 * _SLICE_WORK
                whole = max(min(work, fits / (1 - begin - done * length)), _SLICE_WORK / 10)
                until = min(done + _SLICE_WORK / (whole * length), 1.0)
                self._run_slice(done, until, (until - done) * length * whole, on_slice)
                done = until
            begin = phase.value
        return annealer.best

    def _run_slice(
        self, begin: float, end: float, work: float, on_slice: Callable[[Found], object]
    ) -> None:
        began = time.monotonic()
        self._annealer.run(begin, end, math.ceil(work))
        on_slice(self._annealer.best)
        self._control.check()
        self._work = _MEMORY * self._work + work
        self._seconds = _MEMORY * self._seconds + time.monotonic() - began
