"""The toolbar's limit of color changes."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QSpinBox, QWidget

from calsched_gui.gui.widgets import LeaveUndoToWindow, plain_label, scale_font
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr

_HIGHEST_LIMIT = 999_999


class LimitBox(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.spin = QSpinBox(maximum=_HIGHEST_LIMIT)
        self.spin.setKeyboardTracking(False)
        self.spin.setAccessibleName(tr("Limit of color changes"))
        LeaveUndoToWindow(self.spin)
        self.automatic = QCheckBox()
        self.excess = plain_label()
        scale_font(self.excess, 1.0, bold=True)
        label = QLabel(tr("&Color changes: at most"))
        label.setBuddy(self.spin)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 0, 8, 0)
        for widget in (label, self.spin, self.excess, self.automatic):
            row.addWidget(widget)
        self.spin.valueChanged.connect(self.set_limit)
        self._is_typed = False
        self.spin.lineEdit().textEdited.connect(self._note_typing)
        self.spin.editingFinished.connect(self._take_typed_limit)
        self.automatic.clicked.connect(lambda on: self.set_limit(None if on else self.spin.value()))
        workspace.view_outdated.connect(self.refresh)
        self.refresh()

    def set_limit(self, limit: int | None) -> None:
        self._is_typed = False
        self._workspace.change_settings(tr("Set the limit of color changes"), max_changes=limit)

    def refresh(self) -> None:
        """Without a limit of the planner's own, the number is never below that of the plan."""
        plan, result = self._workspace.editor.plan, self._workspace.solving.result
        settings = plan.settings
        unlimited = settings.is_timed or settings.meet_due_dates
        self.automatic.setText(tr("as needed") if unlimited else tr("suggested"))
        self.automatic.setToolTip(
            tr("No limit: as many color changes as the best plan needs.")
            if unlimited
            else tr("The knee of the trade-off curve, beyond which more color changes save little.")
        )
        self.automatic.setChecked(settings.max_changes is None)
        limit, changes = settings.max_changes, plan.schedule.color_changes
        self.excess.setText(tr("but the plan has {count}").format(count=changes))
        is_pending = self._workspace.solving.owes_order
        self.excess.setVisible(limit is not None and changes > limit and not is_pending)
        if limit is None:
            limit = max(changes, (result and result.limit) or 0)
        # A result that arrives while the planner types must not overwrite the digits.
        if limit != self.spin.value() and not self._is_typed:
            with QSignalBlocker(self.spin):
                self.spin.setValue(min(limit, _HIGHEST_LIMIT))

    def _note_typing(self) -> None:
        self._is_typed = True

    def _take_typed_limit(self) -> None:
        """Typing the number that is shown changes no value, but makes it the planner's limit."""
        if self._is_typed:
            self.set_limit(self.spin.value())
