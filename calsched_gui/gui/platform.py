"""What differs between Windows, Wine and Linux."""

import ctypes
import os
import sys
from pathlib import Path

from PySide6.QtGui import QGuiApplication


def prepare_for_qt() -> None:
    """Call before the application object is made."""
    if sys.platform == "win32":
        # Gives the program its own taskbar entry, also when it is run by python.exe.
        ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID("CalSched.CalSched")
        if hasattr(ctypes.windll.ntdll, "wine_get_version"):
            # Wine lacks the calls with which Qt reads the desktop's colors, and Qt then aborts.
            QGuiApplication.setDesktopSettingsAware(False)


def has_display() -> bool:
    wanted = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform != "linux" or any(os.environ.get(name) for name in wanted)


def home_folder() -> Path:
    """Where preferences, the log and unsaved work are kept."""
    if chosen := os.environ.get("CALSCHED_HOME"):
        return Path(chosen)
    profile = os.environ.get("APPDATA" if sys.platform == "win32" else "XDG_CONFIG_HOME")
    return Path(profile or Path.home() / ".config") / "CalSched"
