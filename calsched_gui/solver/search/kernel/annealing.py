"""Simulated annealing: try random moves, and take a worse one the less often the colder it is."""

# mypy: no-warn-return-any

import math

from calsched_gui.solver.search.kernel.chance import below
from calsched_gui.solver.search.kernel.compiler import compiled, entry_point, inlined, pasted
from calsched_gui.solver.search.kernel.forecast import FORBIDDEN, cost_change, time_change
from calsched_gui.solver.search.kernel.moves import draw_move
from calsched_gui.solver.search.kernel.rebuilding import rebuild
from calsched_gui.solver.search.kernel.routes import add_up, adopt, count_kept, measure, propose
from calsched_gui.solver.search.records import Aim, Chain, Record, Records, Shop

_WORK_PER_DRAW = 12
_TOLERANCE = 1.5e-6
_PRICE_SPEED = 60.0
"""A price can grow by e to this power in the course of a phase."""
_FIRST_HEAT_STEP, _LAST_HEAT_STEP = 1.6, 1.05
_LEAST_HEAT, _MOST_HEAT = 1e-3, 1e6
_LARGE_CHANGE = 3.0
"""Times the heat. Larger changes count no more in the statistics."""
_CHANCES = 1 << 30


@entry_point
def anneal(shop: Shop, chain: Chain, begin: float, end: float, work: int) -> None:
    """Takes a phase from the fraction `begin` to `end`, in so much work."""
    state, terms, routes, stops = chain.state, chain.terms, chain.routes, chain.stops
    first_work, progress = state.work, begin
    while True:
        done = state.work - first_work
        advance = begin + (end - begin) * min(done / max(work, 1), 1.0) - progress
        progress += advance
        _set_heat_and_prices(state, terms, progress, advance)
        # New prices change the penalties, and starting afresh keeps rounding errors small.
        for line in range(len(routes)):
            adopt(shop, chain, routes[line].first + 1, len(stops))
        measure(shop, chain)
        _keep_if_best(state, terms, chain.places, chain.best_places)
        if done >= work:
            return

        draws, climbed = 0, 0.0
        for index in range(len(chain.kinds)):
            kind = chain.kinds[index]
            began = state.work
            while state.work < began + kind.share:
                change = _try_move(shop, chain, kind) / state.heat
                draws += 1
                climbed += min(max(change, 0.0), _LARGE_CHANGE)
                kind.gain += min(max(-change, 0.0), _LARGE_CHANGE)
            kind.work += state.work - began
        began = state.work
        while state.work < began + state.rebuilding:
            rebuild(shop, chain, _threshold(state))
            _keep_if_best(state, terms, chain.places, chain.best_places)
        if state.uphill_rate:
            step = _between(_FIRST_HEAT_STEP, _LAST_HEAT_STEP, min(2 * progress, 1.0))
            factor = step if climbed < state.uphill_rate * draws else 1 / step
            state.heat = min(max(state.heat * factor, _LEAST_HEAT), _MOST_HEAT)


@inlined
def _threshold(state: Record) -> float:
    """The greatest rise in energy that is accepted this time."""
    return -state.heat * math.log((below(state, _CHANCES) + 1) / _CHANCES)


@pasted
def _try_move(shop: Shop, chain: Chain, kind: Record) -> float:
    """The change in energy, or zero if the move is rejected."""
    state, terms, stops, rules = chain.state, chain.terms, chain.stops, shop.rules
    state.work += _WORK_PER_DRAW
    move = draw_move(shop, chain, kind)
    if not move[0].step:
        return 0.0
    cost, changes = cost_change(shop, chain, move)
    extra_changes, extra_moves = terms[Aim.EXTRA_CHANGES.value], terms[Aim.EXTRA_MOVES.value]
    extra = max(terms[Aim.CHANGES.value].value + changes - rules.max_changes, 0.0)
    change = cost + changes * terms[Aim.CHANGES.value].price
    change += (extra - extra_changes.value) * extra_changes.price

    # Drawing the threshold first lets each check give up early.
    threshold = _threshold(state)
    allowance = threshold + extra_moves.value * extra_moves.price
    if change - state.time_price > allowance:
        return 0.0
    if rules.has_times:
        change += time_change(shop, chain, move, allowance - change)
        if change >= FORBIDDEN:
            return 0.0

    stretches = propose(stops, chain.routes, move)
    if rules.limits_moves:
        one, other = (
            chain.routes[stops[move[0].start].line],
            chain.routes[stops[move[1].start].line],
        )
        kept_before = one.kept, other.kept
        one.kept = count_kept(shop.tasks, stops, chain.scratch, one.first)
        if one.first != other.first:
            other.kept = count_kept(shop.tasks, stops, chain.scratch, other.first)
        state.work += one.last - one.first
        missing = rules.least_kept
        for line in range(len(chain.routes)):
            missing -= chain.routes[line].kept
        change += (max(missing, 0) - extra_moves.value) * extra_moves.price
        if change > threshold:
            one.kept, other.kept = kept_before
            for start, stop in stretches:
                for place in range(start, stop):
                    stops[place].proposed = stops[place].job
            return 0.0

    for start, stop in stretches:
        if start < stop:
            adopt(shop, chain, start, stop)
    terms[Aim.COST.value].value += cost
    terms[Aim.CHANGES.value].value += changes
    add_up(rules, state, terms, chain.routes, stops)
    _keep_if_best(state, terms, chain.places, chain.best_places)
    return change


@compiled
def _set_heat_and_prices(state: Record, terms: Records, progress: float, advance: float) -> None:
    if not state.uphill_rate:
        state.heat = _between(state.first_heat, state.last_heat, progress)
    state.pause_share = _between(state.first_pause_share, state.last_pause_share, progress)
    factor = math.exp(min(_PRICE_SPEED * advance, 1.0))
    for aim in range(len(terms)):
        term = terms[aim]
        price = term.price * factor if term.value > term.goal else term.price / factor
        ceiling = _between(term.first_ceiling, term.last_ceiling, progress)
        term.price = min(max(price, term.floor), ceiling)


@compiled
def _between(first: float, last: float, progress: float) -> float:
    return first * math.exp(math.log(last / first) * progress)


@compiled
def _keep_if_best(state: Record, terms: Records, places: Records, best_places: Records) -> None:
    aim = 0
    while aim < len(terms) and abs(terms[aim].value - terms[aim].best) <= _TOLERANCE:
        aim += 1
    if aim < len(terms) and terms[aim].value < terms[aim].best:
        for aim in range(len(terms)):
            terms[aim].best = terms[aim].value
        for job in range(len(places)):
            best_places[job] = places[job]
        state.work += len(places) >> 3
