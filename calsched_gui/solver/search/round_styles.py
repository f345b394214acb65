"""How to anneal: what depends on the list, and what differs from round to round."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Tuning:
    rebuilding: float
    """Its part of the work."""
    long_runs: float
    """The part of the other work that goes to the first kind of move."""
    late_price: float
    """Minutes of changeover that a late minute is worth at first, at the mean weight."""
    late_growth: float
    """Of that price, during the cooling."""
    late_heat: float
    """How many times as many moves go uphill while lateness is still to be gained."""


# Where colors form blocks, the changeovers guide the search, so lateness starts cheap.
WITH_BLOCKS = Tuning(rebuilding=0.6, long_runs=0.08, late_price=0.1, late_growth=4, late_heat=2.4)
# Where most jobs have a color of their own, there is little to rebuild.
WITHOUT_BLOCKS = Tuning(
    rebuilding=0.1, long_runs=0.6, late_price=3, late_growth=1.2, late_heat=1.25
)


@dataclass(frozen=True)
class Style:
    """No one style suits all lists, so the rounds take turns."""

    uphill_rate: float = 0.0145
    """The starting heat is the one at which about this share of all moves goes uphill."""
    late_price: float = 1.0
    """Times the usual one."""
    length: float = 1.0
    """Times the usual work."""
    heat: float = 0.0
    """If above zero, this is the starting heat instead."""
    shuffles: bool = False
    """Whether it forgets the sequence that it starts from."""
    settles: bool = False
    """Whether it is content with the pins and lateness of its start, and works on the rest."""


FIRST = Style(uphill_rate=0.005, late_price=3, length=1 / 8)
"""For a good plan soon."""

PULSE = Style(late_price=2, settles=True)
"""For a very short round that is too cool to dissolve its start."""

CYCLE = (
    Style(),
    Style(uphill_rate=0.014, late_price=1.5, shuffles=True),
    Style(uphill_rate=0.012, length=0.5, settles=True),
    Style(uphill_rate=0.018, late_price=8, length=0.3, shuffles=True),
)
