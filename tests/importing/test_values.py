from datetime import UTC, date, datetime, time, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calsched_gui.model.column import DateOrder, DurationUnit, Notation, TemperatureUnit
from calsched_gui.model.errors import InputError
from calsched_gui.values.dates import parse_due
from calsched_gui.values.display import cell_text
from calsched_gui.values.durations import parse_duration
from calsched_gui.values.numbers import parse_number, parse_temperature

GERMAN = Notation(",", DateOrder.DAY_FIRST, TemperatureUnit.CELSIUS, DurationUnit.MINUTES)
AMERICAN = Notation(".", DateOrder.MONTH_FIRST, TemperatureUnit.FAHRENHEIT, DurationUnit.MINUTES)
APRIL_3 = date(2027, 4, 3)


@pytest.mark.parametrize(
    ("text", "number"),
    {
        **{"1,5": 1.5, "1.5": 1.5, " 160\xa0": 160, "−5": -5, "+5": 5, ",5": 0.5, "0,125": 0.125},
        **{"1.234,5": 1234.5, "1,234.5": 1234.5, "1 234,5": 1234.5, "1’234.5": 1234.5},
        **{"1.234.567": 1234567, "1234,567": 1234.567, "1.7E+02": 170, "１７０": 170, "'12": 12},
    }.items(),
)
@pytest.mark.parametrize("notation", [Notation(), GERMAN, AMERICAN])
def test_a_number_that_proves_itself_needs_no_notation(text, number, notation):
    assert parse_number(text, notation) == number


def test_three_digits_after_a_mark_go_by_the_notation():
    assert parse_number("1.234", GERMAN) == parse_number("1,234", AMERICAN) == 1234
    assert parse_number("1,234", GERMAN) == parse_number("1.234", AMERICAN) == 1.234
    with pytest.raises(InputError, match=r"can mean 1234 or 1\.234"):
        parse_number("1.234")


@pytest.mark.parametrize(
    "text", ["", "nan", "inf", "1e999", "1_000", "1.2.3", "17 5", "1,23,4", "17²"]
)
def test_what_is_not_a_number_is_refused(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text, GERMAN)


@pytest.mark.parametrize(
    ("text", "celsius"),
    {
        **{"172,5 °C": 172.5, "185°": 185, "175 C": 175, "175c": 175, "180 ℃": 180, "180ºC": 180},
        **{"180 Grad": 180, "180 deg. C": 180, "356 °F": 180, "350F": 176.667, "453.15 K": 180},
        **{"-5 ° C": -5, "172.125": 172.125, "172,125": 172.125, "172.50004": 172.5},
    }.items(),
)
def test_temperatures(text, celsius):
    assert parse_temperature(text) == celsius


def test_a_unit_in_the_text_beats_the_notation():
    assert parse_temperature("356", AMERICAN) == parse_temperature("180 °C", AMERICAN) == 180


@pytest.mark.parametrize("text", ["tbd", "170-180", "ca. 170", "°C", "170 kg", "2000000", "17%"])
def test_what_is_not_a_temperature_is_refused(text):
    with pytest.raises(InputError, match="temperature"):
        parse_temperature(text)


@pytest.mark.parametrize(
    ("text", "minutes"),
    {
        **{"1:30": 90, "27:00": 1620, "1:30:30": 90.5, "1:30 h": 90, "1:30 min": 1.5, "0": 0},
        **{"90 min": 90, "1,5 Std.": 90, "1h30": 90, "1 h 30 min": 90, "2 Tage": 2880, "90'": 90},
        **{"PT1H30M": 90, "P1DT3H": 1620, "1 day, 3:00:00": 1620, "1.03:00:00": 1620, "30 s": 0.5},
        **{"1 hour and 5 minutes": 65},
    }.items(),
)
def test_durations_that_name_their_unit(text, minutes):
    assert parse_duration(text) == minutes


def test_a_plain_duration_needs_a_unit():
    assert parse_duration("0.3333333333333333", Notation(duration_unit=DurationUnit.HOURS)) == 20
    with pytest.raises(InputError, match="no unit"):
        parse_duration("90")


@pytest.mark.parametrize(
    "text", ["", "soon", "-5", "1:75", "90 kg", "1e9", "1:30 pm", "P1M", "1.2.3 h"]
)
def test_what_is_not_a_duration_is_refused(text):
    with pytest.raises(InputError):
        parse_duration(text, GERMAN)


