"""Takes the pictures for the README and the planner's guide from the real window."""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QEventLoop, QLocale, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QWidget

from calsched_gui.gui.app import set_up
from calsched_gui.gui.preferences import Preferences
from calsched_gui.gui.window import MainWindow

GUIDE = Path(__file__).resolve().parents[1] / "resources" / "guide"
LOCALES = {"en": "en_GB", "de": "de_DE"}


def pause(milliseconds: int) -> None:
    """Unlike `QTest.qWait`, an event loop lets the solver's threads run."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait(window: MainWindow) -> None:
    pause(100)
    while not window.workspace.is_at_rest:
        pause(100)
    window.status.clearMessage()
    pause(200)


def save(widget: QWidget, name: str) -> None:
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGB888)
    if not image.save(str(GUIDE / name), quality=0):
        raise OSError(f"{name} could not be written")


def take_pictures(application: QApplication, language: str) -> None:
    QLocale.setDefault(QLocale(LOCALES[language]))
    preferences = Preferences()
    preferences.language, preferences.theme = language, "light"
    set_up(application, preferences)
    window = MainWindow(preferences)
    window.resize(1366, 728)
    window.show()
    window.files.open_example("two_colors")
    wait(window)
    save(window, f"blocks-{language}.png")
    window.plots.show_plot(2)
    wait(window)
    save(window.plots.graph, f"graph-{language}.png")
    window.files.open_example("full_week")
    wait(window)
    window.plots.show_plot(1)
    wait(window)
    save(window, f"board-{language}.png")
    window.shut_down()
    window.hide()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        os.environ["CALSCHED_HOME"] = profile
        application = QApplication(["screenshots"] + ["-platform", "offscreen"] * (os.name != "nt"))
        for code in LOCALES:
            take_pictures(application, code)
