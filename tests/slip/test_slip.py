"""From dams and rain to `p_slip`, in the engine and through the tool."""

import datetime

import numpy as np
import pytest
from rain_cases import dam_table, write_csv
from slip_cases import PAPER_DAMS, RAIN_ROWS, paper_rainfall

from tameike_risk.engine.errors import Cancelled
from tameike_risk.engine.progress import LoggedProgress
from tameike_risk.engine.study.stability.embankment import read_embankment
from tameike_risk.engine.study.stability.slip import assess_slip, storm_loadings
from tameike_risk.engine.study.stability.slip_settings import SlipSettings

BY_STORM = ["fs_10", "fs_50", "fs_100", "fs_200", "fs_400"]
QUICK = {"fineness": 0.5, "after_rain_h": 2}
NO_SOIL = dict.fromkeys(["gamma_knm3", "c_kpa", "phi_deg", "k_ms"])


def assess(*dams, **settings):
    return assess_slip(dam_table(*dams), paper_rainfall(), SlipSettings(**settings))


def loadings(fields, record=None, **settings):
    dam, notes, settings = dam_table(fields).dams[0], [], SlipSettings(**settings)
    rain = paper_rainfall(record).for_dam(dam)
    return storm_loadings(dam, read_embankment(dam, settings), rain, settings, notes), notes


@pytest.mark.parametrize("name", PAPER_DAMS)
def test_the_papers_ten_soils_converge_and_rarer_rain_is_never_safer(name):
    (row,) = assess(PAPER_DAMS[name]).dams.table.rows
    factors = [row["fs_start"], *(row[field] for field in BY_STORM)]
    assert (np.diff(factors) <= 0).all()
    assert row["fs_min"] == row["fs_400"]
    assert row["seep_err"] < 0.01
    assert row["fs_weak"] is None


def test_each_storm_brings_its_design_rain_and_is_followed_for_a_day():
    storms, _ = loadings(PAPER_DAMS["B"])
    assert [storm.fallen_m[-1] for storm in storms] == pytest.approx([0.154, 0.216, 0.245, 0.276, 0.308])
    assert storms[0].time_s[-1] >= 48 * 3600


def test_a_pond_without_a_spillway_rises_by_its_inflow_over_its_area():
    storms, notes = loadings(PAPER_DAMS["B"] | {"spill_m3s": None, "pond_m2": 50_000, "runoff": 0.5})
    assert storms[0].pool_m[-1] - storms[0].pool_m[0] == pytest.approx(
        0.5 * 0.154 * 200_000 / 50_000, rel=1e-3
    )
    assert any("spillway is unknown" in note.text for note in notes)


def test_a_pond_that_cannot_be_routed_stands_at_the_crest():
    storms, notes = loadings(PAPER_DAMS["B"] | {"catch_km2": None})
    assert storms[0].pool_m.max() == pytest.approx(9)
    assert any("stand at the crest" in note.text for note in notes)


def test_an_observed_storm_keeps_its_shape():
    start = datetime.datetime(2018, 7, 1)
    rain_mm = {5 * 24 + 3: 30.0, 5 * 24 + 4: 70.0}
    record = [
        {
            "station": "Kure",
            "time": start + datetime.timedelta(hours=hour),
            "duration_h": 1,
            "rain_mm": rain_mm.get(hour, 0.0),
        }
        for hour in range(1, 241)
    ]
    storm = loadings(PAPER_DAMS["B"], record)[0][0]
    hourly_mm = 1000 * np.diff(storm.fallen_m[::60])
    assert hourly_mm[hourly_mm > 1e-9] == pytest.approx([0.3 * 154, 0.7 * 154])


