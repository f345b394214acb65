"""Branch and cut.

HiGHS solves the relaxations. The tree is ours, because HiGHS takes no rows while it branches,
and it is the parity and connection rows that make the bounds tight.
"""

import heapq
import math
from collections.abc import Callable, Iterator
from itertools import count

import numpy as np

from calsched_gui.solver.blocks import blocks_of, good_order, order_between
from calsched_gui.solver.budget import Budget
from calsched_gui.solver.mip.connection import connection_rows
from calsched_gui.solver.mip.model import Model, Values
from calsched_gui.solver.mip.parity import parity_rows
from calsched_gui.solver.mip.relaxation import Ranges, Relaxation
from calsched_gui.solver.problem import Order

_WHOLE = 1e-6
_ROOT_ROUNDS = 60
_NODE_ROUNDS = 4
_PARITY_ROWS = 150
_CONNECTION_ROWS = 40
_SPARE_CUTS = 200
_TRIALS = 6


class Tree:
    """Looks for orders whose objective is at most `cutoff()`, which falls as they are offered."""

    def __init__(self, model: Model, budget: Budget, offer: Callable[[Order], object]) -> None:
        self._model, self._budget, self._offer = model, budget, offer
        self.relaxation = Relaxation(model, budget)
        self._useful_cuts = 0
        self._limit = 0
        self._cutoff: Callable[[], float] = lambda: math.inf
        self._decisions = np.concatenate(
            [model.pairs, model.passed.ravel(), model.kept, model.terminal.ravel()]
        )

    def search(
        self,
        limit: int,
        cutoff: Callable[[], float],
        ranges: Ranges,
        on_root: Callable[[float], None] = lambda objective: None,
    ) -> Iterator[float]:
        """Yields after each node a bound on all that is still to be searched.

        `on_root` gets each objective of the root, while the relaxation still holds its solution.
        """
        self._limit, self._cutoff = limit, cutoff
        age = count(1)
        nodes: list[tuple[float, int, Ranges]] = [
            (-math.inf, 0, {**ranges, self._model.changes: (0, limit)})
        ]
        while nodes and nodes[0][0] <= cutoff():
            _, number, node = heapq.heappop(nodes)
            self.relaxation.narrow(node)
            solved = self._tighten(_NODE_ROUNDS) if number else self._tighten(_ROOT_ROUNDS, on_root)
            if solved:
                for bound, child in self._children(node, *solved):
                    heapq.heappush(nodes, (bound, -next(age), child))
            if nodes:
                yield nodes[0][0]

    def _tighten(
        self, rounds: int, on_solved: Callable[[float], None] = lambda objective: None
    ) -> tuple[float, Values] | None:
        """Adds violated rows to a node. Returns its solution, or None if the node is done with."""
        model, relaxation = self._model, self.relaxation
        for done in count():
            objective = relaxation.solve(self._cutoff())
            if objective < math.inf:
                on_solved(objective)
            if objective > self._cutoff():
                return None
            values = relaxation.values()
            is_whole = self._is_whole(values)
            self._round(values, is_whole)
            if objective > self._cutoff():
                return None
            if done >= rounds and not is_whole:
                break
            self._budget.tick()
            rows = parity_rows(model, values, _PARITY_ROWS)
            self._budget.tick()
            rows += connection_rows(model, values, _CONNECTION_ROWS)
            if not rows:
                break
            if relaxation.cut_count > self._useful_cuts + _SPARE_CUTS:
                relaxation.drop_slack_cuts()
                self._useful_cuts = relaxation.cut_count
            relaxation.add_cuts(rows)
        return None if is_whole else (objective, values)

    def _is_whole(self, values: Values) -> bool:
        chosen = values[self._decisions]
        return bool(np.abs(chosen - chosen.round()).max() <= _WHOLE)

    def _round(self, values: Values, is_whole: bool) -> None:
        """Offers an order made of the blocks that a solution comes nearest to."""
        model, problem = self._model, self._model.problem
        kept = values[model.kept]
        cuts = min(round(len(kept) - kept.sum()), self._limit - problem.least_changes)
        keeps = np.ones(len(kept), dtype=bool)
        keeps[np.argsort(kept, kind="stable")[:cuts]] = False
        if is_whole:
            course = int(values[model.passed[:, 0, -1]].argmax())
            ends = (values[columns(course)].argmax() for columns in (model.starts, model.finishes))
            first, last = map(int, ends)
            blocks = blocks_of(problem, keeps.tolist())
            # Before the connection rows are in, one block may hold both start and finish.
            if not any({first, last} <= {block[0], block[-1]} for block in blocks):
                self._offer(order_between(problem, blocks, first, last))
                return
        self._offer(good_order(problem, blocks_of(problem, keeps.tolist()), self._limit))

    def _children(
        self, node: Ranges, objective: float, values: Values
    ) -> list[tuple[float, Ranges]]:
        """The two halves of a node, split at the column that raises their bounds the most."""
        best: tuple[float, list[tuple[float, Ranges]]] = (-1, [])
        for column in self._candidates(values):
            lower, upper = node.get(column, (0, self._model.upper[column]))
            below = math.floor(values[column])
            halves: list[tuple[float, Ranges]] = []
            score = 1.0
            for half in ((lower, below), (below + 1, upper)):
                child = {**node, column: half}
                self.relaxation.narrow(child)
                bound = max(objective, self.relaxation.solve(self._cutoff()))
                score *= min(bound, self._cutoff()) - objective + _WHOLE
                if bound <= self._cutoff():
                    halves.append((bound, child))
            if len(halves) < 2:
                return halves
            best = max(best, (score, halves), key=lambda trial: trial[0])
        return best[1]

    def _candidates(self, values: Values) -> list[int]:
        """The most undecided columns of each kind; of a run of equal values only one."""
        model = self._model
        ranked = []
        for columns in (model.passed.ravel(), model.pairs, model.kept, model.terminal.ravel()):
            own = values[columns]
            doubt = np.abs(own - own.round())
            unsure = np.flatnonzero(doubt > _WHOLE)
            firsts = unsure[np.unique(own[unsure].round(6), return_index=True)[1]]
            best_first = firsts[np.argsort(-doubt[firsts], kind="stable")]
            ranked += list(enumerate(columns[best_first].tolist()))
        return [column for _, column in sorted(ranked, key=lambda entry: entry[0])[:_TRIALS]]
