"""Numba as an option: imported on first use, never required, and possible to turn off."""

from __future__ import annotations

import functools
import hashlib
import importlib
import logging
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Any

_LOG = logging.getLogger("tameike_risk")
_enabled = True


def set_numba_enabled(enabled: bool) -> None:
    """Allow or forbid Numba from now on. `TAMEIKE_NUMBA=0` in the environment forbids it regardless."""
    global _enabled
    _enabled = enabled


def numba_enabled() -> bool:
    """Whether the settings allow Numba, installed or not."""
    return _enabled and os.environ.get("TAMEIKE_NUMBA", "1").strip() != "0"


def load_numba() -> ModuleType | None:
    """Return the numba module, or None where it is turned off, missing or broken."""
    return _import_numba() if numba_enabled() else None


@functools.cache
def _import_numba() -> ModuleType | None:
    try:
        numba = importlib.import_module("numba")
    except Exception as error:  # A Numba built for another NumPy fails in many ways.
        _LOG.debug("Numba cannot be imported: %s", error)
        return None
    return None if numba.config.DISABLE_JIT else numba


def compile_kernel(
    function: Callable[..., Any], signature: Any = None, sources: Sequence[ModuleType] = (), **options: Any
) -> Callable[..., Any]:
    """Compile a function that releases the GIL, cached on disk where a folder can be written.

    Numba's cache only notices changes in the function's own file, so name in `sources` the other modules
    whose code it takes in. With a signature it compiles now, else on the first call. Numba must be present.
    """
    numba = importlib.import_module("numba")
    options = {"nogil": True, "error_model": "numpy", **options}
    signatures = () if signature is None else (signature,)
    named = _named_after(function, sources)
    for afresh in (False, True):
        try:
            if afresh:
                # With nothing compiled yet, this only empties the function's cache.
                numba.njit(cache=True, **options)(named).recompile()
            return numba.njit(*signatures, cache=True, **options)(named)
        except Exception as error:  # A damaged file, or no writable folder. Any other fault recurs below.
            _LOG.debug("Numba's cache cannot be used for %s: %s", function.__name__, error)
    return numba.njit(*signatures, **options)(function)


def _named_after(function: Callable[..., Any], sources: Sequence[ModuleType]) -> Callable[..., Any]:
    """A copy of the function whose name, and so its cache file, changes with the sources."""
    if not sources:
        return function
    digest = hashlib.sha256(b"".join(Path(str(module.__file__)).read_bytes() for module in sources))
    copy = FunctionType(
        function.__code__, function.__globals__, None, function.__defaults__, function.__closure__
    )
    copy.__qualname__ = f"{function.__qualname__}_{digest.hexdigest()[:12]}"
    return copy
