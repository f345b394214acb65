"""Random numbers from a linear congruential generator, whose state belongs to one chain."""

import numpy as np

from calsched_gui.solver.search.kernel.compiler import takes_constants
from calsched_gui.solver.search.records import Record

_MULTIPLIER = np.uint64(6364136223846793005)
_INCREMENT = np.uint64(1442695040888963407)
_BITS = 32


@takes_constants
def below(state: Record, count: int) -> int:
    """A whole number from 0 to `count` - 1."""
    state.seed = state.seed * _MULTIPLIER + _INCREMENT
    return np.int64(state.seed >> np.uint64(_BITS)) * count >> _BITS  # type: ignore[return-value]
