"""Tabs with room for a capital umlaut, whose dots Fusion's own tabs cut off in some fonts."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QTabBar, QTabWidget

_EXTRA_ROOM = QSize(0, 6)


class _TabBar(QTabBar):
    def tabSizeHint(self, index: int) -> QSize:
        return super().tabSizeHint(index) + _EXTRA_ROOM


class Tabs(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setTabBar(bar := _TabBar())
        bar.setDrawBase(False)
