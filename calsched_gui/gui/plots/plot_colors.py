"""The plots' colors, all derived from the widget's palette."""

from dataclasses import dataclass
from typing import Self

from PySide6.QtGui import QColor, QPalette


@dataclass(frozen=True)
class Theme:
    paper: QColor
    field: QColor
    """Behind the data: a little off the paper, so that white and black both show on it."""
    ink: QColor
    muted: QColor
    faint: QColor
    accent: QColor
    alarm: QColor
    warm: QColor
    cold: QColor
    overtime: QColor
    baseline: QColor

    @classmethod
    def of(cls, palette: QPalette) -> Self:
        roles = (QPalette.ColorRole.Base, QPalette.ColorRole.Text, QPalette.ColorRole.Highlight)
        return cls.from_colors(*(palette.color(QPalette.ColorGroup.Active, role) for role in roles))

    @classmethod
    def from_colors(cls, paper: QColor, ink: QColor, highlight: QColor) -> Self:
        dark = brightness(paper) < 0.5

        def signal(on_light: str, on_dark: str) -> QColor:
            return QColor(on_dark if dark else on_light)

        return cls(
            paper=paper,
            field=mixed(paper, ink, 0.11 if dark else 0.045),
            ink=ink,
            muted=mixed(paper, ink, 0.68),
            faint=mixed(paper, ink, 0.32),
            accent=_standing_out(highlight, paper, ink),
            alarm=signal("#c8102e", "#ff6b6b"),
            warm=signal("#d9730d", "#f5a142"),
            cold=signal("#3f9bd8", "#6ec1f5"),
            overtime=signal("#00876c", "#3cc9a7"),
            baseline=signal("#a34fa0", "#dc9ad9"),
        )

    def shade(self, color: QColor) -> QColor:
        """`color`, thinned until it differs only a little from the field."""
        difference = max(
            abs(color.redF() - self.field.redF()),
            abs(color.greenF() - self.field.greenF()),
            abs(color.blueF() - self.field.blueF()),
        )
        # A dark mark needs its band to differ from it; a white one has its outline.
        most = 1.0 if brightness(color) > 0.8 else 0.4
        return mixed(self.field, color, min(most, 0.14 / max(difference, 0.14)))


def brightness(color: QColor) -> float:
    return 0.3 * color.redF() + 0.59 * color.greenF() + 0.11 * color.blueF()


def ink_on(fill: QColor) -> QColor:
    return QColor("black" if brightness(fill) > 0.52 else "white")


def mixed(color: QColor, other: QColor, share: float) -> QColor:
    return QColor.fromRgbF(
        color.redF() + (other.redF() - color.redF()) * share,
        color.greenF() + (other.greenF() - color.greenF()) * share,
        color.blueF() + (other.blueF() - color.blueF()) * share,
    )


def faded(color: QColor, opacity: float) -> QColor:
    return QColor.fromRgbF(color.redF(), color.greenF(), color.blueF(), opacity)


def _standing_out(color: QColor, paper: QColor, ink: QColor) -> QColor:
    """A highlight is meant as a background; as a line it may need more contrast."""
    for share in (0.0, 0.15, 0.3, 0.45):
        stronger = mixed(color, ink, share)
        if abs(brightness(stronger) - brightness(paper)) >= 0.42:
            break
    return stronger
