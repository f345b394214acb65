"""Asks how an unclear file is to be read, with a preview of its first rows."""

from PySide6.QtWidgets import QAbstractItemView, QComboBox, QTableWidget, QTableWidgetItem, QWidget

from calsched_gui.gui.dialogs.form import FormDialog, hint
from calsched_gui.gui.widgets import plain_label
from calsched_gui.importing import Choice, Question, UnclearError, column_letter
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr

Answers = list[tuple[Question, Choice]]


class ImportOptionsDialog(FormDialog[Answers]):
    def __init__(self, parent: QWidget, unclear: UnclearError) -> None:
        super().__init__(parent, tr("Import options"))
        self._questions = unclear.questions
        self.boxes: list[QComboBox] = []
        for question in unclear.questions:
            # Nothing is preselected, so that a reflex Enter is not a guess.
            box = QComboBox(placeholderText=tr("Choose…"))
            box.addItems([choice.label for choice in question.choices])
            box.setAccessibleName(question.text)
            self.boxes.append(box)
            self.body.addWidget(plain_label(question.text, wrap=True))
            self.body.addWidget(box)
        self.body.addSpacing(8)
        self.body.addWidget(_preview(unclear.preview), 1)
        self.body.addWidget(
            hint(tr("CalSched remembers the answers for lists with these columns."))
        )
        self.resize(720, 520)

    def read(self) -> Answers:
        for box in self.boxes:
            if box.currentIndex() < 0:
                box.setFocus()
                raise InputError(tr("Please answer each question."))
        return [
            (question, question.choices[box.currentIndex()])
            for question, box in zip(self._questions, self.boxes, strict=True)
        ]


def _preview(rows: tuple[tuple[str, ...], ...]) -> QTableWidget:
    width = max(map(len, rows), default=0)
    table = QTableWidget(len(rows), width)
    table.setAccessibleName(tr("Preview"))
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setTabKeyNavigation(False)
    table.setHorizontalHeaderLabels([column_letter(column) for column in range(width)])
    for row, texts in enumerate(rows):
        for column, text in enumerate(texts):
            table.setItem(row, column, QTableWidgetItem(text))
    table.horizontalHeader().setMaximumSectionSize(220)
    table.resizeColumnsToContents()
    return table
