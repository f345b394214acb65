"""Lays out the program's folder as it is installed: runtime, libraries, CalSched and launchers."""

import shutil
import sys
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path

from commands import ROOT, SetupError, run
from windows import contents, launchers, licenses, product
from windows.wine import fresh_wine, windows_path


def assemble(folder: Path, python_zip: Path, wheels: Sequence[Path], origin: str) -> None:
    """Fills `folder` from scratch. `origin` says in the license file where Python came from."""
    if folder.exists():
        shutil.rmtree(folder)
    runtime = folder / product.RUNTIME
    _unpack(python_zip, runtime, contents.place_of_runtime_file)
    for wheel in wheels:
        _unpack(wheel, runtime, contents.place_of_wheel_file)
    _copy_calsched(runtime / contents.PACKAGES)
    # This file alone decides what is imported, whatever other Python the machine has.
    search_path = f"{product.PYTHON_STEM}.zip\n.\n{contents.PACKAGES}\n"
    (runtime / f"{product.PYTHON_STEM}._pth").write_text(search_path)
    launchers.build(folder)
    licenses.write(folder / product.LICENSES, runtime, origin)
    _byte_compile(runtime)
    (runtime / "python.exe").unlink()


def check_python_zip(python_zip: Path) -> None:
    """Refuses a file that is not the embeddable Python which the pinned wheels are built for."""
    wanted = f"the embeddable zip of Python {product.PYTHON_VERSION} for 64-bit Windows (amd64)"
    try:
        with zipfile.ZipFile(python_zip) as archive:
            members = {name.rpartition("/")[2]: name for name in archive.namelist()}
            library = members.get(f"{product.PYTHON_STEM}.dll")
            complete = {"python.exe", f"{product.PYTHON_STEM}.zip"} <= members.keys()
            fits = complete and library is not None and _is_amd64(archive.read(library))
    except (OSError, zipfile.BadZipFile) as error:
        raise SetupError(f"{python_zip} should be {wanted}, but: {error}") from error
    if not fits:
        raise SetupError(f"{python_zip} is not {wanted}.")


def write_portable_zip(folder: Path, target: Path) -> None:
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in sorted(folder.rglob("*")):
            archive.write(file, Path("CalSched", file.relative_to(folder)))


def _is_amd64(image: bytes) -> bool:
    header = int.from_bytes(image[0x3C:0x40], "little")
    return image[header : header + 6] == b"PE\0\0\x64\x86"


def _unpack(zip_file: Path, folder: Path, place_of: Callable[[str], str | None]) -> None:
    with zipfile.ZipFile(zip_file) as archive:
        for member in archive.infolist():
            if not member.is_dir() and (place := place_of(member.filename)):
                (folder / place).parent.mkdir(parents=True, exist_ok=True)
                (folder / place).write_bytes(archive.read(member))


def _copy_calsched(packages: Path) -> None:
    ignored = shutil.ignore_patterns("__pycache__", ".*", "~$*")
    shutil.copytree(ROOT / "calsched_gui", packages / "calsched_gui", ignore=ignored)
    shutil.copytree(ROOT / "resources", packages / "calsched_gui" / "resources", ignore=ignored)
    for module in launchers.MODULES:
        shutil.copy(module, packages)


def _byte_compile(runtime: Path) -> None:
    """Compiles with the bundled Python, since the installed program never writes to its folder.

    The byte code is not checked against time stamps, which a zip or a copy would change.
    """
    python, packages = runtime / "python.exe", runtime / contents.PACKAGES
    compile_all = ["-B", "-m", "compileall", "-q", "--invalidation-mode", "unchecked-hash"]
    compile_all += ["-d", contents.PACKAGES]  # Keeps the build's own path out of the files.
    if sys.platform == "win32":
        run([python, *compile_all, packages])
        return
    with fresh_wine() as wine:
        done = wine.run(python, *compile_all, windows_path(packages))
    if done.returncode != 0:
        output = (done.stdout + done.stderr).decode(errors="replace")
        raise SetupError(f"Byte-compiling under Wine failed:\n{output}")
