"""Messages above the plan, each with its ways on. They never block the window."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from calsched_gui.gui import failures
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import button, plain_label, plain_tooltip
from calsched_gui.model.errors import CalSchedError, CanceledError
from calsched_gui.model.language import tr

Choices = Mapping[str, Callable[[], object]]

_LONGEST_TEXT = 420


class Notice(QWidget):
    def __init__(self, text: str, tone: Tone, choices: Choices) -> None:
        super().__init__()
        self.text = text
        self._tone = tone
        line = " ".join(text.splitlines())
        label = plain_label(line[:_LONGEST_TEXT] + "…" * (len(line) > _LONGEST_TEXT), wrap=True)
        label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        if len(line) > _LONGEST_TEXT:
            label.setToolTip(plain_tooltip(text[: 8 * _LONGEST_TEXT]))
        self.setAccessibleName(line)
        row = QHBoxLayout(self)
        row.setContentsMargins(12, 4, 4, 4)
        row.addWidget(label, 1)
        for name, action in choices.items():
            row.addWidget(button(name, action))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self._tone.color(self.palette(), alpha=34))
            painter.fillRect(QRectF(0, 0, 4, self.height()), self._tone.color(self.palette()))


class Notices(QWidget):
    """At most one notice for each topic."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: dict[str, Notice] = {}
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(3)
        self.hide()

    def text(self, topic: str) -> str:
        return self._shown[topic].text if topic in self._shown else ""

    def post(
        self, topic: str, text: str, tone: Tone = Tone.INFO, choices: Choices | None = None
    ) -> None:
        """Each choice is a button, and takes the notice away before it acts."""
        self.clear(topic)
        actions = {**(choices or {}), tr("Dismiss"): lambda: None}
        buttons = {name: partial(self._choose, topic, act) for name, act in actions.items()}
        self._shown[topic] = Notice(text, tone, buttons)
        self._column.addWidget(self._shown[topic])
        self.show()

    def post_error(self, topic: str, error: Exception, choices: Choices | None = None) -> None:
        if isinstance(error, CanceledError):
            self.clear(topic)
        elif isinstance(error, CalSchedError):
            self.post(topic, str(error), Tone.BAD, choices)
        else:
            failures.report(error)
            text = tr("That did not work, because of an unexpected error: {error}")
            self.post(topic, text.format(error=str(error) or type(error).__name__), Tone.BAD)

    def clear(self, *topics: str) -> None:
        for topic in topics:
            if notice := self._shown.pop(topic, None):
                notice.hide()
                notice.deleteLater()
        self.setVisible(bool(self._shown))

    def _choose(self, topic: str, action: Callable[[], object]) -> None:
        self.clear(topic)
        action()
