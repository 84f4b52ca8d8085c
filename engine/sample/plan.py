"""Where everything in the synthetic district lies, in metres east and north of its south-west corner."""

from __future__ import annotations

from typing import NamedTuple

from ..formats.mesh import MeshSize, cell_at

CRS = "EPSG:6673"  # plane rectangular zone V
CELL_M = 5.0
PREFECTURE = "兵庫県"
STATION = "見本"
# In the open water of Harima-nada, so that no real village appears on a made-up flood map.
SOUTH_WEST_KM_MESH = cell_at(134.505, 34.505, MeshSize.KM)
KM_MESH_ROWS, KM_MESH_COLUMNS = 3, 4
SEED = 2021


class Valley(NamedTuple):
    """It runs from its head down to the sea in the south, or to its parent."""

    # Of the mouth; for a branch, how far its head lies east of the parent.
    east_m: float
    head_north_m: float
    half_width_m: float
    parent: str = ""
    junction_north_m: float = 0.0


class Soil(NamedTuple):
    gamma_knm3: float
    c_kpa: float
    phi_deg: float
    k_ms: float


class Shaking(NamedTuple):
    pga_g: float
    spt_n: float
    fines_pct: float
    ky_g: float | None


class PondPlan(NamedTuple):
    dam_id: str
    name: str
    valley: str
    north_m: float
    height_m: float
    freeboard_m: float
    # The hourly rain whose runoff just fills the spillway; None where the register does not know.
    spillway_mm_h: float | None
    soil: Soil | None = None
    shaking: Shaking | None = None
    # Laser surveys often return nothing from water.
    is_hole: bool = False


class Patch(NamedTuple):
    """An ellipse."""

    east_m: float
    north_m: float
    half_width_m: float
    half_height_m: float


VALLEYS = {
    "west": Valley(720, 2450, 22),
    "west branch": Valley(-400, 2150, 10, "west", 1250),
    "middle": Valley(1900, 2550, 28),
    "middle west branch": Valley(-520, 2300, 12, "middle", 1200),
    "middle east branch": Valley(500, 2350, 12, "middle", 1350),
    "east": Valley(3050, 2450, 20),
    "east branch": Valley(430, 2250, 9, "east", 1400),
    "cove": Valley(3950, 2200, 14),
}

PONDS = (
    PondPlan("S01", "大池", "middle", 1620, 8.5, 1.6, 66, Soil(18, 9, 30, 2e-6), Shaking(0.35, 9, 25, 0.16)),
    PondPlan("S02", "上池", "west", 1900, 6.5, 1.2, 48, Soil(17.5, 4, 28, 8e-6), Shaking(0.35, 6, 15, 0.1)),
    PondPlan("S03", "下池", "west", 1540, 6.0, 1.3, 58, Soil(18, 7, 30, 3e-6), Shaking(0.35, 12, 30, None)),
    PondPlan("S04", "新池", "middle west branch", 1680, 7.0, 1.2, 54, Soil(18, 6, 29, 5e-6)),
    PondPlan("S05", "長池", "middle east branch", 1800, 7.5, 1.4, 72, is_hole=True),
    PondPlan("S06", "宮池", "east", 1250, 5.0, 1.2, 44, Soil(17, 3, 27, 1e-5), Shaking(0.4, 5, 12, 0.08)),
    PondPlan("S07", "奥池", "east", 1950, 9.0, 1.8, 110, Soil(19, 14, 33, 1e-6), Shaking(0.3, 22, 35, 0.28)),
    PondPlan("S08", "菖蒲池", "east branch", 1820, 5.5, 1.0, None),
    PondPlan("S09", "寺池", "west branch", 1650, 5.0, 1.0, 61),
    PondPlan("S10", "蓮池", "cove", 1180, 4.5, 1.1, 78, shaking=Shaking(0.4, 8, 20, None)),
    PondPlan("S11", "谷池", "cove", 1750, 6.5, 1.3, 100),
    PondPlan("S12", "小池", "middle", 2200, 4.5, 1.0, None),
)  # fmt: skip

TOWN = Patch(1950, 680, 480, 230)
VILLAGES = (
    TOWN,
    Patch(800, 1020, 190, 170),
    Patch(3120, 880, 230, 150),
    Patch(1900, 1170, 120, 130),
    Patch(4080, 620, 170, 110),
    Patch(380, 560, 160, 100),
)
GOLF_COURSE = Patch(3900, 1550, 380, 200)
ROAD_NORTH_M = 500.0

# Name, kind, metres east and north.
FACILITIES = (
    ("見本小学校", "学校", 1960, 760),
    ("見本病院", "病院", 1800, 620),
    ("西公民館", "避難所", 700, 1000),
    ("東保育園", "保育所", 3110, 900),
    ("高台中学校", "避難所", 2450, 1120),
)
# Degrees. The bank runs east from here, along the seaward side of the plain.
LEVEE_WEST_END = (134.507, 34.5045)
