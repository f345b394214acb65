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

from calsched_gui.gui.printing.printouts import Printout
from calsched_gui.model.errors import CalSchedError, CanceledError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress

_PROGRESS_STEPS = 1000
# Without a printer, the system's dialog does not open at all. On Linux, Qt's own offers a PDF.
_DIALOG_NEEDS_PRINTER = sys.platform != "linux"


def can_print() -> bool:
    return not _DIALOG_NEEDS_PRINTER or bool(QPrinterInfo.availablePrinterNames())


def offer_pdf(parent: QWidget) -> bool:
    """Says that there is no printer, and returns whether the planner wants a PDF instead."""
    text = tr("No printer is installed. You can save a PDF and print it elsewhere.")
    buttons = QMessageBox.StandardButton
    box = QMessageBox(
        QMessageBox.Icon.Information, tr("Print"), text, buttons.Save | buttons.Cancel, parent
    )
    box.button(buttons.Save).setText(tr("Save as PDF…"))
    box.setDefaultButton(buttons.Save)
    answer = box.exec()
    box.deleteLater()
    return answer == buttons.Save


def send_to_printer(parent: QWidget, printout: Printout) -> bool:
    """Asks for a printer, and returns whether it was printed. It shows failures itself."""
    printer = _printer_for(printout)
    dialog = QPrintDialog(printer, parent)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return accepted and _print(parent, printout, printer)


def show_preview(parent: QWidget, printout: Printout) -> bool:
    """Returns whether it was printed from there."""
    printer, was_printed = _printer_for(printout), False
    dialog = QPrintPreviewDialog(printer, parent)

    def paint(device: QPrinter) -> None:
        # The dialog sends the same signal for its preview and for its Print button.
        nonlocal was_printed
        if device.paintEngine().type() == QPaintEngine.Type.Picture:
            printout.preview(device)
        else:
            was_printed |= _print(dialog, printout, device)

    dialog.setWindowTitle(tr("Print preview"))
    dialog.resize(parent.window().size() * 0.9)
    dialog.paintRequested.connect(paint)
    dialog.exec()
    # The dialog points to the printer, so it must go first.
    shiboken6.delete(dialog)
    return was_printed


def _printer_for(printout: Printout) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    layout = printout.page_layout()
    printer.setDocName(printout.title)
    printer.setPageSize(layout.pageSize())
    printer.setPageOrientation(layout.orientation())
    printer.setPageMargins(layout.margins(), layout.units())
    return printer


def _print(parent: QWidget, printout: Printout, printer: QPrinter) -> bool:
    dialog = QProgressDialog(tr("Printing…"), tr("Cancel"), 0, _PROGRESS_STEPS, parent)
    dialog.setWindowTitle(tr("Print"))
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.setMinimumDuration(300)
    progress = Progress(dialog.wasCanceled, partial(_advance, dialog))
    try:
        printout.paint(printer, progress, partial(_chosen, printer))
    except CanceledError:
        if printer.outputFileName():
            with suppress(OSError):
                Path(printer.outputFileName()).unlink()
    except CalSchedError as error:
        dialog.reset()
        QMessageBox.warning(parent, tr("Print"), str(error))
    else:
        return True
    finally:
        dialog.reset()
        dialog.deleteLater()
    return False


def _advance(dialog: QProgressDialog, fraction_done: float) -> None:
    if not dialog.wasCanceled():
        dialog.setValue(int(fraction_done * _PROGRESS_STEPS))
    # Until the dialog shows, nothing would keep a click from reaching the window behind it.
    flags = QEventLoop.ProcessEventsFlag
    QCoreApplication.processEvents(
        flags.AllEvents if dialog.isVisible() else flags.ExcludeUserInputEvents
    )


def _chosen(printer: QPrinter, pages: list[int]) -> list[int]:
    """The pages that the planner asked for in the print dialog, in the order asked for."""
    ranges = printer.pageRanges()
    takes_all = printer.printRange() != QPrinter.PrintRange.PageRange or ranges.isEmpty()
    chosen = [page for page in pages if takes_all or ranges.contains(page)]
    if not chosen:
        raise CalSchedError(tr("The printout ends on page {count}.").format(count=len(pages)))
    return chosen[::-1] if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst else chosen
