"""The menu that hides and shows columns. It is also the context menu of their titles."""

from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu

from calsched_gui.gui.table.columns import ColumnLayout, all_columns
from calsched_gui.gui.table.table_view import JobTableView
from calsched_gui.gui.widgets import menu_text
from calsched_gui.model.language import tr


class ColumnMenu(QMenu):
    def __init__(self, view: JobTableView) -> None:
        super().__init__(tr("&Columns"), view)
        self._view, self._model = view, view.jobs_model
        self._clicked: int | None = None
        header = view.horizontalHeader()
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._pop_up_at)
        self.aboutToShow.connect(self._fill)

    def _pop_up_at(self, point: QPoint) -> None:
        header = self._view.horizontalHeader()
        self._clicked = header.logicalIndexAt(point)
        self.popup(header.viewport().mapToGlobal(point))

    def _fill(self) -> None:
        self._view.commit_editor()
        self.clear()
        at = self._view.currentIndex().column() if self._clicked is None else self._clicked
        self._clicked = None
        if at >= 0:
            self._add_actions_for(at)
        cells, layout = self._model.cells, self._model.column_layout
        for column in layout.arranged(all_columns(cells.plan)):
            is_shown = cells.column_with(column.key) is not None
            action = self.addAction(
                menu_text(column.title), partial(self._set_hidden, column.key, is_shown)
            )
            action.setCheckable(True)
            action.setChecked(is_shown)
            action.setEnabled(not is_shown or len(cells.columns) > 1)
        self.addSeparator()
        self.addAction(tr("&Reset columns"), partial(self._model.use_layout, ColumnLayout()))

    def _add_actions_for(self, at: int) -> None:
        columns, move = self._model.cells.columns, self._view.move_column
        hide = partial(self._set_hidden, columns[at].key, True)
        for text, run, applies in (
            (tr("&Hide “{column}”"), hide, len(columns) > 1),
            (tr("Move “{column}” &left"), partial(move, at, at - 1), at > 0),
            (tr("Move “{column}” righ&t"), partial(move, at, at + 1), at + 1 < len(columns)),
        ):
            action = self.addAction(text.format(column=menu_text(columns[at].title)), run)
            action.setEnabled(applies)
        self.addSeparator()

    def _set_hidden(self, key: str, is_hidden: bool) -> None:
        self._model.use_layout(self._model.column_layout.with_hidden(key, is_hidden))
