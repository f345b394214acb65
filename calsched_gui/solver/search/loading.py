"""Loads the compiled loops in the background. After an installation that means compiling them."""

import threading
from concurrent.futures import Future, wait

from calsched_gui.solver.run_control import RunControl
from calsched_gui.solver.search.records import Kernel, empty_arguments

_POLL_SECONDS = 0.02

_lock = threading.Lock()
_kernel: Future[Kernel] = Future()


def prepare() -> None:
    """Starts loading, and returns at once."""
    with _lock:
        if _kernel.running() or _kernel.done():
            return
        _kernel.set_running_or_notify_cancel()
    # No daemon: a program that ends first waits, once, for the cache to be written. Otherwise a
    # script whose runs are all shorter than the compiling would never get to search.
    threading.Thread(target=_load, name="compiling the search", daemon=False).start()


def loaded_kernel(control: RunControl) -> Kernel:
    """Waits for the loops, but no longer than the run may take."""
    prepare()
    while not wait([_kernel], _POLL_SECONDS).done:
        control.check()
    return _kernel.result()


def _load() -> None:
    try:
        from calsched_gui.solver.search.kernel.annealing import anneal
        from calsched_gui.solver.search.kernel.compiler import machine_code

        _kernel.set_result(machine_code(anneal))
    except Exception as error:
        _kernel.set_exception(error)
