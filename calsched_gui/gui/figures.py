"""The strip of figures above the plan."""

from functools import partial

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from calsched_gui.gui.figure import Figure, Length
from calsched_gui.gui.line_figures import LineFigures
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import button
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import counted, tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.result import Result
from calsched_gui.report import totals, verdict
from calsched_gui.report.totals import Total

_GAP = 20


class FigureStrip(QWidget):
    machine_wanted = Signal()
    due_dates_wanted = Signal()
    late_wanted = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.time = Figure(tr("Changeover"))
        self.temperature = Figure(totals.TEMPERATURE_CHANGE.label.translated)
        self.colors = Figure(totals.COLOR_CHANGES.label.translated)
        self.late = Figure()
        self.finish = Figure(totals.FINISH.label.translated)
        self.lines = Figure()
        self.verdict = Figure()
        self.enter_rates = button(tr("Enter rates…"), self.machine_wanted.emit)
        self.enter_rates.setToolTip(tr("Heating and cooling rates give the changeover time."))
        self.meet_dates = button(tr("Meet due dates"), self.due_dates_wanted.emit)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(4, 0, 0, 0)
        self._row.setSpacing(_GAP)
        costs = (self.time, self.temperature, self.colors)
        self._figures = (*costs, self.late, self.finish, self.lines, self.verdict)
        for widget in (*self._figures, self.meet_dates, self.enter_rates):
            self._row.addWidget(widget)
        self._row.insertStretch(self._row.indexOf(self.verdict))
        self.late.clicked.connect(self.late_wanted)
        self.lines.clicked.connect(self._pop_up_lines)
        self.lines.set_link(True)
        workspace.view_outdated.connect(self.refresh)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._make_room()

    def refresh(self) -> None:
        plan = self._workspace.editor.plan
        self._show_costs(plan)
        self._show_lateness(plan)
        self._show_finish(plan)
        self._show_lines(plan)
        self._show_verdict(plan)
        self._make_room()

    def _make_room(self) -> None:
        """Where the strip is too narrow, lesser things go to the tooltips, so that none is cut."""
        is_timed = self._workspace.editor.plan.settings.is_timed
        cost = self.time if is_timed else self.temperature
        for figure in self._figures:
            figure.show_details(Length.FULL)
        self.temperature.show()
        self.colors.show()
        steps = [
            partial(self.temperature.setVisible, not is_timed),
            partial(cost.show_details, Length.BRIEF),
            partial(self.late.show_details, Length.BRIEF),
            partial(self.colors.setVisible, not is_timed),
            partial(self.verdict.show_details, Length.BRIEF),
            *(partial(f.show_details, Length.NONE) for f in (self.finish, self.lines, cost)),
        ]
        while steps and self._needed_width() > self.width():
            steps.pop(0)()

    def _needed_width(self) -> int:
        widths = [figure.needed_width() for figure in self._figures if not figure.isHidden()]
        buttons = (self.meet_dates, self.enter_rates)
        widths += [each.sizeHint().width() for each in buttons if not each.isHidden()]
        return sum(widths) + _GAP * len(widths)

    def _show_costs(self, plan: Plan) -> None:
        formats, is_timed = self._workspace.formats, plan.settings.is_timed
        figures = {
            self.time: totals.CHANGEOVER_TIME,
            self.temperature: totals.TEMPERATURE_CHANGE,
            self.colors: totals.COLOR_CHANGES,
        }
        for figure, total in figures.items():
            listed = total.text(plan.listed_schedule, formats)
            value, baseline = total.text(plan.schedule, formats), self._baseline_text(total)
            if figure is not (self.time if is_timed else self.temperature):
                figure.show_figure(value, baseline, tr("as listed: {figure}").format(figure=listed))
                continue
            compared = (self._compared(plan, t) for t in figures.values() if t.applies(plan))
            figure.show_figure(
                value,
                baseline,
                verdict.savings_text(plan, formats),
                brief=baseline or self._brief_savings(plan),
                more="\n".join(compared),
            )
        self.time.setVisible(is_timed)
        self.enter_rates.setVisible(not is_timed)

    def _brief_savings(self, plan: Plan) -> str:
        formats, schedule = self._workspace.formats, plan.schedule
        amount = formats.hours if schedule.is_timed else formats.temperature_change
        extras = (schedule.cost - s.cost for s in (plan.listed_schedule, plan.sorted_schedule))
        listed, by_sort = (("+" if x > 0 else "−") + amount(round(abs(x), 3)) for x in extras)
        return tr("{listed} vs. list, {sorted} vs. sorted").format(listed=listed, sorted=by_sort)

    def _compared(self, plan: Plan, total: Total) -> str:
        schedules = (plan.schedule, plan.listed_schedule, plan.sorted_schedule)
        own, listed, by_sort = (total.text(each, self._workspace.formats) for each in schedules)
        text = tr("{name}: {own} (as listed: {listed}; sorted by color and temperature: {sorted})")
        return text.format(name=total.label.translated, own=own, listed=listed, sorted=by_sort)

    def _baseline_text(self, total: Total) -> str:
        if (baseline := self._workspace.baseline) is None:
            return ""
        return tr("baseline: {figure}").format(figure=total.text(baseline, self._workspace.formats))

    def _show_lateness(self, plan: Plan) -> None:
        formats, schedule = self._workspace.formats, plan.schedule
        self.late.setVisible(totals.LATE_JOBS.applies(plan))
        self.late.set_link(schedule.late_jobs > 0)
        if self.late.isHidden() or schedule.timing is None:
            return
        details = [self._baseline_text(totals.LATE_JOBS), self._price_of_dates(plan)]
        more = self._compared(plan, totals.LATE_JOBS)
        if not schedule.late_jobs:
            self.late.show_figure(tr("All on time"), *details, tone=Tone.GOOD, more=more)
            return
        count = schedule.late_jobs
        value = counted(count, tr("1 job late"), tr("{count} jobs late"))
        worst = formats.rough_duration(max(schedule.timing.late))
        by = counted(count, tr("by {time}"), tr("the worst by {time}"), time=worst)
        more = "\n".join(filter(None, [details[1], more, tr("Click to show the late jobs.")]))
        self.late.show_figure(value, details[0], by, tone=Tone.BAD, more=more)

    def _price_of_dates(self, plan: Plan) -> str:
        result, schedule = self._workspace.solving.result, plan.schedule
        if result is None or result.due_dates_cost is None or not result.is_matched_by(schedule):
            return ""
        amount = self._workspace.formats.amount(result.due_dates_cost, schedule.is_timed)
        return tr("meeting the dates costs {amount}").format(amount=amount)

    def _show_finish(self, plan: Plan) -> None:
        formats, schedule = self._workspace.formats, plan.schedule
        self.finish.setVisible(schedule.finish is not None)
        if schedule.finish is not None:
            idle = formats.duration(schedule.idle_minutes or 0)
            self.finish.show_figure(
                formats.short_moment(schedule.finish, near=plan.settings.state.time),
                tr("with {time} of waiting").format(time=idle) if schedule.idle_minutes else "",
                more=self._compared(plan, totals.FINISH),
            )

    def _show_lines(self, plan: Plan) -> None:
        parts, formats = plan.schedule.by_line, self._workspace.formats
        self.lines.setVisible(len(parts) > 1)
        if len(parts) == 1:
            return
        if plan.schedule.finish_counts:
            loads = (f"{p.line.name} {formats.hours(totals.load_minutes(p))}" for p in parts)
            detail = ", ".join(loads)
        else:
            detail = tr("no durations, so the load is not balanced")
        value = tr("{count} lines").format(count=len(parts))
        self.lines.show_figure(value, detail, more=tr("Click for the figures of each line."))

    def _pop_up_lines(self) -> None:
        workspace = self._workspace
        LineFigures(workspace.editor.plan, workspace.formats, self).show_below(self.lines)

    def _show_verdict(self, plan: Plan) -> None:
        solving, show = self._workspace.solving, self.verdict.show_figure
        self.meet_dates.setVisible(verdict.ignores_due_dates(plan))
        if not plan.schedule.jobs:
            show(tr("No jobs to plan"), tone=Tone.QUIET)
        elif solving.error is not None:
            show(tr("Not optimized"), tr("see the message above"), tone=Tone.BAD)
        elif solving.result is None:
            show(tr("Solving…"), tone=Tone.QUIET)
        elif solving.result.is_matched_by(plan.schedule):
            self._show_best(plan, solving.result)
        else:
            self._show_kept(plan, solving.result)

    def _show_best(self, plan: Plan, result: Result) -> None:
        """Green only for a proof that leaves nothing out."""
        show, limit = self.verdict.show_figure, verdict.limit_text(result)
        if result.limit_is_suggested:
            limit = tr("{limit} (a suggestion)").format(limit=limit)
        dates = tr("due dates were not considered") * verdict.ignores_due_dates(plan)
        if not result.proven_optimal:
            is_running = self._workspace.solving.is_running
            bound = verdict.bound_text(result, plan.schedule, self._workspace.formats)
            headline = tr("Best so far") if is_running else tr("Best found")
            show(headline, dates, bound, brief=dates or tr("not proven"), more=limit)
        elif dates:
            show(tr("Proven best"), dates, more=limit)
        else:
            show("✔ " + tr("Proven best"), limit, tone=Tone.GOOD)

    def _show_kept(self, plan: Plan, result: Result) -> None:
        """A plan that holds still is normal. Only breaking the planner's own limit is not."""
        limit, schedule = plan.settings.max_changes, plan.schedule
        is_over = limit is not None and schedule.color_changes > limit
        over = tr("over the limit") * is_over
        dates = tr("due dates were not considered") * verdict.ignores_due_dates(plan)
        self.verdict.show_figure(
            tr("Your own sequence") if plan.hand_made else tr("Sequence kept"),
            over,
            verdict.difference_text(result, schedule, self._workspace.formats),
            tone=Tone.CAUTION if is_over else None,
            brief=over or dates or tr("a better sequence exists") * result.allows(schedule),
        )
