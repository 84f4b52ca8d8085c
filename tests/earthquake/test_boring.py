"""Boring logs: the two real ones, and synthetic ones for the traps that those lack."""

import pytest

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.failure.liquefaction_index import Grading, Motion
from tameike_risk.engine.formats.boring import read_boring_logs, soil_kind
from tameike_risk.engine.progress import LOGGED
from tameike_risk.engine.sample.earthquake import boring_xml
from tameike_risk.engine.study.earthquake.boring_check import check_log
from tameike_risk.engine.study.earthquake.quake_settings import LiquefactionSettings

LOG = boring_xml("髙池No.1", (135.5, 34.7), [(6, "細砂", "S")], [(2.15, 3, 300), (4.15, 50, 120)], 1.0)


def read(tmp_path, text):
    (tmp_path / "BED0001.XML").write_bytes(text.encode("cp932"))
    return read_boring_logs([tmp_path], LOGGED)[0]


def test_the_real_logs(shared_data):
    obama, fukui = read_boring_logs([shared_data / "japan" / "boring"], LOGGED)
    assert [test.blows for test in obama.tests] == [5, 5, 10, 27, 42, 17, 5]
    assert [test.spt_n for test in fukui.tests] == pytest.approx([3, 6, 23, 27, 10, 11, 16, 13, 19, 32])
    assert (obama.tests[0].penetration_cm, fukui.tests[0].penetration_cm) == (35, 30)
    assert obama.lonlat == pytest.approx((135 + 40 / 60 + 56.3 / 3600, 35 + 28 / 60 + 56.8 / 3600))
    assert (obama.collar_elevation_m, obama.water_depth_m, len(obama.strata)) == (13.47, 0.81, 9)
    assert "コンサルタント" not in repr(obama)


def test_a_stopped_test_is_scaled_in_the_unit_of_its_version(tmp_path):
    log = read(tmp_path, LOG)
    assert (log.name, log.tests[1].spt_n) == ("髙池No.1", pytest.approx(125))
    assert read(tmp_path, LOG.replace('"4.00"', '"3.00"')).tests[1].spt_n == pytest.approx(12.5)


def test_older_layers_datums_and_dry_holes(tmp_path):
    tag = "工学的地質区分名現場土質名"
    old = (
        LOG.replace(f"_{tag}記号", "_土質岩種記号1")
        .replace(f"_{tag}", "_土質岩種区分1")
        .replace(tag, "土質岩種区分")
    )
    old = (
        old.replace('"4.00"', '"2.10"')
        .replace(">02<", ">0<")
        .replace(">1.0<", ">-99.99<")
        .replace(">3<", "><")
    )
    log = read(tmp_path, old)
    assert (log.strata[0].name, log.water_depth_m, len(log.tests)) == ("細砂", None, 1)
    # Around Osaka, the Tokyo datum lies about 10 seconds east and 12 south.
    assert [3600 * (log.lonlat[0] - 135.5), 3600 * (log.lonlat[1] - 34.7)] == pytest.approx(
        [-10, 12], abs=0.5
    )


@pytest.mark.parametrize(
    ("name", "symbol", "kind"),
    [
        ("礫混じり砂質粘土", "", "fine"),
        ("シルト質砂", "", "sand"),
        ("砂質土", "", "sand"),
        ("粘土質砂礫", "", "gravel"),
        ("砂岩", "Ss", "rock"),
        ("細砂（粘土混じり）", "", "sand"),
        ("砂・シルト互層", "", "sand"),
        ("埋土", "", "fill"),
        ("盛土(砂礫)", "", "fill"),
        ("盛土(粘性土)", "", "fine"),
        ("", "ＳＭ", "sand"),
        ("表土", "", "unknown"),
    ],
)
def test_soil_names(name, symbol, kind):
    assert soil_kind(name, symbol) == kind


def test_tests_share_their_stratum_in_pl(tmp_path):
    log = read(tmp_path, boring_xml("A", (135, 35), [(6, "砂", "S")], [(1.85, 1, 300), (3.85, 2, 300)], 1.0))
    check = check_log(log, 3.0, Grading(5), LiquefactionSettings())
    upper, lower = (test.factors[Motion.LEVEL_1] for test in check.tests)
    assert check.potential[Motion.LEVEL_1] == pytest.approx((1 - upper) * 9 * 2 + (1 - lower) * 7.75 * 3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LOG.replace(">50<", ">多数<"), r"line \d+: 標準貫入試験_合計打撃回数"),
        (LOG.replace(">50<", ">-5<"), "negative"),
        (LOG.replace('"4.00"', '"5.00"'), "format version"),
        (LOG[:-30], "cut short"),
        ("<index/>", "holds no boring log"),
    ],
)
def test_bad_logs_are_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)
