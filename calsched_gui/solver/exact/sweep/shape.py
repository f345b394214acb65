"""How large a sweep is, known before it runs and without NumPy."""

import math
from dataclasses import dataclass
from functools import cached_property

from calsched_gui.solver.exact.point_problem import PointProblem

# By the number of lanes; a test holds them to the tables.
STATES = (0, 12, 29, 97, 341, 1355, 5794, 26715)
MOVES = (0, 36, 89, 303, 1049, 4182, 17604, 81012)
MOST_LANES = len(STATES) - 1

_ALL_LAYERS_BYTES = 4e6
"""Beyond this, getting fresh memory from the system takes longer than replaying the layers."""
_CHECKPOINT_BYTES = 120e6
_MOST_BYTES = 350e6
_LEAST_STRIDE = 12
_PYTHON_INT_BYTES = 48

# Rough figures for an office computer. They choose the method, so they are not measured at run
# time: the same list must get the same schedule every time.
_SECONDS_PER_POINT = 4e-5
_SECONDS_PER_MOVE = 2.5e-8
_SECONDS_PER_BYTE = 2.5e-10
_SECONDS_PER_TABLE_MOVE = 1.5e-5


@dataclass(frozen=True)
class SweepShape:
    problem: PointProblem

    @cached_property
    def last_points(self) -> frozenset[int]:
        """The warmest point of each color."""
        return frozenset(range(self.problem.size)) - {low for low, _ in self.problem.links}

    @cached_property
    def lane_of(self) -> list[int]:
        """For each point. A color hands its lane on once its warmest point is passed."""
        taken: dict[int, int] = {}
        free: list[int] = []
        lanes = []
        for point, color in enumerate(self.problem.colors):
            if color not in taken:
                taken[color] = free.pop() if free else len(taken)
            lanes.append(taken[color])
            if point in self.last_points:
                free.append(taken.pop(color))
        return lanes

    @cached_property
    def lanes(self) -> int:
        return max(self.lane_of) + 1

    @property
    def scale(self) -> int:
        """A cell holds cost × scale + a remainder that tells where the schedule finishes.

        The front lists the temperature change, which unequal rates do not let the cost tell alone.
        """
        return 1 if self.problem.up == self.problem.down else self.problem.levels[-1] + 1

    @property
    def ceiling(self) -> int:
        """Cells above it are unreachable. They start at twice as much, and drift by less."""
        problem = self.problem
        # At least one level, so that the cost of a level fits a cell even if none is traveled.
        travel = max(problem.levels[-1], 1) * (self.lanes + 3) + abs(problem.start_level or 0)
        return (travel * max(problem.up, problem.down) + 1) * self.scale

    @property
    def cell_type(self) -> str:
        """The narrowest type that cannot overflow; in the extreme, Python's own integers."""
        fitting = (bits for bits in (16, 32, 64) if 3 * self.ceiling + 1 < 2 ** (bits - 1))
        return next((f"int{bits}" for bits in fitting), "object")

    def stride(self, limit: int) -> int:
        """Every how many points a layer is kept for the walk back."""
        total = self._row_bytes(limit) * STATES[self.lanes]
        if total <= _ALL_LAYERS_BYTES:
            return 1
        return max(_LEAST_STRIDE, math.ceil(total / _CHECKPOINT_BYTES))

    def fits(self, limit: int) -> bool:
        if self.lanes > MOST_LANES:
            return False
        stride = self.stride(limit)
        kept = self._row_bytes(limit) / stride
        working = (4 * limit + stride * min(stride, limit + 5)) * self._cell_bytes
        return (kept + working) * STATES[self.lanes] <= _MOST_BYTES

    def seconds(self, limit: int) -> float:
        if not self.fits(limit):
            return math.inf
        moves = MOVES[self.lanes]
        steps = self.problem.size * len(self.problem.courses)
        return (
            moves * _SECONDS_PER_TABLE_MOVE
            + steps * (_SECONDS_PER_POINT + moves * _SECONDS_PER_MOVE)
            + moves * self._row_bytes(limit) * _SECONDS_PER_BYTE
        )

    @property
    def _cell_bytes(self) -> int:
        return {"int16": 2, "int32": 4, "int64": 8}.get(self.cell_type, _PYTHON_INT_BYTES)

    def _row_bytes(self, limit: int) -> float:
        """One state's cells in all layers. A row grows by a cell a point, up to the limit."""
        size = self.problem.size
        width = min(limit, size)
        cells = size * (width + 4) - width**2 / 2
        return cells * len(self.problem.courses) * self._cell_bytes
