from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tameike_risk.engine.formats.mesh import (
    MeshSize,
    cell_at,
    cell_bounds,
    cell_of,
    code_at,
    code_of,
    sizes_of,
)
from tameike_risk.engine.formats.tokyo_datum import jgd_to_tokyo, tokyo_to_jgd
from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.gis.crs import transform_points

lons, lats, sizes = st.floats(122, 154), st.floats(20, 46), st.sampled_from(MeshSize)


def test_known_codes():
    assert code_at(132.4553, 34.3853, MeshSize.M100) == "5132436624"
    assert code_at(132.4553, 34.3853, MeshSize.M500) == "513243661"
    assert cell_bounds(*cell_of("52404000", MeshSize.KM), MeshSize.KM)[:2] == (140, 35)


@given(lons, lats, sizes)
def test_a_point_lies_in_the_cell_of_its_code(lon, lat, size):
    code = code_at(lon, lat, size)
    west, south, east, north = cell_bounds(*cell_of(code, size), size)
    assert len(code) == size.digits
    assert west - 1e-7 <= lon < east
    assert south - 1e-7 <= lat < north


@given(lons, lats, sizes)
def test_a_cell_owns_its_south_west_corner(lon, lat, size):
    cell = cell_at(lon, lat, size)
    assert cell_at(*cell_bounds(*cell, size)[:2], size) == cell


@given(lons, lats)
def test_finer_codes_extend_coarser_ones(lon, lat):
    cell = cell_at(lon, lat, MeshSize.M125)
    west, south, east, north = cell_bounds(*cell, MeshSize.M125)
    for size in set(MeshSize) - {MeshSize.M100}:
        assert code_of(*cell, MeshSize.M125).startswith(code_at((west + east) / 2, (south + north) / 2, size))


@given(st.from_regex(r"[3-6][0-8](2[2-9]|[34][0-9])[0-7]{2}[0-9]{2}[1-4]{3}", fullmatch=True))
def test_corners_follow_the_standard_digit_by_digit(code):
    c, d, e, f, *quadrants = map(int, code[4:])
    lat = Fraction(int(code[:2]) * 2, 3) + Fraction(c, 12) + Fraction(e, 120)
    lon = 100 + int(code[2:4]) + Fraction(d, 8) + Fraction(f, 80)
    for level, quadrant in enumerate(quadrants, 1):
        lat += Fraction(quadrant in (3, 4), 120 * 2**level)
        lon += Fraction(quadrant in (2, 4), 80 * 2**level)
    corner = cell_bounds(*cell_of(code, MeshSize.M125), MeshSize.M125)[:2]
    assert corner == pytest.approx((lon, lat), abs=1e-12)


@given(st.text(max_size=25) | st.text("0123456789", max_size=25), sizes)
def test_any_text_is_refused_or_comes_back_unchanged(text, size):
    cell = cell_of(text, size)
    assert cell is None or code_of(*cell, size) == text


@pytest.mark.parametrize("code", ["52388000", "52380800", "523800000", "523800005", "99990000", "5238000"])
def test_impossible_codes(code):
    assert sizes_of(code) == []


def test_ten_digits_can_be_ambiguous():
    assert sizes_of("5238000012") == [MeshSize.M250, MeshSize.M100]
    assert sizes_of("5238000009") == [MeshSize.M100]


def test_cells_match_the_published_boundaries(shared_data, tmp_path):
    import zipfile

    zipfile.ZipFile(shared_data / "japan/estat-mesh/SDDSWS5240.zip").extractall(tmp_path)
    layer = read_vector(tmp_path / "MESH05240.shp")
    assert len(layer) == 1200
    for row, square in zip(layer.rows, layer.geometries):
        ours = cell_bounds(*cell_of(row["KEY_CODE"], MeshSize.KM), MeshSize.KM)
        assert ours == pytest.approx(square.bounds, abs=1e-7)


@pytest.mark.parametrize(("lon", "lat"), [(139.74, 35.66), (132.46, 34.39), (130.56, 31.6), (141.35, 43.06)])
def test_the_tokyo_shift_agrees_with_the_official_translation(lon, lat):
    tokyo = "+proj=longlat +ellps=bessel +towgs84=-146.414,507.337,680.507 +no_defs"
    expected = np.ravel(transform_points(tokyo, "EPSG:4326", [lon], [lat]))
    shifted = tokyo_to_jgd(np.array(lon), np.array(lat))
    assert np.abs(expected - (lon, lat)).min() > 0.002
    assert shifted == pytest.approx(expected, abs=1e-4)  # 10 m
    assert jgd_to_tokyo(*shifted) == pytest.approx((lon, lat), abs=1e-6)
