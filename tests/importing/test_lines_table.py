from datetime import time

import pytest

from calsched_gui.importing import open_book
from calsched_gui.importing.lines_table import read_lines
from calsched_gui.model.column import Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.settings import LINE_CELL_SETTINGS
from calsched_gui.model.shift_text import parse_week
from tests.importing.workbooks import workbook

K1 = {
    **{"start_temperature": 180, "start_color": "White", "heat_rate": 2.5, "cool_rate": 1},
    **{"cleaning_minutes": 30, "working_hours": parse_week("Mon-Fri 6-22"), "speed": 1.125},
    **{"min_temperature": 150, "max_temperature": 200},
}
ENGLISH = (
    "line,start temperature,start color,heat rate,cool rate,cleaning minutes,working hours,speed,"
    "min temperature,max temperature\nK1,180,White,2.5,1,30,Mon-Fri 6-22,1.125,150,200\nK 2\n"
)
GERMAN = (
    "Unsere Kalander\n\nHöchsttemperatur;Temp. min;LINIE;Starttemperatur (°C);Startfarbe;"
    "Aufheizrate [K/min];Abkühlrate in °C pro Stunde;Reinigungszeit (Std.);Arbeitszeiten;"
    "Geschwindigkeit (%)\n200;150;K1;180;White;2,5;60;0,5;Mo-Fr 6-22;112,5\n-;;K 2;;n/a\n"
)
WORKBOOK = [
    [
        *("Line name", "Start_Temperature (°F)", "start colour", "Heating rate (°F/min)"),
        *("Cooling rate", "Cleaning time", "Shifts", "Speed", "Lowest temperature", "Max. temp."),
    ],
    [
        *("K1", 356, "White", 4.5, "60 °C/h", time(0, 30), "Mon-Fri 6-22", (1.125, "0.0%")),
        *("302 °F", 200),
    ],
    [],
    [" K  2 "],
]


def lines_in(content):
    book = open_book(content.encode() if isinstance(content, str) else content, "lines")
    return {
        line.name: line.values for line in read_lines(book.grid(book.sheets[0].name), Notation())
    }


@pytest.mark.parametrize("content", [ENGLISH, GERMAN, workbook(WORKBOOK)], ids=["en", "de", "xlsx"])
def test_columns_come_in_any_order_language_and_unit(content):
    assert lines_in(content) == {"K1": K1, "K 2": {}}


def test_remarks_ruled_lines_and_totals_are_ignored():
    lines = lines_in("Line;Remarks;Shifts\n---;---\nK1;new rolls;Mon-Fri\xa06-22\nTotal;1\n")
    assert lines == {"K1": {"working_hours": K1["working_hours"]}}


def test_names_alone_are_enough():
    assert lines_in("line\nCalender 1\nCalender 2\n") == {"Calender 1": {}, "Calender 2": {}}


@pytest.mark.parametrize("setting", LINE_CELL_SETTINGS, ids=lambda setting: setting.name)
def test_every_setting_of_a_line_is_known_by_its_name_and_its_label(setting):
    for title in (setting.name, setting.label):
        assert lines_in(f"line;{title}\nK1;\n") == {"K1": {}}


def test_every_mistake_is_named_with_its_place():
    with pytest.raises(InputError) as caught:
        lines_in(
            "line;heat rate;speed;width;min temperature;max temperature;working hours;Tempo\n"
            "K1;fast;0;2;200;150;always\nk1;-1;20 m/min\n;2 kg;#N/A;;;;;;x\n"
        )
    problems = dict(
        line.removeprefix("Cell ").split(": ", 1) for line in str(caught.value).split("\n")
    )
    assert " ".join(problems) == "D1 H1 I1 B2 C2 F2 G2 A3 B3 C3 A4 B4 C4"
    assert problems["D1"].startswith("“width” is not a setting of a line")
    assert problems["A3"] == "There are two lines called “k1”."


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("speed,heat rate\n1,2\n", "column titled “line”"),
        ("line,speed\n", "no row for a line"),
        ("line,speed (m/min)\nK1,20\n", "B2: A speed is a factor"),
        ("line,start temperature (K)\nK1,450\n", "B2: Temperatures must be in °C or °F"),
    ],
)
def test_what_cannot_be_used_is_refused(content, message):
    with pytest.raises(InputError, match=message):
        lines_in(content)
