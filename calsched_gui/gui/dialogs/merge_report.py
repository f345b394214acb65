"""Shows what a merge changed, the conflicts first."""

from collections.abc import Iterator
from itertools import islice

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from calsched_gui.gui.widgets import plain_label
from calsched_gui.model.language import tr
from calsched_gui.storage import Merge

_MOST_LINES = 1000


class MergeReport(QDialog):
    def __init__(self, parent: QWidget, merge: Merge) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What the merge changed"))
        self.text = QPlainTextEdit("\n".join(_lines(merge)), readOnly=True, tabChangesFocus=True)
        self.text.setAccessibleName(self.windowTitle())
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        self.finished.connect(lambda: self.deleteLater())
        column = QVBoxLayout(self)
        column.addWidget(plain_label(merge.summary(), wrap=True))
        column.addWidget(self.text)
        column.addWidget(close)
        self.resize(620, 420)


def _lines(merge: Merge) -> Iterator[str]:
    sections = [
        (tr("Conflicts"), (c.describe() for c in merge.conflicts), len(merge.conflicts)),
        (tr("Updated"), (change.describe() for change in merge.changes), len(merge.changes)),
        (tr("Added"), (job.name for job in merge.added), len(merge.added)),
        (tr("Removed"), (job.name for job in merge.removed), len(merge.removed)),
    ]
    for title, lines, count in sections:
        if count:
            yield f"{title} ({count})"
            yield from (f"    {line}" for line in islice(lines, _MOST_LINES))
            yield "    …" if count > _MOST_LINES else ""
