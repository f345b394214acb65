"""The row of figures above the plan, each beside that of the list as it came."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import button, plain_label, scale_font
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import counted, tr
from calsched_gui.model.result import Result
from calsched_gui.model.schedule import Schedule
from calsched_gui.report.verdict import bound_text, limit_text


class Card(QWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.title, self.value = plain_label(title), plain_label()
        self.detail = plain_label(wrap=True)
        self._tone: Tone | None = None
        scale_font(self.value, 1.6, bold=True)
        for label in (self.title, self.detail):
            label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        for label in (self.title, self.value, self.detail):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.detail.setAlignment(Qt.AlignmentFlag.AlignTop)
        # Fixed, so that the table does not jump as the wording changes.
        self.detail.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 1)
        self.headline = QHBoxLayout()
        self.headline.addWidget(self.value, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 5, 8, 4)
        column.setSpacing(0)
        column.addWidget(self.title)
        column.addLayout(self.headline)
        column.addWidget(self.detail)

    def show_figure(self, value: str, *details: str, tone: Tone | None = None) -> None:
        self.value.setText(value)
        self.detail.setText("\n".join(filter(None, details)))
        self.setAccessibleName(f"{self.title.text()}: {value}")
        self.setAccessibleDescription(self.detail.text())
        self.setToolTip(self.detail.text())
        self._tone = tone
        self._color_value()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._color_value()
        super().changeEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(self.palette().mid().color())
            painter.setBrush(self.palette().base())
            painter.drawRoundedRect(self.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)

    def _color_value(self) -> None:
        palette, own = QPalette(), self.palette()
        color = self._tone.color(own) if self._tone else own.text().color()
        palette.setColor(QPalette.ColorRole.WindowText, color)
        self.value.setPalette(palette)


class FigureStrip(QWidget):
    machine_wanted = Signal()
    due_dates_wanted = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.temperature = Card(tr("Temperature change"))
        self.colors = Card(tr("Color changes"))
        self.time = Card(tr("Changeover time"))
        self.late = Card(tr("Due dates"))
        self.verdict = Card(tr("This order"))
        self.enter_rates = button(tr("Enter rates…"), self.machine_wanted.emit)
        self.meet_dates = button(tr("Meet due dates"), self.due_dates_wanted.emit)
        self.time.headline.addWidget(self.enter_rates)
        self.late.headline.addWidget(self.meet_dates)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        cards = (self.temperature, self.colors, self.time, self.late, self.verdict)
        for card, stretch in zip(cards, (4, 3, 5, 7, 7), strict=True):
            row.addWidget(card, stretch)
        workspace.view_outdated.connect(self.refresh)

    def refresh(self) -> None:
        formats, schedule = self._workspace.formats, self._workspace.editor.plan.schedule
        self._compare(self.temperature, lambda s: formats.temperature_change(s.temperature_change))
        self._compare(self.colors, lambda s: formats.number(s.color_changes))
        self._show_time(schedule)
        self._show_lateness(schedule)
        self._show_verdict(schedule)

    def _compare(self, card: Card, figure: Callable[[Schedule], str], remark: str = "") -> None:
        plan = self._workspace.editor.plan
        listed = tr("as listed: {figure}").format(figure=figure(plan.listed_schedule))
        card.show_figure(figure(plan.schedule), listed, self._baseline_text(figure) or remark)

    def _baseline_text(self, figure: Callable[[Schedule], str]) -> str:
        baseline = self._workspace.baseline
        return "" if baseline is None else tr("baseline: {figure}").format(figure=figure(baseline))

    def _show_time(self, schedule: Schedule) -> None:
        formats = self._workspace.formats
        self.enter_rates.setVisible(not schedule.is_timed)
        if not schedule.is_timed:
            self.time.show_figure("–", tr("needs the machine's heat and cool rates"))
            return
        saved = self._workspace.editor.plan.listed_schedule.cost - schedule.cost
        self._compare(
            self.time,
            lambda s: formats.duration(s.cost) if s.is_timed else "–",
            tr("{time} saved").format(time=formats.duration(saved)) if saved > 0 else "",
        )

    def _show_lateness(self, schedule: Schedule) -> None:
        plan, result = self._workspace.editor.plan, self._workspace.solving.result
        dated = schedule.timing is not None and any(job.due for job in schedule.jobs)
        self.late.setVisible(dated)
        if not dated:
            return
        formats, late = self._workspace.formats, schedule.late_jobs
        trying = plan.settings.meet_due_dates
        self.meet_dates.setVisible(late > 0 and (not trying or plan.hand_made))

        def lateness(other: Schedule) -> str:
            return "–" if other.late_minutes is None else formats.duration(other.late_minutes)

        price = ""
        if result and result.due_dates_cost is not None and not plan.hand_made:
            amount = formats.amount(result.due_dates_cost, schedule.is_timed)
            price = tr("meeting the dates costs {amount}").format(amount=amount)
        figures = {"time": lateness(schedule), "listed": lateness(plan.listed_schedule)}
        text = tr("{time} in all; as listed: {listed}") if late else tr("as listed: {listed} late")
        details = [text.format(**figures), price, self._baseline_text(lateness)]
        if price and details[-1]:
            del details[0]  # There is room for two lines.
        value = counted(late, tr("1 late"), tr("{count} late")) if late else tr("All on time")
        self.late.show_figure(value, *details, tone=Tone.BAD if late else Tone.GOOD)

    def _show_verdict(self, schedule: Schedule) -> None:
        solving, formats = self._workspace.solving, self._workspace.formats
        result, show = solving.result, self.verdict.show_figure
        if not schedule.jobs:
            show(tr("No jobs to plan"), tone=Tone.QUIET)
        elif solving.error is not None:
            show(tr("Not optimized"), tr("see the message above"), tone=Tone.BAD)
        elif result is None:
            show(tr("Solving…"), tone=Tone.QUIET)
        elif result.proves(schedule):
            show("✔ " + tr("Proven best"), limit_text(result), _suggestion(result), tone=Tone.GOOD)
        elif result.is_matched_by(schedule):
            headline = tr("Best so far") if solving.is_running else tr("Best found")
            bound = bound_text(result, schedule, formats)
            show(headline, limit_text(result), bound, tone=Tone.CAUTION)
        else:
            own = self._workspace.editor.plan.hand_made
            headline = tr("Your own order") if own else tr("Can be improved")
            show(headline, self._against_best(schedule, result), tone=Tone.CAUTION)

    def _against_best(self, schedule: Schedule, result: Result) -> str:
        formats, best = self._workspace.formats, result.schedule
        more_cost = schedule.cost - best.cost
        parts = [_signed(more_cost, formats.amount(abs(more_cost), schedule.is_timed))]
        if more := schedule.color_changes - best.color_changes:
            changes = counted(abs(more), tr("1 color change"), tr("{count} color changes"))
            parts.append(_signed(more, changes))
        if later := (schedule.late_minutes or 0) - (best.late_minutes or 0):
            parts.append(
                _signed(later, tr("{time} late").format(time=formats.duration(abs(later))))
            )
        text = (
            tr("{difference} against the best plan")
            if result.proven_optimal
            else tr("{difference} against the best plan found")
        ).format(difference=", ".join(parts))
        return text if result.allows(schedule) else tr("{text}; over the limit").format(text=text)


def _suggestion(result: Result) -> str:
    return tr("this limit is a suggestion") if result.limit_is_suggested else ""


def _signed(difference: float, text: str) -> str:
    return ("+" if difference >= 0 else "−") + text
