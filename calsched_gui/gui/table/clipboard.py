"""Ranges of cells in the forms that Excel takes from the clipboard."""

import csv
import html
import io
from collections.abc import Iterable
from dataclasses import dataclass

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from calsched_gui.gui.table.cells import Cells
from calsched_gui.model.job import Job
from calsched_gui.model.progress import Progress

# Excel prefers HTML to plain text, and this style keeps it from turning 00123 into a number
# or =1+1 into a formula.
_TEXT_CELL = "<td style='mso-number-format:\"\\@\"' sdnum='1033;0;@'>"
_OWN_FORMAT = "application/x-calsched-cells"
_LINE_BREAK = "<br style='mso-data-placement:same-cell'>"


@dataclass(frozen=True)
class Clipping:
    text: str
    html: str

    def put_on_clipboard(self) -> None:
        data = QMimeData()
        data.setText(self.text)
        data.setHtml(self.html)
        data.setData(_OWN_FORMAT, b"1")
        QApplication.clipboard().setMimeData(data)


def holds_own_clipping() -> bool:
    return QApplication.clipboard().mimeData().hasFormat(_OWN_FORMAT)


def clip(
    cells: Cells, jobs: Iterable[Job], columns: list[int], with_header: bool, progress: Progress
) -> Clipping:
    text, markup = io.StringIO(), ["<meta charset='utf-8'><table>"]
    writer = csv.writer(text, dialect="excel-tab", lineterminator="\n")

    def add(row: list[str], is_text: list[bool]) -> None:
        writer.writerow(row)
        markup.append("<tr>" + "".join(map(_html_cell, row, is_text)) + "</tr>")

    if with_header:
        add([cells.title_with_unit(column) for column in columns], [True] * len(columns))
    for job in jobs:
        progress.check()
        add(
            [cells.edit_text(job, column) for column in columns],
            [isinstance(cells.value(job, column), str) for column in columns],
        )
    return Clipping(text.getvalue(), "".join([*markup, "</table>"]))


def _html_cell(text: str, is_text: bool) -> str:
    content = html.escape(text).replace("\n", _LINE_BREAK)
    return f"{_TEXT_CELL if is_text else '<td>'}{content}</td>"
