"""What the program remembers about the planner's desk. A plan's own settings are in its file."""

import json
from pathlib import Path
from typing import Any

from PySide6.QtCore import QByteArray, QSettings

from calsched_gui.gui.platform import home_folder
from calsched_gui.model.column import TemperatureUnit

FORMAT_VERSION = 1
_MOST_RECENT_FILES = 8


class Preferences:
    """Kept in `settings.ini`. A value that cannot be read counts as not set."""

    def __init__(self) -> None:
        self._store = QSettings(str(home_folder() / "settings.ini"), QSettings.Format.IniFormat)
        if not self._store.contains("format_version"):
            self._set("format_version", FORMAT_VERSION)

    @property
    def language(self) -> str:
        """`en`, `de`, or empty to follow the system."""
        return self._choice("language", ("", "en", "de"))

    @language.setter
    def language(self, code: str) -> None:
        self._set("language", code)

    @property
    def theme(self) -> str:
        """`light`, `dark`, or empty to follow the system."""
        return self._choice("theme", ("", "light", "dark"))

    @theme.setter
    def theme(self, name: str) -> None:
        self._set("theme", name)

    @property
    def unit(self) -> TemperatureUnit:
        return TemperatureUnit(self._choice("temperature_unit", ("C", "F")))

    @unit.setter
    def unit(self, unit: TemperatureUnit) -> None:
        self._set("temperature_unit", unit.value)

    @property
    def recent_files(self) -> list[Path]:
        return [Path(str(name)) for name in self._json("recent_files", [])]

    def add_recent_file(self, path: Path) -> None:
        paths = [path, *(other for other in self.recent_files if other != path)]
        self._set("recent_files", json.dumps([str(path) for path in paths[:_MOST_RECENT_FILES]]))

    @property
    def answers(self) -> dict[str, Any]:
        """What the planner said about unclear files, by the signature of their layout."""
        return dict(self._json("answers", {}))

    @answers.setter
    def answers(self, answers: dict[str, Any]) -> None:
        self._set("answers", json.dumps(answers))

    @property
    def setups(self) -> list[Any]:
        """The entries of `SetupHistory`."""
        return list(self._json("setups", []))

    @setups.setter
    def setups(self, setups: list[Any]) -> None:
        self._set("setups", json.dumps(setups))

    @property
    def tab(self) -> int:
        return int(self._json("layout/tab", 0))

    @tab.setter
    def tab(self, index: int) -> None:
        self._set("layout/tab", index)

    def layout(self, part: str) -> QByteArray:
        state = self._store.value(f"layout/{part}")
        return state if isinstance(state, QByteArray) else QByteArray()

    def keep_layout(self, part: str, state: QByteArray) -> None:
        self._set(f"layout/{part}", state)

    def _set(self, key: str, value: object) -> None:
        self._store.setValue(key, value)
        self._store.sync()

    def _choice(self, key: str, choices: tuple[str, ...]) -> str:
        value = str(self._store.value(key))
        return value if value in choices else choices[0]

    def _json(self, key: str, default: Any) -> Any:
        try:
            value = json.loads(str(self._store.value(key)))
        except ValueError:
            return default
        return value if isinstance(value, type(default)) else default
