"""Everything about a setting follows from its one declaration."""

from datetime import date, datetime

import pytest

from calsched_gui.model.column import DateOrder, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.model.settings import PLAN_SETTINGS, SETTINGS, Settings
from calsched_gui.values.setting_values import parse_closed_days, parse_setting


def test_the_declared_defaults_are_those_of_a_new_plan():
    assert Settings().values() == {each.name: each.default for each in PLAN_SETTINGS}
    with pytest.raises(TypeError, match="no such setting: heat"):
        Settings().with_values(heat=2)


def test_a_typed_value_is_read_in_the_planners_notation():
    typed = Notation(",", DateOrder.DAY_FIRST, TemperatureUnit.FAHRENHEIT)
    texts = {"heat_rate": "3,6", "start_temperature": "392", "cleaning_minutes": "1:30"}
    assert [parse_setting(SETTINGS[n], text, typed) for n, text in texts.items()] == [2, 200, 90]
    assert parse_setting(SETTINGS["speed"], " ") == 1


@pytest.mark.parametrize(
    "text",
    [
        "2027-03-26/2027-03-28",
        "26.3.2027 - 28.3.2027",
        "26.03.2027-28.03.2027",
        "26.3.2027 bis 28.3.2027",
    ],
)
def test_closed_days_take_ranges(text):
    assert parse_closed_days(text) == [date(2027, 3, day) for day in (26, 27, 28)]


@pytest.mark.parametrize(
    "value", ["2027-03-01 10:00-14:00", "1.3.2027 00:00-06:00", datetime(2027, 3, 1, 10)]
)
def test_a_part_of_a_day_does_not_close_the_whole_day(value):
    with pytest.raises(InputError, match="as downtime"):
        parse_closed_days(value)
