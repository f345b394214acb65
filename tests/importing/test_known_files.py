"""Files that others made, from the optional data set."""

import json

import pytest

from calsched_gui.importing import UnclearError, open_book
from calsched_gui.model.errors import InputError
from calsched_gui.values.cell_types import ErrorValue
from tests.importing.workbooks import read
from tests.support import outside_data

SAID = {
    "title_and_totals.xlsx": "3 total rows skipped",
    "hidden_rows.xlsx": "1 hidden row included",
    "repeated_job_number.csv": "1 job number is repeated",
    "formula_never_calculated.xlsx": "in Excel and save",
}


def test_each_messy_file_has_its_expected_outcome():
    folder = outside_data("messy")
    for name, expected in json.loads((folder / "expected.json").read_bytes()).items():
        found = read((folder / name).read_bytes())
        addresses = [problem.split(":")[0].split()[-1] for problem in found.problems]
        assert addresses == expected.get("error_names", []), name
        assert SAID.get(name, "") in " ".join(found.notes + found.problems), name
        if "jobs" in expected:
            assert [_as_expected(job) for job in found.jobs] == expected["jobs"], name


ERP_SAID = {
    "half_swapped_dates.xlsx": "2027-08-03 may be 2027-03-08",
    "struck_through.xlsx": "struck-through row",
    "false_as_color.xlsx": "cell C3: The color is missing. Sheet “Orders”, cell C6",
}


def test_each_erp_export_has_its_expected_outcome():
    folder = outside_data("erp")
    for name, expected in json.loads((folder / "expected.json").read_bytes()).items():
        try:
            found = read((folder / name).read_bytes())
        except UnclearError:
            assert "question" in expected["outcome"], name
            continue
        if "jobs" not in expected:
            assert ERP_SAID[name] in " ".join(found.notes + found.problems), name
            continue
        jobs = [_as_expected(job) | {"due": job.due and job.due.isoformat()} for job in found.jobs]
        assert [{key: job[key] for key in expected["jobs"][0]} for job in jobs] == expected["jobs"]
        assert not found.problems, name


def _as_expected(job):
    fields = {"job": job.name, "temperature": job.temperature, "color": job.color}
    fields |= {"duration_minutes": job.duration_minutes, "due_day": job.due and str(job.due)}
    return {name: value for name, value in fields.items() if value is not None}


def test_a_real_list_with_look_alike_columns():
    found = read(outside_data("filaments", "spoolman_all.csv").read_bytes())
    assert [column.title for column in found.columns if column.role] == [
        "job",
        "temperature",
        "colour",
    ]
    assert len({(job.temperature, job.color) for job in found.jobs}) == 1657
    assert (len(found.jobs), found.problems) == (2954, ())


@pytest.mark.parametrize(
    ("name", "colors", "points"),
    [("black_white", 2, 44), ("top6", 6, 105), ("top25", 25, 296), ("all", 952, 1657)],
)
def test_real_color_names_are_not_merged_too_far(name, colors, points):
    jobs = read(outside_data("filaments", f"spoolman_{name}.csv").read_bytes()).jobs
    assert len({job.color for job in jobs}) == colors
    assert len({(job.temperature, job.color) for job in jobs}) == points


def test_every_cell_of_real_workbooks_equals_what_calamine_reads():
    from python_calamine import CalamineWorkbook

    paths = [p for p in outside_data("workbooks").glob("*.xls*") if p.stem != "encrypted"]
    assert paths
    for path in paths:
        book = open_book(path.read_bytes(), path.name)
        with CalamineWorkbook.from_path(path) as peer:
            for sheet in book.sheet_names:
                grid = book.grid(sheet)
                for row, cells in enumerate(peer.get_sheet_by_name(sheet).to_python(False)):
                    ours = [grid.value(row, column) for column in range(len(cells))]
                    blanked = ["" if v is None or isinstance(v, ErrorValue) else v for v in ours]
                    assert blanked == cells, (path.name, sheet, row)


def test_an_encrypted_workbook_is_named_as_such():
    with pytest.raises(InputError, match="is encrypted"):
        read(outside_data("workbooks", "encrypted.xlsx").read_bytes())
