"""The inputs and options that `liquefaction`, `seismic` and `assess` share.

To offer both earthquake modes, call `declare_hazard`, `declare_soil` and `declare_seismic`. At run time,
`read_hazard`, `read_evidence` and `read_seismic_settings` give the engine's arguments.
"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterMultipleLayers, QgsProcessingUtils, QgsVectorLayer

from ...engine.failure.liquefaction_index import Zone
from ...engine.language import tr
from ...engine.study.earthquake.quake_settings import (
    AfterShaking,
    HazardSettings,
    LiquefactionSettings,
    SeismicSettings,
    ground_labels,
    model_labels,
    motion_labels,
)
from ...engine.study.stability.slip_settings import EmbankmentSettings
from ..support import compat
from ..support.form import Form
from ..support.job import Job
from ..support.layers import read_source
from ..support.options import Choice, Number, OptionSet, Switch, Text
from .slip import embankment_options

if TYPE_CHECKING:
    from ...engine.study.earthquake.hazard import Hazard
    from ...engine.study.earthquake.liquefiable import SoilEvidence
    from ...engine.table import Table

_READ_AS_FILES = (".csv", ".json", ".txt", ".tsv", ".xlsx", ".zip")


class _FilesOrLayers(QgsProcessingParameterMultipleLayers):
    """QGIS refuses a layer where it expects files, but a script may well hold its hazard table as one."""

    def clone(self) -> Any:
        copy = _FilesOrLayers(self.name(), self.description(), self.layerType())
        copy.fromVariantMap(self.toVariantMap())
        return copy

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return bool(_layers_in(value)) or super().checkValueIsAcceptable(value, context)


def _layers_in(value: Any) -> list[Any]:
    return [
        item for item in (value if isinstance(value, list) else [value]) if isinstance(item, QgsVectorLayer)
    ]


def declare_hazard(form: Form, optional: bool = False) -> None:
    """`HAZARD` and its advanced options."""
    form.add(
        _FilesOrLayers("HAZARD", tr("Seismic hazard"), compat.FILES, None, optional),
        tr(
            "J-SHIS hazard curves (JSON or CSV, as files, folders or ZIPs), of which each dam takes its own "
            "1 km mesh. Or a table with pga_min_g, pga_max_g, mag_min, mag_max and annual_rate."
        ),
    )
    form.options(hazard_options())


def read_hazard(job: Job) -> Hazard | None:
    """Return `HAZARD`, or None if it was left out. Scripts may pass layers as well as files."""
    from ...engine.study.earthquake.hazard import Hazard

    if not job.has("HAZARD"):
        return None
    layers = _layers_in(job.parameters["HAZARD"])
    inputs: list[Path | Table] = [read_source(layer, layer, job.progress) for layer in layers]
    for name in filter(None, job.tool.parameterAsFileList(job.parameters, "HAZARD", job.context)):
        is_file = Path(name).is_dir() or Path(name).suffix.lower() in _READ_AS_FILES
        layer = None if is_file else QgsProcessingUtils.mapLayerFromString(name, job.context)
        inputs.append(
            read_source(layer, layer, job.progress) if isinstance(layer, QgsVectorLayer) else Path(name)
        )
    return Hazard.read(inputs, job.options(hazard_options()), job.progress)


def declare_soil(form: Form) -> None:
    """`BORINGS`, `SETTLEMENT`, `BREACH_RESPONSE` and the options of the liquefiable layer."""
    form.files(
        "BORINGS",
        tr("Boring logs"),
        True,
        tr(
            "XML files, folders or ZIPs. A dam takes the log that its field boring names, else those near it."
        ),
    )
    form.table(
        "SETTLEMENT",
        tr("Crest settlement against residual strength"),
        optional=True,
        help=tr("A table with sr_ratio (or sr_kpa) and s_over_h. The dams may hold settle_m instead."),
    )
    form.table(
        "BREACH_RESPONSE",
        tr("Probability of a breach against overtopping depth"),
        optional=True,
        help=tr(
            "A table with overtopping_depth_m and p_fail. The default is 0 at 0.15 m, 0.25 at 0.6 m and 1 "
            "at 1 m."
        ),
        advanced=True,
    )
    form.options(soil_options())


def read_evidence(job: Job) -> SoilEvidence:
    from ...engine.formats.boring import read_boring_logs
    from ...engine.study.earthquake.liquefiable import (
        SoilEvidence,
        read_breach_response,
        read_settlement_curve,
    )

    return SoilEvidence(
        read_boring_logs(job.paths("BORINGS"), job.progress) if job.has("BORINGS") else (),
        read_settlement_curve(job.table("SETTLEMENT")) if job.has("SETTLEMENT") else None,
        read_breach_response(job.table("BREACH_RESPONSE")) if job.has("BREACH_RESPONSE") else None,
    )


def declare_seismic(form: Form) -> None:
    form.options(seismic_options())
    form.options(OptionSet(EmbankmentSettings(), embankment_options()))


def read_seismic_settings(job: Job) -> SeismicSettings:
    return replace(
        job.options(seismic_options()),
        liquefaction=job.options(soil_options()),
        embankment=job.options(OptionSet(EmbankmentSettings(), embankment_options())),
    )


def hazard_options() -> OptionSet[HazardSettings]:
    return OptionSet(
        HazardSettings(),
        [
            Text(
                "MAGNITUDES",
                "magnitudes",
                tr("Magnitude on a hazard curve"),
                tr("One magnitude, or several with weights: 7.0:0.4; 8.0:0.6"),
            ),
            Number(
                "SITE_AMPLIFICATION",
                "site_amplification",
                tr("Amplification of velocity by the ground, where arv is unknown"),
                0.1,
                10,
                help=tr("Empty takes 1. J-SHIS publishes it as ARV."),
            ),
            Number(
                "PGA_PER_PGV",
                "gal_per_cms",
                tr("Acceleration for each unit of velocity (cm/s² per cm/s)"),
                1,
                50,
                help=tr("Empty converts through the JMA intensity. A usual ratio is 11."),
            ),
            Number(
                "HAZARD_WINDOW",
                "window_yr",
                tr("Period of a hazard curve that names none (years)"),
                1,
                10_000,
                integer=True,
            ),
            Number(
                "HAZARD_REACH",
                "reach_km",
                tr("Use the nearest mesh with a hazard curve within (km)"),
                0,
                1000,
            ),
            Number(
                "SEISMIC_YEARS",
                "horizon_yr",
                tr("Planning period for earthquakes (years)"),
                1,
                1000,
                integer=True,
                help=tr("Where a mesh has a 30-year and a 50-year curve, the nearer is used."),
            ),
        ],
    )


def soil_options() -> OptionSet[LiquefactionSettings]:
    rules = [(False, tr("By the depth of overtopping")), (True, tr("At any overtopping"))]
    return OptionSet(
        LiquefactionSettings(),
        [
            Number("SPT_N", "spt_n", tr("N value, where unknown"), 0, 300),
            Number("FINES", "fines_pct", tr("Fines content, where unknown (%)"), 0, 100),
            Number(
                "LAYER_DEPTH",
                "depth_over_height",
                tr("Depth of the layer / dam height, where unknown"),
                0.05,
                3,
            ),
            Number(
                "CREST_AMPLIFICATION",
                "crest_amplification",
                tr("Acceleration at the crest / at the base"),
                0.5,
                10,
            ),
            Number("ENERGY_FACTOR", "energy_factor", tr("Hammer energy / 60 %"), 0.3, 1.7),
            Number("MOIST_WEIGHT", "moist_knm3", tr("Unit weight above the water table (kN/m³)"), 10, 30),
            Number(
                "SATURATED_WEIGHT", "saturated_knm3", tr("Unit weight below the water table (kN/m³)"), 11, 30
            ),
            Number(
                "RESIDUAL_PHI",
                "friction_deg",
                tr("Friction angle that caps the residual strength (°)"),
                1,
                60,
            ),
            Switch(
                "VOID_REDISTRIBUTION", "void_redistribution", tr("Use the lower curve of residual strength")
            ),
            Choice("BREACH_RULE", "breach_at_any_overtopping", tr("When a settled crest breaches"), rules),
            Number("BORING_REACH", "boring_reach_m", tr("Use boring logs within (m)"), 0, 10_000),
        ],
    )


def liquefaction_options() -> OptionSet[LiquefactionSettings]:
    """`soil_options`, with the design earthquake and the settings of FL."""
    return OptionSet(
        LiquefactionSettings(),
        [
            Number(
                "PGA",
                "pga_g",
                tr("Acceleration at the base, where pga_g is unknown (g)"),
                0,
                3,
                advanced=False,
            ),
            Number(
                "MAGNITUDE",
                "magnitude",
                tr("Magnitude, without a seismic hazard"),
                4,
                9.5,
                help=tr(
                    "The default of 6.5 comes from a Korean study. Japanese earthquakes are often larger."
                ),
                advanced=False,
            ),
            Number(
                "DESIGN_PROBABILITY",
                "p_design_earthquake",
                tr("Yearly probability of the design earthquake"),
                1e-6,
                0.9,
                help=tr("The default is 10 % in 100 years."),
            ),
            *soil_options().options,
            Choice("FL_MOTION", "motion", tr("FL: design motion"), list(motion_labels().items())),
            Choice("FL_GROUND", "ground_class", tr("FL: ground class"), list(ground_labels().items())),
            Choice("FL_ZONE", "zone", tr("FL: seismic zone"), [(zone, zone.name) for zone in Zone]),
        ],
    )


def seismic_options() -> OptionSet[SeismicSettings]:
    scopes = [
        (AfterShaking.WITH_SOIL_DATA, tr("For dams with soil data")),
        (AfterShaking.EVERY_DAM, tr("For every dam, on default soil if need be")),
        (AfterShaking.NO_DAM, tr("Never")),
    ]
    return OptionSet(
        SeismicSettings(),
        [
            Choice(
                "DEFORMATION", "model", tr("Deformation model"), list(model_labels().items()), advanced=False
            ),
            Choice(
                "AFTER_SHAKING",
                "after_shaking",
                tr("Include failure by liquefaction"),
                scopes,
                tr(
                    "The default soil liquefies in almost any strong earthquake, so it cannot tell dams "
                    "apart."
                ),
                advanced=False,
            ),
            Number(
                "MOTION_PERIOD",
                "motion_period_s",
                tr("Yegian: predominant period of the shaking (s)"),
                0.01,
                5,
                help=tr("The deformation grows with the square of this period."),
            ),
            Number(
                "SHEAR_VELOCITY",
                "shear_velocity_ms",
                tr("Bray: shear-wave velocity of the bank (m/s)"),
                30,
                3000,
            ),
            Number(
                "SPECTRAL_RATIO",
                "spectral_over_pga",
                tr("Bray: spectral acceleration / peak acceleration"),
                0.1,
                10,
            ),
            Number(
                "HEAVY_DAMAGE", "heavy_damage_m", tr("Deformation that counts as heavy damage (m)"), 0.01, 10
            ),
            Number(
                "SETTLEMENT_FACTOR",
                "settlement_factor",
                tr("Crest settlement / sliding deformation"),
                0.01,
                10,
            ),
            Number(
                "STABILITY_SCATTER",
                "stability_scatter",
                tr("Scatter of the safety factor after liquefaction (ln)"),
                0.01,
                2,
            ),
        ],
    )
