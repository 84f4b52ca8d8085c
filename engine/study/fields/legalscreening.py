"""The fields that `legalscreening` writes."""

from ...language import tr
from . import ResultField, Step


def step() -> Step:
    return Step(
        "legalscreening",
        (
            ResultField("meets", int, tr("1 if any criterion is met")),
            ResultField("criteria", str, tr("Criteria met")),
            ResultField("crit_1", int, tr("1: flooded homes within 100 m")),
            ResultField("crit_2", int, tr("2: 1,000 m³ or more, and flooded homes within 500 m")),
            ResultField("crit_3", int, tr("3: 5,000 m³ or more, and flooded homes anywhere")),
            ResultField("crit_4", int, tr("4: special local conditions")),
            ResultField("home_m", float, tr("Distance to the nearest flooded home (m)")),
            ResultField("home_from", str, tr("Distance measured from")),
            ResultField("home_walk", int, tr("Worst walking difficulty at a home")),
            ResultField("n_facility", int, tr("Number of facilities reached")),
        ),
        reads=("breach",),
    )
