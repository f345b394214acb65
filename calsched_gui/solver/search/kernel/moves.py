"""Draws a move: two runs of jobs trade places, or one is reversed where it is."""

# mypy: no-warn-return-any

from typing import NamedTuple

from calsched_gui.solver.search.kernel.chance import below
from calsched_gui.solver.search.kernel.compiler import inlined, takes_constants
from calsched_gui.solver.search.kernel.pricing import changeover
from calsched_gui.solver.search.records import (
    NEIGHBORS,
    NO_JOB,
    Chain,
    Extent,
    Partner,
    Record,
    Records,
    Shop,
)

_CHEAP_NEARBY_DRAWS = 4


class Splice(NamedTuple):
    """The jobs from place `start` up to `stop` give way to `count` jobs from `source` on."""

    start: int
    stop: int
    source: int
    count: int  # type: ignore[assignment]
    step: int
    """-1 if they are read backwards."""


Move = tuple[Splice, Splice]
"""In the order of their places, with at least one stop between them."""

NO_MOVE = (Splice(0, 0, 0, 0, 0), Splice(0, 0, 0, 0, 0))


@inlined
def draw_move(shop: Shop, chain: Chain, kind: Record) -> Move:
    """Brings a run of jobs behind a random job, and sends the jobs that were there in return."""
    stops, state = chain.stops, chain.state
    anchor = chain.places[below(state, len(chain.places))]
    step = -1 if kind.backwards else 1
    if kind.partner == Partner.NEARBY_BLOCK.value:
        anchor = block_edge(stops, state, anchor, 1)
    source = _partner(shop, chain, kind, anchor)
    if source < 0 or stops[source].job == NO_JOB:
        return NO_MOVE
    if kind.partner == Partner.NEARBY_BLOCK.value:
        source = block_edge(stops, state, source, -step)

    gap, route = anchor + 1, chain.routes[stops[source].line]
    # The run stays within its line, and on its side of the gap.
    least = gap if route.first < gap <= source else route.first + 1
    most = gap if source < gap <= route.last else route.last
    if kind.brought == Extent.CHEAPEST.value:
        far = _cheapest_end(shop, chain, source, gap, most)
        if far < 0:
            return NO_MOVE
    else:
        far = min(max(_far_end(chain, kind, source), least), most - 1)
    start, stop = min(source, far), max(source, far) + 1
    count = stop - start
    if start <= gap <= stop:
        if step == 1 or count == 1:
            return NO_MOVE
        if stop == route.last:  # No stop is left to stand between the two splices.
            return Splice(start, stop, source, count, -1), Splice(stop, stop, stop, 0, 0)
        return Splice(start, stop, source, count, -1), Splice(route.last, route.last, stop, 0, 0)

    work = stops[stop - 1].end - stops[start - 1].end
    gap_stop = _gap_stop(chain, kind, gap, work)
    if gap < start <= gap_stop:
        gap_stop = gap
    bring = Splice(gap, gap_stop, source, count, step)
    send = Splice(start, stop, gap, gap_stop - gap, 1)
    return (bring, send) if gap < start else (send, bring)


@inlined
def _partner(shop: Shop, chain: Chain, kind: Record, anchor: int) -> int:
    """The place of the job that is to follow the anchor, or -1."""
    stops, state = chain.stops, chain.state
    job, line = stops[anchor].job, stops[anchor].line
    if kind.partner == Partner.NEIGHBOR.value and job != NO_JOB:
        return neighbor_of(shop, chain, job)
    own, route = chain.routes[line], chain.routes[below(state, len(chain.routes))]
    size = route.last - route.first
    center = route.first + int((anchor - own.first + 0.5) * size / (own.last - own.first))
    reach = 2 + below(state, 2 + below(state, 2 + below(state, size)))
    least, most = max(center - reach, route.first + 1), min(center + reach + 1, route.last)
    if least >= most:
        return -1
    place = least + below(state, most - least)
    if kind.partner == Partner.CHEAP_NEARBY.value:
        place, cheapest = -1, 1e300
        for _ in range(_CHEAP_NEARBY_DRAWS):
            other = least + below(state, most - least)
            cost = changeover(shop, line, job, stops[other].job)[0]
            if cost < cheapest and other != anchor and other != anchor + 1:
                place, cheapest = other, cost
        state.work += 2 * _CHEAP_NEARBY_DRAWS
    return place


@inlined
def neighbor_of(shop: Shop, chain: Chain, job: int) -> int:
    rank = below(chain.state, 1 + below(chain.state, NEIGHBORS))
    return chain.places[shop.neighbors[job, rank]]


@inlined
def _far_end(chain: Chain, kind: Record, source: int) -> int:
    """The other end of the run that is brought. The caller keeps it within bounds."""
    step = -1 if kind.backwards else 1
    if kind.brought == Extent.FEW.value:
        return source + step * (1 + _few(chain.state))
    if kind.brought == Extent.BLOCK.value:
        return block_edge(chain.stops, chain.state, source, step)
    if kind.brought == Extent.REST.value:
        return source + step * len(chain.stops)
    return source


@inlined
def _cheapest_end(shop: Shop, chain: Chain, source: int, gap: int, most: int) -> int:
    """Where to end the run so that both the hole and the gap close cheaply, or -1."""
    stops, line = chain.stops, chain.stops[source].line
    before, follower = stops[source - 1].job, stops[gap].job
    if before == NO_JOB or source == gap:
        return -1
    end, cheapest = -1, 1e300
    chosen = below(chain.state, 1 << NEIGHBORS)
    for rank in range(NEIGHBORS):
        job = shop.neighbors[before, rank]
        place = chain.places[job]
        if source < place <= most and chosen >> rank & 1:
            cost = changeover(shop, line, before, job)[0] - stops[place].cost
            cost += changeover(shop, line, stops[place - 1].job, follower)[0]
            if cost < cheapest:
                end, cheapest = place - 1, cost
            chain.state.work += 2
    chain.state.work += NEIGHBORS >> 2
    return end


@inlined
def _gap_stop(chain: Chain, kind: Record, gap: int, work: float) -> int:
    """The place behind the jobs that are displaced."""
    stops = chain.stops
    last: int = chain.routes[stops[gap].line].last
    stop = gap
    if kind.displaced == Extent.FEW.value:
        stop = gap + 1 + _few(chain.state)
    elif kind.displaced == Extent.BLOCK.value and gap < last:
        stop = block_edge(stops, chain.state, gap, 1) + 1
    elif kind.displaced == Extent.REST.value:
        stop = last
    elif kind.displaced == Extent.SAME_TIME.value:
        until = stops[gap - 1].end + work
        while stop < last and stops[stop - 1].end + stops[stop].end < 2 * until:
            stop += 1
        chain.state.work += stop - gap
    return min(stop, last)


@inlined
def _few(state: Record) -> int:
    return below(state, 1 + below(state, 2 + below(state, 12)))


@takes_constants
def block_edge(stops: Records, state: Record, place: int, step: int) -> int:
    """The last or first place of the block of one color."""
    edge, entered = place, max(step, 0)
    while stops[edge + step].job != NO_JOB and not stops[edge + entered].changes:
        edge += step
    state.work += abs(edge - place) >> 1
    return edge
