"""The kinds of move, and how the work is shared among them."""

from itertools import product

import numpy as np

from calsched_gui.solver.search.records import MOVE_KIND, Extent, Partner, Records, Shop

_EVEN_PART = 0.15
_MEMORY = 0.6


def move_kinds(shop: Shop) -> Records:
    displaced = [Extent.NONE, Extent.FEW, Extent.BLOCK]
    if shop.rules["has_times"]:
        displaced.append(Extent.SAME_TIME)
    kinds = [
        *product(Partner, [Extent.ONE, Extent.FEW, Extent.BLOCK], displaced, [False]),
        *product(Partner, [Extent.FEW, Extent.BLOCK], displaced, [True]),
        *product(
            [Partner.NEIGHBOR, Partner.CHEAP_NEARBY], [Extent.TO_NEIGHBOR], [Extent.NONE], [False]
        ),
        *product(Partner, [Extent.REST], [Extent.NONE], [False, True]),
    ]
    if len(shop.lines) > 1:
        kinds += product(Partner, [Extent.REST], [Extent.REST], [False])
    return np.array([(*kind, 0, 0, 0.0) for kind in kinds], MOVE_KIND)


def share_evenly(kinds: Records, work: int) -> None:
    kinds["share"] = work // len(kinds)


def share_by_gain(kinds: Records, work: int) -> None:
    """Favors the kinds that have lately gained the most for their work."""
    rates = kinds["gain"] / (kinds["work"] + 1)
    if rates.any():
        shares = _EVEN_PART / len(kinds) + (1 - _EVEN_PART) * rates / rates.sum()
        kinds["share"] = np.ceil(work * shares)
    kinds["gain"] *= _MEMORY
    kinds["work"] = kinds["work"] * _MEMORY
