"""Loads the compiled loops in the background. After an installation that means compiling them."""

import threading
from concurrent.futures import Future, wait

from calsched_gui.solver.run_control import RunControl
from calsched_gui.solver.search.records import Kernel

_POLL_SECONDS = 0.02

_lock = threading.Lock()
_kernel: Future[Kernel] = Future()


def prepare() -> None:
    """Starts loading, and returns at once."""
    with _lock:
        if _kernel.running() or _kernel.done():
            return
        _kernel.set_running_or_notify_cancel()
    # No daemon, as native code can crash during exit. It gives up when the program ends.
    threading.Thread(target=_load, name="loading the search", daemon=False).start()


def is_ready() -> bool:
    """Whether a search would start without waiting."""
    return _kernel.done()


def loaded_kernel(control: RunControl) -> Kernel:
    """Waits for the loops, but no longer than the run may take."""
    prepare()
    while not wait([_kernel], _POLL_SECONDS).done:
        control.check()
    return _kernel.result()


def _load() -> None:
    try:
        from calsched_gui.solver.search.kernel.cache import cached_or_compiled

        _kernel.set_result(cached_or_compiled())
    except Exception as error:
        _kernel.set_exception(error)
