"""Numbers, dates and durations as XML formats store them in text.

openpyxl's `from_ISO8601` drops a duration's days and sign, and cannot tell a duration of more
than 24 hours from a date in 1900.
"""

import re
from datetime import date, datetime, time, timedelta

from calsched_gui.model.job import CellValue
from calsched_gui.values.number_formats import Shows, shows
from calsched_gui.values.numbers import whole_if_possible

_ISO_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def number_or_text(text: str) -> int | float | str:
    try:
        return whole_if_possible(float(text))
    except ValueError:
        return text


def iso_value(text: str, number_format: str) -> CellValue:
    """A date, time or duration that is stored in ISO 8601; any other text as it is."""
    try:
        if match := _ISO_DURATION.fullmatch(text):
            days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
            span = timedelta(days=days, hours=hours, minutes=minutes, seconds=round(seconds, 3))
            return -span if match[1] else span
        if "-" not in text[:5]:
            return time.fromisoformat(text.removesuffix("Z"))
        moment = datetime.fromisoformat(text.removesuffix("Z"))
    except (ValueError, OverflowError):
        return text
    kind = shows(number_format)
    if kind in (Shows.TIME, Shows.ELAPSED) and moment.year <= 1900:
        day_zero = min(moment.date(), date(1899, 12, 31))
        if moment.date() >= date(1900, 3, 1):
            day_zero -= timedelta(days=1)
        return moment.replace(tzinfo=None) - datetime.combine(day_zero, time())
    has_time = moment.time() != time() or kind is Shows.DATE_AND_TIME
    return moment if has_time else moment.date()
