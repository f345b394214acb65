"""The arrays that the compiled loops work on.

Each is an array of records, so that a loop reads `stop.end` and Numba has few arrays to pass
around. Times are a line's worked minutes, unless they are called wall minutes.
"""

from collections.abc import Callable
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Record = Any
Records = NDArray[Any]

NO_JOB = -1
"""Stands before the first and behind the last job of each line."""

MOST_REMOVED = 24
NEIGHBORS = 16


def _record(**fields: type) -> np.dtype[np.void]:
    return np.dtype(list(fields.items()), align=True)


TASK = _record(
    temperature=np.float64,
    group=np.int64,
    kind=np.int64,  # Its row and column in the cleaning table.
    duration=np.float64,
    earliest=np.float64,  # Start.
    latest=np.float64,  # The last start that is neither late nor behind the pin.
    deadline=np.float64,
    weight=np.float64,
    wall_deadline=np.float64,
    wall_pin=np.float64,
    first_cost=np.float64,  # As the line's first job.
    first_changes=np.int64,
    home=np.int64,  # Its rank in the current sequence, or -1 if staying here saves no move.
    is_allowed=np.bool_,
)
"""A job on one line."""

LINE = _record(
    heating=np.float64,  # The cost of a degree.
    cooling=np.float64,
    begin=np.float64,
    least_finish=np.float64,  # In wall minutes, with no job added.
    last_span=np.int64,
    spans_per_minute=np.float64,
)

SPAN = _record(closes=np.float64, paused=np.float64)
"""Working time without a break. Adding `paused` to a worked minute gives the wall minute."""

VALUE = _record(text=np.int64, number=np.float64, rising=np.float64, falling=np.float64)
"""A job's cell in a column whose changes take time, and those times."""

RULES = _record(
    pace=np.float64,  # Minutes for each unit of cost: 1, or 0 if the cost is degrees.
    has_times=np.bool_,  # Whether any aim depends on when the jobs run.
    may_wait=np.bool_,
    finish_counts=np.bool_,
    limits_moves=np.bool_,
    max_changes=np.int64,
    least_kept=np.int64,  # Jobs that must stay in the current sequence.
)


class Shop(NamedTuple):
    """What is to be scheduled. The search only reads it."""

    rules: Record
    lines: Records
    tasks: Records
    """By line and job."""
    cleaning: NDArray[np.float64]
    """By line, kind before and kind after."""
    values: Records
    """By line, job and column."""
    spans: Records
    """By line."""
    neighbors: NDArray[np.int64]
    """For each job, some that can follow it cheaply, the cheapest first."""


STOP = _record(
    job=np.int64,
    proposed=np.int64,  # The job that a move puts here. Otherwise the same as `job`.
    saved=np.int64,  # The job that was here before the rebuilding began.
    line=np.int64,
    changes=np.int64,  # Of color, on the way here.
    cost=np.float64,
    arrival=np.float64,  # The end of the changeover.
    end=np.float64,
    # These are summed from the line's first job up to here.
    idle=np.float64,
    penalty=np.float64,
    slope=np.float64,  # What the penalty grows by, at least, for each minute of delay.
    jump=np.float64,  # The part of the penalty that does not shrink minute by minute.
    late=np.float64,
    pin_delay=np.float64,
    missed_pins=np.float64,
)
"""A place in a line's sequence."""

ROUTE = _record(
    first=np.int64,  # The places of the `NO_JOB` before and behind the line's jobs.
    last=np.int64,
    finish=np.float64,  # In wall minutes.
    kept=np.int64,
    touched=np.int64,  # The first place that the rebuilding has changed.
)


class Aim(IntEnum):
    """The terms of the energy. Schedules are compared by them in this order."""

    EXTRA_CHANGES = 0
    EXTRA_MOVES = 1
    MISSED_PINS = 2
    PIN_DELAY = 3
    LATE = 4
    FINISH = 5
    COST = 6
    CHANGES = 7


TERM = _record(
    value=np.float64,
    best=np.float64,  # The value in the chain's best schedule.
    price=np.float64,
    goal=np.float64,  # The price rises while the value is above this, and falls otherwise.
    floor=np.float64,
    first_ceiling=np.float64,
    last_ceiling=np.float64,
)


class Partner(IntEnum):
    """How a move picks the job that is to follow a random one."""

    NEIGHBOR = 0
    NEARBY = 1
    CHEAP_NEARBY = 2
    NEARBY_BLOCK = 3


class Extent(IntEnum):
    """How many jobs a move takes along."""

    NONE = 0
    ONE = 1
    FEW = 2
    BLOCK = 3
    CHEAPEST = 4
    """So many that a cheap changeover closes the hole."""
    SAME_TIME = 5
    """About as much work as comes in exchange."""
    REST = 6


MOVE_KIND = _record(
    partner=np.int64,
    brought=np.int64,
    displaced=np.int64,
    backwards=np.bool_,
    share=np.int64,  # Its work in each sweep over the kinds.
    work=np.float64,
    gain=np.float64,
)

STATE = _record(
    seed=np.uint64,
    work=np.int64,  # Counted in steps of a loop over jobs.
    energy=np.float64,
    time_price=np.float64,  # The part of the energy that depends on when the jobs run.
    tolerated_late=np.float64,  # Less lateness than this is no better.
    rebuilding=np.int64,  # Its work in each sweep.
    heat=np.float64,
    first_heat=np.float64,
    last_heat=np.float64,
    uphill_rate=np.float64,  # If above zero, the heat adapts until so many moves go uphill.
    pause_share=np.float64,  # How much of the closed time counts in the price of lateness.
    first_pause_share=np.float64,
    last_pause_share=np.float64,
)


class Chain(NamedTuple):
    """A schedule that is being annealed. Each thread has its own."""

    state: Record
    terms: Records
    kinds: Records
    routes: Records
    stops: Records
    """Line after line, each with room for all jobs."""
    places: NDArray[np.int64]
    """The index in `stops` of each job, then of each line's start."""
    best_places: NDArray[np.int64]
    removed: NDArray[np.int64]
    scratch: NDArray[np.int64]


Kernel = Callable[[Shop, Chain, float, float, int], None]


def empty_shop(
    lines: int = 0, jobs: int = 0, kinds: int = 0, columns: int = 0, spans: int = 0
) -> Shop:
    return Shop(
        rules=np.zeros(1, RULES)[0],
        lines=np.zeros(lines, LINE),
        tasks=np.zeros((lines, jobs), TASK),
        cleaning=np.zeros((lines, kinds, kinds)),
        values=np.zeros((lines, jobs, columns), VALUE),
        spans=np.zeros((lines, spans), SPAN),
        neighbors=np.zeros((jobs, NEIGHBORS), np.int64),
    )


def empty_chain(shop: Shop, kinds: Records) -> Chain:
    lines, jobs = shop.tasks.shape
    return Chain(
        state=np.zeros(1, STATE)[0],
        terms=np.zeros(len(Aim), TERM),
        kinds=kinds,
        routes=np.zeros(lines, ROUTE),
        stops=np.zeros(lines * (jobs + 2), STOP),
        places=np.zeros(jobs + lines, np.int64),
        best_places=np.zeros(jobs + lines, np.int64),
        removed=np.zeros(MOST_REMOVED, np.int64),
        scratch=np.zeros(jobs + 1, np.int64),
    )


def empty_arguments() -> tuple[Shop, Chain, float, float, int]:
    shop = empty_shop()
    return shop, empty_chain(shop, np.zeros(0, MOVE_KIND)), 0.0, 0.0, 0
