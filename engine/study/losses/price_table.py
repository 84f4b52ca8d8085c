"""The price table: the shipped files, a user's replacements, and the template that users start from."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from dataclasses import astuple, replace
from functools import cache

from ... import RESOURCES
from ...bounds import row_error
from ...cells import fold, parse_text
from ...damage.prices import BY_INDUSTRY, BY_PREFECTURE, INDUSTRIES, NATIONAL, Address, Figure
from ...damage.settings import EDITIONS
from ...errors import InputError
from ...language import tr
from ...prefectures import PREFECTURES, parse_prefecture, prefecture_name
from ...progress import Progress
from ...table import Table

FORMAT = 1
USER = "user"
_FILES = ("unit_prices.csv", "damage_rates.csv")
# Official tables print thousands of yen, so a figure this far from ours is probably in another unit.
_SUSPECT_RATIO = 50


def item_labels() -> dict[str, str]:
    return {
        "house_value": tr("Value of a house by floor area"),
        "floor_area": tr("Floor area of a household"),
        "floor_height": tr("Height of the floor above the ground"),
        "furniture_value": tr("Value of furniture"),
        "car_value": tr("Value of cars"),
        "cleanup_wage": tr("Cost of a day's clean-up"),
        "farm_depreciable_value": tr("Depreciable assets of a farm household"),
        "farm_stock_value": tr("Stock of a farm household"),
        "rice_price": tr("Price of rice"),
        "soy_price": tr("Price of soy"),
        "rice_yield": tr("Yield of rice"),
        "soy_yield": tr("Yield of soy"),
        "rice_share": tr("Planted share of paddy"),
        "soy_share": tr("Planted share of other farmland"),
        "golf_cost": tr("Construction cost of a golf course"),
        "depreciable_value": tr("Depreciable business assets"),
        "stock_value": tr("Business stock"),
        "added_value": tr("Added value of a working day"),
        "house_rate": tr("Damage rate of houses"),
        "furniture_rate": tr("Damage rate of furniture"),
        "depreciable_rate": tr("Damage rate of depreciable business assets"),
        "stock_rate": tr("Damage rate of business stock"),
        "farm_depreciable_rate": tr("Damage rate of depreciable farm assets"),
        "farm_stock_rate": tr("Damage rate of farm stock"),
        "suspension_days": tr("Days that business stops"),
        "stagnation_days": tr("Days that business runs at half"),
        "emergency_cost": tr("Emergency costs of an office"),
        "cleanup_days": tr("Days of clean-up"),
        "alternative_cost": tr("Extra living costs of a household"),
        "rice_rate": tr("Damage rate of rice"),
        "soy_rate": tr("Damage rate of soy"),
        "field_rate": tr("Damage rate of fields and golf courses"),
        "car_rate": tr("Damage rate of cars"),
    }


@cache
def shipped_figures() -> Mapping[Address, Figure]:
    figures = {}
    for name in _FILES:
        with (RESOURCES / "prices" / name).open(encoding="utf-8", newline="") as stream:
            for row in csv.DictReader(stream):
                value = float(row["value"]) if row["value"] else None
                address = Address(row["item"], row["edition"], row["key"], row["band"])
                figures[address] = Figure(value, row["unit"], row["year"], row["basis"], row["source"])
    return figures


def price_template() -> Table:
    """Return every shipped figure as a table that `read_figures` takes back."""
    names = ("format", *Address._fields, "value", "unit", "year", "basis", "source", "meaning")
    labels, rows = item_labels(), []
    for address, figure in shipped_figures().items():
        meaning = labels[address.item]
        if address.item in BY_PREFECTURE and address.key != NATIONAL:
            meaning += f" ({prefecture_name(int(address.key))})"
        rows.append(dict(zip(names, (FORMAT, *address, *astuple(figure), meaning))))
    return Table(tr("Price table"), dict.fromkeys(names, str) | {"format": int, "value": float}, rows)


def read_figures(table: Table | None, progress: Progress) -> dict[Address, Figure]:
    """Return the shipped figures, with those of the user's table in their place."""
    figures = dict(shipped_figures())
    if table is None:
        return figures
    _check_format(table)
    table.require("item")
    value_column = table.require("value")
    given: dict[Address, tuple[int, float]] = {}
    for index in table.filled_rows():
        address, value = _read_address(table, index), table.number(index, value_column)
        if value is None:
            continue
        _check_value(table, index, address.item, value)
        earlier, earlier_value = given.setdefault(address, (index, value))
        if earlier_value != value:
            problem = tr("Row {row} gives another value for the same figure. Keep one of the two.")
            raise row_error(table, index, problem.format(row=earlier + 1))
    # A row that names its edition, key or band overrules one that leaves them open.
    for pattern, (index, value) in sorted(given.items(), key=lambda entry: sum(map(bool, entry[0]))):
        addresses = _matches(pattern)
        if not addresses:
            raise row_error(table, index, _choices(pattern.item))
        _warn_if_suspect(table, index, value, addresses[0], progress)
        for address in addresses:
            figures[address] = _users_figure(table, index, address, value)
    changed = sum(figure.basis == USER for figure in figures.values())
    progress.info(tr("Figures replaced from {table}: {count}.").format(table=table.name, count=changed))
    return figures


