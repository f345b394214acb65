"""Lets both launchers compile the search, and keeps the result in the user's profile."""

import os
import runpy
import sys
import tempfile
from pathlib import Path

from calsched_gui import __version__

_COMPILER = "calsched_gui.solver.search.kernel"


def run(module: str) -> None:
    """The search compiles itself with `sys.executable -m`, and here that is a launcher."""
    use_profile_folder()
    runpy.run_module(
        _COMPILER if sys.argv[1:] == ["-m", _COMPILER] else module, run_name="__main__"
    )


def use_profile_folder() -> None:
    """Numba would try the program's folder, which must stay as it was installed.

    Where access rights protect that folder, the attempt can even hang: `tempfile` takes a refusal
    for a name that is in use, and tries the next.
    """
    profile = os.environ.get("LOCALAPPDATA") or tempfile.gettempdir()
    # One folder for each version, since Numba misses changes to a called function in another file.
    os.environ["NUMBA_CACHE_DIR"] = str(Path(profile, "CalSched", "cache", __version__))
    os.environ["NUMBA_CACHE_LOCATOR_CLASSES"] = "UserProvidedCacheLocator,UserWideCacheLocator"
