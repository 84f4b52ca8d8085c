"""Synthetic inputs for the two earthquake tools. None of them describes real ground or real hazard."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from html import escape
from pathlib import Path

from ..files import write_text
from ..formats.mesh import MeshSize, code_at
from .writing import write_csv

_PGV_CMS = (
    *range(0, 20, 2),
    *range(20, 50, 3),
    *range(50, 100, 5),
    *range(100, 200, 10),
    *range(200, 301, 20),
)
_PGA_EDGES_G = (0.0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 0.9)
_MAGNITUDE_SHARES = {(5.5, 6.5): 0.5, (6.5, 7.5): 0.35, (7.5, 8.5): 0.15}
# Bottom depth, soil name and symbol.
_STRATA = (
    (1.2, "盛土(粘性土)", "BS"),
    (4.6, "盛土(シルト質砂)", "BS"),
    (6.5, "砂質シルト", "MS"),
    (9.0, "砂礫", "GS"),
)
_BLOWS = (4, 5, 7, 8, 6, 9, 24, 38)


def write_earthquake_sample(folder: Path, sites: Sequence[tuple[float, float]]) -> None:
    """`sites` are the dams' longitudes and latitudes. The fourth and fifth get a boring log."""
    for place, mesh in enumerate(sorted({code_at(lon, lat, MeshSize.KM) for lon, lat in sites})):
        write_text(folder / "jshis" / f"hzcv_{mesh}.json", _curve_json(mesh, 1 + 0.04 * place))
    write_csv(folder / "hazard_matrix.csv", _hazard_matrix())
    for number, (lon, lat) in enumerate(sites[3:5], start=1):
        tests = [(depth + 1.15, blows * number, 300) for depth, blows in enumerate(_BLOWS)]
        log = boring_xml(f"見本No.{number}", (lon, lat), _STRATA, tests, water_m=1.6)
        write_text(folder / "borings" / f"BED{number:04}.XML", log, "cp932")
    write_csv(
        folder / "settlement.csv",
        [("sr_ratio", "s_over_h"), (0.04, 0.45), (0.1, 0.25), (0.2, 0.1), (0.4, 0.02)],
    )
    options = [
        ("option", "cost_jpy", "raise_m", "ky_g", "spt_n"),
        ("かさ上げ", 12_000_000, 1.0, None, None),
        ("押え盛土", 25_000_000, None, 0.35, None),
        ("全面改修", 70_000_000, 0.5, 0.4, 25),
    ]
    write_csv(folder / "rehabilitation.csv", options)


def _exceedance_rate(pgv_cms: float) -> float:
    return 0.25 / (1 + pgv_cms / 3) ** 1.7 * math.exp(-pgv_cms / 70)


def _curve_json(mesh: str, strength: float) -> str:
    probabilities = [
        -math.expm1(-30 * _exceedance_rate(level / strength)) if level else 1.0 for level in _PGV_CMS
    ]
    return json.dumps(
        {
            "status": "Success",
            "metaData": {"meshcode": mesh, "eqcode": "TTL_MTTL", "t": "T30", "note": "synthetic"},
            "sim": {"value": [f"{level:.4f}" for level in _PGV_CMS]},
            "prob": {"value": [f"{probability:.6e}" for probability in probabilities]},
        }
    )


def _hazard_matrix() -> list[tuple[object, ...]]:
    rows: list[tuple[object, ...]] = [("pga_min_g", "pga_max_g", "mag_min", "mag_max", "annual_rate")]
    for low, high in zip(_PGA_EDGES_G, (*_PGA_EDGES_G[1:], None)):
        rate = _exceedance_rate(89 * low) - (_exceedance_rate(89 * high) if high else 0.0)
        rows += [(low, high, *edges, f"{rate * share:.4g}") for edges, share in _MAGNITUDE_SHARES.items()]
    return rows


def boring_xml(
    name: str,
    lonlat: tuple[float, float],
    strata: Sequence[tuple[float, str, str]],
    tests: Sequence[tuple[float, float, float]],
    water_m: float,
) -> str:
    """A log of version 4.00. A test is its starting depth, its blows and its penetration in mm."""
    position = ""
    for axis, degrees in zip(("経度", "緯度"), lonlat):
        minutes, seconds = divmod(round(degrees * 3600, 2), 60)
        position += _elements(
            f"{axis}_", {"度": int(minutes // 60), "分": int(minutes % 60), "秒": f"{seconds:.2f}"}
        )
    layer = "工学的地質区分名現場土質名"
    groups = [(layer, dict(zip(("下端深度", layer, f"{layer}記号"), stratum))) for stratum in strata]
    groups += [
        ("標準貫入試験", dict(zip(("開始深度", "合計打撃回数", "合計貫入量"), test))) for test in tests
    ]
    groups.append(("孔内水位", {"孔内水位": water_m}))
    core = "\n".join(f"<{tag}>{_elements(f'{tag}_', children)}</{tag}>" for tag, children in groups)
    return (
        '<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE ボーリング情報 SYSTEM "BED0400.DTD">\n'
        '<ボーリング情報 DTD_version="4.00">\n<標題情報>'
        f"<調査基本情報><ボーリング名>{escape(name)}</ボーリング名></調査基本情報>\n"
        f"<経度緯度情報>{position}<測地系>02</測地系></経度緯度情報></標題情報>\n"
        f"<コア情報>\n{core}\n</コア情報>\n</ボーリング情報>\n"
    )


def _elements(prefix: str, children: dict[str, object]) -> str:
    return "".join(f"<{prefix}{tag}>{escape(str(value))}</{prefix}{tag}>" for tag, value in children.items())
