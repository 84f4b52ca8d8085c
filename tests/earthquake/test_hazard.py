"""Reading the hazard. No real J-SHIS file was at hand, so these files are synthetic."""

import json
import math
import zipfile

import numpy as np
import pytest
from csv_tables import table_of

from tameike_risk.engine.dam import Column, Dam
from tameike_risk.engine.errors import DamError, InputError
from tameike_risk.engine.failure import shaking
from tameike_risk.engine.study.earthquake.hazard import Hazard, parse_magnitudes
from tameike_risk.engine.study.earthquake.quake_settings import HazardSettings

OSAKA, TOKYO = (135.5022, 34.6937), (139.7671, 35.6812)
BIN = {"pga_min_g": 0.1, "pga_max_g": 0.2, "mag_min": 6, "mag_max": 7, "annual_rate": 0.01}


def dam(lonlat=None, **fields):
    return Dam("A", lonlat, fields, {name: (Column(name),) for name in fields})


def answer(probabilities=(1, 0.5, 0.1), **about):
    lists = {"sim": {"value": ["0.0", "25", "100"]}, "prob": {"value": [str(p) for p in probabilities]}}
    return json.dumps({"status": "Success", "metaData": about, **lists})


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def total_rate(hazard, site):
    return hazard.for_dam(site).bins.rate_per_yr.sum()


def test_a_curve_becomes_bins(tmp_path):
    path = write(
        tmp_path / "hzcv.json", answer(lon="135.50220000", meshcode="52350430", t="T50", version="Y2024")
    )
    site = Hazard.read([path], HazardSettings("7:0.25; 8:0.75")).for_dam(dam(OSAKA))
    top = 2.1072e-3
    assert site.bins.rate_per_yr == pytest.approx(
        np.outer([math.log(2) / 50 - top, top], [0.25, 0.75]).ravel(), rel=1e-4
    )
    assert site.bins.magnitude.tolist() == [7, 8, 7, 8]
    assert site.bins.pga_g[0] == pytest.approx(0.58887, rel=1e-4)
    assert site.source == "52350430 Y2024 T50"
    assert "already does harm" in site.truncation_notes(np.full(4, 0.5))[0].text


def test_the_ground_amplifies_the_velocity(tmp_path):
    hazard = Hazard.read(
        [write(tmp_path / "a.json", answer())], HazardSettings(site_amplification=1.5, gal_per_cms=9.81)
    )
    assert hazard.for_dam(dam()).bins.pga_g == pytest.approx([0.75, 1.5])
    assert hazard.for_dam(dam(arv=2)).bins.pga_g == pytest.approx([1, 2])


def test_each_dam_takes_its_own_mesh_from_files_of_any_kind(tmp_path):
    with zipfile.ZipFile(tmp_path / "curves.zip", "w") as archive:
        archive.writestr("20240101_52350430_T30.json", answer())
        archive.writestr("readme.pdf", "not a curve")
    commented = (
        "#\n# DATE = 2024-07-19\n# BV, PLE_MTTL, TTL_MTTL\n0.0, 1, 1\n25.0, 0.1, 7.5e-01\n100.0, 0.01, 0.1\n"
    )
    write(tmp_path / "P-Y2024-HZD-AVR-T50-53394611.csv", commented)
    hazard = Hazard.read([tmp_path])
    assert total_rate(hazard, dam(OSAKA)) == pytest.approx(math.log(2) / 30)
    assert total_rate(hazard, dam(TOKYO)) == pytest.approx(math.log(4) / 50)
    assert total_rate(hazard, dam(OSAKA, mesh="5339461132")) == pytest.approx(math.log(4) / 50)
    next_door = dam((OSAKA[0] + 0.0125, OSAKA[1]))
    with pytest.raises(DamError, match="no curve for mesh 52350431"):
        hazard.for_dam(next_door)
    borrowed = Hazard.read([tmp_path], HazardSettings(reach_km=2)).for_dam(next_door)
    assert borrowed.source == "52350430 T30"
    assert "another mesh" in borrowed.notes[0].text


def test_one_table_may_hold_many_meshes():
    hazard = Hazard.read(
        [table_of([BIN | {"mesh": 52350430}, BIN | {"mesh": 53394611, "annual_rate": 0.03}])]
    )
    assert [total_rate(hazard, dam(place)) for place in (OSAKA, TOKYO)] == [0.01, 0.03]


