"""The names and the version that the launchers, the bundle and the setup file share."""

import re

from commands import ROOT, SetupError

PYTHON_VERSION = "3.13"
PYTHON_STEM = "python" + PYTHON_VERSION.replace(".", "")

# Everything in the chosen folder carries our name, so no other file is overwritten.
COMMAND = "calsched.exe"
WINDOW = "calsched-gui.exe"
RUNTIME = "calsched-runtime"
LICENSES = "calsched-licenses.txt"
UNINSTALLER = "uninstall-calsched.exe"

ICON = ROOT / "resources" / "icons" / "calsched.ico"


def version() -> str:
    """The version, read from the one place that states it."""
    source = ROOT / "calsched_gui" / "__init__.py"
    found = re.search(r'^__version__ = "(.+)"$', source.read_text("utf-8"), re.MULTILINE)
    if not found:
        raise SetupError(f"{source} states no __version__.")
    return found[1]


def version_numbers(version: str) -> list[str]:
    """The four numbers that Windows uses for a version: 1, 2, 0, 0 for 1.2rc1."""
    release = re.split(r"[^\d.]", version)[0].rstrip(".")
    return [*release.split("."), "0", "0", "0"][:4]
