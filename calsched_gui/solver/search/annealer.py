"""One chain of the annealing, and the heat and prices that take it through a round."""

from enum import Enum
from typing import NamedTuple

import numpy as np

from calsched_gui.model.schedule import TOLERANCE
from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.search.move_kinds import move_kinds, share_evenly, share_work
from calsched_gui.solver.search.records import NO_JOB, Aim, Kernel, Shop, empty_chain
from calsched_gui.solver.search.round_styles import WITH_BLOCKS, WITHOUT_BLOCKS, Style

_HARD_CEILINGS = {
    Aim.EXTRA_CHANGES: 1e12,
    Aim.EXTRA_MOVES: 1e12,
    Aim.MISSED_PINS: 1e9,
    Aim.PIN_DELAY: 1e5,
}
_LEAST_PRICE = 0.01
_WARM_UP_SWEEP = 10_000
_COOLING = 3.3
_FINISH_PRICES = (0.1, 2.0)
"""For each line, from the start of the cooling to its end."""
_PAUSE_SHARES = (0.01, 0.3)
"""At first a night or a weekend counts little in lateness, or it would be a wall to every move."""


class Phase(Enum):
    """The value is the fraction of the round at which the phase ends."""

    WARM_UP = 0.04
    """Finds the heat."""
    COOL = 0.92
    TIGHTEN = 0.98
    """Raises the prices until the aims count in their true order."""
    POLISH = 1.0
    """Descends from the round's best schedule."""


class Found(NamedTuple):
    figures: tuple[float, ...]
    """One for each `Aim`, without the frozen head."""
    sequences: list[Ints]

    def beats(self, other: "Found") -> bool:
        for own, others in zip(self.figures, other.figures, strict=True):
            if abs(own - others) > TOLERANCE:
                return own < others
        return False


