"""`calsched-gui`: starts the window."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from calsched_gui import __version__
from calsched_gui.gui import failures
from calsched_gui.gui.icons import application_icon
from calsched_gui.gui.platform import has_display, prepare_for_qt
from calsched_gui.gui.preferences import Preferences
from calsched_gui.gui.theme import apply_theme
from calsched_gui.gui.translation import resolve_language, use_language

# While a worker computes, the GUI thread waits this long for the interpreter lock, at each call.
_SWITCH_SECONDS = 0.001


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parse(argv)
    if not has_display():
        print("There is no display for a window. `calsched` works without one.", file=sys.stderr)
        return 1
    failures.install_hooks()
    prepare_for_qt()
    application = QApplication(sys.argv[:1])
    try:
        preferences = Preferences()
        set_up(application, preferences)
        # Imported only now, so that a broken installation ends in a message too.
        from calsched_gui.gui.window import MainWindow

        window = MainWindow(preferences)
    except Exception as error:
        failures.report_fatal(error)
        return 1
    window.show()
    application.processEvents()

    def start() -> None:
        window.warm_up()
        window.recovery.offer_lost_work()
        if arguments.file:
            window.files.open(arguments.file)
        elif arguments.example:
            window.files.open_example("two_colors")

    QTimer.singleShot(0, window, start)
    return application.exec()


def set_up(application: QApplication, preferences: Preferences) -> None:
    sys.setswitchinterval(_SWITCH_SECONDS)
    application.setApplicationName("CalSched")
    application.setApplicationVersion(__version__)
    application.setWindowIcon(application_icon())
    # Fusion follows the palette everywhere; the native Windows styles keep fixed colors.
    application.setStyle("Fusion")
    use_language(application, resolve_language(preferences.language))
    apply_theme(preferences.theme)


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="calsched-gui", description="Opens CalSched's window.")
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a job list to open")
    parser.add_argument("--example", action="store_true", help="open the two-color example")
    parser.add_argument("--version", action="version", version=f"CalSched {__version__}")
    return parser.parse_args(argv)
