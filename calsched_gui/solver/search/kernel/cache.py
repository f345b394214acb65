"""Reads the loops from Numba's cache, and has another process fill it when it is empty.

Compiling takes some seconds of pure Python. In this process it would slow down the window and the
solver, and it could not be stopped. The other process finishes even if this one ends first.
"""

import gc
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from numba.core import event

from calsched_gui.solver.search.kernel.annealing import anneal
from calsched_gui.solver.search.kernel.compiler import cache_folder, machine_code
from calsched_gui.solver.search.records import Kernel

_POLL_SECONDS = 0.05
_ABANDONED_SECONDS = 3.0
_PROGRAMS = ("python", "calsched")
"""Those that understand `-m`: Python and our launchers. Others that embed Python may not."""
_QUICK_COMPILING = {"NUMBA_OPT": "2", "NUMBA_LOOP_VECTORIZE": "0"}


class _NotCompiledError(Exception):
    pass


def cached_or_compiled() -> Kernel:
    with suppress(Exception):  # Not in the cache, or the cache is damaged.
        return _machine_code(may_compile=lambda: False)
    folder = cache_folder(anneal)
    if folder and Path(sys.executable or "").name.lower().startswith(_PROGRAMS):
        with suppress(OSError):
            _wait_for_compiler(_busy_mark(folder))
    return _machine_code(may_compile=threading.main_thread().is_alive)


def fill_cache() -> None:
    """What the other process does."""
    if not (folder := cache_folder(anneal)):
        return
    gc.disable()
    mark, is_done = _busy_mark(folder), threading.Event()

    def keep_marking() -> None:
        while not is_done.wait(_ABANDONED_SECONDS / 10):
            mark.touch()
        mark.unlink(missing_ok=True)

    threading.Thread(target=keep_marking).start()
    try:
        for outdated in folder.glob("*.nb[ic]"):
            outdated.unlink(missing_ok=True)
        machine_code(anneal)
    finally:
        is_done.set()


def _busy_mark(folder: Path) -> Path:
    """A file that keeps a series of short runs from starting a compiler each."""
    return folder / "compiling"


def _is_fresh(mark: Path) -> bool:
    try:
        return abs(time.time() - mark.stat().st_mtime) < _ABANDONED_SECONDS
    except FileNotFoundError:
        return False


def _wait_for_compiler(mark: Path) -> None:
    compiler = None
    if not _is_fresh(mark):
        mark.touch()
        compiler = _start_compiler()
    while threading.main_thread().is_alive():
        if compiler.poll() is not None if compiler else not _is_fresh(mark):
            return
        time.sleep(_POLL_SECONDS)
    if compiler:
        compiler.returncode = 0  # Or Python warns that it is still running.


def _start_compiler() -> subprocess.Popen[bytes]:
    imports = {"PYTHONPATH": os.pathsep.join(map(str, sys.path)), "PYTHONSAFEPATH": "1"}
    return subprocess.Popen(
        [sys.executable, "-m", str(__package__)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=os.environ | imports | _QUICK_COMPILING,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _machine_code(may_compile: Callable[[], bool]) -> Kernel:
    thread = threading.get_ident()

    class Gate(event.Listener):
        def on_start(self, _: Any) -> None:
            if threading.get_ident() == thread and not may_compile():
                raise _NotCompiledError

        def on_end(self, _: Any) -> None:
            pass

    with event.install_listener("numba:compile", Gate()):
        return machine_code(anneal)
