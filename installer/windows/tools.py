"""The programs that a build needs besides Python."""

import shutil
import sys

import system_packages
from commands import SetupError

_ON_WINDOWS = sys.platform == "win32"
_MINGW = "" if _ON_WINDOWS else "x86_64-w64-mingw32-"

C_COMPILER = f"{_MINGW}gcc"
RESOURCE_COMPILER = f"{_MINGW}windres"
NSIS = "makensis"

_DEBIAN_PACKAGES = {
    C_COMPILER: ["gcc-mingw-w64-x86-64-win32"],
    RESOURCE_COMPILER: ["binutils-mingw-w64-x86-64"],
    NSIS: ["nsis"],
    "wine": ["wine", "wine64"],
}


def install_missing() -> None:
    """Installs what is missing on Debian, and names it anywhere else."""
    missing = [program for program in _DEBIAN_PACKAGES if not shutil.which(program)]
    if not _ON_WINDOWS:
        packages = [package for program in missing for package in _DEBIAN_PACKAGES[program]]
        system_packages.install(system_packages.missing_for_venv() + packages)
    elif needed := [program for program in missing if program != "wine"]:
        raise SetupError(
            f"Not found on PATH: {', '.join(needed)}. "
            "The build needs NSIS 3.08 or later (makensis) and MinGW-w64 (gcc and windres)."
        )
