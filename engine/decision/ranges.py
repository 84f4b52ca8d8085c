"""How far the inputs of a risk may be wrong. All are assumptions that users can edit."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Ranges:
    """Each quantity is lognormal: two times in three it lies within this factor of its nominal value."""

    rain_factor: float = 1.15
    runoff_factor: float = 1.15
    # The median capacity of an unknown spillway, as a share of the 200-year flood.
    unknown_spillway_share: float = 0.7
    unknown_spillway_factor: float = 3.0
    spillway_from_width_factor: float = 1.3
    other_modes_factor: float = 2.0
    breach_peak_factor: float = 2.2
    # Damage varies as this power of the breach's peak, at the same volume.
    peak_exponent: float = 0.1
    price_factor: float = 1.2
    assets_factor: float = 1.3


# The ranges that a measurement at one dam can close.
MEASURABLE_FIELDS = (
    "unknown_spillway_share",
    "unknown_spillway_factor",
    "spillway_from_width_factor",
    "runoff_factor",
    "assets_factor",
)
