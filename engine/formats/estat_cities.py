"""From the figures of municipal tables to one set of values for each municipality."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from ..cells import fold
from ..errors import InputError
from ..language import tr
from ..messages import name_some
from ..progress import Progress
from .estat_municipal import MUNICIPAL_FIELDS, Figure

# Designated cities whose own code does not end in 100.
_SECOND_CITIES = ("14130", "14150", "22130", "27140", "40130")
_LEAST_SHARE_WITH_FLOOR_AREA = 0.9


def city_values(
    figures: Sequence[Figure], names: Mapping[str, str], progress: Progress
) -> dict[str, dict[str, float]]:
    """Return the `MUNICIPAL_FIELDS` that are known for each municipality in `names`, by its code."""
    repeats = Counter(map(fold, names.values()))
    codes = {fold(name): code for code, name in names.items() if repeats[fold(name)] == 1}
    wanted = {*names, *map(_whole_city, names)}
    grouped: dict[str, list[Figure]] = {}
    for figure in figures:
        code = codes.get(figure.city, figure.city)
        if code in wanted:
            grouped.setdefault(code, []).append(figure)
    chosen = {code: _choose(group) for code, group in grouped.items()}
    values = {}
    no_farmland = []
    for code in names:
        whole, own = chosen.get(_whole_city(code), {}), chosen.get(code, {})
        values[code] = _derive(whole) | _derive(own)
        if any(
            (f"{crop}_ha", "") in whole | own and f"{crop}_share" not in values[code]
            for crop in ("rice", "soy")
        ):
            no_farmland.append(names[code] or code)
    if no_farmland:
        progress.warn(
            tr(
                "No planted share is known for {cities}. Add a table of paddy and field area (耕地面積)."
            ).format(cities=name_some(no_farmland))
        )
    return values


def _whole_city(code: str) -> str:
    """Return the city that a ward belongs to. Crop statistics do not go down to wards."""
    if code[2:3] != "1":
        return code
    return max(
        (city for city in _SECOND_CITIES if city[:2] == code[:2] and city <= code), default=f"{code[:3]}00"
    )


def _choose(figures: Sequence[Figure]) -> dict[tuple[str, str], float]:
    """Take the newest year's total of each quantity and dwelling type."""
    best: dict[tuple[str, str], Figure] = {}
    for figure in sorted(figures, key=lambda figure: (-figure.year, figure.breakdowns)):
        least, most = MUNICIPAL_FIELDS.get(figure.quantity, (0.0, 1e9))
        if figure.value == 0 < least:
            continue  # nothing grown, or nobody living in that type of dwelling
        first = best.setdefault((figure.quantity, figure.dwelling), figure)
        if (first.year, first.breakdowns) == (figure.year, figure.breakdowns) and first.value != figure.value:
            raise InputError(
                tr(
                    "{first} and {second} give two values of {field} for {city}. "
                    "Keep only the total of one year in the table."
                ).format(first=first.place, second=figure.place, field=figure.quantity, city=figure.city)
            )
        if first is figure and not least <= figure.value <= most:
            raise InputError(
                tr(
                    "{place}: {field} is {value:g}, but must be from {least:g} to {most:g}. Check its unit."
                ).format(
                    place=figure.place, field=figure.quantity, value=figure.value, least=least, most=most
                )
            )
    return {key: figure.value for key, figure in best.items()}


def _derive(figures: Mapping[tuple[str, str], float]) -> dict[str, float]:
    values = {field: figures[field, ""] for field in MUNICIPAL_FIELDS if (field, "") in figures}
    for crop, land in (("rice", "paddy_ha"), ("soy", "field_ha")):
        if (f"{crop}_ha", "") in figures and figures.get((land, "")):
            # Soy is often grown on paddy, so its acreage can exceed the fields'.
            values.setdefault(f"{crop}_share", min(figures[f"{crop}_ha", ""] / figures[land, ""], 1.0))
    households = {dwelling: n for (quantity, dwelling), n in figures.items() if quantity == "households"}
    sized = {dwelling: n for dwelling, n in households.items() if ("floor_m2", dwelling) in figures}
    enough = sum(sized.values()) > _LEAST_SHARE_WITH_FLOOR_AREA * sum(households.values())
    if enough and (len(sized) > 1 or "floor_m2" not in values):
        values["floor_m2"] = sum(n * figures["floor_m2", dwelling] for dwelling, n in sized.items()) / sum(
            sized.values()
        )
    return values
