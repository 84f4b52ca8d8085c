"""A dam's section and soil, from its survey or its register row, with defaults for what they lack."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...bounds import value_within
from ...dam import Dam
from ...errors import DamError
from ...failure.section import Points, Section, Zone, trapezoid_section
from ...failure.seepage.bank import BankSeepage, SeepageWater
from ...failure.soil import Retention, Soil
from ...language import tr
from ...notes import Note, assumed
from ...progress import LOGGED, Progress
from ..hydrology.pond import default_freeboard_m, read_freeboard_m
from .slip_settings import EmbankmentSettings
from .surveyed_sections import SOIL_FIELDS, Survey, Surveys

# Beyond these, a value is a slip of the pen or is in another unit.
_PLAUSIBLE = {
    "gamma_knm3": (10.0, 30.0),
    "c_kpa": (0.0, 1000.0),
    "phi_deg": (0.0, 60.0),
    "k_ms": (1e-13, 0.1),
    "height_m": (0.5, 200.0),
    "slope_up": (0.2, 20.0),
    "slope_dn": (0.2, 20.0),
    "crest_w_m": (0.1, 200.0),
}
_GROUND_BEYOND_TOES = 2.0  # in heights
_SLIVER_SHARE = 0.005
_HEIGHT_MISMATCH = 1.25


@dataclass(frozen=True)
class Embankment:
    section: Section
    full_pool_m: float
    notes: tuple[Note, ...]
    # The soil fields for which some part of the section has the default.
    defaulted: frozenset[str]
    is_surveyed: bool

    @property
    def has_soil_data(self) -> bool:
        return not self.defaulted & {"c_kpa", "phi_deg"}

    def steady_water(self, progress: Progress = LOGGED) -> SeepageWater:
        """Return the seepage under a pond that has long been full. It takes some hundredths of a second."""
        return BankSeepage(self.section, self.full_pool_m).steady(progress)


def read_embankment(dam: Dam, settings: EmbankmentSettings, surveys: Surveys | None = None) -> Embankment:
    """Without a survey, z = 0 is the ground at the toes and x = 0 the upstream toe."""
    notes: list[Note] = []
    soils = _Soils(settings, notes)
    survey = surveys.of(dam) if surveys else None
    if survey is None:
        section = _standard_section(dam, soils.complete(_register_soil(dam)), settings, notes)
        freeboard_m = read_freeboard_m(dam, notes)
    else:
        section = _surveyed_section(dam, survey, soils, notes)
        freeboard_m = _surveyed_freeboard_m(dam, section, notes)
    full_pool_m = section.crest_m - freeboard_m
    return Embankment(section, full_pool_m, tuple(notes), frozenset(soils.defaulted), survey is not None)


def gives_strength(dam: Dam) -> bool:
    """Whether the register has both the cohesion and the friction angle."""
    return _known(_register_soil(dam)).keys() >= {"c_kpa", "phi_deg"}


def _register_soil(dam: Dam) -> dict[str, float]:
    return {field: value for field in SOIL_FIELDS if (value := dam.number(field)) is not None}


def _known(values: Mapping[str, float]) -> dict[str, float]:
    """Registers write 0 for unknown, but a soil may well lack one of cohesion and friction."""
    has_strength = values.get("c_kpa") or values.get("phi_deg")
    return {
        field: value
        for field, value in values.items()
        if value or (has_strength and field in ("c_kpa", "phi_deg"))
    }


def _plausible(field: str, value: float) -> float:
    return value_within(field, value, *_PLAUSIBLE[field])


class _Soils:
    """Completes soils with the defaults, and remembers which it used."""

    def __init__(self, settings: EmbankmentSettings, notes: list[Note]) -> None:
        self.default, self._notes = settings.default_soil, notes
        self.defaulted: set[str] = set()

    def complete(
        self, values: Mapping[str, float], retention: Retention | None = None, zone: str = ""
    ) -> Soil:
        known = {field: _plausible(field, value) for field, value in _known(values).items()}
        soil = replace(self.default, retention=retention or self.default.retention, **known)
        missing = [field for field in SOIL_FIELDS if field not in known]
        if missing:
            self.defaulted.update(missing)
            listed = ", ".join(f"{field} {getattr(soil, field):g}" for field in missing)
            text = (
                tr("Default soil is assumed in zone {zone}: {values}.")
                if zone
                else tr("Default soil is assumed: {values}.")
            )
            self._notes.append(assumed(text.format(zone=zone, values=listed)))
        return soil


def _standard_section(dam: Dam, soil: Soil, settings: EmbankmentSettings, notes: list[Note]) -> Section:
    height_m = _plausible("height_m", dam.required_size("height_m"))
    defaults = {
        "crest_w_m": settings.crest_width_m or max(3.0, 0.2 * height_m + 2),
        "slope_up": settings.slope_up,
        "slope_dn": settings.slope_dn,
    }
    given = {field: _plausible(field, size) for field in defaults if (size := dam.size(field))}
    if listed := ", ".join(f"{field} {value:.3g}" for field, value in defaults.items() if field not in given):
        notes.append(assumed(tr("A standard section is assumed: {values}.").format(values=listed)))
    shape = defaults | given
    return trapezoid_section(height_m, shape["crest_w_m"], shape["slope_up"], shape["slope_dn"], soil)


def _surveyed_section(dam: Dam, survey: Survey, soils: _Soils, notes: list[Note]) -> Section:
    points = survey.surface.points
    drawn = Section(points, min(z_m for _, z_m in points) - 1, soils.default)
    if drawn.crest_m <= max(points[0][1], points[-1][1]):
        raise DamError(tr("The surveyed surface must rise from the pond's bed to the crest and fall again."))
    height_m = _plausible("height_m", drawn.height_m)
    base_m = float(drawn.z_m.min()) - height_m if survey.base_m is None else survey.base_m
    surface = _with_ground_beyond(drawn)
    zones = tuple(
        Zone(
            part.name,
            _stretched(part.points, points, surface),
            soils.complete(part.soil_values, part.retention, part.name),
        )
        for part in survey.zones
    )
    section = Section(surface, base_m, zones[0].soil if zones else soils.default, zones)
    zoned_m2 = sum(shape.area for shapes in section.zone_shapes for shape in shapes)
    if zoned_m2 < (1 - _SLIVER_SHARE) * section.outline.area:
        values = _register_soil(dam) | dict(survey.surface.soil_values)
        section = replace(section, soil=soils.complete(values, survey.surface.retention))
    notes.append(Note(tr("The surveyed section is used.")))
    registered_m = dam.size("height_m")
    if registered_m and not 1 / _HEIGHT_MISMATCH <= height_m / registered_m <= _HEIGHT_MISMATCH:
        text = tr("The surveyed section is {surveyed:.1f} m high, but the register says {registered:.1f} m.")
        notes.append(assumed(text.format(surveyed=height_m, registered=registered_m)))
    return section


def _with_ground_beyond(drawn: Section) -> Points:
    """Carry the ground on level, so that the model's ends disturb neither the seepage nor the circles."""
    crest = int(drawn.z_m.argmax())
    bed_m = drawn.z_m[:crest].min()
    heel_x_m = drawn.x_m[np.flatnonzero(drawn.z_m[:crest] <= bed_m + 0.02 * drawn.height_m)[-1]]
    reach_m, slack_m = _GROUND_BEYOND_TOES * drawn.height_m, 0.1 * drawn.height_m
    start_m, end_m = float(heel_x_m - reach_m), drawn.toe_x_m + reach_m
    (first_x, first_z), (last_x, last_z) = drawn.surface[0], drawn.surface[-1]
    before = ((start_m, first_z),) if start_m < first_x - slack_m else ()
    after = ((end_m, last_z),) if end_m > last_x + slack_m else ()
    return (*before, *drawn.surface, *after)


def _stretched(outline: Points, drawn: Points, surface: Points) -> Points:
    """A layer that reaches an end of the survey goes on with the ground."""
    stretched = []
    ends = {drawn[end][0]: surface[end][0] for end in (0, -1) if drawn[end] != surface[end]}
    corners = [corner for corner, following in zip(outline, outline[1:] + outline[:1]) if corner != following]
    for (x_m, z_m), (next_x_m, next_z_m) in zip(corners, corners[1:] + corners[:1]):
        stretched.append((x_m, z_m))
        if x_m == next_x_m and x_m in ends:
            stretched += [(ends[x_m], z_m), (ends[x_m], next_z_m)]
    return tuple(stretched)


def _surveyed_freeboard_m(dam: Dam, section: Section, notes: list[Note]) -> float:
    if dam.size("freeboard") or dam.size("height_m"):
        return read_freeboard_m(dam, notes)
    freeboard_m = default_freeboard_m(section.height_m)
    notes.append(
        assumed(tr("The crest is assumed {value:.2f} m above full water.").format(value=freeboard_m))
    )
    return freeboard_m