@pytest.mark.parametrize(
    ("text", "due"),
    {
        **dict.fromkeys(["2027-04-03", "2027/4/3", "20270403", "46480", "3.4.2027"], APRIL_3),
        **dict.fromkeys(["03.04.27", "3 Apr 2027", "April 3rd, 2027", "03-APR-27"], APRIL_3),
        **dict.fromkeys(["Sa, 03.04.2027", "Samstag, 3. April 2027"], APRIL_3),
        "13/04/2027": date(2027, 4, 13),
        "04/13/2027": date(2027, 4, 13),
        "04/04/2027": date(2027, 4, 4),
        "3. März 2027": date(2027, 3, 3),
        "2027-04-03T14:30": datetime(2027, 4, 3, 14, 30),
        "2027-04-03 00:00:00": datetime(2027, 4, 3),
        "3.4.2027 14 Uhr": datetime(2027, 4, 3, 14),
        "3.4.2027 24:00": datetime(2027, 4, 4),
        "4/13/2027 12:05 AM": datetime(2027, 4, 13, 0, 5),
        "4/13/2027 2 pm": datetime(2027, 4, 13, 14),
        "2027-04-03T14:30:00.250Z": datetime(2027, 4, 3, 14, 30, 0, 250_000, UTC),
        "2027-04-03T14:30+02:00": datetime(2027, 4, 3, 14, 30, tzinfo=timezone(timedelta(hours=2))),
    }.items(),
)
def test_due_dates_that_prove_themselves(text, due):
    assert parse_due(text).isoformat() == due.isoformat()


def test_day_and_month_go_by_the_notation():
    assert parse_due("03/04/2027", GERMAN) == parse_due("04/03/2027", AMERICAN) == APRIL_3
    with pytest.raises(InputError, match="2027-04-03 or 2027-03-04"):
        parse_due("03/04/2027")


@pytest.mark.parametrize(
    "text",
    ["", "asap", "KW 14", "31.02.2027", "3.4.", "14", "27-04-03", "2027-04-03 25:00", "Apr 2027"],
)
def test_what_is_not_a_date_is_refused(text):
    with pytest.raises(InputError, match="not a date"):
        parse_due(text, GERMAN)


@given(st.text("0123456789.,:-+/ ehmdTPZ°F'²٣", max_size=20) | st.text(max_size=8))
def test_no_text_makes_a_parser_crash(text):
    for parse in (parse_number, parse_temperature, parse_duration, parse_due):
        try:
            value = parse(text, GERMAN)
        except InputError:
            continue
        assert isinstance(value, date) or abs(value) < float("inf")


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (4711.0, "General", "4711"),
        (0.1 + 0.2, "General", "0.3"),
        (123, "00000", "00123"),
        (17, '"A-"0000', "A-0017"),
        (1234567, "00\\-000\\-00", "12-345-67"),
        (2.5, "0", "3"),
        (1234.5, "#,##0.00", "1,234.50"),
        (-1234.5, "#,##0.00_);[Red](#,##0.00)", "(1,234.50)"),
        (0.125, "0.0%", "12.5%"),
        (172.5, '0.0 "°C"', "172.5 °C"),
        (90, 'General" min"', "90 min"),
        (12, "#,##0.00\\ [$€-407]", "12.00 €"),
        (12, "@", "12"),
        (True, "General", "TRUE"),
        (None, "0", ""),
        ("=1+1", "0.00", "=1+1"),
        (APRIL_3, "dd.mm.yyyy", "03.04.2027"),
        (APRIL_3, "d-mmm-yy", "3-Apr-27"),
        (APRIL_3, "General", "2027-04-03"),
        (datetime(2027, 4, 3, 14, 5), "m/d/yyyy h:mm AM/PM", "4/3/2027 2:05 PM"),
        (time(1, 30), "hh:mm", "01:30"),
        (timedelta(hours=27), "hh:mm", "27:00"),
        (timedelta(minutes=90, seconds=5), "[mm]:ss", "90:05"),
        (timedelta.max, "[h]", "23999999999"),
        (timedelta(minutes=-90), "[h]:mm", "-1:30"),
    ],
)
def test_cells_are_shown_as_in_excel(value, number_format, text):
    assert cell_text(value, number_format) == text


def test_a_format_counts_only_as_far_as_excel_allows():
    assert cell_text(12, "0" * 100_000) == "12".zfill(255)


def test_the_largest_numbers_are_shown_in_any_format():
    assert cell_text(1e308, "0" + "%" * 254) == "1" + "0" * (308 + 2 * 254) + "%" * 254
    assert cell_text(10**2000, "0.00") == str(10**2000)


def test_cells_are_shown_in_the_planners_notation():
    assert cell_text(1234.5, "#,##0.00", GERMAN) == "1.234,50"
    assert cell_text(APRIL_3, "mm-dd-yy", GERMAN) == "03.04.2027"
    assert cell_text(APRIL_3, "mm-dd-yy", AMERICAN) == "4/3/2027"


@given(
    st.floats() | st.integers() | st.dates() | st.datetimes() | st.times() | st.timedeltas(),
    st.text('0#?.,%;"\\[]_*@/ymdhsEe+-{}: ', max_size=10),
)
def test_no_format_makes_the_display_crash(value, number_format):
    assert isinstance(cell_text(value, number_format, GERMAN), str)


def test_both_readings_of_a_number_are_given_exactly():
    with pytest.raises(InputError, match=r"can mean 1200 or 1\.2\.$"):
        parse_number("1.200")
