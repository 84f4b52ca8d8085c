import pytest
from qgis.core import QgsProcessingException
from qgis_tools import Feedback

from tameike_risk.processing_algorithms.support import sinks


@pytest.mark.parametrize("name", ["ranked.gpkg", "ranked.shp", "ranked.csv"])
def test_cancel_while_writing_leaves_no_half_layer(run_tool, tmp_path, monkeypatch, name):
    dams = tmp_path / "dams.csv"
    dams.write_text("dam_id,lon,lat,p_fail,damage_jpy\nA,133,34,0.1,5\nB,133,35,0.2,7\n", encoding="utf-8")
    feedback, features = Feedback(), sinks.features

    def cancel_after_the_first(*arguments):
        for feature in features(*arguments):
            yield feature
            feedback.cancel()

    monkeypatch.setattr(sinks, "features", cancel_after_the_first)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_tool("rank", feedback, DAMS=dams, OUTPUT=tmp_path / name)
    assert list(tmp_path.iterdir()) == [dams]
