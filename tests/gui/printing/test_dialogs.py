import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import QPageRanges
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrintPreviewDialog, QPrintPreviewWidget
from PySide6.QtWidgets import QDialog, QMessageBox, QProgressDialog, QWidget

from calsched_gui.gui.printing.dialogs import send_to_printer, show_preview
from calsched_gui.gui.printing.printouts import RunListPrintout
from tests.gui.plots.looking import pixels
from tests.gui.printing.paper import US, pages_of
from tests.support import make_plan


def plan_of(count):
    return make_plan([(160 + at, "White") for at in range(count)])


@pytest.fixture
def window(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    widget.resize(900, 700)
    widget.show()
    return widget


@pytest.fixture
def choose(monkeypatch, tmp_path):
    """Answers the system's print dialog with a file for a printer, and returns its path."""

    def answer(pages="", accept=True):
        def run(dialog):
            printer = dialog.printer()
            printer.setOutputFileName(str(tmp_path / "printed.pdf"))
            if pages:
                printer.setPrintRange(QPrinter.PrintRange.PageRange)
                printer.setPageRanges(QPageRanges.fromString(pages))
            return QDialog.DialogCode.Accepted if accept else QDialog.DialogCode.Rejected

        monkeypatch.setattr(QPrintDialog, "exec", run)
        return tmp_path / "printed.pdf"

    return answer


def preview(window, plan, look):
    """Opens the preview, and returns what `look` makes of its dialog."""
    seen = []

    def look_and_close():
        dialog = window.findChild(QPrintPreviewDialog)
        try:
            seen.append(look(dialog))
        finally:
            dialog.reject()

    QTimer.singleShot(0, look_and_close)
    show_preview(window, RunListPrintout(plan, "Week 10", US))
    return seen[0]


def test_only_the_chosen_pages_are_printed(window, choose):
    path = choose("2,4")
    send_to_printer(window, RunListPrintout(plan_of(100), "Week 10", US))
    assert [page[-1].split("Page ")[1] for page in pages_of(path)] == ["2 of 5", "4 of 5"]


def test_closing_the_dialog_prints_nothing(window, choose):
    path = choose(accept=False)
    send_to_printer(window, RunListPrintout(plan_of(3), "Week 10", US))
    assert not path.exists()


def test_pages_beyond_the_end_get_a_message(window, choose, monkeypatch):
    choose("7")
    said = []
    monkeypatch.setattr(QMessageBox, "warning", lambda _parent, _title, text: said.append(text))
    send_to_printer(window, RunListPrintout(plan_of(3), "Week 10", US))
    assert said == ["The printout ends on page 1."]


def test_events_flow_while_printing_and_cancel_leaves_no_file(window, choose):
    path, timer, cancelled = choose(), QTimer(), []

    def cancel_once_it_prints():
        if path.exists():
            window.findChild(QProgressDialog).cancel()
            cancelled.append(True)

    timer.timeout.connect(cancel_once_it_prints)
    timer.start(0)
    send_to_printer(window, RunListPrintout(plan_of(2000), "Week 10", US))
    timer.stop()
    assert cancelled
    assert not path.exists()


@pytest.mark.parametrize(("jobs", "pages"), [(100, 5), (5000, 3)])
def test_the_preview_shows_a_usual_list_whole_and_of_a_long_one_the_start(window, jobs, pages):
    def look(dialog):
        view = dialog.findChild(QPrintPreviewWidget)
        return view.pageCount(), (pixels(view) == 0xEC).all(axis=-1).sum()

    count, shaded = preview(window, plan_of(jobs), look)
    assert count == pages
    assert shaded > 10_000
    assert window.findChild(QPrintPreviewDialog) is None


def test_printing_from_the_preview_gives_all_pages(window, tmp_path):
    def print_all(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "all.pdf"))
        dialog.findChild(QPrintPreviewWidget).print_()

    preview(window, plan_of(501), print_all)
    pages = pages_of(tmp_path / "all.pdf")
    assert len(pages) > 8
    assert pages[-1][-2].startswith("501 J501")
