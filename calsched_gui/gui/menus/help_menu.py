"""The Help menu."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.dialogs.about import show_about
from calsched_gui.gui.dialogs.guide import Guide
from calsched_gui.model.language import tr


def fill_help_menu(menu: QMenu, actions: Actions, window: QWidget) -> None:
    actions.add(menu, "guide", tr("Planner's &guide"), partial(_show_guide, window), "F1")
    actions.add(menu, "about", tr("&About CalSched"), partial(show_about, window))


def _show_guide(window: QWidget) -> None:
    guide = window.findChild(Guide) or Guide(window)
    guide.show()
    guide.activateWindow()
