"""The slim bar below the plan that offers a better sequence, with its price."""

from collections.abc import Iterator, Mapping
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QWidget

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.notices import Action, Banner
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.widgets import button, plain_label
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr
from calsched_gui.report.offer import Offer


class _Choice(QWidget):
    """One offer, with its buttons."""

    def __init__(self, show_moves: Action, apply: Action) -> None:
        super().__init__()
        self.label = plain_label(wrap=True)
        self.show_moves = button(tr("Show moves"), show_moves)
        self.show_moves.setCheckable(True)
        self.apply = button(tr("Apply"), apply)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 12, 0)
        row.addWidget(self.label, 1)
        row.addWidget(self.show_moves)
        row.addWidget(self.apply)


class OfferBar(Banner):
    moves_shown = Signal(object)
    """By job key, where the job would go. Empty when no moves are shown any more."""

    def __init__(self, workspace: Workspace, actions: Actions) -> None:
        super().__init__(Tone.GOOD)
        self._workspace, self._offering = workspace, workspace.offering
        self._shown: Offer | None = None
        self.best = _Choice(partial(self._offering.toggle, 0), actions["apply"].trigger)
        self.few = _Choice(partial(self._offering.toggle, 1), actions["apply_few"].trigger)
        row = QHBoxLayout(self)
        row.setContentsMargins(12, 2, 4, 2)
        # The few moves arrive last. They go on the left, so that no button shifts under the mouse.
        row.addWidget(self.few, 1)
        row.addWidget(self.best, 1)
        row.addWidget(button(tr("Keep the plan"), self._offering.dismiss))
        self._offering.changed.connect(self._refresh)
        workspace.formats_changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        offers, formats = self._offering.offers, self._workspace.formats
        texts = [tr("Better sequence: {price}.")]
        if len(offers) > 1:
            texts = [tr("Full change: {price}."), tr("Small change: {price}.")]
        for choice, text, offer in zip((self.best, self.few), texts, offers, strict=False):
            choice.label.setText(text.format(price=offer.price(formats)))
            choice.show_moves.setChecked(offer is self._offering.shown)
            for each in (choice.show_moves, choice.apply):
                each.setAccessibleDescription(choice.label.text())
        self.few.setVisible(len(offers) > 1)
        self.setVisible(bool(offers))
        if self._offering.shown is not self._shown:
            self._shown = shown = self._offering.shown
            self.moves_shown.emit(_Destinations(shown, formats) if shown else {})


class _Destinations(Mapping[int, str]):
    """Where each moved job would go. Worded on demand, since there may be thousands."""

    def __init__(self, offer: Offer, formats: Formats) -> None:
        self._offer, self._formats = offer, formats

    def __len__(self) -> int:
        return len(self._offer.moved_keys)

    def __iter__(self) -> Iterator[int]:
        return iter(self._offer.moved_keys)

    def __contains__(self, key: object) -> bool:
        return key in self._offer.moved_keys

    def __getitem__(self, key: int) -> str:
        if key not in self:
            raise KeyError(key)
        current, schedule = self._offer.current, self._offer.schedule
        at = schedule.positions[key]
        place = tr("position {number}").format(number=schedule.places[at])
        if timing := schedule.timing:
            start, first = (timing.clock.moment(minutes) for minutes in (timing.starts[at], 0))
            place = self._formats.short_moment(start, near=first)
        if (line := schedule.jobs[at].line) != current.jobs[current.positions[key]].line:
            place = f"{line}, {place}"
        return tr("to {place}").format(place=place)
