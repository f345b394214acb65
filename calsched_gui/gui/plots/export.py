"""Saves a canvas as an image file."""

import errno
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QRect, QSaveFile
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from calsched_gui.gui.plots.canvas import Canvas

_PNG_SCALE = 2


def save_canvas(canvas: Canvas, path: Path, title: str) -> None:
    """SVG if `path` ends in .svg, else PNG. A failure leaves an older file as it was."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        _write_svg(canvas, buffer, title)
    else:
        _write_png(canvas, buffer)
    file = QSaveFile(str(path))
    opened = file.open(QIODevice.OpenModeFlag.WriteOnly)
    if not (opened and file.write(buffer.data()) == buffer.size() and file.commit()):
        raise OSError(errno.EIO, file.errorString(), str(path))


def _write_png(canvas: Canvas, buffer: QBuffer) -> None:
    image = QImage(canvas.view.size() * _PNG_SCALE, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_PNG_SCALE)
    with QPainter(image) as painter:
        canvas.render(painter)
    QImageWriter(buffer, b"png").write(image)


def _write_svg(canvas: Canvas, buffer: QBuffer, title: str) -> None:
    size = canvas.view.size()
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # The older version cannot clip.
    generator.setOutputDevice(buffer)
    generator.setResolution(canvas.view.logicalDpiX())
    generator.setSize(size)
    generator.setViewBox(QRect(0, 0, size.width(), size.height()))
    generator.setTitle(title)
    with QPainter(generator) as painter:
        canvas.render(painter)
