"""The fields that each tool adds to the dams: one module a tool, named by its id, with a `step()`."""

from __future__ import annotations

import importlib
import pkgutil
from dataclasses import dataclass


@dataclass(frozen=True)
class ResultField:
    # At most ten characters, to survive a Shapefile.
    name: str
    kind: type
    alias: str
    # Users may supply this field themselves, so their column is not taken for a stale result.
    user_may_give: bool = False
    # Tools that this field depends on although the rest of its step does not.
    reads: tuple[str, ...] = ()


@dataclass(frozen=True)
class Step:
    tool_id: str
    fields: tuple[ResultField, ...]
    # The tools whose results this one reads. Running one of them again empties this step's fields.
    reads: tuple[str, ...] = ()
    # Input fields that it may fill where the register leaves them blank.
    fills: tuple[ResultField, ...] = ()


def all_steps() -> dict[str, Step]:
    """Return every step by tool id, with aliases in the current language."""
    names = (module.name for module in pkgutil.iter_modules(__path__))
    return {name: importlib.import_module(f"{__name__}.{name}").step() for name in names}
