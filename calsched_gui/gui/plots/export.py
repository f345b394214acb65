"""A canvas as the content of an image file."""

import pyqtgraph as pg
from pyqtgraph.exporters import Exporter, ImageExporter
from PySide6.QtCore import QBuffer, QRectF
from PySide6.QtGui import QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

_PNG_SCALE = 2


def png_of(canvas: pg.GraphicsView) -> bytes:
    exporter, buffer = ImageExporter(canvas.scene()), QBuffer()
    exporter.parameters()["width"] = _PNG_SCALE * canvas.width()
    QImageWriter(buffer, b"png").write(exporter.export(toBytes=True))
    return bytes(buffer.data().data())


def svg_of(canvas: pg.GraphicsView) -> bytes:
    """The SVGExporter of pyqtgraph 0.14 fails on the closed paths that a recent Qt writes."""
    exporter, buffer, whole = Exporter(canvas.scene()), QBuffer(), QRectF(canvas.rect())
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # The older version cannot clip.
    generator.setOutputDevice(buffer)
    generator.setResolution(canvas.logicalDpiX())
    generator.setSize(canvas.size())
    generator.setViewBox(whole)
    exporter.setExportMode(True, {"antialias": True})
    try:
        with QPainter(generator) as painter:
            painter.fillRect(whole, canvas.backgroundBrush())
            canvas.scene().render(painter, whole, whole)
    finally:
        exporter.setExportMode(False)
    return bytes(buffer.data().data())
