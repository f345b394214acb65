"""Round values along an axis, with their labels in the planner's units and language."""

import math
import re
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from itertools import count

from PySide6.QtCore import QDate, QLocale, QTime

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.frame import Span
from calsched_gui.model.calendar import DAY

Ticks = list[tuple[float, str]]

_SHORT = QLocale.FormatType.ShortFormat
_MINUTE = timedelta(minutes=1)
_MINUTE_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720)
_DAY_STEPS = (DAY, 2 * DAY, 7 * DAY, 14 * DAY)
_MONTH = 30 * DAY
_A_MONDAY = datetime(1, 1, 1)


def round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)


def number_ticks(span: Span, most: float, formats: Formats, least_step: float = 0.001) -> Ticks:
    step = round_step(max(span.size / max(most, 2), least_step))
    return _multiples(step, span, formats.number)


def temperature_ticks(celsius: Span, most: float, formats: Formats) -> Ticks:
    unit = formats.unit
    ticks = number_ticks(Span(*map(unit.from_celsius, celsius)), most, formats)
    return [(unit.to_celsius(degrees), label) for degrees, label in ticks]


def change_ticks(celsius: Span, most: float, formats: Formats) -> Ticks:
    """For differences of temperature, which have no offset and are never negative."""
    factor = formats.unit.degrees_per_celsius
    ticks = number_ticks(Span(celsius.low * factor, celsius.high * factor), most, formats)
    return [(degrees / factor, label) for degrees, label in ticks if degrees >= 0]


def duration_ticks(minutes: Span, most: float, formats: Formats) -> Ticks:
    least = minutes.size / max(most, 2)
    step = next((s for s in _MINUTE_STEPS if s >= least), None) or 60 * round_step(least / 60)
    return [tick for tick in _multiples(step, minutes, formats.duration) if tick[0] >= 0]


def date_ticks(
    wall: Span, most: float, start: datetime, locale: QLocale, days_at_noon: bool = False
) -> Ticks:
    """Two-line labels for minutes counted from `start`; the second line names the day or year."""
    start = start.replace(tzinfo=None)
    least = wall.size / max(most, 2)
    # The label of a day is narrower than that of a time.
    step = next((s for s in _MINUTE_STEPS if s >= least), None) or next(
        (s for s in _DAY_STEPS if s >= 0.7 * least), None
    )
    first = start + wall.low * _MINUTE
    moments = _every(step, first) if step else _months(least / _MONTH, first)
    ticks: Ticks = []
    named = ""
    for moment in moments:
        minute = (moment - start) / _MINUTE + (DAY / 2 if days_at_noon and step == DAY else 0)
        if minute > wall.high:
            break
        if minute >= wall.low:
            fine, coarse = _date_label(moment, step or _MONTH, locale)
            ticks.append((minute, f"{fine}\n{coarse if coarse != named else ' '}"))
            named = coarse
    return ticks


def _multiples(step: float, span: Span, label: Callable[[float], str]) -> Ticks:
    first, last = math.ceil(span.low / step - 1e-6), math.floor(span.high / step + 1e-6)
    values = (round(index * step, 6) for index in range(first, last + 1))
    return [(value, label(value)) for value in values]


def _every(minutes: int, first: datetime) -> Iterator[datetime]:
    step = minutes * _MINUTE
    return (_A_MONDAY + index * step for index in count((first - _A_MONDAY) // step))


def _months(least: float, first: datetime) -> Iterator[datetime]:
    step = next((s for s in (1, 3, 6) if s >= least), None) or 12 * math.ceil(
        round_step(least / 12)
    )
    for month in range((first.year * 12) // step * step, 10_000 * 12, step):
        yield datetime(max(1, month // 12), month % 12 + 1, 1)


def _date_label(moment: datetime, step: int, locale: QLocale) -> tuple[str, str]:
    day = QDate(moment.year, moment.month, moment.day)
    if step >= _MONTH:
        return locale.toString(day, "MMM"), str(moment.year)
    without_year = re.sub(r"y+\W*(?=\w)|[/\s-]*y+\W*$", "", locale.dateFormat(_SHORT))
    if step >= DAY:
        return locale.toString(day, "ddd"), locale.toString(day, without_year)
    clock = locale.toString(QTime(moment.hour, moment.minute), _SHORT)
    return clock, locale.toString(day, f"ddd {without_year}")
