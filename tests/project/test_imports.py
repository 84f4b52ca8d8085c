"""Imports run one way, and loading the plugin stays light."""

import ast
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SCIENCE = ("rain", "failure", "flood", "damage", "decision")


def imports(folder):
    """Yield each file with each dotted name that it imports, however deep in a function."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        package = ".".join(("tameike_risk", *path.relative_to(ROOT).parts[:-1]))
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                yield from ((path, f"{module}.{alias.name}") for alias in node.names)


def offenders(folder, *forbidden):
    found = list(imports(folder))
    assert found
    prefixes = tuple(f"{name}." for name in forbidden)
    return [f"{path.relative_to(ROOT)}: {name}" for path, name in found if f"{name}.".startswith(prefixes)]


def test_the_engine_imports_no_qgis():
    above = ("tameike_risk.plugin", "tameike_risk.processing_algorithms")
    assert offenders("engine", "qgis", "processing", "PyQt5", "PyQt6", *above) == []


def test_the_check_sees_such_imports():
    assert offenders("plugin", "qgis") and offenders("plugin", "tameike_risk.processing_algorithms")


def test_the_tools_do_not_import_the_plugin():
    assert offenders("processing_algorithms", "tameike_risk.plugin", "PyQt5", "PyQt6") == []


@pytest.mark.parametrize("part", SCIENCE)
def test_only_the_study_joins_the_parts(part):
    others = [
        f"tameike_risk.engine.{name}" for name in (*SCIENCE, "study", "formats", "report") if name != part
    ]
    assert offenders(f"engine/{part}", *others) == []


def test_loading_the_plugin_imports_nothing_heavy_and_gives_every_tool():
    code = """
import sys, tameike_risk
assert "qgis" not in sys.modules
from qgis.core import QgsApplication
app = QgsApplication([], False)
by_qgis = set(sys.modules)
plugin = tameike_risk.classFactory(None)
plugin.initProcessing()
print(*sorted(tool.name() for tool in app.processingRegistry().providerById("tameike").algorithms()))
heavy = {"scipy", "shapely", "matplotlib", "numba", "pandas", "rasterio", "dask", "pyproj"}
print(*sorted(heavy & set(sys.modules) - by_qgis))
plugin.unload()
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    assert done.stdout.count("\n") == 2, done.stderr
    tools, heavy = done.stdout.splitlines()
    assert tools.split() == sorted(path.stem for path in ROOT.glob("processing_algorithms/[a-z]*.py"))
    assert heavy == ""
