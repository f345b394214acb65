"""Drives the main window as a planner does: with the mouse and the keyboard."""

from contextlib import contextmanager

from openpyxl import Workbook, load_workbook
from PySide6.QtCore import QCoreApplication, QEvent, QLocale, QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit, QMenu, QProgressDialog

from calsched_gui.gui.app import set_up
from calsched_gui.gui.preferences import Preferences
from calsched_gui.gui.window import MainWindow

LEFT = Qt.MouseButton.LeftButton
NO_KEY = Qt.KeyboardModifier.NoModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier
PATIENCE = 60_000

HEADER = ("Job", "Temperature", "Color", "Customer")
ROWS = [
    ("A", 180, "White", "North"),
    ("B", 165, "Black", "South"),
    ("C", 160, "White", "East"),
    ("D", 190, "Black", "West"),
    ("E", 170, "White", "North"),
    ("F", 185, "Black", "South"),
]


def _plain(label):
    """Some versions of Qt drop the dots from a toolbar button's label, and some keep them."""
    return label.replace("&", "").removesuffix("…")


class Planner:
    def __init__(self, qtbot, folder, language, locale):
        self.qtbot, self.folder = qtbot, folder
        QLocale.setDefault(QLocale(locale))
        preferences = Preferences()
        preferences.language = language
        set_up(QApplication.instance(), preferences)
        self.window = MainWindow(preferences)
        self.workspace, self.view = self.window.workspace, self.window.table.view
        self.window.resize(1366, 728)
        self.window.show()
        self.activate()

    def leave(self):
        QApplication.clipboard().clear()
        self.window.shut_down()
        self.window.hide()
        self.window.deleteLater()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    # Looking

    @property
    def plan(self):
        return self.workspace.editor.plan

    @property
    def verdict(self):
        return self.window.figures.verdict.value.text()

    def column(self, column=0):
        model = self.view.model()
        return [model.index(row, column).data() for row in range(len(model.rows.jobs))]

    def order(self):
        return "".join(self.column())

    def sequence(self):
        """The jobs that run, with a blank between lines."""
        parts = self.plan.schedule.by_line
        return " ".join("".join(job.name for job in part.jobs) for part in parts)

    def job(self, name):
        return next(job for job in self.plan.jobs if job.name == name)

    def start_of(self, name):
        schedule = self.plan.schedule
        at = schedule.positions[self.job(name).key]
        return schedule.timing.clock.moment(schedule.timing.starts[at])

    def offers(self):
        bar = self.window.offer_bar
        return [each.label.text() for each in (bar.best, bar.few) if each.isVisible()]

    def selected(self):
        return "".join(job.name for job in self.view.selection.jobs())

    def figure(self, name):
        card = getattr(self.window.figures, name)
        return card.value.text(), card.detail.text()

    def notice(self, topic):
        return self.workspace.notices.text(topic)

    def wait(self):
        QApplication.processEvents()
        self.qtbot.waitUntil(lambda: self.workspace.is_at_rest, timeout=PATIENCE)
        QApplication.processEvents()

    # Hands

    def activate(self):
        QApplication.processEvents()
        self.window.activateWindow()
        QApplication.processEvents()
        assert QTest.qWaitForWindowActive(self.window)

    def press(self, *shortcuts, wait=True):
        for keys in shortcuts:
            combination = QKeySequence(keys)[0]
            QTest.keyClick(self._focused(), combination.key(), combination.keyboardModifiers())
            QApplication.processEvents()
            if wait and not QApplication.activeModalWidget():
                self.wait()

    def type(self, text):
        for character in text:
            QTest.keyClicks(self._focused(), character)

    def fill(self, field, text):
        field.setFocus()
        QTest.keyClick(field, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClick(field, Qt.Key.Key_Delete)
        QTest.keyClicks(field, text)

    def click(self, text, within=None):
        buttons = (within or self.window).findChildren(QAbstractButton)
        [button] = [b for b in buttons if b.isVisible() and _plain(b.text()) == _plain(text)]
        QTest.mouseClick(button, LEFT, pos=QPoint(8, button.height() // 2))
        if within is None:
            self.wait()

    def choose(self, name):
        """Clicks an action in its menu."""
        action = self.window.commands[name]
        menu = next(each for each in action.associatedObjects() if isinstance(each, QMenu))
        menu.popup(self.window.pos())
        assert action.isEnabled()
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
        self.wait()
        self.activate()

    def click_cell(self, row, column=0, keys=NO_KEY):
        index = self.view.model().index(row, column)
        self.view.scrollTo(index)
        QTest.mouseClick(self.view.viewport(), LEFT, keys, self.view.visualRect(index).center())

    def click_row(self, row, keys=NO_KEY):
        self.view.scrollTo(self.view.model().index(row, 0))
        QTest.mouseClick(self.view.verticalHeader().viewport(), LEFT, keys, self.row_handle(row))

    def click_title(self, column):
        header = self.view.horizontalHeader()
        at = QPoint(header.sectionViewportPosition(column) + 20, header.height() // 2)
        QTest.mouseClick(header.viewport(), LEFT, pos=at)

    def row_handle(self, row):
        return QPoint(10, self.view.rowViewportPosition(row) + self.view.rowHeight(row) // 2)

    def drag_row(self, row, above):
        target = QPoint(10, self.view.rowViewportPosition(above) + 2)
        self.drag(self.view.verticalHeader().viewport(), self.row_handle(row), target)

    def drag(self, widget, start, end):
        QTest.mousePress(widget, LEFT, pos=start)
        QTest.mouseMove(widget, (start + end) / 2)
        QTest.mouseMove(widget, end)
        QTest.mouseRelease(widget, LEFT, pos=end)
        self.wait()

    def enter(self, row, column, text):
        self.click_cell(row, column)
        self.type(text)
        self.press("Return")

    def click_job(self, name, title=None):
        model = self.view.model()
        row = [job.name for job in model.rows.jobs].index(name)
        self.click_cell(row, model.cells.titles.index(title) if title else 0)

    def change(self, name, title, text):
        self.click_job(name, title)
        self.type(text)
        self.press("Return")

    def set_limit(self, limit):
        self.fill(self.window.limit.spin, str(limit))
        self.press("Return")

    @contextmanager
    def answering(self, *answers):
        """Each answer is called with the next modal dialog that opens within the block."""
        waiting, failures = list(answers), []

        def look():
            dialog = QApplication.activeModalWidget()
            if dialog is None or isinstance(dialog, QProgressDialog):
                return
            timer.stop()
            try:
                assert waiting, f"unexpected: {dialog.windowTitle()} {dialog.property('text')}"
                dialog.activateWindow()
                QApplication.processEvents()
                waiting.pop(0)(dialog)
            except Exception as error:
                failures.append(error)
                dialog.reject()
            timer.start()

        timer = QTimer(interval=10)
        timer.timeout.connect(look)
        timer.start()
        try:
            yield
            self.qtbot.waitUntil(lambda: not waiting or bool(failures), timeout=PATIENCE)
            self.wait()
        finally:
            timer.stop()
        if failures:
            raise failures[0]
        if self.window.isVisible():
            self.activate()

    def picks(self, path):
        """An answer to a file dialog."""

        def answer(dialog):
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            field.setText(str(path))
            QTest.keyClick(field, Qt.Key.Key_Return)

        return answer

    def types(self, text=""):
        """An answer to a dialog with one field."""

        def answer(_dialog):
            self.type(text)
            self.press("Return", wait=False)

        return answer

    def clicks(self, text):
        return lambda dialog: self.click(text, dialog)

    # Files

    def write_list(self, rows=ROWS, header=HEADER, name="orders.xlsx"):
        book = Workbook()
        book.active.title = "Orders"
        for row in (header, *rows):
            book.active.append(row)
        book.save(self.folder / name)
        return self.folder / name

    def paste_over_list(self, rows, name="orders.xlsx"):
        """As a planner pastes tomorrow's export over their own sheet in Excel."""
        book = load_workbook(self.folder / name)
        book["Orders"].delete_rows(2, book["Orders"].max_row)
        for row in rows:
            book["Orders"].append(row)
        book.save(self.folder / name)

    def open(self, path, *answers):
        with self.answering(self.picks(path), *answers):
            self.press("Ctrl+O")

    def _focused(self):
        return QApplication.focusWidget() or self.window
