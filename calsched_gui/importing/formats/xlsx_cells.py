"""The cells of an XML worksheet. This is the inner loop of reading a large list."""

import re
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from xml.etree.ElementTree import Element

from calsched_gui.importing.grid import Area, column_index
from calsched_gui.model.job import CellValue
from calsched_gui.values.cell_types import GENERAL, ErrorValue, Uncalculated
from calsched_gui.values.number_formats import Shows, serial_reader, shows
from calsched_gui.values.numbers import whole_if_possible

_DIGITS = "0123456789"
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_ISO_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_PLAIN = (GENERAL, None)


class CellReader:
    def __init__(
        self, strings: list[str], formats: Sequence[str], epoch: datetime, awaits_calculation: bool
    ) -> None:
        self._strings = strings
        self._styles = {str(at): (f, serial_reader(f, epoch)) for at, f in enumerate(formats)}
        self._awaits_calculation = awaits_calculation
        self._columns: dict[str, int] = {}

    def read_row(self, row: Element) -> tuple[list[CellValue], list[str]]:
        """The values and the number formats, from column A on."""
        values: list[CellValue] = []
        formats: list[str] = []
        strings, styles, columns = self._strings, self._styles, self._columns
        namespace = row.tag.removesuffix("row")
        value_tag = namespace + "v"
        for cell in row:
            kind = cell.get("t")
            number_format, read_serial = styles.get(cell.get("s", "0"), _PLAIN)
            text = cell.findtext(value_tag)
            value: CellValue
            if text and kind == "s":
                value = strings[int(text)] or None
            elif text and text != "0" and (kind is None or kind == "n"):
                value = int(text) if text.isdigit() else _number(text)
                if read_serial and not isinstance(value, str):
                    value = read_serial(value)
            elif len(cell):
                value = self._rare_value(cell, namespace, text)
            else:
                value = None
            if letters := cell.get("r", "").rstrip(_DIGITS):
                if (at := columns.get(letters)) is None:
                    at = columns[letters] = column_index(letters.replace("$", ""))
                if at != len(values):
                    place_cell(values, formats, at, value, number_format)
                    continue
            values.append(value)
            formats.append(number_format)
        return values, formats

    def _rare_value(self, cell: Element, namespace: str, text: str | None) -> CellValue:
        kind = cell.get("t", "n")
        if (inline := cell.find(namespace + "is")) is not None:
            return string_in(inline) or None
        formula = cell.findtext(namespace + "f")
        if formula is not None and self._lacks_result(kind, text):
            return Uncalculated("=" + formula)
        if not text:
            return None
        number_format, read_serial = self._styles.get(cell.get("s", "0"), _PLAIN)
        match kind:
            case "n":
                return read_serial(0) if read_serial else 0
            case "b":
                return text.strip() in ("1", "true")
            case "e":
                return ErrorValue(text)
            case "d":
                return iso_value(text, number_format)
        return _unescaped(text)

    def _lacks_result(self, kind: str, text: str | None) -> bool:
        if kind == "str":
            return text is None
        # Some writers store 0 for every formula, and ask Excel to calculate on opening.
        return not text or (text == "0" and kind == "n" and self._awaits_calculation)


def string_in(item: Element) -> str:
    """The text of a shared or inline string, without its phonetic guide."""
    if len(item) == 1 and item[0].tag[-2:] == "}t":
        return _unescaped(item[0].text or "")
    runs = [*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")]
    return _unescaped("".join(run.text or "" for run in runs))


def area_of(reference: str) -> Area:
    corners = [corner.replace("$", "") for corner in reference.split(":")]
    columns = [column_index(corner.rstrip(_DIGITS)) for corner in corners]
    rows = [int(corner[len(corner.rstrip(_DIGITS)) :]) - 1 for corner in corners]
    return Area(min(rows), min(columns), max(rows), max(columns))


def iso_value(text: str, number_format: str) -> CellValue:
    """A date, time or duration that is stored in ISO 8601; the text itself if it is none."""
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


def _number(text: str) -> int | float | str:
    try:
        return whole_if_possible(float(text))
    except ValueError:
        return text


def place_cell(
    values: list[CellValue], formats: list[str], at: int, value: CellValue, number_format: str
) -> None:
    """Stores a cell that does not directly follow the one before it."""
    if value is not None:
        missing = at + 1 - len(values)
        values += [None] * missing
        formats += [GENERAL] * missing
        values[at], formats[at] = value, number_format


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    # A character beyond 16 bits is escaped as two halves.
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
