"""Small tables for tests, written as CSV or made in memory from rows of dictionaries."""

import csv

from tameike_risk.engine.table import Table


def _headings(rows):
    return list(dict.fromkeys(heading for row in rows for heading in row))


def write_rows(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, _headings(rows))
        writer.writeheader()
        writer.writerows(rows)
    return path


def read_rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def table_of(rows, name="table"):
    headings = _headings(rows)
    return Table(name, dict.fromkeys(headings, object), [dict.fromkeys(headings) | row for row in rows])
