"""One chain of the annealing, and the heat and prices that take it through a round."""

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from calsched_gui.model.schedule import TOLERANCE
from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.search.move_kinds import move_kinds, share_by_gain, share_evenly
from calsched_gui.solver.search.records import NO_JOB, Aim, Kernel, Shop, empty_chain

_HARD_AIMS = (Aim.EXTRA_CHANGES, Aim.EXTRA_MOVES, Aim.MISSED_PINS, Aim.PIN_DELAY)
_HARD_CEILINGS = (1e12, 1e12, 1e9, 1e5)


class Phase(Enum):
    """The value is the fraction of the round at which the phase ends."""

    WARM_UP = 0.04
    COOL = 0.92
    TIGHTEN = 0.98
    POLISH = 1.0


@dataclass(frozen=True)
class Style:
    """What differs from round to round."""

    uphill_rate: float = 0.03
    cooling: float = 6.0
    late_price: float = 0.1
    late_growth: float = 12.0
    pause: float = 0.05
    last_pause: float = 1.0
    finish: float = 0.1
    last_finish: float = 2.0
    rebuilding: float = 0.4
    exchange_heat: float = 1.0
    most_removed: int = 15
    most_runs: int = 4
    slack: float = 0.0
    heat: float = 0.0
    price: float = 0.0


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
        self._kernel, self._shop, self.least_late = kernel, shop, 0.0
        lines, jobs = shop.tasks.shape
        self._room = jobs + 2
        self._sweep = max(30_000, 30 * jobs)
        self.chain = chain = empty_chain(shop, move_kinds(shop))
        chain.state["seed"], chain.state["heat"] = np.random.default_rng(seed).integers(2**62), 1
        chain.routes["first"] = chain.places[jobs:] = np.arange(lines) * self._room
        chain.stops["line"] = np.arange(lines).repeat(self._room)
        chain.stops["saved"][chain.routes["first"]] = NO_JOB
        chain.stops["end"][chain.routes["first"]] = shop.lines["begin"]
        self._style, self._phase = Style(), Phase.WARM_UP
        self._hot = chain.state["first_heat"] = chain.state["last_heat"] = 1.0
        chain.state["first_pause_share"] = chain.state["last_pause_share"] = 1.0
        for aim in Aim:
            self._set_price(aim, 1.0, 1.0)

    @property
    def best(self) -> Found:
        """Of this round."""
        places = self.chain.best_places[: self._room - 2]
        jobs = places.argsort()
        sequences = np.split(jobs, places[jobs].searchsorted(self.chain.routes["first"][1:]))
        return Found(tuple(self.chain.terms["best"].tolist()), sequences)

    def start_round(self, style: Style) -> None:
        self._style = style
        state, terms = self.chain.state, self.chain.terms
        state["heat"], state["uphill_rate"] = self._hot, style.uphill_rate
        state["first_pause_share"] = state["last_pause_share"] = style.pause
        terms["goal"], terms["best"] = -np.inf, np.inf
        for f in ("exchange_heat", "most_removed", "most_runs", "slack"):
            state[f] = getattr(style, f)
        state["rebuilding"] = 0
        for aim in Aim:
            self._set_price(aim, 1.0, 1.0)
        self.run(0, 0, 0)

        weights = self._shop.tasks["weight"][0]
        price = style.late_price / (weights.mean() or 1.0)
        self._set_price(Aim.LATE, price, price)
        finish = style.finish * len(self.chain.routes)
        self._set_price(Aim.FINISH, finish, finish)
        self._set_price(Aim.CHANGES, 1e-4, 1e-4)
        for aim, ceiling in zip(_HARD_AIMS, _HARD_CEILINGS, strict=True):
            self._set_price(aim, ceiling, ceiling)
            terms["goal"][aim], terms["price"][aim], terms["floor"][aim] = 0, self._hot, 0.01

    def start_phase(self, phase: Phase) -> None:
        self._phase = phase
        style, state, terms = self._style, self.chain.state, self.chain.terms
        heat = state["first_heat"] = state["heat"]
        late, finish = terms["last_ceiling"][[Aim.LATE, Aim.FINISH]]
        if phase is Phase.WARM_UP:
            share_evenly(self.chain.kinds, int(self._sweep * (1 - self._style.rebuilding)))
            terms["best"] = np.inf
        elif phase is Phase.COOL:
            heat = state["first_heat"] = style.heat or heat
            state["rebuilding"] = style.rebuilding * self._sweep
            self._hot, state["uphill_rate"] = heat, 0
            state["last_heat"], state["last_pause_share"] = heat / style.cooling, style.last_pause
            self._set_price(Aim.LATE, late, late * style.late_growth)
            self._set_price(Aim.FINISH, finish, style.last_finish * len(self.chain.routes))
            terms["goal"][Aim.LATE], terms["floor"][Aim.LATE] = (
                max(self.least_late, state["tolerated_late"]) + TOLERANCE,
                late / (1e6 if state["tolerated_late"] else 10),
            )
            terms["best"] = np.inf
        elif phase is Phase.TIGHTEN:
            state["last_heat"], state["first_pause_share"] = heat / 2, style.last_pause
            state["last_pause_share"] = 1
            self._set_price(Aim.LATE, late, late * 1000)
            self._set_price(Aim.FINISH, finish, finish * 10)
        else:
            self.load(self.best.sequences)
            state["last_heat"], state["first_pause_share"] = heat / 100, 1
            terms["goal"], terms["price"] = -np.inf, terms["last_ceiling"]
            self._set_price(Aim.LATE, late * 1000, late * 1000)
            self._set_price(Aim.FINISH, finish * 10, finish * 10)

    def run(self, begin: float, end: float, work: int) -> None:
        """From one fraction of the phase to another."""
        self._kernel(self._shop, self.chain, float(begin), float(end), work)
        if work and self._phase is not Phase.WARM_UP:
            share_by_gain(self.chain.kinds, int(self._sweep * (1 - self._style.rebuilding)))

    def _set_price(self, aim: Aim, first: float, last: float) -> None:
        term = self.chain.terms[aim]
        term["price"], term["first_ceiling"], term["last_ceiling"] = first, first, last

    def tolerate_lateness(self, minutes: float) -> None:
        self.chain.state["tolerated_late"] = minutes

    def load(self, sequences: list[Ints]) -> None:
        stops = self.chain.stops
        for first, jobs in zip(self.chain.routes["first"], sequences, strict=True):
            line = stops[first : first + len(jobs) + 2]
            line["job"] = line["proposed"] = np.concatenate([[NO_JOB], jobs, [NO_JOB]])
        self.chain.terms["best"] = np.inf
        self.run(0, 0, 0)
