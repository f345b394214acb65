"""The labels along the board's edges. pyqtgraph's date axis cannot fold closed time away."""

import math
from datetime import datetime

import numpy as np

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.board.layout import BoardLayout
from calsched_gui.gui.plots.drawing import Ticks
from calsched_gui.gui.plots.view import View
from calsched_gui.model.calendar import DAY

_STEPS = (5, 10, 15, 30, 60, 120, 180, 240, 360, 720, DAY)


def day_text(layout: BoardLayout, minute: float, formats: Formats) -> str:
    return formats.short_moment(layout.clock.moment(minute).date(), layout.clock.start.date())


def time_ticks(layout: BoardLayout, view: View, formats: Formats) -> Ticks:
    """Round times of day. With the days side by side, each day's first label is its name."""
    widest = formats.time_of_day(datetime(2000, 1, 1, 22))
    if not layout.by_day:
        widest = day_text(layout, layout.days[-1] * DAY, formats)
    room = (view.metrics.horizontalAdvance(widest) + 10) / view.x_scale
    step = next((step for step in _STEPS if step >= room), DAY)
    starts, ends, lefts = layout.stretches.starts, layout.stretches.ends, layout.stretch_lefts
    ticks: Ticks = []
    for at in np.flatnonzero((lefts + ends - starts > view.x.low) & (lefts < view.x.high)).tolist():
        start, left = starts[at], lefts[at]
        is_new_day = at == 0 or start // DAY != starts[at - 1] // DAY
        first = start + max(0, view.x.low - left)
        later = np.arange(math.floor(first / step + 1) * step, ends[at] - room / 2, step)
        for minute in (first, *later[left + later - start < view.x.high]):
            x, is_day = left + minute - start, minute == first and not layout.by_day
            is_day = is_day and (is_new_day or not ticks)
            if is_day and ticks and x - ticks[-1][0] < room and step < DAY:
                ticks.pop()
            if (ticks and x - ticks[-1][0] < room) or (minute == first != start and not is_day):
                continue
            moment = layout.clock.moment(minute)
            ticks.append(
                (x, day_text(layout, minute, formats) if is_day else formats.time_of_day(moment))
            )
    return [(x, text) for x, text in ticks if x < view.x.high - room / 2]