def _text(table: Table, index: int, heading: str) -> str:
    return parse_text(table.rows[index].get(table.find(heading) or heading))


def _check_format(table: Table) -> None:
    column = table.find("format")
    if column and any((table.number(index, column) or FORMAT) > FORMAT for index in range(len(table))):
        raise InputError(
            tr("{table} is in a newer price format than this version reads. Update the plugin.").format(
                table=table.name
            )
        )


def _read_address(table: Table, index: int) -> Address:
    item, edition, key, band = (fold(_text(table, index, heading)) for heading in Address._fields)
    if item not in _units():
        problem = tr('"{item}" is not an item of the price table. Copy its name from the template.')
        raise row_error(table, index, problem.format(item=item))
    if item in BY_PREFECTURE:
        key = str(parse_prefecture(key) or key)
    return Address(item, edition, key.upper() if len(key) == 1 else key, band)


def _check_value(table: Table, index: int, item: str, value: float) -> None:
    unit = _units()[item]
    if fold(_text(table, index, "unit")) not in ("", fold(unit)):
        problem = tr("{item} must be given in {unit}. Convert the value and correct the unit.")
    elif value < 0:
        problem = tr("{item} cannot be negative.")
    elif unit == "fraction" and value > 1:
        problem = tr("{item} must lie between 0 and 1. Write 25 % as 0.25.")
    else:
        return
    raise row_error(table, index, problem.format(item=item, unit=unit))


def _warn_if_suspect(table: Table, index: int, value: float, address: Address, progress: Progress) -> None:
    shipped = shipped_figures().get(address) or shipped_figures().get(address._replace(key=NATIONAL))
    if (
        shipped
        and shipped.value
        and value
        and max(value / shipped.value, shipped.value / value) > _SUSPECT_RATIO
    ):
        problem = tr(
            "{item} is {value:,.10g}, far from the usual {usual:,.10g} {unit}. Check its unit."
        ).format(item=address.item, value=value, usual=shipped.value, unit=shipped.unit)
        progress.warn(str(row_error(table, index, problem)))


def _users_figure(table: Table, index: int, address: Address, value: float) -> Figure:
    shipped = shipped_figures().get(address)
    if shipped and shipped.value == value:
        return shipped
    figure = Figure(
        value, _units()[address.item], _text(table, index, "year"), USER, _text(table, index, "source")
    )
    # A source left as the template had it does not vouch for the new value.
    if not figure.source or any(figure.source == other.source for other in shipped_figures().values()):
        keeps_year = shipped is None or figure.year != shipped.year
        return replace(figure, source=table.name, year=figure.year if keeps_year else "")
    return figure


@cache
def _units() -> Mapping[str, str]:
    return {address.item: figure.unit for address, figure in shipped_figures().items()}


@cache
def _addresses(item: str) -> list[Address]:
    """Return every place that a figure of this item may take, whether one is shipped there or not."""
    addresses = [address for address in shipped_figures() if address.item == item]
    if item in BY_PREFECTURE:
        addresses += [Address(item, key=str(code)) for code in PREFECTURES]
    if item in BY_INDUSTRY:
        addresses += [Address(item, key=industry) for industry in INDUSTRIES]
    addresses += [at._replace(edition=edition) for at in addresses if at.edition for edition in EDITIONS]
    return list(dict.fromkeys(addresses))


def _matches(pattern: Address) -> list[Address]:
    return [
        address
        for address in _addresses(pattern.item)
        if all(wanted in ("", part) for wanted, part in zip(pattern, address))
    ]


def _choices(item: str) -> str:
    _, editions, keys, bands = (
        ", ".join(dict.fromkeys(filter(None, parts))) or "-" for parts in zip(*_addresses(item))
    )
    return tr(
        "{item} has no such edition, key or band. Editions: {editions}. Keys: {keys}. Bands: {bands}."
    ).format(item=item, editions=editions, keys=keys, bands=bands)