@pytest.mark.parametrize(("horizon_yr", "window_yr"), [(50, 50), (35, 30)])
def test_the_window_nearest_the_horizon_is_used(tmp_path, horizon_yr, window_yr):
    for window in ("T30", "T50"):
        write(tmp_path / f"{window}.json", answer(meshcode="52350430"))
    hazard = Hazard.read([tmp_path], HazardSettings(horizon_yr=horizon_yr))
    assert total_rate(hazard, dam(OSAKA)) == pytest.approx(math.log(2) / window_yr)


def test_an_unnamed_window_and_a_partial_curve_are_noted(tmp_path):
    path = write(tmp_path / "hzcv.json", answer(eqcode="PLE_MTTL"))
    notes = " ".join(note.text for note in Hazard.read([path]).for_dam(dam()).notes)
    assert "30-year" in notes
    assert "PLE_MTTL" in notes
    assert total_rate(Hazard.read([path], HazardSettings(window_yr=50)), dam()) == pytest.approx(
        math.log(2) / 50
    )


def test_the_real_curve_of_osaka(shared_data):
    hazard = Hazard.read([shared_data / "japan" / "jshis_osaka_t30.csv"], HazardSettings(gal_per_cms=9.81))
    levels_g, rates = hazard.for_dam(dam()).bins.exceedance()
    assert rates[np.isclose(levels_g, 0.5)] == pytest.approx([2.4402e-3], rel=1e-3)
    velocities = [100 * shaking.level_at_rate(levels_g, rates, 1 / years) for years in (475, 1000)]
    assert velocities == pytest.approx([52.24, 65.27], rel=1e-3)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (answer((1, 0.1, 0.2)), "row 3: The hazard curve rises from 0.1 to 0.2"),
        (answer((100, 50, 10)), "row 1: prob is 100"),
        (answer((1, 1, 1)), "too few points"),
        (answer((1, 0.5)), "not a whole J-SHIS"),
        (answer()[:-9], "not a whole J-SHIS"),
        ('{"status": "Error"}', "an error from J-SHIS"),
        ("pga_g,p_exceed_50yr\n0.2,0.1\n0.1,0.01", "row 2: pga_g must be larger"),
        ("pga_g,p_exceed_50yr\n100,0.1\n200,0.01", "row 1: pga_g is 100"),
        ("pga_g,rate\n0.1,0.1\n0.2,0.01", "no field p_exceed_30yr"),
        ("mesh,pga_g,exceed_rate\n5235,0.1,0.1", 'row 1: "5235" is not an 8-digit'),
        ("name,height\nA,5", "holds no seismic hazard"),
        ("# nothing", "holds no seismic hazard"),
    ],
)
def test_bad_files_are_refused_by_name_and_row(tmp_path, content, message):
    with pytest.raises(InputError, match=f"bad.txt.*{message}"):
        Hazard.read([write(tmp_path / "bad.txt", content)])


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ({"pga_min_g": 0.15}, "overlaps that of row 1"),
        ({}, "overlaps that of row 1"),
        ({"pga_min_g": 0.3}, "pga_max_g is 0.2"),
        ({"mag_min": 7, "mag_max": 8, "annual_rate": -1}, "annual_rate is -1"),
    ],
)
def test_bad_matrices_are_refused_by_row(second, message):
    with pytest.raises(InputError, match=f"row 2: .*{message}"):
        Hazard.read([table_of([BIN, BIN | second])])


def test_two_hazards_for_one_place_are_refused_unless_they_agree(tmp_path):
    first, copy = (write(tmp_path / name, answer()) for name in ("a.json", "b.json"))
    assert Hazard.read([first, copy]).names == ["a.json"]
    with pytest.raises(InputError, match="different hazards"):
        Hazard.read([first, write(tmp_path / "c.json", answer((1, 0.4, 0.1)))])


@pytest.mark.parametrize("text", ["7;8", "7:0.5; 8:0.4", "large", "75", ":1", "7:2;8:-1"])
def test_bad_magnitudes_are_refused(text):
    with pytest.raises(InputError, match="add up to 1"):
        parse_magnitudes(text)
