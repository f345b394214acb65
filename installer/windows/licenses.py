"""Gathers the licenses of everything bundled into one text file."""

import json
from collections.abc import Iterator
from importlib.metadata import PathDistribution
from pathlib import Path

from commands import SetupError
from windows import contents, product

_TEXTS = Path(__file__).with_name("license_texts")
_FULL_TEXTS = ("LGPL-3.0", "GPL-3.0", "Apache-2.0")
_QT_PACKAGES = ("pyside6_essentials", "shiboken6")


def write(target: Path, runtime: Path, python_origin: str) -> None:
    sections = dict(_sections(runtime, python_origin))
    rule = "=" * 79
    index = "".join(f"  {title}\n" for title in sections)
    head = f"CalSched {product.version()} includes software of others, under these terms:\n\n"
    body = "".join(f"\n{rule}\n{title}\n{rule}\n\n{text}\n" for title, text in sections.items())
    target.write_text(head + index + body, encoding="utf-8-sig", newline="\r\n")


def _sections(runtime: Path, python_origin: str) -> Iterator[tuple[str, str]]:
    yield "Python", f"{python_origin}\n\n{_read(runtime / 'LICENSE.txt')}"
    for folder in sorted((runtime / contents.PACKAGES).glob("*.dist-info")):
        package = PathDistribution(folder)
        if package.name.lower() in _QT_PACKAGES:
            # These wheels carry only a note on the commercial license, which we do not use.
            notice = _read(_TEXTS / "qt.txt").format(version=package.version)
            yield f"Qt, PySide6 and Shiboken6 {package.version}", notice
        else:
            yield f"{package.name} {package.version}", _package_licenses(folder)
    yield "The launchers and the setup program", _read(_TEXTS / "tools.txt")
    for name in _FULL_TEXTS:
        yield f"Full text: {name}", _read(_TEXTS / f"{name}.txt")


def _package_licenses(folder: Path) -> str:
    files = {*folder.glob("LICEN[CS]E*"), *folder.glob("COPYING*"), *folder.glob("licenses/**/*")}
    texts = [_read(file) for file in sorted(files) if file.is_file()]
    if not texts:
        raise SetupError(f"{folder.name} has no license file, so it cannot be shipped.")
    parts = [_compiled_in(file) for file in sorted(folder.glob("sboms/*.cyclonedx.json"))]
    return "\n\n".join(texts + parts)


def _compiled_in(bill_of_materials: Path) -> str:
    """Names the libraries inside a compiled module, from the list that its wheel carries."""
    lines = ["It has these libraries compiled in:\n"]
    for part in json.loads(_read(bill_of_materials))["components"]:
        if part.get("scope") != "excluded":
            terms = ", ".join(entry["expression"] for entry in part["licenses"])
            author = f", by {part['author']}" if part.get("author") else ""
            lines.append(f"  {part['name']} {part['version']} ({terms}){author}")
    return "\n".join(lines)


def _read(file: Path) -> str:
    return file.read_text("utf-8", errors="replace").strip("\n")
