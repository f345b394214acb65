"""The planner's requests about the whole plan."""

from dataclasses import replace

from calsched_gui.gui.dialogs.ask_time import current_minute
from calsched_gui.gui.plant_setup import PlantSetup
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model import edits
from calsched_gui.model.effect import same_sequence, schedule_for
from calsched_gui.model.language import tr
from calsched_gui.model.schedule import Schedule
from calsched_gui.model.settings import Method
from calsched_gui.report.offer import gains


class Planning:
    def __init__(self, workspace: Workspace, setup: PlantSetup) -> None:
        self._setup = setup
        self._workspace, self._editor = workspace, workspace.editor

    def optimize(self) -> None:
        workspace, before = self._workspace, self._editor.plan
        plan, offers = before, workspace.offering.offers
        if offers:  # As good as the solver's own sequence, with fewer moves.
            plan = plan.in_order_of(schedule_for(plan, offers[0].schedule))
        workspace.solving.resume()
        workspace.request(tr("Optimize"), plan)
        unchanged = self._editor.plan is before and before.schedule.jobs
        if unchanged and not workspace.solving.is_running:
            workspace.said.emit(tr("This sequence is already proven best."))

    def take_limit(self, limit: int) -> None:
        """For a click on the trade-off between changeovers and color changes."""
        plan = self._editor.plan.with_settings(max_changes=limit)
        self._workspace.request(tr("Take a plan from the trade-off"), plan)

    def take_schedule(self, schedule: Schedule) -> None:
        """For a click on the trade-off between changeovers and lateness."""
        workspace, plan, result = self._workspace, self._editor.plan, self._workspace.solving.result
        if result is None or not workspace.is_free():
            return
        # The plot may still show the points of a result that has just been replaced.
        if schedule.positions.keys() != plan.schedule.positions.keys():
            return
        schedule = schedule_for(plan, schedule)
        if not same_sequence(schedule, plan.schedule):
            chosen = replace(plan, hand_made=not result.is_matched_by(schedule))
            self._editor.change(tr("Take a plan from the trade-off"), chosen.in_order_of(schedule))
            workspace.offering.decline(gains(schedule, result.schedule, result))

    def meet_due_dates(self, wanted: bool = True) -> None:
        plan = self._editor.plan
        if wanted and not plan.settings.has_clock:
            self._setup.edit_working_time(to_meet_due_dates=True)
        elif wanted:
            self._workspace.request(tr("Meet due dates"), plan.with_settings(meet_due_dates=True))
        else:
            self._workspace.change_settings(tr("Stop meeting due dates"), meet_due_dates=False)

    def plan_from_now(self) -> None:
        workspace, now = self._workspace, current_minute()
        text = tr("The plan now starts at {time}.").format(time=workspace.formats.moment(now))
        workspace.edit_plan(
            tr("Plan from now"),
            lambda plan: edits.start_at(plan, now),
            then=lambda: workspace.said.emit(text),
        )

    def use_method(self, method: Method) -> None:
        self._workspace.change_settings(tr("Choose the method"), method=method)
