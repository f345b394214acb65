"""Lays out the settings sheet: totals, settings, the trade-off with its chart, the hidden memo."""

from collections.abc import Iterable, Sequence

from calsched_gui.model.declaration import Setting
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress, in_batches
from calsched_gui.model.result import FrontPoint, Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.settings import SETTINGS
from calsched_gui.report import totals
from calsched_gui.report.totals import Total, totals_for
from calsched_gui.report.verdict import fits, saved_verdict
from calsched_gui.storage.migrations import FORMAT_VERSION
from calsched_gui.storage.package.graft import BuiltSheet
from calsched_gui.storage.package.workbook import Workbook
from calsched_gui.storage.sheets import labels, looks
from calsched_gui.storage.sheets.chart import tick_step, trade_off_chart
from calsched_gui.storage.sheets.figure_cells import figure_cell, title_with_unit
from calsched_gui.storage.sheets.labels import SheetSection
from calsched_gui.storage.sheets.looks import GENERAL, StyledValue
from calsched_gui.storage.sheets.new_sheet import NewSheet
from calsched_gui.storage.sheets.settings_page import SettingsPage
from calsched_gui.storage.sheets.table_writers import add_table
from calsched_gui.values.setting_values import NO, YES

_WIDTHS = (36, 26, 25, *[18] * 7)
_CHART_ANCHOR = "E5"

# Planners' formulas rely on the addresses of these, so the two lists never change.
_FIXED_TOTALS = (
    totals.JOBS,
    totals.TEMPERATURE_CHANGE,
    totals.COLOR_CHANGES,
    totals.CHANGEOVER_TIME,
    totals.LATENESS,
    totals.LATE_JOBS,
)
_FIXED_SETTINGS = (
    "max_changes",
    "meet_due_dates",
    "method",
    "time_limit",
    "start_temperature",
    "start_color",
    "heat_rate",
    "cool_rate",
    "cleaning_minutes",
    "start_time",
)
_FIXED_TABLE = "working_hours"


def settings_sheet(
    target: Workbook,
    name: str,
    plan: Plan,
    result: Result | None,
    hidden: Sequence[str],
    progress: Progress,
) -> BuiltSheet:
    page = SettingsPage(NewSheet(target, name, _WIDTHS))
    _Sections(page, plan, result if result and fits(result, plan) else None).add_all()
    hidden_rows: list[list[StyledValue]] = [[(text, GENERAL, looks.PLAIN)] for text in hidden]
    rows = [*page.rows, [], *hidden_rows]
    page.sheet.hide_rows(range(len(rows) - len(hidden) + 1, len(rows) + 1))
    return page.sheet.build(in_batches(rows, progress))


