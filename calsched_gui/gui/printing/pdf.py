"""The run list as a PDF file, with or without a window."""

import sys
from functools import cache
from os import PathLike
from pathlib import Path

from PySide6.QtCore import QIODevice, QSaveFile
from PySide6.QtGui import QFontDatabase, QPageLayout, QPdfWriter
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.platform import prepare_for_qt
from calsched_gui.gui.printing.pages import Pages, page_layout_for
from calsched_gui.gui.printing.run_list import RunList
from calsched_gui.model.errors import CalSchedError
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress
from calsched_gui.report.sections import Excerpt


def write_pdf(
    plan: Plan,
    path: str | PathLike[str],
    title: str,
    formats: Formats | None = None,
    progress: Progress = NO_PROGRESS,
    excerpt: Excerpt = Excerpt(),
) -> None:
    """Writes the whole file or none of it. Where there is a window, any thread may call this."""
    if QApplication.instance() is None:
        _windowless_application()
    if not QFontDatabase.families():
        raise CalSchedError(tr("The PDF cannot be written, because no font is installed."))
    run_list = RunList(plan, title, formats or Formats(unit=plan.temperature_unit), excerpt)
    layout = page_layout_for(run_list)
    file = QSaveFile(str(Path(path)))
    if not file.open(QIODevice.OpenModeFlag.WriteOnly):
        raise _failure(Path(path), file)
    try:
        _paint(run_list, layout, file, progress)
    except BaseException:
        file.cancelWriting()
        file.commit()  # After cancelWriting, this only removes the half-written file.
        raise
    if not file.commit():
        raise _failure(Path(path), file)


def _paint(run_list: RunList, layout: QPageLayout, file: QSaveFile, progress: Progress) -> None:
    writer = QPdfWriter(file)
    writer.setPageLayout(layout)
    writer.setTitle(run_list.title)
    writer.setCreator("CalSched")
    pages = Pages(run_list, layout)
    numbered = dict(enumerate(pages.break_up(progress), start=1))
    pages.paint(writer, numbered, len(numbered), progress)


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
