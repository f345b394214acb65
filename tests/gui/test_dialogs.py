"""What holds for all dialogs, and the lists and the matrix in them."""

import importlib
import pkgutil
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QTabWidget, QToolButton, QWidget

from calsched_gui.gui import dialogs
from calsched_gui.gui.dialogs import setting_fields
from calsched_gui.gui.dialogs.form import FIELD_TYPES, FormDialog
from calsched_gui.gui.dialogs.machine_dialog import MachineDialog
from calsched_gui.model import settings
from calsched_gui.model.calendar import Period
from calsched_gui.model.declaration import SettingKind, declared_in, setting
from calsched_gui.model.language import Label
from calsched_gui.model.machine import Cleaning, ColumnChangeover, Machine
from tests.gui.planner import HEADER, LEFT
from tests.gui.test_settings import enter_rates, fill_in, show_tab

MONDAY = datetime(2027, 3, 1, 6)
FORMS = ("machine", "working_time", "line_down", "lines", "setup", "time_limit")
READ_ONLY = ("Guide", "MergeReport")
LONG_COLORS = (
    *("Anthrazitgrau RAL 7016", "Enzianblau RAL 5010", "Karminrot RAL 3002"),
    *("Hellelfenbein RAL 1015", "Lichtgrau RAL 7035", "Moosgrün RAL 6005"),
    *("Zinkgelb RAL 1018", "Cremeweiß RAL 9001", "Schokoladenbraun RAL 8017"),
    *("Tiefschwarz RAL 9005", "Reinorange RAL 2004", "Verkehrsweiß RAL 9016"),
)


@pytest.fixture
def timed(week):
    week.workspace.change_settings("", start_time=MONDAY, heat_rate=2, cool_rate=1)
    week.wait()
    return week


def type_across(planner, *texts):
    for text in texts:
        planner.type(text)
        planner.press("Tab")


@pytest.mark.parametrize("name", FORMS)
def test_a_dialog_opens_with_the_focus_in_its_first_field(timed, name):
    def check(dialog):
        def place(field):
            corner = field.mapTo(dialog, QPoint())
            return corner.y() // 10, corner.x()

        shown = [w for w in dialog.findChildren(QWidget) if w.isVisible()]
        first = min((w for w in shown if isinstance(w, FIELD_TYPES)), key=place)
        assert QApplication.focusWidget() is first
        timed.type("1 2")
        assert dialog.isVisible()
        dialog.reject()

    before = timed.plan
    with timed.answering(check):
        timed.choose(name)
    assert timed.plan is before


def test_every_dialog_with_fields_is_a_form_dialog():
    """Only that base class puts the focus in the first field."""
    for module in pkgutil.iter_modules(dialogs.__path__, f"{dialogs.__name__}."):
        for found in vars(importlib.import_module(module.name)).values():
            if getattr(found, "__module__", "") == module.name and hasattr(found, "accept"):
                assert issubclass(found, FormDialog) or found.__name__ in READ_ONLY, found


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_label_is_clipped_on_any_tab(start_planner, shop_week, language):
    def check(dialog):
        tabs = dialog.findChild(QTabWidget)
        for at in range(tabs.count() if tabs else 1):
            if tabs:
                show_tab(dialog, at)
            QApplication.processEvents()
            for label in filter(QLabel.isVisible, dialog.findChildren(QLabel)):
                if label.text() and label.wordWrap():
                    assert label.height() >= label.heightForWidth(label.width()), label.text()
                elif label.text():
                    assert label.width() >= label.sizeHint().width(), label.text()
            assert dialog.width() <= 1366
            assert dialog.height() <= 700
        dialog.reject()

    planner = start_planner(language)
    planner.open(shop_week)
    for name in FORMS:
        with planner.answering(check):
            planner.choose(name)


def test_a_newly_declared_setting_gets_its_field(week, monkeypatch):
    @dataclass(frozen=True, kw_only=True)
    class NewMachine(Machine):
        warm_up: float = setting(5.0, SettingKind.MINUTES, Label("Warm-up"))

    *_, new = declared_in(NewMachine, "machine")
    monkeypatch.setitem(settings.SETTINGS, new.name, new)
    for module in (settings, setting_fields):
        monkeypatch.setattr(module, "PLAN_SETTINGS", (*module.PLAN_SETTINGS, new))
    plan = replace(week.plan, settings=settings.Settings(machine=NewMachine()))
    dialog = MachineDialog(week.window, plan, week.workspace.formats)
    field = dialog.form.fields["warm_up"]
    assert (field.accessibleName(), field.text()) == ("Warm-up", "5")
    week.fill(field, "1:15")
    assert plan.settings.with_values(**dialog.read()).machine == NewMachine(warm_up=75)


def test_an_error_shows_below_its_field_on_whatever_tab(week):
    def answer(dialog):
        fields = dialog.form.fields
        for texts, words in (({"heat_rate": "2"}, "both"), ({"cool_rate": "0"}, "at least")):
            fill_in(week, dialog.form, **texts)
            show_tab(dialog, 1)
            week.click("OK", dialog)
            QApplication.processEvents()
            assert words in dialog.error.text()
            assert QApplication.focusWidget() is fields["cool_rate"]
            assert fields["cool_rate"].y() < dialog.error.y() < fields["cleaning_minutes"].y()
        week.type("1")
        week.press("Return")

    with week.answering(answer):
        week.choose("machine")
    assert week.plan.settings.machine == Machine(heat_rate=2, cool_rate=1)


