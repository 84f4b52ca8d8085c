"""Static checks for the versions that the suite does not run on: Python 3.9, and Qt 6 under QGIS 4."""

import ast
import importlib
import json
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SOURCES = sorted(
    path for part in ("engine", "plugin", "processing_algorithms") for path in (ROOT / part).rglob("*.py")
)
COMPAT = ROOT / "processing_algorithms" / "support" / "compat.py"

NEWER_NAMES = {
    "typing": {
        "Self",
        "TypeAlias",
        "TypeGuard",
        "ParamSpec",
        "Concatenate",
        "Never",
        "NotRequired",
        "override",
    },
    "itertools": {"pairwise", "batched"},
    "enum": {"StrEnum"},
    "datetime": {"UTC"},
    "math": {"cbrt", "exp2", "sumprod"},
    "hashlib": {"file_digest"},
    "contextlib": {"chdir"},
    "dataclasses": {"KW_ONLY"},
    "statistics": {"correlation", "covariance", "linear_regression"},
}
NEWER_KEYWORDS = {
    "zip": {"strict"},
    "dataclass": {"slots", "kw_only"},
    "field": {"kw_only"},
    "write_text": {"newline"},
    "TemporaryDirectory": {"ignore_cleanup_errors"},
    **{name: {"key"} for name in ("bisect", "bisect_left", "bisect_right", "insort")},
}
BUILT_IN_TYPES = {"None", "int", "float", "str", "bytes", "bool", "Path"}
GONE_FROM_QT6 = {"exec_", "QRegExp", "QTextCodec", "QDesktopWidget", "toTime_t", "setMargin"}


def parsed(path):
    return ast.parse(path.read_text(encoding="utf-8"), str(path), feature_version=(3, 9))


def evaluated_nodes(node):
    """All nodes but those in annotations, which are never evaluated."""
    yield node
    for name, value in ast.iter_fields(node):
        if name not in ("annotation", "returns"):
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, ast.AST):
                    yield from evaluated_nodes(child)


def newer_than_python_39(tree):
    for node in evaluated_nodes(tree):
        if isinstance(node, ast.ImportFrom):
            yield from NEWER_NAMES.get(node.module, set()) & {alias.name for alias in node.names}
        elif isinstance(node, ast.Attribute) and node.attr in NEWER_NAMES.get(ast.unparse(node.value), ()):
            yield node.attr
        elif isinstance(node, ast.Call):
            called = ast.unparse(node.func).rpartition(".")[2]
            yield from NEWER_KEYWORDS.get(called, set()) & {keyword.arg for keyword in node.keywords}
            if called == "isinstance" and isinstance(node.args[1], ast.BinOp):
                yield ast.unparse(node)
        elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitOr):
            yield from {ast.unparse(node.left), ast.unparse(node.right)} & BUILT_IN_TYPES


def qt_names(tree):
    """Yield (module, dotted name) for each use of something imported from QGIS or Qt."""
    modules = {
        alias.name: node.module
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for alias in node.names
    }
    yield from ((module, name) for name, module in modules.items())
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            parts = ast.unparse(node).split(".")
            if parts[0] in modules and all(map(str.isidentifier, parts)):
                yield modules[parts[0]], ".".join(parts)


def unscoped_enums(tree):
    for module, name in qt_names(tree):
        if name.count(".") == 1:
            owner_name, member = name.split(".")
            owner = getattr(importlib.import_module(module), owner_name, None)
            kind = type(getattr(owner, member, None))
            is_enum = type(kind).__name__.lower() in ("enumtype", "enummeta")
            if is_enum and kind is not owner:
                yield name


def found_in_sources(check):
    return {path.name: faults for path in SOURCES if (faults := list(check(parsed(path))))}


def test_sources_need_nothing_newer_than_python_39():
    assert found_in_sources(newer_than_python_39) == {}


@pytest.mark.parametrize(
    "code",
    [
        "zip(a, b, strict=True)",
        "from typing import Self",
        "Maybe = Dam | None",
        "math.cbrt(8)",
        "isinstance(a, B | C)",
    ],
)
def test_the_python_check_sees_newer_code(code):
    assert list(newer_than_python_39(ast.parse(code)))


def test_enums_are_scoped_as_qt6_demands():
    assert found_in_sources(unscoped_enums) == {}


def test_the_enum_check_sees_an_unscoped_one():
    code = "from qgis.PyQt.QtCore import Qt\nQt.AlignLeft, Qt.AlignmentFlag.AlignRight"
    assert list(unscoped_enums(ast.parse(code))) == ["Qt.AlignLeft"]


def test_nothing_is_used_that_qt6_dropped():
    def dropped(tree):
        for node in ast.walk(tree):
            names = {getattr(node, field, None) for field in ("id", "attr", "name")} & GONE_FROM_QT6
            yield from names
            if isinstance(node, (ast.Import, ast.ImportFrom)) and "PyQt5" in ast.unparse(node):
                yield ast.unparse(node)

    assert found_in_sources(dropped) == {}


@pytest.mark.skipif(find_spec("PyQt6") is None, reason="needs PyQt6; scripts/test-debian13 has it")
def test_every_qt_name_exists_in_pyqt6():
    names = [
        (module.replace("qgis.PyQt", "PyQt6"), name)
        for path in SOURCES
        if path != COMPAT
        for module, name in qt_names(parsed(path))
        if module.startswith("qgis.PyQt.")
    ]
    assert len(names) > 20
    # In a process of its own, since Qt 5 and Qt 6 cannot share one.
    code = (
        "import importlib, json, operator, sys\n"
        "for module, name in json.load(sys.stdin): operator.attrgetter(name)(importlib.import_module(module))"
    )
    subprocess.run([sys.executable, "-c", code], input=json.dumps(names), text=True, check=True)
