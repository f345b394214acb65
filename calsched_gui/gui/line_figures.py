"""A pop-up with the totals of each line."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QWidget

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.widgets import plain_label, scale_font
from calsched_gui.model.plan import Plan
from calsched_gui.report.totals import totals_for


class LineFigures(QFrame):
    def __init__(self, plan: Plan, formats: Formats, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        grid, totals = QGridLayout(self), totals_for(plan)
        grid.setHorizontalSpacing(24)
        for row, total in enumerate(totals, start=1):
            grid.addWidget(plain_label(total.label.translated), row, 0)
        for column, part in enumerate(plan.schedule.by_line, start=1):
            name = plain_label(part.line.name)
            scale_font(name, 1.0, bold=True)
            figures = (plain_label(total.text(part, formats)) for total in totals)
            for row, label in enumerate((name, *figures)):
                grid.addWidget(label, row, column, Qt.AlignmentFlag.AlignRight)

    def show_below(self, widget: QWidget) -> None:
        self.adjustSize()
        corner = widget.mapToGlobal(widget.rect().bottomLeft())
        corner.setX(min(corner.x(), widget.screen().availableGeometry().right() - self.width()))
        self.move(corner)
        self.show()
