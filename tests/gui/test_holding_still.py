"""What may reorder a plan and what may not, and the offer of a better sequence."""

import queue
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication

from calsched_gui import solver
from calsched_gui.storage import from_json
from tests.gui.invented_week import FRIDAY, ROWS, open_week
from tests.gui.planner import PATIENCE
from tests.support import monday


@pytest.fixture
def fresh(planner):
    assert open_week(planner).sequence() == "ABCDEF"
    return planner


@pytest.fixture
def saved(fresh):
    fresh.press("Ctrl+S")
    return fresh


@pytest.fixture
def runs(monkeypatch):
    """The plans that the solver is called with."""
    real, plans = solver.solve, []

    def solve(plan, *arguments, **options):
        plans.append(plan)
        return real(plan, *arguments, **options)

    monkeypatch.setattr(solver, "solve", solve)
    return plans


class ScriptedSearch:
    """Stands in for a long search: it finds each sequence when the test says so."""

    def __init__(self, planner, monkeypatch):
        self._planner, self._real, self._sequences = planner, solver.solve, queue.Queue()
        monkeypatch.setattr(solver, "solve", self._solve)

    def finds(self, names):
        self._sequences.put(names)
        solving = self._planner.workspace.solving

        def has_arrived():
            jobs = solving.result.schedule.jobs if solving.result else ()
            return "".join(job.name for job in jobs) == names

        self._planner.qtbot.waitUntil(has_arrived, timeout=PATIENCE)

    def _solve(self, plan, progress, on_result, **_options):
        result = replace(self._real(plan), proven_optimal=False)
        jobs = {job.name: job for job in plan.jobs}
        while not progress.should_stop():
            try:
                names = self._sequences.get(timeout=0.005)
            except queue.Empty:
                continue
            result = replace(result, schedule=plan.schedule_of(jobs[name] for name in names))
            on_result(result)
        return result


@pytest.fixture
def searching(planner, monkeypatch):
    """The search for a list that was just opened has got as far as a mediocre sequence."""
    search = ScriptedSearch(planner, monkeypatch)
    planner.window.files.open(planner.write_list([(*row[:2], "White") for row in ROWS]))
    search.finds("BACDFE")
    assert planner.sequence() == "BACDFE"
    return search


def stop(planner):
    planner.press("Shift+F5")


def until(planner, condition):
    planner.qtbot.waitUntil(condition, timeout=PATIENCE)


def test_an_edit_that_cannot_matter_keeps_the_sequence_and_the_proof(fresh, runs):
    fresh.change("C", "Customer", "Someone else")
    fresh.change("B", "Job", "X")
    fresh.change("D", "Due", "3/1/2027")  # Due dates are not to be met.
    fresh.change("E", "Color", "black")
    with fresh.answering(fresh.types("3/2/2027 8:00")):
        fresh.window.setup.edit_start_time()
    result = fresh.workspace.solving.result
    assert (fresh.sequence(), runs) == ("AXCDEF", [])
    assert result.proven_optimal
    assert result.schedule == fresh.plan.schedule


def test_a_customers_name_does_not_let_an_unproven_search_go_on(planner, searching):
    stop(planner)
    planner.change("C", "Customer", "Someone else")
    assert (planner.sequence(), planner.workspace.solving.is_running) == ("BACDFE", False)


def test_what_is_typed_during_the_search_survives_its_next_sequence(planner, searching):
    planner.click_job("C", "Customer")
    planner.type("Someone else")
    planner.press("Return", wait=False)
    searching.finds("ABCDEF")
    assert (planner.sequence(), planner.job("C").cells[3]) == ("ABCDEF", "Someone else")


def test_saving_during_the_search_fixes_what_is_on_screen(planner, searching):
    planner.press("Ctrl+S", wait=False)
    until(planner, lambda: not planner.window.saving.is_saving)
    searching.finds("ABCDEF")
    stop(planner)
    assert (planner.sequence(), planner.window.isWindowModified()) == ("BACDFE", False)
    assert planner.offers()[0] == "Full change: saves 20 °C, moves 2 jobs."


