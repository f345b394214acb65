"""Sets up what CalSched needs and opens its window, on the example or on a file.

python installer/start.py [FILE]
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path

import environment
import system_packages
from commands import ROOT, SetupError, run_script, say, succeeds

EXAMPLE = ROOT / "resources" / "examples" / "two_colors.xlsx"


def main() -> int:
    parser = argparse.ArgumentParser(description="Set up CalSched and open its window.")
    parser.add_argument("file", nargs="?", help="a job list (default: the example)")
    file = parser.parse_args().file

    _install_system_packages()
    python = environment.prepare()
    if _window_opens(python):
        return subprocess.call([python, "-m", "calsched_gui.gui", file or "--example"])
    say(f"There is no display for the window. This is the schedule of {file or 'the example'}:\n")
    return subprocess.call([python, "-m", "calsched_gui", "solve", file or EXAMPLE])


def _install_system_packages() -> None:
    for_venv = system_packages.missing_for_venv()
    try:
        system_packages.install(for_venv + system_packages.missing_for_qt())
    except SetupError as error:
        if for_venv or _display_is_named():
            raise
        say(str(error))  # Printing a schedule does not need Qt.


def _display_is_named() -> bool:
    if sys.platform != "linux":
        return True
    return bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))


def _window_opens(python: Path) -> bool:
    """Qt aborts on a display that is named but gone, so a separate process tries it first."""
    if sys.platform != "linux":
        return True
    probe = "from PySide6.QtGui import QGuiApplication; QGuiApplication([])"
    return _display_is_named() and succeeds([python, "-c", probe])


if __name__ == "__main__":
    run_script(main)
