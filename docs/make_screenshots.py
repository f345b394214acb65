"""Takes the pictures for the README and the planner's guide from the real window."""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QLocale
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from calsched_gui.gui.app import set_up
from calsched_gui.gui.preferences import Preferences
from calsched_gui.gui.window import MainWindow

GUIDE = Path(__file__).resolve().parents[1] / "resources" / "guide"
LOCALES = {"en": "en_GB", "de": "de_DE"}


def wait(window: MainWindow) -> None:
    QTest.qWait(100)
    while not window.workspace.is_at_rest:
        QTest.qWait(100)
    window.status.clearMessage()
    QTest.qWait(200)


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
    save(window, f"window-{language}.png")
    window.files.open_example("shop_week")
    window.plots.tabs.setCurrentIndex(1)
    wait(window)
    save(window.plots.board, f"timeline-{language}.png")
    window.shut_down()
    window.hide()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        os.environ["CALSCHED_HOME"] = profile
        application = QApplication(["screenshots"] + ["-platform", "offscreen"] * (os.name != "nt"))
        for code in LOCALES:
            take_pictures(application, code)
