"""Boring logs in the national exchange format (ボーリング交換用データ), versions 1.10 to 4.00.

The surveyors' names and telephone numbers in a log are never read.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..cells import parse_number
from ..errors import InputError
from ..language import tr
from ..progress import Progress
from .archive import describe, walk
from .safe_xml import Element, parse_xml
from .tokyo_datum import tokyo_to_jgd

_ROOT = "ボーリング情報"
_MAX_BYTES = 2**25
_STANDARD_PENETRATION_CM = 30.0
# Each version's layer element, and the endings of its children for bottom depth, soil name and symbol.
_LAYER_TAGS = {
    "工学的地質区分名現場土質名": (
        "下端深度",
        "工学的地質区分名現場土質名",
        "工学的地質区分名現場土質名記号",
    ),
    "岩石土区分": ("下端深度", "岩石土名", "岩石土記号"),
    "土質岩種区分": ("下端深度", "土質岩種区分1", "土質岩種記号1"),
    "地質区分": ("深度", "地質名称1", "地質記号1"),
}
_FILL_WORDS = re.compile("盛り?土|埋め?土|埋め?戻|築堤|堤体|客土")
_KIND_OF_WORD = {
    "砂": "sand",
    "まさ": "sand",
    "マサ": "sand",
    "しらす": "sand",
    "シラス": "sand",
    "礫": "gravel",
    "レキ": "gravel",
    "れき": "gravel",
    "砂利": "gravel",
    "玉石": "gravel",
    "シルト": "fine",
    "粘土": "fine",
    "粘性土": "fine",
    "ローム": "fine",
    "有機質土": "fine",
    "腐植土": "fine",
    "泥炭": "fine",
    "岩": "rock",
}
_SOIL_WORDS = re.compile("|".join(sorted(_KIND_OF_WORD, key=len, reverse=True)))
_KIND_OF_LETTER = {"B": "fill", "F": "fill", "S": "sand", "G": "gravel", "M": "fine", "C": "fine"}


@dataclass(frozen=True)
class Stratum:
    top_m: float
    bottom_m: float
    name: str
    kind: str
    """sand, fill, gravel, fine, rock or unknown."""


@dataclass(frozen=True)
class PenetrationTest:
    start_m: float
    blows: float
    penetration_cm: float

    @property
    def spt_n(self) -> float:
        """Blows for 30 cm. A sampler that did not move is taken to have moved 1 cm."""
        return self.blows * _STANDARD_PENETRATION_CM / max(self.penetration_cm, 1.0)

    @property
    def depth_m(self) -> float:
        """The middle of the penetration."""
        return self.start_m + self.penetration_cm / 200


@dataclass(frozen=True)
class BoringLog:
    """Depths are below the top of the hole."""

    file_name: str
    name: str
    lonlat: tuple[float, float] | None
    collar_elevation_m: float | None
    water_depth_m: float | None
    strata: tuple[Stratum, ...]
    tests: tuple[PenetrationTest, ...]

    def stratum_at(self, depth_m: float) -> Stratum | None:
        """The last test often runs a little past the last stratum, and then belongs to it."""
        for stratum in self.strata:
            if depth_m < stratum.bottom_m:
                return stratum
        return self.strata[-1] if self.strata and depth_m < self.strata[-1].bottom_m + 0.5 else None


def read_boring_logs(paths: Sequence[Path | str], progress: Progress) -> list[BoringLog]:
    """Read files, folders and ZIPs. A delivery holds other XML too, which is passed over."""
    logs = []
    for member in walk(paths, progress):
        if member.chosen or member.suffix == ".xml":
            root = parse_xml(member.read(_MAX_BYTES), member.name)
            if root.tag == _ROOT:
                logs.append(parse_boring_log(root, member.name))
            elif member.chosen:
                raise _no_log(member.name)
    if not logs:
        raise _no_log(describe(paths))
    return logs


def parse_boring_log(root: Element, file_name: str) -> BoringLog:
    version = root.attributes.get("DTD_version", "").strip()
    if not re.match(r"[1-4]\.", version):
        raise InputError(
            tr('{name} has the format version "{version}". Only 1.10 to 4.00 can be read.').format(
                name=file_name, version=version
            )
        )
    # Where no water was met, logs hold -99.99 or the like.
    water = [_number(entry, "孔内水位_孔内水位", file_name) for entry in root.find_all("孔内水位")]
    depths_m = [max(depth, 0.0) for depth in water if depth is not None and -20 < depth < 99]
    return BoringLog(
        file_name,
        root.text_of("ボーリング名"),
        _position(root, file_name),
        _number(root, "孔口標高", file_name),
        min(depths_m, default=None),
        _strata(root, file_name),
        _tests(root, file_name, cm_per_unit=0.1 if version.startswith("4") else 1.0),
    )


def soil_kind(name: str, symbol: str) -> str:
    """Classify a free-text soil name. Its last soil word is the main one: 砂質粘土 is a clay."""
    text = unicodedata.normalize("NFKC", name)
    words = _SOIL_WORDS.findall(re.sub(r"\(.*?\)", "", text)) or _SOIL_WORDS.findall(text)
    kind = _KIND_OF_WORD[words[-1]] if words else None
    if _FILL_WORDS.search(text):
        return "fine" if kind == "fine" else "fill"
    if "互層" in text and kind == "fine" and "砂" in text:
        return "sand"  # interbedded layers liquefy in their sand
    return kind or _KIND_OF_LETTER.get(unicodedata.normalize("NFKC", symbol)[:1], "unknown")


def _strata(root: Element, file_name: str) -> tuple[Stratum, ...]:
    bottoms = {}
    for tag, (depth, name, symbol) in _LAYER_TAGS.items():
        for layer in root.find_all(tag):
            if bottom_m := _number(layer, f"{tag}_{depth}", file_name):
                bottoms[bottom_m] = (layer.text_of(f"{tag}_{name}"), layer.text_of(f"{tag}_{symbol}"))
    depths = [0.0, *sorted(bottoms)]
    return tuple(
        Stratum(top, bottom, bottoms[bottom][0], soil_kind(*bottoms[bottom]))
        for top, bottom in zip(depths, depths[1:])
    )


def _tests(root: Element, file_name: str, cm_per_unit: float) -> tuple[PenetrationTest, ...]:
    tests = []
    for test in root.find_all("標準貫入試験"):
        start_m, blows, penetration = (
            _number(test, f"標準貫入試験_{ending}", file_name)
            for ending in ("開始深度", "合計打撃回数", "合計貫入量")
        )
        if blows is None and "自沈" in test.text_of("標準貫入試験_備考"):
            blows = 0.0  # the sampler sank under its own weight
        if start_m is None or blows is None:
            continue
        penetration_cm = _STANDARD_PENETRATION_CM if penetration is None else penetration * cm_per_unit
        if min(start_m, blows, penetration_cm) < 0:
            raise InputError(
                tr("{name}, line {line}: a penetration test has a negative value. Correct it.").format(
                    name=file_name, line=test.line
                )
            )
        tests.append(PenetrationTest(start_m, blows, penetration_cm))
    return tuple(sorted(tests, key=lambda test: test.start_m))


def _position(root: Element, file_name: str) -> tuple[float, float] | None:
    lon, lat = (
        sum((_number(root, f"{axis}_{unit}", file_name) or 0) / 60**i for i, unit in enumerate("度分秒"))
        for axis in ("経度", "緯度")
    )
    if not lon or not lat:
        return None
    if _number(root, "測地系", file_name) == 0:
        lon, lat = map(float, tokyo_to_jgd(np.asarray(lon), np.asarray(lat)))
    return lon, lat


def _number(parent: Element, tag: str, file_name: str) -> float | None:
    element = parent.find(tag)
    if element is None or element.text.strip() in ("-", "－", "―"):
        return None
    try:
        return parse_number(element.text)
    except ValueError:
        raise InputError(
            tr('{name}, line {line}: {field} is "{value}", which is not a number. Correct it.').format(
                name=file_name, line=element.line, field=tag, value=element.text.strip()
            )
        ) from None


def _no_log(name: str) -> InputError:
    return InputError(
        tr("{name} holds no boring log. Choose XML files such as BED0001.XML.").format(name=name)
    )
