"""Invented pictures, and the planner's eyes and hands."""

from dataclasses import replace
from datetime import datetime

import numpy as np
from PySide6.QtCore import QLocale, QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPalette, QTextDocumentFragment, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots import Picture
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.model.calendar import Calendar
from calsched_gui.model.job import Mark
from calsched_gui.model.line import Line, LineState
from calsched_gui.model.machine import Machine
from calsched_gui.model.schedule import Schedule
from tests.support import make_job

RED, GREEN, YELLOW = "#ff0000", "#00ff00", "#ffff00"
POINTS = [(160, RED), (170, RED), (175, GREEN), (185, GREEN), (190, RED), (200, RED)]
MONDAY = datetime(2026, 3, 2, 6)
US = Formats(QLocale("en_US"))
LEFT = Qt.MouseButton.LeftButton
NO_KEY = Qt.KeyboardModifier.NoModifier


def schedule_of(points, machine=None, calendar=None, frozen=0, state=None, **fields):
    jobs = [
        make_job(key, *point, mark=Mark.FROZEN if key < frozen else Mark.NONE, **fields)
        for key, point in enumerate(points)
    ]
    return Schedule(
        tuple(jobs), (Line(machine or Machine(), calendar or Calendar(), state or LineState()),)
    )


def picture_of(points=POINTS, machine=None, calendar=None, frozen=0, formats=US, **state):
    start = LineState(**{"time": MONDAY} | state)
    schedule = schedule_of(points, machine, calendar, frozen, start, duration_minutes=60)
    return Picture(schedule, schedule, formats)


def with_job(picture, position, **fields):
    jobs = list(picture.schedule.jobs)
    jobs[position] = replace(jobs[position], **fields)
    return replace(picture, schedule=replace(picture.schedule, jobs=tuple(jobs)))


def palette(dark):
    colors = QPalette()
    colors.setColor(QPalette.ColorRole.Base, QColor("#1b1d20" if dark else "#ffffff"))
    colors.setColor(QPalette.ColorRole.Text, QColor("#e8eaed" if dark else "#1b1f23"))
    colors.setColor(QPalette.ColorRole.Highlight, QColor("#1f6fb8"))
    return colors


def theme_of(plot):
    return Theme.of(plot.palette())


def pixels(source):
    """Rows, columns and RGB of a widget or an image."""
    image = source if isinstance(source, QImage) else source.grab().toImage()
    image = image.convertToFormat(QImage.Format.Format_RGBX8888)
    values = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)
    return values[..., :3].astype(int)


def where(source, color):
    """Which pixels have this color, give or take the smoothing."""
    values = source if isinstance(source, np.ndarray) else pixels(source)
    return np.abs(values - QColor(color).getRgb()[:3]).max(axis=-1) <= 4


def around(plot, at, reach=10):
    return pixels(plot)[at.y() - reach : at.y() + reach + 1, at.x() - reach : at.x() + reach + 1]


def color_at(plot, at):
    return plot.grab().toImage().pixelColor(at).name()


def axis_labels(plot):
    """The texts along x and along y."""
    layout = plot._canvas._sheet.laid_out
    return [text for _, text in layout.x_ticks], [text for _, text in layout.y_ticks]


def legend_of(plot):
    return [entry.text for entry in plot._canvas.drawing.legend(theme_of(plot))]


def tip_at(plot, at):
    QTest.mouseMove(plot, at + QPoint(1, 0))
    QTest.mouseMove(plot, at)
    return QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText()


def click(plot, at, modifier=NO_KEY):
    QTest.mouseClick(plot, LEFT, modifier, at)


def drag(plot, start, end, release=True):
    QTest.mousePress(plot, LEFT, NO_KEY, start)
    for at in ((start + end) / 2, end):
        QTest.mouseMove(plot, at)
    if release:
        QTest.mouseRelease(plot, LEFT, NO_KEY, end)


def turn_wheel(plot, at, notches):
    turn, buttons, phase = QPoint(0, 120), Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
    event = QWheelEvent(
        QPointF(at),
        plot.mapToGlobal(QPointF(at)),
        QPoint(),
        turn * notches,
        buttons,
        NO_KEY,
        phase,
        False,
    )
    QApplication.sendEvent(plot, event)


def heard(signal):
    """A list that collects what the signal sends."""
    calls = []
    signal.connect(lambda *values: calls.append(values[0] if len(values) == 1 else values))
    return calls
