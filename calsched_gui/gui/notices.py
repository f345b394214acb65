"""Messages above the plan, each with buttons for what to do next. They never block the window."""

from collections.abc import Callable, Mapping
from functools import partial
from operator import call

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from calsched_gui.gui import failures
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import button, menu_text, plain_label, plain_tooltip
from calsched_gui.model.errors import CalSchedError, CanceledError
from calsched_gui.model.language import tr

Action = Callable[[], object]
Choices = Mapping[str, Action | Mapping[str, Action]]
"""By the text of their button. A mapping is a button with a menu."""
_Run = Callable[[Action], object]

_LONGEST_TEXT = 420
_WIDEST_BUTTONS_BESIDE_TEXT = 700


class Banner(QWidget):
    def __init__(self, tone: Tone) -> None:
        super().__init__()
        self._tone = tone

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self._tone.color(self.palette(), alpha=34))
            painter.fillRect(QRectF(0, 0, 4, self.height()), self._tone.color(self.palette()))


class Notice(Banner):
    def __init__(self, text: str, tone: Tone, choices: Choices, run: _Run) -> None:
        super().__init__(tone)
        self.text, self._run = text, run
        line = " ".join(text.splitlines())
        label = plain_label(line[:_LONGEST_TEXT] + "…" * (len(line) > _LONGEST_TEXT), wrap=True)
        label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        if len(line) > _LONGEST_TEXT:
            label.setToolTip(plain_tooltip(text[: 8 * _LONGEST_TEXT]))
        self.setAccessibleName(line)
        buttons = QHBoxLayout()
        buttons.addStretch()
        for name, choice in choices.items():
            buttons.addWidget(self._button(name, choice))
        box = QBoxLayout(QBoxLayout.Direction.LeftToRight, self)
        box.setContentsMargins(12, 3, 4, 3)
        box.addWidget(label, 1)
        box.addLayout(buttons)
        width = sum(each.sizeHint().width() for each in self.findChildren(QPushButton))
        if width > _WIDEST_BUTTONS_BESIDE_TEXT:
            box.setDirection(QBoxLayout.Direction.TopToBottom)

    def _button(self, name: str, choice: Action | Mapping[str, Action]) -> QPushButton:
        if callable(choice):
            return button(menu_text(name), partial(self._run, choice))
        opener = button(menu_text(name), lambda: None)
        menu = QMenu(opener)
        add_choices(menu, choice, self._run)
        opener.setMenu(menu)
        return opener


class Notices(QWidget):
    """At most one notice for each topic."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: dict[str, Notice] = {}
        self._ranks: dict[str, int] = {}
        """Keeps the topics in order, so that a notice that is posted again does not jump."""
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(3)
        self.hide()

    def text(self, topic: str) -> str:
        return self._shown[topic].text if topic in self._shown else ""

    def post(
        self, topic: str, text: str, tone: Tone = Tone.INFO, choices: Choices | None = None
    ) -> None:
        """Each choice takes the notice away before it acts. There is always one to dismiss it."""
        choices = dict(choices or {})
        choices.setdefault(tr("Dismiss"), lambda: None)
        self.clear(topic)
        rank = self._ranks.setdefault(topic, len(self._ranks))
        place = sum(self._ranks[other] < rank for other in self._shown)
        self._shown[topic] = Notice(text, tone, choices, partial(self._choose, topic))
        self._column.insertWidget(place, self._shown[topic])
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
                self._column.removeWidget(notice)
                notice.hide()
                notice.deleteLater()
        self.setVisible(bool(self._shown))

    def _choose(self, topic: str, action: Action) -> None:
        self.clear(topic)
        action()


def add_choices(menu: QMenu, choices: Choices, run: _Run = call) -> None:
    for name, choice in choices.items():
        if callable(choice):
            menu.addAction(menu_text(name), partial(run, choice))
        else:
            add_choices(menu.addMenu(menu_text(name)), choice, run)
