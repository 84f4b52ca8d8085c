"""Scripts and models written for a release keep working: the interface only grows.

After adding to it, run this test with TAMEIKE_RECORD=1 to append the new lines. Never remove one; edit one
only to reword a choice that keeps its meaning.
"""

import inspect
import os
from pathlib import Path

from qgis.core import QgsApplication

import tameike_risk
from tameike_risk.engine.study.fields import all_steps

RELEASED = Path(__file__).with_name("released_interface.txt")


def interface():
    for tool in QgsApplication.processingRegistry().providerById("tameike").algorithms():
        for parameter in tool.parameterDefinitions():
            yield f"{tool.name()} parameter {parameter.name()} {parameter.type()}"
            if parameter.type() == "enum" and parameter.name() != "PREFECTURE":
                for place, label in enumerate(parameter.options()):
                    yield f"{tool.name()} choice {parameter.name()} {place} {label}"
        for output in tool.outputDefinitions():
            yield f"{tool.name()} output {output.name()}"
    for step in all_steps().values():
        for field in (*step.fields, *step.fills):
            yield f"{step.tool_id} field {field.name} {field.kind.__name__}"
    for place, argument in enumerate(inspect.signature(tameike_risk.assess).parameters.values()):
        position = "keyword" if argument.kind is argument.KEYWORD_ONLY else place
        yield f"python assess {argument.name} {position}"


def test_nothing_released_is_gone_and_nothing_new_is_unrecorded(qgis_app):
    current, released = set(interface()), set(RELEASED.read_text(encoding="utf-8").splitlines())
    if os.environ.get("TAMEIKE_RECORD"):
        released |= current
        RELEASED.write_text("".join(f"{line}\n" for line in sorted(released)), encoding="utf-8")
    assert sorted(released - current) == []
    assert sorted(current - released) == []
