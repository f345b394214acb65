"""Packs the program's folder into a setup file, with NSIS."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from commands import run
from windows import product, tools

_SCRIPT = Path(__file__).with_name("nsis") / "setup.nsi"


def write(
    folder: Path, target: Path, version: str, *, quick: bool = False, signer: Path | None = None
) -> None:
    """`quick` trades size for time. `signer` signs the setup file and its uninstaller."""
    with tempfile.TemporaryDirectory() as work:
        removal = Path(work, "removal.nsh")
        removal.write_text("\n".join(removal_commands(folder)) + "\n", encoding="utf-8")
        definitions = {
            "BUNDLE": folder,
            "COMMAND": product.COMMAND,
            "COMPRESSOR": "zlib" if quick else "lzma",
            "ICON": product.ICON,
            "KILOBYTES": sum(file.stat().st_size for file in folder.rglob("*")) // 1024,
            "REMOVAL": removal,
            "TARGET": target,
            "UNINSTALLER": product.UNINSTALLER,
            "VERSION": version,
            "VERSION_NUMBERS": ".".join(product.version_numbers(version)),
            "WINDOW": product.WINDOW,
        } | ({"SIGNER": signer} if signer else {})
        flags = [f"-D{name}={value}" for name, value in definitions.items()]
        run([tools.NSIS, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *flags, _SCRIPT])


def removal_commands(folder: Path) -> Iterator[str]:
    """The uninstaller's commands: each of our files by name, and a folder only once it is empty."""
    for path in sorted(folder.rglob("*"), reverse=True):
        name = "\\".join(path.relative_to(folder).parts).replace("$", "$$")
        yield f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{name}"'
