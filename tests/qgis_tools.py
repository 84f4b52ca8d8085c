"""Running the tools inside the test process."""

from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)

from tameike_risk.engine.progress import LOGGED
from tameike_risk.processing_algorithms.support.layers import read_source


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.messages = []

    def pushInfo(self, text):
        self.messages.append(text)

    pushWarning = pushInfo


class Results(dict):
    """A tool's results, with its messages in `log`."""

    def table(self, key="OUTPUT"):
        layer = QgsProcessingUtils.mapLayerFromString(self[key], self.context)
        return read_source(layer, layer, LOGGED)

    def rows(self, key="OUTPUT"):
        return self.table(key).rows


def _plain(value):
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, Path) else value


def run(tool, feedback=None, context=None, **parameters):
    """Run a tool as QGIS does; a refusal raises QgsProcessingException. Outputs may be "TEMPORARY_OUTPUT"."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"tameike:{tool}")
    assert algorithm is not None, f"{tool} did not load: import its module to see why"
    parameters = {key: _plain(value) for key, value in parameters.items()}
    unknown = set(parameters) - {definition.name() for definition in algorithm.parameterDefinitions()}
    assert not unknown, f"{tool} has no parameter {unknown}"
    context, feedback = context or QgsProcessingContext(), feedback or Feedback()
    valid, message = algorithm.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(message)
    values, succeeded = algorithm.run(parameters, context, feedback, {}, False)
    assert succeeded
    results = Results(values)
    results.context, results.log = context, "\n".join(getattr(feedback, "messages", []))
    return results
