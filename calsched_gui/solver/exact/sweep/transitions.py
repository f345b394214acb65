"""The sweep's states and the moves between them. They depend only on the number of lanes."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Indices = NDArray[np.intp]

_FRESH = -1
_VOID, BEGIN, DONE = 0, 1, 2
"""State numbers. Nothing reaches the void; it is the source for states that no move leads to."""


class _State(NamedTuple):
    """What crosses the gap between two points."""

    groups: tuple[int, ...]
    """For each lane and then the idle line: 0 for no strand, else a number that the strands
    which are joined further down share."""
    idle: int
    """0, 1 or 2 strands of idle travel."""
    terminals: int
    """How many of start and finish lie further down."""


@dataclass(frozen=True)
class Transitions:
    """The moves at a point in lane 0, which `Moves.turned` maps to any other lane.

    A layer's rows hold the states by rising number of moves into them. The r-th moves into all
    rows that have one thus fill the tail of the layer, and are applied by one array operation.
    """

    state_of_row: Indices
    sources: Indices
    opens: Indices
    """1 where the move begins a block."""
    places: Indices
    """1 or 2 where the move places the cooler or the warmer terminal, else 0."""
    rounds: tuple[int, ...]
    """Where the first, second, ... moves into each row begin in the three arrays, and their end."""
    turned: tuple[Indices, ...]
    """For each lane: each state as it looks when lane 0 is moved there."""
    pairs: Indices
    """For each state: half its strands, rounded down."""
    terminals: Indices
    is_open: NDArray[np.bool_]
    """For each state: whether lane 0 holds a block."""


_tables: dict[int, Transitions] = {}


def moves_for(lanes: int, tick: Callable[[], None]) -> Transitions:
    if lanes not in _tables:
        _tables[lanes] = _tabulate(lanes, tick)
    return _tables[lanes]


def _tabulate(lanes: int, tick: Callable[[], None]) -> Transitions:
    nothing = (0,) * (lanes + 1)
    states = [_State(nothing, 0, -1), _State(nothing, 0, 0), _State(nothing, 0, 2)]
    numbers = {state: number for number, state in enumerate(states)}

    def number_of(state: _State) -> int:
        if state not in numbers:
            numbers[state] = len(states)
            states.append(state)
        return numbers[state]

    turn, moves = [], set()
    for source, state in enumerate(states):  # The list grows until no move finds a new state.
        if source % 64 == 0:
            tick()
        groups = state.groups
        turned = _renumber((groups[-2], *groups[:-2], groups[-1]))
        turn.append(number_of(_State(turned, state.idle, state.terminals)))
        if source not in (_VOID, DONE):
            for after, opens in _successors(state):
                places = after.terminals if after.terminals > state.terminals else 0
                moves.add((number_of(after), opens, source, places))
    unreached = set(range(len(states))) - {move[0] for move in moves}
    moves.update((state, 0, _VOID, 0) for state in unreached)
    return _arrange(states, np.array(list(moves)), np.array(turn), lanes)


def _successors(state: _State) -> Iterator[tuple[_State, int]]:
    """The states after a point in lane 0, each with the number of blocks that begin there."""
    was_open = state.groups[0] != 0
    if was_open:
        yield state, 0
    for stays_open, ends in [(False, 1)] if was_open else [(True, 1), (False, 2)]:
        for placed in (0, 1) if state.terminals < 2 else (0,):
            for after in _meet_idle_line(state, stays_open, ends - placed, placed):
                yield after, int(not was_open)


def _meet_idle_line(state: _State, stays_open: bool, ends: int, placed: int) -> Iterator[_State]:
    block, *others, line = state.groups
    block = block or _FRESH
    idle_counts = [state.idle]
    if ends:
        others = [block if line and group == line else group for group in others]
        line = block
        idle_counts = [1] if (state.idle + ends) % 2 else [0, 2]
    terminals = state.terminals + placed
    for idle in idle_counts:
        groups = (block if stays_open else 0, *others, line if idle else 0)
        # A group of strands may only die out as the finished schedule.
        if block in groups or (terminals == 2 and not any(groups)):
            yield _State(_renumber(groups), idle, terminals)


def _renumber(groups: tuple[int, ...]) -> tuple[int, ...]:
    numbers = {0: 0}
    return tuple([numbers.setdefault(group, len(numbers)) for group in groups])


def _arrange(states: list[_State], moves: Indices, turn: Indices, lanes: int) -> Transitions:
    targets, opens, sources, places = moves[np.lexsort(moves.T[::-1])].T
    counts = np.bincount(targets)
    state_of_row = np.argsort(counts, kind="stable")
    round_of = np.arange(len(targets)) - np.searchsorted(targets, targets)
    by_round = np.lexsort((np.argsort(state_of_row)[targets], round_of))
    turned = [np.arange(len(states))]
    while len(turned) < lanes:
        turned.append(turn[turned[-1]])
    groups = np.array([state.groups for state in states])
    strands = np.count_nonzero(groups[:, :-1], axis=1) + [state.idle for state in states]
    return Transitions(
        state_of_row,
        sources[by_round],
        opens[by_round],
        places[by_round],
        (0, *np.cumsum(np.bincount(round_of)).tolist()),
        tuple(turned),
        strands // 2,
        np.array([state.terminals for state in states]),
        groups[:, 0] != 0,
    )
