"""Line icons in the palette's colors, and color swatches."""

from functools import lru_cache

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from calsched_gui.resource_files import resource

# Large enough to stay sharp at 200%; Qt scales down.
_SIZES = (16, 20, 24, 32, 40, 48)


def application_icon() -> QIcon:
    return QIcon(str(resource("icons", "calsched.png")))


def icon(name: str, color: QColor | None = None) -> QIcon:
    """One of `resources/icons`, by default in the present text color."""
    return _tinted(name, (color or QApplication.palette().text().color()).name())


@lru_cache(maxsize=2048)
def swatch(rgb: str) -> QIcon:
    """A square with a gray rim, so that white and black both show on any background."""
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.fillRect(2, 2, 28, 28, QColor("#8a9097"))
        painter.fillRect(4, 4, 24, 24, QColor(rgb))
    result = QIcon(pixmap)
    result.addPixmap(pixmap, QIcon.Mode.Selected)
    return result


@lru_cache(maxsize=256)
def _tinted(name: str, rgb: str) -> QIcon:
    drawing, result = resource("icons", f"{name}.svg").read_bytes(), QIcon()
    for mode, color, opacity in (
        (QIcon.Mode.Normal, rgb, 1.0),
        (QIcon.Mode.Disabled, rgb, 0.3),
        (QIcon.Mode.Selected, "white", 1.0),
    ):
        renderer = QSvgRenderer(QByteArray(drawing.replace(b"currentColor", color.encode())))
        for size in _SIZES:
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                painter.setOpacity(opacity)
                renderer.render(painter)
            result.addPixmap(pixmap, mode)
    return result
