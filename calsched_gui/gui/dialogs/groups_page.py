"""Puts colors that need no cleaning between them into groups."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from calsched_gui.gui.dialogs.form import hint
from calsched_gui.gui.icons import swatch
from calsched_gui.gui.widgets import button
from calsched_gui.model.colors import display_colors, split_light_dark
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import counted, tr
from calsched_gui.model.machine import ColorGroup


class GroupsPage(QWidget):
    def __init__(self, colors: Sequence[str], groups: tuple[ColorGroup, ...]) -> None:
        super().__init__()
        self._given = groups
        grouped = {color: group.name for group in groups for color in group.colors}
        # Groups outlive today's list, so their other colors stay.
        self._colors = list({normalize_text(c): c for c in (*colors, *grouped, *colors)}.values())
        names = {normalize_text(color): name for color, name in grouped.items()}
        self._names = [QTableWidgetItem(names.get(normalize_text(c), "")) for c in self._colors]
        self._given_names = [item.text() for item in self._names]
        self.table = self._make_table()
        self.split = button(tr("Split into light and dark"), self._split)
        self.remark = hint("")
        buttons = QHBoxLayout()
        buttons.addWidget(self.split)
        buttons.addWidget(button(tr("No groups"), lambda: self._assign({})))
        buttons.addWidget(self.remark, 1)
        column = QVBoxLayout(self)
        column.addWidget(
            hint(
                tr(
                    "Colors with the same group name follow each other without cleaning, "
                    "and count as one color."
                )
            )
        )
        column.addWidget(self.table)
        column.addLayout(buttons)

    def read(self) -> tuple[ColorGroup, ...]:
        names = [item.text().strip() for item in self._names]
        if names == self._given_names:
            return self._given
        members: dict[str, tuple[str, list[str]]] = {}
        for color, name in zip(self._colors, names, strict=True):
            if name:
                members.setdefault(normalize_text(name), (name, []))[1].append(color)
        return tuple(ColorGroup(name, tuple(colors)) for name, colors in members.values())

    def _make_table(self) -> QTableWidget:
        table, rgb = QTableWidget(len(self._colors), 2), display_colors(self._colors)
        table.setAccessibleName(tr("Color groups"))
        table.setHorizontalHeaderLabels([tr("Color"), tr("Group")])
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        table.verticalHeader().hide()
        table.setTabKeyNavigation(False)
        for row, color in enumerate(self._colors):
            item = QTableWidgetItem(swatch(rgb[color]), color)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            table.setItem(row, 0, item)
            table.setItem(row, 1, self._names[row])
        table.setCurrentCell(0, 1)
        return table

    def _split(self) -> None:
        light, dark, unknown = split_light_dark(self._colors)
        self._assign(dict.fromkeys(light, tr("light")) | dict.fromkeys(dark, tr("dark")))
        if unknown:
            self.remark.setText(
                counted(
                    len(unknown),
                    tr("1 color could not be classified. Type its group."),
                    tr("{count} colors could not be classified. Type their groups."),
                )
            )

    def _assign(self, names: dict[str, str]) -> None:
        self.remark.clear()
        for color, item in zip(self._colors, self._names, strict=True):
            item.setText(names.get(color, ""))
