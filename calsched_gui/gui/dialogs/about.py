"""About CalSched, with the credit for its method."""

from PySide6.QtCore import Qt, qVersion
from PySide6.QtWidgets import QMessageBox, QWidget

from calsched_gui import __version__
from calsched_gui.gui.icons import application_icon
from calsched_gui.model.language import tr

_PAPER = (
    "Dominik Leib, Till Heller, Raphael Kühn: “Computing an optimal single machine schedule with "
    "sequence dependent setup times using shortest path computations”, arXiv:2507.20611"
)


def show_about(parent: QWidget) -> None:
    box = QMessageBox(parent)
    box.setWindowTitle(tr("About CalSched"))
    box.setIconPixmap(application_icon().pixmap(64))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"CalSched {__version__}")
    box.setInformativeText(
        tr(
            "Finds the best sequence for the jobs of a calender, by temperature, color and "
            "due date.\n\nThe layered graph for two colors is the method of:\n{paper}\n\n"
            "Built with Qt {qt} and PySide6 (LGPL), pyqtgraph, networkx, openpyxl, NumPy, Numba, "
            "HiGHS and calamine. CalSched makes no network connection."
        ).format(paper=_PAPER, qt=qVersion())
    )
    box.exec()
    box.deleteLater()