def test_a_bad_matrix_cell_stays_until_it_is_corrected(week):
    def answer(dialog):
        page = dialog.cleaning_matrix
        enter_rates(week, dialog)
        show_tab(dialog, 2)
        page.table.setFocus()
        week.type("4o")
        week.press("Return")
        assert page.error.text().startswith("Black → White: “4o”")
        show_tab(dialog, 0)
        week.click("OK", dialog)
        assert (page.isVisible(), page.table.currentIndex().data()) == (True, "4o")
        week.type("40")
        week.press("Return")
        assert not page.error.isVisible()
        assert not dialog.error.isVisible()
        week.click("OK", dialog)

    with week.answering(answer):
        week.choose("machine")
    assert week.plan.settings.machine.cleaning_matrix == (Cleaning("Black", "White", 40),)


def test_a_color_that_the_rule_does_not_cover_is_pointed_out(planner):
    def answer(dialog):
        enter_rates(planner, dialog)
        fill_in(planner, dialog.form, cleaning_to_lighter="40", cleaning_to_darker="15")
        show_tab(dialog, 2)
        page = dialog.cleaning_matrix
        assert page.remark.text().endswith("the flat time: X17.")
        assert [page.grid.index(0, column).data() for column in (1, 2)] == ["40", "30"]
        dialog.reject()

    rows = [(color, 170, color) for color in ("Black", "White", "X17")]
    planner.open(planner.write_list(rows, HEADER[:3]))
    with planner.answering(answer):
        planner.choose("machine")


def test_twelve_long_color_names_show_whole(planner):
    def check(dialog):
        show_tab(dialog, 2)
        table = dialog.cleaning_matrix.table
        bars = (table.horizontalScrollBar(), table.verticalScrollBar())
        planner.qtbot.waitUntil(lambda: not any(bar.maximum() for bar in bars))
        assert dialog.width() <= 1366
        width = table.fontMetrics().horizontalAdvance
        for at, name in enumerate(sorted(LONG_COLORS)):
            assert table.columnWidth(at) > max(map(width, name.split()))
            assert table.verticalHeader().width() > width(name)
            decoration = Qt.ItemDataRole.DecorationRole
            assert not table.model().headerData(at, Qt.Orientation.Vertical, decoration).isNull()
        dialog.reject()

    planner.open(planner.write_list([(c, 170, c) for c in LONG_COLORS], HEADER[:3]))
    with planner.answering(check):
        planner.choose("machine")


def test_other_changeovers_are_picked_from_the_lists_columns(timed):
    def answer(dialog):
        show_tab(dialog, 3)
        rows = dialog.changeovers.rows
        assert [rows[0].column.itemText(at) for at in range(rows[0].column.count())] == ["Customer"]
        for at in (0, 1):
            rows[at].column.setFocus()
            timed.press("Down", "Tab")
            type_across(timed, "25", "5")
        timed.click("OK", dialog)
        assert dialog.error.text() == "There are two changeovers for “Customer”."
        QTest.mouseClick(rows[1].column.parent().findChild(QToolButton), LEFT)
        timed.click("OK", dialog)

    with timed.answering(answer):
        timed.choose("machine")
    assert timed.plan.settings.machine.column_changeovers == (ColumnChangeover("Customer", 25, 5),)


def test_closed_days_take_ranges_but_no_time_of_day(timed):
    def answer(dialog):
        show_tab(dialog, 1)
        type_across(timed, "3/2", "3/4", "")
        timed.type("2027-03-08 10:00-14:00")
        timed.press("Return")
        assert dialog.error.text().endswith("Enter a part of a day as downtime.")
        assert QApplication.focusWidget().text() == "2027-03-08 10:00-14:00"
        QApplication.clipboard().setText("3/8/2027\n2027-03-10..2027-03-11\n")
        timed.press("Ctrl+A", "Ctrl+V", "Return")

    def check(dialog):
        texts = [[field.text() for field in row.widgets] for row in dialog.closed_days.rows]
        assert texts[:2] == [["3/2/2027", "3/4/2027"], ["3/8/2027", ""]]
        show_tab(dialog, 1)
        assert QApplication.focusWidget() is dialog.closed_days.rows[-1].first
        dialog.reject()

    for step in (answer, check):
        with timed.answering(step):
            timed.choose("working_time")
    days = {date(2027, 3, day) for day in (2, 3, 4, 8, 10, 11)}
    assert timed.plan.settings.calendar.closed_days == days


def test_downtime_and_overtime_are_listed_with_their_reason(timed):
    def answer(dialog):
        for tab, texts in ((2, ("3/2 10:00", "14", "Bearing")), (3, ("3/6 6:00", "12", "Rush"))):
            show_tab(dialog, tab)
            type_across(timed, *texts)
        assert dialog.downtime.rows[0].line is None
        timed.click("OK", dialog)

    with timed.answering(answer):
        timed.choose("working_time")
    calendar = timed.plan.settings.calendar
    assert calendar.downtime == (
        Period(datetime(2027, 3, 2, 10), datetime(2027, 3, 2, 14), "Bearing"),
    )
    assert calendar.overtime == (Period(datetime(2027, 3, 6, 6), datetime(2027, 3, 6, 12), "Rush"),)


def test_a_breakdown_starts_now(timed):
    before = datetime.now() - timedelta(minutes=1)
    with timed.answering(timed.clicks("OK")):
        timed.choose("line_down")
    [period] = timed.plan.settings.calendar.downtime
    assert before < period.start <= datetime.now()
    assert (period.end - period.start, period.reason) == (timedelta(hours=1), "Breakdown")


def test_a_breakdown_without_a_clock_leads_to_the_start_time(week):
    week.choose("line_down")
    with week.answering(week.clicks("OK")):
        week.click("Set start time…")
    assert week.plan.settings.has_clock
