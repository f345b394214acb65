"""Lays out an instance as the records that the compiled loops read."""

from collections.abc import Callable

import numpy as np

from calsched_gui.solver.arrays import Ints
from calsched_gui.solver.incumbent import Incumbent
from calsched_gui.solver.instance import Instance, LineArrays
from calsched_gui.solver.search.neighbors import neighbors_of
from calsched_gui.solver.search.records import TASK, Records, Shop, empty_shop

_NO_LIMIT = 2**40


def shop_of(best: Incumbent, check: Callable[[], object]) -> Shop:
    instance = best.instance
    lines, jobs = instance.lines, len(instance.jobs)
    kinds = max(len(line.changeovers.cleaning) for line in lines)
    columns = max(len(line.changeovers.columns) for line in lines)
    shop = empty_shop(len(lines), jobs, kinds, columns, max(len(line.closings) for line in lines))
    shop.neighbors[:] = neighbors_of(instance, instance.sequences(best.schedule))
    for number, line in enumerate(lines):
        check()
        shop.lines[number], shop.tasks[number] = _line(line), _tasks(instance, line)
        size = len(line.changeovers.cleaning)
        shop.cleaning[number, :size, :size] = line.changeovers.cleaning
        _fill_values(shop.values[number], line)
        shop.spans["closes"][number, : len(line.closings)] = [*line.closings[:-1], np.inf]
        shop.spans["paused"][number, : len(line.closings)] = line.pauses
    _fill_rules(shop, best)
    if best.max_moves is not None:
        _limit_moves(shop, best, best.max_moves)
    return shop


def _line(line: LineArrays) -> tuple[float, ...]:
    last_span = len(line.closings) - 1
    spans_per_minute = last_span / max(line.closings[-2], 1.0) if last_span else 0.0
    heating, cooling = line.changeovers.heating, line.changeovers.cooling
    return heating, cooling, line.begin, line.head.finish_minutes, last_span, spans_per_minute


def _tasks(instance: Instance, line: LineArrays) -> Records:
    changeovers, jobs = line.changeovers, np.arange(len(instance.jobs))
    start = np.array([changeovers.start])
    tasks = np.zeros(len(jobs), TASK)
    tasks["temperature"] = changeovers.temperatures[jobs]
    tasks["group"], tasks["kind"] = changeovers.groups[jobs], changeovers.kinds[jobs]
    tasks["first_cost"] = changeovers.cost(start, jobs)
    tasks["first_changes"] = changeovers.changes_color(start, jobs)
    tasks["duration"], tasks["earliest"] = line.durations, line.earliest
    tasks["weight"], tasks["is_allowed"] = instance.weights, line.allowed
    tasks["wall_deadline"], tasks["wall_pin"] = instance.wall_deadlines, instance.wall_pins
    tasks["deadline"] = np.where(instance.weights > 0, line.worked(instance.wall_deadlines), np.inf)
    # A pin in closed time is missed even by a start at the last closing, so look a little early.
    tasks["latest"] = np.minimum(
        tasks["deadline"] - line.durations, line.worked(instance.wall_pins) - 1e-3
    )
    tasks["home"] = -1
    return tasks


def _fill_values(values: Records, line: LineArrays) -> None:
    for number, column in enumerate(line.changeovers.columns):
        cells = values[:, number]
        cells["text"], cells["number"] = column.texts[: len(cells)], column.numbers[: len(cells)]
        cells["rising"], cells["falling"] = column.rising, column.falling


def _fill_rules(shop: Shop, best: Incumbent) -> None:
    rules, tasks = shop.rules, shop.tasks
    rules["pace"] = best.instance.is_timed
    rules["finish_counts"] = best.instance.finish_counts
    rules["may_wait"] = tasks["earliest"].any()
    rules["has_times"] = rules["finish_counts"] or np.isfinite(tasks["latest"]).any()
    rules["max_changes"] = (
        _NO_LIMIT if best.changes_left is None else min(best.changes_left, _NO_LIMIT)
    )


def _limit_moves(shop: Shop, best: Incumbent, max_moves: int) -> None:
    instance = best.instance
    counts = np.array([job.key not in best.free_keys for job in instance.jobs])
    if max_moves >= counts.sum():
        return
    shop.rules["limits_moves"], shop.rules["least_kept"] = True, counts.sum() - max_moves
    for line, jobs in enumerate(instance.sequences(instance.plan.schedule)):
        kept: Ints = jobs[counts[jobs]]
        shop.tasks["home"][line, kept] = np.arange(len(kept))
        # Putting a job back frees a move for another, so that must be easy to find.
        shop.neighbors[kept[:-1], 1] = kept[1:]
