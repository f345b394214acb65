"""`calsched` and the functions behind it."""

import json
import os
import subprocess
import sys
from itertools import chain

import pytest
from openpyxl import load_workbook

import calsched_gui
from calsched_gui.resource_files import resource
from tests.support import ROOT, outside_data

LIST = """Job,Temp,Colour
A,180,White
B,165,Black
C,160,White
D,190,Black
E,170,White
F,185,Black
"""
DATED = "Job,Temp,Color,Duration (h),Due\nA,160,Red,4,2027-03-02\nB,170,Red,8,2027-03-01T14:00\n"
RATES = ("--heat-rate", "2", "--cool-rate", "0,5")


@pytest.fixture
def jobs(tmp_path):
    path = tmp_path / "jobs.csv"
    path.write_text(LIST)
    return path


def order(result):
    return "".join(job["job"] for job in result["schedule"])


def test_solve(data, jobs):
    result = data("solve", jobs, "--max-changes", 2)
    assert result.pop("schedule")[0] == {"job": "B", "temperature": 165, "color": "Black"}
    assert result == {
        "temperature_change": 35,
        "color_changes": 2,
        "proven_optimal": True,
        "lower_bound": 35,
    }


def test_front(data, jobs):
    assert data("front", jobs) == [
        {"color_changes": changes, "temperature_change": degrees, "proven_optimal": True}
        for changes, degrees in ((1, 50), (2, 35), (3, 30))
    ]


def test_evaluate_leaves_the_order_and_claims_no_more_than_is_proven(data, jobs):
    result = data("evaluate", jobs)
    assert (order(result), result["temperature_change"], result["color_changes"]) == (
        "ABCDEF",
        85,
        5,
    )
    assert (result["proven_optimal"], result["lower_bound"]) == (False, 30)


def test_the_readable_table_and_the_suggestion(run, jobs):
    code, output, notes = run("solve", jobs)
    assert code == 0
    assert "Temperature change: 35 °C (as listed: 85 °C)" in output
    assert output.endswith("Proven best for at most 2 color changes.\n")
    assert "suggestion" in notes
    assert run("front", jobs)[1].splitlines()[1].split() == ["1", "50", "yes"]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--max-changes", "0"], "The least that works is 1"),
        (["--max-changes", "-1"], "whole number"),
        (["--heat-rate", "2"], "both the heating rate and the cooling rate"),
        (["--heat-rate", "nan"], "not a number"),
        (["--time-limit", "0"], "time limit"),
        (["--meet-due-dates"], "needs a start time"),
        (["--start-time", "tomorrow"], "ISO 8601"),
        (["--working-hours", "always"], "not a valid working week"),
        (["--group", "White"], "NAME=COLOR"),
        (["--cleaning-matrix", "absent.csv"], "absent.csv"),
        (["--output", "absent/plan.xlsx"], "does not exist"),
    ],
)
def test_bad_flags_exit_with_2(run, jobs, flags, cause):
    code, output, notes = run("solve", jobs, *flags)
    assert (code, output) == (2, "")
    assert cause in notes


def test_all_bad_cells_are_named(run, jobs):
    jobs.write_text(LIST + "G,hot,White\nH,170,\n")
    code, _, notes = run("solve", jobs)
    assert code == 2
    assert "B8" in notes
    assert "C9" in notes


def test_a_question_names_the_flag_that_answers_it(run, data, jobs):
    jobs.write_text("Job,Temp,Color,Duration\nA,160,Red,2\n")
    code, _, notes = run("solve", jobs)
    assert code == 2
    assert "--duration-unit hours" in notes
    assert data("solve", jobs, "--duration-unit", "hours")["schedule"][0]["duration_minutes"] == 120


def test_the_machine(data, jobs):
    state = ("--start-temperature", "392F", "--start-color", "black")
    result = data("solve", jobs, *state, *RATES, "--cleaning-minutes", 100)
    assert (order(result), result["temperature_change"]) == ("DFBCEA", 60)
    assert result["changeover_minutes"] == result["lower_bound"] == 40 / 0.5 + 20 / 2 + 100


def test_groups(data, jobs):
    jobs.write_text(LIST + "G,175,Beige\n")
    for flags in (["--light-dark"], ["--group", "pale=White,beige"]):
        assert data("solve", jobs, "--max-changes", 1, *flags)["temperature_change"] == 50


def test_a_matrix_name_that_matches_no_color_is_pointed_out(run, jobs, tmp_path):
    matrix = tmp_path / "matrix.csv"
    matrix.write_text(",White,Black,Pink\nWhite,,500,1\nBlack,5,,1\n")
    code, output, notes = run("solve", jobs, *RATES, "--cleaning-matrix", matrix, "--json")
    assert (code, json.loads(output)["schedule"][0]["color"]) == (0, "Black")
    assert "Pink" in notes


def test_the_clock_and_due_dates(run, data, jobs):
    jobs.write_text(DATED)
    clock = ("--start-time", "2027-03-01T06:00", "--working-hours", "Mon-Fri 6-14")
    plain = data("solve", jobs, *clock)
    assert (order(plain), plain["late_minutes"]) == ("AB", 20 * 60)
    assert plain["schedule"][1] == {
        "job": "B",
        "temperature": 170,
        "color": "Red",
        "duration_minutes": 480,
        "due": "2027-03-01T14:00:00",
        "start": "2027-03-01T10:00:00",
        "end": "2027-03-02T10:00:00",
        "late_minutes": 1200,
    }
    punctual = data("solve", jobs, *clock, "--meet-due-dates")
    assert (order(punctual), punctual["late_minutes"], punctual["proven_optimal"]) == (
        "BA",
        0,
        True,
    )
    notes = run("solve", jobs, *clock, "--closed-days", "2027-03-01", "--meet-due-dates")[2]
    assert "late even when it runs first: B" in notes


