"""Compiles calsched.exe and calsched-gui.exe, each with the icon and version information."""

import shutil
import tempfile
from pathlib import Path

from commands import run
from windows import product, tools

_SOURCES = Path(__file__).with_name("launcher")
MODULES = sorted(_SOURCES.glob("*.py"))


def build(folder: Path) -> None:
    # Windows shows the description as the program's name, in "Open with" and the Task Manager.
    _compile(folder / product.COMMAND, "CalSched commands", "calsched_command", windowed=False)
    _compile(folder / product.WINDOW, "CalSched", "calsched_window", windowed=True)


def _compile(program: Path, description: str, module: str, *, windowed: bool) -> None:
    version = product.version()
    definitions = {
        "DESCRIPTION": f'"{description}"',
        "FILE_NAME": f'"{program.name}"',
        "MODULE": f'L"{module}"',
        "PYTHON_LIBRARY": f'L"{product.PYTHON_STEM}.dll"',
        "RUNTIME": f'L"{product.RUNTIME}"',
        "VERSION": f'"{version}"',
        "VERSION_NUMBERS": ",".join(product.version_numbers(version)),
        "WINDOWED": str(int(windowed)),
    }
    # windres fails on paths with spaces, so it runs in a folder of its own with bare names.
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        shutil.copytree(_SOURCES, work, dirs_exist_ok=True)
        shutil.copy(product.ICON, work / "launcher.ico")
        header = "".join(f"#define {key} {value}\n" for key, value in definitions.items())
        (work / "product.h").write_text(header)
        run([tools.RESOURCE_COMPILER, "launcher.rc", "resources.o"], work)
        flags = ["-O2", "-s", "-Wall", "-Wextra", "-mwindows" if windowed else "-mconsole"]
        flags.append("-Wl,--no-insert-timestamp,--stack,4194304")  # As deep as python.exe's.
        run([tools.C_COMPILER, *flags, "launcher.c", "resources.o", "-o", program], work)
