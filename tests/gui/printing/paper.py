"""Reads back what was printed."""

import shutil
import subprocess

import pytest
from PySide6.QtCore import QLocale

from calsched_gui.gui.formats import Formats

US = Formats(QLocale("en_US"))


def poppler(tool, *arguments):
    if shutil.which(tool) is None:
        pytest.skip("Poppler's tools are not installed")
    return subprocess.run([tool, *map(str, arguments)], capture_output=True, check=True).stdout


def pages_of(path):
    """Each page's lines, with single spaces."""
    text = poppler("pdftotext", "-layout", "-enc", "UTF-8", path, "-").decode()
    return [
        [" ".join(line.split()) for line in page.splitlines() if line.strip()]
        for page in text.split("\f")[:-1]
    ]
