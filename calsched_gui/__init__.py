"""CalSched orders calender jobs for the least temperature change.

The names in `__all__` are the public interface; docs/commands.md describes them. All modules
below this package are internal.
"""

from typing import TYPE_CHECKING

from calsched_gui.model.errors import CalSchedError

if TYPE_CHECKING:
    from calsched_gui.api import evaluate, front, solve

__version__ = "1.1.0"
__all__ = ["CalSchedError", "__version__", "evaluate", "front", "solve"]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that the window does not wait for NumPy.
    if name in __all__:
        from calsched_gui import api

        return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