class Annealer:
    def __init__(self, kernel: Kernel, shop: Shop, seed: int) -> None:
        self._kernel, self._shop = kernel, shop
        lines, self._jobs = shop.tasks.shape
        self._chance = np.random.default_rng(seed)
        self._chain = chain = empty_chain(shop, move_kinds(shop))
        chain.state["seed"] = self._chance.integers(2**62)
        chain.routes["first"] = chain.places[self._jobs :] = np.arange(lines) * (self._jobs + 2)
        chain.stops["line"] = np.arange(lines).repeat(self._jobs + 2)
        chain.stops["saved"][chain.routes["first"]] = NO_JOB
        chain.stops["end"][chain.routes["first"]] = shop.lines["begin"]
        self._phase, self.hot = Phase.WARM_UP, 1.0
        """The heat that the last warm-up found."""
        self._set_heat(1.0, 1.0)
        self._set_pause_share(1.0, 1.0)
        for aim in Aim:
            self._set_price(aim, 1.0, 1.0)
        self._set_price(Aim.CHANGES, 1e-4, 1e-4)

        colors = len(np.unique(shop.tasks["group"][0]))
        self._tuning = WITH_BLOCKS if 2 * colors <= self._jobs else WITHOUT_BLOCKS
        sweep = max(30_000, 30 * self._jobs)
        self._rebuilding = sweep * self._tuning.rebuilding
        self._exchanging = sweep - self._rebuilding

    @property
    def best(self) -> Found:
        """Of this round, or as loaded."""
        places = self._chain.best_places[: self._jobs]
        jobs = places.argsort()
        sequences = np.split(jobs, places[jobs].searchsorted(self._chain.routes["first"][1:]))
        return Found(tuple(self._chain.terms["best"].tolist()), sequences)

    def load(self, sequences: list[Ints]) -> None:
        for first, jobs in zip(self._chain.routes["first"], sequences, strict=True):
            line = self._chain.stops[first : first + len(jobs) + 2]
            line["job"] = line["proposed"] = np.concatenate([[NO_JOB], jobs, [NO_JOB]])
        self._chain.terms["best"] = np.inf
        self.run(0, 0, 0)

    def tolerate_lateness(self, minutes: float) -> None:
        """From now on, less weighted lateness than this is no better."""
        self._chain.state["tolerated_late"] = minutes

    def start_round(self, style: Style, lowest: dict[Aim, float]) -> None:
        """From the best schedule. No schedule is below `lowest`, so no price need push for that."""
        start, state = self.best, self._chain.state
        if style.settles:
            lowest = dict(zip(Aim, start.figures, strict=True))
        if style.shuffles:
            self.load([self._chance.permutation(jobs) for jobs in start.sequences])
        else:
            self.load(start.sequences)
        self._start_prices(style, lowest)

        is_late = start.figures[Aim.LATE] > self._chain.terms["goal"][Aim.LATE]
        uphill_rate = style.uphill_rate * (self._tuning.late_heat if is_late else 1)
        state["uphill_rate"], state["rebuilding"] = 0 if style.heat else uphill_rate, 0
        state["heat"] = style.heat or self.hot / 4
        self._set_heat(state["heat"], state["heat"])
        pause_share = _PAUSE_SHARES[1] if style.heat else _PAUSE_SHARES[0]
        self._set_pause_share(pause_share, pause_share)
        if not style.heat:
            share_evenly(self._chain.kinds, _WARM_UP_SWEEP)

    def start_phase(self, phase: Phase) -> None:
        self._phase = phase
        state, terms = self._chain.state, self._chain.terms
        heat = state["heat"]
        late, finish = terms["last_ceiling"][[Aim.LATE, Aim.FINISH]]
        if phase is Phase.COOL:
            self.hot = heat if state["uphill_rate"] else self.hot
            state["uphill_rate"], state["rebuilding"] = 0, self._rebuilding
            self._set_heat(heat, heat / _COOLING)
            self._set_pause_share(state["last_pause_share"], _PAUSE_SHARES[1])
            self._set_ceiling(Aim.LATE, late, late * self._tuning.late_growth)
            self._set_ceiling(Aim.FINISH, finish, _FINISH_PRICES[1] * len(self._shop.lines))
            terms["best"] = np.inf
        elif phase is Phase.TIGHTEN:
            self._set_heat(heat, heat / 2)
            self._set_pause_share(_PAUSE_SHARES[1], 1.0)
            self._set_ceiling(Aim.LATE, late, late * 1000)
            self._set_ceiling(Aim.FINISH, finish, finish * 10)
        elif phase is Phase.POLISH:
            self.load(self.best.sequences)
            self._set_heat(heat, heat / 100)
            self._set_pause_share(1.0, 1.0)
            self._set_price(Aim.FINISH, finish * 10, finish * 10)
            if not state["tolerated_late"]:
                terms["goal"], terms["price"] = -np.inf, terms["last_ceiling"]
                self._set_price(Aim.LATE, late * 1000, late * 1000)

    def run(self, begin: float, end: float, work: int) -> None:
        """From one fraction of the phase to another."""
        self._kernel(self._shop, self._chain, float(begin), float(end), work)
        if work and self._phase is not Phase.WARM_UP:
            share_work(self._chain.kinds, self._exchanging, self._tuning.long_runs)

    def _start_prices(self, style: Style, lowest: dict[Aim, float]) -> None:
        terms = self._chain.terms
        terms["goal"] = -np.inf
        for aim in (*_HARD_CEILINGS, Aim.LATE):
            terms["goal"][aim], terms["floor"][aim] = lowest.get(aim, 0.0) + TOLERANCE, _LEAST_PRICE
        for aim, ceiling in _HARD_CEILINGS.items():
            self._set_ceiling(aim, ceiling, ceiling)
            terms["price"][aim] = self.hot
        finish = _FINISH_PRICES[0] * len(self._shop.lines)
        self._set_price(Aim.FINISH, finish, finish)

        weight = self._shop.tasks["weight"][0].mean() or 1.0
        late = style.late_price * self._tuning.late_price / weight
        self._set_price(Aim.LATE, late, late)
        terms["floor"][Aim.LATE] /= weight
        if tolerated := self._chain.state["tolerated_late"]:
            terms["goal"][Aim.LATE], terms["floor"][Aim.LATE] = tolerated + TOLERANCE, 1e-9

    def _set_heat(self, first: float, last: float) -> None:
        self._chain.state["first_heat"], self._chain.state["last_heat"] = first, last

    def _set_pause_share(self, first: float, last: float) -> None:
        self._chain.state["first_pause_share"], self._chain.state["last_pause_share"] = first, last

    def _set_price(self, aim: Aim, first: float, last: float) -> None:
        self._chain.terms["price"][aim] = first
        self._set_ceiling(aim, first, last)

    def _set_ceiling(self, aim: Aim, first: float, last: float) -> None:
        term = self._chain.terms[aim]
        term["first_ceiling"], term["last_ceiling"] = first, last
