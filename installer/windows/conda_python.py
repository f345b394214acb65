"""Lays out conda-forge's Python for Windows as python.org lays out its embeddable package."""

import io
import json
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from commands import SetupError, run
from windows import product

PINS = Path(__file__).with_name("conda_python.txt")

_BINARIES = ("python.exe", "python3*.dll", "DLLs/*.pyd", "Library/bin/*.dll")
_NOT_FROM_LIBRARY = ("ensurepip", "idlelib", "test", "tkinter", "turtledemo", "venv")


def write_zip(target: Path, cache: Path) -> None:
    pins = dict(line.split() for line in PINS.read_text("utf-8").splitlines() if line[0] != "#")
    with tempfile.TemporaryDirectory() as folder:
        prefix = Path(folder, "python")
        source = ["--platform", "win-64", "--override-channels", "--channel", "conda-forge"]
        places = ["--root-prefix", str(cache), "--prefix", str(prefix)]
        run(["micromamba", "create", "--yes", "--quiet", "--no-deps", *source, *places, *pins])
        licenses = "\n\n".join(_checked_licenses(prefix, pins))
        with zipfile.ZipFile(target, "w", strict_timestamps=False) as archive:
            archive.writestr("LICENSE.txt", licenses)
            archive.writestr(f"{product.PYTHON_STEM}.zip", _standard_library(prefix / "Lib"))
            for file in sorted(file for pattern in _BINARIES for file in prefix.glob(pattern)):
                archive.write(file, file.name)


def _checked_licenses(prefix: Path, pins: dict[str, str]) -> Iterator[str]:
    """Micromamba has checked each download against the hash in its record."""
    for pin, sha256 in pins.items():
        record = json.loads((prefix / "conda-meta" / f"{pin.replace('=', '-')}.json").read_bytes())
        if record["sha256"] != sha256:
            raise SetupError(f"{pin} does not have its pinned hash, so it is not used.")
        files = sorted(Path(record["extracted_package_dir"]).glob("info/licenses/*"))
        if not files:
            raise SetupError(f"{pin} has no license file, so it cannot be shipped.")
        yield f"{record['name']} {record['version']}:"
        yield from (file.read_text("utf-8", errors="replace") for file in files)


def _standard_library(folder: Path) -> bytes:
    """Only the byte code. It is stored as it is, since the setup file compresses it better."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", strict_timestamps=False) as archive:
        for file in sorted(folder.rglob("__pycache__/*.pyc")):
            module = file.parents[1].relative_to(folder) / f"{file.name.split('.')[0]}.pyc"
            if module.parts[0] not in _NOT_FROM_LIBRARY:
                archive.write(file, module)
    return content.getvalue()
