"""The criteria and the facilities list, on a synthetic flood whose distances are known."""

import math

import numpy as np
import pytest
import valley
from damage_cases import plane, polygon_file, raster_file, table, write_study
from messages import Messages
from qgis.core import QgsProcessingException
from shapely.geometry import Point, box

from tameike_risk.engine.decision.legal import LegalSettings, criteria_met
from tameike_risk.engine.errors import InputError
from tameike_risk.engine.gis.crs import LONLAT, transform_geometry
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.residents.legalscreening import LegalInputs, screen_legally
from tameike_risk.engine.study.store.folder import Study, flood_path

VOLUMES = {"D1": {"volume_m3": 999}, "D2": {"volume_m3": 1000}, "D3": {"volume_m3": 5000}}


def shapes(*geometries, **columns):
    rows = [{name: values[index] for name, values in columns.items()} for index in range(len(geometries))]
    return table(rows, list(geometries), name="shapes")


def land_file(folder, building_columns, width=20):
    codes = np.full((2, width), 100, np.uint16)
    codes[:, building_columns] = 700
    return raster_file(folder, plane(100, codes.shape, north=100), codes)


@pytest.fixture
def screen(tmp_path):
    def run(floods=VOLUMES, land=None, settings=None, **inputs):
        study = Study(write_study(tmp_path / "study", floods))
        landuse = land and LandUse.open(land)
        result = screen_legally(
            LegalInputs(study, landuse=landuse, **inputs), settings or LegalSettings(), Messages()
        )
        return result.dams.table.rows

    return run


def column(rows, name):
    return [row[name] for row in rows]


@pytest.mark.parametrize(
    ("volume_m3", "home_m", "expected"),
    [
        (1, 99.9, [True, False, False]),
        (999, 100, [False, False, False]),
        (1000, 499.9, [False, True, False]),
        (4999, 500, [False, False, False]),
        (5000, 9000, [False, False, True]),
        (1e6, math.inf, [False, False, False]),
    ],
)
def test_the_thresholds(volume_m3, home_m, expected):
    assert criteria_met(volume_m3, home_m) == expected


def test_building_land(screen, tmp_path):
    rows = screen(land=land_file(tmp_path, [3, 15]))
    assert column(rows, "criteria") == [None, "2", "2, 3"] and column(rows, "meets") == [0, 1, 1]
    assert column(rows, "home_m") == [300] * 3 and column(rows, "n_facility") == [None] * 3
    assert column(screen(land=land_file(tmp_path, [15])), "meets") == [0, 0, 0]


def test_buildings_replace_building_land_and_only_flooded_ones_count(screen, tmp_path):
    # The first is near but dry; the second is smaller than a cell.
    buildings = shapes(box(50, 30, 60, 40), box(601, 1, 603, 3), Point(900, 5))
    rows = screen(land=land_file(tmp_path, [0]), buildings=buildings)
    assert column(rows, "criteria") == [None, None, "3"] and rows[0]["home_m"] == pytest.approx(601, abs=0.01)


def test_distance_is_from_the_outline(screen):
    buildings = shapes(Point(115, 0))
    from_point = screen(buildings=buildings)[0]
    assert (from_point["meets"], from_point["status"]) == (0, "assumed") and "outline" in from_point["notes"]
    outlines = shapes(
        box(-50, -20, 25, 20), box(-50, -20, 5, 20), box(100, 90, 200, 99), dam_id=[None, "D2", None]
    )
    rows = screen(buildings=buildings, outlines=outlines)
    assert column(rows, "home_m") == [90, 110, 90] and column(rows, "home_from") == ["outline"] * 3


