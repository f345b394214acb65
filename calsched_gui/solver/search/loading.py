"""Loads the compiled loops in the background. After an installation that means compiling them."""

import math
import threading
import time
from concurrent.futures import Future, wait

from calsched_gui.solver.run_control import RunControl
from calsched_gui.solver.search.records import Kernel

SECONDS_FOR_LOADING = 2.5
"""Reading the cache takes less than this, and compiling takes more."""
_POLL_SECONDS = 0.02

_lock = threading.Lock()
_kernel: Future[Kernel] = Future()
_began = _ended = math.inf


def prepare() -> None:
    """Starts loading, and returns at once."""
    global _began
    with _lock:
        if _kernel.running() or _kernel.done():
            return
        _kernel.set_running_or_notify_cancel()
        _began = time.monotonic()
    # No daemon, as native code can crash during exit. It gives up when the program ends.
    threading.Thread(target=_load, name="loading the search", daemon=False).start()


def was_compiling_since(moment: float) -> bool:
    """Whether a run that began at this `time.monotonic` has had to do without the loops."""
    return min(_ended, time.monotonic()) - max(_began, moment) > SECONDS_FOR_LOADING


def loaded_kernel(control: RunControl) -> Kernel:
    """Waits for the loops, but no longer than the run may take."""
    prepare()
    while not wait([_kernel], _POLL_SECONDS).done:
        control.check()
    return _kernel.result()


def _load() -> None:
    global _ended
    try:
        from calsched_gui.solver.search.kernel.cache import cached_or_compiled

        _kernel.set_result(cached_or_compiled())
    except Exception as error:
        _kernel.set_exception(error)
    _ended = time.monotonic()
