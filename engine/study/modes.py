"""A dam's failure modes as its fields give them, and the one probability that they join into."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from ..cells import parse_text
from ..dam import Column, Dam
from ..decision.ranking import join_causes
from ..errors import DamError, InputError
from ..language import tr
from ..progress import Progress, tracked
from .dam_table import DamTable
from .stability.slip_settings import RETURN_PERIODS_YR

# Each mode goes by the id of the tool that assesses it. GIVEN is a `p_fail` of the user's own.
OVERFLOW, SLIP, LIQUEFACTION, SEISMIC, GIVEN = "overflow", "slip", "liquefaction", "seismic", "given"
MODE_FIELDS = {OVERFLOW: "p_overflow", SLIP: "p_slip", LIQUEFACTION: "p_liquef", SEISMIC: "p_seismic"}
_BASIS_FIELDS = {OVERFLOW: "basis_over", SLIP: "basis_slip"}


class Basis(Enum):
    COMPUTED = "computed"
    FLOOR = "floor"
    UNKNOWN = "unknown"


def mode_label(mode: str) -> str:
    return {
        OVERFLOW: tr("Overflow"),
        SLIP: tr("Slip"),
        LIQUEFACTION: tr("Liquefaction"),
        SEISMIC: tr("Earthquake deformation or sliding"),
        GIVEN: tr("Given by the user"),
    }[mode]


def joined(probabilities: Mapping[str, float]) -> float:
    """Join the larger rain mode with the larger earthquake mode, so that no cause counts twice."""
    rain = max(probabilities.get(mode, 0.0) for mode in (OVERFLOW, SLIP, GIVEN))
    earthquake = max(probabilities.get(mode, 0.0) for mode in (LIQUEFACTION, SEISMIC))
    return float(join_causes(rain, earthquake)) if earthquake else rain


@dataclass(frozen=True)
class Modes:
    """The assessed modes of one dam. `unfloored` has the same keys as `shown`."""

    shown: Mapping[str, float]
    bases: Mapping[str, Basis]
    unfloored: Mapping[str, float]

    @property
    def p_fail(self) -> float:
        return joined(self.shown)

    @property
    def dominant(self) -> str:
        """Among equals, a computed probability says more than a floor or an unknown spillway."""
        return max(self.shown, key=lambda mode: (self.shown[mode], self.bases[mode] is Basis.COMPUTED))

    @property
    def spillway_unknown(self) -> bool:
        return Basis.UNKNOWN in self.bases.values()


class ModeReader:
    def __init__(self, dams: DamTable) -> None:
        self._given_p, self._given_basis = dams.users_column("p_fail"), dams.users_column("p_basis")
        if self._given_p is None and not any(dams.has(field) for field in MODE_FIELDS.values()):
            raise InputError(
                tr(
                    "{table} has no failure probability. Run a probability tool first, such as overflow, "
                    "or add the field p_fail."
                ).format(table=dams.table.name)
            )
        if not dams.has("damage_jpy"):
            raise InputError(
                tr("{table} has no damage. Simulate the breaches first, or add the field damage_jpy.").format(
                    table=dams.table.name
                )
            )

    def read(self, dam: Dam) -> Modes:
        shown = {mode: p for mode, field in MODE_FIELDS.items() if (p := probability(dam, field)) is not None}
        if not shown and self._given_p is not None:
            given = probability(Dam("", None, dam.row, {"p_fail": (Column(self._given_p),)}), "p_fail")
            shown = {} if given is None else {GIVEN: given}
        if not shown:
            raise DamError(tr("The dam has no failure probability, so its risk is unknown."))
        bases = {mode: self._basis(dam, mode) for mode in shown}
        # A floor says only that the dam is safer than that, which is no evidence of any risk.
        unfloored = {mode: 0.0 if bases[mode] is Basis.FLOOR else p for mode, p in shown.items()}
        raw = probability(dam, "p_over_raw")
        if OVERFLOW in shown and raw is not None and not _was_edited(dam, shown[OVERFLOW]):
            unfloored[OVERFLOW] = raw
        return Modes(shown, bases, unfloored)

    def _basis(self, dam: Dam, mode: str) -> Basis:
        if mode == OVERFLOW and _was_edited(dam, dam.number("p_overflow") or 0.0):
            return Basis.COMPUTED
        # Any other value than the slip tool's floor was typed over it.
        if mode == SLIP and not _are_inverse(dam.number("p_slip") or 0.0, RETURN_PERIODS_YR[-1]):
            return Basis.COMPUTED
        text = dam.text(_BASIS_FIELDS.get(mode, ""))
        if not text and mode in (OVERFLOW, GIVEN) and self._given_basis is not None:
            text = parse_text(dam.row.get(self._given_basis))
        return next((basis for basis in Basis if basis.value == text.lower()), Basis.COMPUTED)


def _was_edited(dam: Dam, p_overflow: float) -> bool:
    """Whether the user has typed over the tool's probability, so that its companion fields are stale."""
    years = dam.number("t_over_yr")
    return years is not None and not _are_inverse(p_overflow, years)


def _are_inverse(yearly_probability: float, years: float) -> bool:
    return abs(yearly_probability * years - 1) <= 1e-4


def probability(dam: Dam, field: str) -> float | None:
    value = dam.number(field)
    if value is not None and not 0 <= value <= 1:
        raise DamError(
            tr("{field} is {value:g}, but a probability lies between 0 and 1. Correct it.").format(
                field=field, value=value
            )
        )
    return value


def read_damage_jpy(dam: Dam) -> float:
    if dam.number("damage_jpy") is None:
        raise DamError(tr("The dam has no damage figure, so its risk is unknown."))
    return dam.size("damage_jpy") or 0.0


@dataclass(frozen=True)
class DamRisk:
    modes: Modes
    damage_jpy: float

    @property
    def risk_jpy(self) -> float:
        return self.modes.p_fail * self.damage_jpy


def read_risks(dams: DamTable, progress: Progress) -> tuple[dict[int, DamRisk], dict[int, DamError]]:
    """Return, by index, the dams that have a risk and why the others have none."""
    reader, risks, errors = ModeReader(dams), {}, {}
    for index, dam in enumerate(tracked(dams.dams, progress)):
        try:
            risks[index] = DamRisk(reader.read(dam), read_damage_jpy(dam))
        except DamError as error:
            errors[index] = error
    if not risks:
        raise InputError(
            tr("No dam of {table} has both a probability and a damage. The first: {reason}").format(
                table=dams.table.name, reason=errors[0]
            )
        )
    return risks, errors
