import pytest

from calsched_gui.model.calendar import Shift
from calsched_gui.model.errors import InputError
from calsched_gui.model.shift_text import hours_text, parse_hours, parse_week


def test_a_week_in_english_or_german():
    expected = (Shift(0, 360, 840), Shift(1, 360, 840), Shift(5, 390, 720), Shift(5, 1320, 1800))
    assert parse_week("Mon-Tue 6-14; Sat 6:30-12, 22:00-06:00") == expected
    assert parse_week("Mo,Di 06:00–14:00, Samstag 6.30-12,22-6") == expected
    assert parse_week("") == ()


def test_days_may_wrap_around_sunday():
    assert [shift.weekday for shift in parse_week("Sat-Mon 0-24")] == [0, 5, 6]


@pytest.mark.parametrize("text", ["6-14", "Mon", "Mon 6", "Mon 25-26", "Mon 6:70-9", "Mox 6-14"])
def test_what_is_no_week_is_refused(text):
    with pytest.raises(InputError, match="is no"):
        parse_week(text)


def test_hours_read_back_from_their_text():
    text = "00:00-24:00, 22:00-06:00, 06:00-06:00"
    assert hours_text(parse_hours(text, 2)) == text


def test_a_very_long_text_is_refused_and_does_not_hang():
    with pytest.raises(InputError, match="not a valid working week"):
        parse_week("Mon 6-14; " * 1000 + "x" * 1_000_000)
