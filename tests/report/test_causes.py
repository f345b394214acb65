import pytest

from calsched_gui.model.calendar import Period
from calsched_gui.model.job import Mark
from calsched_gui.model.machine import Cleaning, ColumnChangeover
from calsched_gui.model.shift_text import parse_week
from calsched_gui.report.advice import cautions
from calsched_gui.report.causes import hopeless_notes, missed_pin_notes, why_late
from calsched_gui.report.units import PLAIN
from tests.support import monday, plan_of

CLOCK = {"start_time": monday(6), "working_hours": parse_week("Mon-Fri 6-22")}
RATES = {"heat_rate": 1, "cool_rate": 1}
STOP = {"downtime": (Period(monday(7), monday(9), "Bearing"),)}
FROZEN = {"mark": Mark.FROZEN}


@pytest.mark.parametrize(
    ("first", "second", "settings", "cause"),
    [
        ({}, {"due": monday(8)}, {}, ""),
        (FROZEN, {"due": monday(6, 30)}, {}, "It would be late even if it ran first."),
        ({}, {"due": monday(9), "release": monday(9)}, {}, "cannot start before 2027-03-01 09:00"),
        ({}, {"due": monday(9), "pin": monday(9)}, {}, "pinned to 2027-03-01 09:00"),
        (FROZEN, {"due": monday(7)}, {}, "frozen jobs before it leave too little time: J1"),
        ({}, {"due": monday(8)}, STOP, "downtime 2027-03-01 07:00 – 2027-03-01 09:00 (Bearing)"),
        ({"release": monday(8)}, {"due": monday(8)}, {}, "the line waits for J1"),
        ({}, {"due": monday(7)}, STOP, "too much work before its due date: 60 min"),
    ],
)
def test_why_a_job_is_late(first, second, settings, cause):
    text = why_late(plan_of(first, second, {}, **CLOCK, **settings).schedule, 1, PLAIN)
    assert cause in text
    assert bool(text) == bool(cause)


def test_a_job_behind_frozen_ones_is_not_said_to_be_late_when_it_runs_first():
    plan = plan_of(FROZEN, {"due": monday(7)}, {"due": monday(6)}, **CLOCK)
    assert hopeless_notes(plan, plan.free_jobs) == [
        "1 job cannot be on time behind the frozen jobs: J2.",
        "1 job is late even when it runs first: J3.",
    ]


@pytest.mark.parametrize(
    ("first", "second", "settings", "cause"),
    [
        ({}, {"pin": monday(5)}, {}, "the plan starts only at 2027-03-01 06:00"),
        ({}, {"pin": monday(8), "release": monday(9)}, {}, "earliest start is 2027-03-01 09:00"),
        ({}, {"pin": monday(8)}, STOP, "(Bearing)"),
        ({}, {"pin": monday(23)}, {}, "outside the working hours"),
        ({}, {"pin": monday(6, 5)}, {"start_temperature": 170, **RATES}, "changeover before it"),
        (FROZEN, {"pin": monday(6, 30)}, {}, "frozen jobs before it"),
        ({"pin": monday(8)}, {"pin": monday(8, 30)}, {}, "the pin of job J1"),
        ({}, {"pin": monday(6, 30)}, {}, "job J1 before it ends at 2027-03-01 07:00"),
    ],
)
def test_why_a_pin_cannot_hold(first, second, settings, cause):
    (note,) = missed_pin_notes(plan_of(first, second, **CLOCK, **settings).schedule, PLAIN)
    assert note.startswith("Job J2 cannot start at 2027-03-01")
    assert cause in note


@pytest.mark.parametrize(
    ("settings", "caution"),
    [
        ({"cleaning_matrix": (Cleaning("White", "Brown", 5),)}, "gets the flat time: X17."),
        ({"cleaning_to_lighter": 40, "cleaning_to_darker": 15}, "gets the flat time: X17."),
        ({"changeover": (ColumnChangeover("Width", 5, 5),)}, "no column “Width”"),
        ({**CLOCK, "downtime": (Period(monday(7), monday(8), line="K3"),)}, "no line “K3”"),
        (STOP, "only with a start time"),
    ],
)
def test_a_rule_that_does_not_apply_is_pointed_out(settings, caution):
    rows = ({"color": color} for color in ("White", "Brown", "X17"))
    (found,) = cautions(plan_of(*rows, **RATES, cleaning_minutes=20, **settings))
    assert caution in found
