"""Finds the plots of the two-color example in a screenshot of the window, in its light theme."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from PySide6.QtGui import QImage

_DOT_PIXELS = 4  # Thicker than any line or letter.
_FEWEST_DOTS = 5


def plots_are_drawn(png):
    """Whether the block plot has its black jobs and, below it, the trade-off its blue points."""
    pixels = _pixels(png)
    height, width, _ = pixels.shape
    plots = pixels[:, width // 2 :]
    blocks, front = plots[height // 4 : height * 3 // 5], plots[height * 7 // 10 :]
    black = blocks.max(axis=2) < 50
    blue = front[..., 2] - front[..., 0] > 100
    return min(_dots_across(black), _dots_across(blue)) >= _FEWEST_DOTS


def _pixels(png):
    image = QImage.fromData(png).convertToFormat(QImage.Format.Format_RGBA8888)
    assert not image.isNull(), "the window is gone"
    rows = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)
    return rows[..., :3].astype(int)


def _dots_across(mask):
    """Counts solid spots that have a gap between them, from left to right."""
    solid = sliding_window_view(mask, (_DOT_PIXELS, _DOT_PIXELS)).all(axis=(2, 3)).any(axis=0)
    return np.count_nonzero(solid[1:] & ~solid[:-1])
