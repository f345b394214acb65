"""The checkout's own Python environment, `.venv`: made once, renewed when its inputs change."""

import hashlib
import sys
from pathlib import Path

import system_packages
from commands import ROOT, run, say, succeeds

FOLDER = ROOT / ".venv"


def python_in(folder: Path) -> Path:
    """The interpreter of the virtual environment in `folder`."""
    return folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")


def create(folder: Path) -> Path:
    """Creates an environment with pip in `folder` if none works, and returns its interpreter."""
    python = python_in(folder)
    if not succeeds([python, "-I", "-c", "import pip"]):
        system_packages.install(system_packages.missing_for_venv())
        run([sys.executable, "-m", "venv", "--clear", folder])
    return python


def prepare(*extras: str) -> Path:
    """Installs CalSched, editable and with these extras, unless that is done already."""
    python = create(FOLDER)
    stamps = [FOLDER / f"calsched-{part}.stamp" for part in ("base", *extras)]
    inputs = _fingerprint()
    if all(stamp.is_file() and stamp.read_text() == inputs for stamp in stamps):
        return python
    say(f"Setting up {FOLDER}. The first time takes a minute or two.")
    target = f".[{','.join(extras)}]" if extras else "."
    pip = [str(python), "-m", "pip", "--quiet", "--disable-pip-version-check"]
    run([*pip, "install", "--editable", target], ROOT)
    for stamp in stamps:
        stamp.write_text(inputs)
    return python


def _fingerprint() -> str:
    """Changes with the dependencies, and with the checkout's path, which the install records."""
    return hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
