"""The aims that a program on the rails can bound. Their objectives leave out the frozen head."""

from abc import ABC, abstractmethod
from typing import ClassVar

import numpy as np

from calsched_gui.model.schedule import TOLERANCE
from calsched_gui.model.timing import DECIMALS
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.rails import formulation
from calsched_gui.solver.rails.formulation import Formulation
from calsched_gui.solver.rails.lateness import head_lateness, safe_wall
from calsched_gui.solver.rails.network import Network


class Objective(ABC):
    """Translates between a program's objective and the best schedule."""

    name: ClassVar[str]
    """A field of `Rank`."""

    def __init__(self, best: Incumbent) -> None:
        self._best, self._instance = best, best.instance

    @abstractmethod
    def formulation(self, network: Network) -> Formulation: ...

    @abstractmethod
    def to_beat(self) -> float:
        """An objective that the best schedule reaches. No bound will be above it."""

    @abstractmethod
    def raise_bound(self, objective: float) -> None: ...

    def is_open(self) -> bool:
        """Whether the bound is still below the best schedule."""
        rank, bounds = self._best.rank, self._best.bounds
        return bool(getattr(rank, self.name) > getattr(bounds, self.name) + TOLERANCE)

    def offer(self, sequences: list[list[int]]) -> None:
        lines = self._instance.lines
        if all(line.allowed[jobs].all() for line, jobs in zip(lines, sequences, strict=True)):
            self._best.offer(self._instance.schedule(sequences))


class Cost(Objective):
    name = "cost"

    def formulation(self, network: Network) -> Formulation:
        return formulation.minimizing(network, network.arcs.costs)

    def to_beat(self) -> float:
        return self._best.rank.cost - self._instance.head.cost

    def raise_bound(self, objective: float) -> None:
        instance = self._instance
        raise_bound(self._best, "cost", instance.head.cost + objective)
        if instance.finish_counts and len(instance.lines) == 1:
            (line,) = instance.lines
            work = line.durations.sum(keepdims=True) + instance.is_timed * objective
            raise_bound(self._best, "finish", safe_wall(line, line.begin + work).item())


class Lateness(Objective):
    name = "late"

    def __init__(self, best: Incumbent) -> None:
        super().__init__(best)
        self._of_head = head_lateness(best.instance)

    def formulation(self, network: Network) -> Formulation:
        return formulation.minimizing(network, formulation.lateness_of_arcs(network))

    def to_beat(self) -> float:
        return self._best.rank.late - self._of_head

    def raise_bound(self, objective: float) -> None:
        raise_bound(self._best, "late", self._of_head + objective)


class Finish(Objective):
    """The objective is the highest load of a line, in minutes of work.

    A line that has less time than another until the best schedule is over carries the difference
    as a load of its own. Lines that have no time at all are left out.
    """

    name = "finish"

    def __init__(self, best: Incumbent) -> None:
        super().__init__(best)
        rooms = self._rooms()
        self._handicaps = {at: max(rooms) - room for at, room in enumerate(rooms) if room > 0}

    def formulation(self, network: Network) -> Formulation:
        return formulation.minimizing_highest_load(network, self._handicaps)

    def to_beat(self) -> float:
        rooms = self._rooms()
        return max((rooms[at] + own for at, own in self._handicaps.items()), default=0.0)

    def raise_bound(self, objective: float) -> None:
        """One of the lines has this load, but any of them may be the one."""
        ends = []
        for at, handicap in self._handicaps.items():
            line, work = self._instance.lines[at], objective - handicap
            end = safe_wall(line, np.array([line.begin + work])).item()
            ends.append(end if work > TOLERANCE else 0.0)
        raise_bound(self._best, "finish", min(ends, default=0.0))

    def _rooms(self) -> list[float]:
        finish = np.array([self._best.rank.finish])
        return [line.worked(finish).item() - line.begin for line in self._instance.lines]


def raise_bound(best: Incumbent, aim: str, bound: float) -> None:
    """Rounded as a schedule's figures are, but never to above the best one's."""
    best.raise_bounds(**{aim: min(round(bound, DECIMALS), getattr(best.rank, aim))})
