"""The parts of the Windows build that need neither a download nor Wine."""

import io
import json
import re
import tarfile
import tomllib
import zipfile
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import calsched_gui
from commands import ROOT, SetupError
from windows import bundle, conda_python, contents, downloads, licenses, product, setup_file


def test_the_version_is_the_packages():
    assert product.version() == calsched_gui.__version__


@pytest.mark.parametrize(
    ("version", "numbers"),
    [("1.2.3", "1230"), ("2.1rc1", "2100"), ("1.0.dev4", "1000"), ("1.2.3.4.5", "1234")],
)
def test_windows_gets_four_numbers(version, numbers):
    assert product.version_numbers(version) == list(numbers)


def test_every_dependency_is_pinned_with_a_hash_to_a_version_that_it_allows():
    pinned = r"^(\S+)==(\S+) --hash=sha256:[0-9a-f]{64}$"
    pins = dict(re.findall(pinned, downloads.WHEEL_PINS.read_text(), re.MULTILINE))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    for requirement in map(Requirement, project["dependencies"]):
        assert pins[canonicalize_name(requirement.name)] in requirement.specifier


def test_every_qt_module_that_the_program_imports_is_shipped():
    source = "".join(file.read_text("utf-8") for file in (ROOT / "calsched_gui").rglob("*.py"))
    imported = set(re.findall(r"PySide6(?:\.| import )Qt(\w+)", source))
    assert "Core" in imported
    assert imported <= set(contents.QT_MODULES)


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("PySide6/Qt6Svg.dll", "site-packages/PySide6/Qt6Svg.dll"),
        ("PySide6/Qt6Quick.dll", None),
        ("PySide6/msvcp140_1.dll", "msvcp140_1.dll"),
        ("numpy.libs/msvcp140-d640.dll", "site-packages/numpy.libs/msvcp140-d640.dll"),
        ("llvmlite/binding/llvmlite.dll", "site-packages/llvmlite/binding/llvmlite.dll"),
        ("numba/np/ufunc/tbbpool.cp313-win_amd64.pyd", None),
        ("networkx/classes/tests/test_graph.py", None),
    ],
)
def test_a_wheels_file_is_placed_or_left_out(name, place):
    assert contents.place_of_wheel_file(name) == place


def test_the_uninstaller_names_each_file_and_then_its_folder(tmp_path):
    (tmp_path / "a" / "b").mkdir(parents=True)
    (tmp_path / "a" / "b" / "$x.py").touch()
    assert list(setup_file.removal_commands(tmp_path)) == [
        r'Delete "$INSTDIR\a\b\$$x.py"',
        r'RMDir "$INSTDIR\a\b"',
        r'RMDir "$INSTDIR\a"',
    ]


def python_zip(path, stem, machine):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(f"{stem}.dll", bytes(0x3C) + b"\x40\0\0\0PE\0\0" + machine)
        archive.writestr(f"{stem}.zip", "")
        archive.writestr("python.exe", "")
    return path


@pytest.mark.parametrize(
    ("stem", "machine"), [("python312", b"\x64\x86"), (product.PYTHON_STEM, b"\x64\xaa")]
)
def test_a_python_of_another_version_or_processor_is_refused(tmp_path, stem, machine):
    bundle.check_python_zip(python_zip(tmp_path / "right.zip", product.PYTHON_STEM, b"\x64\x86"))
    with pytest.raises(SetupError, match=r"wrong\.zip is not the embeddable zip"):
        bundle.check_python_zip(python_zip(tmp_path / "wrong.zip", stem, machine))


def test_a_runtime_with_another_hash_is_not_used(tmp_path, monkeypatch):
    def download(command):
        with tarfile.open(command[-1], "w:gz") as archive:
            archive.addfile(tarfile.TarInfo("package/data.zip"), io.BytesIO())

    monkeypatch.setattr(downloads, "CACHE", tmp_path)
    monkeypatch.setattr(downloads, "_tool_python", lambda: "python")
    monkeypatch.setattr(downloads, "run", download)
    with pytest.raises(SetupError, match="pinned hash"):
        downloads.repackaged_runtime()


@pytest.mark.parametrize(("sha256", "cause"), [("other", "pinned hash"), ("abc", "no license")])
def test_a_conda_package_needs_its_hash_and_a_license(tmp_path, monkeypatch, sha256, cause):
    def create(command):
        records = Path(command[command.index("--prefix") + 1], "conda-meta")
        records.mkdir(parents=True)
        record = {"sha256": sha256, "extracted_package_dir": str(tmp_path)}
        (records / "python-3.13.1-h1.json").write_text(json.dumps(record))

    (tmp_path / "pins.txt").write_text("# Pins\npython=3.13.1=h1 abc\n")
    monkeypatch.setattr(conda_python, "PINS", tmp_path / "pins.txt")
    monkeypatch.setattr(conda_python, "run", create)
    with pytest.raises(SetupError, match=cause):
        conda_python.write_zip(tmp_path / "python.zip", tmp_path)
    assert not (tmp_path / "python.zip").exists()


def test_a_library_without_a_license_stops_the_build(tmp_path):
    (tmp_path / "LICENSE.txt").write_text("Python's terms")
    info = tmp_path / contents.PACKAGES / "bare-1.0.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Name: bare\nVersion: 1.0\n")
    with pytest.raises(SetupError, match=r"bare-1\.0\.dist-info has no license"):
        licenses.write(tmp_path / "licenses.txt", tmp_path, "")
