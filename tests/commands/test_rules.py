"""The flags of the real week: material, stops, priorities, pins and other changeovers."""

from datetime import date, datetime

import pytest

import calsched_gui
from tests.gui.printing.paper import pages_of

LIST = """Job,Temp,Color,Duration (min),Due,Earliest start,Weight,Width,Embossing
A,180,White,60,2027-03-01T07:00,,,2000,Oak
B,180,White,60,2027-03-01T07:00,2027-03-01T08:30,,3000,Oak
C,180,White,60,2027-03-01T07:00,,3,2000,Slate
"""
CLOCK = ("--start-time", "2027-03-01T06:00")
RATES = ("--heat-rate", "1", "--cool-rate", "1")


@pytest.fixture
def jobs(written):
    return written(LIST)


def starts(result):
    return " ".join(f"{job['job']}{job['start'][11:16]}" for job in result["schedule"])


def test_a_column_is_only_mentioned_until_a_flag_names_it(jobs, run, data):
    result = data("evaluate", jobs, *CLOCK)
    assert starts(result) == "A06:00 B07:00 C08:00"
    assert result["weighted_late_minutes"] == result["late_minutes"] == 180
    assert result["schedule"][1].keys().isdisjoint(["release", "weight", "idle_minutes", "line"])
    notes = run("evaluate", jobs, *CLOCK)[2]
    assert '--release-column "Earliest start"' in notes
    assert '--weight-column "Weight"' in notes


def test_earliest_starts_and_weights(jobs, data):
    flags = ("--release-column", "Earliest start", "--weight-column", "Weight")
    result = data("evaluate", jobs, *CLOCK, *flags)
    assert starts(result) == "A06:00 B08:30 C09:30"
    assert (result["idle_minutes"], result["finish"]) == (90, "2027-03-01T10:30:00")
    assert (result["late_minutes"], result["weighted_late_minutes"]) == (360, 780)
    assert result["schedule"][1]["release"] == "2027-03-01T08:30:00"


@pytest.mark.parametrize(
    "stop",
    [
        "2027-03-01T07:00/2027-03-01T09:00",
        "2027-03-01 07:00/09:00/Bearing, left=right",
        "2027-03-01T07:00/PT2H",
    ],
)
def test_downtime(jobs, data, stop):
    assert starts(data("evaluate", jobs, *CLOCK, "--downtime", stop)) == "A06:00 B09:00 C10:00"


def test_overtime_and_ranges_of_days_include_the_last_day(jobs, data):
    flags = ("--closed-days", "2027-03-01/2027-03-03", "--downtime", "2027-03-04/2027-03-05")
    overtime = ("--overtime", "2027-03-02T10:00/11:00", "--overtime", "2027-03-03T10:00/11:00")
    result = data("evaluate", jobs, *CLOCK, *flags, *overtime)
    assert [job["start"][8:13] for job in result["schedule"]] == ["02T10", "03T10", "06T00"]


def test_other_changeovers_add_to_the_changeover_time(jobs, data):
    flags = ("--changeover", "Embossing=40", "--changeover", "Width=25/5")
    assert data("evaluate", jobs, *RATES, *flags)["changeover_minutes"] == 25 + 5 + 40


def test_python_takes_plain_values(jobs, data):
    result = calsched_gui.evaluate(
        jobs,
        start_time=datetime(2027, 3, 1, 6),
        heat_rate=1,
        cool_rate=1,
        changeover={"Embossing": 40, "Width": (25, 5)},
        downtime=[(datetime(2027, 3, 1, 7), datetime(2027, 3, 1, 9), "Bearing")],
        closed_days=[(date(2027, 3, 2), date(2027, 3, 3))],
        pin={"C": datetime(2027, 3, 1, 23, 30)},
    )
    assert starts(result) == "A06:00 B09:25 C23:30"
    assert (result["finish"], result["missed_pins"]) == ("2027-03-04T00:30:00", [])


