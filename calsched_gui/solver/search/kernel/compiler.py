"""How the loops are compiled and cached."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])

# The loops allocate nothing. Without reference counts they run and compile several times faster.
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_njit: Any = numba.njit  # Its type stubs lack some options.


def compiled(function: Function) -> Function:
    """For a function that only compiled code calls."""
    return cast(Function, _njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def inlined(function: Function) -> Function:
    """Like `compiled`, where passing the arrays would take longer than the work."""
    decorate = _njit(no_cpython_wrapper=True, forceinline=True, **_OPTIONS)
    return cast(Function, decorate(function))


def pasted(function: Function) -> Function:
    """For a function with one caller, so that all that it calls is not optimized once more."""
    return cast(Function, _njit(inline="always", **_OPTIONS)(function))


def entry_point(function: Function) -> Function:
    """For a function that Python calls. It releases the GIL, and is cached on disk if possible."""
    # Numba's cache does not notice edits to other files, but it goes by the function's name.
    function.__qualname__ += f"_{_source_digest()}"
    try:
        return cast(Function, _njit(nogil=True, cache=True, **_OPTIONS)(function))
    except RuntimeError:  # Neither the package's folder nor the user's cache can be written.
        return cast(Function, _njit(nogil=True, **_OPTIONS)(function))


def compile_for(function: Any, *arguments: object) -> None:
    """Compiles an entry point for arguments like these, or reads it from the cache."""
    function.compile(tuple(map(numba.typeof, arguments)))


def _source_digest() -> str:
    """Changes with any file that the compiled code is made from."""
    folder = Path(__file__).parent
    files = [*sorted(folder.glob("*.py")), folder.parent / "records.py"]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:12]
