"""How the loops are compiled and cached. Each choice here shortens the time to compile."""

# mypy: allow-untyped-calls

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.extending import register_jitable

from calsched_gui.solver.search.kernel.tables import Table
from calsched_gui.solver.search.records import Kernel, empty_arguments

Function = TypeVar("Function", bound=Callable[..., Any])

# The loops allocate nothing, so they need no reference counts.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True, "no_rewrites": True}
_njit: Any = numba.njit  # Its type stubs lack some options.


def compiled(function: Function) -> Function:
    """For a function that only compiled code calls."""
    return cast(Function, _njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def inlined(function: Function) -> Function:
    """Like `compiled`, where passing the arrays would take longer than the work."""
    return cast(Function, _njit(no_cpython_wrapper=True, forceinline=True, **_OPTIONS)(function))


def takes_constants(function: Function) -> Function:
    """Like `inlined`, which would compile it anew for each constant that it is given."""
    return register_jitable(forceinline=True, **_OPTIONS)(function)


def pasted(function: Function) -> Function:
    """For a large function with one caller, so that it is not optimized twice."""
    return cast(Function, _njit(inline="always", **_OPTIONS)(function))


def entry_point(function: Function) -> Function:
    """For the function that Python calls. It releases the GIL, and is cached if possible."""
    # Numba's cache does not notice edits to other files, but it goes by the function's name.
    function.__qualname__ += f"_{_source_digest()}"
    try:
        return cast(Function, _njit(nogil=True, cache=True, **_OPTIONS)(function))
    except RuntimeError:  # Neither the package's folder nor the user's cache can be written.
        return cast(Function, _njit(nogil=True, **_OPTIONS)(function))


def cache_folder(function: Any) -> Path | None:
    """Of the entry point; None if it is not cached."""
    return Path(folder) if (folder := function.stats.cache_path) else None


def machine_code(function: Any) -> Kernel:
    """Compiles the entry point, or reads it from the cache. The result checks no types."""
    kinds = tuple(_with_tables(numba.typeof(argument)) for argument in empty_arguments())
    return cast(Kernel, function.compile(kinds))


def _with_tables(kind: Any) -> Any:
    if isinstance(kind, numba.types.NamedTuple):
        return numba.types.NamedTuple([*map(_with_tables, kind)], kind.instance_class)
    return Table(kind) if isinstance(kind, numba.types.Array) else kind


def _source_digest() -> str:
    """Changes with any file that the compiled code is made from."""
    folder = Path(__file__).parent
    files = [*sorted(folder.glob("*.py")), folder.parent / "records.py"]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:12]
