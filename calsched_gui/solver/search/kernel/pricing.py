"""What one changeover costs, and what one job's start time does."""

from typing import NamedTuple

from calsched_gui.solver.search.kernel.compiler import inlined
from calsched_gui.solver.search.records import NO_JOB, Aim, Record, Records, Shop

EPSILON = 5e-7
"""Minutes. A schedule rounds smaller differences away."""


class Penalty(NamedTuple):
    amount: float
    slope: float
    jump: float
    late: float
    pin_delay: float


@inlined
def changeover(shop: Shop, line: int, before: int, after: int) -> tuple[float, int]:
    """The cost, and the number of color changes."""
    if after == NO_JOB:
        return 0.0, 0
    target = shop.tasks[line, after]
    if before == NO_JOB:
        return target.first_cost, target.first_changes
    source, rates = shop.tasks[line, before], shop.lines[line]
    step = target.temperature - source.temperature
    changes = 1 if source.group != target.group else 0
    cost = max(step * rates.heating, -step * rates.cooling)
    cost += changes * shop.cleaning[line, source.kind, target.kind]
    column = 0
    while column < shop.values.shape[2]:
        old, new = shop.values[line, before, column], shop.values[line, after, column]
        if old.text != new.text:
            cost += max(new.rising, new.falling)
        elif old.number != new.number:
            cost += new.rising if new.number > old.number else new.falling
        column += 1
    return cost, changes


@inlined
def paused_before(shop: Shop, line: int, worked: float) -> float:
    """The wall minutes for which the line is closed until it has worked so long."""
    calendar = shop.lines[line]
    span = int(min(max(worked * calendar.spans_per_minute, 0.0), calendar.last_span))
    while span > 0 and worked <= shop.spans[line, span - 1].closes:
        span -= 1
    while worked > shop.spans[line, span].closes:
        span += 1
    paused: float = shop.spans[line, span].paused
    return paused


@inlined
def finish_of(shop: Shop, line: int, end: float) -> float:
    """In wall minutes, if the line's last job ends at `end`."""
    calendar = shop.lines[line]
    if end <= calendar.begin:
        return calendar.least_finish  # type: ignore[no-any-return]
    return end + paused_before(shop, line, end - EPSILON)


@inlined
def penalty_of(
    shop: Shop, state: Record, terms: Records, line: int, task: Record, start: float
) -> Penalty:
    """For a job that starts after its `latest`."""
    amount = slope = jump = late = pin_delay = 0.0
    end = start + task.duration
    overrun = end - task.deadline
    if overrun > EPSILON:
        late = end + paused_before(shop, line, end - EPSILON) - task.wall_deadline
        slope = terms[Aim.LATE.value].price * task.weight
        jump = slope * state.pause_share * (late - overrun)
        amount = slope * overrun + jump
        late *= task.weight
    if task.wall_pin < 1e300:
        delay = (
            start + paused_before(shop, line, min(start + EPSILON, end - EPSILON)) - task.wall_pin
        )
        if delay > 20 * EPSILON:
            pin_delay, price = delay, terms[Aim.PIN_DELAY.value].price
            charge = terms[Aim.MISSED_PINS.value].price + price * delay
            amount, slope, jump = amount + charge, slope + price, jump + charge
    return Penalty(amount, slope, jump, late, pin_delay)
