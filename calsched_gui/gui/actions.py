"""Makes the window's actions, and keeps each enabled exactly when it applies."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from calsched_gui.gui.icons import icon

Choice = TypeVar("Choice")
Condition = Callable[[], bool]


class Actions(QObject):
    def __init__(self, parent: QObject, before_each: Callable[[], None]) -> None:
        super().__init__(parent)
        self._before_each = before_each
        self._by_name: dict[str, QAction] = {}
        self._conditions: dict[Condition, list[QAction]] = {}
        self._shown: dict[QAction, Condition] = {}
        self._checks: dict[QAction, Condition] = {}
        self._icons: dict[QAction, str] = {}

    def __getitem__(self, name: str) -> QAction:
        return self._by_name[name]

    def add(
        self,
        menu: QMenu,
        name: str,
        text: str,
        run: Callable[[], object],
        keys: str = "",
        *,
        when: Condition | None = None,
        shown: Condition | None = None,
        checked: Condition | None = None,
        icon_name: str = "",
    ) -> QAction:
        """`keys` holds one or more shortcuts, separated by blanks."""
        action = self._by_name[name] = QAction(text, self)
        action.setShortcuts([QKeySequence(key) for key in keys.split()])
        action.triggered.connect(lambda: self._run(run))
        if keys:
            shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setToolTip(f"{action.iconText()} ({shortcut})")
        if when is not None:
            self._conditions.setdefault(when, []).append(action)
        if shown is not None:
            self._shown[action] = shown
        if checked is not None:
            action.setCheckable(True)
            self._checks[action] = checked
        if icon_name:
            self._icons[action] = icon_name
            action.setIcon(icon(icon_name))
        menu.addAction(action)
        return action

    def add_choice(
        self,
        menu: QMenu,
        name: str,
        texts: Mapping[Choice, str],
        current: Callable[[], Choice],
        choose: Callable[[Choice], object],
        when: Condition | None = None,
    ) -> None:
        """Radio items, named `name:value`."""
        group = QActionGroup(self)

        def add(value: Choice) -> QAction:
            return self.add(
                menu,
                f"{name}:{value}",
                texts[value],
                lambda: choose(value),
                when=when,
                checked=lambda: current() == value,
            )

        for value in texts:
            group.addAction(add(value))

    def refresh(self) -> None:
        for action, is_shown in self._shown.items():
            action.setVisible(is_shown())
        for condition, actions in self._conditions.items():
            applies = condition()
            for action in actions:
                action.setEnabled(applies)
        for action, is_checked in self._checks.items():
            action.setChecked(is_checked())

    def recolor(self) -> None:
        for action, name in self._icons.items():
            action.setIcon(icon(name))

    def _run(self, run: Callable[[], object]) -> None:
        self._before_each()
        run()
        self.refresh()
