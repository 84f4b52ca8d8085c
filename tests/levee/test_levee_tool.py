"""The levee tool, run as QGIS runs it. In these rating curves a level H has the discharge 10 H^2."""

from pathlib import Path

import numpy as np
import pytest
from csv_tables import read_rows, write_rows
from qgis.core import QgsProcessingException
from scipy.integrate import quad
from scipy.special import ndtr, ndtri

from tameike_risk.engine.sample.levee import write_levee_sample

TEMPORARY = "TEMPORARY_OUTPUT"
BANK = {"crest_m": 10, "rating_a": 10, "rating_b": 0, "base_m": 5}
SURE = {"level_sd": 0, "crest_sd": 0, "uc_sd": 0}


@pytest.fixture
def levee(run_tool, tmp_path):
    runs = iter(range(100))

    def run(segments, discharge, **parameters):
        tables = {
            key: write_rows(tmp_path / f"{key}{next(runs)}.csv", value) if isinstance(value, list) else value
            for key, value in {"SEGMENTS": segments, "DISCHARGE": discharge, **parameters}.items()
        }
        return run_tool("levee", **{"OUTPUT": TEMPORARY, "FRAGILITY": TEMPORARY, "LEVELS": 2, **tables})

    return run


def at_levels(*levels_m):
    return [{"q_m3s": 10 * level**2, "p_exceed": 0.5**place} for place, level in enumerate(levels_m, start=1)]


def column(rows, name):
    return np.array([float(row[name]) for row in rows])


def test_the_five_sensitivity_curves_and_the_monte_carlo_curve(levee):
    case = read_rows(Path(__file__).parent / "data" / "levee_fragility_case.csv")
    rows = levee([BANK], at_levels(*column(case, "peak_level_m"))).rows("FRAGILITY")
    assert column(rows, "level_m") == pytest.approx(column(case, "peak_level_m"))
    for ours, theirs in zip(("p_all", "p_level", "p_crest", "p_grass", "p_none"), list(case[0])[1:]):
        assert column(rows, ours) == pytest.approx(column(case, theirs), abs=2e-3)
    expected = column(case, "p_all")
    error = np.sqrt(expected * (1 - expected) / 5000)
    assert (abs(column(rows, "p_fail") - expected) <= 4 * error + 1 / 5000).all()
    assert column(rows, "std_error") == pytest.approx(error, abs=5e-4)


def test_steady_flow(levee):
    steady = BANK | {"base_m": 99}
    segments = [
        steady | {"duration_h": 1, "uc_sd": 0},
        steady | {"duration_h": 10, "level_sd": 0, "crest_sd": 0},
    ]
    p_fail = column(
        levee(segments, at_levels(10, 10.06, 10.2, 10.5), INTEGRATION=1).rows("FRAGILITY"), "p_fail"
    )
    assert p_fail[[0, 2, 3, 5]] == pytest.approx([0.22661, 0.47192, 0.82869, 0.57201], rel=1e-4)


@pytest.mark.parametrize(
    ("cover", "coefficient", "seconds"),
    [("good", 1, 2236.8), ("普通", 1, 1024.2), ("poor", 1, 457.07), ("", 0.5443, 4202.6)],
)
def test_the_time_that_each_cover_bears_thirty_centimetres(levee, cover, coefficient, seconds):
    segments = [
        BANK | SURE | {"base_m": 99, "cover": cover, "duration_h": seconds * f / 3600}
        for f in (0.9999, 1.0001)
    ]
    rows = levee(segments, at_levels(9, 10.3), DISCHARGE_COEFFICIENT=coefficient).rows("FRAGILITY")
    assert column(rows, "p_fail").tolist() == [0, 0, 0, 1]


def test_the_work_of_a_cosine_wave(levee):
    wave = BANK | SURE | {"base_m": 10, "duration_h": 2, "uc_ms": 0}
    segments = [wave | {"work_limit": 689_957 * factor} for factor in (0.9999, 1.0001)]
    assert column(levee(segments, at_levels(9, 10.3)).rows("FRAGILITY"), "p_fail").tolist() == [0, 1, 0, 0]


def test_the_work_of_triangular_floods_and_the_weights_of_their_classes(levee):
    # The level is above the crest for 1, 2 or 4 hours; 2 hours do the work 610,480.
    floods = [
        {"flood": number, "time_h": hours * step / 50, "q_m3s": 10 * (10.3 - 0.6 * abs(step) / 50) ** 2}
        for number, hours in enumerate([4, 2, 1, 2, 2])
        for step in range(-50, 51)
    ]
    segments = [BANK | SURE | {"work_limit": 610_480 * factor} for factor in (0.999, 1.001)]
    rows = levee(segments, at_levels(9, 10.3), HYDROGRAPHS=floods).rows("FRAGILITY")[1::2]
    assert [[row[name] for name in ("p_short", "p_middle", "p_long")] for row in rows] == [
        [0, 1, 1],
        [0, 0, 1],
    ]
    assert column(rows, "p_fail") == pytest.approx([0.8, 0.2])


def bare(probability, **fields):
    """A segment that fails with this probability at the level 10 m."""
    return BANK | {"cover": "bare", "level_sd": 1, "crest_sd": 0, "crest_m": 10 - ndtri(probability)} | fields


