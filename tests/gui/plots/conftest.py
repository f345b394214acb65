import pytest
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QApplication, QToolTip

from calsched_gui.gui.plots.board.plot import BoardPlot
from calsched_gui.gui.plots.graph.plot import GraphPlot
from calsched_gui.gui.tasks import Tasks
from tests.gui.plots.looking import palette


@pytest.fixture
def tasks(qapp):
    tasks = Tasks(qapp)
    yield tasks
    tasks.shut_down()
    tasks.deleteLater()


@pytest.fixture
def made(qtbot, tasks):
    def make(plot_class):
        plot = plot_class(tasks) if plot_class in (BoardPlot, GraphPlot) else plot_class()
        qtbot.addWidget(plot)
        plot.setPalette(palette(dark=False))
        plot.resize(plot.sizeHint())
        return plot

    return make


@pytest.fixture
def shown(qtbot, made):
    """Makes a plot of the given class that shows a picture, in the light theme."""

    def show(plot_class, picture):
        plot = made(plot_class)
        plot.show_picture(picture)
        with qtbot.waitExposed(plot):
            plot.show()
        QApplication.processEvents()
        return plot

    pointer = QCursor.pos()
    yield show
    # A later test's menu would ignore a click on the spot where the pointer was left.
    QCursor.setPos(pointer)
    QToolTip.hideText()
