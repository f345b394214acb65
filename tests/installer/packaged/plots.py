"""Finds the plots of the two-color example in a screenshot of the window, in its light theme."""

import time

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from PySide6.QtGui import QImage

from commands import ROOT
from tests.installer.packaged.screen import wait_for

_DOT_PIXELS = 4  # Thicker than any line or letter.
_LARGEST_DOT_AREA = 100
_FEWEST_DOTS = 5


def wait_for_plots(screen, window, drawn=True):
    """Waits until the plots are drawn, or empty. The last screenshot is kept, to be looked at."""
    picture = ROOT / "build" / "screenshots" / f"{time.time_ns()}.png"
    picture.parent.mkdir(parents=True, exist_ok=True)

    def is_as_wanted():
        picture.write_bytes(screen.screenshot(window))
        return _plots_are_drawn(picture.read_bytes()) == drawn

    wait_for(is_as_wanted, f"{'drawn' if drawn else 'empty'} plots: see {picture}")


def _plots_are_drawn(png):
    """Whether the right half has the block plot's black jobs and the trade-off's blue points."""
    pixels = _pixels(png)
    plots = pixels[:, pixels.shape[1] // 2 :]
    black = plots.max(axis=2) < 50
    blue = plots[..., 2] - plots[..., 0] > 100
    return min(_count_dots(black), _count_dots(blue)) >= _FEWEST_DOTS


def _pixels(png):
    image = QImage.fromData(png).convertToFormat(QImage.Format.Format_RGBA8888)
    assert not image.isNull(), "the window is gone"
    rows = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)
    return rows[..., :3].astype(int)


def _count_dots(mask):
    """Counts the solid spots that stand alone, which leaves out lines, letters and bars."""
    solid = sliding_window_view(mask, (_DOT_PIXELS, _DOT_PIXELS)).all(axis=(2, 3))
    left = {tuple(place) for place in np.argwhere(solid).tolist()}
    sizes = []
    while left:
        spot = [left.pop()]
        for y, x in spot:
            touching = left & {(y - 1, x), (y + 1, x), (y, x - 1), (y, x + 1)}
            left -= touching
            spot.extend(touching)
        sizes.append(len(spot))
    return sum(size <= _LARGEST_DOT_AREA for size in sizes)
