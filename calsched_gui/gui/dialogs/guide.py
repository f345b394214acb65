"""The planner's guide, from the program's own files."""

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from calsched_gui.gui.translation import current_language
from calsched_gui.model.language import tr
from calsched_gui.resource_files import resource

_PICTURE_WIDTH = 780


class _GuidePage(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Scales pictures smoothly to the page; the browser itself would only crop them."""
        image = QImage(str(resource("guide", QUrl(name).fileName())))
        if image.width() > _PICTURE_WIDTH:
            pixels = round(_PICTURE_WIDTH * self.devicePixelRatio())
            image = image.scaledToWidth(pixels, Qt.TransformationMode.SmoothTransformation)
            image.setDevicePixelRatio(self.devicePixelRatio())
        return image


class Guide(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Planner's guide"))
        self.page = _GuidePage()
        self.page.setAccessibleName(tr("Planner's guide"))
        self.page.setOpenLinks(False)
        self.page.document().setDocumentMargin(16)
        self.page.setMarkdown(resource("guide", f"{current_language()}.md").read_text("utf-8"))
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(self.page)
        column.addWidget(close)
        self.resize(QSize(_PICTURE_WIDTH + 90, 640).boundedTo(self.screen().availableSize() * 0.93))
