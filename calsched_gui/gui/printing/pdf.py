"""A printout as a PDF file, with or without a window."""

import sys
from functools import cache
from pathlib import Path

from PySide6.QtCore import QIODevice, QSaveFile
from PySide6.QtGui import QFontDatabase, QPdfWriter
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.platform import prepare_for_qt
from calsched_gui.gui.printing.printouts import Printout, RunListPrintout
from calsched_gui.model.errors import CalSchedError
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.report.sections import Excerpt


def write_run_list(
    plan: Plan,
    path: Path,
    title: str,
    formats: Formats | None = None,
    progress: Progress = NO_PROGRESS,
    excerpt: Excerpt = Excerpt(),
) -> None:
    """By default in the system's formats and the list's own temperature unit."""
    formats = formats or Formats(unit=plan.temperature_unit)
    write_pdf(RunListPrintout(plan, title, formats, excerpt), path, progress)


def write_pdf(printout: Printout, path: Path, progress: Progress = NO_PROGRESS) -> None:
    """Writes the whole file or none of it. Where there is a window, any thread may call this."""
    if QApplication.instance() is None:
        _windowless_application()
    if not QFontDatabase.families():
        raise CalSchedError(tr("The PDF cannot be written, because no font is installed."))
    file = QSaveFile(str(path))
    if not file.open(QIODevice.OpenModeFlag.WriteOnly):
        raise _failure(path, file)
    try:
        _paint(printout, file, progress)
    except BaseException:
        file.cancelWriting()
        file.commit()  # After cancelWriting, this only removes the half-written file.
        raise
    if not file.commit():
        raise _failure(path, file)


def _paint(printout: Printout, file: QSaveFile, progress: Progress) -> None:
    writer = QPdfWriter(file)
    writer.setPageLayout(printout.page_layout())
    writer.setTitle(printout.title)
    writer.setCreator("CalSched")
    printout.paint(writer, progress, list)


@cache
def _windowless_application() -> QApplication:
    """Qt needs one for its fonts. On Windows the offscreen platform would have none."""
    prepare_for_qt()
    return QApplication(["calsched"] + ["-platform", "offscreen"] * (sys.platform == "linux"))


def _failure(path: Path, file: QSaveFile) -> CalSchedError:
    if not path.parent.is_dir():
        text = tr("“{name}” cannot be saved, because the folder “{folder}” does not exist.")
    else:
        text = tr(
            "“{name}” cannot be saved ({cause}). "
            "Close it if another program has it open, or choose another place."
        )
    return CalSchedError(text.format(name=path.name, folder=path.parent, cause=file.errorString()))
