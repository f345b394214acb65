"""The sweep: the whole front in one pass, for few colors. See docs/methods.md."""

from functools import partial

from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.solver.exact.ledger import Figures, Ledger
from calsched_gui.solver.exact.point_problem import Order
from calsched_gui.solver.exact.sweep.shape import MOST_LANES, SweepShape
from calsched_gui.solver.run_control import RunControl

__all__ = ["SweepShape", "check_fits", "sweep"]


def check_fits(shape: SweepShape, limit: int) -> None:
    if shape.lanes > MOST_LANES:
        message = tr(
            "The sweep handles up to {most} colors in the same range of temperatures, "
            "and this list has {count}. Choose the automatic method."
        )
        raise InputError(message.format(most=MOST_LANES, count=shape.lanes))
    if not shape.fits(limit):
        raise InputError(
            tr(
                "The sweep would need too much memory for this list. "
                "Choose the automatic method, or allow fewer color changes."
            )
        )


def sweep(shape: SweepShape, ledger: Ledger, limit: int, control: RunControl) -> None:
    """Enters the true front up to `limit` in the ledger, with a way to each of its orders."""
    from calsched_gui.solver.exact.sweep.layers import Pass
    from calsched_gui.solver.exact.sweep.transitions import moves_for

    moves = moves_for(shape.lanes, control.check)
    courses = shape.problem.courses
    best: dict[int, tuple[Figures, Pass]] = {}

    def tick(passes_done: int, fraction: float) -> None:
        control.check((passes_done + fraction) / len(courses) * limit / ledger.most)

    for done, warming in enumerate(courses):
        course = Pass(shape, moves, warming)
        for figures in course.run(limit, partial(tick, done)):
            if figures.changes not in best or figures.cost < best[figures.changes][0].cost:
                best[figures.changes] = (figures, course)

    def trace(changes: int, control: RunControl) -> Order:
        return best[changes][1].trace(changes, control.check)

    front: list[Figures] = []
    for _, (figures, _) in sorted(best.items()):
        if not front or figures.cost < front[-1].cost:
            front.append(figures)
    ledger.note_exact(front, limit)
    ledger.swept, ledger.trace = limit, trace