def test_scenarios_bounds_and_risk_in_two_climates(levee):
    layout = [("C", 0.30, 1.0), ("A", 0.05, 2.2), ("B", 0.20, 1.6), ("A", 0.10, 2.0), ("B", 0.15, 1.4)]
    segments = [bare(p, section=name, kp_km=km, branch="main") for name, p, km in layout]
    segments.append(bare(0.5, section="A", branch="side"))
    discharge = [
        {"climate": climate, "q_m3s": q, "return_yr": years}
        for climate, years in (("past", 100), ("future", 25))
        for q in (999, 1000)
    ]
    damage = [
        {"branch": "main", "section": name, "damage_jpy": jpy} for name, jpy in zip("ABC", (1e8, 1e9, 2e8))
    ]
    results = levee(segments, discharge, SECTION_DAMAGE=damage, INTEGRATION=1, SECTIONS=TEMPORARY)
    *main, side = results.rows()
    assert column(main, "p_segment") == pytest.approx([0.003, 0.0005, 0.002, 0.001, 0.0015])
    assert column(main, "p_fail") == pytest.approx([0.00216, 0.001, 0.0018, 0.001, 0.0018])
    assert column(main, "risk_2") == pytest.approx(4 * column(main, "risk_jpy"))
    assert column(main, "risk_jpy")[:3] == pytest.approx([432_000, 100_000, 1_800_000])
    assert [row["rank"] for row in main] == [2, 3, 1, 3, 1]
    bounds = [main[0][name] for name in ("p_low", "p_branch", "p_high")]
    assert bounds == pytest.approx([0.003, 0.00496, 0.0059302], rel=1e-4)
    assert (side["p_fail"], side["risk_jpy"], side["rank"]) == (pytest.approx(0.005), None, None)
    assert [row["section"] + row["climate"][0] for row in results.rows("SECTIONS")] == [
        "Ap",
        "Bp",
        "Cp",
        "Ap",
        "Af",
        "Bf",
        "Cf",
        "Af",
    ]
    assert "Add smaller floods" in results.log
    assert "Add larger floods" in side["notes"]


def test_the_yearly_probability_is_the_integral_over_a_lognormal_discharge(levee):
    discharge = [
        {"q_m3s": q, "p_exceed": ndtr(-np.log(q / 1000) / 0.5)} for q in np.geomspace(100, 20_000, 30)
    ]
    (row,) = levee([bare(0.5, crest_m=20)], discharge, INTEGRATION=1, LEVELS=400).rows()
    expected, _ = quad(lambda z: np.exp(-z * z / 2) * ndtr(10 * np.exp(0.25 * z) - 20), -6, 9, points=[2.8])
    assert row["p_fail"] == pytest.approx(expected / np.sqrt(2 * np.pi), rel=1e-3)
    assert "Add" not in row["notes"]


def test_a_bad_segment_fails_alone_and_marks_its_branch(levee):
    faults = [
        {},
        {"crest_m": ""},
        {"cover": "concrete"},
        {"rating_b": -12},
        {"crest_m": 14},
        {"crest_m": 11.4},
    ]
    rows = levee([BANK | fault for fault in faults], at_levels(8, 10.5)).rows()
    assert [row["status"] for row in rows] == ["assumed", *["failed"] * 3, "assumed", "assumed"]
    assert rows[1]["p_fail"] is None
    assert all(text in rows[0]["notes"] for text in ("3 segments", "level_sd 0.29", "run downstream"))
    assert "No trial failed" in rows[4]["notes"]


def test_a_yearly_probability_that_rests_on_few_trials_says_so(levee):
    rare, common = levee([bare(0.002), bare(0.2)], at_levels(9.99, 10)).rows()
    assert "Few trials" in rare["notes"]
    assert "Few trials" not in common["notes"]


@pytest.mark.parametrize(
    ("discharge", "message"),
    [
        ([{"q_m3s": 100, "p_exceed": 0.1}, {"q_m3s": 200, "p_exceed": 0.2}], "row 2: A larger flood"),
        ([{"q_m3s": 100, "p_exceed": 10}, {"q_m3s": 200, "p_exceed": 1}], "row 1: p_exceed is 10"),
        ([{"q_m3s": 100, "p_exceed": 0.1}], "two or more discharges"),
        ([{"q": 100, "p_exceed": 0.1}], "no field q_m3s"),
    ],
)
def test_bad_statistics_are_refused_by_row(levee, discharge, message):
    with pytest.raises(QgsProcessingException, match=message):
        levee([BANK], discharge)


def test_the_sample_can_be_run_again_on_its_own_output_and_ranked(levee, run_tool, tmp_path):
    write_levee_sample(tmp_path, (134.5, 34.5))
    inputs = {"HYDROGRAPHS": tmp_path / "floods.csv", "LEVELS": 40, "SECTIONS": TEMPORARY}
    discharge, report = tmp_path / "discharge.csv", tmp_path / "report.html"
    first = levee(
        tmp_path / "segments.geojson", discharge, OUTPUT=tmp_path / "out.shp", REPORT=report, **inputs
    )
    second = levee(first["OUTPUT"], discharge, **inputs)
    assert list(second.table().columns) == list(first.table().columns)
    assert column(second.rows(), "p_fail") == pytest.approx(column(first.rows(), "p_fail"))
    assert all(row["p_fail_2"] > row["p_fail"] > 0 for row in second.rows())
    assert {shape.geom_type for shape in second.table("SECTIONS").geometries} == {"Point"}
    assert report.read_text(encoding="utf-8").count("<svg") == 3
    sections = write_rows(tmp_path / "sections.csv", second.rows("SECTIONS")[:3])
    ranked = run_tool("rank", DAMS=sections, OUTPUT=TEMPORARY).rows()
    assert column(ranked, "rank").tolist() == column(second.rows("SECTIONS")[:3], "rank").tolist()


def test_the_users_own_columns_are_kept(levee):
    (row,) = levee([BANK | {"Rank": "A", "notes": "surveyed"}], at_levels(8, 11)).rows()
    assert (row["u_rank"], row["u_notes"]) == ("A", "surveyed")