def test_what_was_not_seen_is_not_a_no(screen, tmp_path):
    clipped = screen(land=land_file(tmp_path, [], width=3))
    assert [[row[f"crit_{n}"] for n in (1, 2, 3)] for row in clipped] == [
        [0, 0, 0],
        [0, None, 0],
        [0, None, None],
    ]
    assert column(clipped, "meets") == [0, None, None]
    leaving = screen({"D3": {"volume_m3": 5000, "off_dem_m3": 900}}, land=land_file(tmp_path, []))[0]
    assert (leaving["crit_2"], leaving["crit_3"], leaving["status"]) == (0, None, "assumed")
    beyond_the_buildings = screen(
        {"D3": {"volume_m3": 5000, "length_m": 3000}}, buildings=shapes(Point(0, 90))
    )[0]
    assert (beyond_the_buildings["crit_2"], beyond_the_buildings["crit_3"]) == (0, None)


@pytest.mark.parametrize("settings", [LegalSettings(min_depth_m=0.3), LegalSettings(hard_walking_only=True)])
def test_shallow_water_can_be_left_out(screen, settings):
    assert column(screen(buildings=shapes(Point(305, 5)), settings=settings), "meets") == [0, 0, 0]
    assert column(screen(buildings=shapes(Point(155, 5)), settings=settings), "home_walk") == [3, 3, 3]


def test_a_dam_layer_gives_criterion_4_and_bad_dams_fail_alone(screen, tmp_path):
    floods = {f"D{number}": {"volume_m3": 500} for number in range(1, 5)}
    dams = valley.dams(*[(0, 0)] * 5, volume_m3=[500, 500, 500, 900, 500], special=["○", None, "maybe", 1, 1])
    rows = screen(floods, land=land_file(tmp_path, []), dams=dams)
    assert column(rows, "criteria") == ["4", None, None, None, None]
    assert column(rows, "meets") == [1, 0, None, None, None] and rows[1]["crit_4"] is None
    for row, reason in zip(rows[2:], ("Write 1 or 0", "size differs", "no flood in the study")):
        assert row["status"] == "failed" and reason in row["notes"]


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({}, "land use or a building layer"),
        ({"buildings": shapes(Point(90_000, 0))}, "shapes does not overlap"),
        ({"buildings": shapes(box(0, 0, 9000, 9000))}, "shapes has no buildings"),
        ({"buildings": shapes(Point(0, 0)), "outlines": shapes(Point(0, 0))}, "shapes has no polygons"),
        ({"buildings": shapes(Point(0, 0)), "dams": valley.dams((0, 0), dam_id=["X"])}, "No dam of dams"),
    ],
)
def test_wrong_inputs_are_refused(screen, inputs, message):
    with pytest.raises(InputError, match=message):
        screen(**inputs)


def test_the_tool_lists_facilities(run_tool, tmp_path):
    study = write_study(tmp_path / "study", VOLUMES)
    flood_path(study, "D3").write_bytes(b"damaged")
    sites = [box(702, 12, 748, 80), box(152, -8, 248, 8), box(400, 50, 420, 70)]
    rows = [{"名称": name, "depth_m": "own"} for name in ("<i>病院", "小学校", "dry")]
    facilities = table(rows, [transform_geometry(valley.CRS, LONLAT, site) for site in sites], LONLAT)
    inputs = {"STUDY": study, "LANDUSE": land_file(tmp_path, []), "OUTPUT": "TEMPORARY_OUTPUT"}
    results = run_tool(
        "legalscreening",
        FACILITIES=polygon_file(tmp_path / "facilities.geojson", facilities),
        REACHED=tmp_path / "reached.gpkg",
        REPORT=tmp_path / "report.html",
        **inputs,
    )
    names = ("dam_id", "facility", "depth_m", "arrival_s", "walking", "u_depth_m")
    assert [tuple(row[name] for name in names) for row in results.rows("REACHED")] == [
        (dam_id, *reach, "own")
        for dam_id in ("D1", "D2")
        for reach in (("小学校", 2, 155, 3), ("<i>病院", 0.2, 705, 1))
    ]
    dams = results.rows()
    assert column(dams, "n_facility") == [2, 2, None] and column(dams, "criteria") == [None, "2", None]
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;i&gt;病院" in page and "designates nothing" in page and "missing or damaged" in page

    with pytest.raises(QgsProcessingException, match="not a study folder"):
        run_tool("legalscreening", **inputs | {"STUDY": tmp_path})