def test_a_marginal_bank_slides_in_the_first_storm_that_takes_it_below_one():
    """Strength scales the safety factor exactly, so it can be put between two storms."""
    dam = PAPER_DAMS["B"] | {"height_m": 4, "k_ms": 1e-5}
    (strong,) = assess(dam, **QUICK).dams.table.rows
    factor = (strong["fs_50"] + strong["fs_100"]) / 2
    phi_deg = np.degrees(np.arctan(np.tan(np.radians(dam["phi_deg"])) / factor))
    (weak,) = assess(dam | {"c_kpa": dam["c_kpa"] / factor, "phi_deg": phi_deg}, **QUICK).dams.table.rows
    assert (strong["p_slip"], strong["basis_slip"]) == (1 / 400, "floor")
    assert (weak["p_slip"], weak["basis_slip"]) == (1 / 100, "computed")


def test_default_soil_is_flagged_and_has_the_weak_case_beside_it():
    dam = PAPER_DAMS["C"] | NO_SOIL | {"height_m": 14}
    weak_soil = dam | {"dam_id": "weak", "c_kpa": 5, "phi_deg": 30, "k_ms": 1e-5}
    default, weak = assess(dam, weak_soil, **QUICK).dams.table.rows
    assert "[slip*] Default soil is assumed" in default["notes"]
    assert (default["fs_weak"], default["p_slip_wk"]) == (weak["fs_min"], weak["p_slip"])
    assert default["fs_weak"] < 1 < default["fs_min"]
    assert "On weak soil" in default["notes"]


def test_without_default_soil_a_dam_is_left_out_but_does_not_fail():
    dams = [
        PAPER_DAMS["A"] | NO_SOIL | {"height_m": None},
        PAPER_DAMS["B"] | {"phi_deg": None},
        PAPER_DAMS["J"],
    ]
    rows = assess(*dams, use_default_soil=False, **QUICK).dams.table.rows
    assert [(row["p_slip"], row["status"]) for row in rows] == [
        (None, "ok"),
        (None, "ok"),
        (1 / 400, "assumed"),
    ]


def test_cancel_stops_within_a_dam():
    class Impatient(LoggedProgress):
        checks = 0

        def check_cancelled(self):
            self.checks += 1
            if self.checks > 3100:  # past the routing's steps, in the seepage
                raise Cancelled

    with pytest.raises(Cancelled):
        assess_slip(dam_table(PAPER_DAMS["A"]), paper_rainfall(), SlipSettings(), Impatient())


def test_the_tool_reports_good_and_bad_dams_and_takes_its_options(run_tool, tmp_path):
    dams = [PAPER_DAMS["B"] | {"name": "<b>池$1$"}, PAPER_DAMS["J"] | {"freeboard": 7}]
    corners = [(0, 0), (18, 9), (22, 9), (38, 0)]
    core = [(17, 0), (23, 0), (21, 9), (19, 9)]
    sections = [{"dam_id": "B", "x_m": x, "z_m": z} for x, z in corners]
    sections += [
        {"dam_id": "B", "zone": "<i>$_$", "x_m": x, "z_m": z, "c_kpa": 20, "phi_deg": 20, "k_ms": 1e-8}
        for x, z in core
    ]
    sections.append({"dam_id": "typo", "x_m": 0, "z_m": 0})
    inputs = {
        "DAMS": write_csv(tmp_path / "dams.csv", dams),
        "RAINFALL": write_csv(tmp_path / "rain.csv", RAIN_ROWS),
        "SECTIONS": write_csv(tmp_path / "sections.csv", sections),
        "OUTPUT": "TEMPORARY_OUTPUT",
        "FINENESS": 0.5,
        "AFTER_RAIN": 0,
    }
    results = run_tool("slip", REPORT=tmp_path / "report.html", **inputs)
    good, bad = results.rows()
    assert (bad["status"], bad["p_slip"], bad["fs_min"]) == ("failed", None, None)
    assert "typo" in results.log
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert report.count("<svg") == 2
    assert "Critical circle" in report
    assert "freeboard is not less" in report
    assert "<b>" not in report
    assert "<i>" not in report
    bishop, shaken = (
        run_tool("slip", **inputs, **change).rows()[0] for change in ({"SLIP_METHOD": 1}, {"KH": 0.15})
    )
    assert shaken["fs_min"] < 0.85 * good["fs_min"]
    assert good["fs_min"] < bishop["fs_min"] < 1.25 * good["fs_min"]
