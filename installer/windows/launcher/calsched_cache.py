"""Keeps the search's compiled code in the user's profile. Both launchers call this first."""

import os
import tempfile
from pathlib import Path

from calsched_gui import __version__


def use_profile_folder() -> None:
    """Numba would try the program's folder, which must stay as it was installed.

    Where access rights protect that folder, the attempt can even hang: `tempfile` takes a refusal
    for a name that is in use, and tries the next.
    """
    profile = os.environ.get("LOCALAPPDATA") or tempfile.gettempdir()
    # One folder for each version, since Numba misses changes to a called function in another file.
    os.environ["NUMBA_CACHE_DIR"] = str(Path(profile, "CalSched", "cache", __version__))
    os.environ["NUMBA_CACHE_LOCATOR_CLASSES"] = "UserProvidedCacheLocator,UserWideCacheLocator"