class _Sections:
    def __init__(self, page: SettingsPage, plan: Plan, result: Result | None) -> None:
        self._page, self._plan, self._result = page, plan, result
        self._unit = plan.temperature_unit
        self._cost = totals.CHANGEOVER_TIME if plan.settings.is_timed else totals.TEMPERATURE_CHANGE
        self._row_of: dict[Total, int] = {}

    def add_all(self) -> None:
        self._fixed_sections()
        self._more_settings()
        self._more_totals()
        for name in labels.TABLE_SECTIONS:
            if name != _FIXED_TABLE:
                add_table(self._page, name, self._plan.settings)
        self._columns()
        if self._result and self._result.front:
            self._front(self._result.front)
        elif self._result and self._result.late_front:
            self._late_front(self._result.late_front)

    def _fixed_sections(self) -> None:
        page, plan = self._page, self._plan
        page.sheet.hide_grid()
        page.add(labels.TITLE, label_look=looks.TITLE)
        page.add(
            "You can edit the yellow cells. CalSched rewrites the rest.", label_look=looks.HINT
        )
        page.add(labels.VERSION, [FORMAT_VERSION], looks.LEFT)
        page.heading(SheetSection.TOTALS, "As listed")
        self._totals(_FIXED_TOTALS, (plan.schedule, plan.listed_schedule))
        page.add("Result", [saved_verdict(plan, self._result)], looks.LEFT)
        page.heading(SheetSection.SETTINGS, None)
        self._settings(SETTINGS[name] for name in _FIXED_SETTINGS)
        page.add(labels.HAND_MADE, [plan.hand_made])
        page.offer((YES, NO))
        page.hint("yes: it counts as made by hand")
        add_table(page, _FIXED_TABLE, plan.settings)

    def _more_settings(self) -> None:
        self._page.heading(SheetSection.MORE_SETTINGS, None)
        self._settings(s for s in labels.SCALAR_SETTINGS if s.name not in _FIXED_SETTINGS)

    def _more_totals(self) -> None:
        plan, shown = self._plan, totals_for(self._plan)
        if more := [total for total in shown if total not in _FIXED_TOTALS]:
            self._page.heading(SheetSection.MORE_TOTALS, "As listed")
            self._totals(more, (plan.schedule, plan.listed_schedule))
        if plan.settings.lines:
            self._page.heading(SheetSection.LINE_TOTALS, *(line.name for line in plan.lines))
            self._totals(shown, plan.schedule.by_line)

    def _totals(self, shown: Iterable[Total], schedules: Sequence[Schedule]) -> None:
        for total in shown:
            figures = [figure_cell(total.value(s), total.unit, self._unit) for s in schedules]
            self._page.add(
                self._title(total), ["–" if f is None else f for f in figures], looks.LEFT
            )
            self._row_of.setdefault(total, len(self._page.rows))

    def _settings(self, declared: Iterable[Setting]) -> None:
        values = self._plan.settings.values()
        for each in declared:
            self._page.add_setting(each, [values[each.name]])
            self._page.hint(each.hint)

    def _front(self, front: Sequence[FrontPoint]) -> None:
        self._page.heading(SheetSection.FRONT, self._title(self._cost))
        for point in front:
            verdict = "proven best" if point.proven_optimal else "best found"
            cost = figure_cell(point.cost, self._cost.unit, self._unit)
            self._page.add(verdict, [point.color_changes, cost], looks.LEFT)
        widest = max(front[-1].color_changes, self._plan.schedule.color_changes)
        self._chart(len(front), totals.COLOR_CHANGES, tick_step(widest))

    def _late_front(self, front: Sequence[Schedule]) -> None:
        weighted = totals.WEIGHTED_LATENESS
        shown = (weighted if weighted in self._row_of else totals.LATENESS, self._cost)
        self._page.heading(SheetSection.LATE_FRONT, *map(self._title, shown))
        for schedule in front:
            figures = [figure_cell(each.value(schedule), each.unit, self._unit) for each in shown]
            self._page.add("best found", figures, looks.LEFT)
        self._chart(len(front), shown[0], None)

    def _chart(self, points: int, across: Total, step: int | None) -> None:
        """Of the last rows, with the cost upward."""
        sheet, last = self._page.sheet, len(self._page.rows)
        first = last - points + 1
        curve = (f"$B${first}:$B${last}", f"$C${first}:$C${last}")
        this_plan = (f"$B${self._row_of[across]}", f"$B${self._row_of[self._cost]}")
        titles = (self._title(across), self._title(self._cost))
        sheet.add_chart(trade_off_chart(sheet.name, curve, this_plan, titles, step), _CHART_ANCHOR)

    def _columns(self) -> None:
        page = self._page
        page.heading(SheetSection.COLUMNS, "Unit", "Decimal mark", "Date order")
        for column in self._plan.columns:
            notation = column.notation
            unit = notation.temperature_unit.symbol if notation.temperature_unit else None
            described = [
                labels.ROLES[column.role] if column.role else None,
                unit or (notation.duration_unit and notation.duration_unit.value),
                labels.DECIMAL_MARKS.get(notation.decimal or ""),
                labels.DATE_ORDERS[notation.date_order] if notation.date_order else None,
            ]
            page.add(column.title, described if column.role else [None] * 4)
        if count := len(self._plan.columns):
            last = len(page.rows)
            page.sheet.offer(f"B{last - count + 1}:B{last}", labels.ROLES.values())

    def _title(self, total: Total) -> str:
        return title_with_unit(str(total.label), total.unit, self._unit)
