import pytest


@pytest.fixture(scope="session")
def inputs(sample):
    return {
        "DAMS": sample / "dams.geojson",
        "DEM": sample / "dem.tif",
        "LANDUSE": sample / "landuse.tif",
        "ESTAT": [sample / "estat.geojson"],
        "RAINFALL": sample / "rainfall.csv",
        "CELL_SIZE": 10,
    }


@pytest.fixture(scope="session")
def plain_dams(sample, tmp_path_factory):
    """Write the sample's dams without the soil and shaking that make `assess` slow, changed by `edit`."""
    import json

    def write(edit=lambda features: None):
        layer = json.loads((sample / "dams.geojson").read_text(encoding="utf-8"))
        kept = (
            "dam_id",
            "name",
            "height_m",
            "volume_m3",
            "catch_km2",
            "spill_m3s",
            "spill_w_m",
            "prefecture",
        )
        for feature in layer["features"]:
            feature["properties"] = {name: feature["properties"].get(name) for name in kept}
        edit(layer["features"])
        path = tmp_path_factory.mktemp("dams") / "台帳.geojson"
        path.write_text(json.dumps(layer), encoding="utf-8")
        return path

    return write