def test_undo_and_redo_during_the_search_return_to_what_was_on_screen(planner, searching):
    planner.click_job("C", "Customer")
    planner.type("Someone else")
    planner.press("Return", wait=False)
    searching.finds("ABCDFE")
    planner.press("Ctrl+Z", wait=False)
    searching.finds("ABCDEF")
    assert planner.sequence() == "BACDFE"
    planner.press("Ctrl+Y", wait=False)
    stop(planner)
    assert planner.sequence() == "ABCDFE"


def test_until_it_is_in_force_the_whole_plan_follows_an_edit(fresh):
    fresh.workspace.change_settings("Swap the rates", heat_rate=0.5, cool_rate=2)
    fresh.wait()
    assert (fresh.sequence(), fresh.offers()) == ("FEDCBA", [])


def save(planner):
    planner.press("Ctrl+S")


def save_and_reopen(planner):
    planner.press("Ctrl+S")
    planner.open(planner.folder / "orders.xlsx")


def save_and_undo(planner):
    planner.change("A", "Customer", "Someone else")
    planner.press("Ctrl+S", "Ctrl+Z")


def save_pdf(planner):
    with planner.answering(planner.picks(planner.folder / "list.pdf")):
        planner.choose("pdf")


def arrange_by_hand(planner):
    planner.click_job("A")
    planner.press("Alt+Down", "Alt+Up")


def print_and_recover(planner):
    save_pdf(planner)
    file = planner.window.recovery.file
    until(planner, lambda: file.exists() and from_json(file.read_text("utf-8")).in_force)
    file.with_name("crashed.json").write_bytes(file.read_bytes())
    planner.window.recovery.offer_lost_work()
    planner.wait()
    with planner.answering(planner.clicks("Don't save")):
        planner.click("Restore it")


@pytest.mark.parametrize(
    "act", [save, save_and_reopen, save_and_undo, save_pdf, print_and_recover, arrange_by_hand]
)
def test_a_plan_in_force_outlasts_a_change_of_settings(fresh, act):
    act(fresh)
    fresh.workspace.change_settings("Swap the rates", heat_rate=0.5, cool_rate=2)
    fresh.wait()
    assert fresh.sequence() == "ABCDEF"
    assert fresh.offers()[0].endswith(": saves 1 h 15 min, moves 5 jobs.")


def test_a_changed_job_goes_to_its_best_place_in_the_same_step(saved):
    saved.click_job("A")
    saved.press("Alt+Down")
    before = saved.plan
    saved.change("D", "Temperature", "210")
    after = saved.plan
    assert saved.sequence() == "BACEFD"
    saved.press("Ctrl+Z")
    assert saved.plan == before
    saved.press("Ctrl+Y")
    assert saved.plan == after


def test_a_pasted_job_goes_to_its_best_place(saved):
    saved.click_job("A")
    saved.press("Alt+Down")
    QApplication.clipboard().setText("Job\tTemperature\tColor\nG\t195\tBlack\n")
    saved.press("Ctrl+V")
    assert (saved.sequence(), saved.selected()) == ("BACDEGF", "G")


def test_nothing_moves_while_a_row_is_being_entered(saved):
    saved.click_cell(6, 0)
    for text in ("G", "155", "White"):
        saved.type(text)
        saved.press("Tab")
    assert saved.sequence() == "ABCDEFG"
    saved.press("Return")
    assert saved.sequence() == "AGBCDEF"


def test_a_merge_moves_only_its_new_and_changed_jobs_though_all_rows_shift(saved):
    saved.click_job("A")
    saved.press("Alt+Down", "Ctrl+S")
    new, changed = ("G", 195, "Black", 60, FRIDAY, ""), ("D", 210, "Black", 120, FRIDAY, "East")
    saved.paste_over_list([new, changed, *(row for row in ROWS[::-1] if row[0] != "D")])
    saved.open(saved.folder / "orders.xlsx")
    assert saved.sequence() == "BACEGFD"
    saved.press("Ctrl+Z")
    assert saved.sequence() == "BACDEF"


