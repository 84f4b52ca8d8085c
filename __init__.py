"""Tameike Risk: a QGIS plugin and a Python package that ranks small earth-fill dams by flood risk."""

from __future__ import annotations

from typing import Any

from .engine import VERSION

__version__ = VERSION


def classFactory(iface: Any) -> Any:
    """Entry point for QGIS. Imported late, so that the package also works without QGIS."""
    from .plugin.main import TameikePlugin

    return TameikePlugin(iface)


def __getattr__(name: str) -> Any:
    # Late, so that loading the plugin does not import SciPy and shapely.
    if name == "assess":
        from .engine.study.api import assess

        return assess
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
