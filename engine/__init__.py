"""All the science and all the file formats. Nothing here imports QGIS or Qt."""

from pathlib import Path

VERSION = "0.1.0"
RESOURCES = Path(__file__).resolve().parent.parent / "resources"