def test_an_offer_is_shown_applied_and_undone(saved, runs):
    saved.drag_row(0, above=6)
    assert saved.offers() == ["Better sequence: saves 2 h 5 min, moves 1 job."]
    shown = []
    saved.window.offer_bar.moves_shown.connect(shown.append)
    saved.click("Show moves")
    assert (saved.sequence(), list(shown[0])) == ("BCDEFA", [saved.job("A").key])
    saved.change("C", "Customer", "Someone else")
    saved.click("Apply")
    assert (saved.sequence(), saved.offers(), shown[1:], runs) == ("ABCDEF", [], [{}], [])
    assert saved.job("C").cells[5] == "Someone else"
    saved.press("Ctrl+Z")
    assert (saved.sequence(), len(saved.offers())) == ("BCDEFA", 1)


def test_the_few_moves_with_most_of_the_gain_are_offered_too(saved):
    saved.click_job("E")
    saved.press("Alt+Down")
    saved.drag_row(0, above=6)
    assert saved.offers() == [
        "Full change: saves 2 h 5 min, moves 2 jobs.",
        "Small change: saves 1 h 45 min, moves 1 job.",
    ]
    saved.press("Shift+F8")
    assert (saved.sequence(), saved.offers()) == ("ABCDFE", [])


def test_a_trifle_is_not_offered(saved):
    saved.change("F", "Temperature", "191")
    saved.click_job("E")
    saved.press("Alt+Down")
    assert (saved.sequence(), saved.offers()) == ("ABCDFE", [])


def test_a_dismissed_offer_returns_only_with_a_much_larger_gain(saved):
    saved.click_job("E")
    saved.press("Alt+Down")
    saved.click("Keep the plan")
    saved.change("B", "Temperature", "162")
    assert saved.offers() == []
    saved.drag_row(0, above=6)
    assert saved.offers()


@pytest.mark.parametrize("request_", ["optimize", "limit", "due_dates"])
def test_a_request_reorders_a_plan_in_force_in_one_step(saved, request_):
    saved.workspace.change_settings("Swap the rates", heat_rate=0.5, cool_rate=2)
    saved.wait()
    before, steps = saved.plan, saved.workspace.editor.history.count()
    if request_ == "limit":
        saved.set_limit(3)
    else:
        saved.choose(request_)
    assert (saved.sequence(), saved.workspace.editor.history.count()) == ("FEDCBA", steps + 1)
    saved.press("Ctrl+Z")
    assert saved.plan == before


def test_optimize_makes_a_step_of_what_the_search_finds_later(planner, searching):
    stop(planner)
    planner.press("Ctrl+S")
    planner.press("F5", wait=False)
    searching.finds("BACDEF")
    searching.finds("ABCDEF")
    stop(planner)
    assert (planner.sequence(), planner.window.isWindowModified()) == ("ABCDEF", True)
    planner.press("Ctrl+Z")
    assert (planner.sequence(), planner.window.isWindowModified()) == ("BACDFE", False)


def test_a_plan_taken_from_the_trade_off_stays_and_brings_no_offer(planner):
    rows = [(*row[:4], monday(9) if row[0] == "F" else FRIDAY, "") for row in ROWS]
    open_week(planner, rows, meet_due_dates=True)
    assert planner.sequence()[0] == "F"
    planner.window.plots.schedule_picked.emit(planner.workspace.solving.result.late_front[0])
    planner.wait()
    planner.change("C", "Customer", "Someone else")
    assert (planner.sequence(), planner.offers()) == ("ABCDEF", [])
    planner.press("Ctrl+Z", "Ctrl+Z")
    assert planner.sequence()[0] == "F"
