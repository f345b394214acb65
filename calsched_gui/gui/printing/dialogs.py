"""Print and Print preview."""

import sys
from contextlib import suppress
from functools import partial
from pathlib import Path

import shiboken6
from PySide6.QtCore import QCoreApplication, QEventLoop, Qt
from PySide6.QtGui import QPaintEngine
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo, QPrintPreviewDialog
from PySide6.QtWidgets import QDialog, QMessageBox, QProgressDialog, QWidget

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.printing.pages import Page, Pages, page_layout_for
from calsched_gui.gui.printing.run_list import RunList
from calsched_gui.model.errors import CalSchedError, CanceledError
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress

_MAX_JOBS_PREVIEWED = 500
_FIRST_PAGES = 3
"""What the preview shows of a longer list, since Qt paints all its pages at once."""
_PROGRESS_STEPS = 1000
# Without a printer, the system's dialog does not open at all. On Linux, Qt's own offers a PDF.
_DIALOG_NEEDS_PRINTER = sys.platform != "linux"


def can_print() -> bool:
    return not _DIALOG_NEEDS_PRINTER or bool(QPrinterInfo.availablePrinterNames())


def offer_pdf(parent: QWidget) -> bool:
    """Says that there is no printer, and returns whether the planner wants a PDF instead."""
    text = tr("No printer is installed. You can save the run list as a PDF and print it elsewhere.")
    buttons = QMessageBox.StandardButton
    box = QMessageBox(
        QMessageBox.Icon.Information, tr("Print"), text, buttons.Save | buttons.Cancel, parent
    )
    box.button(buttons.Save).setText(tr("Save as PDF…"))
    box.setDefaultButton(buttons.Save)
    answer = box.exec()
    box.deleteLater()
    return answer == buttons.Save


def print_run_list(parent: QWidget, plan: Plan, title: str, formats: Formats) -> None:
    """Asks for a printer and prints, with progress and Cancel. It shows failures itself."""
    run_list = RunList(plan, title, formats)
    printer = _printer_for(run_list)
    dialog = QPrintDialog(printer, parent)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    if accepted:
        _print(parent, run_list, printer)


def preview_run_list(parent: QWidget, plan: Plan, title: str, formats: Formats) -> None:
    run_list = RunList(plan, title, formats)
    printer = _printer_for(run_list)
    dialog = QPrintPreviewDialog(printer, parent)
    dialog.setWindowTitle(tr("Print preview"))
    dialog.resize(parent.window().size() * 0.9)
    dialog.paintRequested.connect(partial(_preview_or_print, dialog, run_list))
    dialog.exec()
    # The dialog points to the printer, so it must go first.
    shiboken6.delete(dialog)


def _printer_for(run_list: RunList) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    layout = page_layout_for(run_list)
    printer.setDocName(run_list.title)
    printer.setPageSize(layout.pageSize())
    printer.setPageOrientation(layout.orientation())
    printer.setPageMargins(layout.margins(), layout.units())
    return printer


def _preview_or_print(dialog: QWidget, run_list: RunList, printer: QPrinter) -> None:
    """The dialog sends the same signal for its preview and for its Print button."""
    if printer.paintEngine().type() != QPaintEngine.Type.Picture:
        _print(dialog, run_list, printer)
        return
    pages = Pages(run_list, printer.pageLayout())
    is_whole = run_list.job_count <= _MAX_JOBS_PREVIEWED
    shown = pages.break_up(NO_PROGRESS, most=None if is_whole else _FIRST_PAGES)
    numbered = dict(enumerate(shown, start=1))
    pages.paint(printer, numbered, len(shown) if is_whole else None, NO_PROGRESS)


def _print(parent: QWidget, run_list: RunList, printer: QPrinter) -> None:
    dialog = QProgressDialog(tr("Printing…"), tr("Cancel"), 0, _PROGRESS_STEPS, parent)
    dialog.setWindowTitle(tr("Print"))
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.setMinimumDuration(300)
    progress = Progress(dialog.wasCanceled, partial(_advance, dialog))
    try:
        pages = Pages(run_list, printer.pageLayout())
        every = pages.break_up(progress)
        pages.paint(printer, _chosen(every, printer), len(every), progress)
    except CanceledError:
        if printer.outputFileName():
            with suppress(OSError):
                Path(printer.outputFileName()).unlink()
    except CalSchedError as error:
        dialog.reset()
        QMessageBox.warning(parent, tr("Print"), str(error))
    finally:
        dialog.reset()
        dialog.deleteLater()


def _advance(dialog: QProgressDialog, fraction_done: float) -> None:
    if not dialog.wasCanceled():
        dialog.setValue(int(fraction_done * _PROGRESS_STEPS))
    # Until the dialog shows, nothing would keep a click from reaching the window behind it.
    flags = QEventLoop.ProcessEventsFlag
    QCoreApplication.processEvents(
        flags.AllEvents if dialog.isVisible() else flags.ExcludeUserInputEvents
    )


def _chosen(pages: list[Page], printer: QPrinter) -> dict[int, Page]:
    """The pages that the planner asked for in the print dialog, in the order asked for."""
    ranges = printer.pageRanges()
    takes_all = printer.printRange() != QPrinter.PrintRange.PageRange or ranges.isEmpty()
    chosen = [(n, page) for n, page in enumerate(pages, start=1) if takes_all or ranges.contains(n)]
    if not chosen:
        raise CalSchedError(tr("The run list ends on page {count}.").format(count=len(pages)))
    backward = printer.pageOrder() == QPrinter.PageOrder.LastPageFirst
    return dict(reversed(chosen) if backward else chosen)
