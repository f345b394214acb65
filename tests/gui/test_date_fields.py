"""Typing and picking dates."""

from datetime import date, datetime

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCalendarWidget, QTableView, QToolButton

from calsched_gui.gui.dialogs.ask_time import ask_moment, ask_period
from calsched_gui.gui.dialogs.date_fields import DayField, MomentField
from calsched_gui.gui.formats import Formats
from calsched_gui.model.calendar import Period
from calsched_gui.model.errors import InputError
from tests.gui.planner import LEFT

MONDAY = datetime(2026, 12, 21, 6, 0, 30)


@pytest.mark.parametrize(
    ("locale", "text", "meant"),
    [
        ("de_DE", "4.1.2027 14:30", datetime(2027, 1, 4, 14, 30)),
        ("de_DE", "4.1. 14:30", datetime(2027, 1, 4, 14, 30)),
        ("de_DE", "22.12.", datetime(2026, 12, 22)),
        ("de_DE", "14", datetime(2026, 12, 21, 14)),
        ("en_US", "4/1/2027 2:30 PM", datetime(2027, 4, 1, 14, 30)),
        ("en_US", "2 pm", datetime(2026, 12, 21, 14)),
        ("en_GB", "4/1", datetime(2027, 1, 4)),
        ("en_GB", "2027-03-01T06:00", datetime(2027, 3, 1, 6)),
    ],
)
def test_what_is_left_out_is_taken_from_the_value_before(qapp, locale, text, meant):
    field = MomentField("Start", Formats(QLocale(locale)), MONDAY)
    assert field.value() == MONDAY
    field.setText(text)
    assert field.value() == meant


def test_a_day_field_keeps_a_time_of_day_in_sight_and_refuses_it(qapp):
    field = DayField("Day", Formats(QLocale("de_DE")), date(2027, 3, 1))
    assert (field.value(), field.days()) == (date(2027, 3, 1), [date(2027, 3, 1)])
    field.setText("1.3.2027 10:00")
    field.editingFinished.emit()
    with pytest.raises(InputError, match="downtime"):
        field.days()


def test_a_day_is_picked_in_the_windows_language_and_the_time_is_typed(start_planner):
    planner = start_planner("de", "en_GB")

    def answer(dialog):
        planner.press("Alt+Down")
        calendar = QApplication.activePopupWidget().findChild(QCalendarWidget)
        assert calendar.locale().language() == QLocale.Language.German
        planner.press("Right", "Return")
        assert dialog.moment.text() == "22/12/2026 06:00"
        planner.type("9:15")
        planner.press("Return")

    with planner.answering(answer):
        moment = ask_moment(planner.window, planner.workspace.formats, "Pin", "Start", MONDAY)
    assert moment == datetime(2026, 12, 22, 9, 15)


def test_a_period_is_typed_straight_through_and_a_wrong_end_loses_nothing(planner):
    def answer(dialog):
        for text in ("12/23 10:00", "9", "Bearing"):
            planner.type(text)
            planner.press("Tab")
        planner.press("Down", "Down", "Return")
        assert dialog.error.text() == "The end must be after the start."
        assert dialog.fields.end.y() < dialog.error.y() < dialog.fields.reason.y()
        planner.type("14")
        planner.press("Return")

    default = Period(MONDAY, datetime(2026, 12, 21, 8))
    with planner.answering(answer):
        period = ask_period(planner.window, planner.workspace.formats, "", default, ["K1", "K2"])
    assert period == Period(datetime(2026, 12, 23, 10), datetime(2026, 12, 23, 14), "Bearing", "K2")


@pytest.mark.parametrize("locale", ["en_US", "de_CH", "da_DK", "fi_FI", "fr_CA", "hu_HU", "ko_KR"])
def test_a_date_is_read_as_it_is_shown(qapp, locale):
    formats, meant = Formats(QLocale(locale)), datetime(2027, 3, 4, 14, 5)
    moment, day = MomentField("Start", formats, MONDAY), DayField("Day", formats, None)
    moment.setText(formats.moment(meant))
    day.setText(formats.moment(meant.date()))
    assert (moment.value(), day.days()) == (meant, [meant.date()])


def test_a_range_of_hours_is_not_taken_for_a_time_zone(qapp):
    field = MomentField("From", Formats(QLocale("en_US")), None)
    field.setText("2027-03-01 10:00-14:00")
    with pytest.raises(InputError, match="not a single date and time"):
        field.value()


def test_a_day_is_picked_with_the_mouse(planner):
    def answer(dialog):
        QTest.mouseClick(dialog.moment.findChild(QToolButton), LEFT)
        days = QApplication.activePopupWidget().findChild(QTableView)
        cell = days.currentIndex().siblingAtRow(days.currentIndex().row() + 1)
        QTest.mouseClick(days.viewport(), LEFT, pos=days.visualRect(cell).center())
        assert QApplication.activePopupWidget() is None
        planner.click("OK", dialog)

    with planner.answering(answer):
        moment = ask_moment(planner.window, planner.workspace.formats, "Pin", "Start", MONDAY)
    assert moment == datetime(2026, 12, 28, 6)
