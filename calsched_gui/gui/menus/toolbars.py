"""The window's toolbar, and the one above the table."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QToolBar, QToolButton, QWidget

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.model.language import tr


def fill_toolbars(bar: QToolBar, actions: Actions, limit: QWidget, table: TablePanel) -> None:
    bar.setMovable(False)
    bar.setIconSize(QSize(20, 20))
    bar.toggleViewAction().setVisible(False)
    bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    bar.addActions([actions["open"], actions["save"], actions["print"]])
    actions["print"].setIconText(tr("Print"))
    bar.addSeparator()
    for action in (actions["undo"], actions["redo"]):
        bar.addAction(action)
        if isinstance(tool := bar.widgetForAction(action), QToolButton):
            tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
    bar.addSeparator()
    bar.addWidget(limit)
    bar.addAction(actions["optimize"])
    bar.addSeparator()
    bar.addActions([actions["machine"], actions["working_time"]])
    names = ("add", "delete", "rush", "freeze", "done", "leave_out")
    table.tools.addActions([actions[name] for name in names])
