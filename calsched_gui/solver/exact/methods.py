"""The three exact methods behind one interface, and the choice among them."""

from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Method
from calsched_gui.solver.exact import shortest_path
from calsched_gui.solver.exact.ledger import Figures, Ledger, Subproblem
from calsched_gui.solver.exact.sweep import SweepShape, check_fits, sweep
from calsched_gui.solver.run_control import OutOfTimeError, RunControl

if TYPE_CHECKING:
    from calsched_gui.solver.exact.mip import IntegerProgram

_FREE_SECONDS = 0.25
"""A sweep this short does the whole front, whatever the limit."""
_SURE_SECONDS = 3.0
"""Up to here the sweep's sure time is preferred to the program's open end."""
_MOST_PROGRAM_POINTS = 25_000
"""Beyond it even the first relaxation takes minutes, so the first answers have to do."""


class Methods:
    """Works on one ledger with the method that the planner chose, or the fastest."""

    def __init__(self, choice: Method, ledger: Ledger, control: RunControl, top: int) -> None:
        """`top` is the limit at which the front ends, or a higher one."""
        self._choice, self._ledger, self._control = choice, ledger, control
        self._problem, self._top = ledger.problem, top
        self._shape = SweepShape(ledger.problem)

    def check(self, limit: int) -> None:
        """Raises `InputError` if the chosen method cannot answer this limit."""
        if self._choice is Method.GRAPH:
            shortest_path.check_fits(self._problem, limit)
        elif self._choice is Method.SWEEP:
            check_fits(self._shape, limit)

    def prepare(self, limit: int) -> None:
        """Runs a method that answers all aims up to `limit` in one go, if one is called for."""
        ledger, half_time = self._ledger, self._control.seconds / 2
        if self._problem.color_count == 1:
            return  # The ledger begins with the sorted order, which is the answer.
        if self._choice is Method.GRAPH:
            self._run_graph(limit)
        elif limit > ledger.swept and self._sweeps(limit, min(_SURE_SECONDS, half_time)):
            is_free = self._shape.seconds(self._top) <= _FREE_SECONDS
            sweep(self._shape, ledger, self._top if is_free else limit, self._control)

    def sketch(self, subproblem: Subproblem) -> None:
        """Finds a good order and bound for `subproblem` quickly, without insisting on a proof."""
        if self._ledger.unproven_limits(subproblem):
            self._program.sketch(subproblem)

    def prove(self, subproblem: Subproblem) -> None:
        if self._ledger.unproven_limits(subproblem):
            self._program.prove(subproblem)

    def finish(self, subproblem: Subproblem) -> None:
        """Settles which of the equally good orders answers a proven subproblem."""
        ledger = self._ledger
        best = ledger.best(subproblem)
        if best.changes in ledger.answered or self._problem.color_count == 1:
            return
        if self._choice is Method.GRAPH:
            self._check_in_graph(best)
        elif ledger.trace and best.changes <= ledger.swept:
            ledger.offer(ledger.trace(best.changes, self._control), wins_ties=True)
        elif self._problem.has_start and self._problem.cools(ledger.orders[best.changes][1]):
            self._program.warm_up(best)
        ledger.answered.add(best.changes)

    def fill_front(self, price: Fraction, chosen: int) -> None:
        ledger = self._ledger
        if not ledger.open_limits(price):
            return
        if self._choice is Method.GRAPH:
            if shortest_path.fits(self._problem, self._top):
                self._run_graph(self._top)
        elif self._sweeps(self._top, self._control.seconds / 2):
            sweep(self._shape, ledger, self._top, self._control)
        elif self._choice is not Method.SWEEP:
            self._program.fill_front(price, chosen)

    def _sweeps(self, limit: int, seconds: float) -> bool:
        if self._choice is Method.SWEEP:
            return self._shape.fits(limit)
        return self._choice is Method.AUTO and self._shape.seconds(limit) <= seconds

    @cached_property
    def _program(self) -> "IntegerProgram":
        if self._problem.size > _MOST_PROGRAM_POINTS:
            raise OutOfTimeError
        self._control.check()
        from calsched_gui.solver.exact.mip import IntegerProgram

        return IntegerProgram(self._ledger, self._control)

    def _run_graph(self, limit: int) -> None:
        ledger, problem = self._ledger, self._problem
        if limit <= ledger.graph_limit:
            return
        found: dict[int, Figures] = {}
        for order in shortest_path.shortest_orders(problem, limit, self._control):
            figures = ledger.offer(order, wins_ties=True)
            found[figures.changes] = min(figures, found.get(figures.changes, figures))
        if problem.has_start or problem.up != problem.down:
            # The paper's theorem does not cover this machine, so the proof is the sweep's.
            sweep(self._shape, ledger, limit, self._control)
        else:
            ledger.note_exact(list(found.values()), limit)
        ledger.graph_limit = limit

    def _check_in_graph(self, best: Figures) -> None:
        held = self._ledger.orders.get(best.changes)
        if held is None or held[0].cost > best.cost:
            raise InputError(
                tr(
                    "From where the machine stands, the best schedule is not a path in the "
                    "layered graph. Choose the automatic method."
                )
            )
