"""What calsched-gui.exe runs: the window, or a message if it cannot even be started.

The window reports its own errors, but only once Qt has loaded. Before that, a program with no
console would exit silently, for instance when a virus scanner has quarantined a library.
"""

import contextlib
import ctypes
import os
import sys
import traceback
from datetime import datetime
from pathlib import Path

_ERROR_ICON = 0x10


def _report(error: Exception) -> None:
    home = Path(os.environ.get("CALSCHED_HOME") or Path(os.environ.get("APPDATA", ""), "CalSched"))
    log = home / "calsched.log"
    with contextlib.suppress(OSError):
        home.mkdir(parents=True, exist_ok=True)
        with log.open("a", encoding="utf-8") as file:
            print(f"{datetime.now():%Y-%m-%d %H:%M:%S} CalSched could not start", file=file)
            traceback.print_exception(error, file=file)
    message = (
        "CalSched could not start. Installing it again may help.\n\n"
        f"{type(error).__name__}: {error}\n\n"
        f"Ctrl+C copies this message. The details are in {log}."
    )
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, message, "CalSched could not start", _ERROR_ICON)


if __name__ == "__main__":
    try:
        from calsched_cache import run

        run("calsched_gui.gui")
    except Exception as error:
        _report(error)
        sys.exit(1)
