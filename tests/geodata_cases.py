"""Synthetic inputs, and a progress that listens, for the tests of the geodata importers."""

import json

from tameike_risk.engine.errors import Cancelled
from tameike_risk.engine.progress import LoggedProgress

CENSUS_HEAD = "KEY_CODE,HTKSYORI,HTKSAKI,GASSAN,{0}001,{0}034\r\n,,,,　人口（総数）,　世帯総数\r\n"


class Listener(LoggedProgress):
    """Keeps the messages, and cancels once the bar has passed `cancel_at`."""

    def __init__(self, cancel_at=2.0):
        self.infos, self.warnings, self.fractions, self._cancel_at = [], [], [0.0], cancel_at

    def report(self, fraction, text=""):
        self.fractions.append(fraction)
        self.check_cancelled()

    def check_cancelled(self):
        if self.fractions[-1] >= self._cancel_at:
            raise Cancelled

    def info(self, text):
        self.infos.append(text)

    def warn(self, text):
        self.warnings.append(text)

    @property
    def warned(self):
        return "\n".join(self.warnings)


def put(path, content, encoding="cp932"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def census_text(cells, table="T001101"):
    """`cells` maps a mesh code to (people, households)."""
    rows = (f"{code},0,,,{people},{households}\r\n" for code, (people, households) in cells.items())
    return CENSUS_HEAD.format(table) + "".join(rows)


def geojson_bytes(features):
    """Each feature is its properties and its west, south, east and north."""
    collection = [
        {
            "type": "Feature",
            "properties": properties,
            "geometry": {"type": "Polygon", "coordinates": [[[w, s], [e, s], [e, n], [w, n], [w, s]]]},
        }
        for properties, (w, s, e, n) in features
    ]
    return json.dumps({"type": "FeatureCollection", "features": collection}, ensure_ascii=False).encode()


def total(table, field):
    return sum(row[field] or 0 for row in table.rows)
