"""The regression against an independent calculation, and the factors in a valley whose shape is known."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import valley
from damage_cases import polygon_file, raster_file, table, write_study
from messages import Messages
from qgis.core import QgsProcessingException
from shapely.geometry import box

from tameike_risk.engine.decision.surface import fit_surface, spread_rows
from tameike_risk.engine.decision.surface_settings import SurfaceForm, SurfaceSettings
from tameike_risk.engine.errors import InputError
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.notes import failed
from tameike_risk.engine.study.dam_table import DamResult
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.losses.exposure.index import Exposure
from tameike_risk.engine.study.prediction.responsesurface import predict_damage
from tameike_risk.engine.study.prediction.surface_factors import DamFactors, derive_factors

SYNTHETIC = np.loadtxt(
    Path(__file__).parent / "data" / "response_surface_synthetic.csv", delimiter=",", skiprows=1
)
ROWS, DAMAGE = SYNTHETIC[:, :5], SYNTHETIC[:, 5]
LINEAR = (2425.00, 56.4939, -502.976, 0.653742, 1.34579, -616.035, 0.92712, 0.82585, 1)
LOG = (0.271530, 0.657338, -0.232225, 0.470560, 0.387743, -0.383682, 0.96374, 0.92370, 1.02017)


@pytest.mark.parametrize(("form", "expected"), [(SurfaceForm.LINEAR, LINEAR), (SurfaceForm.LOG, LOG)])
def test_regression(form, expected):
    surface = fit_surface(ROWS, DAMAGE, form)
    assert (*surface.coefficients, surface.r2, surface.q2, surface.smearing) == pytest.approx(
        expected, rel=1e-4
    )


def test_variants_of_a_site_are_left_out_together():
    sites, design = np.arange(21) % 7, np.c_[np.ones(21), ROWS]
    refitted = [
        design[run] @ np.linalg.lstsq(design[sites != site], DAMAGE[sites != site], rcond=None)[0]
        for run, site in enumerate(sites)
    ]
    assert fit_surface(ROWS, DAMAGE, SurfaceForm.LINEAR, sites=sites).left_out == pytest.approx(refitted)
    assert np.isnan(fit_surface(ROWS, DAMAGE, SurfaceForm.LINEAR, sites=np.zeros(21)).q2)


def test_too_few_or_collinear_runs_are_refused():
    with pytest.raises(InputError, match=r"at least 12 .* there are 11\. Simulate 1 more"):
        fit_surface(ROWS[:11], DAMAGE[:11], SurfaceForm.LOG)
    for form in SurfaceForm:
        with pytest.raises(InputError, match="too much alike"):
            fit_surface(np.c_[ROWS[:, :4], 2 * ROWS[:, 0]], DAMAGE, form)


def test_a_spread_sample_takes_one_of_each_cluster_and_no_dam_twice():
    rows = np.repeat(ROWS[:6], 10, axis=0)
    assert sorted(index // 10 for index in spread_rows(rows, 6)) == list(range(6))
    assert sorted(spread_rows(rows, 99)) == list(range(60))


def predict(rows, damage_jpy, form=SurfaceForm.LINEAR, dams=None):
    dams = dams or valley.dams(*[(10 * index, 0) for index in range(len(rows))], damage_jpy=damage_jpy)
    factors = DamFactors(np.array(rows, float), [[]] * len(rows), SurfaceSettings(form))
    return predict_damage(dams, factors, Messages())


def test_predictions_fill_only_the_blanks_and_are_marked():
    rows = [*ROWS, ROWS[1], ROWS[6], [900, 2, 1000, 1000, 3], ROWS[0], [9, 2, 1000, np.nan, 3]]
    result = predict(rows, [*DAMAGE * 1e6, None, None, None, "much", None])
    *detailed, inside, negative, large, unreadable, uncovered = result.dams.table.rows
    assert [(row["damage_jpy"], row["dmg_basis"]) for row in detailed] == [
        (d * 1e6, "detailed") for d in DAMAGE
    ]
    assert inside["damage_jpy"] / 1e6 == pytest.approx(np.r_[1, ROWS[1]] @ LINEAR[:6], rel=1e-4)
    assert (inside["dmg_basis"], inside["outside"], inside["status"]) == ("response surface", 0, "assumed")
    assert negative["damage_jpy"] == 0 and "negative" in negative["notes"]
    assert large["outside"] == 1 and "range: Storage" in large["notes"]
    assert (unreadable["status"], uncovered["status"], uncovered["damage_jpy"]) == ("failed", "failed", None)
    assert result.predicted() == [23, 21, 22] and not result.cautions
    # A second run must not take its own predictions for simulations.
    assert len(predict(rows, None, dams=result.dams).fitted) == 21


def test_a_dam_whose_simulation_failed_gets_no_damage():
    dams = valley.dams(*[(10 * index, 0) for index in range(22)])
    results = [*(DamResult({"damage_jpy": d * 1e6}) for d in DAMAGE), DamResult(notes=[failed("No.")])]
    last = predict([*ROWS, ROWS[1]], None, dams=dams.with_results("breach", results)).dams.table.rows[-1]
    assert (last["damage_jpy"], last["dmg_basis"], last["status"]) == (None, None, "failed")


def test_without_an_economic_census_four_factors_are_fitted():
    rows = ROWS[:15].copy()
    rows[:, 3] = np.nan
    result = predict(rows, DAMAGE[:15] * 1e6)
    expected = np.linalg.lstsq(np.c_[np.ones(15), rows[:, [0, 1, 2, 4]]], DAMAGE[:15], rcond=None)[0]
    assert result.surface.coefficients == pytest.approx(expected)
    assert "only 15 dams" in result.cautions[0] and "four factors" in result.cautions[-1]


def test_factors_of_a_straight_valley(tmp_path):
    # Building land lies 100 to 140 m from the stream, on a 15 % slope, and again beyond the corridor.
    codes = np.where(((valley.Y > 110) & (valley.Y < 150)) | (valley.Y > 300), 700, 500).astype(np.uint16)
    layer = table([{"households": 1400, "employees": 700}], [box(0, -400, 4000, 400)])
    exposure = Exposure.build(LandUse.open(raster_file(tmp_path, valley.GRID, codes)), [layer], Messages())
    dams = valley.dams((510, 10), (3010, 10), (510, 5000), None)
    with open_raster(valley.write_dem(tmp_path / "dem.tif", valley.ground(y=valley.Y - 5))) as dem:
        factors = derive_factors(dams, dem, exposure, SurfaceSettings(), Messages())
    # 400 of the households line 4 km of valley, and the corridor is 21 cells of 20 m wide.
    assert factors.rows[0] == pytest.approx([12, 2, 100 / 0.42, 50 / 0.42, 0.15 * 120], rel=0.05)
    assert not factors.notes[0] and "leaves the DEM" in factors.notes[1][0].text
    assert np.isnan(factors.rows[2:]).all() and sorted(factors.spread_sample(9)) == [0, 1]


@pytest.fixture
def tool_inputs(tmp_path):
    rng = np.random.default_rng(0)
    bed_m = 100 - 0.03 * valley.X + 2.5e-6 * valley.X**2 + (0.05 + valley.X / 4e4) * np.abs(valley.Y - 10)
    strips = [box(x, -400, x + 200, 400) for x in range(0, 4000, 200)]
    layer = table([{"households": int(count)} for count in rng.integers(5, 300, 20)], strips)
    volumes = np.round(rng.uniform(2000, 50_000, 16))
    damage_jpy = [*(3e4 * volumes[:14]), None, None]
    dams = valley.dams(
        *[(300 + 180 * index, 10) for index in range(16)], volume_m3=volumes, damage_jpy=damage_jpy
    )
    return dams, {
        "DEM": valley.write_dem(tmp_path / "dem.tif", bed_m.astype(np.float32)),
        "LANDUSE": raster_file(tmp_path, valley.GRID, np.full(bed_m.shape, 700, np.uint16)),
        "ESTAT": [polygon_file(tmp_path / "census.geojson", layer)],
        "OUTPUT": "TEMPORARY_OUTPUT",
    }


def test_the_tool_recovers_a_power_law(run_tool, tool_inputs, tmp_path):
    dams, inputs = tool_inputs
    path = polygon_file(tmp_path / "dams.geojson", dams.table)
    results = run_tool("responsesurface", DAMS=path, REPORT=tmp_path / "fit.html", **inputs)
    assert [float(row["damage_jpy"]) for row in results.rows()] == pytest.approx(
        [3e4 * r["volume_m3"] for r in dams.table.rows]
    )
    assert (results["R2"], results["Q2"]) == pytest.approx((1, 1))
    assert "<svg" in (tmp_path / "fit.html").read_text(encoding="utf-8")

    few = replace(dams.table, rows=dams.table.rows[:5], geometries=dams.table.geometries[:5])
    with pytest.raises(QgsProcessingException, match="Simulate 7 more"):
        run_tool("responsesurface", DAMS=polygon_file(tmp_path / "few.geojson", few), **inputs)


def test_the_tool_takes_damage_from_a_study(run_tool, tool_inputs, tmp_path):
    dams, inputs = tool_inputs
    rows = dams.table.rows
    floods = {
        row["dam_id"]: {"volume_m3": row["volume_m3"], "damage_jpy": row["damage_jpy"]} for row in rows[:14]
    }
    floods["D1"]["volume_m3"] = 1.0
    study = write_study(tmp_path / "study", floods)
    path = polygon_file(
        tmp_path / "dams.geojson", replace(dams.table, rows=[r | {"damage_jpy": None} for r in rows])
    )
    results = run_tool("responsesurface", DAMS=path, STUDY=study, **inputs)
    assert [row["dmg_basis"] for row in results.rows()] == [
        "response surface",
        *["detailed"] * 13,
        *["response surface"] * 2,
    ]
    assert [float(row["damage_jpy"]) for row in results.rows()] == pytest.approx(
        [3e4 * row["volume_m3"] for row in rows]
    )
    assert "D1: Its size differs" in results.log
