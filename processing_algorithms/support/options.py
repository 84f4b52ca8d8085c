"""Parameters declared once, beside the field of the engine's settings that each one sets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from . import compat

Settings = TypeVar("Settings")
# A number that may be this large is in yen, and is shown without decimals.
_SUMS_OF_MONEY = 1e12


@dataclass(frozen=True)
class Number:
    """A default of None makes it optional."""

    key: str
    field: str
    label: str
    minimum: float | None = None
    maximum: float | None = None
    integer: bool = False
    help: str = ""
    advanced: bool = True

    def definition(self, default: Any) -> Any:
        kind = compat.INTEGER if self.integer else compat.DOUBLE
        parameter = QgsProcessingParameterNumber(self.key, self.label, kind, default, default is None)
        if self.minimum is not None:
            parameter.setMinimum(self.minimum)
        if self.maximum is not None:
            parameter.setMaximum(self.maximum)
            if self.maximum >= _SUMS_OF_MONEY:
                parameter.setMetadata({"widget_wrapper": {"decimals": 0}})
        return parameter

    def read(self, tool: Any, parameters: dict[str, Any], context: Any) -> Any:
        return (tool.parameterAsInt if self.integer else tool.parameterAsDouble)(
            parameters, self.key, context
        )


@dataclass(frozen=True)
class Choice:
    """`choices` pairs each setting with its label. Scripts pass the position, so only ever append."""

    key: str
    field: str
    label: str
    choices: Sequence[tuple[Any, str]]
    help: str = ""
    advanced: bool = True

    def definition(self, default: Any) -> Any:
        values, labels = zip(*self.choices)
        return QgsProcessingParameterEnum(self.key, self.label, list(labels), False, values.index(default))

    def read(self, tool: Any, parameters: dict[str, Any], context: Any) -> Any:
        return self.choices[tool.parameterAsEnum(parameters, self.key, context)][0]


@dataclass(frozen=True)
class Switch:
    key: str
    field: str
    label: str
    help: str = ""
    advanced: bool = True

    def definition(self, default: Any) -> Any:
        return QgsProcessingParameterBoolean(self.key, self.label, default)

    def read(self, tool: Any, parameters: dict[str, Any], context: Any) -> Any:
        return tool.parameterAsBoolean(parameters, self.key, context)


@dataclass(frozen=True)
class Text:
    """An empty default makes it optional."""

    key: str
    field: str
    label: str
    help: str = ""
    advanced: bool = True

    def definition(self, default: Any) -> Any:
        return QgsProcessingParameterString(self.key, self.label, default or None, False, not default)

    def read(self, tool: Any, parameters: dict[str, Any], context: Any) -> Any:
        return tool.parameterAsString(parameters, self.key, context).strip()


@dataclass(frozen=True)
class OptionSet(Generic[Settings]):
    """The options that set the fields of one frozen dataclass, whose values here are their defaults."""

    defaults: Settings
    options: Sequence[Number | Choice | Switch | Text]

    def read(self, tool: Any, parameters: dict[str, Any], context: Any) -> Settings:
        given = {
            option.field: option.read(tool, parameters, context)
            for option in self.options
            if is_given(parameters, option.key)
        }
        return replace(self.defaults, **given)  # type: ignore[type-var]


def is_given(parameters: dict[str, Any], key: str) -> bool:
    value = parameters.get(key)
    return not (compat.is_null(value) or (isinstance(value, (str, list)) and not value))
