from datetime import time

import pytest

from calsched_gui.importing import open_book, read_cleaning_matrix, read_pasted
from calsched_gui.model.column import Notation
from calsched_gui.model.errors import InputError
from calsched_gui.model.machine import Cleaning
from tests.importing.workbooks import workbook

MATRIX = (Cleaning("White", "Black", 7.5), Cleaning("Black", "White", 90))


def from_file(content):
    book = open_book(content, "matrix")
    return read_cleaning_matrix(book.grid(book.sheet_names[0]))


@pytest.mark.parametrize(
    "content",
    [
        b",White,Black\nWhite,,7.5\nBlack,90,\n",
        b"Cleaning times\n\nfrom \\ to;White;Black\nWhite;x;7,5\nBlack;1,5 h;-\n",
        b"from/to (h);White;Black\nWhite;;0.125\nBlack;1.5\n",
        workbook(
            [
                [],
                [None, None, "White", "Black"],
                [None, "White", None, 7.5],
                [None, "Black", time(1, 30)],
            ]
        ),
    ],
    ids=["plain", "untidy", "hours", "workbook"],
)
def test_rows_are_from_colors_and_blank_is_no_cell(content):
    assert from_file(content) == MATRIX


def test_pasted_rows_go_by_the_planners_notation():
    rows = read_pasted("\tWhite\r\nBlack\t1.200\r\n")
    assert read_cleaning_matrix(rows, Notation(",")) == (Cleaning("Black", "White", 1200),)


def test_all_bad_cells_and_names_are_reported_by_address():
    with pytest.raises(InputError) as caught:
        from_file(b",White,white ,Red\nRed,long,-1\n,5\nRED,1\n")
    lines = str(caught.value).splitlines()
    assert [line[5:7] for line in lines] == ["C1", "A3", "A4", "B2", "C2"]
    assert lines[0] == "Cell C1: “white” appears twice."


@pytest.mark.parametrize("rows", [[], [["White", "Black"]], [["White"], ["Black"]]])
def test_what_is_not_a_matrix_is_refused(rows):
    with pytest.raises(InputError, match="from-colors down the first column"):
        read_cleaning_matrix(rows)


@pytest.mark.parametrize(
    ("above", "below", "minutes"),
    [
        ("Cleaning (h)", "", 120),
        ("Reinigung in Std.", "", 120),
        ("Cleaning", "All times in hours", 120),
        ("Kim's line (D), day shift, 24 hours", "", 2),
    ],
)
def test_a_caption_may_name_the_unit(above, below, minutes):
    rows = [[above], [None, "White", "Black"], ["White", None, 2], [below]]
    assert read_cleaning_matrix(rows) == (Cleaning("White", "Black", minutes),)


def test_captions_with_several_units_are_refused():
    with pytest.raises(InputError, match="several units"):
        read_cleaning_matrix([["Cleaning (h)"], ["in minutes"], [None, "White"], ["Black", 2]])


@pytest.mark.parametrize("corner", ["to \\ from", "Nach\\Von (min)", "from → / to ↓"])
def test_a_reversed_corner_has_the_from_colors_across(corner):
    assert read_cleaning_matrix([[corner, "White"], ["Black", 7.5]]) == MATRIX[:1]


@pytest.mark.parametrize("corner", ["from \\ to", "to → / from ↓", "   To\nFrom"])
def test_other_corners_have_the_from_colors_down(corner):
    assert read_cleaning_matrix([[corner, "Black"], ["White", 7.5]]) == MATRIX[:1]


def test_a_corner_that_leaves_the_direction_open_is_refused():
    with pytest.raises(InputError, match="Cell A1: “to/from” does not say which way"):
        read_cleaning_matrix([["to/from", "Black"], ["White", 7.5]])
