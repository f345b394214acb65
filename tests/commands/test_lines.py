"""Several lines, from the command line."""

import pytest

LIST = """Job,Temp,Color,Duration (min),Line
A,170,Red,120,K1
B,195,Red,120,
C,170,Blue,60,"K1, K2"
D,170,Blue,60,
"""
LINES = "line,speed,max temperature\nK1,,190\nK2,2,200\n"


@pytest.fixture
def flags(written):
    return "--lines", written(LINES, "lines.csv"), "--line-column", "Line"


def test_the_load_is_shared_and_each_line_has_its_totals(written, data, flags, tmp_path):
    saved = tmp_path / "plan.xlsx"
    result = data("solve", written(LIST), *flags, "--start-time", "2027-03-01", "--output", saved)
    lines = {job["job"]: job["line"] for job in result["schedule"]}
    assert lines == {"A": "K1", "B": "K2", "C": "K2", "D": "K2"}
    assert (result["finish"], result["proven_optimal"]) == ("2027-03-01T02:00:00", True)
    assert [(line["line"], line["jobs"], line["load_minutes"]) for line in result["lines"]] == [
        ("K1", 1, 120),
        ("K2", 3, 120),
    ]
    assert data("evaluate", saved)["schedule"] == result["schedule"]


def test_a_job_with_no_line_to_run_on_is_a_bad_cell(written, run, flags):
    path = written(LIST.replace("B,195", "B,210").replace("120,K1", "120,K9"))
    code, _, notes = run("solve", path, *flags)
    assert code == 2
    assert "Cell E2 (job A): There is no line “K9”." in notes
    assert "Cell B3 (job B): 210 °C is outside the temperature range of K1, K2." in notes


def test_a_line_column_changes_nothing_until_it_is_named(written, run, data):
    path = written(LIST)
    assert "lines" not in data("solve", path)
    assert '--line-column "Line"' in run("solve", path)[2]
    assert len(data("solve", path, "--line-column", "Line")["lines"]) == 2
