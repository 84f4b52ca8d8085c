"""What a user can tell the importers of registers and rain, where the files leave it open."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class RegisterSettings:
    # Columns that the user named for some fields, such as {"height_m": "H", "volume_m3": "V(千m3)"}.
    chosen_columns: Mapping[str, str] = field(default_factory=dict)
    # Units for columns that state none.
    volume_unit: str = ""
    pond_unit: str = ""
    catchment_unit: str = ""
    # Of the coordinates in the columns. Empty means JGD2011 for degrees, and unknown for metres.
    crs: str = ""
    # Japanese surveys have X to the north, and GIS programs to the east. None where nobody has said.
    x_is_north: bool | None = None
    # 34.2839 is 34°28′39″.
    packed_decimals: bool = False


@dataclass(frozen=True)
class RainImportSettings:
    # For files that name no station. Empty means the file's name.
    station: str = ""
    # For a table of years with one column a station, whose headings do not say what maxima it holds.
    duration_h: float | None = None
    ten_minutes: bool = False
