"""Japan's prefectures by JIS X 0401 code."""

from __future__ import annotations

from typing import Any

from .cells import fold, parse_text
from .language import language

_NAMES = """
北海道 Hokkaido 青森県 Aomori 岩手県 Iwate 宮城県 Miyagi 秋田県 Akita 山形県 Yamagata 福島県 Fukushima
茨城県 Ibaraki 栃木県 Tochigi 群馬県 Gunma 埼玉県 Saitama 千葉県 Chiba 東京都 Tokyo 神奈川県 Kanagawa
新潟県 Niigata 富山県 Toyama 石川県 Ishikawa 福井県 Fukui 山梨県 Yamanashi 長野県 Nagano 岐阜県 Gifu
静岡県 Shizuoka 愛知県 Aichi 三重県 Mie 滋賀県 Shiga 京都府 Kyoto 大阪府 Osaka 兵庫県 Hyogo 奈良県 Nara
和歌山県 Wakayama 鳥取県 Tottori 島根県 Shimane 岡山県 Okayama 広島県 Hiroshima 山口県 Yamaguchi
徳島県 Tokushima 香川県 Kagawa 愛媛県 Ehime 高知県 Kochi 福岡県 Fukuoka 佐賀県 Saga 長崎県 Nagasaki
熊本県 Kumamoto 大分県 Oita 宮崎県 Miyazaki 鹿児島県 Kagoshima 沖縄県 Okinawa
"""
_JAPANESE, _ENGLISH = _NAMES.split()[::2], _NAMES.split()[1::2]
PREFECTURES = range(1, len(_JAPANESE) + 1)
_CODE_BY_NAME = {
    fold(name): code
    for code, japanese, english in zip(PREFECTURES, _JAPANESE, _ENGLISH)
    for name in (japanese, japanese[:-1], english, str(code), f"{code:02}")
}


def prefecture_name(code: int) -> str:
    return (_JAPANESE if language() == "ja" else _ENGLISH)[code - 1]


def parse_prefecture(value: Any) -> int | None:
    """Return the code of a prefecture given by code, by name, or at the start of an address."""
    text = fold(parse_text(value))
    return _CODE_BY_NAME.get(text) or prefecture_of_address(text)


def prefecture_of_address(value: Any) -> int | None:
    """Only a full name counts, since 山口 and 長野 alone are common names of hamlets too."""
    text = fold(parse_text(value))
    if text.isascii():
        return None
    return next((code for code, name in zip(PREFECTURES, _JAPANESE) if text.startswith(name)), None)


def prefecture_of_city(value: Any) -> int | None:
    """Return the prefecture of a five-digit municipality code, which may have lost its leading zero."""
    text = fold(parse_text(value))
    return _CODE_BY_NAME.get(text[:-3]) if text.isdigit() and len(text) in (4, 5) else None
