"""What looks wrong in a register. A flag removes no row; it tells the user where to look."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

import numpy as np

from ..cells import fold
from ..gis.crs import METRES_PER_DEGREE
from ..language import tr
from ..notes import Note, assumed
from ..progress import Progress, tracked

# West, south, east, north: the main islands, the Nansei islands, and the Izu and Ogasawara islands.
JAPAN = ((128.3, 30.0, 149.0, 45.7), (122.8, 24.0, 131.5, 30.0), (139.0, 24.0, 142.5, 30.0))
# Storage over height cubed. A V-shaped gully with 1:1 sides and a 1:3 bed still holds about 1.
LEAST_FULLNESS, GREATEST_FULLNESS = 1.0, 50_000.0
GREATEST_HEIGHT_M = 100.0
PONDS_ON_ONE_POINT = 3
FAR_KM = 40.0
_LEAST_NEIGHBOURS = 5
_ABANDONED = re.compile(r"[(\[【〔<]\W*(廃止|消滅|埋め?立|廃池|撤去)(?!予定|検討)|(廃止|消滅|埋立)済?み?$")


class Flag(Enum):
    DUPLICATE = "duplicate"
    ABANDONED = "abandoned"
    NO_POSITION = "no_position"
    BAD_POSITION = "bad_position"
    DOUBTFUL_POSITION = "doubtful_position"
    NO_SIZE = "no_size"
    DOUBTFUL_SIZE = "doubtful_size"
    BAD_VALUE = "bad_value"

    def label(self) -> str:
        return {
            Flag.DUPLICATE: tr("Listed more than once"),
            Flag.ABANDONED: tr("Abandoned"),
            Flag.NO_POSITION: tr("No position"),
            Flag.BAD_POSITION: tr("Impossible position"),
            Flag.DOUBTFUL_POSITION: tr("Doubtful position"),
            Flag.NO_SIZE: tr("Height or storage unknown"),
            Flag.DOUBTFUL_SIZE: tr("Height does not fit the storage"),
            Flag.BAD_VALUE: tr("Unreadable value"),
        }[self]


@dataclass
class Entry:
    """One row of a register on its way through the checks."""

    # The file and row, for messages.
    place: str
    cells: Mapping[str, object]
    # Our fields. `dam_id` is the register's own until `assign_ids` has run.
    values: dict[str, str | float | None]
    lonlat: tuple[float, float] | None
    # Made from the name and the place.
    made_id: str
    municipality: str
    findings: list[tuple[Flag, Note]] = field(default_factory=list)

    def flag(self, flag: Flag, text: str) -> None:
        self.findings.append((flag, assumed(text)))

    def size(self, name: str) -> float | None:
        value = self.values.get(name)
        return value if isinstance(value, float) else None


def check_entry(entry: Entry) -> None:
    """Run the checks that need no other row. An impossible position is taken away."""
    if _ABANDONED.search(fold(str(entry.values["name"] or ""))):
        entry.flag(Flag.ABANDONED, tr("The name says that the pond is abandoned."))
    if entry.lonlat and not _in_japan(*entry.lonlat):
        entry.flag(Flag.BAD_POSITION, _outside_japan(*entry.lonlat))
        entry.lonlat = None
    elif entry.lonlat and _is_rough(*entry.lonlat):
        entry.flag(Flag.DOUBTFUL_POSITION, tr("The position is given only to whole minutes or degrees."))
    for text in _size_doubts(entry.size("height_m"), entry.size("volume_m3"), entry.size("pond_m2")):
        entry.flag(Flag.DOUBTFUL_SIZE, text)


def check_positions(entries: Sequence[Entry], progress: Progress) -> None:
    """Flag ponds heaped on one point, such as a town hall, and those far from the rest of their town."""
    by_point, by_town = defaultdict(list), defaultdict(list)
    for entry in tracked(entries, progress):
        if entry.lonlat:
            by_point[entry.lonlat].append(entry)
            by_town[entry.municipality].append(entry)
    for heap in by_point.values():
        if len(heap) >= PONDS_ON_ONE_POINT and len({entry.made_id for entry in heap}) >= PONDS_ON_ONE_POINT:
            text = tr("{count} ponds share this very position.").format(count=len(heap))
            for entry in heap:
                entry.flag(Flag.DOUBTFUL_POSITION, text)
    for town, members in by_town.items():
        progress.check_cancelled()
        if town and len(members) >= _LEAST_NEIGHBOURS:
            _flag_far(members)


def assign_ids(entries: Sequence[Entry], progress: Progress) -> None:
    """Give each row an id of its own, the same whatever the order of the rows, and flag the repeats."""
    by_id, by_pond = defaultdict(list), defaultdict(list)
    for entry in tracked(entries, progress):
        by_id[str(entry.values["dam_id"] or entry.made_id or "T")].append(entry)
        if entry.lonlat and entry.values["name"]:
            by_pond[entry.made_id].append(entry)
    taken, flagged = set(by_id), set()
    for dam_id, group in by_id.items():
        progress.check_cancelled()
        if len(group) > 1:
            group.sort(key=_content)
        number = 1
        for previous, entry in zip(group, group[1:]):
            # Without ids or positions, two ponds of one name in one town are common.
            if entry.values["dam_id"] or entry.lonlat or _content(entry) == _content(previous):
                _flag_repeat(entry, group[0])
                flagged.add(id(entry))
            while (unique := f"{dam_id}#{(number := number + 1)}") in taken:
                continue
            entry.values["dam_id"] = unique
        group[0].values["dam_id"] = dam_id
    for group in by_pond.values():
        first, *repeats = sorted(group, key=lambda entry: str(entry.values["dam_id"]))
        for entry in repeats:
            if id(entry) not in flagged:
                _flag_repeat(entry, first)


def _content(entry: Entry) -> str:
    return repr([*(value for name, value in entry.values.items() if name != "dam_id"), entry.made_id])


def _flag_repeat(entry: Entry, first: Entry) -> None:
    text = tr("It has the same ID, or the same name and place, as {dam}.")
    entry.flag(Flag.DUPLICATE, text.format(dam=first.values["dam_id"] or first.made_id))


def _in_japan(lon: float, lat: float) -> bool:
    return any(west <= lon <= east and south <= lat <= north for west, south, east, north in JAPAN)


def _outside_japan(lon: float, lat: float) -> str:
    if _in_japan(lon + 100, lat):
        text = tr("Latitude {lat:.4f}, longitude {lon:.4f} is outside Japan. The longitude may lack its 100.")
    else:
        text = tr("Latitude {lat:.4f}, longitude {lon:.4f} is outside Japan. Correct it in the register.")
    return text.format(lat=lat, lon=lon)


def _is_rough(lon: float, lat: float) -> bool:
    """Both lie on a whole minute, or on the 59′59″ that a conversion makes of a whole degree."""
    for degrees in (lon, lat):
        seconds = round(degrees * 3600, 2)
        if seconds % 60 and seconds % 3600 < 3599:
            return False
    return True


def _size_doubts(height_m: float | None, volume_m3: float | None, pond_m2: float | None) -> Iterator[str]:
    if height_m is None:
        return
    if height_m > GREATEST_HEIGHT_M:
        yield tr("A height of {height:g} m is too great for a pond.").format(height=height_m)
    elif volume_m3 and not LEAST_FULLNESS * height_m**3 <= volume_m3 <= GREATEST_FULLNESS * height_m**3:
        yield tr("A height of {height:g} m does not fit a storage of {volume:,.0f} m³.").format(
            height=height_m, volume=volume_m3
        )
    # Twice, because registers round small areas coarsely.
    elif volume_m3 and pond_m2 and volume_m3 > 2 * pond_m2 * height_m:
        yield tr(
            "The storage and water surface give a mean depth of {depth:.1f} m, above the height."
        ).format(depth=volume_m3 / pond_m2)


def _flag_far(members: list[Entry]) -> None:
    points = np.array([entry.lonlat for entry in members])
    centre = np.median(points, axis=0)
    offsets = (points - centre) * [np.cos(np.radians(centre[1])), 1]
    distances_km = np.hypot(*offsets.T) * METRES_PER_DEGREE / 1000
    for index in np.flatnonzero(distances_km > max(FAR_KM, 5 * np.median(distances_km))):
        members[index].flag(
            Flag.DOUBTFUL_POSITION,
            tr("It lies {distance:.0f} km from the other ponds of its municipality.").format(
                distance=distances_km[index]
            ),
        )
