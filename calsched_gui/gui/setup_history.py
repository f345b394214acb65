"""The plant set-ups that the planner has worked with, kept in the profile."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date

from calsched_gui.gui.preferences import Preferences
from calsched_gui.model.settings import Settings
from calsched_gui.storage import decode_setup, encode_setup

_MOST_UNNAMED = 6


@dataclass(frozen=True)
class KeptSetup:
    name: str
    """The planner's name for it, or else that of the list in which it was entered."""
    day: date
    text: str
    """It stays encoded, so that one from a newer CalSched is not lost."""
    is_named: bool = False
    """Named ones are kept until the planner forgets them."""

    @classmethod
    def of(cls, settings: Settings, name: str) -> "KeptSetup":
        return cls(name, date.today(), encode_setup(settings))

    @property
    def settings(self) -> Settings:
        """Raises `InputError` if it cannot be read."""
        return decode_setup(self.text)


class SetupHistory:
    def __init__(self, preferences: Preferences) -> None:
        self._preferences = preferences

    @property
    def setups(self) -> list[KeptSetup]:
        """The last one first."""
        found = []
        for entry in self._preferences.setups:
            with suppress(KeyError, TypeError, ValueError):
                name, day, text = str(entry["name"]), entry["day"], str(entry["setup"])
                found.append(KeptSetup(name, date.fromisoformat(day), text, bool(entry["named"])))
        return found

    @setups.setter
    def setups(self, setups: list[KeptSetup]) -> None:
        too_old = [each for each in setups if not each.is_named][_MOST_UNNAMED:]
        self._preferences.setups = [
            {"name": s.name, "day": s.day.isoformat(), "setup": s.text, "named": s.is_named}
            for s in setups
            if s not in too_old
        ]

    def put_first(self, setup: KeptSetup, instead_of: KeptSetup | None = None) -> bool:
        """Returns whether it is new. One that is known keeps its name."""
        setups = [each for each in self.setups if each != instead_of or each.text == setup.text]
        known = next((each for each in setups if each.text == setup.text), None)
        first = replace(known, day=setup.day) if known else setup
        self.setups = [first, *(each for each in setups if each is not known)]
        return known is None

    def add_as_earlier(self, setup: KeptSetup) -> None:
        """Offers it for switching, but leaves the last one as it is."""
        setups = self.setups
        if all(each.text != setup.text for each in setups):
            self.setups = [*setups[:1], setup, *setups[1:]]
