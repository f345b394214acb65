"""Writes the second sheet: totals, settings, the front with its chart, and the hidden memo."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime

from calsched_gui.importing import column_letter
from calsched_gui.model.job import CellValue
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.result import FrontPoint, Result
from calsched_gui.model.settings import Method
from calsched_gui.model.shift_text import hours_text
from calsched_gui.report.verdict import fits, saved_verdict
from calsched_gui.storage.encoding import encode_settings
from calsched_gui.storage.package.graft import graft
from calsched_gui.storage.package.styles import CellStyle
from calsched_gui.storage.package.workbook import Workbook
from calsched_gui.storage.sheets import labels, looks
from calsched_gui.storage.sheets.cell_writer import DAY_FORMAT, GENERAL, Cell, RowWriter
from calsched_gui.storage.sheets.frames import SheetFrame
from calsched_gui.storage.sheets.labels import NO, YES, Section
from calsched_gui.storage.sheets.schedule_table import tidy

_WIDTHS = (32, 26, 25, *[14] * 7)
_CHART_ANCHOR = "E5"
_TICK_STEPS = [digit * 10**power for power in range(7) for digit in (1, 2, 5)]
_HINTS = {"max_changes": "empty: CalSched suggests", "start": "empty: no clock"}
_CHOICES = {"meet_due_dates": (YES, NO), "method": tuple(Method)}
_CHANGEOVER = "Changeover time (min)"


def put_settings(
    workbook: Workbook,
    name: str,
    plan: Plan,
    result: Result | None,
    hidden: Sequence[str],
    progress: Progress,
) -> None:
    page = _SettingsPage(
        SheetFrame(name, _WIDTHS), plan, result if result and fits(result, plan) else None
    )
    writer = RowWriter(workbook.styles, workbook.counts_from_1904)
    hidden_rows: list[list[Cell]] = [[(text, GENERAL, looks.PLAIN)] for text in hidden]
    rows = [*page.rows, [], *hidden_rows]

    def xml() -> Iterator[str]:
        for number, cells in enumerate(rows, 1):
            progress.check()
            if cells:
                yield writer.row(number, cells, ' hidden="1"' * (number > len(page.rows)))

    extent = f"A1:{column_letter(max(map(len, rows)) - 1)}{len(rows)}"
    graft(workbook, page.frame.workbook, xml(), extent)


class _SettingsPage:
    """The sections of fixed size come first, so that formulas can rely on their addresses."""

    def __init__(self, frame: SheetFrame, plan: Plan, result: Result | None) -> None:
        self.frame, self._plan, self._result = frame, plan, result
        self.rows: list[list[Cell]] = []
        self._unit = plan.temperature_unit
        self._temperature_title = f"Temperature change ({self._unit.symbol})"
        self._row_of: dict[str, int] = {}
        frame.hide_grid()
        self._add(labels.TITLE, looks.TITLE)
        self._add("CalSched reads the yellow cells back, and rewrites the rest.", looks.HINT)
        self._add(labels.VERSION, looks.PLAIN, [labels.FORMAT_VERSION], looks.LEFT)
        self._totals()
        self._settings()
        self._working_hours()
        self._columns()
        self._groups()
        self._matrix()
        self._closed_days()
        self._front(result.front if result else ())

    def _totals(self) -> None:
        both = (self._plan.schedule, self._plan.listed_schedule)
        figures: dict[str, list[float | None]] = {
            "Jobs to run": [len(s.jobs) for s in both],
            self._temperature_title: [self._degrees(s.temperature_change) for s in both],
            "Color changes": [s.color_changes for s in both],
            _CHANGEOVER: [s.changeover_minutes for s in both],
            "Late (min)": [s.late_minutes for s in both],
            "Late jobs": [s.late_jobs if s.timing else None for s in both],
        }
        self._heading(Section.TOTALS, "As listed")
        for label, pair in figures.items():
            values = ["–" if figure is None else tidy(figure) for figure in pair]
            self._add(label, looks.PLAIN, values, looks.LEFT)
            self._row_of[label] = len(self.rows)
        self._add("Result", looks.PLAIN, [saved_verdict(self._plan, self._result)], looks.LEFT)

    def _settings(self) -> None:
        values = encode_settings(self._plan.settings)
        self._heading(Section.SETTINGS, None)
        for name, label in labels.SETTINGS.items():
            self._setting(label, values[name], _CHOICES.get(name, ()), _HINTS.get(name))
        self._setting(
            labels.HAND_MADE, self._plan.hand_made, (YES, NO), "yes: it counts as made by hand"
        )

    def _setting(
        self, label: str, value: CellValue, choices: Sequence[str], hint: str | None
    ) -> None:
        if isinstance(value, bool):
            value = YES if value else NO
        elif isinstance(value, str):
            value = str(value)
        elif isinstance(value, datetime) and value.microsecond:
            value = value.isoformat()
        self._add(label, looks.PLAIN, [value])
        self.rows[-1].append((hint, GENERAL, looks.HINT))
        if choices:
            self.frame.offer(f"B{len(self.rows)}", choices)

    def _working_hours(self) -> None:
        shifts = self._plan.settings.calendar.shifts
        self._heading(Section.HOURS, None)
        for weekday, name in enumerate(labels.WEEKDAYS):
            hours = hours_text(shift for shift in shifts if shift.weekday == weekday)
            # As text, or Excel would make a date of 6-14.
            self._add(name, looks.PLAIN, [hours], number_format="@")
        self.rows[-len(labels.WEEKDAYS)].append(("all empty: always open", GENERAL, looks.HINT))

    def _front(self, front: Sequence[FrontPoint]) -> None:
        if not front:
            return
        is_timed = self._plan.settings.is_timed
        cost_title = _CHANGEOVER if is_timed else self._temperature_title
        self._heading(Section.FRONT, cost_title)
        for point in front:
            cost = point.cost if is_timed else self._degrees(point.cost)
            status = "proven best" if point.proven_optimal else "best found"
            self._add(status, looks.PLAIN, [point.color_changes, tidy(cost)], looks.LEFT)
        first, last = len(self.rows) - len(front) + 1, len(self.rows)
        curve = (f"$B${first}:$B${last}", f"$C${first}:$C${last}")
        this_plan = (f"$B${self._row_of['Color changes']}", f"$B${self._row_of[cost_title]}")
        widest = max(front[-1].color_changes, self._plan.schedule.color_changes)
        step = next(step for step in _TICK_STEPS if widest <= 15 * step)
        self.frame.add_chart(_CHART_ANCHOR, curve, this_plan, cost_title, step)

    def _columns(self) -> None:
        self._heading(Section.COLUMNS, "Unit", "Decimal mark", "Date order")
        for column in self._plan.columns:
            notation = column.notation
            unit = notation.temperature_unit.symbol if notation.temperature_unit else None
            described = [
                labels.ROLES[column.role] if column.role else None,
                unit or (notation.duration_unit and notation.duration_unit.value),
                labels.DECIMAL_MARKS.get(notation.decimal or ""),
                labels.DATE_ORDERS[notation.date_order] if notation.date_order else None,
            ]
            self._add(column.title, looks.PLAIN, described if column.role else [None] * 4)
        if count := len(self._plan.columns):
            last = len(self.rows)
            self.frame.offer(f"B{last - count + 1}:B{last}", labels.ROLES.values())

    def _groups(self) -> None:
        self._heading(Section.GROUPS)
        for group in self._plan.settings.machine.groups:
            for color in group.colors or ("",):
                self._add(group.name, looks.INPUT, [color])
        self._add(None, looks.INPUT, [None])

    def _matrix(self) -> None:
        cells = self._plan.settings.machine.cleaning_matrix
        minutes = {(cell.from_color, cell.to_color): cell.minutes for cell in cells}
        names = list(dict.fromkeys(name for pair in minutes for name in pair))
        self._heading(Section.MATRIX, *names or [""])
        for source in names:
            self._add(source, looks.INPUT, [minutes.get((source, target)) for target in names])
        if not names:
            self._add(None, looks.INPUT, [None])

    def _closed_days(self) -> None:
        self._heading(Section.CLOSED_DAYS)
        for day in sorted(self._plan.settings.calendar.closed_days):
            self._add(labels.WEEKDAYS[day.weekday()], looks.PLAIN, [day], number_format=DAY_FORMAT)
        self._add(None, looks.PLAIN, [None], number_format=DAY_FORMAT)

    def _degrees(self, celsius_change: float) -> float:
        return celsius_change * self._unit.degrees_per_celsius

    def _heading(self, section: Section, *more: str | None) -> None:
        self.rows += [[], [(text, GENERAL, looks.HEADING) for text in (*section.value, *more)]]

    def _add(
        self,
        label: str | None,
        label_look: CellStyle,
        values: Iterable[CellValue] = (),
        look: CellStyle = looks.INPUT,
        number_format: str = GENERAL,
    ) -> None:
        cells = [(value, number_format, look) for value in values]
        self.rows.append([(label, GENERAL, label_look), *cells])