def test_a_pin_that_cannot_hold_is_named_with_its_cause(jobs, run, data):
    flags = (*CLOCK, "--pin", "C=2027-03-01T05:00")
    assert (
        "Job C cannot start at 2027-03-01 05:00: the plan starts" in run("solve", jobs, *flags)[2]
    )
    assert data("solve", jobs, *flags)["missed_pins"] == ["C"]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--closed-days", "2027-03-01 10:00-14:00"), "as downtime"),
        (("--closed-days", "2027-03-01T00:00-06:00"), "as downtime"),
        (("--closed-days", "2027-03-02/2027-03-01"), "must not end before"),
        (("--downtime", "2027-03-01 10:00-14:00"), "Downtime: “2027-03-01 10:00-14:00” is not of"),
        (("--overtime", "2027-03-01T10:00/09:00"), "end must be after"),
        (("--overtime", "9999-12-31/9999-12-31"), "after the year 9999"),
        (("--pin", "A=2027-03-01T08:00"), "needs a start time"),
        ((*CLOCK, "--pin", "Z=2027-03-01T08:00"), "“Z” is not in the list"),
        ((*CLOCK, "--pin", "A=soon"), "Pin: “soon” is not a date"),
        ((*CLOCK, "--pin", "A"), "JOB=TIME"),
        ((*CLOCK, "--pin", "A=2027-03-02", "--pin", "A=2027-03-03"), "two different times"),
        (("--changeover", "Width=5"), "both the heating rate"),
        ((*RATES, "--changeover", "Height=5"), "no column “Height”. The columns are: Job"),
        ((*RATES, "--changeover", "Width"), "COLUMN=MINUTES"),
        ((*RATES, "--changeover", "Width=-5"), "between 0 and"),
        (("--weight-column", "Embossing"), "I2"),
        (("--max-moves", "some"), "Max moves: “some” is not a whole number"),
    ],
)
def test_a_bad_value_is_named(jobs, run, flags, message):
    code, output, notes = run("solve", jobs, *flags)
    assert (code, output) == (2, "")
    assert message in notes


def test_a_bad_due_date_names_the_way_to_go_on_without_it(written, run):
    path = written(LIST.replace("2027-03-01T07:00,,3", "whenever,,3"))
    code, _, notes = run("solve", path)
    assert (code, '--due-column ""' in notes) == (2, True)
    assert run("solve", path, "--due-column", "")[0] == 0


@pytest.mark.usefixtures("qapp")
def test_one_day_can_be_printed_alone(jobs, run, tmp_path):
    pdf = tmp_path / "day.pdf"
    flags = ("solve", jobs, "--pdf", pdf, "--pdf-day", "2027-03-02")
    assert run(*flags, "--start-time", "2027-03-01T22:30")[0] == 0
    (page,) = pages_of(pdf)
    assert "Tuesday" in page[1]
    assert page[1].endswith("2 jobs")
    assert "No job runs on 2027-03-02." in run(*flags, *CLOCK)[2]
    assert "--pdf-day needs a start time." in run(*flags)[2]


def test_all_rules_are_solved_together_and_come_back_from_the_workbook(jobs, data, tmp_path):
    flags = ("--release-column", "Earliest start", "--weight-column", "Weight", *CLOCK, *RATES)
    flags += ("--changeover", "Embossing=10", "--downtime", "2027-03-01T07:30/08:00")
    flags += ("--pin", "B=2027-03-01T09:00", "--meet-due-dates")
    result = data("solve", jobs, *flags, "--output", tmp_path / "plan.xlsx")
    assert (starts(result), result["proven_optimal"]) == ("C06:00 A07:10 B09:00", True)
    assert (result["weighted_late_minutes"], result["idle_minutes"]) == (100 + 180, 20)
    assert data("evaluate", tmp_path / "plan.xlsx")["schedule"] == result["schedule"]


def test_the_set_up_of_a_saved_plan_serves_the_next_list(jobs, data, written, tmp_path):
    flags = (*RATES, "--cleaning-to-lighter", "40", "--cleaning-to-darker", "15")
    data("solve", jobs, *flags, *CLOCK, "--output", tmp_path / "plan.xlsx")
    next_week = written("Job,Temp,Color\nX,170,Brown\nY,172,Ivory\n", "next.csv")
    result = data("evaluate", next_week, "--setup", tmp_path / "plan.xlsx")
    assert result["changeover_minutes"] == 2 + 40
    assert "finish" not in result


@pytest.mark.parametrize(("moves", "degrees"), [(0, 100), (1, 60), (2, 40), (9, 40)])
def test_a_limit_of_moves(written, data, moves, degrees):
    path = written("Job,Temp,Color\nA,160,Red\nB,200,Red\nC,180,Red\nD,190,Red\nE,160,Red\n")
    result = data("solve", path, "--max-moves", moves)
    assert (result["temperature_change"], result["proven_optimal"]) == (degrees, True)
    assert result["moved_jobs"] == sum(job["moved"] for job in result["schedule"]) <= moves


def test_jobs_that_a_merge_brings_are_free_to_move(written, data, tmp_path):
    rows, saved = "Job,Temp,Color\nA,160,Red\nB,200,Red\nD,180,Red\n", tmp_path / "plan.xlsx"
    data("solve", written(rows), "--start-temperature", 160, "--max-moves", 0, "--output", saved)
    newer = written(rows.replace("A,", "C,170,Red\nA,"), "newer.csv")
    result = data("solve", saved, "--merge", newer, "--max-moves", 0)
    assert ([job["job"] for job in result["schedule"]], result["moved_jobs"]) == (list("ACBD"), 0)
