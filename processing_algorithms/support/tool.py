"""The base of every tool."""

from __future__ import annotations

from enum import Enum
from html import escape
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException

from ...engine.errors import Cancelled, TameikeError
from ...engine.language import tr
from .form import Form
from .job import Job


class Group(Enum):
    """The toolbox's groups, in working order."""

    START = "start"
    IMPORT = "import"
    ASSESS = "assess"
    PROBABILITY = "probability"
    FLOOD = "flood"
    DECIDE = "decide"

    def label(self) -> str:
        return {
            Group.START: tr("1 Getting started"),
            Group.IMPORT: tr("2 Import data"),
            Group.ASSESS: tr("3 Assess in one step"),
            Group.PROBABILITY: tr("4 Failure probability"),
            Group.FLOOD: tr("5 Flood and damage"),
            Group.DECIDE: tr("6 Ranking and decisions"),
        }[self]


class Tool(QgsProcessingAlgorithm):
    """A subclass sets `tool_id` and `tool_group`, and implements `title`, `help`, `declare`, `execute`."""

    tool_id: ClassVar[str]
    tool_group: ClassVar[Group]

    def title(self) -> str:
        raise NotImplementedError

    def help(self) -> tuple[str, str, str]:
        """Return three plain paragraphs: what the tool does, what it needs and what it assumes."""
        raise NotImplementedError

    def declare(self, form: Form) -> None:
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.tool_id

    def displayName(self) -> str:
        return self.title()

    def groupId(self) -> str:
        return self.tool_group.value

    def group(self) -> str:
        return self.tool_group.label()

    def icon(self) -> Any:
        return self.provider().icon() if self.provider() else super().icon()

    def shortHelpString(self) -> str:
        does, needs, assumes = (escape(paragraph, quote=False) for paragraph in self.help())
        return f"{does}\n<b>{tr('What it needs')}</b>\n{needs}\n<b>{tr('What it assumes')}</b>\n{assumes}"

    def createInstance(self) -> Tool:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.declare(Form(self))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """Keep QGIS's own dialog, but fill it in first: this is called only when one is about to open."""
        if self.provider():
            self.provider().suggest_inputs(self)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback)
        try:
            with job.resources:
                self.execute(job)
        except Cancelled:
            # An error, so that a model or a script does not go on with missing outputs.
            raise QgsProcessingException(tr("Cancelled.")) from None
        except TameikeError as error:
            raise QgsProcessingException(str(error)) from None
        except ModuleNotFoundError as error:
            raise QgsProcessingException(
                tr(
                    "This tool needs the Python package {package}, which this QGIS lacks. "
                    "Add it with the QGIS installer."
                ).format(package=error.name)
            ) from error
        return job.results
