import pytest
from PySide6.QtWidgets import QToolTip

from tests.gui.plots.looking import palette


@pytest.fixture
def shown(qtbot):
    """Makes a plot of the given class that shows a picture, in the light theme."""

    def show(plot_class, picture):
        plot = plot_class()
        qtbot.addWidget(plot)
        plot.setPalette(palette(dark=False))
        plot.resize(plot.sizeHint())
        plot.show_picture(picture)
        with qtbot.waitExposed(plot):
            plot.show()
        return plot

    yield show
    QToolTip.hideText()
