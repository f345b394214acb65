"""The status bar: what is open, and the progress of background work with its Stop button."""

from collections.abc import Sequence

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar

from calsched_gui.gui.widgets import ElidedLabel, button, plain_label, plain_tooltip
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.job import Mark
from calsched_gui.model.language import counted, one_line, tr
from calsched_gui.model.line import Line

_REMARK_MILLISECONDS = 6000
_STEPS = 1000


class StatusBar(QStatusBar):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.summary, self.notes, self._label = ElidedLabel(), ElidedLabel(), plain_label()
        self.notes.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.notes.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.notes.setContentsMargins(12, 0, 0, 0)
        self.progress = QProgressBar(maximum=_STEPS, textVisible=False)
        self.progress.setFixedSize(160, 12)
        self.progress.setAccessibleName(tr("Progress"))
        self.stop = button(tr("Stop"), self._stop)
        self.setMinimumHeight(self.stop.sizeHint().height() + 6)
        self.addWidget(self.summary)
        self.addWidget(self.notes, 1)
        for widget in (self._label, self.progress, self.stop):
            self.addPermanentWidget(widget)
        activity, solving = workspace.activity, workspace.solving
        activity.changed.connect(self._show_work)
        activity.progressed.connect(self._show_progress)
        workspace.view_outdated.connect(self._show_work)
        solving.progressed.connect(self._show_solving_progress)
        workspace.view_outdated.connect(self._show_summary)
        workspace.said.connect(lambda text: self.showMessage(text, _REMARK_MILLISECONDS))
        self._show_work()

    def show_notes(self, notes: Sequence[str]) -> None:
        """Routine notes on the open file. They stay until others replace them."""
        self.notes.setText(one_line(notes) if notes else "")
        self.notes.setToolTip(plain_tooltip("\n".join(one_line([note]) for note in notes)))

    def _stop(self) -> None:
        if self._workspace.activity.is_running:
            self._workspace.activity.cancel()
        else:
            self._workspace.solving.stop()

    def _show_progress(self, fraction_done: float) -> None:
        self.progress.setValue(round(fraction_done * _STEPS))

    def _show_solving_progress(self, fraction_done: float) -> None:
        if not self._workspace.activity.is_running:
            self._show_progress(fraction_done)

    def _show_work(self) -> None:
        activity, solving = self._workspace.activity, self._workspace.solving
        label = activity.label if activity.is_running else tr("Solving…") * solving.is_running
        if label != self._label.text():
            self.progress.reset()
        self._label.setText(label)
        self.stop.setText(tr("Cancel") if activity.is_running else tr("Stop"))
        for widget in (self._label, self.progress, self.stop):
            widget.setVisible(bool(label))

    def _show_summary(self) -> None:
        editor = self._workspace.editor
        plan, jobs = editor.plan, editor.plan.schedule.jobs
        parts = [
            counted(len(jobs), tr("1 job"), tr("{count} jobs")),
            counted(len({job.color for job in jobs}), tr("1 color"), tr("{count} colors")),
        ]
        away = [job.mark for job in plan.jobs if job.mark]
        for mark, text in (
            (Mark.FROZEN, tr("{count} frozen")),
            (Mark.DONE, tr("{count} done")),
            (Mark.LEFT_OUT, tr("{count} left out")),
        ):
            if count := away.count(mark):
                parts.append(text.format(count=count))
        parts += filter(None, map(self._state_text, plan.lines))
        if editor.source and editor.source.sheet:
            parts.append(tr("sheet “{sheet}”").format(sheet=editor.source.sheet))
        self.summary.setText("  ·  ".join(parts) if editor.is_open else "")
        self.summary.setToolTip(plain_tooltip(self.summary.text()))

    def _state_text(self, line: Line) -> str:
        state = [line.state.color] if line.state.color else []
        if line.state.temperature is not None:
            state.insert(0, self._workspace.formats.temperature(line.state.temperature))
        text = tr("{line} at {state}") if line.name else tr("machine at {state}")
        return text.format(line=line.name, state=", ".join(state)) if state else ""
