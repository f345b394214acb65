"""One set-up for the plant, carried from list to list."""

from dataclasses import replace
from datetime import datetime

import pytest

import calsched_gui
from calsched_gui.gui.preferences import Preferences
from calsched_gui.gui.setup_history import KeptSetup, SetupHistory
from calsched_gui.model.line import LineSettings
from calsched_gui.model.settings import Settings
from calsched_gui.model.shift_text import parse_week
from calsched_gui.resource_files import resource

SETUP = {"heat_rate": 2.0, "cool_rate": 1.0, "working_hours": parse_week("Mon-Fri 6-22")}


def change(planner, **values):
    planner.workspace.change_settings("", **values)
    planner.wait()


def heat_rates():
    return [each.settings.machine.heat_rate for each in SetupHistory(Preferences()).setups]


@pytest.fixture
def next_week(week, start_planner):
    """A new window with a new list, after a week that was set up."""
    change(week, **SETUP, start_time=datetime(2027, 3, 1, 6), start_temperature=170.0)
    planner = start_planner()
    planner.open(planner.write_list(name="next.xlsx"))
    return planner


def test_a_new_list_gets_the_last_setup_but_not_last_weeks_state(next_week):
    assert next_week.plan.settings == Settings().with_values(**SETUP)
    assert next_week.notice("setup") == "This list uses the plant set-up from “orders.xlsx”."
    assert not next_week.workspace.editor.is_modified
    with next_week.answering(next_week.clicks("OK")):
        next_week.click("Set start time…")
    start = next_week.plan.settings.state.time
    assert start.weekday() < 5
    assert 6 <= start.hour < 22


def test_dropping_the_setup_is_for_this_list_only(next_week):
    next_week.click("Drop set-up")
    assert (next_week.plan.settings, heat_rates()) == (Settings(), [2])
    next_week.press("Ctrl+Z")
    assert next_week.plan.settings.machine.heat_rate == 2


def test_a_typed_list_gets_it_too_and_its_lines_are_named(week, start_planner):
    change(week, **SETUP, lines=(LineSettings("K1"), LineSettings("K2")))
    planner = start_planner()
    planner.press("Ctrl+N")
    assert planner.plan.settings.machine.heat_rate == 2
    assert planner.notice("setup").endswith("It is planned on K1, K2.")


def test_changes_to_one_plan_make_one_entry_and_the_earlier_can_be_named(next_week):
    def answer(dialog):
        assert "Heating rate: 4 °C per minute" in dialog.contents.toPlainText()
        next_week.press("Down")
        next_week.fill(dialog.name, "Hall 2")
        next_week.press("Return")

    for rate in (3.0, 4.0):
        change(next_week, heat_rate=rate)
    assert heat_rates() == [4, 2]
    with next_week.answering(answer):
        next_week.choose("setup")
    assert next_week.plan.settings.machine.heat_rate == 2
    assert SetupHistory(Preferences()).setups[0].name == "Hall 2"


def test_a_setup_is_forgotten(next_week):
    def answer(dialog):
        next_week.click("Forget", dialog)
        next_week.click("OK", dialog)

    with next_week.answering(answer):
        next_week.choose("setup")
    assert (next_week.plan.settings, heat_rates()) == (Settings(), [])


@pytest.mark.parametrize("from_menu", [True, False])
def test_an_example_neither_gets_nor_replaces_the_setup(next_week, from_menu):
    if from_menu:
        next_week.choose("example:many_colors")
    else:
        next_week.open(resource("examples", "many_colors.xlsx"))
    assert next_week.plan.settings.calendar.shifts == ()
    assert next_week.notice("setup") == ""
    change(next_week, heat_rate=9.0, cool_rate=9.0, time_limit=0.1)
    assert heat_rates() == [2]


def test_a_saved_plan_keeps_its_own_setup_which_is_the_last_once_it_is_saved(next_week):
    path = next_week.folder / "other.xlsx"
    calsched_gui.solve(next_week.write_list(), heat_rate=5, cool_rate=5, output=path)
    next_week.open(path)
    assert (next_week.plan.settings.machine.heat_rate, heat_rates()) == (5, [2, 5])
    next_week.set_limit(3)
    next_week.press("Ctrl+S")
    assert heat_rates() == [5, 2]


def test_the_setup_is_taken_from_a_colleagues_plan(week):
    path, plain = week.folder / "colleague.xlsx", week.write_list(name="plain.xlsx")
    calsched_gui.solve(plain, heat_rate=5, cool_rate=5, start_temperature=200, output=path)
    with week.answering(week.picks(plain)):
        week.choose("take_setup")
    assert "no set-up" in week.notice("setup")
    with week.answering(week.picks(path)):
        week.choose("take_setup")
    assert week.plan.settings == Settings(max_changes=1).with_values(heat_rate=5, cool_rate=5)
    assert heat_rates() == [5]


def test_a_damaged_setup_does_not_keep_a_list_from_opening(planner):
    entry = {"name": "x", "day": "2027-03-01", "setup": "{", "named": False}
    Preferences().setups = [7, {"name": "y"}, entry]
    planner.open(planner.write_list())
    assert (len(planner.plan.jobs), planner.notice("setup")) == (6, "The saved set-up is damaged.")


def test_named_setups_outlast_the_others(tmp_path, monkeypatch):
    monkeypatch.setenv("CALSCHED_HOME", str(tmp_path))
    history = SetupHistory(Preferences())
    for rate in range(1, 11):
        kept = KeptSetup.of(Settings().with_values(heat_rate=rate, cool_rate=1), "list")
        history.put_first(replace(kept, is_named=rate == 1))
    assert heat_rates() == [10, 9, 8, 7, 6, 5, 1]
