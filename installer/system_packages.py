"""Finds what a Linux machine lacks, and installs it with apt or prints the command for that."""

import ctypes
import importlib.util
import os
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from commands import SetupError, run, say, succeeds

# Libraries are looked for by loading them, since package names differ between releases.
_QT_LIBRARIES = {
    "libdbus-1.so.3": "libdbus-1-3",
    "libEGL.so.1": "libegl1",
    "libfontconfig.so.1": "libfontconfig1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
_FONTS = Path("/usr/share/fonts")


def missing_for_qt() -> list[str]:
    """The packages that Qt's wheels need and the system lacks."""
    if sys.platform != "linux":
        return []
    missing = [package for library, package in _QT_LIBRARIES.items() if not _loads(library)]
    if not any(_FONTS.rglob("*.[ot]t[fc]")):
        missing.append("fonts-dejavu-core")
    return missing


def missing_for_venv() -> list[str]:
    """Debian ships the module that installs pip into an environment as a separate package."""
    if importlib.util.find_spec("ensurepip"):
        return []
    return [f"python{sys.version_info.major}.{sys.version_info.minor}-venv"]


def install(packages: Sequence[str]) -> None:
    """Installs Debian packages, or raises a SetupError that says how to."""
    if not packages:
        return
    names = " ".join(packages)
    if not shutil.which("apt-get"):
        raise SetupError(f"Install your system's counterparts of these Debian packages: {names}")
    as_root = _root_prefix()
    if as_root is None:
        raise SetupError(
            "Some system packages are missing, and you lack the right to install them.\n"
            "Have this line run, then try again:\n\n"
            f"    sudo apt-get update && sudo apt-get install -y {names}\n"
        )
    say(f"Installing system packages: {names}")
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    # One dead source fails the update, yet the others may hold all that is needed.
    try:
        run([*apt, "update"])
    except SetupError as error:
        say(str(error))
    waiting = ["-o", "DPkg::Lock::Timeout=120"]  # A new machine may be updating itself.
    run([*apt, *waiting, "install", "-y", "--no-install-recommends", *packages])


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _root_prefix() -> list[str] | None:
    """The prefix that runs a command as root, or None for a user without that right."""
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    if succeeds(["sudo", "--non-interactive", "true"]):
        return ["sudo"]
    if shutil.which("sudo") and sys.stdin and sys.stdin.isatty():
        say("Some system packages are missing. Installing them requires your password.")
        if succeeds(["sudo", "--validate"]):  # sudo asks on the terminal itself.
            return ["sudo"]
    return None
