"""Invented pictures, and the planner's eyes and hands."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
from pyqtgraph import LegendItem
from PySide6.QtCore import QLocale, QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPalette, QTextDocumentFragment, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu, QToolTip

from calsched_gui.gui.formats import Formats
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.plot import Plot
from calsched_gui.gui.plots.plot_colors import Theme
from calsched_gui.model.calendar import Shift
from calsched_gui.model.job import Mark
from calsched_gui.model.line import LineSettings
from calsched_gui.model.machine import Machine
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from tests.support import COLUMNS, make_job

RED, GREEN, YELLOW = "#ff0000", "#00ff00", "#ffff00"
POINTS = [(160, RED), (170, RED), (175, GREEN), (185, GREEN), (190, RED), (200, RED)]
MONDAY = datetime(2026, 3, 2, 6)
US = Formats(QLocale("en_US"))
GERMAN = Formats(QLocale("de_DE"))
MORNINGS = tuple(Shift(day, 6 * 60, 10 * 60) for day in range(5))
LEFT = Qt.MouseButton.LeftButton
NO_KEY = Qt.KeyboardModifier.NoModifier


def plan_of(points, machine=None, frozen=0, lines="", **settings):
    """Jobs of an hour each; `lines` has a letter for each job's line."""
    jobs = [
        make_job(
            key,
            *point,
            mark=Mark.FROZEN if key < frozen else Mark.NONE,
            duration_minutes=60,
            line=lines[key : key + 1],
        )
        for key, point in enumerate(points)
    ]
    named = tuple(map(LineSettings, sorted(set(lines))))
    values = {"start_time": MONDAY, "machine": machine or Machine(), "lines": named} | settings
    return Plan(tuple(jobs), COLUMNS, Settings().with_values(**values))


def schedule_of(points):
    return plan_of(points).schedule


def picture_of(points=POINTS, machine=None, formats=US, **settings):
    return Picture(plan_of(points, machine, **settings), formats)


def after(hours):
    return MONDAY + timedelta(hours=hours)


def mornings(points=POINTS, machine=None, **settings):
    return picture_of(points, machine, GERMAN, working_hours=MORNINGS, **settings)


def pixel_at(plot, hours, row=0, depth=0.55):
    """`hours` from the left edge of the board."""
    return plot.canvas.view.point(hours * 60.0, -row - depth).toPoint()


def with_job(picture, position, **fields):
    jobs = list(picture.plan.jobs)
    jobs[position] = replace(jobs[position], **fields)
    return replace(picture, plan=replace(picture.plan, jobs=tuple(jobs)))


def palette(dark):
    colors = QPalette()
    colors.setColor(QPalette.ColorRole.Base, QColor("#1b1d20" if dark else "#ffffff"))
    colors.setColor(QPalette.ColorRole.Text, QColor("#e8eaed" if dark else "#1b1f23"))
    colors.setColor(QPalette.ColorRole.Highlight, QColor("#1f6fb8"))
    return colors


def theme_of(plot):
    return Theme.of(plot.palette())


def pixels(source):
    """Rows, columns and RGB of a plot, another widget or an image."""
    source = source.viewport() if isinstance(source, Plot) else source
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
    return QColor(*pixels(plot)[at.y(), at.x()]).name()


def inside(plot):
    """The pixels of the drawing, with the legend and the axes blanked."""
    values, rect = pixels(plot), plot.canvas.view.rect.toRect()
    kept = np.full_like(values, 128)
    area = np.s_[rect.top() : rect.bottom(), rect.left() : rect.right()]
    kept[area] = values[area]
    return kept


def axis_labels(plot):
    """The texts that pyqtgraph writes along x and along y."""
    image = QImage(pixels(plot).shape[1], 9, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        specs = [a.generateDrawSpecs(painter) for a in (plot.canvas.x_axis, plot.canvas.y_axis)]
    return tuple([text for _, _, text in texts if text] for _, _, texts in specs)


def legend_of(plot):
    [legend] = [item for item in plot.canvas.scene().items() if isinstance(item, LegendItem)]
    return [label.item.toPlainText() for _, label in legend.items]


def texts_of(plot):
    """What is written in the drawing, and over it."""
    pixels(plot)
    items = plot.canvas.scene().items()
    return [text.text for item in items for text in getattr(item, "texts", ())]


def tip_at(plot, at):
    QTest.mouseMove(plot.viewport(), at + QPoint(1, 0))
    QTest.mouseMove(plot.viewport(), at)
    return QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText()


def click(plot, at, modifier=NO_KEY):
    QTest.mouseClick(plot.viewport(), LEFT, modifier, at)


def double_click(plot, at):
    QTest.mouseDClick(plot.viewport(), LEFT, NO_KEY, at)
    QTest.mouseRelease(plot.viewport(), LEFT, NO_KEY, at)


def drag(plot, start, end, release=True):
    QTest.mousePress(plot.viewport(), LEFT, NO_KEY, start)
    for at in ((start + end) / 2, end):
        QTest.mouseMove(plot.viewport(), at)
    if release:
        drop(plot, end)


def drop(plot, at):
    QTest.mouseRelease(plot.viewport(), LEFT, NO_KEY, at)


def press(plot, *keys, modifier=NO_KEY):
    for key in keys:
        QTest.keyClick(plot, getattr(Qt.Key, f"Key_{key}"), modifier)


def choose(plot, start):
    """Clicks an entry of the plot's open menu."""
    menu = next(menu for menu in plot.findChildren(QMenu) if menu.isVisible())
    action = next(action for action in menu.actions() if action.text().startswith(start))
    QTest.mouseClick(menu, LEFT, NO_KEY, menu.actionGeometry(action).center())


def turn_wheel(plot, at, notches, modifier=NO_KEY):
    buttons, phase = Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
    on_screen, turn = plot.viewport().mapToGlobal(QPointF(at)), QPoint(0, 120 * notches)
    event = QWheelEvent(QPointF(at), on_screen, QPoint(), turn, buttons, modifier, phase, False)
    QApplication.sendEvent(plot.viewport(), event)
    QApplication.processEvents()


def heard(signal):
    """A list that collects what the signal sends."""
    calls = []
    signal.connect(lambda *values: calls.append(values[0] if len(values) == 1 else values))
    return calls
