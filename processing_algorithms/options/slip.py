"""The options of the slip analysis, and of the default embankment that the earthquake tools share."""

from __future__ import annotations

from typing import Any

from ...engine.failure.slip_method import SlipMethod
from ...engine.language import tr
from ...engine.study.stability.slip_settings import SlipSettings, retention_names
from ..support.form import Form
from ..support.options import Choice, Number, OptionSet, Switch
from .overflow import pond_options


def declare_sections(form: Form, advanced: bool = False) -> None:
    """`SECTIONS`; read it with `engine.study.stability.surveyed_sections.Surveys`."""
    form.table(
        "SECTIONS",
        tr("Surveyed sections"),
        optional=True,
        advanced=advanced,
        help=tr(
            "One row a point, with dam_id, zone, x_m and z_m. Rows without a zone are the surface, listed "
            "from the pond to downstream. A zone's rows go around its outline and give its gamma_knm3, "
            "c_kpa, phi_deg and k_ms."
        ),
    )


def embankment_options() -> list[Number | Choice]:
    """The options that set the fields of `EmbankmentSettings`."""
    return [
        Number("SOIL_GAMMA", "gamma_knm3", tr("Default soil: unit weight (kN/m³)"), 10, 30),
        Number("SOIL_C", "c_kpa", tr("Default soil: cohesion (kPa)"), 0, 1000),
        Number("SOIL_PHI", "phi_deg", tr("Default soil: friction angle (°)"), 0, 60),
        Permeability("SOIL_K", "k_ms", tr("Default soil: permeability (m/s)"), 1e-12, 0.1),
        Choice("RETENTION", "retention", tr("How the soil holds water"), list(retention_names().items())),
        Number("SLOPE_UP", "slope_up", tr("Default upstream slope (1:n)"), 0.2, 20),
        Number("SLOPE_DOWN", "slope_dn", tr("Default downstream slope (1:n)"), 0.2, 20),
        Number(
            "CREST_WIDTH",
            "crest_width_m",
            tr("Default crest width (m)"),
            0.1,
            200,
            help=tr("Empty takes a fifth of the height plus 2 m, and at least 3 m."),
        ),
    ]


def slip_options(use_default_soil: bool = True) -> OptionSet[SlipSettings]:
    methods = ((SlipMethod.MODIFIED_FELLENIUS, tr("Modified Fellenius")), (SlipMethod.BISHOP, tr("Bishop")))
    return OptionSet(
        SlipSettings(use_default_soil=use_default_soil),
        [
            Choice("SLIP_METHOD", "method", tr("Slip method"), methods, advanced=False),
            Switch(
                "DEFAULT_SOIL",
                "use_default_soil",
                tr("Assess slip on default soil for dams without soil data"),
                help=tr("It takes a few seconds a dam. The results are marked as assumed."),
                advanced=False,
            ),
            Number(
                "KH",
                "kh",
                tr("Seismic coefficient during the rain"),
                0,
                1,
                help=tr("Leave it at 0 for ranking. Design checks use 0.10 to 0.15."),
            ),
            Number("SLIP_DEPTH", "least_depth_m", tr("Least depth of a slide (m)"), 0.05, 20),
            *embankment_options(),
            Switch("WEAK_CASE", "run_weak_case", tr("Also try weak soil where soil data is missing")),
            Number("WEAK_C", "weak_c_kpa", tr("Weak soil: cohesion (kPa)"), 0, 1000),
            Number("WEAK_PHI", "weak_phi_deg", tr("Weak soil: friction angle (°)"), 1, 60),
            Permeability("WEAK_K", "weak_k_ms", tr("Weak soil: permeability (m/s)"), 1e-12, 0.1),
            *pond_options(),
            Number("AFTER_RAIN", "after_rain_h", tr("Time followed after the rain (hours)"), 0, 240),
            Number(
                "FINENESS",
                "fineness",
                tr("Fineness of the seepage mesh and time step"),
                0.5,
                3,
                help=tr("2 halves the elements and the steps, and takes about ten times as long."),
            ),
        ],
    )


class Permeability(Number):
    """The dialog's usual six decimals would round 1.8e-7 to nothing."""

    def definition(self, default: Any) -> Any:
        parameter = super().definition(default)
        parameter.setMetadata({"widget_wrapper": {"decimals": 12}})
        return parameter
