"""Takes some related jobs out, and puts each back where it fits best.

This regroups several blocks in one step, which single exchanges only manage by way of much worse
schedules.
"""

from calsched_gui.solver.search.kernel.chance import below
from calsched_gui.solver.search.kernel.compiler import compiled, inlined, pasted
from calsched_gui.solver.search.kernel.forecast import FORBIDDEN, bound_shift, run_shift
from calsched_gui.solver.search.kernel.moves import block_edge, neighbor_of
from calsched_gui.solver.search.kernel.pricing import changeover, finish_of, penalty_of
from calsched_gui.solver.search.kernel.routes import adopt, measure
from calsched_gui.solver.search.records import MOST_REMOVED, NO_JOB, Aim, Chain, Shop

_REMOVED = -2
_MOST_WANTED = 12
_MOST_RUNS = 4
_TIMED_REACH = 300
"""Timing all places of a long line would take too long, and far ones rarely suit the date."""
_MOST_RETIMED = 300_000
"""Each place retimes the jobs behind it. More than this for one job would hold up a Stop."""
_SKIPS_ONE_IN = 50


@compiled
def rebuild(shop: Shop, chain: Chain, threshold: float) -> None:
    """If the energy would rise by more than `threshold`, all stays as it was."""
    stops, routes, state = chain.stops, chain.routes, chain.state
    before = state.energy
    count = _mark_related(shop, chain)
    for line in range(len(routes)):
        route = routes[line]
        route.touched = place = route.last + 1
        for source in range(route.first + 1, route.last + 1):
            stop = stops[source]
            stop.saved = stop.job
            if stop.proposed == _REMOVED:
                route.touched, place = min(route.touched, source), min(place, source)
            elif place < source:
                stops[place].proposed = stop.job
                place += 1
        if route.touched <= route.last:
            adopt(shop, chain, route.touched, place)
    measure(shop, chain)

    # Inserting a job hardly ever gains, so a hopeless attempt can be given up halfway.
    limit = before + threshold
    energy = state.energy
    while count and energy <= limit:
        count -= 1
        energy += _insert(shop, chain, chain.removed[count], limit - energy)
    if not count and energy <= limit:
        measure(shop, chain)
        if state.energy <= before + threshold:
            return

    for line in range(len(routes)):
        place = touched = routes[line].touched
        while stops[place - 1].saved != NO_JOB or place == routes[line].first + 1:
            stops[place].proposed = stops[place].saved
            place += 1
        if touched < place:
            adopt(shop, chain, touched, place)
    measure(shop, chain)


@inlined
def _mark_related(shop: Shop, chain: Chain) -> int:
    """Marks a few runs of jobs, lists them in random order, and returns their number."""
    stops, state = chain.stops, chain.state
    jobs = shop.tasks.shape[1]
    wanted, count = 2 + below(state, _MOST_WANTED - 1), 0
    place = chain.places[below(state, jobs)]
    for _ in range(1 + below(state, _MOST_RUNS)):
        route = chain.routes[stops[place].line]
        if below(state, 2):
            start, stop = (
                block_edge(stops, state, place, -1),
                block_edge(stops, state, place, 1) + 1,
            )
        else:
            length = 1 + below(state, wanted)
            start = place - below(state, length)
            stop = start + length
        if stop - start > MOST_REMOVED - count:
            start = place - below(state, MOST_REMOVED - count)
            stop = start + MOST_REMOVED - count
        for marked in range(max(start, route.first + 1), min(stop, route.last)):
            if stops[marked].proposed != _REMOVED:
                stops[marked].proposed = _REMOVED
                other = below(state, count + 1)
                chain.removed[count] = chain.removed[other]
                chain.removed[other] = stops[marked].job
                count += 1
        if count >= wanted:
            break
        if below(state, 2):
            place = neighbor_of(shop, chain, stops[place].job)
        else:
            place = min(max(place + below(state, 41) - 20, route.first + 1), route.last - 1)
    return count


@pasted
def _insert(shop: Shop, chain: Chain, job: int, allowance: float) -> float:
    """Returns the change in energy, or `FORBIDDEN` if no place keeps it within `allowance`."""
    stops, routes, state, terms, rules = (
        chain.stops,
        chain.routes,
        chain.state,
        chain.terms,
        shop.rules,
    )
    changes, extra = terms[Aim.CHANGES.value], terms[Aim.EXTRA_CHANGES.value]
    finish = terms[Aim.FINISH.value]
    offset = chain.places[job] - routes[stops[chain.places[job]].line].first
    timed_reach = min(_TIMED_REACH, _MOST_RETIMED // shop.tasks.shape[1] + 1)
    reach = timed_reach if rules.has_times else len(stops)
    best_place, best_changes, best_finish, least = -1, 0, 0.0, allowance
    for line in range(len(routes)):
        route, task = routes[line], shop.tasks[line, job]
        if not task.is_allowed:
            continue
        center = min(route.first + offset, route.last)
        nearest, farthest = max(center - reach, route.first + 1), min(center + reach, route.last)
        for place in range(nearest, farthest + 1):
            before, behind = stops[place - 1], stops[place]
            cost_in, changes_in = changeover(shop, line, before.job, job)
            if cost_in - behind.cost >= least:
                continue
            cost_out, changes_out = changeover(shop, line, job, behind.job)
            added = changes_in + changes_out - behind.changes
            change = cost_in + cost_out - behind.cost
            change += extra.price * (
                max(changes.value + added - rules.max_changes, 0.0) - extra.value
            )
            if change >= least or not below(state, _SKIPS_ONE_IN):
                continue
            new_finish = finish.value
            if rules.has_times:
                start = max(before.end + rules.pace * cost_in, task.earliest)
                if start > task.latest:
                    change += penalty_of(shop, state, terms, line, task, start).amount
                shift = start + task.duration + rules.pace * cost_out - behind.arrival
                bound, end = bound_shift(chain, place, route.last, shift)
                state.work += 3
                if change + bound >= least:
                    continue
                shifted, end = run_shift(shop, chain, place, route.last, shift, least - change)
                if rules.finish_counts:
                    new_finish = max(finish_of(shop, line, end), finish.value)
                change += shifted + finish.price * (new_finish - finish.value)
            if change < least:
                best_place, best_changes, best_finish, least = place, added, new_finish, change
        state.work += farthest - nearest
    if best_place < 0:
        return FORBIDDEN

    route = routes[stops[best_place].line]
    route.touched = min(route.touched, best_place)
    stops[best_place].proposed = job
    for place in range(best_place, route.last + 1):
        stops[place + 1].proposed = stops[place].job
    adopt(shop, chain, best_place, route.last + 2)
    changes.value += best_changes
    extra.value, finish.value = max(changes.value - rules.max_changes, 0.0), best_finish
    return least
