"""The fields that `liquefaction` writes."""

from ...language import tr
from . import ResultField, Step


def step() -> Step:
    return Step(
        "liquefaction",
        (
            ResultField("p_liquef", float, tr("Yearly probability of failure by liquefaction")),
            ResultField("liq_rank", int, tr("Rank by liquefaction")),
            ResultField("p_trigger", float, tr("Probability of liquefaction in the design earthquake")),
            ResultField("p_trig_yr", float, tr("Yearly probability of liquefaction")),
            ResultField("liq_pga_g", float, tr("Acceleration of the design earthquake (g)")),
            ResultField("liq_n", float, tr("N value used")),
            ResultField("liq_z_m", float, tr("Depth of the layer used (m)")),
            ResultField("sr_ratio", float, tr("Residual strength / effective stress")),
            ResultField("liq_set_m", float, tr("Crest settlement after liquefaction (m)")),
            ResultField("liq_over_m", float, tr("Water depth over the settled crest (m)")),
            ResultField("liq_breach", float, tr("Probability of a breach after liquefaction")),
            ResultField("fl_min", float, tr("Lowest FL")),
            ResultField("pl", float, tr("PL")),
            ResultField("pl_class", str, tr("Class of PL")),
            ResultField("liq_boring", str, tr("Boring logs used")),
        ),
    )
