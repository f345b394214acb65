import csv
from datetime import date
from io import StringIO

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calsched_gui.importing import Topic, UnclearError, read_pasted, read_pasted_jobs
from calsched_gui.model.errors import InputError
from tests.importing.workbooks import HEADER, points, read, workbook

LIST = "Auftrag;Temperatur;Farbe\r\nA1;172,5;Weiß\r\nA2;160;Grün\r\n"
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
POINTS = [("A1", 172.5, "Weiß"), ("A2", 160, "Grün")]


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1252", "cp850", "mac_roman"])
def test_the_usual_encodings_are_found(encoding):
    assert points(read(LIST.encode(encoding))) == POINTS


def test_lines_in_two_encodings_are_both_read():
    found = read(LIST.encode() + "A3;170;Grün\r\n".encode("cp1252"))
    assert points(found) == [*POINTS, ("A3", 170, "Grün")]
    assert "mix of UTF-8" in found.notes[0]


@pytest.mark.parametrize(("color", "encoding"), [("Biały", "cp1250"), ("Белый", "cp1251")])
def test_an_unknown_encoding_is_asked_for_and_remembered(color, encoding):
    content = f"Job,Temperature,Color\nA1,170,{color}\n".encode(encoding)
    with pytest.raises(UnclearError, match="Line 2") as asked:
        read(content)
    (question,) = asked.value.questions
    choice = next(choice for choice in question.choices if choice.label.startswith(color))
    assert (question.topic, choice.value) == (Topic.ENCODING, encoding)
    found = read(content, encoding=encoding)
    assert found.jobs[0].color == color
    assert read(content, remembered={asked.value.layout: found.options}.get).jobs == found.jobs


def test_a_presumed_encoding_is_mentioned():
    found = read("Job,Temperature,Color\nA1,170,Crème\n".encode("cp1252"))
    assert (found.jobs[0].color, "Windows-1252" in found.notes[0]) == ("Crème", True)


@pytest.mark.parametrize(("encoding", "cause"), [("utf-8", "Line 2"), ("klingon", "no encoding")])
def test_a_wrong_encoding_is_named(encoding, cause):
    with pytest.raises(InputError, match=cause):
        read(LIST.encode("cp1252"), encoding=encoding)


@pytest.mark.parametrize(
    "text",
    [
        *(LIST.replace(";", separator) for separator in ("\t", "|", " ; ", "   ", " ")),
        LIST.replace("\r\n", "\r"),
        LIST.replace("\r\n", ";;\n") + "\x1a",
        "sep=#\n" + LIST.replace(";", "#"),
        "Plan, week 52, line 2, draft\n\n" + LIST,
        'Job, Temperature, Color\nA1, "172,5", "Weiß"\nA2, 160, Grün',
        "| Job | Temp | Color |\n|---|---|---|\n| A1 | 172.5 | Weiß |\n| A2 | 160 | Grün |",
    ],
)
def test_the_separator_is_found(text):
    found = read(text)
    assert (points(found), found.problems) == (POINTS, ())


@pytest.mark.parametrize(
    "content",
    [
        "".join(f'"{line}"\r\n' for line in LIST.splitlines()),
        workbook(Cover=[["Plan", 52]], Orders=[[line] for line in LIST.splitlines()]),
    ],
    ids=["text", "workbook"],
)
def test_lines_that_landed_in_one_column_are_split(content):
    found = read(content)
    assert (points(found), "split into columns" in found.notes[-1]) == (POINTS, True)


def test_a_comment_is_no_job():
    assert points(read(LIST + "# checked; by Kim; today\n")) == POINTS


def test_a_stray_quote_swallows_no_row():
    found = read('Job,Temperature,Color\n"A1,170,Red\n12" roll,171,Red\n"B" 2,172,"Red, dark"\n')
    assert points(found) == [
        ('"A1', 170, "Red"),
        ('12" roll', 171, "Red"),
        ('"B" 2', 172, "Red, dark"),
    ]


def test_two_stray_quotes_swallow_no_row():
    found = read('Job,Temperature,Color,Note\nA1,170,Red,"wide\nA2,171,Red,\nA3,172,Red,12"\n')
    assert [job.name for job in found.jobs] == ["A1", "A2", "A3"]


def test_a_bare_decimal_comma_between_commas_is_a_fault():
    found = read("Job,Temperature,Color\nA1,172,5,White\nA2,160,White,\n")
    assert [problem[:30] for problem in found.problems] == ["Cell B2: The row has more cell"]


