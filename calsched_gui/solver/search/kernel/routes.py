"""Makes a move, and keeps the times and totals of each line up to date."""

from calsched_gui.solver.search.kernel.compiler import compiled
from calsched_gui.solver.search.kernel.moves import Move
from calsched_gui.solver.search.kernel.pricing import changeover, finish_of, penalty_of
from calsched_gui.solver.search.records import NO_JOB, Aim, Chain, Record, Records, Shop

Stretch = tuple[int, int]
"""The places from one up to another."""


@compiled
def propose(stops: Records, routes: Records, move: Move) -> tuple[Stretch, Stretch]:
    """Writes the move into the stops' `proposed` jobs, and returns where they differ."""
    first, second = move
    is_one_line = stops[first.start].line == stops[second.start].line
    place = first_stop = first.start
    for index in range(2):
        splice = move[index]
        until = routes[stops[splice.start].line].last + 1
        if is_one_line:
            until = second.start if index == 0 and second.step else splice.stop
        else:
            first_stop, place = place, splice.start
        for offset in range(splice.count):
            stops[place].proposed = stops[splice.source + offset * splice.step].job
            place += 1
        for source in range(splice.stop, until):
            stops[place].proposed = stops[source].job
            place += 1
    if is_one_line:
        return (first.start, place), (place, place)
    return (first.start, first_stop), (second.start, place)


@compiled
def count_kept(tasks: Records, stops: Records, tails: Records, first: int) -> int:
    """How many of a line's proposed jobs can stay in the current sequence: patience sorting."""
    kept, place, line = 0, first + 1, stops[first].line
    while stops[place].proposed != NO_JOB:
        home = tasks[line, stops[place].proposed].home
        place += 1
        if home < 0:
            continue
        low, high = 0, kept
        if kept and tails[kept - 1] < home:
            low = kept
        while low < high:
            middle = (low + high) >> 1
            if tails[middle] < home:
                low = middle + 1
            else:
                high = middle
        tails[low] = home
        kept = max(kept, low + 1)
    return kept


@compiled
def adopt(shop: Shop, chain: Chain, start: int, stop: int) -> None:
    """Makes the proposed jobs from `start` up to `stop` the real ones, and retimes their line."""
    stops, rules = chain.stops, shop.rules
    line = stops[start].line
    route, place = chain.routes[line], start
    while True:
        here, before = stops[place], stops[place - 1]
        if place <= stop:
            here.job = here.proposed
            here.cost, here.changes = changeover(shop, line, before.job, here.job)
        here.arrival = before.end + rules.pace * here.cost
        if here.job == NO_JOB:
            route.last = place
            route.finish = finish_of(shop, line, before.end)
            break
        if place >= stop and not rules.has_times:
            break
        chain.places[here.job] = place
        task = shop.tasks[line, here.job]
        begin = max(here.arrival, task.earliest)
        here.end = begin + task.duration
        here.idle = before.idle + (begin - here.arrival)
        here.penalty, here.slope, here.jump = before.penalty, before.slope, before.jump
        here.late, here.pin_delay = before.late, before.pin_delay
        here.missed_pins = before.missed_pins
        if begin > task.latest:
            penalty = penalty_of(shop, chain.state, chain.terms, line, task, begin)
            here.penalty += penalty.amount
            here.slope += penalty.slope
            here.jump += penalty.jump
            here.late += penalty.late
            here.pin_delay += penalty.pin_delay
            here.missed_pins += penalty.pin_delay > 0
        place += 1
    chain.state.work += 10 + 2 * (place - start)


@compiled
def measure(shop: Shop, chain: Chain) -> None:
    """Sets all terms and the energy afresh."""
    stops, terms = chain.stops, chain.terms
    cost, changes = 0.0, 0
    for line in range(len(chain.routes)):
        route = chain.routes[line]
        if shop.rules.limits_moves:
            route.kept = count_kept(shop.tasks, stops, chain.scratch, route.first)
        for place in range(route.first + 1, route.last):
            cost += stops[place].cost
            changes += stops[place].changes
    terms[Aim.COST.value].value, terms[Aim.CHANGES.value].value = cost, changes
    add_up(shop.rules, chain.state, terms, chain.routes, stops)
    chain.state.work += len(chain.places) >> 2


@compiled
def add_up(rules: Record, state: Record, terms: Records, routes: Records, stops: Records) -> None:
    """Sets the terms that follow from the lines' totals, and the energy."""
    missed_pins = pin_delay = late = finish = penalty = 0.0
    extra_moves = rules.least_kept
    for line in range(len(routes)):
        route = routes[line]
        last = stops[route.last - 1]
        missed_pins += last.missed_pins
        pin_delay += last.pin_delay
        late += last.late
        penalty += last.penalty
        finish = max(finish, route.finish * rules.finish_counts)
        extra_moves -= route.kept
    terms[Aim.EXTRA_CHANGES.value].value = max(
        terms[Aim.CHANGES.value].value - rules.max_changes, 0.0
    )
    terms[Aim.EXTRA_MOVES.value].value = max(extra_moves, 0)
    terms[Aim.MISSED_PINS.value].value = missed_pins
    terms[Aim.PIN_DELAY.value].value = pin_delay
    terms[Aim.LATE.value].value = max(late, state.tolerated_late)
    terms[Aim.FINISH.value].value = finish
    state.energy = state.time_price = penalty + terms[Aim.FINISH.value].price * finish
    for aim in (Aim.EXTRA_CHANGES.value, Aim.EXTRA_MOVES.value, Aim.COST.value, Aim.CHANGES.value):
        state.energy += terms[aim].price * terms[aim].value
