"""Seeded damage to registers and rain files. Whatever comes in, only our own error type may come out."""

import random
from collections import Counter

from messages import Messages
from table_cases import HOURLY, REGISTER, YEARLY, cells_of, workbook_parts, zipped

from tameike_risk.engine.errors import TameikeError
from tameike_risk.engine.formats.import_settings import RainImportSettings, RegisterSettings
from tameike_risk.engine.formats.text import read_table
from tameike_risk.engine.study.hydrology.importrain import import_rain
from tameike_risk.engine.study.hydrology.rainfrequency import analyse_rain
from tameike_risk.engine.study.importdams import import_dams

_TOKENS = (
    *',;\t"\n\r -.:/°′″()[]<>&#×年月日時分秒', "", "0", "-1", "60", "9999", "1e308", "1e-320", "1e999",
    "nan", "9" * 400, "²", "①", "٣", "０", "\x00", "\ufeff", "\ufffe", "sep=", "年月日", "年月",
    "緯度", "合計", "X", "dam_id", "status", "(千m3)", "24:00", "0000", "R元", "降水量(mm)",
    "日降水量の最大(mm)",
)  # fmt: skip
_PLANE = (
    "dam_id,名称,X座標,Y座標,系,堤高,貯水量\n"
    "1,甲,-170000.5,95000,3,5m,12千m3\n2,乙,-171000,96000,III,4,300m3\n"
)
_ANGLES = "名称,緯度,経度,上流法勾配\n甲,34°28′39.5″,東経133度12分13秒8,1:2.0\n乙,342839.5,133.2038,1.8\n"
_SPLIT = ",,,,甲\n年,月,日,時,降水量(mm)\n2018,7,6,23,1.5\n2018,7,6,24,--\n2018,7,7,1,3 ]\n"
_MONTHLY = ",甲,甲\n年月,日降水量の最大(mm),1時間降水量の最大(mm)\n2018/11,50,10\n2018/12,60.5,20\n"
_MAXIMA = "station,year,duration_h,rain_mm\n" + "".join(f"a,{2000 + n},24,{60 + n * n}\n" for n in range(11))
_REGISTER_SETTINGS = RegisterSettings(x_is_north=True)

# Each parser, and the texts that it is fed damaged copies of.
TARGETS = {
    "table": (read_table, (REGISTER, _MAXIMA)),
    "register": (
        lambda path: import_dams([path], _REGISTER_SETTINGS, Messages()),
        (REGISTER, _PLANE, _ANGLES),
    ),
    "download": (lambda path: import_rain([path], None, Messages()), (HOURLY, _SPLIT, _MONTHLY)),
    "yearly": (
        lambda path: import_rain([path], RainImportSettings(duration_h=1), Messages()),
        (YEARLY, YEARLY.replace("\n,", "\n").replace(",,", ","), "year,a,b\n2000,1,2\n2001,3,4\n"),
    ),
    "maxima": (lambda path: analyse_rain(read_table(path), progress=Messages()), (_MAXIMA,)),
}


def fuzz(target, cases, folder, seed=0):
    """Return how many damaged files were read and how many refused. Any other outcome raises."""
    read, texts = TARGETS[target]
    outcomes = Counter()
    path = folder / "damaged.csv"
    for case in range(cases):
        chance = random.Random(f"{seed} {target} {case}")
        path.write_bytes(_damaged_file(chance.choice(texts), chance))
        try:
            read(path)
            outcomes["read"] += 1
        except TameikeError:
            outcomes["refused"] += 1
    return outcomes


def _damaged_file(text, chance):
    kind = chance.random()
    if kind < 0.2:
        parts = workbook_parts({"一覧": cells_of(text)})
        name = chance.choice(sorted(parts))
        parts[name] = _damaged_text(parts[name], chance)
        data = zipped(parts)
    else:
        damaged = _damaged_cells(text, chance) if kind < 0.6 else _damaged_text(text, chance)
        data = damaged.encode(chance.choice(("utf-8", "cp932", "utf-16", "euc_jp")), "replace")
    if chance.random() < 0.2:
        at = chance.randrange(len(data) + 1)
        data = data[:at] + chance.choice((b"", chance.randbytes(1) + data[at + 1 :]))
    return data


def _damaged_cells(text, chance):
    rows = cells_of(text)
    for _ in range(chance.randint(1, 3)):
        row = chance.choice(rows)
        row[chance.randrange(len(row))] = chance.choice(_TOKENS)
    if chance.random() < 0.3:
        rows.insert(chance.randrange(len(rows)), rows.pop(chance.randrange(len(rows))))
    return "".join(",".join(row) + "\n" for row in rows)


def _damaged_text(text, chance):
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(text) + 1)
        text = text[:at] + chance.choice(_TOKENS) + text[at + chance.choice((0, 1, 1, 5, 40)) :]
    return text
