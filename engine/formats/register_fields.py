"""The dam fields that a register can give, and the headings that they go by."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from .. import units
from ..cells import fold
from ..language import tr
from ..units import Dimension, unit_factor


@dataclass(frozen=True)
class RegisterField:
    name: str
    # Best first, separated by spaces.
    headings: str
    # None for text.
    dimension: Dimension | None = None
    # Whether 0 is a value; for a size, registers write it for unknown.
    may_be_zero: bool = False


FIELDS = {
    field.name: field
    for field in (
        # Not 番号 or No., which are row counters that change with every edition.
        RegisterField(
            "dam_id", "ため池コード ため池id ため池番号 コード番号 管理番号 台帳番号 施設番号 コード code id"
        ),
        RegisterField(
            "name",
            "ため池名称 ため池名 ため池の名称 名称 池名 施設名 施設名称 reservoirname pondname damname",
        ),
        RegisterField("station", "雨量観測所 雨量観測所名 観測所 観測所名"),
        RegisterField("height_m", "堤高 堤体高 堤体高さ 堤高さ 堤防高 damheight height", units.LENGTH_M),
        RegisterField("volume_m3", "総貯水量 総貯水容量 貯水量 貯水容量 volume storage", units.VOLUME_M3),
        RegisterField("length_m", "堤頂長 堤長 堤体長 堤体延長 堤延長 crestlength", units.LENGTH_M),
        RegisterField("crest_w_m", "天端幅 堤頂幅 crestwidth", units.LENGTH_M),
        RegisterField(
            "slope_up", "上流法勾配 上流側法勾配 上流法面勾配 上流側法面勾配 上流勾配", units.SLOPE
        ),
        RegisterField(
            "slope_dn", "下流法勾配 下流側法勾配 下流法面勾配 下流側法面勾配 下流勾配", units.SLOPE
        ),
        # Not 余裕高, which is measured from the design flood level and not from full water level.
        RegisterField(
            "freeboard", "満水位上の高さ 満水位から堤頂までの高さ", units.LENGTH_M, may_be_zero=True
        ),
        RegisterField("catch_km2", "流域面積 集水面積 catchmentarea catchment", units.AREA_KM2),
        RegisterField("runoff", "ピーク流出係数 流出係数 runoffcoefficient", units.RATIO),
        RegisterField("pond_m2", "満水面積 常時満水面積 貯水面積 湛水面積 池面積 pondarea", units.AREA_M2),
        RegisterField(
            "spill_m3s",
            "洪水吐能力 洪水吐流下能力 洪水吐放流能力 洪水吐排水能力 余水吐能力 spillwaycapacity",
            units.DISCHARGE_M3S,
        ),
        RegisterField(
            "spill_w_m", "洪水吐幅 洪水吐越流幅 洪水吐幅員 越流幅 余水吐幅 spillwaywidth", units.LENGTH_M
        ),
        RegisterField("gamma_knm3", "単位体積重量 湿潤単位体積重量", units.WEIGHT_KNM3),
        RegisterField("c_kpa", "粘着力 有効粘着力", units.STRESS_KPA, may_be_zero=True),
        RegisterField("phi_deg", "内部摩擦角 せん断抵抗角", units.ANGLE_DEG, may_be_zero=True),
        RegisterField("k_ms", "透水係数 飽和透水係数", units.SPEED_MS),
        RegisterField("pga_g", "地表最大加速度 最大加速度", units.ACCELERATION_G, may_be_zero=True),
        RegisterField("spt_n", "n値 平均n値 標準貫入試験のn値", units.COUNT, may_be_zero=True),
        RegisterField("fines_pct", "細粒分含有率", units.PERCENT, may_be_zero=True),
        RegisterField("ky_g", "降伏震度", units.RATIO, may_be_zero=True),
    )
}
# Read to tell ponds of one name apart, but not written as fields of their own.
PLACE_FIELDS = {
    field.name: field
    for field in (
        RegisterField("prefecture", "都道府県 都道府県名 県名"),
        RegisterField("city", "市区町村 市区町村名 市町村 市町村名 市町 市町名 municipality"),
        RegisterField("address", "町域名番地 所在地 住所"),
    )
}

_FOOTNOTE = re.compile(r"\(?(?:[※*]|注)\d*\)?")
_FILLERS = re.compile(r"[_、・]|単位:|(?<=吐)[きの]")
_BRACKETS = str.maketrans("[]【】〔〕<>〈〉{}", "()" * 6)
_GROUPS = re.compile("^(?:ため池の?|堤体の?)?(?:諸元|規模|構造)?")
# An engineer's symbol may stand between a heading and its unit, as in 堤高H(m).
_SYMBOL = re.compile(r"^(?:\(?[hvlbqkcφγ]['′]?\)?|a)(?=\(|$)")


@dataclass(frozen=True)
class Reading:
    """What a heading gives. The lower `rank` wins; `unit` is all that follows the field's name."""

    field: RegisterField
    rank: int
    unit: str


def plain_heading(heading: str) -> str:
    """Fold a heading, and drop its footnote marks and the spellings that do not matter."""
    text = _FILLERS.sub("", _FOOTNOTE.sub("", fold(heading).translate(_BRACKETS)))
    return re.sub("溜め?池", "ため池", text)


@lru_cache(maxsize=4096)
def read_heading(heading: str) -> Reading | None:
    """Return the field that a register's heading gives. Our own field names are not looked for here."""
    text = plain_heading(heading)
    for candidate in (text, _GROUPS.sub("", text)):
        for field, rank, stem in _stems():
            if not candidate.startswith(stem):
                continue
            rest = candidate[len(stem) :]
            if field.dimension is None:
                if not rest:
                    return Reading(field, rank, "")
                continue
            rest = _SYMBOL.sub("", rest)
            if not rest.strip("()") or unit_factor(rest, field.dimension):
                return Reading(field, rank, rest.strip("()"))
            if rest.startswith("("):
                # An unknown unit, or a qualifier such as (改修前): any plain heading is better.
                return Reading(field, rank + 100, rest)
    return None


def _stems() -> Iterator[tuple[RegisterField, int, str]]:
    for field in (*FIELDS.values(), *PLACE_FIELDS.values()):
        for rank, stem in enumerate(field.headings.split()):
            yield field, rank, stem


def field_aliases() -> dict[str, str]:
    return {
        "dam_id": tr("Dam ID"),
        "name": tr("Name"),
        "station": tr("Rain station"),
        "height_m": tr("Dam height (m)"),
        "volume_m3": tr("Storage (m³)"),
        "length_m": tr("Crest length (m)"),
        "crest_w_m": tr("Crest width (m)"),
        "slope_up": tr("Upstream slope (1:n)"),
        "slope_dn": tr("Downstream slope (1:n)"),
        "freeboard": tr("Crest above full water level (m)"),
        "catch_km2": tr("Catchment area (km²)"),
        "runoff": tr("Peak runoff coefficient"),
        "pond_m2": tr("Water surface (m²)"),
        "spill_m3s": tr("Spillway capacity (m³/s)"),
        "spill_w_m": tr("Spillway width (m)"),
        "gamma_knm3": tr("Unit weight (kN/m³)"),
        "c_kpa": tr("Cohesion (kPa)"),
        "phi_deg": tr("Friction angle (°)"),
        "k_ms": tr("Permeability (m/s)"),
        "pga_g": tr("Peak ground acceleration (g)"),
        "spt_n": tr("SPT N value"),
        "fines_pct": tr("Fines content (%)"),
        "ky_g": tr("Yield coefficient"),
    }
