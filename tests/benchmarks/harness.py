"""What the benchmark's sections share: a fresh process for each contestant, and tables."""

import importlib
import multiprocessing
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Measured:
    value: object
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak of the whole process, Python and its libraries included."""


def isolated(function, *arguments, preload=(), **keywords):
    """Measures a module-level function in a new process, after importing the `preload` modules.

    Each contestant gets its own memory peak that way, and OR-Tools, which brings its own copy of
    HiGHS, never meets highspy.
    """
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_measure, function, arguments, keywords, preload).result()


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def peak_megabytes():
    if sys.platform == "win32":
        return _windows_peak_bytes() / 1e6
    if sys.platform == "linux":
        # Unlike getrusage, this does not inherit the peak of the parent process.
        return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e6
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def _windows_peak_bytes():
    import ctypes

    # PROCESS_MEMORY_COUNTERS on 64 bits: two 32-bit fields, then the peak working set.
    counters = (ctypes.c_size_t * 9)()
    this_process = ctypes.c_void_p(-1)
    ctypes.windll.psapi.GetProcessMemoryInfo(this_process, counters, ctypes.sizeof(counters))
    return counters[1]


def _measure(function, arguments, keywords, preload):
    for module in preload:
        importlib.import_module(module)
    began, cpu_began = time.perf_counter(), time.process_time()
    value = function(*arguments, **keywords)
    seconds, cpu_seconds = time.perf_counter() - began, time.process_time() - cpu_began
    return Measured(value, seconds, cpu_seconds, peak_megabytes())
