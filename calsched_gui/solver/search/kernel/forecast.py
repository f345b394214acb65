"""What a move would change, without making it."""

from calsched_gui.solver.search.kernel.compiler import inlined
from calsched_gui.solver.search.kernel.moves import Move, Splice
from calsched_gui.solver.search.kernel.pricing import EPSILON, changeover, finish_of, penalty_of
from calsched_gui.solver.search.records import Aim, Chain, Shop

FORBIDDEN = 1e300


@inlined
def cost_change(shop: Shop, chain: Chain, move: Move) -> tuple[float, int]:
    """In cost and in color changes. The cost is `FORBIDDEN` if a job may not run there."""
    stops = chain.stops
    cost, changes = 0.0, 0
    for splice in move:
        if not splice.step:
            continue
        line, before = stops[splice.start].line, stops[splice.start - 1].job
        # Changeovers within a run stay as they are, unless it turns around or changes lines.
        is_intact = splice.step == 1 and stops[splice.source].line == line
        steps = min(splice.count, 1) if is_intact else splice.count
        for index in range(steps):
            place = splice.source + index * splice.step
            job = stops[place].job
            if not shop.tasks[line, job].is_allowed:
                return FORBIDDEN, 0
            new_cost, new_changes = changeover(shop, line, before, job)
            cost += new_cost - stops[place].cost
            changes += new_changes - stops[place].changes
            before = job
        if splice.count:
            before = stops[splice.source + (splice.count - 1) * splice.step].job
        behind = stops[splice.stop]
        new_cost, new_changes = changeover(shop, line, before, behind.job)
        cost += new_cost - behind.cost
        changes += new_changes - behind.changes
        chain.state.work += 2 * steps
    return cost, changes


@inlined
def time_change(shop: Shop, chain: Chain, move: Move, allowance: float) -> float:
    """In the priced lateness, pin delays and finish; `FORBIDDEN` if it exceeds `allowance`.

    The first pass only bounds what happens to the runs that shift, which rules out most moves.
    """
    stops, finish_term = chain.stops, chain.terms[Aim.FINISH.value]
    first_line, second_line = stops[move[0].start].line, stops[move[1].start].line
    change, spare = 0.0, -1.0
    for _ in range(2):
        change = clock = finish = 0.0
        for index in range(2):
            splice = move[index]
            if not splice.step:
                continue
            line = stops[splice.start].line
            goes_on = index == 0 and first_line == second_line and move[1].step != 0
            if index == 0 or first_line != second_line:
                clock = stops[splice.start - 1].end
            until = move[1].start if goes_on else chain.routes[line].last
            added, clock = _run_splice(shop, chain, splice, until, clock, spare)
            change += added
            if change >= FORBIDDEN:
                return FORBIDDEN
            if shop.rules.finish_counts and not goes_on:
                finish = max(finish, finish_of(shop, line, clock))
        if shop.rules.finish_counts:
            for other in range(len(chain.routes)):
                if other != first_line and other != second_line:
                    finish = max(finish, chain.routes[other].finish)
            change += finish_term.price * (finish - finish_term.value)
        spare = allowance - change
        if spare < 0:
            return FORBIDDEN
    return change


@inlined
def _run_splice(
    shop: Shop, chain: Chain, splice: Splice, until: int, clock: float, spare: float
) -> tuple[float, float]:
    """The change in penalties from the splice up to the place `until`, and the time there.

    With a negative `spare` both are only bounds. Otherwise it gives up once the change exceeds
    its bound by that much.
    """
    stops = chain.stops
    line, before = stops[splice.start].line, stops[splice.start - 1].job
    change = stops[splice.start - 1].penalty - stops[splice.stop - 1].penalty
    start, stop = splice.source, splice.source + splice.count
    is_intact = splice.count > 1 and splice.step == 1 and stops[start].line == line
    if is_intact:
        change += stops[stop - 1].penalty - stops[start - 1].penalty
    else:
        for index in range(splice.count):
            job = stops[start + index * splice.step].job
            task = shop.tasks[line, job]
            clock += shop.rules.pace * changeover(shop, line, before, job)[0]
            begin = max(clock, task.earliest)
            if begin > task.latest:
                change += penalty_of(shop, chain.state, chain.terms, line, task, begin).amount
            clock, before = begin + task.duration, job
        chain.state.work += 3 * splice.count

    for is_behind in range(0 if is_intact else 1, 2):
        if is_behind:
            start, stop = splice.stop, until
        if start < stop:
            clock += shop.rules.pace * changeover(shop, line, before, stops[start].job)[0]
            shift = clock - stops[start].arrival
            added, clock = bound_shift(chain, start, stop, shift)
            if spare >= 0:
                added, clock = run_shift(shop, chain, start, stop, shift, added + spare)
            change, before = change + added, stops[stop - 1].job
        chain.state.work += 3
    return change, clock


@inlined
def bound_shift(chain: Chain, start: int, stop: int, shift: float) -> tuple[float, float]:
    """The least change in penalties and the earliest end, if a run is reached `shift` later."""
    before, last = chain.stops[start - 1], chain.stops[stop - 1]
    slope = last.slope - before.slope
    if shift >= -EPSILON:
        shift = max(shift - (last.idle - before.idle), 0.0)
        return shift * slope, last.end + shift
    gain = min(last.penalty - before.penalty, last.jump - before.jump - shift * slope)
    return -gain, last.end + shift


@inlined
def run_shift(
    shop: Shop, chain: Chain, start: int, stop: int, shift: float, allowance: float
) -> tuple[float, float]:
    """Like `bound_shift`, but exact. It gives up once a delay costs more than `allowance`."""
    stops = chain.stops
    line, change, place = stops[start].line, 0.0, start
    may_wait = shop.rules.may_wait
    has_effect = may_wait or shift > 0 or stops[stop - 1].penalty > stops[start - 1].penalty
    while has_effect and place < stop and abs(shift) > EPSILON:
        here = stops[place]
        task = shop.tasks[line, here.job]
        begin = here.arrival + shift
        if may_wait:
            begin = max(begin, task.earliest)
            shift = begin - max(here.arrival, task.earliest)
        if max(begin, begin - shift) > task.latest:
            change -= here.penalty - stops[place - 1].penalty
            change += penalty_of(shop, chain.state, chain.terms, line, task, begin).amount
            chain.state.work += 2
            if shift > 0 and change > allowance:
                change = FORBIDDEN
                break
        place += 1
    chain.state.work += (place - start) >> 1
    return change, stops[stop - 1].end + shift