def test_guarded_text_comes_back_as_it_was():
    lines = ["'=1+1", "' -5", "''=x", "'plain", '"=""007"""']
    found = read("Job,Temperature,Color,Note\n" + "".join(f"{t},170,Red,'-5\n" for t in lines))
    assert [job.name for job in found.jobs] == ["=1+1", "-5", "'=x", "'plain", "007"]
    assert found.jobs[0].cells == ("=1+1", 170, "Red", "-5")
    assert {type(job.cells[0]) for job in found.jobs} == {str}


@pytest.mark.parametrize(
    ("texts", "values"),
    [
        (["12", "", "-3"], [12, None, -3]),
        (["1,5", "1,250"], [1.5, 1.25]),
        (["2027-04-03", "13.04.2027"], [date(2027, 4, 3), date(2027, 4, 13)]),
        (["03/04/2027", "13/04/2027"], [date(2027, 4, 3), date(2027, 4, 13)]),
        *((texts, texts) for texts in (["007", "12"], ["1E5"], ["+49"], ["1.250"], ["1" * 16])),
        *((texts, texts) for texts in (["03/04/2027"], ["1.5", "1,5"], ["12", "many"])),
    ],
)
def test_other_columns_get_types_only_where_nothing_is_lost_or_guessed(texts, values):
    found = read("Job;Temperature;Color;Other\n" + "".join(f"7;170;Red;{t}\n" for t in texts))
    assert [job.cells for job in found.jobs] == [("7", 170, "Red", value) for value in values]


def test_zeros_at_the_end_are_kept_by_the_format():
    (job,) = read("Job;Temperature;Color;Version\nA;170;Red;1.10\n").jobs
    assert (job.cells[3], job.formats[3]) == (1.1, "0.00")


@given(
    st.lists(st.text('aZ1 ,;"\n\r\t=ä|', min_size=1), min_size=1, max_size=4),
    st.sampled_from(",;\t"),
)
def test_any_text_survives_a_csv_writer(notes, separator):
    stream = StringIO(newline="")
    rows = [[f"A{at}", 170, "Red", f"x{note}"] for at, note in enumerate(notes)]
    csv.writer(stream, delimiter=separator).writerows([[*HEADER, "Note"], *rows])
    assert [list(job.cells) for job in read(stream.getvalue()).jobs] == rows


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("", []),
        ("\r\n", [[""]]),
        ("a\tb\r\n\tc\r\n", [["a", "b"], ["", "c"]]),
        ("a\r\n\r\nb\r\n", [["a"], [""], ["b"]]),
        ('"two\nlines ""x"""\t1,5\r\n', [['two\nlines "x"', "1,5"]]),
        ('12" roll\t"open\nnext', [['12" roll', '"open'], ["next", ""]]),
    ],
)
def test_the_clipboard_is_read_as_excel_writes_it(text, rows):
    assert read_pasted(text) == rows


def test_a_pasted_list_is_read_with_its_header():
    assert points(read_pasted_jobs(LIST.replace(";", "\t"))) == POINTS


@pytest.mark.parametrize(
    "text",
    [
        "Job Temp Color\nA 180 Blue\nB 172 Light grey\n",
        "Job Temp Color \nA 180 Blue \nB 172 Light grey \n",
        "Job  Temp  Color\nA  180  Blue\nB  172  Light  grey\n",
        "Job;Temp;Color\nA;180;Blue\nB;7;172;Red\n",
        "Job\tTemp\tProduct\tColor\nA\t180\tHall\tBlue\nB\t172\tHall\twide\tBlue\n",
    ],
)
def test_a_value_that_fell_apart_is_a_fault(text):
    found = read(text)
    assert [job.runs for job in found.jobs] == [True, False]
    assert "more cells than the header" in found.problems[0]


@pytest.mark.parametrize("separator", ";\t|")
@pytest.mark.parametrize("colors", [("Blue", "Red"), ("5010", "3020")])
def test_a_remark_without_a_title_is_no_fault(separator, colors):
    found = read(
        "Job;Temp;Color\nA;180;{}\nB;172;{};rush\n".format(*colors).replace(";", separator)
    )
    assert (found.jobs[1].cells, found.problems) == (("B", 172, colors[1], "rush"), ())


def test_a_sheet_asked_of_a_text_file_is_mentioned():
    assert read(LIST, sheet="Foo").notes == ("the file has no sheets, so “Foo” was ignored",)
