"""What the setup file and the portable zip hold, judged without running them."""

import re
import subprocess
import zipfile

import pytest

from tests.installer.packaged.computer import PORTABLE, SETUP
from windows import downloads, product

pytestmark = pytest.mark.packaged

# Wine has libraries that Windows has not, so a start under Wine does not show that none is missing.
PART_OF_WINDOWS = re.compile(
    r"(api-ms-win-.*|advapi32|authz|bcrypt|bcryptprimitives|comdlg32|d2d1|d3d9|d3d11|d3d12|dwmapi"
    r"|dwrite|dxgi|gdi32|imm32|iphlpapi|kernel32|mpr|msvcrt|netapi32|ntdll|ole32|oleaut32|rpcrt4"
    r"|setupapi|shcore|shell32|shlwapi|user32|userenv|uxtheme|version|winmm|ws2_32|wtsapi32)\.dll"
    r"|uiautomationcore\.dll|winspool\.drv"
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    target = tmp_path_factory.mktemp("portable")
    with zipfile.ZipFile(PORTABLE) as archive:
        archive.extractall(target)
    return target / "CalSched"


def headers(binary):
    return subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", binary], text=True)


@pytest.mark.parametrize(
    ("file", "megabytes"), [(SETUP, 70), (PORTABLE, 110)], ids=["setup", "zip"]
)
def test_it_is_small_enough(file, megabytes):
    """A setup file built with --quick is not."""
    assert file.stat().st_size < megabytes * 1_000_000


def test_every_library_that_is_needed_is_shipped_or_part_of_windows(folder):
    binaries = [file for file in folder.rglob("*") if file.suffix in (".dll", ".exe", ".pyd")]
    needed = {
        name.lower() for file in binaries for name in re.findall(r"DLL Name: (\S+)", headers(file))
    }
    assert "msvcp140.dll" in needed
    absent = needed - {file.name.lower() for file in binaries}
    assert {name for name in absent if not PART_OF_WINDOWS.fullmatch(name)} == set()


def test_every_module_is_compiled(folder):
    sources = list(folder.rglob("*.py"))
    compiled = {file.parent.parent / file.name.split(".")[0] for file in folder.rglob("*.pyc")}
    assert sources
    assert [file for file in sources if file.with_suffix("") not in compiled] == []


@pytest.mark.parametrize(
    ("name", "subsystem"), [(product.WINDOW, "Windows GUI"), (product.COMMAND, "Windows CUI")]
)
def test_a_launcher_has_its_kind_icon_and_version(folder, name, subsystem):
    assert f"({subsystem})" in headers(folder / name)
    image = (folder / name).read_bytes()
    assert product.ICON.read_bytes()[-200:] in image
    assert re.search(f"ProductVersion\0+{product.version()}\0", image.decode("utf-16-le", "ignore"))


def test_the_licenses_cover_every_pinned_library(folder):
    text = (folder / product.LICENSES).read_text("utf-8-sig")
    titles = " ".join(re.findall(r"^={79}\n(.+)\n={79}$", text, re.MULTILINE)).lower()
    pins = re.findall(r"^([a-z0-9]+)\S*==(\S+)", downloads.WHEEL_PINS.read_text(), re.MULTILINE)
    assert [pin for pin in pins if not all(word in titles for word in pin)] == []
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in text
    assert "PYTHON SOFTWARE FOUNDATION LICENSE" in text
