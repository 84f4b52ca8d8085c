"""The quantities that a statistics layer gives, row by row."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....cells import fold, parse_number
from ....damage.prices import INDUSTRIES
from ....errors import InputError
from ....formats.estat_columns import with_standard_fields
from ....language import tr
from ....prefectures import parse_prefecture, prefecture_of_address, prefecture_of_city
from ....progress import Progress
from ....table import Table

# Counts, by the survey that gives them.
SURVEYS = (("households", "people"), ("offices", "employees"), ("farms",))
COUNTS = tuple(name for survey in SURVEYS for name in survey)
# Figures that hold throughout a zone and replace a default, each with its greatest possible value.
LOCAL_FIGURES = {
    "floor_m2": 1000.0,
    "storeys": 100.0,
    "rice_kg10a": 5000.0,
    "soy_kg10a": 5000.0,
    "rice_share": 1.0,
    "soy_share": 1.0,
}
PREFECTURE = "pref"
PREFECTURE_HEADINGS = (
    "pref",
    "prefecture",
    "pref_code",
    "pref_name",
    "都道府県",
    "都道府県名",
    "都道府県コード",
)

# How e-Stat writes a true zero, and a figure that it withholds.
_SYMBOLS = {"-": 0.0, "*": np.nan, "x": np.nan, "...": np.nan}


@dataclass(frozen=True)
class LayerValues:
    # A row for each row of the layer, NaN where blank. Employees have a column for each industry and a last
    # for those of no stated industry; the others have one column.
    quantities: dict[str, np.ndarray]
    # 0 where not stated.
    years: np.ndarray

    def rows_of(self, name: str) -> np.ndarray:
        """Return which rows belong to the survey that gives a count, even if they withhold it."""

        def stated(names: tuple[str, ...]) -> np.ndarray:
            columns = [self.quantities[other][:, 0] for other in names if other in self.quantities]
            return np.isfinite(columns).any(axis=0)

        # The importer adds undated rows that only carry a municipality's figures to empty land.
        only_local = stated(tuple(LOCAL_FIGURES)) & (self.years == 0)
        return stated(next(survey for survey in SURVEYS if name in survey)) | ~(stated(COUNTS) | only_local)


def read_values(table: Table, progress: Progress) -> LayerValues:
    table, quantities = with_standard_fields(table), {}
    for name in (*COUNTS, *LOCAL_FIGURES):
        progress.check_cancelled()
        values = _read_employees(table, progress) if name == "employees" else _read_column(table, name)
        if values is not None and np.isfinite(values).any():
            quantities[name] = values.reshape(len(table), -1)
    if not quantities:
        raise InputError(
            tr(
                "{layer} has no households, people, offices or employees. Its fields are: {fields}. "
                "Check that it is the right layer, or import the e-Stat files first."
            ).format(layer=table.name, fields=", ".join(table.columns) or "-")
        )
    prefectures = read_prefectures(table)
    if np.isfinite(prefectures).any():
        quantities[PREFECTURE] = prefectures[:, None]
    years = _read_column(table, "year")
    return LayerValues(quantities, np.zeros(len(table)) if years is None else np.nan_to_num(years))


def read_prefectures(table: Table) -> np.ndarray:
    """Return each row's prefecture code, NaN where it names none."""
    codes = np.full(len(table), np.nan)
    readers = [(heading, parse_prefecture) for heading in PREFECTURE_HEADINGS]
    readers += [(heading, prefecture_of_address) for heading in ("address", "所在地", "住所")]
    for heading, parse in (*readers, ("city", prefecture_of_city)):
        if column := table.find(heading):
            cells = [row.get(column) for row in table.rows]
            parsed = {cell: parse(cell) or np.nan for cell in set(cells)}
            codes = np.where(np.isnan(codes), [parsed[cell] for cell in cells], codes)
    return codes


def _read_employees(table: Table, progress: Progress) -> np.ndarray | None:
    values = np.full((len(table), len(INDUSTRIES) + 1), np.nan)
    for place, name in enumerate([*(f"emp_{industry.lower()}" for industry in INDUSTRIES), "employees"]):
        progress.check_cancelled()
        if (column := _read_column(table, name)) is not None:
            values[:, place] = column
    blank = np.isnan(values).all(axis=1)
    values = np.nan_to_num(values)
    values[:, -1] = np.maximum(values[:, -1] - values[:, :-1].sum(axis=1), 0)
    values[blank] = np.nan
    return values


def _read_column(table: Table, name: str) -> np.ndarray | None:
    column = table.find(name)
    if column is None:
        return None
    values = np.array([_read_cell(table, index, column) for index in range(len(table))], np.float64)
    wrong = np.flatnonzero((values < 0) | (values > LOCAL_FIGURES.get(name, np.inf)))
    if wrong.size:
        raise InputError(
            tr(
                "{table}, row {row}: {field} is {value:g}, which is not possible. Correct it or empty it."
            ).format(table=table.name, row=wrong[0] + 1, field=column, value=values[wrong[0]])
        )
    return values


def _read_cell(table: Table, index: int, column: str) -> float | None:
    value = table.rows[index].get(column)
    try:
        return parse_number(value)
    except ValueError:
        symbol = fold(str(value))
        return _SYMBOLS[symbol] if symbol in _SYMBOLS else table.number(index, column)
