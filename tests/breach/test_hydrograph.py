import numpy as np
import pytest

from tameike_risk.engine.flood.hydrograph import PeakFormula, Shape, breach_hydrograph, peak_outflow_m3s
from tameike_risk.engine.flood.walking import walking_difficulty


# Worked independently from the published formulas, for three dams of Shibata et al. (2021).
@pytest.mark.parametrize(
    ("height_m", "volume_m3", "end_s", "peaks_m3s"),
    [
        (10, 66_210, 484.5, (273.3, 278.8, 288.7, 837.1)),
        (26, 255_000, 709.0, (719.3, 1357.3, 745.9, 6243)),
        (4.7, 1_019, 59.10, (34.48, 31.92, 37.89, 78.66)),
    ],
)
def test_peaks(height_m, volume_m3, end_s, peaks_m3s):
    peaks = [peak_outflow_m3s(height_m, volume_m3, formula) for formula in PeakFormula]
    assert peaks == pytest.approx(peaks_m3s, rel=1e-3)
    assert breach_hydrograph(height_m, volume_m3).end_s == pytest.approx(end_s, rel=1e-3)


@pytest.mark.parametrize(
    ("shape", "half_way_share"), [(Shape.TRIANGLE, 0.75), (Shape.EXPONENTIAL, 1 - np.exp(-1))]
)
def test_each_shape_starts_at_the_peak_and_releases_the_pond(shape, half_way_share):
    hydrograph = breach_hydrograph(10, 66_210, shape=shape)
    assert hydrograph.released_m3(1e-3) / 1e-3 == pytest.approx(273.3, rel=1e-3)
    assert hydrograph.released_m3(484.5 / 2) == pytest.approx(half_way_share * 66_210, rel=1e-3)
    assert hydrograph.released_m3([-5, 0, 1e6]).tolist() == [0, 0, 66_210]


def test_walking_classes_follow_the_published_table():
    depth_m, speed_ms = np.meshgrid([0.49, 0.5, 1.0], [0.49, 0.5, 1.0])
    assert walking_difficulty(depth_m, speed_ms).tolist() == [[1, 1, 2], [1, 2, 3], [2, 3, 3]]
    assert walking_difficulty(depth_m, speed_ms, (0.5, 1.5))[2].tolist() == [1, 2, 3]
