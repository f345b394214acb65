"""The kinds of move, and how the work is shared among them."""

from itertools import product

import numpy as np

from calsched_gui.solver.search.records import MOVE_KIND, Extent, Partner, Records, Shop

_EVEN_PART = 0.15
_MEMORY = 0.6


def move_kinds(shop: Shop) -> Records:
    """The first is the one that `share_work` favors."""
    displaced = [Extent.NONE, Extent.FEW, Extent.BLOCK]
    if shop.rules["has_times"]:
        displaced.append(Extent.SAME_TIME)
    kinds = [
        (Partner.NEIGHBOR, Extent.CHEAPEST, Extent.NONE, False),
        (Partner.CHEAP_NEARBY, Extent.CHEAPEST, Extent.NONE, False),
        *product(Partner, [Extent.ONE, Extent.FEW, Extent.BLOCK], displaced, [False]),
        *product(Partner, [Extent.FEW, Extent.BLOCK], displaced, [True]),
        *product(Partner, [Extent.REST], [Extent.NONE], [False, True]),
    ]
    if len(shop.lines) > 1:
        kinds += product(Partner, [Extent.REST], [Extent.REST], [False])
    return np.array([(*kind, 0, 0.0, 0.0) for kind in kinds], MOVE_KIND)


def share_evenly(kinds: Records, work: float) -> None:
    kinds["share"] = work // len(kinds)


def share_work(kinds: Records, work: float, first_part: float) -> None:
    """By what each kind has lately gained for its work.

    The first kind gets `first_part` on top. It succeeds rarely, but then moves a long run, which
    small moves that undo each other never do.
    """
    rates = kinds["gain"] / (kinds["work"] + 1) + 1e-12
    shares = (1 - first_part) * (_EVEN_PART / len(kinds) + (1 - _EVEN_PART) * rates / rates.sum())
    shares[0] += first_part
    kinds["share"] = np.ceil(work * shares)
    kinds["gain"] *= _MEMORY
    kinds["work"] *= _MEMORY
