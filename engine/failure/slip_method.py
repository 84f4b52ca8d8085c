"""The choice of limit-equilibrium method, apart from the search so that dialogs can load it cheaply."""

from enum import Enum


class SlipMethod(Enum):
    MODIFIED_FELLENIUS = "fellenius"
    BISHOP = "bishop"
    # Too low under high pore pressure. It is here because published benchmarks use it.
    ORDINARY_FELLENIUS = "ordinary"