def test_a_saved_workbook_brings_its_settings_and_flags_override_them(data, jobs, tmp_path):
    saved = tmp_path / "plan.xlsx"
    solved = data("solve", jobs, "--max-changes", 1, *RATES, "--output", saved)
    assert data("solve", saved) == data("evaluate", saved) == solved
    assert data("solve", saved, "--max-changes", "auto")["color_changes"] == 3


def test_solve_merges_a_changed_sheet_and_says_so(run, jobs, tmp_path):
    saved = tmp_path / "plan.xlsx"
    run("solve", jobs, "--output", saved)
    book = load_workbook(saved)
    book.worksheets[0].append(["G", 200, "Black"])
    book.save(saved)
    _, output, notes = run("solve", saved, "--json")
    assert "G" in order(json.loads(output))
    assert "1 job added" in notes
    assert "G" not in order(json.loads(run("evaluate", saved, "--json")[1]))


def test_the_job_list_is_never_overwritten_by_an_export(run, jobs):
    for flag in ("--output", "--pdf"):
        assert run("solve", jobs, flag, jobs)[0] == 2
    assert jobs.read_text() == LIST


def test_the_functions_give_what_the_commands_print(data, jobs):
    assert calsched_gui.solve(jobs, max_changes=1) == data("solve", jobs, "--max-changes", 1)
    assert calsched_gui.front(str(jobs)) == data("front", jobs)
    assert calsched_gui.evaluate(jobs) == data("evaluate", jobs)
    with pytest.raises(calsched_gui.CalSchedError, match="not one of"):
        calsched_gui.solve(jobs, method="guess")


def test_a_fresh_process_prints_the_same_utf_8_and_loads_qt_only_for_pdf(tmp_path):
    program = (
        "import sys; from calsched_gui.cli import main; main(sys.argv[1:]); "
        "print('PySide6' in sys.modules)"
    )

    def output(seed, *flags):
        example = resource("examples", "two_colors.xlsx")
        environment = os.environ | {"PYTHONHASHSEED": seed, "PYTHONIOENCODING": "ascii"}
        command = [sys.executable, "-c", program, "solve", example, *flags]
        return subprocess.run(
            command, cwd=ROOT, env=environment, capture_output=True
        ).stdout.decode()

    first = output("1", "--output", tmp_path / "plan.xlsx")
    assert "°C" in first
    assert first.endswith("False" + os.linesep)
    assert output("2", "--pdf", tmp_path / "list.pdf") == first.replace("False", "True")
    assert (tmp_path / "list.pdf").read_bytes().startswith(b"%PDF")


def test_the_real_list(data):
    path = outside_data("filaments", "spoolman_black_white.csv")
    assert data("solve", path, "--max-changes", 8, "--method", "graph")["temperature_change"] == 185
    assert data("evaluate", path)["temperature_change"] == 3866


def test_a_merged_list_does_not_inherit_a_unit_that_its_title_lacks(run, jobs, tmp_path):
    jobs.write_text(DATED)
    newer = tmp_path / "newer.csv"
    newer.write_text(DATED.replace("Duration (h)", "Duration"))
    code, _, notes = run("solve", jobs, "--merge", newer)
    assert code == 2
    assert "--duration-unit" in notes


def test_python_callers_may_give_values_as_on_the_command_line(jobs):
    typed = calsched_gui.solve(jobs, max_changes=1, start_temperature=200, groups={"a": ["White"]})
    assert typed == calsched_gui.solve(jobs, max_changes="1", start_temperature="392F")
    assert calsched_gui.solve(jobs, groups={"all": "White,Black"})["color_changes"] == 0
    with pytest.raises(calsched_gui.CalSchedError, match="Max changes"):
        calsched_gui.solve(jobs, max_changes=2.5)


def test_an_empty_flag_switches_a_saved_setting_off(data, jobs, tmp_path):
    saved = tmp_path / "plan.xlsx"
    flags = {"--start-temperature": 9, "--start-time": "2027-03-01", "--group": "a=White,Black"}
    data("solve", jobs, *chain(*flags.items()), "--output", saved)
    assert data("solve", saved, *(f"{flag}=" for flag in flags)) == data("solve", jobs)


def test_reading_flags_reach_the_merged_file_which_is_never_overwritten(run, jobs, tmp_path):
    newer = tmp_path / "newer.csv"
    newer.write_text(LIST.replace("Temp", "Grad X") + "G,200,Black\n")
    flags = ("--merge", newer, "--temperature-column", "Grad X")
    code, _, notes = run("solve", jobs, *flags)
    assert (code, "Added: G." in notes) == (0, True)
    assert run("solve", jobs, *flags, "--output", newer)[0] == 2


@pytest.mark.parametrize(
    ("flags", "caution"),
    [
        (["--start-time", "2027-03-01", "--meet-due-dates"], "No job has a due date"),
        (["--working-hours", "Mon 6-14"], "only with a start time"),
        (["--group", "light=White"], "each counts alone: Black"),
        (["--start-color", "Blak"], "No job has the start color"),
    ],
)
def test_a_setting_that_has_no_effect_is_pointed_out(run, jobs, flags, caution):
    assert caution in run("solve", jobs, *flags)[2]
