"""The trade-off between changeover time and lateness."""

from collections.abc import Iterator
from contextlib import suppress

from calsched_gui.model.schedule import TOLERANCE, Rank, Schedule
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.run_control import OutOfTimeError, RunControl
from calsched_gui.solver.search.records import Aim
from calsched_gui.solver.search.round_styles import Style
from calsched_gui.solver.search.rounds import Rounds

_ANY_LATENESS = 1e18
_LATE_SHARES = (0.02, 0.08, 0.2, 0.45)
"""Of the way from the least lateness to that of the cheapest schedule. The curve is steep first."""
_STYLE = Style(uphill_rate=0.012, length=0.5)


def trade_off(best: Incumbent, control: RunControl, seed: int = 0) -> list[Schedule]:
    """From the cheapest schedule found to the most punctual, each cheaper than the next."""
    found = []
    if best.instance.jobs:
        with suppress(OutOfTimeError):
            for schedule in _cheap_schedules(best, control, seed):
                best.offer(schedule)
                found.append(schedule)
    front = [best.schedule]
    for schedule in sorted(filter(best.allows, found), key=best.rank_of):
        keeps_pins = not _pins(best.rank).beats(_pins(best.rank_of(schedule)))
        if keeps_pins and _is_a_trade(best.rank_of(front[-1]), best.rank_of(schedule)):
            front.append(schedule)
    return front[::-1]


def _cheap_schedules(best: Incumbent, control: RunControl, seed: int) -> Iterator[Schedule]:
    """The cheapest at any lateness, then the cheapest within more and more of it."""
    rounds = Rounds(best, control, seed)
    annealer, work = rounds.annealer, rounds.usual_work * _STYLE.length
    least = rounds.load_best().figures[Aim.LATE]
    annealer.tolerate_lateness(_ANY_LATENESS)
    cheapest = rounds.run(_STYLE, work, 1 / (len(_LATE_SHARES) + 1)).sequences
    yield best.instance.schedule(cheapest)

    annealer.tolerate_lateness(0)
    annealer.load(cheapest)
    most = annealer.best.figures[Aim.LATE]
    rounds.load_best()
    for done, share in enumerate(_LATE_SHARES if most > least else ()):
        annealer.tolerate_lateness(least + share * (most - least))
        found = rounds.run(_STYLE, work, 1 / (len(_LATE_SHARES) - done))
        yield best.instance.schedule(found.sequences)


def _pins(rank: Rank) -> Rank:
    return rank._replace(late=0.0, finish=0.0, cost=0.0)


def _is_a_trade(punctual: Rank, cheap: Rank) -> bool:
    return bool(cheap.cost < punctual.cost - TOLERANCE and cheap.late > punctual.late + TOLERANCE)
