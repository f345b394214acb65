"""Unexpected errors: logged to the user's profile, and shown briefly with details to copy."""

import logging
import platform
import sys
import threading
import traceback
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from calsched_gui import __version__
from calsched_gui.gui.platform import home_folder
from calsched_gui.model.language import tr

_log = logging.getLogger("calsched")
_BOX_NAME = "failure"


def log_file() -> Path:
    return home_folder() / "calsched.log"


def install_hooks() -> None:
    """Comes first at start-up: a windowed program has no standard error to fall back on."""
    with suppress(OSError):
        home_folder().mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_file(), "a", 1_000_000, 1, "utf-8", delay=True)
        handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        logging.getLogger().addHandler(handler)
    logging.captureWarnings(True)
    sys.excepthook = _on_exception
    threading.excepthook = lambda caught: report(caught.exc_value or caught.exc_type())


def report(error: BaseException) -> None:
    """Logs `error` and shows a message. May be called from any thread."""
    details = _log_details(error)
    if application := QApplication.instance():
        QTimer.singleShot(0, application, lambda: _show(details))


def report_fatal(error: BaseException) -> None:
    """For a failed start, when there is no event loop yet to show the message."""
    if box := _show(_log_details(error)):
        box.exec()


def _on_exception(
    _kind: type[BaseException], error: BaseException, _trace: TracebackType | None
) -> None:
    report(error)


def _log_details(error: BaseException) -> str:
    header = f"CalSched {__version__}, Python {platform.python_version()}, {sys.platform}\n"
    details = header + "".join(traceback.format_exception(error))
    _log.error("%s", details)
    return details


def _show(details: str) -> QMessageBox | None:
    # An error in painting repeats with each repaint; one message is enough.
    if any(w.objectName() == _BOX_NAME and w.isVisible() for w in QApplication.topLevelWidgets()):
        return None
    box = QMessageBox(QApplication.activeWindow())
    box.setObjectName(_BOX_NAME)
    box.setIcon(QMessageBox.Icon.Warning)
    box.setWindowTitle("CalSched")
    box.setTextFormat(Qt.TextFormat.PlainText)
    text = tr(
        "CalSched ran into an unexpected error. Your files are unchanged.\n\n"
        "The details are in {path}."
    )
    box.setText(text.format(path=log_file()))
    box.addButton(QMessageBox.StandardButton.Close)
    copy = box.addButton(tr("Copy details"), QMessageBox.ButtonRole.ActionRole)
    copy.clicked.connect(lambda: QApplication.clipboard().setText(details))
    box.finished.connect(lambda: box.deleteLater())
    box.show()
    return box
